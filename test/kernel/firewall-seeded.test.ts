// Random typed rules read back as they were written. SEEDS and FIRST_SEED choose other seeds.
// Slow: a whole run gives it one runtime.

import { openFirewall } from "nlwasm/firewall";
import process from "node:process";
import { SEQUENCE } from "../../runtime/families/firewall/rule/compile.ts";
import { FIELDS_BY_KEY } from "../../runtime/families/firewall/rule/fields.ts";
import { CONDITIONS } from "../../runtime/families/firewall/rule/statements.ts";
import { assert, test } from "../support/harness.ts";
import { listRuleset, nft } from "../support/nft.ts";
import { randomFrom } from "../support/seeded/random.ts";
import { randomTable } from "../support/seeded/firewall.ts";

const FIRST_SEED = Number(process.env.FIRST_SEED ?? 1);
const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 36) }, (_, at) => FIRST_SEED + at);
const RULES = 30;
const fw = await openFirewall();
const stepsOf = (rule) => rule.steps ?? [rule];

test.after(() => fw.close());

/** A listing leaves out the version of IP, or ICMP, where another field of the step implies it. */
function withoutImplied(written, listed) {
  const [first, ...rest] = stepsOf(written);
  const text = JSON.stringify({ ...first, counter: undefined });
  const isImplied = ([key, value]) =>
    !(key in stepsOf(listed)[0]) && (
      ((key === "family" || key === "etherType") && /^ipv/.test(value) &&
        /"(from|to|ctOriginal(From|To)|ttl|hopLimit|ipv[46]\w+|icmp\w+)"/.test(text)) ||
      (key === "ipProtocol" && /^icmp/.test(value) && /"icmp(v6)?(Type|Code)"/.test(text))
    );
  const step = Object.fromEntries(Object.entries(first).filter((entry) => !isImplied(entry)));
  return written.steps ? { ...written, steps: [step, ...rest] } : step;
}

test("a typed rule reads back as it was written, and a second apply has no steps", async () => {
  const used = new Set();
  for (const seed of SEEDS) {
    nft("flush ruleset");
    const table = randomTable(seed, RULES);
    const { rules } = table.chains.c;
    await fw.apply(table);
    const listed = await fw.tables.get(table);
    listed.chains.c.rules.forEach((rule, at) =>
      assert.deepEqual([seed, rule], [seed, withoutImplied(rules[at], rule)])
    );
    assert.deepEqual([seed, listed.sets, listed.chains.c.rules.length], [seed, table.sets, RULES]);
    assert.deepEqual([seed, await fw.apply(table), await fw.apply(listed)], [seed, [], []]);
    // One rule that nft cannot list would hide every table from it.
    assert.ok(listRuleset().includes("chain last"));
    for (const step of rules.flatMap(stepsOf)) for (const key in step) used.add(key);
  }
  // Only the guest's kernel has flowtables.
  const all = [...FIELDS_BY_KEY.keys(), ...Object.keys(CONDITIONS), ...SEQUENCE.keys()];
  assert.deepEqual(all.filter((key) => !used.has(key)), ["offload"]);
});

/** Keeps about half of what `earlier` has, and changes whatever the kernel cannot change in place. */
function successor(seed, earlier?) {
  const { chance, pick, shuffle } = randomFrom(seed, "successor");
  const { sets, chains, ...table } = earlier ?? randomTable(seed, 12);
  const fewer = (all) => shuffle(all).filter(() => chance(0.7));
  const base = () => ({
    hook: table.family === "netdev" ? "ingress" : pick(["input", "output"]),
    ...table.family === "netdev" && { links: ["lo"] },
    priority: pick([0, 0, 5]),
    policy: pick(["accept", "drop"]),
    rules: [{ action: { jump: "last" } }],
  });
  const changed = ({ size: _, constant, elements, ...set }) => ({
    ...set,
    ...(set.dynamic || chance(0.3)) && { size: pick([98, 99]) },
    constant: !set.dynamic && (constant ? chance(0.8) : chance(0.3)),
    elements: elements.filter(() => chance(0.7)),
  });
  return {
    ...table,
    dormant: chance(0.4),
    comment: pick([undefined, undefined, undefined, "other"]),
    limits: { shared: { rate: pick([1, 2]) } },
    sets: Object.fromEntries(Object.entries(sets).map(([name, set]) => [name, changed(set)])),
    chains: {
      c: { rules: fewer([...chains.c.rules, ...chains.c.rules.slice(0, 3)]) },
      last: { comment: pick([undefined, undefined, "other"]) },
      ...Object.fromEntries(fewer(["one", "two"]).map((name) => [name, base()])),
    },
  };
}

test("a table that is applied over another ends as it would have on its own", async () => {
  nft("flush ruleset");
  const contents = async (table) => ({ ...await fw.tables.get(table), order: undefined });
  for (const seed of SEEDS.slice(0, SEEDS.length / 2)) {
    const first = successor(seed);
    const tables = [first, successor(seed + 1000, first), successor(seed + 2000, first)];
    const results = [];
    for (const table of tables) {
      await fw.apply(table).catch((error) => assert.fail(`seed ${seed}: ${error.message}`));
      assert.deepEqual([seed, await fw.plan(table)], [seed, []]);
      results.push(await contents(table));
    }
    await fw.tables.delete(first);
    const fresh = tables.map((table, at) => ({ ...table, name: `fresh${at}` }));
    await fw.apply(fresh);
    for (const [at, table] of fresh.entries()) {
      assert.deepEqual([seed, { ...results[at], name: table.name }], [seed, await contents(table)]);
    }
    nft("flush ruleset");
  }
});

test.run();
