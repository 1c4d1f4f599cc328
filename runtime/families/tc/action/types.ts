// What a filter does with the packets that it matches.

import type { IpFamily, LinkReference } from "../../../model/addresses.ts";
import type { IpProtocol } from "../../../model/ip-protocols.ts";
import type { TcStats } from "../stats.ts";
import type { Rate, Size } from "../../../model/units.ts";

/** `pipe` goes on to the next action, `continue` to the next filter, and `reclassify` back to the first. */
export type Verdict = "pass" | "drop" | "pipe" | "continue" | "reclassify" | "stolen" | "trap";

/** A verdict, the chain to go on in, how many actions to skip, or the kernel's number for a verdict with no name here. */
export type Control = Verdict | { goto: number } | { jump: number } | number;

interface Mirror<Link> {
  kind: "mirror" | "redirect";
  link: Link;
  /** Whether that link sends the packet, which is the default, or receives it. */
  direction?: "egress" | "ingress";
  /** By default `pipe` for a mirror, and `stolen` for a redirect. */
  verdict?: Control;
}

interface Police<RateType, SizeType> {
  kind: "police";
  rate: RateType;
  burst: SizeType;
  /** Any larger packet exceeds. By default 2,040 bytes, as in `tc`. */
  mtu?: SizeType;
  peakRate?: RateType;
  overhead?: SizeType;
  mpu?: SizeType;
  linkLayer?: "ethernet" | "atm";
  /** By default `reclassify`, as in `tc`. */
  exceed?: Verdict;
  /** By default `pass`. */
  conform?: Verdict;
}

/** Copies the connection's mark to the packet. */
interface Connmark {
  kind: "connmark";
  zone?: number;
}

/** Copies parts of the connection's mark to the packet. */
interface Ctinfo {
  kind: "ctinfo";
  zone?: number;
  /** The six bits of the connection's mark that become the DSCP. */
  dscpMask?: number;
  /** The DSCP is set only if the mark has one of these bits. */
  dscpStateMask?: number;
  /** The bits that become the packet's mark. */
  markMask?: number;
}

/** Sends the packet through connection tracking. */
interface Ct {
  kind: "ct";
  commit?: boolean;
  force?: boolean;
  /** Makes the packet forget its connection. */
  clear?: boolean;
  zone?: number;
  mark?: number;
  markMask?: number;
  /** `existing` applies the translation that the connection has already. */
  nat?: "existing" | "source" | "destination";
  natAddresses?: { start: string; end?: string };
  natPorts?: { start: number; end?: number };
  helper?: { name: string; family: IpFamily; ipProtocol: IpProtocol };
}

/** Sets what the kernel knows about a packet. */
interface Skbedit {
  kind: "skbedit";
  /** A class, such as `1:10`. */
  priority?: string;
  /** The transmit queue. With `lastQueue`, the packet's hash chooses one from this to that. */
  queue?: number;
  lastQueue?: number;
  mark?: number;
  markMask?: number;
  packetType?: "host" | "broadcast" | "multicast" | "other" | number;
  /** Takes the priority from the DS field. */
  inheritDsField?: boolean;
}

interface Vlan {
  kind: "vlan";
  operation: "pop" | "push" | "modify" | "pop-ethernet" | "push-ethernet" | number;
  id?: number;
  protocol?: "802.1q" | "802.1ad" | number;
  priority?: number;
  destinationMac?: string;
  sourceMac?: string;
}

/** Recomputes checksums, as is needed after `pedit`. */
interface Csum {
  kind: "csum";
  headers: readonly ("ipv4" | "icmp" | "igmp" | "tcp" | "udp" | "udplite" | "sctp")[];
}

/** A change of 32 bits of a packet, in network order. */
export interface PacketEdit {
  /** What `offset` counts from; by default the network header. */
  header?: "network" | "ethernet" | "ipv4" | "ipv6" | "tcp" | "udp" | number;
  operation?: "set" | "add" | number;
  /** In bytes; a multiple of 4. */
  offset: number;
  /** Bits of it outside `mask` are flipped. */
  value: number;
  /** The bits that change; by default all. */
  mask?: number;
  /** Adds to `offset` the byte at this offset, masked and shifted right. */
  offsetFrom?: { offset: number; mask: number; shift?: number };
}

interface Pedit {
  kind: "pedit";
  edits: readonly PacketEdit[];
}

/** Tells a tunnel in external mode where to send the packet. */
interface TunnelKey {
  kind: "tunnel_key";
  operation: "set" | "unset" | number;
  from?: string;
  to?: string;
  id?: number;
  destinationPort?: number;
  checksum?: boolean;
  tos?: number;
  ttl?: number;
  dontFragment?: boolean;
  geneveOptions?: readonly { class: number; type: number; data: Uint8Array }[];
}

type WithVerdict<Kind> = Kind & {
  /** By default `pipe`. */
  verdict?: Control;
};

type ActionOf<Link, RateType, SizeType> =
  & (
    | { kind: Verdict }
    | { kind: "goto"; chain: number }
    | Mirror<Link>
    | Police<RateType, SizeType>
    | WithVerdict<Connmark | Ctinfo | Ct | Skbedit | Vlan | Csum | Pedit | TunnelKey>
    /** An action that has no type here, or does what its type cannot say. It can be added if it has `raw.options`. */
    | { kind: "other"; name: string }
  )
  & {
    cookie?: Uint8Array;
    /** Read-only: other filters use this very action, with its counters and its limits. `add` makes a copy, and warns. */
    shared?: boolean;
    /** Attributes that have no field, in the terms of the spec. `add` sends them back. */
    raw?: Readonly<Record<string, unknown>>;
  };

/** An action as it is listed, with rates in bit/s and sizes in bytes. */
export type Action = ActionOf<number, number, number> & { stats: TcStats };
/** An action to add. */
export type NewAction = ActionOf<LinkReference, Rate, Size> & { stats?: TcStats };
