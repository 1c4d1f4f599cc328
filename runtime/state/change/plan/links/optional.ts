// Leaves out of a declared set what needs a link that is optional and absent, or a nexthop that has no carrier.

import { quote } from "../../../../base/wording.ts";
import { subnetOf } from "../../../../families/route/address/resource.ts";
import type { WantedPath } from "../../../../families/route/route/fields.ts";
import { containing, familyOfText, prefix, splitPrefix } from "../../../../model/addresses.ts";
import type { Values } from "../../../../model/field.ts";
import { DeclarationError, type Declared, type LinkFields, peerOf, refuse } from "../input.ts";
import { findLink, type Network } from "../network.ts";

type CoreList = "links" | "addresses" | "routes";

export interface Narrowed {
  readonly declared: Declared;
  readonly absent: ReadonlySet<string>;
  readonly idleNexthops: ReadonlySet<number>;
  readonly warnings: string[];
  /** The same error, with the position that its entry has in the whole list. */
  placed(error: unknown): unknown;
}

function absentLinks({ links }: Declared, network: Network, known: readonly string[]): Set<string> {
  const absent = new Set(known);
  const made = new Set(links.flatMap((link) => peerOf(link)?.name ?? []));
  links.forEach((link, index) => {
    const found = findLink(network, link.name);
    const isThere = link.match
      ? found?.permanentMac === link.match.permanentMac
      : found || link.kind || made.has(link.name);
    if (!isThere && link.optional) absent.add(link.name);
    else if (!isThere && link.match) {
      refuse(`links[${index}].match`, "fits no link; add optional: true if it may be absent");
    }
  });
  for (const name of absent) for (const link of links) if (link.parent === name) absent.add(link.name);
  return absent;
}

/** The kernel has no nexthop on a link without a carrier, and no group without a member. */
function idleNexthops(nexthops: readonly Values[], absent: ReadonlySet<string>, network: Network, warnings: string[]) {
  const idle = new Set<number>();
  for (const { id, link } of nexthops.filter(({ link }) => link !== undefined)) {
    const found = findLink(network, link as string);
    if (absent.has(link as string)) idle.add(id as number);
    else if (found?.up && found.carrier === false) {
      idle.add(id as number);
      warnings.push(`nexthop ${id} and what needs it are skipped, as the link ${quote(found.name)} has no carrier`);
    }
  }
  for (const { id, group } of nexthops) {
    if ((group as { id: number }[] | undefined)?.every((member) => idle.has(member.id))) idle.add(id as number);
  }
  return idle;
}

function withoutAbsent({ optional: _, match: _match, ...link }: LinkFields, absent: ReadonlySet<string>): LinkFields {
  if (absent.size === 0) return link;
  const kept = (values: unknown) =>
    Object.fromEntries(Object.entries(values as Values).filter(([, value]) => !absent.has(value as string)));
  const { master, port, options, ...own } = link;
  const isPort = !absent.has(master!);
  return {
    ...own,
    ...options && { options: kept(options) },
    ...isPort && master !== undefined && { master },
    ...isPort && port !== undefined && { port: kept(port) },
  };
}

/** `nexthops` are the declared ones. `known` are the links that another list has found absent. */
export function narrow(
  whole: Declared,
  nexthops: readonly Values[],
  network: Network,
  known: readonly string[] = [],
): Narrowed {
  const absent = absentLinks(whole, network, known);
  const warnings = whole.links.filter(({ name, optional }) => optional && absent.has(name) && !known.includes(name))
    .map(({ name }) => `the optional link ${quote(name)} is absent, so what needs it is skipped`);
  const idle = idleNexthops(nexthops, absent, network, warnings);
  const positions: Partial<Record<CoreList, number[]>> = {};
  const kept = <Name extends CoreList>(
    list: Name,
    keep: (entry: Declared[Name][number]) => Declared[Name][number] | false,
  ) => {
    const entries = (whole[list] as Declared[Name][number][]).map(keep);
    positions[list] = entries.flatMap((entry, at) => entry ? at : []);
    return entries.filter((entry) => entry) as unknown as Declared[Name];
  };
  const placed = (error: unknown) => {
    const [, list, at, rest] = error instanceof DeclarationError && /^(\w+)\[(\d+)](.*)$/s.exec(error.attribute) || [];
    const position = positions[list as CoreList]?.[Number(at)];
    return position === undefined
      ? error
      : new DeclarationError(`${list}[${position}]${rest}`, (error as DeclarationError).reason);
  };
  const links = kept("links", (link) => !absent.has(link.name) && withoutAbsent(link, absent));
  if (absent.size + idle.size === 0) {
    return { declared: { ...whole, links }, absent, idleNexthops: idle, warnings, placed };
  }

  const isAbsent = (link: unknown) => absent.has(link as string);
  const lost = whole.addresses.map(({ parsed }) => parsed).filter(({ link }) => isAbsent(link));
  const addresses = kept("addresses", (entry) => !isAbsent(entry.parsed.link) && entry);
  const reaches = (own: readonly { address: string; peer?: string | undefined }[]) => {
    const subnets = own.map((address) => prefix(subnetOf(address)));
    return (via: string) => subnets.some((subnet) => subnet.family === familyOfText(via) && containing(subnet)(via));
  };
  const [wasReached, isReached] = [
    reaches(lost),
    reaches([...addresses.map(({ parsed }) => parsed), ...network.addresses]),
  ];
  const isUsable = ({ link, via }: WantedPath) =>
    link !== undefined ? !isAbsent(link) : via === undefined || !wasReached(via) || isReached(via);
  const sources = new Set(lost.map(({ address }) => splitPrefix(address)[0]));
  const routes = kept("routes", (entry) => {
    const { given, parsed } = entry;
    if (idle.has(parsed.nexthopId!) || sources.has(parsed.preferredSource!)) return false;
    const usable = (parsed.nexthops ?? [parsed]).map(isUsable);
    if (!usable.includes(false)) return entry;
    const narrowed = <T extends { nexthops?: readonly object[] | undefined }>({ nexthops, ...route }: T) => {
      const hops = nexthops!.filter((_, at) => usable[at]);
      // The kernel lists a route with one hop as a plain one.
      const { weight: _, ...only } = hops[0] as Values;
      return (hops.length > 1 ? { ...route, nexthops: hops } : { ...route, ...only }) as T;
    };
    return usable.includes(true) && { ...entry, given: narrowed(given), parsed: narrowed(parsed) };
  });
  return { declared: { ...whole, links, addresses, routes }, absent, idleNexthops: idle, warnings, placed };
}
