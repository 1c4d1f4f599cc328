// Runs in the guest's first network namespace.

import { readFileSync } from "node:fs";
import { NetlinkError } from "nlwasm";
import { openSar } from "nlwasm/sar";
import { assert, failure, test } from "../support/harness.ts";
import { assertRefusals } from "../support/route.ts";

const handed = (radio: string) =>
  JSON.parse(readFileSync(`/sys/kernel/debug/fakewifi/${radio}/sar`, "utf8")).specs
    .map(({ index, power }) => [index, power]);

test("ranges are in MHz whichever unit the driver used, and coverage finds the gaps", async () => {
  await using sar = await openSar();
  assert.deepEqual(await sar.ranges("fakephy"), [
    { index: 0, startMhz: 2402, endMhz: 2494 },
    { index: 1, startMhz: 5170, endMhz: 5330 },
    { index: 2, startMhz: 5490, endMhz: 5730 },
    { index: 3, startMhz: 5735, endMhz: 5835 },
  ]);
  assert.deepEqual(await sar.ranges(Number(readFileSync("/sys/class/ieee80211/fakekhz/index", "utf8"))), [
    { index: 0, startMhz: 2402, endMhz: 2471.5 },
    { index: 1, startMhz: 5150, endMhz: 5350 },
  ]);
  assert.deepEqual(await sar.coverage("fakephy"), []);
  // The centre of the first is in a range, but its upper edge is not.
  assert.deepEqual((await sar.coverage("fakekhz")).map(({ frequencyMhz }) => frequencyMhz), [2462, 5745]);
});

test("the driver gets the limits that were asked for, rounded down", async () => {
  await using sar = await openSar();
  const table = await sar.set("fakephy", [
    { range: 3, dbm: -2.3 },
    { band: "2.4ghz", dbm: 14.24 },
    { frequencyMhz: 5500, unlimited: true },
    { frequencyMhz: 5180, dbm: 18.25 },
  ]);
  assert.deepEqual(handed("fakephy"), [[0, 56], [1, 73], [2, 127], [3, -10]]);
  assert.deepEqual(table.map(({ dbm }) => dbm), [14, 18.25, null, -2.5]);
  await sar.set("fakephy", [{ band: "5ghz", dbm: -0.01 }, { range: 0, dbm: 0 }]);
  assert.deepEqual(handed("fakephy"), [[0, 0], [1, -1], [2, -1], [3, -1]]);
  await sar.set("fakekhz", [{ frequencyMhz: 2412, dbm: 31.75 }, { band: "5ghz", dbm: -32 }]);
  assert.deepEqual(handed("fakekhz"), [[0, 127], [1, -128]]);
});

test("a table that is refused changes nothing", async () => {
  await using sar = await openSar();
  const low = { range: 0, dbm: 10 };
  await sar.set("fakekhz", [low, { range: 1, dbm: 11 }]);
  await assertRefusals((limits) => sar.set("fakekhz", limits), [
    [[low], "limits", /leave out range 1 \(5150 to 5350 MHz\).*unlimited/],
    [[], "limits", /leave out range 0 .*, range 1 /],
    [[low, { band: "2.4ghz", dbm: 9 }], "limits[1]", /range 0 .* a second time/],
    [[low, { range: 2, dbm: 9 }], "limits[1].range", /names no range/],
    [[low, { band: "6ghz", dbm: 9 }], "limits[1].band", /names no range/],
    [[low, { frequencyMhz: 5745, dbm: 9 }], "limits[1].frequencyMhz", /names no range/],
    [[low, { range: 1, dbm: 1400 }], "limits[1].dbm", /from -32 to 31.75/],
  ]);
  assert.deepEqual(handed("fakekhz"), [[0, 40], [1, 44]]);
});

test("a radio without SAR, or one that is not there, is named", async () => {
  await using sar = await openSar();
  for (const call of [sar.ranges, sar.coverage, (radio) => sar.set(radio, [])]) {
    const error = await failure(call("fakeplain"), NetlinkError);
    assert.match(error.message, /"fakeplain".*no SAR limits \(EOPNOTSUPP\)/);
  }
  assert.match((await failure(sar.ranges("absent"), NetlinkError)).message, /no radio "absent"/);
});

test.run();
