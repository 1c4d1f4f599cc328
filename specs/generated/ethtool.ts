// Generated from specs/ethtool.yaml by `npm run generate`. Do not edit.

import type { Spec, UnknownAttribute } from "../../runtime/spec/spec.ts";

/** What a request wants of its reply. */
export type HeaderFlags = "compact-bitsets" | "omit-reply" | "stats";

/** The standards that define counters. */
export type StatsGroupId = "eth-phy" | "eth-mac" | "eth-ctrl" | "rmon";

export interface Unspecified {
  $unknown?: UnknownAttribute[];
}

export interface UnspecifiedRequest {
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The connector. */
export interface Linkinfo {
  header?: Header;
  port?: number;
  phyaddr?: number;
  tpMdix?: number;
  tpMdixCtrl?: number;
  transceiver?: number;
  $unknown?: UnknownAttribute[];
}

/** The connector. */
export interface LinkinfoRequest {
  readonly header?: HeaderRequest | undefined;
  readonly port?: number | bigint | undefined;
  readonly phyaddr?: number | bigint | undefined;
  readonly tpMdix?: number | bigint | undefined;
  readonly tpMdixCtrl?: number | bigint | undefined;
  readonly transceiver?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Speed, duplex and what is negotiated. */
export interface Linkmodes {
  header?: Header;
  autoneg?: number;
  /** What is advertised, under the mask of what is supported. */
  ours?: Bitset;
  peer?: Bitset;
  /** Megabits a second, or all ones if unknown. */
  speed?: number;
  /** 0 is half, 1 is full and 255 is unknown. */
  duplex?: number;
  masterSlaveCfg?: number;
  masterSlaveState?: number;
  lanes?: number;
  rateMatching?: number;
  $unknown?: UnknownAttribute[];
}

/** Speed, duplex and what is negotiated. */
export interface LinkmodesRequest {
  readonly header?: HeaderRequest | undefined;
  readonly autoneg?: number | bigint | undefined;
  /** What is advertised, under the mask of what is supported. */
  readonly ours?: BitsetRequest | undefined;
  readonly peer?: BitsetRequest | undefined;
  /** Megabits a second, or all ones if unknown. */
  readonly speed?: number | bigint | undefined;
  /** 0 is half, 1 is full and 255 is unknown. */
  readonly duplex?: number | bigint | undefined;
  readonly masterSlaveCfg?: number | bigint | undefined;
  readonly masterSlaveState?: number | bigint | undefined;
  readonly lanes?: number | bigint | undefined;
  readonly rateMatching?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Whether a link is detected, and why not. */
export interface Linkstate {
  header?: Header;
  link?: number;
  sqi?: number;
  sqiMax?: number;
  extState?: number;
  extSubstate?: number;
  extDownCnt?: number;
  $unknown?: UnknownAttribute[];
}

/** Whether a link is detected, and why not. */
export interface LinkstateRequest {
  readonly header?: HeaderRequest | undefined;
  readonly link?: number | bigint | undefined;
  readonly sqi?: number | bigint | undefined;
  readonly sqiMax?: number | bigint | undefined;
  readonly extState?: number | bigint | undefined;
  readonly extSubstate?: number | bigint | undefined;
  readonly extDownCnt?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Offloads. One can be changed if it is in hw and not in nochange. */
export interface Features {
  header?: Header;
  hw?: Bitset;
  wanted?: Bitset;
  active?: Bitset;
  nochange?: Bitset;
  $unknown?: UnknownAttribute[];
}

/** Offloads. One can be changed if it is in hw and not in nochange. */
export interface FeaturesRequest {
  readonly header?: HeaderRequest | undefined;
  readonly hw?: BitsetRequest | undefined;
  readonly wanted?: BitsetRequest | undefined;
  readonly active?: BitsetRequest | undefined;
  readonly nochange?: BitsetRequest | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The sizes of the descriptor rings. */
export interface Rings {
  header?: Header;
  rxMax?: number;
  rxMiniMax?: number;
  rxJumboMax?: number;
  txMax?: number;
  rx?: number;
  rxMini?: number;
  rxJumbo?: number;
  tx?: number;
  rxBufLen?: number;
  tcpDataSplit?: number;
  cqeSize?: number;
  txPush?: number;
  rxPush?: number;
  txPushBufLen?: number;
  txPushBufLenMax?: number;
  $unknown?: UnknownAttribute[];
}

/** The sizes of the descriptor rings. */
export interface RingsRequest {
  readonly header?: HeaderRequest | undefined;
  readonly rxMax?: number | bigint | undefined;
  readonly rxMiniMax?: number | bigint | undefined;
  readonly rxJumboMax?: number | bigint | undefined;
  readonly txMax?: number | bigint | undefined;
  readonly rx?: number | bigint | undefined;
  readonly rxMini?: number | bigint | undefined;
  readonly rxJumbo?: number | bigint | undefined;
  readonly tx?: number | bigint | undefined;
  readonly rxBufLen?: number | bigint | undefined;
  readonly tcpDataSplit?: number | bigint | undefined;
  readonly cqeSize?: number | bigint | undefined;
  readonly txPush?: number | bigint | undefined;
  readonly rxPush?: number | bigint | undefined;
  readonly txPushBufLen?: number | bigint | undefined;
  readonly txPushBufLenMax?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The numbers of queues. */
export interface Channels {
  header?: Header;
  rxMax?: number;
  txMax?: number;
  otherMax?: number;
  combinedMax?: number;
  rxCount?: number;
  txCount?: number;
  otherCount?: number;
  combinedCount?: number;
  $unknown?: UnknownAttribute[];
}

/** The numbers of queues. */
export interface ChannelsRequest {
  readonly header?: HeaderRequest | undefined;
  readonly rxMax?: number | bigint | undefined;
  readonly txMax?: number | bigint | undefined;
  readonly otherMax?: number | bigint | undefined;
  readonly combinedMax?: number | bigint | undefined;
  readonly rxCount?: number | bigint | undefined;
  readonly txCount?: number | bigint | undefined;
  readonly otherCount?: number | bigint | undefined;
  readonly combinedCount?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** How long interrupts are held back. A reply has only what the driver supports. */
export interface Coalesce {
  header?: Header;
  rxUsecs?: number;
  rxMaxFrames?: number;
  rxUsecsIrq?: number;
  rxMaxFramesIrq?: number;
  txUsecs?: number;
  txMaxFrames?: number;
  txUsecsIrq?: number;
  txMaxFramesIrq?: number;
  statsBlockUsecs?: number;
  useAdaptiveRx?: number;
  useAdaptiveTx?: number;
  pktRateLow?: number;
  rxUsecsLow?: number;
  rxMaxFramesLow?: number;
  txUsecsLow?: number;
  txMaxFramesLow?: number;
  pktRateHigh?: number;
  rxUsecsHigh?: number;
  rxMaxFramesHigh?: number;
  txUsecsHigh?: number;
  txMaxFramesHigh?: number;
  rateSampleInterval?: number;
  useCqeModeTx?: number;
  useCqeModeRx?: number;
  txAggrMaxBytes?: number;
  txAggrMaxFrames?: number;
  txAggrTimeUsecs?: number;
  $unknown?: UnknownAttribute[];
}

/** How long interrupts are held back. A reply has only what the driver supports. */
export interface CoalesceRequest {
  readonly header?: HeaderRequest | undefined;
  readonly rxUsecs?: number | bigint | undefined;
  readonly rxMaxFrames?: number | bigint | undefined;
  readonly rxUsecsIrq?: number | bigint | undefined;
  readonly rxMaxFramesIrq?: number | bigint | undefined;
  readonly txUsecs?: number | bigint | undefined;
  readonly txMaxFrames?: number | bigint | undefined;
  readonly txUsecsIrq?: number | bigint | undefined;
  readonly txMaxFramesIrq?: number | bigint | undefined;
  readonly statsBlockUsecs?: number | bigint | undefined;
  readonly useAdaptiveRx?: number | bigint | undefined;
  readonly useAdaptiveTx?: number | bigint | undefined;
  readonly pktRateLow?: number | bigint | undefined;
  readonly rxUsecsLow?: number | bigint | undefined;
  readonly rxMaxFramesLow?: number | bigint | undefined;
  readonly txUsecsLow?: number | bigint | undefined;
  readonly txMaxFramesLow?: number | bigint | undefined;
  readonly pktRateHigh?: number | bigint | undefined;
  readonly rxUsecsHigh?: number | bigint | undefined;
  readonly rxMaxFramesHigh?: number | bigint | undefined;
  readonly txUsecsHigh?: number | bigint | undefined;
  readonly txMaxFramesHigh?: number | bigint | undefined;
  readonly rateSampleInterval?: number | bigint | undefined;
  readonly useCqeModeTx?: number | bigint | undefined;
  readonly useCqeModeRx?: number | bigint | undefined;
  readonly txAggrMaxBytes?: number | bigint | undefined;
  readonly txAggrMaxFrames?: number | bigint | undefined;
  readonly txAggrTimeUsecs?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Ethernet's flow control. */
export interface Pause {
  header?: Header;
  autoneg?: number;
  rx?: number;
  tx?: number;
  stats?: PauseStat;
  $unknown?: UnknownAttribute[];
}

/** Ethernet's flow control. */
export interface PauseRequest {
  readonly header?: HeaderRequest | undefined;
  readonly autoneg?: number | bigint | undefined;
  readonly rx?: number | bigint | undefined;
  readonly tx?: number | bigint | undefined;
  readonly stats?: PauseStatRequest | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The standard counters. A request gives the groups that it wants. */
export interface Stats {
  header?: Header;
  groups?: Bitset;
  grp?: StatsGrp[];
  $unknown?: UnknownAttribute[];
}

/** The standard counters. A request gives the groups that it wants. */
export interface StatsRequest {
  readonly header?: HeaderRequest | undefined;
  readonly groups?: BitsetRequest | undefined;
  readonly grp?: readonly StatsGrpRequest[] | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The link that a message is about. A request names it by its index or by a name, and a dump by neither. */
export interface Header {
  devIndex?: number;
  devName?: string;
  flags?: (HeaderFlags | number)[];
  $unknown?: UnknownAttribute[];
}

/** The link that a message is about. A request names it by its index or by a name, and a dump by neither. */
export interface HeaderRequest {
  readonly devIndex?: number | bigint | undefined;
  readonly devName?: string | undefined;
  readonly flags?: readonly (HeaderFlags | number | bigint)[] | HeaderFlags | number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** With nomask, the listed bits are those that are on. Without, they are the mask, and each has its value. */
export interface Bitset {
  nomask?: true;
  size?: number;
  bits?: BitsetBits;
  /** The words of a compact set. */
  value?: Uint8Array;
  mask?: Uint8Array;
  $unknown?: UnknownAttribute[];
}

/** With nomask, the listed bits are those that are on. Without, they are the mask, and each has its value. */
export interface BitsetRequest {
  readonly nomask?: boolean | undefined;
  readonly size?: number | bigint | undefined;
  readonly bits?: BitsetBitsRequest | undefined;
  /** The words of a compact set. */
  readonly value?: Uint8Array | undefined;
  readonly mask?: Uint8Array | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Counts of pause frames. */
export interface PauseStat {
  txFrames?: bigint;
  rxFrames?: bigint;
  $unknown?: UnknownAttribute[];
}

/** Counts of pause frames. */
export interface PauseStatRequest {
  readonly txFrames?: number | bigint | undefined;
  readonly rxFrames?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The counters of one standard. */
export interface StatsGrp {
  id?: StatsGroupId | number;
  ssId?: number;
  stat?: Counter[];
  histRx?: StatsBucket[];
  histTx?: StatsBucket[];
  $unknown?: UnknownAttribute[];
}

/** The counters of one standard. */
export interface StatsGrpRequest {
  readonly id?: StatsGroupId | number | bigint | undefined;
  readonly ssId?: number | bigint | undefined;
  readonly stat?: readonly (CounterRequest | Uint8Array)[] | undefined;
  readonly histRx?: readonly StatsBucketRequest[] | undefined;
  readonly histTx?: readonly StatsBucketRequest[] | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The bits of a verbose set. */
export interface BitsetBits {
  bit?: BitsetBit[];
  $unknown?: UnknownAttribute[];
}

/** The bits of a verbose set. */
export interface BitsetBitsRequest {
  readonly bit?: readonly BitsetBitRequest[] | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The one attribute of a counter's nest. What its id means depends on the group, so it is read as a struct. */
export interface Counter {
  length?: number;
  id?: number;
  value?: bigint;
  $extra?: Uint8Array;
}

/** The one attribute of a counter's nest. What its id means depends on the group, so it is read as a struct. */
export interface CounterRequest {
  readonly length?: number | bigint | undefined;
  readonly id?: number | bigint | undefined;
  readonly value?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** How many packets had a size within a range. */
export interface StatsBucket {
  bktLow?: number;
  bktHi?: number;
  val?: bigint;
  $unknown?: UnknownAttribute[];
}

/** How many packets had a size within a range. */
export interface StatsBucketRequest {
  readonly bktLow?: number | bigint | undefined;
  readonly bktHi?: number | bigint | undefined;
  readonly val?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** One bit. A request names it by its index or its name. */
export interface BitsetBit {
  index?: number;
  name?: string;
  value?: true;
  $unknown?: UnknownAttribute[];
}

/** One bit. A request names it by its index or its name. */
export interface BitsetBitRequest {
  readonly index?: number | bigint | undefined;
  readonly name?: string | undefined;
  readonly value?: boolean | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

export type LinkinfoColumns = {
  port: Uint8Array;
  phyaddr: Uint8Array;
  tpMdix: Uint8Array;
  tpMdixCtrl: Uint8Array;
  transceiver: Uint8Array;
};

export type LinkmodesColumns = {
  autoneg: Uint8Array;
  speed: Uint32Array;
  duplex: Uint8Array;
  masterSlaveCfg: Uint8Array;
  masterSlaveState: Uint8Array;
  lanes: Uint32Array;
  rateMatching: Uint8Array;
};

export type LinkstateColumns = {
  link: Uint8Array;
  sqi: Uint32Array;
  sqiMax: Uint32Array;
  extState: Uint8Array;
  extSubstate: Uint8Array;
  extDownCnt: Uint32Array;
};

export type FeaturesColumns = {
};

export type RingsColumns = {
  rxMax: Uint32Array;
  rxMiniMax: Uint32Array;
  rxJumboMax: Uint32Array;
  txMax: Uint32Array;
  rx: Uint32Array;
  rxMini: Uint32Array;
  rxJumbo: Uint32Array;
  tx: Uint32Array;
  rxBufLen: Uint32Array;
  tcpDataSplit: Uint8Array;
  cqeSize: Uint32Array;
  txPush: Uint8Array;
  rxPush: Uint8Array;
  txPushBufLen: Uint32Array;
  txPushBufLenMax: Uint32Array;
};

export type ChannelsColumns = {
  rxMax: Uint32Array;
  txMax: Uint32Array;
  otherMax: Uint32Array;
  combinedMax: Uint32Array;
  rxCount: Uint32Array;
  txCount: Uint32Array;
  otherCount: Uint32Array;
  combinedCount: Uint32Array;
};

export type CoalesceColumns = {
  rxUsecs: Uint32Array;
  rxMaxFrames: Uint32Array;
  rxUsecsIrq: Uint32Array;
  rxMaxFramesIrq: Uint32Array;
  txUsecs: Uint32Array;
  txMaxFrames: Uint32Array;
  txUsecsIrq: Uint32Array;
  txMaxFramesIrq: Uint32Array;
  statsBlockUsecs: Uint32Array;
  useAdaptiveRx: Uint8Array;
  useAdaptiveTx: Uint8Array;
  pktRateLow: Uint32Array;
  rxUsecsLow: Uint32Array;
  rxMaxFramesLow: Uint32Array;
  txUsecsLow: Uint32Array;
  txMaxFramesLow: Uint32Array;
  pktRateHigh: Uint32Array;
  rxUsecsHigh: Uint32Array;
  rxMaxFramesHigh: Uint32Array;
  txUsecsHigh: Uint32Array;
  txMaxFramesHigh: Uint32Array;
  rateSampleInterval: Uint32Array;
  useCqeModeTx: Uint8Array;
  useCqeModeRx: Uint8Array;
  txAggrMaxBytes: Uint32Array;
  txAggrMaxFrames: Uint32Array;
  txAggrTimeUsecs: Uint32Array;
};

export type PauseColumns = {
  autoneg: Uint8Array;
  rx: Uint8Array;
  tx: Uint8Array;
};

export type StatsColumns = {
};

export type Types = {
  do: {
    /** Reads the connector. */
    "linkinfo-get": { request: LinkinfoRequest; reply: Linkinfo };
    /** Reads speed, duplex and link modes. */
    "linkmodes-get": { request: LinkmodesRequest; reply: Linkmodes };
    /** Changes speed, duplex and link modes. */
    "linkmodes-set": { request: LinkmodesRequest; reply: Linkmodes | undefined };
    /** Reads whether a link is detected. */
    "linkstate-get": { request: LinkstateRequest; reply: Linkstate };
    /** Reads features. */
    "features-get": { request: FeaturesRequest; reply: Features };
    /** Changes features. It succeeds even if one stays as it was. */
    "features-set": { request: FeaturesRequest; reply: Features };
    /** Reads the sizes of rings. */
    "rings-get": { request: RingsRequest; reply: Rings };
    /** Changes the sizes of rings. */
    "rings-set": { request: RingsRequest; reply: Rings | undefined };
    /** Reads the numbers of queues. */
    "channels-get": { request: ChannelsRequest; reply: Channels };
    /** Changes the numbers of queues. */
    "channels-set": { request: ChannelsRequest; reply: Channels | undefined };
    /** Reads coalescing. */
    "coalesce-get": { request: CoalesceRequest; reply: Coalesce };
    /** Changes coalescing. */
    "coalesce-set": { request: CoalesceRequest; reply: Coalesce | undefined };
    /** Reads flow control. */
    "pause-get": { request: PauseRequest; reply: Pause };
    /** Changes flow control. */
    "pause-set": { request: PauseRequest; reply: Pause | undefined };
    /** Reads standard counters. */
    "stats-get": { request: StatsRequest; reply: Stats };
  };
  dump: {
    /** Reads the connector. */
    "linkinfo-get": { request: LinkinfoRequest; reply: Linkinfo; columns: LinkinfoColumns };
    /** Reads speed, duplex and link modes. */
    "linkmodes-get": { request: LinkmodesRequest; reply: Linkmodes; columns: LinkmodesColumns };
    /** Reads whether a link is detected. */
    "linkstate-get": { request: LinkstateRequest; reply: Linkstate; columns: LinkstateColumns };
    /** Reads features. */
    "features-get": { request: FeaturesRequest; reply: Features; columns: FeaturesColumns };
    /** Reads the sizes of rings. */
    "rings-get": { request: RingsRequest; reply: Rings; columns: RingsColumns };
    /** Reads the numbers of queues. */
    "channels-get": { request: ChannelsRequest; reply: Channels; columns: ChannelsColumns };
    /** Reads coalescing. */
    "coalesce-get": { request: CoalesceRequest; reply: Coalesce; columns: CoalesceColumns };
    /** Reads flow control. */
    "pause-get": { request: PauseRequest; reply: Pause; columns: PauseColumns };
    /** Reads standard counters. */
    "stats-get": { request: StatsRequest; reply: Stats; columns: StatsColumns };
  };
  event:
    | { name: "linkinfo-get"; message: Linkinfo }
    | { name: "linkmodes-get"; message: Linkmodes }
    | { name: "linkstate-get"; message: Linkstate }
    | { name: "features-get"; message: Features }
    | { name: "features-set"; message: Features }
    | { name: "rings-get"; message: Rings }
    | { name: "channels-get"; message: Channels }
    | { name: "coalesce-get"; message: Coalesce }
    | { name: "pause-get"; message: Pause }
    | { name: "stats-get"; message: Stats };
  group: never;
};

/** The speed, features, rings, channels, coalescing, pause frames and standard counters of network cards. */
const spec: Spec<Types> = {
  name: "ethtool",
  tables: "TkxXVAEAAAAoGwAALl5boFAAAAAQAAEB0AgAAA8AAAAACgAAAAAAAAAKAAASAAAAsAsAAHUAAABQGgAAAwAAAGgaAAAHAAAA2BoAAAIAAAAHAGV0aHRvb2wMAGxpbmtpbmZvLWdldAAADQBsaW5rbW9kZXMtZ2V0DQBsaW5rbW9kZXMtc2V0DQBsaW5rc3RhdGUtZ2V0DABmZWF0dXJlcy1nZXQMAGZlYXR1cmVzLXNldAkAcmluZ3MtZ2V0CQByaW5ncy1zZXQMAGNoYW5uZWxzLWdldAwAY2hhbm5lbHMtc2V0DABjb2FsZXNjZS1nZXQMAGNvYWxlc2NlLXNldAkAcGF1c2UtZ2V0CQBwYXVzZS1zZXQJAHN0YXRzLWdldAYAaGVhZGVyBABwb3J0BwBwaHlhZGRyBwB0cC1tZGl4BgB0cE1kaXgMAHRwLW1kaXgtY3RybAoAdHBNZGl4Q3RybAsAdHJhbnNjZWl2ZXIHAGF1dG9uZWcEAG91cnMEAHBlZXIFAHNwZWVkBgBkdXBsZXgQAG1hc3Rlci1zbGF2ZS1jZmcOAG1hc3RlclNsYXZlQ2ZnEgBtYXN0ZXItc2xhdmUtc3RhdGUQAG1hc3RlclNsYXZlU3RhdGUFAGxhbmVzDQByYXRlLW1hdGNoaW5nDAByYXRlTWF0Y2hpbmcEAGxpbmsDAHNxaQcAc3FpLW1heAYAc3FpTWF4CQBleHQtc3RhdGUIAGV4dFN0YXRlDABleHQtc3Vic3RhdGULAGV4dFN1YnN0YXRlDABleHQtZG93bi1jbnQKAGV4dERvd25DbnQCAGh3BgB3YW50ZWQGAGFjdGl2ZQgAbm9jaGFuZ2UGAHJ4LW1heAUAcnhNYXgLAHJ4LW1pbmktbWF4CQByeE1pbmlNYXgMAHJ4LWp1bWJvLW1heAoAcnhKdW1ib01heAYAdHgtbWF4BQB0eE1heAIAcngHAHJ4LW1pbmkGAHJ4TWluaQgAcngtanVtYm8HAHJ4SnVtYm8CAHR4CgByeC1idWYtbGVuCAByeEJ1Zkxlbg4AdGNwLWRhdGEtc3BsaXQMAHRjcERhdGFTcGxpdAgAY3FlLXNpemUHAGNxZVNpemUHAHR4LXB1c2gGAHR4UHVzaAcAcngtcHVzaAYAcnhQdXNoDwB0eC1wdXNoLWJ1Zi1sZW4MAHR4UHVzaEJ1ZkxlbhMAdHgtcHVzaC1idWYtbGVuLW1heA8AdHhQdXNoQnVmTGVuTWF4CQBvdGhlci1tYXgIAG90aGVyTWF4DABjb21iaW5lZC1tYXgLAGNvbWJpbmVkTWF4CAByeC1jb3VudAcAcnhDb3VudAgAdHgtY291bnQHAHR4Q291bnQLAG90aGVyLWNvdW50CgBvdGhlckNvdW50DgBjb21iaW5lZC1jb3VudA0AY29tYmluZWRDb3VudAgAcngtdXNlY3MHAHJ4VXNlY3MNAHJ4LW1heC1mcmFtZXMLAHJ4TWF4RnJhbWVzDAByeC11c2Vjcy1pcnEKAHJ4VXNlY3NJcnERAHJ4LW1heC1mcmFtZXMtaXJxDgByeE1heEZyYW1lc0lycQgAdHgtdXNlY3MHAHR4VXNlY3MNAHR4LW1heC1mcmFtZXMLAHR4TWF4RnJhbWVzDAB0eC11c2Vjcy1pcnEKAHR4VXNlY3NJcnERAHR4LW1heC1mcmFtZXMtaXJxDgB0eE1heEZyYW1lc0lycREAc3RhdHMtYmxvY2stdXNlY3MPAHN0YXRzQmxvY2tVc2Vjcw8AdXNlLWFkYXB0aXZlLXJ4DQB1c2VBZGFwdGl2ZVJ4DwB1c2UtYWRhcHRpdmUtdHgNAHVzZUFkYXB0aXZlVHgMAHBrdC1yYXRlLWxvdwoAcGt0UmF0ZUxvdwwAcngtdXNlY3MtbG93CgByeFVzZWNzTG93EQByeC1tYXgtZnJhbWVzLWxvdw4AcnhNYXhGcmFtZXNMb3cMAHR4LXVzZWNzLWxvdwoAdHhVc2Vjc0xvdxEAdHgtbWF4LWZyYW1lcy1sb3cOAHR4TWF4RnJhbWVzTG93DQBwa3QtcmF0ZS1oaWdoCwBwa3RSYXRlSGlnaA0AcngtdXNlY3MtaGlnaAsAcnhVc2Vjc0hpZ2gSAHJ4LW1heC1mcmFtZXMtaGlnaA8AcnhNYXhGcmFtZXNIaWdoDQB0eC11c2Vjcy1oaWdoCwB0eFVzZWNzSGlnaBIAdHgtbWF4LWZyYW1lcy1oaWdoDwB0eE1heEZyYW1lc0hpZ2gUAHJhdGUtc2FtcGxlLWludGVydmFsEgByYXRlU2FtcGxlSW50ZXJ2YWwPAHVzZS1jcWUtbW9kZS10eAwAdXNlQ3FlTW9kZVR4DwB1c2UtY3FlLW1vZGUtcngMAHVzZUNxZU1vZGVSeBEAdHgtYWdnci1tYXgtYnl0ZXMOAHR4QWdnck1heEJ5dGVzEgB0eC1hZ2dyLW1heC1mcmFtZXMPAHR4QWdnck1heEZyYW1lcxIAdHgtYWdnci10aW1lLXVzZWNzDwB0eEFnZ3JUaW1lVXNlY3MFAHN0YXRzAwBwYWQGAGdyb3VwcwMAZ3JwCQBkZXYtaW5kZXgIAGRldkluZGV4CABkZXYtbmFtZQcAZGV2TmFtZQUAZmxhZ3MPAGNvbXBhY3QtYml0c2V0cwoAb21pdC1yZXBseQYAbm9tYXNrBABzaXplBABiaXRzBQB2YWx1ZQQAbWFzawkAdHgtZnJhbWVzCAB0eEZyYW1lcwkAcngtZnJhbWVzCAByeEZyYW1lcwIAaWQHAGV0aC1waHkHAGV0aC1tYWMIAGV0aC1jdHJsBABybW9uBQBzcy1pZAQAc3NJZAQAc3RhdAcAaGlzdC1yeAYAaGlzdFJ4BwBoaXN0LXR4BgBoaXN0VHgDAGJpdAYAbGVuZ3RoBwBia3QtbG93BgBia3RMb3cGAGJrdC1oaQUAYmt0SGkDAHZhbAUAaW5kZXgEAG5hbWUAAAAAAAAAWQAAAGcAAAABAA8AAgACAAIAAABpAAAAZwAAAAIADwAEAAQABAAAAHgAAABnAAAAAgABAAUAAAAAAAAAhwAAAGcAAAADAA8ABgAGAAYAAACWAAAAZwAAAAQADwALAAsACwAAAKQAAABnAAAABAANAAwAAAAMAAAAsgAAAGcAAAAFAA8ADwAPABAAAAC9AAAAZwAAAAUAAQAQAAAAAAAAAMgAAABnAAAABgAPABEAEQASAAAA1gAAAGcAAAAGAAEAEgAAAAAAAADkAAAAZwAAAAcADwATABMAFAAAAPIAAABnAAAABwABABQAAAAAAAAAAAEAAGcAAAAIAA8AFQAVABYAAAALAQAAZwAAAAgAAQAWAAAAAAAAABYBAABnAAAACQAPACAAIAAhAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAGAAAAAQAAAAAAAAAAAAAABgAAAAAAAAAKAAAAAQAAAAAAAAAAAAAAEAAAAAAAAAAHAAAAAQAAAAAAAAAAAAAAFwAAAAAAAAAFAAAAAQAAAAAAAAAAAAAAHAAAAAAAAAAQAAAAAQAAAAAAAAAAAAAALAAAAAAAAAAJAAAAAQAAAAAAAAAAAAAANQAAAAAAAAAcAAAAAQAAAAAAAAAAAAAAUQAAAAAAAAAFAAAAAQAAAAAAAAAAAAAAVgAAAAAAAAAEAAAAAQAAAAAAAAAAAAAAWgAAAAAAAAADAAAAAQAAAAAAAAAAAAAAXQAAAAAAAAAFAAAAAQAAAAAAAAAAAAAAYgAAAAAAAAADAAAAAQAAAAAAAAAAAAAAZQAAAAAAAAAGAAAAAQAAAAAAAAAAAAAAawAAAAAAAAABAAAAAQAAAAcAAAAAAAAAbAAAAAAAAwADAAwAAAAAAAAAAAAAAAAAbwAAAAAAAAADAAAAAQAAAAAAAAAAAAAAcgAAAAAAAAADAAAAAQAAACEBAAAhAQAAAAAAAAEAAAAKAAAAAAAAAAAABQAAAAAAKQEAACkBAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAABAQAvAQAALwEAAAAAAAADAAAAAAAAAAAAAAAAAAAAAAEBADgBAABBAQAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAQEASQEAAFcBAAAAAAAABQAAAAAAAAAAAAAAAAAAAAABAQBjAQAAYwEAAAAAAAAGAAAAAAAAAAAAAAAAAAAAAAEBACEBAAAhAQAAAAAAAAEAAAAKAAAAAAAAAAAABQAAAAAAcAEAAHABAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAABAQB5AQAAeQEAAAAAAAADAAAACwAAAAAAAAAAAAUAAAAAAH8BAAB/AQAAAAAAAAQAAAALAAAAAAAAAAAABQAAAAAAhQEAAIUBAAAAAAAABQAAAAAAAAAAAAAAAAAAAAAEBACMAQAAjAEAAAAAAAAGAAAAAAAAAAAAAAAAAAAAAAEBAJQBAACmAQAAAAAAAAcAAAAAAAAAAAAAAAAAAAAAAQEAtgEAAMoBAAAAAAAACAAAAAAAAAAAAAAAAAAAAAABAQDcAQAA3AEAAAAAAAAJAAAAAAAAAAAAAAAAAAAAAAQEAOMBAADyAQAAAAAAAAoAAAAAAAAAAAAAAAAAAAAAAQEAIQEAACEBAAAAAAAAAQAAAAoAAAAAAAAAAAAFAAAAAAAAAgAAAAIAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAEBAAYCAAAGAgAAAAAAAAMAAAAAAAAAAAAAAAAAAAAABAQACwIAABQCAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAEBAAcAgAAJwIAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAEBADECAAA/AgAAAAAAAAYAAAAAAAAAAAAAAAAAAAAAAQEATAIAAFoCAAAAAAAABwAAAAAAAAAAAAAAAAAAAAAEBAAhAQAAIQEAAAAAAAABAAAACgAAAAAAAAAAAAUAAAAAAGYCAABmAgAAAAAAAAIAAAALAAAAAAAAAAAABQAAAAAAagIAAGoCAAAAAAAAAwAAAAsAAAAAAAAAAAAFAAAAAAByAgAAcgIAAAAAAAAEAAAACwAAAAAAAAAAAAUAAAAAAHoCAAB6AgAAAAAAAAUAAAALAAAAAAAAAAAABQAAAAAAIQEAACEBAAAAAAAAAQAAAAoAAAAAAAAAAAAFAAAAAACEAgAAjAIAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAQEAJMCAACgAgAAAAAAAAMAAAAAAAAAAAAAAAAAAAAABAQAqwIAALkCAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAEBADFAgAAzQIAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAQEANQCAADUAgAAAAAAAAYAAAAAAAAAAAAAAAAAAAAABAQA2AIAAOECAAAAAAAABwAAAAAAAAAAAAAAAAAAAAAEBADpAgAA8wIAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAQEAPwCAAD8AgAAAAAAAAkAAAAAAAAAAAAAAAAAAAAABAQAAAMAAAwDAAAAAAAACgAAAAAAAAAAAAAAAAAAAAAEBAAWAwAAJgMAAAAAAAALAAAAAAAAAAAAAAAAAAAAAAEBADQDAAA+AwAAAAAAAAwAAAAAAAAAAAAAAAAAAAAABAQARwMAAFADAAAAAAAADQAAAAAAAAAAAAAAAAAAAAABAQBYAwAAYQMAAAAAAAAOAAAAAAAAAAAAAAAAAAAAAAEBAGkDAAB6AwAAAAAAAA8AAAAAAAAAAAAAAAAAAAAABAQAiAMAAJ0DAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAEBAAhAQAAIQEAAAAAAAABAAAACgAAAAAAAAAAAAUAAAAAAIQCAACMAgAAAAAAAAIAAAAAAAAAAAAAAAAAAAAABAQAxQIAAM0CAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAAEBACuAwAAuQMAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAQEAMMDAADRAwAAAAAAAAUAAAAAAAAAAAAAAAAAAAAABAQA3gMAAOgDAAAAAAAABgAAAAAAAAAAAAAAAAAAAAAEBADxAwAA+wMAAAAAAAAHAAAAAAAAAAAAAAAAAAAAAAQEAAQEAAARBAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAABAQAHQQAAC0EAAAAAAAACQAAAAAAAAAAAAAAAAAAAAAEBAAhAQAAIQEAAAAAAAABAAAACgAAAAAAAAAAAAUAAAAAADwEAABGBAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAABAQATwQAAF4EAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAAEBABrBAAAeQQAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAQEAIUEAACYBAAAAAAAAAUAAAAAAAAAAAAAAAAAAAAABAQAqAQAALIEAAAAAAAABgAAAAAAAAAAAAAAAAAAAAAEBAC7BAAAygQAAAAAAAAHAAAAAAAAAAAAAAAAAAAAAAQEANcEAADlBAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAABAQA8QQAAAQFAAAAAAAACQAAAAAAAAAAAAAAAAAAAAAEBAAUBQAAJwUAAAAAAAAKAAAAAAAAAAAAAAAAAAAAAAQEADgFAABJBQAAAAAAAAsAAAAAAAAAAAAAAAAAAAAAAQEAWAUAAGkFAAAAAAAADAAAAAAAAAAAAAAAAAAAAAABAQB4BQAAhgUAAAAAAAANAAAAAAAAAAAAAAAAAAAAAAQEAJIFAACgBQAAAAAAAA4AAAAAAAAAAAAAAAAAAAAABAQArAUAAL8FAAAAAAAADwAAAAAAAAAAAAAAAAAAAAAEBADPBQAA3QUAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAQEAOkFAAD8BQAAAAAAABEAAAAAAAAAAAAAAAAAAAAABAQADAYAABsGAAAAAAAAEgAAAAAAAAAAAAAAAAAAAAAEBAAoBgAANwYAAAAAAAATAAAAAAAAAAAAAAAAAAAAAAQEAEQGAABYBgAAAAAAABQAAAAAAAAAAAAAAAAAAAAABAQAaQYAAHgGAAAAAAAAFQAAAAAAAAAAAAAAAAAAAAAEBACFBgAAmQYAAAAAAAAWAAAAAAAAAAAAAAAAAAAAAAQEAKoGAADABgAAAAAAABcAAAAAAAAAAAAAAAAAAAAABAQA1AYAAOUGAAAAAAAAGAAAAAAAAAAAAAAAAAAAAAABAQDzBgAABAcAAAAAAAAZAAAAAAAAAAAAAAAAAAAAAAEBABIHAAAlBwAAAAAAABoAAAAAAAAAAAAAAAAAAAAABAQANQcAAEkHAAAAAAAAGwAAAAAAAAAAAAAAAAAAAAAEBABaBwAAbgcAAAAAAAAcAAAAAAAAAAAAAAAAAAAAAAQEACEBAAAhAQAAAAAAAAEAAAAKAAAAAAAAAAAABQAAAAAAcAEAAHABAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAABAQDUAgAA1AIAAAAAAAADAAAAAAAAAAAAAAAAAAAAAAEBAPwCAAD8AgAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAQEAfwcAAH8HAAAAAAAABQAAAAwAAAAAAAAAAAAFAAAAAACGBwAAhgcAAAAAAAABAAAAAAAAAAAAAAAgAAQAAAAAACEBAAAhAQAAAAAAAAIAAAAKAAAAAAAAAAAABQAAAAAAiwcAAIsHAAAAAAAAAwAAAAsAAAAAAAAAAAAFAAAAAACTBwAAkwcAAAAAAAAEAAAADQAAAAAAAAABAAUAAAAAAJgHAACjBwAAAAAAAAEAAAAAAAAAAAAAAAAAAAAABAQArQcAALcHAAAAAAAAAgAAAAAAAQAAAAAAAAADAAAAAADABwAAwAcAAAAAAAADAAAAAQAAAAAAAAAEAAAAAAQAAOQHAADkBwAAAAAAAAEAAAAAAAAAAAAAAAAAAgAAAAAA7AcAAOwHAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAAEBADyBwAA8gcAAAAAAAADAAAADgAAAAAAAAAAAAUAAAAAAPgHAAD4BwAAAAAAAAQAAAAAAAAAAAAAAAAABAAAAAAA/wcAAP8HAAAAAAAABQAAAAAAAAAAAAAAAAAEAAAAAACGBwAAhgcAAAAAAAABAAAAAAAAAAAAAAAgAAQAAAAAAAUIAAAQCAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAACAgAGggAACUIAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAAICACGBwAAhgcAAAAAAAABAAAAAAAAAAAAAAAgAAQAAAAAAC8IAAAvCAAAAAAAAAIAAAACAAAAAAAAAAAAAAAABAQAVQgAAFwIAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAAEBABiCAAAYggAAAAAAAAEAAAADwAAAAAAAAABAAUAAAAAAGgIAABxCAAAAAAAAAUAAAAQAAAAAAAAAAEABQAAAAAAeQgAAIIIAAAAAAAABgAAABAAAAAAAAAAAQAFAAAAAACKCAAAiggAAAAAAAABAAAAEQAAAAAAAAABAAUAAAAAAI8IAACPCAAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAAgIALwgAAC8IAAAAAAAAAgACAAAAAAAAAAAAAAAAAAACAgD4BwAA+AcAAAAAAAAEAAgAAAAAAAAAAAAAAAAAAAgIAJcIAACgCAAAAAAAAAcAAAAAAAAAAAAAAAAAAAAABAQAqAgAALAIAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAEBAC3CAAAtwgAAAAAAAAJAAAAAAAAAAAAAAAAAAAAAAgIALwIAAC8CAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAABAQAwwgAAMMIAAAAAAAAAgAAAAAAAAAAAAAAAAADAAAAAAD4BwAA+AcAAAAAAAADAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAAMAAAADAAAABAAAAAAAAAAAAAAAxwcAAAAAAAABAAAAAAAAANgHAAAAAAAAAgAAAAAAAAB/BwAAAAAAAAAAAAAAAAAAMwgAAAAAAAABAAAAAAAAADwIAAAAAAAAAgAAAAAAAABFCAAAAAAAAAMAAAAAAAAATwgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA/////////////////////wAAAAB/AAAAAAAAAAAAAAAAAAAAAAAAAA==",
};
export default spec;
