// Options and checks that several of the shaping kinds share.

import { fieldGet } from "../../../descriptor/bits.ts";
import { type Input, Invalid, type Parse } from "../../../base/input.ts";
import { formatHandle, handle, MAJOR, makeHandle, MINOR } from "../ids.ts";
import type { WriteContext } from "../kind-definition.ts";
import { size } from "../../../model/units.ts";

/** For a size that the kernel would silently clamp. */
export function sizeBetween(least: number, most: number): Parse<number> {
  return (value) => {
    const bytes = size(value);
    if (bytes < least || bytes > most) throw new Invalid(`must be from ${least} to ${most} bytes`);
    return bytes;
  };
}

export const roundRobinQuantum: Parse<number> = sizeBetween(256, 2 ** 20);

export function refuseChange({ isChange, given }: WriteContext): void {
  const [key] = given;
  if (isChange && key !== undefined) {
    throw new Invalid("cannot be changed once the qdisc is made; delete it and add it again", `.${key}`);
  }
}

/** Whether `key` counts rather than `rival`, which says the same in another way. In a change, the rival may be the old value. */
export function overrides(input: Input, key: string, rival: string, { given }: WriteContext): boolean {
  if (input.has(key) && input.has(rival) && given.has(rival)) input.refuse(key, `cannot be given with ${rival}`);
  return input.has(key);
}

/** The kernel keeps only the number after the colon, and zero for none. */
export function writeDefaultClass(input: Input, qdisc: number): number {
  const wanted = input.optional("defaultClass", handle) ?? 0;
  const major = fieldGet(MAJOR, wanted);
  if (wanted !== 0 && (fieldGet(MINOR, wanted) === 0 || (major !== 0 && major !== fieldGet(MAJOR, qdisc)))) {
    const example = formatHandle(makeHandle(fieldGet(MAJOR, qdisc), 0x20));
    input.refuse("defaultClass", `must be a class of this qdisc, such as "${example}"`);
  }
  return fieldGet(MINOR, wanted);
}

export function readDefaultClass(number: number, qdisc: number): { defaultClass?: string } {
  const minor = fieldGet(MINOR, number);
  return minor === 0 ? {} : { defaultClass: formatHandle(makeHandle(fieldGet(MAJOR, qdisc), minor)) };
}
