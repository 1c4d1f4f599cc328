// The networks in the kernel's cache of scan results.

import type { BssAttrs, Nl80211Attrs } from "../../../../specs/generated/nl80211.ts";
import { bit, fieldGet } from "../../../descriptor/bits.ts";
import { Call } from "../../../socket/call.ts";
import { dump, type WifiContext } from "../context.ts";
import { type Elements, parseElements } from "../elements/elements.ts";
import type { MultiLink } from "../elements/multi-link.ts";
import { type Security, securityOf } from "../elements/security.ts";
import { inMhz, withoutUndefined } from "../values.ts";

/** One access point on one channel, or one ad hoc or mesh network. */
export interface Bss {
  bssid: string;
  /** The name as UTF-8, with U+FFFD for invalid bytes. It is empty if unknown, and may hold control characters. */
  ssid: string;
  ssidBytes: Uint8Array;
  /** Whether the beacons omit the name. `ssid` is still set once the network has answered a probe for that name. */
  hidden: boolean;
  /** The name of an 802.11s mesh, whose `ssid` is empty. It may hold control characters. */
  meshId?: string;
  /** Present if the network is one of an access point's several links (Wi-Fi 7's MLO). */
  mlo?: MultiLink;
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

/** The kernel names the access point of a joined link, even where the driver kept none of its elements. */
function mloOf({ mldAddr, mloLinkId }: BssAttrs, { mlo }: Elements): MultiLink | undefined {
  if (mldAddr === undefined) return mlo;
  return withoutUndefined<MultiLink>({ mac: mldAddr, linkId: mloLinkId, otherLinks: mlo?.otherLinks ?? [] });
}

/** Reads one message of a `get-scan` dump. */
export function readBss({ bss = {} }: Nl80211Attrs): Bss {
  const { capability = 0, beaconIes, signalMbm } = bss;
  const elements = parseElements(bss.informationElements ?? beaconIes ?? new Uint8Array());
  return {
    bssid: bss.bssid ?? "00:00:00:00:00:00",
    ssid: elements.ssid,
    ssidBytes: elements.ssidBytes,
    hidden: (beaconIes ? parseElements(beaconIes) : elements).hidden,
    frequencyMhz: inMhz(bss.frequency, bss.frequencyOffset),
    ...withoutUndefined({
      meshId: elements.meshId,
      mlo: mloOf(bss, elements),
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
