// Adds, replaces and deletes one filter.

import { refuse } from "../../../base/input.ts";
import { fieldGet } from "../../../descriptor/bits.ts";
import { ignoreErrno, isRefusal } from "../../common/refusals.ts";
import { type FilterParent, filtersAt, type Found, readAt } from "./dump.ts";
import { FILTER_FIELDS, type FilterMessage, isTable } from "./fields.ts";
import { hasSameClass, hasSameHandle, hasSameMatch, isAlike } from "./identity.ts";
import { parseFilter, type WantedFilter } from "./input.ts";
import { ETHER } from "./kinds/match.ts";
import { FILTER_KINDS } from "./kinds/registry.ts";
import { formatU32Handle, NODE, TABLE } from "./kinds/u32/handles.ts";
import { type Candidate, candidatesFor, filtersIfAlone, hasTable } from "./lookup.ts";
import { packInfo, unpackInfo } from "./parent.ts";
import type { Filter } from "./types.ts";

const ADVICE = {
  ENOENT: "the kernel may lack the module for its kind or for an action, or its class may be missing",
  EINVAL: "its parent must exist, and filters of one priority share their kind and protocol",
};

/** A request to make a filter. */
interface Request {
  readonly kind: string;
  readonly info: number;
  readonly chain: number;
  readonly handle: number;
  readonly options?: { readonly hash?: number; readonly divisor?: number } | undefined;
}

/** A filter in a u32 table takes the table's priority, as that is where the kernel would list it. */
async function inTable(at: FilterParent, request: Request, hash: number): Promise<Request> {
  const { priority } = unpackInfo(request.info);
  if (await hasTable(at, { priority, chain: request.chain }, hash)) return request;
  const tables = await filtersAt(at, priority);
  const table = tables.find(({ message }) =>
    isTable(message) && fieldGet(TABLE, message.handle) === fieldGet(TABLE, hash)
  );
  if (!table) {
    throw at.call.refusal("newtfilter", "ENOENT", `no table ${formatU32Handle(hash)} was added at this priority`);
  }
  return { ...request, info: packInfo(table.filter.priority, unpackInfo(request.info).protocol) };
}

async function encode({ context, call }: FilterParent, wanted: WantedFilter): Promise<Request> {
  const { kind: name = "", handle, chain, options = {}, optionBytes } = wanted;
  const kind = FILTER_KINDS.get(name);
  const values = call.check(() => kind?.fields.parse(options) ?? {}, "options");
  const protocol = wanted.protocol ?? kind?.protocolOf?.(values) ?? ETHER.all;
  const header = { kind: name, info: packInfo(wanted.priority, protocol), chain, handle };
  if (!kind) return { ...header, ...FILTER_FIELDS.write({ optionBytes }) };
  const place = { isChange: false, given: new Set(Object.keys(options)), handle, protocol };
  const wire: Request["options"] = await context.write(call, kind, values, place);
  // The table goes in the options: its number in a handle may by now be another priority's.
  return { ...header, options: wire, handle: name === "u32" && !wire?.divisor ? fieldGet(NODE, handle) : handle };
}

async function send(at: FilterParent, request: Request, excl: boolean): Promise<Filter> {
  const { context, call, ifindex, parent } = at;
  const flags = { create: true, excl, echo: true };
  const inOwnTable = request.kind === "u32" && !request.options?.hash && !request.options?.divisor;
  try {
    const echo: unknown = await context.client.do(
      call,
      "newtfilter",
      { ifindex, parent, ...request } as never,
      flags,
      ADVICE,
    );
    return readAt(at, echo as FilterMessage, inOwnTable)!;
  } catch (error) {
    const isTaken = request.kind === "u32" && request.handle !== 0 && isRefusal(error, "ENOSPC");
    throw isTaken ? call.refusal("newtfilter", "EEXIST", "its handle is taken") : error;
  }
}

async function prepare(at: FilterParent, wanted: WantedFilter): Promise<Request> {
  const request = await encode(at, wanted);
  return request.options?.hash ? await inTable(at, request, request.options.hash) : request;
}

export async function addFilter(at: FilterParent, wanted: WantedFilter): Promise<Filter> {
  return await send(at, await prepare(at, wanted), true);
}

interface Meant extends Candidate {
  /** All that the filter's priority holds, if that was read. */
  readonly beside: readonly Found[] | undefined;
}

async function findOne(
  at: FilterParent,
  wanted: WantedFilter,
  fits: (found: Found) => boolean,
): Promise<Meant | undefined> {
  const candidates = await candidatesFor(at, wanted);
  const beside = candidates ? undefined : await filtersAt(at, wanted.priority);
  const fitting = (candidates ?? beside!).filter((found) => isAlike(wanted, found) && fits(found));
  if (fitting.length > 1) at.call.check(() => refuse("handle", `is required, as ${fitting.length} filters fit`));
  return fitting[0] && { ...fitting[0], beside };
}

async function remove(at: FilterParent, meant: Meant): Promise<void> {
  const { context, call, ifindex, parent } = at;
  const { filter, message, beside } = meant;
  const { kind, info, chain, handle } = message;
  const erase = (own: number) =>
    context.client.do(call, "deltfilter", { ifindex, parent, kind, info, chain, handle: own } as never);
  const before = kind === "u32" && (beside ?? await filtersIfAlone(at, meant));
  if (!before) return void await erase(handle);
  const isInside = (other: FilterMessage) =>
    other.handle !== handle && other.kind === "u32" && fieldGet(TABLE, other.handle) === fieldGet(TABLE, handle);
  if (isTable(message) && before.some((other) => isInside(other.message))) {
    throw call.refusal("deltfilter", "EBUSY", "the table has filters in it");
  }
  await erase(handle);
  // When a parent's last u32 filter goes, the kernel drops its priority with its tables. Otherwise it keeps even an empty one.
  const after = await filtersAt(at, filter.priority);
  const lost = before.filter((other) =>
    other.message.handle !== handle && isTable(other.message) &&
    !after.some((kept) => kept.message.handle === other.message.handle)
  );
  for (const table of lost.toReversed()) await addFilter(at, parseFilter(table.filter, "adding"));
  if (lost.length > 0 || after.some((other) => other.filter.chain === filter.chain)) return;
  await ignoreErrno("EINVAL", ignoreErrno("ENOENT", erase(0)));
}

export async function deleteFilter(at: FilterParent, wanted: WantedFilter): Promise<void> {
  const { call } = at;
  const fits = (found: Found) =>
    (wanted.handle === 0 || hasSameHandle(call, wanted, found)) &&
    (!wanted.options || (hasSameMatch(call, wanted, found) && hasSameClass(call, wanted, found)));
  const found = await findOne(at, wanted, fits);
  if (!found) throw call.refusal("deltfilter", "ENOENT", "no such filter");
  await remove(at, found);
}

export async function replaceFilter(at: FilterParent, given: WantedFilter): Promise<Filter> {
  const { call } = at;
  const request = await prepare(at, given);
  const wanted = { ...given, options: given.options ?? {}, protocol: unpackInfo(request.info).protocol };
  const isMeant = wanted.handle === 0 ? hasSameMatch : hasSameHandle;
  const old = await findOne(at, wanted, (found) => isMeant(call, wanted, found));
  if (!old) return await send(at, request, true);
  // u32 and fw keep parts of the old match whatever they are sent, and matchall cannot be changed at all.
  const { kind } = request;
  const changesInPlace = kind === "u32" || kind === "fw" ? hasSameMatch(call, wanted, old) : kind !== "matchall";
  if (changesInPlace) {
    return isTable(old.message) ? old.filter : await send(at, { ...request, handle: old.message.handle }, false);
  }
  const undo = await prepare(at, parseFilter(old.filter, "adding"));
  await remove(at, old);
  try {
    return await send(at, { ...request, handle: undo.handle }, true);
  } catch (error) {
    await send({ ...at, call: call.cleanup() }, undo, true);
    throw error;
  }
}
