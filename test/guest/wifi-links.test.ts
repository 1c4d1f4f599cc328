// Runs in the guest's first network namespace.
//
// Wi-Fi 7, and drivers unlike mac80211's: hwsim with several links, and kmod/fullmac.c.

import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { NetlinkError } from "nlwasm";
import { openWifi } from "nlwasm/nl80211";
import { element, macBytes, multiLink, neighbourReport, text, WIFI_7_AT_320_MHZ, zeros } from "../support/elements.ts";
import { assert, failure, test, until } from "../support/harness.ts";
import { ip } from "../support/kernel.ts";
import { country, iw, simulatedRadios } from "../support/wifi.ts";

const resources = new AsyncDisposableStack();
const WIDEST = { frequencyMhz: 5955, widthMhz: 320, centerMhz: 6105 };
const WITHOUT_HT = { frequencyMhz: 2437, widthMhz: 20, centerMhz: 2437, noHt: true };
const setPresent = (value) => writeFileSync("/sys/kernel/debug/fullmac/present", `${value}\n`);
let wifi;

test.before(async () => {
  setPresent(1);
  resources.defer(() => setPresent(0));
  await until(() => iw("reg get").includes("country 99"), "the driver's own domain");
  ip("link set fullmac0 up");
  wifi = resources.use(await openWifi());
});
test.after(() => resources.disposeAsync());

async function leave() {
  await wifi.disconnect("fullmac0");
  await until(() => iw("dev fullmac0 link").includes("Not connected"), "the link to end");
  assert.deepEqual([await wifi.linkStatus("fullmac0"), await wifi.stations("fullmac0")], [{ connected: false }, []]);
}

test("a band has the EHT capabilities that iw shows", async () => {
  const [narrow, { eht: [eht] }] = (await wifi.radio("fullmac")).bands;
  const shown = iw("phy fullmac info").split("EHT Iftypes")[1];
  assert.equal(narrow.eht, undefined);
  assert.deepEqual(eht.modes, ["station"]);
  assert.match(shown, new RegExp(`EHT MAC Capabilities \\(0x${eht.macHex}\\)`));
  for (
    const [name, words] of [
      ["om-control", "EHT OM Control"],
      ["320mhz", "320MHz in 6GHz"],
      ["su-beamformer", "SU Beamformer"],
      ["su-beamformee", "SU Beamformee"],
    ]
  ) assert.equal(eht.features.includes(name), shown.includes(words), name);
  // A byte for each range of MCS indexes, with the streams to send and then to receive.
  assert.match(shown, /EHT MCS\/NSS: \(0x342312222211121100/);
  assert.deepEqual([eht.maxMcs, eht.maxMcs160Mhz, eht.maxMcs320Mhz], [
    { rx: [13, 13, 11, 9], tx: [13, 11, 9] },
    { rx: [13, 11], tx: [13, 11] },
    { rx: [11, 9], tx: [11] },
  ]);
  assert.deepEqual(eht.features.filter((name) => name.startsWith("mu-")), ["mu-beamformer-160mhz"]);
});

test("a driver that cannot dump stations connects, and has the EHT rates that iw shows", async () => {
  const status = await wifi.connect("fullmac0", { ssid: "plain" });
  const { bssid, frequencyMhz, station } = status;
  const shown = iw("dev fullmac0 link");
  assert.match(shown, new RegExp(`Connected to ${bssid}[^]*freq: ${frequencyMhz}[^]*signal: ${station.signalDbm} `));
  for (const way of ["tx", "rx"]) {
    const { mbps, widthMhz, encoding, mcs, streams } = station[`${way}Rate`];
    const rate = `${mbps.toFixed(1)} MBit/s ${widthMhz}MHz ${encoding}-MCS ${mcs} ${encoding}-NSS ${streams}`;
    assert.match(shown, new RegExp(`${way} bitrate: ${rate}`, "i"));
  }
  assert.equal(station.txRate.widthMhz, 320);
  assert.deepEqual([await wifi.linkStatus("fullmac0"), await wifi.stations("fullmac0")], [status, [station]]);
  await leave();

  const mute = await wifi.connect("fullmac0", { ssid: "mute" });
  assert.deepEqual([mute.ssid, mute.station], ["mute", { link: station.link, mac: bssid, flags: [] }]);
  await leave();
});

test("a client with several links has them in its interface and its scan results", async () => {
  const status = await wifi.connect("fullmac0", { ssid: "mlo" });
  assert.deepEqual([status.bssid, status.frequencyMhz, status.station.signalDbm], ["02:00:00:00:fc:00", 5955, -47]);
  const { channel, mloLinks } = await wifi.interfaces.get("fullmac0");
  assert.deepEqual(channel, { ...WIDEST, puncturedMhz: [6075, 6095] });
  assert.deepEqual(mloLinks, [
    { id: 1, mac: "02:00:00:00:fb:01", channel },
    { id: 2, mac: "02:00:00:00:fb:02", channel: WITHOUT_HT },
  ]);
  const joined = (await wifi.scanResults("fullmac0")).filter(({ connected }) => connected);
  assert.deepEqual(
    joined.map(({ mlo }) => mlo),
    [1, 2].map((linkId) => ({ mac: status.bssid, linkId, otherLinks: [] })),
  );
  assert.deepEqual(
    joined.map(({ bssid }) => bssid),
    iw("dev fullmac0 scan dump").match(/(?<=^BSS )[\w:]+(?=.*associated)/gm).sort(),
  );
  await leave();
});

test("a radio without HT is tuned to 20 MHz, and one with puncturing to 320", async () => {
  // The links end with the change of mode, so the channel must not be sent for one of them.
  await wifi.connect("fullmac0", { ssid: "mlo" });
  await wifi.interfaces.set("fullmac0", { mode: "monitor", channel: { frequencyMhz: 2437 } });
  assert.match(iw("dev fullmac0 info"), /2437 MHz\), width: 20 MHz \(no HT\)/);
  const channel = { ...WIDEST, puncturedMhz: [6235, 6255] };
  await wifi.interfaces.set("fullmac0", { channel });
  assert.match(iw("dev fullmac0 info"), /5955 MHz\), width: 320 MHz, center1: 6105/);
  const { index, channel: read } = await wifi.interfaces.get("fullmac0");
  assert.deepEqual([read, (await wifi.raw.do("get-interface", { ifindex: index })).punctBitmap], [channel, 0xc000]);
});

test("an access point with several links has their channels, and is heard as one", async () => {
  using _radios = simulatedRadios(2, "mlo=1");
  await using _domain = await country("DE");
  await wifi.interfaces.set("wlan0", { mode: "ap", up: true });
  ip("link set wlan1 up");
  const { index: ifindex, mac } = await wifi.interfaces.get("wlan0");
  const [low, high] = ["02:00:00:00:0a:00", "02:00:00:00:0a:01"];
  // hostapd 2.10 has no Wi-Fi 7, so the test starts the links itself.
  for (const [mloLinkId, mac] of [low, high].entries()) await wifi.raw.do("add-link", { ifindex, mloLinkId, mac });
  const start = (mloLinkId, bssid, channel, tail) => {
    const header = [0x80, zeros(3), Array(6).fill(0xff), macBytes(bssid), macBytes(bssid), zeros(10), 30, 0, 1, 0];
    return wifi.raw.do("start-ap", {
      ifindex,
      mloLinkId,
      ...channel,
      ssid: Uint8Array.from(text("seven")),
      beaconInterval: 30,
      dtimPeriod: 1,
      beaconHead: Uint8Array.from([header, element(0, text("seven")), element(1, 0x8c)].flat(2)),
      beaconTail: Uint8Array.from([...multiLink(mac, mloLinkId), ...tail]),
    });
  };
  await start(1, high, { wiphyFreq: 5955, channelWidth: "320", centerFreq1: 6105 }, WIFI_7_AT_320_MHZ);
  const half = await wifi.interfaces.get("wlan0");
  assert.deepEqual([half.channel, half.mloLinks], [WIDEST, [{ id: 0, mac: low }, {
    id: 1,
    mac: high,
    channel: WIDEST,
  }]]);
  await start(0, low, { wiphyFreq: 2437 }, neighbourReport(137, 1, high, 1));
  assert.deepEqual((await wifi.interfaces.get("wlan0")).channel, WITHOUT_HT);

  const heard = await wifi.scan("wlan1", { frequenciesMhz: [2437, 5955], passive: true });
  const [first, second] = [low, high].map((wanted) => heard.find(({ bssid }) => bssid === wanted));
  assert.deepEqual(first.mlo, { mac, linkId: 0, otherLinks: [{ id: 1, bssid: high, frequencyMhz: 5955 }] });
  assert.deepEqual([second.mlo.linkId, second.elements.widthMhz, second.elements.generation], [1, 320, 7]);
  assert.match(iw("dev wlan1 scan dump"), new RegExp(`BSS ${high}[^]*?freq: ${second.frequencyMhz}`));

  await wifi.interfaces.set("wlan0", { channel: WITHOUT_HT });
  await wifi.interfaces.set("wlan0", { channel: { frequencyMhz: 5955, widthMhz: 160 } });
  const widths = (await wifi.interfaces.get("wlan0")).mloLinks.map(({ channel }) => channel.widthMhz);
  assert.deepEqual(widths, [20, 160]);

  // With several links hwsim scans in "hardware", and then lacks the feature that lets an access point scan.
  assert.match(spawnSync("iw", "dev wlan0 scan freq 2412 ap-force".split(" ")).stderr.toString(), /not supported/);
  const refusal = await failure(wifi.scan("wlan0", { frequenciesMhz: [2412] }), NetlinkError);
  assert.match(refusal.message, /lacks the feature ap-scan/);
});

test.run();
