// Adds, replaces and deletes one filter.

import { refuse } from "../../../base/input.ts";
import { fieldGet } from "../../../descriptor/bits.ts";
import type { Values } from "../../../model/field.ts";
import { type Doubt, doubtsAbout, findDropped } from "../../../model/kept.ts";
import { openPinnedProgram } from "../../../transport/kernel/pinned-program.ts";
import { unlessUnrecorded } from "../../common/recordings.ts";
import { ignoreErrno, isRefusal } from "../../common/refusals.ts";
import { doubtsAboutActions } from "../action/actions.ts";
import { asOptions } from "../option-bytes.ts";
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
  EOPNOTSUPP: "its parent may take no filters, the kernel may lack an option, or its qdisc may have a shared block, " +
    "whose number must then be given as block",
  EINVAL: "its parent must exist, and filters of one priority share their kind and protocol",
};

/** A request to make a filter. */
interface Request {
  readonly kind: string;
  readonly info: number;
  readonly chain: number;
  readonly handle: number;
  readonly options?: { readonly hash?: number; readonly divisor?: number; readonly fd?: number } | undefined;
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

/** What was asked for, on its way to the kernel. */
interface Prepared extends Disposable {
  readonly request: Request;
  readonly doubts: readonly Doubt[];
  /** What the first release sent for it, which a recording may have. */
  readonly optionBytes: Uint8Array | undefined;
}

/** A descriptor means something only to the kernel that this process runs on. */
function openProgram({ context, call }: FilterParent, values: Values): ({ fd: number } & Disposable) | undefined {
  const key = ["fd", "path"].find((each) => values[each] !== undefined);
  if (key && context.isRemote(call)) {
    call.check(() => refuse(key, "names a program of this machine, and the handle is for another"), "options");
  }
  return key === "path" ? openPinnedProgram(call.attempt, values.path as string) : undefined;
}

async function prepare(at: FilterParent, wanted: WantedFilter): Promise<Prepared> {
  const { context, call } = at;
  const { kind: name = "", handle, chain, options = {}, optionBytes } = wanted;
  const kind = FILTER_KINDS.get(name);
  const values = call.check(() => kind?.fields.parse(options) ?? {}, "options");
  call.check(() => kind?.check?.(values), "options");
  const protocol = wanted.protocol ?? call.check(() => kind?.protocolOf?.(values), "options") ?? ETHER.all;
  const header = { kind: name, info: packInfo(wanted.priority, protocol), chain, handle };
  const place = { isChange: false, given: new Set(Object.keys(options)), handle, protocol };
  const wire: Request["options"] = kind && await context.write(call, kind, values, place);
  // The table goes in the options: its number in a handle may by now be another priority's.
  let request: Request = kind
    ? { ...header, options: wire, handle: name === "u32" && !wire?.divisor ? fieldGet(NODE, handle) : handle }
    : { ...header, ...FILTER_FIELDS.write({ optionBytes }) };
  if (name === "u32" && wire?.hash) request = await inTable(at, request, wire.hash);
  const doubts = [
    ...doubtsAbout(kind?.fields as never, values, "options"),
    ...doubtsAboutActions(values.actions as Values[] | undefined),
    ...kind?.doubts?.(values) ?? [],
  ];
  const program = openProgram(at, values);
  if (program) request = { ...request, options: { ...wire, fd: program.fd } };
  return { request, doubts, optionBytes: kind && optionBytes, [Symbol.dispose]: () => program?.[Symbol.dispose]() };
}

/** The echo of a new matchall or cgroup filter has no handle and no options. Such a filter is alone in its priority. */
async function readBack(at: FilterParent, echo: FilterMessage): Promise<Found> {
  const { context, call, ifindex, parent } = at;
  const { info, chain = 0 } = echo;
  const messages = await unlessUnrecorded(
    context.dump(call, "gettfilter", { ifindex, parent, info, chain }),
    undefined,
  );
  // The first release gave no filter here.
  if (!messages) return { filter: undefined as never, message: echo };
  const [found] = await filtersAt(at, unpackInfo(info).priority, messages);
  if (found) return found;
  throw call.refusal("newtfilter", "ENOENT", "another program deleted it as soon as it was made");
}

/** The echo of a u32 filter that is changed in place shows the old version. */
function readChanged({ context, call, ifindex, parent }: FilterParent, echo: FilterMessage): Promise<FilterMessage> {
  const { info, chain = 0, handle } = echo;
  return unlessUnrecorded(context.client.get(call, "gettfilter", { ifindex, parent, info, chain, handle }), echo);
}

async function send(at: FilterParent, { request, optionBytes }: Prepared, excl: boolean): Promise<Found> {
  const { context, call, ifindex, parent } = at;
  const flags = { create: true, excl, echo: true };
  const inOwnTable = request.kind === "u32" && !request.options?.hash && !request.options?.divisor;
  const ask = (body: object) =>
    context.client.do(call, "newtfilter", { ifindex, parent, ...body } as never, flags, ADVICE) as Promise<unknown>;
  try {
    const echo = optionBytes
      ? await unlessUnrecorded(ask(request), undefined) ??
        await ask({ ...request, options: undefined, ...asOptions(optionBytes) })
      : await ask(request);
    const message = request.kind === "u32" && !excl
      ? await readChanged(at, echo as FilterMessage)
      : echo as FilterMessage;
    const filter = readAt(at, message, inOwnTable);
    return filter ? { filter, message } : await readBack(at, message);
  } catch (error) {
    const isTaken = request.kind === "u32" && request.handle !== 0 && isRefusal(error, "ENOSPC");
    throw isTaken ? call.refusal("newtfilter", "EEXIST", "its handle is taken") : error;
  }
}

/** Sends a filter, and has `takeBack` undo it if the kernel dropped a setting. */
async function sendWhole(
  at: FilterParent,
  prepared: Prepared,
  excl: boolean,
  takeBack: (at: FilterParent, made: Meant) => Promise<unknown> = remove,
): Promise<Filter> {
  const { filter, message } = await send(at, prepared, excl);
  const dropped = filter && findDropped(at.call, "newtfilter", prepared.doubts, { ...filter, wire: message.options });
  if (!dropped) return filter;
  await takeBack({ ...at, call: at.call.cleanup() }, { filter, message, beside: undefined });
  throw dropped;
}

export async function addFilter(at: FilterParent, wanted: WantedFilter): Promise<Filter> {
  using prepared = await prepare(at, wanted);
  return await sendWhole(at, prepared, true);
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
  // A cgroup filter is alone in its priority, and goes only with it.
  if (!before) return void await erase(kind === "cgroup" ? 0 : handle);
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

/** The same request, for the filter with this handle. */
function withHandle(prepared: Prepared, handle: number): Prepared {
  return { ...prepared, request: { ...prepared.request, handle } };
}

export async function replaceFilter(at: FilterParent, given: WantedFilter): Promise<Filter> {
  const { call } = at;
  using prepared = await prepare(at, given);
  const { kind, info } = prepared.request;
  const wanted = { ...given, options: given.options ?? {}, protocol: unpackInfo(info).protocol };
  const isMeant = wanted.handle === 0 ? hasSameMatch : hasSameHandle;
  const old = await findOne(at, wanted, (found) => isMeant(call, wanted, found));
  if (!old) return await sendWhole(at, prepared, true);
  // u32 and fw keep parts of the old match whatever they are sent, and matchall cannot be changed at all.
  const changesInPlace = kind === "u32" || kind === "fw" ? hasSameMatch(call, wanted, old) : kind !== "matchall";
  if (changesInPlace && isTable(old.message)) return old.filter;
  // An old filter that could not be put back is refused here, before it is gone.
  const mayGoBack = !changesInPlace || prepared.doubts.length > 0;
  using undo = mayGoBack ? await prepare(at, call.check(() => parseFilter(old.filter, "adding"))) : undefined;
  if (changesInPlace) {
    const { handle } = old.message;
    return await sendWhole(at, withHandle(prepared, handle), false, (at) => send(at, withHandle(undo!, handle), false));
  }
  await remove(at, old);
  try {
    return await sendWhole(at, withHandle(prepared, undo!.request.handle), true);
  } catch (error) {
    await send({ ...at, call: call.cleanup() }, undo!, true);
    throw error;
  }
}
