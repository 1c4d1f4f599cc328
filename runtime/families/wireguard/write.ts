// Sends a change, in as many messages as it takes.

import type { WgdeviceRequest } from "../../../specs/generated/wireguard.ts";
import { messageOf, PartialError } from "../../base/errors.ts";
import type { Wire } from "../../model/field.ts";
import { isRefusal } from "../common/refusals.ts";
import type { DeviceCall } from "./device-call.ts";
import { DEVICE, type WantedDevice, type WantedPeer } from "./fields.ts";
import { losesPrefixes } from "./input.ts";
import { peerList } from "./peer-list.ts";
import { changeChunks, type Chunk, fallbackRemovalChunks, removalChunks } from "./split.ts";

/** What a `PartialError` of `set` or `sync` has in `applied`. Peers are given by their public keys. */
export interface Applied {
  /** The device's own fields that were set, and `replacePeers`. */
  fields: string[];
  /** The peers whose change is complete. */
  peers: string[];
  /** The peer whose allowed IPs had been written in part. */
  partlyApplied?: string;
  /** The peers in the failed message, which the kernel applied in part, and any with prefixes left to remove. */
  uncertain: string[];
}

const MOST_PEER_BYTES = 65000;
const LEAST_PEER_BYTES = 1024;
const OWN_FIELD_BYTES = 160;
const OWN_FIELDS = ["privateKey", "listenPort", "fwmark"] as const;

/** By handle, whether its kernel has the flag that removes one prefix. It is found out at the first removal. */
const removesPrefixes = new WeakMap<object, boolean>();

/** What one message does to the peers. */
interface Step extends Pick<Chunk, "finished" | "unfinished"> {
  /** The public keys of the peers that a later message still changes. */
  readonly continuing: ReadonlySet<string> | undefined;
  isDone: boolean;
}

function appliedBy(fields: string[], steps: readonly Step[]): Applied {
  const [peers, uncertain] = [new Set<string>(), new Set<string>()];
  for (const { finished, unfinished, continuing, isDone } of steps) {
    for (const key of unfinished ? [...finished, unfinished] : finished) uncertain.add(key);
    for (const key of isDone ? finished.filter((key) => !continuing?.has(key)) : []) {
      uncertain.delete(key);
      peers.add(key);
    }
  }
  const partlyApplied = steps.findLast(({ isDone }) => isDone)?.unfinished;
  return { fields, peers: [...peers], ...partlyApplied && { partlyApplied }, uncertain: [...uncertain] };
}

/** The peers that are `losing` prefixes are among those that are `staying`. */
function sortPeers(peers: readonly WantedPeer[]): Record<"staying" | "losing" | "leaving", WantedPeer[]> {
  const sorted: ReturnType<typeof sortPeers> = { staying: [], losing: [], leaving: [] };
  for (const peer of peers) {
    (peer.remove ? sorted.leaving : sorted.staying).push(peer);
    if (losesPrefixes(peer)) sorted.losing.push(peer);
  }
  return sorted;
}

class Writer {
  readonly fields: string[] = [];
  readonly steps: Step[] = [];
  readonly #device: DeviceCall;
  readonly #mostBytes: number;

  constructor(device: DeviceCall) {
    this.#device = device;
    const room = device.client.binding.multiplexer.channel.largestDatagram - OWN_FIELD_BYTES;
    this.#mostBytes = Math.max(LEAST_PEER_BYTES, Math.min(MOST_PEER_BYTES, room));
  }

  /** `own` has the device's own fields. */
  async #send(chunk: Chunk | undefined, own: WgdeviceRequest = {}, continuing?: ReadonlySet<string>): Promise<void> {
    const step = { finished: chunk?.finished ?? [], unfinished: chunk?.unfinished, continuing, isDone: false };
    this.steps.push(step);
    await this.#device.send({ ...own, ...chunk && peerList(chunk.entries, chunk.bytes) });
    step.isDone = true;
    this.fields.push(...OWN_FIELDS.filter((name) => own[name] !== undefined), ...own.flags ? ["replacePeers"] : []);
  }

  /** Adds prefixes before it removes any, and removes peers last, so that traffic always has a peer to go to. */
  async write({ privateKey, listenPort, fwmark, replacePeers, peers }: WantedDevice): Promise<void> {
    let own: Wire | undefined = DEVICE.write({ privateKey, listenPort, fwmark });
    if (replacePeers) own.flags = "replace-peers";
    if (listenPort !== undefined && fwmark !== undefined) {
      // The port goes first and alone, as the kernel would keep the new mark even if it refused the port.
      await this.#send(undefined, DEVICE.write({ listenPort }));
      own.listenPort = undefined;
    }
    const { staying, losing, leaving } = sortPeers(peers);
    const losingKeys = new Set(losing.map(({ publicKey }) => publicKey));
    const [first, last] = losing.length > 0 ? [staying, leaving] : [staying.concat(leaving), []];
    for (const chunk of changeChunks(first, this.#mostBytes)) {
      await this.#send(chunk, own, losingKeys);
      own = undefined;
    }
    if (own) await this.#send(undefined, own);
    if (losing.length > 0) await this.#removePrefixes(losing);
    for (const chunk of changeChunks(last, this.#mostBytes)) await this.#send(chunk);
  }

  async #removePrefixes(peers: readonly WantedPeer[]): Promise<void> {
    const { client } = this.#device;
    if (!removesPrefixes.has(client)) removesPrefixes.set(client, await this.#probeRemovalFlag(peers[0]!));
    const chunks = removesPrefixes.get(client) ? removalChunks : fallbackRemovalChunks;
    for (const chunk of chunks(peers, this.#mostBytes)) await this.#send(chunk);
  }

  /** Tries the flag on one prefix. An older kernel refuses it, or adds the prefix again, which is harmless. */
  async #probeRemovalFlag(peer: WantedPeer): Promise<boolean> {
    const prefix = peer.removeAllowedIps![0]!;
    const [chunk] = removalChunks([{ ...peer, removeAllowedIps: [prefix] }], this.#mostBytes);
    try {
      await this.#device.send(peerList(chunk!.entries, chunk!.bytes));
    } catch (error) {
      if (isRefusal(error, "EINVAL")) return false;
      throw error;
    }
    const now = (await this.#device.read(false)).peers.find(({ publicKey }) => publicKey === peer.publicKey);
    return !now?.allowedIps.includes(prefix);
  }
}

/** Endpoints must be resolved, and each prefix to be removed must belong to its peer and be given to no other. */
export async function writeDevice(device: DeviceCall, wanted: WantedDevice): Promise<void> {
  const writer = new Writer(device);
  try {
    await writer.write(wanted);
  } catch (cause) {
    if (!writer.steps[0]?.isDone) throw cause;
    const applied = appliedBy(writer.fields, writer.steps);
    const done = [...applied.fields, `${applied.peers.length} of ${wanted.peers.length} peers`].join(", ");
    throw new PartialError(`${messageOf(cause)}; applied before that: ${done}`, applied, cause);
  }
}
