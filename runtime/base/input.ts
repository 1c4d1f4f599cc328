// Checks what users pass in, and refuses whatever is wrong by the name of its field.

import { PolicyError } from "./errors.ts";
import { escapeControls, quote, suggest } from "./wording.ts";

/** What a `Parse` throws. `objectOf` adds the field's name, and `check` what was being tried. */
export class Invalid {
  /** Continues the field's name, as in "must be a number". It never shows a value that could be a key. */
  readonly reason: string;
  /** Leads on from the field, as in "[2].via". */
  readonly path: string;

  constructor(reason: string, path = "") {
    this.reason = reason;
    this.path = path;
  }
}

/** Any string is allowed, so that names can be added, while editors still offer these. */
export type Open<Known extends string> = Known | (string & Record<never, never>);

/** Checks a value that a user gave, and returns it in its usual spelling. Throws `Invalid`. */
export type Parse<T> = (value: unknown) => T;

/** What a parser takes, from which the schema for editors is made. A parser need not say. */
export type Shape =
  | { readonly least: number; readonly most: number }
  | { readonly choices: readonly string[] }
  | { readonly names: Readonly<Record<string, number>> }
  | { readonly each: Parse<unknown> }
  | { readonly nullOr: Parse<unknown> }
  | { readonly parsers: Parsers; readonly required: readonly string[] }
  | { readonly like: () => Parse<unknown> };

export function shaped<T>(shape: Shape, parse: Parse<T>): Parse<T> {
  (parse as { shape?: Shape }).shape = shape;
  return parse;
}

/** A parser for each key of T. */
export type Parsers<T = Record<string, unknown>> = { readonly [Key in keyof T]-?: Parse<unknown> };

/** Our word for a key that `object` should not have, if one is known. */
export type Hint = (key: string, object: Readonly<Record<string, unknown>>) => string | undefined;

type Parsed<P extends Parsers, Required extends keyof P> =
  & { [Key in keyof P]?: ReturnType<P[Key]> | undefined }
  & { [Key in Required]: ReturnType<P[Key]> };

export function refuse(key: string, reason: string): never {
  throw new Invalid(reason, `.${key}`);
}

/** Refuses the first of `keys` that is given. */
export function refuseAny<T>(values: T, keys: readonly (keyof T & string)[], reason: string): void {
  for (const key of keys) if (values[key] !== undefined) refuse(key, reason);
}

/** Parses a part of a larger value. `step` is its key or its position, which a refusal's path then begins with. */
export function within<T, Value>(step: string | number, parse: (value: Value) => T, value: Value): T {
  try {
    return parse(value);
  } catch (error) {
    if (!(error instanceof Invalid)) throw error;
    throw new Invalid(error.reason, (typeof step === "number" ? `[${step}]` : `.${step}`) + error.path);
  }
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function listing(keys: readonly string[]): string {
  return keys.length === 0 ? "" : `, with keys such as ${keys.slice(0, 4).join(", ")}`;
}

/** An object with no other keys than those of `parsers`. The result has the keys that were given, in their order. */
export function objectOf<P extends Parsers, const Required extends keyof P & string = never>(
  parsers: P,
  required: readonly Required[] = [],
  hint?: Hint,
): Parse<Parsed<P, Required>> {
  const byKey = new Map<string, Parse<unknown>>(Object.entries(parsers));
  return shaped({ parsers, required }, (value) => {
    if (!isObject(value)) throw new Invalid(`must be an object${listing(Object.keys(parsers))}`);
    const object = value;
    let keys = Object.keys(object);
    // An instance of a class may have getters, which are not its own keys.
    if (Object.getPrototypeOf(object) !== Object.prototype) keys = Object.keys({ ...object, ...parsers });
    const parsed: Record<string, unknown> = {};
    for (let at = 0; at < keys.length; at++) {
      const key = keys[at]!;
      const parse = byKey.get(key);
      if (!parse) {
        if (key === "timeoutMs" || key === "signal") refuse(key, "belongs in the call's options, the last argument");
        refuse(key, `is not a known key${suggest(key, Object.keys(parsers), hint?.(key, object))}`);
      }
      const given = object[key];
      const result = given === undefined ? undefined : within(key, parse, given);
      if (result !== undefined) parsed[key] = result;
    }
    for (const key of required) if (parsed[key] === undefined) refuse(key, "is required");
    return parsed as Parsed<P, Required>;
  });
}

/** Parses an argument, and turns `Invalid` into a PolicyError. `attempt` is as in "adding a route". */
export function check<T>(attempt: string, value: unknown, parse: Parse<T>, name = ""): T {
  try {
    return parse(value);
  } catch (error) {
    if (!(error instanceof Invalid)) throw error;
    const attribute = (name + error.path).replace(/^\./, "");
    throw new PolicyError(escapeControls(`${attempt}: ${attribute || "the argument"} ${error.reason}`), attribute);
  }
}

/** Checks the options of a call. A misspelt one is refused: ignoring `excl` could replace what it should keep. */
export function checkOptions(options: unknown, parsers: Parsers): void {
  if (options !== undefined) check("in the options", options, objectOf(parsers));
}

/** `description` follows "must be". */
export function satisfying<T>(description: string, accepts: (value: unknown) => boolean): Parse<T> {
  return (value) => {
    if (!accepts(value)) throw new Invalid(`must be ${description}`);
    return value as T;
  };
}

export const boolean: Parse<boolean> = satisfying("true or false", (value) => typeof value === "boolean");
export const bytes: Parse<Uint8Array> = satisfying("a Uint8Array", (value) => value instanceof Uint8Array);
export const callback: Parse<unknown> = satisfying("a function", (value) => typeof value === "function");
/** For a value whose check depends on another field. */
export const unchecked: Parse<unknown> = (value) => value;

export const string: Parse<string> = (value) => {
  if (typeof value !== "string") throw new Invalid("must be a string");
  return value;
};

export const anyObject: Parse<Record<string, unknown>> = (value) => {
  if (!isObject(value)) throw new Invalid("must be an object");
  return value;
};

export function integer(least: number, most = 0x7fffffff): Parse<number> {
  return shaped({ least, most }, (value) => {
    if (!Number.isInteger(value) || (value as number) < least || (value as number) > most) {
      throw new Invalid(`must be an integer from ${least} to ${most}`);
    }
    return value as number;
  });
}

export function powerOfTwo(least: number, most: number): Parse<number> {
  return (value) => {
    if (!Number.isInteger(Math.log2(integer(least, most)(value)))) throw new Invalid("must be a power of two");
    return value as number;
  };
}

export const u8: Parse<number> = integer(0, 0xff);
export const u16: Parse<number> = integer(0, 0xffff);
export const u32: Parse<number> = integer(0, 0xffffffff);

export function oneOf<const T extends string>(choices: readonly T[]): Parse<T> {
  return shaped({ choices }, (value) => {
    if (choices.includes(value as T)) return value as T;
    if (typeof value !== "string") throw new Invalid(`must be one of ${choices.join(", ")}`);
    throw new Invalid(`has no value ${quote(value)}${suggest(value, choices)}`);
  });
}

export function listOf<T>(parse: Parse<T>): Parse<T[]> {
  return shaped({ each: parse }, (value) => {
    if (!Array.isArray(value)) throw new Invalid("must be an array");
    return Array.from(value, (element, index) => within(index, parse, element));
  });
}

/** Refuses with `advice` a value that `ip` takes at this place, and we at another. */
export function advising<T>(parse: Parse<T>, isMisplaced: (value: unknown) => boolean, advice: string): Parse<T> {
  return (value) => {
    if (isMisplaced(value)) throw new Invalid(advice);
    return parse(value);
  };
}

/** For a change, in which null clears. */
export function orNull<T>(parse: Parse<T>): Parse<T | null> {
  return shaped({ nullOr: parse }, (value) => value === null ? null : parse(value));
}

/** Numbers of which some have names. Results give the name where there is one; input may be either, or digits. */
export interface Numbering<Name extends string> {
  readonly parse: Parse<number>;
  name(value: number): Name | number;
  /** As `parse`, but gives the name, as results do. */
  readonly parseName: Parse<Name | number>;
}

const DIGITS = /^(\d+|0x[\da-f]+)$/i;

/** Finds a name that is not built in. `obstacle` says what kept it from knowing them all. */
export type OtherNames = (
  name: string,
) => { id: string | undefined; names: Iterable<string>; obstacle: string | undefined };

/** Of several names for one number, results use the first. `others` serve input alone. */
export function numbering<const Name extends string>(
  values: Readonly<Record<Name, number>>,
  most: number,
  others?: OtherNames,
): Numbering<Name> {
  // Made at first use, as most programs need few of these.
  let numbers: Map<string, number> | undefined;
  let names: Map<number, Name> | undefined;
  const entries = () => Object.entries<number>(values);
  const inRange = integer(0, most);
  const name = (value: number) =>
    (names ??= new Map(entries().reverse().map(([name, number]) => [number, name as Name]))).get(value) ?? value;
  const parse = (value: unknown) => {
    if (typeof value !== "string") return inRange(value);
    numbers ??= new Map(entries());
    const number = numbers.get(value) ?? numbers.get(value.toLowerCase());
    if (number !== undefined) return number;
    if (DIGITS.test(value)) return inRange(Number(value));
    const { id, names = [], obstacle } = others?.(value) ?? {};
    if (id === undefined) {
      const known = new Set([...numbers.keys(), ...names]);
      throw new Invalid(`has no value ${quote(value)}${suggest(value, known)}${obstacle ? ` (${obstacle})` : ""}`);
    }
    if (DIGITS.test(id) && Number(id) <= most) return Number(id);
    throw new Invalid(`is ${quote(value)}, which its file gives as ${quote(id)}: not an integer from 0 to ${most}`);
  };
  const shape = { names: values };
  return { parse: shaped(shape, parse), name, parseName: shaped(shape, (value) => name(parse(value))) };
}

/** For input that selects: a value that was looked up and not found would widen it to everything. */
export function refuseUndefined(given: object, isSelector: (key: string) => boolean = () => true): void {
  for (const key in given) {
    if ((given as Record<string, unknown>)[key] !== undefined || !isSelector(key)) continue;
    refuse(key, "is undefined, which would match everything; leave the key out if that is meant");
  }
}
