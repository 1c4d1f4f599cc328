// The requests about addresses.

import type { Types } from "../../../../../specs/generated/rt-addr.ts";
import type { Handlers } from "../../serve.ts";
import { refuse } from "../../served-messages.ts";
import { addressMessage, parseAddress } from "./messages.ts";
import { familiesOf, IPV4, IPV6 } from "../ip.ts";
import { addIpv4, changeIpv4, findIpv4, removeIpv4 } from "./ipv4.ts";
import { addIpv6, changeIpv6, findIpv6, removeIpv6 } from "./ipv6.ts";
import { hasIpv6, type Network } from "../network.ts";
import { modelledAttributes, unmodelled } from "../unmodelled.ts";

const FAMILIES = {
  [IPV4]: { find: findIpv4, add: addIpv4, change: changeIpv4, remove: removeIpv4 },
  [IPV6]: { find: findIpv6, add: addIpv6, change: changeIpv6, remove: removeIpv6 },
};
const checkFilter = modelledAttributes("a dump", "ifaFamily ifaPrefixlen ifaFlags ifaScope ifaIndex");

export function addressHandlers(network: Network): Handlers<Types> {
  return {
    do: {
      newaddr(request, { excl, replace, echo }) {
        const [given, link] = [parseAddress(request), network.link(request.ifaIndex)];
        const { find, add, change } = FAMILIES[given.family];
        const present = find(link, given);
        if (present && (excl || !replace)) throw refuse("EEXIST", "Address already assigned");
        if (present) change(link, present, given);
        else add(link, given);
        return echo ? addressMessage(link, present ?? given) : undefined;
      },
      deladdr(request, { echo }) {
        const [given, link] = [parseAddress(request), network.link(request.ifaIndex)];
        if (given.family === IPV6 && !hasIpv6(link)) throw refuse("ENXIO");
        const { find, remove } = FAMILIES[given.family];
        // With no network given, IPv4 takes the first address of any length.
        const isLoose = given.family === IPV4 && request.address === undefined;
        const found = isLoose ? link.addresses[IPV4].find(({ local }) => local === given.local) : find(link, given);
        if (!found || (!isLoose && found.length !== given.length) || (given.label ?? found.label) !== found.label) {
          throw refuse("EADDRNOTAVAIL", "Address not found");
        }
        remove(link, found);
        return echo ? addressMessage(link, found) : undefined;
      },
      getaddr(request) {
        const given = parseAddress(request);
        if (given.family === IPV4) throw unmodelled("asking for one IPv4 address");
        const link = network.links.get(request.ifaIndex);
        const owner = (link ? [link] : [...network.links.values()]).find((each) => findIpv6(each, given));
        if (!owner) throw refuse("EADDRNOTAVAIL");
        return addressMessage(owner, findIpv6(owner, given)!);
      },
    },
    dump: {
      getaddr(request) {
        checkFilter(request);
        const links = request.ifaIndex ? [network.link(request.ifaIndex)] : [...network.links.values()];
        links.sort((one, other) => one.index - other.index);
        return familiesOf(request.ifaFamily).flatMap((family) =>
          links.flatMap((link) => link.addresses[family].map((address) => addressMessage(link, address)))
        );
      },
    },
  };
}
