// The usual rules of routers and of container hosts, loaded with nft, all list as typed rules.

import { openFirewall } from "nlwasm/firewall";
import { readdirSync, readFileSync } from "node:fs";
import { assert, ROOT, test } from "../support/harness.ts";
import { listRuleset, nft } from "../support/nft.ts";

const FOLDER = `${ROOT}test/fixtures/firewall`;
const fw = await openFirewall();

test.after(() => fw.close());

for (const file of readdirSync(FOLDER)) {
  test(`${file} has only typed rules and sets, and is written back the same`, async () => {
    nft(`flush ruleset\n${readFileSync(`${FOLDER}/${file}`, "utf8")}`);
    const [before, tables] = [listRuleset(), await fw.tables.list().toArray()];
    const untyped = tables.flatMap(({ chains, sets = {} }) => [
      ...Object.entries(sets).filter(([, { raw }]) => raw),
      ...Object.entries(chains).flatMap(([name, { rules }]) =>
        rules.flatMap(({ expressions }, at) => expressions ? [[name, at, expressions]] : [])
      ),
    ]);
    assert.ok(untyped.length === 0, untyped.map((each) => JSON.stringify(each)).join("\n"));
    assert.deepEqual(await fw.plan(tables), []);
    nft("flush ruleset");
    await fw.apply(tables);
    assert.equal(listRuleset(), before);
  });
}

test.run();
