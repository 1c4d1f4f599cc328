// Reads a file that a command is given, or standard input.

import { Buffer } from "node:buffer";
import { createReadStream } from "node:fs";
import process from "node:process";
import { messageOf } from "../base/errors.ts";
import { quote } from "../base/wording.ts";

export const STDIN = "/dev/stdin";

/** In chunks, so that an endless input is refused as soon as it is too large. */
export async function readInput(file: string, mostMib: number): Promise<Uint8Array> {
  try {
    const chunks: Uint8Array[] = [];
    let size = 0;
    // Standard input cannot be opened by its path when it is a socket, as the runtimes give their children.
    for await (const chunk of file === STDIN ? process.stdin : createReadStream(file)) {
      if ((size += chunk.length) > mostMib * 2 ** 20) throw new Error(`it may have at most ${mostMib} MiB`);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw new Error(`cannot read ${quote(file)}: ${messageOf(error)}`, { cause: error });
  }
}
