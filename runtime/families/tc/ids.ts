// Handles as `tc` writes them: two hexadecimal numbers around a colon.

import { Invalid, type Parse } from "../../base/input.ts";
import { nearMiss, quote } from "../../base/wording.ts";
import { fieldGet, fieldPrep, genmask } from "../../descriptor/bits.ts";
import { converted, type Field } from "../../model/field.ts";
import { iproute2File, LIBNL_CLASSES, namesInFiles } from "../common/name-files.ts";

export const MAJOR: number = genmask(31, 16);
export const MINOR: number = genmask(15, 0);

export function makeHandle(major: number, minor: number): number {
  return (fieldPrep(MAJOR, major) | fieldPrep(MINOR, minor)) >>> 0;
}

export const ROOT: number = makeHandle(0xffff, 0xffff);
/** The parent of an ingress or a clsact qdisc. */
export const INGRESS: number = makeHandle(0xffff, 0xfff1);

const NAMED = new Map([["root", ROOT], ["ingress", INGRESS], ["clsact", INGRESS], ["none", 0]]);

const classNames = namesInFiles(iproute2File("tc_cls"), LIBNL_CLASSES);

function numberOf(text: string): number | undefined {
  const [whole, major, minor] = /^(?:0x)?([\da-f]{0,4}):(?:0x)?([\da-f]{0,4})$/i.exec(text) ?? [];
  return !whole || whole === ":" ? undefined : makeHandle(parseInt(major || "0", 16), parseInt(minor || "0", 16));
}

/** Only text will do: 20 would be mistaken for `:20`, which is 32. It may be a class's name in this machine's files. */
export const handle: Parse<number> = (value) => {
  if (typeof value !== "string") throw new Invalid('must be a handle as text, such as "1:" or "1:20"');
  const named = NAMED.get(value.toLowerCase());
  if (named !== undefined) return named;
  const number = numberOf(value);
  if (number !== undefined) return number;
  const { id, names, obstacle } = classNames(value);
  const found = id === undefined ? undefined : numberOf(id);
  if (found !== undefined) return found;
  if (id !== undefined) throw new Invalid(`is ${quote(value)}, which its file gives as ${quote(id)}: not a handle`);
  const meant = nearMiss(value, names);
  const hint = meant ? `; did you mean ${quote(meant)}?` : obstacle && !value.includes(":") ? ` (${obstacle})` : "";
  throw new Invalid(`must be a handle, such as "1:" or "1:20" in hexadecimal, not ${quote(value)}${hint}`);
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
