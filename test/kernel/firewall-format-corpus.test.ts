// nft's own tests: loaded with nft, listed, formatted, flushed, and loaded with nft again from that text.
//
// Each runtime takes half, as every load waits for the kernel. WHOLE=1 takes all, and DETAILS=1 prints the refusals.

import { formatTable, openFirewall } from "nlwasm/firewall";
import { readdirSync, readFileSync } from "node:fs";
import process from "node:process";
import { assert, IS_DENO, test, testWith } from "../support/harness.ts";
import { listRuleset, nft, tryNft } from "../support/nft.ts";
import { addCorpusLinks, CORPUS, judged, loadRules } from "../support/nft-corpus.ts";

const fw = await openFirewall();

test.before(addCorpusLinks);
test.after(() => fw.close());

const shareOf = (all) => all.filter((_, at) => process.env.WHOLE || at % 2 === Number(IS_DENO));

function refusalOf(table): string | undefined {
  try {
    formatTable(table);
  } catch (error) {
    if (error.code !== "UNPRINTABLE") throw error;
    return error.message;
  }
}

/** nft's listing hides some checks, so the kernel's expressions are compared too. */
async function reload(name: string, tables): Promise<void> {
  nft(`flush ruleset\n${tables.map(formatTable).join("")}`);
  assert.deepEqual((await fw.plan(tables)).map(({ action, object }) => [name, action, object]), []);
}

/** nft spells the elements of a set over a raw field as numbers. Gives how many lines differ in just that. */
function compare(name: string, before: string[], after: string[]): number {
  const withoutElements = (lines) => lines.map((line) => line.replace(/(?<=\S) \{ .*\}/, " { }"));
  assert.deepEqual([name, withoutElements(after)], [name, withoutElements(before)]);
  return after.filter((line, at) => line !== before[at]).length;
}

function judge(what: string, same: number, respelled: number, refusals: string[], least: number): void {
  console.log(
    `${what}: ${same + refusals.length} load, ${same} the same (${respelled} respelled), ${refusals.length} refused`,
  );
  if (process.env.DETAILS) console.log(refusals.join("\n"));
  assert.ok(same > 50 && same >= (same + refusals.length) * least, refusals.join("\n"));
}

testWith([CORPUS], "nft's rulesets load the same from their text, or are refused", async () => {
  // A set that was declared with `typeof` comes back with `type`. The plan compares the types.
  const listing = () => judged().map((line) => line.replace(/^\t\ttype(of)? (?!.* hook ).*/, "type"));
  const refusals = [];
  let [same, respelled] = [0, 0];
  for (const file of shareOf(readdirSync(`${CORPUS}/rulesets`).sort())) {
    if (tryNft(`flush ruleset\n${readFileSync(`${CORPUS}/rulesets/${file}`, "utf8")}`) !== undefined) continue;
    const tables = await fw.tables.list().toArray();
    const refusal = tables.map(refusalOf).find(Boolean);
    if (refusal) {
      refusals.push(`${file}: ${refusal}`);
      continue;
    }
    const before = listing();
    await reload(file, tables);
    respelled += Math.sign(compare(file, before, listing()));
    same++;
  }
  judge("rulesets", same, respelled, refusals, 0.75);
});

/** The table without the sets and objects that have no words, and with only the rules that `keeps` passes. */
function pruned({ family, name, sets = {}, objects: _, order: __, ...table }, keeps) {
  const printable = Object.entries(sets).filter(([key, set]) => !refusalOf({ family, name, sets: { [key]: set } }));
  const chains = Object.entries(table.chains).map((
    [key, chain],
  ) => [key, { ...chain, rules: chain.rules.filter(keeps) }]);
  return { family, name, ...table, sets: Object.fromEntries(printable), chains: Object.fromEntries(chains) };
}

testWith([CORPUS], "nft's rules load the same from their text, or are refused", async () => {
  const listing = () => listRuleset("--handle").match(/(?<=^\t\t).*(?= # handle \d+$)/gm) ?? [];
  const refusals = [];
  let [same, respelled] = [0, 0];
  for (const { file, setup, rules: sources } of shareOf(JSON.parse(readFileSync(`${CORPUS}/rules.json`, "utf8")))) {
    if (!loadRules(setup, sources)?.length) continue;
    const [[table], before] = [await fw.tables.list().toArray(), listing()];
    const rules = Object.values(table.chains).flatMap(({ rules }) => rules);
    assert.equal(before.length, rules.length, file);
    const printable = rules.filter((rule, at) => {
      let refusal;
      try {
        refusal = refusalOf(pruned(table, (other) => other === rule));
      } catch (error) {
        assert.match(refusal = error.message, /which the table does not have|which is no set of the table/);
      }
      if (refusal) refusals.push(`${before[at]}: ${refusal}`);
      return !refusal;
    });
    await reload(file, [pruned(table, (rule) => printable.includes(rule))]);
    respelled += compare(file, before.filter((_, at) => printable.includes(rules[at])), listing());
    same += printable.length;
  }
  judge("rules", same, respelled, refusals, 0.8);
});

test.run();
