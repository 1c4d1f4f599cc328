// A radio's SAR ranges, and the channels that they leave out.

import type { Nl80211Attrs } from "../../../specs/generated/nl80211.ts";
import { channelsOf } from "../nl80211/values.ts";

/** A range of frequencies that share one SAR limit. The driver defines the ranges. */
export interface SarRange {
  index: number;
  startMhz: number;
  endMhz: number;
}

/** A channel whose 20 MHz do not lie within a single SAR range. */
export interface UncoveredChannel {
  /** The channel's centre frequency. */
  frequencyMhz: number;
  /** Whether the regulatory domain forbids the channel at present. */
  disabled: boolean;
}

export type SarBand = "2.4ghz" | "5ghz" | "6ghz" | "60ghz";

export const BAND_EDGES_MHZ: Readonly<Record<SarBand, readonly [number, number]>> = {
  "2.4ghz": [2400, 2500],
  "5ghz": [4900, 5925],
  "6ghz": [5925, 7125],
  "60ghz": [57_000, 71_000],
};

/** Above every Wi-Fi frequency in MHz, and below every one in kHz. */
const LEAST_KHZ = 100_000;
const HALF_CHANNEL_MHZ = 10;

/** The kernel's header says kHz, but the drivers in its tree give MHz. */
export function rangesOf(radio: Nl80211Attrs): SarRange[] {
  return (radio.sarSpec?.specs ?? []).map(({ startFreq = 0, endFreq = 0 }, index) => {
    const perMhz = endFreq >= LEAST_KHZ ? 1000 : 1;
    return { index, startMhz: startFreq / perMhz, endMhz: endFreq / perMhz };
  });
}

/** A range belongs to the band that has its middle, as drivers let a range reach a little into the next band. */
export function isInBand({ startMhz, endMhz }: SarRange, band: SarBand): boolean {
  const [lowest, highest] = BAND_EDGES_MHZ[band];
  const middle = (startMhz + endMhz) / 2;
  return middle >= lowest && middle < highest;
}

export function uncoveredChannels(radio: Nl80211Attrs): UncoveredChannel[] {
  const ranges = rangesOf(radio);
  const isCovered = (centre: number) =>
    ranges.some(({ startMhz, endMhz }) => startMhz <= centre - HALF_CHANNEL_MHZ && centre + HALF_CHANNEL_MHZ <= endMhz);
  return channelsOf(radio)
    .map(({ freq = 0, offset = 0, disabled = false }) => ({ frequencyMhz: freq + offset / 1000, disabled }))
    .filter(({ frequencyMhz }) => !isCovered(frequencyMhz))
    .sort((one, other) => one.frequencyMhz - other.frequencyMhz);
}
