// Asks the kernel about one filter, so that a change costs the same however many there are. Where the answer leaves
// doubt, the caller reads the whole priority.

import { fieldGet, fieldMax, fieldPrep, replaceBits } from "../../../descriptor/bits.ts";
import { unlessUnrecorded } from "../../common/recordings.ts";
import { ignoreErrno, unlessRefused } from "../../common/refusals.ts";
import { type FilterParent, filtersAt, type Found, readAt } from "./dump.ts";
import { type FilterMessage, isTable } from "./fields.ts";
import { tableOf } from "./identity.ts";
import type { WantedFilter } from "./input.ts";
import { FILTER_KINDS } from "./kinds/registry.ts";
import { isKernelNumbered, NODE, OWN_TABLE, TABLE } from "./kinds/u32/handles.ts";
import { packInfo } from "./parent.ts";

type Place = Pick<WantedFilter, "priority" | "chain">;

export interface Candidate extends Found {
  /** Whether its u32 table was seen to hold another filter. */
  readonly hasCompany?: boolean;
}

/** A filter with this number is often its priority's only one. */
const FIRST_NODE = 0x800;
/** The kernel numbers a table's filters in a row, so one of these is usually there. */
const NEARBY = [1, -1, 2, -2, 3, -3, 4, -4];

/** A protocol of zero is any. */
function get({ context, call, ifindex, parent }: FilterParent, place: Place, handle: number): Promise<FilterMessage> {
  const request = { ifindex, parent, info: packInfo(place.priority, 0), chain: place.chain, handle };
  return context.client.get(call, "gettfilter", request);
}

/** Reads a priority, but no further than the part that holds a message which passes the test. */
async function readUntil(
  { context, call, ifindex, parent }: FilterParent,
  priority: number,
  test: (message: FilterMessage) => boolean,
): Promise<FilterMessage[]> {
  const messages: FilterMessage[] = [];
  for await (const page of context.client.pages(call, "gettfilter", { ifindex, parent, info: packInfo(priority, 0) })) {
    messages.push(...page);
    if (page.some(test)) break;
  }
  return messages;
}

function isInTable({ kind, handle }: FilterMessage, table: number): boolean {
  return kind === "u32" && fieldGet(TABLE, handle) === fieldGet(TABLE, table);
}

function isBeside(other: FilterMessage, handle: number): boolean {
  return isInTable(other, handle) && !isTable(other) && other.handle !== handle;
}

/** A get finds a u32 table through any priority, and only a dump shows whose it is. Undefined if it is another's. */
async function readAsFarAs(at: FilterParent, place: Place, table: number): Promise<FilterMessage[] | undefined> {
  const isIt = (message: FilterMessage) => isTable(message) && isInTable(message, table);
  const messages = await readUntil(at, place.priority, isIt);
  return messages.find(isIt)?.chain === place.chain ? messages : undefined;
}

/** Whether a u32 table that a user numbered is sure to be at this priority. */
export async function hasTable(at: FilterParent, place: Place, table: number): Promise<boolean> {
  if (place.priority === 0 || isKernelNumbered(table)) return false;
  const asked = get(at, place, fieldPrep(TABLE, fieldGet(TABLE, table)));
  return Boolean(await unlessUnrecorded(unlessRefused(asked), undefined) && await readAsFarAs(at, place, table));
}

async function withHandle(at: FilterParent, place: Place, handle: number, inOwnTable: boolean): Promise<Found[]> {
  const message = await ignoreErrno("ENOENT", get(at, place, handle));
  const filter = message && readAt(at, message, inOwnTable);
  return filter ? [{ filter, message }] : [];
}

async function withU32Handle(at: FilterParent, wanted: WantedFilter): Promise<Candidate[] | undefined> {
  const node = fieldGet(NODE, wanted.handle);
  if (node === 0) return undefined;
  const own = await get(at, wanted, OWN_TABLE);
  if (own.kind !== "u32") return undefined;
  const named = tableOf(at.call, wanted.options);
  const bucket = replaceBits(wanted.handle, 0, NODE) || named || own.handle;
  // A filter with options keeps its name when the kernel renumbers its table.
  if (isKernelNumbered(bucket) && (bucket !== own.handle || named !== 0)) return undefined;
  const handle = replaceBits(bucket, node, NODE);
  if (isKernelNumbered(bucket)) return await withHandle(at, wanted, handle, true);
  const hasCompany = (await readAsFarAs(at, wanted, bucket))?.some((other) => isBeside(other, handle));
  if (hasCompany === undefined) return undefined;
  return (await withHandle(at, wanted, handle, false)).map((found) => ({ ...found, hasCompany }));
}

async function ask(at: FilterParent, wanted: WantedFilter): Promise<Candidate[] | undefined> {
  if (wanted.kind === "u32") return await withU32Handle(at, wanted);
  const found = await withHandle(at, wanted, wanted.handle, false);
  if (wanted.kind === undefined && (found[0]?.filter.kind ?? "u32") === "u32") return await withU32Handle(at, wanted);
  // Not every kind can be asked for one filter.
  return found.length > 0 || (FILTER_KINDS.has(wanted.kind) && wanted.kind !== "cgroup") ? found : undefined;
}

/** The one filter that can have the wanted handle, or none. Undefined if it takes a dump to tell. */
export async function candidatesFor(at: FilterParent, wanted: WantedFilter): Promise<Candidate[] | undefined> {
  return wanted.handle === 0 ? undefined : await unlessUnrecorded(unlessRefused(ask(at, wanted)), undefined);
}

/** All that the priority of a u32 filter holds. Undefined, and not read, if the filter's table holds another. */
export async function filtersIfAlone(at: FilterParent, candidate: Candidate): Promise<Found[] | undefined> {
  const { filter, message: { handle }, hasCompany } = candidate;
  if (hasCompany) return undefined;
  const node = fieldGet(NODE, handle);
  for (const step of node === FIRST_NODE ? [] : NEARBY) {
    const isNode = node + step > 0 && node + step <= fieldMax(NODE);
    if (isNode && await unlessRefused(get(at, filter, handle + step))) return undefined;
  }
  const isOther = (other: FilterMessage) => isBeside(other, handle);
  const messages = await readUntil(at, filter.priority, isOther);
  return messages.some(isOther) ? undefined : await filtersAt(at, filter.priority, messages);
}
