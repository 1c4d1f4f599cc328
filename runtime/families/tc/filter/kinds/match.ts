// The names of protocols and of a packet's fields, which u32 and flower share.

import { type Hint, integer, type Numbering, numbering, refuse, u16 } from "../../../../base/input.ts";
import { formatIp, scanIp, scannedBytes } from "../../../../codec/ip.ts";
import { fieldPrep, genmask } from "../../../../descriptor/bits.ts";
import { ADDRESS_BITS, familyOfText, type IpFamily, prefixText } from "../../../../model/addresses.ts";
import { IP_PROTOCOLS } from "../../../../model/ip-protocols.ts";
import type { IpMatch } from "../types.ts";
import type { LocatedMatch } from "./locations.ts";

export const ETHER = {
  all: 0x0003,
  ipv4: 0x0800,
  ipv6: 0x86dd,
  arp: 0x0806,
  "802.1q": 0x8100,
  "802.1ad": 0x88a8,
} as const;
export const ETHER_TYPES: Numbering<string> = numbering({ ...ETHER, ip: ETHER.ipv4 }, 0xffff);

export const IP_MATCH = {
  from: prefixText,
  to: prefixText,
  ipProtocol: IP_PROTOCOLS.parseName,
  sourcePort: u16,
  destinationPort: u16,
  dscp: integer(0, 63),
} as const;

const TC_WORDS = new Map(Object.entries({
  src: "from",
  src_ip: "from",
  dst: "to",
  dst_ip: "to",
  protocol: "ipProtocol",
  ip_proto: "ipProtocol",
  sport: "sourcePort",
  src_port: "sourcePort",
  dport: "destinationPort",
  dst_port: "destinationPort",
}));

/** Our word for one of `tc`'s in a match. */
export const hintAtMatch: Hint = (word) => TC_WORDS.get(word);

const WORD_BITS = 32;

export function familyCarried(etherType: number | undefined): IpFamily | undefined {
  return etherType === ETHER.ipv4 ? "ipv4" : etherType === ETHER.ipv6 ? "ipv6" : undefined;
}

function firstIpKey(match: IpMatch): string | undefined {
  return Object.keys(IP_MATCH).find((key) => key in match);
}

/** IPv4, unless something in the match is of IPv6. Undefined if nothing is of IP. */
export function impliedEtherType(match: IpMatch = {}): number | undefined {
  const address = match.from ?? match.to;
  return firstIpKey(match) &&
      ETHER[address ? familyOfText(address) : match.ipProtocol === "icmpv6" ? "ipv6" : "ipv4"] || undefined;
}

/** The family that a match's IP fields are of, if it has any. */
export function matchFamily(match: IpMatch, etherType: number | undefined): IpFamily | undefined {
  const key = firstIpKey(match);
  if (!key) return undefined;
  const family = familyCarried(etherType) ?? refuse(key, "needs a filter whose protocol is ipv4 or ipv6");
  for (const end of ["from", "to"] as const) {
    if (match[end] && familyOfText(match[end]) !== family) {
      refuse(end, `must be an ${family} address, as the filter's protocol is`);
    }
  }
  return family;
}

/** IPv4, unless a name is of IPv6. Undefined if no name says that the packet is IP. */
export function locatedEtherType(matches: readonly LocatedMatch[]): number | undefined {
  const family = matches.find((match) => match.family)?.family;
  return family ? ETHER[family] : matches.some(({ layer }) => layer === "transport") ? ETHER.ipv4 : undefined;
}

const PROTOCOL_OFFSETS = { ipv4: 9, ipv6: 6 };

/** Adds what the names imply, so that `tcp.flags` does not match a byte of UDP. */
export function withProtocolMatches(matches: readonly LocatedMatch[], etherType: number | undefined): LocatedMatch[] {
  const family = familyCarried(etherType);
  return matches.flatMap((match) => {
    const { name, ipProtocol, family: needed = family } = match;
    if (needed !== family || (!family && match.layer === "transport")) {
      refuse(`fields.${name}`, `needs a filter whose protocol is ${needed ?? "ipv4 or ipv6"}`);
    }
    if (ipProtocol === undefined) return match;
    const value = IP_PROTOCOLS.parse(ipProtocol);
    return [{ name, layer: "network", offset: PROTOCOL_OFFSETS[family!], size: 1, mask: 0xff, value }, match];
  });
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
