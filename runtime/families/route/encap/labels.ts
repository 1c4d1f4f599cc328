// Stacks of MPLS labels, which tunnel headers and MPLS routes both have.

import { integer, Invalid, listOf, type Parse } from "../../../base/input.ts";
import { viewOf } from "../../../codec/view.ts";
import { converted, type Field } from "../../../model/field.ts";

export const HIGHEST_LABEL = 0xfffff;
const IMPLICIT_NULL = 3;
const MOST_LABELS = 30;
const LABEL_SHIFT = 12;
const BOTTOM_OF_STACK = 0x100;

const label: Parse<number> = (value) => {
  if (value === IMPLICIT_NULL) throw new Invalid("cannot be 3, the implicit null: leave the label out");
  return integer(0, HIGHEST_LABEL)(value);
};

const labels: Parse<number[]> = (value) => {
  const stack = listOf(label)(value);
  if (stack.length < 1 || stack.length > MOST_LABELS) throw new Invalid(`must have from 1 to ${MOST_LABELS} labels`);
  return stack;
};

export function packLabels(stack: readonly number[]): Uint8Array {
  const bytes = new Uint8Array(4 * stack.length);
  stack.forEach((label, at) =>
    viewOf(bytes).setUint32(4 * at, label << LABEL_SHIFT | (at === stack.length - 1 ? BOTTOM_OF_STACK : 0))
  );
  return bytes;
}

export function unpackLabels(bytes: Uint8Array): number[] {
  return Array.from({ length: bytes.length >> 2 }, (_, at) => viewOf(bytes).getUint32(4 * at) >>> LABEL_SHIFT);
}

export function labelsField(attribute: string): Field {
  return converted(attribute, labels, packLabels, unpackLabels);
}
