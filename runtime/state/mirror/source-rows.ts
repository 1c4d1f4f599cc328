// Reads and writes any number of one source's rows, in slices.
//
// Each slice is a transaction of its own, so none is open when a user's query runs. Such a query finds every object
// either as it was or as it is, and never misses one that stays.

import { pauseIfDue } from "../../base/pause.ts";
import {
  concatenated,
  filterInSlices,
  forEachSlice,
  groupInSlices,
  mapInSlices,
  setInSlices,
  SHORT_SLICE_LENGTH,
  SLICE_LENGTH,
} from "../../base/slices.ts";
import { type Kind, KINDS } from "../types.ts";
import { destinationOfKey, keyMaker } from "./schema.ts";
import type { Row, Store } from "./store.ts";

/** How many rows one statement passes over. */
const PAGE_LENGTH = 1000;

const sliceLengthOf = (kind: Kind) => kind === "links" ? SHORT_SLICE_LENGTH : SLICE_LENGTH;

export class SourceRows {
  readonly store: Store;
  readonly source: string;
  readonly #signal: AbortSignal | undefined;

  /** Once `signal` has fired, the next slice throws its reason. */
  constructor(store: Store, source: string, signal?: AbortSignal) {
    this.store = store;
    this.source = source;
    this.#signal = signal;
  }

  #inSlices<T>(kind: Kind, items: readonly T[], work: (slice: T[], start: number) => void): Promise<void> {
    return forEachSlice(items, (slice, start) => {
      this.#signal?.throwIfAborted();
      work(slice, start);
    }, sliceLengthOf(kind));
  }

  /** Reads page after page. `read` gives where the next one begins, or undefined after the last. */
  async #inPages<Position>(first: Position, read: (after: Position) => Position | undefined): Promise<void> {
    for (let after = read(first); after !== undefined; after = read(after)) {
      await pauseIfDue();
      this.#signal?.throwIfAborted();
    }
  }

  async keys(kind: Kind): Promise<string[]> {
    const pages: string[][] = [];
    await this.#inPages("", (after) => {
      const page = this.store.keysAfter(kind, this.source, after, PAGE_LENGTH);
      pages.push(page);
      return page[PAGE_LENGTH - 1];
    });
    return concatenated(pages);
  }

  async keysStartingWith(kind: Kind, prefixes: readonly string[]): Promise<string[]> {
    const pages: string[][] = [];
    await this.#inSlices(kind, prefixes, (some) => pages.push(this.store.keysStartingWith(kind, this.source, some)));
    return concatenated(pages);
  }

  forEachWithKey(kind: Kind, keys: readonly string[], visit: (row: Row) => void): Promise<void> {
    return this.#inSlices(kind, keys, (some) => this.store.rowsWithKeys(kind, this.source, some).forEach(visit));
  }

  /** Goes through the whole table, for a `condition` that no index serves. It is as for `Store.rows`. */
  scan(kind: Kind, condition: string, parameters: Row, visit: (row: Row) => void): Promise<void> {
    // The plus keeps SQLite from going through the index of keys, which is several times slower than the table.
    const inPage = `rowid > ? and rowid <= ? and +source = ? and ${condition}`;
    return this.#inPages(0, (after) => {
      const end = this.store.rowidAfter(kind, after, PAGE_LENGTH);
      this.store.rows(kind, inPage, after, end ?? Number.MAX_SAFE_INTEGER, this.source, ...parameters).forEach(visit);
      return end;
    });
  }

  #remove(kind: Kind, keys: readonly string[]): Promise<void> {
    return this.#inSlices(kind, keys, (some) => this.store.remove(kind, this.source, some));
  }

  /** Puts a dump's objects in the place of the rows with the keys `old`. Gives the keys of the objects. */
  async replace(kind: Kind, old: readonly string[], objects: readonly object[]): Promise<string[]> {
    const { store, source } = this;
    const keys = await mapInSlices(objects, keyMaker(kind));
    const kept = await setInSlices(old.length > 0 ? keys : []);
    const gone = await filterInSlices(old, (key) => !kept.has(key));
    // A route goes in the slice that brings its successor, so that its destination has neither both nor none. Any other
    // object goes first, as a new one may have its name.
    const superseded = await groupInSlices(kind === "routes" ? gone : [], destinationOfKey);
    if (kind !== "routes") await this.#remove(kind, gone);
    await this.#inSlices(kind, objects, (some, start) => {
      const own = keys.slice(start, start + some.length);
      const replaced = [...own];
      for (const destination of superseded.size > 0 ? own.map(destinationOfKey) : []) {
        for (const key of superseded.get(destination) ?? []) replaced.push(key);
        superseded.delete(destination);
      }
      store.replace(kind, source, old.length > 0 ? store.rowsWithKeys(kind, source, replaced) : [], some, own);
    });
    await this.#remove(kind, concatenated([...superseded.values()]));
    return keys;
  }

  async replaceAll(kind: Kind, objects: readonly object[]): Promise<void> {
    await this.replace(kind, await this.keys(kind), objects);
  }

  /** Removes all of the source's objects. `onPartial` is called first, if they are too many to go at once. */
  async clear(onPartial: () => void): Promise<void> {
    const isLarge = (kind: Kind) => this.store.keysAfter(kind, this.source, "", SLICE_LENGTH).length === SLICE_LENGTH;
    if (!KINDS.some(isLarge)) return this.store.clear(this.source);
    onPartial();
    for (const kind of KINDS.toReversed()) await this.#remove(kind, await this.keys(kind));
  }
}
