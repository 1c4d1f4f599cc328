// What the test runner and the benchmark runner share: their arguments, and how they start each runtime.

import process from "node:process";
import { fileURLToPath } from "node:url";
import { kernelSource } from "./prerequisites.js";

export const root = fileURLToPath(new URL("..", import.meta.url));
export const COMMANDS = {
  bun: [`${root}node_modules/.bin/bun`],
  deno: [`${root}node_modules/.bin/deno`, "run", "--allow-all", "--quiet"],
};
export const env = {
  ...process.env,
  NO_COLOR: "1",
  PATH: `${root}node_modules/.bin:${process.env.PATH}:/usr/sbin:/sbin`,
  NLWASM_KERNEL_SOURCE: kernelSource,
};
/** Under emulation, optimising costs a short program more than it saves. */
export const UNOPTIMISED = { BUN_JSC_useDFGJIT: "0", BUN_JSC_useOMGJIT: "0" };

const args = process.argv.slice(2);
export const filters = args.filter((arg) => !arg.startsWith("--"));
const chosen = Object.keys(COMMANDS).filter((runtime) => args.includes(`--${runtime}`));
export const runtimes = chosen.length > 0 ? chosen : Object.keys(COMMANDS);

/** A command as one line for a shell. */
export const shellLine = (words) => words.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(" ");
