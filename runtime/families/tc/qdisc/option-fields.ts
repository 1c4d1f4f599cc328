// Rows and checks that several kinds of qdisc share.

import { type Parse, refuse, refuseAny } from "../../../base/input.ts";
import { fieldGet } from "../../../descriptor/bits.ts";
import { converted, type Field, valueAt, type Wire } from "../../../model/field.ts";
import { bitRate, bounded, sizeBetween } from "../../../model/units.ts";
import { formatHandle, handle, handleField, MAJOR, makeHandle, MINOR } from "../ids.ts";
import type { WriteContext } from "../kind-definition.ts";

/** Every option may be left out, and those in `WithUnit` may be text such as `20ms`. */
export type Given<Listed, WithUnit extends keyof Listed> = {
  [Key in keyof Listed]?: Key extends WithUnit ? Listed[Key] | string : Listed[Key];
};

export const roundRobinQuantum: Parse<number> = sizeBetween(256, 2 ** 20);

/** The kernel keeps only the number after the colon, and zero for none. */
export function defaultClassField(attribute: string): Field {
  const toWire = (text: string, _: Wire, { handle: qdisc }: Wire) => {
    const [wanted, own] = [handle(text), fieldGet(MAJOR, qdisc as number)];
    if (wanted !== 0 && (fieldGet(MINOR, wanted) === 0 || (fieldGet(MAJOR, wanted) || own) !== own)) {
      refuse("defaultClass", `must be a class of this qdisc, such as "${formatHandle(makeHandle(own, 0x20))}"`);
    }
    return fieldGet(MINOR, wanted);
  };
  const read = (wire: Wire, qdisc: { handle: number }) => {
    const minor = fieldGet(MINOR, valueAt(wire, attribute) as number ?? 0);
    return minor === 0 ? undefined : formatHandle(makeHandle(fieldGet(MAJOR, qdisc.handle), minor));
  };
  return { ...handleField(attribute), toWire, read, default: "0:", aliases: ["default"] };
}

/** A rate in bit/s that the kernel keeps in bytes a second. `none` is not listed. */
export function rateField(attribute: string, least: number, most: number, none?: number): Field {
  const parse = bounded(bitRate, least, most, "bit/s");
  return converted(attribute, parse, (bits) => bits / 8, (raw) => Number(raw) === none ? undefined : Number(raw) * 8);
}

export function refuseChange({ isChange, given: [key] }: WriteContext): void {
  if (isChange && key !== undefined) {
    refuse(key, "cannot be changed once the qdisc is made; delete it and add it again");
  }
}

/** Whether `key` counts rather than `rival`, which says the same in another way. In a change, the rival may be the old value. */
export function overrides<T>(
  values: T,
  key: keyof T & string,
  rival: keyof T & string,
  given: ReadonlySet<string>,
): boolean {
  if (values[rival] !== undefined && given.has(rival)) refuseAny(values, [key], `cannot be given with ${rival}`);
  return values[key] !== undefined;
}

/** The kernel works these defaults out from the link, once, and cannot be asked to do so again. */
export function refuseClearing<T>(keys: readonly (keyof T & string)[], values: T, { given }: WriteContext): void {
  const cleared = keys.find((key) => given.has(key) && values[key] === undefined);
  if (cleared) refuse(cleared, "cannot be cleared, as its default depends on the link's MTU; give a size");
}

/** For a change, in which the kernel refuses `flows` even with the value that it has. */
export function withoutFlows<T extends { flows?: number | undefined }>(values: T, { given, current }: WriteContext): T {
  if (given.has("flows") && values.flows !== (current as T).flows) {
    refuse("flows", "cannot be changed once the qdisc is made");
  }
  return { ...values, flows: undefined };
}
