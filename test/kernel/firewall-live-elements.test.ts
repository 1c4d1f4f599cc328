// The elements that packets and other programs add: what `apply`, an undo and an export do with them.

import { writeFileSync } from "node:fs";
import { NlwasmError, RollbackError } from "nlwasm";
import { openFirewall } from "nlwasm/firewall";
import { openState } from "nlwasm/state";
import { assert, failure, nlwasm, temporaryFolder, test } from "../support/harness.ts";
import { listRuleset, nft } from "../support/nft.ts";
import { spyOnKernel } from "../support/spy.ts";

const BATCH_BEGIN = 16;
const spy = spyOnKernel();
const warnings = [];
const onWarning = ({ message }) => warnings.push(message);
const fw = await openFirewall();
const state = await openState({ sources: [{ name: "here", transport: spy.transport, onWarning }] });

const table = (set, { rule = { from: { set: "s" }, action: "drop" }, ...rest } = {}) => ({
  family: "inet",
  name: "own",
  sets: { s: { type: "ipv4", ...set } },
  chains: { c: { rules: [rule] } },
  ...rest,
});
const add = (elements) => nft(`add element inet own s { ${elements} }`);
const judged = () => listRuleset().replace(/ expires \w+/g, "").replace(/,\s+/g, ", ");
const elements = () => /elements = { (.*) }/.exec(judged())?.[1].split(", ").sort() ?? [];

async function startWith(wanted, added) {
  nft("flush ruleset");
  warnings.length = 0;
  await fw.apply(wanted);
  if (added) add(added);
}

function applyAndUndo(wanted, meanwhile, type = NlwasmError) {
  const confirm = () => (meanwhile(), false);
  return failure(state.transaction((tx) => tx.firewall.apply(wanted), { confirm }), type);
}

test.after(() => Promise.all([fw.close(), state.close()]));

test("a change that other programs overtake in every attempt has no undo", async () => {
  await startWith(table({ size: 100 }), "10.0.0.1");
  let commits = 0;
  spy.beforeSend = ({ type }) => type === BATCH_BEGIN && add(`10.0.1.${++commits}`);
  // An undo of this would delete the element that the other program adds first.
  const wanted = table({ size: 100, elements: ["10.0.1.1", "10.0.2.1"] });
  const error = await failure(state.transaction((tx) => tx.firewall.apply(wanted)), NlwasmError);
  spy.beforeSend = undefined;
  assert.deepEqual([error.code, commits, elements().length], ["DUMP_INTERRUPTED", 30, 31]);
});

test("an element that is added just before a set is made again is carried over", async () => {
  await startWith(table({ size: 100 }), "10.0.0.1");
  spy.once(({ type }) => type === BATCH_BEGIN, () => add("10.0.0.2"));
  await state.transaction((tx) => tx.firewall.apply(table({ size: 200 })));
  assert.match(judged(), /size 200/);
  assert.deepEqual(elements(), ["10.0.0.1", "10.0.0.2"]);
});

test("the undo of a set that was made again keeps what was added and deleted meanwhile", async () => {
  const listed = ["10.0.0.1", "10.0.0.2", "10.0.0.3"];
  for (
    const [before, after, rest] of [
      [{}, { size: 99 }],
      [{}, { interval: true }],
      [{ interval: true }, { interval: true, comment: "new" }],
      [{}, { size: 99, elements: ["10.0.0.2", "10.0.0.3", "10.0.0.4"] }],
      [{ interval: true }, { interval: true, size: 99, elements: ["10.0.0.2", "10.0.0.3", "10.0.4.0/24"] }],
      [{}, {}, { comment: "the table is made again" }],
    ]
  ) {
    const meanwhile = () => (add("10.0.0.9"), nft("delete element inet own s { 10.0.0.2 }"));
    await startWith(table(before), listed);
    meanwhile();
    const expected = judged();
    await startWith(table(before), listed);
    const { code } = await applyAndUndo(table(after, rest), meanwhile);
    assert.deepEqual([code, judged(), warnings], ["UNCONFIRMED", expected, []], JSON.stringify(after));
  }
});

test("the undo of a set's timeout leaves each element the life that it was given", async () => {
  await startWith(table({ timeouts: true }), "10.0.0.1, 10.0.0.2 timeout 2h");
  const { code } = await applyAndUndo(table({ timeoutMs: 3_600_000 }), () => add("10.0.0.3"));
  assert.deepEqual([code, elements()], ["UNCONFIRMED", ["10.0.0.1", "10.0.0.2 timeout 2h", "10.0.0.3 timeout 1h"]]);
});

test("an undo warns of the elements that the old set cannot hold", async () => {
  await startWith(table({}), "10.0.0.1");
  await applyAndUndo(table({ interval: true }), () => add("10.0.0.3, 10.0.1.0/24"));
  assert.deepEqual(elements(), ["10.0.0.1", "10.0.0.3"]);
  assert.match(warnings.join("\n"), /^the undo has deleted 1 of the elements .* the set "s" .*$/);
});

test("a set that has outgrown its old size keeps its elements, and the rest is undone", async () => {
  await startWith(table({ size: 1 }), "10.0.0.1");
  const wanted = table({ size: 9 }, { rule: { action: "accept" } });
  const { remaining } = await applyAndUndo(wanted, () => add("10.0.0.2"), RollbackError);
  assert.match(remaining[0].error.message, /"s" .* keeps its new size/);
  assert.match(judged(), /size 9.*@s drop/s);
  assert.deepEqual(elements(), ["10.0.0.1", "10.0.0.2"]);
});

test("a declared list leaves the elements that expire, unless it has their keys", async () => {
  for (const set of [{}, { size: 99 }, { interval: true }]) {
    await startWith(table({ timeouts: true }), "10.0.0.1, 10.0.0.2 timeout 1h, 10.0.0.3 timeout 1h");
    const wanted = table({ ...set, timeouts: true, elements: ["10.0.0.3", "10.0.0.4"] });
    await fw.apply(wanted);
    assert.deepEqual(elements(), ["10.0.0.2 timeout 1h", "10.0.0.3", "10.0.0.4"]);
    assert.deepEqual(await fw.plan(wanted), []);
  }
  await fw.elements.replace({ family: "inet", table: "own", set: "s" }, ["10.0.0.5"]);
  assert.deepEqual(elements(), ["10.0.0.5"]);
});

test("a declared interval is cut out of one that expires", async () => {
  await startWith(table({ interval: true, timeouts: true }), "10.0.0.0/24 timeout 1h");
  await fw.apply(table({ interval: true, timeouts: true, elements: ["10.0.0.0/25"] }));
  assert.deepEqual(elements(), ["10.0.0.0/25", "10.0.0.128/25 timeout 1h"]);
});

test("a declared list leaves permanent elements only where a rule adds such", async () => {
  for (const [timeoutMs, expected] of [[undefined, ["10.0.0.1", "10.0.0.2"]], [5000, ["10.0.0.1"]]]) {
    const rule = { addTo: { set: "s", key: "from", timeoutMs } };
    const wanted = table({ dynamic: true, timeouts: true, elements: ["10.0.0.1"] }, { rule });
    await startWith(wanted, "10.0.0.2");
    await fw.apply(wanted);
    assert.deepEqual(elements(), expected);
  }
});

test("an undo does not bring back a timed element that was deleted meanwhile", async () => {
  await startWith(table({ timeouts: true }), "10.0.0.1, 10.0.0.2 timeout 1h");
  await applyAndUndo(table({ timeouts: true, elements: [] }), () => nft("delete element inet own s { 10.0.0.2 }"));
  assert.deepEqual(elements(), ["10.0.0.1"]);
});

test("an export of a set with permanent and timed elements changes nothing where it was made", async () => {
  await startWith(table({ timeouts: true }), "10.0.0.1, 10.0.0.2 timeout 1h");
  const { firewall } = await state.export();
  assert.deepEqual(firewall[0].sets.s.elements, ["10.0.0.1"]);
  assert.deepEqual(await state.apply({ firewall }, { adopt: true }), []);
  assert.deepEqual(elements(), ["10.0.0.1", "10.0.0.2 timeout 1h"]);
});

test("the command reads a large export, and leaves out the elements of a set that would make it too large", async () => {
  using folder = temporaryFolder();
  // JSON writes each of these as six bytes, so that few elements make a large file.
  const comment = "\x01".repeat(120);
  const sized = (count) => ({ type: "port", elements: Array.from({ length: count }, (_, key) => ({ key, comment })) });
  await startWith({ family: "inet", name: "own", sets: { large: sized(3000), huge: sized(9000) } });
  const { stdout, stderr } = nlwasm(["state", "export", "--json"]);
  assert.match(stderr, /the 9000 elements of the set "huge" of the table inet "own" are left out/);
  const { large, huge } = JSON.parse(stdout).firewall[0].sets;
  assert.deepEqual([large.elements.length, huge, stdout.length > 2 ** 21], [3000, { type: "port" }, true]);
  writeFileSync(`${folder.path}/net`, stdout);
  const planned = nlwasm(["state", "plan", `${folder.path}/net`, "--adopt", "--json"]);
  assert.deepEqual([planned.status, JSON.parse(planned.stdout)], [0, []], planned.stderr);
});

test.run();
