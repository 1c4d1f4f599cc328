// Constants in nft's spelling.

import { paddedSize, sizeOf } from "../set/elements.ts";
import { type DataType, TYPES } from "../values/data-types.ts";
import { filled, prefixLengthOf, type Span } from "../values/spans.ts";
import { swapped } from "../wire/plain.ts";
import { hexAsText, textAsHex } from "../wire/userdata.ts";
import { cannot, duration, quoted } from "./words.ts";

/** What the printer needs of a type. */
export type Spelling = Pick<DataType, "nft" | "size" | "isHostOrder" | "isFlags" | "family" | "format">;

const ETHER_TYPES: Readonly<Record<string, string>> = { ipv4: "ip", ipv6: "ip6" };
/** nft looks any other protocol up in /etc/protocols, which a host may lack. */
const PROTOCOLS = ["tcp", "udp", "udplite", "sctp", "dccp", "icmp", "icmpv6", "igmp", "esp", "ah"];
/** These do not end with a byte, and nft takes their value and not their bits. */
const SHIFTED = "dscp";

/** A number of a type that rules have no field for. `nft` is the type's word there. */
export function plainNumber(size: number, isHostOrder = false, nft = "integer"): Spelling {
  return { nft, size, isHostOrder, format: (hex) => size > 4 ? `0x${hex}` : parseInt(hex, 16) };
}

export function milliseconds(size: number): Spelling {
  return { nft: "time", size, isHostOrder: true, format: (hex) => duration(parseInt(hex, 16)) };
}

export function textOfSize(size: number): Spelling {
  return { nft: "string", size, format: hexAsText };
}

export function isText({ nft }: Spelling): boolean {
  return nft === "ifname" || nft === "string";
}

/** nft reads a star or a backslash in a name as a part of a pattern. */
function literal(hex: string): string {
  const text = hexAsText(hex);
  if (text === "" || /[*\\]/.test(text) || textAsHex(text)!.padEnd(hex.length, "0") !== hex) {
    cannot("has a name that is empty, or that nft would read as a pattern");
  }
  return text;
}

/** `hex` is in network order. Several flags are joined by `separator`. */
export function valueWords(type: Spelling, hex: string, separator = " | "): string {
  if (isText(type)) return quoted(literal(hex));
  if (type.nft === "mark") return `0x${hex}`;
  const value = type.format(hex);
  if (Array.isArray(value)) return value.join(separator) || "0";
  if (type.nft === "inet_proto" && !PROTOCOLS.includes(value as string)) return String(parseInt(hex, 16));
  if (typeof value === "number" && !Number.isInteger(value)) cannot("has a value with bits outside its field");
  return String(type.nft === "ether_type" && ETHER_TYPES[value] || value);
}

export function maskWords(type: Spelling, hex: string): string {
  if (isText(type) || type.nft === SHIFTED) cannot(`has a mask on a value of the type ${type.nft}`);
  if (!type.isFlags) return type.family || type.nft === TYPES.mac.nft ? valueWords(type, hex) : `0x${hex}`;
  const words = valueWords(type, hex);
  return words.includes("|") ? `(${words})` : words;
}

export function spanWords(type: Spelling, span: Span): string {
  const [low, high] = span;
  if (low === high) return valueWords(type, low);
  if (isText(type)) {
    const start = literal(low);
    return filled(low, textAsHex(start)!.length * 4) === high ? quoted(`${start}*`) : cannot("has a range of names");
  }
  const length = type.family && prefixLengthOf(span);
  if (length !== undefined) return `${valueWords(type, low)}/${length}`;
  return rangeWords(type, span);
}

export function rangeWords(type: Spelling, span: Span): string {
  const ends = span.map((end) => type.isFlags ? `0x${end}` : valueWords(type, end));
  // A dash beside a letter would be a part of a name.
  return ends.join(type.family || ends.every((end) => /^(\d+|0x\w+)$/.test(end)) ? "-" : " - ");
}

/** The key or the value of an element. `isSwapped` tells for each field whether its bytes are in the host's order. */
export function concatenationWords(types: readonly Spelling[], span: Span, isSwapped: readonly boolean[]): string {
  if (span[0].length !== sizeOf(types as DataType[]) * 2) cannot("has a value of another size than its type");
  let start = 0;
  return types.map((type, at) => {
    const [low, high] = span.map((hex) => hex.slice(start, start + type.size * 2)) as [string, string];
    start += paddedSize(type as DataType) * 2;
    const words = spanWords(type, isSwapped[at] ? [swapped(low), swapped(high)] : [low, high]);
    return types.length > 1 && type.isFlags && words.includes("|") ? `(${words})` : words;
  }).join(" . ");
}
