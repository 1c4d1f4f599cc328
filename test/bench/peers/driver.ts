// driver.ts FOLDER  Follows the plan in the folder of the prepared contenders. They take turns within each round.

import { readFileSync } from "node:fs";
import process from "node:process";
import { report } from "../table.js";
import { resetRoutes } from "./network.ts";
import { type Entry, rowsOf } from "./rows.ts";
import { type Workload, workloadsOf } from "./workloads.ts";

process.chdir(process.argv[2]);
const plan = JSON.parse(readFileSync("plan.json", "utf8"));

async function addSample(workload: Workload, entry: Entry) {
  try {
    entry.samples.push(await workload.sample(entry.contender));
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
  await resetRoutes();
  await workload.setUp?.();
  for (let round = 0; round < rounds; round++) {
    // Each round has another order, so that nobody always clears up after the same one.
    for (const entry of round % 2 === 0 ? entries : entries.toReversed()) {
      if (!entry.excuse && round < roundsOf(entry.contender)) await addSample(workload, entry);
    }
  }
  await workload.tearDown?.();
  return entries;
}

const results = {};
for (const [name, workload] of Object.entries(workloadsOf(plan.routes))) {
  if (!plan.workloads.includes(name)) continue;
  console.error(`${workload.title}...`);
  results[name] = await measure(workload);
  rowsOf(name, workload, results).forEach(report);
}
