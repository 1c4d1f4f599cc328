// What a step does to one table, as plain data: only the members that differ, each as it was and as it was asked to be.

import { isSame } from "../../../base/equality.ts";
import { diffEntries, type EntryChanges } from "../change/entries.ts";
import { isSameSet } from "../set/definition.ts";
import type { Entry } from "../set/entries.ts";
import type { ChainModel, ObjectModel, TableModel } from "../table/model.ts";
import type { TableName } from "../types.ts";
import type { Attributes } from "../wire/plain.ts";

/** Either side is absent where the member is not there. */
export interface Pair<T> {
  readonly before?: T | undefined;
  readonly after?: T | undefined;
}

export interface SetDelta extends Pair<Attributes> {
  /** For a set that stays. */
  readonly changes?: EntryChanges | undefined;
  /** All that it had, for one that goes or is made again. */
  readonly entries?: readonly Entry[] | undefined;
}

export interface Delta extends TableName, Pair<Attributes> {
  readonly chains: [string, Pair<ChainModel>][];
  readonly sets: [string, SetDelta][];
  readonly objects: [string, Pair<ObjectModel>][];
  readonly flowtables: [string, Pair<Attributes>][];
}

function pairsOf<T>(
  before: ReadonlyMap<string, T> = new Map(),
  after: ReadonlyMap<string, T> = new Map(),
): [string, Pair<T>][] {
  return [...new Set([...before.keys(), ...after.keys()])]
    .map((key): [string, Pair<T>] => [key, { before: before.get(key), after: after.get(key) }])
    .filter(([, pair]) => pair.before !== pair.after);
}

function withoutOrigins(chain: ChainModel | undefined): ChainModel | undefined {
  return chain && { ...chain, rules: chain.rules.map(({ expressions, userdata }) => ({ expressions, userdata })) };
}

/** `entriesOf` reads a set of `before`. A set of `after` with no entries keeps those that it has. */
export async function deltaOf(
  { family, name }: TableName,
  before: TableModel | undefined,
  after: TableModel | undefined,
  entriesOf: (name: string) => Promise<readonly Entry[]>,
): Promise<Delta> {
  const sets: [string, SetDelta][] = [];
  for (const [key, { before: old, after: next }] of pairsOf(before?.sets, after?.sets)) {
    const stays = old && next && isSameSet(old.attributes, next.attributes);
    if (stays && !next.entries) continue;
    const entries = old && (old.entries ?? await entriesOf(key));
    const own = stays ? { changes: await diffEntries(old.attributes, entries!, next.entries!) } : { entries };
    sets.push([key, { before: old?.attributes, after: next?.attributes, ...own }]);
  }
  const differs = ([, pair]: [string, Pair<unknown>]) => !isSame(pair.before, pair.after);
  return {
    family,
    name,
    before: before?.attributes,
    after: after?.attributes,
    chains: pairsOf(before?.chains, after?.chains)
      .map(([key, pair]) => [key, { before: withoutOrigins(pair.before), after: withoutOrigins(pair.after) }]),
    sets,
    objects: pairsOf(before?.objects, after?.objects).filter(differs),
    flowtables: pairsOf(before?.flowtables, after?.flowtables).filter(differs),
  };
}
