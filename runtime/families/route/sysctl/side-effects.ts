// What the kernel changes along with a sysctl.

import type { Session } from "../../../model/session.ts";
import type { Impact, Loss } from "../../../model/step.ts";
import { sysctlPath } from "../../../transport/sysctl-names.ts";
import type { Sysctl } from "../../../transport/transport.ts";
import { ignoreErrno } from "../../common/refusals.ts";
import type { Link } from "../link/types.ts";
import type { Route } from "../route/types.ts";
import { netOf } from "../session.ts";

const IP_FORWARD = "net.ipv4.ip_forward";
const ALL_FORWARDING = "net.ipv4.conf.all.forwarding";
/** The keys of IPv6 whose value for `all` is copied to every link. */
const COPIED_IN_IPV6 = [
  "forwarding",
  "force_forwarding",
  "disable_ipv6",
  "ignore_routes_with_linkdown",
  "addr_gen_mode",
];
/** Writing the first key of a pair changes the second, in the same folder. */
const COMPANIONS = new Map([
  ["stable_secret", "addr_gen_mode"],
  ["base_reachable_time", "base_reachable_time_ms"],
  ["retrans_time", "retrans_time_ms"],
]);

/** Lists the links at most once, and only if they are needed. */
export function linksOnce(session: Session): () => Promise<Link[]> {
  let links: Promise<Link[]> | undefined;
  return () => links ??= netOf(session).links.list().toArray();
}

function partsOf(name: string) {
  const [, family, folder, link, key = ""] = sysctlPath(name === IP_FORWARD ? ALL_FORWARDING : name);
  return { family, folder, link, key };
}

/** The sysctls that a write to `name` may rewrite. Some may not exist. */
export async function rewrittenBy(name: string, links: () => Promise<Link[]>): Promise<string[]> {
  const { family, folder, link, key } = partsOf(name);
  if (folder !== "conf" && folder !== "neigh") return [];
  const isForwarding = key === "forwarding";
  const spreads = link === "all"
    ? family === "ipv4" ? isForwarding : COPIED_IN_IPV6.includes(key)
    : link === "default" && (family === "ipv4" ? !isForwarding : key === "stable_secret");
  const places = spreads ? [link, "default", ...(await links()).map(({ name }) => name)] : [link];
  const companion = isForwarding && family === "ipv6" ? "force_forwarding" : COMPANIONS.get(key);
  const keys = key === "stable_secret" ? [companion] : companion ? [key, companion] : [key];
  const names = places.flatMap((place) => keys.map((each) => `net.${family}.${folder}.${place}.${each}`));
  return spreads && isForwarding && family === "ipv4" ? [...names, "net.ipv4.conf.all.accept_redirects"] : names;
}

/** A write may rewrite those of a higher rank, and never one of a lower. */
export function rankOf(name: string): number {
  const { link, key } = partsOf(name);
  const isLeading = key === "forwarding" || COMPANIONS.has(key);
  return (link === "all" ? 0 : link === "default" ? 2 : 4) + Number(!isLeading);
}

/** A host that begins to forward drops the default routes that it has from routers, and only a router can renew them. */
async function learnedRoutes(session: Session, links: readonly Link[]): Promise<Loss[]> {
  const spared = new Set(links.filter(({ ipv6 }) => ipv6?.acceptRa === 2).map(({ index }) => index));
  const routes = await netOf(session).routes.list({ family: "ipv6", protocol: "ra" }).toArray();
  return routes.filter(({ to, link }) => to === "::/0" && !spared.has(link!))
    .map((object) => ({ kind: "routes", object, reason: "came from a router, and goes when IPv6 forwarding is set" }));
}

/** Adds to `impact` the links that lose IPv6, and gives what an undo could not bring back. */
export async function foreseeBeyondSysctls(
  session: Session,
  { name, value }: Sysctl,
  impact: Impact,
  links = linksOnce(session),
): Promise<Loss[]> {
  const { family, folder, link, key } = partsOf(name);
  if (family !== "ipv6" || folder !== "conf" || link === "default" || Number(value) === 0) return [];
  if (key === "forwarding") return await learnedRoutes(session, await links());
  if (key !== "disable_ipv6") return [];
  const losing = link === "all" ? await links() : [await ignoreErrno("ENODEV", netOf(session).links.get(link!))];
  for (const each of losing) if (each) impact.withoutIpv6.add(each.index);
  return [];
}

/** Those of the foreseen losses of routes that came about. */
export async function routesLost(session: Session, losses: readonly Loss[]): Promise<Loss[]> {
  const routes = losses.filter(({ kind }) => kind === "routes");
  const left = routes.length > 0 ? (await learnedRoutes(session, [])).map(({ object }) => object as Route) : [];
  const isLeft = ({ link, via, table }: Route) =>
    left.some((other) => other.link === link && other.via === via && other.table === table);
  return routes.filter(({ object }) => !isLeft(object as Route));
}
