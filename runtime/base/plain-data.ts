// JSON that also holds bigints, bytes and dates, and gives them back.

import { fromBase64, toBase64 } from "./base64.ts";
import { forEachSlice, SLICE_LENGTH } from "./slices.ts";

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

function holdsLongList(value: unknown): value is object {
  if (Array.isArray(value)) return value.length > SLICE_LENGTH || value.some(holdsLongList);
  return (value as object | undefined)?.constructor === Object && Object.values(value!).some(holdsLongList);
}

/** As `stringifyPlain`, for data that may hold long lists of small objects. */
export async function stringifyPlainInSlices(value: unknown): Promise<string> {
  if (!holdsLongList(value)) return stringifyPlain(value);
  const parts: string[] = [];
  if (!Array.isArray(value)) {
    for (const [key, field] of Object.entries(value)) {
      if (field !== undefined) parts.push(`${JSON.stringify(key)}:${await stringifyPlainInSlices(field)}`);
    }
    return `{${parts.join()}}`;
  }
  if (value.length > SLICE_LENGTH) await forEachSlice(value, (slice) => parts.push(stringifyPlain(slice).slice(1, -1)));
  else for (const item of value) parts.push(await stringifyPlainInSlices(item ?? null));
  return `[${parts.join()}]`;
}

export function parsePlain(text: string): unknown {
  return text.includes('"$') ? JSON.parse(text, untag) : JSON.parse(text);
}

/** A copy without the keys whose value is undefined. */
export function defined<T extends object>(object: T): T {
  const copy: Partial<T> = {};
  for (const key in object) if (object[key] !== undefined) copy[key] = object[key];
  return copy as T;
}
