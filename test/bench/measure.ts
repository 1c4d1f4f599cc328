// Ratios to a baseline, measured by turns in one run.

import { basename } from "node:path";
import process from "node:process";
import { assert, IS_DENO, ROOT, run, temporaryFolder } from "../support/harness.ts";
import { median, report, spreadOf } from "./table.js";

const WHO = IS_DENO ? `nlwasm, Deno ${process.versions.deno}` : `nlwasm, Bun ${process.versions.bun}`;

/** Resolves to the milliseconds that the work took, and to how many things it handled. */
export type Contender = () => Promise<{ ms: number; count: number }> | { ms: number; count: number };

/** `work` resolves to how many things it handled. */
export function timed(work: () => Promise<number> | number): Contender {
  return async () => {
    const start = performance.now();
    const count = await work();
    return { ms: performance.now() - start, count };
  };
}

/** Compiles a C program of this folder that times itself, and prints the milliseconds and the count. */
export function cProgram(name: string, ...args: string[]): Contender {
  const folder = temporaryFolder();
  process.on("exit", () => folder[Symbol.dispose]());
  const program = `${folder.path}/${basename(name)}`;
  run("gcc", ["-O2", "-o", program, `${ROOT}test/bench/${name}.c`]);
  return () => {
    const [ms, count] = run(program, args).split(" ").map(Number);
    return { ms, count };
  };
}

/** Reports a figure that has no baseline. Its `goal` is the most that it should be. */
export function figure(work: string, values: number[], unit: string, { goal = undefined, note = undefined } = {}) {
  const value = spreadOf(values);
  report({ work, who: WHO, value, unit, rounds: values.length, goal, isMissed: value.median > goal, note });
}

/** Reports the milliseconds of nlwasm and of its baseline, which are in pairs. `goal` is for their ratio. */
export function reportPairs(work: string, ours: number[], theirs: number[], { goal = undefined, note = undefined }) {
  const ratio = spreadOf(ours.map((ms, round) => ms / theirs[round]));
  const times = { value: spreadOf(ours), baseline: median(theirs), unit: "ms", rounds: ours.length };
  report({ work, who: WHO, ...times, ratio, goal, isMissed: ratio.median > goal, note });
}

/** Both sides must handle the same number of things. */
export async function compare(
  name: string,
  contender: Contender,
  baseline: Contender,
  { goal = undefined, rounds = 25, warmUps = 3 } = {},
) {
  const [ours, theirs] = [[], []];
  for (let round = -warmUps; round < rounds; round++) {
    const [base, own] = [await baseline(), await contender()];
    assert.equal(own.count, base.count, name);
    if (round < 0) continue;
    ours.push(own.ms);
    theirs.push(base.ms);
  }
  reportPairs(name, ours, theirs, { goal });
}
