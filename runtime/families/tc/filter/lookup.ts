// Asks the kernel about one filter, so that a change costs the same however many there are. Where the answer leaves
// doubt, the caller reads the whole priority.

import { fieldGet, fieldMax, fieldPrep, replaceBits } from "../../../descriptor/bits.ts";
import { unlessUnrecorded } from "../../common/recordings.ts";
import { ignoreErrno, unlessRefused } from "../../common/refusals.ts";
import { type FilterParent, type Found, readAt } from "./dump.ts";
import { type FilterMessage, isTable } from "./fields.ts";
import { tableOf } from "./identity.ts";
import type { WantedFilter } from "./input.ts";
import { FILTER_KINDS } from "./kinds/registry.ts";
import { isKernelNumbered, NODE, OWN_TABLE, TABLE } from "./kinds/u32/handles.ts";
import { packInfo } from "./parent.ts";

type Place = Pick<WantedFilter, "priority" | "chain">;

/** The kernel numbers a table's filters in a row, so one of these is usually there. */
const NEARBY = [1, -1, 2, -2, 3, -3, 4, -4];

/** A protocol of zero is any. */
function get({ context, call, ifindex, parent }: FilterParent, place: Place, handle: number): Promise<FilterMessage> {
  const request = { ifindex, parent, info: packInfo(place.priority, 0), chain: place.chain, handle };
  return context.client.get(call, "gettfilter", request);
}

/** Reads a priority only as far as the first message that passes the test. */
async function firstAt(
  { context, call, ifindex, parent }: FilterParent,
  priority: number,
  test: (message: FilterMessage) => boolean,
): Promise<FilterMessage | undefined> {
  for await (const page of context.client.pages(call, "gettfilter", { ifindex, parent, info: packInfo(priority, 0) })) {
    const found = page.find(test);
    if (found) return found;
  }
  return undefined;
}

function isInTable({ kind, handle }: FilterMessage, table: number): boolean {
  return kind === "u32" && fieldGet(TABLE, handle) === fieldGet(TABLE, table);
}

/** A get finds a u32 table through any priority, and only a dump shows whose it is. */
async function ownsTable(at: FilterParent, { priority, chain }: Place, table: number): Promise<boolean> {
  return (await firstAt(at, priority, (message) => isTable(message) && isInTable(message, table)))?.chain === chain;
}

/** Whether a u32 table that a user numbered is sure to be at this priority. */
export async function hasTable(at: FilterParent, place: Place, table: number): Promise<boolean> {
  if (place.priority === 0 || isKernelNumbered(table)) return false;
  const asked = get(at, place, fieldPrep(TABLE, fieldGet(TABLE, table)) >>> 0);
  return await unlessUnrecorded(unlessRefused(asked), undefined) !== undefined && await ownsTable(at, place, table);
}

async function withHandle(at: FilterParent, place: Place, handle: number, inOwnTable: boolean): Promise<Found[]> {
  const message = await ignoreErrno("ENOENT", get(at, place, handle));
  const filter = message && readAt(at, message, inOwnTable);
  return filter ? [{ filter, message }] : [];
}

async function withU32Handle(at: FilterParent, wanted: WantedFilter): Promise<Found[] | undefined> {
  const node = fieldGet(NODE, wanted.handle);
  if (node === 0) return undefined;
  const own = await get(at, wanted, OWN_TABLE);
  if (own.kind !== "u32") return undefined;
  const named = tableOf(at.call, wanted.options);
  const bucket = replaceBits(wanted.handle, 0, NODE) || named || own.handle;
  // A filter with options keeps its name when the kernel renumbers its table.
  if (isKernelNumbered(bucket) && (bucket >>> 0 !== own.handle || named !== 0)) return undefined;
  const inOwnTable = isKernelNumbered(bucket);
  if (!inOwnTable && !await ownsTable(at, wanted, bucket)) return undefined;
  return await withHandle(at, wanted, replaceBits(bucket, node, NODE) >>> 0, inOwnTable);
}

async function ask(at: FilterParent, wanted: WantedFilter): Promise<Found[] | undefined> {
  if (wanted.kind === "u32") return await withU32Handle(at, wanted);
  const found = await withHandle(at, wanted, wanted.handle, false);
  if (wanted.kind === undefined && (found[0]?.filter.kind ?? "u32") === "u32") return await withU32Handle(at, wanted);
  // Not every kind can be asked for one filter.
  return found.length > 0 || FILTER_KINDS.has(wanted.kind) ? found : undefined;
}

/** The one filter that can have the wanted handle, or none. Undefined if it takes a dump to tell. */
export async function candidatesFor(at: FilterParent, wanted: WantedFilter): Promise<Found[] | undefined> {
  return wanted.handle === 0 ? undefined : await unlessUnrecorded(unlessRefused(ask(at, wanted)), undefined);
}

/** Whether the table of a u32 filter holds another. */
export async function sharesTable(at: FilterParent, { filter, message: { handle } }: Found): Promise<boolean> {
  for (const step of NEARBY) {
    const node = fieldGet(NODE, handle) + step;
    if (node > 0 && node <= fieldMax(NODE) && await unlessRefused(get(at, filter, handle + step))) return true;
  }
  const isOther = (other: FilterMessage) => isInTable(other, handle) && !isTable(other) && other.handle !== handle;
  return await firstAt(at, filter.priority, isOther) !== undefined;
}
