// The requests of routes in bulk. A table has many prefixes and few paths, so a route that differs from an earlier one
// only in its prefix gets a copy of that one's request, with the prefix written in. Anything else takes the whole way.

import { scanIp, scannedBytes, scannedHasBitsAfter } from "../../../codec/ip.ts";
import { ATTRIBUTE_HEADER, MESSAGE_HEADER } from "../../../core/netlink.ts";
import type { WantedRoute } from "./fields.ts";

/** A route that has been checked, and its request. */
export interface Template {
  readonly route: WantedRoute;
  readonly bytes: Uint8Array;
  readonly addressOffset: number;
}

/** A place in a tree whose paths are the keys and values of routes. */
class Node {
  readonly next = new Map<unknown, Node>();
  ipv4: Template | undefined;
  ipv6: Template | undefined;
}

/** Bounds the memory that routes with ever new paths can take. */
const MOST_NODES = 16384;
const DEEPEST = 2;
const [OPEN_LIST, OPEN_OBJECT, CLOSE] = [Symbol("["), Symbol("{"), Symbol("}")];
/** The offsets of rtm_dst_len and of the first attribute. */
const LENGTH_OFFSET = MESSAGE_HEADER + 1;
const ATTRIBUTES_OFFSET = MESSAGE_HEADER + 12;
const RTA_DST = 1;
const [DOT, SLASH, ZERO] = [0x2e, 0x2f, 0x30];

function isPlainObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/** Writes an IPv4 prefix that is spelled as results are, and has no host bits. Says whether the text is one. */
function writeIpv4({ bytes, addressOffset }: Template, text: string): boolean {
  let address = 0;
  let part = 0;
  let value = 0;
  let digits = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) {
      if ((digits++ > 0 && value === 0) || (value = value * 10 + code - ZERO) > 255) return false;
      continue;
    }
    if (digits === 0 || part === 4 || code !== (part === 3 ? SLASH : DOT)) return false;
    bytes[addressOffset + part++] = value;
    address = address << 8 | value;
    value = digits = 0;
  }
  bytes[LENGTH_OFFSET] = value;
  return part === 4 && digits > 0 && (value === 32 || (value < 32 && address << value === 0));
}

function writeIpv6({ bytes, addressOffset }: Template, text: string): boolean {
  const slash = text.indexOf("/");
  const length = slash > 0 && /^\d{1,3}$/.test(text.slice(slash + 1)) ? Number(text.slice(slash + 1)) : Infinity;
  if (length > 128 || scanIp(text.slice(0, slash)) !== 16 || scannedHasBitsAfter(length)) return false;
  bytes.set(scannedBytes(), addressOffset);
  bytes[LENGTH_OFFSET] = length;
  return true;
}

/** For the routes of one call, which all have the same flags. */
export class RouteTemplates {
  readonly #root = new Node();
  #nodeCount = 0;
  #latest: Node | undefined;

  #step(node: Node | undefined, token: unknown): Node | undefined {
    let next = node?.next.get(token);
    if (node && !next && this.#nodeCount++ < MOST_NODES) node.next.set(token, next = new Node());
    return next;
  }

  #follow(node: Node | undefined, value: unknown, depth: number): Node | undefined {
    if (typeof value !== "object" || value === null) return this.#step(node, value);
    if (depth > DEEPEST) return undefined;
    if (Array.isArray(value)) {
      node = this.#step(node, OPEN_LIST);
      for (let index = 0; node && index < value.length; index++) node = this.#follow(node, value[index], depth + 1);
    } else if (isPlainObject(value)) {
      node = this.#step(node, OPEN_OBJECT);
      for (const key in value) node = this.#follow(this.#step(node, key), value[key], depth + 1);
    } else return undefined;
    return this.#step(node, CLOSE);
  }

  /** The template of a route that differs only in `to`, with this prefix in its bytes until the next call. */
  fill(given: unknown, to: unknown): Template | undefined {
    this.#latest = undefined;
    if (typeof to !== "string" || !isPlainObject(given)) return undefined;
    let node: Node | undefined = this.#root;
    for (const key in given) if (key !== "to") node = this.#follow(this.#step(node, key), given[key], 1);
    this.#latest = node;
    if (node?.ipv4 && writeIpv4(node.ipv4, to)) return node.ipv4;
    return node?.ipv6 && writeIpv6(node.ipv6, to) ? node.ipv6 : undefined;
  }

  /** Keeps the request of the route for which `fill` has just had none. */
  keep(route: WantedRoute, request: Uint8Array): void {
    const node = this.#latest;
    if (!node || node[route.family]) return;
    const bytes = request.slice();
    const view = new DataView(bytes.buffer);
    let at = ATTRIBUTES_OFFSET;
    while (view.getUint16(at + 2, true) !== RTA_DST) at += (view.getUint16(at, true) + 3) & ~3;
    node[route.family] = { route, bytes, addressOffset: at + ATTRIBUTE_HEADER };
  }
}
