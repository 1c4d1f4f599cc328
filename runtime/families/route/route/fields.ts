// The fields of a route, and of its hops.

import type { HopAttrs, RouteAttrs } from "../../../../specs/generated/rt-route.ts";
import {
  advising,
  type Hint,
  integer,
  Invalid,
  listOf,
  type Numbering,
  numbering,
  type Parse,
  u32,
  u8,
} from "../../../base/input.ts";
import {
  ANY_ADDRESS,
  FAMILY_NUMBERS,
  familyOf,
  familyOfText,
  ipFamily,
  ipText,
  isAnyAddress,
  type LinkReference,
  prefixText,
  splitPrefix,
} from "../../../model/addresses.ts";
import { FieldTable, type Some } from "../../../model/field-table.ts";
import {
  alias,
  bit,
  converted,
  familyField,
  type Field,
  flag,
  ifSet,
  key,
  linkField,
  named,
  nexthopField,
  plain,
  required,
  rest,
  status,
  type Wire,
} from "../../../model/field.ts";
import { encapField } from "../encap/field.ts";
import { MAIN_TABLE, PROTOCOLS, SCOPES, TABLES } from "../names.ts";
import { realmsField } from "../realms.ts";
import { METRIC_FIELDS, parseMetrics } from "./metrics.ts";
import type { Hop, Path, Route, RouteType } from "./types.ts";

/** A hop, or a route's own path, once checked. */
export interface WantedPath extends Path<LinkReference> {
  weight?: number | undefined;
}

/** A route once checked, spelled as results are. Its key is whole; of the rest, what was left out is absent. */
export interface WantedRoute
  extends Path<LinkReference>, Some<Omit<Route, keyof Path | RouteKey | "nexthops">>, Pick<Route, RouteKey> {
  nexthops?: WantedPath[] | undefined;
}

type RouteKey = "family" | "to" | "table" | "metric";

export const TYPE = { unicast: 1, local: 2, broadcast: 3, anycast: 4, multicast: 5, blackhole: 6 } as const;
export const ROUTE_TYPES: Numbering<string> = numbering({ ...TYPE, unreachable: 7, prohibit: 8, throw: 9 }, 0xff);
export const PREFERENCES: Numbering<string> = numbering({ medium: 0, high: 1, low: 3 }, 3);
const HOP_FLAGS = { dead: 0x1, onlink: 0x4, linkdown: 0x10 };
/** The attributes of lookups, and of other families' routes. */
const NO_SETTINGS = "iif mark uid ipProto sport dport flowlabel mfcStats newdst ttlPropagate protoinfo session mpAlgo"
  .split(" ");
const TICKS_PER_SECOND = 100;
const RTA_ENCAP = 22;
/** The kernel parses the tunnel types from `rpl` on strictly. Recordings have the older ones without the flag. */
const FIRST_STRICT_ENCAP = 8;

/** `default` stays as it is, as the rest of the route must tell its family. */
const destination: Parse<string> = (value) => value === "default" ? value : prefixText(value);

const MOST_KNOWN_GATEWAYS = 1024;
const knownGateways = new Map<unknown, string>();

const oneAddress = advising(ipText, Array.isArray, "is one address; give several as nexthops");

/** Routes in bulk share their gateways, so each is checked once. */
const gateway: Parse<string> = (given) => {
  let address = knownGateways.get(given);
  if (address !== undefined) return address;
  address = oneAddress(given);
  if (knownGateways.size === MOST_KNOWN_GATEWAYS) knownGateways.clear();
  knownGateways.set(given, address);
  return address;
};

/** For a hop, `route` is the request that it is part of. */
function writeGateway(via: string, wire: Wire, route: Wire): void {
  const family = FAMILY_NUMBERS[familyOfText(via)];
  if (family === (wire.rtmFamily ?? route.rtmFamily)) wire.gateway = via;
  else wire.via = { rtviaFamily: family, rtviaAddr: via };
}

function gatewayField(): Field {
  const read = ({ gateway, via }: HopAttrs) => gateway ?? via?.rtviaAddr;
  return {
    parse: gateway,
    read,
    uses: ["gateway", "via"],
    code: (record) => record.has("gateway") ? record.value("gateway") : undefined,
    write: writeGateway,
    aliases: ["gateway", "gw"],
  };
}

function routeEncapField(): Field {
  return encapField(RTA_ENCAP, (type) => type >= FIRST_STRICT_ENCAP);
}

export const HOP_FIELDS: FieldTable<Hop, WantedPath> = new FieldTable<Hop, WantedPath>(() => ({
  via: gatewayField(),
  link: linkField("rtnhIfindex", "dev", "oif"),
  weight: {
    ...converted("rtnhHops", integer(1, 256), (weight) => weight - 1, (raw: number) => raw + 1),
    unreported: 1,
  },
  onLink: ifSet(flag("rtnhFlags", "onlink")),
  dead: status(ifSet(flag("rtnhFlags", "dead"))),
  linkDown: status(ifSet(flag("rtnhFlags", "linkdown"))),
  realms: realmsField(),
  encap: routeEncapField(),
}));

const hop: Parse<WantedPath> = (value) => {
  const parsed = HOP_FIELDS.parse(value);
  if (isAnyAddress(parsed.via)) delete parsed.via;
  if (!parsed.via && parsed.link === undefined) throw new Invalid("needs via or link");
  return parsed;
};

/** `ip` takes metrics and types among the route's own words. */
const hintAtMetric: Hint = (word) => {
  if (["blackhole", "unreachable", "prohibit", "throw"].includes(word)) return "type";
  const key = METRIC_FIELDS.keyFor(word);
  return key && `metrics.${key}`;
};

export const ROUTE_FIELDS: FieldTable<Route, WantedRoute> = new FieldTable<Route, WantedRoute>(() => ({
  family: {
    ...familyField("rtmFamily"),
    parse: advising(ipFamily, (family) => family === "mpls", "is of IP routes; those of MPLS are in mplsRoutes"),
  },
  to: key(required({
    parse: destination,
    read: ({ dst, rtmFamily, rtmDstLen }: RouteAttrs) => `${dst ?? ANY_ADDRESS[familyOf(rtmFamily)!]}/${rtmDstLen}`,
    uses: ["dst", "rtmFamily", "rtmDstLen"],
    code: (record) => record.has("dst") && record.has("rtmDstLen") ? record.prefix("dst", "rtmDstLen") : undefined,
    write(to: string, wire) {
      const slash = to.indexOf("/");
      wire.dst = to.slice(0, slash);
      let length = 0;
      for (let at = slash + 1; at < to.length; at++) length = length * 10 + to.charCodeAt(at) - 0x30;
      wire.rtmDstLen = length;
    },
    aliases: ["dst", "destination", "dest", "prefix"],
  })),
  via: gatewayField(),
  link: linkField("oif", "dev", "oif", "interface"),
  table: key({
    parse: TABLES.parse,
    read: ({ table, rtmTable }: RouteAttrs) => table ?? rtmTable,
    uses: ["table", "rtmTable"],
    write(table: number, wire) {
      // Each attribute costs time in a large batch, and IPv4 takes none for the main table.
      if (table !== MAIN_TABLE) wire.table = table;
      else if (wire.rtmFamily === FAMILY_NUMBERS.ipv6) wire.rtmTable = table;
    },
    aliases: ["lookup", "vrf"],
  }),
  metric: key({
    ...plain("priority", u32, "priority"),
    unreported: 0,
    toWire: (metric: number) => metric || undefined,
  }),
  type: { ...named("rtmType", ROUTE_TYPES), fromWire: (type: RouteType) => type },
  protocol: alias(named("rtmProtocol", PROTOCOLS), "proto"),
  scope: named("rtmScope", SCOPES),
  from: key({
    parse: destination,
    read: ({ src, rtmSrcLen }: RouteAttrs) => src && `${src}/${rtmSrcLen}`,
    uses: ["src", "rtmSrcLen"],
    write: (from: string, wire) => [wire.src, wire.rtmSrcLen] = splitPrefix(from),
  }),
  tos: key({ ...plain("rtmTos", (value) => u8(value) || undefined, "dsfield"), none: 0 }),
  preferredSource: plain("prefsrc", ipText, "src", "prefsrc", "source"),
  nexthops: {
    attribute: "multipath",
    parse: listOf(hop),
    fromWire: (hops: HopAttrs[]) => hops.map((hop) => HOP_FIELDS.read(hop)),
    code: (record) => record.projectedList("multipath", HOP_FIELDS.projection()),
    write: (hops: WantedPath[], wire) => wire.multipath = hops.map((hop) => HOP_FIELDS.write(hop, wire)),
    aliases: ["nexthop", "multipath"],
  },
  onLink: {
    ...bit("rtmFlags", HOP_FLAGS.onlink),
    read: ({ rtmFlags, multipath }: RouteAttrs) => !multipath && (rtmFlags & HOP_FLAGS.onlink) !== 0 || undefined,
    code: (record) => record.has("multipath") ? "undefined" : undefined,
    uses: ["rtmFlags", "multipath"],
  },
  nexthopId: nexthopField("nhId"),
  metrics: METRIC_FIELDS.nestedIn("metrics", parseMetrics),
  preference: alias(named("pref", PREFERENCES), "pref"),
  expiresS: {
    ...plain("expires", u32, "expires"),
    role: "countdown",
    read: ({ cacheinfo: { rtaExpires } = {} }: RouteAttrs) =>
      rtaExpires ? Math.max(0, Math.ceil(rtaExpires / TICKS_PER_SECOND)) : undefined,
    uses: ["cacheinfo"],
  },
  dead: status(ifSet(bit("rtmFlags", HOP_FLAGS.dead))),
  linkDown: status(ifSet(bit("rtmFlags", HOP_FLAGS.linkdown))),
  realms: realmsField(),
  encap: routeEncapField(),
  raw: {
    ...rest("rtmFlags", ...NO_SETTINGS),
    // Every setting that the spec has is a row, so a projection has work only for a newer kernel's attributes.
    code: (record) => record.has("$unknown") ? undefined : "undefined",
  },
}), hintAtMetric);
