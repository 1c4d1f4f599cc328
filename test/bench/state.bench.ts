import process from "node:process";
import { openState } from "nlwasm/state";
import { sleep } from "../support/harness.ts";
import { addRoutes, addUplink } from "../support/kernel.ts";
import { compare, cProgram, heading } from "./measure.ts";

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
  // The collector and the compiler first finish what earlier work left them.
  await sleep(IDLE_MS);
  const before = process.cpuUsage();
  await sleep(IDLE_MS);
  const { user, system } = process.cpuUsage(before);
  return ((user + system) / 1000).toFixed(1);
}

heading("A mirror of 200,000 routes, beside a dump in C");
const withoutMirror = await idleCpuMs();
await compare("openState", opening, cProgram("dump-floor"), { goal: 8, rounds: 7, warmUps: 1 });
await using _state = await openState({ sources });
console.log(`CPU time in ${IDLE_MS} idle ms: ${await idleCpuMs()} ms with a mirror, ${withoutMirror} ms without`);
