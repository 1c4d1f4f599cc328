// The networks in the kernel's cache of scan results.

import type { Nl80211Attrs } from "../../../../specs/generated/nl80211.ts";
import { bit, fieldGet } from "../../../descriptor/bits.ts";
import { Call } from "../../../socket/call.ts";
import { dump, type WifiContext } from "../context.ts";
import { type Elements, parseElements } from "../elements/elements.ts";
import { type Security, securityOf } from "../elements/security.ts";
import { withoutUndefined } from "../values.ts";

/** One access point on one channel, or one ad hoc or mesh network. */
export interface Bss {
  bssid: string;
  /** The name as UTF-8, with U+FFFD for invalid bytes. It is empty if unknown, and may hold control characters. */
  ssid: string;
  ssidBytes: Uint8Array;
  /** Whether the beacons omit the name. `ssid` is still set once the network has answered a probe for that name. */
  hidden: boolean;
  frequencyMhz: number;
  signalDbm?: number;
  /** The signal's strength from 0 to 100, where the driver cannot tell dBm. */
  signalPercent?: number;
  /** Every way to join the network. The list is never empty. */
  security: Security[];
  /** Whether the interface is associated with this network, or has joined it. */
  connected: boolean;
  /** How long ago the network was last heard. */
  ageMs: number;
  /** The time between beacons, in units of 1.024 ms. */
  beaconIntervalTu?: number;
  /** The frame's capability field. */
  capability: number;
  /** The information elements of the last probe response, or else of the last beacon. */
  elements: Elements;
}

const PRIVACY = bit(4);
const MBM_PER_DBM = 100;

/** Reads one message of a `get-scan` dump. */
export function readBss({ bss = {} }: Nl80211Attrs): Bss {
  const { capability = 0, beaconIes, signalMbm } = bss;
  const elements = parseElements(bss.informationElements ?? beaconIes ?? new Uint8Array());
  return {
    bssid: bss.bssid ?? "00:00:00:00:00:00",
    ssid: elements.ssid,
    ssidBytes: elements.ssidBytes,
    hidden: (beaconIes ? parseElements(beaconIes) : elements).hidden,
    frequencyMhz: (bss.frequency ?? 0) + (bss.frequencyOffset ?? 0) / 1000,
    ...withoutUndefined({
      signalDbm: signalMbm === undefined ? undefined : signalMbm / MBM_PER_DBM,
      signalPercent: bss.signalUnspec,
      beaconIntervalTu: bss.beaconInterval,
    }),
    security: securityOf(elements, fieldGet(PRIVACY, capability) === 1),
    connected: bss.status === "associated" || bss.status === "ibss-joined",
    ageMs: bss.seenMsAgo ?? 0,
    capability,
    elements,
  };
}

function strongestFirst(a: Bss, b: Bss): number {
  const strength = (bss: Bss) => bss.signalDbm ?? bss.signalPercent ?? Number.MIN_SAFE_INTEGER;
  return strength(b) - strength(a) || a.bssid.localeCompare(b.bssid, "en") || a.frequencyMhz - b.frequencyMhz;
}

/** What the interface's radio has heard lately, strongest first. */
export async function cachedResults(context: WifiContext, call: Call, ifindex: number): Promise<Bss[]> {
  return (await dump(context, call, "get-scan", { ifindex })).map(readBss).sort(strongestFirst);
}
