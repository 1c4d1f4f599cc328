// Shows the links and addresses that are owned by the record, or adopted, as if they carried the owner's mark.

import { quote } from "../../../../base/wording.ts";
import { routeKey } from "../../../../families/route/route/resource/occupants.ts";
import { describeRoute } from "../../../../families/route/route/write.ts";
import { describeRule } from "../../../../families/route/rule/fields.ts";
import { selectorsOf } from "../../../../families/route/rule/resource.ts";
import { addressKey } from "../addresses.ts";
import { type Declared, isOwnersGroup, type LinkFields } from "../input.ts";
import { findLink, type NamedAddress, type Network } from "../network.ts";
import type { OwnerRecord } from "./record.ts";

/** The kernel's own objects, which nobody can take over. */
export function isKernels({ protocol }: { protocol?: unknown }): boolean {
  return typeof protocol === "string" && protocol.startsWith("kernel");
}

function declaredAddresses({ addresses }: Declared, network: Network): Set<string> {
  return new Set(addresses.map(({ parsed }) => addressKey(findLink(network, parsed.link)?.name, parsed)));
}

/** A link that is declared without a kind is only set, and never owned. */
function declaredKinds({ links }: Declared, network: Network): Map<LinkFields | undefined, unknown> {
  return new Map(links.flatMap(({ name, kind }) => kind ? [[findLink(network, name), kind]] : []));
}

/** `next` gets those that stay owned without a mark. */
export function withMarks(declared: Declared, network: Network, record: OwnerRecord, next: OwnerRecord): Network {
  const { adopt, owner, group } = declared;
  if (!adopt && record.of("links").size + record.of("addresses").size === 0) return network;
  const [kinds, keys] = [declaredKinds(declared, network), declaredAddresses(declared, network)];
  const claims = (kind: string, key: string, making: string, isAdopted: boolean) => {
    if (!isAdopted && record.of(kind).get(key)?.making !== making) return false;
    // A later plan of this apply may find it changed, and no longer adoptable.
    for (const each of [record, next]) each.of(kind).set(key, { making });
    return true;
  };
  const markLink = (link: LinkFields) =>
    link.kind && !isOwnersGroup(link.group) &&
      claims("links", link.name, link.kind, adopt && kinds.get(link) === link.kind)
      ? { ...link, group }
      : link;
  const markAddress = (address: NamedAddress) => {
    const key = addressKey(address.link, address);
    // As with a link, another owner's is never taken.
    const isAdopted = adopt && keys.has(key) && !isKernels(address) && typeof address.protocol !== "number";
    return address.protocol !== owner && claims("addresses", key, String(address.protocol), isAdopted)
      ? { ...address, protocol: owner }
      : address;
  };
  return { ...network, links: network.links.map(markLink), addresses: network.addresses.map(markAddress) };
}

/** Linux before 5.18 drops the mark of an address that we add. */
export function claimUnmarked(record: OwnerRecord, key: string): void {
  if (!record.of("addresses").has(key)) record.of("addresses").set(key, { making: String(undefined) });
}

/** Names the links, addresses, routes and rules that are declared, and are there as another program's. */
export function describeUnowned(declared: Declared, network: Network): string[] {
  const [kinds, keys] = [declaredKinds(declared, network), declaredAddresses(declared, network)];
  const foreign = <T extends { protocol?: unknown }>(objects: readonly T[]) =>
    objects.filter((object) => object.protocol !== declared.owner && !isKernels(object));
  const routes = foreign(network.routes);
  const routeKeys = new Set(routes.length > 0 ? declared.routes.map(({ parsed }) => routeKey(parsed)) : []);
  const selectors = new Set(declared.rules.map(({ rule }) => selectorsOf(rule)));
  return [
    network.links.filter((link) => kinds.has(link) && link.group !== declared.group)
      .map(({ name }) => `the link ${quote(name)}`),
    foreign(network.addresses).filter((found) => keys.has(addressKey(found.link, found)))
      .map(({ address }) => `the address ${address}`),
    routes.filter((route) => routeKeys.has(routeKey(route))).map((route) => describeRoute(route)),
    foreign(network.rules).filter((rule) => selectors.has(selectorsOf(rule))).map((rule) => describeRule(rule, true)),
  ].flat();
}
