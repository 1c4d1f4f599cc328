// A filter of flows: what the kernel is told of it, and the test that every listed flow must pass all the same.

import type { FilterFields, FlowRequest } from "../../../specs/generated/conntrack.ts";
import { matcher } from "../../base/equality.ts";
import { oneOf, type Parse, refuse, refuseUndefined, u32, within } from "../../base/input.ts";
import { ADDRESS_BITS, containing, FAMILY_NUMBERS, type IpFamily, type Prefix, prefix } from "../../model/addresses.ts";
import type { IpProtocol } from "../../model/ip-protocols.ts";
import { DIRECTIONS, FLOW_FIELDS, STATUS_NAMES, TUPLE_FIELDS } from "./fields.ts";
import { isTcpOrUdp, refuseForeignParts, writeTuple } from "./key.ts";
import type { Flow, FlowFilter, FlowStatus, FlowTuple, TupleFilter } from "./types.ts";

type TupleWish = Omit<TupleFilter, "from" | "to"> & { from?: Prefix | undefined; to?: Prefix | undefined };

/** A filter that has been checked. It has the family that its addresses imply. */
export type Wish = Omit<FlowFilter, "original" | "reply"> & {
  original?: TupleWish | undefined;
  reply?: TupleWish | undefined;
};

const STATUS_KEYS = Object.keys(STATUS_NAMES) as (keyof FlowStatus)[];
const STATE_NAMES = [
  ...["none", "syn-sent", "syn-recv", "established", "fin-wait", "close-wait", "last-ack", "time-wait", "close"],
  ...["syn-sent2", "closed", "cookie-wait", "cookie-echoed", "shutdown-sent", "shutdown-recd", "shutdown-ack-sent"],
  ...["heartbeat-sent", "heartbeat-acked"],
];

const tuple = TUPLE_FIELDS.filter(["sourcePort", "destinationPort", "icmpType", "icmpCode", "icmpId"], {
  from: prefix,
  to: prefix,
});
const fields = FLOW_FIELDS.filter(["family", "ipProtocol", "zone", "mark", ...STATUS_KEYS], {
  original: tuple,
  reply: tuple,
  state: oneOf(STATE_NAMES),
  markMask: u32,
});

export const parseFilter: Parse<Wish> = (value) => {
  const wish = fields(value);
  const { ipProtocol, mark, markMask } = wish;
  refuseUndefined(value as object);
  for (const direction of DIRECTIONS) {
    within(direction, () => refuseUndefined((value as Wish)[direction] ?? {}), undefined);
  }
  if (markMask !== undefined && mark === undefined) refuse("markMask", "needs a mark");
  if (markMask !== undefined && mark! & ~markMask) refuse("mark", "has bits outside its mask, so no flow could fit");
  for (const direction of DIRECTIONS) {
    const { from, to, ...parts } = wish[direction] ?? {};
    if (ipProtocol !== undefined) within(direction, () => refuseForeignParts(parts, ipProtocol), undefined);
    for (const [end, network] of Object.entries({ from, to })) {
      if (network && network.family !== (wish.family ??= network.family)) {
        refuse(`${direction}.${end}`, `must be of ${wish.family}, as the rest of the filter is`);
      }
    }
  }
  return wish;
};

/** The kernel compares whole addresses only. Some kernels compare IPv6's the wrong way round, and omit what fits. */
function addressForKernel(network: Prefix | undefined): string | undefined {
  return network?.family === "ipv4" && network.length === ADDRESS_BITS.ipv4 ? network.address : undefined;
}

/** The parts of a tuple that every kernel either compares rightly or ignores, and their flags. */
function partsForKernel(wish: TupleWish = {}, ipProtocol: IpProtocol | undefined): [TupleFilter, FilterFields[]] {
  const [from, to] = [addressForKernel(wish.from), addressForKernel(wish.to)];
  const { sourcePort, destinationPort } = isTcpOrUdp(ipProtocol) ? wish : {};
  const byFlag = { "src": from, "dst": to, "num": ipProtocol, "src-port": sourcePort, "dst-port": destinationPort };
  const flags = Object.entries(byFlag).filter(([, part]) => part !== undefined).map(([name]) => name as FilterFields);
  return [{ from, to, sourcePort, destinationPort }, flags];
}

/** One dump's request, with nothing that a kernel could refuse. */
export function plainRequest(family: IpFamily | undefined): FlowRequest {
  return { nfgenFamily: family ? FAMILY_NUMBERS[family] : 0 };
}

/** The kernel compares tuples only within one family, so a filter with a protocol and no family takes two dumps. */
export function familiesToDump({ family, ipProtocol }: Wish): (IpFamily | undefined)[] {
  return family || ipProtocol === undefined ? [family] : ["ipv4", "ipv6"];
}

export function filteredRequest(wish: Wish, family: IpFamily | undefined): FlowRequest {
  const { ipProtocol, zone, mark, markMask } = wish;
  const statusMask = STATUS_KEYS.filter((key) => wish[key] !== undefined);
  const [original, origFlags] = partsForKernel(wish.original, ipProtocol);
  const [reply, replyFlags] = partsForKernel(wish.reply, ipProtocol);
  const tuples = family && origFlags.length + replyFlags.length > 0 && {
    tupleOrig: origFlags.length > 0 ? writeTuple(family, ipProtocol, original) : undefined,
    tupleReply: replyFlags.length > 0 ? writeTuple(family, ipProtocol, reply) : undefined,
    filter: { origFlags, replyFlags },
  };
  const status = statusMask.length > 0 && {
    status: statusMask.filter((key) => wish[key]).map((key) => STATUS_NAMES[key]),
    statusMask: statusMask.map((key) => STATUS_NAMES[key]),
  };
  return { ...plainRequest(family), zone, mark, markMask, ...tuples, ...status };
}

function tupleTest({ from, to, ...parts }: TupleWish = {}): (tuple: FlowTuple) => boolean {
  const [isFrom, isTo, hasParts] = [from && containing(from), to && containing(to), matcher(parts)];
  return (tuple) => hasParts(tuple) && (isFrom?.(tuple.from) ?? true) && (isTo?.(tuple.to) ?? true);
}

/** Undefined if every flow passes. A kernel does not say which parts of a filter it has applied. */
export function flowTest(wish: Wish): ((flow: Flow) => boolean) | undefined {
  if (Object.keys(wish).length === 0) return undefined;
  const { original, reply, zone, mark, markMask = 0xffffffff, ...others } = wish;
  const [isOriginal, isReply, hasOthers] = [tupleTest(original), tupleTest(reply), matcher(others)];
  return (flow) =>
    hasOthers(flow) && (mark === undefined || (flow.mark & markMask) >>> 0 === mark) &&
    (zone === undefined || (flow.zone ?? flow.original.zone ?? flow.reply.zone ?? 0) === zone) &&
    isOriginal(flow.original) && isReply(flow.reply);
}
