// From the routes that users describe to the kernel's requests.

import type { HopAttrsRequest, MetricsRequest, RouteAttrsRequest } from "../../../../specs/generated/rt-route.ts";
import {
  ANY_ADDRESS,
  FAMILY_NUMBERS,
  type Ip,
  ip,
  type IpFamily,
  ipFamily,
  type LinkReference,
  linkReference,
  type Prefix,
  prefix,
} from "../../../model/addresses.ts";
import {
  boolean,
  bytes,
  Input,
  integer,
  Invalid,
  keysOf,
  listOf,
  type Numbering,
  numbering,
  type Parse,
  u16,
  u32,
  u8,
} from "../../../base/input.ts";
import { describeLink } from "../../common/legacy-lookup.ts";
import { LOCAL_TABLE, MAIN_TABLE, PROTOCOLS, SCOPES, TABLES } from "../names.ts";
import { packedRealms } from "../realms.ts";
import { parseMetrics } from "./metrics.ts";
import { PREFERENCES, RTNH_F_ONLINK } from "./read.ts";
import type { Encapsulation, NewHop, NewRoute, Path } from "./types.ts";

export const TYPE = { unicast: 1, local: 2, broadcast: 3, anycast: 4, multicast: 5, blackhole: 6 } as const;
export const ROUTE_TYPES: Numbering<string> = numbering({ ...TYPE, unreachable: 7, prohibit: 8, throw: 9 }, 0xff);
const BOOT_PROTOCOL = 3;
const SCOPE = { global: 0, link: 253, host: 254 };
const LOOPBACK = 1;
export const DEFAULT_METRIC = { ipv4: 0, ipv6: 1024 } as const;

export interface WantedPath {
  via: Ip | undefined;
  link: LinkReference | undefined;
  onLink: boolean | undefined;
  realms: number | undefined;
  encap: Encapsulation | undefined;
  weight: number | undefined;
}

/** Checked input. The key is whole; of the rest, what was left out is undefined. */
export interface WantedRoute {
  to: Prefix;
  from: Prefix | undefined;
  table: number;
  metric: number;
  tos: number;
  type: number | undefined;
  protocol: number | undefined;
  scope: number | undefined;
  preferredSource: string | undefined;
  path: WantedPath;
  hops: WantedPath[] | undefined;
  nexthopId: number | undefined;
  metrics: MetricsRequest | undefined;
  preference: number | undefined;
  expiresS: number | undefined;
}

const PATH_KEYS = {
  via: true,
  link: true,
  onLink: true,
  realms: true,
  encap: true,
  dead: true,
  linkDown: true,
} as const;
const HOP_KEYS = keysOf<NewHop>({ ...PATH_KEYS, weight: true });
const ROUTE_KEYS = keysOf<NewRoute>({
  ...PATH_KEYS,
  family: true,
  to: true,
  from: true,
  table: true,
  metric: true,
  type: true,
  protocol: true,
  scope: true,
  tos: true,
  preferredSource: true,
  nexthops: true,
  nexthopId: true,
  metrics: true,
  preference: true,
  expiresS: true,
});
const ENCAP_KEYS = keysOf<Encapsulation>({ type: true, bytes: true });
const NO_PATH: WantedPath = Object.freeze(parsePath(new Input({}, HOP_KEYS), {}));

export const encapsulation: Parse<Encapsulation> = (value) => {
  const input = new Input(value, ENCAP_KEYS);
  return { type: input.required("type", u16), bytes: input.required("bytes", bytes) };
};

export const nexthopId: Parse<number> = integer(1, 0xffffffff);
const weight = integer(1, 256);

/** Undefined for `default`, whose family the rest must tell. */
export const destination: Parse<Prefix | undefined> = (value) => value === "default" ? undefined : prefix(value);

let latestGateway: { text: unknown; parsed: Ip } | undefined;

/** Routes in bulk share a few gateways. */
const gateway: Parse<Ip> = (text) =>
  (latestGateway?.text === text ? latestGateway! : latestGateway = { text, parsed: ip(text) }).parsed;

// Here and below, a field is tested by its name before it is parsed, which engines do far faster than by a variable.
function parsePath(input: Input, given: Path<unknown, unknown> & { weight?: unknown }): WantedPath {
  const via = given.via === undefined ? undefined : input.optional("via", gateway);
  return {
    // The kernel takes the zero address for no gateway.
    via: via && via.address === ANY_ADDRESS[via.family] ? undefined : via,
    link: given.link === undefined ? undefined : input.optional("link", linkReference),
    onLink: given.onLink === undefined ? undefined : input.optional("onLink", boolean),
    realms: given.realms === undefined ? undefined : input.optional("realms", packedRealms),
    encap: given.encap === undefined ? undefined : input.optional("encap", encapsulation),
    weight: given.weight === undefined ? undefined : input.optional("weight", weight),
  };
}

const hops: Parse<WantedPath[]> = listOf((value) => {
  const hop = parsePath(new Input(value, HOP_KEYS), value as NewHop);
  if (!hop.via && hop.link === undefined) throw new Invalid("needs via or link");
  return hop;
});

function checkFamilies(input: Input, route: WantedRoute, source: Ip | undefined, stated: IpFamily | undefined): void {
  const { family } = route.to;
  if (stated !== undefined && stated !== family) input.refuse("to", `is not an ${stated} prefix, as family says`);
  if (source && source.family !== family) input.refuse("preferredSource", `must be an ${family} address, as to is`);
  if (family === "ipv4") {
    // The kernel would ignore these, and route more than was meant, or for longer.
    if (route.from) input.refuse("from", "applies only to IPv6 routes; for IPv4, add a rule");
    if (route.preference !== undefined) input.refuse("preference", "applies only to IPv6 routes");
    if (route.expiresS !== undefined) input.refuse("expiresS", "applies only to IPv6 routes");
    return;
  }
  if (route.from?.family === "ipv4") input.refuse("from", "must be an ipv6 prefix, as to is");
  if (route.tos !== 0) input.refuse("tos", "applies only to IPv4 routes");
  (route.hops ?? [route.path]).forEach(({ via, realms }, index) => {
    const place = route.hops ? `nexthops[${index}].` : "";
    if (via?.family === "ipv4") input.refuse(`${place}via`, "must be an ipv6 address, as to is");
    if (realms !== undefined) input.refuse(`${place}realms`, "applies only to IPv4 routes");
  });
}

export const parseRoute: Parse<WantedRoute> = (value) => {
  const input = new Input(value, ROUTE_KEYS);
  const given = value as NewRoute;
  const path = parsePath(input, given);
  const stated = given.family === undefined ? undefined : input.optional("family", ipFamily);
  const source = given.preferredSource === undefined ? undefined : input.optional("preferredSource", ip);
  const from = given.from === undefined ? undefined : input.optional("from", destination);
  const many = given.nexthops === undefined ? undefined : input.optional("nexthops", hops);
  const type = given.type === undefined ? undefined : input.optional("type", ROUTE_TYPES.parse);
  let to = input.required("to", destination);
  if (!to) {
    const family = stated ?? (source ?? from ?? path.via ?? many?.find((hop) => hop.via)?.via)?.family ?? "ipv4";
    to = { family, address: ANY_ADDRESS[family], length: 0 };
  }
  const isLocal = type === TYPE.local || type === TYPE.broadcast || type === TYPE.anycast;
  const route: WantedRoute = {
    to,
    from: from?.length === 0 ? undefined : from,
    table: (given.table === undefined ? 0 : input.optional("table", TABLES.parse)) ||
      (isLocal ? LOCAL_TABLE : MAIN_TABLE),
    metric: given.metric === undefined ? DEFAULT_METRIC[to.family] : input.required("metric", u32),
    tos: given.tos === undefined ? 0 : input.required("tos", u8),
    type,
    protocol: given.protocol === undefined ? undefined : input.optional("protocol", PROTOCOLS.parse),
    scope: given.scope === undefined ? undefined : input.optional("scope", SCOPES.parse),
    preferredSource: source?.address,
    path,
    hops: many,
    nexthopId: given.nexthopId === undefined ? undefined : input.optional("nexthopId", nexthopId),
    metrics: given.metrics === undefined ? undefined : input.optional("metrics", parseMetrics),
    preference: given.preference === undefined ? undefined : input.optional("preference", PREFERENCES.parse),
    expiresS: given.expiresS === undefined ? undefined : input.optional("expiresS", u32),
  };
  checkFamilies(input, route, source, stated);
  if (many?.length === 0) input.refuse("nexthops", "must not be empty");
  if (many && (path.via || path.link !== undefined || path.onLink || path.encap)) {
    input.refuse("nexthops", "cannot go with via, link, onLink or encap; give those for each hop");
  }
  if (route.nexthopId !== undefined) {
    // A route whose nexthop is a blackhole is listed as one itself, on the loopback link.
    if (type === TYPE.blackhole && path.link === LOOPBACK) route.type = TYPE.unicast;
    route.path = NO_PATH;
    route.hops = undefined;
  } else if (type !== undefined && type >= TYPE.blackhole && (path.via || many)) {
    input.refuse(many ? "nexthops" : "via", `cannot go with a ${ROUTE_TYPES.name(type)} route, which forwards nothing`);
  }
  return route;
};

/** The links that are still given by name. */
export function namedLinks({ path, hops }: WantedRoute): WantedPath[] | undefined {
  if (!hops) return typeof path.link === "string" ? [path] : undefined;
  const named = hops.filter((hop) => typeof hop.link === "string");
  return named.length > 0 ? named : undefined;
}

/** As in `the route to 10.0.0.0/8 via 192.0.2.2 in table 7`. */
export function describeRoute({ to, path, nexthopId, table, metric }: WantedRoute): string {
  return [
    `the route to ${to.address}/${to.length}`,
    path.via && `via ${path.via.address}`,
    path.link && `on ${describeLink(path.link)}`,
    nexthopId && `by nexthop ${nexthopId}`,
    table !== MAIN_TABLE && `in table ${table}`,
    metric !== DEFAULT_METRIC[to.family] && `with metric ${metric}`,
  ].filter(Boolean).join(" ");
}

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

function addPath(request: Writable<HopAttrsRequest>, { via, realms, encap }: WantedPath, family: IpFamily): void {
  if (via?.family === family) request.gateway = via.address;
  else if (via) request.via = { rtviaFamily: FAMILY_NUMBERS[via.family], rtviaAddr: via.address };
  if (realms !== undefined) request.flow = realms;
  if (encap) Object.assign(request, { encapType: encap.type, encap: encap.bytes });
}

function defaultScope({ to, type = TYPE.unicast, path, hops, nexthopId }: WantedRoute): number {
  if (to.family === "ipv6" || type >= TYPE.blackhole) return SCOPE.global;
  if (type === TYPE.local) return SCOPE.host;
  return type === TYPE.unicast && (path.via || hops || nexthopId) ? SCOPE.global : SCOPE.link;
}

/** Its links have been found. */
export function routeRequest(route: WantedRoute): Writable<RouteAttrsRequest> {
  const { to, path, table } = route;
  // Each field costs time in a large batch, so only those that matter are there.
  const request: Writable<RouteAttrsRequest> = {
    rtmFamily: FAMILY_NUMBERS[to.family],
    rtmDstLen: to.length,
    rtmProtocol: route.protocol ?? BOOT_PROTOCOL,
    rtmType: route.type ?? TYPE.unicast,
    dst: to.address,
  };
  addPath(request, path, to.family);
  const scope = route.scope ?? defaultScope(route);
  if (scope !== 0) request.rtmScope = scope;
  if (path.link !== undefined) request.oif = path.link as number;
  if (path.onLink) request.rtmFlags = RTNH_F_ONLINK;
  if (table !== MAIN_TABLE) request.table = table;
  else if (to.family === "ipv6") request.rtmTable = table;
  if (route.metric !== 0) request.priority = route.metric;
  if (route.tos !== 0) request.rtmTos = route.tos;
  if (route.from) Object.assign(request, { src: route.from.address, rtmSrcLen: route.from.length });
  if (route.preferredSource !== undefined) request.prefsrc = route.preferredSource;
  if (route.nexthopId !== undefined) request.nhId = route.nexthopId;
  if (route.metrics) request.metrics = route.metrics;
  if (route.preference !== undefined) request.pref = route.preference;
  if (route.expiresS !== undefined) request.expires = route.expiresS;
  if (route.hops) {
    request.multipath = route.hops.map((hop) => {
      const rtnhFlags = hop.onLink ? RTNH_F_ONLINK : 0;
      const attributes = { rtnhFlags, rtnhHops: (hop.weight ?? 1) - 1, rtnhIfindex: (hop.link ?? 0) as number };
      addPath(attributes, hop, to.family);
      return attributes;
    });
  }
  return request;
}
