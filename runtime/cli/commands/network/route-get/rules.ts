// Which rules select a packet. The kernel tells only the table that it ended in, so they are gone through here.

import type { IpFamily, Rule } from "../../../../families/route/index.ts";
import type { NumberRange } from "../../../../families/route/names.ts";
import { containing, prefix } from "../../../../model/addresses.ts";
import { IP_PROTOCOLS } from "../../../../model/ip-protocols.ts";

/** With links by name. */
export interface Packet {
  readonly family: IpFamily;
  readonly to: string;
  readonly from?: string | undefined;
  readonly link?: string | undefined;
  readonly inputLink?: string | undefined;
  readonly fwmark?: number | undefined;
  readonly uid?: number | undefined;
  readonly tos?: number | undefined;
  readonly ipProtocol?: string | number | undefined;
  readonly sourcePort?: number | undefined;
  readonly destinationPort?: number | undefined;
  /** The VRF that its link is, or is in. */
  readonly vrf?: { readonly name: string; readonly table: number } | undefined;
}

const UDP = 17;
const ALL_BITS = 0xffffffff;

export const holds = (network: string | undefined, address: string | undefined): boolean =>
  network === undefined || network.endsWith("/0") || (address !== undefined && containing(prefix(network))(address));

const hasBits = (wanted: number | undefined, mask = ALL_BITS, value = 0) =>
  wanted === undefined || ((wanted ^ value) & mask) === 0;

function isWithin(range: NumberRange | undefined, value: number | undefined, mask?: number): boolean {
  if (!range || mask !== undefined && range.start === range.end) return hasBits(range?.start, mask, value);
  return value !== undefined && range.start <= value && value <= range.end;
}

function matches(rule: Rule, packet: Packet): boolean {
  const { inputLink = "lo", link, vrf, tos = 0, ipProtocol = packet.family === "ipv4" ? UDP : 0 } = packet;
  const isLink = (name: string | undefined, own: string | undefined) =>
    name === undefined || name === own || (own !== undefined && own !== "lo" && name === vrf?.name);
  return holds(rule.from, packet.from) && holds(rule.to, packet.to) &&
    isLink(rule.iif, inputLink) && isLink(rule.oif, link) &&
    hasBits(rule.fwmark ?? (rule.fwmask && 0), rule.fwmask, packet.fwmark) &&
    hasBits(rule.tos, 0xfc, tos) && hasBits(rule.dscp, rule.dscpMask, tos >> 2) &&
    hasBits(rule.flowLabel, rule.flowLabelMask) && !rule.tunnelId &&
    (rule.ipProtocol === undefined || IP_PROTOCOLS.parse(rule.ipProtocol) === IP_PROTOCOLS.parse(ipProtocol)) &&
    isWithin(rule.sourcePort, packet.sourcePort, rule.sourcePortMask) &&
    isWithin(rule.destinationPort, packet.destinationPort, rule.destinationPortMask) &&
    isWithin(rule.uidRange, packet.inputLink ? undefined : packet.uid) && (!rule.l3mdev || vrf !== undefined);
}

/** In their order, with jumps followed, and each with the table that it looks in. */
export function* rulesFor(rules: readonly Rule[], packet: Packet): Generator<Rule> {
  let resumesAt = 0;
  for (const rule of rules) {
    if (rule.priority < resumesAt || rule.unresolved || matches(rule, packet) === rule.not) continue;
    if (rule.goto !== undefined) resumesAt = rule.goto;
    else if (rule.action !== "nop") yield rule.l3mdev && packet.vrf ? { ...rule, table: packet.vrf.table } : rule;
  }
}
