// The fewest changes that bring a device to a configuration.

import { isSame } from "../../base/equality.ts";
import { allowedIp } from "./addresses.ts";
import { formatEndpoint, formatSockaddr, sockaddrOf } from "./endpoint.ts";
import { PEER, type WantedDevice, type WantedPeer } from "./fields.ts";
import { addedPrefixes, publicKeyAfter } from "./input.ts";
import { NO_KEY_TEXT } from "./keys.ts";
import type { Pace } from "./pace.ts";
import type { Device, Peer, PeerDifference, SyncChanges } from "./types.ts";

/** The kernel moves a peer's endpoint to wherever its last authentic packet came from. */
export function mayHaveRoamed(peer: Peer): boolean {
  return peer.endpoint !== undefined && (peer.lastHandshake !== undefined || peer.rxBytes > 0n);
}

/** A peer's settings as results spell them. An endpoint or a preshared key that is to stay is taken from `present`. */
function wantedSettings(wanted: WantedPeer, present: Peer) {
  const { presharedKey = wanted.hasPresharedKey ? present.presharedKey : null, endpoint } = wanted;
  return {
    presharedKey: presharedKey === NO_KEY_TEXT ? null : presharedKey,
    endpoint: endpoint ? formatSockaddr(sockaddrOf(endpoint)) : present.endpoint,
    persistentKeepaliveS: wanted.persistentKeepaliveS || null,
  };
}

/** The commonest case, told without building anything. False only leaves it open. */
function isPlainlySame(wanted: WantedPeer, present: Peer): boolean {
  const { presharedKey, hasPresharedKey, endpoint, persistentKeepaliveS, allowedIps = [] } = wanted;
  return !hasPresharedKey && (presharedKey ?? null) === (present.presharedKey ?? null) &&
    (!endpoint || formatEndpoint(endpoint) === present.endpoint) &&
    (persistentKeepaliveS || 0) === (present.persistentKeepaliveS || 0) &&
    allowedIps.length === present.allowedIps.length &&
    allowedIps.every((prefix, at) => prefix === present.allowedIps[at]);
}

/** The change to send and the difference to report, if any. `owned` has the prefixes of all the wanted peers. */
function diffPeer(
  wanted: WantedPeer,
  present: Peer,
  owned: ReadonlySet<string>,
): [WantedPeer, PeerDifference] | undefined {
  const { publicKey } = wanted;
  const settings = PEER.changes(wantedSettings(wanted, present), present);
  const fields = Object.keys(settings);
  const added = new Set(wanted.allowedIps);
  const removedAllowedIps = present.allowedIps.filter((prefix) => !added.delete(prefix));
  if (fields.length + added.size + removedAllowedIps.length === 0) return undefined;
  return [{
    publicKey,
    ...settings,
    endpoint: settings.endpoint ? wanted.endpoint : undefined,
    addAllowedIps: [...added],
    // A prefix that another peer is given moves there by itself.
    removeAllowedIps: removedAllowedIps.filter((prefix) => !owned.has(prefix)).map(allowedIp),
  }, { publicKey, fields, addedAllowedIps: [...added], removedAllowedIps }];
}

export async function peersByKey(peers: readonly Peer[], pace: Pace): Promise<Map<string, Peer>> {
  const byKey = new Map<string, Peer>();
  for (const peer of peers) {
    byKey.set(peer.publicKey, peer);
    if (pace.isDue()) await pace.pause();
  }
  return byKey;
}

/** The prefixes that any of these peers is given. */
export async function givenPrefixes(peers: readonly WantedPeer[], pace: Pace): Promise<Set<string>> {
  const given = new Set<string>();
  for (const peer of peers) {
    for (const prefix of addedPrefixes(peer)) {
      given.add(prefix);
      if (pace.isDue()) await pace.pause();
    }
  }
  return given;
}

/** `present` must have been read with its secrets, and the endpoints of `wanted` resolved. */
export async function planSync(
  wanted: WantedDevice,
  present: Device,
  pace: Pace,
): Promise<{ change: WantedDevice; changes: SyncChanges }> {
  const own = {
    // The kernel clamps a private key, so the public keys are what to compare.
    privateKey: publicKeyAfter(wanted) === present.publicKey ? undefined : wanted.privateKey,
    listenPort: wanted.listenPort && wanted.listenPort !== present.listenPort ? wanted.listenPort : undefined,
    fwmark: isSame(wanted.fwmark || null, present.fwmark) ? undefined : wanted.fwmark,
  };
  const fields = Object.entries(own).flatMap(([name, value]) => value === undefined ? [] : name);
  const changes: SyncChanges = { fields, addedPeers: [], removedPeers: [], changedPeers: [] };
  // The kernel lists peers in the order in which they came, so those that lead both lists need no lookup.
  let leading = 0;
  for (const peer of wanted.peers) {
    const existing = present.peers[leading];
    if (existing?.publicKey !== peer.publicKey || !isPlainlySame(peer, existing)) break;
    leading++;
    if (pace.isDue(1 + existing.allowedIps.length)) await pace.pause();
  }
  const unlisted = await peersByKey(present.peers.slice(leading), pace);
  let owned: Set<string> | undefined;
  const peers: WantedPeer[] = [];
  for (const peer of wanted.peers.slice(leading)) {
    const existing = unlisted.get(peer.publicKey);
    unlisted.delete(peer.publicKey);
    if (pace.isDue(1 + addedPrefixes(peer).length + (existing?.allowedIps.length ?? 0))) await pace.pause();
    if (existing && isPlainlySame(peer, existing)) continue;
    const difference = existing && diffPeer(peer, existing, owned ??= await givenPrefixes(wanted.peers, pace));
    if (!existing) changes.addedPeers.push(peer.publicKey);
    if (difference) changes.changedPeers.push(difference[1]);
    if (!existing || difference) peers.push(difference?.[0] ?? peer);
  }
  for (const publicKey of unlisted.keys()) {
    changes.removedPeers.push(publicKey);
    peers.push({ publicKey, remove: true });
  }
  return { change: { ...own, peers }, changes };
}
