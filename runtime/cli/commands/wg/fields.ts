// The formats of `wg show NAME FIELD`, which scripts depend on to the byte.

import type { Device, Peer } from "../../../families/wireguard/types.ts";
import { escapeControls } from "../../../base/wording.ts";

type Row = readonly (string | number | bigint)[];
type Rows = (device: Device) => Row[];

const NONE = "(none)";

const fwmarkOf = ({ fwmark }: Device): string => fwmark ? `0x${fwmark.toString(16)}` : "off";
const endpointOf = ({ endpoint }: Peer): string => endpoint ?? NONE;
const handshakeOf = ({ lastHandshake }: Peer): number => Math.floor((lastHandshake?.getTime() ?? 0) / 1000);
const keepaliveOf = ({ persistentKeepaliveS }: Peer): number | string => persistentKeepaliveS || "off";

function eachPeer(cells: (peer: Peer) => Row): Rows {
  return ({ peers }) => peers.map((peer) => [peer.publicKey, ...cells(peer)]);
}

const dumpPeers = eachPeer((peer) => [
  peer.presharedKey ?? NONE,
  endpointOf(peer),
  peer.allowedIps.join(",") || NONE,
  handshakeOf(peer),
  peer.rxBytes,
  peer.txBytes,
  keepaliveOf(peer),
]);

export const FIELDS: ReadonlyMap<string, Rows> = new Map<string, Rows>([
  ["public-key", ({ publicKey }) => [[publicKey ?? NONE]]],
  ["private-key", ({ privateKey }) => [[privateKey ?? NONE]]],
  ["listen-port", ({ listenPort }) => [[listenPort]]],
  ["fwmark", (device) => [[fwmarkOf(device)]]],
  ["peers", eachPeer(() => [])],
  ["preshared-keys", eachPeer(({ presharedKey }) => [presharedKey ?? NONE])],
  ["endpoints", eachPeer((peer) => [endpointOf(peer)])],
  ["allowed-ips", eachPeer(({ allowedIps }) => [allowedIps.join(" ") || NONE])],
  ["latest-handshakes", eachPeer((peer) => [handshakeOf(peer)])],
  ["transfer", eachPeer(({ rxBytes, txBytes }) => [rxBytes, txBytes])],
  ["persistent-keepalive", eachPeer((peer) => [keepaliveOf(peer)])],
  ["dump", (device) => [
    [device.privateKey ?? NONE, device.publicKey ?? NONE, device.listenPort, fwmarkOf(device)],
    ...dumpPeers(device),
  ]],
]);

export const SECRET_FIELDS: readonly string[] = ["private-key", "preshared-keys", "dump"];

export function formatField(device: Device, field: string, { withName }: { withName: boolean }): string {
  const start = withName ? `${escapeControls(device.name)}\t` : "";
  return FIELDS.get(field)!(device).map((row) => `${start}${row.join("\t")}\n`).join("");
}
