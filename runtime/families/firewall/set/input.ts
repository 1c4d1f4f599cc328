// Elements from any iterable, in any number.

import { Invalid, within } from "../../../base/input.ts";
import { pauseIfDue } from "../../../base/pause.ts";
import { SLICE_LENGTH } from "../../../base/slices.ts";
import type { Call } from "../../../socket/call.ts";
import type { Attributes } from "../wire/plain.ts";
import { formatElement, type Layout, parseElement } from "./elements.ts";
import { type Entry, hasPairs, merged, sortInSlices } from "./entries.ts";

/** Reads the source once, so that a retry has the same elements. */
export async function gatherElements(call: Call, source: unknown, path: string): Promise<readonly unknown[]> {
  call.check(() => {
    const isIterable = typeof source === "object" && source !== null &&
      (Symbol.iterator in source || Symbol.asyncIterator in source);
    if (!isIterable) throw new Invalid("must be a list, or another iterable");
  }, path);
  if (Array.isArray(source)) return [...source];
  const all: unknown[] = [];
  const gather = async () => {
    for await (const element of source as AsyncIterable<unknown>) {
      if (all.push(element) % SLICE_LENGTH === 0) await pauseIfDue(), call.deadline.check();
    }
  };
  await call.deadline.race(gather());
  return all;
}

export function describeEntry(layout: Layout, { low, high }: Entry): string {
  return JSON.stringify(formatElement(layout, { low, high }));
}

/** With no repeats. Intervals are sorted, and do not overlap. `path` begins that of an error. */
export async function parseElements(
  call: Call,
  { attributes, layout }: { readonly attributes: Attributes; readonly layout: Layout },
  elements: readonly unknown[],
  path: string,
  isKeyOnly = false,
): Promise<Entry[]> {
  const entries: Entry[] = [];
  const parse = (element: unknown) => parseElement(layout, element, isKeyOnly);
  while (entries.length < elements.length) {
    const end = Math.min(elements.length, entries.length + SLICE_LENGTH);
    call.check(() => {
      for (let at = entries.length; at < end; at++) entries.push(within(at, parse, elements[at]));
    }, path);
    await pauseIfDue();
  }
  const sorted = hasPairs(attributes) ? await sortInSlices(entries) : entries;
  return call.check(() => merged(attributes, sorted, (entry) => describeEntry(layout, entry)), path);
}
