// Ranked channels, as users see them.

import type { CallOptions } from "../../../socket/options.ts";
import type { BandName } from "../radio/types.ts";

/** The options of `rankChannels`. */
export interface RankOptions extends CallOptions {
  /** The width of the network to come: 20, 40, 80 or 160. It is 20 if left out. */
  readonly widthMhz?: number | undefined;
  /** Scan and rank only this band. */
  readonly band?: "2.4ghz" | "5ghz" | "6ghz" | undefined;
  /** Use what the radio has heard in about the last 30 seconds, without scanning. */
  readonly cached?: boolean | undefined;
}

/** Another network that reaches into a channel. */
export interface ChannelNeighbour {
  bssid: string;
  /** The network's name, which may be empty or hold control characters. */
  ssid: string;
  /** The frequency of its primary channel. */
  frequencyMhz: number;
  widthMhz: number;
  signalDbm?: number;
  /** Whether it lies partly beside the channel, so that the two disturb each other and cannot take turns. */
  overlaps: boolean;
}

/** A channel on which the radio may start an access point. */
export interface RankedChannel {
  band: BandName;
  /** The primary channel's number. */
  number: number;
  /** The primary channel's frequency. */
  frequencyMhz: number;
  widthMhz: number;
  /** The middle of the whole width. */
  centerMhz: number;
  /** Lower is better. One strong network on the same channel costs 1. The weights may change between versions. */
  cost: number;
  /** The networks that reach into the channel, the costliest first. */
  neighbours: ChannelNeighbour[];
  /** How much of the time others kept the busiest 20 MHz busy. It is absent if the driver has not measured that. */
  busyPercent?: number;
  /** Whether an access point must listen for radar first, and leave the channel if it hears any. */
  radar: boolean;
  /** What the cost is made of, in phrases for people. They hold no network's name. */
  reasons: string[];
}
