// Generated from specs/tc.yaml by `npm run generate`. Do not edit.

import type { Spec, UnknownAttribute } from "../../runtime/spec/spec.ts";

type KeyOfAny<T> = T extends Uint8Array ? never : keyof T;
/** One of a sub-message's formats. The keys of the others read as undefined. */
type OneOf<T, All = T> = T extends unknown ? T & { [Key in Exclude<KeyOfAny<All>, keyof T>]?: undefined } : never;

/** Whether a filter runs in hardware. */
export type ClsFlags = "skip-hw" | "skip-sw" | "in-hw" | "not-in-hw" | "verbose";

export interface Unspecified {
  $unknown?: UnknownAttribute[];
}

export interface UnspecifiedRequest {
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A qdisc, a filter or a chain. */
export interface TcAttrs {
  family: number;
  /** -1 for a shared block, whose index is then the parent. */
  ifindex: number;
  handle: number;
  parent: number;
  /** A filter's priority in the high half, and its protocol, big-endian, in the low. A class's leaf qdisc. */
  info: number;
  kind?: string;
  options?: OneOf<TcFifoQopt | CakeAttrs | Empty | DrrAttrs | FlowerAttrs | FqAttrs | FqCodelAttrs | FwAttrs | TcHfscQopt | HtbAttrs | MatchallAttrs | NetemAttrs | TcPrioQopt | RedAttrs | TcSfqQoptV1 | TbfAttrs | U32Attrs | Uint8Array>;
  stats?: TcStats;
  /** Counters that depend on the kind. */
  xstats?: Uint8Array;
  rate?: GnetEstimator;
  fcnt?: number;
  stats2?: TcaStatsAttrs;
  stab?: TcaStabAttrs;
  dumpInvisible?: true;
  chain?: number;
  hwOffload?: number;
  ingressBlock?: number;
  egressBlock?: number;
  dumpFlags?: Bitfield;
  extWarnMsg?: string;
  $unknown?: UnknownAttribute[];
}

/** A qdisc, a filter or a chain. */
export interface TcAttrsRequest {
  readonly family?: number | bigint | undefined;
  /** -1 for a shared block, whose index is then the parent. */
  readonly ifindex?: number | bigint | undefined;
  readonly handle?: number | bigint | undefined;
  readonly parent?: number | bigint | undefined;
  /** A filter's priority in the high half, and its protocol, big-endian, in the low. A class's leaf qdisc. */
  readonly info?: number | bigint | undefined;
  readonly kind?: string | undefined;
  readonly options?: TcFifoQoptRequest | CakeAttrsRequest | EmptyRequest | DrrAttrsRequest | FlowerAttrsRequest | FqAttrsRequest | FqCodelAttrsRequest | FwAttrsRequest | TcHfscQoptRequest | HtbAttrsRequest | MatchallAttrsRequest | NetemAttrsRequest | TcPrioQoptRequest | RedAttrsRequest | TcSfqQoptV1Request | TbfAttrsRequest | U32AttrsRequest | Uint8Array | undefined;
  readonly stats?: TcStatsRequest | Uint8Array | undefined;
  /** Counters that depend on the kind. */
  readonly xstats?: Uint8Array | undefined;
  readonly rate?: GnetEstimatorRequest | Uint8Array | undefined;
  readonly fcnt?: number | bigint | undefined;
  readonly stats2?: TcaStatsAttrsRequest | undefined;
  readonly stab?: TcaStabAttrsRequest | undefined;
  readonly dumpInvisible?: boolean | undefined;
  readonly chain?: number | bigint | undefined;
  readonly hwOffload?: number | bigint | undefined;
  readonly ingressBlock?: number | bigint | undefined;
  readonly egressBlock?: number | bigint | undefined;
  readonly dumpFlags?: BitfieldRequest | Uint8Array | undefined;
  readonly extWarnMsg?: string | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A class. It has a set of its own because hfsc's options differ between qdisc and class. */
export interface ClassAttrs {
  family: number;
  /** -1 for a shared block, whose index is then the parent. */
  ifindex: number;
  handle: number;
  parent: number;
  /** A filter's priority in the high half, and its protocol, big-endian, in the low. A class's leaf qdisc. */
  info: number;
  kind?: string;
  options?: OneOf<DrrAttrs | HfscAttrs | HtbAttrs | Uint8Array>;
  stats?: TcStats;
  /** Counters that depend on the kind. */
  xstats?: Uint8Array;
  rate?: GnetEstimator;
  stats2?: TcaStatsAttrs;
  extWarnMsg?: string;
  $unknown?: UnknownAttribute[];
}

/** A class. It has a set of its own because hfsc's options differ between qdisc and class. */
export interface ClassAttrsRequest {
  readonly family?: number | bigint | undefined;
  /** -1 for a shared block, whose index is then the parent. */
  readonly ifindex?: number | bigint | undefined;
  readonly handle?: number | bigint | undefined;
  readonly parent?: number | bigint | undefined;
  /** A filter's priority in the high half, and its protocol, big-endian, in the low. A class's leaf qdisc. */
  readonly info?: number | bigint | undefined;
  readonly kind?: string | undefined;
  readonly options?: DrrAttrsRequest | HfscAttrsRequest | HtbAttrsRequest | Uint8Array | undefined;
  readonly stats?: TcStatsRequest | Uint8Array | undefined;
  /** Counters that depend on the kind. */
  readonly xstats?: Uint8Array | undefined;
  readonly rate?: GnetEstimatorRequest | Uint8Array | undefined;
  readonly stats2?: TcaStatsAttrsRequest | undefined;
  readonly extWarnMsg?: string | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The limit, in packets for pfifo and in bytes for bfifo. */
export interface TcFifoQopt {
  limit?: number;
  $extra?: Uint8Array;
}

/** The limit, in packets for pfifo and in bytes for bfifo. */
export interface TcFifoQoptRequest {
  readonly limit?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** The options of cake. */
export interface CakeAttrs {
  baseRate64?: bigint;
  diffservMode?: number;
  atm?: number;
  flowMode?: number;
  overhead?: number;
  /** Microseconds. */
  rtt?: number;
  /** Microseconds. */
  target?: number;
  autorate?: number;
  memory?: number;
  nat?: number;
  raw?: number;
  wash?: number;
  mpu?: number;
  ingress?: number;
  ackFilter?: number;
  splitGso?: number;
  fwmark?: number;
  $unknown?: UnknownAttribute[];
}

/** The options of cake. */
export interface CakeAttrsRequest {
  readonly baseRate64?: number | bigint | undefined;
  readonly diffservMode?: number | bigint | undefined;
  readonly atm?: number | bigint | undefined;
  readonly flowMode?: number | bigint | undefined;
  readonly overhead?: number | bigint | undefined;
  /** Microseconds. */
  readonly rtt?: number | bigint | undefined;
  /** Microseconds. */
  readonly target?: number | bigint | undefined;
  readonly autorate?: number | bigint | undefined;
  readonly memory?: number | bigint | undefined;
  readonly nat?: number | bigint | undefined;
  readonly raw?: number | bigint | undefined;
  readonly wash?: number | bigint | undefined;
  readonly mpu?: number | bigint | undefined;
  readonly ingress?: number | bigint | undefined;
  readonly ackFilter?: number | bigint | undefined;
  readonly splitGso?: number | bigint | undefined;
  readonly fwmark?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

export type Empty = Record<string, never>;

export type EmptyRequest = Record<string, never>;

/** A drr class. */
export interface DrrAttrs {
  quantum?: number;
  $unknown?: UnknownAttribute[];
}

/** A drr class. */
export interface DrrAttrsRequest {
  readonly quantum?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A flower filter. A key with no mask must match in full. */
export interface FlowerAttrs {
  classid?: number;
  indev?: string;
  act?: ActAttrs[];
  keyEthDst?: string;
  keyEthDstMask?: string;
  keyEthSrc?: string;
  keyEthSrcMask?: string;
  keyEthType?: number;
  keyIpProto?: number;
  keyIpv4Src?: string;
  keyIpv4SrcMask?: string;
  keyIpv4Dst?: string;
  keyIpv4DstMask?: string;
  keyIpv6Src?: string;
  keyIpv6SrcMask?: string;
  keyIpv6Dst?: string;
  keyIpv6DstMask?: string;
  keyTcpSrc?: number;
  keyTcpDst?: number;
  keyUdpSrc?: number;
  keyUdpDst?: number;
  flags?: (ClsFlags | number)[];
  keyVlanId?: number;
  keyVlanPrio?: number;
  keyVlanEthType?: number;
  keyEncKeyId?: number;
  keyEncIpv4Src?: string;
  keyEncIpv4SrcMask?: string;
  keyEncIpv4Dst?: string;
  keyEncIpv4DstMask?: string;
  keyEncIpv6Src?: string;
  keyEncIpv6SrcMask?: string;
  keyEncIpv6Dst?: string;
  keyEncIpv6DstMask?: string;
  keyTcpSrcMask?: number;
  keyTcpDstMask?: number;
  keyUdpSrcMask?: number;
  keyUdpDstMask?: number;
  keySctpSrcMask?: number;
  keySctpDstMask?: number;
  keySctpSrc?: number;
  keySctpDst?: number;
  keyEncUdpSrcPort?: number;
  keyEncUdpSrcPortMask?: number;
  keyEncUdpDstPort?: number;
  keyEncUdpDstPortMask?: number;
  keyFlags?: number;
  keyFlagsMask?: number;
  keyIcmpv4Code?: number;
  keyIcmpv4CodeMask?: number;
  keyIcmpv4Type?: number;
  keyIcmpv4TypeMask?: number;
  keyIcmpv6Code?: number;
  keyIcmpv6CodeMask?: number;
  keyIcmpv6Type?: number;
  keyIcmpv6TypeMask?: number;
  keyArpSip?: string;
  keyArpSipMask?: string;
  keyArpTip?: string;
  keyArpTipMask?: string;
  keyArpOp?: number;
  keyArpOpMask?: number;
  keyArpSha?: string;
  keyArpShaMask?: string;
  keyArpTha?: string;
  keyArpThaMask?: string;
  keyMplsTtl?: number;
  keyMplsBos?: number;
  keyMplsTc?: number;
  keyMplsLabel?: number;
  keyTcpFlags?: number;
  keyTcpFlagsMask?: number;
  keyIpTos?: number;
  keyIpTosMask?: number;
  keyIpTtl?: number;
  keyIpTtlMask?: number;
  keyCvlanId?: number;
  keyCvlanPrio?: number;
  keyCvlanEthType?: number;
  keyEncIpTos?: number;
  keyEncIpTosMask?: number;
  keyEncIpTtl?: number;
  keyEncIpTtlMask?: number;
  keyEncOpts?: Uint8Array;
  keyEncOptsMask?: Uint8Array;
  inHwCount?: number;
  keyPortSrcMin?: number;
  keyPortSrcMax?: number;
  keyPortDstMin?: number;
  keyPortDstMax?: number;
  keyCtState?: number;
  keyCtStateMask?: number;
  keyCtZone?: number;
  keyCtZoneMask?: number;
  keyCtMark?: number;
  keyCtMarkMask?: number;
  keyCtLabels?: Uint8Array;
  keyCtLabelsMask?: Uint8Array;
  keyMplsOpts?: Uint8Array;
  keyHash?: number;
  keyHashMask?: number;
  keyNumOfVlans?: number;
  keyPppoeSid?: number;
  keyPppProto?: number;
  keyL2tpv3Sid?: number;
  l2Miss?: number;
  keyCfm?: Uint8Array;
  keySpi?: number;
  keySpiMask?: number;
  keyEncFlags?: number;
  keyEncFlagsMask?: number;
  $unknown?: UnknownAttribute[];
}

/** A flower filter. A key with no mask must match in full. */
export interface FlowerAttrsRequest {
  readonly classid?: number | bigint | undefined;
  readonly indev?: string | undefined;
  readonly act?: readonly ActAttrsRequest[] | undefined;
  readonly keyEthDst?: string | Uint8Array | undefined;
  readonly keyEthDstMask?: string | Uint8Array | undefined;
  readonly keyEthSrc?: string | Uint8Array | undefined;
  readonly keyEthSrcMask?: string | Uint8Array | undefined;
  readonly keyEthType?: number | bigint | undefined;
  readonly keyIpProto?: number | bigint | undefined;
  readonly keyIpv4Src?: string | Uint8Array | undefined;
  readonly keyIpv4SrcMask?: string | Uint8Array | undefined;
  readonly keyIpv4Dst?: string | Uint8Array | undefined;
  readonly keyIpv4DstMask?: string | Uint8Array | undefined;
  readonly keyIpv6Src?: string | Uint8Array | undefined;
  readonly keyIpv6SrcMask?: string | Uint8Array | undefined;
  readonly keyIpv6Dst?: string | Uint8Array | undefined;
  readonly keyIpv6DstMask?: string | Uint8Array | undefined;
  readonly keyTcpSrc?: number | bigint | undefined;
  readonly keyTcpDst?: number | bigint | undefined;
  readonly keyUdpSrc?: number | bigint | undefined;
  readonly keyUdpDst?: number | bigint | undefined;
  readonly flags?: readonly (ClsFlags | number | bigint)[] | ClsFlags | number | bigint | undefined;
  readonly keyVlanId?: number | bigint | undefined;
  readonly keyVlanPrio?: number | bigint | undefined;
  readonly keyVlanEthType?: number | bigint | undefined;
  readonly keyEncKeyId?: number | bigint | undefined;
  readonly keyEncIpv4Src?: string | Uint8Array | undefined;
  readonly keyEncIpv4SrcMask?: string | Uint8Array | undefined;
  readonly keyEncIpv4Dst?: string | Uint8Array | undefined;
  readonly keyEncIpv4DstMask?: string | Uint8Array | undefined;
  readonly keyEncIpv6Src?: string | Uint8Array | undefined;
  readonly keyEncIpv6SrcMask?: string | Uint8Array | undefined;
  readonly keyEncIpv6Dst?: string | Uint8Array | undefined;
  readonly keyEncIpv6DstMask?: string | Uint8Array | undefined;
  readonly keyTcpSrcMask?: number | bigint | undefined;
  readonly keyTcpDstMask?: number | bigint | undefined;
  readonly keyUdpSrcMask?: number | bigint | undefined;
  readonly keyUdpDstMask?: number | bigint | undefined;
  readonly keySctpSrcMask?: number | bigint | undefined;
  readonly keySctpDstMask?: number | bigint | undefined;
  readonly keySctpSrc?: number | bigint | undefined;
  readonly keySctpDst?: number | bigint | undefined;
  readonly keyEncUdpSrcPort?: number | bigint | undefined;
  readonly keyEncUdpSrcPortMask?: number | bigint | undefined;
  readonly keyEncUdpDstPort?: number | bigint | undefined;
  readonly keyEncUdpDstPortMask?: number | bigint | undefined;
  readonly keyFlags?: number | bigint | undefined;
  readonly keyFlagsMask?: number | bigint | undefined;
  readonly keyIcmpv4Code?: number | bigint | undefined;
  readonly keyIcmpv4CodeMask?: number | bigint | undefined;
  readonly keyIcmpv4Type?: number | bigint | undefined;
  readonly keyIcmpv4TypeMask?: number | bigint | undefined;
  readonly keyIcmpv6Code?: number | bigint | undefined;
  readonly keyIcmpv6CodeMask?: number | bigint | undefined;
  readonly keyIcmpv6Type?: number | bigint | undefined;
  readonly keyIcmpv6TypeMask?: number | bigint | undefined;
  readonly keyArpSip?: string | Uint8Array | undefined;
  readonly keyArpSipMask?: string | Uint8Array | undefined;
  readonly keyArpTip?: string | Uint8Array | undefined;
  readonly keyArpTipMask?: string | Uint8Array | undefined;
  readonly keyArpOp?: number | bigint | undefined;
  readonly keyArpOpMask?: number | bigint | undefined;
  readonly keyArpSha?: string | Uint8Array | undefined;
  readonly keyArpShaMask?: string | Uint8Array | undefined;
  readonly keyArpTha?: string | Uint8Array | undefined;
  readonly keyArpThaMask?: string | Uint8Array | undefined;
  readonly keyMplsTtl?: number | bigint | undefined;
  readonly keyMplsBos?: number | bigint | undefined;
  readonly keyMplsTc?: number | bigint | undefined;
  readonly keyMplsLabel?: number | bigint | undefined;
  readonly keyTcpFlags?: number | bigint | undefined;
  readonly keyTcpFlagsMask?: number | bigint | undefined;
  readonly keyIpTos?: number | bigint | undefined;
  readonly keyIpTosMask?: number | bigint | undefined;
  readonly keyIpTtl?: number | bigint | undefined;
  readonly keyIpTtlMask?: number | bigint | undefined;
  readonly keyCvlanId?: number | bigint | undefined;
  readonly keyCvlanPrio?: number | bigint | undefined;
  readonly keyCvlanEthType?: number | bigint | undefined;
  readonly keyEncIpTos?: number | bigint | undefined;
  readonly keyEncIpTosMask?: number | bigint | undefined;
  readonly keyEncIpTtl?: number | bigint | undefined;
  readonly keyEncIpTtlMask?: number | bigint | undefined;
  readonly keyEncOpts?: Uint8Array | undefined;
  readonly keyEncOptsMask?: Uint8Array | undefined;
  readonly inHwCount?: number | bigint | undefined;
  readonly keyPortSrcMin?: number | bigint | undefined;
  readonly keyPortSrcMax?: number | bigint | undefined;
  readonly keyPortDstMin?: number | bigint | undefined;
  readonly keyPortDstMax?: number | bigint | undefined;
  readonly keyCtState?: number | bigint | undefined;
  readonly keyCtStateMask?: number | bigint | undefined;
  readonly keyCtZone?: number | bigint | undefined;
  readonly keyCtZoneMask?: number | bigint | undefined;
  readonly keyCtMark?: number | bigint | undefined;
  readonly keyCtMarkMask?: number | bigint | undefined;
  readonly keyCtLabels?: Uint8Array | undefined;
  readonly keyCtLabelsMask?: Uint8Array | undefined;
  readonly keyMplsOpts?: Uint8Array | undefined;
  readonly keyHash?: number | bigint | undefined;
  readonly keyHashMask?: number | bigint | undefined;
  readonly keyNumOfVlans?: number | bigint | undefined;
  readonly keyPppoeSid?: number | bigint | undefined;
  readonly keyPppProto?: number | bigint | undefined;
  readonly keyL2tpv3Sid?: number | bigint | undefined;
  readonly l2Miss?: number | bigint | undefined;
  readonly keyCfm?: Uint8Array | undefined;
  readonly keySpi?: number | bigint | undefined;
  readonly keySpiMask?: number | bigint | undefined;
  readonly keyEncFlags?: number | bigint | undefined;
  readonly keyEncFlagsMask?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The options of fq. */
export interface FqAttrs {
  plimit?: number;
  flowPlimit?: number;
  quantum?: number;
  initialQuantum?: number;
  rateEnable?: number;
  flowDefaultRate?: number;
  flowMaxRate?: number;
  bucketsLog?: number;
  /** Microseconds. */
  flowRefillDelay?: number;
  orphanMask?: number;
  lowRateThreshold?: number;
  /** Microseconds. */
  ceThreshold?: number;
  /** Nanoseconds. */
  timerSlack?: number;
  /** Microseconds. */
  horizon?: number;
  horizonDrop?: number;
  priomap?: TcPrioQopt;
  weights?: number[];
  $unknown?: UnknownAttribute[];
}

/** The options of fq. */
export interface FqAttrsRequest {
  readonly plimit?: number | bigint | undefined;
  readonly flowPlimit?: number | bigint | undefined;
  readonly quantum?: number | bigint | undefined;
  readonly initialQuantum?: number | bigint | undefined;
  readonly rateEnable?: number | bigint | undefined;
  readonly flowDefaultRate?: number | bigint | undefined;
  readonly flowMaxRate?: number | bigint | undefined;
  readonly bucketsLog?: number | bigint | undefined;
  /** Microseconds. */
  readonly flowRefillDelay?: number | bigint | undefined;
  readonly orphanMask?: number | bigint | undefined;
  readonly lowRateThreshold?: number | bigint | undefined;
  /** Microseconds. */
  readonly ceThreshold?: number | bigint | undefined;
  /** Nanoseconds. */
  readonly timerSlack?: number | bigint | undefined;
  /** Microseconds. */
  readonly horizon?: number | bigint | undefined;
  readonly horizonDrop?: number | bigint | undefined;
  readonly priomap?: TcPrioQoptRequest | Uint8Array | undefined;
  readonly weights?: readonly (number | bigint)[] | Uint8Array | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The options of fq_codel. */
export interface FqCodelAttrs {
  /** Microseconds. */
  target?: number;
  limit?: number;
  /** Microseconds. */
  interval?: number;
  ecn?: number;
  flows?: number;
  quantum?: number;
  /** Microseconds. */
  ceThreshold?: number;
  dropBatchSize?: number;
  memoryLimit?: number;
  ceThresholdSelector?: number;
  ceThresholdMask?: number;
  $unknown?: UnknownAttribute[];
}

/** The options of fq_codel. */
export interface FqCodelAttrsRequest {
  /** Microseconds. */
  readonly target?: number | bigint | undefined;
  readonly limit?: number | bigint | undefined;
  /** Microseconds. */
  readonly interval?: number | bigint | undefined;
  readonly ecn?: number | bigint | undefined;
  readonly flows?: number | bigint | undefined;
  readonly quantum?: number | bigint | undefined;
  /** Microseconds. */
  readonly ceThreshold?: number | bigint | undefined;
  readonly dropBatchSize?: number | bigint | undefined;
  readonly memoryLimit?: number | bigint | undefined;
  readonly ceThresholdSelector?: number | bigint | undefined;
  readonly ceThresholdMask?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A filter on the mark, which is its handle. */
export interface FwAttrs {
  classid?: number;
  police?: PoliceAttrs;
  indev?: string;
  act?: ActAttrs[];
  mask?: number;
  $unknown?: UnknownAttribute[];
}

/** A filter on the mark, which is its handle. */
export interface FwAttrsRequest {
  readonly classid?: number | bigint | undefined;
  readonly police?: PoliceAttrsRequest | undefined;
  readonly indev?: string | undefined;
  readonly act?: readonly ActAttrsRequest[] | undefined;
  readonly mask?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** An hfsc qdisc. */
export interface TcHfscQopt {
  defcls?: number;
  $extra?: Uint8Array;
}

/** An hfsc qdisc. */
export interface TcHfscQoptRequest {
  readonly defcls?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** An htb qdisc has init, and a class has parms. */
export interface HtbAttrs {
  parms?: TcHtbOpt;
  init?: TcHtbGlob;
  ctab?: Uint8Array;
  rtab?: Uint8Array;
  directQlen?: number;
  rate64?: bigint;
  ceil64?: bigint;
  offload?: true;
  $unknown?: UnknownAttribute[];
}

/** An htb qdisc has init, and a class has parms. */
export interface HtbAttrsRequest {
  readonly parms?: TcHtbOptRequest | Uint8Array | undefined;
  readonly init?: TcHtbGlobRequest | Uint8Array | undefined;
  readonly ctab?: Uint8Array | undefined;
  readonly rtab?: Uint8Array | undefined;
  readonly directQlen?: number | bigint | undefined;
  readonly rate64?: number | bigint | undefined;
  readonly ceil64?: number | bigint | undefined;
  readonly offload?: boolean | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A filter that matches every packet. */
export interface MatchallAttrs {
  classid?: number;
  act?: ActAttrs[];
  flags?: (ClsFlags | number)[];
  pcnt?: TcMatchallPcnt;
  $unknown?: UnknownAttribute[];
}

/** A filter that matches every packet. */
export interface MatchallAttrsRequest {
  readonly classid?: number | bigint | undefined;
  readonly act?: readonly ActAttrsRequest[] | undefined;
  readonly flags?: readonly (ClsFlags | number | bigint)[] | ClsFlags | number | bigint | undefined;
  readonly pcnt?: TcMatchallPcntRequest | Uint8Array | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** What follows netem's struct. */
export interface NetemAttrs {
  /** Ticks. */
  latency?: number;
  limit?: number;
  loss?: number | NetemLossAttrs;
  gap?: number;
  duplicate?: number;
  /** Ticks. */
  jitter?: number;
  corr?: TcNetemCorr;
  delayDist?: Uint8Array;
  reorder?: TcNetemReorder;
  corrupt?: TcNetemCorrupt;
  rate?: TcNetemRate;
  ecn?: number;
  rate64?: bigint;
  /** Nanoseconds. */
  latency64?: bigint;
  /** Nanoseconds. */
  jitter64?: bigint;
  slot?: TcNetemSlot;
  slotDist?: Uint8Array;
  prngSeed?: bigint;
  $unknown?: UnknownAttribute[];
}

/** What follows netem's struct. */
export interface NetemAttrsRequest {
  /** Ticks. */
  readonly latency?: number | bigint | undefined;
  readonly limit?: number | bigint | undefined;
  readonly loss?: number | bigint | NetemLossAttrsRequest | undefined;
  readonly gap?: number | bigint | undefined;
  readonly duplicate?: number | bigint | undefined;
  /** Ticks. */
  readonly jitter?: number | bigint | undefined;
  readonly corr?: TcNetemCorrRequest | Uint8Array | undefined;
  readonly delayDist?: Uint8Array | undefined;
  readonly reorder?: TcNetemReorderRequest | Uint8Array | undefined;
  readonly corrupt?: TcNetemCorruptRequest | Uint8Array | undefined;
  readonly rate?: TcNetemRateRequest | Uint8Array | undefined;
  readonly ecn?: number | bigint | undefined;
  readonly rate64?: number | bigint | undefined;
  /** Nanoseconds. */
  readonly latency64?: number | bigint | undefined;
  /** Nanoseconds. */
  readonly jitter64?: number | bigint | undefined;
  readonly slot?: TcNetemSlotRequest | Uint8Array | undefined;
  readonly slotDist?: Uint8Array | undefined;
  readonly prngSeed?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The band for each of the 16 priorities. */
export interface TcPrioQopt {
  bands?: number;
  priomap?: number[];
  $extra?: Uint8Array;
}

/** The band for each of the 16 priorities. */
export interface TcPrioQoptRequest {
  readonly bands?: number | bigint | undefined;
  readonly priomap?: readonly (number | bigint)[] | Uint8Array | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** The options of red. */
export interface RedAttrs {
  parms?: TcRedQopt;
  stab?: Uint8Array;
  maxP?: number;
  flags?: Bitfield;
  earlyDropBlock?: number;
  markBlock?: number;
  $unknown?: UnknownAttribute[];
}

/** The options of red. */
export interface RedAttrsRequest {
  readonly parms?: TcRedQoptRequest | Uint8Array | undefined;
  readonly stab?: Uint8Array | undefined;
  readonly maxP?: number | bigint | undefined;
  readonly flags?: BitfieldRequest | Uint8Array | undefined;
  readonly earlyDropBlock?: number | bigint | undefined;
  readonly markBlock?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The options of sfq. */
export interface TcSfqQoptV1 {
  v0?: TcSfqQopt;
  depth?: number;
  headdrop?: number;
  limit?: number;
  qthMin?: number;
  qthMax?: number;
  wlog?: number;
  plog?: number;
  scellLog?: number;
  flags?: number;
  maxP?: number;
  stats?: TcSfqredStats;
  $extra?: Uint8Array;
}

/** The options of sfq. */
export interface TcSfqQoptV1Request {
  readonly v0?: TcSfqQoptRequest | Uint8Array | undefined;
  readonly depth?: number | bigint | undefined;
  readonly headdrop?: number | bigint | undefined;
  readonly limit?: number | bigint | undefined;
  readonly qthMin?: number | bigint | undefined;
  readonly qthMax?: number | bigint | undefined;
  readonly wlog?: number | bigint | undefined;
  readonly plog?: number | bigint | undefined;
  readonly scellLog?: number | bigint | undefined;
  readonly flags?: number | bigint | undefined;
  readonly maxP?: number | bigint | undefined;
  readonly stats?: TcSfqredStatsRequest | Uint8Array | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** The options of tbf. */
export interface TbfAttrs {
  parms?: TcTbfQopt;
  rtab?: Uint8Array;
  ptab?: Uint8Array;
  rate64?: bigint;
  prate64?: bigint;
  /** Bytes. */
  burst?: number;
  /** Bytes. */
  pburst?: number;
  $unknown?: UnknownAttribute[];
}

/** The options of tbf. */
export interface TbfAttrsRequest {
  readonly parms?: TcTbfQoptRequest | Uint8Array | undefined;
  readonly rtab?: Uint8Array | undefined;
  readonly ptab?: Uint8Array | undefined;
  readonly rate64?: number | bigint | undefined;
  readonly prate64?: number | bigint | undefined;
  /** Bytes. */
  readonly burst?: number | bigint | undefined;
  /** Bytes. */
  readonly pburst?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A u32 filter, or one of its hash tables. */
export interface U32Attrs {
  classid?: number;
  hash?: number;
  link?: number;
  divisor?: number;
  sel?: TcU32Sel;
  police?: PoliceAttrs;
  act?: ActAttrs[];
  indev?: string;
  pcnt?: TcU32Pcnt;
  mark?: TcU32Mark;
  flags?: (ClsFlags | number)[];
  $unknown?: UnknownAttribute[];
}

/** A u32 filter, or one of its hash tables. */
export interface U32AttrsRequest {
  readonly classid?: number | bigint | undefined;
  readonly hash?: number | bigint | undefined;
  readonly link?: number | bigint | undefined;
  readonly divisor?: number | bigint | undefined;
  readonly sel?: TcU32SelRequest | Uint8Array | undefined;
  readonly police?: PoliceAttrsRequest | undefined;
  readonly act?: readonly ActAttrsRequest[] | undefined;
  readonly indev?: string | undefined;
  readonly pcnt?: TcU32PcntRequest | Uint8Array | undefined;
  readonly mark?: TcU32MarkRequest | Uint8Array | undefined;
  readonly flags?: readonly (ClsFlags | number | bigint)[] | ClsFlags | number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The older form of the counters. */
export interface TcStats {
  bytes?: bigint;
  packets?: number;
  drops?: number;
  overlimits?: number;
  bps?: number;
  pps?: number;
  qlen?: number;
  backlog?: number;
  $extra?: Uint8Array;
}

/** The older form of the counters. */
export interface TcStatsRequest {
  readonly bytes?: number | bigint | undefined;
  readonly packets?: number | bigint | undefined;
  readonly drops?: number | bigint | undefined;
  readonly overlimits?: number | bigint | undefined;
  readonly bps?: number | bigint | undefined;
  readonly pps?: number | bigint | undefined;
  readonly qlen?: number | bigint | undefined;
  readonly backlog?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** Samples the rate every 2 ** interval seconds. */
export interface GnetEstimator {
  interval?: number;
  ewmaLog?: number;
  $extra?: Uint8Array;
}

/** Samples the rate every 2 ** interval seconds. */
export interface GnetEstimatorRequest {
  readonly interval?: number | bigint | undefined;
  readonly ewmaLog?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** Counters. */
export interface TcaStatsAttrs {
  basic?: GnetStatsBasic;
  rateEst?: GnetStatsRateEst;
  queue?: GnetStatsQueue;
  app?: Uint8Array;
  rateEst64?: GnetStatsRateEst64;
  basicHw?: GnetStatsBasic;
  pkt64?: bigint;
  $unknown?: UnknownAttribute[];
}

/** Counters. */
export interface TcaStatsAttrsRequest {
  readonly basic?: GnetStatsBasicRequest | Uint8Array | undefined;
  readonly rateEst?: GnetStatsRateEstRequest | Uint8Array | undefined;
  readonly queue?: GnetStatsQueueRequest | Uint8Array | undefined;
  readonly app?: Uint8Array | undefined;
  readonly rateEst64?: GnetStatsRateEst64Request | Uint8Array | undefined;
  readonly basicHw?: GnetStatsBasicRequest | Uint8Array | undefined;
  readonly pkt64?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A table of packet sizes. */
export interface TcaStabAttrs {
  base?: TcSizespec;
  data?: Uint8Array;
  $unknown?: UnknownAttribute[];
}

/** A table of packet sizes. */
export interface TcaStabAttrsRequest {
  readonly base?: TcSizespecRequest | Uint8Array | undefined;
  readonly data?: Uint8Array | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

export interface Bitfield {
  value?: number;
  selector?: number;
  $extra?: Uint8Array;
}

export interface BitfieldRequest {
  readonly value?: number | bigint | undefined;
  readonly selector?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** An hfsc class's real-time, link-sharing and upper-limit curves. */
export interface HfscAttrs {
  rsc?: TcServiceCurve;
  fsc?: TcServiceCurve;
  usc?: TcServiceCurve;
  $unknown?: UnknownAttribute[];
}

/** An hfsc class's real-time, link-sharing and upper-limit curves. */
export interface HfscAttrsRequest {
  readonly rsc?: TcServiceCurveRequest | Uint8Array | undefined;
  readonly fsc?: TcServiceCurveRequest | Uint8Array | undefined;
  readonly usc?: TcServiceCurveRequest | Uint8Array | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** An action. */
export interface ActAttrs {
  kind?: string;
  options?: OneOf<ActGactAttrs | ActMirredAttrs | PoliceAttrs | Uint8Array>;
  index?: number;
  stats?: TcaStatsAttrs;
  cookie?: Uint8Array;
  flags?: Bitfield;
  hwStats?: Bitfield;
  usedHwStats?: Bitfield;
  inHwCount?: number;
  $unknown?: UnknownAttribute[];
}

/** An action. */
export interface ActAttrsRequest {
  readonly kind?: string | undefined;
  readonly options?: ActGactAttrsRequest | ActMirredAttrsRequest | PoliceAttrsRequest | Uint8Array | undefined;
  readonly index?: number | bigint | undefined;
  readonly stats?: TcaStatsAttrsRequest | undefined;
  readonly cookie?: Uint8Array | undefined;
  readonly flags?: BitfieldRequest | Uint8Array | undefined;
  readonly hwStats?: BitfieldRequest | Uint8Array | undefined;
  readonly usedHwStats?: BitfieldRequest | Uint8Array | undefined;
  readonly inHwCount?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The options of police. */
export interface PoliceAttrs {
  tbf?: TcPolice;
  /** The table of 1024 bytes that a rate needs. */
  rate?: Uint8Array;
  peakrate?: Uint8Array;
  avrate?: number;
  /** The verdict for packets within the rate. */
  result?: number;
  tm?: TcfT;
  rate64?: bigint;
  peakrate64?: bigint;
  pktrate64?: bigint;
  pktburst64?: bigint;
  $unknown?: UnknownAttribute[];
}

/** The options of police. */
export interface PoliceAttrsRequest {
  readonly tbf?: TcPoliceRequest | Uint8Array | undefined;
  /** The table of 1024 bytes that a rate needs. */
  readonly rate?: Uint8Array | undefined;
  readonly peakrate?: Uint8Array | undefined;
  readonly avrate?: number | bigint | undefined;
  /** The verdict for packets within the rate. */
  readonly result?: number | bigint | undefined;
  readonly tm?: TcfTRequest | Uint8Array | undefined;
  readonly rate64?: number | bigint | undefined;
  readonly peakrate64?: number | bigint | undefined;
  readonly pktrate64?: number | bigint | undefined;
  readonly pktburst64?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** An htb class. */
export interface TcHtbOpt {
  rate?: TcRatespec;
  ceil?: TcRatespec;
  /** Ticks. */
  buffer?: number;
  /** Ticks. */
  cbuffer?: number;
  quantum?: number;
  level?: number;
  prio?: number;
  $extra?: Uint8Array;
}

/** An htb class. */
export interface TcHtbOptRequest {
  readonly rate?: TcRatespecRequest | Uint8Array | undefined;
  readonly ceil?: TcRatespecRequest | Uint8Array | undefined;
  /** Ticks. */
  readonly buffer?: number | bigint | undefined;
  /** Ticks. */
  readonly cbuffer?: number | bigint | undefined;
  readonly quantum?: number | bigint | undefined;
  readonly level?: number | bigint | undefined;
  readonly prio?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** An htb qdisc. */
export interface TcHtbGlob {
  /** Must be 3. */
  version?: number;
  rate2quantum?: number;
  defcls?: number;
  debug?: number;
  directPkts?: number;
  $extra?: Uint8Array;
}

/** An htb qdisc. */
export interface TcHtbGlobRequest {
  /** Must be 3. */
  readonly version?: number | bigint | undefined;
  readonly rate2quantum?: number | bigint | undefined;
  readonly defcls?: number | bigint | undefined;
  readonly debug?: number | bigint | undefined;
  readonly directPkts?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** How often the filter matched. */
export interface TcMatchallPcnt {
  rhit?: bigint;
  $extra?: Uint8Array;
}

/** How often the filter matched. */
export interface TcMatchallPcntRequest {
  readonly rhit?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** How much each random choice depends on the one before. */
export interface TcNetemCorr {
  delayCorr?: number;
  lossCorr?: number;
  dupCorr?: number;
  $extra?: Uint8Array;
}

/** How much each random choice depends on the one before. */
export interface TcNetemCorrRequest {
  readonly delayCorr?: number | bigint | undefined;
  readonly lossCorr?: number | bigint | undefined;
  readonly dupCorr?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** The chance that a packet skips the delay. */
export interface TcNetemReorder {
  probability?: number;
  correlation?: number;
  $extra?: Uint8Array;
}

/** The chance that a packet skips the delay. */
export interface TcNetemReorderRequest {
  readonly probability?: number | bigint | undefined;
  readonly correlation?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** The chance that a packet has a bit flipped. */
export interface TcNetemCorrupt {
  probability?: number;
  correlation?: number;
  $extra?: Uint8Array;
}

/** The chance that a packet has a bit flipped. */
export interface TcNetemCorruptRequest {
  readonly probability?: number | bigint | undefined;
  readonly correlation?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** A model of loss. */
export interface NetemLossAttrs {
  gi?: TcNetemGimodel;
  ge?: TcNetemGemodel;
  $unknown?: UnknownAttribute[];
}

/** A model of loss. */
export interface NetemLossAttrsRequest {
  readonly gi?: TcNetemGimodelRequest | Uint8Array | undefined;
  readonly ge?: TcNetemGemodelRequest | Uint8Array | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The rate of an emulated link. */
export interface TcNetemRate {
  rate?: number;
  packetOverhead?: number;
  cellSize?: number;
  cellOverhead?: number;
  $extra?: Uint8Array;
}

/** The rate of an emulated link. */
export interface TcNetemRateRequest {
  readonly rate?: number | bigint | undefined;
  readonly packetOverhead?: number | bigint | undefined;
  readonly cellSize?: number | bigint | undefined;
  readonly cellOverhead?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** Delivery in bursts. Times are in nanoseconds. */
export interface TcNetemSlot {
  minDelay?: bigint;
  maxDelay?: bigint;
  maxPackets?: number;
  maxBytes?: number;
  distDelay?: bigint;
  distJitter?: bigint;
  $extra?: Uint8Array;
}

/** Delivery in bursts. Times are in nanoseconds. */
export interface TcNetemSlotRequest {
  readonly minDelay?: number | bigint | undefined;
  readonly maxDelay?: number | bigint | undefined;
  readonly maxPackets?: number | bigint | undefined;
  readonly maxBytes?: number | bigint | undefined;
  readonly distDelay?: number | bigint | undefined;
  readonly distJitter?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** The options of red. The limit and thresholds are in bytes. */
export interface TcRedQopt {
  limit?: number;
  qthMin?: number;
  qthMax?: number;
  wlog?: number;
  plog?: number;
  scellLog?: number;
  flags?: number;
  $extra?: Uint8Array;
}

/** The options of red. The limit and thresholds are in bytes. */
export interface TcRedQoptRequest {
  readonly limit?: number | bigint | undefined;
  readonly qthMin?: number | bigint | undefined;
  readonly qthMax?: number | bigint | undefined;
  readonly wlog?: number | bigint | undefined;
  readonly plog?: number | bigint | undefined;
  readonly scellLog?: number | bigint | undefined;
  readonly flags?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** The first version of sfq's options. */
export interface TcSfqQopt {
  quantum?: number;
  perturbPeriod?: number;
  limit?: number;
  divisor?: number;
  flows?: number;
  $extra?: Uint8Array;
}

/** The first version of sfq's options. */
export interface TcSfqQoptRequest {
  readonly quantum?: number | bigint | undefined;
  readonly perturbPeriod?: number | bigint | undefined;
  readonly limit?: number | bigint | undefined;
  readonly divisor?: number | bigint | undefined;
  readonly flows?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** What sfq's RED dropped and marked. */
export interface TcSfqredStats {
  probDrop?: number;
  forcedDrop?: number;
  probMark?: number;
  forcedMark?: number;
  probMarkHead?: number;
  forcedMarkHead?: number;
  $extra?: Uint8Array;
}

/** What sfq's RED dropped and marked. */
export interface TcSfqredStatsRequest {
  readonly probDrop?: number | bigint | undefined;
  readonly forcedDrop?: number | bigint | undefined;
  readonly probMark?: number | bigint | undefined;
  readonly forcedMark?: number | bigint | undefined;
  readonly probMarkHead?: number | bigint | undefined;
  readonly forcedMarkHead?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** A token bucket. */
export interface TcTbfQopt {
  rate?: TcRatespec;
  peakrate?: TcRatespec;
  /** Bytes. */
  limit?: number;
  /** Ticks. */
  buffer?: number;
  /** The peak rate's bucket, in ticks. */
  mtu?: number;
  $extra?: Uint8Array;
}

/** A token bucket. */
export interface TcTbfQoptRequest {
  readonly rate?: TcRatespecRequest | Uint8Array | undefined;
  readonly peakrate?: TcRatespecRequest | Uint8Array | undefined;
  /** Bytes. */
  readonly limit?: number | bigint | undefined;
  /** Ticks. */
  readonly buffer?: number | bigint | undefined;
  /** The peak rate's bucket, in ticks. */
  readonly mtu?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** The keys that must all match. nkeys must be their number. */
export interface TcU32Sel {
  flags?: number;
  offshift?: number;
  nkeys?: number;
  offmask?: number;
  off?: number;
  offoff?: number;
  hoff?: number;
  hmask?: number;
  keys?: TcU32Key[];
}

/** The keys that must all match. nkeys must be their number. */
export interface TcU32SelRequest {
  readonly flags?: number | bigint | undefined;
  readonly offshift?: number | bigint | undefined;
  readonly nkeys?: number | bigint | undefined;
  readonly offmask?: number | bigint | undefined;
  readonly off?: number | bigint | undefined;
  readonly offoff?: number | bigint | undefined;
  readonly hoff?: number | bigint | undefined;
  readonly hmask?: number | bigint | undefined;
  readonly keys?: readonly (TcU32KeyRequest | Uint8Array)[] | Uint8Array | undefined;
}

/** How often a filter was tried and matched, and each of its keys. */
export interface TcU32Pcnt {
  rcnt?: bigint;
  rhit?: bigint;
  kcnts?: bigint[];
}

/** How often a filter was tried and matched, and each of its keys. */
export interface TcU32PcntRequest {
  readonly rcnt?: number | bigint | undefined;
  readonly rhit?: number | bigint | undefined;
  readonly kcnts?: readonly (number | bigint)[] | Uint8Array | undefined;
}

/** Compares the packet's mark. */
export interface TcU32Mark {
  val?: number;
  mask?: number;
  success?: number;
  $extra?: Uint8Array;
}

/** Compares the packet's mark. */
export interface TcU32MarkRequest {
  readonly val?: number | bigint | undefined;
  readonly mask?: number | bigint | undefined;
  readonly success?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** What was sent. The count of packets wraps; pkt64 then has all of it. */
export interface GnetStatsBasic {
  bytes?: bigint;
  packets?: number;
  $extra?: Uint8Array;
}

/** What was sent. The count of packets wraps; pkt64 then has all of it. */
export interface GnetStatsBasicRequest {
  readonly bytes?: number | bigint | undefined;
  readonly packets?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** Estimated bytes and packets a second. */
export interface GnetStatsRateEst {
  bps?: number;
  pps?: number;
  $extra?: Uint8Array;
}

/** Estimated bytes and packets a second. */
export interface GnetStatsRateEstRequest {
  readonly bps?: number | bigint | undefined;
  readonly pps?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** The state of a queue. The backlog is in bytes. */
export interface GnetStatsQueue {
  qlen?: number;
  backlog?: number;
  drops?: number;
  requeues?: number;
  overlimits?: number;
  $extra?: Uint8Array;
}

/** The state of a queue. The backlog is in bytes. */
export interface GnetStatsQueueRequest {
  readonly qlen?: number | bigint | undefined;
  readonly backlog?: number | bigint | undefined;
  readonly drops?: number | bigint | undefined;
  readonly requeues?: number | bigint | undefined;
  readonly overlimits?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** The estimate, when it does not fit 32 bits. */
export interface GnetStatsRateEst64 {
  bps?: bigint;
  pps?: bigint;
  $extra?: Uint8Array;
}

/** The estimate, when it does not fit 32 bits. */
export interface GnetStatsRateEst64Request {
  readonly bps?: number | bigint | undefined;
  readonly pps?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** How packet sizes are adjusted for the link layer. */
export interface TcSizespec {
  cellLog?: number;
  sizeLog?: number;
  cellAlign?: number;
  overhead?: number;
  linklayer?: number;
  mpu?: number;
  mtu?: number;
  tsize?: number;
  $extra?: Uint8Array;
}

/** How packet sizes are adjusted for the link layer. */
export interface TcSizespecRequest {
  readonly cellLog?: number | bigint | undefined;
  readonly sizeLog?: number | bigint | undefined;
  readonly cellAlign?: number | bigint | undefined;
  readonly overhead?: number | bigint | undefined;
  readonly linklayer?: number | bigint | undefined;
  readonly mpu?: number | bigint | undefined;
  readonly mtu?: number | bigint | undefined;
  readonly tsize?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** The rate m1 for the time d, and m2 afterwards. */
export interface TcServiceCurve {
  m1?: number;
  /** Microseconds. */
  d?: number;
  m2?: number;
  $extra?: Uint8Array;
}

/** The rate m1 for the time d, and m2 afterwards. */
export interface TcServiceCurveRequest {
  readonly m1?: number | bigint | undefined;
  /** Microseconds. */
  readonly d?: number | bigint | undefined;
  readonly m2?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** The options of gact. */
export interface ActGactAttrs {
  tm?: TcfT;
  parms?: TcGact;
  prob?: TcGactP;
  $unknown?: UnknownAttribute[];
}

/** The options of gact. */
export interface ActGactAttrsRequest {
  readonly tm?: TcfTRequest | Uint8Array | undefined;
  readonly parms?: TcGactRequest | Uint8Array | undefined;
  readonly prob?: TcGactPRequest | Uint8Array | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The options of mirred. */
export interface ActMirredAttrs {
  tm?: TcfT;
  parms?: TcMirred;
  blockid?: number;
  $unknown?: UnknownAttribute[];
}

/** The options of mirred. */
export interface ActMirredAttrsRequest {
  readonly tm?: TcfTRequest | Uint8Array | undefined;
  readonly parms?: TcMirredRequest | Uint8Array | undefined;
  readonly blockid?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A policer. The action is the verdict for packets over the rate. */
export interface TcPolice {
  index?: number;
  action?: number;
  limit?: number;
  /** Ticks. */
  burst?: number;
  mtu?: number;
  rate?: TcRatespec;
  peakrate?: TcRatespec;
  refcnt?: number;
  bindcnt?: number;
  capab?: number;
  $extra?: Uint8Array;
}

/** A policer. The action is the verdict for packets over the rate. */
export interface TcPoliceRequest {
  readonly index?: number | bigint | undefined;
  readonly action?: number | bigint | undefined;
  readonly limit?: number | bigint | undefined;
  /** Ticks. */
  readonly burst?: number | bigint | undefined;
  readonly mtu?: number | bigint | undefined;
  readonly rate?: TcRatespecRequest | Uint8Array | undefined;
  readonly peakrate?: TcRatespecRequest | Uint8Array | undefined;
  readonly refcnt?: number | bigint | undefined;
  readonly bindcnt?: number | bigint | undefined;
  readonly capab?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** The ages of an action, in hundredths of a second. */
export interface TcfT {
  install?: bigint;
  lastuse?: bigint;
  expires?: bigint;
  firstuse?: bigint;
  $extra?: Uint8Array;
}

/** The ages of an action, in hundredths of a second. */
export interface TcfTRequest {
  readonly install?: number | bigint | undefined;
  readonly lastuse?: number | bigint | undefined;
  readonly expires?: number | bigint | undefined;
  readonly firstuse?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** A rate, and how packets are counted against it. */
export interface TcRatespec {
  cellLog?: number;
  linklayer?: number;
  overhead?: number;
  cellAlign?: number;
  mpu?: number;
  /** The larger of this and the 64-bit attribute applies. */
  rate?: number;
  $extra?: Uint8Array;
}

/** A rate, and how packets are counted against it. */
export interface TcRatespecRequest {
  readonly cellLog?: number | bigint | undefined;
  readonly linklayer?: number | bigint | undefined;
  readonly overhead?: number | bigint | undefined;
  readonly cellAlign?: number | bigint | undefined;
  readonly mpu?: number | bigint | undefined;
  /** The larger of this and the 64-bit attribute applies. */
  readonly rate?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** Loss by a Markov chain of four states. */
export interface TcNetemGimodel {
  p13?: number;
  p31?: number;
  p32?: number;
  p14?: number;
  p23?: number;
  $extra?: Uint8Array;
}

/** Loss by a Markov chain of four states. */
export interface TcNetemGimodelRequest {
  readonly p13?: number | bigint | undefined;
  readonly p31?: number | bigint | undefined;
  readonly p32?: number | bigint | undefined;
  readonly p14?: number | bigint | undefined;
  readonly p23?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** Loss by the Gilbert-Elliott model. */
export interface TcNetemGemodel {
  p?: number;
  r?: number;
  h?: number;
  k1?: number;
  $extra?: Uint8Array;
}

/** Loss by the Gilbert-Elliott model. */
export interface TcNetemGemodelRequest {
  readonly p?: number | bigint | undefined;
  readonly r?: number | bigint | undefined;
  readonly h?: number | bigint | undefined;
  readonly k1?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** Compares 32 bits at an offset from the network header. */
export interface TcU32Key {
  mask?: number;
  val?: number;
  off?: number;
  offmask?: number;
  $extra?: Uint8Array;
}

/** Compares 32 bits at an offset from the network header. */
export interface TcU32KeyRequest {
  readonly mask?: number | bigint | undefined;
  readonly val?: number | bigint | undefined;
  readonly off?: number | bigint | undefined;
  readonly offmask?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** An action that only gives a verdict. */
export interface TcGact {
  index?: number;
  capab?: number;
  action?: number;
  refcnt?: number;
  bindcnt?: number;
  $extra?: Uint8Array;
}

/** An action that only gives a verdict. */
export interface TcGactRequest {
  readonly index?: number | bigint | undefined;
  readonly capab?: number | bigint | undefined;
  readonly action?: number | bigint | undefined;
  readonly refcnt?: number | bigint | undefined;
  readonly bindcnt?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** A second verdict, given to some packets. */
export interface TcGactP {
  ptype?: number;
  pval?: number;
  paction?: number;
  $extra?: Uint8Array;
}

/** A second verdict, given to some packets. */
export interface TcGactPRequest {
  readonly ptype?: number | bigint | undefined;
  readonly pval?: number | bigint | undefined;
  readonly paction?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** Mirrors or redirects to a link. */
export interface TcMirred {
  index?: number;
  capab?: number;
  action?: number;
  refcnt?: number;
  bindcnt?: number;
  eaction?: number;
  ifindex?: number;
  $extra?: Uint8Array;
}

/** Mirrors or redirects to a link. */
export interface TcMirredRequest {
  readonly index?: number | bigint | undefined;
  readonly capab?: number | bigint | undefined;
  readonly action?: number | bigint | undefined;
  readonly refcnt?: number | bigint | undefined;
  readonly bindcnt?: number | bigint | undefined;
  readonly eaction?: number | bigint | undefined;
  readonly ifindex?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

export type TcAttrsColumns = {
  family: Uint8Array;
  ifindex: Int32Array;
  handle: Uint32Array;
  parent: Uint32Array;
  info: Uint32Array;
  fcnt: Uint32Array;
  chain: Uint32Array;
  hwOffload: Uint8Array;
  ingressBlock: Uint32Array;
  egressBlock: Uint32Array;
};

export type ClassAttrsColumns = {
  family: Uint8Array;
  ifindex: Int32Array;
  handle: Uint32Array;
  parent: Uint32Array;
  info: Uint32Array;
};

export type Types = {
  do: {
    /** Adds, changes or replaces a qdisc. */
    newqdisc: { request: TcAttrsRequest; reply: TcAttrs | undefined };
    /** Deletes a qdisc and all below it. */
    delqdisc: { request: TcAttrsRequest; reply: TcAttrs | undefined };
    /** Gets a qdisc, or lists those of every link. */
    getqdisc: { request: TcAttrsRequest; reply: TcAttrs };
    /** Adds, changes or replaces a class. */
    newtclass: { request: ClassAttrsRequest; reply: ClassAttrs | undefined };
    /** Deletes a class. */
    deltclass: { request: ClassAttrsRequest; reply: ClassAttrs | undefined };
    /** Gets a class, or lists those of a link. A get answers only with `echo`, and is also sent as an event. */
    gettclass: { request: ClassAttrsRequest; reply: ClassAttrs };
    /** Adds, changes or replaces a filter. */
    newtfilter: { request: TcAttrsRequest; reply: TcAttrs | undefined };
    /** Deletes a filter. With priority 0, deletes all those of the chain. */
    deltfilter: { request: TcAttrsRequest; reply: TcAttrs | undefined };
    /** Gets a filter, or lists those of a parent. */
    gettfilter: { request: TcAttrsRequest; reply: TcAttrs };
    /** Adds a chain of filters. */
    newchain: { request: TcAttrsRequest; reply: TcAttrs | undefined };
    /** Deletes a chain and its filters. */
    delchain: { request: TcAttrsRequest; reply: TcAttrs | undefined };
    /** Gets a chain, or lists those of a parent. */
    getchain: { request: TcAttrsRequest; reply: TcAttrs };
  };
  dump: {
    /** Gets a qdisc, or lists those of every link. */
    getqdisc: { request: TcAttrsRequest; reply: TcAttrs; columns: TcAttrsColumns };
    /** Gets a class, or lists those of a link. A get answers only with `echo`, and is also sent as an event. */
    gettclass: { request: ClassAttrsRequest; reply: ClassAttrs; columns: ClassAttrsColumns };
    /** Gets a filter, or lists those of a parent. */
    gettfilter: { request: TcAttrsRequest; reply: TcAttrs; columns: TcAttrsColumns };
    /** Gets a chain, or lists those of a parent. */
    getchain: { request: TcAttrsRequest; reply: TcAttrs; columns: TcAttrsColumns };
  };
  event:
    | { name: "newqdisc"; message: TcAttrs }
    | { name: "delqdisc"; message: TcAttrs }
    | { name: "newtclass"; message: ClassAttrs }
    | { name: "deltclass"; message: ClassAttrs }
    | { name: "newtfilter"; message: TcAttrs }
    | { name: "deltfilter"; message: TcAttrs }
    | { name: "newchain"; message: TcAttrs }
    | { name: "delchain"; message: TcAttrs };
  group: "rtnlgrp-tc";
};

/** Traffic control. Rates are in bytes a second, and a tick is 64 ns. */
const spec: Spec<Types> = {
  name: "tc",
  tables: "TkxXVAEAAADYXAAA1nRxPFAAAAAAAAABcBkAAAwAAABgGgAAAQAAAGgaAAA9AAAAICAAANMBAACAWgAABQAAAKhaAAAgAAAAqFwAAAEAAAACAHRjCABuZXdxZGlzYwAACABkZWxxZGlzYwgAZ2V0cWRpc2MJAG5ld3RjbGFzcwkAZGVsdGNsYXNzCQBnZXR0Y2xhc3MKAG5ld3RmaWx0ZXIKAGRlbHRmaWx0ZXIKAGdldHRmaWx0ZXIIAG5ld2NoYWluCABkZWxjaGFpbggAZ2V0Y2hhaW4KAHJ0bmxncnAtdGMGAGZhbWlseQcAaWZpbmRleAYAaGFuZGxlBgBwYXJlbnQEAGluZm8EAGtpbmQHAG9wdGlvbnMFAGJmaWZvBABjYWtlBgBjbHNhY3QDAGRycgYAZmxvd2VyAgBmcQgAZnFfY29kZWwCAGZ3BABoZnNjAwBodGIHAGluZ3Jlc3MIAG1hdGNoYWxsAgBtcQUAbmV0ZW0FAHBmaWZvCgBwZmlmb19mYXN0BABwcmlvAwByZWQDAHNmcQMAdGJmAwB1MzIFAHN0YXRzBgB4c3RhdHMEAHJhdGUEAGZjbnQGAHN0YXRzMgQAc3RhYgMAcGFkDgBkdW1wLWludmlzaWJsZQ0AZHVtcEludmlzaWJsZQUAY2hhaW4KAGh3LW9mZmxvYWQJAGh3T2ZmbG9hZA0AaW5ncmVzcy1ibG9jawwAaW5ncmVzc0Jsb2NrDABlZ3Jlc3MtYmxvY2sLAGVncmVzc0Jsb2NrCgBkdW1wLWZsYWdzCQBkdW1wRmxhZ3MMAGV4dC13YXJuLW1zZwoAZXh0V2Fybk1zZwUAbGltaXQLAGJhc2UtcmF0ZTY0CgBiYXNlUmF0ZTY0DQBkaWZmc2Vydi1tb2RlDABkaWZmc2Vydk1vZGUDAGF0bQkAZmxvdy1tb2RlCABmbG93TW9kZQgAb3ZlcmhlYWQDAHJ0dAYAdGFyZ2V0CABhdXRvcmF0ZQYAbWVtb3J5AwBuYXQDAHJhdwQAd2FzaAMAbXB1CgBhY2stZmlsdGVyCQBhY2tGaWx0ZXIJAHNwbGl0LWdzbwgAc3BsaXRHc28GAGZ3bWFyawcAcXVhbnR1bQcAY2xhc3NpZAUAaW5kZXYDAGFjdAsAa2V5LWV0aC1kc3QJAGtleUV0aERzdBAAa2V5LWV0aC1kc3QtbWFzaw0Aa2V5RXRoRHN0TWFzawsAa2V5LWV0aC1zcmMJAGtleUV0aFNyYxAAa2V5LWV0aC1zcmMtbWFzaw0Aa2V5RXRoU3JjTWFzawwAa2V5LWV0aC10eXBlCgBrZXlFdGhUeXBlDABrZXktaXAtcHJvdG8KAGtleUlwUHJvdG8MAGtleS1pcHY0LXNyYwoAa2V5SXB2NFNyYxEAa2V5LWlwdjQtc3JjLW1hc2sOAGtleUlwdjRTcmNNYXNrDABrZXktaXB2NC1kc3QKAGtleUlwdjREc3QRAGtleS1pcHY0LWRzdC1tYXNrDgBrZXlJcHY0RHN0TWFzawwAa2V5LWlwdjYtc3JjCgBrZXlJcHY2U3JjEQBrZXktaXB2Ni1zcmMtbWFzaw4Aa2V5SXB2NlNyY01hc2sMAGtleS1pcHY2LWRzdAoAa2V5SXB2NkRzdBEAa2V5LWlwdjYtZHN0LW1hc2sOAGtleUlwdjZEc3RNYXNrCwBrZXktdGNwLXNyYwkAa2V5VGNwU3JjCwBrZXktdGNwLWRzdAkAa2V5VGNwRHN0CwBrZXktdWRwLXNyYwkAa2V5VWRwU3JjCwBrZXktdWRwLWRzdAkAa2V5VWRwRHN0BQBmbGFncwcAc2tpcC1odwcAc2tpcC1zdwUAaW4taHcJAG5vdC1pbi1odwcAdmVyYm9zZQsAa2V5LXZsYW4taWQJAGtleVZsYW5JZA0Aa2V5LXZsYW4tcHJpbwsAa2V5VmxhblByaW8RAGtleS12bGFuLWV0aC10eXBlDgBrZXlWbGFuRXRoVHlwZQ4Aa2V5LWVuYy1rZXktaWQLAGtleUVuY0tleUlkEABrZXktZW5jLWlwdjQtc3JjDQBrZXlFbmNJcHY0U3JjFQBrZXktZW5jLWlwdjQtc3JjLW1hc2sRAGtleUVuY0lwdjRTcmNNYXNrEABrZXktZW5jLWlwdjQtZHN0DQBrZXlFbmNJcHY0RHN0FQBrZXktZW5jLWlwdjQtZHN0LW1hc2sRAGtleUVuY0lwdjREc3RNYXNrEABrZXktZW5jLWlwdjYtc3JjDQBrZXlFbmNJcHY2U3JjFQBrZXktZW5jLWlwdjYtc3JjLW1hc2sRAGtleUVuY0lwdjZTcmNNYXNrEABrZXktZW5jLWlwdjYtZHN0DQBrZXlFbmNJcHY2RHN0FQBrZXktZW5jLWlwdjYtZHN0LW1hc2sRAGtleUVuY0lwdjZEc3RNYXNrEABrZXktdGNwLXNyYy1tYXNrDQBrZXlUY3BTcmNNYXNrEABrZXktdGNwLWRzdC1tYXNrDQBrZXlUY3BEc3RNYXNrEABrZXktdWRwLXNyYy1tYXNrDQBrZXlVZHBTcmNNYXNrEABrZXktdWRwLWRzdC1tYXNrDQBrZXlVZHBEc3RNYXNrEQBrZXktc2N0cC1zcmMtbWFzaw4Aa2V5U2N0cFNyY01hc2sRAGtleS1zY3RwLWRzdC1tYXNrDgBrZXlTY3RwRHN0TWFzawwAa2V5LXNjdHAtc3JjCgBrZXlTY3RwU3JjDABrZXktc2N0cC1kc3QKAGtleVNjdHBEc3QUAGtleS1lbmMtdWRwLXNyYy1wb3J0EABrZXlFbmNVZHBTcmNQb3J0GQBrZXktZW5jLXVkcC1zcmMtcG9ydC1tYXNrFABrZXlFbmNVZHBTcmNQb3J0TWFzaxQAa2V5LWVuYy11ZHAtZHN0LXBvcnQQAGtleUVuY1VkcERzdFBvcnQZAGtleS1lbmMtdWRwLWRzdC1wb3J0LW1hc2sUAGtleUVuY1VkcERzdFBvcnRNYXNrCQBrZXktZmxhZ3MIAGtleUZsYWdzDgBrZXktZmxhZ3MtbWFzawwAa2V5RmxhZ3NNYXNrDwBrZXktaWNtcHY0LWNvZGUNAGtleUljbXB2NENvZGUUAGtleS1pY21wdjQtY29kZS1tYXNrEQBrZXlJY21wdjRDb2RlTWFzaw8Aa2V5LWljbXB2NC10eXBlDQBrZXlJY21wdjRUeXBlFABrZXktaWNtcHY0LXR5cGUtbWFzaxEAa2V5SWNtcHY0VHlwZU1hc2sPAGtleS1pY21wdjYtY29kZQ0Aa2V5SWNtcHY2Q29kZRQAa2V5LWljbXB2Ni1jb2RlLW1hc2sRAGtleUljbXB2NkNvZGVNYXNrDwBrZXktaWNtcHY2LXR5cGUNAGtleUljbXB2NlR5cGUUAGtleS1pY21wdjYtdHlwZS1tYXNrEQBrZXlJY21wdjZUeXBlTWFzawsAa2V5LWFycC1zaXAJAGtleUFycFNpcBAAa2V5LWFycC1zaXAtbWFzaw0Aa2V5QXJwU2lwTWFzawsAa2V5LWFycC10aXAJAGtleUFycFRpcBAAa2V5LWFycC10aXAtbWFzaw0Aa2V5QXJwVGlwTWFzawoAa2V5LWFycC1vcAgAa2V5QXJwT3APAGtleS1hcnAtb3AtbWFzawwAa2V5QXJwT3BNYXNrCwBrZXktYXJwLXNoYQkAa2V5QXJwU2hhEABrZXktYXJwLXNoYS1tYXNrDQBrZXlBcnBTaGFNYXNrCwBrZXktYXJwLXRoYQkAa2V5QXJwVGhhEABrZXktYXJwLXRoYS1tYXNrDQBrZXlBcnBUaGFNYXNrDABrZXktbXBscy10dGwKAGtleU1wbHNUdGwMAGtleS1tcGxzLWJvcwoAa2V5TXBsc0JvcwsAa2V5LW1wbHMtdGMJAGtleU1wbHNUYw4Aa2V5LW1wbHMtbGFiZWwMAGtleU1wbHNMYWJlbA0Aa2V5LXRjcC1mbGFncwsAa2V5VGNwRmxhZ3MSAGtleS10Y3AtZmxhZ3MtbWFzaw8Aa2V5VGNwRmxhZ3NNYXNrCgBrZXktaXAtdG9zCABrZXlJcFRvcw8Aa2V5LWlwLXRvcy1tYXNrDABrZXlJcFRvc01hc2sKAGtleS1pcC10dGwIAGtleUlwVHRsDwBrZXktaXAtdHRsLW1hc2sMAGtleUlwVHRsTWFzawwAa2V5LWN2bGFuLWlkCgBrZXlDdmxhbklkDgBrZXktY3ZsYW4tcHJpbwwAa2V5Q3ZsYW5QcmlvEgBrZXktY3ZsYW4tZXRoLXR5cGUPAGtleUN2bGFuRXRoVHlwZQ4Aa2V5LWVuYy1pcC10b3MLAGtleUVuY0lwVG9zEwBrZXktZW5jLWlwLXRvcy1tYXNrDwBrZXlFbmNJcFRvc01hc2sOAGtleS1lbmMtaXAtdHRsCwBrZXlFbmNJcFR0bBMAa2V5LWVuYy1pcC10dGwtbWFzaw8Aa2V5RW5jSXBUdGxNYXNrDABrZXktZW5jLW9wdHMKAGtleUVuY09wdHMRAGtleS1lbmMtb3B0cy1tYXNrDgBrZXlFbmNPcHRzTWFzawsAaW4taHctY291bnQJAGluSHdDb3VudBAAa2V5LXBvcnQtc3JjLW1pbg0Aa2V5UG9ydFNyY01pbhAAa2V5LXBvcnQtc3JjLW1heA0Aa2V5UG9ydFNyY01heBAAa2V5LXBvcnQtZHN0LW1pbg0Aa2V5UG9ydERzdE1pbhAAa2V5LXBvcnQtZHN0LW1heA0Aa2V5UG9ydERzdE1heAwAa2V5LWN0LXN0YXRlCgBrZXlDdFN0YXRlEQBrZXktY3Qtc3RhdGUtbWFzaw4Aa2V5Q3RTdGF0ZU1hc2sLAGtleS1jdC16b25lCQBrZXlDdFpvbmUQAGtleS1jdC16b25lLW1hc2sNAGtleUN0Wm9uZU1hc2sLAGtleS1jdC1tYXJrCQBrZXlDdE1hcmsQAGtleS1jdC1tYXJrLW1hc2sNAGtleUN0TWFya01hc2sNAGtleS1jdC1sYWJlbHMLAGtleUN0TGFiZWxzEgBrZXktY3QtbGFiZWxzLW1hc2sPAGtleUN0TGFiZWxzTWFzaw0Aa2V5LW1wbHMtb3B0cwsAa2V5TXBsc09wdHMIAGtleS1oYXNoBwBrZXlIYXNoDQBrZXktaGFzaC1tYXNrCwBrZXlIYXNoTWFzaxAAa2V5LW51bS1vZi12bGFucw0Aa2V5TnVtT2ZWbGFucw0Aa2V5LXBwcG9lLXNpZAsAa2V5UHBwb2VTaWQNAGtleS1wcHAtcHJvdG8LAGtleVBwcFByb3RvDgBrZXktbDJ0cHYzLXNpZAwAa2V5TDJ0cHYzU2lkBwBsMi1taXNzBgBsMk1pc3MHAGtleS1jZm0GAGtleUNmbQcAa2V5LXNwaQYAa2V5U3BpDABrZXktc3BpLW1hc2sKAGtleVNwaU1hc2sNAGtleS1lbmMtZmxhZ3MLAGtleUVuY0ZsYWdzEgBrZXktZW5jLWZsYWdzLW1hc2sPAGtleUVuY0ZsYWdzTWFzawYAcGxpbWl0CwBmbG93LXBsaW1pdAoAZmxvd1BsaW1pdA8AaW5pdGlhbC1xdWFudHVtDgBpbml0aWFsUXVhbnR1bQsAcmF0ZS1lbmFibGUKAHJhdGVFbmFibGURAGZsb3ctZGVmYXVsdC1yYXRlDwBmbG93RGVmYXVsdFJhdGUNAGZsb3ctbWF4LXJhdGULAGZsb3dNYXhSYXRlCwBidWNrZXRzLWxvZwoAYnVja2V0c0xvZxEAZmxvdy1yZWZpbGwtZGVsYXkPAGZsb3dSZWZpbGxEZWxheQsAb3JwaGFuLW1hc2sKAG9ycGhhbk1hc2sSAGxvdy1yYXRlLXRocmVzaG9sZBAAbG93UmF0ZVRocmVzaG9sZAwAY2UtdGhyZXNob2xkCwBjZVRocmVzaG9sZAsAdGltZXItc2xhY2sKAHRpbWVyU2xhY2sHAGhvcml6b24MAGhvcml6b24tZHJvcAsAaG9yaXpvbkRyb3AHAHByaW9tYXAHAHdlaWdodHMIAGludGVydmFsAwBlY24FAGZsb3dzDwBkcm9wLWJhdGNoLXNpemUNAGRyb3BCYXRjaFNpemUMAG1lbW9yeS1saW1pdAsAbWVtb3J5TGltaXQVAGNlLXRocmVzaG9sZC1zZWxlY3RvchMAY2VUaHJlc2hvbGRTZWxlY3RvchEAY2UtdGhyZXNob2xkLW1hc2sPAGNlVGhyZXNob2xkTWFzawYAcG9saWNlBABtYXNrBgBkZWZjbHMFAHBhcm1zBABpbml0BABjdGFiBABydGFiCwBkaXJlY3QtcWxlbgoAZGlyZWN0UWxlbgYAcmF0ZTY0BgBjZWlsNjQHAG9mZmxvYWQEAHBjbnQHAGxhdGVuY3kEAGxvc3MDAGdhcAkAZHVwbGljYXRlBgBqaXR0ZXIEAGNvcnIKAGRlbGF5LWRpc3QJAGRlbGF5RGlzdAcAcmVvcmRlcgcAY29ycnVwdAkAbGF0ZW5jeTY0CABqaXR0ZXI2NAQAc2xvdAkAc2xvdC1kaXN0CABzbG90RGlzdAkAcHJuZy1zZWVkCABwcm5nU2VlZAUAYmFuZHMFAG1heC1wBABtYXhQEABlYXJseS1kcm9wLWJsb2NrDgBlYXJseURyb3BCbG9jawoAbWFyay1ibG9jawkAbWFya0Jsb2NrAgB2MAUAZGVwdGgIAGhlYWRkcm9wBwBxdGgtbWluBgBxdGhNaW4HAHF0aC1tYXgGAHF0aE1heAQAd2xvZwQAcGxvZwkAc2NlbGwtbG9nCABzY2VsbExvZwQAcHRhYgcAcHJhdGU2NAUAYnVyc3QGAHBidXJzdAQAaGFzaAQAbGluawcAZGl2aXNvcgMAc2VsBABtYXJrBQBieXRlcwcAcGFja2V0cwUAZHJvcHMKAG92ZXJsaW1pdHMDAGJwcwMAcHBzBABxbGVuBwBiYWNrbG9nCABld21hLWxvZwcAZXdtYUxvZwUAYmFzaWMIAHJhdGUtZXN0BwByYXRlRXN0BQBxdWV1ZQMAYXBwCgByYXRlLWVzdDY0CQByYXRlRXN0NjQIAGJhc2ljLWh3BwBiYXNpY0h3BQBwa3Q2NAQAYmFzZQQAZGF0YQUAdmFsdWUIAHNlbGVjdG9yAwByc2MDAGZzYwMAdXNjBABnYWN0BgBtaXJyZWQFAGluZGV4BgBjb29raWUIAGh3LXN0YXRzBwBod1N0YXRzDQB1c2VkLWh3LXN0YXRzCwB1c2VkSHdTdGF0cwgAcGVha3JhdGUGAGF2cmF0ZQYAcmVzdWx0AgB0bQoAcGVha3JhdGU2NAkAcGt0cmF0ZTY0CgBwa3RidXJzdDY0BABjZWlsBgBidWZmZXIHAGNidWZmZXIFAGxldmVsBwB2ZXJzaW9uDAByYXRlMnF1YW50dW0FAGRlYnVnCwBkaXJlY3QtcGt0cwoAZGlyZWN0UGt0cwQAcmhpdAoAZGVsYXktY29ycgkAZGVsYXlDb3JyCQBsb3NzLWNvcnIIAGxvc3NDb3JyCABkdXAtY29ycgcAZHVwQ29ycgsAcHJvYmFiaWxpdHkLAGNvcnJlbGF0aW9uAgBnaQIAZ2UPAHBhY2tldC1vdmVyaGVhZA4AcGFja2V0T3ZlcmhlYWQJAGNlbGwtc2l6ZQgAY2VsbFNpemUNAGNlbGwtb3ZlcmhlYWQMAGNlbGxPdmVyaGVhZAkAbWluLWRlbGF5CABtaW5EZWxheQkAbWF4LWRlbGF5CABtYXhEZWxheQsAbWF4LXBhY2tldHMKAG1heFBhY2tldHMJAG1heC1ieXRlcwgAbWF4Qnl0ZXMKAGRpc3QtZGVsYXkJAGRpc3REZWxheQsAZGlzdC1qaXR0ZXIKAGRpc3RKaXR0ZXIOAHBlcnR1cmItcGVyaW9kDQBwZXJ0dXJiUGVyaW9kCQBwcm9iLWRyb3AIAHByb2JEcm9wCwBmb3JjZWQtZHJvcAoAZm9yY2VkRHJvcAkAcHJvYi1tYXJrCABwcm9iTWFyawsAZm9yY2VkLW1hcmsKAGZvcmNlZE1hcmsOAHByb2ItbWFyay1oZWFkDABwcm9iTWFya0hlYWQQAGZvcmNlZC1tYXJrLWhlYWQOAGZvcmNlZE1hcmtIZWFkAwBtdHUIAG9mZnNoaWZ0BQBua2V5cwcAb2ZmbWFzawMAb2ZmBgBvZmZvZmYEAGhvZmYFAGhtYXNrBABrZXlzBAByY250BQBrY250cwMAdmFsBwBzdWNjZXNzCAByZXF1ZXVlcwgAY2VsbC1sb2cHAGNlbGxMb2cIAHNpemUtbG9nBwBzaXplTG9nCgBjZWxsLWFsaWduCQBjZWxsQWxpZ24JAGxpbmtsYXllcgUAdHNpemUCAG0xAQBkAgBtMgQAcHJvYgcAYmxvY2tpZAYAYWN0aW9uBgByZWZjbnQHAGJpbmRjbnQFAGNhcGFiBwBpbnN0YWxsBwBsYXN0dXNlBwBleHBpcmVzCABmaXJzdHVzZQMAcDEzAwBwMzEDAHAzMgMAcDE0AwBwMjMBAHABAHIBAGgCAGsxBQBwdHlwZQQAcHZhbAcAcGFjdGlvbgcAZWFjdGlvbgAAAABUAAAAXgAAAAEACQAkAAAAJAAAAGAAAABeAAAAAQAJACUAAAAlAAAAagAAAF4AAAABAAcAJgAmAAAAAAB0AAAAXgAAAAIACQAoAAAAKAAAAH8AAABeAAAAAgAJACkAAAApAAAAigAAAF4AAAACAAcAKgAqAAAAAACVAAAAXgAAAAEACQAsAAAALAAAAKEAAABeAAAAAQAJAC0AAAAtAAAArQAAAF4AAAABAAcALgAuAAAAAAC5AAAAXgAAAAEACQBkAAAAZAAAAMMAAABeAAAAAQAJAGUAAABlAAAAzQAAAF4AAAABAAcAZgBmAAAAAADXAAAABAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAQAAAB0AAAAAAAAAAAAAAAAABQAVABQAAQAAAB0AAAAAAAAAFQAAAAAABQANABQAAQAAAAEAAAAAAAAAIgAAAAAAAQABAAQAAAAAAAAAAAAAAAAAIwAAAAAAAAASAAAAAQAAAAAAAAAAAAAANQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAANQAAAAAAAAABAAAAAQAAAAAAAAAAAAAANgAAAAAAAABvAAAAAQAAAAAAAAAAAAAApQAAAAAAAAARAAAAAQAAAAAAAAAAAAAAtgAAAAAAAAALAAAAAQAAAAAAAAAAAAAAwQAAAAAAAAAFAAAAAQAAAAEAAAAAAAAAxgAAAAAAAQABAAIAAAAAAAAAAAAAAAAAxwAAAAAAAAAJAAAAAQAAAAAAAAAAAAAA0AAAAAAAAAAFAAAAAQAAAD8AAAAAAAAA1QAAAAAABgAUABgAAQAAAAAAAAAAAAAA6QAAAAAAAgACABQAAAAAAAAAAAAAAAAA6wAAAAAAAAAGAAAAAQAAAP4HAAAAAAAA8QAAAAAADAAMAEgAAAAAAAAAAAAAAAAA/QAAAAAAAAAIAAAAAQAAAAAAAAAAAAAABQEAAAAAAAAMAAAAAQAAAP8AAAAAAAAAEQEAAAAACAAIACgAAAAAAAIAAAAAAAAAGQEAAAAAAgACAAIAAAAAAAAAAAAAAAAAGwEAAAAAAAAIAAAAAQAAAAAAAAAAAAAAIwEAAAAAAAACAAAAAQAAAAMAAAAAAAAAJQEAAAAAAgACAAgAAAAAAAAAAAAAAAAAJwEAAAAAAAADAAAAAQAAAAAAAAAAAAAAKgEAAAAAAAAKAAAAAQAAAAAAAAAAAAAANAEAAAAAAAALAAAAAQAAAHwAAAAAAAAAPwEAAAAABwAHACwAAAAAAB8AAAAAAAAARgEAAAAABQAFABQAAAAAAAEAAAAAAAAASwEAAAAAAQABAAgAAAAAAAcAAAAAAAAATAEAAAAAAwADAAwAAAAAAAMAAAAAAAAATwEAAAAAAgACAAgAAAAAAAMAAAAAAAAAUQEAAAAAAgACAAgAAAAAAAAAAAAAAAAAUwEAAAAAAAACAAAAAQAAAAUAAAAAAAAAVQEAAAAABAAEABAAAAAAAAAAAAAAAAAAWQEAAAAABgAGACgAAAAAAH8AAAAAAAAAXwEAAAAABwAHABAAAAAAAB0AAAAAAAAAZgEAAAAABQAFABQAAAAAAD8AAAAAAAAAawEAAAAABgAGABgAAAAAABwAAAAAAAAAcQEAAAAABQAFACQAAAAAABcAAAAAAAAAdgEAAAAACQAJABAAAAAAAAMAAAAAAAAAfwEAAAAAAwADABAAAAAAAAcAAAAAAAAAggEAAAAAAwADAAwAAAAAAAMAAAAAAAAAhQEAAAAAAgACABAAAAAAAAMAAAAAAAAAhwEAAAAAAgACAAgAAAAAAB8AAAAAAAAAiQEAAAAABQAFABQAAAAAAAMAAAAAAAAAjgEAAAAAAgACABAAAAAAAPMAAAAAAAAAkAEAAAAACAAIABgAAAAAAAcAAAAAAAAAmAEAAAAAAwADAAwAAAAAAAAAAAAAAAAAmwEAAAAAAAAEAAAAAQAAAAAAAAAAAAAAnwEAAAAAAAAEAAAAAQAAAB0CAAAAAAAAowEAAAAACgAKADgAAAAAAA8AAAAAAAAArQEAAAAABAAEACAAAAAAADcAAAAAAAAAsQEAAAAABgAGAAwAAAAAAB8AAAAAAAAAtwEAAAAABQAFABQAAAAAAA8AAAAAAAAAvAEAAAAABAAEABAAAAAAAAAAAAAAAAAAwAEAAAAABAAEABAAAAAAAAMAAAAAAAAAxAEAAAAABQAFABQAAAAAAAMAAAAAAAAAyQEAAAAAAwADAAgAAAAAAEMAAAAAAAAAzAEAAAAABwAHABwAAAAAAOMAAADjAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEA6wAAAOsAAAAAAAAABAAEAAAAAAAAAAAAAAABAAAEAAD0AAAA9AAAAAAAAAAIAAQAAAAAAAAAAAAAAAAAAAQEAPwAAAD8AAAAAAAAAAwABAAAAAAAAAAAAAAAAAAABAQABAEAAAQBAAAAAAAAEAAEAAAAAAAAAAAAAAAAAAAEBAAKAQAACgEAAAAAAAABAAAAAAAAAAAAAABAAAMAAAAAABABAAAQAQAACgEAAAIAAAABAAAAAAAAAAAABgAAAAAAowEAAKMBAAAAAAAAAwAAABQAAAAAAAAAAAAFAAAAAACqAQAAqgEAAAAAAAAEAAAAAAAAAAAAAAAAAAQAAAAAALIBAACyAQAAAAAAAAUAAAAVAAAAAAAAAAAABQAAAAAAuAEAALgBAAAAAAAABgAAAAAAAAAAAAAAAAAAAAAEBAC+AQAAvgEAAAAAAAAHAAAAFgAAAAAAAAAAAAUAAAAAAMYBAADGAQAAAAAAAAgAAAAXAAAAAAAAAAAABQAAAAAAzAEAAMwBAAAAAAAACQAAAAAAAAAAAAAAIAAEAAAAAADRAQAA4QEAAAAAAAAKAAAAAAAAAAAAAAAAAAIAAAAAAPABAADwAQAAAAAAAAsAAAAAAAAAAAAAAAAAAAAABAQA9wEAAAMCAAAAAAAADAAAAAAAAAAAAAAAAAAAAAABAQAOAgAAHQIAAAAAAAANAAAAAAAAAAAAAAAAAAAAAAQEACsCAAA5AgAAAAAAAA4AAAAAAAAAAAAAAAAAAAAABAQARgIAAFICAAAAAAAADwAAABgAAAAAAAAACAAFAAAAAABdAgAAawIAAAAAAAAQAAAAAAAAAAAAAAAAAAMAAAAAAOMAAADjAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEA6wAAAOsAAAAAAAAABAAEAAAAAAAAAAAAAAABAAAEAAD0AAAA9AAAAAAAAAAIAAQAAAAAAAAAAAAAAAAAAAQEAPwAAAD8AAAAAAAAAAwABAAAAAAAAAAAAAAAAAAABAQABAEAAAQBAAAAAAAAEAAEAAAAAAAAAAAAAAAAAAAEBAAKAQAACgEAAAAAAAABAAAAAAAAAAAAAABAAAMAAAAAABABAAAQAQAACgEAAAIAAAACAAAAAAAAAAAABgAAAAAAowEAAKMBAAAAAAAAAwAAABQAAAAAAAAAAAAFAAAAAACqAQAAqgEAAAAAAAAEAAAAAAAAAAAAAAAAAAQAAAAAALIBAACyAQAAAAAAAAUAAAAVAAAAAAAAAAAABQAAAAAAvgEAAL4BAAAAAAAABwAAABYAAAAAAAAAAAAFAAAAAADMAQAAzAEAAAAAAAAJAAAAAAAAAAAAAAAgAAQAAAAAAF0CAABrAgAAAAAAABAAAAAAAAAAAAAAAAAAAwAAAAAAdwIAAHcCAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBADMAQAAzAEAAAAAAAABAAAAAAAAAAAAAAAgAAQAAAAAAH4CAACLAgAAAAAAAAIAAAAAAAAAAAAAAAAAAAAACAgAlwIAAKYCAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAAEBAC0AgAAtAIAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAQEALkCAADEAgAAAAAAAAUAAAAAAAAAAAAAAAAAAAAABAQAzgIAAM4CAAAAAAAABgAAAAAAAAAAAAAAAAABAAAEAADYAgAA2AIAAAAAAAAHAAAAAAAAAAAAAAAAAAAAAAQEAN0CAADdAgAAAAAAAAgAAAAAAAAAAAAAAAAAAAAABAQA5QIAAOUCAAAAAAAACQAAAAAAAAAAAAAAAAAAAAAEBADvAgAA7wIAAAAAAAAKAAAAAAAAAAAAAAAAAAAAAAQEAPcCAAD3AgAAAAAAAAsAAAAAAAAAAAAAAAAAAAAABAQA/AIAAPwCAAAAAAAADAAAAAAAAAAAAAAAAAAAAAAEBAABAwAAAQMAAAAAAAANAAAAAAAAAAAAAAAAAAAAAAQEAAcDAAAHAwAAAAAAAA4AAAAAAAAAAAAAAAAAAAAABAQAWAEAAFgBAAAAAAAADwAAAAAAAAAAAAAAAAAAAAAEBAAMAwAAGAMAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAQEACMDAAAuAwAAAAAAABEAAAAAAAAAAAAAAAAAAAAABAQAOAMAADgDAAAAAAAAEgAAAAAAAAAAAAAAAAAAAAAEBABAAwAAQAMAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAQEAEkDAABJAwAAAAAAAAEAAAAAAAAAAAAAAAAAAAAABAQAUgMAAFIDAAAAAAAAAgAAAAAAAAAAAAAAAAADAAAAAABZAwAAWQMAAAAAAAADAAAAGgAAAAAAAAAAAAUBAAAAAF4DAABrAwAAAAAAAAQAAAAAAAAAAAAAAAAABAACAAAAdgMAAIgDAAAAAAAABQAAAAAAAAAAAAAAAAAEAAIAAACXAwAApAMAAAAAAAAGAAAAAAAAAAAAAAAAAAQAAgAAAK8DAADBAwAAAAAAAAcAAAAAAAAAAAAAAAAABAACAAAA0AMAAN4DAAAAAAAACAAAAAAAAAAAAAAAAgAAAAACAADqAwAA+AMAAAAAAAAJAAAAAAAAAAAAAAAAAAAAAAEBAAQEAAASBAAAAAAAAAoAAAAAAAAAAAAAAAAABAADAAAAHgQAADEEAAAAAAAACwAAAAAAAAAAAAAAAAAEAAMAAABBBAAATwQAAAAAAAAMAAAAAAAAAAAAAAAAAAQAAwAAAFsEAABuBAAAAAAAAA0AAAAAAAAAAAAAAAAABAADAAAAfgQAAIwEAAAAAAAADgAAAAAAAAAAAAAAAAAEAAMAAACYBAAAqwQAAAAAAAAPAAAAAAAAAAAAAAAAAAQAAwAAALsEAADJBAAAAAAAABAAAAAAAAAAAAAAAAAABAADAAAA1QQAAOgEAAAAAAAAEQAAAAAAAAAAAAAAAAAEAAMAAAD4BAAABQUAAAAAAAASAAAAAAAAAAAAAAACAAAAAAIAABAFAAAdBQAAAAAAABMAAAAAAAAAAAAAAAIAAAAAAgAAKAUAADUFAAAAAAAAFAAAAAAAAAAAAAAAAgAAAAACAABABQAATQUAAAAAAAAVAAAAAAAAAAAAAAACAAAAAAIAAFgFAABYBQAAAAAAABYAAAADAAAAAAAAAAQAAAAABAAAjAUAAJkFAAAAAAAAFwAAAAAAAAAAAAAAAAAAAAACAgCkBQAAswUAAAAAAAAYAAAAAAAAAAAAAAAAAAAAAAEBAMAFAADTBQAAAAAAABkAAAAAAAAAAAAAAAIAAAAAAgAA4wUAAPMFAAAAAAAAGgAAAAAAAAAAAAAAAgAAAAAEAAAABgAAEgYAAAAAAAAbAAAAAAAAAAAAAAAAAAQAAwAAACEGAAA4BgAAAAAAABwAAAAAAAAAAAAAAAAABAADAAAASwYAAF0GAAAAAAAAHQAAAAAAAAAAAAAAAAAEAAMAAABsBgAAgwYAAAAAAAAeAAAAAAAAAAAAAAAAAAQAAwAAAJYGAACoBgAAAAAAAB8AAAAAAAAAAAAAAAAABAADAAAAtwYAAM4GAAAAAAAAIAAAAAAAAAAAAAAAAAAEAAMAAADhBgAA8wYAAAAAAAAhAAAAAAAAAAAAAAAAAAQAAwAAAAIHAAAZBwAAAAAAACIAAAAAAAAAAAAAAAAABAADAAAALAcAAD4HAAAAAAAAIwAAAAAAAAAAAAAAAgAAAAACAABNBwAAXwcAAAAAAAAkAAAAAAAAAAAAAAACAAAAAAIAAG4HAACABwAAAAAAACUAAAAAAAAAAAAAAAIAAAAAAgAAjwcAAKEHAAAAAAAAJgAAAAAAAAAAAAAAAgAAAAACAACwBwAAwwcAAAAAAAAnAAAAAAAAAAAAAAACAAAAAAIAANMHAADmBwAAAAAAACgAAAAAAAAAAAAAAAIAAAAAAgAA9gcAAAQIAAAAAAAAKQAAAAAAAAAAAAAAAgAAAAACAAAQCAAAHggAAAAAAAAqAAAAAAAAAAAAAAACAAAAAAIAACoIAABACAAAAAAAACsAAAAAAAAAAAAAAAIAAAAAAgAAUggAAG0IAAAAAAAALAAAAAAAAAAAAAAAAgAAAAACAACDCAAAmQgAAAAAAAAtAAAAAAAAAAAAAAACAAAAAAIAAKsIAADGCAAAAAAAAC4AAAAAAAAAAAAAAAIAAAAAAgAA3AgAAOcIAAAAAAAALwAAAAAAAAAAAAAAAgAAAAAEAADxCAAAAQkAAAAAAAAwAAAAAAAAAAAAAAACAAAAAAQAAA8JAAAgCQAAAAAAADEAAAAAAAAAAAAAAAAAAAAAAQEALwkAAEUJAAAAAAAAMgAAAAAAAAAAAAAAAAAAAAABAQBYCQAAaQkAAAAAAAAzAAAAAAAAAAAAAAAAAAAAAAEBAHgJAACOCQAAAAAAADQAAAAAAAAAAAAAAAAAAAAAAQEAoQkAALIJAAAAAAAANQAAAAAAAAAAAAAAAAAAAAABAQDBCQAA1wkAAAAAAAA2AAAAAAAAAAAAAAAAAAAAAAEBAOoJAAD7CQAAAAAAADcAAAAAAAAAAAAAAAAAAAAAAQEACgoAACAKAAAAAAAAOAAAAAAAAAAAAAAAAAAAAAABAQAzCgAAQAoAAAAAAAA5AAAAAAAAAAAAAAAAAAQAAwAAAEsKAABdCgAAAAAAADoAAAAAAAAAAAAAAAAABAADAAAAbAoAAHkKAAAAAAAAOwAAAAAAAAAAAAAAAAAEAAMAAACECgAAlgoAAAAAAAA8AAAAAAAAAAAAAAAAAAQAAwAAAKUKAACxCgAAAAAAAD0AAAAAAAAAAAAAAAAAAAAAAQEAuwoAAMwKAAAAAAAAPgAAAAAAAAAAAAAAAAAAAAABAQDaCgAA5woAAAAAAAA/AAAAAAAAAAAAAAAAAAQAAgAAAPIKAAAECwAAAAAAAEAAAAAAAAAAAAAAAAAABAACAAAAEwsAACALAAAAAAAAQQAAAAAAAAAAAAAAAAAEAAIAAAArCwAAPQsAAAAAAABCAAAAAAAAAAAAAAAAAAQAAgAAAEwLAABaCwAAAAAAAEMAAAAAAAAAAAAAAAAAAAAAAQEAZgsAAHQLAAAAAAAARAAAAAAAAAAAAAAAAAAAAAABAQCACwAAjQsAAAAAAABFAAAAAAAAAAAAAAAAAAAAAAEBAJgLAACoCwAAAAAAAEYAAAAAAAAAAAAAAAAAAAAABAQAtgsAAMULAAAAAAAARwAAAAAAAAAAAAAAAgAAAAACAADSCwAA5gsAAAAAAABIAAAAAAAAAAAAAAACAAAAAAIAAPcLAAADDAAAAAAAAEkAAAAAAAAAAAAAAAAAAAAAAQEADQwAAB4MAAAAAAAASgAAAAAAAAAAAAAAAAAAAAABAQAsDAAAOAwAAAAAAABLAAAAAAAAAAAAAAAAAAAAAAEBAEIMAABTDAAAAAAAAEwAAAAAAAAAAAAAAAAAAAAAAQEAYQwAAG8MAAAAAAAATQAAAAAAAAAAAAAAAAAAAAACAgB7DAAAiwwAAAAAAABOAAAAAAAAAAAAAAAAAAAAAAEBAJkMAACtDAAAAAAAAE8AAAAAAAAAAAAAAAIAAAAAAgAAvgwAAM4MAAAAAAAAUAAAAAAAAAAAAAAAAAAAAAABAQDbDAAA8AwAAAAAAABRAAAAAAAAAAAAAAAAAAAAAAEBAAENAAARDQAAAAAAAFIAAAAAAAAAAAAAAAAAAAAAAQEAHg0AADMNAAAAAAAAUwAAAAAAAAAAAAAAAAAAAAABAQBEDQAAUg0AAAAAAABUAAAAAAAAAAAAAAAAAAQAAAAAAF4NAABxDQAAAAAAAFUAAAAAAAAAAAAAAAAABAAAAAAAgQ0AAI4NAAAAAAAAVgAAAAAAAAAAAAAAAAAAAAAEBACZDQAAqw0AAAAAAABXAAAAAAAAAAAAAAACAAAAAAIAALoNAADMDQAAAAAAAFgAAAAAAAAAAAAAAAIAAAAAAgAA2w0AAO0NAAAAAAAAWQAAAAAAAAAAAAAAAgAAAAACAAD8DQAADg4AAAAAAABaAAAAAAAAAAAAAAACAAAAAAIAAB0OAAArDgAAAAAAAFsAAAAAAAAAAAAAAAAAAAAAAgIANw4AAEoOAAAAAAAAXAAAAAAAAAAAAAAAAAAAAAACAgBaDgAAZw4AAAAAAABdAAAAAAAAAAAAAAAAAAAAAAICAHIOAACEDgAAAAAAAF4AAAAAAAAAAAAAAAAAAAAAAgIAkw4AAKAOAAAAAAAAXwAAAAAAAAAAAAAAAAAAAAAEBACrDgAAvQ4AAAAAAABgAAAAAAAAAAAAAAAAAAAAAAQEAMwOAADbDgAAAAAAAGEAAAAAAAAAAAAAAAAABAAAAAAA6A4AAPwOAAAAAAAAYgAAAAAAAAAAAAAAAAAEAAAAAAANDwAAHA8AAAAAAABjAAAAAAAAAAAAAAAAAAQAAAAAACkPAAAzDwAAAAAAAGQAAAAAAAAAAAAAAAAAAAAABAQAPA8AAEsPAAAAAAAAZQAAAAAAAAAAAAAAAAAAAAAEBABYDwAAag8AAAAAAABmAAAAAAAAAAAAAAAAAAAAAAEBAHkPAACIDwAAAAAAAGcAAAAAAAAAAAAAAAIAAAAAAgAAlQ8AAKQPAAAAAAAAaAAAAAAAAAAAAAAAAgAAAAACAACxDwAAwQ8AAAAAAABpAAAAAAAAAAAAAAACAAAAAAQAAM8PAADYDwAAAAAAAGoAAAAAAAAAAAAAAAAAAAAAAQEA4A8AAOkPAAAAAAAAawAAAAAAAAAAAAAAAAAEAAAAAADxDwAA+g8AAAAAAABsAAAAAAAAAAAAAAACAAAAAAQAAAIQAAAQEAAAAAAAAG0AAAAAAAAAAAAAAAIAAAAABAAAHBAAACsQAAAAAAAAbgAAAAAAAAAAAAAAAgAAAAAEAAA4EAAATBAAAAAAAABvAAAAAAAAAAAAAAACAAAAAAQAAF0QAABdEAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAABAQAZRAAAHIQAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAAEBABAAwAAQAMAAAAAAAADAAAAAAAAAAAAAAAAAAAAAAQEAH4QAACPEAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAABAQAnxAAAKwQAAAAAAAABQAAAAAAAAAAAAAAAAAAAAAEBAC4EAAAyxAAAAAAAAAGAAAAAAAAAAAAAAAAAAAAAAQEANwQAADrEAAAAAAAAAcAAAAAAAAAAAAAAAAAAAAABAQA+BAAAAURAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAEBAAREQAAJBEAAAAAAAAJAAAAAAAAAAAAAAAAAAAAAAQEADURAABCEQAAAAAAAAoAAAAAAAAAAAAAAAAAAAAABAQAThEAAGIRAAAAAAAACwAAAAAAAAAAAAAAAAAAAAAEBAB0EQAAghEAAAAAAAAMAAAAAAAAAAAAAAAAAAAAAAQEAI8RAACcEQAAAAAAAA0AAAAAAAAAAAAAAAAAAAAABAQAqBEAAKgRAAAAAAAADgAAAAAAAAAAAAAAAAAAAAAEBACxEQAAvxEAAAAAAAAPAAAAAAAAAAAAAAAAAAAAAAEBAMwRAADMEQAAAAAAABAAAAAPAAAAAAAAAAAABQAAAAAA1REAANURAAAAAAAAEQAAAAAAAAAAAAAAAAABAgAEAADdAgAA3QIAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAQEAHcCAAB3AgAAAAAAAAIAAAAAAAAAAAAAAAAAAAAABAQA3hEAAN4RAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAAEBADoEQAA6BEAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAQEAO0RAADtEQAAAAAAAAUAAAAAAAAAAAAAAAAAAAAABAQAQAMAAEADAAAAAAAABgAAAAAAAAAAAAAAAAAAAAAEBAB0EQAAghEAAAAAAAAHAAAAAAAAAAAAAAAAAAAAAAQEAPQRAAAFEgAAAAAAAAgAAAAAAAAAAAAAAAAAAAAABAQAFBIAACISAAAAAAAACQAAAAAAAAAAAAAAAAAAAAAEBAAvEgAARhIAAAAAAAAKAAAAAAAAAAAAAAAAAAAAAAEBAFsSAABuEgAAAAAAAAsAAAAAAAAAAAAAAAAAAAAAAQEASQMAAEkDAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAEBAB/EgAAfxIAAAAAAAACAAAAGwAAAAAAAAAAAAUAAAAAAFIDAABSAwAAAAAAAAMAAAAAAAAAAAAAAAAAAwAAAAAAWQMAAFkDAAAAAAAABAAAABoAAAAAAAAAAAAFAQAAAACHEgAAhxIAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAQEAI0SAACNEgAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAAgIAlRIAAJUSAAAAAAAAAQAAABwAAAAAAAAAAAAFAAAAAACcEgAAnBIAAAAAAAACAAAAHQAAAAAAAAAAAAUAAAAAAKISAACiEgAAAAAAAAMAAAAAAAAAAAAAAAAABAAAAAAAqBIAAKgSAAAAAAAABAAAAAAAAAAAAAAAAAAEAAAAAACuEgAAuxIAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAQEAMcSAADHEgAAAAAAAAYAAAAAAAAAAAAAAAAAAAAACAgAzxIAAM8SAAAAAAAABwAAAAAAAAAAAAAAAAAAAAAICADMAQAAzAEAAAAAAAAIAAAAAAAAAAAAAAAgAAQAAAAAANcSAADXEgAAAAAAAAkAAAAAAAAAAAAAAAAAAgAAAAAASQMAAEkDAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAEBABZAwAAWQMAAAAAAAACAAAAGgAAAAAAAAAAAAUBAAAAAFgFAABYBQAAAAAAAAMAAAADAAAAAAAAAAQAAAAABAAA4BIAAOASAAAAAAAABAAAAB4AAAAAAAAAAAAFAAAAAADMAQAAzAEAAAAAAAAFAAAAAAAAAAAAAAAgAAQAAAAAAOYSAADmEgAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQAdwIAAHcCAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBADvEgAA7xIAAAAAAAAIAAQAAAAAAAsAAAAAAAAAAAQEAPUSAAD1EgAAAAAAAAwABAAAAAAAAAAAAAAAAAAABAQA+hIAAPoSAAAAAAAAEAAEAAAAAAAAAAAAAAAAAAAEBAAFEwAABRMAAAAAAAAUAAQAAAAAAAAAAAAAAAAAAAQEAA0TAAANEwAAAAAAAAEAAAAfAAAAAAAAAAAABQAAAAAAExMAAB8TAAAAAAAAAgAAAAAAAAAAAAAAAAAEAAAAAAAqEwAAKhMAAAAAAAADAAAAIAAAAAAAAAAAAAUAAAAAADMTAAAzEwAAAAAAAAQAAAAhAAAAAAAAAAAABQAAAAAA7xIAAO8SAAAAAAAABQAAACIAAAADAAAAAAAFAAAAAACyAQAAsgEAAAAAAAAGAAAAIwAAAAAAAAAAAAUAAAAAAOgRAADoEQAAAAAAAAcAAAAAAAAAAAAAAAAAAAAABAQAxxIAAMcSAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAICADMAQAAzAEAAAAAAAAJAAAAAAAAAAAAAAAgAAQAAAAAADwTAAA8EwAAAAAAAAoAAAAAAAAAAAAAAAAAAQAACAAARxMAAEcTAAAAAAAACwAAAAAAAAAAAAAAAAABAAAIAABREwAAURMAAAAAAAAMAAAAJAAAAAAAAAAAAAUAAAAAAFcTAABiEwAAAAAAAA0AAAAAAAAAAAAAAAAABAAAAAAAbBMAAHcTAAAAAAAADgAAAAAAAAAAAAAAAAAAAAAICACBEwAAgRMAAAAAAAAAAAQAAAAAAAAAAAAAAAEAAAQAAMwRAADMEQAAAAAAAAQAEAAAAAAAAAAAAAAAAAIAAQAAlRIAAJUSAAAAAAAAAQAAACUAAAAAAAAAAAAFAAAAAADGAQAAxgEAAAAAAAACAAAAAAAAAAAAAAAAAAQAAAAAAIgTAACPEwAAAAAAAAMAAAAAAAAAAAAAAAAAAAAABAQAWAUAAFgFAAAAAAAABAAAABgAAAAAAAAACAAFAAAAAACVEwAApxMAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAQEALcTAADDEwAAAAAAAAYAAAAAAAAAAAAAAAAAAAAABAQAzhMAAM4TAAAAAAAAAAAUACYAAAAAAAAAAAAFAAAAAADSEwAA0hMAAAAAAAAUAAQAAAAAAAAAAAAAAAAAAAQEANkTAADZEwAAAAAAABgABAAAAAAAAAAAAAAAAAAABAQAdwIAAHcCAAAAAAAAHAAEAAAAAAAAAAAAAAAAAAAEBADjEwAA7BMAAAAAAAAgAAQAAAAAAAAAAAAAAAAAAAQEAPQTAAD9EwAAAAAAACQABAAAAAAAAAAAAAAAAAAABAQABRQAAAUUAAAAAAAAKAABAAAAAAAAAAAAAAAAAAABAQALFAAACxQAAAAAAAApAAEAAAAAAAAAAAAAAAAAAAEBABEUAAAcFAAAAAAAACoAAQAAAAAAAAAAAAAAAAAAAQEAWAUAAFgFAAAAAAAAKwABAAAAAAAAAAAAAAAAAAABAQCIEwAAjxMAAAAAAAAsAAQAAAAAAAAAAAAAAAAAAAQEAKMBAACjAQAAAAAAADAAGAAnAAAAAAAAAAAABQAAAAAAlRIAAJUSAAAAAAAAAQAAACgAAAAAAAAAAAAFAAAAAACoEgAAqBIAAAAAAAACAAAAAAAAAAAAAAAAAAQAAAAAACYUAAAmFAAAAAAAAAMAAAAAAAAAAAAAAAAABAAAAAAAxxIAAMcSAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAICAAsFAAALBQAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAgIADUUAAA1FAAAAAAAAAYAAAAAAAAAAAAAAAAAAAAABAQAPBQAADwUAAAAAAAABwAAAAAAAAAAAAAAAAAAAAAEBADMAQAAzAEAAAAAAAAIAAAAAAAAAAAAAAAgAAQAAAAAAEkDAABJAwAAAAAAAAEAAAAAAAAAAAAAAAAAAAAABAQARBQAAEQUAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAAEBABKFAAAShQAAAAAAAADAAAAAAAAAAAAAAAAAAAAAAQEAFAUAABQFAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAABAQAWRQAAFkUAAAAAAAABQAAACkAAAAAAAAAAAAFAAAAAAB/EgAAfxIAAAAAAAAGAAAAGwAAAAAAAAAAAAUAAAAAAFkDAABZAwAAAAAAAAcAAAAaAAAAAAAAAAAABQEAAAAAUgMAAFIDAAAAAAAACAAAAAAAAAAAAAAAAAADAAAAAADgEgAA4BIAAAAAAAAJAAAAKgAAAAAAAAAAAAUAAAAAAF4UAABeFAAAAAAAAAoAAAArAAAAAAAAAAAABQAAAAAAWAUAAFgFAAAAAAAACwAAAAMAAAAAAAAABAAAAAAEAADMAQAAzAEAAAAAAAAMAAAAAAAAAAAAAAAgAAQAAAAAAGQUAABkFAAAAAAAAAAACAAAAAAAAAAAAAAAAAAACAgAaxQAAGsUAAAAAAAACAAEAAAAAAAAAAAAAAAAAAAEBAB0FAAAdBQAAAAAAAAMAAQAAAAAAAAAAAAAAAAAAAQEAHsUAAB7FAAAAAAAABAABAAAAAAAAAAAAAAAAAAABAQAhxQAAIcUAAAAAAAAFAAEAAAAAAAAAAAAAAAAAAAEBACMFAAAjBQAAAAAAAAYAAQAAAAAAAAAAAAAAAAAAAQEAJEUAACRFAAAAAAAABwABAAAAAAAAAAAAAAAAAAABAQAlxQAAJcUAAAAAAAAIAAEAAAAAAAAAAAAAAAAAAAEBADeEQAA3hEAAAAAAAAAAAEAAAAAAAAAAAAAAAEAAAEAAKAUAACqFAAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEAsxQAALMUAAAAAAAAAQAAACwAAAAAAAAAAAAFAAAAAAC6FAAAxBQAAAAAAAACAAAALQAAAAAAAAAAAAUAAAAAAM0UAADNFAAAAAAAAAMAAAAuAAAAAAAAAAAABQAAAAAA1BQAANQUAAAAAAAABAAAAAAAAAAAAAAAAAAEAAAAAADZFAAA5RQAAAAAAAAFAAAALwAAAAAAAAAAAAUAAAAAAMwBAADMAQAAAAAAAAYAAAAAAAAAAAAAACAABAAAAAAA8BQAAPoUAAAAAAAABwAAACwAAAAAAAAAAAAFAAAAAAADFQAAAxUAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAgIAAoVAAAKFQAAAAAAAAEAAAAwAAAAAAAAAAAABQAAAAAAEBUAABAVAAAAAAAAAgAAAAAAAAAAAAAAAAAEAAAAAAAWFQAAFhUAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEAB0VAAAdFQAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQAJxUAACcVAAAAAAAAAQAAADEAAAAAAAAAAAAFAAAAAAAsFQAALBUAAAAAAAACAAAAMQAAAAAAAAAAAAUAAAAAADEVAAAxFQAAAAAAAAMAAAAxAAAAAAAAAAAABQAAAAAACgEAAAoBAAAAAAAAAQAAAAAAAAAAAAAAQAADAAAAAAAQAQAAEAEAAAoBAAACAAAABAAAAAAAAAAAAAYAAAAAAEQVAABEFQAAAAAAAAMAAAAAAAAAAAAAAAAAAAAABAQAowEAAKMBAAAAAAAABAAAABYAAAAAAAAAAAAFAAAAAADMAQAAzAEAAAAAAAAFAAAAAAAAAAAAAAAgAAQAAAAAAEsVAABLFQAAAAAAAAYAAAAAAAAAAAAAAAAABAAAAAAAWAUAAFgFAAAAAAAABwAAABgAAAAAAAAACAAFAAAAAABTFQAAXRUAAAAAAAAIAAAAGAAAAAAAAAAIAAUAAAAAAGYVAAB1FQAAAAAAAAkAAAAYAAAAAAAAAAgABQAAAAAAgQ0AAI4NAAAAAAAACgAAAAAAAAAAAAAAAAAAAAAEBACZAQAAmQEAAAAAAAABAAAANAAAAAAAAAAAAAUAAAAAALIBAACyAQAAAAAAAAIAAAAAAAAAAAAAAAAABAAAAAAAghUAAIIVAAAAAAAAAwAAAAAAAAAAAAAAAAAEAAAAAACMFQAAjBUAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAQEAJQVAACUFQAAAAAAAAUAAAAAAAAAAAAAAAAAAQAABAAAnBUAAJwVAAAAAAAABgAAADUAAAAAAAAAAAAFAAAAAADMAQAAzAEAAAAAAAAHAAAAAAAAAAAAAAAgAAQAAAAAAMcSAADHEgAAAAAAAAgAAAAAAAAAAAAAAAAAAAAACAgAoBUAAKAVAAAAAAAACQAAAAAAAAAAAAAAAAAAAAAICACsFQAArBUAAAAAAAAKAAAAAAAAAAAAAAAAAAAAAAgIALcVAAC3FQAAAAAAAAsAAAAAAAAAAAAAAAAAAAAACAgAsgEAALIBAAAAAAAAAAAMADYAAAAAAAAAAAAFAAAAAADDFQAAwxUAAAAAAAAMAAwANgAAAAAAAAAAAAUAAAAAAMkVAADJFQAAAAAAABgABAAAAAAAAAAAAAAAAAAABAQA0RUAANEVAAAAAAAAHAAEAAAAAAAAAAAAAAAAAAAEBABAAwAAQAMAAAAAAAAgAAQAAAAAAAAAAAAAAAAAAAQEANoVAADaFQAAAAAAACQABAAAAAAAAAAAAAAAAAAABAQAiQEAAIkBAAAAAAAAKAAEAAAAAAAAAAAAAAAAAAAEBADhFQAA4RUAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEAOoVAADqFQAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQAjRIAAI0SAAAAAAAACAAEAAAAAAAAAAAAAAAAAAAEBAD4FQAA+BUAAAAAAAAMAAQAAAAAAAAAAAAAAAAAAAQEAP8VAAAMFgAAAAAAABAABAAAAAAAAAAAAAAAAAAABAQAGBYAABgWAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAICAAeFgAAKhYAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEADUWAABAFgAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQAShYAAFQWAAAAAAAACAAEAAAAAAAAAAAAAAAAAAAEBABdFgAAXRYAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEAGoWAABqFgAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQAXRYAAF0WAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBABqFgAAahYAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEAHcWAAB3FgAAAAAAAAEAAAA3AAAAAAAAAAAABQAAAAAAexYAAHsWAAAAAAAAAgAAADgAAAAAAAAAAAAFAAAAAACyAQAAsgEAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEAH8WAACQFgAAAAAAAAQABAAAAAAAAAAAAAAAAQAABAAAoBYAAKsWAAAAAAAACAAEAAAAAAAAAAAAAAAAAAAEBAC1FgAAxBYAAAAAAAAMAAQAAAAAAAAAAAAAAAEAAAQAANIWAADdFgAAAAAAAAAACAAAAAAAAAAAAAAAAQAACAAA5xYAAPIWAAAAAAAACAAIAAAAAAAAAAAAAAABAAAIAAD8FgAACRcAAAAAAAAQAAQAAAAAAAAAAAAAAAEAAAQAABUXAAAgFwAAAAAAABQABAAAAAAAAAAAAAAAAQAABAAAKhcAADYXAAAAAAAAGAAIAAAAAAAAAAAAAAABAAAIAABBFwAAThcAAAAAAAAgAAgAAAAAAAAAAAAAAAEAAAgAAHcCAAB3AgAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQA4xMAAOwTAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBAD0EwAA/RMAAAAAAAAIAAQAAAAAAAAAAAAAAAAAAAQEAAUUAAAFFAAAAAAAAAwAAQAAAAAAAAAAAAAAAAAAAQEACxQAAAsUAAAAAAAADQABAAAAAAAAAAAAAAAAAAABAQARFAAAHBQAAAAAAAAOAAEAAAAAAAAAAAAAAAAAAAEBAFgFAABYBQAAAAAAAA8AAQAAAAAAAAAAAAAAAAAAAQEAQAMAAEADAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBABaFwAAahcAAAAAAAAEAAQAAAAAAAAAAAAAAAEAAAQAAHcCAAB3AgAAAAAAAAgABAAAAAAAAAAAAAAAAAAABAQAUBQAAFAUAAAAAAAADAAEAAAAAAAAAAAAAAAAAAAEBADtEQAA7REAAAAAAAAQAAQAAAAAAAAAAAAAAAAAAAQEAHkXAACEFwAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQAjhcAAJsXAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBACnFwAAshcAAAAAAAAIAAQAAAAAAAAAAAAAAAAAAAQEALwXAADJFwAAAAAAAAwABAAAAAAAAAAAAAAAAAAABAQA1RcAAOUXAAAAAAAAEAAEAAAAAAAAAAAAAAAAAAAEBADzFwAABRgAAAAAAAAUAAQAAAAAAAAAAAAAAAAAAAQEALIBAACyAQAAAAAAAAAADAA2AAAAAAAAAAAABQAAAAAAghUAAIIVAAAAAAAADAAMADYAAAAAAAAAAAAFAAAAAAB3AgAAdwIAAAAAAAAYAAQAAAAAAAAAAAAAAAAAAAQEAMkVAADJFQAAAAAAABwABAAAAAAAAAAAAAAAAAAABAQAFRgAABUYAAAAAAAAIAAEAAAAAAAAAAAAAAAAAAAEBABYBQAAWAUAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBABoYAAAaGAAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEAJBgAACQYAAAAAAAAAgABAAAAAAAAAAAAAAAAAAABAQArGAAAKxgAAAAAAAAEAAIAAAAAAAAAAAACAAAAAQIAADQYAAA0GAAAAAAAAAYAAgAAAAAAAAAAAAAAAAAAAgIAORgAADkYAAAAAAAACAACAAAAAAAAAAAAAAABAAACAABBGAAAQRgAAAAAAAAKAAIAAAAAAAAAAAAAAAEAAAIAAEcYAABHGAAAAAAAAAwABAAAAAAAAAAAAAIAAAABBAAAThgAAE4YAAAAAAAAEAAAADkAAAAAAAAAAAAFAgAAAABUGAAAVBgAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAAgIABgWAAAYFgAAAAAAAAgACAAAAAAAAAAAAAAAAAAACAgAWhgAAFoYAAAAAAAAEAAAAAAAAAAAAAAAAAAAAgAIAABhGAAAYRgAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEAIcSAACHEgAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQAZhgAAGYYAAAAAAAACAAEAAAAAAAAAAAAAAAAAAAEBABkFAAAZBQAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAAgIAGsUAABrFAAAAAAAAAgABAAAAAAAAAAAAAAAAAAABAQAhxQAAIcUAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBACMFAAAjBQAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEAJEUAACRFAAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQAlxQAAJcUAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBAB0FAAAdBQAAAAAAAAIAAQAAAAAAAAAAAAAAAAAAAQEAG8YAABvGAAAAAAAAAwABAAAAAAAAAAAAAAAAAAABAQAexQAAHsUAAAAAAAAEAAEAAAAAAAAAAAAAAAAAAAEBACHFAAAhxQAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAAgIAIwUAACMFAAAAAAAAAgACAAAAAAAAAAAAAAAAAAACAgAeRgAAIMYAAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQCMGAAAlhgAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBAJ8YAACrGAAAAAAAAAIAAgAAAAAAAAAAAAAAAQAAAgAAzgIAAM4CAAAAAAAABAAEAAAAAAAAAAAAAAABAAAEAAC2GAAAthgAAAAAAAAIAAQAAAAAAAAAAAAAAAAAAAQEAAcDAAAHAwAAAAAAAAwABAAAAAAAAAAAAAAAAAAABAQAFRgAABUYAAAAAAAAEAAEAAAAAAAAAAAAAAAAAAAEBADBGAAAwRgAAAAAAAAUAAQAAAAAAAAAAAAAAAAAAAQEAMgYAADIGAAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQAzBgAAMwYAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBADPGAAAzxgAAAAAAAAIAAQAAAAAAAAAAAAAAAAAAAQEAJwVAACcFQAAAAAAAAEAAAA1AAAAAAAAAAAABQAAAAAAlRIAAJUSAAAAAAAAAgAAADoAAAAAAAAAAAAFAAAAAADTGAAA0xgAAAAAAAADAAAAOwAAAAAAAAAAAAUAAAAAAMwBAADMAQAAAAAAAAQAAAAAAAAAAAAAACAABAAAAAAAnBUAAJwVAAAAAAAAAQAAADUAAAAAAAAAAAAFAAAAAACVEgAAlRIAAAAAAAACAAAAPAAAAAAAAAAAAAUAAAAAAMwBAADMAQAAAAAAAAMAAAAAAAAAAAAAACAABAAAAAAA2RgAANkYAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAEBABEFQAARBUAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEAOIYAADiGAAAAAAAAAQABAAAAAAAAAAAAAAAAQAABAAAdwIAAHcCAAAAAAAACAAEAAAAAAAAAAAAAAAAAAAEBAA1FAAANRQAAAAAAAAMAAQAAAAAAAAAAAAAAAAAAAQEABUYAAAVGAAAAAAAABAABAAAAAAAAAAAAAAAAAAABAQAsgEAALIBAAAAAAAAFAAMADYAAAAAAAAAAAAFAAAAAACCFQAAghUAAAAAAAAgAAwANgAAAAAAAAAAAAUAAAAAAOoYAADqGAAAAAAAACwABAAAAAAAAAAAAAAAAQAABAAA8hgAAPIYAAAAAAAAMAAEAAAAAAAAAAAAAAABAAAEAAD7GAAA+xgAAAAAAAA0AAQAAAAAAAAAAAAAAAAAAAQEAAIZAAACGQAAAAAAAAAACAAAAAAAAAAAAAAAAAAACAgACxkAAAsZAAAAAAAACAAIAAAAAAAAAAAAAAAAAAAICAAUGQAAFBkAAAAAAAAQAAgAAAAAAAAAAAAAAAAAAAgIAB0ZAAAdGQAAAAAAABgACAAAAAAAAAAAAAAAAAAACAgAeRgAAIMYAAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQC2GAAAthgAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBAM4CAADOAgAAAAAAAAIAAgAAAAAAAAAAAAAAAAAAAgIAnxgAAKsYAAAAAAAABAACAAAAAAAAAAAAAAABAAACAAAHAwAABwMAAAAAAAAGAAIAAAAAAAAAAAAAAAAAAAICALIBAACyAQAAAAAAAAgABAAAAAAAAAAAAAAAAAAABAQAJxkAACcZAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBAAsGQAALBkAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEADEZAAAxGQAAAAAAAAgABAAAAAAAAAAAAAAAAAAABAQANhkAADYZAAAAAAAADAAEAAAAAAAAAAAAAAAAAAAEBAA7GQAAOxkAAAAAAAAQAAQAAAAAAAAAAAAAAAAAAAQEAEAZAABAGQAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQAQxkAAEMZAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBABGGQAARhkAAAAAAAAIAAQAAAAAAAAAAAAAAAAAAAQEAEkZAABJGQAAAAAAAAwABAAAAAAAAAAAAAAAAAAABAQAhxIAAIcSAAAAAAAAAAAEAAAAAAAAAAAAAgAAAAEEAABhGAAAYRgAAAAAAAAEAAQAAAAAAAAAAAACAAAAAQQAADQYAAA0GAAAAAAAAAgABAAAAAAAAAAAAAAAAQAABAAAKxgAACsYAAAAAAAADAAEAAAAAAAAAAAAAAABAAAEAABEFQAARBUAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEAPsYAAD7GAAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQA4hgAAOIYAAAAAAAACAAEAAAAAAAAAAAAAAABAAAEAADqGAAA6hgAAAAAAAAMAAQAAAAAAAAAAAAAAAEAAAQAAPIYAADyGAAAAAAAABAABAAAAAAAAAAAAAAAAQAABAAATRkAAE0ZAAAAAAAAAAACAAAAAAAAAAAAAAAAAAACAgBUGQAAVBkAAAAAAAACAAIAAAAAAAAAAAAAAAAAAAICAFoZAABaGQAAAAAAAAQABAAAAAAAAAAAAAAAAQAABAAARBUAAEQVAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBAD7GAAA+xgAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEAOIYAADiGAAAAAAAAAgABAAAAAAAAAAAAAAAAQAABAAA6hgAAOoYAAAAAAAADAAEAAAAAAAAAAAAAAABAAAEAADyGAAA8hgAAAAAAAAQAAQAAAAAAAAAAAAAAAEAAAQAAGMZAABjGQAAAAAAABQABAAAAAAAAAAAAAAAAQAABAAA6wAAAOsAAAAAAAAAGAAEAAAAAAAAAAAAAAAAAAAEBAAAAAAAAAAAAAAAAAAVAAAAFQAAAAMAAAAYAAAABQAAAB0AAAADAAAA//////////8ZAQAAAwAAAP//////////IAEAAAQAAAD//////////yYBAAAFAAAA//////////8uAQAABgAAAP//////////MwEAAAcAAAD//////////zsBAAAIAAAA//////////8/AQAACQAAAP//////////SQEAAAoAAAD//////////00BAAALAAAA//////////9TAQAADAAAAP//////////WAEAAAUAAAD//////////2EBAAANAAAA//////////9rAQAABQAAAP//////////bwEAAA4AAAD//////////3YBAAADAAAA//////////99AQAADwAAAP//////////iQEAAA8AAAD//////////48BAAAQAAAA//////////+UAQAAEQAAAP//////////mQEAABIAAAD//////////54BAAATAAAA//////////8uAQAABgAAAP//////////TQEAABkAAAD//////////1MBAAAMAAAAAAAAAAAAAABfBQAAAAAAAAEAAAAAAAAAaAUAAAAAAAACAAAAAAAAAHEFAAAAAAAAAwAAAAAAAAB4BQAAAAAAAAQAAAAAAAAAgwUAAAAAAAD//////////zYVAAAyAAAA//////////88FQAAMwAAAP//////////fxIAABsAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA=",
};
export default spec;
