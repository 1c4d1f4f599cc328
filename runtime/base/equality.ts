// The one way to compare plain data.

import { tag } from "./plain-data.ts";

/** The same text for equal data, whatever the order of its keys, and without those that `ignored` has at any depth. */
export function fingerprint(value: unknown, ignored?: ReadonlySet<string>): string {
  return JSON.stringify(value, function (key, converted) {
    if (ignored?.has(key)) return undefined;
    const tagged = tag.call(this, key, converted);
    const isObject = typeof tagged === "object" && tagged !== null && !Array.isArray(tagged);
    return isObject
      ? Object.fromEntries(Object.entries(tagged).sort(([one], [other]) => one < other ? -1 : 1))
      : tagged;
  });
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;

const isScalar = (value: unknown) =>
  value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);

/** Whether the fingerprints are equal. Making them costs far more than walking plain lists and records. */
function hasSamePrint(one: unknown, other: unknown, ignored: ReadonlySet<string> | undefined): boolean {
  if (one === other) return true;
  if (isScalar(one) && isScalar(other)) return false;
  if (Array.isArray(one) && Array.isArray(other)) {
    if (one.length !== other.length) return false;
    for (let at = 0; at < one.length; at++) {
      if (!hasSamePrint(one[at] ?? null, other[at] ?? null, ignored)) return false;
    }
    return true;
  }
  if (!isRecord(one) || !isRecord(other)) return fingerprint(one, ignored) === fingerprint(other, ignored);
  for (const key in one) {
    const counterpart = Object.hasOwn(other, key) ? other[key] : undefined;
    if (!ignored?.has(key) && !hasSamePrint(one[key], counterpart, ignored)) return false;
  }
  for (const key in other) if (other[key] !== undefined && !Object.hasOwn(one, key) && !ignored?.has(key)) return false;
  return true;
}

/** Compares by content, whatever the order of keys. A null argument equals an undefined one. */
export function isSame(one: unknown, other: unknown, ignored?: ReadonlySet<string>): boolean {
  if (typeof one !== "object" || typeof other !== "object") return (one ?? null) === (other ?? null);
  return hasSamePrint(one, other, ignored);
}

/** A test for objects that have each value of `filter`. There, undefined asks for anything, and null for nothing. */
export function matcher(filter: object): (object: object) => boolean {
  const wanted = Object.entries(filter).filter(([, value]) => value !== undefined);
  return (object) => wanted.every(([key, value]) => isSame(object[key as keyof object], value));
}
