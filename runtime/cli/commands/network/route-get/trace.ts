// The way of one packet: its rule, its route and its neighbour, or why it would be dropped.

import process from "node:process";
import { NetlinkError } from "../../../../base/errors.ts";
import { ignoreErrno } from "../../../../families/common/refusals.ts";
import type { LookupOptions, Neighbour, Route, RouteHandle, Rule } from "../../../../families/route/index.ts";
import { splitPrefix } from "../../../../model/addresses.ts";
import { hopsOf } from "../views.ts";
import { holds, type Packet, rulesFor } from "./rules.ts";

export interface Trace {
  /** Absent if the rules cannot be followed to the kernel's answer. */
  rule?: Rule | undefined;
  table?: number | undefined;
  /** The table's entry. */
  route?: Route | undefined;
  /** The gateway, link and source that the kernel chose. */
  path?: Route;
  neighbour?: Neighbour | undefined;
  /** Why the packet would not arrive. */
  dropped?: string | undefined;
}

const LOCAL_TABLE = 255;
const DROPPING_ERRORS = ["ENETUNREACH", "EHOSTUNREACH", "EACCES", "EINVAL", "EXDEV", "EAGAIN"];
const DROPPING_TYPES: readonly unknown[] = ["blackhole", "unreachable", "prohibit"];

const lengthOf = ({ to }: Route) => splitPrefix(to)[1];
const suppresses = (rule: Rule, route: Route) => lengthOf(route) <= (rule.suppressPrefixLength ?? -1);

/** The kernel names no route for a packet that it drops, so the table is read. */
async function bestRoute(net: RouteHandle, table: number, { family, to, from }: Packet): Promise<Route | undefined> {
  let best: Route | undefined;
  for await (const routes of net.routes.list({ family, table }).batches()) {
    for (const route of routes) {
      const gain = best ? lengthOf(route) - lengthOf(best) || best.metric - route.metric : 1;
      if (gain > 0 && !route.dead && holds(route.to, to) && holds(route.from, from)) best = route;
    }
  }
  return best;
}

async function explainDrop(net: RouteHandle, rules: Rule[], packet: Packet, error: Error): Promise<Trace> {
  for (const rule of rules) {
    if (rule.action !== "lookup") return { rule, dropped: `the rule's action is ${rule.action}` };
    const route = rule.table === undefined ? undefined : await bestRoute(net, rule.table, packet);
    if (!route || route.type === "throw") continue;
    const isDropping = DROPPING_TYPES.includes(route.type);
    if (!isDropping && suppresses(rule, route)) continue;
    return {
      rule,
      table: rule.table,
      route,
      dropped: isDropping ? `the route's type is ${route.type}` : error.message,
    };
  }
  return { dropped: "no table that the rules lead to has a route for it" };
}

/** Unlike IPv4, IPv6 finds a route for a packet that it will not forward. */
async function forwardsIpv6({ sysctl }: RouteHandle, inputLink: string): Promise<boolean> {
  if (await sysctl.get("net.ipv6.conf.all.forwarding") !== "0") return true;
  return await ignoreErrno("ENOENT", sysctl.get(`net/ipv6/conf/${inputLink}/force_forwarding`)) === "1";
}

async function lastHop(net: RouteHandle, route: Route, path: Route, { to, family, inputLink }: Packet): Promise<Trace> {
  if (path.link === undefined || route.type !== "unicast") return {};
  if (family === "ipv6" && inputLink !== undefined && !await forwardsIpv6(net, inputLink)) {
    return { dropped: "forwarding is off: see the sysctl net.ipv6.conf.all.forwarding" };
  }
  const address = path.via ?? to;
  const neighbour = await ignoreErrno("ENOENT", net.neighbours.get({ link: path.link, address }));
  if (hopsOf(route).find(({ link }) => link === path.link)?.linkDown) {
    return { neighbour, dropped: "its link has no carrier" };
  }
  return { neighbour, dropped: neighbour?.state === "failed" ? `${address} does not answer` : undefined };
}

export async function trace(net: RouteHandle, given: Packet): Promise<Trace> {
  const all = await net.rules.list({ family: given.family }).toArray();
  // The user is named, so that the rules are judged for the same one here as in the kernel.
  const packet = all.some(({ uidRange }) => uidRange) ? { uid: process.getuid?.(), ...given } : given;
  const { family: _family, vrf: _vrf, to, ...options } = packet;
  const rules = [...rulesFor(all, packet)];
  let path: Route;
  try {
    path = await net.routes.lookup(to, options as LookupOptions);
  } catch (error) {
    if (!(error instanceof NetlinkError && DROPPING_ERRORS.includes(error.code))) throw error;
    return await explainDrop(net, rules, packet, error);
  }
  // With a link given, IPv4 sends straight to it where no table has a route.
  const route = await ignoreErrno("EHOSTUNREACH", net.routes.lookup(to, { ...options, entry: true } as LookupOptions));
  if (!route) return { path };
  // Until a rule is added, IPv4 keeps the local table within the main one, and names that.
  const isOwn = route.protocol === "kernel" && (route.type === "local" || route.type === "broadcast") && !packet.vrf;
  const table = isOwn ? LOCAL_TABLE : route.table;
  const rule = rules.find((each) => each.table === table && !suppresses(each, route));
  return { rule, table, route: { ...route, table }, path, ...await lastHop(net, route, path, packet) };
}
