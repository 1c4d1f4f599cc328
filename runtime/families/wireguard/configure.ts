// `set` and `sync`. Everything is checked and resolved before the first change is sent.

import type { Types as LinkTypes } from "../../../specs/generated/rt-link.ts";
import { formatPrefix } from "../../model/addresses.ts";
import { Call } from "../../socket/call.ts";
import type { FamilyClient } from "../common/family-client.ts";
import { findLinkIndex } from "../common/link-lookup.ts";
import type { DeviceCall } from "./device-call.ts";
import { resolveEndpoint } from "./endpoint.ts";
import type { WantedDevice, WantedPeer } from "./fields.ts";
import { addedPrefixes, checkNotOwnKey, deviceChange, deviceConfig, losesPrefixes, publicKeyAfter } from "./input.ts";
import { mayHaveRoamed, planSync } from "./sync.ts";
import type { Peer, SyncChanges } from "./types.ts";
import { writeDevice } from "./write.ts";

/** Replaces each endpoint's host name with an address, and each zone's name with its link's index. */
async function resolveEndpoints(
  call: Call,
  links: FamilyClient<LinkTypes>,
  peers: readonly WantedPeer[],
): Promise<void> {
  const unresolved = peers.filter(({ endpoint }) => endpoint && (!endpoint.family || endpoint.zone));
  await call.deadline.race(Promise.all(unresolved.map(async (peer) => {
    const { zone = "0", ...address } = await resolveEndpoint(call.attempt, peer.endpoint!);
    peer.endpoint = { ...address, zone: /^\d+$/.test(zone) ? zone : String(await findLinkIndex(links, call, zone)) };
  })));
}

/**
 * Keeps in `removeAllowedIps` only the prefixes that the peer has, and that no other peer is given. On older kernels a
 * removal goes through a temporary peer, which would take the prefix from whichever peer has it.
 */
function dropForeignRemovals({ peers }: WantedDevice, present: readonly Peer[]): void {
  const lists = new Map(present.map((peer) => [peer.publicKey, peer.allowedIps]));
  const written = peers.filter((peer) => !peer.updateOnly || lists.has(peer.publicKey));
  const moving = new Set(written.flatMap(addedPrefixes).map(formatPrefix));
  for (const peer of peers.filter(losesPrefixes)) {
    const removable = new Set(lists.get(peer.publicKey)?.filter((prefix) => !moving.has(prefix)));
    peer.removeAllowedIps = peer.removeAllowedIps!.filter((prefix) => removable.has(formatPrefix(prefix)));
  }
}

export async function setDevice(device: DeviceCall, links: FamilyClient<LinkTypes>, change: unknown): Promise<void> {
  const { call } = device;
  const wanted = call.check(() => deviceChange(change));
  await resolveEndpoints(call, links, wanted.peers);
  const newKey = publicKeyAfter(wanted);
  const hasRemovals = wanted.peers.some(losesPrefixes);
  // The present peers are read only where they matter, so that changing one of thousands stays cheap.
  const present = !wanted.replacePeers && (newKey || hasRemovals) ? await device.read(false) : undefined;
  const needsPresentKey = wanted.privateKey === undefined && wanted.peers.length > 0;
  const ownKey = needsPresentKey ? (present ?? await device.readWithoutPeers()).publicKey : newKey;
  call.check(() => checkNotOwnKey(wanted, ownKey, present?.peers));
  if (hasRemovals) dropForeignRemovals(wanted, present?.peers ?? []);
  await writeDevice(device, wanted);
}

export async function syncDevice(
  device: DeviceCall,
  links: FamilyClient<LinkTypes>,
  config: unknown,
  { dryRun, resetEndpoints }: { dryRun?: boolean | undefined; resetEndpoints?: boolean | undefined },
): Promise<SyncChanges> {
  const { call } = device;
  const wanted = call.check(() => deviceConfig(config));
  const present = await device.read(true);
  call.check(() => checkNotOwnKey(wanted, publicKeyAfter(wanted, present.publicKey)));
  const roaming = new Set(resetEndpoints ? [] : present.peers.filter(mayHaveRoamed).map((peer) => peer.publicKey));
  for (const peer of wanted.peers) if (roaming.has(peer.publicKey)) peer.endpoint = undefined;
  await resolveEndpoints(call, links, wanted.peers);
  const { change, changes } = planSync(wanted, present);
  if (!dryRun && changes.fields.length + change.peers.length > 0) await writeDevice(device, change);
  return changes;
}
