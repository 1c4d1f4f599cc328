// The entries that packets and other programs add while a table stands, and that a declared list leaves alone.

import { fingerprint } from "../../../base/equality.ts";
import { filterInSlices } from "../../../base/slices.ts";
import { expires, fittingEntries } from "../set/carry.ts";
import { type Entry, hasPairs, SET_FLAG, sortInSlices } from "../set/entries.ts";
import type { TableModel } from "../table/model.ts";
import type { TableReader } from "../table/read.ts";
import { referencesOfEntries } from "../table/references.ts";
import type { Attributes, Expression } from "../wire/plain.ts";
import { withoutEntries } from "./entries.ts";

/** The data of each expression that adds to the set. */
export function addersOf({ chains }: TableModel, set: string): Attributes[] {
  const adds = ({ name, data }: Expression) => name === "dynset" && (data as Attributes).setName === set;
  return [...chains.values()].flatMap(({ rules }) => rules.flatMap(({ expressions }) => expressions.filter(adds)))
    .map(({ data }) => data as Attributes);
}

/** A rule gives each key that it adds a copy of its limit, which the key would keep once the rule has another. */
export function droppedLimits(present: TableModel, wanted: TableModel, set: string): Set<string> {
  const limitsOf = (table: TableModel) =>
    new Set(addersOf(table, set).flatMap(({ expr }) => expr?.name === "limit" ? fingerprint(expr) : []));
  const isDynamic = present.sets.get(set)?.attributes.flags & SET_FLAG.dynamic;
  return isDynamic ? limitsOf(present).difference(limitsOf(wanted)) : new Set();
}

/** The first chain or object that the entries refer to and the table lacks. */
export function missingTarget(table: TableModel, set: Attributes, entries: readonly Entry[]): string | undefined {
  return referencesOfEntries(set, entries).find((reference) => {
    const [, kind, key] = /^(\w+) (.*)$/s.exec(reference)!;
    return !table[kind === "chain" ? "chains" : "objects"].has(key!);
  });
}

/** Nothing tells a key that a rule has added for good from one that was once declared. */
function getsLastingKeys(table: TableModel, set: string): boolean {
  return !table.sets.get(set)!.attributes.timeout && addersOf(table, set).some(({ timeout }) => !timeout);
}

/** Adds the live entries to each declared list. The present table comes back with the entries that were read. */
export async function withLiveEntries(
  reader: TableReader,
  present: TableModel | undefined,
  declared: TableModel,
): Promise<{ present: TableModel | undefined; wanted: TableModel }> {
  if (!present) return { present, wanted: declared };
  const [presentSets, sets] = [new Map(present.sets), new Map(declared.sets)];
  for (const [name, set] of declared.sets) {
    const there = present.sets.get(name);
    if (!there || !set.entries) continue;
    const areAllLive = getsLastingKeys(present, name) && getsLastingKeys(declared, name);
    if (!areAllLive && !there.layout.hasTimeouts) continue;
    const entries = await reader.entries(name, there.attributes);
    presentSets.set(name, { ...there, entries });
    const dropped = droppedLimits(present, declared, name);
    const isLive = (entry: Entry) =>
      (areAllLive || expires(entry)) && !(dropped.size > 0 && dropped.has(fingerprint(entry.rest?.expr))) &&
      !missingTarget(declared, there.attributes, [entry]);
    const live = await fittingEntries(there, set, await filterInSlices(entries, isLive));
    const all = set.entries.concat(await withoutEntries(set.attributes, live, set.entries));
    sets.set(name, { ...set, entries: hasPairs(set.attributes) ? await sortInSlices(all) : all });
  }
  return { present: { ...present, sets: presentSets }, wanted: { ...declared, sets } };
}
