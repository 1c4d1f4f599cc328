// Addresses, prefixes and link names, as people type them.

import { formatIp, scanIp, scannedBytes, scannedHasBitsAfter, scannedText } from "../codec/ip.ts";
import { isUsualIpv4Network } from "../codec/ipv4-text.ts";
import { encodeTextInto } from "../codec/text.ts";
import { quote } from "../base/wording.ts";
import { integer, Invalid, oneOf, type Parse, string } from "../base/input.ts";

/** A version of IP. */
export type IpFamily = "ipv4" | "ipv6";

/** A link's name, one of its alternative names, or its index. */
export type LinkReference = string | number;

export const FAMILY_NUMBERS = { ipv4: 2, ipv6: 10 } as const;
export const ADDRESS_BITS = { ipv4: 32, ipv6: 128 } as const;
export const ANY_ADDRESS = { ipv4: "0.0.0.0", ipv6: "::" } as const;

export interface Ip {
  readonly family: IpFamily;
  /** Spelled as replies spell it. */
  readonly address: string;
}

export interface Prefix extends Ip {
  readonly length: number;
}

/** Undefined for a family that is not IP. */
export function familyOf(number: number | undefined): IpFamily | undefined {
  return number === FAMILY_NUMBERS.ipv4 ? "ipv4" : number === FAMILY_NUMBERS.ipv6 ? "ipv6" : undefined;
}

export const ipFamily: Parse<IpFamily> = oneOf(["ipv4", "ipv6"]);

export const ip: Parse<Ip> = (value) => {
  const text = string(value);
  const size = scanIp(text);
  if (size === 0) throw new Invalid(`must be an IPv4 or IPv6 address${text.length < 43 ? `, not ${quote(text)}` : ""}`);
  // IPv4 has only the one spelling.
  return size === 4 ? { family: "ipv4", address: text } : { family: "ipv6", address: scannedText() };
};

/** An address with the length of its network, as a link has. With no length, it is alone in its network. */
export const addressWithLength: Parse<Prefix> = (value) => {
  const text = string(value);
  const slash = text.indexOf("/");
  const { family, address } = ip(slash < 0 ? text : text.slice(0, slash));
  const bits = ADDRESS_BITS[family];
  let length = slash < 0 ? bits : slash === text.length - 1 ? NaN : 0;
  for (let at = slash + 1; slash >= 0 && at < text.length; at++) {
    const digit = text.charCodeAt(at) - 0x30;
    length = digit >= 0 && digit <= 9 ? length * 10 + digit : NaN;
  }
  if (!(length <= bits)) throw new Invalid(`must have a length from 0 to ${bits} after its slash`);
  return { family, address, length };
};

/** The bits of an address's byte that belong to a network of this length. */
function maskAt(length: number, index: number): number {
  return 0xff00 >> Math.min(8, Math.max(0, length - 8 * index));
}

/** The network that an address lies in. */
export function networkOf({ family, address, length }: Prefix): Prefix {
  scanIp(address);
  const masked = scannedBytes().map((byte, index) => byte & maskAt(length, index));
  return { family, address: formatIp(masked), length };
}

/** A test for the addresses that lie in a network, which has no host bits. It takes them as results spell them. */
export function containing({ family, address, length }: Prefix): (address: string) => boolean {
  if (length === ADDRESS_BITS[family]) return (other) => other === address;
  scanIp(address);
  const network = scannedBytes();
  return (other) =>
    scanIp(other) === network.length && scannedBytes().every((byte, at) => (byte & maskAt(length, at)) === network[at]);
}

export function formatPrefix({ address, length }: Prefix): string {
  return `${address}/${length}`;
}

/** As in `192.0.2.1:80` or `[2001:db8::1]:80`. */
export function formatEnd(address: string, port: number | undefined): string {
  return port === undefined ? address : `${address.includes(":") ? `[${address}]` : address}:${port}`;
}

/** A network. Host bits are refused, as they are more often a mistake than a way to write it. */
export const prefix: Parse<Prefix> = (value) => {
  const parsed = addressWithLength(value);
  if (!scannedHasBitsAfter(parsed.length)) return parsed;
  throw new Invalid(`has host bits: the network of ${formatPrefix(parsed)} is ${formatPrefix(networkOf(parsed))}`);
};

/** A network, as text in the spelling of results. */
export const prefixText: Parse<string> = (value) =>
  typeof value === "string" && isUsualIpv4Network(value) ? value : formatPrefix(prefix(value));

export const ipText: Parse<string> = (value) => ip(value).address;

export function addressOf(family: IpFamily): Parse<string> {
  return (value) => {
    const parsed = ip(value);
    if (parsed.family !== family) throw new Invalid(`must be an ${family === "ipv4" ? "IPv4" : "IPv6"} address`);
    return parsed.address;
  };
}

/** The family of an address or a prefix that has been checked. */
export function familyOfText(text: string): IpFamily {
  return text.includes(":") ? "ipv6" : "ipv4";
}

export function isAnyAddress(address: string | undefined): boolean {
  return address === ANY_ADDRESS.ipv4 || address === ANY_ADDRESS.ipv6;
}

/** The two parts of a prefix that has been checked. */
export function splitPrefix(text: string): [address: string, length: number] {
  const slash = text.indexOf("/");
  return [text.slice(0, slash), Number(text.slice(slash + 1))];
}

/** The lifetime of an address or a route that does not expire. */
export const FOR_EVER = 0xffffffff;

export function isGroupMac(address: string): boolean {
  return (parseInt(address.slice(0, 2), 16) & 1) !== 0;
}

/** In either case, with colons, dashes or dots, or twelve bare digits. Gives the usual spelling. */
export const mac: Parse<string> = (value) => {
  const text = string(value).toLowerCase();
  const octets = /^[\da-f]{1,2}([:-][\da-f]{1,2}){5}$/.test(text)
    ? text.split(/[:-]/)
    : /^[\da-f]{4}(\.?)[\da-f]{4}\1[\da-f]{4}$/.test(text) && text.match(/[\da-f]{2}/g);
  if (!octets) throw new Invalid(`must be a MAC address, such as 02:00:00:00:00:01, not ${quote(text)}`);
  return octets.map((octet) => octet.padStart(2, "0")).join(":");
};

/** The bytes that the kernel would be sent; -1 for text that has none. */
export function byteLength(text: string): number {
  for (let at = 0; at < text.length; at++) {
    if (text.charCodeAt(at) >= 0x80) return encodeTextInto(text, new Uint8Array(text.length * 3), 0);
  }
  return text.length;
}

function nameOfAtMost(most: number, forbidden: RegExp, rule: string): Parse<string> {
  return (value) => {
    const name = string(value);
    const length = byteLength(name);
    if (length < 1 || length > most) {
      throw new Invalid(`must be from 1 to ${most} bytes long, which ${quote(name)} is not`);
    }
    if (forbidden.test(name)) throw new Invalid(`cannot be ${quote(name)}: ${rule}`);
    return name;
  };
}

export const linkName: Parse<string> = nameOfAtMost(
  15,
  /^\.\.?$|[/:\0\t-\r ]/,
  "a name has no slash, colon or space, and is not . or ..",
);
export const newLinkName: Parse<string> = (value) => {
  const name = linkName(value);
  if (name.includes("%")) throw new Invalid("cannot have a %, which the kernel would replace with a number");
  return name;
};
export const alternativeName: Parse<string> = nameOfAtMost(127, /\0/, "a name has no NUL");

export const linkIndex: Parse<number> = integer(1);

export { namespaceName as namespace } from "../transport/transport.ts";

/** A table's many routes name few links, so the name that was last found good is not checked again. */
let goodName = "lo";

export const linkReference: Parse<LinkReference> = (value) => {
  if (value === goodName) return goodName;
  if (typeof value !== "string" && typeof value !== "number") throw new Invalid("must be a link's name or index");
  return typeof value === "string" ? goodName = alternativeName(value) : linkIndex(value);
};
