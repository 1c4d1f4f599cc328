// Splits a change into messages, as one list of peers holds at most 64 KiB.

import { familyOfText } from "../../model/addresses.ts";
import type { WantedPeer } from "./fields.ts";
import { addedPrefixes } from "./input.ts";
import { formatKey } from "./keys.ts";
import { PEER_BYTES, type PeerEntry, PeerFlag, PREFIX_BYTES } from "./peer-list.ts";

/** The peers of one message. */
export interface Chunk {
  readonly entries: PeerEntry[];
  /** The public keys of the peers that this message completes. */
  readonly finished: string[];
  /** The public key of the peer that continues in the next message. */
  unfinished: string | undefined;
  /** An upper bound on the size of the entries. */
  bytes: number;
}

/** Gives a peer with some of its prefixes. `isFirst` is false where an earlier message began that peer. */
type EntryOf = (peer: WantedPeer, prefixes: readonly string[], isFirst: boolean) => PeerEntry;

/** Deals peers out to messages, one message at a time. */
class Splitter {
  readonly #peers: readonly WantedPeer[];
  readonly #prefixesOf: (peer: WantedPeer) => readonly string[];
  readonly #entryOf: EntryOf;
  readonly #mostBytes: number;
  #nextPeer = 0;
  #nextPrefix = 0;

  constructor(
    peers: readonly WantedPeer[],
    prefixesOf: (peer: WantedPeer) => readonly string[],
    entryOf: EntryOf,
    mostBytes: number,
  ) {
    this.#peers = peers;
    this.#prefixesOf = prefixesOf;
    this.#entryOf = entryOf;
    this.#mostBytes = mostBytes;
  }

  *[Symbol.iterator](): Generator<Chunk> {
    while (this.#nextPeer < this.#peers.length) {
      const chunk: Chunk = { entries: [], finished: [], unfinished: undefined, bytes: 0 };
      while (this.#nextPeer < this.#peers.length && this.#addPeer(chunk));
      yield chunk;
    }
  }

  /** Gives false once the message is full. */
  #addPeer(chunk: Chunk): boolean {
    const peer = this.#peers[this.#nextPeer]!;
    const prefixes = this.#prefixesOf(peer);
    const first = this.#nextPrefix;
    // A peer that fits one message is never split, so that its list is replaced in one step.
    const needed = PEER_BYTES + (prefixes.length - first) * PREFIX_BYTES.ipv6;
    if (chunk.bytes > 0 && chunk.bytes + needed > this.#mostBytes) return false;
    let end = first;
    for (chunk.bytes += PEER_BYTES; end < prefixes.length && chunk.bytes + PREFIX_BYTES.ipv6 <= this.#mostBytes;) {
      chunk.bytes += familyOfText(prefixes[end++]!) === "ipv4" ? PREFIX_BYTES.ipv4 : PREFIX_BYTES.ipv6;
    }
    const isFinished = end === prefixes.length;
    chunk.entries.push(
      this.#entryOf(peer, first === 0 && isFinished ? prefixes : prefixes.slice(first, end), first === 0),
    );
    this.#nextPrefix = isFinished ? 0 : end;
    if (isFinished) this.#nextPeer++;
    if (isFinished) chunk.finished.push(peer.publicKey);
    else chunk.unfinished = peer.publicKey;
    return isFinished;
  }
}

function entry(
  publicKey: string,
  flags: number | undefined,
  prefixes?: readonly string[],
  settings?: WantedPeer,
  removesPrefixes = false,
): PeerEntry {
  return { publicKey, flags, settings, prefixes, removesPrefixes };
}

const changeEntry: EntryOf = (peer, prefixes, isFirst) => {
  if (!isFirst) return entry(peer.publicKey, PeerFlag.updateOnly, prefixes);
  if (peer.remove) return entry(peer.publicKey, PeerFlag.remove);
  const flags = (peer.allowedIps ? PeerFlag.replaceAllowedIps : 0) | (peer.updateOnly ? PeerFlag.updateOnly : 0);
  return entry(peer.publicKey, flags, prefixes, peer);
};

const removedPrefixes = (peer: WantedPeer) => peer.removeAllowedIps!;

/** The messages for all of a change but `removeAllowedIps`. */
export function changeChunks(peers: readonly WantedPeer[], mostBytes: number): Iterable<Chunk> {
  return new Splitter(peers, addedPrefixes, changeEntry, mostBytes);
}

/** The messages for `removeAllowedIps` on Linux 6.16 and later, which has a flag that removes a prefix. */
export function removalChunks(peers: readonly WantedPeer[], mostBytes: number): Iterable<Chunk> {
  const removalEntry: EntryOf = (peer, prefixes) =>
    entry(peer.publicKey, PeerFlag.updateOnly, prefixes, undefined, true);
  return new Splitter(peers, removedPrefixes, removalEntry, mostBytes);
}

/** For older kernels. Each message moves the prefixes to a temporary peer and removes it, so none is left behind. */
export function* fallbackRemovalChunks(peers: readonly WantedPeer[], mostBytes: number): Iterable<Chunk> {
  const publicKey = formatKey(crypto.getRandomValues(new Uint8Array(32)));
  const temporaryEntry: EntryOf = (_, prefixes) => entry(publicKey, undefined, prefixes);
  for (const chunk of new Splitter(peers, removedPrefixes, temporaryEntry, mostBytes - PEER_BYTES)) {
    chunk.entries.push(entry(publicKey, PeerFlag.remove));
    chunk.bytes += PEER_BYTES;
    yield chunk;
  }
}
