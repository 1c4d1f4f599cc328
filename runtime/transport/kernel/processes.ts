// What /proc says of this machine's processes. It is read through libc, for which Deno asks no further permission.

import { theAdapter } from "../../../adapters/index.ts";
import { decodeText } from "../../codec/text.ts";
import { openPath } from "./namespaces/files.ts";

const STAT_BYTES = 256;

/** Begins as in "42 (name) R". */
function statOf(process: number | "self"): string {
  const { libc } = theAdapter();
  const fd = openPath("reading the state of a process", `/proc/${process}/stat`);
  const bytes = new Uint8Array(new ArrayBuffer(STAT_BYTES));
  const length = libc.read(fd, bytes, bytes.length);
  libc.close(fd);
  return decodeText(bytes.subarray(0, Math.max(length, 0)));
}

/** As /proc has it, which may be mounted for another pid namespace than this process's. */
export function ownProcessId(): number {
  return parseInt(statOf("self"));
}

/** False for a process that is stopped or gone. */
export function isRunning(processId: number): boolean {
  try {
    return /\) [RSD] [^)]*$/.test(statOf(processId));
  } catch {
    return false;
  }
}
