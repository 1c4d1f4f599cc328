// The steps that bring filters to what is declared.

import { forEachInSlices, SHORT_SLICE_LENGTH } from "../../../../../base/slices.ts";
import type { Values } from "../../../../../model/field.ts";
import { refuseUnowned } from "../../input.ts";
import type { Batch } from "../list.ts";
import type { Entry, Found } from "../objects.ts";
import type { Side } from "./tree.ts";

/** In any other kind, the order of the filters of one priority decides which of them a packet meets. */
const UNORDERED = ["flower", "fw"];

export const isTable = ({ options }: Values) => (options as Values | undefined)?.divisor !== undefined;

/** The filters of one priority, or of one bucket of u32's tables. */
export function groupOf(filter: Values): string {
  const { link, parent, chain, priority, options } = filter;
  return [link, parent, chain, priority, (options as Values | undefined)?.table, isTable(filter)].join(" ");
}

/** The kernel numbers the filters of a group in the order in which they came. */
export function ageOf({ handle }: Values): number {
  return typeof handle === "number" ? handle : parseInt(String(handle).replace(/.*:/, "") || "0", 16);
}

/** Gives the entries that are missing, and the objects that must go before they are added. */
async function compareGroup({ objects }: Side, entries: readonly Entry[], present: readonly Found[]) {
  const free = new Set(present.toSorted((one, other) => ageOf(one.named) - ageOf(other.named)));
  const missing: Entry[] = [];
  await forEachInSlices(entries, (entry) => {
    const { kind, handle } = entry.spelled;
    const isOrdered = handle === undefined && !UNORDERED.includes(kind as string);
    let isNext = missing.length === 0;
    for (const found of free) {
      const isOwned = objects.mayChange(found, entry);
      if ((isNext || !isOrdered || !isOwned) && objects.isAsDeclared(entry, found)) {
        free.delete(found);
        return objects.keep(entry, found);
      }
      isNext &&= !objects.mayChange(found);
    }
    missing.push(entry);
  }, SHORT_SLICE_LENGTH);
  const foreign = [...free].find((found) => !objects.mayChange(found));
  if (foreign && missing[0]) refuseUnowned(missing[0].path, objects.resource.describe(foreign.named));
  return { missing, going: [...free].filter((found) => objects.mayChange(found)) };
}

/** A filter that changes is deleted first, as the kernel may not have it twice. One that moves is first added. */
export async function planFilters(side: Side): Promise<Batch[]> {
  const { objects, entries, present } = side;
  const groups = Map.groupBy(present, ({ named }) => groupOf(named));
  const [missing, going] = [new Set<Entry>(), [] as Found[]];
  for (const [group, own] of Map.groupBy(entries, ({ spelled }) => groupOf(spelled))) {
    const changes = await compareGroup(side, own, groups.get(group) ?? []);
    for (const entry of changes.missing) missing.add(entry);
    for (const found of changes.going) going.push(found);
    groups.delete(group);
  }
  const stale = [...groups.values()].flat().filter((found) => objects.isOurs(found));
  const deleting = (all: Found[]) =>
    objects.deleting(all.sort((one, other) => +isTable(one.named) - +isTable(other.named)));
  return [...deleting(going), ...objects.making(entries.filter((entry) => missing.has(entry))), ...deleting(stale)];
}
