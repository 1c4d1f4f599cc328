// The kernel's TC_ACT values, and what else all actions share.

import { bytes, oneOf, string } from "../../../base/input.ts";
import { converted, type Field } from "../../../model/field.ts";
import type { Verdict } from "./types.ts";

export const VERDICTS: Readonly<Record<Verdict, number>> = {
  continue: -1,
  pass: 0,
  reclassify: 1,
  drop: 2,
  pipe: 3,
  stolen: 4,
  trap: 8,
};
export const VERDICT_NAMES = Object.keys(VERDICTS) as Verdict[];

export function verdictName(value: number | undefined): Verdict | undefined {
  return VERDICT_NAMES.find((name) => VERDICTS[name] === value);
}

export function verdictField(attribute: string): Field {
  return converted(attribute, oneOf(VERDICT_NAMES), (name) => VERDICTS[name], verdictName);
}

/** The rows that every action has. They are read and written beside its options. */
export function sharedActionFields(): Record<"kind" | "cookie" | "stats", Field> {
  return { kind: { parse: string }, cookie: { parse: bytes }, stats: {} };
}
