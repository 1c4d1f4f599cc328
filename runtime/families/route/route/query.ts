// Listing routes, and asking which one a packet would take.

import type { RouteAttrs } from "../../../../specs/generated/rt-route.ts";
import { boolean, check, Input, keysOf, u16, u32, u8 } from "../../../base/input.ts";
import {
  ADDRESS_BITS,
  ANY_ADDRESS,
  FAMILY_NUMBERS,
  formatPrefix,
  ip,
  type IpFamily,
  ipFamily,
  linkReference,
} from "../../../model/addresses.ts";
import { IP_PROTOCOLS } from "../../../model/ip-protocols.ts";
import type { Listing } from "../../../socket/listing.ts";
import type { CallOptions } from "../../../socket/options.ts";
import { convertPages } from "../../common/family-client.ts";
import { callOptions } from "../../common/legacy-client.ts";
import type { RouteContext } from "../context.ts";
import { PROTOCOLS, SCOPES, TABLES } from "../names.ts";
import { readRoute, RTM_F_CLONED } from "./read.ts";
import { routeClient, routePages } from "./requests.ts";
import type { LookupOptions, Path, Route, RouteFilter } from "./types.ts";
import { destination, ROUTE_TYPES } from "./write.ts";

const RTM_F_LOOKUP_TABLE = 0x1000;
const RTM_F_FIB_MATCH = 0x2000;

const FILTER_KEYS = keysOf<RouteFilter>({
  family: true,
  table: true,
  link: true,
  via: true,
  to: true,
  type: true,
  protocol: true,
  scope: true,
});
const LOOKUP_KEYS = keysOf<LookupOptions>({
  from: true,
  link: true,
  inputLink: true,
  fwmark: true,
  uid: true,
  tos: true,
  ipProtocol: true,
  sourcePort: true,
  destinationPort: true,
  entry: true,
  signal: true,
  timeoutMs: true,
});

function parseFilter(value: unknown) {
  const input = new Input(value, FILTER_KEYS);
  const to = input.optional("to", destination);
  const family = input.optional("family", ipFamily) ?? to?.family;
  if (to && to.family !== family) input.refuse("to", `is not an ${family} prefix, as family says`);
  return {
    families: family ? [family] : ["ipv4", "ipv6"] as const,
    toIn: (family: IpFamily) => to ? formatPrefix(to) : input.has("to") ? `${ANY_ADDRESS[family]}/0` : undefined,
    table: input.optional("table", TABLES.parse),
    link: input.optional("link", linkReference),
    via: input.optional("via", ip)?.address,
    type: input.optional("type", ROUTE_TYPES.parse),
    protocol: input.optional("protocol", PROTOCOLS.parse),
    scope: input.optional("scope", SCOPES.parse),
  };
}

function anyPath(route: Route, test: (path: Path) => boolean): boolean {
  return route.nexthops ? route.nexthops.some(test) : test(route);
}

export function listRoutes(context: RouteContext, filter: RouteFilter = {}, options?: CallOptions): Listing<Route> {
  const attempt = "listing routes";
  return routeClient(context).listing(attempt, options, async function* (deadline) {
    const { families, toIn, table, link, via, type, protocol, scope } = check(attempt, filter, parseFilter);
    const oif = await context.linkIndex(attempt, link, deadline.remaining());
    const typeName = type === undefined ? undefined : ROUTE_TYPES.name(type);
    // The kernel compares the type that a route was given, which is not always the one that it lists.
    const request = { table, oif, rtmProtocol: protocol };
    for (const family of families) {
      const [number, to] = [FAMILY_NUMBERS[family], toIn(family)];
      // All is checked again here, as a socket without strict checking gets everything.
      const convert = (message: RouteAttrs) => {
        if (message.rtmFamily !== number || message.rtmFlags & RTM_F_CLONED) return undefined;
        if (protocol !== undefined && message.rtmProtocol !== protocol) return undefined;
        if (scope !== undefined && message.rtmScope !== scope) return undefined;
        const route = readRoute(message)!;
        const isWanted = (!table || route.table === table) && (to === undefined || route.to === to) &&
          (typeName === undefined || route.type === typeName) &&
          (via === undefined || anyPath(route, (path) => path.via === via)) &&
          (oif === undefined || anyPath(route, ({ link = route.nexthopId && oif }) => link === oif));
        return isWanted ? route : undefined;
      };
      yield* convertPages(routePages(context, attempt, family, request, deadline), convert);
    }
  });
}

export async function lookUpRoute(context: RouteContext, address: string, options: LookupOptions = {}): Promise<Route> {
  const to = check("looking up a route", address, ip, "address");
  const attempt = `looking up the route to ${to.address}`;
  const bits = ADDRESS_BITS[to.family];
  const { link, inputLink, ...packet } = check(attempt, options, (value) => {
    const input = new Input(value, LOOKUP_KEYS);
    const from = input.optional("from", ip);
    if (from && from.family !== to.family) {
      input.refuse("from", `must be an ${to.family} address, as the destination is`);
    }
    return {
      link: input.optional("link", linkReference),
      inputLink: input.optional("inputLink", linkReference),
      src: from?.address,
      rtmSrcLen: from && bits,
      rtmTos: input.optional("tos", u8),
      rtmFlags: (input.optional("entry", boolean) ? RTM_F_FIB_MATCH : 0) |
        (to.family === "ipv4" ? RTM_F_LOOKUP_TABLE : 0),
      mark: input.optional("fwmark", u32),
      uid: input.optional("uid", u32),
      ipProto: input.optional("ipProtocol", IP_PROTOCOLS.parse),
      sport: input.optional("sourcePort", u16),
      dport: input.optional("destinationPort", u16),
    };
  });
  const call = callOptions({ signal: options.signal, timeoutMs: options.timeoutMs });
  const request = {
    ...packet,
    rtmFamily: FAMILY_NUMBERS[to.family],
    rtmDstLen: bits,
    dst: to.address,
    oif: await context.linkIndex(attempt, link, call),
    iif: await context.linkIndex(attempt, inputLink, call),
  };
  const advice = { EINVAL: "a blackhole route gives this too", EACCES: "a route or a rule prohibits it" };
  const reply = await routeClient(context).get(attempt, "getroute", request, call, advice);
  // An IPv6 answer names the zero address as its source when none was asked for.
  return readRoute(reply.src === ANY_ADDRESS.ipv6 ? { ...reply, src: undefined as never } : reply)!;
}
