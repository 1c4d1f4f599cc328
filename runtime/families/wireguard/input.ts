// Checks changes and configurations, and refuses what the kernel would ignore or settle in silence.

import { scannedHasBitsAfter } from "../../codec/ip.ts";
import { addressWithLength, formatPrefix, networkOf, type Prefix } from "../../model/addresses.ts";
import { boolean, Input, Invalid, keysOf, listOf, orNull, type Parse, u16, u32 } from "../../base/input.ts";
import { type Endpoint, endpoint } from "./endpoint.ts";
import { formatKey, keyBytes, publicKeyOf } from "./keys.ts";
import type { Config, Device, DeviceChange, Peer, PeerChange, PeerConfig } from "./types.ts";

/** Zeros are how the kernel spells no key. */
export const NO_KEY: Uint8Array = new Uint8Array(32);

/** Undefined leaves a field alone. What clears is already the kernel's zero. */
export interface WantedPeer {
  readonly publicKey: string;
  readonly keyBytes: Uint8Array;
  presharedKey?: Uint8Array | undefined;
  /** It was read without its secret, which is not to be cleared for that. */
  readonly keepsPresharedKey?: boolean | undefined;
  endpoint?: Endpoint | undefined;
  /** The endpoint, once it has been resolved. */
  sockaddr?: Uint8Array | undefined;
  persistentKeepaliveS?: number | undefined;
  readonly replacesAllowedIps?: boolean | undefined;
  readonly added: readonly Prefix[];
  removed: readonly Prefix[];
  readonly remove?: boolean | undefined;
  readonly updateOnly?: boolean | undefined;
}

export interface WantedDevice {
  privateKey?: Uint8Array | undefined;
  /** That of `privateKey`. */
  readonly publicKey?: string | undefined;
  listenPort?: number | undefined;
  fwmark?: number | undefined;
  readonly replacePeers?: boolean | undefined;
  readonly peers: readonly WantedPeer[];
}

export const PEER_CONFIG_KEYS: ReadonlySet<string> = keysOf<PeerConfig & Peer>({
  publicKey: true,
  presharedKey: true,
  endpoint: true,
  allowedIps: true,
  persistentKeepaliveS: true,
  hasPresharedKey: true,
  lastHandshake: true,
  rxBytes: true,
  txBytes: true,
});
const PEER_CHANGE_KEYS = PEER_CONFIG_KEYS.union(
  keysOf<Omit<PeerChange, keyof PeerConfig>>({
    addAllowedIps: true,
    removeAllowedIps: true,
    remove: true,
    updateOnly: true,
  }),
);
export const CONFIG_KEYS: ReadonlySet<string> = keysOf<Config & Device>({
  privateKey: true,
  listenPort: true,
  fwmark: true,
  peers: true,
  wgQuick: true,
  name: true,
  index: true,
  publicKey: true,
});
const CHANGE_KEYS = CONFIG_KEYS.union(keysOf<Omit<DeviceChange, keyof Config>>({ replacePeers: true }));

const secret: Parse<Uint8Array> = (value) => value === null ? NO_KEY : keyBytes(value);
const orZero = (parse: Parse<number>): Parse<number> => (value) => orNull(parse)(value) ?? 0;
const [seconds, port, mark] = [orZero(u16), orZero(u16), orZero(u32)];

/** Host bits are dropped, as wg does: people write a peer's address with its network's length. */
export const allowedIp: Parse<Prefix> = (value) => {
  const parsed = addressWithLength(value);
  return scannedHasBitsAfter(parsed.length) ? networkOf(parsed) : parsed;
};
const allowedIps = listOf(allowedIp);

function peerWith(keys: ReadonlySet<string>): Parse<WantedPeer> {
  return (value) => {
    const input = new Input(value, keys);
    const key = input.required("publicKey", keyBytes);
    const replacement = input.optional("allowedIps", allowedIps);
    for (const edit of replacement ? ["addAllowedIps", "removeAllowedIps"] : []) {
      if (input.has(edit)) input.refuse(edit, "cannot go with allowedIps, which replaces the whole list");
    }
    const remove = input.optional("remove", boolean);
    if (remove) return { publicKey: formatKey(key), keyBytes: key, remove, added: [], removed: [] };
    return {
      publicKey: formatKey(key),
      keyBytes: key,
      presharedKey: input.optional("presharedKey", secret),
      keepsPresharedKey: input.optional("hasPresharedKey", boolean),
      endpoint: input.optional("endpoint", endpoint),
      persistentKeepaliveS: input.optional("persistentKeepaliveS", seconds),
      replacesAllowedIps: replacement !== undefined,
      added: replacement ?? input.optional("addAllowedIps", allowedIps) ?? [],
      removed: input.optional("removeAllowedIps", allowedIps) ?? [],
      updateOnly: input.optional("updateOnly", boolean),
    };
  };
}

function checkPeersApart(peers: readonly WantedPeer[]): void {
  const positions = new Map<string, number>();
  const owners = new Map<string, number>();
  peers.forEach(({ publicKey, added, removed, replacesAllowedIps }, position) => {
    const earlier = positions.get(publicKey);
    if (earlier !== undefined) throw new Invalid(`is also that of peers[${earlier}]`, `.peers[${position}].publicKey`);
    positions.set(publicKey, position);
    added.forEach((prefix, index) => {
      const text = formatPrefix(prefix);
      const owner = owners.get(text) ?? position;
      if (owner !== position) {
        const path = `.peers[${position}].${replacesAllowedIps ? "allowedIps" : "addAllowedIps"}[${index}]`;
        throw new Invalid(`is ${text}, which peers[${owner}] is given too; a prefix has one peer`, path);
      }
      owners.set(text, position);
    });
    const both = removed.findIndex((prefix) => owners.get(formatPrefix(prefix)) === position);
    if (both >= 0) throw new Invalid("is also in addAllowedIps", `.peers[${position}].removeAllowedIps[${both}]`);
  });
}

function deviceWith(
  keys: ReadonlySet<string>,
  peerKeys: ReadonlySet<string>,
  needsPeers: boolean,
): Parse<WantedDevice> {
  const parsePeers = listOf(peerWith(peerKeys));
  return (value) => {
    const input = new Input(value, keys);
    const privateKey = input.optional("privateKey", secret);
    const peers = needsPeers ? input.required("peers", parsePeers) : input.optional("peers", parsePeers) ?? [];
    checkPeersApart(peers);
    return {
      privateKey,
      publicKey: privateKey?.some((byte) => byte !== 0) ? publicKeyOf(formatKey(privateKey)) : undefined,
      listenPort: input.optional("listenPort", port),
      fwmark: input.optional("fwmark", mark),
      replacePeers: input.optional("replacePeers", boolean),
      peers,
    };
  };
}

export const parseChange: Parse<WantedDevice> = deviceWith(CHANGE_KEYS, PEER_CHANGE_KEYS, false);
export const parseWhole: Parse<WantedDevice> = deviceWith(CONFIG_KEYS, PEER_CONFIG_KEYS, true);

/** The kernel ignores such a peer, and removes one whose key the device takes. `kept` are the unlisted peers that stay. */
export function checkNotOwnKey(wanted: WantedDevice, present: string | undefined, kept: readonly Peer[] = []): void {
  const ownKey = wanted.privateKey ? wanted.publicKey : present;
  const position = wanted.peers.findIndex(({ publicKey }) => publicKey === ownKey);
  if (position >= 0 && !wanted.peers[position]!.remove) {
    throw new Invalid("is the device's own key", `.peers[${position}].publicKey`);
  }
  if (position < 0 && kept.some(({ publicKey }) => publicKey === ownKey)) {
    throw new Invalid("is that of one of the device's peers, which the kernel would remove", ".privateKey");
  }
}
