// The fewest changes that bring a device to a configuration.

import { formatPrefix, type Prefix } from "../../model/addresses.ts";
import { formatSockaddr } from "./endpoint.ts";
import { allowedIp, NO_KEY, type WantedDevice, type WantedPeer } from "./input.ts";
import { formatKey, keyBytes } from "./keys.ts";
import type { Device, Peer, PeerDifference, SyncChanges } from "./types.ts";

const NO_KEY_TEXT = formatKey(NO_KEY);

/** The kernel moves a peer's endpoint to wherever its last authentic packet came from. */
export function mayHaveRoamed(peer: Peer | undefined): boolean {
  return peer?.endpoint !== undefined && (peer.lastHandshake !== undefined || peer.rxBytes > 0n);
}

function byText(prefixes: readonly Prefix[]): Map<string, Prefix> {
  return new Map(prefixes.map((prefix) => [formatPrefix(prefix), prefix]));
}

function differenceOf(
  wanted: WantedPeer,
  present: Peer,
  owned: ReadonlySet<string>,
): [WantedPeer, PeerDifference] | undefined {
  const {
    publicKey,
    presharedKey = wanted.keepsPresharedKey ? undefined : NO_KEY,
    sockaddr,
    persistentKeepaliveS = 0,
  } = wanted;
  const fields = {
    presharedKey: presharedKey && formatKey(presharedKey) !== (present.presharedKey ?? NO_KEY_TEXT)
      ? presharedKey
      : undefined,
    endpoint: sockaddr && formatSockaddr(sockaddr) !== present.endpoint ? sockaddr : undefined,
    persistentKeepaliveS: persistentKeepaliveS !== (present.persistentKeepaliveS ?? 0)
      ? persistentKeepaliveS
      : undefined,
  };
  const added = byText(wanted.added);
  const removedAllowedIps = present.allowedIps.filter((prefix) => !added.delete(prefix));
  const names = Object.entries(fields).flatMap(([name, value]) => value === undefined ? [] : name);
  if (names.length + added.size + removedAllowedIps.length === 0) return undefined;
  return [{
    publicKey,
    keyBytes: wanted.keyBytes,
    presharedKey: fields.presharedKey,
    sockaddr: fields.endpoint,
    persistentKeepaliveS: fields.persistentKeepaliveS,
    added: [...added.values()],
    // One that another peer is given moves there by itself.
    removed: removedAllowedIps.filter((prefix) => !owned.has(prefix)).map(allowedIp),
  }, { publicKey, fields: names, addedAllowedIps: [...added.keys()], removedAllowedIps }];
}

/** `present` has its secrets. Only the endpoints that may be written have been resolved. */
export function planSync(wanted: WantedDevice, present: Device): { change: WantedDevice; changes: SyncChanges } {
  const own = {
    // The kernel clamps a private key, so the public keys are what to compare.
    privateKey: wanted.publicKey === present.publicKey ? undefined : wanted.privateKey,
    listenPort: wanted.listenPort && wanted.listenPort !== present.listenPort ? wanted.listenPort : undefined,
    fwmark: wanted.fwmark === (present.fwmark ?? 0) ? undefined : wanted.fwmark,
  };
  const fields = Object.entries(own).flatMap(([name, value]) => value === undefined ? [] : name);
  const changes: SyncChanges = { fields, addedPeers: [], removedPeers: [], changedPeers: [] };
  const unlisted = new Map(present.peers.map((peer) => [peer.publicKey, peer]));
  const owned = new Set(wanted.peers.flatMap((peer) => peer.added.map(formatPrefix)));
  const peers: WantedPeer[] = [];
  for (const peer of wanted.peers) {
    const existing = unlisted.get(peer.publicKey);
    unlisted.delete(peer.publicKey);
    const difference = existing && differenceOf(peer, existing, owned);
    if (!existing) changes.addedPeers.push(peer.publicKey);
    if (difference) changes.changedPeers.push(difference[1]);
    if (!existing || difference) peers.push(difference?.[0] ?? peer);
  }
  for (const publicKey of unlisted.keys()) {
    changes.removedPeers.push(publicKey);
    peers.push({ publicKey, keyBytes: keyBytes(publicKey), remove: true, added: [], removed: [] });
  }
  return { change: { ...own, peers }, changes };
}
