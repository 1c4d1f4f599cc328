// Copies, so that neither the caller nor the manager can change what was checked.

import { PolicyError } from "../../base/errors.ts";

const DEEPEST = 32;
// Loose on purpose: a misspelt field is refused only after the manager has seen it.
const SECRET_FIELD = /^(private|pre.?shared|psk|secret.?key|wgQuick)/i;
const WIREGUARD_KEY = /[A-Za-z0-9+/]{43}=/;

function copyOf(value: unknown, depth: number): unknown {
  if (typeof value === "function") return value;
  if (typeof value !== "object" || value === null || value instanceof AbortSignal) return value;
  if (depth > DEEPEST) throw new PolicyError("an argument holds itself, or is nested too deeply");
  if (value instanceof Uint8Array) return new Uint8Array(value);
  if (value instanceof Date) return new Date(value);
  if (Array.isArray(value)) return Array.from(value, (item) => copyOf(item, depth + 1));
  const prototype = Object.getPrototypeOf(value);
  if (Symbol.iterator in value || value instanceof Promise) {
    throw new PolicyError(
      `a view takes arrays and plain objects, not a ${prototype?.constructor?.name ?? "collection"}`,
    );
  }
  return Object.fromEntries(Object.entries(value).map(([name, field]) => [name, copyOf(field, depth + 1)]));
}

/** A deep copy, for which each getter is read once. */
export function deepCopy<T>(value: T): T {
  return copyOf(value, 0) as T;
}

/** A frozen deep copy of plain data, with "(hidden)" for each secret. */
export function withoutKeys(value: unknown, name = ""): unknown {
  if (value === undefined || value === null || typeof value === "boolean") return value;
  if (SECRET_FIELD.test(name) || typeof value === "function") return "(hidden)";
  if (typeof value === "string") {
    return name !== "publicKey" && WIREGUARD_KEY.test(value)
      ? value.replace(new RegExp(WIREGUARD_KEY, "g"), "(hidden)")
      : value;
  }
  if (typeof value !== "object") return value;
  if (value instanceof Uint8Array || value instanceof Date) return deepCopy(value);
  if (Array.isArray(value)) return Object.freeze(value.map((item) => withoutKeys(item)));
  return Object.freeze(Object.fromEntries(Object.entries(value).map(([key, field]) => [key, withoutKeys(field, key)])));
}
