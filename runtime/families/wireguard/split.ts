// Splits a change into messages, as one list of peers holds at most 64 KiB.

import type { WgallowedipRequest, WgpeerRequest } from "../../../specs/generated/wireguard.ts";
import { FAMILY_NUMBERS, type Prefix } from "../../model/addresses.ts";
import { PEER, type WantedPeer } from "./fields.ts";
import { addedPrefixes } from "./input.ts";
import { keyBytes } from "./keys.ts";

/** Upper bounds on the size of a peer's own attributes, and of one allowed IP with its flags. */
const PEER_BYTES = 128;
const PREFIX_BYTES = { ipv4: 36, ipv6: 48 };

/** The peers of one message. */
export interface Chunk {
  readonly peers: WgpeerRequest[];
  /** The public keys of the peers that this message completes. */
  readonly finished: string[];
  /** The public key of the peer that continues in the next message. */
  unfinished?: string;
}

/** `entryOf` writes a peer with some of its prefixes. `isFirst` is false where an earlier message began that peer. */
function* split(
  peers: readonly WantedPeer[],
  prefixesOf: (peer: WantedPeer) => readonly Prefix[],
  entryOf: (peer: WantedPeer, allowedips: WgallowedipRequest[], isFirst: boolean) => WgpeerRequest,
  mostBytes: number,
  flags?: "remove-me",
): Generator<Chunk> {
  let chunk: Chunk = { peers: [], finished: [] };
  let bytes = 0;
  for (const peer of peers) {
    const prefixes = prefixesOf(peer);
    let next = 0;
    do {
      // A peer that fits one message is never split, so that its list is replaced in one step.
      const needed = PEER_BYTES + (prefixes.length - next) * PREFIX_BYTES.ipv6;
      if (bytes > 0 && bytes + needed > mostBytes) {
        yield chunk;
        chunk = { peers: [], finished: [] };
        bytes = 0;
      }
      const isFirst = next === 0;
      const allowedips: WgallowedipRequest[] = [];
      for (bytes += PEER_BYTES; next < prefixes.length && bytes + PREFIX_BYTES.ipv6 <= mostBytes; next++) {
        const { family, address, length } = prefixes[next]!;
        allowedips.push({ family: FAMILY_NUMBERS[family], ipaddr: address, cidrMask: length, flags });
        bytes += PREFIX_BYTES[family];
      }
      chunk.peers.push(entryOf(peer, allowedips, isFirst));
      if (next < prefixes.length) chunk.unfinished = peer.publicKey;
      else chunk.finished.push(peer.publicKey);
    } while (next < prefixes.length);
  }
  if (bytes > 0) yield chunk;
}

function laterEntry(peer: WantedPeer, allowedips: WgallowedipRequest[]): WgpeerRequest {
  return { publicKey: keyBytes(peer.publicKey), flags: "update-only", allowedips };
}

function changeEntry(peer: WantedPeer, allowedips: WgallowedipRequest[], isFirst: boolean): WgpeerRequest {
  if (!isFirst) return laterEntry(peer, allowedips);
  const publicKey = keyBytes(peer.publicKey);
  if (peer.remove) return { publicKey, flags: "remove-me" };
  const flags: ("replace-allowedips" | "update-only")[] = peer.allowedIps ? ["replace-allowedips"] : [];
  if (peer.updateOnly) flags.push("update-only");
  return { publicKey, flags, ...PEER.write(peer), allowedips };
}

/** The messages for all of a change but `removeAllowedIps`. */
export function changeChunks(peers: readonly WantedPeer[], mostBytes: number): Generator<Chunk> {
  return split(peers, addedPrefixes, changeEntry, mostBytes);
}

/** The messages for `removeAllowedIps` on Linux 6.16 and later, which has a flag that removes a prefix. */
export function removalChunks(peers: readonly WantedPeer[], mostBytes: number): Generator<Chunk> {
  return split(peers, (peer) => peer.removeAllowedIps!, laterEntry, mostBytes, "remove-me");
}

/** For older kernels. Each message moves the prefixes to a temporary peer and removes it, so none is left behind. */
export function* fallbackRemovalChunks(peers: readonly WantedPeer[], mostBytes: number): Generator<Chunk> {
  const publicKey = crypto.getRandomValues(new Uint8Array(32));
  const temporaryEntry = (_: WantedPeer, allowedips: WgallowedipRequest[]) => ({ publicKey, allowedips });
  for (const chunk of split(peers, (peer) => peer.removeAllowedIps!, temporaryEntry, mostBytes - PEER_BYTES)) {
    chunk.peers.push({ publicKey, flags: "remove-me" });
    yield chunk;
  }
}
