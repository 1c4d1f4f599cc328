// The kernel's TC_ACT values.

import { integer, Invalid, objectOf, oneOf, type Parse } from "../../../base/input.ts";
import { fieldGet, fieldMax, fieldPrep, genmask, replaceBits } from "../../../descriptor/bits.ts";
import { converted, type Field } from "../../../model/field.ts";
import type { Control, Verdict } from "./types.ts";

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

const OPCODE = genmask(31, 28);
const OPERAND = genmask(27, 0);
const [JUMP, GOTO_CHAIN] = [1, 2];

export const chainNumber: Parse<number> = integer(0, fieldMax(OPERAND));

export function verdictName(value: number | undefined): Verdict | undefined {
  return VERDICT_NAMES.find((name) => VERDICTS[name] === value);
}

export function verdictField(attribute: string): Field {
  return converted(attribute, oneOf(VERDICT_NAMES), (name) => VERDICTS[name], verdictName);
}

const control: Parse<Control> = (value) => {
  if (typeof value === "number") return readControl(integer(-1)(value));
  if (typeof value !== "object") return oneOf(VERDICT_NAMES)(value);
  const given = objectOf({ goto: chainNumber, jump: integer(0, 0x1ff) })(value);
  if (Object.keys(given).length !== 1) throw new Invalid("must have either goto or jump");
  return given as Control;
};

export function writeControl(value: Control): number {
  if (typeof value !== "object") return typeof value === "string" ? VERDICTS[value] : value;
  const [opcode, operand] = "goto" in value ? [GOTO_CHAIN, value.goto] : [JUMP, value.jump];
  return replaceBits(fieldPrep(OPCODE, opcode), operand, OPERAND);
}

export function readControl(value: number): Control {
  if (value < 0) return verdictName(value) ?? value;
  const [opcode, operand] = [fieldGet(OPCODE, value), fieldGet(OPERAND, value)];
  return opcode === GOTO_CHAIN ? { goto: operand } : opcode === JUMP ? { jump: operand } : verdictName(value) ?? value;
}

/** A verdict that may also lead to another chain or action. */
export function controlField(attribute: string): Field {
  return converted(attribute, control, writeControl, readControl);
}
