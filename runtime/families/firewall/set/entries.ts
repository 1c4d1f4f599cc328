// The elements of a set, whatever their types. An interval is one entry here, and two elements in the kernel.

import { isSame } from "../../../base/equality.ts";
import { Invalid } from "../../../base/input.ts";
import { concatenated, groupInSlices, mapInSlices } from "../../../base/slices.ts";
import { stepped } from "../values/spans.ts";
import type { Attributes } from "../wire/plain.ts";
import { commentEntry, splitUserdata } from "../wire/userdata.ts";

export const SET_FLAG = { anonymous: 1, constant: 2, interval: 4, map: 8, timeout: 0x10, dynamic: 0x20, concat: 0x80 };
const INTERVAL_END = 1;
const CATCH_ALL = 2;
/** nft's entry of userdata for an interval with no end, which it does not need. */
const OPEN_INTERVAL = 1;

/** The keys are hex, as the kernel has them. Both are empty for the element that catches all others. */
export interface Entry {
  readonly low: string;
  readonly high: string;
  /** The element's other attributes. */
  readonly rest?: Attributes | undefined;
}

/** Whether the set has intervals of one field, which the kernel keeps as a start and an end. */
export function hasPairs({ flags = 0 }: Attributes): boolean {
  return (flags & (SET_FLAG.interval | SET_FLAG.concat)) === SET_FLAG.interval;
}

/** Ranges of several fields may overlap, and the earlier then wins. So they keep their order, where all else is sorted. */
export function keepsOrder({ flags = 0 }: Attributes): boolean {
  return (flags & SET_FLAG.concat) !== 0;
}

export function idOf({ low, high }: Entry): string {
  return low === high ? low : `${low}-${high}`;
}

export function byKey(one: Entry, other: Entry): number {
  return one.low < other.low ? -1 : one.low > other.low ? 1 : one.high < other.high ? -1 : +(one.high > other.high);
}

/** Sorts what begins with each byte by itself, so that no one sort holds the event loop for long. */
export async function sortInSlices(entries: readonly Entry[]): Promise<Entry[]> {
  const groups = await groupInSlices(entries, ({ low }) => low.slice(0, 2));
  return concatenated(await mapInSlices([...groups.keys()].sort(), (key) => groups.get(key)!.sort(byKey), 1));
}

/** An interval's end comes as an entry whose `high` is empty, and so sorts ahead of a start at the same key. */
export function entryOf({ key, keyEnd, flags = 0, userdata, ...rest }: Attributes): Entry {
  const low: string = flags & CATCH_ALL ? "" : key.value;
  if (userdata !== undefined) {
    const split = splitUserdata(userdata, undefined, [OPEN_INTERVAL]);
    if (split.comment !== undefined || split.userdata) {
      rest.userdata = commentEntry(split.comment) + (split.userdata ?? "");
    }
  }
  const high = flags & INTERVAL_END ? "" : keyEnd?.value ?? low;
  for (const _ in rest) return { low, high, rest };
  return { low, high };
}

/** Joins each start with its end. The entries are sorted. */
export function paired(set: Attributes, entries: Entry[]): Entry[] {
  if (!hasPairs(set)) return entries;
  const intervals: Entry[] = [];
  entries.forEach((entry, at) => {
    if (entry.low === "") intervals.push(entry);
    if (entry.high === "") return;
    const next = entries[at + 1]?.low;
    intervals.push({ ...entry, high: next === undefined ? "f".repeat(entry.low.length) : stepped(next, -1)! });
  });
  return intervals;
}

/** Appends the kernel's elements for an entry. A deletion has only the keys. */
export function appendElements(set: Attributes, { low, high, rest }: Entry, elements: Attributes[]): void {
  if (low === "") return void elements.push({ flags: CATCH_ALL, ...rest });
  const key = { value: low };
  if (set.flags & SET_FLAG.concat) return void elements.push({ key, keyEnd: { value: high }, ...rest });
  elements.push(rest ? { key, ...rest } : { key });
  const end = hasPairs(set) ? stepped(high, 1) : undefined;
  if (end !== undefined) elements.push({ key: { value: end }, flags: INTERVAL_END });
}

/** Drops repeats, and joins intervals that overlap, which the kernel refuses. Those must be sorted. */
export function merged(set: Attributes, entries: readonly Entry[], describe: (entry: Entry) => string): Entry[] {
  const isPaired = hasPairs(set);
  const firsts = isPaired ? undefined : new Map<string, Entry>();
  const result: Entry[] = [];
  for (const entry of entries) {
    const last = firsts ? firsts.get(idOf(entry)) : result.at(-1);
    if (!last) firsts?.set(idOf(entry), entry);
    const overlaps = last && (isPaired ? entry.low <= last.high : entry.low === last.low && entry.high === last.high);
    if (!overlaps) result.push(entry);
    else if (!isSame(last.rest?.data, entry.rest?.data)) {
      throw new Invalid(`has ${describe(last)} and ${describe(entry)}, which overlap and have different values`);
    } else if (entry.high > last.high) result[result.length - 1] = { ...last, high: entry.high };
  }
  return result;
}
