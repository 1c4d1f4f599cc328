// A WireGuard device for people, laid out as `wg show` does.

import type { Device, Peer } from "../../../families/wireguard/types.ts";
import { escapeControls } from "../../../base/wording.ts";

const HIDDEN = "(hidden)";
const SECONDS_IN = { year: 365 * 86_400, day: 86_400, hour: 3600, minute: 60, second: 1 };
const BYTE_UNITS = ["KiB", "MiB", "GiB", "TiB"];

function duration(seconds: number): string {
  return Object.entries(SECONDS_IN).flatMap(([unit, length]) => {
    const count = Math.floor(seconds / length);
    seconds %= length;
    return count === 0 ? [] : `${count} ${unit}${count === 1 ? "" : "s"}`;
  }).join(", ");
}

function age(time: Date): string {
  const seconds = Math.floor(Date.now() / 1000) - Math.floor(time.getTime() / 1000);
  if (seconds < 0) return `${time.toISOString()} (the clock has been set back since)`;
  return seconds === 0 ? "Now" : `${duration(seconds)} ago`;
}

function size(bytes: bigint): string {
  const unit = BYTE_UNITS.findLastIndex((_, index) => bytes >= 1024 ** (index + 1));
  return unit < 0 ? `${bytes} B` : `${(Number(bytes) / 1024 ** (unit + 1)).toFixed(2)} ${BYTE_UNITS[unit]}`;
}

/** Leaves out the lines that have no value. */
function section(heading: string, lines: Record<string, string | number | undefined>): string {
  return `${heading}\n${Object.entries(lines).map(([label, value]) => value ? `  ${label}: ${value}\n` : "").join("")}`;
}

function peerSection(peer: Peer): string {
  const { rxBytes, txBytes, lastHandshake, persistentKeepaliveS } = peer;
  return section(`peer: ${peer.publicKey}`, {
    "preshared key": peer.hasPresharedKey ? peer.presharedKey ?? HIDDEN : undefined,
    "endpoint": peer.endpoint,
    "allowed ips": peer.allowedIps.join(", ") || "(none)",
    "latest handshake": lastHandshake && age(lastHandshake),
    "transfer": rxBytes || txBytes ? `${size(rxBytes)} received, ${size(txBytes)} sent` : undefined,
    "persistent keepalive": persistentKeepaliveS && `every ${duration(persistentKeepaliveS)}`,
  });
}

/** The peer with the latest handshake comes first. */
export function formatSummary(device: Device): string {
  const handshakeOf = ({ lastHandshake }: Peer): number => lastHandshake?.getTime() ?? 0;
  return [
    section(`interface: ${escapeControls(device.name)}`, {
      "public key": device.publicKey,
      "private key": device.publicKey && (device.privateKey ?? HIDDEN),
      "listening port": device.listenPort,
      "fwmark": device.fwmark && `0x${device.fwmark.toString(16)}`,
    }),
    ...device.peers.toSorted((left, right) => handshakeOf(right) - handshakeOf(left)).map(peerSection),
  ].join("\n");
}
