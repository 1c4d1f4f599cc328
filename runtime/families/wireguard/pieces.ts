// Cuts a change into messages, as a list of peers holds at most 64 KiB.

import type { WgallowedipRequest, WgpeerRequest } from "../../../specs/generated/wireguard.ts";
import { FAMILY_NUMBERS, type Prefix } from "../../model/addresses.ts";
import type { WantedPeer } from "./input.ts";

/** The most that a peer's own attributes take, and an allowed IP with its flags. */
const PEER_BYTES = 128;
const PREFIX_BYTES = { ipv4: 36, ipv6: 48 };

/** The peers of one message. */
export interface Piece {
  readonly peers: WgpeerRequest[];
  /** The public keys of those whose entries end in it, and of the one that goes on in the next. */
  readonly finished: string[];
  unfinished?: string;
}

/** `describe` gives an entry's own attributes, and is told whether it continues one in an earlier piece. */
function* cut(
  peers: readonly WantedPeer[],
  prefixesOf: (peer: WantedPeer) => readonly Prefix[],
  describe: (peer: WantedPeer, allowedips: WgallowedipRequest[], isFirst: boolean) => WgpeerRequest,
  mostBytes: number,
  flags?: "remove-me",
): Generator<Piece> {
  let piece: Piece = { peers: [], finished: [] };
  let bytes = 0;
  for (const peer of peers) {
    const prefixes = prefixesOf(peer);
    let next = 0;
    do {
      // A peer that fits one message is never split, so that its list is replaced in one step.
      const needed = PEER_BYTES + (prefixes.length - next) * PREFIX_BYTES.ipv6;
      if (bytes > 0 && bytes + needed > mostBytes) {
        yield piece;
        piece = { peers: [], finished: [] };
        bytes = 0;
      }
      const isFirst = next === 0;
      const allowedips: WgallowedipRequest[] = [];
      for (bytes += PEER_BYTES; next < prefixes.length && bytes + PREFIX_BYTES.ipv6 <= mostBytes; next++) {
        const { family, address, length } = prefixes[next]!;
        allowedips.push({ family: FAMILY_NUMBERS[family], ipaddr: address, cidrMask: length, flags });
        bytes += PREFIX_BYTES[family];
      }
      piece.peers.push(describe(peer, allowedips, isFirst));
      if (next < prefixes.length) piece.unfinished = peer.publicKey;
      else piece.finished.push(peer.publicKey);
    } while (next < prefixes.length);
  }
  if (bytes > 0) yield piece;
}

function continuation(peer: WantedPeer, allowedips: WgallowedipRequest[]): WgpeerRequest {
  return { publicKey: peer.keyBytes, flags: "update-only", allowedips };
}

function opening(peer: WantedPeer, allowedips: WgallowedipRequest[]): WgpeerRequest {
  if (peer.remove) return { publicKey: peer.keyBytes, flags: "remove-me" };
  const flags: ("replace-allowedips" | "update-only")[] = peer.replacesAllowedIps ? ["replace-allowedips"] : [];
  if (peer.updateOnly) flags.push("update-only");
  return {
    publicKey: peer.keyBytes,
    flags,
    presharedKey: peer.presharedKey,
    endpoint: peer.sockaddr,
    persistentKeepaliveInterval: peer.persistentKeepaliveS,
    allowedips,
  };
}

/** Everything but the removal of single prefixes. */
export function changePieces(peers: readonly WantedPeer[], mostBytes: number): Generator<Piece> {
  const describe: Parameters<typeof cut>[2] = (peer, list, isFirst) => (isFirst ? opening : continuation)(peer, list);
  return cut(peers, (peer) => peer.added, describe, mostBytes);
}

/** For Linux 6.16 and later. */
export function removalPieces(peers: readonly WantedPeer[], mostBytes: number): Generator<Piece> {
  return cut(peers, (peer) => peer.removed, continuation, mostBytes, "remove-me");
}

/** Moves the prefixes to a peer that the same message then removes, so that no failure can leave that peer behind. */
export function* removalPiecesByProxy(peers: readonly WantedPeer[], mostBytes: number): Generator<Piece> {
  const publicKey = crypto.getRandomValues(new Uint8Array(32));
  const take = (_: WantedPeer, allowedips: WgallowedipRequest[]) => ({ publicKey, allowedips });
  for (const piece of cut(peers, (peer) => peer.removed, take, mostBytes - PEER_BYTES)) {
    piece.peers.push({ publicKey, flags: "remove-me" });
    yield piece;
  }
}
