// One row of a field table, and the rows that most objects are made of.

import { anyObject, boolean, integer, Invalid, type Numbering, numbering, orNull, type Parse } from "../base/input.ts";
import type { Projection, RecordCode } from "../codec/objects/record-code.ts";
import { FAMILY_NUMBERS, familyOf, ipFamily, linkReference } from "./addresses.ts";

/** Attributes under their names in the spec. */
export type Wire = Record<string, unknown>;
/** What a user gave, once checked. Null clears. */
export type Values = Record<string, unknown>;

export interface Field {
  /**
   * A `key` tells objects apart, a `setting` can be changed, and a `fixed` field is given when the object is made. A
   * `status` is the kernel's to say: it is accepted, so that a result can be passed back, and ignored. A `countdown`
   * runs down by itself, and a `secret` is never shown. Without a role, it is a setting if it has `parse`.
   */
  readonly role?: "key" | "setting" | "fixed" | "status" | "countdown" | "secret";
  /** Gives the value as results spell it, so that the two can be compared. A status has one only for filters. */
  readonly parse?: Parse<unknown>;
  readonly isRequired?: boolean;
  /** What `withDefaults` fills in. */
  readonly default?: unknown;
  readonly refersTo?: "link" | "nexthop";
  /** What `ip` or `tc` calls it. */
  readonly aliases?: readonly string[];

  /** Where it is in a message, such as `parms.rate.mpu`. */
  readonly attribute?: string;
  readonly fromWire?: (raw: never, wire: never) => unknown;
  /** `wire` is the request so far. `current` is what the kernel has now, for an attribute that several fields share. */
  readonly toWire?: (value: never, wire: Wire, current: Wire) => unknown;
  /** The kernel's value for none. It is left out of results, and written for null. */
  readonly none?: unknown;
  /** Results leave it out while it is false or zero. */
  readonly isOmittedIfFalse?: boolean;
  /** What results have when the kernel does not report the attribute. */
  readonly unreported?: unknown;
  /** In place of `attribute`, for a field that is not one attribute. `context` is what the table's reader was given. */
  readonly read?: (wire: never, context: never) => unknown;
  /** The attributes that `read` looks at, so that a projection need build no others. */
  readonly uses?: readonly string[];
  /** A faster way for a projection to the same value, as an expression. With undefined, the usual way is taken. */
  readonly code?: (record: RecordCode) => string | undefined;
  /** The table that `fromWire` reads the attribute with. */
  readonly nested?: () => Projection;
  /** The bits that it has of an attribute which several fields share. */
  readonly mask?: number;
  /** The first Linux that has it, and the value that older ones behave as. They acknowledge it, and drop it. */
  readonly since?: { readonly version: string; readonly older: unknown };
  /** Set for the row that `rest` makes: the attributes that it leaves out, beyond those that the other rows name. */
  readonly restOmits?: readonly string[];
  /** In place of `attribute` and `toWire`. */
  readonly write?: (value: never, wire: Wire, current: Wire) => unknown;
}

export function valueAt(wire: Wire, attribute: string): unknown {
  return attribute.split(".").reduce<unknown>((parent, step) => (parent as Wire | undefined)?.[step], wire);
}

/** The value of one row, as results have it. */
export function readField(field: Field, wire: Wire, context?: unknown): unknown {
  if (field.read) return field.read(wire as never, context as never);
  const raw = valueAt(wire, field.attribute!);
  if (raw === undefined) return field.unreported;
  if (raw === field.none) return undefined;
  const value = field.fromWire ? field.fromWire(raw as never, wire as never) : raw;
  return field.isOmittedIfFalse ? value || undefined : value;
}

/** Puts the value of one row into a request, unless it is undefined. */
export function writeField(field: Field, value: unknown, wire: Wire, current: Wire): void {
  if (value === undefined) return;
  if (field.write) return void field.write(value as never, wire as never, current as never);
  const steps = field.attribute!.split(".");
  const last = steps.pop()!;
  const parent = steps.reduce((outer, step) => (outer[step] ??= {}) as Wire, wire);
  if (value === null) parent[last] = field.none;
  else parent[last] = field.toWire ? field.toWire(value as never, wire as never, current as never) : value;
}

export function plain(attribute: string, parse: Parse<unknown>, ...aliases: string[]): Field {
  return { attribute, parse, aliases };
}

/** With a conversion each way. */
export function converted<Value, Raw>(
  attribute: string,
  parse: Parse<Value>,
  toWire: (value: Value, wire: Wire, current: Wire) => unknown,
  fromWire: (raw: Raw, wire: never) => unknown,
): Field {
  return { attribute, parse, toWire, fromWire };
}

/** Gives a field the names that `ip` or `tc` has for it. */
export function alias(field: Field, ...aliases: string[]): Field {
  return { ...field, aliases };
}

export function withDefault(field: Field, value: unknown): Field {
  return { ...field, default: value };
}

export function key(field: Field): Field {
  return { ...field, role: "key" };
}

export function required(field: Field): Field {
  return { ...field, isRequired: true };
}

export function fixed(field: Field): Field {
  return { ...field, role: "fixed" };
}

export function status(field: Field): Field {
  return { ...field, role: "status" };
}

/** For a field that a kernel older than `version` drops. Such a kernel behaves as if the field were `older`. */
export function since(version: string, field: Field, older?: unknown): Field {
  return { ...field, since: { version, older } };
}

/**
 * The last row of a table, under the key `raw`: all that the kernel reports and no other row has, which is written back.
 * `omitted` are the paths that are no settings, or that a row's own `read` takes without naming them in `uses`.
 */
export function rest(...omitted: string[]): Field {
  return { restOmits: omitted, parse: anyObject };
}

/** A boolean that is sent as 0 or 1. */
export function toggle(attribute: string, ...aliases: string[]): Field {
  return { attribute, parse: boolean, toWire: Number, fromWire: Boolean, aliases };
}

/** A boolean that is sent by the attribute's presence. */
export function presence(attribute: string): Field {
  return { attribute, parse: boolean, toWire: (value: boolean) => value || undefined, unreported: false };
}

/** A boolean that is one bit of an integer. */
export function bit(attribute: string, mask: number): Field {
  const toWire = (value: boolean, wire: Wire, current: Wire) => {
    const others = Number(valueAt(wire, attribute) ?? valueAt(current, attribute) ?? 0) & ~mask;
    return (value ? others | mask : others) >>> 0;
  };
  return { ...converted(attribute, boolean, toWire, (raw: number) => (Number(raw) & mask) !== 0), mask };
}

/** A boolean that is one name in a list of flags. */
export function flag(attribute: string, name: string): Field {
  const toWire = (value: boolean, wire: Wire) => {
    const others = valueAt(wire, attribute) as string[] | undefined;
    return value ? [...others ?? [], name] : others;
  };
  return {
    ...converted(attribute, boolean, toWire, (names: string[]) => names.includes(name)),
    unreported: false,
    code: (record) => record.has(attribute) ? record.hasFlag(attribute, name) : undefined,
  };
}

/** Results leave the field out while it is false or zero. */
export function ifSet(field: Field): Field {
  return { ...field, unreported: undefined, isOmittedIfFalse: true };
}

/** An integer whose values have names. One that has none is given as the number. */
export function named(attribute: string, names: Numbering<string> | Record<string, number>, most = 0xff): Field {
  const { parse, name, parseName } = isNumbering(names) ? names : numbering(names, most);
  return converted(attribute, parseName, parse, name);
}

function isNumbering(names: object): names is Numbering<string> {
  return "parseName" in names;
}

/** Absent in results, and null in a change, stand for the kernel's `none`. */
export function clearable(attribute: string, parse: Parse<unknown>, none: unknown): Field {
  return { attribute, parse: orNull(parse), none };
}

/** A number that the kernel counts in steps of `step`. */
export function scaled(attribute: string, step: number, least = 0, most = 0xffffffff * step): Field {
  const inRange = integer(least, most);
  const parse = (value: unknown) => {
    if (inRange(value) % step !== 0) throw new Invalid(`must be a multiple of ${step}`);
    return value as number;
  };
  return converted(attribute, parse, (value) => value / step, (raw) => Number(raw) * step);
}

/** A 64-bit id or mask, as 16 hex digits. */
export function hex64(attribute: string): Field {
  const parse = (value: unknown) => {
    if (typeof value !== "string" || !/^[\da-f]{16}$/i.test(value)) throw new Invalid("must be 16 hex digits");
    return value.toLowerCase();
  };
  return converted(
    attribute,
    parse,
    (text) => BigInt(`0x${text}`),
    (raw: bigint) => raw.toString(16).padStart(16, "0"),
  );
}

/** A link, which is given by name or index, and listed by index. */
export function linkField(attribute: string, ...aliases: string[]): Field {
  return { attribute, parse: linkReference, none: 0, refersTo: "link", aliases };
}

export function nexthopField(attribute: string): Field {
  return { attribute, parse: integer(1, 0xffffffff), refersTo: "nexthop", aliases: ["nhid"] };
}

/** The version of IP. */
export function familyField(attribute: string): Field {
  return key(converted(attribute, ipFamily, (family) => FAMILY_NUMBERS[family], familyOf));
}
