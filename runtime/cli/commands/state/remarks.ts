// Output for the commands that hold an undo, which a closed pipe must not end.

import { writeSync } from "node:fs";
import { escapeControls } from "../../../base/wording.ts";

/** Throws on a closed pipe, where `print` would end the process before it has rolled back. */
export function writeOrThrow(descriptor: number, text: string): void {
  const bytes = new TextEncoder().encode(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const { code, name } = error as { code?: string; name?: string };
      if (code !== "EAGAIN" && name !== "WouldBlock") throw error;
      throw new Error("the output is not being read", { cause: error });
    }
  }
}

/** A remark that cannot be written must not undo the changes, or end the process before it has undone them. */
export function remark(text: string): void {
  try {
    writeOrThrow(2, `${escapeControls(text)}\n`);
  } catch {
    // Nobody is there to read it.
  }
}

export function warn(message: string): void {
  remark(`nlwasm: warning: ${message}`);
}
