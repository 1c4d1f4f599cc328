// Standard output, written synchronously: a slow reader then holds the command back, and nothing piles up.

import { writeSync } from "node:fs";
import process from "node:process";

const STDOUT = 1;
const RETRY_MS = 2;

export function print(output: string | Uint8Array): void {
  const bytes = typeof output === "string" ? new TextEncoder().encode(output) : output;
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(STDOUT, bytes, written);
    } catch (error) {
      const { code, name } = error as { code?: string; name?: string };
      if (code === "EPIPE" || name === "BrokenPipe") process.exit(process.exitCode ?? 0);
      if (code !== "EAGAIN" && name !== "WouldBlock") throw error;
      // Whoever made the pipe made it non-blocking.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    }
  }
}
