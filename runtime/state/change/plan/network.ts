// The network as a plan sees it, with links by name, and what steps will do to it.

import { quote } from "../../../base/wording.ts";
import type { Address } from "../../../families/route/address/fields.ts";
import { LINK_KINDS, PORT_KINDS } from "../../../families/route/link/kinds/lookup.ts";
import type { NewRoute } from "../../../families/route/route/types.ts";
import type { Rule } from "../../../families/route/rule/types.ts";
import { addressWithLength, formatPrefix, type LinkReference, networkOf } from "../../../model/addresses.ts";
import { FieldTable } from "../../../model/field-table.ts";
import type { Values } from "../../../model/field.ts";
import type { Transaction } from "../types.ts";
import { defined, type LinkFields, peerOf, refuse } from "./input.ts";
import type { PlanStep } from "./types.ts";

export type NamedAddress = Omit<Address, "link"> & { link: string };

export interface Network {
  readonly links: readonly LinkFields[];
  readonly addresses: readonly NamedAddress[];
  readonly routes: readonly NewRoute[];
  readonly rules: readonly Rule[];
}

export function findLink({ links }: Network, link: LinkReference): LinkFields | undefined {
  return links.find(({ name, index, altNames }) =>
    name === link || index === link || (altNames as string[] | undefined)?.includes(link as string)
  );
}

export function nameOf(network: Network, link: LinkReference, path: string): string {
  return findLink(network, link)?.name ?? refuse(path, `names the link ${quote(String(link))}, which will not exist`);
}

export function renameLinks(route: NewRoute, name: (link: LinkReference, field: string) => string): NewRoute {
  return defined({
    ...route,
    link: route.link === undefined ? undefined : name(route.link, "link"),
    nexthops: route.nexthops?.map((hop, index) =>
      hop.link === undefined ? hop : { ...hop, link: name(hop.link, `nexthops[${index}].link`) }
    ),
  });
}

export async function readNetwork(tx: Transaction): Promise<Network> {
  const links = await tx.links.list().toArray();
  const names = new Map<unknown, string>(links.map(({ index, name }) => [index, name]));
  const name = (index: unknown) => names.get(index) ?? String(index);
  const named = (values: object | undefined, fields: FieldTable<unknown, Values> | undefined) =>
    values && Object.fromEntries(
      Object.entries(values).map(([key, value]) => [key, fields?.rows.get(key)?.refersTo ? names.get(value) : value]),
    );
  return {
    links: links.map((link) => ({
      ...link,
      master: names.get(link.master),
      parent: link.parentNamespaceId === undefined ? names.get(link.parent) : undefined,
      options: named(link.options, LINK_KINDS.get(link.kind)?.fields),
      port: named(link.port, PORT_KINDS.get(link.port?.kind)),
    })),
    addresses: (await tx.addresses.list().toArray()).map((address) => ({ ...address, link: name(address.link) })),
    routes: (await tx.routes.list().toArray()).map((route) => renameLinks(route, name)),
    rules: await tx.rules.list().toArray(),
  };
}

/** The links that the kernel deletes along with this one, itself included. */
export function goingWith({ links }: Network, name: string): Set<string> {
  const gone = new Set([name]);
  for (const name of gone) {
    for (const link of links) if (link.parent === name || peerOf(link)?.name === name) gone.add(link.name);
  }
  return gone;
}

/** The IPv4 addresses that the kernel deletes along with a primary one. */
export function secondariesOf(network: Network, primary: NamedAddress): NamedAddress[] {
  if (primary.family !== "ipv4" || primary.secondary) return [];
  if ((findLink(network, primary.link)?.ipv4 as Values | undefined)?.promoteSecondaries) return [];
  const subnet = ({ address }: NamedAddress) => formatPrefix(networkOf(addressWithLength(address)));
  return network.addresses.filter((other) =>
    other.secondary && other.link === primary.link && subnet(other) === subnet(primary)
  );
}

function uses(route: NewRoute, name: string): boolean {
  return (route.nexthops ?? [route]).some(({ link }) => link === name);
}

function afterLinkStep(network: Network, step: PlanStep & { type: "link" }): Network {
  const { links, addresses, routes } = network;
  const fields = step.object as LinkFields;
  const { name } = fields;
  if (step.action === "add") {
    const peer = peerOf(fields);
    const other = peer ? [{ ...peer, kind: "veth", options: { peer: { name } } }] : [];
    return { ...network, links: [...links, ...[fields, ...other].map((link) => ({ up: false, ...link }))] };
  }
  if (step.action === "set") {
    const changed = links.map((link) =>
      link.name === name ? { ...link, ...fields, options: { ...link.options, ...fields.options } } : link
    );
    return fields.up !== false ? { ...network, links: changed } : {
      ...network,
      links: changed,
      addresses: addresses.filter(({ link, family }) => link !== name || family === "ipv4"),
      routes: routes.filter((route) => !uses(route, name)),
    };
  }
  const gone = goingWith(network, name);
  return {
    ...network,
    links: links.filter((link) => !gone.has(link.name))
      .map((link) => link.master === name ? { ...link, master: undefined, port: undefined } : link),
    addresses: addresses.filter(({ link }) => !gone.has(link)),
    routes: routes.filter((route) => ![...gone].some((link) => uses(route, link))),
  };
}

function withoutAddress(network: Network, address: NamedAddress): Network {
  const gone = [address, ...secondariesOf(network, address)];
  const addresses = network.addresses.filter((other) => !gone.includes(other));
  if (address.family === "ipv6") return { ...network, addresses };
  const wasLast = !addresses.some(({ link, family }) => link === address.link && family === "ipv4");
  const isLost = (route: NewRoute) =>
    (wasLast && route.family === "ipv4" && uses(route, address.link)) ||
    gone.some((other) => other.address.startsWith(`${route.preferredSource}/`));
  return { ...network, addresses, routes: network.routes.filter((route) => !isLost(route)) };
}

/** Foresees as much as later stages depend on. A deletion's object is the very one that the network holds. */
export function afterSteps(network: Network, steps: readonly PlanStep[]): Network {
  const deleted = new Set<object>(steps.filter(({ action }) => action === "delete").map(({ object }) => object));
  let next: Network = { ...network, routes: network.routes.filter((route) => !deleted.has(route)) };
  for (const step of steps) {
    if (step.type === "link") next = afterLinkStep(next, step);
    if (step.type === "address" && step.action === "delete") next = withoutAddress(next, step.object as NamedAddress);
  }
  return next;
}
