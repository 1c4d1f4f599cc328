// The processor time of `nlwasm top` on a terminal, at its default interval, once it has started.

import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { run, sleep } from "../support/harness.ts";
import { ipBatch } from "../support/kernel.ts";
import { openTerminal } from "../support/terminal.ts";
import { figure, scaled } from "./measure.ts";

const PAIRS = scaled(500);
const [START_MS, ROUND_MS, ROUNDS] = [5000, 10_000, 3];
const TICK_MS = 1000 / Number(run("getconf", ["CLK_TCK"]));
/** Frames on every link, so that each has a rate and the whole screen changes at each sample. */
const TRAFFIC = `import random, socket, time
s = socket.socket(socket.AF_PACKET, socket.SOCK_RAW)
while True:
  for pair in range(${PAIRS}): s.sendto(bytes(random.randrange(60, 1400)), (f"a{pair}", 0))
  time.sleep(0.5)`;

/** Of all threads, in user and in kernel mode. */
function cpuMs(pid: number): number {
  const [user, system] = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ")[1].split(" ").slice(11).map(Number);
  return (user + system) * TICK_MS;
}

function spawnTraffic() {
  const child = spawn("python3", ["-c", TRAFFIC], { stdio: ["ignore", "ignore", "inherit"] });
  return { [Symbol.dispose]: () => child.kill() };
}

run("sysctl", ["-qw", "net.ipv6.conf.default.disable_ipv6=1"]);
ipBatch(Array.from({ length: PAIRS }, (_, at) => `link add a${at} up type veth peer name b${at}\nlink set b${at} up`));
using _ = spawnTraffic();
using terminal = openTerminal({ columns: 120, rows: 50 });
terminal.start("top");
await terminal.shows(/^[ab]\d+ +up .*bit/m);
await sleep(START_MS);
const job = terminal.job();
const shares = [];
for (let round = 0; round < ROUNDS; round++) {
  const [cpuBefore, start] = [cpuMs(job), performance.now()];
  await sleep(ROUND_MS);
  shares.push(100 * (cpuMs(job) - cpuBefore) / (performance.now() - start));
}
await terminal.shows(/^[ab]\d+ +up .*bit/m);
figure(`nlwasm top on ${(2 * PAIRS).toLocaleString("en")} busy links`, shares, "% of a core", { goal: 5 });
