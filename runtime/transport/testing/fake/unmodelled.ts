// Refuses what the fake does not model, so that nothing is acknowledged and dropped.

import type { NetlinkError } from "../../../base/errors.ts";
import { passOn } from "../served-messages.ts";

export function unmodelled(what: string): NetlinkError {
  return passOn(`the fake kernel does not model ${what}`);
}

/** Makes a check that a message has no other attributes than `names`. `subject` is as in "a link". */
export function modelledAttributes(subject: string, names: string): (message: object | undefined) => void {
  const known = new Set(names.split(/\s+/));
  return (message) => {
    for (const name in message) if (!known.has(name)) throw unmodelled(`${subject}'s ${name}`);
  };
}

export function requireAmong(subject: string, values: readonly unknown[], known: readonly unknown[]): void {
  for (const value of values) if (!known.includes(value)) throw unmodelled(`${subject} ${value}`);
}
