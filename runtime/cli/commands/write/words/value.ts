// Turns one word into the value of a field. The field's own check says which reading is meant.

import { Invalid, type Parse } from "../../../../base/input.ts";
import { time } from "../../../../model/units.ts";

const SWITCHES = new Map<string, boolean>([
  ...["on", "true", "yes", "1"].map((word) => [word, true] as const),
  ...["off", "false", "no", "0"].map((word) => [word, false] as const),
]);
/** With no leading zero, which `ip` would read as octal. */
const NUMBER = /^(-?(0|[1-9]\d*)(\.\d+)?|0x[\da-f]+)$/i;
const MICROSECONDS_IN = new Map([["S", 1e6], ["Ms", 1e3], ["Us", 1]]);

export const isNumber = (word: string | undefined): boolean => NUMBER.test(word ?? "");

/** The unit that a field's name ends in. */
export function unitOf(key: string): string {
  return /[a-z](S|Ms|Us|Percent)$/.exec(key)?.[1] ?? "";
}

export function refusalOf(parse: Parse<unknown>, value: unknown): Invalid | undefined {
  try {
    parse(value);
    return undefined;
  } catch (error) {
    if (error instanceof Invalid) return error;
    throw error;
  }
}

export const accepts = (parse: Parse<unknown>, value: unknown): boolean => !refusalOf(parse, value);

/** For a value that no field checks until the whole object is made. */
export function guessValue(word: string): unknown {
  if (!/^[[{]/.test(word)) return isNumber(word) ? Number(word) : SWITCHES.get(word) ?? word;
  try {
    return JSON.parse(word);
  } catch {
    throw new Invalid("starts as JSON does, but is not JSON");
  }
}

/** Text comes first, so that a link named 5 is not taken for an index, nor a handle of `tc` for a decimal. */
function* readings(key: string, word: string): Generator<unknown> {
  yield word;
  if (isNumber(word)) yield Number(word);
  if (isNumber(word) && !word.includes(".")) yield BigInt(word);
  if (SWITCHES.has(word)) yield SWITCHES.get(word);
  if (/^[[{]/.test(word)) yield guessValue(word);
  const perUnit = MICROSECONDS_IN.get(unitOf(key));
  if (perUnit && !isNumber(word) && accepts(time, word)) yield time(word) / perUnit;
  if (word === "none") yield null;
  if (/^\d+(\/\d+)+$/.test(word)) yield word.split("/").map(Number);
  const parts = word === "none" ? [] : word.split(",");
  yield parts;
  if (parts.every(isNumber)) yield parts.map(Number);
}

/** Throws `Invalid`, with the reason of the reading that came nearest. */
export function valueOf(key: string, parse: Parse<unknown>, word: string): unknown {
  for (const value of readings(key, word)) if (accepts(parse, value)) return value;
  const inList = refusalOf(parse, word.split(",").map(guessValue));
  throw accepts(parse, []) ? inList : refusalOf(parse, guessValue(word)) ?? refusalOf(parse, word);
}
