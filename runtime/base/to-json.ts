import { PolicyError } from "./errors.ts";

let hexPairs: string[] | undefined;

export function toHex(bytes: Uint8Array, separator = ""): string {
  const pairs = hexPairs ??= Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"));
  return Array.from(bytes, (byte) => pairs[byte]).join(separator);
}

/** Escapes the control characters that JSON lets through and terminals obey. */
export function escapeInJson(json: string): string {
  return json.replace(
    /[\x7f-\x9f\p{Bidi_Control}\u2028\u2029]/gu,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function stringifyForTerminal(value: unknown): string {
  return escapeInJson(JSON.stringify(value));
}

function write(value: unknown, indent: string, margin: string, ancestors: object[]): string | undefined {
  if (typeof value === "bigint") return String(value);
  if (typeof value === "string") return stringifyForTerminal(value);
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  if (value instanceof Uint8Array) return `"${toHex(value)}"`;
  if ("toJSON" in value && typeof value.toJSON === "function") return write(value.toJSON(), indent, margin, ancestors);
  if (ancestors.includes(value)) throw new PolicyError("toJson cannot write a value that holds itself");
  ancestors.push(value);
  const inner = margin + indent;
  const isList = Symbol.iterator in value;
  const parts = isList
    ? Array.from(value as Iterable<unknown>, (element) => write(element, indent, inner, ancestors) ?? "null")
    : Object.entries(value instanceof Error ? { ...value, message: value.message } : value).flatMap(([key, member]) => {
      const text = write(member, indent, inner, ancestors);
      return text === undefined ? [] : `${stringifyForTerminal(key)}:${indent && " "}${text}`;
    });
  ancestors.pop();
  const body = indent && parts.length > 0 ? `\n${inner}${parts.join(`,\n${inner}`)}\n${margin}` : parts.join(",");
  return isList ? `[${body}]` : `{${body}}`;
}

/**
 * Writes any result as JSON: bigints as exact numbers, a `Uint8Array` as a string of hex digits, other typed arrays as
 * arrays, and dates in ISO form. `indent` is the number of spaces for each level; with none, the text is one line.
 */
export function toJson(value: unknown, { indent = 0 }: { readonly indent?: number } = {}): string {
  if (!(indent >= 0 && indent <= 10)) throw new PolicyError("indent must be from 0 to 10", "indent");
  return write(value, " ".repeat(indent), "", []) ?? "null";
}
