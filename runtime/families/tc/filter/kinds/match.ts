// The names of protocols and of a packet's fields, which u32 and flower share.

import { fieldPrep, genmask } from "../../../../descriptor/bits.ts";
import { formatIp, scanIp, scannedBytes } from "../../../../codec/ip.ts";
import { ADDRESS_BITS, type IpFamily, type Prefix, prefix } from "../../../../model/addresses.ts";
import { type Input, integer, Invalid, type Numbering, numbering, type Parse, u16 } from "../../../../base/input.ts";
import { IP_PROTOCOLS } from "../../../../model/ip-protocols.ts";

export const ETHER = {
  all: 0x0003,
  ipv4: 0x0800,
  ipv6: 0x86dd,
  arp: 0x0806,
  "802.1q": 0x8100,
  "802.1ad": 0x88a8,
} as const;
export const ETHER_TYPES: Numbering<string> = numbering({ ...ETHER, ip: ETHER.ipv4 }, 0xffff);

export const NUMBER_FIELDS = {
  ipProtocol: IP_PROTOCOLS.parse,
  sourcePort: u16,
  destinationPort: u16,
  dscp: integer(0, 63),
} as const;
export const IP_KEYS: readonly string[] = ["from", "to", ...Object.keys(NUMBER_FIELDS)];

export const WHOLE_MARK = 0xffffffff;
const WORD_BITS = 32;

export function familyCarried(etherType: number | undefined): IpFamily | undefined {
  return etherType === ETHER.ipv4 ? "ipv4" : etherType === ETHER.ipv6 ? "ipv6" : undefined;
}

/** The `match` of options that are yet to be checked. */
export function uncheckedMatch(options: unknown): Readonly<Record<string, unknown>> {
  return Object((options as { match?: unknown } | null | undefined)?.match);
}

/** IPv4, unless something in the match is of IPv6. Undefined if nothing is of IP. */
export function impliedEtherType(match: Readonly<Record<string, unknown>>): number | undefined {
  if (!IP_KEYS.some((key) => match[key] !== undefined)) return undefined;
  const address = match.from ?? match.to;
  const isIpv6 = typeof address === "string"
    ? address.includes(":")
    : typeof match.ipProtocol !== "object" && /^(icmpv6|ipv6-icmp|58)$/i.test(String(match.ipProtocol));
  return isIpv6 ? ETHER.ipv6 : ETHER.ipv4;
}

/** The family that a match's IP fields are of, if it has any. */
export function matchFamily(match: Input, etherType: number | undefined): IpFamily | undefined {
  const [key, family] = [IP_KEYS.find((name) => match.has(name)), familyCarried(etherType)];
  if (key && !family) match.refuse(key, "needs a filter whose protocol is ipv4 or ipv6");
  return key ? family : undefined;
}

export function prefixIn(family: IpFamily): Parse<Prefix> {
  return (value) => {
    const parsed = prefix(value);
    if (parsed.family !== family) throw new Invalid(`must be an ${family} address, as the filter's protocol is`);
    return parsed;
  };
}

export function wordsOf(address: string): number[] {
  const length = scanIp(address) / 4;
  const view = new DataView(scannedBytes().slice().buffer);
  return Array.from({ length }, (_, index) => view.getUint32(4 * index));
}

export function addressOf(words: readonly number[]): string {
  const view = new DataView(new ArrayBuffer(4 * words.length));
  words.forEach((word, index) => view.setUint32(4 * index, word));
  return formatIp(new Uint8Array(view.buffer));
}

export function maskWords(family: IpFamily, length: number): number[] {
  return Array.from({ length: ADDRESS_BITS[family] / WORD_BITS }, (_, index) => {
    const bits = Math.min(WORD_BITS, length - WORD_BITS * index);
    return bits > 0 ? fieldPrep(genmask(31, WORD_BITS - bits), 2 ** bits - 1) : 0;
  });
}

/** Undefined where the mask is not a prefix's, or the address has bits outside it. */
export function prefixOf(family: IpFamily, words: readonly number[], masks: readonly number[]): string | undefined {
  const length = masks.reduce((sum, mask) => sum + Math.clz32(~mask), 0);
  const fits = maskWords(family, length).every((mask, index) => mask === masks[index] && (words[index]! & ~mask) === 0);
  return fits ? `${addressOf(words)}/${length}` : undefined;
}
