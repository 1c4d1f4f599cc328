// The command line and the output that ../contenders.ts describes, for the two programs in JavaScript.

import process from "node:process";
import { watchStalls } from "../../stall.mjs";

export const task = process.argv[2];
export const END_MARKER_LENGTH = 31;
export const tally = { count: 0, checksum: 0, overruns: 0 };

export function count(fields) {
  tally.count++;
  tally.checksum += fields;
}

function cpuMs() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** `perform` does the task for each index from `first` up to `end`. A watcher must have subscribed. */
export async function measure(perform) {
  const [warmUps, times] = process.argv.slice(3).map(Number);
  const now = task === "watch" ? cpuMs : () => performance.now();
  if (task === "watch") console.log("ready");
  if (warmUps > 0) await perform(0, warmUps);
  tally.count = tally.checksum = 0;
  const endWatch = process.argv[5] === "stalls" && watchStalls();
  const start = now();
  await perform(warmUps, warmUps + times);
  console.log(`${now() - start} ${tally.count} ${tally.checksum} ${tally.overruns}`);
  if (endWatch) console.error(`longest stall ${endWatch()}`);
}
