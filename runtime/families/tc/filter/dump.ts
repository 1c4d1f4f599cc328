// Reads the filters of one parent, and sorts out u32's tables.

import { NetlinkError } from "../../../base/errors.ts";
import { fieldGet } from "../../../descriptor/bits.ts";
import { Call } from "../../../socket/call.ts";
import { unlessUnrecorded } from "../../common/recordings.ts";
import { ignoreErrno } from "../../common/refusals.ts";
import type { TcContext } from "../context.ts";
import { makeHandle } from "../ids.ts";
import { type FilterMessage, isTable, readPlacedFilter, SHARED_BLOCK } from "./fields.ts";
import { OWN_TABLE, TABLE } from "./kinds/u32/handles.ts";
import { EGRESS_SIDE, formatParent, INGRESS_SIDE, packInfo, ROOT_QDISC, unpackInfo } from "./parent.ts";
import type { Filter } from "./types.ts";

/** A qdisc or a class, and the call that asks about it. */
export interface FilterParent {
  readonly context: TcContext;
  readonly call: Call;
  readonly ifindex: number;
  readonly parent: number;
  /** Where `parent` is a shared block: the link and the parent through which it was reached. */
  readonly through?: Pick<FilterParent, "ifindex" | "parent">;
}

/** The kernel lists a shared block through any of its links, but takes other requests only by the block's number. */
function inBlock(at: FilterParent, block: number): FilterParent {
  return { ...at, ifindex: SHARED_BLOCK, parent: block, through: at.through ?? at };
}

/** Where a request that names a block goes. That is the block only if the parent has it. */
export async function throughBlock(at: FilterParent, block: number | undefined): Promise<FilterParent> {
  const { context, call, ifindex, parent } = at;
  if (!block || !["ingress", "egress"].includes(formatParent(parent))) return at;
  const qdiscs = await unlessUnrecorded(context.qdiscMessages(call, ifindex), []);
  const side = parent === EGRESS_SIDE ? "egressBlock" : "ingressBlock";
  return qdiscs.some((qdisc) => qdisc[side] === block) ? inBlock(at, block) : at;
}

export interface Found {
  readonly filter: Filter;
  readonly message: FilterMessage;
}

const NEITHER_SIDE = makeHandle(0xffff, 0xfff4);
const NO_CHAIN = 0xffffffff;

/** A clsact refuses a parent that is neither side. An ingress qdisc takes it, and then refuses the chain with EINVAL. */
async function provesClsact({ context, call, ifindex }: FilterParent): Promise<boolean> {
  const request = { ifindex, parent: NEITHER_SIDE, info: packInfo(1, 0), chain: NO_CHAIN };
  try {
    await unlessUnrecorded(context.client.get(call, "gettfilter", request), undefined);
    return false;
  } catch (error) {
    if (!(error instanceof NetlinkError)) throw error;
    return error.code === "ENOENT";
  }
}

/** An ingress qdisc answers to any parent, and so would take egress filters for its own. */
export async function lacksSide(at: FilterParent): Promise<boolean> {
  const { context, call, ifindex, parent } = at;
  return parent === EGRESS_SIDE && !await provesClsact(at) &&
    !(await context.qdiscMessages(call, ifindex)).some(({ kind }) => kind === "clsact");
}

/** The kernel gives the parent as the last writer spelled it, and no link for a shared block. */
export function readAt(
  at: FilterParent,
  message: FilterMessage,
  inOwnTable: boolean,
): Filter | undefined {
  const { ifindex, parent } = at.through ?? at;
  const filter = readPlacedFilter(message, inOwnTable);
  const isSpelled = parent === ROOT_QDISC && message.ifindex !== SHARED_BLOCK;
  return filter && { ...filter, link: ifindex, parent: isSpelled ? filter.parent : formatParent(parent) };
}

/** The chain of each priority's own table, by the table's number. */
async function ownTables(
  at: FilterParent,
  messages: readonly FilterMessage[],
): Promise<Map<number, number | undefined>> {
  const { context, call, ifindex, parent } = at;
  const chains = new Map<number, number | undefined>();
  for (const tables of Map.groupBy(messages.filter(isTable), ({ chain, info }) => `${chain} ${info}`).values()) {
    const { info, chain } = tables[0]!;
    const request = { ifindex, parent, info, chain, handle: OWN_TABLE };
    const own = tables.length === 1
      ? tables[0]
      : await ignoreErrno("ENOENT", context.client.do(call, "gettfilter", request));
    if (own) chains.set(fieldGet(TABLE, own.handle), chain);
  }
  return chains;
}

function messagesAt({ context, call, ifindex, parent }: FilterParent, priority: number): Promise<FilterMessage[]> {
  return context.dump(call, "gettfilter", { ifindex, parent, info: packInfo(priority, 0) });
}

/** Where both sides of a clsact have u32 filters of one priority, each reports the other's tables too. */
async function withoutOtherSide(
  at: FilterParent,
  messages: FilterMessage[],
  priority: number,
): Promise<FilterMessage[]> {
  const parent = at.parent === INGRESS_SIDE ? EGRESS_SIDE : at.parent === EGRESS_SIDE ? INGRESS_SIDE : undefined;
  if (parent === undefined || messages.filter(isTable).length < 2) return messages;
  const other = { ...at, parent };
  if (await lacksSide(other)) return messages;
  const others = await messagesAt(other, priority);
  // A shared block numbers its tables by itself.
  if (others[0]?.ifindex === SHARED_BLOCK) return messages;
  const foreign = await ownTables(other, others);
  return messages.filter(({ kind, handle }) => kind !== "u32" || !foreign.has(fieldGet(TABLE, handle)));
}

/** The kernel puts a new filter of these kinds before the others of its priority. */
const NEWEST_FIRST = ["basic", "bpf"];

function oldestFirst(found: Found[]): Found[] {
  if (!found.some(({ filter }) => NEWEST_FIRST.includes(filter.kind))) return found;
  return [...Map.groupBy(found, ({ filter }) => `${filter.chain} ${filter.priority}`).values()]
    .flatMap((own) => NEWEST_FIRST.includes(own[0]!.filter.kind) ? own.reverse() : own);
}

/** The filters of every chain. Tables come first, so that what is listed can be added in its order. Priority 0 is any. */
export async function filtersAt(at: FilterParent, priority = 0, dumped?: FilterMessage[]): Promise<Found[]> {
  const all = dumped ?? await messagesAt(at, priority);
  const block = all[0]?.ifindex === SHARED_BLOCK ? inBlock(at, all[0].parent) : undefined;
  const messages = block ? all : await withoutOtherSide(at, all, priority);
  const chains = await ownTables(block ?? at, messages);
  const seen = new Set<string>();
  const found = messages.flatMap((message) => {
    const table = fieldGet(TABLE, message.handle);
    const inOwnTable = message.kind === "u32" && chains.has(table);
    if (message.kind === "u32") {
      // Each chain reports the u32 tables of all chains that have its priority.
      const identity = `${unpackInfo(message.info).priority} ${message.handle}`;
      if (inOwnTable ? chains.get(table) !== message.chain : seen.has(identity)) return [];
      seen.add(identity);
    }
    const filter = readAt(at, message, inOwnTable);
    return filter ? { filter, message } : [];
  });
  return oldestFirst(found).sort((one, other) => Number(isTable(other.message)) - Number(isTable(one.message)));
}
