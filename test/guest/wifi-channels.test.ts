// Runs in the guest's first network namespace. The neighbours are hostapd's, and `iw` judges.

import { openWifi } from "nlwasm/nl80211";
import { assert, nlwasm, test } from "../support/harness.ts";
import { ip } from "../support/kernel.ts";
import { accessPoints, iw, simulatedRadios } from "../support/wifi.ts";

const numbersOf = (channels) => channels.map(({ number }) => number).sort((a, b) => a - b);
/** The kernel sends beacons, so a scan hears one even while hostapd is too slow to answer its probe. */
const OFTEN = "beacon_int=20";
const WIDE = [
  "ieee80211n=1",
  "ieee80211ac=1",
  "ht_capab=[HT40+]",
  "vht_oper_chwidth=1",
  "vht_oper_centr_freq_seg0_idx=42",
];

test("the ranking has the channels that iw allows, and the networks that it shows, at their width", async () => {
  using _radios = simulatedRadios(3);
  using _country = { [Symbol.dispose]: () => void iw("reg set 00") };
  await using wifi = await openWifi();
  await wifi.regulatory.set("DE");
  await using _points = await accessPoints({
    wlan0: ["ssid2=6f70651b6e", "hw_mode=g", "channel=1", OFTEN],
    wlan1: ["ssid=wide", "hw_mode=a", "channel=36", OFTEN, ...WIDE],
  });
  ip("link set wlan2 up");
  const rows = [
    ...iw(`phy#${(await wifi.interfaces.get("wlan2")).radio} info`).matchAll(/\* (\d+)\S* MHz \[(\d+)\](.*)/g),
  ]
    .map(([, mhz, number, notes]) => ({ mhz: Number(mhz), number: Number(number), notes }))
    .filter(({ mhz, notes }) => mhz > 5000 && mhz < 5935 && !/disabled|no IR/.test(notes));

  const high = await wifi.rankChannels("wlan2", { band: "5ghz" });
  assert.deepEqual(numbersOf(high), numbersOf(rows));
  assert.deepEqual(
    numbersOf(high.filter(({ radar }) => radar)),
    numbersOf(rows.filter(({ notes }) => /radar/.test(notes))),
  );
  assert.ok(high.some(({ radar }) => radar));
  const heard = iw("dev wlan2 scan dump");
  assert.match(heard, /channel width: 1 \(80 MHz\)\s+\* center freq segment 1: 42/);
  const crowded = high.filter(({ neighbours }) => neighbours.length > 0);
  assert.deepEqual(numbersOf(crowded), [36, 40, 44, 48]);
  assert.equal(
    crowded[0].neighbours[0].bssid,
    heard.split(/^BSS /m).find((text) => /SSID: wide/.test(text)).slice(0, 17),
  );
  const [, active, busy] = /frequency:\s+5180 MHz[^]*?active time:\s+(\d+)[^]*?busy time:\s+(\d+)/
    .exec(iw("dev wlan2 survey dump"));
  assert.equal(high.find(({ number }) => number === 36).busyPercent, Math.round(busy / active * 100));
  const [best] = await wifi.rankChannels("wlan2", { band: "5ghz", widthMhz: 80, cached: true });
  assert.deepEqual([best.widthMhz, best.neighbours], [80, []]);

  const { stdout, stderr } = nlwasm(["wifi", "channels", "wlan2", "--band", "2.4ghz"]);
  assert.match(stdout, /^1 +2412 +\d+ +█.* ope\\x1bn$[^]*^13 +2472 [^]*^Best: channel ([6-9]|1\d) /m, stdout + stderr);
});

test.run();
