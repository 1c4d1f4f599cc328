// What the option tables of fq, fq_codel, cake and netem share.

import { converted, type Field, type Values } from "../../../model/legacy-map.ts";
import { Invalid, type Parse } from "../../../base/input.ts";
import type { WriteContext } from "../kind-definition.ts";
import { byteRate, size, time } from "../../../model/units.ts";

export const S32_MAX = 0x7fffffff;

/** Every option may be left out, and those in `WithUnit` may be text such as `20ms`. */
export type Given<Listed, WithUnit extends keyof Listed> = {
  [Key in keyof Listed]?: Key extends WithUnit ? Listed[Key] | string : Listed[Key];
};

/** The kernel would clamp or wrap what is outside. */
export function bounded(parse: Parse<number>, least: number, most: number, unit: string): Parse<number> {
  return (value) => {
    const amount = parse(value);
    if (amount < least || amount > most) throw new Invalid(`must be from ${least} to ${most} ${unit}`);
    return amount;
  };
}

export function sizeFrom(least: number, most: number): Parse<number> {
  return bounded(size, least, most, "bytes");
}

export function wholeMicroseconds(least: number, most: number): Parse<number> {
  return bounded((value) => Math.round(time(value)), least, most, "microseconds");
}

/** A rate in bit/s that the kernel keeps in bytes a second. `none` is not listed. */
export function rateField(attribute: string, least: number, most: number, none?: number): Field {
  const parse = bounded((value) => byteRate(value) * 8, least, most, "bit/s");
  return converted(attribute, parse, (bits) => bits / 8, (raw) => Number(raw) === none ? undefined : Number(raw) * 8);
}

/** The kernel works these defaults out from the link, once, and cannot be asked to do so again. */
export function refuseClearing(keys: readonly string[], values: Values, { isChange, given }: WriteContext): void {
  const cleared = isChange && keys.find((key) => given.has(key) && values[key] === undefined);
  if (cleared) {
    throw new Invalid("cannot be cleared, as its default depends on the link's MTU; give a size", `.${cleared}`);
  }
}
