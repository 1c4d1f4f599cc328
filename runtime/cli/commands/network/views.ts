// The columns of each object of the route module.

import { green, red, yellow } from "deno-std/fmt/colors.js";
import type { Cell } from "../../../base/text-table.ts";
import { peerOf } from "../../../families/route/link/kinds/veth.ts";
import { type NumberRange, TABLES } from "../../../families/route/names.ts";
import type { LinkNames } from "../../output/link-names.ts";
import type { View } from "../../output/results.ts";
import type * as net from "../../../families/route/index.ts";

const MAIN_COUNTERS = ["Bytes", "Packets", "Errors", "Dropped"] as const;
const COUNTERS = (["rx", "tx"] as const).flatMap((way) => MAIN_COUNTERS.map((name) => `${way}${name}` as const));

const ADDRESS_FLAGS = [
  "secondary",
  "temporary",
  "tentative",
  "dadFailed",
  "deprecated",
  "noPrefixRoute",
  "noDad",
  "optimistic",
  "home",
  "manageTemporary",
  "stablePrivacy",
  "autoJoin",
] as const;

/** The selectors and effects of a rule that have no column of their own. */
const RULE_DETAILS = [
  "l3mdev",
  "ipProtocol",
  "sourcePort",
  "sourcePortMask",
  "destinationPort",
  "destinationPortMask",
  "uidRange",
  "tos",
  "dscp",
  "dscpMask",
  "flowLabel",
  "flowLabelMask",
  "tunnelId",
  "suppressPrefixLength",
  "suppressGroup",
  "iifDetached",
  "oifDetached",
  "unresolved",
] as const;

function words(key: string, separator: string): string {
  return key.replace(/[A-Z]/g, (capital) => separator + capital.toLowerCase());
}

/** The fields that are set, as in "on-link mtu=1400". */
function details<T extends object>(object: T, keys: readonly (keyof T & string)[]): string {
  return keys.flatMap((key) => {
    const value: unknown = object[key];
    if (value === undefined || value === false) return [];
    if (value === true) return words(key, "-");
    const { start, end } = value as Partial<NumberRange>;
    return `${words(key, "-")}=${start === undefined ? value : start === end ? start : `${start}-${end}`}`;
  }).join(" ");
}

function joined(...parts: (string | undefined)[]): string {
  return parts.filter(Boolean).join(" ");
}

export function stateOf({ up, carrier }: net.Link): Cell {
  if (!up) return { text: "down", style: red };
  return carrier ? { text: "up", style: green } : { text: "no carrier", style: yellow };
}

/** A route with one path has no weight. */
export function hopsOf(route: net.Route): readonly Partial<net.Hop>[] {
  return route.nexthops ?? [route];
}

export function linkView(names: LinkNames): View<net.Link> {
  return {
    columns: ["name", "index", "kind", "state", "mtu", "mac", "master", "parent", "alias"],
    rows(link) {
      // An index of another namespace would name the wrong link here.
      const lower = peerOf(link)?.index ?? link.parent;
      const parent = link.parentNamespaceId === undefined ? names.of(lower) : lower && `if${lower}`;
      return [[
        link.name,
        link.index,
        link.kind,
        stateOf(link),
        link.mtu,
        link.mac,
        names.of(link.master),
        parent,
        link.alias,
      ]];
    },
  };
}

export const LINK_STATS_VIEW: View<net.Link> = {
  columns: ["name", ...COUNTERS.map((counter) => words(counter, " "))],
  rows: ({ name, stats }) => [[name, ...COUNTERS.map((counter) => stats?.[counter])]],
};

export function addressView(names: LinkNames): View<net.Address> {
  return {
    columns: ["address", "link", "peer", "scope", "label", "metric", "valid s", "preferred s", "flags"],
    rows(found) {
      const { address, peer, scope, label, metric, validLifetimeS, preferredLifetimeS } = found;
      const link = names.of(found.link);
      const ownLabel = label === link ? undefined : label;
      return [[
        address,
        link,
        peer,
        scope,
        ownLabel,
        metric,
        validLifetimeS,
        preferredLifetimeS,
        details(found, ADDRESS_FLAGS),
      ]];
    },
  };
}

export function routeView(names: LinkNames): View<net.Route> {
  return {
    columns: ["to", "type", "via", "link", "weight", "table", "metric", "protocol", "scope", "source", "details"],
    usual: { type: "unicast", table: "main" },
    rows(route) {
      const { to, type, table, metric, protocol, scope, preferredSource, metrics } = route;
      const settings = metrics && details(metrics, Object.keys(metrics) as (keyof net.RouteMetrics)[]);
      const shared = joined(details(route, ["from", "tos", "nexthopId", "expiresS"]), settings);
      return hopsOf(route).map((hop) => [
        to,
        type,
        hop.via,
        names.of(hop.link),
        hop.weight,
        TABLES.name(table),
        metric,
        protocol,
        scope,
        preferredSource,
        joined(details(hop, ["onLink", "dead", "linkDown"]), hop.encap && `encap=${hop.encap.type}`, shared),
      ]);
    },
  };
}

export function neighbourView(names: LinkNames): View<net.Neighbour> {
  return {
    columns: ["address", "link", "mac", "state", "protocol", "flags"],
    rows: (found) => [[
      found.address,
      names.of(found.link),
      found.mac,
      found.state,
      found.protocol,
      details(found, ["proxy", "router", "externallyLearned", "managed", "offloaded"]),
    ]],
  };
}

export const RULE_VIEW: View<net.Rule> = {
  columns: [
    "priority",
    "family",
    "not",
    "from",
    "to",
    "iif",
    "oif",
    "fwmark",
    "action",
    "table",
    "protocol",
    "details",
  ],
  usual: { protocol: "unspec" },
  rows(rule) {
    const { priority, family, not, from, to, iif, oif, action, table, protocol, realms } = rule;
    const mark = [rule.fwmark, rule.fwmask].flatMap((bits) => bits === undefined ? [] : `0x${bits.toString(16)}`);
    return [[
      priority,
      family,
      not ? "not" : undefined,
      from,
      to,
      iif,
      oif,
      mark.join("/"),
      rule.goto === undefined ? action : `${action} ${rule.goto}`,
      table && TABLES.name(table),
      protocol,
      joined(details(rule, RULE_DETAILS), realms && `realms=${realms.from}/${realms.to}`),
    ]];
  },
};

export function nexthopView(names: LinkNames): View<net.Nexthop> {
  return {
    columns: ["id", "via", "link", "group", "protocol", "flags"],
    usual: { protocol: "unspec" },
    rows: (hop) => [[
      hop.id,
      hop.via,
      names.of(hop.link),
      hop.group?.map(({ id, weight }) => `${id},${weight}`).join("/"),
      hop.protocol,
      details(hop, ["blackhole", "fdb", "onLink", "dead", "linkDown"]),
    ]],
  };
}

export function fdbView(names: LinkNames): View<net.FdbEntry> {
  return {
    columns: ["mac", "link", "bridge", "vlan", "state", "remote", "details"],
    usual: { vlan: "0" },
    rows: (entry) => [[
      entry.mac,
      names.of(entry.link),
      names.of(entry.bridge),
      entry.vlan,
      entry.state,
      entry.remote,
      details(entry, [
        "self",
        "sticky",
        "externallyLearned",
        "router",
        "offloaded",
        "locked",
        "port",
        "vni",
        "nexthopId",
      ]),
    ]],
  };
}

export function vlanView(names: LinkNames): View<net.Vlan> {
  return {
    columns: ["id", "link", "state", "details"],
    rows: (vlan) => [[vlan.id, names.of(vlan.link), vlan.state, details(vlan, ["pvid", "untagged", "tunnelId"])]],
  };
}

export const NAMESPACE_VIEW: View<net.NamedNamespace> = { columns: ["name"], rows: ({ name }) => [[name]] };
