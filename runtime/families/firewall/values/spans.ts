// A value, a prefix, a range or a link's name with a star, as its first and last value.

import { Invalid } from "../../../base/input.ts";
import { scannedHex } from "../../../codec/ip.ts";
import { prefix } from "../../../model/addresses.ts";
import type { Scalar } from "../types.ts";
import { hexOf } from "../wire/plain.ts";
import { hexAsText, textAsHex } from "../wire/userdata.ts";
import { type DataType, TYPES } from "./data-types.ts";

export type Span = readonly [low: string, high: string];

/** Gives undefined past either end. */
export function stepped(hex: string, step: 1 | -1): string | undefined {
  const [edge, wrapped] = step === 1 ? ["f", "0"] : ["0", "f"];
  let at = hex.length - 1;
  while (at >= 0 && hex[at] === edge) at--;
  if (at < 0) return undefined;
  return hex.slice(0, at) + (parseInt(hex[at]!, 16) + step).toString(16) + wrapped.repeat(hex.length - at - 1);
}

/** The last value that has the first `bits` of this one. */
export function filled(hex: string, bits: number): string {
  const at = bits >> 2;
  if (at === hex.length) return hex;
  return (hex.slice(0, at) + (parseInt(hex[at]!, 16) | 15 >> (bits & 3)).toString(16)).padEnd(hex.length, "f");
}

export function maskOf(bits: number, size: number): string {
  return Array.from({ length: size }, (_, at) => hexOf(0xff00 >> Math.min(8, Math.max(0, bits - at * 8)) & 255, 1))
    .join("");
}

/** The length of the prefix that the span is, if it is one. */
export function prefixLengthOf([low, high]: Span): number | undefined {
  let at = 0;
  while (at < low.length && low[at] === high[at]) at++;
  if (at === low.length) return at * 4;
  const first = parseInt(low[at]!, 16);
  const bits = at * 4 + Math.clz32(first ^ parseInt(high[at]!, 16)) - 28;
  const hasNoHostBits = (first & 15 >> (bits & 3)) === 0 && /^0*$/.test(low.slice(at + 1));
  return hasNoHostBits && filled(low, bits) === high ? bits : undefined;
}

function parseWildcard(text: string): Span {
  const low = TYPES.linkName.parse(text.slice(0, -1));
  return [low, filled(low, textAsHex(text.slice(0, -1))!.length * 4)];
}

export function parseSpan(type: DataType, value: unknown): Span {
  if (typeof value !== "string") return [value = type.parse(value), value] as Span;
  if (type === TYPES.linkName) {
    if (value === "*") throw new Invalid("must not be a bare *; leave the match out");
    return value.endsWith("*") ? parseWildcard(value) : [value = type.parse(value), value] as Span;
  }
  // Lines of a blocklist come with their spaces and carriage returns.
  const text = value.trim();
  if (type.family && text.includes("/")) {
    const { family, length } = prefix(text);
    const low = family === type.family ? scannedHex() : type.parse(text.slice(0, text.indexOf("/")));
    return [low, filled(low, length)];
  }
  const ends = text.includes("-") && /^([\d.:]+|0x\w+|[\da-f]*:[\w.:]*)\s*-\s*([^-]+)$/i.exec(text);
  const [low, high] = ends ? [type.parse(ends[1]), type.parse(ends[2])] : [type.parse(text)];
  if (ends && type.isFlags) throw new Invalid("cannot be a range of flags");
  if (high !== undefined && high < low) throw new Invalid("must begin with the lower end of its range");
  return [low, high ?? low];
}

/** A range is given in numbers, as a name may have a dash of its own. */
export function formatSpan(type: DataType, span: Span): Scalar | Scalar[] {
  const [low, high] = span;
  if (low === high) return type.format(low);
  if (type === TYPES.linkName) return `${hexAsText(low)}*`;
  const length = type.family && prefixLengthOf(span);
  if (length !== undefined) return `${type.format(low)}/${length}`;
  const unit = type.family || type === TYPES.mac ? 0 : parseInt(type.parse(1), 16);
  return span.map((hex) => unit === 0 ? type.format(hex) : parseInt(hex, 16) / unit).join("-");
}
