// The changes of links, addresses and nexthops after which the kernel alters routes in silence, and how far each reaches.

import { fingerprint } from "../../../base/equality.ts";
import type { NetworkEvent } from "../../../families/route/events.ts";
import type { Address, Link, Nexthop } from "../../../families/route/index.ts";
import { keyOf } from "../schema.ts";
import { flaggedOn, preferring, usingNexthop } from "./references.ts";
import type { RouteTable } from "./table.ts";

type LinkState = Pick<Link, "up" | "carrier" | "operState" | "mtu"> & { readonly master: number | undefined };

/** An IPv4 link below this loses its settings, and all its addresses. */
const LEAST_IPV4_MTU = 68;
/** An idle timer moves by itself. */
const NEXTHOP_STATUS = new Set(["resilient"]);

export class RouteCauses {
  readonly #routes: RouteTable;
  readonly #links = new Map<number, LinkState>();
  /** The keys of the addresses, by link and family. */
  readonly #addresses = new Map<string, Set<string>>();
  readonly #nexthops = new Map<number, Nexthop>();
  /** The link of the latest event, if that was about a link. A `resync` comes straight after its cause. */
  #latestLink: number | undefined;

  constructor(routes: RouteTable) {
    this.#routes = routes;
  }

  /** `mayBeOld` says that the event may be older than the latest dump of addresses. */
  noteEvent(event: NetworkEvent, mayBeOld: boolean): void {
    if (event.type === "resync" && this.#latestLink !== undefined) this.#routes.doubt(this.#latestLink, "event");
    this.#latestLink = event.type === "link" ? event.object.index : undefined;
    if (event.type === "link" && event.action === "delete") this.#links.delete(event.object.index);
    else if (event.type === "link") {
      this.#noteLink(event.object, "event");
      if (event.object.carrier) this.#routes.doubt(flaggedOn(event.object.index), "lagging event");
    } else if (event.type === "address") this.#noteAddress(event.object, event.action, mayBeOld);
    else if (event.type === "nexthop") {
      this.#doubtNexthop(event.object.id);
      if (event.action === "new") this.#nexthops.set(event.object.id, event.object);
      else this.#nexthops.delete(event.object.id);
    }
  }

  /** Takes a dump. A link that is missing from it is dealt with at its event. */
  noteLinks(links: readonly Link[]): void {
    const indexes = new Set(links.map((link) => (this.#noteLink(link, "dump"), link.index)));
    for (const index of this.#links.keys()) if (!indexes.has(index)) this.#links.delete(index);
  }

  /** A change of carrier shows at once, but reaches the routes only later, with the operational state. */
  #noteLink({ index, up, carrier, operState, master, mtu }: Link, sign: "event" | "dump"): void {
    const before = this.#links.get(index);
    this.#links.set(index, { up, carrier, operState, master, mtu });
    if (!before || before.master !== master || (before.mtu !== mtu && mtu < LEAST_IPV4_MTU)) {
      return this.#routes.doubt(index, sign);
    }
    if (before.mtu !== mtu) this.#routes.doubt(index, sign, "ipv6");
    if (before.up === up && before.carrier === carrier && before.operState === operState) return;
    // A link that comes to work only clears flags. For IPv6, one that is dormant or not yet ready does not work.
    const worksForIpv4 = up && (carrier || !before.up);
    const worksForIpv6 = up && carrier && (operState === "up" || operState === "unknown");
    this.#routes.doubt(worksForIpv4 ? flaggedOn(index) : index, sign, "ipv4");
    this.#routes.doubt(worksForIpv6 ? flaggedOn(index) : index, sign, "ipv6");
  }

  /** Takes a dump. */
  noteAddresses(addresses: readonly Address[]): void {
    this.#addresses.clear();
    for (const address of addresses) this.#addAddress(address);
  }

  #addAddress(address: Address): void {
    const owner = `${address.link} ${address.family}`;
    this.#addresses.set(owner, (this.#addresses.get(owner) ?? new Set<string>()).add(keyOf("addresses", address)));
  }

  #noteAddress(address: Address, action: "new" | "delete", mayBeOld: boolean): void {
    const { link, family } = address;
    if (action === "new") {
      this.#addAddress(address);
      // A first address revives dead hops.
      return this.#routes.doubt(flaggedOn(link), "lagging event", family);
    }
    this.#routes.doubt(preferring(address.address.split("/")[0]!), "event", family);
    const others = this.#addresses.get(`${link} ${family}`);
    others?.delete(keyOf("addresses", address));
    if (!others?.size) this.#addresses.delete(`${link} ${family}`);
    // The last address takes the link's routes with it. After a newer dump, it is not known which was the last.
    if (!others?.size || mayBeOld) this.#routes.doubt(link, "event", family);
  }

  /** Takes a dump. With `nexthop_compat_mode` off a route shows no link, so only its nexthop tells that it has gone. */
  noteNexthops(nexthops: readonly Nexthop[]): void {
    const found = new Map(nexthops.map((nexthop) => [nexthop.id, nexthop]));
    const stateOf = (nexthop: Nexthop | undefined) => fingerprint(nexthop, NEXTHOP_STATUS);
    for (const id of new Set([...this.#nexthops.keys(), ...found.keys()])) {
      if (stateOf(this.#nexthops.get(id)) !== stateOf(found.get(id))) this.#routes.doubt(usingNexthop(id), "dump");
    }
    this.#nexthops.clear();
    for (const [id, nexthop] of found) this.#nexthops.set(id, nexthop);
  }

  /** A group's routes show what its members hold. */
  #doubtNexthop(id: number): void {
    this.#routes.doubt(usingNexthop(id), "event");
    if (!this.#nexthops.has(id)) return;
    for (const other of this.#nexthops.values()) {
      if (other.group?.some((member) => member.id === id)) this.#routes.doubt(usingNexthop(other.id), "event");
    }
  }
}
