// A network card's settings and counters, as users see them.

import type { Open } from "../../base/input.ts";

type Change<T> = { readonly [Key in keyof T]?: T[Key] | undefined };

/** The link that a result is about. */
export interface OfLink {
  /** Its index. */
  link: number;
  name: string;
}

/** Speed, duplex and link modes. What the driver does not know is absent. */
export interface LinkSettings extends OfLink {
  speedMbps?: number;
  duplex?: "half" | "full";
  autonegotiation?: boolean;
  /** Whether the card has a connection. */
  detected?: boolean;
  port?: Open<"twisted-pair" | "aui" | "mii" | "fibre" | "bnc" | "direct-attach" | "none" | "other"> | number;
  lanes?: number;
  /** Link modes, as in "1000baseT/Full". */
  supported?: string[];
  advertised?: string[];
  peerAdvertised?: string[];
}

/** While the link negotiates, a speed or a duplex only narrows what it advertises. */
export interface LinkSettingsChange extends Change<Pick<LinkSettings, "speedMbps" | "duplex" | "autonegotiation">> {
  readonly advertised?: readonly string[] | undefined;
}

export interface Feature {
  active: boolean;
  /** The driver does not let it change. */
  fixed: boolean;
  /** What was asked for, if that is not what is active. A feature is off while one that it needs is off. */
  requested?: boolean;
}

/** By the kernel's names, such as "rx-gro". */
export type Features = Record<string, Feature>;
export type FeaturesChange = Readonly<Record<string, boolean | undefined>>;

interface RingSettings {
  /** In descriptors, as are the next three. */
  rx?: number;
  rxMini?: number;
  rxJumbo?: number;
  tx?: number;
  rxBufferBytes?: number;
  completionEventBytes?: number;
  txPush?: boolean;
  rxPush?: boolean;
  txPushBufferBytes?: number;
}

/** The descriptor rings that the card has, and their limits. */
export interface Rings extends OfLink, RingSettings {
  rxMax?: number;
  rxMiniMax?: number;
  rxJumboMax?: number;
  txMax?: number;
  txPushBufferBytesMax?: number;
  tcpDataSplit?: boolean;
}
export type RingsChange = Change<RingSettings>;

interface ChannelSettings {
  rx?: number;
  tx?: number;
  other?: number;
  combined?: number;
}

/** The numbers of queues of each kind that the card has, and their limits. */
export interface Channels extends OfLink, ChannelSettings {
  rxMax?: number;
  txMax?: number;
  otherMax?: number;
  combinedMax?: number;
}
export type ChannelsChange = Change<ChannelSettings>;

/** `Irq` holds while an interrupt is served, and `Low` and `High` below and above the two packet rates. */
type Thresholds = { [Key in `${"rx" | "tx"}${"" | "Irq" | "Low" | "High"}${"Us" | "Frames"}`]?: number };

interface CoalescingSettings extends Thresholds {
  adaptiveRx?: boolean;
  adaptiveTx?: boolean;
  /** In packets a second. */
  packetRateLow?: number;
  packetRateHigh?: number;
  sampleIntervalS?: number;
  statsBlockUs?: number;
  cqeModeRx?: boolean;
  cqeModeTx?: boolean;
  txAggregateBytes?: number;
  txAggregateFrames?: number;
  txAggregateUs?: number;
}

/** How long, and for how many frames, the card holds an interrupt back. It has only what the driver supports. */
export interface Coalescing extends OfLink, CoalescingSettings {}
export type CoalescingChange = Change<CoalescingSettings>;

/** Ethernet's flow control. */
export interface Pause extends OfLink {
  autonegotiation: boolean;
  rx: boolean;
  tx: boolean;
}
export type PauseChange = Change<Omit<Pause, keyof OfLink>>;

/** Any of a card's settings. What is left out stays. */
export interface EthtoolSettings extends LinkSettingsChange {
  readonly features?: FeaturesChange | undefined;
  readonly rings?: RingsChange | undefined;
  readonly channels?: ChannelsChange | undefined;
  readonly coalescing?: CoalescingChange | undefined;
  readonly pause?: PauseChange | undefined;
}

/** The packets whose size in bytes is within a range. The last range may have no end. */
export interface SizeBucket {
  start: number;
  end?: number;
  packets: bigint;
}

type Counters<Name extends string> = { [Key in Name]?: bigint };

/** The counters that IEEE 802.3 and RMON define. One that the driver does not keep is absent. */
export interface EthtoolStats extends OfLink {
  phy: Counters<"symbolErrors">;
  mac: Counters<
    | `${"rx" | "tx"}${"Frames" | "Bytes" | "Multicast" | "Broadcast" | "InternalErrors"}`
    | `${"single" | "multiple" | "late" | "excessive"}Collisions`
    | `${"checksum" | "alignment" | "carrierSense" | "inRangeLength" | "outOfRangeLength" | "tooLong"}Errors`
    | "deferrals"
    | "excessiveDeferrals"
  >;
  control: Counters<"txFrames" | "rxFrames" | "rxUnsupported">;
  pause: Counters<"txFrames" | "rxFrames">;
  rmon: Counters<"undersize" | "oversize" | "fragments" | "jabbers"> & {
    rxSizes?: SizeBucket[];
    txSizes?: SizeBucket[];
  };
}

/** What `ethtool -i` shows. What the driver leaves empty is absent. */
export interface Driver extends OfLink {
  driver?: string;
  version?: string;
  firmware?: string;
  /** Where the card is, such as its PCI address. */
  bus?: string;
  expansionRom?: string;
}
