// The differences between two lists of a set's entries, and the sum and the remainder of intervals.

import { isSame } from "../../../base/equality.ts";
import { filterInSlices, forEachInSlices } from "../../../base/slices.ts";
import { settledRest } from "../rule/normalise.ts";
import { type Entry, hasPairs, idOf, sortInSlices } from "../set/entries.ts";
import { inWholeTicks } from "../values/shared.ts";
import { stepped } from "../values/spans.ts";
import { type Attributes, defined } from "../wire/plain.ts";

export interface EntryChanges {
  readonly deleted: readonly Entry[];
  readonly added: readonly Entry[];
}

/** The kernel gives each element the set's own expression, and some versions its timeout. */
function settingsOf(set: Attributes, { rest }: Entry): Attributes {
  const { expr, expressions, timeout, ...others } = settledRest(rest) ?? {};
  const own = set.expr || set.expressions ? {} : { expr, expressions };
  return defined({ ...others, ...own, timeout: inWholeTicks(timeout ?? set.timeout) });
}

export function isSameEntry(set: Attributes, one: Entry, other: Entry): boolean {
  return (!one.rest && !other.rest) || isSame(settingsOf(set, one), settingsOf(set, other));
}

export async function entriesById(entries: readonly Entry[]): Promise<Map<string, Entry>> {
  const byId = new Map<string, Entry>();
  await forEachInSlices(entries, (entry) => void byId.set(idOf(entry), entry));
  return byId;
}

export async function diffEntries(
  set: Attributes,
  present: readonly Entry[],
  wanted: readonly Entry[],
): Promise<EntryChanges> {
  if (present.length === 0) return { deleted: [], added: wanted };
  const going = await entriesById(present);
  const added = await filterInSlices(wanted, (entry) => {
    const there = going.get(idOf(entry));
    return !(there && isSameEntry(set, there, entry) && going.delete(idOf(entry)));
  });
  return { deleted: [...going.values()], added };
}

/** What is left of the entries without the keys of `holes`. Intervals among the holes must be sorted. */
export async function withoutEntries(
  set: Attributes,
  entries: readonly Entry[],
  holes: readonly Entry[],
): Promise<readonly Entry[]> {
  if (holes.length === 0 || entries.length === 0) return entries;
  if (hasPairs(set)) return withoutIntervals(await sortInSlices(entries), holes).left;
  const named = await entriesById(holes);
  return await filterInSlices(entries, (entry) => !named.has(idOf(entry)));
}

/** What is left of intervals without the holes, and the first hole that met none. Both lists are sorted and disjoint. */
export function withoutIntervals(
  entries: readonly Entry[],
  holes: readonly Entry[],
): { left: Entry[]; unmet: Entry | undefined } {
  const left: Entry[] = [];
  const met = new Set<Entry>();
  let next = 0;
  for (const entry of entries) {
    let low: string | undefined = entry.low;
    while (next < holes.length && holes[next]!.high < entry.low) next++;
    for (let at = next; low !== undefined && at < holes.length && holes[at]!.low <= entry.high; at++) {
      const hole = holes[at]!;
      met.add(hole);
      if (hole.low > low) left.push({ ...entry, low, high: stepped(hole.low, -1)! });
      low = hole.high < entry.high ? stepped(hole.high, 1) : undefined;
    }
    if (low !== undefined) left.push(low === entry.low ? entry : { ...entry, low });
  }
  return { left, unmet: holes.find((hole) => !met.has(hole)) };
}
