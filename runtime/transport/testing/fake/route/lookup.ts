// Which route a packet from this host would take.

import type { RouteAttrs, RouteAttrsRequest } from "../../../../../specs/generated/rt-route.ts";
import type { FibRuleAttrs } from "../../../../../specs/generated/rt-rule.ts";
import { refuse } from "../../served-messages.ts";
import { routeMessage } from "./fib.ts";
import {
  ANY,
  BITS,
  type Family,
  familyOf,
  IPV4,
  IPV6,
  ipv6Scope,
  isMulticast,
  numberOf,
  SCOPE,
  shareNetwork,
} from "../ip.ts";
import { type Hop, type Link, LOOPBACK_INDEX, type Network, type Route } from "../network.ts";
import { RULE_FLAGS } from "../rules.ts";
import { modelledAttributes, unmodelled } from "../unmodelled.ts";

export interface Flow {
  readonly family: Family;
  readonly dst: string;
  readonly src?: string | undefined;
  readonly link?: Link | undefined;
  /** Routes of a wider scope are passed over. */
  readonly scope?: number;
  readonly mark?: number | undefined;
  readonly uid?: number | undefined;
  readonly ipProto?: number | undefined;
  readonly sport?: number | undefined;
  readonly dport?: number | undefined;
}

/** A route with its hop, or else the name of an errno. */
export type Found = { readonly route: Route; readonly hop: Hop } | string;

/** The errors of the types of route that forward nothing. */
export const REJECTIONS: Readonly<Record<string, string>> = {
  blackhole: "EINVAL",
  unreachable: "EHOSTUNREACH",
  prohibit: "EACCES",
  throw: "EAGAIN",
};
const NO_ROUTE = REJECTIONS.throw!;
const RTM_F_CLONED = 0x200;
const RTM_F_FIB_MATCH = 0x2000;
const UDP = 17;

export function searchTable({ tables }: Network, table: number, { family, dst, link, scope = 0 }: Flow): Found {
  for (const route of tables[family].get(table)?.covering(dst) ?? []) {
    if (route.scope < scope) continue;
    const hop = route.hops.find((hop) => !hop.isDead && (!link || hop.link === link));
    if (route.type in REJECTIONS && (hop || family === IPV4)) return REJECTIONS[route.type]!;
    if (hop) return { route, hop };
  }
  return NO_ROUTE;
}

function selects({ linksByName }: Network, rule: FibRuleAttrs, flow: Flow): boolean {
  const { family, dst, src = ANY[family], mark = 0 } = flow;
  const isWithin = (range: FibRuleAttrs["uidRange"], value = 0) =>
    !range || (value >= range.start! && value <= range.end!);
  const fits = (!rule.dstLen || shareNetwork(family, dst, rule.dst!, rule.dstLen)) &&
    (!rule.srcLen || shareNetwork(family, src, rule.src!, rule.srcLen)) &&
    (!rule.iifname || linksByName.get(rule.iifname)?.index === LOOPBACK_INDEX) &&
    (!rule.oifname || (flow.link !== undefined && linksByName.get(rule.oifname) === flow.link)) &&
    ((mark ^ (rule.fwmark ?? 0)) & (rule.fwmask ?? 0)) === 0 && (!rule.ipProto || rule.ipProto === flow.ipProto) &&
    isWithin(rule.uidRange, flow.uid) && isWithin(rule.sportRange, flow.sport) && isWithin(rule.dportRange, flow.dport);
  return fits !== Boolean(rule.flags & RULE_FLAGS.invert);
}

export function search(network: Network, flow: Flow): Found {
  const rules = network.rules[flow.family];
  let resumeAt = 0;
  for (const rule of rules) {
    if (rule.priority! < resumeAt || rule.action === "nop" || !selects(network, rule, flow)) continue;
    if (rule.action === "goto") {
      if (rules.some(({ priority }) => priority === rule.goto)) resumeAt = rule.goto!;
      continue;
    }
    if (rule.action !== "to-tbl") return rule.action === "unreachable" ? "ENETUNREACH" : REJECTIONS[rule.action]!;
    const found = searchTable(network, rule.table, flow);
    if (typeof found === "string" ? found !== NO_ROUTE : found.route.length > (rule.suppressPrefixlen ?? -1)) {
      return found;
    }
  }
  return "ENETUNREACH";
}

function ipv4Source({ links }: Network, { scope }: Route, { link, gateway }: Hop): string | undefined {
  const primaries = ({ addresses }: Link) => addresses[IPV4].filter((each) => !each.isSecondary && each.scope <= scope);
  const own = primaries(link);
  const facing = own.find(({ peer, length }) => !gateway || shareNetwork(IPV4, gateway, peer, length));
  return (facing ?? own[0] ?? [...links.values()].flatMap(primaries).find((each) => each.scope !== SCOPE.link))?.local;
}

/** The rules of RFC 6724 that tell apart the addresses that the fake can have, but for its table of labels. */
function ipv6Source({ links }: Network, dst: string, { link }: Hop): string | undefined {
  const wanted = ipv6Scope(dst);
  const candidates = (wanted >= SCOPE.link ? [link] : [...links.values()]).flatMap((owner) =>
    owner.addresses[IPV6].filter(({ isTentative }) => !isTentative).map(({ local, scope, preferredS, length }) => {
      const common = Math.min(length, BITS[IPV6] - (numberOf(local) ^ numberOf(dst)).toString(2).length);
      const fit = scope <= wanted ? scope : -scope;
      return { local, rank: [Number(local === dst), fit, Number(preferredS > 0), Number(owner === link), common] };
    })
  );
  const order = (one: number[], other: number[]) => other.map((value, at) => value - one[at]!).find(Boolean) ?? 0;
  return candidates.sort((one, other) => order(one.rank, other.rank))[0]?.local;
}

const checkAttributes = modelledAttributes(
  "a lookup",
  "rtmFamily rtmDstLen rtmSrcLen rtmTos rtmTable rtmProtocol rtmScope rtmType rtmFlags dst src mark uid ipProto sport dport",
);

export function lookUp(network: Network, request: RouteAttrs): RouteAttrsRequest {
  const family = familyOf(request.rtmFamily, request.dst, request.src);
  checkAttributes(request);
  const { dst = ANY[family], src, mark, uid } = request;
  if (request.rtmTos) throw unmodelled("a lookup's tos");
  if (dst === ANY[family] || dst === "255.255.255.255" || isMulticast(family, dst)) {
    throw unmodelled(`a lookup of ${dst}`);
  }
  const isOwn = ({ addresses }: Link) => addresses[IPV4].some(({ local }) => local === src);
  if (family === IPV4 && src && ![...network.links.values()].some(isOwn)) throw refuse("ENETUNREACH");
  const found = search(network, { ...family === IPV4 && { ipProto: UDP }, ...request, family, dst });
  if (typeof found === "string") throw refuse(found);
  const { route, hop } = found;
  if (request.rtmFlags & RTM_F_FIB_MATCH) return routeMessage(route);
  const isLocal = route.type === "local";
  const answer = { rtmDstLen: BITS[family], dst, rtmSrcLen: src ? BITS[family] : 0, src };
  const oif = isLocal ? LOOPBACK_INDEX : hop.link.index;
  if (family === IPV6) {
    const prefsrc = route.prefsrc ?? ipv6Source(network, dst, hop);
    return { ...routeMessage(route), ...answer, rtmFlags: 0, oif, prefsrc, cacheinfo: undefined };
  }
  const { rtmTable, table, rtmType, metrics } = routeMessage(route);
  const prefsrc = src ? undefined : route.prefsrc ?? (isLocal ? dst : ipv4Source(network, route, hop));
  const path = { oif, gateway: hop.gateway, prefsrc, metrics };
  return { rtmFamily: family, rtmTable, table, rtmType, rtmFlags: RTM_F_CLONED, ...answer, ...path, mark, uid };
}
