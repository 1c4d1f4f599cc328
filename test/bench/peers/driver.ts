// driver.ts FOLDER  Follows the plan in the folder of the prepared contenders. They take turns within each round.

import { readFileSync } from "node:fs";
import process from "node:process";
import { report } from "../table.js";
import { removeRoutes } from "../uplinks.ts";
import { pinToOneCore } from "./launch.ts";
import { type Entry, rowsOf } from "./rows.ts";
import { type Workload, workloadsOf } from "./workloads.ts";

process.chdir(process.argv[2]);
const plan = JSON.parse(readFileSync("plan.json", "utf8"));
if (plan.isOneCore) pinToOneCore();

async function addSample(workload: Workload, entry: Entry) {
  entry.samples.push(await workload.sample(entry.contender));
}

/** The timer would add to the time and to the CPU, so the stall has a sample of its own. */
async function addStall(workload: Workload, entry: Entry) {
  entry.stallMs = (await workload.sample({ ...entry.contender, watchesStalls: true })).stallMs;
  if (entry.stallMs === undefined) throw new Error("the program reported no stall");
}

async function attempt(step: typeof addSample, workload: Workload, entry: Entry) {
  if (entry.excuse) return;
  try {
    await step(workload, entry);
  } catch (error) {
    console.error(`${workload.title}, ${entry.contender.label}: ${error.message}`);
    Object.assign(entry, { samples: [], excuse: `FAILED: ${error.message.split("\n")[0]}` });
    process.exitCode = 1;
  }
}

async function measure(workload: Workload): Promise<Entry[]> {
  const rounds = plan.rounds ?? workload.rounds;
  const roundsOf = ({ name }) => Math.min(rounds, workload.fewerRounds?.[name] ?? rounds);
  const entries = (workload.entrants?.(plan.contenders) ?? plan.contenders).map((contender) => {
    const reason = contender.absent ?? (roundsOf(contender) === 0 ? "too slow for this size" : undefined);
    return { contender, samples: [], excuse: reason && `not run: ${reason}` };
  });
  await removeRoutes();
  await workload.setUp?.();
  for (let round = 0; round < rounds; round++) {
    // Each round has another order, so that nobody always clears up after the same one.
    for (const entry of round % 2 === 0 ? entries : entries.toReversed()) {
      if (round < roundsOf(entry.contender)) await attempt(addSample, workload, entry);
    }
  }
  for (const entry of entries) if (entry.contender.runtime) await attempt(addStall, workload, entry);
  await workload.tearDown?.();
  return entries;
}

const results = {};
for (const [name, workload] of Object.entries(workloadsOf(plan.routes))) {
  if (!plan.workloads.includes(name)) continue;
  console.error(`${workload.title}...`);
  results[name] = await measure(workload);
  rowsOf(name, workload, results, plan.isOneCore).forEach(report);
}
