// The byte order of a kernel, and tables for a big-endian one.

import { SpecError } from "../base/errors.ts";
import { oneOf, type Parse } from "../base/input.ts";
import { inbox, theCore } from "./core.ts";
import { Fault } from "./generated/abi.ts";

/** The byte order of a kernel's own integers. */
export type ByteOrder = "little" | "big";

export const byteOrder: Parse<ByteOrder> = oneOf(["little", "big"]);

/** Gives a copy of the tables that is for a big-endian kernel. `name` is the spec's, for errors. */
export function bigEndianTables(name: string, tables: Uint8Array): Uint8Array {
  const core = theCore();
  const address = inbox.fill(tables);
  if (core.makeTablesBigEndian(address, tables.length) !== Fault.None) {
    throw new SpecError(new TextDecoder().decode(core.output()), { file: name, line: 0, column: 0 });
  }
  return core.bytes.slice(address, address + tables.length);
}
