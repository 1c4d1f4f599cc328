// The kernel's objects as the module works on them: the spec's values, with bytes as hex. So they can be compared,
// sorted and stored as JSON.

import { hexOfBytes, writeHex } from "../../../codec/text.ts";

export { defined } from "../../../base/plain-data.ts";

/** Attributes under their names in the spec. */
// deno-lint-ignore no-explicit-any
export type Attributes = Record<string, any>;

export interface Expression {
  readonly name: string;
  /** Hex, for a kind that the spec does not describe. */
  readonly data?: Attributes | string | undefined;
}

/** Text under these keys is always hex. */
export const HEX_KEYS: ReadonlySet<string> = new Set(["value", "userdata", "data", "bytes"]);

export const toHex: (bytes: Uint8Array) => string = hexOfBytes;

export function fromHex(hex: string): Uint8Array {
  const bytes = new Uint8Array(hex.length >> 1);
  writeHex(hex, bytes, 0);
  return bytes;
}

export function isHex(text: string): boolean {
  return /^([\da-f]{2})*$/.test(text);
}

/** In network order. */
export function hexOf(value: number, size: number): string {
  return value.toString(16).padStart(size * 2, "0");
}

export function swapped(hex: string): string {
  let result = "";
  for (let at = hex.length; at > 0; at -= 2) result += hex.slice(at - 2, at);
  return result;
}

/** Changes a decoded message in place. A 64-bit integer becomes a number where that is exact. */
export function toPlain(message: object): Attributes {
  const plain = message as Attributes;
  for (const key in plain) {
    const value = plain[key];
    if (value instanceof Uint8Array) plain[key] = toHex(value);
    else if (typeof value === "object") toPlain(value);
    else if (typeof value === "bigint" && value <= Number.MAX_SAFE_INTEGER) plain[key] = Number(value);
  }
  return plain;
}

/** The path of the first text that should be hex and is not. */
export function badHexIn(plain: unknown): string | undefined {
  if (typeof plain !== "object" || plain === null) return undefined;
  for (const [key, value] of Object.entries(plain)) {
    // Under the other two keys there may be a nest or a count.
    const isBad = typeof value === "string"
      ? HEX_KEYS.has(key) && !isHex(value)
      : value !== undefined && (key === "value" || key === "userdata");
    const rest = isBad ? "" : badHexIn(value);
    if (rest !== undefined) return (Array.isArray(plain) ? `[${key}]` : `.${key}`) + rest;
  }
  return undefined;
}
