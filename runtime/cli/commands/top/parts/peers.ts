// The peers of every WireGuard device.

import { ignoreErrno } from "../../../../families/common/refusals.ts";
import { openWireGuard, type WireGuardHandle } from "../../../../families/wireguard/index.ts";
import type { HandleOptions } from "../../../../socket/options.ts";
import { RATE_WIDTH, rateCell } from "../cells.ts";
import type { Column } from "../layout.ts";
import { Meter, trafficOf } from "../meter.ts";
import type { Source } from "../part.ts";
import type { LinkRates } from "./links.ts";

const KEY_CHARACTERS = 10;
const COLUMNS: readonly Column[] = [
  { heading: "PEER" },
  { heading: "LINK", spare: 2 },
  { heading: "RX", width: RATE_WIDTH },
  { heading: "TX", width: RATE_WIDTH },
  { heading: "HANDSHAKE", spare: 1 },
  { heading: "ENDPOINT", spare: 3 },
  { heading: "ALLOWED", spare: 4 },
];

function ageOf(time: Date | undefined): string {
  if (!time) return "never";
  const seconds = Math.max(0, Math.floor((Date.now() - time.getTime()) / 1000));
  if (seconds < 300) return `${seconds} s ago`;
  return seconds < 7200 ? `${Math.floor(seconds / 60)} min ago` : `${Math.floor(seconds / 3600)} h ago`;
}

export function peers(options: HandleOptions, links: LinkRates): Source<WireGuardHandle> {
  const meter = new Meter<string>();
  return {
    name: "WireGuard peers",
    objectsPerSecond: 500,
    open: () => openWireGuard(options),
    async read(open) {
      meter.startRound();
      const devices = links.ofKind("wireguard");
      const entries = [];
      for (const { index } of devices) {
        const device = await ignoreErrno("ENODEV", (await open()).get(index));
        const atMs = performance.now();
        for (const peer of device?.peers ?? []) {
          const rates = meter.rates(`${index} ${peer.publicKey}`, [peer.rxBytes, peer.txBytes], atMs);
          entries.push({ index, peer, rates });
        }
      }
      const sorted = entries.sort((one, other) =>
        trafficOf(other) - trafficOf(one) || Number(other.peer.lastHandshake ?? 0) - Number(one.peer.lastHandshake ?? 0)
      );
      const rows = (most: number) =>
        sorted.slice(0, most).map(({ index, peer, rates = [] }) => [
          `${peer.publicKey.slice(0, KEY_CHARACTERS)}…`,
          links.names.of(index),
          rateCell(rates[0]),
          rateCell(rates[1]),
          ageOf(peer.lastHandshake),
          peer.endpoint,
          peer.allowedIps.length > 1 ? `${peer.allowedIps[0]} +${peer.allowedIps.length - 1}` : peer.allowedIps[0],
        ]);
      // A device is a request of its own, so it counts as several peers.
      const objects = 10 * devices.length + sorted.length;
      return { section: { columns: COLUMNS, count: sorted.length, noun: "peers", rows }, objects };
    },
  };
}
