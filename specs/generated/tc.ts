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
  options?: OneOf<BasicAttrs | TcFifoQopt | BpfAttrs | CakeAttrs | CakeStatsAttrs | CgroupAttrs | ChokeAttrs | Empty | CodelAttrs | DrrAttrs | EtsAttrs | FlowAttrs | FlowerAttrs | FqAttrs | FqCodelAttrs | FqPieAttrs | FwAttrs | GredAttrs | TcHfscQopt | HtbAttrs | MatchallAttrs | MqprioAttrs | NetemAttrs | TcPrioQopt | PieAttrs | RedAttrs | RouteAttrs | TcSfqQoptV1 | TbfAttrs | U32Attrs | Uint8Array>;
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
  readonly options?: BasicAttrsRequest | TcFifoQoptRequest | BpfAttrsRequest | CakeAttrsRequest | CakeStatsAttrsRequest | CgroupAttrsRequest | ChokeAttrsRequest | EmptyRequest | CodelAttrsRequest | DrrAttrsRequest | EtsAttrsRequest | FlowAttrsRequest | FlowerAttrsRequest | FqAttrsRequest | FqCodelAttrsRequest | FqPieAttrsRequest | FwAttrsRequest | GredAttrsRequest | TcHfscQoptRequest | HtbAttrsRequest | MatchallAttrsRequest | MqprioAttrsRequest | NetemAttrsRequest | TcPrioQoptRequest | PieAttrsRequest | RedAttrsRequest | RouteAttrsRequest | TcSfqQoptV1Request | TbfAttrsRequest | U32AttrsRequest | Uint8Array | undefined;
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

/** A filter of extended matches. */
export interface BasicAttrs {
  classid?: number;
  ematches?: Uint8Array;
  act?: ActAttrs[];
  police?: PoliceAttrs;
  pcnt?: TcBasicPcnt;
  $unknown?: UnknownAttribute[];
}

/** A filter of extended matches. */
export interface BasicAttrsRequest {
  readonly classid?: number | bigint | undefined;
  readonly ematches?: Uint8Array | undefined;
  readonly act?: readonly ActAttrsRequest[] | undefined;
  readonly police?: PoliceAttrsRequest | undefined;
  readonly pcnt?: TcBasicPcntRequest | Uint8Array | undefined;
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

/** A filter that runs a BPF program, classic in ops or extended by fd. */
export interface BpfAttrs {
  act?: ActAttrs[];
  police?: PoliceAttrs;
  classid?: number;
  opsLen?: number;
  ops?: Uint8Array;
  fd?: number;
  name?: string;
  flags?: number;
  flagsGen?: (ClsFlags | number)[];
  tag?: Uint8Array;
  id?: number;
  $unknown?: UnknownAttribute[];
}

/** A filter that runs a BPF program, classic in ops or extended by fd. */
export interface BpfAttrsRequest {
  readonly act?: readonly ActAttrsRequest[] | undefined;
  readonly police?: PoliceAttrsRequest | undefined;
  readonly classid?: number | bigint | undefined;
  readonly opsLen?: number | bigint | undefined;
  readonly ops?: Uint8Array | undefined;
  readonly fd?: number | bigint | undefined;
  readonly name?: string | undefined;
  readonly flags?: number | bigint | undefined;
  readonly flagsGen?: readonly (ClsFlags | number | bigint)[] | ClsFlags | number | bigint | undefined;
  readonly tag?: Uint8Array | undefined;
  readonly id?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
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

/** What a cake qdisc has under app. */
export interface CakeStatsAttrs {
  capacityEstimate64?: bigint;
  memoryLimit?: number;
  memoryUsed?: number;
  avgNetoff?: number;
  minNetlen?: number;
  maxNetlen?: number;
  minAdjlen?: number;
  maxAdjlen?: number;
  tinStats?: CakeTinAttrs[];
  deficit?: number;
  cobaltCount?: number;
  dropping?: number;
  dropNextUs?: number;
  pDrop?: number;
  blueTimerUs?: number;
  $unknown?: UnknownAttribute[];
}

/** What a cake qdisc has under app. */
export interface CakeStatsAttrsRequest {
  readonly capacityEstimate64?: number | bigint | undefined;
  readonly memoryLimit?: number | bigint | undefined;
  readonly memoryUsed?: number | bigint | undefined;
  readonly avgNetoff?: number | bigint | undefined;
  readonly minNetlen?: number | bigint | undefined;
  readonly maxNetlen?: number | bigint | undefined;
  readonly minAdjlen?: number | bigint | undefined;
  readonly maxAdjlen?: number | bigint | undefined;
  readonly tinStats?: readonly CakeTinAttrsRequest[] | undefined;
  readonly deficit?: number | bigint | undefined;
  readonly cobaltCount?: number | bigint | undefined;
  readonly dropping?: number | bigint | undefined;
  readonly dropNextUs?: number | bigint | undefined;
  readonly pDrop?: number | bigint | undefined;
  readonly blueTimerUs?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A filter that takes the class from the sender's cgroup. */
export interface CgroupAttrs {
  act?: ActAttrs[];
  police?: PoliceAttrs;
  ematches?: Uint8Array;
  $unknown?: UnknownAttribute[];
}

/** A filter that takes the class from the sender's cgroup. */
export interface CgroupAttrsRequest {
  readonly act?: readonly ActAttrsRequest[] | undefined;
  readonly police?: PoliceAttrsRequest | undefined;
  readonly ematches?: Uint8Array | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The options of choke. The limit and thresholds are in packets. */
export interface ChokeAttrs {
  parms?: TcRedQopt;
  stab?: Uint8Array;
  maxP?: number;
  $unknown?: UnknownAttribute[];
}

/** The options of choke. The limit and thresholds are in packets. */
export interface ChokeAttrsRequest {
  readonly parms?: TcRedQoptRequest | Uint8Array | undefined;
  readonly stab?: Uint8Array | undefined;
  readonly maxP?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

export type Empty = Record<string, never>;

export type EmptyRequest = Record<string, never>;

/** The options of codel. Times are in microseconds. */
export interface CodelAttrs {
  target?: number;
  limit?: number;
  interval?: number;
  ecn?: number;
  ceThreshold?: number;
  $unknown?: UnknownAttribute[];
}

/** The options of codel. Times are in microseconds. */
export interface CodelAttrsRequest {
  readonly target?: number | bigint | undefined;
  readonly limit?: number | bigint | undefined;
  readonly interval?: number | bigint | undefined;
  readonly ecn?: number | bigint | undefined;
  readonly ceThreshold?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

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

/** The options of ets. */
export interface EtsAttrs {
  nbands?: number;
  nstrict?: number;
  quanta?: EtsQuantaAttrs;
  priomap?: EtsPriomapAttrs;
  $unknown?: UnknownAttribute[];
}

/** The options of ets. */
export interface EtsAttrsRequest {
  readonly nbands?: number | bigint | undefined;
  readonly nstrict?: number | bigint | undefined;
  readonly quanta?: EtsQuantaAttrsRequest | undefined;
  readonly priomap?: EtsPriomapAttrsRequest | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A filter that computes the class from a packet's fields. */
export interface FlowAttrs {
  keys?: number;
  mode?: number;
  baseclass?: number;
  rshift?: number;
  addend?: number;
  mask?: number;
  xor?: number;
  divisor?: number;
  act?: ActAttrs[];
  police?: PoliceAttrs;
  ematches?: Uint8Array;
  perturb?: number;
  $unknown?: UnknownAttribute[];
}

/** A filter that computes the class from a packet's fields. */
export interface FlowAttrsRequest {
  readonly keys?: number | bigint | undefined;
  readonly mode?: number | bigint | undefined;
  readonly baseclass?: number | bigint | undefined;
  readonly rshift?: number | bigint | undefined;
  readonly addend?: number | bigint | undefined;
  readonly mask?: number | bigint | undefined;
  readonly xor?: number | bigint | undefined;
  readonly divisor?: number | bigint | undefined;
  readonly act?: readonly ActAttrsRequest[] | undefined;
  readonly police?: PoliceAttrsRequest | undefined;
  readonly ematches?: Uint8Array | undefined;
  readonly perturb?: number | bigint | undefined;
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

/** The options of fq_pie. Times are in microseconds. */
export interface FqPieAttrs {
  limit?: number;
  flows?: number;
  target?: number;
  tupdate?: number;
  alpha?: number;
  beta?: number;
  quantum?: number;
  memoryLimit?: number;
  ecnProb?: number;
  ecn?: number;
  bytemode?: number;
  dqRateEstimator?: number;
  $unknown?: UnknownAttribute[];
}

/** The options of fq_pie. Times are in microseconds. */
export interface FqPieAttrsRequest {
  readonly limit?: number | bigint | undefined;
  readonly flows?: number | bigint | undefined;
  readonly target?: number | bigint | undefined;
  readonly tupdate?: number | bigint | undefined;
  readonly alpha?: number | bigint | undefined;
  readonly beta?: number | bigint | undefined;
  readonly quantum?: number | bigint | undefined;
  readonly memoryLimit?: number | bigint | undefined;
  readonly ecnProb?: number | bigint | undefined;
  readonly ecn?: number | bigint | undefined;
  readonly bytemode?: number | bigint | undefined;
  readonly dqRateEstimator?: number | bigint | undefined;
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

/** The table of gred, or one virtual queue. */
export interface GredAttrs {
  parms?: TcGredQopt[];
  stab?: Uint8Array;
  dps?: TcGredSopt;
  maxP?: number[];
  limit?: number;
  vqList?: GredListAttrs;
  $unknown?: UnknownAttribute[];
}

/** The table of gred, or one virtual queue. */
export interface GredAttrsRequest {
  readonly parms?: readonly (TcGredQoptRequest | Uint8Array)[] | Uint8Array | undefined;
  readonly stab?: Uint8Array | undefined;
  readonly dps?: TcGredSoptRequest | Uint8Array | undefined;
  readonly maxP?: readonly (number | bigint)[] | Uint8Array | undefined;
  readonly limit?: number | bigint | undefined;
  readonly vqList?: GredListAttrsRequest | undefined;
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

/** What follows mqprio's struct. */
export interface MqprioAttrs {
  numTc?: number;
  prioTcMap?: number[];
  hw?: number;
  count?: number[];
  offset?: number[];
  mode?: number;
  shaper?: number;
  minRate64?: Uint8Array;
  maxRate64?: Uint8Array;
  tcEntry?: MqprioEntryAttrs[];
  $unknown?: UnknownAttribute[];
}

/** What follows mqprio's struct. */
export interface MqprioAttrsRequest {
  readonly numTc?: number | bigint | undefined;
  readonly prioTcMap?: readonly (number | bigint)[] | Uint8Array | undefined;
  readonly hw?: number | bigint | undefined;
  readonly count?: readonly (number | bigint)[] | Uint8Array | undefined;
  readonly offset?: readonly (number | bigint)[] | Uint8Array | undefined;
  readonly mode?: number | bigint | undefined;
  readonly shaper?: number | bigint | undefined;
  readonly minRate64?: Uint8Array | undefined;
  readonly maxRate64?: Uint8Array | undefined;
  readonly tcEntry?: readonly MqprioEntryAttrsRequest[] | undefined;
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

/** The options of pie. Times are in microseconds. */
export interface PieAttrs {
  target?: number;
  limit?: number;
  tupdate?: number;
  alpha?: number;
  beta?: number;
  ecn?: number;
  bytemode?: number;
  dqRateEstimator?: number;
  $unknown?: UnknownAttribute[];
}

/** The options of pie. Times are in microseconds. */
export interface PieAttrsRequest {
  readonly target?: number | bigint | undefined;
  readonly limit?: number | bigint | undefined;
  readonly tupdate?: number | bigint | undefined;
  readonly alpha?: number | bigint | undefined;
  readonly beta?: number | bigint | undefined;
  readonly ecn?: number | bigint | undefined;
  readonly bytemode?: number | bigint | undefined;
  readonly dqRateEstimator?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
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

/** A filter on the realms of a packet's route. */
export interface RouteAttrs {
  classid?: number;
  to?: number;
  from?: number;
  iif?: number;
  police?: PoliceAttrs;
  act?: ActAttrs[];
  $unknown?: UnknownAttribute[];
}

/** A filter on the realms of a packet's route. */
export interface RouteAttrsRequest {
  readonly classid?: number | bigint | undefined;
  readonly to?: number | bigint | undefined;
  readonly from?: number | bigint | undefined;
  readonly iif?: number | bigint | undefined;
  readonly police?: PoliceAttrsRequest | undefined;
  readonly act?: readonly ActAttrsRequest[] | undefined;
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
  options?: OneOf<ActBpfAttrs | ActConnmarkAttrs | ActCsumAttrs | ActCtAttrs | ActCtinfoAttrs | ActGactAttrs | ActGateAttrs | ActIfeAttrs | ActMirredAttrs | ActMplsAttrs | ActNatAttrs | ActPeditAttrs | PoliceAttrs | ActSampleAttrs | ActSimpleAttrs | ActSkbeditAttrs | ActSkbmodAttrs | ActTunnelKeyAttrs | ActVlanAttrs | Uint8Array>;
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
  readonly options?: ActBpfAttrsRequest | ActConnmarkAttrsRequest | ActCsumAttrsRequest | ActCtAttrsRequest | ActCtinfoAttrsRequest | ActGactAttrsRequest | ActGateAttrsRequest | ActIfeAttrsRequest | ActMirredAttrsRequest | ActMplsAttrsRequest | ActNatAttrsRequest | ActPeditAttrsRequest | PoliceAttrsRequest | ActSampleAttrsRequest | ActSimpleAttrsRequest | ActSkbeditAttrsRequest | ActSkbmodAttrsRequest | ActTunnelKeyAttrsRequest | ActVlanAttrsRequest | Uint8Array | undefined;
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

/** How often the filter was tried and matched. */
export interface TcBasicPcnt {
  rcnt?: bigint;
  rhit?: bigint;
  $extra?: Uint8Array;
}

/** How often the filter was tried and matched. */
export interface TcBasicPcntRequest {
  readonly rcnt?: number | bigint | undefined;
  readonly rhit?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** The counters of one of cake's tins. */
export interface CakeTinAttrs {
  sentPackets?: number;
  sentBytes64?: bigint;
  droppedPackets?: number;
  droppedBytes64?: bigint;
  acksDroppedPackets?: number;
  acksDroppedBytes64?: bigint;
  ecnMarkedPackets?: number;
  ecnMarkedBytes64?: bigint;
  backlogPackets?: number;
  backlogBytes?: number;
  thresholdRate64?: bigint;
  targetUs?: number;
  intervalUs?: number;
  wayIndirectHits?: number;
  wayMisses?: number;
  wayCollisions?: number;
  peakDelayUs?: number;
  avgDelayUs?: number;
  baseDelayUs?: number;
  sparseFlows?: number;
  bulkFlows?: number;
  unresponsiveFlows?: number;
  maxSkblen?: number;
  flowQuantum?: number;
  $unknown?: UnknownAttribute[];
}

/** The counters of one of cake's tins. */
export interface CakeTinAttrsRequest {
  readonly sentPackets?: number | bigint | undefined;
  readonly sentBytes64?: number | bigint | undefined;
  readonly droppedPackets?: number | bigint | undefined;
  readonly droppedBytes64?: number | bigint | undefined;
  readonly acksDroppedPackets?: number | bigint | undefined;
  readonly acksDroppedBytes64?: number | bigint | undefined;
  readonly ecnMarkedPackets?: number | bigint | undefined;
  readonly ecnMarkedBytes64?: number | bigint | undefined;
  readonly backlogPackets?: number | bigint | undefined;
  readonly backlogBytes?: number | bigint | undefined;
  readonly thresholdRate64?: number | bigint | undefined;
  readonly targetUs?: number | bigint | undefined;
  readonly intervalUs?: number | bigint | undefined;
  readonly wayIndirectHits?: number | bigint | undefined;
  readonly wayMisses?: number | bigint | undefined;
  readonly wayCollisions?: number | bigint | undefined;
  readonly peakDelayUs?: number | bigint | undefined;
  readonly avgDelayUs?: number | bigint | undefined;
  readonly baseDelayUs?: number | bigint | undefined;
  readonly sparseFlows?: number | bigint | undefined;
  readonly bulkFlows?: number | bigint | undefined;
  readonly unresponsiveFlows?: number | bigint | undefined;
  readonly maxSkblen?: number | bigint | undefined;
  readonly flowQuantum?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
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

/** A quantum for each band that is not strict. */
export interface EtsQuantaAttrs {
  quantaBand?: number[];
  $unknown?: UnknownAttribute[];
}

/** A quantum for each band that is not strict. */
export interface EtsQuantaAttrsRequest {
  readonly quantaBand?: readonly (number | bigint)[] | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A band for each priority. */
export interface EtsPriomapAttrs {
  priomapBand?: number[];
  $unknown?: UnknownAttribute[];
}

/** A band for each priority. */
export interface EtsPriomapAttrsRequest {
  readonly priomapBand?: readonly (number | bigint)[] | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A virtual queue. A dump has 16, and those that are unused have a dp of 16 or more. */
export interface TcGredQopt {
  limit?: number;
  qthMin?: number;
  qthMax?: number;
  dp?: number;
  backlog?: number;
  qave?: number;
  forced?: number;
  early?: number;
  other?: number;
  pdrop?: number;
  wlog?: number;
  plog?: number;
  scellLog?: number;
  prio?: number;
  packets?: number;
  bytesin?: number;
  $extra?: Uint8Array;
}

/** A virtual queue. A dump has 16, and those that are unused have a dp of 16 or more. */
export interface TcGredQoptRequest {
  readonly limit?: number | bigint | undefined;
  readonly qthMin?: number | bigint | undefined;
  readonly qthMax?: number | bigint | undefined;
  readonly dp?: number | bigint | undefined;
  readonly backlog?: number | bigint | undefined;
  readonly qave?: number | bigint | undefined;
  readonly forced?: number | bigint | undefined;
  readonly early?: number | bigint | undefined;
  readonly other?: number | bigint | undefined;
  readonly pdrop?: number | bigint | undefined;
  readonly wlog?: number | bigint | undefined;
  readonly plog?: number | bigint | undefined;
  readonly scellLog?: number | bigint | undefined;
  readonly prio?: number | bigint | undefined;
  readonly packets?: number | bigint | undefined;
  readonly bytesin?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** The table of virtual queues. */
export interface TcGredSopt {
  dps?: number;
  defDp?: number;
  grio?: number;
  flags?: number;
  $extra?: Uint8Array;
}

/** The table of virtual queues. */
export interface TcGredSoptRequest {
  readonly dps?: number | bigint | undefined;
  readonly defDp?: number | bigint | undefined;
  readonly grio?: number | bigint | undefined;
  readonly flags?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** The virtual queues that are in use. */
export interface GredListAttrs {
  entry?: GredVqAttrs[];
  $unknown?: UnknownAttribute[];
}

/** The virtual queues that are in use. */
export interface GredListAttrsRequest {
  readonly entry?: readonly GredVqAttrsRequest[] | undefined;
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

/** Whether a traffic class is express (1) or preemptible (2). */
export interface MqprioEntryAttrs {
  index?: number;
  fp?: number;
  $unknown?: UnknownAttribute[];
}

/** Whether a traffic class is express (1) or preemptible (2). */
export interface MqprioEntryAttrsRequest {
  readonly index?: number | bigint | undefined;
  readonly fp?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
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

/** The options of bpf. */
export interface ActBpfAttrs {
  tm?: TcfT;
  parms?: TcGact;
  opsLen?: number;
  ops?: Uint8Array;
  fd?: number;
  name?: string;
  tag?: Uint8Array;
  id?: number;
  $unknown?: UnknownAttribute[];
}

/** The options of bpf. */
export interface ActBpfAttrsRequest {
  readonly tm?: TcfTRequest | Uint8Array | undefined;
  readonly parms?: TcGactRequest | Uint8Array | undefined;
  readonly opsLen?: number | bigint | undefined;
  readonly ops?: Uint8Array | undefined;
  readonly fd?: number | bigint | undefined;
  readonly name?: string | undefined;
  readonly tag?: Uint8Array | undefined;
  readonly id?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The options of connmark. */
export interface ActConnmarkAttrs {
  parms?: TcConnmark;
  tm?: TcfT;
  $unknown?: UnknownAttribute[];
}

/** The options of connmark. */
export interface ActConnmarkAttrsRequest {
  readonly parms?: TcConnmarkRequest | Uint8Array | undefined;
  readonly tm?: TcfTRequest | Uint8Array | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The options of csum. */
export interface ActCsumAttrs {
  parms?: TcCsum;
  tm?: TcfT;
  $unknown?: UnknownAttribute[];
}

/** The options of csum. */
export interface ActCsumAttrsRequest {
  readonly parms?: TcCsumRequest | Uint8Array | undefined;
  readonly tm?: TcfTRequest | Uint8Array | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The options of ct. */
export interface ActCtAttrs {
  parms?: TcGact;
  tm?: TcfT;
  action?: number;
  zone?: number;
  mark?: number;
  markMask?: number;
  labels?: Uint8Array;
  labelsMask?: Uint8Array;
  natIpv4Min?: string;
  natIpv4Max?: string;
  natIpv6Min?: string;
  natIpv6Max?: string;
  natPortMin?: number;
  natPortMax?: number;
  helperName?: string;
  helperFamily?: number;
  helperProto?: number;
  $unknown?: UnknownAttribute[];
}

/** The options of ct. */
export interface ActCtAttrsRequest {
  readonly parms?: TcGactRequest | Uint8Array | undefined;
  readonly tm?: TcfTRequest | Uint8Array | undefined;
  readonly action?: number | bigint | undefined;
  readonly zone?: number | bigint | undefined;
  readonly mark?: number | bigint | undefined;
  readonly markMask?: number | bigint | undefined;
  readonly labels?: Uint8Array | undefined;
  readonly labelsMask?: Uint8Array | undefined;
  readonly natIpv4Min?: string | Uint8Array | undefined;
  readonly natIpv4Max?: string | Uint8Array | undefined;
  readonly natIpv6Min?: string | Uint8Array | undefined;
  readonly natIpv6Max?: string | Uint8Array | undefined;
  readonly natPortMin?: number | bigint | undefined;
  readonly natPortMax?: number | bigint | undefined;
  readonly helperName?: string | undefined;
  readonly helperFamily?: number | bigint | undefined;
  readonly helperProto?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The options of ctinfo. */
export interface ActCtinfoAttrs {
  tm?: TcfT;
  act?: TcGact;
  zone?: number;
  parmsDscpMask?: number;
  parmsDscpStatemask?: number;
  parmsCpmarkMask?: number;
  statsDscpSet?: bigint;
  statsDscpError?: bigint;
  statsCpmarkSet?: bigint;
  $unknown?: UnknownAttribute[];
}

/** The options of ctinfo. */
export interface ActCtinfoAttrsRequest {
  readonly tm?: TcfTRequest | Uint8Array | undefined;
  readonly act?: TcGactRequest | Uint8Array | undefined;
  readonly zone?: number | bigint | undefined;
  readonly parmsDscpMask?: number | bigint | undefined;
  readonly parmsDscpStatemask?: number | bigint | undefined;
  readonly parmsCpmarkMask?: number | bigint | undefined;
  readonly statsDscpSet?: number | bigint | undefined;
  readonly statsDscpError?: number | bigint | undefined;
  readonly statsCpmarkSet?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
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

/** The options of gate. */
export interface ActGateAttrs {
  tm?: TcfT;
  parms?: TcGact;
  priority?: number;
  entryList?: GateListAttrs;
  baseTime?: bigint;
  cycleTime?: bigint;
  cycleTimeExt?: bigint;
  flags?: number;
  clockid?: number;
  $unknown?: UnknownAttribute[];
}

/** The options of gate. */
export interface ActGateAttrsRequest {
  readonly tm?: TcfTRequest | Uint8Array | undefined;
  readonly parms?: TcGactRequest | Uint8Array | undefined;
  readonly priority?: number | bigint | undefined;
  readonly entryList?: GateListAttrsRequest | undefined;
  readonly baseTime?: number | bigint | undefined;
  readonly cycleTime?: number | bigint | undefined;
  readonly cycleTimeExt?: number | bigint | undefined;
  readonly flags?: number | bigint | undefined;
  readonly clockid?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The options of ife. */
export interface ActIfeAttrs {
  parms?: TcIfe;
  tm?: TcfT;
  dmac?: string;
  smac?: string;
  type?: number;
  metalst?: Uint8Array;
  $unknown?: UnknownAttribute[];
}

/** The options of ife. */
export interface ActIfeAttrsRequest {
  readonly parms?: TcIfeRequest | Uint8Array | undefined;
  readonly tm?: TcfTRequest | Uint8Array | undefined;
  readonly dmac?: string | Uint8Array | undefined;
  readonly smac?: string | Uint8Array | undefined;
  readonly type?: number | bigint | undefined;
  readonly metalst?: Uint8Array | undefined;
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

/** The options of mpls. */
export interface ActMplsAttrs {
  tm?: TcfT;
  parms?: TcMpls;
  proto?: number;
  label?: number;
  tc?: number;
  ttl?: number;
  bos?: number;
  $unknown?: UnknownAttribute[];
}

/** The options of mpls. */
export interface ActMplsAttrsRequest {
  readonly tm?: TcfTRequest | Uint8Array | undefined;
  readonly parms?: TcMplsRequest | Uint8Array | undefined;
  readonly proto?: number | bigint | undefined;
  readonly label?: number | bigint | undefined;
  readonly tc?: number | bigint | undefined;
  readonly ttl?: number | bigint | undefined;
  readonly bos?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The options of nat. */
export interface ActNatAttrs {
  parms?: TcNat;
  tm?: TcfT;
  $unknown?: UnknownAttribute[];
}

/** The options of nat. */
export interface ActNatAttrsRequest {
  readonly parms?: TcNatRequest | Uint8Array | undefined;
  readonly tm?: TcfTRequest | Uint8Array | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The options of pedit. */
export interface ActPeditAttrs {
  tm?: TcfT;
  parms?: TcPeditSel;
  parmsEx?: TcPeditSel;
  keysEx?: PeditKeysAttrs;
  $unknown?: UnknownAttribute[];
}

/** The options of pedit. */
export interface ActPeditAttrsRequest {
  readonly tm?: TcfTRequest | Uint8Array | undefined;
  readonly parms?: TcPeditSelRequest | Uint8Array | undefined;
  readonly parmsEx?: TcPeditSelRequest | Uint8Array | undefined;
  readonly keysEx?: PeditKeysAttrsRequest | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The options of sample. */
export interface ActSampleAttrs {
  tm?: TcfT;
  parms?: TcGact;
  rate?: number;
  truncSize?: number;
  psampleGroup?: number;
  $unknown?: UnknownAttribute[];
}

/** The options of sample. */
export interface ActSampleAttrsRequest {
  readonly tm?: TcfTRequest | Uint8Array | undefined;
  readonly parms?: TcGactRequest | Uint8Array | undefined;
  readonly rate?: number | bigint | undefined;
  readonly truncSize?: number | bigint | undefined;
  readonly psampleGroup?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The options of simple. */
export interface ActSimpleAttrs {
  tm?: TcfT;
  parms?: TcGact;
  data?: string;
  $unknown?: UnknownAttribute[];
}

/** The options of simple. */
export interface ActSimpleAttrsRequest {
  readonly tm?: TcfTRequest | Uint8Array | undefined;
  readonly parms?: TcGactRequest | Uint8Array | undefined;
  readonly data?: string | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The options of skbedit. */
export interface ActSkbeditAttrs {
  tm?: TcfT;
  parms?: TcGact;
  priority?: number;
  queueMapping?: number;
  mark?: number;
  ptype?: number;
  mask?: number;
  flags?: bigint;
  queueMappingMax?: number;
  $unknown?: UnknownAttribute[];
}

/** The options of skbedit. */
export interface ActSkbeditAttrsRequest {
  readonly tm?: TcfTRequest | Uint8Array | undefined;
  readonly parms?: TcGactRequest | Uint8Array | undefined;
  readonly priority?: number | bigint | undefined;
  readonly queueMapping?: number | bigint | undefined;
  readonly mark?: number | bigint | undefined;
  readonly ptype?: number | bigint | undefined;
  readonly mask?: number | bigint | undefined;
  readonly flags?: number | bigint | undefined;
  readonly queueMappingMax?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The options of skbmod. */
export interface ActSkbmodAttrs {
  tm?: TcfT;
  parms?: TcSkbmod;
  dmac?: string;
  smac?: string;
  etype?: number;
  $unknown?: UnknownAttribute[];
}

/** The options of skbmod. */
export interface ActSkbmodAttrsRequest {
  readonly tm?: TcfTRequest | Uint8Array | undefined;
  readonly parms?: TcSkbmodRequest | Uint8Array | undefined;
  readonly dmac?: string | Uint8Array | undefined;
  readonly smac?: string | Uint8Array | undefined;
  readonly etype?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The options of tunnel_key. */
export interface ActTunnelKeyAttrs {
  tm?: TcfT;
  parms?: TcTunnelKey;
  encIpv4Src?: string;
  encIpv4Dst?: string;
  encIpv6Src?: string;
  encIpv6Dst?: string;
  encKeyId?: number;
  encDstPort?: number;
  noCsum?: number;
  encOpts?: TunnelOptsAttrs;
  encTos?: number;
  encTtl?: number;
  noFrag?: true;
  $unknown?: UnknownAttribute[];
}

/** The options of tunnel_key. */
export interface ActTunnelKeyAttrsRequest {
  readonly tm?: TcfTRequest | Uint8Array | undefined;
  readonly parms?: TcTunnelKeyRequest | Uint8Array | undefined;
  readonly encIpv4Src?: string | Uint8Array | undefined;
  readonly encIpv4Dst?: string | Uint8Array | undefined;
  readonly encIpv6Src?: string | Uint8Array | undefined;
  readonly encIpv6Dst?: string | Uint8Array | undefined;
  readonly encKeyId?: number | bigint | undefined;
  readonly encDstPort?: number | bigint | undefined;
  readonly noCsum?: number | bigint | undefined;
  readonly encOpts?: TunnelOptsAttrsRequest | undefined;
  readonly encTos?: number | bigint | undefined;
  readonly encTtl?: number | bigint | undefined;
  readonly noFrag?: boolean | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The options of vlan. */
export interface ActVlanAttrs {
  tm?: TcfT;
  parms?: TcVlan;
  pushVlanId?: number;
  pushVlanProtocol?: number;
  pushVlanPriority?: number;
  pushEthDst?: string;
  pushEthSrc?: string;
  $unknown?: UnknownAttribute[];
}

/** The options of vlan. */
export interface ActVlanAttrsRequest {
  readonly tm?: TcfTRequest | Uint8Array | undefined;
  readonly parms?: TcVlanRequest | Uint8Array | undefined;
  readonly pushVlanId?: number | bigint | undefined;
  readonly pushVlanProtocol?: number | bigint | undefined;
  readonly pushVlanPriority?: number | bigint | undefined;
  readonly pushEthDst?: string | Uint8Array | undefined;
  readonly pushEthSrc?: string | Uint8Array | undefined;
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

/** A virtual queue's counters and flags. */
export interface GredVqAttrs {
  dp?: number;
  statBytes?: bigint;
  statPackets?: number;
  statBacklog?: number;
  statProbDrop?: number;
  statProbMark?: number;
  statForcedDrop?: number;
  statForcedMark?: number;
  statPdrop?: number;
  statOther?: number;
  flags?: number;
  $unknown?: UnknownAttribute[];
}

/** A virtual queue's counters and flags. */
export interface GredVqAttrsRequest {
  readonly dp?: number | bigint | undefined;
  readonly statBytes?: number | bigint | undefined;
  readonly statPackets?: number | bigint | undefined;
  readonly statBacklog?: number | bigint | undefined;
  readonly statProbDrop?: number | bigint | undefined;
  readonly statProbMark?: number | bigint | undefined;
  readonly statForcedDrop?: number | bigint | undefined;
  readonly statForcedMark?: number | bigint | undefined;
  readonly statPdrop?: number | bigint | undefined;
  readonly statOther?: number | bigint | undefined;
  readonly flags?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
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

/** Copies the connection's mark to the packet. */
export interface TcConnmark {
  index?: number;
  capab?: number;
  action?: number;
  refcnt?: number;
  bindcnt?: number;
  zone?: number;
  $extra?: Uint8Array;
}

/** Copies the connection's mark to the packet. */
export interface TcConnmarkRequest {
  readonly index?: number | bigint | undefined;
  readonly capab?: number | bigint | undefined;
  readonly action?: number | bigint | undefined;
  readonly refcnt?: number | bigint | undefined;
  readonly bindcnt?: number | bigint | undefined;
  readonly zone?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** Recomputes checksums. */
export interface TcCsum {
  index?: number;
  capab?: number;
  action?: number;
  refcnt?: number;
  bindcnt?: number;
  updateFlags?: number;
  $extra?: Uint8Array;
}

/** Recomputes checksums. */
export interface TcCsumRequest {
  readonly index?: number | bigint | undefined;
  readonly capab?: number | bigint | undefined;
  readonly action?: number | bigint | undefined;
  readonly refcnt?: number | bigint | undefined;
  readonly bindcnt?: number | bigint | undefined;
  readonly updateFlags?: number | bigint | undefined;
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

/** A gate's schedule. */
export interface GateListAttrs {
  oneEntry?: GateEntryAttrs[];
  $unknown?: UnknownAttribute[];
}

/** A gate's schedule. */
export interface GateListAttrsRequest {
  readonly oneEntry?: readonly GateEntryAttrsRequest[] | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Encodes or decodes inter-FE metadata. */
export interface TcIfe {
  index?: number;
  capab?: number;
  action?: number;
  refcnt?: number;
  bindcnt?: number;
  flags?: number;
  $extra?: Uint8Array;
}

/** Encodes or decodes inter-FE metadata. */
export interface TcIfeRequest {
  readonly index?: number | bigint | undefined;
  readonly capab?: number | bigint | undefined;
  readonly action?: number | bigint | undefined;
  readonly refcnt?: number | bigint | undefined;
  readonly bindcnt?: number | bigint | undefined;
  readonly flags?: number | bigint | undefined;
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

/** Changes MPLS labels. */
export interface TcMpls {
  index?: number;
  capab?: number;
  action?: number;
  refcnt?: number;
  bindcnt?: number;
  mAction?: number;
  $extra?: Uint8Array;
}

/** Changes MPLS labels. */
export interface TcMplsRequest {
  readonly index?: number | bigint | undefined;
  readonly capab?: number | bigint | undefined;
  readonly action?: number | bigint | undefined;
  readonly refcnt?: number | bigint | undefined;
  readonly bindcnt?: number | bigint | undefined;
  readonly mAction?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** Rewrites an IPv4 prefix, with no state. */
export interface TcNat {
  index?: number;
  capab?: number;
  action?: number;
  refcnt?: number;
  bindcnt?: number;
  oldAddr?: number;
  newAddr?: number;
  mask?: number;
  flags?: number;
  $extra?: Uint8Array;
}

/** Rewrites an IPv4 prefix, with no state. */
export interface TcNatRequest {
  readonly index?: number | bigint | undefined;
  readonly capab?: number | bigint | undefined;
  readonly action?: number | bigint | undefined;
  readonly refcnt?: number | bigint | undefined;
  readonly bindcnt?: number | bigint | undefined;
  readonly oldAddr?: number | bigint | undefined;
  readonly newAddr?: number | bigint | undefined;
  readonly mask?: number | bigint | undefined;
  readonly flags?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** The edits of a packet. nkeys must be their number. */
export interface TcPeditSel {
  index?: number;
  capab?: number;
  action?: number;
  refcnt?: number;
  bindcnt?: number;
  nkeys?: number;
  flags?: number;
  keys?: TcPeditKey[];
}

/** The edits of a packet. nkeys must be their number. */
export interface TcPeditSelRequest {
  readonly index?: number | bigint | undefined;
  readonly capab?: number | bigint | undefined;
  readonly action?: number | bigint | undefined;
  readonly refcnt?: number | bigint | undefined;
  readonly bindcnt?: number | bigint | undefined;
  readonly nkeys?: number | bigint | undefined;
  readonly flags?: number | bigint | undefined;
  readonly keys?: readonly (TcPeditKeyRequest | Uint8Array)[] | Uint8Array | undefined;
}

/** One entry for each key. */
export interface PeditKeysAttrs {
  keyEx?: PeditKeyAttrs[];
  $unknown?: UnknownAttribute[];
}

/** One entry for each key. */
export interface PeditKeysAttrsRequest {
  readonly keyEx?: readonly PeditKeyAttrsRequest[] | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Changes the Ethernet header. */
export interface TcSkbmod {
  index?: number;
  capab?: number;
  action?: number;
  refcnt?: number;
  bindcnt?: number;
  flags?: bigint;
  $extra?: Uint8Array;
}

/** Changes the Ethernet header. */
export interface TcSkbmodRequest {
  readonly index?: number | bigint | undefined;
  readonly capab?: number | bigint | undefined;
  readonly action?: number | bigint | undefined;
  readonly refcnt?: number | bigint | undefined;
  readonly bindcnt?: number | bigint | undefined;
  readonly flags?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** Sets or releases a tunnel's metadata. */
export interface TcTunnelKey {
  index?: number;
  capab?: number;
  action?: number;
  refcnt?: number;
  bindcnt?: number;
  tAction?: number;
  $extra?: Uint8Array;
}

/** Sets or releases a tunnel's metadata. */
export interface TcTunnelKeyRequest {
  readonly index?: number | bigint | undefined;
  readonly capab?: number | bigint | undefined;
  readonly action?: number | bigint | undefined;
  readonly refcnt?: number | bigint | undefined;
  readonly bindcnt?: number | bigint | undefined;
  readonly tAction?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** The options in a tunnel's header. */
export interface TunnelOptsAttrs {
  geneve?: TunnelGeneveAttrs[];
  vxlan?: TunnelVxlanAttrs;
  erspan?: TunnelErspanAttrs;
  $unknown?: UnknownAttribute[];
}

/** The options in a tunnel's header. */
export interface TunnelOptsAttrsRequest {
  readonly geneve?: readonly TunnelGeneveAttrsRequest[] | undefined;
  readonly vxlan?: TunnelVxlanAttrsRequest | undefined;
  readonly erspan?: TunnelErspanAttrsRequest | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Changes VLAN tags. */
export interface TcVlan {
  index?: number;
  capab?: number;
  action?: number;
  refcnt?: number;
  bindcnt?: number;
  vAction?: number;
  $extra?: Uint8Array;
}

/** Changes VLAN tags. */
export interface TcVlanRequest {
  readonly index?: number | bigint | undefined;
  readonly capab?: number | bigint | undefined;
  readonly action?: number | bigint | undefined;
  readonly refcnt?: number | bigint | undefined;
  readonly bindcnt?: number | bigint | undefined;
  readonly vAction?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** One interval of a gate's schedule. */
export interface GateEntryAttrs {
  index?: number;
  gate?: true;
  interval?: number;
  ipv?: number;
  maxOctets?: number;
  $unknown?: UnknownAttribute[];
}

/** One interval of a gate's schedule. */
export interface GateEntryAttrsRequest {
  readonly index?: number | bigint | undefined;
  readonly gate?: boolean | undefined;
  readonly interval?: number | bigint | undefined;
  readonly ipv?: number | bigint | undefined;
  readonly maxOctets?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Keeps the bits of mask in a word, and flips those of val. */
export interface TcPeditKey {
  mask?: number;
  val?: number;
  off?: number;
  at?: number;
  offmask?: number;
  shift?: number;
  $extra?: Uint8Array;
}

/** Keeps the bits of mask in a word, and flips those of val. */
export interface TcPeditKeyRequest {
  readonly mask?: number | bigint | undefined;
  readonly val?: number | bigint | undefined;
  readonly off?: number | bigint | undefined;
  readonly at?: number | bigint | undefined;
  readonly offmask?: number | bigint | undefined;
  readonly shift?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** The header that a key's offset counts from, and whether it sets or adds. */
export interface PeditKeyAttrs {
  htype?: number;
  cmd?: number;
  $unknown?: UnknownAttribute[];
}

/** The header that a key's offset counts from, and whether it sets or adds. */
export interface PeditKeyAttrsRequest {
  readonly htype?: number | bigint | undefined;
  readonly cmd?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A request has a nest for each option, and a dump has all in one. */
export interface TunnelGeneveAttrs {
  class?: number[];
  type?: number[];
  data?: Uint8Array[];
  $unknown?: UnknownAttribute[];
}

/** A request has a nest for each option, and a dump has all in one. */
export interface TunnelGeneveAttrsRequest {
  readonly class?: readonly (number | bigint)[] | undefined;
  readonly type?: readonly (number | bigint)[] | undefined;
  readonly data?: readonly Uint8Array[] | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** VXLAN's group policy. */
export interface TunnelVxlanAttrs {
  gbp?: number;
  $unknown?: UnknownAttribute[];
}

/** VXLAN's group policy. */
export interface TunnelVxlanAttrsRequest {
  readonly gbp?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** ERSPAN's metadata. */
export interface TunnelErspanAttrs {
  ver?: number;
  index?: number;
  dir?: number;
  hwid?: number;
  $unknown?: UnknownAttribute[];
}

/** ERSPAN's metadata. */
export interface TunnelErspanAttrsRequest {
  readonly ver?: number | bigint | undefined;
  readonly index?: number | bigint | undefined;
  readonly dir?: number | bigint | undefined;
  readonly hwid?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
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
  tables: "TkxXVAEAAAB4oAAAsinAcVAAAAAAAAABICcAAAwAAAAQKAAAAQAAABgoAAB1AAAAEDMAAEoDAABQnAAABQAAAHicAAA9AAAASKAAAAEAAAACAHRjCABuZXdxZGlzYwAACABkZWxxZGlzYwgAZ2V0cWRpc2MJAG5ld3RjbGFzcwkAZGVsdGNsYXNzCQBnZXR0Y2xhc3MKAG5ld3RmaWx0ZXIKAGRlbHRmaWx0ZXIKAGdldHRmaWx0ZXIIAG5ld2NoYWluCABkZWxjaGFpbggAZ2V0Y2hhaW4KAHJ0bmxncnAtdGMGAGZhbWlseQcAaWZpbmRleAYAaGFuZGxlBgBwYXJlbnQEAGluZm8EAGtpbmQHAG9wdGlvbnMFAGJhc2ljBQBiZmlmbwMAYnBmBABjYWtlCgBjYWtlLXN0YXRzBgBjZ3JvdXAFAGNob2tlBgBjbHNhY3QFAGNvZGVsAwBkcnIDAGV0cwQAZmxvdwYAZmxvd2VyAgBmcQgAZnFfY29kZWwGAGZxX3BpZQIAZncEAGdyZWQEAGhmc2MDAGh0YgcAaW5ncmVzcwgAbWF0Y2hhbGwCAG1xBgBtcXByaW8FAG5ldGVtBQBwZmlmbwoAcGZpZm9fZmFzdAMAcGllBABwcmlvAwByZWQFAHJvdXRlAwBzZnEDAHRiZgMAdTMyBQBzdGF0cwYAeHN0YXRzBAByYXRlBABmY250BgBzdGF0czIEAHN0YWIDAHBhZA4AZHVtcC1pbnZpc2libGUNAGR1bXBJbnZpc2libGUFAGNoYWluCgBody1vZmZsb2FkCQBod09mZmxvYWQNAGluZ3Jlc3MtYmxvY2sMAGluZ3Jlc3NCbG9jawwAZWdyZXNzLWJsb2NrCwBlZ3Jlc3NCbG9jawoAZHVtcC1mbGFncwkAZHVtcEZsYWdzDABleHQtd2Fybi1tc2cKAGV4dFdhcm5Nc2cHAGNsYXNzaWQIAGVtYXRjaGVzAwBhY3QGAHBvbGljZQQAcGNudAUAbGltaXQHAG9wcy1sZW4GAG9wc0xlbgMAb3BzAgBmZAQAbmFtZQUAZmxhZ3MJAGZsYWdzLWdlbggAZmxhZ3NHZW4HAHNraXAtaHcHAHNraXAtc3cFAGluLWh3CQBub3QtaW4taHcHAHZlcmJvc2UDAHRhZwIAaWQLAGJhc2UtcmF0ZTY0CgBiYXNlUmF0ZTY0DQBkaWZmc2Vydi1tb2RlDABkaWZmc2Vydk1vZGUDAGF0bQkAZmxvdy1tb2RlCABmbG93TW9kZQgAb3ZlcmhlYWQDAHJ0dAYAdGFyZ2V0CABhdXRvcmF0ZQYAbWVtb3J5AwBuYXQDAHJhdwQAd2FzaAMAbXB1CgBhY2stZmlsdGVyCQBhY2tGaWx0ZXIJAHNwbGl0LWdzbwgAc3BsaXRHc28GAGZ3bWFyaxMAY2FwYWNpdHktZXN0aW1hdGU2NBIAY2FwYWNpdHlFc3RpbWF0ZTY0DABtZW1vcnktbGltaXQLAG1lbW9yeUxpbWl0CwBtZW1vcnktdXNlZAoAbWVtb3J5VXNlZAoAYXZnLW5ldG9mZgkAYXZnTmV0b2ZmCgBtaW4tbmV0bGVuCQBtaW5OZXRsZW4KAG1heC1uZXRsZW4JAG1heE5ldGxlbgoAbWluLWFkamxlbgkAbWluQWRqbGVuCgBtYXgtYWRqbGVuCQBtYXhBZGpsZW4JAHRpbi1zdGF0cwgAdGluU3RhdHMHAGRlZmljaXQMAGNvYmFsdC1jb3VudAsAY29iYWx0Q291bnQIAGRyb3BwaW5nDABkcm9wLW5leHQtdXMKAGRyb3BOZXh0VXMGAHAtZHJvcAUAcERyb3ANAGJsdWUtdGltZXItdXMLAGJsdWVUaW1lclVzBQBwYXJtcwUAbWF4LXAEAG1heFAIAGludGVydmFsAwBlY24MAGNlLXRocmVzaG9sZAsAY2VUaHJlc2hvbGQHAHF1YW50dW0GAG5iYW5kcwcAbnN0cmljdAYAcXVhbnRhBwBwcmlvbWFwBABrZXlzBABtb2RlCQBiYXNlY2xhc3MGAHJzaGlmdAYAYWRkZW5kBABtYXNrAwB4b3IHAGRpdmlzb3IHAHBlcnR1cmIFAGluZGV2CwBrZXktZXRoLWRzdAkAa2V5RXRoRHN0EABrZXktZXRoLWRzdC1tYXNrDQBrZXlFdGhEc3RNYXNrCwBrZXktZXRoLXNyYwkAa2V5RXRoU3JjEABrZXktZXRoLXNyYy1tYXNrDQBrZXlFdGhTcmNNYXNrDABrZXktZXRoLXR5cGUKAGtleUV0aFR5cGUMAGtleS1pcC1wcm90bwoAa2V5SXBQcm90bwwAa2V5LWlwdjQtc3JjCgBrZXlJcHY0U3JjEQBrZXktaXB2NC1zcmMtbWFzaw4Aa2V5SXB2NFNyY01hc2sMAGtleS1pcHY0LWRzdAoAa2V5SXB2NERzdBEAa2V5LWlwdjQtZHN0LW1hc2sOAGtleUlwdjREc3RNYXNrDABrZXktaXB2Ni1zcmMKAGtleUlwdjZTcmMRAGtleS1pcHY2LXNyYy1tYXNrDgBrZXlJcHY2U3JjTWFzawwAa2V5LWlwdjYtZHN0CgBrZXlJcHY2RHN0EQBrZXktaXB2Ni1kc3QtbWFzaw4Aa2V5SXB2NkRzdE1hc2sLAGtleS10Y3Atc3JjCQBrZXlUY3BTcmMLAGtleS10Y3AtZHN0CQBrZXlUY3BEc3QLAGtleS11ZHAtc3JjCQBrZXlVZHBTcmMLAGtleS11ZHAtZHN0CQBrZXlVZHBEc3QLAGtleS12bGFuLWlkCQBrZXlWbGFuSWQNAGtleS12bGFuLXByaW8LAGtleVZsYW5QcmlvEQBrZXktdmxhbi1ldGgtdHlwZQ4Aa2V5VmxhbkV0aFR5cGUOAGtleS1lbmMta2V5LWlkCwBrZXlFbmNLZXlJZBAAa2V5LWVuYy1pcHY0LXNyYw0Aa2V5RW5jSXB2NFNyYxUAa2V5LWVuYy1pcHY0LXNyYy1tYXNrEQBrZXlFbmNJcHY0U3JjTWFzaxAAa2V5LWVuYy1pcHY0LWRzdA0Aa2V5RW5jSXB2NERzdBUAa2V5LWVuYy1pcHY0LWRzdC1tYXNrEQBrZXlFbmNJcHY0RHN0TWFzaxAAa2V5LWVuYy1pcHY2LXNyYw0Aa2V5RW5jSXB2NlNyYxUAa2V5LWVuYy1pcHY2LXNyYy1tYXNrEQBrZXlFbmNJcHY2U3JjTWFzaxAAa2V5LWVuYy1pcHY2LWRzdA0Aa2V5RW5jSXB2NkRzdBUAa2V5LWVuYy1pcHY2LWRzdC1tYXNrEQBrZXlFbmNJcHY2RHN0TWFzaxAAa2V5LXRjcC1zcmMtbWFzaw0Aa2V5VGNwU3JjTWFzaxAAa2V5LXRjcC1kc3QtbWFzaw0Aa2V5VGNwRHN0TWFzaxAAa2V5LXVkcC1zcmMtbWFzaw0Aa2V5VWRwU3JjTWFzaxAAa2V5LXVkcC1kc3QtbWFzaw0Aa2V5VWRwRHN0TWFzaxEAa2V5LXNjdHAtc3JjLW1hc2sOAGtleVNjdHBTcmNNYXNrEQBrZXktc2N0cC1kc3QtbWFzaw4Aa2V5U2N0cERzdE1hc2sMAGtleS1zY3RwLXNyYwoAa2V5U2N0cFNyYwwAa2V5LXNjdHAtZHN0CgBrZXlTY3RwRHN0FABrZXktZW5jLXVkcC1zcmMtcG9ydBAAa2V5RW5jVWRwU3JjUG9ydBkAa2V5LWVuYy11ZHAtc3JjLXBvcnQtbWFzaxQAa2V5RW5jVWRwU3JjUG9ydE1hc2sUAGtleS1lbmMtdWRwLWRzdC1wb3J0EABrZXlFbmNVZHBEc3RQb3J0GQBrZXktZW5jLXVkcC1kc3QtcG9ydC1tYXNrFABrZXlFbmNVZHBEc3RQb3J0TWFzawkAa2V5LWZsYWdzCABrZXlGbGFncw4Aa2V5LWZsYWdzLW1hc2sMAGtleUZsYWdzTWFzaw8Aa2V5LWljbXB2NC1jb2RlDQBrZXlJY21wdjRDb2RlFABrZXktaWNtcHY0LWNvZGUtbWFzaxEAa2V5SWNtcHY0Q29kZU1hc2sPAGtleS1pY21wdjQtdHlwZQ0Aa2V5SWNtcHY0VHlwZRQAa2V5LWljbXB2NC10eXBlLW1hc2sRAGtleUljbXB2NFR5cGVNYXNrDwBrZXktaWNtcHY2LWNvZGUNAGtleUljbXB2NkNvZGUUAGtleS1pY21wdjYtY29kZS1tYXNrEQBrZXlJY21wdjZDb2RlTWFzaw8Aa2V5LWljbXB2Ni10eXBlDQBrZXlJY21wdjZUeXBlFABrZXktaWNtcHY2LXR5cGUtbWFzaxEAa2V5SWNtcHY2VHlwZU1hc2sLAGtleS1hcnAtc2lwCQBrZXlBcnBTaXAQAGtleS1hcnAtc2lwLW1hc2sNAGtleUFycFNpcE1hc2sLAGtleS1hcnAtdGlwCQBrZXlBcnBUaXAQAGtleS1hcnAtdGlwLW1hc2sNAGtleUFycFRpcE1hc2sKAGtleS1hcnAtb3AIAGtleUFycE9wDwBrZXktYXJwLW9wLW1hc2sMAGtleUFycE9wTWFzawsAa2V5LWFycC1zaGEJAGtleUFycFNoYRAAa2V5LWFycC1zaGEtbWFzaw0Aa2V5QXJwU2hhTWFzawsAa2V5LWFycC10aGEJAGtleUFycFRoYRAAa2V5LWFycC10aGEtbWFzaw0Aa2V5QXJwVGhhTWFzawwAa2V5LW1wbHMtdHRsCgBrZXlNcGxzVHRsDABrZXktbXBscy1ib3MKAGtleU1wbHNCb3MLAGtleS1tcGxzLXRjCQBrZXlNcGxzVGMOAGtleS1tcGxzLWxhYmVsDABrZXlNcGxzTGFiZWwNAGtleS10Y3AtZmxhZ3MLAGtleVRjcEZsYWdzEgBrZXktdGNwLWZsYWdzLW1hc2sPAGtleVRjcEZsYWdzTWFzawoAa2V5LWlwLXRvcwgAa2V5SXBUb3MPAGtleS1pcC10b3MtbWFzawwAa2V5SXBUb3NNYXNrCgBrZXktaXAtdHRsCABrZXlJcFR0bA8Aa2V5LWlwLXR0bC1tYXNrDABrZXlJcFR0bE1hc2sMAGtleS1jdmxhbi1pZAoAa2V5Q3ZsYW5JZA4Aa2V5LWN2bGFuLXByaW8MAGtleUN2bGFuUHJpbxIAa2V5LWN2bGFuLWV0aC10eXBlDwBrZXlDdmxhbkV0aFR5cGUOAGtleS1lbmMtaXAtdG9zCwBrZXlFbmNJcFRvcxMAa2V5LWVuYy1pcC10b3MtbWFzaw8Aa2V5RW5jSXBUb3NNYXNrDgBrZXktZW5jLWlwLXR0bAsAa2V5RW5jSXBUdGwTAGtleS1lbmMtaXAtdHRsLW1hc2sPAGtleUVuY0lwVHRsTWFzawwAa2V5LWVuYy1vcHRzCgBrZXlFbmNPcHRzEQBrZXktZW5jLW9wdHMtbWFzaw4Aa2V5RW5jT3B0c01hc2sLAGluLWh3LWNvdW50CQBpbkh3Q291bnQQAGtleS1wb3J0LXNyYy1taW4NAGtleVBvcnRTcmNNaW4QAGtleS1wb3J0LXNyYy1tYXgNAGtleVBvcnRTcmNNYXgQAGtleS1wb3J0LWRzdC1taW4NAGtleVBvcnREc3RNaW4QAGtleS1wb3J0LWRzdC1tYXgNAGtleVBvcnREc3RNYXgMAGtleS1jdC1zdGF0ZQoAa2V5Q3RTdGF0ZREAa2V5LWN0LXN0YXRlLW1hc2sOAGtleUN0U3RhdGVNYXNrCwBrZXktY3Qtem9uZQkAa2V5Q3Rab25lEABrZXktY3Qtem9uZS1tYXNrDQBrZXlDdFpvbmVNYXNrCwBrZXktY3QtbWFyawkAa2V5Q3RNYXJrEABrZXktY3QtbWFyay1tYXNrDQBrZXlDdE1hcmtNYXNrDQBrZXktY3QtbGFiZWxzCwBrZXlDdExhYmVscxIAa2V5LWN0LWxhYmVscy1tYXNrDwBrZXlDdExhYmVsc01hc2sNAGtleS1tcGxzLW9wdHMLAGtleU1wbHNPcHRzCABrZXktaGFzaAcAa2V5SGFzaA0Aa2V5LWhhc2gtbWFzawsAa2V5SGFzaE1hc2sQAGtleS1udW0tb2YtdmxhbnMNAGtleU51bU9mVmxhbnMNAGtleS1wcHBvZS1zaWQLAGtleVBwcG9lU2lkDQBrZXktcHBwLXByb3RvCwBrZXlQcHBQcm90bw4Aa2V5LWwydHB2My1zaWQMAGtleUwydHB2M1NpZAcAbDItbWlzcwYAbDJNaXNzBwBrZXktY2ZtBgBrZXlDZm0HAGtleS1zcGkGAGtleVNwaQwAa2V5LXNwaS1tYXNrCgBrZXlTcGlNYXNrDQBrZXktZW5jLWZsYWdzCwBrZXlFbmNGbGFncxIAa2V5LWVuYy1mbGFncy1tYXNrDwBrZXlFbmNGbGFnc01hc2sGAHBsaW1pdAsAZmxvdy1wbGltaXQKAGZsb3dQbGltaXQPAGluaXRpYWwtcXVhbnR1bQ4AaW5pdGlhbFF1YW50dW0LAHJhdGUtZW5hYmxlCgByYXRlRW5hYmxlEQBmbG93LWRlZmF1bHQtcmF0ZQ8AZmxvd0RlZmF1bHRSYXRlDQBmbG93LW1heC1yYXRlCwBmbG93TWF4UmF0ZQsAYnVja2V0cy1sb2cKAGJ1Y2tldHNMb2cRAGZsb3ctcmVmaWxsLWRlbGF5DwBmbG93UmVmaWxsRGVsYXkLAG9ycGhhbi1tYXNrCgBvcnBoYW5NYXNrEgBsb3ctcmF0ZS10aHJlc2hvbGQQAGxvd1JhdGVUaHJlc2hvbGQLAHRpbWVyLXNsYWNrCgB0aW1lclNsYWNrBwBob3Jpem9uDABob3Jpem9uLWRyb3ALAGhvcml6b25Ecm9wBwB3ZWlnaHRzBQBmbG93cw8AZHJvcC1iYXRjaC1zaXplDQBkcm9wQmF0Y2hTaXplFQBjZS10aHJlc2hvbGQtc2VsZWN0b3ITAGNlVGhyZXNob2xkU2VsZWN0b3IRAGNlLXRocmVzaG9sZC1tYXNrDwBjZVRocmVzaG9sZE1hc2sHAHR1cGRhdGUFAGFscGhhBABiZXRhCABlY24tcHJvYgcAZWNuUHJvYggAYnl0ZW1vZGURAGRxLXJhdGUtZXN0aW1hdG9yDwBkcVJhdGVFc3RpbWF0b3IDAGRwcwcAdnEtbGlzdAYAdnFMaXN0BgBkZWZjbHMEAGluaXQEAGN0YWIEAHJ0YWILAGRpcmVjdC1xbGVuCgBkaXJlY3RRbGVuBgByYXRlNjQGAGNlaWw2NAcAb2ZmbG9hZAYAbnVtLXRjBQBudW1UYwsAcHJpby10Yy1tYXAJAHByaW9UY01hcAIAaHcFAGNvdW50BgBvZmZzZXQGAHNoYXBlcgoAbWluLXJhdGU2NAkAbWluUmF0ZTY0CgBtYXgtcmF0ZTY0CQBtYXhSYXRlNjQIAHRjLWVudHJ5BwB0Y0VudHJ5BwBsYXRlbmN5BABsb3NzAwBnYXAJAGR1cGxpY2F0ZQYAaml0dGVyBABjb3JyCgBkZWxheS1kaXN0CQBkZWxheURpc3QHAHJlb3JkZXIHAGNvcnJ1cHQJAGxhdGVuY3k2NAgAaml0dGVyNjQEAHNsb3QJAHNsb3QtZGlzdAgAc2xvdERpc3QJAHBybmctc2VlZAgAcHJuZ1NlZWQFAGJhbmRzEABlYXJseS1kcm9wLWJsb2NrDgBlYXJseURyb3BCbG9jawoAbWFyay1ibG9jawkAbWFya0Jsb2NrAgB0bwQAZnJvbQMAaWlmAgB2MAUAZGVwdGgIAGhlYWRkcm9wBwBxdGgtbWluBgBxdGhNaW4HAHF0aC1tYXgGAHF0aE1heAQAd2xvZwQAcGxvZwkAc2NlbGwtbG9nCABzY2VsbExvZwQAcHRhYgcAcHJhdGU2NAUAYnVyc3QGAHBidXJzdAQAaGFzaAQAbGluawMAc2VsBABtYXJrBQBieXRlcwcAcGFja2V0cwUAZHJvcHMKAG92ZXJsaW1pdHMDAGJwcwMAcHBzBABxbGVuBwBiYWNrbG9nCABld21hLWxvZwcAZXdtYUxvZwgAcmF0ZS1lc3QHAHJhdGVFc3QFAHF1ZXVlAwBhcHAKAHJhdGUtZXN0NjQJAHJhdGVFc3Q2NAgAYmFzaWMtaHcHAGJhc2ljSHcFAHBrdDY0BABiYXNlBABkYXRhBQB2YWx1ZQgAc2VsZWN0b3IDAHJzYwMAZnNjAwB1c2MIAGNvbm5tYXJrBABjc3VtAgBjdAYAY3RpbmZvBABnYWN0BABnYXRlAwBpZmUGAG1pcnJlZAQAbXBscwUAcGVkaXQGAHNhbXBsZQYAc2ltcGxlBwBza2JlZGl0BgBza2Jtb2QKAHR1bm5lbF9rZXkEAHZsYW4FAGluZGV4BgBjb29raWUIAGh3LXN0YXRzBwBod1N0YXRzDQB1c2VkLWh3LXN0YXRzCwB1c2VkSHdTdGF0cwgAcGVha3JhdGUGAGF2cmF0ZQYAcmVzdWx0AgB0bQoAcGVha3JhdGU2NAkAcGt0cmF0ZTY0CgBwa3RidXJzdDY0BAByY250BAByaGl0DABzZW50LXBhY2tldHMLAHNlbnRQYWNrZXRzDABzZW50LWJ5dGVzNjQLAHNlbnRCeXRlczY0DwBkcm9wcGVkLXBhY2tldHMOAGRyb3BwZWRQYWNrZXRzDwBkcm9wcGVkLWJ5dGVzNjQOAGRyb3BwZWRCeXRlczY0FABhY2tzLWRyb3BwZWQtcGFja2V0cxIAYWNrc0Ryb3BwZWRQYWNrZXRzFABhY2tzLWRyb3BwZWQtYnl0ZXM2NBIAYWNrc0Ryb3BwZWRCeXRlczY0EgBlY24tbWFya2VkLXBhY2tldHMQAGVjbk1hcmtlZFBhY2tldHMSAGVjbi1tYXJrZWQtYnl0ZXM2NBAAZWNuTWFya2VkQnl0ZXM2NA8AYmFja2xvZy1wYWNrZXRzDgBiYWNrbG9nUGFja2V0cw0AYmFja2xvZy1ieXRlcwwAYmFja2xvZ0J5dGVzEAB0aHJlc2hvbGQtcmF0ZTY0DwB0aHJlc2hvbGRSYXRlNjQJAHRhcmdldC11cwgAdGFyZ2V0VXMLAGludGVydmFsLXVzCgBpbnRlcnZhbFVzEQB3YXktaW5kaXJlY3QtaGl0cw8Ad2F5SW5kaXJlY3RIaXRzCgB3YXktbWlzc2VzCQB3YXlNaXNzZXMOAHdheS1jb2xsaXNpb25zDQB3YXlDb2xsaXNpb25zDQBwZWFrLWRlbGF5LXVzCwBwZWFrRGVsYXlVcwwAYXZnLWRlbGF5LXVzCgBhdmdEZWxheVVzDQBiYXNlLWRlbGF5LXVzCwBiYXNlRGVsYXlVcwwAc3BhcnNlLWZsb3dzCwBzcGFyc2VGbG93cwoAYnVsay1mbG93cwkAYnVsa0Zsb3dzEgB1bnJlc3BvbnNpdmUtZmxvd3MRAHVucmVzcG9uc2l2ZUZsb3dzCgBtYXgtc2tibGVuCQBtYXhTa2JsZW4MAGZsb3ctcXVhbnR1bQsAZmxvd1F1YW50dW0LAHF1YW50YS1iYW5kCgBxdWFudGFCYW5kDABwcmlvbWFwLWJhbmQLAHByaW9tYXBCYW5kAgBkcAQAcWF2ZQYAZm9yY2VkBQBlYXJseQUAb3RoZXIFAHBkcm9wBwBieXRlc2luBgBkZWYtZHAFAGRlZkRwBABncmlvBQBlbnRyeQQAY2VpbAYAYnVmZmVyBwBjYnVmZmVyBQBsZXZlbAcAdmVyc2lvbgwAcmF0ZTJxdWFudHVtBQBkZWJ1ZwsAZGlyZWN0LXBrdHMKAGRpcmVjdFBrdHMCAGZwCgBkZWxheS1jb3JyCQBkZWxheUNvcnIJAGxvc3MtY29ycggAbG9zc0NvcnIIAGR1cC1jb3JyBwBkdXBDb3JyCwBwcm9iYWJpbGl0eQsAY29ycmVsYXRpb24CAGdpAgBnZQ8AcGFja2V0LW92ZXJoZWFkDgBwYWNrZXRPdmVyaGVhZAkAY2VsbC1zaXplCABjZWxsU2l6ZQ0AY2VsbC1vdmVyaGVhZAwAY2VsbE92ZXJoZWFkCQBtaW4tZGVsYXkIAG1pbkRlbGF5CQBtYXgtZGVsYXkIAG1heERlbGF5CwBtYXgtcGFja2V0cwoAbWF4UGFja2V0cwkAbWF4LWJ5dGVzCABtYXhCeXRlcwoAZGlzdC1kZWxheQkAZGlzdERlbGF5CwBkaXN0LWppdHRlcgoAZGlzdEppdHRlcg4AcGVydHVyYi1wZXJpb2QNAHBlcnR1cmJQZXJpb2QJAHByb2ItZHJvcAgAcHJvYkRyb3ALAGZvcmNlZC1kcm9wCgBmb3JjZWREcm9wCQBwcm9iLW1hcmsIAHByb2JNYXJrCwBmb3JjZWQtbWFyawoAZm9yY2VkTWFyaw4AcHJvYi1tYXJrLWhlYWQMAHByb2JNYXJrSGVhZBAAZm9yY2VkLW1hcmstaGVhZA4AZm9yY2VkTWFya0hlYWQDAG10dQgAb2Zmc2hpZnQFAG5rZXlzBwBvZmZtYXNrAwBvZmYGAG9mZm9mZgQAaG9mZgUAaG1hc2sFAGtjbnRzAwB2YWwHAHN1Y2Nlc3MIAHJlcXVldWVzCABjZWxsLWxvZwcAY2VsbExvZwgAc2l6ZS1sb2cHAHNpemVMb2cKAGNlbGwtYWxpZ24JAGNlbGxBbGlnbgkAbGlua2xheWVyBQB0c2l6ZQIAbTEBAGQCAG0yBgBhY3Rpb24EAHpvbmUJAG1hcmstbWFzawgAbWFya01hc2sGAGxhYmVscwsAbGFiZWxzLW1hc2sKAGxhYmVsc01hc2sMAG5hdC1pcHY0LW1pbgoAbmF0SXB2NE1pbgwAbmF0LWlwdjQtbWF4CgBuYXRJcHY0TWF4DABuYXQtaXB2Ni1taW4KAG5hdElwdjZNaW4MAG5hdC1pcHY2LW1heAoAbmF0SXB2Nk1heAwAbmF0LXBvcnQtbWluCgBuYXRQb3J0TWluDABuYXQtcG9ydC1tYXgKAG5hdFBvcnRNYXgLAGhlbHBlci1uYW1lCgBoZWxwZXJOYW1lDQBoZWxwZXItZmFtaWx5DABoZWxwZXJGYW1pbHkMAGhlbHBlci1wcm90bwsAaGVscGVyUHJvdG8PAHBhcm1zLWRzY3AtbWFzaw0AcGFybXNEc2NwTWFzaxQAcGFybXMtZHNjcC1zdGF0ZW1hc2sSAHBhcm1zRHNjcFN0YXRlbWFzaxEAcGFybXMtY3BtYXJrLW1hc2sPAHBhcm1zQ3BtYXJrTWFzaw4Ac3RhdHMtZHNjcC1zZXQMAHN0YXRzRHNjcFNldBAAc3RhdHMtZHNjcC1lcnJvcg4Ac3RhdHNEc2NwRXJyb3IQAHN0YXRzLWNwbWFyay1zZXQOAHN0YXRzQ3BtYXJrU2V0BABwcm9iCABwcmlvcml0eQoAZW50cnktbGlzdAkAZW50cnlMaXN0CQBiYXNlLXRpbWUIAGJhc2VUaW1lCgBjeWNsZS10aW1lCQBjeWNsZVRpbWUOAGN5Y2xlLXRpbWUtZXh0DABjeWNsZVRpbWVFeHQHAGNsb2NraWQEAGRtYWMEAHNtYWMEAHR5cGUHAG1ldGFsc3QHAGJsb2NraWQFAHByb3RvBQBsYWJlbAMAdHRsAwBib3MIAHBhcm1zLWV4BwBwYXJtc0V4BwBrZXlzLWV4BgBrZXlzRXgKAHRydW5jLXNpemUJAHRydW5jU2l6ZQ0AcHNhbXBsZS1ncm91cAwAcHNhbXBsZUdyb3VwDQBxdWV1ZS1tYXBwaW5nDABxdWV1ZU1hcHBpbmcFAHB0eXBlEQBxdWV1ZS1tYXBwaW5nLW1heA8AcXVldWVNYXBwaW5nTWF4BQBldHlwZQwAZW5jLWlwdjQtc3JjCgBlbmNJcHY0U3JjDABlbmMtaXB2NC1kc3QKAGVuY0lwdjREc3QMAGVuYy1pcHY2LXNyYwoAZW5jSXB2NlNyYwwAZW5jLWlwdjYtZHN0CgBlbmNJcHY2RHN0CgBlbmMta2V5LWlkCABlbmNLZXlJZAwAZW5jLWRzdC1wb3J0CgBlbmNEc3RQb3J0BwBuby1jc3VtBgBub0NzdW0IAGVuYy1vcHRzBwBlbmNPcHRzBwBlbmMtdG9zBgBlbmNUb3MHAGVuYy10dGwGAGVuY1R0bAcAbm8tZnJhZwYAbm9GcmFnDABwdXNoLXZsYW4taWQKAHB1c2hWbGFuSWQSAHB1c2gtdmxhbi1wcm90b2NvbBAAcHVzaFZsYW5Qcm90b2NvbBIAcHVzaC12bGFuLXByaW9yaXR5EABwdXNoVmxhblByaW9yaXR5DABwdXNoLWV0aC1kc3QKAHB1c2hFdGhEc3QMAHB1c2gtZXRoLXNyYwoAcHVzaEV0aFNyYwYAcmVmY250BwBiaW5kY250BQBjYXBhYgcAaW5zdGFsbAcAbGFzdHVzZQcAZXhwaXJlcwgAZmlyc3R1c2UKAHN0YXQtYnl0ZXMJAHN0YXRCeXRlcwwAc3RhdC1wYWNrZXRzCwBzdGF0UGFja2V0cwwAc3RhdC1iYWNrbG9nCwBzdGF0QmFja2xvZw4Ac3RhdC1wcm9iLWRyb3AMAHN0YXRQcm9iRHJvcA4Ac3RhdC1wcm9iLW1hcmsMAHN0YXRQcm9iTWFyaxAAc3RhdC1mb3JjZWQtZHJvcA4Ac3RhdEZvcmNlZERyb3AQAHN0YXQtZm9yY2VkLW1hcmsOAHN0YXRGb3JjZWRNYXJrCgBzdGF0LXBkcm9wCQBzdGF0UGRyb3AKAHN0YXQtb3RoZXIJAHN0YXRPdGhlcgMAcDEzAwBwMzEDAHAzMgMAcDE0AwBwMjMBAHABAHIBAGgCAGsxDAB1cGRhdGUtZmxhZ3MLAHVwZGF0ZUZsYWdzBABwdmFsBwBwYWN0aW9uCQBvbmUtZW50cnkIAG9uZUVudHJ5BwBlYWN0aW9uCABtLWFjdGlvbgcAbUFjdGlvbggAb2xkLWFkZHIHAG9sZEFkZHIIAG5ldy1hZGRyBwBuZXdBZGRyBgBrZXktZXgFAGtleUV4CAB0LWFjdGlvbgcAdEFjdGlvbgYAZ2VuZXZlBQB2eGxhbgYAZXJzcGFuCAB2LWFjdGlvbgcAdkFjdGlvbgMAaXB2CgBtYXgtb2N0ZXRzCQBtYXhPY3RldHMCAGF0BQBzaGlmdAUAaHR5cGUDAGNtZAUAY2xhc3MDAGdicAMAdmVyAwBkaXIEAGh3aWQAAABUAAAAXgAAAAEACQAkAAAAJAAAAGAAAABeAAAAAQAJACUAAAAlAAAAagAAAF4AAAABAAcAJgAmAAAAAAB0AAAAXgAAAAIACQAoAAAAKAAAAH8AAABeAAAAAgAJACkAAAApAAAAigAAAF4AAAACAAcAKgAqAAAAAACVAAAAXgAAAAEACQAsAAAALAAAAKEAAABeAAAAAQAJAC0AAAAtAAAArQAAAF4AAAABAAcALgAuAAAAAAC5AAAAXgAAAAEACQBkAAAAZAAAAMMAAABeAAAAAQAJAGUAAABlAAAAzQAAAF4AAAABAAcAZgBmAAAAAADXAAAABAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAQAAAB0AAAAAAAAAAAAAAAAABQAVABQAAQAAAB0AAAAAAAAAFQAAAAAABQANABQAAQAAAAAAAAAAAAAAIgAAAAAAAAAGAAAAAQAAAAEAAAAAAAAAKAAAAAAAAQABAAQAAAAAAAAAAAAAAAAAKQAAAAAAAAALAAAAAQAAAAAAAAAAAAAANAAAAAAAAAASAAAAAQAAAAAAAAAAAAAARgAAAAAAAAAQAAAAAQAAAAAAAAAAAAAAVgAAAAAAAAADAAAAAQAAAAAAAAAAAAAAWQAAAAAAAAADAAAAAQAAAAAAAAAAAAAAXAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAXAAAAAAAAAAFAAAAAQAAAAAAAAAAAAAAYQAAAAAAAAABAAAAAQAAAAAAAAAAAAAAYgAAAAAAAAAEAAAAAQAAAAAAAAAAAAAAZgAAAAAAAAAMAAAAAQAAAAAAAAAAAAAAcgAAAAAAAABvAAAAAQAAAAAAAAAAAAAA4QAAAAAAAAARAAAAAQAAAAAAAAAAAAAA8gAAAAAAAAALAAAAAQAAAAAAAAAAAAAA/QAAAAAAAAAMAAAAAQAAAAAAAAAAAAAACQEAAAAAAAAFAAAAAQAAAAAAAAAAAAAADgEAAAAAAAAGAAAAAQAAAAEAAAAAAAAAFAEAAAAAAQABAAIAAAAAAAAAAAAAAAAAFQEAAAAAAAAJAAAAAQAAAAAAAAAAAAAAHgEAAAAAAAAFAAAAAQAAAAUAAAAAAAAAIwEAAAAABQAKAFIAAQAAAD8AAAAAAAAALQEAAAAABgAUABgAAQAAAAAAAAAAAAAAQQEAAAAAAgACABQAAAAAAAAAAAAAAAAAQwEAAAAAAAAIAAAAAQAAAAAAAAAAAAAASwEAAAAAAAAGAAAAAQAAAAAAAAAAAAAAUQEAAAAAAAAGAAAAAQAAAP4HAAAAAAAAVwEAAAAADAAMAEgAAAAAAAAAAAAAAAAAYwEAAAAAAAAIAAAAAQAAAAAAAAAAAAAAawEAAAAAAAAMAAAAAQAAAP8AAAAAAAAAdwEAAAAACAAIACgAAAAAAAIAAAAAAAAAfwEAAAAAAgACAAIAAAAAAAAAAAAAAAAAgQEAAAAAAAAIAAAAAQAAAAAAAAAAAAAAiQEAAAAAAAACAAAAAQAAAAMAAAAAAAAAiwEAAAAAAgACAAgAAAAAAAAAAAAAAAAAjQEAAAAAAAADAAAAAQAAAAAAAAAAAAAAkAEAAAAAAAAKAAAAAQAAAAAAAAAAAAAAmgEAAAAAAAALAAAAAQAAAAMAAAAAAAAApQEAAAAAAgACABAAAAAAAAAAAAAAAAAApwEAAAAAAAAZAAAAAQAAAH8AAAAAAAAAwAEAAAAABwAHABAAAAAAAAAAAAAAAAAAxwEAAAAAAAABAAAAAQAAAAAAAAAAAAAAyAEAAAAAAAABAAAAAQAAAP//AAAAAAAAyQEAAAAAEAAQADQAAAAAAA8AAAAAAAAA2QEAAAAABAAEAAwAAAAAAAAAAAAAAAAA3QEAAAAAAAABAAAAAQAAAHwAAAAAAAAA3gEAAAAABwAHACwAAAAAAB8AAAAAAAAA5QEAAAAABQAFABQAAAAAAAEAAAAAAAAA6gEAAAAAAQABAAgAAAAAAAAAAAAAAAAA6wEAAAAAAAACAAAAAQAAAAcAAAAAAAAA7QEAAAAAAwADAAwAAAAAAAMAAAAAAAAA8AEAAAAAAgACAAgAAAAAAAMAAAAAAAAA8gEAAAAAAgACAAgAAAAAAAAAAAAAAAAA9AEAAAAAAAACAAAAAQAAAAUAAAAAAAAA9gEAAAAABAAEABAAAAAAAAAAAAAAAAAA+gEAAAAABgAGACgAAAAAAB0AAAAAAAAAAAIAAAAABQAFABQAAAAAAD8AAAAAAAAABQIAAAAABgAGABgAAAAAABwAAAAAAAAACwIAAAAABQAFACQAAAAAABcAAAAAAAAAEAIAAAAACQAJABAAAAAAAAMAAAAAAAAAGQIAAAAAAwADABAAAAAAAAcAAAAAAAAAHAIAAAAAAwADAAwAAAAAAAMAAAAAAAAAHwIAAAAAAgACABAAAAAAAAMAAAAAAAAAIQIAAAAAAgACAAgAAAAAAB8AAAAAAAAAIwIAAAAABQAFABQAAAAAAAMAAAAAAAAAKAIAAAAAAgACABAAAAAAAPMAAAAAAAAAKgIAAAAACAAIABgAAAAAAAcAAAAAAAAAMgIAAAAAAwADAAwAAAAAAAAAAAAAAAAANQIAAAAAAAAJAAAAAQAAAAAAAAAAAAAAPgIAAAAAAAADAAAAAQAAAAAAAAAAAAAAQQIAAAAAAAADAAAAAQAAAAAAAAAAAAAARAIAAAAAAAASAAAAAQAAAAAAAAAAAAAAVgIAAAAAAAAKAAAAAQAAAAAAAAAAAAAAYAIAAAAAAAAEAAAAAQAAAAAAAAAAAAAAZAIAAAAAAAAKAAAAAQAAAAAAAAAAAAAAbgIAAAAAAAAHAAAAAQAAAAAAAAAAAAAAdQIAAAAAAAAEAAAAAQAAAAAAAAAAAAAAeQIAAAAAAAAIAAAAAQAAAAAAAAAAAAAAgQIAAAAAAAADAAAAAQAAAAAAAAAAAAAAhAIAAAAAAAAFAAAAAQAAAAAAAAAAAAAAiQIAAAAAAAAGAAAAAQAAAAAAAAAAAAAAjwIAAAAAAAAEAAAAAQAAAAAAAAAAAAAAkwIAAAAAAAAKAAAAAQAAAAAAAAAAAAAAnQIAAAAAAAAGAAAAAQAAAAAAAAAAAAAAowIAAAAAAAAOAAAAAQAAAAAAAAAAAAAAsQIAAAAAAAAIAAAAAQAAAB0CAAAAAAAAuQIAAAAACgAKADgAAAAAAA8AAAAAAAAAwwIAAAAABAAEACAAAAAAAAAAAAAAAAAAxwIAAAAAAAAMAAAAAQAAADcAAAAAAAAA0wIAAAAABgAGAAwAAAAAAB8AAAAAAAAA2QIAAAAABQAFABQAAAAAAA8AAAAAAAAA3gIAAAAABAAEABAAAAAAAAAAAAAAAAAA4gIAAAAABAAEABAAAAAAAAMAAAAAAAAA5gIAAAAABQAFABQAAAAAACMAAAAAAAAA6wIAAAAABgAGABgAAAAAACMAAAAAAAAA8QIAAAAABgAGABgAAAAAAAMAAAAAAAAA9wIAAAAAAwADAAgAAAAAAAAAAAAAAAAA+gIAAAAAAAABAAAAAQAAACMAAAAAAAAA+wIAAAAABgAGABgAAAAAAEMAAAAAAAAAAQMAAAAABwAHABwAAAAAAAMAAAAAAAAACAMAAAAABgAGABgAAAAAAAMBAAAAAAAADgMAAAAACQAJACQAAAAAAGMAAAAAAAAAFwMAAAAACAAIABgAAAAAAAAAAAAAAAAAHwMAAAAAAAABAAAAAQAAACMAAAAAAAAAIAMAAAAABgAGACAAAAAAAAMAAAAAAAAAJgMAAAAABgAGABgAAAAAAAAAAAAAAAAALAMAAAAAAAADAAAAAQAAAAMAAAAAAAAALwMAAAAABgAGABgAAAAAAAAAAAAAAAAANQMAAAAAAAAFAAAAAQAAADAAAAAAAAAAOgMAAAAABgAGABgAAAAAAAAAAAAAAAAAQAMAAAAAAAACAAAAAQAAAAAAAAAAAAAAQgMAAAAAAAADAAAAAQAAAAAAAAAAAAAARQMAAAAAAAABAAAAAQAAAAAAAAAAAAAARgMAAAAAAAAEAAAAAQAAAOMAAADjAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEA6wAAAOsAAAAAAAAABAAEAAAAAAAAAAAAAAABAAAEAAD0AAAA9AAAAAAAAAAIAAQAAAAAAAAAAAAAAAAAAAQEAPwAAAD8AAAAAAAAAAwABAAAAAAAAAAAAAAAAAAABAQABAEAAAQBAAAAAAAAEAAEAAAAAAAAAAAAAAAAAAAEBAAKAQAACgEAAAAAAAABAAAAAAAAAAAAAABAAAMAAAAAABABAAAQAQAACgEAAAIAAAABAAAAAAAAAAAABgAAAAAA/gEAAP4BAAAAAAAAAwAAACEAAAAAAAAAAAAFAAAAAAAFAgAABQIAAAAAAAAEAAAAAAAAAAAAAAAAAAQAAAAAAA0CAAANAgAAAAAAAAUAAAAiAAAAAAAAAAAABQAAAAAAEwIAABMCAAAAAAAABgAAAAAAAAAAAAAAAAAAAAAEBAAZAgAAGQIAAAAAAAAHAAAAIwAAAAAAAAAAAAUAAAAAACECAAAhAgAAAAAAAAgAAAAkAAAAAAAAAAAABQAAAAAAJwIAACcCAAAAAAAACQAAAAAAAAAAAAAAIAAEAAAAAAAsAgAAPAIAAAAAAAAKAAAAAAAAAAAAAAAAAAIAAAAAAEsCAABLAgAAAAAAAAsAAAAAAAAAAAAAAAAAAAAABAQAUgIAAF4CAAAAAAAADAAAAAAAAAAAAAAAAAAAAAABAQBpAgAAeAIAAAAAAAANAAAAAAAAAAAAAAAAAAAAAAQEAIYCAACUAgAAAAAAAA4AAAAAAAAAAAAAAAAAAAAABAQAoQIAAK0CAAAAAAAADwAAACUAAAAAAAAACAAFAAAAAAC4AgAAxgIAAAAAAAAQAAAAAAAAAAAAAAAAAAMAAAAAAOMAAADjAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEA6wAAAOsAAAAAAAAABAAEAAAAAAAAAAAAAAABAAAEAAD0AAAA9AAAAAAAAAAIAAQAAAAAAAAAAAAAAAAAAAQEAPwAAAD8AAAAAAAAAAwABAAAAAAAAAAAAAAAAAAABAQABAEAAAQBAAAAAAAAEAAEAAAAAAAAAAAAAAAAAAAEBAAKAQAACgEAAAAAAAABAAAAAAAAAAAAAABAAAMAAAAAABABAAAQAQAACgEAAAIAAAACAAAAAAAAAAAABgAAAAAA/gEAAP4BAAAAAAAAAwAAACEAAAAAAAAAAAAFAAAAAAAFAgAABQIAAAAAAAAEAAAAAAAAAAAAAAAAAAQAAAAAAA0CAAANAgAAAAAAAAUAAAAiAAAAAAAAAAAABQAAAAAAGQIAABkCAAAAAAAABwAAACMAAAAAAAAAAAAFAAAAAAAnAgAAJwIAAAAAAAAJAAAAAAAAAAAAAAAgAAQAAAAAALgCAADGAgAAAAAAABAAAAAAAAAAAAAAAAAAAwAAAAAA0gIAANICAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAEBADbAgAA2wIAAAAAAAACAAAAAAAAAAAAAAAAAAQAAAAAAOUCAADlAgAAAAAAAAMAAAAnAAAAAAAAAAAABQEAAAAA6gIAAOoCAAAAAAAABAAAACgAAAAAAAAAAAAFAAAAAADyAgAA8gIAAAAAAAAFAAAAKQAAAAAAAAAAAAUAAAAAACcCAAAnAgAAAAAAAAYAAAAAAAAAAAAAACAABAAAAAAA+AIAAPgCAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBADlAgAA5QIAAAAAAAABAAAAJwAAAAAAAAAAAAUBAAAAAOoCAADqAgAAAAAAAAIAAAAoAAAAAAAAAAAABQAAAAAA0gIAANICAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAAEBAD/AgAACAMAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAICABADAAAQAwAAAAAAAAUAAAAAAAAAAAAAAAAABAAAAAAAFQMAABUDAAAAAAAABgAAAAAAAAAAAAAAAAAAAAAEBAAZAwAAGQMAAAAAAAAHAAAAAAAAAAAAAAAAAAMAAAAAAB8DAAAfAwAAAAAAAAgAAAAAAAAAAAAAAAAAAAAABAQAJgMAADEDAAAAAAAACQAAAAMAAAAAAAAABAAAAAAEAABoAwAAaAMAAAAAAAAKAAAAAAAAAAAAAAAAAAQAAAAAAG0DAABtAwAAAAAAAAsAAAAAAAAAAAAAAAAAAAAABAQAJwIAACcCAAAAAAAAAQAAAAAAAAAAAAAAIAAEAAAAAABxAwAAfgMAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAgIAIoDAACZAwAAAAAAAAMAAAAAAAAAAAAAAAAAAAAABAQApwMAAKcDAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAEBACsAwAAtwMAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAQEAMEDAADBAwAAAAAAAAYAAAAAAAAAAAAAAAAAAQAABAAAywMAAMsDAAAAAAAABwAAAAAAAAAAAAAAAAAAAAAEBADQAwAA0AMAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAQEANgDAADYAwAAAAAAAAkAAAAAAAAAAAAAAAAAAAAABAQA4gMAAOIDAAAAAAAACgAAAAAAAAAAAAAAAAAAAAAEBADqAwAA6gMAAAAAAAALAAAAAAAAAAAAAAAAAAAAAAQEAO8DAADvAwAAAAAAAAwAAAAAAAAAAAAAAAAAAAAABAQA9AMAAPQDAAAAAAAADQAAAAAAAAAAAAAAAAAAAAAEBAD6AwAA+gMAAAAAAAAOAAAAAAAAAAAAAAAAAAAAAAQEAJ8BAACfAQAAAAAAAA8AAAAAAAAAAAAAAAAAAAAABAQA/wMAAAsEAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAEBAAWBAAAIQQAAAAAAAARAAAAAAAAAAAAAAAAAAAAAAQEACsEAAArBAAAAAAAABIAAAAAAAAAAAAAAAAAAAAABAQAJwIAACcCAAAAAAAAAQAAAAAAAAAAAAAAIAAEAAAAAAAzBAAASAQAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAgIAFwEAABqBAAAAAAAAAMAAAAAAAAAAAAAAAAAAAAABAQAdwQAAIQEAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAEBACQBAAAnAQAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAQEAKcEAACzBAAAAAAAAAYAAAAAAAAAAAAAAAAAAAAABAQAvgQAAMoEAAAAAAAABwAAAAAAAAAAAAAAAAAAAAAEBADVBAAA4QQAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAQEAOwEAAD4BAAAAAAAAAkAAAAAAAAAAAAAAAAAAAAABAQAAwUAAA4FAAAAAAAACgAAACoAAAAAAAAAAAAFAQAAAAAYBQAAGAUAAAAAAAALAAAAAAAAAAAAAAAAAAEAAAQAACEFAAAvBQAAAAAAAAwAAAAAAAAAAAAAAAAAAAAABAQAPAUAADwFAAAAAAAADQAAAAAAAAAAAAAAAAAAAAAEBABGBQAAVAUAAAAAAAAOAAAAAAAAAAAAAAAAAAEAAAQAAGAFAABoBQAAAAAAAA8AAAAAAAAAAAAAAAAAAAAABAQAbwUAAH4FAAAAAAAAEAAAAAAAAAAAAAAAAAABAAAEAADlAgAA5QIAAAAAAAABAAAAJwAAAAAAAAAAAAUBAAAAAOoCAADqAgAAAAAAAAIAAAAoAAAAAAAAAAAABQAAAAAA2wIAANsCAAAAAAAAAwAAAAAAAAAAAAAAAAAEAAAAAACLBQAAiwUAAAAAAAABAAAAKwAAAAAAAAAAAAUAAAAAACECAAAhAgAAAAAAAAIAAAAAAAAAAAAAAAAABAAAAAAAkgUAAJkFAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAAEBADQAwAA0AMAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAQEAPgCAAD4AgAAAAAAAAIAAAAAAAAAAAAAAAAAAAAABAQAnwUAAJ8FAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAAEBACpBQAAqQUAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAQEAK4FAAC8BQAAAAAAAAUAAAAAAAAAAAAAAAAAAAAABAQAyQUAAMkFAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAEBADSBQAA0gUAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAEBANoFAADaBQAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAQEA4wUAAOMFAAAAAAAAAwAAACwAAAAAAAAAAAAFAAAAAADrBQAA6wUAAAAAAAAFAAAALQAAAAAAAAAAAAUAAAAAAPQFAAD0BQAAAAAAAAEAAAAAAAAAAAAAAAAAAAAABAQA+gUAAPoFAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAAEBAAABgAAAAYAAAAAAAADAAAAAAAAAAAAAAAAAAAAAAQEAAsGAAALBgAAAAAAAAQAAAAAAAAAAAAAAAAAAAAABAQAEwYAABMGAAAAAAAABQAAAAAAAAAAAAAAAAAAAAAEBAAbBgAAGwYAAAAAAAAGAAAAAAAAAAAAAAAAAAAAAAQEACEGAAAhBgAAAAAAAAcAAAAAAAAAAAAAAAAAAAAABAQAJgYAACYGAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAEBADlAgAA5QIAAAAAAAAJAAAAJwAAAAAAAAAAAAUBAAAAAOoCAADqAgAAAAAAAAoAAAAoAAAAAAAAAAAABQAAAAAA2wIAANsCAAAAAAAACwAAAAAAAAAAAAAAAAAEAAAAAAAvBgAALwYAAAAAAAAMAAAAAAAAAAAAAAAAAAAAAAQEANICAADSAgAAAAAAAAEAAAAAAAAAAAAAAAAAAAAABAQAOAYAADgGAAAAAAAAAgAAAAAAAAAAAAAAAAADAAAAAADlAgAA5QIAAAAAAAADAAAAJwAAAAAAAAAAAAUBAAAAAD8GAABMBgAAAAAAAAQAAAAAAAAAAAAAAAAABAACAAAAVwYAAGkGAAAAAAAABQAAAAAAAAAAAAAAAAAEAAIAAAB4BgAAhQYAAAAAAAAGAAAAAAAAAAAAAAAAAAQAAgAAAJAGAACiBgAAAAAAAAcAAAAAAAAAAAAAAAAABAACAAAAsQYAAL8GAAAAAAAACAAAAAAAAAAAAAAAAgAAAAACAADLBgAA2QYAAAAAAAAJAAAAAAAAAAAAAAAAAAAAAAEBAOUGAADzBgAAAAAAAAoAAAAAAAAAAAAAAAAABAADAAAA/wYAABIHAAAAAAAACwAAAAAAAAAAAAAAAAAEAAMAAAAiBwAAMAcAAAAAAAAMAAAAAAAAAAAAAAAAAAQAAwAAADwHAABPBwAAAAAAAA0AAAAAAAAAAAAAAAAABAADAAAAXwcAAG0HAAAAAAAADgAAAAAAAAAAAAAAAAAEAAMAAAB5BwAAjAcAAAAAAAAPAAAAAAAAAAAAAAAAAAQAAwAAAJwHAACqBwAAAAAAABAAAAAAAAAAAAAAAAAABAADAAAAtgcAAMkHAAAAAAAAEQAAAAAAAAAAAAAAAAAEAAMAAADZBwAA5gcAAAAAAAASAAAAAAAAAAAAAAACAAAAAAIAAPEHAAD+BwAAAAAAABMAAAAAAAAAAAAAAAIAAAAAAgAACQgAABYIAAAAAAAAFAAAAAAAAAAAAAAAAgAAAAACAAAhCAAALggAAAAAAAAVAAAAAAAAAAAAAAACAAAAAAIAAB8DAAAfAwAAAAAAABYAAAADAAAAAAAAAAQAAAAABAAAOQgAAEYIAAAAAAAAFwAAAAAAAAAAAAAAAAAAAAACAgBRCAAAYAgAAAAAAAAYAAAAAAAAAAAAAAAAAAAAAAEBAG0IAACACAAAAAAAABkAAAAAAAAAAAAAAAIAAAAAAgAAkAgAAKAIAAAAAAAAGgAAAAAAAAAAAAAAAgAAAAAEAACtCAAAvwgAAAAAAAAbAAAAAAAAAAAAAAAAAAQAAwAAAM4IAADlCAAAAAAAABwAAAAAAAAAAAAAAAAABAADAAAA+AgAAAoJAAAAAAAAHQAAAAAAAAAAAAAAAAAEAAMAAAAZCQAAMAkAAAAAAAAeAAAAAAAAAAAAAAAAAAQAAwAAAEMJAABVCQAAAAAAAB8AAAAAAAAAAAAAAAAABAADAAAAZAkAAHsJAAAAAAAAIAAAAAAAAAAAAAAAAAAEAAMAAACOCQAAoAkAAAAAAAAhAAAAAAAAAAAAAAAAAAQAAwAAAK8JAADGCQAAAAAAACIAAAAAAAAAAAAAAAAABAADAAAA2QkAAOsJAAAAAAAAIwAAAAAAAAAAAAAAAgAAAAACAAD6CQAADAoAAAAAAAAkAAAAAAAAAAAAAAACAAAAAAIAABsKAAAtCgAAAAAAACUAAAAAAAAAAAAAAAIAAAAAAgAAPAoAAE4KAAAAAAAAJgAAAAAAAAAAAAAAAgAAAAACAABdCgAAcAoAAAAAAAAnAAAAAAAAAAAAAAACAAAAAAIAAIAKAACTCgAAAAAAACgAAAAAAAAAAAAAAAIAAAAAAgAAowoAALEKAAAAAAAAKQAAAAAAAAAAAAAAAgAAAAACAAC9CgAAywoAAAAAAAAqAAAAAAAAAAAAAAACAAAAAAIAANcKAADtCgAAAAAAACsAAAAAAAAAAAAAAAIAAAAAAgAA/woAABoLAAAAAAAALAAAAAAAAAAAAAAAAgAAAAACAAAwCwAARgsAAAAAAAAtAAAAAAAAAAAAAAACAAAAAAIAAFgLAABzCwAAAAAAAC4AAAAAAAAAAAAAAAIAAAAAAgAAiQsAAJQLAAAAAAAALwAAAAAAAAAAAAAAAgAAAAAEAACeCwAArgsAAAAAAAAwAAAAAAAAAAAAAAACAAAAAAQAALwLAADNCwAAAAAAADEAAAAAAAAAAAAAAAAAAAAAAQEA3AsAAPILAAAAAAAAMgAAAAAAAAAAAAAAAAAAAAABAQAFDAAAFgwAAAAAAAAzAAAAAAAAAAAAAAAAAAAAAAEBACUMAAA7DAAAAAAAADQAAAAAAAAAAAAAAAAAAAAAAQEATgwAAF8MAAAAAAAANQAAAAAAAAAAAAAAAAAAAAABAQBuDAAAhAwAAAAAAAA2AAAAAAAAAAAAAAAAAAAAAAEBAJcMAACoDAAAAAAAADcAAAAAAAAAAAAAAAAAAAAAAQEAtwwAAM0MAAAAAAAAOAAAAAAAAAAAAAAAAAAAAAABAQDgDAAA7QwAAAAAAAA5AAAAAAAAAAAAAAAAAAQAAwAAAPgMAAAKDQAAAAAAADoAAAAAAAAAAAAAAAAABAADAAAAGQ0AACYNAAAAAAAAOwAAAAAAAAAAAAAAAAAEAAMAAAAxDQAAQw0AAAAAAAA8AAAAAAAAAAAAAAAAAAQAAwAAAFINAABeDQAAAAAAAD0AAAAAAAAAAAAAAAAAAAAAAQEAaA0AAHkNAAAAAAAAPgAAAAAAAAAAAAAAAAAAAAABAQCHDQAAlA0AAAAAAAA/AAAAAAAAAAAAAAAAAAQAAgAAAJ8NAACxDQAAAAAAAEAAAAAAAAAAAAAAAAAABAACAAAAwA0AAM0NAAAAAAAAQQAAAAAAAAAAAAAAAAAEAAIAAADYDQAA6g0AAAAAAABCAAAAAAAAAAAAAAAAAAQAAgAAAPkNAAAHDgAAAAAAAEMAAAAAAAAAAAAAAAAAAAAAAQEAEw4AACEOAAAAAAAARAAAAAAAAAAAAAAAAAAAAAABAQAtDgAAOg4AAAAAAABFAAAAAAAAAAAAAAAAAAAAAAEBAEUOAABVDgAAAAAAAEYAAAAAAAAAAAAAAAAAAAAABAQAYw4AAHIOAAAAAAAARwAAAAAAAAAAAAAAAgAAAAACAAB/DgAAkw4AAAAAAABIAAAAAAAAAAAAAAACAAAAAAIAAKQOAACwDgAAAAAAAEkAAAAAAAAAAAAAAAAAAAAAAQEAug4AAMsOAAAAAAAASgAAAAAAAAAAAAAAAAAAAAABAQDZDgAA5Q4AAAAAAABLAAAAAAAAAAAAAAAAAAAAAAEBAO8OAAAADwAAAAAAAEwAAAAAAAAAAAAAAAAAAAAAAQEADg8AABwPAAAAAAAATQAAAAAAAAAAAAAAAAAAAAACAgAoDwAAOA8AAAAAAABOAAAAAAAAAAAAAAAAAAAAAAEBAEYPAABaDwAAAAAAAE8AAAAAAAAAAAAAAAIAAAAAAgAAaw8AAHsPAAAAAAAAUAAAAAAAAAAAAAAAAAAAAAABAQCIDwAAnQ8AAAAAAABRAAAAAAAAAAAAAAAAAAAAAAEBAK4PAAC+DwAAAAAAAFIAAAAAAAAAAAAAAAAAAAAAAQEAyw8AAOAPAAAAAAAAUwAAAAAAAAAAAAAAAAAAAAABAQDxDwAA/w8AAAAAAABUAAAAAAAAAAAAAAAAAAQAAAAAAAsQAAAeEAAAAAAAAFUAAAAAAAAAAAAAAAAABAAAAAAALhAAADsQAAAAAAAAVgAAAAAAAAAAAAAAAAAAAAAEBABGEAAAWBAAAAAAAABXAAAAAAAAAAAAAAACAAAAAAIAAGcQAAB5EAAAAAAAAFgAAAAAAAAAAAAAAAIAAAAAAgAAiBAAAJoQAAAAAAAAWQAAAAAAAAAAAAAAAgAAAAACAACpEAAAuxAAAAAAAABaAAAAAAAAAAAAAAACAAAAAAIAAMoQAADYEAAAAAAAAFsAAAAAAAAAAAAAAAAAAAAAAgIA5BAAAPcQAAAAAAAAXAAAAAAAAAAAAAAAAAAAAAACAgAHEQAAFBEAAAAAAABdAAAAAAAAAAAAAAAAAAAAAAICAB8RAAAxEQAAAAAAAF4AAAAAAAAAAAAAAAAAAAAAAgIAQBEAAE0RAAAAAAAAXwAAAAAAAAAAAAAAAAAAAAAEBABYEQAAahEAAAAAAABgAAAAAAAAAAAAAAAAAAAAAAQEAHkRAACIEQAAAAAAAGEAAAAAAAAAAAAAAAAABAAAAAAAlREAAKkRAAAAAAAAYgAAAAAAAAAAAAAAAAAEAAAAAAC6EQAAyREAAAAAAABjAAAAAAAAAAAAAAAAAAQAAAAAANYRAADgEQAAAAAAAGQAAAAAAAAAAAAAAAAAAAAABAQA6REAAPgRAAAAAAAAZQAAAAAAAAAAAAAAAAAAAAAEBAAFEgAAFxIAAAAAAABmAAAAAAAAAAAAAAAAAAAAAAEBACYSAAA1EgAAAAAAAGcAAAAAAAAAAAAAAAIAAAAAAgAAQhIAAFESAAAAAAAAaAAAAAAAAAAAAAAAAgAAAAACAABeEgAAbhIAAAAAAABpAAAAAAAAAAAAAAACAAAAAAQAAHwSAACFEgAAAAAAAGoAAAAAAAAAAAAAAAAAAAAAAQEAjRIAAJYSAAAAAAAAawAAAAAAAAAAAAAAAAAEAAAAAACeEgAApxIAAAAAAABsAAAAAAAAAAAAAAACAAAAAAQAAK8SAAC9EgAAAAAAAG0AAAAAAAAAAAAAAAIAAAAABAAAyRIAANgSAAAAAAAAbgAAAAAAAAAAAAAAAgAAAAAEAADlEgAA+RIAAAAAAABvAAAAAAAAAAAAAAACAAAAAAQAAAoTAAAKEwAAAAAAAAEAAAAAAAAAAAAAAAAAAAAABAQAEhMAAB8TAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAAEBADJBQAAyQUAAAAAAAADAAAAAAAAAAAAAAAAAAAAAAQEACsTAAA8EwAAAAAAAAQAAAAAAAAAAAAAAAAAAAAABAQATBMAAFkTAAAAAAAABQAAAAAAAAAAAAAAAAAAAAAEBABlEwAAeBMAAAAAAAAGAAAAAAAAAAAAAAAAAAAAAAQEAIkTAACYEwAAAAAAAAcAAAAAAAAAAAAAAAAAAAAABAQApRMAALITAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAEBAC+EwAA0RMAAAAAAAAJAAAAAAAAAAAAAAAAAAAAAAQEAOITAADvEwAAAAAAAAoAAAAAAAAAAAAAAAAAAAAABAQA+xMAAA8UAAAAAAAACwAAAAAAAAAAAAAAAAAAAAAEBACuBQAAvAUAAAAAAAAMAAAAAAAAAAAAAAAAAAAAAAQEACEUAAAuFAAAAAAAAA0AAAAAAAAAAAAAAAAAAAAABAQAOhQAADoUAAAAAAAADgAAAAAAAAAAAAAAAAAAAAAEBABDFAAAURQAAAAAAAAPAAAAAAAAAAAAAAAAAAAAAAEBAOsFAADrBQAAAAAAABAAAAAaAAAAAAAAAAAABQAAAAAAXhQAAF4UAAAAAAAAEQAAAAAAAAAAAAAAAAABAgAEAADQAwAA0AMAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAQEAPgCAAD4AgAAAAAAAAIAAAAAAAAAAAAAAAAAAAAABAQAnwUAAJ8FAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAAEBACpBQAAqQUAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAQEAGcUAABnFAAAAAAAAAUAAAAAAAAAAAAAAAAAAAAABAQAyQUAAMkFAAAAAAAABgAAAAAAAAAAAAAAAAAAAAAEBACuBQAAvAUAAAAAAAAHAAAAAAAAAAAAAAAAAAAAAAQEAG4UAAB/FAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAABAQAXAQAAGoEAAAAAAAACQAAAAAAAAAAAAAAAAAAAAAEBACOFAAApRQAAAAAAAAKAAAAAAAAAAAAAAAAAAAAAAEBALoUAADNFAAAAAAAAAsAAAAAAAAAAAAAAAAAAAAAAQEA+AIAAPgCAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAEBABnFAAAZxQAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAQEANADAADQAwAAAAAAAAMAAAAAAAAAAAAAAAAAAAAABAQA3hQAAN4UAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAEBADnFAAA5xQAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAQEAO4UAADuFAAAAAAAAAYAAAAAAAAAAAAAAAAAAAAABAQAyQUAAMkFAAAAAAAABwAAAAAAAAAAAAAAAAAAAAAEBABcBAAAagQAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAQEAPQUAAD+FAAAAAAAAAkAAAAAAAAAAAAAAAAAAAAABAQAqQUAAKkFAAAAAAAACgAAAAAAAAAAAAAAAAAAAAAEBAAHFQAABxUAAAAAAAALAAAAAAAAAAAAAAAAAAAAAAQEABEVAAAkFQAAAAAAAAwAAAAAAAAAAAAAAAAAAAAABAQA0gIAANICAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAEBADqAgAA6gIAAAAAAAACAAAAKAAAAAAAAAAAAAUAAAAAADgGAAA4BgAAAAAAAAMAAAAAAAAAAAAAAAAAAwAAAAAA5QIAAOUCAAAAAAAABAAAACcAAAAAAAAAAAAFAQAAAAAbBgAAGwYAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAQEAIsFAACLBQAAAAAAAAEAAAAuAAAAAAAAAAAABQIAAAAAIQIAACECAAAAAAAAAgAAAAAAAAAAAAAAAAAEAAAAAAA1FQAANRUAAAAAAAADAAAALwAAAAAAAAAAAAUAAAAAAJIFAACZBQAAAAAAAAQAAAAAAAAAAAAAAAAAAAIABAAA+AIAAPgCAAAAAAAABQAAAAAAAAAAAAAAAAAAAAAEBAA6FQAAQxUAAAAAAAAGAAAAMAAAAAAAAAAAAAUAAAAAAEsVAABLFQAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAAgIAiwUAAIsFAAAAAAAAAQAAADEAAAAAAAAAAAAFAAAAAABTFQAAUxUAAAAAAAACAAAAMgAAAAAAAAAAAAUAAAAAAFkVAABZFQAAAAAAAAMAAAAAAAAAAAAAAAAABAAAAAAAXxUAAF8VAAAAAAAABAAAAAAAAAAAAAAAAAAEAAAAAABlFQAAchUAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAQEAH4VAAB+FQAAAAAAAAYAAAAAAAAAAAAAAAAAAAAACAgAhhUAAIYVAAAAAAAABwAAAAAAAAAAAAAAAAAAAAAICAAnAgAAJwIAAAAAAAAIAAAAAAAAAAAAAAAgAAQAAAAAAI4VAACOFQAAAAAAAAkAAAAAAAAAAAAAAAAAAgAAAAAA0gIAANICAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAEBADlAgAA5QIAAAAAAAACAAAAJwAAAAAAAAAAAAUBAAAAAB8DAAAfAwAAAAAAAAMAAAADAAAAAAAAAAQAAAAABAAA8gIAAPICAAAAAAAABAAAADMAAAAAAAAAAAAFAAAAAAAnAgAAJwIAAAAAAAAFAAAAAAAAAAAAAAAgAAQAAAAAAJcVAACfFQAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEAphUAALMVAAAAAAAAAQAQAAAAAAAAAAAAAAAAAgABAAC+FQAAvhUAAAAAAAARAAEAAAAAAAAAAAAAAAAAAAEBAMIVAADCFQAAAAAAABIAIAAAAAAAAAAAAAAAAAIAAgAAyRUAAMkVAAAAAAAAMgAgAAAAAAAAAAAAAAAAAgACAAD6BQAA+gUAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAICANEVAADRFQAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAgIA2RUAAOUVAAAAAAAAAwAAAAAAAAAAAAAAAAAEAAAAAADwFQAA/BUAAAAAAAAEAAAAAAAAAAAAAAAAAAQAAAAAAAcWAAARFgAAAAAAAAUAAAA0AAAAAAAAAAEABQAAAAAAGhYAABoWAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBAD4AgAA+AIAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEACMWAAAjFgAAAAAAAAgABAAAAAAACwAAAAAAAAAABAQAKRYAACkWAAAAAAAADAAEAAAAAAAAAAAAAAAAAAAEBAAuFgAALhYAAAAAAAAQAAQAAAAAAAAAAAAAAAAAAAQEADkWAAA5FgAAAAAAABQABAAAAAAAAAAAAAAAAAAABAQAQRYAAEEWAAAAAAAAAQAAADUAAAAAAAAAAAAFAAAAAABHFgAAUxYAAAAAAAACAAAAAAAAAAAAAAAAAAQAAAAAAF4WAABeFgAAAAAAAAMAAAA2AAAAAAAAAAAABQAAAAAAZxYAAGcWAAAAAAAABAAAADcAAAAAAAAAAAAFAAAAAAAjFgAAIxYAAAAAAAAFAAAAOAAAAAMAAAAAAAUAAAAAAA0CAAANAgAAAAAAAAYAAAA5AAAAAAAAAAAABQAAAAAAqQUAAKkFAAAAAAAABwAAAAAAAAAAAAAAAAAAAAAEBAB+FQAAfhUAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAgIACcCAAAnAgAAAAAAAAkAAAAAAAAAAAAAACAABAAAAAAAcBYAAHAWAAAAAAAACgAAAAAAAAAAAAAAAAABAAAIAAB7FgAAexYAAAAAAAALAAAAAAAAAAAAAAAAAAEAAAgAAIUWAACFFgAAAAAAAAwAAAA6AAAAAAAAAAAABQAAAAAAixYAAJYWAAAAAAAADQAAAAAAAAAAAAAAAAAEAAAAAACgFgAAqxYAAAAAAAAOAAAAAAAAAAAAAAAAAAAAAAgIALUWAAC1FgAAAAAAAAAABAAAAAAAAAAAAAAAAQAABAAA6wUAAOsFAAAAAAAABAAQAAAAAAAAAAAAAAAAAgABAADQAwAA0AMAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAQEAPgCAAD4AgAAAAAAAAIAAAAAAAAAAAAAAAAAAAAABAQA3hQAAN4UAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAAEBADnFAAA5xQAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAQEAO4UAADuFAAAAAAAAAUAAAAAAAAAAAAAAAAAAAAABAQAqQUAAKkFAAAAAAAABgAAAAAAAAAAAAAAAAAAAAAEBAAHFQAABxUAAAAAAAAHAAAAAAAAAAAAAAAAAAAAAAQEABEVAAAkFQAAAAAAAAgAAAAAAAAAAAAAAAAAAAAABAQAiwUAAIsFAAAAAAAAAQAAACsAAAAAAAAAAAAFAAAAAAAhAgAAIQIAAAAAAAACAAAAAAAAAAAAAAAAAAQAAAAAAJIFAACZBQAAAAAAAAMAAAAAAAAAAAAAAAAAAAAABAQAHwMAAB8DAAAAAAAABAAAACUAAAAAAAAACAAFAAAAAAC8FgAAzhYAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAQEAN4WAADqFgAAAAAAAAYAAAAAAAAAAAAAAAAAAAAABAQA0gIAANICAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAEBAD1FgAA9RYAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAQEAPkWAAD5FgAAAAAAAAMAAAAAAAAAAAAAAAAAAAAABAQA/xYAAP8WAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAEBADqAgAA6gIAAAAAAAAFAAAAKAAAAAAAAAAAAAUAAAAAAOUCAADlAgAAAAAAAAYAAAAnAAAAAAAAAAAABQEAAAAABBcAAAQXAAAAAAAAAAAUADsAAAAAAAAAAAAFAAAAAAAIFwAACBcAAAAAAAAUAAQAAAAAAAAAAAAAAAAAAAQEAA8XAAAPFwAAAAAAABgABAAAAAAAAAAAAAAAAAAABAQA+AIAAPgCAAAAAAAAHAAEAAAAAAAAAAAAAAAAAAAEBAAZFwAAIhcAAAAAAAAgAAQAAAAAAAAAAAAAAAAAAAQEACoXAAAzFwAAAAAAACQABAAAAAAAAAAAAAAAAAAABAQAOxcAADsXAAAAAAAAKAABAAAAAAAAAAAAAAAAAAABAQBBFwAAQRcAAAAAAAApAAEAAAAAAAAAAAAAAAAAAAEBAEcXAABSFwAAAAAAACoAAQAAAAAAAAAAAAAAAAAAAQEAHwMAAB8DAAAAAAAAKwABAAAAAAAAAAAAAAAAAAABAQCSBQAAmQUAAAAAAAAsAAQAAAAAAAAAAAAAAAAAAAQEAP4BAAD+AQAAAAAAADAAGAA8AAAAAAAAAAAABQAAAAAAiwUAAIsFAAAAAAAAAQAAAD0AAAAAAAAAAAAFAAAAAABfFQAAXxUAAAAAAAACAAAAAAAAAAAAAAAAAAQAAAAAAFwXAABcFwAAAAAAAAMAAAAAAAAAAAAAAAAABAAAAAAAfhUAAH4VAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAICABiFwAAYhcAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAgIAGsXAABrFwAAAAAAAAYAAAAAAAAAAAAAAAAAAAAABAQAchcAAHIXAAAAAAAABwAAAAAAAAAAAAAAAAAAAAAEBAAnAgAAJwIAAAAAAAAIAAAAAAAAAAAAAAAgAAQAAAAAANICAADSAgAAAAAAAAEAAAAAAAAAAAAAAAAAAAAABAQAehcAAHoXAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAAEBACAFwAAgBcAAAAAAAADAAAAAAAAAAAAAAAAAAAAAAQEACYGAAAmBgAAAAAAAAQAAAAAAAAAAAAAAAAAAAAABAQAhhcAAIYXAAAAAAAABQAAAD4AAAAAAAAAAAAFAAAAAADqAgAA6gIAAAAAAAAGAAAAKAAAAAAAAAAAAAUAAAAAAOUCAADlAgAAAAAAAAcAAAAnAAAAAAAAAAAABQEAAAAAOAYAADgGAAAAAAAACAAAAAAAAAAAAAAAAAADAAAAAADyAgAA8gIAAAAAAAAJAAAAPwAAAAAAAAAAAAUAAAAAAIsXAACLFwAAAAAAAAoAAABAAAAAAAAAAAAABQAAAAAAHwMAAB8DAAAAAAAACwAAAAMAAAAAAAAABAAAAAAEAAAnAgAAJwIAAAAAAAAMAAAAAAAAAAAAAAAgAAQAAAAAAJEXAACRFwAAAAAAAAAACAAAAAAAAAAAAAAAAAAACAgAmBcAAJgXAAAAAAAACAAEAAAAAAAAAAAAAAAAAAAEBAChFwAAoRcAAAAAAAAMAAQAAAAAAAAAAAAAAAAAAAQEAKgXAACoFwAAAAAAABAABAAAAAAAAAAAAAAAAAAABAQAtBcAALQXAAAAAAAAFAAEAAAAAAAAAAAAAAAAAAAEBAC5FwAAuRcAAAAAAAAYAAQAAAAAAAAAAAAAAAAAAAQEAL4XAAC+FwAAAAAAABwABAAAAAAAAAAAAAAAAAAABAQAxBcAAMQXAAAAAAAAIAAEAAAAAAAAAAAAAAAAAAAEBACfBQAAnwUAAAAAAAAAAAEAAAAAAAAAAAAAAAEAAAEAAM0XAADXFwAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEAGQEAABkBAAAAAAAAAQAAAEEAAAAAAAAAAAAFAAAAAADgFwAA6hcAAAAAAAACAAAAQgAAAAAAAAAAAAUAAAAAAPMXAADzFwAAAAAAAAMAAABDAAAAAAAAAAAABQAAAAAA+hcAAPoXAAAAAAAABAAAAAAAAAAAAAAAAAAEAAAAAAD/FwAACxgAAAAAAAAFAAAARAAAAAAAAAAAAAUAAAAAACcCAAAnAgAAAAAAAAYAAAAAAAAAAAAAACAABAAAAAAAFhgAACAYAAAAAAAABwAAAEEAAAAAAAAAAAAFAAAAAAApGAAAKRgAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAgIADAYAAAwGAAAAAAAAAEAAABFAAAAAAAAAAAABQAAAAAANhgAADYYAAAAAAAAAgAAAAAAAAAAAAAAAAAEAAAAAAA8GAAAPBgAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEAEMYAABDGAAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQATRgAAE0YAAAAAAAAAQAAAEYAAAAAAAAAAAAFAAAAAABSGAAAUhgAAAAAAAACAAAARgAAAAAAAAAAAAUAAAAAAFcYAABXGAAAAAAAAAMAAABGAAAAAAAAAAAABQAAAAAACgEAAAoBAAAAAAAAAQAAAAAAAAAAAAAAQAADAAAAAAAQAQAAEAEAAAoBAAACAAAABAAAAAAAAAAAAAYAAAAAANEYAADRGAAAAAAAAAMAAAAAAAAAAAAAAAAAAAAABAQA/gEAAP4BAAAAAAAABAAAACMAAAAAAAAAAAAFAAAAAAAnAgAAJwIAAAAAAAAFAAAAAAAAAAAAAAAgAAQAAAAAANgYAADYGAAAAAAAAAYAAAAAAAAAAAAAAAAABAAAAAAAHwMAAB8DAAAAAAAABwAAACUAAAAAAAAACAAFAAAAAADgGAAA6hgAAAAAAAAIAAAAJQAAAAAAAAAIAAUAAAAAAPMYAAACGQAAAAAAAAkAAAAlAAAAAAAAAAgABQAAAAAALhAAADsQAAAAAAAACgAAAAAAAAAAAAAAAAAAAAAEBAD0AQAA9AEAAAAAAAABAAAAWQAAAAAAAAAAAAUAAAAAAA0CAAANAgAAAAAAAAIAAAAAAAAAAAAAAAAABAAAAAAADxkAAA8ZAAAAAAAAAwAAAAAAAAAAAAAAAAAEAAAAAAAZGQAAGRkAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAQEACEZAAAhGQAAAAAAAAUAAAAAAAAAAAAAAAAAAQAABAAAKRkAACkZAAAAAAAABgAAAFoAAAAAAAAAAAAFAAAAAAAnAgAAJwIAAAAAAAAHAAAAAAAAAAAAAAAgAAQAAAAAAH4VAAB+FQAAAAAAAAgAAAAAAAAAAAAAAAAAAAAACAgALRkAAC0ZAAAAAAAACQAAAAAAAAAAAAAAAAAAAAAICAA5GQAAORkAAAAAAAAKAAAAAAAAAAAAAAAAAAAAAAgIAEQZAABEGQAAAAAAAAsAAAAAAAAAAAAAAAAAAAAACAgAUBkAAFAZAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAICABWGQAAVhkAAAAAAAAIAAgAAAAAAAAAAAAAAAAAAAgIACcCAAAnAgAAAAAAAAEAAAAAAAAAAAAAACAABAAAAAAAXBkAAGoZAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAAEBAB3GQAAhRkAAAAAAAADAAAAAAAAAAAAAAAAAAAAAAgIAJIZAACjGQAAAAAAAAQAAAAAAAAAAAAAAAAAAAAABAQAsxkAAMQZAAAAAAAABQAAAAAAAAAAAAAAAAAAAAAICADUGQAA6hkAAAAAAAAGAAAAAAAAAAAAAAAAAAAAAAQEAP4ZAAAUGgAAAAAAAAcAAAAAAAAAAAAAAAAAAAAACAgAKBoAADwaAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAEBABOGgAAYhoAAAAAAAAJAAAAAAAAAAAAAAAAAAAAAAgIAHQaAACFGgAAAAAAAAoAAAAAAAAAAAAAAAAAAAAABAQAlRoAAKQaAAAAAAAACwAAAAAAAAAAAAAAAAAAAAAEBACyGgAAxBoAAAAAAAAMAAAAAAAAAAAAAAAAAAAAAAgIANUaAADgGgAAAAAAAA0AAAAAAAAAAAAAAAAAAAAABAQA6hoAAPcaAAAAAAAADgAAAAAAAAAAAAAAAAAAAAAEBAADGwAAFhsAAAAAAAAPAAAAAAAAAAAAAAAAAAAAAAQEACcbAAAzGwAAAAAAABAAAAAAAAAAAAAAAAAAAAAABAQAPhsAAE4bAAAAAAAAEQAAAAAAAAAAAAAAAAAAAAAEBABdGwAAbBsAAAAAAAASAAAAAAAAAAAAAAAAAAAAAAQEAHkbAACHGwAAAAAAABMAAAAAAAAAAAAAAAAAAAAABAQAkxsAAKIbAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAEBACvGwAAvRsAAAAAAAAVAAAAAAAAAAAAAAAAAAAAAAQEAMobAADWGwAAAAAAABYAAAAAAAAAAAAAAAAAAAAABAQA4RsAAPUbAAAAAAAAFwAAAAAAAAAAAAAAAAAAAAAEBAAIHAAAFBwAAAAAAAAYAAAAAAAAAAAAAAAAAAAAAAQEAB8cAAAtHAAAAAAAABkAAAAAAAAAAAAAAAAAAAAABAQA+AIAAPgCAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBAAZFwAAIhcAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEACoXAAAzFwAAAAAAAAgABAAAAAAAAAAAAAAAAAAABAQAOxcAADsXAAAAAAAADAABAAAAAAAAAAAAAAAAAAABAQBBFwAAQRcAAAAAAAANAAEAAAAAAAAAAAAAAAAAAAEBAEcXAABSFwAAAAAAAA4AAQAAAAAAAAAAAAAAAAAAAQEAHwMAAB8DAAAAAAAADwABAAAAAAAAAAAAAAAAAAABAQA6HAAARxwAAAAAAAAEAAAAAAAAAAAAAAABAAAAAAQAAFMcAABhHAAAAAAAAAYAAAAAAAAAAAAAAAEAAAAAAQAA+AIAAPgCAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBAAZFwAAIhcAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEACoXAAAzFwAAAAAAAAgABAAAAAAAAAAAAAAAAAAABAQAbhwAAG4cAAAAAAAADAAEAAAAAAAAAAAAAAAAAAAEBADEFwAAxBcAAAAAAAAQAAQAAAAAAAAAAAAAAAAAAAQEAHIcAAByHAAAAAAAABQABAAAAAAAAAAAAAAAAAAABAQAeBwAAHgcAAAAAAAAGAAEAAAAAAAAAAAAAAAAAAAEBACAHAAAgBwAAAAAAAAcAAQAAAAAAAAAAAAAAAAAAAQEAIccAACHHAAAAAAAACAABAAAAAAAAAAAAAAAAAAABAQAjhwAAI4cAAAAAAAAJAAEAAAAAAAAAAAAAAAAAAAEBAA7FwAAOxcAAAAAAAAoAAEAAAAAAAAAAAAAAAAAAAEBAEEXAABBFwAAAAAAACkAAQAAAAAAAAAAAAAAAAAAAQEARxcAAFIXAAAAAAAAKgABAAAAAAAAAAAAAAAAAAABAQDdAQAA3QEAAAAAAAArAAEAAAAAAAAAAAAAAAAAAAEBAJgXAACYFwAAAAAAACwABAAAAAAAAAAAAAAAAAAABAQAlRwAAJUcAAAAAAAAMAAEAAAAAAAAAAAAAAAAAAAEBAA1FQAANRUAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEAJ4cAACmHAAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQArRwAAK0cAAAAAAAACAABAAAAAAAAAAAAAAAAAAABAQAfAwAAHwMAAAAAAAAJAAEAAAAAAAAAAAAAAAAAAAEBALMcAACzHAAAAAAAAAEAAABbAAAAAAAAAAEABQAAAAAADQIAAA0CAAAAAAAAAAAMAFwAAAAAAAAAAAAFAAAAAAC6HAAAuhwAAAAAAAAMAAwAXAAAAAAAAAAAAAUAAAAAAMAcAADAHAAAAAAAABgABAAAAAAAAAAAAAAAAAAABAQAyBwAAMgcAAAAAAAAHAAEAAAAAAAAAAAAAAAAAAAEBADJBQAAyQUAAAAAAAAgAAQAAAAAAAAAAAAAAAAAAAQEANEcAADRHAAAAAAAACQABAAAAAAAAAAAAAAAAAAABAQA3QEAAN0BAAAAAAAAKAAEAAAAAAAAAAAAAAAAAAAEBADYHAAA2BwAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEAOEcAADhHAAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQASxUAAEsVAAAAAAAACAAEAAAAAAAAAAAAAAAAAAAEBADvHAAA7xwAAAAAAAAMAAQAAAAAAAAAAAAAAAAAAAQEAPYcAAADHQAAAAAAABAABAAAAAAAAAAAAAAAAAAABAQAVhkAAFYZAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAICADRGAAA0RgAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAQEAA8dAAAPHQAAAAAAAAIAAAAAAAAAAAAAAAAAAAAABAQAEx0AAB8dAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBAAqHQAANR0AAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEAD8dAABJHQAAAAAAAAgABAAAAAAAAAAAAAAAAAAABAQAUh0AAFIdAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBABfHQAAXx0AAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEAFIdAABSHQAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQAXx0AAF8dAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBABsHQAAbB0AAAAAAAABAAAAXQAAAAAAAAAAAAUAAAAAAHAdAABwHQAAAAAAAAIAAABeAAAAAAAAAAAABQAAAAAADQIAAA0CAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBAB0HQAAhR0AAAAAAAAEAAQAAAAAAAAAAAAAAAEAAAQAAJUdAACgHQAAAAAAAAgABAAAAAAAAAAAAAAAAAAABAQAqh0AALkdAAAAAAAADAAEAAAAAAAAAAAAAAABAAAEAADHHQAA0h0AAAAAAAAAAAgAAAAAAAAAAAAAAAEAAAgAANwdAADnHQAAAAAAAAgACAAAAAAAAAAAAAAAAQAACAAA8R0AAP4dAAAAAAAAEAAEAAAAAAAAAAAAAAABAAAEAAAKHgAAFR4AAAAAAAAUAAQAAAAAAAAAAAAAAAEAAAQAAB8eAAArHgAAAAAAABgACAAAAAAAAAAAAAAAAQAACAAANh4AAEMeAAAAAAAAIAAIAAAAAAAAAAAAAAABAAAIAADJBQAAyQUAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEAE8eAABfHgAAAAAAAAQABAAAAAAAAAAAAAAAAQAABAAA+AIAAPgCAAAAAAAACAAEAAAAAAAAAAAAAAAAAAAEBAAmBgAAJgYAAAAAAAAMAAQAAAAAAAAAAAAAAAAAAAQEAGcUAABnFAAAAAAAABAABAAAAAAAAAAAAAAAAAAABAQAbh4AAHkeAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBACDHgAAkB4AAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEAJweAACnHgAAAAAAAAgABAAAAAAAAAAAAAAAAAAABAQAsR4AAL4eAAAAAAAADAAEAAAAAAAAAAAAAAAAAAAEBADKHgAA2h4AAAAAAAAQAAQAAAAAAAAAAAAAAAAAAAQEAOgeAAD6HgAAAAAAABQABAAAAAAAAAAAAAAAAAAABAQADQIAAA0CAAAAAAAAAAAMAFwAAAAAAAAAAAAFAAAAAAAPGQAADxkAAAAAAAAMAAwAXAAAAAAAAAAAAAUAAAAAAPgCAAD4AgAAAAAAABgABAAAAAAAAAAAAAAAAAAABAQAwBwAAMAcAAAAAAAAHAAEAAAAAAAAAAAAAAAAAAAEBAAKHwAACh8AAAAAAAAgAAQAAAAAAAAAAAAAAAAAAAQEAB8DAAAfAwAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEADx8AAA8fAAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQAZHwAAGR8AAAAAAAACAAEAAAAAAAAAAAAAAAAAAAEBACAfAAAgHwAAAAAAAAQAAgAAAAAAAAAAAAIAAAABAgAAKR8AACkfAAAAAAAABgACAAAAAAAAAAAAAAAAAAACAgAuHwAALh8AAAAAAAAIAAIAAAAAAAAAAAAAAAEAAAIAADYfAAA2HwAAAAAAAAoAAgAAAAAAAAAAAAAAAQAAAgAAPB8AADwfAAAAAAAADAAEAAAAAAAAAAAAAgAAAAEEAAD0BQAA9AUAAAAAAAAQAAAAXwAAAAAAAAAAAAUCAAAAAFAZAABQGQAAAAAAAAAACAAAAAAAAAAAAAAAAAAACAgAVhkAAFYZAAAAAAAACAAIAAAAAAAAAAAAAAAAAAAICABDHwAAQx8AAAAAAAAQAAAAAAAAAAAAAAAAAAACAAgAAEofAABKHwAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQAGwYAABsGAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBABPHwAATx8AAAAAAAAIAAQAAAAAAAAAAAAAAAAAAAQEAJEXAACRFwAAAAAAAAAACAAAAAAAAAAAAAAAAAAACAgAmBcAAJgXAAAAAAAACAAEAAAAAAAAAAAAAAAAAAAEBAC0FwAAtBcAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEALkXAAC5FwAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQAvhcAAL4XAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBADEFwAAxBcAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEAKEXAAChFwAAAAAAAAgABAAAAAAAAAAAAAAAAAAABAQAWB8AAFgfAAAAAAAADAAEAAAAAAAAAAAAAAAAAAAEBACoFwAAqBcAAAAAAAAQAAQAAAAAAAAAAAAAAAAAAAQEALQXAAC0FwAAAAAAAAAACAAAAAAAAAAAAAAAAAAACAgAuRcAALkXAAAAAAAACAAIAAAAAAAAAAAAAAAAAAAICABiHwAAbB8AAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBAHUfAAB/HwAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEAiB8AAJQfAAAAAAAAAgACAAAAAAAAAAAAAAABAAACAADBAwAAwQMAAAAAAAAEAAQAAAAAAAAAAAAAAAEAAAQAAJ8fAACfHwAAAAAAAAgABAAAAAAAAAAAAAAAAAAABAQA+gMAAPoDAAAAAAAADAAEAAAAAAAAAAAAAAAAAAAEBAAKHwAACh8AAAAAAAAQAAQAAAAAAAAAAAAAAAAAAAQEAKofAACqHwAAAAAAABQABAAAAAAAAAAAAAAAAAAABAQAsR8AALEfAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBAC1HwAAtR8AAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEALgfAAC4HwAAAAAAAAgABAAAAAAAAAAAAAAAAAAABAQAKRkAACkZAAAAAAAAAQAAAFoAAAAAAAAAAAAFAAAAAACLBQAAiwUAAAAAAAACAAAAYAAAAAAAAAAAAAUAAAAAAP8CAAAIAwAAAAAAAAMAAAAAAAAAAAAAAAAAAAAAAgIAEAMAABADAAAAAAAABAAAAAAAAAAAAAAAAAAEAAAAAAAVAwAAFQMAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAQEABkDAAAZAwAAAAAAAAYAAAAAAAAAAAAAAAAAAwAAAAAAJwIAACcCAAAAAAAABwAAAAAAAAAAAAAAIAAEAAAAAABoAwAAaAMAAAAAAAAIAAAAAAAAAAAAAAAAAAQAAAAAAG0DAABtAwAAAAAAAAkAAAAAAAAAAAAAAAAAAAAABAQAiwUAAIsFAAAAAAAAAQAAAGEAAAAAAAAAAAAFAAAAAAApGQAAKRkAAAAAAAACAAAAWgAAAAAAAAAAAAUAAAAAACcCAAAnAgAAAAAAAAMAAAAAAAAAAAAAACAABAAAAAAAiwUAAIsFAAAAAAAAAQAAAGIAAAAAAAAAAAAFAAAAAAApGQAAKRkAAAAAAAACAAAAWgAAAAAAAAAAAAUAAAAAACcCAAAnAgAAAAAAAAMAAAAAAAAAAAAAACAABAAAAAAAiwUAAIsFAAAAAAAAAQAAAGAAAAAAAAAAAAAFAAAAAAApGQAAKRkAAAAAAAACAAAAWgAAAAAAAAAAAAUAAAAAALwfAAC8HwAAAAAAAAMAAAAAAAAAAAAAAAAAAAAAAgIAxB8AAMQfAAAAAAAABAAAAAAAAAAAAAAAAAAAAAACAgCLFwAAixcAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAQEAMofAADVHwAAAAAAAAYAAAAAAAAAAAAAAAAAAAAABAQA3x8AAN8fAAAAAAAABwAAAAAAAAAAAAAAAAAEAAAAAADnHwAA9B8AAAAAAAAIAAAAAAAAAAAAAAAAAAQAAAAAAAAgAAAOIAAAAAAAAAkAAAAAAAAAAAAAAAAABAADAAAAGiAAACggAAAAAAAACgAAAAAAAAAAAAAAAAAEAAMAAAA0IAAAQiAAAAAAAAALAAAAAAAAAAAAAAAAAAQAAwAAAE4gAABcIAAAAAAAAAwAAAAAAAAAAAAAAAAABAADAAAAaCAAAHYgAAAAAAAADQAAAAAAAAAAAAAAAgAAAAACAACCIAAAkCAAAAAAAAAOAAAAAAAAAAAAAAACAAAAAAIAACcCAAAnAgAAAAAAAA8AAAAAAAAAAAAAACAABAAAAAAAnCAAAKkgAAAAAAAAEAAAAAAAAAAAAAAAAAADAAAAAAC1IAAAxCAAAAAAAAARAAAAAAAAAAAAAAAAAAAAAAEBANIgAADgIAAAAAAAABIAAAAAAAAAAAAAAAAAAAAAAQEAJwIAACcCAAAAAAAAAQAAAAAAAAAAAAAAIAAEAAAAAAApGQAAKRkAAAAAAAACAAAAWgAAAAAAAAAAAAUAAAAAAOUCAADlAgAAAAAAAAMAAABgAAAAAAAAAAAABQAAAAAAxB8AAMQfAAAAAAAABAAAAAAAAAAAAAAAAAAAAAACAgDtIAAA/iAAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAQEAA0hAAAjIQAAAAAAAAYAAAAAAAAAAAAAAAAAAAAABAQANyEAAEohAAAAAAAABwAAAAAAAAAAAAAAAAAAAAAEBABbIQAAayEAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAgIAHkhAACLIQAAAAAAAAkAAAAAAAAAAAAAAAAAAAAACAgAmyEAAK0hAAAAAAAACgAAAAAAAAAAAAAAAAAAAAAICAApGQAAKRkAAAAAAAABAAAAWgAAAAAAAAAAAAUAAAAAAIsFAACLBQAAAAAAAAIAAABgAAAAAAAAAAAABQAAAAAAvSEAAL0hAAAAAAAAAwAAAGMAAAAAAAAAAAAFAAAAAAAnAgAAJwIAAAAAAAAEAAAAAAAAAAAAAAAgAAQAAAAAACkZAAApGQAAAAAAAAEAAABaAAAAAAAAAAAABQAAAAAAiwUAAIsFAAAAAAAAAgAAAGAAAAAAAAAAAAAFAAAAAAAnAgAAJwIAAAAAAAADAAAAAAAAAAAAAAAgAAQAAAAAAMMhAADDIQAAAAAAAAQAAAAAAAAAAAAAAAAAAQAABAAAzSEAANkhAAAAAAAABQAAAGQAAAAAAAAAAAAFAAAAAADkIQAA7yEAAAAAAAAGAAAAAAAAAAAAAAAAAAAAAAgIAPkhAAAFIgAAAAAAAAcAAAAAAAAAAAAAAAAAAAAACAgAECIAACAiAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAICAAfAwAAHwMAAAAAAAAJAAAAAAAAAAAAAAAAAAAAAAQEAC4iAAAuIgAAAAAAAAoAAAAAAAAAAAAAAAAAAQAABAAAiwUAAIsFAAAAAAAAAQAAAGUAAAAAAAAAAAAFAAAAAAApGQAAKRkAAAAAAAACAAAAWgAAAAAAAAAAAAUAAAAAADciAAA3IgAAAAAAAAMAAAAAAAAAAAAAAAAABAACAAAAPSIAAD0iAAAAAAAABAAAAAAAAAAAAAAAAAAEAAIAAABDIgAAQyIAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAICAEkiAABJIgAAAAAAAAYAAAAAAAAAAAAAAAAABAAAAAAAJwIAACcCAAAAAAAABwAAAAAAAAAAAAAAIAAEAAAAAAApGQAAKRkAAAAAAAABAAAAWgAAAAAAAAAAAAUAAAAAAIsFAACLBQAAAAAAAAIAAABmAAAAAAAAAAAABQAAAAAAJwIAACcCAAAAAAAAAwAAAAAAAAAAAAAAIAAEAAAAAABSIgAAUiIAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAQEACkZAAApGQAAAAAAAAEAAABaAAAAAAAAAAAABQAAAAAAiwUAAIsFAAAAAAAAAgAAAGcAAAAAAAAAAAAFAAAAAAAnAgAAJwIAAAAAAAADAAAAAAAAAAAAAAAgAAQAAAAAAFsiAABbIgAAAAAAAAQAAAAAAAAAAAAAAAIAAAAAAgAAYiIAAGIiAAAAAAAABQAAAAAAAAAAAAAAAAAAAAAEBABQAAAAUAAAAAAAAAAGAAAAAAAAAAAAAAAAAAAAAAEBAGkiAABpIgAAAAAAAAcAAAAAAAAAAAAAAAAAAAAAAQEAbiIAAG4iAAAAAAAACAAAAAAAAAAAAAAAAAAAAAABAQCLBQAAiwUAAAAAAAABAAAAaAAAAAAAAAAAAAUAAAAAACkZAAApGQAAAAAAAAIAAABaAAAAAAAAAAAABQAAAAAAJwIAACcCAAAAAAAAAwAAAAAAAAAAAAAAIAAEAAAAAAApGQAAKRkAAAAAAAABAAAAWgAAAAAAAAAAAAUAAAAAAIsFAACLBQAAAAAAAAIAAABpAAAAAAAAAAAABQAAAAAAJwIAACcCAAAAAAAAAwAAAAAAAAAAAAAAIAAEAAAAAABzIgAAfSIAAAAAAAAEAAAAaQAAAAAAAAAAAAUAAAAAAIYiAACPIgAAAAAAAAUAAABqAAAAAAAAAAAABQAAAAAAKRkAACkZAAAAAAAAAQAAAFoAAAAAAAAAAAAFAAAAAACLBQAAiwUAAAAAAAACAAAAYAAAAAAAAAAAAAUAAAAAAA0CAAANAgAAAAAAAAMAAAAAAAAAAAAAAAAAAAAABAQAlyIAAKMiAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAEBACuIgAAvSIAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAQEACcCAAAnAgAAAAAAAAYAAAAAAAAAAAAAACAABAAAAAAAKRkAACkZAAAAAAAAAQAAAFoAAAAAAAAAAAAFAAAAAACLBQAAiwUAAAAAAAACAAAAYAAAAAAAAAAAAAUAAAAAADYYAAA2GAAAAAAAAAMAAAAAAAAAAAAAAAAAAwAAAAAAJwIAACcCAAAAAAAABAAAAAAAAAAAAAAAIAAEAAAAAAApGQAAKRkAAAAAAAABAAAAWgAAAAAAAAAAAAUAAAAAAIsFAACLBQAAAAAAAAIAAABgAAAAAAAAAAAABQAAAAAAwyEAAMMhAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAAEBADLIgAA2iIAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAICAIsXAACLFwAAAAAAAAUAAAAAAAAAAAAAAAAAAAAABAQAJwIAACcCAAAAAAAABgAAAAAAAAAAAAAAIAAEAAAAAADoIgAA6CIAAAAAAAAHAAAAAAAAAAAAAAAAAAAAAAICABsGAAAbBgAAAAAAAAgAAAAAAAAAAAAAAAAAAAAABAQAHwMAAB8DAAAAAAAACQAAAAAAAAAAAAAAAAAAAAAICADvIgAAAiMAAAAAAAAKAAAAAAAAAAAAAAAAAAAAAAICACkZAAApGQAAAAAAAAEAAABaAAAAAAAAAAAABQAAAAAAiwUAAIsFAAAAAAAAAgAAAGsAAAAAAAAAAAAFAAAAAAA3IgAANyIAAAAAAAADAAAAAAAAAAAAAAAAAAQAAgAAAD0iAAA9IgAAAAAAAAQAAAAAAAAAAAAAAAAABAACAAAAEyMAABMjAAAAAAAABQAAAAAAAAAAAAAAAAAAAAACAgAnAgAAJwIAAAAAAAAGAAAAAAAAAAAAAAAgAAQAAAAAACkZAAApGQAAAAAAAAEAAABaAAAAAAAAAAAABQAAAAAAiwUAAIsFAAAAAAAAAgAAAGwAAAAAAAAAAAAFAAAAAAAaIwAAKCMAAAAAAAADAAAAAAAAAAAAAAAAAAQAAwAAADQjAABCIwAAAAAAAAQAAAAAAAAAAAAAAAAABAADAAAATiMAAFwjAAAAAAAABQAAAAAAAAAAAAAAAAAEAAMAAABoIwAAdiMAAAAAAAAGAAAAAAAAAAAAAAAAAAQAAwAAAIIjAACOIwAAAAAAAAcAAAAAAAAAAAAAAAIAAAAABAAAJwIAACcCAAAAAAAACAAAAAAAAAAAAAAAIAAEAAAAAACYIwAApiMAAAAAAAAJAAAAAAAAAAAAAAACAAAAAAIAALIjAAC7IwAAAAAAAAoAAAAAAAAAAAAAAAAAAAAAAQEAwyMAAM0jAAAAAAAACwAAAG0AAAAAAAAAAAAFAAAAAADWIwAA3yMAAAAAAAAMAAAAAAAAAAAAAAAAAAAAAAEBAOcjAADwIwAAAAAAAA0AAAAAAAAAAAAAAAAAAAAAAQEA+CMAAAEkAAAAAAAADgAAAAAAAAAAAAAAAAACAAAAAAApGQAAKRkAAAAAAAABAAAAWgAAAAAAAAAAAAUAAAAAAIsFAACLBQAAAAAAAAIAAABuAAAAAAAAAAAABQAAAAAACSQAABckAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAACAgAjJAAANyQAAAAAAAAEAAAAAAAAAAAAAAACAAAAAAIAACcCAAAnAgAAAAAAAAUAAAAAAAAAAAAAACAABAAAAAAASSQAAF0kAAAAAAAABgAAAAAAAAAAAAAAAAAAAAABAQBvJAAAfSQAAAAAAAAHAAAAAAAAAAAAAAAAAAQAAgAAAIkkAACXJAAAAAAAAAgAAAAAAAAAAAAAAAAABAACAAAA0RgAANEYAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBAC8HwAAvB8AAAAAAAAEAAQAAAAAAAAAAAAAAAEAAAQAAPgCAAD4AgAAAAAAAAgABAAAAAAAAAAAAAAAAAAABAQAaxcAAGsXAAAAAAAADAAEAAAAAAAAAAAAAAAAAAAEBAAKHwAACh8AAAAAAAAQAAQAAAAAAAAAAAAAAAAAAAQEAA0CAAANAgAAAAAAABQADABcAAAAAAAAAAAABQAAAAAADxkAAA8ZAAAAAAAAIAAMAFwAAAAAAAAAAAAFAAAAAACjJAAAoyQAAAAAAAAsAAQAAAAAAAAAAAAAAAEAAAQAAKskAACrJAAAAAAAADAABAAAAAAAAAAAAAAAAQAABAAAtCQAALQkAAAAAAAANAAEAAAAAAAAAAAAAAAAAAAEBAC7JAAAuyQAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAAgIAMQkAADEJAAAAAAAAAgACAAAAAAAAAAAAAAAAAAACAgAzSQAAM0kAAAAAAAAEAAIAAAAAAAAAAAAAAAAAAAICADWJAAA1iQAAAAAAAAYAAgAAAAAAAAAAAAAAAAAAAgIACcCAAAnAgAAAAAAAAEAAAAAAAAAAAAAACAABAAAAAAAbhwAAG4cAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAAEBADgJAAA7CQAAAAAAAADAAAAAAAAAAAAAAAAAAAAAAgIAPckAAAFJQAAAAAAAAQAAAAAAAAAAAAAAAAAAAAABAQAEiUAACAlAAAAAAAABQAAAAAAAAAAAAAAAAAAAAAEBAAtJQAAPSUAAAAAAAAGAAAAAAAAAAAAAAAAAAAAAAQEAEslAABbJQAAAAAAAAcAAAAAAAAAAAAAAAAAAAAABAQAaSUAAHslAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAEBACLJQAAnSUAAAAAAAAJAAAAAAAAAAAAAAAAAAAAAAQEAK0lAAC5JQAAAAAAAAoAAAAAAAAAAAAAAAAAAAAABAQAxCUAANAlAAAAAAAACwAAAAAAAAAAAAAAAAAAAAAEBAAfAwAAHwMAAAAAAAAMAAAAAAAAAAAAAAAAAAAAAAQEAGIfAABsHwAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEAnx8AAJ8fAAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQDBAwAAwQMAAAAAAAACAAIAAAAAAAAAAAAAAAAAAAICAIgfAACUHwAAAAAAAAQAAgAAAAAAAAAAAAAAAQAAAgAA+gMAAPoDAAAAAAAABgACAAAAAAAAAAAAAAAAAAACAgANAgAADQIAAAAAAAAIAAQAAAAAAAAAAAAAAAAAAAQEANslAADbJQAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQA4CUAAOAlAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBADlJQAA5SUAAAAAAAAIAAQAAAAAAAAAAAAAAAAAAAQEAOolAADqJQAAAAAAAAwABAAAAAAAAAAAAAAAAAAABAQA7yUAAO8lAAAAAAAAEAAEAAAAAAAAAAAAAAAAAAAEBAD0JQAA9CUAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEAPclAAD3JQAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQA+iUAAPolAAAAAAAACAAEAAAAAAAAAAAAAAAAAAAEBAD9JQAA/SUAAAAAAAAMAAQAAAAAAAAAAAAAAAAAAAQEABsGAAAbBgAAAAAAAAAABAAAAAAAAAAAAAIAAAABBAAASh8AAEofAAAAAAAABAAEAAAAAAAAAAAAAgAAAAEEAAApHwAAKR8AAAAAAAAIAAQAAAAAAAAAAAAAAAEAAAQAACAfAAAgHwAAAAAAAAwABAAAAAAAAAAAAAAAAQAABAAA0RgAANEYAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBAC0JAAAtCQAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEALwfAAC8HwAAAAAAAAgABAAAAAAAAAAAAAAAAQAABAAAoyQAAKMkAAAAAAAADAAEAAAAAAAAAAAAAAABAAAEAACrJAAAqyQAAAAAAAAQAAQAAAAAAAAAAAAAAAEAAAQAANEYAADRGAAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQAtCQAALQkAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBAC8HwAAvB8AAAAAAAAIAAQAAAAAAAAAAAAAAAEAAAQAAKMkAACjJAAAAAAAAAwABAAAAAAAAAAAAAAAAQAABAAAqyQAAKskAAAAAAAAEAAEAAAAAAAAAAAAAAABAAAEAADEHwAAxB8AAAAAAAAUAAIAAAAAAAAAAAAAAAAAAAICANEYAADRGAAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQAtCQAALQkAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBAC8HwAAvB8AAAAAAAAIAAQAAAAAAAAAAAAAAAEAAAQAAKMkAACjJAAAAAAAAAwABAAAAAAAAAAAAAAAAQAABAAAqyQAAKskAAAAAAAAEAAEAAAAAAAAAAAAAAABAAAEAAABJgAADyYAAAAAAAAUAAQAAAAAAAAAAAAAAAAAAAQEAOgiAADoIgAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAAgIAHCYAABwmAAAAAAAAAgACAAAAAAAAAAAAAAAAAAACAgAiJgAAIiYAAAAAAAAEAAQAAAAAAAAAAAAAAAEAAAQAACsmAAA2JgAAAAAAAAEAAABvAAAAAAAAAAEABQAAAAAA0RgAANEYAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBAC0JAAAtCQAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEALwfAAC8HwAAAAAAAAgABAAAAAAAAAAAAAAAAQAABAAAoyQAAKMkAAAAAAAADAAEAAAAAAAAAAAAAAABAAAEAACrJAAAqyQAAAAAAAAQAAQAAAAAAAAAAAAAAAEAAAQAAB8DAAAfAwAAAAAAABQAAgAAAAAAAAAAAAAAAAAAAgIA0RgAANEYAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBAC0JAAAtCQAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEALwfAAC8HwAAAAAAAAgABAAAAAAAAAAAAAAAAQAABAAAoyQAAKMkAAAAAAAADAAEAAAAAAAAAAAAAAABAAAEAACrJAAAqyQAAAAAAAAQAAQAAAAAAAAAAAAAAAEAAAQAAEAmAABAJgAAAAAAABQABAAAAAAAAAAAAAAAAQAABAAA6wAAAOsAAAAAAAAAGAAEAAAAAAAAAAAAAAAAAAAEBADRGAAA0RgAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEALQkAAC0JAAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQAvB8AALwfAAAAAAAACAAEAAAAAAAAAAAAAAABAAAEAACjJAAAoyQAAAAAAAAMAAQAAAAAAAAAAAAAAAEAAAQAAKskAACrJAAAAAAAABAABAAAAAAAAAAAAAAAAQAABAAASSYAAFMmAAAAAAAAFAAEAAAAAAAAAAAAAAABAAAEAADRGAAA0RgAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEALQkAAC0JAAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQAvB8AALwfAAAAAAAACAAEAAAAAAAAAAAAAAABAAAEAACjJAAAoyQAAAAAAAAMAAQAAAAAAAAAAAAAAAEAAAQAAKskAACrJAAAAAAAABAABAAAAAAAAAAAAAAAAQAABAAAXCYAAGYmAAAAAAAAFAAEAAAAAAAAAAAAAgAAAAAEAABvJgAAeSYAAAAAAAAYAAQAAAAAAAAAAAACAAAAAAQAABsGAAAbBgAAAAAAABwABAAAAAAAAAAAAAIAAAAABAAAHwMAAB8DAAAAAAAAIAAEAAAAAAAAAAAAAAAAAAAEBADRGAAA0RgAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEALQkAAC0JAAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQAvB8AALwfAAAAAAAACAAEAAAAAAAAAAAAAAABAAAEAACjJAAAoyQAAAAAAAAMAAQAAAAAAAAAAAAAAAEAAAQAAKskAACrJAAAAAAAABAABAAAAAAAAAAAAAAAAQAABAAAGR8AABkfAAAAAAAAFAABAAAAAAAAAAAAAAAAAAABAQAfAwAAHwMAAAAAAAAVAAEAAAAAAAAAAAAAAAAAAAEBAPQFAAD0BQAAAAAAABgAAABwAAAAAAAAAAAABQIAAAAAgiYAAIomAAAAAAAABgAAAHEAAAAAAAAAAQAFAAAAAADRGAAA0RgAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEALQkAAC0JAAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQAvB8AALwfAAAAAAAACAAEAAAAAAAAAAAAAAABAAAEAACjJAAAoyQAAAAAAAAMAAQAAAAAAAAAAAAAAAEAAAQAAKskAACrJAAAAAAAABAABAAAAAAAAAAAAAAAAQAABAAAHwMAAB8DAAAAAAAAGAAIAAAAAAAAAAAAAAAAAAAICADRGAAA0RgAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEALQkAAC0JAAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQAvB8AALwfAAAAAAAACAAEAAAAAAAAAAAAAAABAAAEAACjJAAAoyQAAAAAAAAMAAQAAAAAAAAAAAAAAAEAAAQAAKskAACrJAAAAAAAABAABAAAAAAAAAAAAAAAAQAABAAAkSYAAJsmAAAAAAAAFAAEAAAAAAAAAAAAAAABAAAEAACkJgAApCYAAAAAAAABAAAAcgAAAAAAAAABAAUAAAAAAKwmAACsJgAAAAAAAAIAAABzAAAAAAAAAAAABQAAAAAAsyYAALMmAAAAAAAAAwAAAHQAAAAAAAAAAAAFAAAAAADRGAAA0RgAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEALQkAAC0JAAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQAvB8AALwfAAAAAAAACAAEAAAAAAAAAAAAAAABAAAEAACjJAAAoyQAAAAAAAAMAAQAAAAAAAAAAAAAAAEAAAQAAKskAACrJAAAAAAAABAABAAAAAAAAAAAAAAAAQAABAAAuyYAAMUmAAAAAAAAFAAEAAAAAAAAAAAAAAABAAAEAADRGAAA0RgAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAQEAH4YAAB+GAAAAAAAAAIAAAAAAAAAAAAAAAAAAgAAAAAAnwUAAJ8FAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAAEBADOJgAAziYAAAAAAAAEAAAAAAAAAAAAAAAAAAEAAAQAANMmAADfJgAAAAAAAAUAAAAAAAAAAAAAAAAAAQAABAAAGwYAABsGAAAAAAAAAAAEAAAAAAAAAAAAAgAAAAAEAABKHwAASh8AAAAAAAAEAAQAAAAAAAAAAAACAAAAAAQAACkfAAApHwAAAAAAAAgABAAAAAAAAAAAAAAAAQAABAAA6iYAAOomAAAAAAAADAAEAAAAAAAAAAAAAAABAAAEAAAgHwAAIB8AAAAAAAAQAAQAAAAAAAAAAAAAAAAAAAQEAO4mAADuJgAAAAAAABQABAAAAAAAAAAAAAAAAAAABAQA9SYAAPUmAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAACAgD8JgAA/CYAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAICAAEnAAABJwAAAAAAAAEAAAAAAAAAAAAAAAMAAAAAAgAAQyIAAEMiAAAAAAAAAgAAAAAAAAAAAAAAAQAAAAABAAA2GAAANhgAAAAAAAADAAAAAAAAAAAAAAABAAQAAAAAAAgnAAAIJwAAAAAAAAEAAAAAAAAAAAAAAAAAAAAABAQADScAAA0nAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAABAQDRGAAA0RgAAAAAAAACAAAAAAAAAAAAAAACAAAAAAQAABInAAASJwAAAAAAAAMAAAAAAAAAAAAAAAAAAAAAAQEAFycAABcnAAAAAAAABAAAAAAAAAAAAAAAAAAAAAABAQAAAAAAAAAAAAAAAAAiAAAAIgAAAAMAAAAlAAAABQAAACoAAAATAAAA//////////8ZAQAAAwAAAP//////////IAEAAAQAAAD//////////ycBAAAFAAAA//////////8sAQAABgAAAP//////////MgEAAAcAAAD//////////z4BAAAIAAAA//////////9GAQAACQAAAP//////////TQEAAAoAAAD//////////1UBAAALAAAA//////////9cAQAADAAAAP//////////YQEAAA0AAAD//////////2YBAAAOAAAA//////////9sAQAADwAAAP//////////dAEAABAAAAD//////////3gBAAARAAAA//////////+CAQAAEgAAAP//////////igEAABMAAAD//////////44BAAAUAAAA//////////+UAQAAFQAAAP//////////mgEAABYAAAD//////////58BAAAKAAAA//////////+oAQAAFwAAAP//////////sgEAAAoAAAD//////////7YBAAAYAAAA//////////++AQAAGQAAAP//////////xQEAAAQAAAD//////////8wBAAAaAAAA///////////YAQAAGwAAAP//////////3QEAABoAAAD//////////+MBAAAcAAAA///////////oAQAAHQAAAP//////////7wEAAB4AAAD///////////QBAAAfAAAA///////////5AQAAIAAAAP//////////XAEAAAwAAAD//////////5QBAAAmAAAA//////////+aAQAAFgAAAAAAAAAAAAAAOwMAAAAAAAABAAAAAAAAAEQDAAAAAAAAAgAAAAAAAABNAwAAAAAAAAMAAAAAAAAAVAMAAAAAAAAEAAAAAAAAAF8DAAAAAAAA//////////8nAQAARwAAAP//////////XBgAAEgAAAD//////////2YYAABJAAAA//////////9sGAAASgAAAP//////////cBgAAEsAAAD//////////3gYAABMAAAA//////////9+GAAATQAAAP//////////hBgAAE4AAAD//////////4kYAABPAAAA//////////+RGAAAUAAAAP//////////6gMAAFEAAAD//////////5cYAABSAAAA///////////qAgAAKAAAAP//////////nhgAAFMAAAD//////////6YYAABUAAAA//////////+uGAAAVQAAAP//////////txgAAFYAAAD//////////78YAABXAAAA///////////LGAAAWAAAAAAAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA==",
};
export default spec;
