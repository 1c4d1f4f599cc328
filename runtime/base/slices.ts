// Loops over many items that give timers and I/O their turns. Each takes its first slice before it returns, and never
// pauses if there is no second.

import { pauseIfDue } from "./pause.ts";

/** So many routes take a millisecond or two, whatever is done with them. */
export const SLICE_LENGTH = 256;
/** For objects that cost ten times as much, as links do. */
export const SHORT_SLICE_LENGTH = 25;

/** Gives `work` one slice after another, with the index of its first item. */
export async function forEachSlice<T>(
  items: readonly T[],
  work: (slice: T[], start: number) => void,
  length = SLICE_LENGTH,
): Promise<void> {
  for (let start = 0; start < items.length; start += length) {
    const pause = start > 0 && pauseIfDue();
    if (pause) await pause;
    work(items.slice(start, start + length), start);
  }
}

/**
 * A promise that `visit` gives is awaited. `length` is how many items go between two looks at the clock, so give less
 * for items that cost more than a route.
 */
export async function forEachInSlices<T>(
  items: Iterable<T>,
  visit: (item: T, index: number) => unknown,
  length = SLICE_LENGTH,
): Promise<void> {
  let index = 0;
  let hasAwaited = false;
  for (const item of items) {
    const pause = (hasAwaited || (index > 0 && index % length === 0)) && pauseIfDue();
    if (pause) await pause;
    const visiting = visit(item, index++);
    hasAwaited = visiting instanceof Promise;
    if (hasAwaited) await visiting;
  }
}

export async function mapInSlices<T, Result>(
  items: Iterable<T>,
  convert: (item: T, index: number) => Result,
  length = SLICE_LENGTH,
): Promise<Result[]> {
  const results: Result[] = [];
  await forEachInSlices(items, (item, index) => results.push(convert(item, index)), length);
  return results;
}

export async function flatMapInSlices<T, Result>(
  items: Iterable<T>,
  convert: (item: T) => readonly Result[],
): Promise<Result[]> {
  const results: Result[] = [];
  await forEachInSlices(items, (item) => {
    for (const result of convert(item)) results.push(result);
  });
  return results;
}

export async function filterInSlices<T>(items: Iterable<T>, test: (item: T, index: number) => unknown): Promise<T[]> {
  const kept: T[] = [];
  await forEachInSlices(items, (item, index) => test(item, index) && kept.push(item));
  return kept;
}

/** As `Map.groupBy`. */
export async function groupInSlices<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key): Promise<Map<Key, T[]>> {
  const groups = new Map<Key, T[]>();
  await forEachInSlices(items, (item) => {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  });
  return groups;
}

/** The set of the items' keys. */
export async function setInSlices<T, Key = T>(
  items: Iterable<T>,
  keyOf: (item: T) => Key = (item) => item as unknown as Key,
): Promise<Set<Key>> {
  const keys = new Set<Key>();
  await forEachInSlices(items, (item) => keys.add(keyOf(item)));
  return keys;
}

/** As `lists.flat()`, which takes tens of milliseconds for a large table. */
export function concatenated<T>(lists: readonly (readonly T[])[]): T[] {
  const all = new Array<T>(lists.reduce((count, list) => count + list.length, 0));
  let position = 0;
  for (const list of lists) for (let at = 0; at < list.length; at++) all[position++] = list[at]!;
  return all;
}
