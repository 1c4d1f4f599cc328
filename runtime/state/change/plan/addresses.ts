// The steps that bring addresses to what is declared.

import { isSame } from "../../../base/equality.ts";
import { quote } from "../../../base/wording.ts";
import {
  type Address,
  ADDRESS_FIELDS,
  addressRequest,
  type CheckedAddress,
  parseAddress,
} from "../../../families/route/address/fields.ts";
import { ADDRESSES, subnetOf } from "../../../families/route/address/resource.ts";
import { LEAST_IPV6_MTU } from "../../../families/route/link/ip-settings.ts";
import { FOR_EVER, type LinkReference } from "../../../model/addresses.ts";
import type { Values } from "../../../model/field.ts";
import { type Declared, refuse, refuseRepeats } from "./input.ts";
import { findLink, type NamedAddress, nameOf, type Network } from "./network.ts";
import type { PlanStep } from "./types.ts";

export function addressKey(link: unknown, address: Omit<CheckedAddress, "link">): string {
  return ADDRESSES.key({ ...address, link } as Address);
}

/** What the kernel cannot change in place. */
function fixedSettings(link: string, given: CheckedAddress): unknown[] {
  const { family, address, peer, broadcast, label = link, noPrefixRoute = false, autoJoin = false } = given;
  if (family === "ipv6") return [address, peer, autoJoin];
  return [
    address,
    peer,
    broadcast === "0.0.0.0" ? undefined : broadcast,
    label,
    addressRequest(given).ifaScope,
    noPrefixRoute,
    autoJoin,
  ];
}

/** Lifetimes count down, so only whether there is one can be compared. */
function otherSettings(given: CheckedAddress): unknown[] {
  const { flags, cacheinfo } = addressRequest({ ...given, optimistic: false });
  return [given.metric ?? 0, flags, (cacheinfo as Values).ifaValid === FOR_EVER];
}

function isAsWanted(wanted: CheckedAddress, found: NamedAddress): boolean {
  const present = parseAddress(found, true);
  const { ifaValid, ifaPrefered } = addressRequest(wanted).cacheinfo as Values;
  // An address with a preferred lifetime becomes deprecated by itself. IPv4 does not list that of one which never expires.
  const isUnlisted = found.family === "ipv4" && ifaValid === FOR_EVER && ifaPrefered !== FOR_EVER;
  const isPreferredAsWanted = ifaPrefered === 0
    ? found.deprecated
    : isUnlisted || (ifaPrefered === FOR_EVER) === (found.preferredLifetimeS === undefined);
  return isSame(fixedSettings(found.link, wanted), fixedSettings(found.link, present)) &&
    isSame(otherSettings(wanted), otherSettings(present)) && isPreferredAsWanted;
}

function differenceOf(wanted: CheckedAddress, found: NamedAddress): string {
  const usual = { label: found.family === "ipv4" ? found.link : undefined, scope: found.scope };
  const keys = ADDRESS_FIELDS.differences({ ...usual, ...wanted }, found)
    .filter((key) =>
      !["link", "protocol"].includes(key) && ((wanted as Values)[key] || (found as unknown as Values)[key])
    );
  return keys.join(", ") || "lifetime";
}

function mustBeRemade(wanted: CheckedAddress, found: NamedAddress): boolean {
  // IPv6 takes a metric of zero for no change.
  return !isSame(fixedSettings(found.link, wanted), fixedSettings(found.link, parseAddress(found, true))) ||
    (found.family === "ipv6" && !wanted.metric && found.metric !== undefined) || found.dadFailed;
}

function byKey({ addresses }: Declared, network: Network): Map<string, CheckedAddress> {
  return new Map(addresses.map(({ parsed }) => [addressKey(findLink(network, parsed.link)?.name, parsed), parsed]));
}

function deleting(addresses: readonly NamedAddress[]): PlanStep[] {
  return addresses.toSorted((one, other) => Number(other.secondary) - Number(one.secondary))
    .map((object) => ({ type: "address", action: "delete", object }));
}

/** The owned addresses that are not declared. */
export function staleAddresses(declared: Declared, network: Network): NamedAddress[] {
  const wanted = byKey(declared, network);
  return network.addresses.filter((found) =>
    found.protocol === declared.owner && !wanted.has(addressKey(found.link, found))
  );
}

/** Deletes what must be made again, and a link's last IPv4 address where it would take declared routes along. */
export function clearAddresses(declared: Declared, network: Network): PlanStep[] {
  const wanted = byKey(declared, network);
  const remade = network.addresses.filter((found) => {
    const own = found.protocol === declared.owner && wanted.get(addressKey(found.link, found));
    return own && mustBeRemade(own, found);
  });
  const stale = new Set(staleAddresses(declared, network).filter(({ family }) => family === "ipv4"));
  if (stale.size === 0) return deleting(remade);
  const named = (link: LinkReference | undefined) => link === undefined ? undefined : findLink(network, link)?.name;
  const routed = new Set<string | undefined>();
  for (const { parsed } of declared.routes) {
    if (parsed.family === "ipv4") { for (const { link } of parsed.nexthops ?? [parsed]) routed.add(named(link)); }
  }
  for (const { parsed } of declared.addresses) if (parsed.family === "ipv4") routed.delete(named(parsed.link));
  for (const found of network.addresses) if (found.family === "ipv4" && !stale.has(found)) routed.delete(found.link);
  return deleting([...remade, ...[...stale].filter(({ link }) => routed.has(link))]);
}

export function deleteAddresses(declared: Declared, network: Network): PlanStep[] {
  return deleting(staleAddresses(declared, network));
}

/** Of the IPv4 addresses of one subnet, the oldest is the source. Changing that would take the others away for a moment. */
export function describeMisordered({ addresses }: Declared, network: Network): string[] {
  const subnetOn = (link: unknown, address: CheckedAddress | NamedAddress) => `${link} ${subnetOf(address)}`;
  const declared = Map.groupBy(
    addresses.map(({ parsed }) => parsed).filter(({ family }) => family === "ipv4"),
    (address) => subnetOn(findLink(network, address.link)?.name, address),
  );
  return network.addresses.flatMap((found) => {
    const [first, ...later] =
      found.family === "ipv4" && !found.secondary && declared.get(subnetOn(found.link, found)) || [];
    if (!later.some(({ address }) => address === found.address)) return [];
    return `${found.address} is the source address on ${quote(found.link)}, but after a reboot ${first!.address} ` +
      `will be, as it is declared first. To change that now, apply once without ${found.address}`;
  });
}

export function addAddresses({ addresses, owner }: Declared, network: Network): PlanStep[] {
  const present = new Map(network.addresses.map((address) => [addressKey(address.link, address), address]));
  const links = addresses.map(({ parsed }, index) => nameOf(network, parsed.link, `addresses[${index}].link`));
  const keys = addresses.map(({ parsed }, index) => addressKey(links[index], parsed));
  refuseRepeats("addresses", keys, "link and address");
  const steps = addresses.flatMap(({ given, parsed }, index): PlanStep[] => {
    const before = present.get(keys[index]!);
    const object = { ...given, link: links[index]!, protocol: owner };
    if (parsed.family === "ipv6" && (findLink(network, object.link)!.mtu as number) < LEAST_IPV6_MTU) {
      refuse(
        `addresses[${index}]`,
        `is IPv6, which needs an MTU of at least ${LEAST_IPV6_MTU} on ${quote(object.link)}`,
      );
    }
    if (!before) return [{ type: "address", action: "add", object }];
    if (isAsWanted(parsed, before)) return [];
    if (before.protocol === owner) return [{ type: "address", action: "replace", object, before }];
    return refuse(
      `addresses[${index}]`,
      `conflicts with ${before.address}, which is not owned and differs in its ${differenceOf(parsed, before)}`,
    );
  });
  // Each run of one action is a batch, and each batch reads its links' addresses.
  return [...Map.groupBy(steps, ({ action }) => action).values()].flat();
}
