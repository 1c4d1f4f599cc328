// Information elements, crafted by the layouts of IEEE 802.11.

export const zeros = (count) => Array(count).fill(0);
export const text = (value) => [...new TextEncoder().encode(value)];
export const element = (id, ...body) => [id, body.flat().length, ...body.flat()];
export const macBytes = (mac) => mac.split(":").map((pair) => parseInt(pair, 16));

export const multiLink = (mac, linkId) => element(255, 107, 0x10, 0, 8, macBytes(mac), linkId);

/** Reports one link. `device` is 0 for a link of the sender's own access point. */
export const neighbourReport = (operatingClass, channel, bssid, linkId, device = 0) =>
  element(201, 0, 16, operatingClass, channel, 0xff, macBytes(bssid), zeros(6), device, linkId, 0);

/** A network on channel 1 at 6 GHz, 320 MHz wide, with 4, 2 and 1 streams at 80, 160 and 320 MHz. */
export const WIFI_7_AT_320_MHZ = [
  element(255, 35, zeros(6), 0x0c, zeros(10), 0xfa, 0xff, 0xfa, 0xff, 0xfa, 0xff, 0xfa, 0xff),
  element(255, 36, 0, 0, 2, 1, 0xfc, 0xff, 1, 3, 7, 15, 6),
  element(255, 108, 0, 0, 2, zeros(8), 0x44, 0x44, 0x22, 0x22, 0x22, 0x22, 0x11, 0x11, 0),
  element(255, 106, 1, 0x11, zeros(3), 4, 15, 31),
].flat();
