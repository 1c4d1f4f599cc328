// Remembers the peers that `parseConfig` has checked, so that `set` and `sync` need not check them again. The caller may
// edit what `parseConfig` gave, so the memory is a copy, and counts only while the two are the same.

import type { WantedPeer } from "../fields.ts";
import type { PeerConfig } from "../types.ts";

/** Shares no object with the peer that the caller has. */
export interface CheckedPeer extends WantedPeer {
  readonly allowedIps: readonly string[];
  /** The endpoint as the caller's peer spells it. */
  readonly endpointText: string | undefined;
}

const checkedLists = new WeakMap<object, readonly CheckedPeer[]>();

/** No key and no prefix may occur twice in `peers`. */
export function rememberChecked(peers: readonly PeerConfig[], checked: readonly CheckedPeer[]): void {
  checkedLists.set(peers, checked);
}

function isSameList(given: unknown, checked: readonly string[]): boolean {
  if (!Array.isArray(given) || given.length !== checked.length) return false;
  for (let index = 0; index < checked.length; index++) if (given[index] !== checked[index]) return false;
  return true;
}

function isUnedited(peer: PeerConfig | null | undefined, checked: CheckedPeer): boolean {
  if (!peer || Object.getPrototypeOf(peer) !== Object.prototype) return false;
  const { publicKey, presharedKey, persistentKeepaliveS, allowedIps, endpointText } = checked;
  const keyCount = 2 + (presharedKey ? 1 : 0) + (endpointText ? 1 : 0) + (persistentKeepaliveS ? 1 : 0);
  return Object.keys(peer).length === keyCount && peer.publicKey === publicKey && peer.presharedKey === presharedKey &&
    peer.endpoint === endpointText && peer.persistentKeepaliveS === persistentKeepaliveS &&
    isSameList(peer.allowedIps, allowedIps);
}

/** Undefined unless `parseConfig` gave this array, and nothing in it has been edited since. */
export function recallChecked(peers: readonly unknown[]): readonly WantedPeer[] | undefined {
  const checked = checkedLists.get(peers);
  if (checked?.length !== peers.length) return undefined;
  return checked.every((entry, index) => isUnedited(peers[index] as PeerConfig, entry)) ? checked : undefined;
}
