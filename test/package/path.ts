// A PATH as on a machine that has only some of the runtimes.

import { mkdtempSync, symlinkSync } from "node:fs";
import { ROOT, run } from "../support/harness.ts";

export const NODE = run("node", ["--print", "process.execPath"]).trim();

/** A new folder in `parent`, with nothing but these of "bun" and "deno". */
export function folderWithOnly(parent: string, runtimes: string[]): string {
  const path = mkdtempSync(`${parent}/path-`);
  for (const runtime of runtimes) symlinkSync(`${ROOT}node_modules/.bin/${runtime}`, `${path}/${runtime}`);
  return path;
}
