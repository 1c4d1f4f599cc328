// A set's own fields, to the kernel's attributes and back.

import { isSame } from "../../../base/equality.ts";
import { boolean, integer, Invalid, listOf, objectOf, oneOf, refuse, u32, unchecked } from "../../../base/input.ts";
import type { FirewallSet } from "../types.ts";
import { type DataType, TYPES } from "../values/data-types.ts";
import { amount, hexText, inWholeTicks, rawAttributes } from "../values/shared.ts";
import { type Attributes, defined } from "../wire/plain.ts";
import { commentEntry, commentText, entry, splitUserdata } from "../wire/userdata.ts";
import { type Layout, MOST_KEY_BYTES, sizeOf } from "./elements.ts";
import { SET_FLAG } from "./entries.ts";

const VERDICT_TYPE = 0xffffff00;
const VERDICT_BYTES = 16;
const TYPE_BITS = 6;
/** nft packs the types of a concatenation into 32 bits. */
export const MOST_FIELDS = 5;
const USERDATA = { keyOrder: 0, valueOrder: 1, comment: 7 };
/** The size that the kernel gives a set without one, once a rule adds to it. */
const IMPLIED_SIZE = 0xffff;

const typeName = oneOf(Object.keys(TYPES) as (keyof typeof TYPES)[]);

function typeList(value: unknown): DataType[] {
  const types = (Array.isArray(value) ? listOf(typeName)(value) : [typeName(value)]).map((name) => TYPES[name]);
  if (types.length === 0 || types.length > MOST_FIELDS || sizeOf(types) > MOST_KEY_BYTES) {
    throw new Invalid(`must have from 1 to ${MOST_FIELDS} fields, of at most ${MOST_KEY_BYTES} bytes in all`);
  }
  return types;
}

/** These are read before the codec has checked them. */
const NUMBERS = objectOf(
  { flags: u32, keyType: u32, keyLen: integer(1, MOST_KEY_BYTES), dataType: u32, dataLen: u32 },
  ["keyLen"],
);

function rawSet(value: unknown): Attributes {
  const set = rawAttributes(value);
  const { flags, keyType, keyLen, dataType, dataLen } = set;
  NUMBERS({ flags, keyType, keyLen, dataType, dataLen });
  return set;
}

export const SET = objectOf({
  type: typeList,
  map: (value): DataType[] | "verdict" => value === "verdict" ? value : typeList(value),
  interval: boolean,
  timeoutMs: amount,
  timeouts: boolean,
  gcIntervalMs: integer(0, 0xffffffff),
  dynamic: boolean,
  constant: boolean,
  size: integer(1, 0xffffffff),
  counter: boolean,
  comment: commentText,
  userdata: hexText,
  raw: rawSet,
  elements: unchecked,
});

function idOf(types: readonly DataType[]): number {
  return types.reduce((id, type) => id * 2 ** TYPE_BITS + type.id, 0);
}

function typesOf(id: number, size: number): DataType[] | undefined {
  const types: (DataType | undefined)[] = [];
  for (; id > 0; id >>>= TYPE_BITS) types.unshift(Object.values(TYPES).find((type) => type.id === id % 2 ** TYPE_BITS));
  return types.length > 0 && types.every((type) => type !== undefined) && sizeOf(types) === size ? types : undefined;
}

/** Without this, nft prints a mark with its bytes swapped, and a link's name as nothing. */
function orderEntry(type: number, types: Layout["value"]): string {
  const only = types !== "verdict" && types?.length === 1 ? types[0]! : undefined;
  return types ? entry(type, `0${!only ? 0 : only.isHostOrder || only === TYPES.linkName ? 1 : 2}000000`) : "";
}

/** The attributes that follow from the types. */
export function attributesOf({ key, value, isInterval, hasTimeouts }: Layout, flags = 0): Attributes {
  const hasRanges = isInterval && key!.length > 1;
  return defined({
    flags: flags | (isInterval ? SET_FLAG.interval : 0) | (value ? SET_FLAG.map : 0) |
      (hasTimeouts ? SET_FLAG.timeout : 0) | (hasRanges ? SET_FLAG.concat : 0),
    keyType: idOf(key!),
    keyLen: sizeOf(key!),
    dataType: value === "verdict" ? VERDICT_TYPE : value && idOf(value),
    dataLen: value === "verdict" ? VERDICT_BYTES : value && sizeOf(value),
    desc: hasRanges ? { concat: { elem: key!.map(({ size }) => ({ len: size })) } } : undefined,
    userdata: orderEntry(USERDATA.keyOrder, key) + orderEntry(USERDATA.valueOrder, value),
  });
}

export function layoutOf({ flags = 0, keyType, keyLen, dataType, dataLen }: Attributes): Layout {
  const value = !(flags & SET_FLAG.map)
    ? undefined
    : dataType === VERDICT_TYPE
    ? "verdict"
    : typesOf(dataType, dataLen);
  const key = flags & SET_FLAG.map && !value ? undefined : typesOf(keyType, keyLen);
  const [isInterval, hasTimeouts] = [(flags & SET_FLAG.interval) !== 0, (flags & SET_FLAG.timeout) !== 0];
  return { key, value, isInterval, hasTimeouts };
}

/** nft crashes on listing such a set, and so could list no other table either. */
function isRangeOfFlags({ key, isInterval }: Layout): boolean {
  return isInterval && key?.length === 1 && key[0]!.isFlags === true;
}

/** Gives the attributes, what the elements are written in, and the elements as they were given. */
export function parseSet(given: unknown): { set: Attributes; layout: Layout; elements: unknown } {
  const { raw, elements, comment, userdata = "", ...fields } = SET(given);
  const annotation = commentEntry(comment, USERDATA.comment) + userdata;
  if (raw) {
    for (const key in fields) refuse(key, "cannot go with raw");
    const set = defined({ ...raw, userdata: annotation || undefined });
    return { set, layout: untypedLayoutOf(set), elements };
  }
  const { type, map, interval = false, timeoutMs, timeouts, gcIntervalMs, dynamic, constant, size, counter } = fields;
  const hasTimeouts = Boolean(timeouts || timeoutMs);
  const layout = { key: type ?? refuse("type", "is required"), value: map, isInterval: interval, hasTimeouts };
  if (isRangeOfFlags(layout)) refuse("interval", "is not for flags, which have no ranges");
  const own = attributesOf(layout, (dynamic ? SET_FLAG.dynamic : 0) | (constant ? SET_FLAG.constant : 0));
  const set = defined({
    ...own,
    desc: size === undefined ? own.desc : { ...own.desc, size },
    timeout: timeoutMs || undefined,
    gcInterval: gcIntervalMs || undefined,
    expr: counter ? { name: "counter", data: { packets: 0, bytes: 0 } } : undefined,
    userdata: own.userdata + annotation,
  });
  return { set, layout, elements };
}

export function untypedLayoutOf(set: Attributes): Layout {
  const layout = layoutOf(set);
  return { ...layout, key: undefined, value: layout.value === "verdict" ? "verdict" : undefined };
}

/** For a set that rules add to. Given a size, the kernel would choose a kind of set that they cannot add to. */
export function withoutImpliedSize(set: Attributes): Attributes {
  return set.desc?.size === IMPLIED_SIZE ? { ...set, desc: { ...set.desc, size: undefined } } : set;
}

/** What makes a set what it is. The kernel can change none of it in place. */
function essenceOf({ flags = 0, desc, userdata, timeout, ...rest }: Attributes): object {
  const { comment } = splitUserdata(userdata, USERDATA.comment);
  const size = desc?.size === IMPLIED_SIZE ? undefined : desc?.size;
  return { ...rest, flags, comment, size, concat: desc?.concat, timeout: inWholeTicks(timeout) };
}

export function isSameSet(one: Attributes, other: Attributes): boolean {
  return isSame(essenceOf(one), essenceOf(other));
}

/** Whether an entry of one set is an entry of the other, just as it is. */
export function holdsAlike(one: Attributes, other: Attributes): boolean {
  const formOf = (set: Attributes) => ({
    ...essenceOf({ ...set, flags: set.flags & ~SET_FLAG.constant }),
    comment: undefined,
    size: undefined,
    gcInterval: undefined,
  });
  return isSame(formOf(one), formOf(other));
}

/** With `isTyped` false, or where the fields cannot say it all, the set is given as `raw`. */
export function formatSet(set: Attributes, isTyped = true): FirewallSet {
  const { key, value, isInterval, hasTimeouts } = layoutOf(set);
  const names = (types: readonly DataType[]) => types.length === 1 ? types[0]!.name : types.map(({ name }) => name);
  const typed = isTyped && key && !isRangeOfFlags({ key, isInterval }) && defined({
    type: names(key),
    map: value === "verdict" ? value : value && names(value),
    interval: isInterval || undefined,
    timeoutMs: set.timeout,
    timeouts: hasTimeouts && !set.timeout || undefined,
    gcIntervalMs: set.gcInterval,
    dynamic: set.flags & SET_FLAG.dynamic ? true : undefined,
    constant: set.flags & SET_FLAG.constant ? true : undefined,
    size: set.desc?.size,
    counter: set.expr && true,
    ...splitUserdata(set.userdata, USERDATA.comment, [USERDATA.keyOrder, USERDATA.valueOrder]),
  });
  if (typed && isSameSet(parseSet(typed).set, set)) return typed as FirewallSet;
  const { userdata, ...raw } = set;
  return defined({ raw, ...splitUserdata(userdata, USERDATA.comment) }) as FirewallSet;
}
