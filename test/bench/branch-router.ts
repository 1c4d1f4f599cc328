// Times `apply` beside a shell script that builds the same router.

import { openState } from "nlwasm/state";
import { sectionListings, shellIn } from "../support/branch-router.ts";
import { assert, until } from "../support/harness.ts";
import { ip, ipBatch } from "../support/kernel.ts";
import { compare, scaled, timed } from "./measure.ts";

const CARDS = ["wan", "lte", "lan1", "lan2"];
const GOAL = 0.5;
const HOT_AFTER = 100;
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

/** Opens the whole mirror, applies, and closes. */
export const withMirror = (wanted) => async (netns: string) => {
  await using state = await openState({ sources: [{ name: "router", netns }] });
  await state.apply(wanted);
};

/** First checks that both leave the same listings, of all sections or of those named. */
export async function compareWithScript(work: string, configure, command: string, { sections, ...rounds }) {
  const byScript = (netns: string) => shellIn(netns, command);
  assert.deepEqual(await listingsAfter(configure, sections), await listingsAfter(byScript, sections));
  await compare(work, onBareRouter(configure), onBareRouter(byScript), { goal: GOAL, ...rounds });
}

/** Times `apply` alone, with no mirror, once the runtime has had time to compile it. */
export async function compareWhenHot(work: string, wanted, command: string) {
  async function applyAlone() {
    await using state = await openState({ sources: [{ name: "router", netns: bareRouter(), kinds: [] }] });
    return await timed(async () => (await state.apply(wanted), 1))();
  }
  for (let round = 0; round < scaled(HOT_AFTER); round++) await applyAlone();
  await compare(work, applyAlone, onBareRouter((netns) => shellIn(netns, command)), { goal: GOAL, warmUps: 0 });
}
