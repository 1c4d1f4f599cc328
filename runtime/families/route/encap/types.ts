// Tunnel headers, as users see them.

import type { Open } from "../names.ts";

/** Labels to push, the outermost first. */
export interface MplsHeader {
  labels: number[];
  ttl?: number | undefined;
}

/** What a tunnel link in external mode is to put around the packet. */
export interface IpHeader<Id = bigint> {
  /** The VNI or the key. */
  id?: Id | undefined;
  remote?: string | undefined;
  local?: string | undefined;
  /** For IPv6, the traffic class. */
  tos?: number | undefined;
  ttl?: number | undefined;
  /** Whether a GRE header has `id` as its key. */
  key?: boolean | undefined;
  checksum?: boolean | undefined;
  sequence?: boolean | undefined;
}

/** An IPv6 segment routing header. */
export interface Seg6Header {
  /** The default is `encap`. */
  mode?: number | Open<"inline" | "encap" | "l2encap" | "encap.red" | "l2encap.red"> | undefined;
  /** In the order in which a packet visits them. */
  segments: string[];
  hmacKeyId?: number | undefined;
}

/** A tunnel header that a hop adds. One of four types is also given in fields, under the name that `ip` has for it. */
export interface Encapsulation {
  /** The kernel's number for the type. */
  type: number;
  /** The whole header as the kernel lists it, so that the route can be added again. */
  bytes: Uint8Array;
  mpls?: MplsHeader;
  ip?: IpHeader;
  ip6?: IpHeader;
  seg6?: Seg6Header;
}

/** One of these describes a header. */
interface HeaderFields {
  mpls?: MplsHeader | undefined;
  ip?: IpHeader<number | bigint> | undefined;
  ip6?: IpHeader<number | bigint> | undefined;
  seg6?: Seg6Header | undefined;
}

/** A header as the kernel's type and bytes, or in fields. Where it has both, the fields take precedence. */
export type NewEncapsulation = (Pick<Encapsulation, "type" | "bytes"> & HeaderFields) | HeaderFields;
