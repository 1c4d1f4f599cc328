import { NetlinkError, NlwasmError, PolicyError } from "nlwasm";
import { openSar } from "nlwasm/sar";
import { assert, failure, sleep, test, until } from "../support/harness.ts";
import { byBand, servedRadios } from "../support/sar.ts";

const [OURS, OTHER, THIRD] = ["00:00:5e:00:53:01", "00:00:5e:00:53:02", "00:00:5e:00:53:03"];

async function scene() {
  const radios = servedRadios();
  const [warnings, errors, applied] = [[], [], []];
  const sar = await openSar({ transport: radios.transport, onWarning: ({ message }) => warnings.push(message) });
  const options = {
    onError: ({ message }) => errors.push(message),
    onApplied: (table, { name }) => applied.push([name, ...table.map(({ dbm }) => dbm)]),
  };
  return { ...radios, sar, warnings, errors, applied, options, [Symbol.asyncDispose]: sar.close };
}

test("a radio is followed by its address, and another that takes its name gets nothing", async () => {
  await using s = await scene();
  const first = s.plug(OURS);
  await s.sar.keep("phy0", byBand(10, 11), s.options);
  s.unplug(first);
  const other = s.plug(OTHER, { name: "phy0" });
  await until(() => s.errors.length > 0, "the report of the stranger");
  const second = s.plug(OURS);
  await until(() => s.applied.length === 2, "the limits");
  assert.deepEqual([second.dbm, other.dbm], [[10, 11], undefined]);
  assert.deepEqual(s.applied, [["phy0", 10, 11], ["phy2", 10, 11]]);
  assert.equal(s.errors.length, 1);
  assert.match(s.errors[0], /"phy0" \(00:00:5e:00:53:02\) has appeared, but cannot be shown to be the same.*no limits/);
});

test("a chosen name identifies only a radio whose address is random, and never one that was seen beside it", async () => {
  for (
    const [reference, mac, returning, isOurs] of [
      ["lid", "02:00:00:00:00:01", "06:00:00:00:00:09", true],
      ["lid", "00:00:00:00:00:00", "00:00:00:00:00:00", true],
      ["lid", OURS, THIRD, false],
      ["lid", "02:00:00:00:00:01", "02:00:00:00:00:02", false],
      ["02:00:00:00:00:01", "02:00:00:00:00:01", "06:00:00:00:00:09", false],
    ]
  ) {
    await using s = await scene();
    const [first, beside] = [s.plug(mac, { name: "lid" }), s.plug("02:00:00:00:00:02")];
    await s.sar.keep(reference, byBand(10, 11), s.options);
    [first, beside].forEach((radio) => s.unplug(radio));
    const second = s.plug(returning, { name: "lid" });
    await until(() => second.dbm || s.errors.length > 0, "a verdict");
    assert.deepEqual(second.dbm, isOurs ? [10, 11] : undefined, `${reference} ${mac} ${returning}`);
  }
});

test("of two radios with one address, the one that stays does not get the other's limits", async () => {
  await using s = await scene();
  const [first, twin] = [s.plug(OURS), s.plug(OURS)];
  const keeper = await s.sar.keep("phy0", byBand(10, 11), s.options);
  s.unplug(first);
  assert.equal(await keeper.update(byBand(5, 6)), undefined);
  assert.equal(twin.dbm, undefined);
});

test("a posture that changes while the radio is away is set on its return, and a wrong one changes nothing", async () => {
  await using s = await scene();
  const first = s.plug(OURS);
  const keeper = await s.sar.keep(0, byBand(10, 11), s.options);
  assert.deepEqual((await keeper.update(byBand(8, 9))).map(({ dbm }) => dbm), first.dbm);
  s.unplug(first);
  const lap = byBand(5, 6);
  assert.equal(await keeper.update(lap), undefined);
  lap[0].dbm = 30;
  assert.match((await failure(keeper.update([{ band: "5ghz", dbm: 20 }]), PolicyError)).message, /leave out range 0/);
  const second = s.plug(OURS);
  await until(() => second.dbm, "the limits");
  assert.deepEqual([second.dbm, s.errors], [[5, 6], []]);
  assert.match(s.warnings.join(), /the radio has gone/);
});

test("an absent radio is refused, unless it is optional", async () => {
  await using s = await scene();
  assert.equal((await failure(s.sar.keep(OURS, byBand(1, 2)), NetlinkError)).code, "ENODEV");
  const optional = { ...s.options, optional: true };
  await failure(s.sar.keep(3, byBand(10, 11), optional), PolicyError);
  assert.equal((await failure(s.sar.keep(OURS, byBand(10, 99), optional), PolicyError)).attribute, "limits[1].dbm");
  await s.sar.keep(OURS, byBand(10, 11), optional);
  const [other, ours] = [s.plug(OTHER), s.plug(OURS)];
  await until(() => ours.dbm, "the limits");
  assert.deepEqual([ours.dbm, other.dbm, s.errors.length], [[10, 11], undefined, 1]);
  assert.match(s.errors[0], /no such radio.*when it appears/);
});

test("a refusal is reported once and tried again, also that of an update", async () => {
  await using s = await scene();
  const first = s.plug(OURS);
  const keeper = await s.sar.keep("phy0", byBand(10, 11), s.options);
  s.unplug(first);
  const second = s.plug(OURS, { refusals: 3 });
  await until(() => second.dbm, "the limits");
  assert.equal(s.errors.length, 1);
  assert.match(s.errors[0], /"phy0".*EBUSY.*tried again/);
  second.refusals = 1;
  assert.equal((await failure(keeper.update(byBand(5, 6)), NetlinkError)).code, "EBUSY");
  await until(() => second.dbm[0] === 5, "the new posture");
});

test("a radio that returns with other ranges gets its bands' limits, or else the lowest on every range", async () => {
  const byIndex = [{ range: 0, dbm: 14 }, { range: 1, dbm: 9 }];
  for (
    const [limits, ranges, dbm, error] of [
      [byBand(14, 9), [[2402, 2494], [5150, 5350], [5470, 5895]], [14, 9, 9], /^$/],
      [byBand(14, 9), [[2402, 2494], [5150, 5895], [5945, 7125]], [9, 9, 9], /leave out range 2.*lowest.*9 dBm/],
      [byIndex, [[5150, 5895], [2402, 2494]], [9, 9], /by index.*other ranges.*lowest/],
    ]
  ) {
    await using s = await scene();
    const first = s.plug(OURS);
    await s.sar.keep("phy0", limits, s.options);
    s.unplug(first);
    const second = s.plug(OURS, { ranges });
    await until(() => s.applied.length + s.errors.length === 2, "a verdict");
    assert.deepEqual(second.dbm, dbm);
    assert.match(s.errors.join(), error);
  }
});

test("after lost events the limits are set again", async () => {
  await using s = await scene();
  const first = s.plug(OURS);
  await s.sar.keep("phy0", byBand(10, 11), s.options);
  s.unplug(first, { isSilent: true });
  const second = s.plug(OURS, { isSilent: true });
  // An event that cannot be read counts as an overrun.
  s.transport.emit("config", "del-station", Uint8Array.of(200, 0, 1, 0));
  await until(() => second.dbm, "the limits");
});

test("with no onError a failure goes to onWarning, and with neither to standard error", async () => {
  await using s = await scene();
  await s.sar.keep("absent", byBand(10, 11), { optional: true });
  assert.match(s.warnings.join(), /"absent".*no such radio/);
  await using bare = await openSar({ transport: s.transport });
  const [{ error }, lines] = [console, []];
  console.error = (_, line) => lines.push(line);
  await bare.keep("absent", byBand(10, 11), { optional: true }).finally(() => console.error = error);
  assert.match(lines.join(), /^nlwasm: .*no such radio/);
});

test("an unsafe limit is set, with a warning", async () => {
  await using s = await scene();
  const radio = s.plug(OURS);
  await s.sar.set("phy0", byBand(6, 20));
  assert.deepEqual(s.warnings, []);
  await s.sar.set("phy0", byBand(20, -31));
  assert.deepEqual(radio.dbm, [20, -31]);
  assert.match(s.warnings.join(), /^setting the SAR limits of "phy0": .* -31 dBm on range 1: .*rtw88/);
});

test("a keeper asks nothing while idle, and ends with its signal or its handle", async () => {
  await using s = await scene();
  const first = s.plug(OURS);
  const stop = new AbortController();
  const stopped = await s.sar.keep("phy0", byBand(10, 11), { signal: stop.signal });
  const other = await s.sar.keep("phy0", byBand(10, 11));
  const before = s.counts.requests;
  await sleep(300);
  assert.equal(s.counts.requests, before);
  stop.abort();
  assert.equal((await failure(stopped.update(byBand(5, 6)), NlwasmError)).code, "CLOSED");
  await s.sar.close();
  assert.equal((await failure(other.update(byBand(5, 6)), NlwasmError)).code, "CLOSED");
  assert.deepEqual(first.dbm, [10, 11]);
});

test.run();
