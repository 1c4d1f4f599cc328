// The kernel's TC_ACT values.

import { oneOf, type Parse } from "../../../base/input.ts";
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

export const verdict: Parse<number> = (value) => VERDICTS[oneOf(VERDICT_NAMES)(value)];

export function verdictName(value: number | undefined): Verdict | undefined {
  return VERDICT_NAMES.find((name) => VERDICTS[name] === value);
}
