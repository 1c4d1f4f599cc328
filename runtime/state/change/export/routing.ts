// The entries of addresses, routes and rules.

import { filterInSlices } from "../../../base/slices.ts";
import { type Address, addressRequest, parseAddress } from "../../../families/route/address/fields.ts";
import { ADDRESSES, subnetOf } from "../../../families/route/address/resource.ts";
import { isSameEncap } from "../../../families/route/encap/contents.ts";
import type { Encapsulation } from "../../../families/route/encap/types.ts";
import { LOCAL_TABLE, MAIN_TABLE } from "../../../families/route/names.ts";
import { ROUTE_FIELDS } from "../../../families/route/route/fields.ts";
import { completed } from "../../../families/route/route/resource/compare.ts";
import { routeKey } from "../../../families/route/route/resource/occupants.ts";
import { ROUTES } from "../../../families/route/route/resource/resource.ts";
import type { Route } from "../../../families/route/route/types.ts";
import { parseRoute } from "../../../families/route/route/write.ts";
import { readRule } from "../../../families/route/rule/fields.ts";
import { ruleMessage } from "../../../families/route/rule/input.ts";
import { RULES } from "../../../families/route/rule/resource.ts";
import { netOf } from "../../../families/route/session.ts";
import { containing, prefix, splitPrefix } from "../../../model/addresses.ts";
import type { Values } from "../../../model/field.ts";
import type { Resource } from "../../../model/resource.ts";
import { isKernels } from "../plan/ownership/marks.ts";
import { type Exporter, Inexpressible, type Reader } from "./reader.ts";
import { shortest } from "./shorten.ts";

/** The kernel makes these, or a client that takes them from the network. */
const LEARNED = ["kernel", "ra", "redirect", "dhcp"];
/** What `ip` and the managers of networks mark their own with. A number is an owner's. */
const CONFIGURED = [undefined, "unspec", "boot", "static"];
const LOOPBACK_ADDRESSES = ["127.0.0.1/8", "::1/128"];
const FORWARDING_NOTHING = ["blackhole", "unreachable", "prohibit", "throw"];
export const NEEDS_LEASE = "needs an address that is leased or autoconfigured";

/** Leaves out what was learned, and with a warning what a routing daemon keeps. */
export async function configuredAmong<T extends { protocol?: unknown }>(
  reader: Reader,
  plural: string,
  objects: readonly T[],
): Promise<T[]> {
  const counts = new Map<unknown, number>();
  const configured = await filterInSlices(objects, ({ protocol }) => {
    if (typeof protocol === "number" || CONFIGURED.includes(protocol as string)) return true;
    if (!LEARNED.includes(protocol as string)) counts.set(protocol, (counts.get(protocol) ?? 0) + 1);
    return false;
  });
  for (const [protocol, count] of counts) {
    reader.warn(`the ${plural} of the protocol ${protocol} are left out, as a daemon keeps them (${count} in all)`);
  }
  return configured;
}

/** A path whose tunnel header is given by its fields alone, if they say all of it. */
export function withoutHeaderBytes<T extends object>(path: T): T {
  const { encap } = path as { encap?: Encapsulation };
  if (!encap) return path;
  const { type: _, bytes: _bytes, ...fields } = encap;
  const parse = ROUTE_FIELDS.rows.get("encap")!.parse!;
  const isWhole = Object.keys(fields).length > 0 && isSameEncap(parse(fields) as Encapsulation, encap);
  return isWhole ? { ...path, encap: fields } : path;
}

/** One that expires is a lease, unless an owner has declared it so. */
function isLeased({ validLifetimeS, protocol }: Address): boolean {
  return validLifetimeS !== undefined && typeof protocol !== "number";
}

function leaseTest(leased: readonly Address[], lasting: readonly Address[]): Reader["needsLease"] {
  const reach = (address: Address) => ({ link: address.link, holds: containing(prefix(subnetOf(address))) });
  const links = new Set(leased.map(({ link }) => link));
  const [theirs, ours] = [leased.map(reach), lasting.filter(({ link }) => links.has(link)).map(reach)];
  const sources = new Set(leased.map(({ address }) => splitPrefix(address)[0]));
  return ({ via, link, onLink, preferredSource }) => {
    const reaches = (network: typeof ours[number]) => network.link === link && network.holds(via as string);
    return sources.has(preferredSource as string) ||
      (via !== undefined && !onLink && theirs.some(reaches) && !ours.some(reaches));
  };
}

export const exportAddresses: Exporter = async (reader) => {
  const all = await reader.list(ADDRESSES);
  const isGiven = (address: Address) =>
    !isLeased(address) && !isKernels(address) && !ADDRESSES.isAutomatic!(address) &&
    !(reader.links.get(address.link)?.loopback && LOOPBACK_ADDRESSES.includes(address.address));
  const given = all.filter(isGiven);
  const autoconfigured = await netOf(reader.session).addresses.list({ family: "ipv6" }).toArray();
  reader.needsLease = leaseTest([...all, ...autoconfigured].filter(isLeased), given);
  const addresses = await reader.entries(ADDRESSES as Resource, given, (address) => {
    const { link, label, scope, protocol: _, ...rest } = reader.named(ADDRESSES as Resource, address);
    // An IPv6 address has the scope that its bits say.
    const entry = { link, ...rest, label: label === link ? undefined : label, ...rest.family === "ipv4" && { scope } };
    return shortest(entry, (each) => addressRequest(parseAddress(each, false)), ["link", "address"]);
  });
  return { addresses };
};

/** Large tables make it worth while to find the defaults with one parse, and not with one for each field. */
function routeEntry(reader: Reader, listed: Route): Values {
  const route = parseRoute(listed);
  const { to, via, type, nexthopId, nexthops } = route;
  if (nexthopId !== undefined && !reader.nexthops.has(nexthopId)) {
    throw new Inexpressible("goes by a nexthop that is not in the export");
  }
  if ([route, ...nexthops ?? []].some((path) => reader.needsLease(path as Values))) {
    throw new Inexpressible(NEEDS_LEASE);
  }
  const usual: Values = {
    ...completed(parseRoute({ to, via, type, nexthopId, nexthops })),
    type: "unicast",
    preference: "medium",
  };
  const entry: Values = { to, via };
  for (const [key, value] of Object.entries(withoutHeaderBytes(reader.named(ROUTES as Resource, route)))) {
    if (key === "nexthopId" || value !== usual[key]) entry[key] = value;
  }
  entry.nexthops &&= (entry.nexthops as Values[]).map(({ weight, ...hop }) => ({
    ...withoutHeaderBytes(hop),
    weight: weight === 1 ? undefined : weight,
  }));
  // IPv6 lists such a route on the loopback link.
  if (FORWARDING_NOTHING.includes(type as string)) entry.link = undefined;
  return { ...entry, protocol: undefined };
}

/**
 * People copy connected routes into other tables, mark and all. The kernel makes its own only in a link's table, and
 * what has been changed or deleted among those is warned of.
 */
async function copiesOfKernels(reader: Reader, listed: readonly Route[]): Promise<Route[]> {
  const tableOf = (index: number | undefined) => {
    const link = reader.links.get(index);
    const vrf = [link, reader.links.get(link?.master)].find((each) => each?.kind === "vrf");
    return (vrf?.options as { table: number } | undefined)?.table ?? MAIN_TABLE;
  };
  const marked = await filterInSlices(listed, ({ protocol, table }) => protocol === "kernel" && table !== LOCAL_TABLE);
  const { own = [], copied = [] } = Object.groupBy(
    marked,
    ({ table, link }) => table === tableOf(link) ? "own" : "copied",
  );
  for (const { to } of reader.workspace.visible("routes", own).filter(({ metrics }) => metrics)) {
    reader.warn(`the kernel's route to ${to} has been given metrics, which cannot be declared`);
  }
  const connected = new Set(own.map(({ link, to }) => `${link} ${to}`));
  for (const address of await reader.list(ADDRESSES)) {
    const { family, link, noPrefixRoute, secondary } = address;
    const { up, loopback } = reader.links.get(link) ?? {};
    if (family !== "ipv4" || !up || loopback || noPrefixRoute || secondary || /\/32$|^0\./.test(subnetOf(address))) {
      continue;
    }
    if (!connected.has(`${link} ${subnetOf(address)}`)) {
      reader.warn(`the kernel's route to ${subnetOf(address)} has been deleted or replaced, and will come back`);
    }
  }
  return copied;
}

export const exportRoutes: Exporter = async (reader) => {
  const listed = await netOf(reader.session).routes.list().toArray();
  const copies = await copiesOfKernels(reader, listed);
  const all = copies.concat(await configuredAmong(reader, "routes", listed));
  const lasting = await filterInSlices(
    reader.workspace.visible("routes", all),
    ({ expiresS, protocol }) => expiresS === undefined || typeof protocol === "number",
  );
  const keys = new Set<string>();
  const routes = await reader.entries(ROUTES as Resource, lasting, (route) => {
    if (keys.has(routeKey(route))) throw new Inexpressible("has the table, prefix and metric of an earlier route");
    const entry = routeEntry(reader, route);
    keys.add(routeKey(route));
    return entry;
  });
  return { routes };
};

export const exportRules: Exporter = async (reader) => {
  const all = await RULES.list(reader.session);
  for (const [family, own] of Map.groupBy(all, ({ family }) => family)) {
    for (const [name, table] of Object.entries({ local: LOCAL_TABLE, main: MAIN_TABLE })) {
      if (own.some((rule) => isKernels(rule) && rule.table === table)) continue;
      reader.warn(`the kernel's ${family} rule for the table ${name} has been deleted, which cannot be declared`);
    }
  }
  const given = await configuredAmong(reader, "rules", reader.workspace.visible("rules", all));
  const rules = await reader.entries(RULES as Resource, given, (rule) => {
    const entry = { priority: rule.priority, ...reader.named(RULES as Resource, rule), protocol: undefined };
    return shortest(entry, (each) => readRule(ruleMessage(each)), ["priority"]);
  });
  return { rules };
};
