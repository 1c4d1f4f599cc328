// Names for the fields of a packet, which u32 and basic filters match by.

import { anyObject, integer, objectOf, oneOf, type Parse, refuse, u32, within } from "../../../../base/input.ts";
import { suggest } from "../../../../base/wording.ts";
import type { IpFamily } from "../../../../model/addresses.ts";
import type { IpProtocol } from "../../../../model/ip-protocols.ts";

/** Where a number is in a packet. */
export interface PacketLocation {
  /** The header that `offset` counts from; by default the network header. */
  layer?: "network" | "transport";
  /** In bytes. */
  offset: number;
  /** In bytes: 1, 2 or 4. */
  size: number;
  /** The bits of those bytes that hold the number, which is counted from the lowest of them. By default all. */
  mask?: number;
}

/** A number, or some of its bits. */
export type FieldMatch = number | { value: number; mask?: number };

/** Matches on fields of a packet by their names. */
export interface FieldOptions {
  /** As in `{ "tcp.flags": { value: 0x02, mask: 0x12 }, "ip.ttl": 1 }`. All must match. It is never listed. */
  fields?: Readonly<Record<string, FieldMatch>>;
  /** Names of your own for `fields`. */
  locations?: Readonly<Record<string, PacketLocation>>;
}

/** The bytes at a location, as they must be under `mask`. */
export interface LocatedMatch extends Required<PacketLocation> {
  readonly name: string;
  readonly value: number;
  /** What the name says about the packet. */
  readonly family?: IpFamily;
  readonly ipProtocol?: IpProtocol;
}

type Header = Pick<LocatedMatch, "layer" | "family" | "ipProtocol"> & {
  fields: Record<string, [offset: number, size: number, mask?: number]>;
};

const PORTS: Header["fields"] = { sourcePort: [0, 2], destinationPort: [2, 2] };
const ICMP: Header["fields"] = { type: [0, 1], code: [1, 1] };
const HEADERS: Readonly<Record<string, Header>> = {
  ip: {
    layer: "network",
    family: "ipv4",
    fields: {
      headerLength: [0, 1, 0x0f],
      dscp: [1, 1, 0xfc],
      ecn: [1, 1, 0x03],
      length: [2, 2],
      id: [4, 2],
      dontFragment: [6, 2, 0x4000],
      moreFragments: [6, 2, 0x2000],
      fragmentOffset: [6, 2, 0x1fff],
      ttl: [8, 1],
      protocol: [9, 1],
    },
  },
  ip6: {
    layer: "network",
    family: "ipv6",
    fields: {
      dscp: [0, 2, 0x0fc0],
      ecn: [0, 2, 0x0030],
      flowLabel: [0, 4, 0xfffff],
      length: [4, 2],
      nextHeader: [6, 1],
      hopLimit: [7, 1],
    },
  },
  tcp: {
    layer: "transport",
    ipProtocol: "tcp",
    fields: { ...PORTS, sequence: [4, 4], ack: [8, 4], headerLength: [12, 1, 0xf0], flags: [13, 1], window: [14, 2] },
  },
  udp: { layer: "transport", ipProtocol: "udp", fields: { ...PORTS, length: [4, 2] } },
  icmp: { layer: "transport", family: "ipv4", ipProtocol: "icmp", fields: ICMP },
  icmp6: { layer: "transport", family: "ipv6", ipProtocol: "icmpv6", fields: ICMP },
};

const everyBitOf = (size: number) => 2 ** (8 * size) - 1;

function recordOf<T>(parse: Parse<T>): Parse<Record<string, T>> {
  return (value) =>
    Object.fromEntries(Object.entries(anyObject(value)).map(([key, inner]) => [key, within(key, parse, inner)]));
}

export const parseLocations: Parse<Record<string, PacketLocation>> = recordOf((value) => {
  const parsers = { layer: oneOf(["network", "transport"]), offset: integer(0, 0xffff), size: u32, mask: u32 };
  const location = objectOf(parsers, ["offset", "size"])(value);
  if (![1, 2, 4].includes(location.size)) refuse("size", "must be 1, 2 or 4");
  if (location.mask !== undefined) within("mask", integer(1, everyBitOf(location.size)), location.mask);
  return location as PacketLocation;
});

export const parseFieldMatches: Parse<Record<string, FieldMatch>> = recordOf((value) =>
  (typeof value === "number" ? u32(value) : objectOf({ value: u32, mask: u32 }, ["value"])(value)) as FieldMatch
);

function builtInLocations(): Map<string, PacketLocation> {
  return new Map(
    Object.entries(HEADERS).flatMap(([header, { fields, ...implied }]) =>
      Object.entries(fields).map(([field, [offset, size, mask = everyBitOf(size)]]) =>
        [`${header}.${field}`, { ...implied, offset, size, mask }] as const
      )
    ),
  );
}

export function locate(
  { fields, locations = {} }: { [Key in keyof FieldOptions]?: FieldOptions[Key] | undefined },
): LocatedMatch[] {
  if (!fields) return [];
  const known = new Map([...builtInLocations(), ...Object.entries(locations)]);
  return Object.entries(fields).map(([name, match]) => {
    const path = `fields.${name}`;
    const location = known.get(name) ?? refuse(path, `is not a known location${suggest(name, known.keys())}`);
    const { layer = "network", mask: bits = everyBitOf(location.size) } = location;
    const unit = (bits & -bits) >>> 0;
    const most = bits / unit;
    const { value, mask = most } = typeof match === "number" ? { value: match } : match;
    if ((value | mask) & ~most) refuse(path, `must be at most ${most}`);
    if (value & ~mask) refuse(path, "has bits outside its mask");
    return { ...location, name, layer, value: value * unit, mask: mask * unit };
  });
}
