// The one way to compare plain data.

import { tag } from "./plain-data.ts";

/** The same text for equal data, whatever the order of its keys, and without those that `ignored` has at any depth. */
export function fingerprint(value: unknown, ignored?: ReadonlySet<string>): string {
  return JSON.stringify(value, function (key, converted) {
    if (ignored?.has(key)) return undefined;
    const tagged = tag.call(this, key, converted);
    const isRecord = typeof tagged === "object" && tagged !== null && !Array.isArray(tagged);
    return isRecord
      ? Object.fromEntries(Object.entries(tagged).sort(([one], [other]) => one < other ? -1 : 1))
      : tagged;
  });
}

/** Compares by content, whatever the order of keys. A null argument equals an undefined one. */
export function isSame(one: unknown, other: unknown, ignored?: ReadonlySet<string>): boolean {
  if (typeof one !== "object" || typeof other !== "object") return (one ?? null) === (other ?? null);
  return one === other || fingerprint(one, ignored) === fingerprint(other, ignored);
}

/** A test for objects that have each value of `filter`. There, undefined asks for anything, and null for nothing. */
export function matcher(filter: object): (object: object) => boolean {
  const wanted = Object.entries(filter).filter(([, value]) => value !== undefined);
  return (object) => wanted.every(([key, value]) => isSame(object[key as keyof object], value));
}
