// Where a peer is: as text, and as the kernel's sockaddr. No refusal shows the text, which could be a misplaced key.

import { formatIp, scanIp, scannedText } from "../../codec/ip.ts";
import { readDecimal, scanIpv4 } from "../../codec/ipv4-text.ts";
import { messageOf, NlwasmError } from "../../base/errors.ts";
import { requirePermissions } from "../../base/runtimes/permissions.ts";
import { escapeControls, quote } from "../../base/wording.ts";
import { FAMILY_NUMBERS, ip, type IpFamily } from "../../model/addresses.ts";
import { Invalid, type Parse, string } from "../../base/input.ts";
import { putAddress } from "./addresses.ts";

export interface Endpoint {
  /** An address, spelled as replies spell it, or a host's name. */
  readonly host: string;
  readonly port: number;
  /** Absent where `host` is a name. */
  readonly family?: IpFamily;
  /** A link's name, or its index in digits. */
  readonly zone?: string;
}

const SOCKADDR = { ipv4: { size: 16, address: 4 }, ipv6: { size: 28, address: 8 } } as const;
const PORT_OFFSET = 2;
const SCOPE_OFFSET = 24;
const IS_LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

const HOST_NAME = /^(?=.{1,254}$)([\p{L}\p{N}_][\p{L}\p{M}\p{N}_-]{0,62}(\.|$))+$/u;
// A resolver would read `10.1` or `0x7f000001` as an address that nobody meant.
const ENDS_IN_NUMBER = /(^|\.)(\d+|0x[\da-f]*)\.?$/i;
const ZONE = /^[^\s\p{C}/:%#[\]]{1,15}$/u;

function ipv6Endpoint(inside: string, port: number): Endpoint {
  const percent = inside.indexOf("%");
  if (scanIp(percent < 0 ? inside : inside.slice(0, percent)) !== 16) {
    throw new Invalid("must have an IPv6 address between its brackets");
  }
  const host = scannedText();
  if (percent < 0) return { host, port, family: "ipv6" };
  const zone = inside.slice(percent + 1);
  if (!ZONE.test(zone) || (/^\d+$/.test(zone) && Number(zone) > 0x7fffffff)) {
    throw new Invalid("must have a link's name or index after its %");
  }
  return { host, port, family: "ipv6", zone };
}

function anyEndpoint(text: string): Endpoint {
  const colon = text.lastIndexOf(":");
  if (colon < 0 || text.endsWith("]")) throw new Invalid("must have a port, as in 192.0.2.1:51820");
  const host = text.slice(0, colon);
  const inBrackets = host.startsWith("[") && host.endsWith("]");
  if (!inBrackets && host.includes(":")) {
    throw new Invalid("must be a host and a port, with an IPv6 address in brackets, as in [2001:db8::1]:51820");
  }
  const digits = text.slice(colon + 1);
  const port = /^\d+$/.test(digits) ? Number(digits) : 0;
  if (port < 1 || port > 0xffff) throw new Invalid("must have a port from 1 to 65535");
  if (inBrackets) return ipv6Endpoint(host.slice(1, -1), port);
  if (scanIp(host) === 4) return { host, port, family: "ipv4" };
  if (!HOST_NAME.test(host) || ENDS_IN_NUMBER.test(host)) {
    throw new Invalid("must have an IP address or a host's name before its port");
  }
  return { host, port };
}

/** Undefined unless the text is an IPv4 endpoint in the spelling of results. */
export function usualIpv4Endpoint(text: string): Endpoint | undefined {
  const colon = text.indexOf(":");
  const port = readDecimal(text, colon + 1, text.length);
  const isUsual = port >= 1 && port <= 0xffff && scanIpv4(text, colon);
  return isUsual ? { host: text.slice(0, colon), port, family: "ipv4" } : undefined;
}

export const endpoint: Parse<Endpoint> = (value) =>
  usualIpv4Endpoint(string(value)) ?? anyEndpoint(string(value).trim());

export function formatEndpoint({ host, port, family, zone }: Endpoint): string {
  return family === "ipv6" ? `[${host}${zone === undefined ? "" : `%${zone}`}]:${port}` : `${host}:${port}`;
}

/** Replaces a host's name with the first address that the resolver gives for it. */
export async function resolveEndpoint(attempt: string, unresolved: Endpoint): Promise<Endpoint> {
  if (unresolved.family !== undefined) return unresolved;
  const { host, port } = unresolved;
  const { lookup } = await import("node:dns/promises");
  try {
    // Deno would otherwise put IPv4 first, whatever gai.conf and the host's routes say.
    const { family, address } = ip((await lookup(host, { order: "verbatim" })).address);
    return { host: address, port, family };
  } catch (error) {
    // A host that looks like a key is not shown.
    const name = /[a-z\d]{42}/i.test(host) ? "an endpoint's host" : quote(host);
    // A lookup reports a missing permission as a failure of the resolver.
    requirePermissions(attempt, `to resolve ${name}`, { name: "net", host });
    const code = (error as { code?: string }).code;
    const reason = code?.endsWith("ENOTFOUND") ? "the name was not found" : code ?? escapeControls(messageOf(error));
    throw new NlwasmError("RESOLVE", `${attempt}: cannot resolve ${name}: ${reason}`);
  }
}

/**
 * Writes into zeros the `sockaddr_in` or `sockaddr_in6` of an endpoint whose host is an address, and whose zone, if
 * any, is an index. Gives its size.
 */
export function putSockaddr({ host, port, family, zone }: Endpoint, bytes: Uint8Array, at: number): number {
  if (family === undefined) throw new RangeError("the endpoint has not been resolved");
  putAddress(host, host.length, bytes, at + SOCKADDR[family].address);
  bytes[at + (IS_LITTLE_ENDIAN ? 0 : 1)] = FAMILY_NUMBERS[family];
  bytes[at + PORT_OFFSET] = port >> 8;
  bytes[at + PORT_OFFSET + 1] = port;
  if (family === "ipv6" && zone !== undefined) {
    new DataView(bytes.buffer, bytes.byteOffset).setUint32(at + SCOPE_OFFSET, Number(zone), IS_LITTLE_ENDIAN);
  }
  return SOCKADDR[family].size;
}

export function sockaddrOf(endpoint: Endpoint): Uint8Array {
  const bytes = new Uint8Array(SOCKADDR[endpoint.family ?? "ipv6"].size);
  putSockaddr(endpoint, bytes, 0);
  return bytes;
}

/** Gives undefined if the bytes are neither a `sockaddr_in` nor a `sockaddr_in6`. */
export function formatSockaddr(bytes: Uint8Array): string | undefined {
  const family = bytes[IS_LITTLE_ENDIAN ? 0 : 1];
  const port = bytes[PORT_OFFSET]! << 8 | bytes[PORT_OFFSET + 1]!;
  if (family === FAMILY_NUMBERS.ipv4 && bytes.length >= SOCKADDR.ipv4.size) {
    return `${bytes[4]}.${bytes[5]}.${bytes[6]}.${bytes[7]}:${port}`;
  }
  if (family !== FAMILY_NUMBERS.ipv6 || bytes.length < SOCKADDR.ipv6.size) return undefined;
  // Copied, as the bytes may lie in the core's memory, which spelling the address reuses.
  const copy = Uint8Array.from(bytes);
  const scopeId = new DataView(copy.buffer).getUint32(SCOPE_OFFSET, IS_LITTLE_ENDIAN);
  return `[${formatIp(copy.subarray(SOCKADDR.ipv6.address, SCOPE_OFFSET))}${scopeId ? `%${scopeId}` : ""}]:${port}`;
}
