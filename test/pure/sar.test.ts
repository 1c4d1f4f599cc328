import { readFileSync } from "node:fs";
import { decode, encode } from "nlwasm/codec";
import { check } from "../../runtime/base/input.ts";
import { describeHazards } from "../../runtime/families/sar/drivers.ts";
import { tableRequest, wholeTable } from "../../runtime/families/sar/table.ts";
import { loadSpec } from "../../runtime/spec/index.ts";
import nl80211 from "../../specs/generated/nl80211.ts";
import { assert, ROOT, test } from "../support/harness.ts";
import { assertRefusals } from "../support/route.ts";
import { message } from "../support/wire.ts";

const vector = (name: string) =>
  Uint8Array.from(readFileSync(`${ROOT}test/vectors/${name}`, "utf8").match(/\w\w/g), (byte) => parseInt(byte, 16));
const tableFor = (ranges, limits) => check("setting", limits, wholeTable(ranges), "limits");

// The layout that was proposed in 2020, which no released kernel takes.
const DRAFT = `
name: sar-draft
protocol: genetlink-legacy
attribute-sets:
  - name: main
    attributes:
      - { name: ifindex, type: u32, value: 3 }
      - { name: sar-spec, type: nest, nested-attributes: sar, value: 0x126 }
  - name: sar
    attributes:
      - { name: type, type: u32 }
      - { name: specs, type: indexed-array, sub-type: nest, nested-attributes: entry }
  - name: entry
    attributes:
      - { name: power, type: u8 }
      - { name: range-index, type: u8 }
operations:
  list:
    - name: set-sar-specs
      value: 0x8c
      attribute-set: main
      do: { request: { attributes: [ifindex, sar-spec] }, reply: { attributes: [ifindex, sar-spec] } }
`;

test("the module's request is byte for byte one that Linux accepted", () => {
  const ranges = [{ index: 0, startMhz: 2402, endMhz: 2494 }, { index: 3, startMhz: 5735, endMhz: 5835 }];
  const request = tableRequest(tableFor(ranges, [{ band: "5ghz", dbm: -2.5 }, { range: 0, dbm: 11 }]));
  const bytes = encode(nl80211, "set-sar-specs", { ifindex: 2, ...request }, { familyId: 0x23, sequence: 1 });
  assert.deepEqual([...bytes], [...vector("sar-set.hex")]);
});

test("the draft's example decodes under a spec of its layout", async () => {
  const bytes = message({ type: 0x23 }, vector("sar-draft.hex"));
  assert.deepEqual(decode(await loadSpec({ text: DRAFT }), "set-sar-specs", bytes), [{
    ifindex: 21,
    sarSpec: { type: 0, specs: [{ rangeIndex: 0, power: 14 * 4 }, { rangeIndex: 1, power: 18 * 4 }] },
  }]);
});

test("every power is rounded to the step at or below it", () => {
  for (let hundredths = -3200; hundredths <= 3175; hundredths++) {
    const dbm = hundredths / 100;
    const table = tableFor([{ index: 0, startMhz: 2402, endMhz: 2494 }], [{ range: 0, dbm }]);
    const { power } = tableRequest(table).sarSpec.specs[0];
    assert.ok(Number.isInteger(power) && power / 4 <= dbm && dbm < (power + 1) / 4, `${dbm} became ${power}`);
  }
});

// As on mt76.
const OVERLAPPING = [{ index: 0, startMhz: 5725, endMhz: 5950 }, { index: 1, startMhz: 5945, endMhz: 6165 }];

test("a range that reaches into the next band belongs to its own", () => {
  const table = tableFor(OVERLAPPING, [{ band: "6ghz", dbm: 6 }, { band: "5ghz", dbm: 5 }]);
  assert.deepEqual(table.map(({ dbm }) => dbm), [5, 6]);
});

test("a limit that could mean two things, or nothing, is refused", () =>
  assertRefusals((limit) => tableFor(OVERLAPPING, [limit]), [
    [{ frequencyMhz: 5947, dbm: 1 }, "limits[0].frequencyMhz", /each of range 0 .*range 1/],
    [{ range: 0, band: "5ghz", dbm: 1 }, "limits[0]", /exactly one of range/],
    [{ dbm: 1 }, "limits[0]", /exactly one of range/],
    [{ range: 0 }, "limits[0]", /exactly one of dbm/],
    [{ range: 0, dbm: 1, unlimited: true }, "limits[0]", /exactly one of dbm/],
    [{ range: 0, unlimited: false }, "limits[0].unlimited", /must be true/],
    ...[NaN, Infinity, null, "14", -32.01, 32].map((dbm) => [{ range: 0, dbm }, "limits[0].dbm", /number of dBm/]),
  ]));

test("a limit is said to be unsafe on exactly the drivers that would raise it", () => {
  const driversFor = (dbm) =>
    describeHazards([{ ...OVERLAPPING[0], dbm }, { ...OVERLAPPING[1], dbm: 20 }])?.match(/(?<=dBm, )[a-z]\w+/g);
  for (const dbm of [null, 31.75, 6]) assert.equal(driversFor(dbm), undefined);
  assert.deepEqual(driversFor(4), ["mt7615"]);
  assert.deepEqual(driversFor(3.75), ["mt7615", "mt76x0"]);
  assert.deepEqual(driversFor(0.5), ["mt7603", "mt7615", "mt76x0"]);
  assert.deepEqual(driversFor(0), ["ath10k", "mt7603", "mt7615", "mt76x0"]);
  for (const dbm of [-0.25, -32]) {
    assert.deepEqual(driversFor(dbm), ["ath10k", "ath11k", "mt7603", "mt7615", "mt76x0", "rtw88"]);
  }
});

test.run();
