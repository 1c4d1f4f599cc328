// Ratios to a baseline, measured by turns in one run.

import { basename } from "node:path";
import process from "node:process";
import { assert, IS_DENO, ROOT, run, temporaryFolder } from "../support/harness.ts";
import { withLongestStall } from "./stall.mjs";
import { median, report, spreadOf } from "./table.js";

export { withLongestStall };

const WHO = IS_DENO ? `nlwasm, Deno ${process.versions.deno}` : `nlwasm, Bun ${process.versions.bun}`;

/** NLWASM_BENCH_SCALE, such as 0.01, shrinks the tables for a trial. */
export const scaled = (count: number) => Math.round(count * Number(process.env.NLWASM_BENCH_SCALE ?? 1));

/** The milliseconds that the work took, how many things it handled, and its longest stall of the event loop. */
type Timing = { ms: number; count: number; stallMs?: number };
export type Contender = () => Promise<Timing> | Timing;

/** `work` resolves to how many things it handled. */
export function timed(work: () => Promise<number> | number): Contender {
  return async () => {
    const { result, stallMs } = await withLongestStall(async () => {
      const start = performance.now();
      const count = await work();
      return { ms: performance.now() - start, count };
    });
    return { ...result, stallMs };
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

interface RowOptions {
  goal?: number;
  note?: string;
  /** The longest stall of each round. The row shows the longest of them. */
  stalls?: number[];
}

const longestOf = (stalls?: number[]) => stalls && Math.max(...stalls);

/** Reports a figure that has no baseline. Its `goal` is the most that it should be. */
export function figure(work: string, values: number[], unit: string, { goal, note, stalls }: RowOptions = {}) {
  const value = spreadOf(values);
  const stallMs = longestOf(stalls);
  report({ work, who: WHO, value, unit, stallMs, rounds: values.length, goal, isMissed: value.median > goal, note });
}

/** Reports the milliseconds of nlwasm and of its baseline, which are in pairs. `goal` is for their ratio. */
export function reportPairs(work: string, ours: number[], theirs: number[], { goal, note, stalls }: RowOptions) {
  const ratio = spreadOf(ours.map((ms, round) => ms / theirs[round]));
  const times = { value: spreadOf(ours), baseline: median(theirs), unit: "ms", rounds: ours.length };
  report({ work, who: WHO, ...times, stallMs: longestOf(stalls), ratio, goal, isMissed: ratio.median > goal, note });
}

/**
 * Both sides must handle the same number of things. `timed` gives the stall of the work alone. A contender that gives
 * no `stallMs` is charged with the stalls of its whole call, including any setting up.
 */
export async function compare(
  name: string,
  contender: Contender,
  baseline: Contender,
  { goal = undefined, rounds = 25, warmUps = 3 } = {},
) {
  const [ours, theirs, stalls] = [[], [], []];
  for (let round = -warmUps; round < rounds; round++) {
    const base = await baseline();
    const { result: own, stallMs } = await withLongestStall(contender);
    assert.equal(own.count, base.count, name);
    if (round < 0) continue;
    ours.push(own.ms);
    theirs.push(base.ms);
    stalls.push(own.stallMs ?? stallMs);
  }
  reportPairs(name, ours, theirs, { goal, stalls });
}
