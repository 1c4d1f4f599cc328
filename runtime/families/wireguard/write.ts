// Sends a change, in as many messages as it takes.

import type { WgdeviceRequest } from "../../../specs/generated/wireguard.ts";
import { messageOf, NetlinkError, PartialError } from "../../base/errors.ts";
import { formatPrefix } from "../../model/addresses.ts";
import type { DeviceCall } from "./devices.ts";
import type { WantedDevice, WantedPeer } from "./input.ts";
import { changePieces, type Piece, removalPieces, removalPiecesByProxy } from "./pieces.ts";

/** What a `PartialError` of `set` or `sync` has in `applied`. Peers are given by their public keys. */
export interface Applied {
  /** The device's own fields that were set, and `replacePeers`. */
  fields: string[];
  /** Those whose change is complete. */
  peers: string[];
  /** One whose allowed IPs had been written in part. */
  partlyApplied?: string;
  /** Those of the message that failed, which the kernel applied up to its fault, and those with prefixes left to remove. */
  uncertain: string[];
}

const MOST_PEER_BYTES = 65000;
const LEAST_PEER_BYTES = 1024;
const OWN_FIELD_BYTES = 160;
const OWN_FIELDS = ["privateKey", "listenPort", "fwmark"] as const;

/** Whether the kernel of a handle removes single prefixes, once that is known. */
const removesPrefixes = new WeakMap<object, boolean>();

class Writer {
  readonly fields: string[] = [];
  readonly finished = new Set<string>();
  readonly uncertain = new Set<string>();
  partlyApplied: string | undefined;
  hasSent = false;
  readonly #call: DeviceCall;
  readonly #mostBytes: number;

  constructor(call: DeviceCall) {
    this.#call = call;
    const room = call.client.binding.multiplexer.channel.largestDatagram - OWN_FIELD_BYTES;
    this.#mostBytes = Math.max(LEAST_PEER_BYTES, Math.min(MOST_PEER_BYTES, room));
  }

  async #send(piece: Piece | undefined, own: WgdeviceRequest = {}, isLastStep = (_key: string) => true): Promise<void> {
    const { peers, finished = [], unfinished } = piece ?? {};
    for (const key of unfinished ? [...finished, unfinished] : finished) this.uncertain.add(key);
    await this.#call.send({ ...own, peers });
    this.hasSent = true;
    this.fields.push(...OWN_FIELDS.filter((name) => own[name] !== undefined), ...own.flags ? ["replacePeers"] : []);
    for (const key of finished.filter(isLastStep)) {
      this.uncertain.delete(key);
      this.finished.add(key);
    }
    this.partlyApplied = unfinished;
  }

  /** Prefixes reach their new peers before they leave the old, and peers go last, so that traffic always has a way. */
  async write({ privateKey, listenPort, fwmark, replacePeers, peers }: WantedDevice): Promise<void> {
    let own: WgdeviceRequest | undefined = {
      privateKey,
      listenPort,
      fwmark,
      flags: replacePeers ? "replace-peers" : undefined,
    };
    if (listenPort !== undefined && fwmark !== undefined) {
      // The kernel would keep the new mark though it refused the port.
      await this.#send(undefined, { listenPort });
      own = { ...own, listenPort: undefined };
    }
    const losing = peers.filter(({ removed }) => removed.length > 0);
    const losingKeys = new Set(losing.map(({ publicKey }) => publicKey));
    const leaving = losing.length > 0 ? peers.filter((peer) => peer.remove) : [];
    const first = peers.filter((peer) => !peer.remove).concat(
      losing.length > 0 ? [] : peers.filter((peer) => peer.remove),
    );
    for (const piece of changePieces(first, this.#mostBytes)) {
      await this.#send(piece, own, (key) => !losingKeys.has(key));
      own = undefined;
    }
    if (own) await this.#send(undefined, own);
    if (losing.length > 0) await this.#removePrefixes(losing);
    for (const piece of changePieces(leaving, this.#mostBytes)) await this.#send(piece);
  }

  async #removePrefixes(peers: readonly WantedPeer[]): Promise<void> {
    const { client } = this.#call;
    if (!removesPrefixes.has(client)) removesPrefixes.set(client, await this.#tryToRemoveOne(peers[0]!));
    const pieces = removesPrefixes.get(client) ? removalPieces : removalPiecesByProxy;
    for (const piece of pieces(peers, this.#mostBytes)) await this.#send(piece);
  }

  /** A kernel that does not know the flag refuses it, or ignores it and gives the peer a prefix that it has already. */
  async #tryToRemoveOne(peer: WantedPeer): Promise<boolean> {
    const prefix = peer.removed[0]!;
    const [piece] = removalPieces([{ ...peer, removed: [prefix] }], this.#mostBytes);
    try {
      await this.#call.send({ peers: piece!.peers });
    } catch (error) {
      if (error instanceof NetlinkError && error.code === "EINVAL") return false;
      throw error;
    }
    const now = (await this.#call.read(false)).peers.find(({ publicKey }) => publicKey === peer.publicKey);
    return !now?.allowedIps.includes(formatPrefix(prefix));
  }
}

/** Endpoints have been resolved, and each prefix to be removed is its peer's and is given to no other. */
export async function writeDevice(call: DeviceCall, wanted: WantedDevice): Promise<void> {
  const writer = new Writer(call);
  try {
    await writer.write(wanted);
  } catch (cause) {
    if (!writer.hasSent) throw cause;
    const { fields, finished, uncertain, partlyApplied } = writer;
    const applied: Applied = {
      fields,
      peers: [...finished],
      ...partlyApplied && { partlyApplied },
      uncertain: [...uncertain],
    };
    const done = [...fields, `${finished.size} of ${wanted.peers.length} peers`].join(", ");
    throw new PartialError(`${messageOf(cause)}; applied before that: ${done}`, applied, cause);
  }
}
