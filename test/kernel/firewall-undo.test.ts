// `tx.firewall`: its undo, in the program, in a watchdog and over a relay, and its guard.

import { NlwasmError, PermissionError } from "nlwasm";
import { remote } from "nlwasm/remote";
import { openState } from "nlwasm/state";
import { spawnSync } from "node:child_process";
import { assert, failure, ROOT, scriptCommand, test, until } from "../support/harness.ts";
import { listRuleset, nft } from "../support/nft.ts";

const OWN = { family: "inet", name: "own" };
const CHAIN = { family: "inet", table: "own", chain: "input" };
const inSet = (set) => ({ family: "inet", table: "own", set });
const SET_UP = `flush ruleset
table inet own {
  counter seen { packets 5 bytes 6; }
  set plain { type ipv4_addr; elements = { 10.0.0.1 }; }
  set ranges { type ipv4_addr; flags interval; elements = { 10.0.0.0/24, 10.0.2.0/24 }; }
  chain input {
    type filter hook input priority 0; policy accept;
    tcp dport { 1, 2 } counter packets 7 bytes 8 accept
    ip saddr @plain counter name seen
    meta priority 1:1 jump side
    ip saddr @ranges drop
  }
  chain side { counter packets 1 bytes 2; }
}`;
const REPLACEMENT = {
  ...OWN,
  sets: {
    plain: { type: "ipv6", elements: ["::1"] },
    ranges: { type: "ipv4", interval: true, elements: ["10.0.0.0/8"] },
  },
  chains: {
    input: { hook: "input", policy: "drop", rules: [{ from: { set: "ranges" }, action: "drop" }, { iif: "lo" }] },
  },
};
const WORKS = {
  "a new table": ({ apply }) => apply({ family: "ip", name: "new", chains: { c: { rules: [{ counter: true }] } } }),
  "a changed table": ({ apply }) => apply(REPLACEMENT),
  "a deleted table": ({ tables }) => tables.delete(OWN),
  "an added rule": ({ rules }) => rules.add(CHAIN, { from: { set: "ranges" }, action: "drop" }, { position: 0 }),
  "a deleted rule": async ({ rules }) => rules.delete(CHAIN, (await rules.list(CHAIN).toArray())[2]),
  "added elements": ({ elements }) => elements.add(inSet("ranges"), ["10.0.0.128-10.0.2.7"].values()),
  "deleted elements": ({ elements }) => elements.delete(inSet("ranges"), ["10.0.0.7"]),
  "replaced elements": ({ elements }) => elements.replace(inSet("plain"), ["10.0.0.2"]),
};

/** A set that comes back is listed after those that stayed. */
const judged = () => listRuleset().split(/\n(?=\t\w|\})/).map((block) => block.trim()).sort();

async function assertUndone(state, name, meanwhile = "") {
  nft(SET_UP);
  const before = judged();
  if (meanwhile) nft(meanwhile);
  const expected = judged();
  nft(SET_UP);
  const confirm = () => (assert.notDeepEqual(judged(), before, name), meanwhile && nft(meanwhile), false);
  const error = await failure(state.transaction((tx) => WORKS[name](tx.firewall), { confirm }), NlwasmError);
  assert.deepEqual([error.code, judged()], ["UNCONFIRMED", expected], `${name}: ${error.message}`);
}

test("each change is undone, with the counters that it took away", async () => {
  await using state = await openState();
  for (const name in WORKS) await assertUndone(state, name);
});

test("an undo leaves what another program has done to the table meanwhile", async () => {
  await using state = await openState();
  const meanwhile = "insert rule inet own input udp dport 9 drop\nadd element inet own ranges { 172.16.0.0/12 }";
  for (const name in WORKS) if (name !== "a deleted table") await assertUndone(state, name, meanwhile);
});

test("a change is undone over a relay, and by a watchdog when the program is killed", async () => {
  await using transport = remote([...scriptCommand(`${ROOT}runtime/cli/nlwasm.js`), "relay"]);
  await using state = await openState({ sources: [{ name: "far", transport }] });
  await assertUndone(state, "a changed table");
  const before = judged();
  const [command, ...args] = scriptCommand(`${ROOT}test/fixtures/killed-in-firewall.ts`);
  assert.equal(spawnSync(command, args, { stdio: "ignore" }).signal, "SIGKILL");
  await until(() => listRuleset().includes("chain side"), "the table to come back");
  assert.deepEqual(judged(), before);
});

test("a snapshot neither holds nor restores the firewall", async () => {
  await using state = await openState();
  nft("flush ruleset");
  const snapshot = await state.snapshot();
  nft(SET_UP);
  const before = judged();
  await state.restore(snapshot);
  assert.deepEqual(judged(), before);
});

test("a guard's manager is asked about each table, and a denial undoes the rest", async () => {
  await using state = await openState();
  nft(SET_UP);
  const before = judged();
  const view = state.guard({
    check: ({ kind, fields }) => !kind.startsWith("firewall") || !fields || (fields.table ?? fields.name) === "mine",
  });
  const denied = [
    ({ apply }) => apply([{ family: "ip", name: "mine" }, REPLACEMENT]),
    ({ plan }) => plan(REPLACEMENT),
    ({ tables }) => tables.get(OWN),
    ({ rules }) => rules.list(CHAIN).toArray(),
    ...Object.values(WORKS).slice(1),
  ];
  for (const work of denied) {
    await failure(
      view.transaction(async ({ firewall }) => {
        await firewall.apply({ family: "ip", name: "mine", sets: { s: { type: "port", elements: [1].values() } } });
        assert.deepEqual((await firewall.tables.list().toArray()).map(({ sets }) => sets.s.elements), [[1]]);
        await work(firewall);
      }),
      PermissionError,
    );
    assert.deepEqual(judged(), before, String(work));
  }
});

test.run();
