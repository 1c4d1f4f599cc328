// Declared WireGuard devices. A device is owned as a whole, and a peer that is as declared keeps its session.

import { Deadline } from "../../../../base/deadline.ts";
import { NlwasmError } from "../../../../base/errors.ts";
import { anyObject, listOf, refuse as refuseKey, within } from "../../../../base/input.ts";
import { defined } from "../../../../base/plain-data.ts";
import { quote } from "../../../../base/wording.ts";
import { type Endpoint, formatEndpoint, resolveEndpoint } from "../../../../families/wireguard/endpoint.ts";
import type { WantedDevice, WantedPeer } from "../../../../families/wireguard/fields.ts";
import type { WireGuardHandle } from "../../../../families/wireguard/handle.ts";
import { checkConfig, checkNotOwnKey, publicKeyAfter } from "../../../../families/wireguard/input.ts";
import { readKeyFile } from "../../../../families/wireguard/config/key-file.ts";
import { Pace } from "../../../../families/wireguard/pace.ts";
import { mayHaveRoamed, planSync } from "../../../../families/wireguard/sync.ts";
import type { Device, DeviceChange, Peer, SyncChanges } from "../../../../families/wireguard/types.ts";
import { linkName } from "../../../../model/addresses.ts";
import type { Values } from "../../../../model/field.ts";
import { resourceOf } from "../../../registry.ts";
import { checkAt, entriesIn, refuse, refuseRepeats, refuseUnowned, withPlanningCall } from "../input.ts";
import { findLink, nameOf } from "../network.ts";
import type { PlanStep } from "../types.ts";
import type { Batch, DeclaredList, Survey } from "./list.ts";

const KIND = "wireguard";
/** In the warning about an endpoint whose name did not resolve. */
export const UNRESOLVED = "keeps the endpoint that it has";

/** What the record has of a device. Peers are by public key. */
export interface DeviceMemo {
  readonly privateKeyFile?: string | undefined;
  readonly presharedKeyFiles: Record<string, string>;
  readonly endpoints: Record<string, string>;
}

interface DeviceEntry {
  readonly path: string;
  readonly name: string;
  readonly wanted: WantedDevice;
  /** With no list of peers, the device keeps those that it has. */
  readonly hasPeers: boolean;
  readonly memo: DeviceMemo;
  /** So that every plan of one `apply` has the same address for a name. */
  readonly resolved: Map<string, Endpoint>;
}

/** The object with the key of the file that it names. */
function withKey(object: Values, key: "privateKey" | "presharedKey"): Values {
  const fileField = key === "privateKey" ? "privateKeyFile" : "presharedKeyFile";
  if (!(fileField in object)) return object;
  const { [fileField]: file, ...rest } = object;
  if (file === undefined) return rest;
  if (rest[key] !== undefined) refuseKey(key, `cannot go with ${fileField}`);
  return { ...rest, [key]: within(fileField, readKeyFile, file) };
}

const keyedPeers = listOf((peer) => withKey(anyObject(peer), "presharedKey"));

async function parseDevice(item: unknown, index: number): Promise<DeviceEntry> {
  const path = `${KIND}[${index}]`;
  const { name, peers, ...own } = checkAt(path, item, anyObject);
  if (own.wgQuick !== undefined) refuse(`${path}.wgQuick`, "cannot be declared");
  const given = (peers ?? []) as readonly Values[];
  const config = {
    ...checkAt(path, own, () => withKey(own, "privateKey")),
    peers: checkAt(`${path}.peers`, given, keyedPeers),
  };
  const files = given.map(({ presharedKeyFile }) => presharedKeyFile as string | undefined);
  const wanted = await withPlanningCall(path, async (call) => {
    const checked = await checkConfig(call, config);
    call.check(() => checkNotOwnKey(checked, publicKeyAfter(checked)));
    return { fwmark: 0, ...checked };
  });
  const presharedKeyFiles: Record<string, string> = {};
  files.forEach((file, at) => file && (presharedKeyFiles[wanted.peers[at]!.publicKey] = file));
  let endpoints: Record<string, string> | undefined;
  const memo: DeviceMemo = {
    privateKeyFile: own.privateKeyFile as string,
    presharedKeyFiles,
    // A plan of thousands of peers seldom needs them.
    get endpoints() {
      return endpoints ??= Object.fromEntries(
        wanted.peers.filter(({ endpoint }) => endpoint).map((peer) => [peer.publicKey, formatEndpoint(peer.endpoint!)]),
      );
    },
  };
  const checkedName = checkAt(`${path}.name`, name, linkName);
  return { path, name: checkedName, wanted, hasPeers: peers !== undefined, memo, resolved: new Map() };
}

/** A name may not resolve until the network that is being declared is up, so that must not stop it. */
async function resolve(entry: DeviceEntry, peer: WantedPeer, { network, warnings }: Survey): Promise<WantedPeer> {
  const { endpoint } = peer;
  if (endpoint?.zone !== undefined) {
    const index = /^\d+$/.test(endpoint.zone) ? endpoint.zone : findLink(network, endpoint.zone)?.index;
    return { ...peer, endpoint: index === undefined ? undefined : { ...endpoint, zone: String(index) } };
  }
  const text = formatEndpoint(endpoint!);
  try {
    const attempt = `the WireGuard peer ${peer.publicKey} ${UNRESOLVED}`;
    if (!entry.resolved.has(text)) entry.resolved.set(text, await resolveEndpoint(attempt, endpoint!));
  } catch (error) {
    if (!(error instanceof NlwasmError) || error.code !== "RESOLVE") throw error;
    warnings.push(error.message);
  }
  return { ...peer, endpoint: entry.resolved.get(text) };
}

/** A peer that has roamed stays where it is, unless its entry has a new endpoint. */
async function peersToReach(entry: DeviceEntry, present: Device, name: string, survey: Survey): Promise<WantedPeer[]> {
  const former = (survey.record.of(KIND).get(name)?.value as DeviceMemo | undefined)?.endpoints;
  const isNew = (key: string) =>
    former && former[key] !== entry.memo.endpoints[key] && !survey.taken.has(`${KIND} ${name}`);
  const roaming = new Set(present.peers.filter(mayHaveRoamed).map(({ publicKey }) => publicKey));
  const peers = entry.wanted.peers.map((peer) =>
    roaming.size > 0 && roaming.has(peer.publicKey) && !isNew(peer.publicKey) ? { ...peer, endpoint: undefined } : peer
  );
  const resolving: Promise<unknown>[] = [];
  peers.forEach((peer, at) => {
    if (!peer.endpoint || (peer.endpoint.family && peer.endpoint.zone === undefined)) return;
    resolving.push(resolve(entry, peer, survey).then((resolved) => peers[at] = resolved));
  });
  await Promise.all(resolving);
  return peers;
}

function peerSteps(link: string, change: WantedDevice, changes: SyncChanges, present: Device): PlanStep[] {
  const [before, changed] = [present.peers, changes.changedPeers].map((all) =>
    new Map(all.map((each) => [each.publicKey, each]))
  );
  return change.peers.map(
    ({ publicKey, remove, presharedKey, endpoint, persistentKeepaliveS, allowedIps }): PlanStep => {
      const old = before!.get(publicKey) as Peer | undefined;
      if (remove) return { type: "peer", action: "delete", object: { link, publicKey, allowedIps: old!.allowedIps } };
      const { addedAllowedIps = [], removedAllowedIps = [] } =
        changed!.get(publicKey) as SyncChanges["changedPeers"][0] ?? {};
      const fields = defined({
        endpoint: endpoint && formatEndpoint(endpoint),
        allowedIps: addedAllowedIps.length + removedAllowedIps.length === 0
          ? allowedIps
          : [...new Set(old!.allowedIps).difference(new Set(removedAllowedIps)), ...addedAllowedIps],
        persistentKeepaliveS,
        hasPresharedKey: presharedKey === undefined ? undefined : presharedKey !== null,
      });
      const object = { link, publicKey, ...fields };
      if (!old) return { type: "peer", action: "add", object };
      const was = Object.fromEntries(Object.keys(fields).map((key) => [key, old[key as "endpoint"] ?? null]));
      return { type: "peer", action: "set", object, before: was };
    },
  );
}

/** Of a private key, a step shows only the public one. */
async function syncing(name: string, wanted: WantedDevice, present: Device): Promise<Batch[]> {
  const { change, changes } = await planSync(wanted, present, new Pace(new Deadline("planning", undefined)));
  if (changes.fields.length + change.peers.length === 0) return [];
  const publicKey = change.privateKey === undefined ? undefined : publicKeyAfter(change) ?? null;
  const own = defined({ publicKey, listenPort: change.listenPort, fwmark: change.fwmark });
  const before = Object.fromEntries(Object.keys(own).map((key) => [key, present[key as "fwmark"] || null]));
  const steps: PlanStep[] = [
    ...changes.fields.length > 0 ? [{ type: KIND, action: "set", object: { name, ...own }, before } as const] : [],
    ...peerSteps(name, change, changes, present),
  ];
  const peers = change.peers.map((peer) => ({ ...peer, endpoint: peer.endpoint && formatEndpoint(peer.endpoint) }));
  return [{ steps, actions: [], call: (tx) => tx.wireguard.set(name, { ...change, peers } as DeviceChange) }];
}

async function readDevice(name: string, { network, workspace: { engine, visible } }: Survey): Promise<Device> {
  const index = findLink(network, name)!.index as number | undefined;
  if (index === undefined) return { name, index: 0, listenPort: 0, peers: [] };
  const wireguard = await resourceOf("devices").part.methods(engine.session) as WireGuardHandle;
  const device = await wireguard.get(index, { secrets: true });
  const { privateKey: _, peers: _peers, ...shown } = device;
  if (visible("devices", [shown]).length === 0) refuse(KIND, `names the device ${quote(name)}, which may not be read`);
  return device;
}

async function planDevice(entry: DeviceEntry, name: string, survey: Survey): Promise<Batch[]> {
  const { network, declared, record, next, taken, unowned } = survey;
  const link = findLink(network, name)!;
  if (link.kind !== KIND) {
    refuse(`${entry.path}.name`, `names the link ${quote(name)}, which is not of the kind wireguard`);
  }
  const present = await readDevice(name, survey);
  const wanted = { ...entry.wanted, peers: await peersToReach(entry, present, name, survey) };
  const batches = await syncing(name, wanted, entry.hasPeers ? present : { ...present, peers: [] });
  const isBlank = present.publicKey === undefined && present.peers.length === 0;
  const description = `the WireGuard device ${quote(name)}`;
  if (
    declared.adopt || isBlank || link.group === declared.group || record.of(KIND).has(name) ||
    taken.has(`${KIND} ${name}`)
  ) {
    next.of(KIND).set(name, { value: entry.memo });
  } else if (batches.length > 0) refuseUnowned(entry.path, description);
  else unowned.push(description);
  return batches.map((batch) => ({ ...batch, onTaken: () => taken.set(`${KIND} ${name}`, undefined) }));
}

export const WIREGUARD_LIST: DeclaredList<DeviceEntry[]> = {
  keys: [KIND],
  async parse(given) {
    const entries = await Promise.all(entriesIn(KIND, given[KIND]).map(parseDevice));
    refuseRepeats(KIND, entries.map(({ name }) => name), "name");
    return entries;
  },
  async plan(entries, survey) {
    const { network, absent, doomed, record } = survey;
    const [making, clearing, stale] = [[] as Batch[], [] as Batch[], new Set(record.of(KIND).keys())];
    for (const entry of entries.filter(({ name }) => !absent.has(name))) {
      const name = nameOf(network, entry.name, `${entry.path}.name`);
      if (doomed.has(name)) refuse(`${entry.path}.name`, "names a link that is no longer declared");
      stale.delete(name);
      making.push(...await planDevice(entry, name, survey));
    }
    for (const name of stale) {
      if (findLink(network, name)?.kind !== KIND || doomed.has(name)) continue;
      clearing.push(...await syncing(name, { privateKey: null, fwmark: 0, peers: [] }, await readDevice(name, survey)));
    }
    return { afterLinks: making, afterStaleRoutes: clearing };
  },
  owns: (kind, object, { record }) =>
    (kind === "devices" || kind === "peers") && record.of(KIND).has((object as Values).link as string),
};
