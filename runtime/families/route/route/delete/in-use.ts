// Finds a route by asking which one a packet would take, which costs the same in a table of any size.

import rtRoute, { type RouteAttrsRequest } from "../../../../../specs/generated/rt-route.ts";
import rtRule from "../../../../../specs/generated/rt-rule.ts";
import { formatIp, scanIp, scannedBytes } from "../../../../codec/ip.ts";
import { ADDRESS_BITS, FAMILY_NUMBERS, splitPrefix } from "../../../../model/addresses.ts";
import type { Call } from "../../../../socket/call.ts";
import { unlessRefused } from "../../../common/refusals.ts";
import type { RouteContext } from "../../context.ts";
import { MAIN_TABLE } from "../../names.ts";
import type { WantedPath, WantedRoute } from "../fields.ts";
import { bestFits, destinationKey, routeFits } from "../match.ts";
import { RTM_F_FIB_MATCH, RTM_F_LOOKUP_TABLE } from "../query.ts";
import { parseMessage } from "./survey.ts";

/** A longer prefix often begins where a shorter one does, and seldom ends there too. */
function endsOf(prefix: string): Set<string> {
  const [first, length] = splitPrefix(prefix);
  scanIp(first);
  const last = scannedBytes().map((byte, index) => byte | 0xff >> Math.min(8, Math.max(0, length - 8 * index)));
  return new Set([first, formatIp(last)]);
}

function sourceOf({ family }: WantedRoute, src: string | undefined): RouteAttrsRequest {
  return src === undefined ? {} : { src, rtmSrcLen: ADDRESS_BITS[family] };
}

/** A lookup cannot name a table, so its packet is made to fit the table's first rule. */
async function packetFor(
  context: RouteContext,
  call: Call,
  wanted: WantedRoute,
): Promise<RouteAttrsRequest | undefined> {
  for await (const page of context.client(rtRule).pages(call, "getrule", { family: FAMILY_NUMBERS[wanted.family] })) {
    const rule = page.find(({ table }) => table === wanted.table);
    if (!rule) continue;
    const iif = rule.iifname === "lo" ? undefined : await context.linkIndex(call, rule.iifname);
    return { ...sourceOf(wanted, rule.src), mark: rule.fwmark ?? 0, uid: rule.uidRange?.start ?? 0, iif: iif ?? 0 };
  }
  return undefined;
}

async function lookUp(
  context: RouteContext,
  call: Call,
  wanted: WantedRoute,
  packet: RouteAttrsRequest,
): Promise<WantedRoute | undefined> {
  const { family, from, to, metric } = wanted;
  const request = {
    rtmFamily: FAMILY_NUMBERS[family],
    rtmDstLen: ADDRESS_BITS[family],
    rtmFlags: RTM_F_FIB_MATCH | (family === "ipv4" ? RTM_F_LOOKUP_TABLE : 0),
    // With its link, a lookup also reaches a backup route, and a route in a VRF.
    oif: family === "ipv6" ? (wanted.nexthops?.[0] ?? wanted).link as number | undefined : undefined,
    ...packet,
    ...sourceOf(wanted, from && splitPrefix(from)[0]),
  };
  for (const dst of endsOf(to)) {
    const entry = await unlessRefused(context.client(rtRoute).get(call, "getroute", { ...request, dst }));
    const found = entry?.rtmType === "unicast" ? parseMessage(entry) : undefined;
    if (found && destinationKey(found) === destinationKey(wanted)) return found.metric === metric ? found : undefined;
  }
  return undefined;
}

/** The unicast route in use with the destination and the metric of `wanted`, if a lookup reaches one. */
export async function findInUse(
  context: RouteContext,
  call: Call,
  wanted: WantedRoute,
): Promise<WantedRoute | undefined> {
  // An input link of zero means none, and tells this request from any of `routes.lookup` in a recording.
  const found = await lookUp(context, call, wanted, { iif: 0 });
  if (found || wanted.table === MAIN_TABLE) return found;
  const packet = await unlessRefused(packetFor(context, call, wanted));
  return packet && await lookUp(context, call, wanted, packet);
}

/** Whether the IPv4 route in use is the one that is wanted. No sibling then hides it, as the lookup would have found that. */
export function isFirstIpv4(wanted: WantedRoute, found: WantedRoute): boolean {
  // The kernel chooses among default routes by their gateways' health, and passes over a route with no live hop.
  const isInOrder = !found.to.endsWith("/0") && !found.nexthops?.some(({ dead, linkDown }) => dead || linkDown);
  return isInOrder && routeFits({ protocol: "boot", ...wanted }, found, true);
}

/** Whether the description leaves out nothing in which two routes of one metric could differ. */
export function fitsOneAtMost(wanted: WantedRoute): boolean {
  const { family, metric, protocol, nexthopId } = wanted;
  // Routers' advertisements make IPv6 routes that are not merged, and may have one link-local gateway on two links.
  const isPlaced = ({ via, link }: WantedPath) =>
    link !== undefined || (family === "ipv6" && via !== undefined && !/^fe[89ab].:/.test(via));
  return (family === "ipv4" ? protocol !== undefined : metric !== 0) &&
    (nexthopId !== undefined || (wanted.nexthops ?? [wanted]).every(isPlaced));
}

/**
 * Whether the IPv6 route in use shows all that a dump would of the wanted one. A lookup shows every hop that has a
 * gateway, but no other route of the metric.
 */
export function showsEnoughIpv6(wanted: WantedRoute, found: WantedRoute): boolean {
  if (bestFits(wanted, [found]).length === 0 || wanted.nexthopId !== found.nexthopId) return false;
  const [ours, theirs] = [wanted.nexthops ?? [wanted], found.nexthops ?? [found]];
  if (ours.some(({ via }) => !via)) return theirs.every(({ via, encap }) => !via && !encap);
  if (theirs.some(({ encap }) => encap) && !routeFits(wanted, found, true)) return false;
  // The protocol of several hops is the first one's, and a lookup may begin with any.
  return ours.length === 1 || wanted.protocol === undefined || ours[0]!.via === theirs[0]!.via;
}
