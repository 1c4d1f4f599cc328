// Listing a full table of flows, beside `conntrack -L`, which is timed as a whole process that writes to /dev/null.

import { spawnSync } from "node:child_process";
import { openConntrack } from "nlwasm/conntrack";
import { addFlows, conntrack } from "../support/conntrack.ts";
import { assert, ROOT, run, scriptCommand } from "../support/harness.ts";
import { compare, figure, scaled, timed } from "./measure.ts";

const FLOWS = scaled(200_000);
const [RUNTIME, ...STREAM] = scriptCommand(`${ROOT}test/bench/stream-memory.ts`);

await using ct = await openConntrack();

/** A tenth of the table shows what the runtime takes for any long listing. */
for (const count of [FLOWS / 10, FLOWS]) {
  conntrack("-F");
  await addFlows(ct, count);
  const [listed, riseMb, stallMs] = run(RUNTIME, [...STREAM, "flows"]).split(" ").map(Number);
  assert.equal(listed, count);
  figure(`Peak memory added by streaming ${count.toLocaleString("en")} flows`, [riseMb], "MB", { stalls: [stallMs] });
}

const ours = timed(async () => {
  let count = 0;
  for await (const flow of ct.flows.list()) count += Number(flow.original.destinationPort === 443);
  return count;
});
const theirs = timed(() => {
  const { stderr } = spawnSync("conntrack", ["-L"], { stdio: ["ignore", "ignore", "pipe"], encoding: "utf8" });
  return Number(/(\d+) flow entries/.exec(stderr)[1]);
});
const work = `List ${FLOWS.toLocaleString("en")} flows, beside conntrack -L`;
await compare(work, ours, theirs, { goal: 0.5, rounds: 5, warmUps: 1 });
// The hash table is the machine's, and the kernel would empty it of these only some time after the namespace has gone.
conntrack("-F");
