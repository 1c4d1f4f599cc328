// From the key of one flow to the request that names it.
//
// The kernel takes a deletion with no tuple as a flush, of both families. Every request for one flow is made here, and
// has a whole tuple.

import type { FlowRequest, TupleRequest } from "../../../specs/generated/conntrack.ts";
import { Invalid, refuse, refuseAny, within } from "../../base/input.ts";
import { FAMILY_NUMBERS, familyOfText, formatEnd, type IpFamily } from "../../model/addresses.ts";
import type { IpProtocol } from "../../model/ip-protocols.ts";
import { IP_PROTOCOLS } from "../../model/ip-protocols.ts";
import { DIRECTIONS, FLOW_FIELDS } from "./fields.ts";
import type { FlowTuple, TupleFilter } from "./types.ts";

const PORTS = ["sourcePort", "destinationPort"] as const;
const ICMP_PARTS = ["icmpType", "icmpCode", "icmpId"] as const;
/** Each of these has ports only in a kernel with its tracker. GRE's are the keys of PPTP. */
const MAY_HAVE_PORTS: readonly IpProtocol[] = ["sctp", "dccp", "udplite", "gre"];

/** A key that has been checked, with the one tuple that the kernel is asked for. */
export interface Target {
  readonly family: IpFamily;
  readonly ipProtocol: IpProtocol;
  readonly direction: "original" | "reply";
  readonly tuple: FlowTuple;
  readonly zone: number | undefined;
  readonly id: number | undefined;
}

export function isTcpOrUdp(ipProtocol: IpProtocol | undefined): boolean {
  return ipProtocol === "tcp" || ipProtocol === "udp";
}

function isIcmp(ipProtocol: IpProtocol): boolean {
  return ipProtocol === "icmp" || ipProtocol === "icmpv6";
}

/** The kernel ignores a part that the protocol does not have, and so would find a flow that was not meant. */
export function refuseForeignParts(tuple: TupleFilter, ipProtocol: IpProtocol): void {
  const reason = `cannot go with the protocol ${ipProtocol}`;
  if (!isTcpOrUdp(ipProtocol) && !MAY_HAVE_PORTS.includes(ipProtocol)) refuseAny(tuple, PORTS, reason);
  if (!isIcmp(ipProtocol)) refuseAny(tuple, ICMP_PARTS, reason);
}

function checkTuple(tuple: FlowTuple, family: IpFamily, ipProtocol: IpProtocol, zone: number | undefined): void {
  for (const end of ["from", "to"] as const) {
    if (familyOfText(tuple[end]) !== family) refuse(end, `must be an address of ${family}, as the rest of the flow is`);
  }
  refuseForeignParts(tuple, ipProtocol);
  const hasPorts = isTcpOrUdp(ipProtocol) || (tuple.sourcePort ?? tuple.destinationPort) !== undefined;
  for (const part of hasPorts ? PORTS : isIcmp(ipProtocol) ? ICMP_PARTS : []) {
    if (tuple[part] === undefined) refuse(part, "is required; to act on many flows, list them");
  }
  if (zone && tuple.zone !== undefined) refuse("zone", "cannot go with a zone of the whole flow");
}

export function parseKey(value: unknown): Target {
  const key = FLOW_FIELDS.parse(value);
  const { zone, id } = key;
  // The id is a hash of the original tuple and of a place in memory, which a later flow can have too. With the reply's
  // tuple beside it, a later flow that is translated otherwise is not mistaken for this one.
  const direction = key.reply && (id !== undefined || !key.original) ? "reply" : "original";
  const tuple = key[direction];
  if (!tuple) throw new Invalid("must have original or reply; to act on many flows, list them");
  const family = key.family ?? familyOfText(tuple.from);
  const ipProtocol = key.ipProtocol!;
  for (const side of DIRECTIONS) {
    if (key[side]) within(side, (given) => checkTuple(given, family, ipProtocol, zone), key[side]);
  }
  return { family, ipProtocol, direction, tuple, zone, id };
}

/** Writes the parts that are given. */
export function writeTuple(family: IpFamily, ipProtocol: IpProtocol | undefined, tuple: TupleFilter): TupleRequest {
  const { from, to, sourcePort, destinationPort, icmpType, icmpCode, icmpId } = tuple;
  const ip = family === "ipv4" ? { v4Src: from, v4Dst: to } : { v6Src: from, v6Dst: to };
  if (ipProtocol === undefined) return { ip };
  const num = IP_PROTOCOLS.parse(ipProtocol);
  if (ipProtocol === "icmp") return { ip, proto: { num, icmpType, icmpCode, icmpId } };
  if (ipProtocol !== "icmpv6") return { ip, proto: { num, srcPort: sourcePort, dstPort: destinationPort } };
  return { ip, proto: { num, icmpv6Type: icmpType, icmpv6Code: icmpCode, icmpv6Id: icmpId } };
}

export function requestFor({ family, ipProtocol, direction, tuple, zone, id }: Target): FlowRequest {
  const { ip, proto } = writeTuple(family, ipProtocol, tuple);
  // A kernel without zones refuses even zone 0.
  const written = { ip, proto, zone: tuple.zone || undefined };
  const nfgenFamily = FAMILY_NUMBERS[family];
  return direction === "reply"
    ? { nfgenFamily, tupleReply: written, zone: zone || undefined, id }
    : { nfgenFamily, tupleOrig: written, zone: zone || undefined, id };
}

/** As in `the tcp flow from 10.0.0.2:5000 to 192.0.2.1:80`. */
export function describeTarget({ ipProtocol, direction, tuple }: Target): string {
  const ends = `from ${formatEnd(tuple.from, tuple.sourcePort)} to ${formatEnd(tuple.to, tuple.destinationPort)}`;
  const flow = typeof ipProtocol === "number" ? `flow of protocol ${ipProtocol}` : `${ipProtocol} flow`;
  return `the ${flow} ${direction === "reply" ? "that is answered " : ""}${ends}`;
}
