// What neither the guest's kernel nor its drivers can be made to report, from a served nl80211.

import { NetlinkError, PolicyError } from "nlwasm";
import { openWifi } from "nlwasm/nl80211";
import { refuse, serve } from "nlwasm/testing";
import nl80211 from "../../specs/generated/nl80211.ts";
import rtLink from "../../specs/generated/rt-link.ts";
import { assert, failure, test } from "../support/harness.ts";

const AP = "02:00:00:00:00:01";
const IDENTITY = { ifindex: 7, ifname: "wlan0", wiphy: 0, wdev: 1n, mac: "02:00:00:00:00:07" };
const CLIENT = { iftype: "station", ssid: new TextEncoder().encode("net") };

function servedWifi(describe, handlers) {
  const transport = serve(nl80211, {
    do: { "get-interface": () => ({ ...IDENTITY, ...describe() }), ...handlers.do },
    dump: handlers.dump ?? {},
  });
  transport.serve(rtLink, { do: { getlink: () => ({ ifiIndex: 7, ifiFlags: ["up"] }) } });
  return openWifi({ transport });
}

/** A monitor whose kernel keeps of each request what `kept` gives. */
function servedMonitor(tuned, kept = (request) => request) {
  return servedWifi(() => ({ iftype: "monitor", ...tuned }), {
    do: { "set-channel": (request) => void (tuned = kept(request)) },
  });
}

test("a channel whose width has no name goes back as it came, also through JSON", async () => {
  let sent;
  const wire = { wiphyFreq: 5955, channelWidth: 99, centerFreq1: 6265 };
  await using wifi = await servedMonitor(wire, (request) => sent = request);
  const { channel } = JSON.parse(JSON.stringify(await wifi.interfaces.get(7)));
  assert.deepEqual(channel, { frequencyMhz: 5955, widthMhz: 0, centerMhz: 6265, widthCode: 99 });
  await wifi.interfaces.set(7, { channel });
  assert.deepEqual(sent, { ifindex: 7, ...wire });
});

test("a channel below 1 GHz keeps its kilohertz", async () => {
  let sent;
  const wire = { wiphyFreq: 902, wiphyFreqOffset: 500, channelWidth: "4", centerFreq1: 903, centerFreq1Offset: 250 };
  await using wifi = await servedMonitor(wire, (request) => sent = request);
  const { channel } = await wifi.interfaces.get(7);
  assert.deepEqual(channel, { frequencyMhz: 902.5, widthMhz: 4, centerMhz: 903.25 });
  await wifi.interfaces.set(7, { channel });
  assert.deepEqual(sent, { ifindex: 7, ...wire });
});

test("puncturing that the kernel drops is refused, and the earlier channel comes back", async () => {
  await using wifi = await servedMonitor({ wiphyFreq: 2412 }, ({ punctBitmap: _, ...kept }) => kept);
  const channel = { frequencyMhz: 5180, widthMhz: 80, puncturedMhz: [5220] };
  assert.match((await failure(wifi.interfaces.set(7, { channel }), NetlinkError)).message, /puncturedMhz.*EOPNOTSUPP/);
  assert.equal((await wifi.interfaces.get(7)).channel.frequencyMhz, 2412);
});

test("a channel that cannot be is refused by its field", async () => {
  await using wifi = await servedMonitor({});
  for (
    const [fields, message] of [
      [{ widthMhz: 80, puncturedMhz: [5180] }, /puncturedMhz\[0\] is the primary/],
      [{ widthMhz: 80, puncturedMhz: [5260] }, /puncturedMhz\[0\] must be one of 5180, 5200, 5220, 5240/],
      [{ widthMhz: 40, puncturedMhz: [5200] }, /puncturedMhz needs one segment/],
      [{ widthMhz: 40, noHt: true }, /noHt needs a widthMhz of 20/],
      [{ widthMhz: 0 }, /widthMhz can be 0 only with/],
      [{ widthMhz: 20, widthCode: 99 }, /widthMhz must be 0/],
      [{ frequencyMhz: 5180.5 }, /frequencyMhz must be/],
    ]
  ) {
    const setting = wifi.interfaces.set(7, { channel: { frequencyMhz: 5180, ...fields } });
    assert.match((await failure(setting, PolicyError)).message, message);
  }
});

test("a client is connected only once it is associated and authorized", async () => {
  const mask = ["authenticated", "associated", "authorized"];
  for (const count of [0, 1, 2, 3]) {
    const station = { ifindex: 7, mac: AP, staInfo: { staFlags: { mask, set: mask.slice(0, count) } } };
    await using wifi = await servedWifi(() => ({ ...CLIENT, wiphyFreq: 2412 }), {
      dump: { "get-station": () => [station] },
    });
    assert.equal((await wifi.linkStatus(7)).connected, count === 3, `after ${count} steps`);
  }
});

test("where a driver lists its access point with no flags, the cache of scans decides", async () => {
  const bss = { bssid: AP, frequency: 5180 };
  await using wifi = await servedWifi(() => CLIENT, {
    dump: { "get-station": () => [{ ifindex: 7, mac: AP }], "get-scan": () => [{ bss }] },
  });
  assert.deepEqual(await wifi.linkStatus(7), { connected: false });
  bss.status = "associated";
  const { bssid, frequencyMhz } = await wifi.linkStatus(7);
  assert.deepEqual([bssid, frequencyMhz], [AP, 5180]);
});

test("a station's links are asked for, as a dump leaves them out", async () => {
  const [LINK, GONE] = ["02:00:00:00:00:02", "02:00:00:00:00:03"];
  const txBitrate = { bitrate32: 57646, ehtMcs: 13, ehtNss: 2, "320MhzWidth": true };
  const mloLinks = [{ mloLinkId: 2, mac: LINK, staInfo: { signal: -50, txBitrate } }];
  await using wifi = await servedWifi(() => ({ iftype: "ap", mloLinks: [{ mloLinkId: 2, mac: IDENTITY.mac }] }), {
    dump: { "get-station": () => [AP, GONE].map((mac) => ({ ifindex: 7, mac })) },
    do: { "get-station": ({ mac }) => mac === AP ? { ifindex: 7, mac, mloLinks } : Promise.reject(refuse("ENOENT")) },
  });
  const txRate = { mbps: 5764.6, widthMhz: 320, encoding: "eht", mcs: 13, streams: 2 };
  assert.deepEqual(await wifi.stations(7), [
    { link: 7, mac: AP, flags: [], mloLinks: [{ id: 2, mac: LINK, signalDbm: -50, txRate }] },
    { link: 7, mac: GONE, flags: [] },
  ]);
});

test("an access point asks to scan while it beacons, where its radio has the feature", async () => {
  for (const featureFlags of [["ap-scan"], []]) {
    let flags;
    await using wifi = await servedWifi(() => ({ iftype: "ap", mloLinks: [{ mloLinkId: 0, mac: AP }] }), {
      dump: { "get-wiphy": () => [{ wiphy: 0, featureFlags }] },
      do: { "trigger-scan": ({ scanFlags }) => (flags = scanFlags, Promise.reject(refuse("EBUSY"))) },
    });
    await failure(wifi.scan(7), NetlinkError);
    assert.equal(flags.includes("ap"), featureFlags.length > 0);
  }
});

test.run();
