// The routes that the kernel removes along with a link, an address or a nexthop.

import { concatenated, filterInSlices, flatMapInSlices, groupInSlices, setInSlices } from "../../../../base/slices.ts";
import { familyOfText, type IpFamily, splitPrefix } from "../../../../model/addresses.ts";
import { listOn, sideEffects } from "../../../../model/foresight.ts";
import { Session } from "../../../../model/session.ts";
import { type Foresight, type Impact, union } from "../../../../model/step.ts";
import { ignoreErrno } from "../../../common/refusals.ts";
import { IPV6_PREFIX_METRIC, subnetOf } from "../../address/resource.ts";
import { LOCAL_TABLE, MAIN_TABLE } from "../../names.ts";
import { netOf } from "../../session.ts";
import type { Route } from "../types.ts";
import { isTuned } from "./compare.ts";
import { type SingleRoute, singleRoutes, weightedAmong } from "./hops.ts";
import { routeKey, routesAt, scanRoutes } from "./occupants.ts";

const IF_RA_RCVD = 0x20;
const RTPROT_KERNEL = 2;

/** Tells apart the routes to a link's own networks. One of IPv4 has its address as its source. */
function prefixKey({ link, to, metric, preferredSource }: Partial<Route>): string {
  return `${link} ${to} ${metric} ${to!.includes(":") ? "" : preferredSource}`;
}

/** Gives a test for the routes that the kernel will make again by itself. Managers give theirs the same protocols. */
export async function kernelMade(session: Session, routes: readonly Route[]): Promise<(route: Route) => boolean> {
  const net = netOf(session);
  const marked = routes.filter(({ protocol, link }) =>
    link !== undefined && (protocol === "kernel" || protocol === "ra")
  );
  const prefixes = new Set<string>();
  for (const address of await listOn(net.addresses, marked.map(({ link }) => link))) {
    const { link, family, metric = family === "ipv6" ? IPV6_PREFIX_METRIC : 0, noPrefixRoute, peer } = address;
    if (noPrefixRoute || (family === "ipv4" && address.secondary)) continue;
    const [preferredSource] = splitPrefix(address.address);
    for (const to of [subnetOf(address), ...peer ? [`${peer}/128`, subnetOf({ address: address.address })] : []]) {
      prefixes.add(prefixKey({ link, to, metric, preferredSource }));
    }
  }
  const advertised = new Set<number | undefined>();
  for (const link of new Set(marked.filter(({ family }) => family === "ipv6").map(({ link }) => link!))) {
    const message = await ignoreErrno("ENODEV", net.raw.link.do("getlink", { ifiIndex: link }));
    if ((message?.afSpec?.inet6?.flags ?? 0) & IF_RA_RCVD) advertised.add(link);
  }
  return (route) => {
    const { protocol, family, link, to, type, table, via, expiresS } = route;
    if (
      family === "ipv6" && advertised.has(link) &&
      (protocol === "ra" || (protocol === "kernel" && expiresS !== undefined))
    ) return true;
    return protocol === "kernel" && via === undefined && !isTuned(route) &&
      (table === LOCAL_TABLE || type !== "unicast" || to === "fe80::/64" || prefixes.has(prefixKey(route)));
  };
}

function goesWith(route: Route, { deleted, down, withoutIpv4, withoutIpv6, sources, nexthops }: Impact): boolean {
  if (route.preferredSource && sources.has(route.preferredSource)) return true;
  // The route to an IPv6 address's network does not name the address. The look after the step shows whether it went.
  if (sources.size > 0 && route.family === "ipv6" && route.protocol === "kernel" && isTuned(route)) return true;
  if (route.nexthopId) return nexthops.has(route.nexthopId);
  const paths = route.nexthops ?? [route];
  const disabled = route.family === "ipv4" ? withoutIpv4 : withoutIpv6;
  return paths.some(({ link }) => deleted.has(link!) || (route.family === "ipv6" && disabled.has(link!))) ||
    paths.every(({ link, dead }) => dead || down.has(link!) || disabled.has(link!));
}

async function candidates(session: Session, family: IpFamily, impact: Impact): Promise<Route[]> {
  const { deleted, down, sources, nexthops } = impact;
  const links = union(
    deleted,
    down,
    family === "ipv4" ? impact.withoutIpv4 : impact.withoutIpv6,
    [...nexthops.values()].flatMap((link) => link ?? []),
  );
  // The kernel cannot filter by source.
  if (links.size > 8 || [...sources].some((source) => familyOfText(source) === family)) {
    return await scanRoutes(
      session,
      family,
      {},
      ({ prefsrc, oif, multipath, nhId, rtmProtocol }) =>
        sources.has(prefsrc!) || links.has(oif!) || multipath || nhId ||
        (family === "ipv6" && rtmProtocol === RTPROT_KERNEL),
    );
  }
  const found: Route[][] = [];
  for (const oif of links) {
    found.push(await ignoreErrno("ENODEV", scanRoutes(session, family, { oif }, () => true)) ?? []);
  }
  return concatenated(found);
}

/** The routes to the links' own networks that someone has deleted, and that come back with their link or their address. */
async function absentPrefixRoutes(
  session: Session,
  { down, withoutIpv6, sources }: Impact,
  present: readonly Route[],
): Promise<Route[]> {
  const there = new Set(
    present.filter(({ protocol }) => protocol === "kernel").map(prefixKey),
  );
  const addresses = await listOn(netOf(session).addresses, sources.size > 0 ? undefined : union(down, withoutIpv6));
  return addresses.flatMap((address) => {
    const { family, link, noPrefixRoute, secondary, scope, peer, metric = family === "ipv6" ? IPV6_PREFIX_METRIC : 0 } =
      address;
    const [to, [preferredSource]] = [subnetOf(address), splitPrefix(address.address)];
    const isRemade = down.has(link) || (family === "ipv6" && withoutIpv6.has(link)) || sources.has(preferredSource);
    if (
      noPrefixRoute || secondary || peer || scope !== "global" || !isRemade ||
      there.has(prefixKey({ link, to, metric, preferredSource }))
    ) return [];
    const own = family === "ipv4" ? { scope: "link", preferredSource } : { scope: "global" };
    return to.endsWith("/32") && family === "ipv4"
      ? []
      : { family, to, link, table: MAIN_TABLE, metric, type: "unicast", protocol: "kernel", ...own };
  });
}

export async function dependentRoutes(session: Session, impact: Impact): Promise<Foresight<SingleRoute>> {
  const found = (await candidates(session, "ipv4", impact)).concat(await candidates(session, "ipv6", impact));
  const reached = await singleRoutes(session, await filterInSlices(found, (route) => goesWith(route, impact)));
  // The hops of an IPv6 route go one by one.
  const going = await filterInSlices(reached, (route) => goesWith(route, impact));
  const isKernels = await kernelMade(session, going);
  const before = await filterInSlices(going, (route) => !isKernels(route));
  const regenerated = await filterInSlices(
    going,
    (route) =>
      route.family === "ipv4" && (route.table !== LOCAL_TABLE || route.type === "broadcast") && isKernels(route),
  );
  const siblings = (await routesAt(session, before, { areTaken: true }))
    .concat(await routesAt(session, regenerated, { areTaken: true, isOptional: true }));
  const keys = await setInSlices(before.concat(regenerated), routeKey);
  const byKey = await groupInSlices(await singleRoutes(session, siblings), routeKey);
  const crowded = await flatMapInSlices(byKey, ([key, queue]) => queue.length > 1 && keys.has(key) ? [queue] : []);
  return sideEffects(before, {
    queues: crowded,
    regenerated,
    returning: await absentPrefixRoutes(session, impact, found),
    unsettled: await weightedAmong(reached, going),
  });
}
