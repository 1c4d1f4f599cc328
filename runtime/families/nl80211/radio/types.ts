// What a radio says about itself.

import type { Open } from "../../../base/input.ts";
import type { InterfaceMode } from "../interface/types.ts";

/** A band of frequencies. `s1ghz` is below 1 GHz, and `lc` is light. */
export type BandName = Open<"2.4ghz" | "5ghz" | "6ghz" | "60ghz" | "s1ghz" | "lc">;

/** A 20 MHz channel, or whatever is the band's narrowest. */
export interface RadioChannel {
  number: number;
  frequencyMhz: number;
  disabled: boolean;
  maxTxPowerDbm?: number;
  /** Limits on the channel's use, such as `no-ir` (never transmit first), `radar`, `indoor-only` and `no-160mhz`. */
  restrictions: string[];
  /** Present on a channel where radar must be detected. `cacTimeMs` is how long to listen before transmitting. */
  dfs?: { state: Open<"usable" | "unavailable" | "available">; cacTimeMs?: number };
}

/** A band's HT (Wi-Fi 4) capabilities. */
export interface HtCapabilities {
  /** The Capability Information field, which `features` spells out. */
  bits: number;
  features: string[];
  /** The MCS indexes that the radio can receive. */
  rxMcs: number[];
  maxAmsduBytes: number;
  maxAmpduBytes: number;
}

/** The highest MCS for one spatial stream, for two, and so on. */
export interface McsByStreams {
  rx: number[];
  tx: number[];
}

/** A band's VHT (Wi-Fi 5) capabilities. */
export interface VhtCapabilities {
  /** The Capabilities Information field, which `features` spells out. */
  bits: number;
  features: string[];
  maxMpduBytes: number;
  maxMcs: McsByStreams;
}

/** A band's HE (Wi-Fi 6) capabilities in the interface modes that `modes` lists. */
export interface HeCapabilities {
  modes: InterfaceMode[];
  /** The MAC and PHY Capabilities Information fields, in hex. `features` spells out the main ones. */
  macHex: string;
  phyHex: string;
  features: string[];
  /** The highest MCS on channels of up to 80 MHz. */
  maxMcs: McsByStreams;
  maxMcs160Mhz?: McsByStreams;
}

/** EHT (Wi-Fi 7) capabilities. */
export interface EhtCapabilities {
  /** The MAC and PHY Capabilities Information fields, in hex. `features` spells out the main ones. */
  macHex: string;
  phyHex: string;
  features: string[];
  /** The highest MCS on channels of up to 80 MHz. */
  maxMcs: McsByStreams;
  maxMcs160Mhz?: McsByStreams;
  maxMcs320Mhz?: McsByStreams;
}

/** What a radio can do in one band. */
export interface RadioBand {
  band: BandName;
  channels: RadioChannel[];
  /** The legacy (802.11a, b and g) rates. */
  ratesMbps: number[];
  ht?: HtCapabilities;
  vht?: VhtCapabilities;
  /** The HE capabilities for each group of interface modes. It is empty if the band has no HE. */
  he: HeCapabilities[];
  /** The EHT capabilities for each group of interface modes. It is absent if the band has no EHT. */
  eht?: (EhtCapabilities & { modes: InterfaceMode[] })[];
}

/** Interfaces that can be up together. */
export interface InterfaceCombination {
  /** Each limit allows at most `max` interfaces in all, of any of its `modes`. */
  limits: { modes: InterfaceMode[]; max: number }[];
  maxInterfaces: number;
  maxChannels: number;
}

/** The most that a scan may ask for. */
export interface ScanLimits {
  maxSsids: number;
  maxElementBytes: number;
}

/** The most that a scheduled scan may ask for. */
export interface ScheduledScanLimits extends ScanLimits {
  maxMatchSets: number;
  maxPlans: number;
  maxIntervalS: number;
  maxIterations: number;
}

/** A radio's antennas, as masks in which bit 0 is the first antenna. */
export interface Antennas {
  availableTx: number;
  availableRx: number;
  /** The antennas that it sends with, if the driver says. */
  tx?: number;
  /** The antennas that it receives with, if the driver says. */
  rx?: number;
}

/** Names a command or an event that a driver defines for itself. */
export interface VendorId {
  /** The vendor's OUI, such as 0x001374. */
  vendorId: number;
  subcommand: number;
}

/** A radio, which the kernel calls a wiphy. */
export interface Radio {
  index: number;
  name: string;
  /** The permanent address, which stays when a reload of the driver changes the index and the name. */
  mac?: string;
  bands: RadioBand[];
  /** The radio's ciphers, such as `ccmp`. One with no name is given as its selector, as in `00-0f-ac:99`. */
  ciphers: string[];
  modes: InterfaceMode[];
  combinations: InterfaceCombination[];
  /** The kernel's feature flags and extended features, such as `sae` and `beacon-protection`. */
  features: string[];
  /** Absent if the driver offers no choice of antennas. */
  antennas?: Antennas;
  vendorCommands: VendorId[];
  vendorEvents: VendorId[];
  /** The limits on scans. `scheduledScan` is absent if the radio cannot schedule scans. */
  limits: { scan: ScanLimits; scheduledScan?: ScheduledScanLimits };
}
