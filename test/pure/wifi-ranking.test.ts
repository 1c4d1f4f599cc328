import { drawSpectrum } from "../../runtime/cli/commands/wifi/channels.ts";
import { widthOf } from "../../runtime/cli/output/table.ts";
import { rank } from "../../runtime/families/nl80211/ranking/rank.ts";
import { partsOfNetwork } from "../../runtime/families/nl80211/ranking/spectrum.ts";
import { readBss } from "../../runtime/families/nl80211/scan/bss.ts";
import { assert, test } from "../support/harness.ts";

const steps = (first, last, step) => Array.from({ length: (last - first) / step + 1 }, (_, at) => first + at * step);
const channels = (startMhz, numbers, changes = {}) =>
  numbers.map((number) => ({ number, frequencyMhz: startMhz + 5 * number, restrictions: [], ...changes[number] }));
const ht = { features: ["40mhz"] };
const low = (changes?) => ({ band: "2.4ghz", channels: channels(2407, steps(1, 11, 1), changes), ht, he: [] });
const high = (changes?, vht = { features: ["160mhz"] }) => (
  { band: "5ghz", channels: channels(5000, steps(36, 64, 4), changes), ht, vht, he: [] }
);

const element = (id, ...body) => [id, body.length, ...body];
const htOperation = (offset) => element(61, 0, 4 | offset, ...Array(20).fill(0));
const vhtOperation = (first, second = 0) => element(192, 1, first, second, 0, 0);
function network(frequency, dbm = -50, elements = [], { ssid = "net", ...others } = {}) {
  const informationElements = Uint8Array.from([...element(0, ...new TextEncoder().encode(ssid)), ...elements]);
  return readBss({
    bss: { bssid: "02:00:00:00:00:09", frequency, signalMbm: dbm * 100, informationElements, ...others },
  });
}
const ranked = (band, given = {}, widthMhz = 20) =>
  rank({ bands: [band], hasDfs: true, networks: [], surveys: [], ownAddresses: [], ...given }, widthMhz);
const numbers = (list) => list.map(({ number }) => number);
const crowded = (list) => numbers(list.filter(({ neighbours }) => neighbours.length > 0)).sort((a, b) => a - b);

test("2.4 GHz channels overlap, and sharing a channel is better than lying between two", () => {
  assert.deepEqual(numbers(ranked(low())).slice(0, 3), [1, 6, 11]);
  assert.deepEqual(crowded(ranked(low(), { networks: [network(2437)] })), steps(2, 10, 1));
  const list = ranked(low(), { networks: [network(2412), network(2437), network(2462, -80)] });
  assert.deepEqual(list[0].reasons, ["1 network shares it at -80 dBm", "busy time was not measured"]);
  assert.equal(list[0].number, 11);
  assert.ok(numbers(list).indexOf(1) < numbers(list).indexOf(3));
  assert.equal(list.find(({ number }) => number === 3).reasons[0], "2 networks overlap it, the strongest at -50 dBm");
});

test("a neighbour's whole width counts", () => {
  for (
    const [frequency, elements, parts] of [
      [2437, htOperation(1), [2437, 2457]],
      [2437, htOperation(3), [2437, 2417]],
      [5200, htOperation(3), [5180, 5200]],
      [5220, vhtOperation(42), steps(5180, 5240, 20)],
      [5220, vhtOperation(42, 50), steps(5180, 5320, 20)],
      [5220, vhtOperation(42, 155), [...steps(5180, 5240, 20), ...steps(5745, 5805, 20)]],
      [6135, element(255, 106, 1, 0, 0, 0, 0, 4, 47, 31), steps(5955, 6255, 20)],
      [6135, element(255, 106, 1, 0, 0, 0, 0, 4, 47, 63), steps(6115, 6415, 20)],
      [2437, vhtOperation(42), [2437]],
    ]
  ) assert.deepEqual(partsOfNetwork(network(frequency, -50, elements)), parts);
  assert.deepEqual(crowded(ranked(high(), { networks: [network(5220, -50, vhtOperation(42))] })), [36, 40, 44, 48]);
});

test("a wide channel avoids a neighbour, or at least keeps its primary free", () => {
  const list = ranked(high(), { networks: [network(5180)] }, 80);
  assert.deepEqual(numbers(list), [52, 56, 60, 64, 40, 44, 48, 36]);
  assert.deepEqual([list[0].centerMhz, list[0].widthMhz], [5290, 80]);
  const sixes = (mhz) => ranked(low(), { networks: [network(mhz)] }, 40).filter(({ number }) => number === 6);
  assert.deepEqual([2412, 2462].map((mhz) => sixes(mhz).map(({ centerMhz }) => centerMhz)), [[2447], [2427]]);
});

test("the regulatory domain and the radio decide what is usable, and radar is marked", () => {
  const radar = { restrictions: ["radar"], dfs: { state: "usable" } };
  const band = high({
    36: { disabled: true },
    40: { restrictions: ["no-ir"] },
    52: radar,
    56: { ...radar, dfs: { state: "unavailable" } },
    60: { restrictions: ["no-ht40-plus"] },
  });
  assert.deepEqual(numbers(ranked(band)), [44, 48, 60, 64, 52]);
  assert.deepEqual(ranked(band).map(({ radar }) => radar), [false, false, false, false, true]);
  assert.match(ranked(band).at(-1).reasons.at(-1), /radar/);
  assert.deepEqual(numbers(ranked(band, { hasDfs: false })), [44, 48, 60, 64]);
  assert.deepEqual(numbers(ranked(band, {}, 40)), [44, 48, 64]);
  assert.deepEqual(numbers(ranked(high({ 64: { restrictions: ["no-80mhz"] } }), {}, 80)), [36, 40, 44, 48]);
  assert.deepEqual(ranked(high({ 64: radar }), {}, 160).map(({ radar }) => radar), Array(8).fill(true));
  assert.deepEqual([ranked(high({}, { features: [] }), {}, 160), ranked(low(), {}, 80)], [[], []]);
});

test("busy time counts, apart from our own sending, and a channel that was not measured counts as the average", () => {
  const list = ranked(high(), {
    surveys: [
      { frequencyMhz: 5180, activeMs: 100, busyMs: 60 },
      { frequencyMhz: 5200, activeMs: 100, busyMs: 82, txMs: 80 },
      { frequencyMhz: 5220, activeMs: 0, busyMs: 0 },
    ],
  });
  const seen = [list[0], list[1], list.at(-1)].map(({ number, busyPercent }) => [number, busyPercent]);
  assert.deepEqual(seen, [[40, 10], [44, undefined], [36, 60]]);
});

test("our own network is no neighbour", () => {
  const networks = [
    network(5180, -30, [], { bssid: "02:00:00:00:00:01" }),
    network(5200, -30, [], { status: "associated" }),
    network(5220),
  ];
  assert.deepEqual(crowded(ranked(high(), { networks, ownAddresses: ["02:00:00:00:00:01"] })), [44]);
});

test("the drawing fits the terminal, and names stay text", () => {
  const names = ["\x1b[2J\nevil", "日本語".repeat(3), "x".repeat(32)];
  const list = ranked(low(), { networks: names.map((ssid) => network(2437, -50, [], { ssid })) });
  for (const columns of [20, 60, 80, 200]) {
    const lines = drawSpectrum(list, columns).split("\n");
    assert.equal(lines.length, 17);
    for (const line of lines) assert.ok(widthOf(line) <= columns && !/\p{Cc}/u.test(line), line);
  }
  assert.match(
    drawSpectrum(list, 200),
    /^1 +2412 +1 +·$[^]*^6 +2437 +\d+ +█+\S? +\\x1b\[2J\\x0aevil, 日[^]*^Best: channel 1 /m,
  );
});

test.run();
