// `set` and `sync`. Everything is checked and resolved before the first change is sent. No checked peer is ever
// modified, as those of a parsed file serve every call that is given that file.

import type { Types as LinkTypes } from "../../../specs/generated/rt-link.ts";
import { NlwasmError } from "../../base/errors.ts";
import { Call } from "../../socket/call.ts";
import type { FamilyClient } from "../common/family-client.ts";
import { findLinkIndex } from "../common/link-lookup.ts";
import type { DeviceCall } from "./device-call.ts";
import { resolveEndpoint } from "./endpoint.ts";
import type { WantedPeer } from "./fields.ts";
import { checkChange, checkConfig, checkNotOwnKey, losesPrefixes, publicKeyAfter } from "./input.ts";
import { Pace } from "./pace.ts";
import { givenPrefixes, mayHaveRoamed, peersByKey, planSync } from "./sync.ts";
import type { Peer, SyncChanges } from "./types.ts";
import { writeDevice } from "./write.ts";

/** What turns the names in endpoints into addresses and indexes. */
export interface Resolver {
  readonly links: FamilyClient<LinkTypes>;
  /** If given, it is told of a host's name that does not resolve, and the peer is written without its endpoint. */
  readonly onUnresolved?: ((message: string) => void) | undefined;
}

function isUnresolved({ endpoint }: WantedPeer): boolean {
  return endpoint !== undefined && (!endpoint.family || endpoint.zone !== undefined);
}

/** Replaces each endpoint's host name with an address, and each zone's name with its link's index. */
async function resolveEndpoints(
  call: Call,
  { links, onUnresolved }: Resolver,
  peers: readonly WantedPeer[],
): Promise<readonly WantedPeer[]> {
  if (!peers.some(isUnresolved)) return peers;
  const resolved = peers.slice();
  const lookups: Promise<void>[] = [];
  const resolve = async (peer: WantedPeer, position: number) => {
    const found = await resolveEndpoint(call.attempt, peer.endpoint!).catch((error) => {
      if (!onUnresolved || !(error instanceof NlwasmError) || error.code !== "RESOLVE") throw error;
      onUnresolved(`${error.message}; the endpoint of the peer ${peer.publicKey} is not set`);
    });
    if (!found) return void (resolved[position] = { ...peer, endpoint: undefined });
    const { zone = "0", ...address } = found;
    const index = /^\d+$/.test(zone) ? zone : String(await findLinkIndex(links, call, zone));
    resolved[position] = { ...peer, endpoint: { ...address, zone: index } };
  };
  const pace = new Pace(call.deadline);
  for (const [position, peer] of peers.entries()) {
    if (!isUnresolved(peer)) continue;
    lookups.push(resolve(peer, position));
    // The lookup may fail during a pause, before anything awaits it.
    lookups.at(-1)!.catch(() => {});
    if (pace.isDue()) await pace.pause();
  }
  await call.deadline.race(Promise.all(lookups));
  return resolved;
}

/**
 * Keeps in `removeAllowedIps` only the prefixes that the peer has, and that no other peer is given. On older kernels a
 * removal goes through a temporary peer, which would take the prefix from whichever peer has it.
 */
async function withoutForeignRemovals(
  peers: readonly WantedPeer[],
  present: readonly Peer[],
  pace: Pace,
): Promise<WantedPeer[]> {
  const existing = await peersByKey(present, pace);
  const moving = await givenPrefixes(peers.filter((peer) => !peer.updateOnly || existing.has(peer.publicKey)), pace);
  const kept = peers.slice();
  for (const [position, peer] of peers.entries()) {
    if (!losesPrefixes(peer)) continue;
    const removable = new Set(existing.get(peer.publicKey)?.allowedIps.filter((prefix) => !moving.has(prefix)));
    kept[position] = { ...peer, removeAllowedIps: peer.removeAllowedIps!.filter((prefix) => removable.has(prefix)) };
    if (pace.isDue(1 + removable.size)) await pace.pause();
  }
  return kept;
}

export async function setDevice(device: DeviceCall, resolver: Resolver, change: unknown): Promise<void> {
  const { call } = device;
  const wanted = await checkChange(call, change);
  wanted.peers = await resolveEndpoints(call, resolver, wanted.peers);
  const newKey = publicKeyAfter(wanted);
  const hasRemovals = wanted.peers.some(losesPrefixes);
  // The present peers are read only where they matter, so that changing one of thousands stays cheap.
  const present = !wanted.replacePeers && (newKey || hasRemovals) ? await device.read(false) : undefined;
  const needsPresentKey = wanted.privateKey === undefined && wanted.peers.length > 0;
  const ownKey = needsPresentKey ? (present ?? await device.readWithoutPeers()).publicKey : newKey;
  call.check(() => checkNotOwnKey(wanted, ownKey, present?.peers));
  if (hasRemovals) {
    wanted.peers = await withoutForeignRemovals(wanted.peers, present?.peers ?? [], new Pace(call.deadline));
  }
  await writeDevice(device, wanted);
}

export async function syncDevice(
  device: DeviceCall,
  resolver: Resolver,
  config: unknown,
  { dryRun, resetEndpoints }: { dryRun?: boolean | undefined; resetEndpoints?: boolean | undefined },
): Promise<SyncChanges> {
  const { call } = device;
  const wanted = await checkConfig(call, config);
  const present = await device.read(true);
  call.check(() => checkNotOwnKey(wanted, publicKeyAfter(wanted, present.publicKey)));
  const roaming = new Set(resetEndpoints ? [] : present.peers.filter(mayHaveRoamed).map((peer) => peer.publicKey));
  const peers = wanted.peers.map((peer) => roaming.has(peer.publicKey) ? { ...peer, endpoint: undefined } : peer);
  wanted.peers = await resolveEndpoints(call, resolver, peers);
  const { change, changes } = await planSync(wanted, present, new Pace(call.deadline));
  if (!dryRun && changes.fields.length + change.peers.length > 0) await writeDevice(device, change);
  return changes;
}
