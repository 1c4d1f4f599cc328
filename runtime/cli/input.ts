// Reads a file that a command is given, or standard input.

import { readFileSync } from "node:fs";
import process from "node:process";
import { buffer } from "node:stream/consumers";
import { messageOf } from "../errors.ts";
import { quote } from "../wording.ts";

export const STDIN = "/dev/stdin";

export async function readInput(file: string): Promise<Uint8Array> {
  try {
    // Standard input cannot be opened by its path when it is a socket, as the runtimes give their children.
    return file === STDIN ? await buffer(process.stdin) : readFileSync(file);
  } catch (error) {
    throw new Error(`cannot read ${quote(file)}: ${messageOf(error)}`, { cause: error });
  }
}
