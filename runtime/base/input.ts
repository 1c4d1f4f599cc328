// Reads what users pass to the modules, refusing by the field's name whatever is wrong.

import { PolicyError } from "./errors.ts";
import { escapeControls, quote, suggest } from "./wording.ts";

/** What a `Parse` throws. `Input` adds the field's name and what was being tried. */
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

export type Parse<T> = (value: unknown) => T;

/** The keys that an object of type T may have. The record's type makes the compiler keep the two in step. */
export function keysOf<T>(keys: { readonly [Key in keyof T]-?: true }): ReadonlySet<string> {
  return new Set(Object.keys(keys));
}

function within<T>(step: string, parse: Parse<T>, value: unknown): T {
  try {
    return parse(value);
  } catch (error) {
    throw error instanceof Invalid ? new Invalid(error.reason, step + error.path) : error;
  }
}

/** An object whose keys are all known. */
export class Input {
  readonly #values: Readonly<Record<string, unknown>>;

  constructor(value: unknown, keys: ReadonlySet<string>) {
    if (typeof value !== "object" || value === null || Array.isArray(value)) throw new Invalid("must be an object");
    this.#values = value as Record<string, unknown>;
    for (const key of Object.keys(value)) {
      if (!keys.has(key)) throw new Invalid(`is not a known key${suggest(key, keys)}`, `.${key}`);
    }
  }

  /** Null counts as given. */
  has(key: string): boolean {
    return this.#values[key] !== undefined;
  }

  optional<T>(key: string, parse: Parse<T>): T | undefined {
    const value = this.#values[key];
    if (value === undefined) return undefined;
    try {
      return parse(value);
    } catch (error) {
      throw error instanceof Invalid ? new Invalid(error.reason, `.${key}${error.path}`) : error;
    }
  }

  required<T>(key: string, parse: Parse<T>): T {
    if (!this.has(key)) this.refuse(key, "is required");
    return this.optional(key, parse) as T;
  }

  refuse(key: string, reason: string): never {
    throw new Invalid(reason, `.${key}`);
  }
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

export const boolean: Parse<boolean> = (value) => {
  if (typeof value !== "boolean") throw new Invalid("must be true or false");
  return value;
};

export const string: Parse<string> = (value) => {
  if (typeof value !== "string") throw new Invalid("must be a string");
  return value;
};

export const bytes: Parse<Uint8Array> = (value) => {
  if (!(value instanceof Uint8Array)) throw new Invalid("must be a Uint8Array");
  return value;
};

export function integer(least: number, most: number): Parse<number> {
  return (value) => {
    if (!Number.isInteger(value) || (value as number) < least || (value as number) > most) {
      throw new Invalid(`must be an integer from ${least} to ${most}`);
    }
    return value as number;
  };
}

export const u8: Parse<number> = integer(0, 0xff);
export const u16: Parse<number> = integer(0, 0xffff);
export const u32: Parse<number> = integer(0, 0xffffffff);

export function oneOf<const T extends string>(choices: readonly T[]): Parse<T> {
  return (value) => {
    if (choices.includes(value as T)) return value as T;
    if (typeof value !== "string") throw new Invalid(`must be one of ${choices.join(", ")}`);
    throw new Invalid(`has no value ${quote(value)}${suggest(value, choices)}`);
  };
}

export function listOf<T>(parse: Parse<T>): Parse<T[]> {
  return (value) => {
    if (!Array.isArray(value)) throw new Invalid("must be an array");
    return Array.from(value, (element, index) => within(`[${index}]`, parse, element));
  };
}

/** For a change, in which null clears. */
export function orNull<T>(parse: Parse<T>): Parse<T | null> {
  return (value) => value === null ? null : parse(value);
}

/** Numbers of which some have names. Results give the name where there is one; input may be either, or digits. */
export interface Numbering<Name extends string> {
  readonly parse: Parse<number>;
  name(value: number): Name | number;
}

/** Of several names for one number, results use the first. */
export function numbering<const Name extends string>(
  values: Readonly<Record<Name, number>>,
  most: number,
): Numbering<Name> {
  const numbers = new Map<string, number>(Object.entries(values));
  const names = new Map([...numbers].reverse().map(([name, value]) => [value, name as Name]));
  const inRange = integer(0, most);
  return {
    name: (value) => names.get(value) ?? value,
    parse(value) {
      if (typeof value !== "string") return inRange(value);
      const number = numbers.get(value) ?? numbers.get(value.toLowerCase());
      if (number !== undefined) return number;
      if (/^(\d+|0x[\da-f]+)$/i.test(value)) return inRange(Number(value));
      throw new Invalid(`has no value ${quote(value)}${suggest(value, numbers.keys())}`);
    },
  };
}
