// The work that the benchmark of changes times, and measures the memory of.

import { assert } from "../support/harness.ts";
import { hostAddress } from "../support/kernel.ts";
import { watchStalls } from "./stall.mjs";

/** Beside a million routes, they are not mirrored, so that the memory is the engine's alone. */
export const SOURCES = [{ name: "here", kinds: ["links"] }];

export function ownRoutes(count: number) {
  return Array.from({ length: count }, (_, index) => ({ to: hostAddress(index), via: "192.0.2.2" }));
}

/** Applies the routes and does not confirm them. */
export async function applyAndUndo(state, routes) {
  const start = performance.now();
  let [steps, applied, applyStallMs] = [0, 0, 0];
  let endWatch = watchStalls();
  const options = {
    onApplied: (taken) => void (steps = taken.length),
    confirm() {
      applied = performance.now();
      applyStallMs = endWatch();
      endWatch = watchStalls();
      return false;
    },
  };
  await assert.rejects(state.apply({ routes }, options), { code: "UNCONFIRMED" });
  return {
    steps,
    applyMs: applied - start,
    undoMs: performance.now() - applied,
    applyStallMs,
    undoStallMs: endWatch(),
  };
}
