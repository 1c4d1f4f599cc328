// The routes of the benchmarks, as a function of their index: a table shaped like a BGP feed's, in scattered order.

import { Buffer } from "node:buffer";
import { writeFileSync } from "node:fs";

export interface TableRoute {
  isIpv6: boolean;
  address: number[];
  length: number;
  /** Indexes into `GATEWAYS`. */
  hops: number[];
}

const GATEWAYS_PER_FAMILY = 8;
/** Of each 100 routes, how many have each prefix length. No length is 31, which ends a storm of events. */
const IPV4_SHARES = { 24: 56, 23: 8, 22: 9, 21: 4, 20: 3, 19: 2, 18: 1, 17: 1, 16: 1, 32: 5 };
const IPV6_SHARES = { 48: 5, 44: 1, 40: 1, 32: 1, 64: 2 };
const MULTIPATH_PERCENT = 5;
/** IPv4 prefixes start with 1 to 126 or 128 to 191, which leaves out the loopback's and the gateways' networks. */
const FIRST_OCTETS = 190;
/** After this many routes, the /16 prefixes would repeat. */
export const MOST_ROUTES = FIRST_OCTETS * 256 * 100;

const slotsOf = (shares: Record<number, number>, isIpv6: boolean) =>
  Object.entries(shares).flatMap(([length, share]) =>
    Array.from({ length: share }, (_, rank) => ({ isIpv6, length: Number(length), share, rank }))
  );
const SLOTS = [...slotsOf(IPV4_SHARES, false), ...slotsOf(IPV6_SHARES, true)];

export const UPLINKS = [
  { name: "v0", peer: "v1", ipv4: [192, 0, 2], ipv6: [0x20, 0x01, 0x0d, 0xb8, 0, 1] },
  { name: "v2", peer: "v3", ipv4: [198, 51, 100], ipv6: [0x20, 0x01, 0x0d, 0xb8, 0, 2] },
];

/** IPv6 is written as the kernel's tools write it, for addresses whose longest run of zeros is the first. */
export function addressText(address: number[]): string {
  if (address.length === 4) return address.join(".");
  const groups = Array.from({ length: 8 }, (_, at) => (address[2 * at] << 8 | address[2 * at + 1]).toString(16));
  return groups.join(":").replace(/(:0){2,}:?/, "::");
}

export function hostOn(uplink: typeof UPLINKS[number], isIpv6: boolean, host: number): number[] {
  return isIpv6 ? [...uplink.ipv6, ...Array(9).fill(0), host] : [...uplink.ipv4, host];
}

/** IPv4's, then IPv6's. Each address ends in one digit, which checksums add up. */
export const GATEWAYS = [false, true].flatMap((isIpv6) =>
  Array.from({ length: GATEWAYS_PER_FAMILY }, (_, index) => {
    const uplink = UPLINKS[index % UPLINKS.length];
    const address = hostOn(uplink, isIpv6, 2 + index);
    return { link: uplink.name, address, text: addressText(address) };
  })
);

function hash(value: number): number {
  for (let round = 0; round < 3; round++) value = Math.imul(value ^ value >>> 15, 0x9e3779b1) + 1;
  return value >>> 4;
}

/** Multiplying by a prime, modulo the number of prefixes, scatters them and repeats none. */
function ipv4Prefix(ordinal: number, length: number): number[] {
  const address = ordinal * 1_000_000_007 % (FIRST_OCTETS * 2 ** (length - 8)) * 2 ** (32 - length);
  const first = 1 + (address >>> 24);
  return [first < 127 ? first : first + 1, address >>> 16 & 255, address >>> 8 & 255, address & 255];
}

/** Within 2400::/6, and scattered by an odd factor. */
function ipv6Prefix(ordinal: number, length: number): number[] {
  const network = BigInt.asUintN(length - 6, BigInt(ordinal) * 0x9e3779b97f4a7c15n);
  const address = Buffer.alloc(16);
  address.writeBigUInt64BE(0x24n << 56n | network << BigInt(64 - length));
  return [...address];
}

export function routeAt(index: number): TableRoute {
  if (index >= MOST_ROUTES) throw new RangeError(`the table has only ${MOST_ROUTES} routes`);
  // Each block of 100 routes takes every slot once, starting at a slot of its own.
  const block = Math.floor(index / SLOTS.length);
  const { isIpv6, length, share, rank } = SLOTS[(index * 37 + hash(block)) % SLOTS.length];
  const address = (isIpv6 ? ipv6Prefix : ipv4Prefix)(block * share + rank, length);
  const dice = hash(~index);
  const hopCount = dice % 100 < MULTIPATH_PERCENT ? 2 + (dice >> 12 & 1) : 1;
  const hops = [0, 3, 6].slice(0, hopCount)
    .map((step) => ((dice >> 16) + step) % GATEWAYS_PER_FAMILY + (isIpv6 ? GATEWAYS_PER_FAMILY : 0));
  return { isIpv6, address, length, hops };
}

/** The route as `routes.add` takes it. The kernel finds each gateway's link. */
export function textRouteAt(index: number): { to: string; via?: string; nexthops?: { via: string }[] } {
  const { address, length, hops } = routeAt(index);
  const to = `${addressText(address)}/${length}`;
  if (hops.length === 1) return { to, via: GATEWAYS[hops[0]].text };
  return { to, nexthops: hops.map((hop) => ({ via: GATEWAYS[hop].text })) };
}

export function* textRoutes(count: number) {
  for (let index = 0; index < count; index++) yield textRouteAt(index);
}

/** Writes routes.json, the input of the programs that take text. */
export function saveAsText(count: number) {
  writeFileSync("routes.json", JSON.stringify([...textRoutes(count)]));
}

/** Writes routes.bin, the input of the programs that take bytes. peers/programs/contender.h declares its layout. */
export function saveAsBytes(count: number) {
  const [addressBytes, routeBytes] = [16, 24];
  const start = GATEWAYS.length * addressBytes;
  const file = Buffer.alloc(start + count * routeBytes);
  GATEWAYS.forEach(({ address }, index) => file.set(address, index * addressBytes));
  for (let index = 0, at = start; index < count; index++, at += routeBytes) {
    const { address, length, hops } = routeAt(index);
    file.set([address.length, length, hops.length, ...hops], at);
    file.set(address, at + routeBytes - addressBytes);
  }
  writeFileSync("routes.bin", file);
}
