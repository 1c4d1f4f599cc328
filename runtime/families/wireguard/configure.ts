// `set` and `sync`. Everything is checked and resolved before the first message.

import type { Types as LinkTypes } from "../../../specs/generated/rt-link.ts";
import { formatPrefix } from "../../model/addresses.ts";
import { check } from "../../base/input.ts";
import { findLinkIndex } from "../common/legacy-lookup.ts";
import type { FamilyClient } from "../common/legacy-client.ts";
import type { DeviceCall } from "./devices.ts";
import { resolveEndpoint, sockaddrOf } from "./endpoint.ts";
import { checkNotOwnKey, parseChange, parseWhole, type WantedDevice, type WantedPeer } from "./input.ts";
import { mayHaveRoamed, planSync } from "./sync.ts";
import type { Device, SyncChanges } from "./types.ts";
import { writeDevice } from "./write.ts";

async function resolveEndpoints(
  call: DeviceCall,
  links: FamilyClient<LinkTypes>,
  peers: readonly WantedPeer[],
): Promise<void> {
  const pending = peers.flatMap((peer) => {
    const { endpoint } = peer;
    if (endpoint?.family && endpoint.zone === undefined) peer.sockaddr = sockaddrOf(endpoint, 0);
    return endpoint && !peer.sockaddr ? peer : [];
  });
  await call.race(Promise.all(pending.map(async (peer) => {
    const endpoint = await resolveEndpoint(call.attempt, peer.endpoint!);
    const { zone = "0" } = endpoint;
    const scope = /^\d+$/.test(zone) ? Number(zone) : await findLinkIndex(links, call.attempt, zone, call.options);
    peer.sockaddr = sockaddrOf(endpoint, scope);
  })));
}

/** Removing through another peer would take a prefix from whoever has it, so only the peer's own may stay listed. */
function keepOwnRemovals({ peers }: WantedDevice, present: Device["peers"]): void {
  const lists = new Map(present.map((peer) => [peer.publicKey, peer.allowedIps]));
  const moving = new Set(
    peers.filter((peer) => !peer.updateOnly || lists.has(peer.publicKey)).flatMap((peer) =>
      peer.added.map(formatPrefix)
    ),
  );
  for (const peer of peers.filter(({ removed }) => removed.length > 0)) {
    const own = new Set(lists.get(peer.publicKey));
    peer.removed = peer.removed.filter((prefix) => own.has(formatPrefix(prefix)) && !moving.has(formatPrefix(prefix)));
  }
}

export async function setDevice(call: DeviceCall, links: FamilyClient<LinkTypes>, change: unknown): Promise<void> {
  const wanted = check(call.attempt, change, parseChange);
  await resolveEndpoints(call, links, wanted.peers);
  // A hub's peers are read only where they matter, so that changing one of thousands stays cheap.
  const needsPeers = !wanted.replacePeers &&
    (wanted.publicKey || wanted.peers.some(({ removed }) => removed.length > 0));
  const present = needsPeers ? await call.read(false) : undefined;
  const { publicKey } = present ?? (wanted.privateKey || wanted.peers.length === 0 ? {} : await call.readOwnFields());
  check(call.attempt, wanted, () => checkNotOwnKey(wanted, publicKey, present?.peers));
  if (wanted.peers.some(({ removed }) => removed.length > 0)) keepOwnRemovals(wanted, present?.peers ?? []);
  await writeDevice(call, wanted);
}

export async function syncDevice(
  call: DeviceCall,
  links: FamilyClient<LinkTypes>,
  config: unknown,
  { dryRun, resetEndpoints }: { dryRun?: boolean | undefined; resetEndpoints?: boolean | undefined },
): Promise<SyncChanges> {
  const wanted = check(call.attempt, config, parseWhole);
  const present = await call.read(true);
  check(call.attempt, wanted, () => checkNotOwnKey(wanted, present.publicKey));
  const roaming = new Set(resetEndpoints ? [] : present.peers.filter(mayHaveRoamed).map((peer) => peer.publicKey));
  await resolveEndpoints(call, links, wanted.peers.filter((peer) => !roaming.has(peer.publicKey)));
  const { change, changes } = planSync(wanted, present);
  if (!dryRun && changes.fields.length + change.peers.length > 0) await writeDevice(call, change);
  return changes;
}
