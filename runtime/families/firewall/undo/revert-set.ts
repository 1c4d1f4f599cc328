// Takes a step's changes out of one set. The elements that packets and other programs have added since stay.

import { isSame } from "../../../base/equality.ts";
import { mapInSlices } from "../../../base/slices.ts";
import { entriesById, withoutEntries } from "../change/entries.ts";
import { expires, fittingEntries } from "../set/carry.ts";
import { holdsAlike, isSameSet } from "../set/definition.ts";
import { type Entry, idOf, keepsOrder, merged, sortInSlices } from "../set/entries.ts";
import type { SetModel } from "../table/model.ts";
import { setModel } from "../table/read.ts";
import type { SetDelta } from "./delta.ts";

export interface RevertedSet {
  readonly set: SetModel | undefined;
  /** How many elements were added since, and cannot be in the set as it was. */
  readonly lostCount?: number;
  /** The set has more elements than its old size allows, and so keeps its new size. */
  readonly isOutgrown?: boolean;
}

/** A new definition may have given the entries that it took over a timeout or a counter. */
async function asTheyWere(entries: readonly Entry[], originals: readonly Entry[]): Promise<Entry[]> {
  const byId = await entriesById(originals);
  return await mapInSlices(entries, (entry) => {
    const original = byId.get(idOf(entry));
    return original && !expires(original) && isSame(original.rest?.data, entry.rest?.data) ? original : entry;
  });
}

export async function revertedSet(
  present: SetModel | undefined,
  { before, after, changes: { added, deleted }, originals }: SetDelta,
  read: () => Promise<Entry[]>,
): Promise<RevertedSet> {
  if (!after) return { set: present ?? setModel(before!, deleted) };
  if (!present) return { set: undefined };
  const isRemade = !before || !isSameSet(before, after);
  // The step never happened, or another program has made a set of its own.
  if (before && (isRemade ? isSameSet(present.attributes, before) : !holdsAlike(present.attributes, after))) {
    return { set: present };
  }
  const left = await withoutEntries(present.attributes, await read(), added);
  if (!before) return { set: undefined, lostCount: left.length };
  const old = isRemade ? setModel(before, originals ?? deleted) : present;
  const fitting = await fittingEntries(present, old, left);
  const kept = originals ? await asTheyWere(fitting, originals) : fitting;
  const taken = await entriesById(deleted.length > 0 ? kept : []);
  const all = [...kept, ...deleted.filter((entry) => !taken.has(idOf(entry)))];
  const entries = merged(before, keepsOrder(before) ? all : await sortInSlices(all), idOf);
  const isOutgrown = entries.length > before.desc?.size && before.desc.size !== after.desc?.size;
  const attributes = isOutgrown ? { ...before, desc: { ...before.desc, size: after.desc?.size } } : old.attributes;
  return { set: { ...old, attributes, entries }, lostCount: left.length - fitting.length, isOutgrown };
}
