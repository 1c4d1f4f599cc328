// IP addresses as numbers, and the constants that rtnetlink has for them.

import { formatIp, scanIp, scannedHex } from "../../../codec/ip.ts";
import { refuse } from "../served-messages.ts";
import { unmodelled } from "./unmodelled.ts";

export const IPV4 = 2;
export const IPV6 = 10;
export type Family = typeof IPV4 | typeof IPV6;

export const BITS = { [IPV4]: 32, [IPV6]: 128 } as const;
export const ANY = { [IPV4]: "0.0.0.0", [IPV6]: "::" } as const;
export const SCOPE = { global: 0, site: 200, link: 253, host: 254, nowhere: 255 } as const;
export const TABLE = { compatible: 252, default: 253, main: 254, local: 255 } as const;
export const KERNEL_PROTOCOL = 2;
export const FOR_EVER = 0xffffffff;

/** The family of a request, all of whose `addresses` must be of it. */
export function familyOf(family: number, ...addresses: (string | undefined)[]): Family {
  if (family !== IPV4 && family !== IPV6) throw unmodelled(`the address family ${family}`);
  if (addresses.some((address) => address !== undefined && scanIp(address) * 8 !== BITS[family])) {
    throw refuse("EINVAL", "An address is of another family");
  }
  return family;
}

/** The families that a dump asks for. */
export function familiesOf(family: number): Family[] {
  return family === 0 ? [IPV4, IPV6] : [familyOf(family)];
}

export function numberOf(address: string): bigint {
  scanIp(address);
  return BigInt(`0x${scannedHex()}`);
}

export function textOf(family: Family, value: bigint): string {
  const size = BITS[family] / 8;
  return formatIp(Uint8Array.from({ length: size }, (_, at) => Number(value >> BigInt(8 * (size - 1 - at)) & 0xffn)));
}

export function hostMask(family: Family, length: number): bigint {
  return (1n << BigInt(BITS[family] - length)) - 1n;
}

export function networkOf(family: Family, address: string, length: number): string {
  const [value, mask] = [numberOf(address), hostMask(family, length)];
  return value & mask ? textOf(family, value & ~mask) : address;
}

export function shareNetwork(family: Family, one: string, other: string, length: number): boolean {
  return (numberOf(one) ^ numberOf(other)) <= hostMask(family, length);
}

export function isMulticast(family: Family, address: string): boolean {
  return family === IPV4 ? shareNetwork(IPV4, address, "224.0.0.0", 4) : shareNetwork(IPV6, address, "ff00::", 8);
}

export function ipv6Scope(address: string): number {
  if (address === "::1") return SCOPE.host;
  if (shareNetwork(IPV6, address, "fe80::", 10)) return SCOPE.link;
  return shareNetwork(IPV6, address, "fec0::", 10) ? SCOPE.site : SCOPE.global;
}

/** The link-local address that EUI-64 makes of a MAC address. */
export function linkLocalOf(mac: string): string {
  const hex = mac.replaceAll(":", "");
  return textOf(IPV6, BigInt(`0xfe80000000000000${hex.slice(0, 6)}fffe${hex.slice(6)}`) ^ 1n << 57n);
}
