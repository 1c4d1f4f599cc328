// The steps that bring addresses to what is declared.

import { isSame } from "../../../base/equality.ts";
import { addressRequest, type CheckedAddress, parseAddress } from "../../../families/route/address/fields.ts";
import { splitPrefix } from "../../../model/addresses.ts";
import type { Values } from "../../../model/field.ts";
import { type Declared, refuse, refuseRepeats } from "./input.ts";
import { findLink, type NamedAddress, nameOf, type Network, secondariesOf } from "./network.ts";
import type { PlanStep } from "./types.ts";

/** IPv6 allows an address once on a link, and IPv4 once for each length and peer. */
function keyOf(link: unknown, { family, address, peer }: CheckedAddress): string {
  return family === "ipv6" ? `${link} ${splitPrefix(address)[0]}` : `${link} ${address} ${peer}`;
}

/** Lifetimes count down, so only whether there is one can be compared. */
function settingsOf(link: string, given: CheckedAddress): Values {
  const request = addressRequest(given);
  return {
    address: given.address,
    peer: given.peer,
    broadcast: given.broadcast === "0.0.0.0" ? undefined : given.broadcast,
    label: given.label ?? link,
    metric: given.metric ?? 0,
    scope: given.family === "ipv4" ? request.ifaScope : undefined,
    flags: request.flags,
    expires: (request.cacheinfo as Values).ifaValid !== 0xffffffff,
  };
}

function isAsWanted(wanted: CheckedAddress, found: NamedAddress): boolean {
  // The kernel clears this flag by itself.
  const { optimistic } = wanted;
  return isSame(settingsOf(found.link, wanted), settingsOf(found.link, parseAddress({ ...found, optimistic }, true)));
}

function keyOfFound(address: NamedAddress): string {
  return keyOf(address.link, parseAddress(address, true));
}

export function deleteAddresses({ addresses, owner }: Declared, network: Network): PlanStep[] {
  const wanted = new Map(addresses.map(({ parsed }) => [keyOf(findLink(network, parsed.link)?.name, parsed), parsed]));
  const stale = network.addresses.filter((found) => {
    if (found.protocol !== owner) return false;
    const declared = wanted.get(keyOfFound(found));
    return !declared || !isAsWanted(declared, found);
  });
  for (const address of stale) {
    const foreign = secondariesOf(network, address).find(({ protocol }) => protocol !== owner);
    if (foreign) refuse("addresses", `would lose ${foreign.address}, which is not owned, with ${address.address}`);
  }
  return stale.sort((one, other) => Number(other.secondary) - Number(one.secondary))
    .map((object) => ({ type: "address", action: "delete", object }));
}

export function addAddresses({ addresses, owner }: Declared, network: Network): PlanStep[] {
  const present = new Map(network.addresses.map((address) => [keyOfFound(address), address]));
  const links = addresses.map(({ parsed }, index) => nameOf(network, parsed.link, `addresses[${index}].link`));
  const keys = addresses.map(({ parsed }, index) => keyOf(links[index], parsed));
  refuseRepeats("addresses", keys, "link and address");
  return addresses.flatMap(({ given, parsed }, index): PlanStep[] => {
    const found = present.get(keys[index]!);
    if (!found) return [{ type: "address", action: "add", object: { ...given, link: links[index]!, protocol: owner } }];
    if (isAsWanted(parsed, found)) return [];
    return refuse(`addresses[${index}]`, `conflicts with ${found.address}, which has other settings and is not owned`);
  });
}
