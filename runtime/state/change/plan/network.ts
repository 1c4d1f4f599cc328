// The network as a plan sees it, with links by name, and what steps will do to it.

import { forEachInSlices } from "../../../base/slices.ts";
import { quote } from "../../../base/wording.ts";
import type { Address } from "../../../families/route/address/fields.ts";
import { LEAST_IPV6_MTU, USUAL_MTU } from "../../../families/route/link/ip-settings.ts";
import type { WantedRoute } from "../../../families/route/route/fields.ts";
import type { SingleRoute } from "../../../families/route/route/resource/hops.ts";
import type { Rule } from "../../../families/route/rule/types.ts";
import { type IpFamily, type LinkReference, splitPrefix } from "../../../model/addresses.ts";
import type { Values } from "../../../model/field.ts";
import { type LinkFields, peerOf, refuse } from "./input.ts";
import type { PlanStep } from "./types.ts";

export type NamedAddress = Omit<Address, "link"> & { link: string };
/** An IPv4 route, or one hop of an IPv6 one. */
export type NamedRoute = WantedRoute & Pick<SingleRoute, "isGuessed">;

export interface Network {
  readonly links: readonly LinkFields[];
  readonly addresses: readonly NamedAddress[];
  /** Those that are owned, and those that have the key of a declared one. */
  readonly routes: readonly NamedRoute[];
  readonly rules: readonly Rule[];
  /** The link by which the kernel reaches each gateway that is declared without one. */
  readonly gateways: ReadonlyMap<string, string>;
}

const indexes = new WeakMap<object, Map<unknown, LinkFields>>();

export function findLink({ links }: Network, link: LinkReference): LinkFields | undefined {
  let index = indexes.get(links);
  if (!index) {
    const names = (
      each: LinkFields,
    ) => [each.name, each.index ?? each.name, ...each.altNames as string[] | undefined ?? []];
    indexes.set(links, index = new Map(links.flatMap((each) => names(each).map((name) => [name, each]))));
  }
  return index.get(link);
}

export function nameOf(network: Network, link: LinkReference, path: string): string {
  return findLink(network, link)?.name ?? refuse(path, `names the link ${quote(String(link))}, which will not exist`);
}

type Paths = {
  link?: LinkReference | undefined;
  nexthops?: readonly { link?: LinkReference | undefined }[] | undefined;
};

export function renameLinks<T extends Paths>(route: T, name: (link: LinkReference, field: string) => string): T {
  if (route.nexthops) {
    const nexthops = route.nexthops.map((hop, index) =>
      hop.link === undefined ? hop : { ...hop, link: name(hop.link, `nexthops[${index}].link`) }
    );
    return { ...route, nexthops };
  }
  return route.link === undefined ? route : { ...route, link: name(route.link, "link") };
}

const dependants = new WeakMap<object, Map<unknown, { name: string }[]>>();

/** The links that the kernel deletes along with this one, itself included. */
export function goingWith({ links }: Network, name: string): Set<string> {
  if (!dependants.has(links)) {
    const pairs = links.flatMap((link) => [link.parent, peerOf(link)?.name].map((on) => ({ on, name: link.name })));
    dependants.set(links, Map.groupBy(pairs, ({ on }) => on));
  }
  const gone = new Set([name]);
  for (const name of gone) for (const link of dependants.get(links)!.get(name) ?? []) gone.add(link.name);
  return gone;
}

const pathsOf = (route: NamedRoute) => route.nexthops ?? [route];

/** Without the routes of one family, or of both, that have no other link, and without the link's IPv6 addresses. */
function flushed(network: Network, name: string, family?: IpFamily): Network {
  const isLost = (route: NamedRoute) =>
    (family ?? route.family) === route.family && pathsOf(route).every(({ link }) => link === name);
  const addresses = network.addresses.filter((address) =>
    address.link !== name || address.family === "ipv4" || family === "ipv4"
  );
  return { ...network, addresses, routes: network.routes.filter((route) => !isLost(route)) };
}

function changed(network: Network, name: string, change: (link: LinkFields) => Values): Network {
  return { ...network, links: network.links.map((link) => link.name === name ? { ...link, ...change(link) } : link) };
}

/** A bridge follows the least MTU of its ports, a bond gives its ports its own, and a child cannot pass its parent. */
function withMtus(network: Network, name: string, formerMaster: unknown): Network {
  const link = findLink(network, name)!;
  const mtuOf = ({ mtu }: LinkFields) => mtu as number | undefined ?? USUAL_MTU;
  const links = network.links.map((other) => {
    if (other.kind === "bridge" && [link.master, formerMaster].includes(other.name)) {
      const ports = network.links.filter(({ master }) => master === other.name);
      return { ...other, mtu: ports.length > 0 ? Math.min(...ports.map(mtuOf)) : USUAL_MTU };
    }
    const master = other.master ? findLink(network, other.master) : undefined;
    if (master?.kind === "bond" && (master === link || (other === link && formerMaster !== master.name))) {
      return { ...other, mtu: mtuOf(master) };
    }
    return other.parent === name && mtuOf(other) > mtuOf(link) ? { ...other, mtu: mtuOf(link) } : other;
  });
  return { ...network, links };
}

function afterSetting(before: Network, fields: LinkFields): Network {
  const { name, master, mtu } = fields;
  const old = findLink(before, name)!;
  const merged = (link: LinkFields, key: string) => ({ ...link[key] as Values, ...fields[key] as Values });
  let network = changed(before, name, (link) => ({
    ...fields,
    ...Object.fromEntries(["options", "port", "ipv4", "ipv6"].map((key) => [key, merged(link, key)])),
  }));
  const changesMaster = master !== undefined && (master ?? undefined) !== (old.master ?? undefined);
  if (changesMaster) network = changed(network, name, () => ({ isJoining: true }));
  if (changesMaster || mtu !== undefined) network = withMtus(network, name, old.master);
  // A bond or a VRF takes a port down and up as it joins or leaves.
  const isCycled = changesMaster &&
    [master, old.master].some((each) => each && ["bond", "vrf"].includes(findLink(before, each)?.kind ?? ""));
  if (old.up && (fields.up === false || isCycled)) return flushed(network, name);
  return (mtu as number) < LEAST_IPV6_MTU ? flushed(network, name, "ipv6") : network;
}

function afterLinkStep(network: Network, step: PlanStep & { type: "link" }): Network {
  const { links, addresses, routes } = network;
  const fields = step.object as LinkFields;
  const { name } = fields;
  if (step.action === "set") return afterSetting(network, fields);
  if (step.action === "add") {
    const peer = peerOf(fields);
    const other = peer ? [{ ...peer, kind: fields.kind, options: { peer: { name } } }] : [];
    return { ...network, links: [...links, ...[fields, ...other].map((link) => ({ up: false, ...link }))] };
  }
  const gone = goingWith(network, name);
  const isBond = findLink(network, name)?.kind === "bond";
  const next: Network = {
    ...network,
    links: links.filter((link) => !gone.has(link.name))
      .map((link) =>
        link.master === name ? { ...link, master: undefined, port: undefined, ...isBond && { up: false } } : link
      ),
    addresses: addresses.filter(({ link }) => !gone.has(link)),
    routes: routes.filter((route) => !pathsOf(route).some(({ link }) => gone.has(link as string))),
  };
  return withoutSources(next, addresses.filter(({ link }) => gone.has(link)));
}

/** An IPv4 route goes with its source address, and an IPv6 route forgets it. */
function withoutSources(network: Network, gone: readonly NamedAddress[]): Network {
  const local = ({ address }: NamedAddress) => splitPrefix(address)[0];
  const sources = new Set(gone.map(local)).difference(new Set(network.addresses.map(local)));
  if (sources.size === 0) return network;
  const losesSource = (route: NamedRoute) => sources.has(route.preferredSource!);
  const routes = network.routes.filter((route) => route.family !== "ipv4" || !losesSource(route))
    .map((route) => losesSource(route) ? { ...route, preferredSource: undefined } : route);
  return { ...network, routes };
}

/** Foresees as much as later stages depend on. A deletion's object is the very one that the network holds. */
export async function afterSteps(before: Network, steps: readonly PlanStep[]): Promise<Network> {
  let network = before;
  // Each step copies the lists of links and routes.
  await forEachInSlices(steps, (step) => step.type === "link" && (network = afterLinkStep(network, step)), 1);
  const gone = steps.flatMap(({ type, action, object }) =>
    type === "address" && action === "delete" ? object as NamedAddress : []
  );
  if (gone.length === 0) return network;
  const deleted = new Set(gone);
  network = withoutSources(
    { ...network, addresses: network.addresses.filter((address) => !deleted.has(address)) },
    gone,
  );
  await forEachInSlices(new Set(gone.filter(({ family }) => family === "ipv4").map(({ link }) => link)), (link) => {
    if (!network.addresses.some((other) => other.link === link && other.family === "ipv4")) {
      network = flushed(network, link, "ipv4");
    }
  }, 1);
  return network;
}
