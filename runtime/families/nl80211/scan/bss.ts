// The networks in the kernel's cache of scan results.

import type { Nl80211Attrs } from "../../../../specs/generated/nl80211.ts";
import { bit, fieldGet } from "../../../descriptor/bits.ts";
import type { CallOptions } from "../../../socket/options.ts";
import { reword } from "../../common/family-client.ts";
import type { WifiContext } from "../context.ts";
import { type Elements, parseElements, present } from "../elements/elements.ts";
import { type Security, securityOf } from "../elements/security.ts";

/** One access point on one channel, or one ad hoc or mesh network. */
export interface Bss {
  bssid: string;
  /** As UTF-8, with U+FFFD for what is not; empty if hidden and unknown. It may hold control characters. */
  ssid: string;
  ssidBytes: Uint8Array;
  /** Its beacons do not give its name. `ssid` is still set once it has answered a probe for that name. */
  hidden: boolean;
  frequencyMhz: number;
  signalDbm?: number;
  /** From 0 to 100, where the driver cannot tell dBm. */
  signalPercent?: number;
  /** Every way to join it. Never empty. */
  security: Security[];
  /** The interface is associated with it, or has joined it. */
  connected: boolean;
  /** How long ago it was last heard. */
  ageMs: number;
  /** In time units of 1.024 ms. */
  beaconIntervalTu?: number;
  /** The frame's capability field. */
  capability: number;
  /** From the last probe response, or else the last beacon. */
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
    ...present({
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
export async function cachedResults(
  { client }: WifiContext,
  attempt: string,
  ifindex: number,
  options: CallOptions,
): Promise<Bss[]> {
  try {
    const messages = await client.raw.dump("get-scan", { ifindex }, options).toArray();
    return messages.map(readBss).sort(strongestFirst);
  } catch (error) {
    throw reword(error, attempt);
  }
}
