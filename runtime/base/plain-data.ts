// JSON that also holds bigints, bytes and dates, and gives them back.

import { fromBase64, toBase64 } from "./base64.ts";

/** A replacer for `JSON.stringify`. */
export function tag(this: Record<string, unknown>, key: string, converted: unknown): unknown {
  const value = this[key];
  if (typeof value === "bigint") return { $bigint: String(value) };
  if (value instanceof Uint8Array) return { $bytes: toBase64(value) };
  return value instanceof Date ? { $date: converted } : converted;
}

function untag(_: string, value: { $bigint?: string; $bytes?: string; $date?: string } | null): unknown {
  if (value?.$bigint !== undefined) return BigInt(value.$bigint);
  if (value?.$bytes !== undefined) return fromBase64(value.$bytes);
  return value?.$date === undefined ? value : new Date(value.$date);
}

export function stringifyPlain(value: unknown): string {
  return JSON.stringify(value, tag);
}

export function parsePlain(text: string): unknown {
  return text.includes('"$') ? JSON.parse(text, untag) : JSON.parse(text);
}
