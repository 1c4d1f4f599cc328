// Ratios to a baseline, measured by turns in one run.

import process from "node:process";
import { assert, IS_DENO, ROOT, run, temporaryFolder } from "../support/harness.ts";

export const RUNTIME = IS_DENO ? `Deno ${process.versions.deno}` : `Bun ${process.versions.bun}`;

/** Resolves to the milliseconds that the work took, and to how many things it handled. */
export type Contender = () => Promise<{ ms: number; count: number }> | { ms: number; count: number };

const median = (values: number[]) => values.toSorted((left, right) => left - right)[values.length >> 1];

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
  run("gcc", ["-O2", "-o", `${folder.path}/${name}`, `${ROOT}test/bench/${name}.c`]);
  return () => {
    const [ms, count] = run(`${folder.path}/${name}`, args).split(" ").map(Number);
    return { ms, count };
  };
}

export function heading(title: string) {
  console.log(
    `\n${title}, ${RUNTIME}\n${"".padEnd(24)}${
      ["ms", "baseline", "ratio", "least", "most", "goal"].map((name) => name.padStart(10)).join("")
    }`,
  );
}

/** Prints the medians. Both sides must handle the same number of things. */
export async function compare(
  name: string,
  contender: Contender,
  baseline: Contender,
  { goal = NaN, rounds = 25, warmUps = 3 } = {},
) {
  const [ours, theirs] = [[], []];
  for (let round = -warmUps; round < rounds; round++) {
    const [base, own] = [await baseline(), await contender()];
    assert.equal(own.count, base.count, name);
    if (round < 0) continue;
    ours.push(own.ms);
    theirs.push(base.ms);
  }
  const ratios = ours.map((ms, round) => ms / theirs[round]);
  const cells = [
    median(ours).toFixed(1),
    median(theirs).toFixed(1),
    ...[median(ratios), Math.min(...ratios), Math.max(...ratios), goal]
      .map((ratio) => Number.isNaN(ratio) ? "" : ratio.toFixed(2)),
  ];
  console.log(
    `${name.padEnd(24)}${cells.map((cell) => cell.padStart(10)).join("")}${median(ratios) > goal ? "  missed" : ""}`
      .trimEnd(),
  );
}
