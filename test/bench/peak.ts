// The process's peak memory.

import { readFileSync, writeFileSync } from "node:fs";

const peakMb = () => Number(/VmHWM:\s+(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))[1]) / 1024;

/** Gives a function that says by how many MB the peak has risen since now. */
export function watchPeak(): () => number {
  // Resets the peak, which loading the source may have raised.
  writeFileSync("/proc/self/clear_refs", "5");
  const before = peakMb();
  return () => peakMb() - before;
}
