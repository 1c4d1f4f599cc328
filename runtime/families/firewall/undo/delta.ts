// What a step does to one table, as plain data: only the members that differ, each as it was and as it was asked to be.

import { isSame } from "../../../base/equality.ts";
import { diffEntries, type EntryChanges } from "../change/entries.ts";
import { holdsAlike, isSameSet } from "../set/definition.ts";
import { type Entry, SET_FLAG } from "../set/entries.ts";
import type { ChainModel, ObjectModel, SetModel, TableModel } from "../table/model.ts";
import type { TableName } from "../types.ts";
import type { Attributes } from "../wire/plain.ts";

/** Either side is absent where the member is not there. */
export interface Pair<T> {
  readonly before?: T | undefined;
  readonly after?: T | undefined;
}

export interface SetDelta extends Pair<Attributes> {
  /** What is deleted is in the terms of `before`, and what is added in those of `after`. */
  readonly changes: EntryChanges;
  /** All that the set had, where its entries are carried into a definition that may alter them. */
  readonly originals?: readonly Entry[] | undefined;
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

const UNCHANGED: EntryChanges = { deleted: [], added: [] };

function hasSameKeys(one: Attributes, other: Attributes): boolean {
  return one.keyType === other.keyType && one.keyLen === other.keyLen &&
    !((one.flags ^ other.flags) & SET_FLAG.interval);
}

async function setDelta(
  { before: old, after: next }: Pair<SetModel>,
  read: () => Promise<readonly Entry[]>,
): Promise<SetDelta | undefined> {
  const pair = { before: old?.attributes, after: next?.attributes };
  if (!old || !next) return { ...pair, changes: { deleted: old ? await read() : [], added: next?.entries ?? [] } };
  const isAlike = holdsAlike(old.attributes, next.attributes);
  if (isAlike && !next.entries) {
    return isSameSet(old.attributes, next.attributes) ? undefined : { ...pair, changes: UNCHANGED };
  }
  const entries = await read();
  const changes = !next.entries
    ? UNCHANGED
    : hasSameKeys(old.attributes, next.attributes)
    ? await diffEntries(old.attributes, entries, next.entries)
    : { deleted: entries, added: next.entries };
  return { ...pair, changes, originals: isAlike ? undefined : entries };
}

/** `entriesOf` reads a set of `before`. A set of `after` with no entries keeps those that it has. */
export async function deltaOf(
  { family, name }: TableName,
  before: TableModel | undefined,
  after: TableModel | undefined,
  entriesOf: (name: string) => Promise<readonly Entry[]>,
): Promise<Delta> {
  const sets: [string, SetDelta][] = [];
  for (const [key, pair] of pairsOf(before?.sets, after?.sets)) {
    const delta = await setDelta(pair, async () => pair.before!.entries ?? await entriesOf(key));
    if (delta) sets.push([key, delta]);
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
