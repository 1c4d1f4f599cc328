// What the matches so far say about a packet, and the checks that are still needed before a field can be read.

import { Invalid } from "../../../base/input.ts";
import type { IpFamily } from "../../../model/addresses.ts";
import type { Matches, Scalar, TableFamily } from "../types.ts";
import type { Need } from "./fields.ts";

export type Check = readonly [key: keyof Matches, value: Scalar];

const WITH_PORTS = ["tcp", "udp", "sctp", "udplite", "dccp"];
export const NETWORK_KEYS: readonly string[] = ["family", "etherType", "frameType", "vlanFrameType"];
export const PROTOCOL_KEYS: readonly string[] = ["ipProtocol", "ipv4Protocol", "ipv6NextHeader"];

/** The matches that can satisfy a need. */
export function keysFor(need: Need): readonly string[] {
  if (need === "ether" || need === "vlan") return [need === "ether" ? "iifType" : "frameType"];
  return need === "ipv4" || need === "ipv6" ? NETWORK_KEYS : PROTOCOL_KEYS;
}

export class Knowledge {
  readonly table: TableFamily;
  network: IpFamily | "arp" | undefined;
  /** The packet has one of these. */
  protocols: readonly Scalar[] | undefined;
  /** Undefined while the link may be of any type. */
  #isEther: boolean | undefined;
  #isVlan = false;
  /** The version of IP that a field belongs to which was read with no check of it. */
  #presumed: IpFamily | undefined;

  constructor(table: TableFamily) {
    this.table = table;
    this.network = table === "ip" ? "ipv4" : table === "ip6" ? "ipv6" : table === "arp" ? "arp" : undefined;
    this.#isEther = table === "bridge" || undefined;
  }

  /** Takes in a match that has passed. `values` are spelled as results are. */
  learn(key: string, values: readonly Scalar[]): void {
    const only = values.length === 1 ? values[0] : undefined;
    if (PROTOCOL_KEYS.includes(key)) this.protocols = values;
    else if (key === "iifType") this.#learnLinkType(values);
    else if (key === "frameType" && only === "vlan") this.#isVlan = true;
    else if (only === "ipv4" || only === "ipv6" || only === "arp") {
      if (!this.allows(only)) throw this.mixing(only);
      this.network = only;
    }
  }

  /** A rule that contradicts itself here would match nothing, and nft aborts on listing it. */
  #learnLinkType(values: readonly Scalar[]): void {
    if (values.some((value) => value === "ether" || /^[01]-/.test(`${value}`))) {
      if (values.join() === "ether") this.#isEther = true;
    } else if (this.#isEther) throw new Invalid("must allow ether, as the rule is for Ethernet frames");
    else this.#isEther = false;
  }

  allows(network: string): boolean {
    return (this.network ?? this.#presumed ?? network) === network;
  }

  /** Refuses the other version of IP from here on. */
  presume(family: IpFamily): void {
    if (!this.allows(family)) throw this.mixing(family);
    this.#presumed = family;
  }

  /** A rule that names ICMP itself needs no check of the version of IP beside it, and nft adds none. */
  isIcmpOf(needs: readonly Need[]): boolean {
    return needs.some((need) => need.startsWith("icmp") && this.has(need));
  }

  mixing(family: string): Invalid {
    const cause = this.table === "inet" || this.table === "bridge" || this.table === "netdev"
      ? `the rule is for ${this.network ?? this.#presumed}; write a rule for each`
      : `a table of the family ${this.table} sees only ${this.network}; use the family inet`;
    return new Invalid(`is for ${family}, but ${cause}`);
  }

  has(need: Need): boolean {
    if (need === "ether" || need === "vlan") return need === "ether" ? this.#isEther === true : this.#isVlan;
    if (need === "ipv4" || need === "ipv6") return this.network === need;
    return this.protocols?.every((name) => need === "ports" ? WITH_PORTS.includes(name as string) : name === need) ??
      false;
  }

  /** The match that satisfies a need which `has` denies. Throws where the rule contradicts it, or does not say. */
  checkFor(need: Need): Check {
    if (need === "ether" && this.#isEther === false) throw new Invalid("needs a link whose iifType is ether");
    if (need === "ether") return ["iifType", "ether"];
    if (need === "vlan") return ["frameType", "vlan"];
    if (need === "ipv4" || need === "ipv6") {
      if (this.network) throw this.mixing(need);
      return [this.table === "inet" ? "family" : this.#isVlan ? "vlanFrameType" : "etherType", need];
    }
    const given = this.protocols?.join(", ");
    const wanted = need === "ports" ? "one that has ports, such as tcp or udp" : need;
    if (given !== undefined) throw new Invalid(`cannot go with the protocol ${given}, and needs ${wanted}`);
    if (need === "ports") throw new Invalid('needs ipProtocol, such as "tcp" or ["tcp", "udp"]');
    return ["ipProtocol", need];
  }
}
