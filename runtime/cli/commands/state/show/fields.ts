// The fields of a step's object, and how they change, for people.

import { Invalid, type Parse } from "../../../../base/input.ts";
import type { Values } from "../../../../model/field.ts";
import { bitRate, percent, size, time } from "../../../../model/units.ts";
import { namingFields, wordOf } from "../../../../state/change/subject.ts";
import { formatRate, formatSize, formatTime, RATE_KEY } from "../../../output/units.ts";

export const MOST_LISTED = 8;
const TC_TYPES = ["qdisc", "class", "filter"];
/** So many that two rates never print alike. */
const RATE_DIGITS = 15;
/** What the kernel lists of an object that was given none of these. */
const USUAL: Values = { type: "unicast", scope: "global", parent: "root", preference: "medium", linkLayer: "ethernet" };
const UNITS: readonly (readonly [spelling: RegExp, parse: Parse<number>, format: (amount: number) => string])[] = [
  [/^[\d.]+ *([kmg]b?|b)$/i, size, formatSize],
  [/^[\d.]+ *[mun]?s(ecs?)?$/i, time, formatTime],
  [/^[\d.]+ *%$/, percent, (share) => `${share}%`],
];

const isGroup = (value: unknown): value is Values =>
  typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Uint8Array);

/** By dotted path, without `options.` unless the object itself has a field of that name. */
function flatten(object: Values, lead = ""): [string, unknown][] {
  return Object.entries(object).flatMap(([key, value]): [string, unknown][] => {
    if (!isGroup(value)) return value === undefined || key === "stats" ? [] : [[lead + key, value]];
    return flatten(value, `${lead}${key}.`);
  });
}

/** Leaves out the fields of the heading, and the owner's mark unless it says whose a lost object was. */
function fieldsOf(type: string, object: object, showsOwner = false): Map<string, unknown> {
  const hidden = [...namingFields(type), ...type === "rule" ? [] : ["family"]];
  const isMark = (key: string, value: unknown) =>
    type === "link" ? key === "group" : key === "protocol" && type !== "filter" && !showsOwner && value !== undefined;
  return new Map(flatten(object as Values).filter(([key, value]) => !hidden.includes(key) && !isMark(key, value)));
}

const labelOf = (path: string) => wordOf(path.replace(/^options\./, ""));
const isUsual = (key: string, value: unknown) =>
  value === false || value === null || USUAL[labelOf(key)] === value || (Array.isArray(value) && value.length === 0);

/** An amount of traffic control in one spelling, whether it is a number or text. `declared` tells its unit. */
function amountText(path: string, value: unknown, declared: unknown): string | undefined {
  const unit = UNITS.find(([spelling]) => typeof declared === "string" && spelling.test(declared));
  try {
    if (RATE_KEY.test(path.split(".").at(-1)!)) return formatRate(bitRate(value), RATE_DIGITS);
    return unit?.[2](unit[1](value));
  } catch (error) {
    if (error instanceof Invalid) return undefined;
    throw error;
  }
}

function valueText(type: string, path: string, value: unknown, declared = value): string {
  if (value === null || value === undefined) return "none";
  if (value instanceof Uint8Array) return `${value.length} bytes`;
  if (isGroup(value)) return `(${listed(type, new Map(flatten(value)))})`;
  if (!Array.isArray(value)) return (TC_TYPES.includes(type) && amountText(path, value, declared)) || wordOf(value);
  const more = value.length > MOST_LISTED ? [`and ${value.length - MOST_LISTED} more`] : [];
  return `[${[...value.slice(0, MOST_LISTED).map((item) => valueText(type, path, item)), ...more].join(", ")}]`;
}

function listed(type: string, fields: Iterable<[string, unknown]>): string {
  return [...fields].map(([path, value]) =>
    value === true ? labelOf(path) : `${labelOf(path)} ${valueText(type, path, value)}`
  ).join(", ");
}

/** The fields of an object that is made. */
export function declaredFields(type: string, object: object): string {
  return listed(type, fieldsOf(type, object));
}

/** The fields of an object that goes, without the kernel's usual values. */
export function presentFields(type: string, object: object, showsOwner = false): string {
  const isTelling = ([key, value]: [string, unknown]) =>
    !isUsual(key, value) && value !== 0 && !(key === "label" && value === (object as Values).link);
  return listed(type, [...fieldsOf(type, object, showsOwner)].filter(isTelling));
}

/** What a long list gains and loses, which the start of each version might not show. */
function listChange(type: string, path: string, old: readonly unknown[], now: readonly unknown[]): string {
  const textOf = (item: unknown) => valueText(type, path, item);
  const only = (word: string, items: readonly unknown[], others: readonly unknown[]) => {
    const known = new Set(others.map(textOf));
    const own = items.filter((item) => !known.has(textOf(item)));
    return own.length > 0 ? [`${word} ${textOf(own)}`] : [];
  };
  return [...only("gains", now, old), ...only("loses", old, now)].join(", ");
}

/** A line for each field that changes, with its old and its new value. */
export function changedFields(type: string, object: object, before: object): string[] {
  const [now, old] = [fieldsOf(type, object), fieldsOf(type, before)];
  const lines = [...now].flatMap(([path, value]) => {
    const was = old.get(path);
    if (Array.isArray(was) && Array.isArray(value) && Math.max(was.length, value.length) > MOST_LISTED) {
      const change = listChange(type, path, was, value);
      return change ? `${labelOf(path)}: ${change}` : [];
    }
    const [from, to] = [valueText(type, path, was, value), valueText(type, path, value)];
    return from === to ? [] : `${labelOf(path)}: ${from} -> ${to}`;
  });
  // A gateway implies its link, and an address its label.
  const isImplied = (path: string) =>
    path === "link" || (path === "label" && old.get(path) === (before as Values).link);
  const dropped = [...old].filter(([path, was]) =>
    !now.has(path) && !isUsual(path, was) && was !== 0 && !isImplied(path)
  );
  if (!TC_TYPES.includes(type)) {
    return lines.concat(dropped.map(([path, was]) => `${labelOf(path)}: ${valueText(type, path, was)} -> none`));
  }
  return dropped.length > 0 ? [...lines, `left to their defaults, and until now: ${listed(type, dropped)}`] : lines;
}
