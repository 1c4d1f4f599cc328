// `--output`, for commands that make one file from another.

import { stat, writeFile } from "node:fs/promises";
import { type Flags, UsageError } from "../command.ts";
import { print } from "./stdout.ts";

export const OUTPUT_FLAG = {
  output: { value: "PATH", short: "o", help: "Write to this file instead of standard output" },
} as const satisfies Flags;

export async function writeOutput(
  path: string | undefined,
  contents: string | Uint8Array,
  source: string,
): Promise<void> {
  if (path === undefined || path === "-") return print(contents);
  const [from, to] = await Promise.all([source, path].map((file) => stat(file).catch(() => undefined)));
  if (from && to && from.ino === to.ino && from.dev === to.dev) {
    throw new UsageError("--output would overwrite the input");
  }
  await writeFile(path, contents);
}
