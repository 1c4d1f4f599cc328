// The rulesets and rules of nft's own tests: loaded with nft, listed, flushed, applied, and listed with nft again.
//
// DETAILS=1 prints each that is refused or differs, and DETAILS=2 also each rule that is not typed.
// Slow: a whole run gives it one runtime.

import { NlwasmError } from "nlwasm";
import { openFirewall } from "nlwasm/firewall";
import { readdirSync, readFileSync } from "node:fs";
import process from "node:process";
import { assert, test, testWith } from "../support/harness.ts";
import { nft, tryNft } from "../support/nft.ts";
import { addCorpusLinks, CORPUS, judged, loadRules } from "../support/nft-corpus.ts";

const DETAILS = Number(process.env.DETAILS ?? 0);
const fw = await openFirewall();

test.before(addCorpusLinks);
test.after(() => fw.close());

const rulesOf = (tables) => tables.flatMap(({ chains }) => Object.values(chains).flatMap(({ rules }) => rules));
const throughJson = (value) =>
  JSON.parse(JSON.stringify(value, (_, each) => typeof each === "bigint" ? `${each}` : each));

/** Gives the refusal, or else the lines that differ. */
async function roundTrip() {
  const before = judged();
  const tables = await fw.tables.list().toArray();
  const rules = rulesOf(tables);
  assert.deepEqual(await fw.plan(tables), [], before.join("\n"));
  nft("flush ruleset");
  try {
    await fw.apply(throughJson(tables));
  } catch (error) {
    if (!(error instanceof NlwasmError)) throw error;
    return { rules, before, refusal: error.message };
  }
  const after = judged();
  const differences = before.length === after.length
    ? before.flatMap((line, at) => line === after[at] ? [] : `${line.trim()}\n  came back as ${after[at].trim()}`)
    : [`${before.join("\n")}came back as\n${after.join("\n")}`];
  return { rules, before, differences };
}

class Tally {
  loaded = 0;
  refusals = [];
  differences = [];
  rules = [];

  add(name, count, { rules, refusal, differences = [] }) {
    this.loaded += count;
    this.rules.push(...rules);
    if (refusal) this.refusals.push(`${name}: ${refusal}`);
    this.differences.push(...differences.map((difference) => `${name}: ${difference}`));
  }

  judge(what) {
    const typed = this.rules.filter(({ expressions }) => !expressions).length;
    console.log(
      `${what}: ${this.loaded} load, ${this.refusals.length} refused; ${typed} of ${this.rules.length} rules typed`,
    );
    if (DETAILS > 0) console.log([...this.refusals, ...this.differences].join("\n"));
    assert.equal(this.differences.length, 0, this.differences.slice(0, 5).join("\n"));
    assert.ok(this.loaded > 100 && this.refusals.length <= this.loaded * 0.05, this.refusals.join("\n"));
  }
}

testWith([CORPUS], "nft's rulesets come back the same, or are refused", async () => {
  const tally = new Tally();
  for (const file of readdirSync(`${CORPUS}/rulesets`)) {
    if (tryNft(`flush ruleset\n${readFileSync(`${CORPUS}/rulesets/${file}`, "utf8")}`) === undefined) {
      tally.add(file, 1, await roundTrip());
    }
  }
  tally.judge("rulesets");
});

testWith([CORPUS], "nft's rules come back the same, or are refused", async () => {
  const tally = new Tally();
  async function addGroup(file, setup, all) {
    const rules = loadRules(setup, all);
    if (rules?.length === 0) return;
    const result = rules && await roundTrip();
    // One rule's refusal must not hide what becomes of the others.
    if ((!result || result.refusal) && (rules ?? all).length > 1) {
      const [left, half] = [rules ?? all, (rules ?? all).length >> 1];
      for (const part of [left.slice(0, half), left.slice(half)]) await addGroup(file, setup, part);
      return;
    }
    tally.add(rules.length === 1 ? rules[0] : file, rules.length, result);
    if (DETAILS > 1 && result.rules.length === rules.length) {
      result.rules.forEach(({ expressions }, at) => expressions && console.log("untyped:", rules[at]));
    }
  }
  for (const { file, setup, rules } of JSON.parse(readFileSync(`${CORPUS}/rules.json`, "utf8"))) {
    if (tryNft(setup.join("\n") + "\n") === undefined) await addGroup(file, setup, rules);
  }
  tally.judge("rules");
});

test.run();
