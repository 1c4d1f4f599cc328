// Handles as `tc` writes them: two hexadecimal numbers around a colon.

import { Invalid, type Parse } from "../../base/input.ts";
import { quote } from "../../base/wording.ts";
import { fieldGet, fieldPrep, genmask } from "../../descriptor/bits.ts";
import { converted, type Field } from "../../model/field.ts";

export const MAJOR: number = genmask(31, 16);
export const MINOR: number = genmask(15, 0);

export function makeHandle(major: number, minor: number): number {
  return (fieldPrep(MAJOR, major) | fieldPrep(MINOR, minor)) >>> 0;
}

export const ROOT: number = makeHandle(0xffff, 0xffff);
/** The parent of an ingress or a clsact qdisc. */
export const INGRESS: number = makeHandle(0xffff, 0xfff1);

const NAMED = new Map([["root", ROOT], ["ingress", INGRESS], ["clsact", INGRESS], ["none", 0]]);

/** Only text will do: 20 would be mistaken for `:20`, which is 32. */
export const handle: Parse<number> = (value) => {
  if (typeof value !== "string") throw new Invalid('must be a handle as text, such as "1:" or "1:20"');
  const named = NAMED.get(value.toLowerCase());
  if (named !== undefined) return named;
  const [whole, major, minor] = /^(?:0x)?([\da-f]{0,4}):(?:0x)?([\da-f]{0,4})$/i.exec(value) ?? [];
  if (!whole || whole === ":") {
    throw new Invalid(`must be a handle, such as "1:" or "1:20" in hexadecimal, not ${quote(value)}`);
  }
  return makeHandle(parseInt(major || "0", 16), parseInt(minor || "0", 16));
};

/** A handle, spelled as results spell it. */
export function handleField(attribute: string): Field {
  return converted(attribute, (value) => formatHandle(handle(value)), handle, formatHandle);
}

export function formatHandle(value: number): string {
  if (value === ROOT || value === INGRESS) return value === ROOT ? "root" : "ingress";
  const [major, minor] = [fieldGet(MAJOR, value), fieldGet(MINOR, value)];
  return `${major === 0 && minor !== 0 ? "" : major.toString(16)}:${minor === 0 ? "" : minor.toString(16)}`;
}
