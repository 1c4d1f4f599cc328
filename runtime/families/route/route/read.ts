// From the kernel's route messages to routes.

import type { HopAttrs, RouteAttrs } from "../../../../specs/generated/rt-route.ts";
import { ANY_ADDRESS, familyOf } from "../../../model/addresses.ts";
import { type Numbering, numbering } from "../../../base/input.ts";
import { PROTOCOLS, SCOPES } from "../names.ts";
import { realmsOf } from "../realms.ts";
import { readMetrics } from "./metrics.ts";
import type { Hop, Path, Route } from "./types.ts";

export const RTNH_F_DEAD = 0x1;
export const RTNH_F_ONLINK = 0x4;
const RTNH_F_LINKDOWN = 0x10;
/** An exception that the kernel has cached, or the answer to a lookup. */
export const RTM_F_CLONED = 0x200;
const TICKS_PER_SECOND = 100;

export const PREFERENCES: Numbering<string> = numbering({ medium: 0, high: 1, low: 3 }, 3);

/** Tables, as these are needed for each of a million routes. */
function makeNames() {
  return {
    lengths: Array.from({ length: 129 }, (_, length) => `/${length}`),
    protocols: Array.from({ length: 256 }, (_, number) => PROTOCOLS.name(number)),
    scopes: Array.from({ length: 256 }, (_, number) => SCOPES.name(number)),
  };
}

let names: ReturnType<typeof makeNames> | undefined;

function addRareParts(path: Path, { flow, encapType, encap }: HopAttrs): void {
  if (flow !== undefined) path.realms = realmsOf(flow);
  if (encapType !== undefined && encap) path.encap = { type: encapType, bytes: encap };
}

function readHop(attributes: HopAttrs): Hop {
  const { gateway = attributes.via?.rtviaAddr, rtnhIfindex, rtnhHops = 0, rtnhFlags = [] } = attributes;
  const hop: Hop = {
    ...gateway !== undefined && { via: gateway },
    ...rtnhIfindex && { link: rtnhIfindex },
    weight: rtnhHops + 1,
  };
  if (rtnhFlags.includes("onlink")) hop.onLink = true;
  if (rtnhFlags.includes("dead")) hop.dead = true;
  if (rtnhFlags.includes("linkdown")) hop.linkDown = true;
  addRareParts(hop, attributes);
  return hop;
}

/** Undefined for another family's message, such as a multicast route. */
export function readRoute(message: RouteAttrs): Route | undefined {
  const family = familyOf(message.rtmFamily);
  if (family === undefined) return undefined;
  const { lengths, protocols, scopes } = names ??= makeNames();
  const { oif: link, gateway: via = message.via?.rtviaAddr, rtmFlags, rtmType: type } = message;
  const to = (message.dst ?? ANY_ADDRESS[family]) + lengths[message.rtmDstLen];
  const table = message.table ?? message.rtmTable;
  const metric = message.priority ?? 0;
  const protocol = protocols[message.rtmProtocol]!;
  const scope = scopes[message.rtmScope]!;
  // A literal for each common shape is much faster than adding fields.
  const route: Route = link === undefined
    ? { family, to, table, metric, type, protocol, scope }
    : via === undefined
    ? { family, to, link, table, metric, type, protocol, scope }
    : { family, to, via, link, table, metric, type, protocol, scope };
  if (message.src !== undefined) route.from = message.src + lengths[message.rtmSrcLen];
  if (message.rtmTos !== 0) route.tos = message.rtmTos;
  if (message.prefsrc !== undefined) route.preferredSource = message.prefsrc;
  if (message.multipath) route.nexthops = message.multipath.map(readHop);
  else if (rtmFlags & RTNH_F_ONLINK) route.onLink = true;
  if (message.nhId !== undefined) route.nexthopId = message.nhId;
  if (message.metrics) route.metrics = readMetrics(message.metrics);
  if (message.pref !== undefined) route.preference = PREFERENCES.name(message.pref);
  const expires = message.cacheinfo?.rtaExpires;
  if (expires) route.expiresS = Math.max(0, Math.ceil(expires / TICKS_PER_SECOND));
  if (rtmFlags & RTNH_F_DEAD) route.dead = true;
  if (rtmFlags & RTNH_F_LINKDOWN) route.linkDown = true;
  addRareParts(route, message);
  return route;
}
