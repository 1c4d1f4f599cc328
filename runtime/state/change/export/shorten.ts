// Takes out of a listed object all that a declaration need not say.

import { fingerprint } from "../../../base/equality.ts";
import { PolicyError } from "../../../base/errors.ts";
import { Invalid } from "../../../base/input.ts";
import type { Field, Values } from "../../../model/field.ts";

export function isRecord(value: unknown): value is Values {
  return (value as object | undefined)?.constructor === Object;
}

/** A deep copy with numbers for small bigints, and without undefined values or the keys for which `isDropped` holds. */
export function pruned<T>(value: T, isDropped?: (key: string) => boolean): T {
  if (Array.isArray(value)) return value.map((item) => pruned(item, isDropped)) as T;
  if (typeof value === "bigint" && Number.isSafeInteger(Number(value))) return Number(value) as T;
  if (!isRecord(value)) return value;
  const kept = Object.entries(value).filter(([key, member]) => member !== undefined && !isDropped?.(key));
  return Object.fromEntries(kept.map(([key, member]) => [key, pruned(member, isDropped)])) as T;
}

/** The fields that can be given, without those that are the kernel's to say, and without secrets. */
export function settingsIn({ rows }: { readonly rows: ReadonlyMap<string, Field> }, object: object): Values {
  const settings: Values = {};
  for (const [key, value] of Object.entries(object)) {
    const { parse, role } = rows.get(key) ?? {};
    if (value !== undefined && parse && role !== "status" && role !== "secret") settings[key] = value;
  }
  return settings;
}

/** The path of the first value that JSON and YAML would not give back as it is. */
export function pathOfBytes(value: unknown): string | undefined {
  if (typeof value === "bigint" || ArrayBuffer.isView(value)) return "";
  if (typeof value !== "object" || value === null) return undefined;
  for (const [key, member] of Object.entries(value)) {
    const rest = pathOfBytes(member);
    if (rest !== undefined) return rest ? `${key}.${rest}` : key;
  }
  return undefined;
}

/** Whether it has only zeros, as most of a newer kernel's unknown attributes do until they are set. */
export function isBlank(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return !value;
  return Object.entries(value).every(([key, member]) => key === "type" || isBlank(member));
}

/**
 * A copy without each field, at any depth, that `meaning` does not depend on. So a default is whatever the module's own
 * parser fills in. It throws what `meaning` throws for the whole entry.
 */
export function shortest(entry: Values, meaning: (entry: Values) => unknown, kept: readonly string[] = []): Values {
  const copy = pruned(entry);
  const whole = fingerprint(meaning(copy));
  const meansTheSame = () => {
    try {
      return fingerprint(meaning(copy)) === whole;
    } catch (error) {
      if (error instanceof Invalid || error instanceof PolicyError) return false;
      throw error;
    }
  };
  const shorten = (part: unknown) => {
    if (Array.isArray(part)) return part.forEach(shorten);
    if (!isRecord(part)) return;
    for (const [key, value] of Object.entries(part)) {
      if (part === copy && kept.includes(key)) continue;
      part[key] = undefined;
      if (!meansTheSame()) shorten(part[key] = value);
    }
  };
  shorten(copy);
  return pruned(copy);
}
