// Elements as users write them, to entries and back.

import { isSame } from "../../../base/equality.ts";
import { anyObject, integer, Invalid, objectOf, refuse, unchecked, within } from "../../../base/input.ts";
import type { Element, ElementKey } from "../types.ts";
import { type DataType, reordered } from "../values/data-types.ts";
import { formatSpan, parseSpan, type Span } from "../values/spans.ts";
import { counts, rawAttributes, readCounts, readVerdict, verdictData } from "../values/shared.ts";
import { defined, isHex } from "../wire/plain.ts";
import { commentEntry, commentText, splitUserdata } from "../wire/userdata.ts";
import type { Entry } from "./entries.ts";

/** What a set holds. A set with no `key` has types that are not known here, and its keys are hex. */
export interface Layout {
  readonly key?: readonly DataType[] | undefined;
  readonly value?: readonly DataType[] | "verdict" | undefined;
  readonly isInterval: boolean;
  readonly hasTimeouts?: boolean | undefined;
}

export const MOST_KEY_BYTES = 64;

const milliseconds = integer(0, Number.MAX_SAFE_INTEGER);
const ELEMENT = objectOf({
  key: unchecked,
  value: unchecked,
  timeoutMs: milliseconds,
  expiresMs: milliseconds,
  counter: counts,
  comment: commentText,
  raw: rawAttributes,
}, ["key"]);

/** Each field of a concatenation fills whole registers of four bytes. */
export function paddedSize({ size }: DataType): number {
  return (size + 3) & ~3;
}

export function sizeOf(types: readonly DataType[]): number {
  return types.length === 1 ? types[0]!.size : types.reduce((size, type) => size + paddedSize(type), 0);
}

function parseField(type: DataType, value: unknown, isInterval: boolean): Span {
  const [low, high] = parseSpan(type, value);
  if (low !== high && !isInterval) throw new Invalid("is a prefix or a range, which needs a set with interval: true");
  return [reordered(type, low, isInterval), reordered(type, high, isInterval)];
}

function parseKey(types: readonly DataType[], value: unknown, isInterval: boolean): Span {
  if (types.length === 1) return parseField(types[0]!, value, isInterval);
  if (!Array.isArray(value) || value.length !== types.length) {
    throw new Invalid(`must be a list of ${types.length} values: ${types.map(({ name }) => name).join(", ")}`);
  }
  const spans = types.map((type, at) => within(at, (field) => parseField(type, field, isInterval), value[at]));
  const joined = (end: 0 | 1) => spans.map((span, at) => span[end].padEnd(paddedSize(types[at]!) * 2, "0")).join("");
  return [joined(0), joined(1)];
}

function formatKey(types: readonly DataType[], [low, high]: Span, isInterval: boolean): ElementKey {
  let at = 0;
  const fields = types.map((type) => {
    const cut = (hex: string) => reordered(type, hex.slice(at, at + type.size * 2), isInterval);
    const field = formatSpan(type, [cut(low), cut(high)]);
    at += paddedSize(type) * 2;
    return field;
  });
  return types.length === 1 ? fields[0]! : fields;
}

function parseAnyKey({ key, isInterval }: Layout, value: unknown): Span {
  if (value === "*") return ["", ""];
  if (key) return parseKey(key, value, isInterval);
  const [low = "", high = low] = typeof value === "string" ? value.split("-") : [];
  if (low === "" || !isHex(low) || !isHex(high)) throw new Invalid("must be hex, as the set has no type");
  if (Math.max(low.length, high.length) > MOST_KEY_BYTES * 2) {
    throw new Invalid(`must be at most ${MOST_KEY_BYTES} bytes long`);
  }
  return [low, high];
}

/** `isKeyOnly` is for a deletion, in which a map's element needs no value. */
export function parseElement(layout: Layout, element: unknown, isKeyOnly = false): Entry {
  const isBare = typeof element !== "object" || element === null || Array.isArray(element);
  if (isBare && layout.value && !isKeyOnly) throw new Invalid("must be { key, value }, as the set is a map");
  if (isBare) {
    const [low, high] = parseAnyKey(layout, element);
    return { low, high };
  }
  const { key, value, timeoutMs, expiresMs, counter, comment, raw } = ELEMENT(anyObject(element));
  const [low, high] = within("key", (given) => parseAnyKey(layout, given), key);
  if (isKeyOnly) return { low, high };
  const types = layout.value;
  if ((value === undefined) !== !types) refuse("value", types ? "is required in a map" : "needs a set that is a map");
  if ((timeoutMs ?? expiresMs) !== undefined && !layout.hasTimeouts) {
    refuse(timeoutMs === undefined ? "expiresMs" : "timeoutMs", "needs a set with timeoutMs, or with timeouts: true");
  }
  const parseValue = (given: unknown) =>
    types === "verdict" ? verdictData(given) : { value: parseKey(types!, given, false)[0] };
  const rest = defined({
    data: types && within("value", parseValue, value),
    timeout: timeoutMs,
    expiration: expiresMs,
    userdata: commentEntry(comment) || undefined,
    expr: counter && { name: "counter", data: counter },
    ...raw,
  });
  return Object.keys(rest).length > 0 ? { low, high, rest } : { low, high };
}

export function formatElement({ key: types, value: valueTypes, isInterval }: Layout, entry: Entry): Element {
  const { low, high, rest } = entry;
  const key = low === ""
    ? "*"
    : types
    ? formatKey(types, [low, high], isInterval)
    : low === high
    ? low
    : `${low}-${high}`;
  if (!rest) return key;
  const { timeout: timeoutMs, expiration: expiresMs, ...raw } = rest;
  const { comment, userdata } = splitUserdata(raw.userdata);
  const take = (name: string) => [raw[name], delete raw[name]][0];
  const data = valueTypes && take("data");
  const element = defined({
    key,
    value: valueTypes === "verdict"
      ? readVerdict(data)
      : valueTypes && formatKey(valueTypes, [data.value, data.value], false),
    timeoutMs,
    expiresMs,
    counter: raw.expr?.name === "counter" ? readCounts(take("expr").data) : undefined,
    comment: userdata === undefined ? (take("userdata"), comment) : undefined,
  });
  return (Object.keys(raw).length > 0 ? { ...element, raw } : element) as Element;
}

/** Entries are sorted by the kernel's bytes, which puts a value in the host's order by its last byte. */
export function inListedOrder({ key: types, isInterval }: Layout, entries: readonly Entry[]): readonly Entry[] {
  if (isInterval || !types?.some(({ isHostOrder }) => isHostOrder)) return entries;
  const ranked = entries.map((entry) => {
    let at = 0;
    return {
      rank: types.map((type) => reordered(type, entry.low.slice(at, at += paddedSize(type) * 2))).join(""),
      entry,
    };
  });
  return ranked.sort((one, other) => one.rank < other.rank ? -1 : 1).map(({ entry }) => entry);
}

/** Whether the text of an element says all of its key. That of a range of links' names does not. */
export function isFaithful(layout: Layout, entry: Entry): boolean {
  try {
    const { low, high } = parseElement(layout, formatElement(layout, entry), true);
    return isSame([low, high], [entry.low, entry.high]);
  } catch (error) {
    if (error instanceof Invalid) return false;
    throw error;
  }
}
