// Times `apply` beside a shell script that builds the same router.

import { openState } from "nlwasm/state";
import { sectionListings, shellIn } from "../support/branch-router.ts";
import { assert, until } from "../support/harness.ts";
import { ip, ipBatch } from "../support/kernel.ts";
import { compare, timed } from "./measure.ts";

const CARDS = ["wan", "lte", "lan1", "lan2"];
let count = 0;

/** A namespace as a router boots. It stays, as the kernel would tear it down during the next timing. */
function bareRouter() {
  const netns = `router${count++}`;
  const cards = CARDS.map((card) => `link add ${netns}-${card} up type veth peer name ${card} netns ${netns}`);
  ipBatch([`netns add ${netns}`, ...cards]);
  return netns;
}

/** Without the marks of ownership, and the numbers and addresses that the kernel chooses. */
async function listingsAfter(configure, sections) {
  const netns = bareRouter();
  await configure(netns);
  await until(() => !/DOWN|NO-CARRIER/.test(ip(`-n ${netns} link show up`)), "the carriers");
  const chosen = /^\d+: |@if\d+| proto 201| group \w+|(\w+\.)?\b\w\w?(:\w\w?){5}\b/g;
  return Object.entries(sectionListings(netns, sections)).map(([section, lines]) => {
    const plain = lines.map((line) => line.replace(chosen, ""));
    return [section, ["links", "addresses"].includes(section) ? plain.sort() : plain];
  });
}

const onBareRouter = (configure) => () => {
  const netns = bareRouter();
  return timed(async () => (await configure(netns), 1))();
};

/** First checks that both leave the same listings, of all sections or of those named. */
export async function compareWithScript(work: string, wanted, command: string, { sections, ...rounds }) {
  async function byLibrary(netns: string) {
    await using state = await openState({ sources: [{ name: "router", netns }] });
    await state.apply(wanted);
  }
  const byScript = (netns: string) => shellIn(netns, command);
  assert.deepEqual(await listingsAfter(byLibrary, sections), await listingsAfter(byScript, sections));
  await compare(work, onBareRouter(byLibrary), onBareRouter(byScript), { goal: 0.5, ...rounds });
}
