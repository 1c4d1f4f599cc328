// Checks of input that is walked, compared and copied before all its fields have been looked at.

import { anyObject, Invalid, type Parse, within } from "../../../base/input.ts";

/** Enough for anonymous chains within each other as deep as the kernel allows. */
const DEEPEST = 160;

/** A Map, or an object with inherited fields, would pass for an empty one, and so declare less than was meant. */
export const plainObject: Parse<Record<string, unknown>> = (value) => {
  const prototype = Object.getPrototypeOf(anyObject(value));
  if (prototype !== null && Object.getPrototypeOf(prototype) !== null) throw new Invalid("must be a plain object");
  return value as Record<string, unknown>;
};

function walk(value: unknown, above: unknown[]): void {
  if (value === null || typeof value === "function" || typeof value === "symbol") {
    throw new Invalid(`must not be ${value === null ? "null" : `a ${typeof value}`}`);
  }
  if (typeof value !== "object") return;
  if (above.includes(value)) throw new Invalid("must not contain itself");
  if (above.push(value) > DEEPEST) throw new Invalid("is nested too deeply");
  const inner = (part: unknown) => walk(part, above);
  if (Array.isArray(value)) {
    for (let at = 0; at < value.length; at++) within(at, inner, value[at] ?? null);
  } else {
    for (const [key, part] of Object.entries(plainObject(value))) within(key, inner, part);
  }
  above.pop();
}

/** An object that holds only lists, plain objects and scalars. */
export const plainData: Parse<Record<string, unknown>> = (value) => {
  walk(anyObject(value), []);
  return value as Record<string, unknown>;
};
