// A part of a rule that is not the test of one field.

import type { Cursor } from "./cursor.ts";
import type { Program } from "./program.ts";

export interface Statement {
  /** Throws `Invalid`. */
  compile(program: Program, value: unknown): void;
  /** Gives undefined if the next expressions are not this. The cursor is then put back. */
  decode(cursor: Cursor): unknown;
}
