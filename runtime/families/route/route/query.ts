// Listing routes, and asking which one a packet would take.

import rtRoute from "../../../../specs/generated/rt-route.ts";
import { check, type Parse, refuse, u16, u32, u8 } from "../../../base/input.ts";
import { ADDRESS_BITS, ANY_ADDRESS, FAMILY_NUMBERS, familyOfText, ip, ipText } from "../../../model/addresses.ts";
import { FieldTable } from "../../../model/field-table.ts";
import { alias, bit, linkField, named, plain } from "../../../model/field.ts";
import { IP_PROTOCOLS } from "../../../model/ip-protocols.ts";
import { Call } from "../../../socket/call.ts";
import { CALL_RULES } from "../../../socket/options.ts";
import { convertPages } from "../../common/family-client.ts";
import { RouteContext } from "../context.ts";
import { ROUTE_FIELDS, type WantedRoute } from "./fields.ts";
import { explainArrival } from "./lookup-causes.ts";
import { readRoute, routeBuilders } from "./read.ts";
import { routeMessages } from "./requests.ts";
import type { LookupOptions, Path, Route, RouteFilter } from "./types.ts";

export const RTM_F_LOOKUP_TABLE = 0x1000;
export const RTM_F_FIB_MATCH = 0x2000;

const FILTER = ROUTE_FIELDS.filter(["family", "table", "link", "via", "to", "type", "protocol", "scope"]);

export const LOOKUP_FIELDS: FieldTable<LookupOptions> = new FieldTable<LookupOptions>(() => ({
  from: plain("src", ipText, "src"),
  link: linkField("oif", "dev", "oif"),
  inputLink: linkField("iif", "iif"),
  fwmark: plain("mark", u32, "mark"),
  uid: plain("uid", u32),
  tos: plain("rtmTos", u8),
  ipProtocol: alias(named("ipProto", IP_PROTOCOLS), "ipproto"),
  sourcePort: plain("sport", u16, "sport"),
  destinationPort: plain("dport", u16, "dport"),
  entry: alias(bit("rtmFlags", RTM_F_FIB_MATCH), "fibmatch"),
  signal: { parse: CALL_RULES.signal },
  timeoutMs: { parse: CALL_RULES.timeoutMs },
}));

export const parseRouteFilter: Parse<RouteFilter> = (value) => {
  const filter = FILTER(value);
  if (filter.to === undefined || filter.to === "default") return filter;
  const { family = familyOfText(filter.to) } = filter;
  if (family !== familyOfText(filter.to)) refuse("to", `is not an ${family} prefix, as family says`);
  return { ...filter, family };
};

function anyPath(route: Route, test: (path: Path) => boolean): boolean {
  return route.nexthops ? route.nexthops.some(test) : test(route);
}

export async function* routePages(
  context: RouteContext,
  call: Call,
  filter: RouteFilter,
): AsyncGenerator<Route[], void> {
  const { via, type, table, protocol, scope } = filter as WantedRoute;
  const oif = await context.linkIndex(call, filter.link);
  const { rtmProtocol } = ROUTE_FIELDS.write({ protocol });
  // The type is left out, as the kernel compares the one that a route was given, and not the one that it lists.
  const request = { table, oif, rtmProtocol: rtmProtocol as number | undefined };
  const isFiltered = Object.keys(filter).some((key) => key !== "family");
  for (const family of filter.family ? [filter.family] : ["ipv4", "ipv6"] as const) {
    const to = filter.to === "default" ? `${ANY_ADDRESS[family]}/0` : filter.to;
    // All is checked again, as a socket without strict checking gets everything. It is written out for speed.
    const convert = (route: Route) => {
      const isWanted = (!table || route.table === table) &&
        (to === undefined || route.to === to) && (protocol === undefined || route.protocol === protocol) &&
        (scope === undefined || route.scope === scope) &&
        (type === undefined || route.type === type) &&
        (via === undefined || anyPath(route, (path) => path.via === via)) &&
        (oif === undefined || anyPath(route, ({ link = route.nexthopId && oif }) => link === oif));
      return isWanted ? route : undefined;
    };
    const pages = routeMessages<Route>(context, call, family, request, routeBuilders(family));
    yield* isFiltered ? convertPages(pages, convert) : pages;
  }
}

export async function lookUpRoute(context: RouteContext, address: string, options: LookupOptions = {}): Promise<Route> {
  const { family, address: dst } = check("looking up a route", address, ip, "address");
  const attempt = `looking up the route to ${dst}`;
  const { signal, timeoutMs, ...packet } = check(attempt, options, LOOKUP_FIELDS.parse);
  const call = context.connection.call(attempt, { signal, timeoutMs });
  if (packet.from && familyOfText(packet.from) !== family) {
    call.check(() => refuse("from", `must be an ${family} address, as the destination is`));
  }
  const wire = LOOKUP_FIELDS.write(await LOOKUP_FIELDS.withLinks(packet, (link) => context.linkIndex(call, link)));
  const request = {
    ...wire,
    dst,
    rtmFamily: FAMILY_NUMBERS[family],
    rtmDstLen: ADDRESS_BITS[family],
    rtmSrcLen: packet.from ? ADDRESS_BITS[family] : 0,
    rtmFlags: Number(wire.rtmFlags ?? 0) | (family === "ipv4" ? RTM_F_LOOKUP_TABLE : 0),
  };
  const advice = { EINVAL: "a blackhole route gives this too", EACCES: "a route or a rule prohibits it" };
  const reply = await context.client(rtRoute).get(call, "getroute", request, advice).catch(async (error) => {
    if (family !== "ipv4" || wire.iif === undefined) throw error;
    const { from } = packet;
    const routeBack = () => lookUpRoute(context, from!, { signal, timeoutMs, entry: true });
    throw await explainArrival(context, call, error, { inputLink: wire.iif as number, from, routeBack });
  });
  // An IPv6 answer names the zero address as its source when none was asked for.
  return readRoute(reply.src === ANY_ADDRESS.ipv6 ? { ...reply, src: undefined as never } : reply)!;
}
