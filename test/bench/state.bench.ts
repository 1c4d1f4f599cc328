import process from "node:process";
import { openState } from "nlwasm/state";
import { sleep } from "../support/harness.ts";
import { addRoutes, addUplink } from "../support/kernel.ts";
import { compare, cProgram, figure } from "./measure.ts";

const IDLE_MS = 5000;
const sources = [{ name: "here" }];
addUplink();
addRoutes(200_000);

async function opening() {
  const start = performance.now();
  await using state = await openState({ sources });
  const ms = performance.now() - start;
  return { ms, count: state.query("SELECT count(*) AS count FROM routes WHERE family = 'ipv4'")[0].count };
}

async function idleCpuMs() {
  const before = process.cpuUsage();
  await sleep(IDLE_MS);
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

await idleCpuMs();
const withoutMirror = await idleCpuMs();
await compare("openState on 200,000 routes, beside C", opening, cProgram("dump-floor"), {
  goal: 8,
  rounds: 7,
  warmUps: 1,
});
await using _state = await openState({ sources });
// The first spans also show the collector, which clears up after the opening.
const spans = [];
while (spans.length < 5) spans.push(await idleCpuMs());
figure(`A mirror, idle for ${IDLE_MS / 1000} s`, spans, "ms of CPU", {
  note: `${withoutMirror.toFixed(1)} with no mirror`,
});
