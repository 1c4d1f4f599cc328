// The `peers` attribute of a request, written straight from values that have been checked. Through the core, a large
// device would be copied into objects, then into tokens, and checked again. A test holds these bytes to the spec's.

import type { WgdeviceRequest } from "../../../specs/generated/wireguard.ts";
import { FAMILY_NUMBERS } from "../../model/addresses.ts";
import { readDecimal } from "../../codec/ipv4-text.ts";
import { putAddress } from "./addresses.ts";
import { putSockaddr } from "./endpoint.ts";
import type { WantedPeer } from "./fields.ts";
import { KEY_SIZE, putKey } from "./keys.ts";

/** Upper bounds on the size of a peer's own attributes, and of one allowed IP with its flags. */
export const PEER_BYTES = 128;
export const PREFIX_BYTES = { ipv4: 36, ipv6: 48 } as const;

export const PeerFlag = { remove: 1, replaceAllowedIps: 2, updateOnly: 4 } as const;

/** One peer in one message. What is undefined is not written. */
export interface PeerEntry {
  readonly publicKey: string;
  readonly flags: number | undefined;
  readonly settings: Pick<WantedPeer, "presharedKey" | "endpoint" | "persistentKeepaliveS"> | undefined;
  readonly prefixes: readonly string[] | undefined;
  readonly removesPrefixes: boolean;
}

const DEVICE_PEERS = 8;
const PEER = { publicKey: 1, presharedKey: 2, flags: 3, endpoint: 4, keepalive: 5, allowedIps: 9 } as const;
const PREFIX = { family: 1, address: 2, length: 3, flags: 4 } as const;
const REMOVE_PREFIX = 1;
const NESTED = 0x8000;
const HEADER = 4;

// Each function below writes into zeros at `at`, and gives the end of what it wrote.

/** Heads the payload that has been written, and pads it. */
function endAttribute(view: DataView, at: number, type: number, size: number): number {
  view.setInt32(at, HEADER + size | type << 16, true);
  return at + HEADER + size + 3 & ~3;
}

function putInteger(view: DataView, at: number, type: number, size: number, value: number): number {
  view.setInt32(at + HEADER, value, true);
  return endAttribute(view, at, type, size);
}

function endNest(view: DataView, at: number, type: number, end: number): number {
  return endAttribute(view, at, type | NESTED, end - at - HEADER);
}

function putPrefix(view: DataView, bytes: Uint8Array, start: number, prefix: string): number {
  const slash = prefix.indexOf("/");
  // The address follows its family, which its size tells.
  const size = putAddress(prefix, slash, bytes, start + HEADER + 4 + HEADER);
  let at = putInteger(view, start, PREFIX.family, 2, size === 4 ? FAMILY_NUMBERS.ipv4 : FAMILY_NUMBERS.ipv6);
  at = endAttribute(view, at, PREFIX.address, size);
  return putInteger(view, at, PREFIX.length, 1, readDecimal(prefix, slash + 1, prefix.length));
}

function putPrefixes(view: DataView, bytes: Uint8Array, start: number, entry: PeerEntry): number {
  const prefixes = entry.prefixes!;
  let at = start;
  for (let index = 0; index < prefixes.length; index++) {
    let end = putPrefix(view, bytes, at + HEADER, prefixes[index]!);
    if (entry.removesPrefixes) end = putInteger(view, end, PREFIX.flags, 4, REMOVE_PREFIX);
    at = endNest(view, at, index + 1, end);
  }
  return at;
}

/** Null is a key of zeros. */
function putKeyAttribute(view: DataView, bytes: Uint8Array, at: number, type: number, key: string | null): number {
  if (key !== null) putKey(key, bytes, at + HEADER);
  return endAttribute(view, at, type, KEY_SIZE);
}

function putPeer(view: DataView, bytes: Uint8Array, start: number, entry: PeerEntry): number {
  let at = putKeyAttribute(view, bytes, start, PEER.publicKey, entry.publicKey);
  if (entry.flags !== undefined) at = putInteger(view, at, PEER.flags, 4, entry.flags);
  if (entry.settings) {
    const { presharedKey, endpoint, persistentKeepaliveS } = entry.settings;
    if (presharedKey !== undefined) at = putKeyAttribute(view, bytes, at, PEER.presharedKey, presharedKey);
    if (endpoint) at = endAttribute(view, at, PEER.endpoint, putSockaddr(endpoint, bytes, at + HEADER));
    if (persistentKeepaliveS !== undefined) at = putInteger(view, at, PEER.keepalive, 2, persistentKeepaliveS ?? 0);
  }
  return entry.prefixes ? endNest(view, at, PEER.allowedIps, putPrefixes(view, bytes, at + HEADER, entry)) : at;
}

/** The part of a request that holds these peers. `room` is the sum of their upper bounds, and fits one attribute. */
export function peerList(entries: readonly PeerEntry[], room: number): WgdeviceRequest {
  const bytes = new Uint8Array(room);
  const view = new DataView(bytes.buffer);
  const end = entries.reduce(
    (at, entry, index) => endNest(view, at, index + 1, putPeer(view, bytes, at + HEADER, entry)),
    0,
  );
  return { $unknown: [{ type: DEVICE_PEERS, nested: true, bytes: bytes.subarray(0, end) }] };
}
