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
  options?: OneOf<BasicAttrs | TcFifoQopt | BpfAttrs | CakeAttrs | CgroupAttrs | ChokeAttrs | Empty | CodelAttrs | DrrAttrs | EtsAttrs | FlowAttrs | FlowerAttrs | FqAttrs | FqCodelAttrs | FqPieAttrs | FwAttrs | GredAttrs | TcHfscQopt | HtbAttrs | MatchallAttrs | MqprioAttrs | NetemAttrs | TcPrioQopt | PieAttrs | RedAttrs | RouteAttrs | TcSfqQoptV1 | TbfAttrs | U32Attrs | Uint8Array>;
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
  readonly options?: BasicAttrsRequest | TcFifoQoptRequest | BpfAttrsRequest | CakeAttrsRequest | CgroupAttrsRequest | ChokeAttrsRequest | EmptyRequest | CodelAttrsRequest | DrrAttrsRequest | EtsAttrsRequest | FlowAttrsRequest | FlowerAttrsRequest | FqAttrsRequest | FqCodelAttrsRequest | FqPieAttrsRequest | FwAttrsRequest | GredAttrsRequest | TcHfscQoptRequest | HtbAttrsRequest | MatchallAttrsRequest | MqprioAttrsRequest | NetemAttrsRequest | TcPrioQoptRequest | PieAttrsRequest | RedAttrsRequest | RouteAttrsRequest | TcSfqQoptV1Request | TbfAttrsRequest | U32AttrsRequest | Uint8Array | undefined;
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
  app?: OneOf<CakeStatsAttrs | Uint8Array>;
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
  readonly app?: CakeStatsAttrsRequest | Uint8Array | undefined;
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
  tables: "TkxXVAEAAAB4oAAAJRc0qVAAAAAAAAABGCcAAAwAAAAIKAAAAQAAABAoAAB1AAAACDMAAEoDAABInAAABgAAAHicAAA9AAAASKAAAAEAAAACAHRjCABuZXdxZGlzYwAACABkZWxxZGlzYwgAZ2V0cWRpc2MJAG5ld3RjbGFzcwkAZGVsdGNsYXNzCQBnZXR0Y2xhc3MKAG5ld3RmaWx0ZXIKAGRlbHRmaWx0ZXIKAGdldHRmaWx0ZXIIAG5ld2NoYWluCABkZWxjaGFpbggAZ2V0Y2hhaW4KAHJ0bmxncnAtdGMGAGZhbWlseQcAaWZpbmRleAYAaGFuZGxlBgBwYXJlbnQEAGluZm8EAGtpbmQHAG9wdGlvbnMFAGJhc2ljBQBiZmlmbwMAYnBmBABjYWtlBgBjZ3JvdXAFAGNob2tlBgBjbHNhY3QFAGNvZGVsAwBkcnIDAGV0cwQAZmxvdwYAZmxvd2VyAgBmcQgAZnFfY29kZWwGAGZxX3BpZQIAZncEAGdyZWQEAGhmc2MDAGh0YgcAaW5ncmVzcwgAbWF0Y2hhbGwCAG1xBgBtcXByaW8FAG5ldGVtBQBwZmlmbwoAcGZpZm9fZmFzdAMAcGllBABwcmlvAwByZWQFAHJvdXRlAwBzZnEDAHRiZgMAdTMyBQBzdGF0cwYAeHN0YXRzBAByYXRlBABmY250BgBzdGF0czIEAHN0YWIDAHBhZA4AZHVtcC1pbnZpc2libGUNAGR1bXBJbnZpc2libGUFAGNoYWluCgBody1vZmZsb2FkCQBod09mZmxvYWQNAGluZ3Jlc3MtYmxvY2sMAGluZ3Jlc3NCbG9jawwAZWdyZXNzLWJsb2NrCwBlZ3Jlc3NCbG9jawoAZHVtcC1mbGFncwkAZHVtcEZsYWdzDABleHQtd2Fybi1tc2cKAGV4dFdhcm5Nc2cHAGNsYXNzaWQIAGVtYXRjaGVzAwBhY3QGAHBvbGljZQQAcGNudAUAbGltaXQHAG9wcy1sZW4GAG9wc0xlbgMAb3BzAgBmZAQAbmFtZQUAZmxhZ3MJAGZsYWdzLWdlbggAZmxhZ3NHZW4HAHNraXAtaHcHAHNraXAtc3cFAGluLWh3CQBub3QtaW4taHcHAHZlcmJvc2UDAHRhZwIAaWQLAGJhc2UtcmF0ZTY0CgBiYXNlUmF0ZTY0DQBkaWZmc2Vydi1tb2RlDABkaWZmc2Vydk1vZGUDAGF0bQkAZmxvdy1tb2RlCABmbG93TW9kZQgAb3ZlcmhlYWQDAHJ0dAYAdGFyZ2V0CABhdXRvcmF0ZQYAbWVtb3J5AwBuYXQDAHJhdwQAd2FzaAMAbXB1CgBhY2stZmlsdGVyCQBhY2tGaWx0ZXIJAHNwbGl0LWdzbwgAc3BsaXRHc28GAGZ3bWFyawUAcGFybXMFAG1heC1wBABtYXhQCABpbnRlcnZhbAMAZWNuDABjZS10aHJlc2hvbGQLAGNlVGhyZXNob2xkBwBxdWFudHVtBgBuYmFuZHMHAG5zdHJpY3QGAHF1YW50YQcAcHJpb21hcAQAa2V5cwQAbW9kZQkAYmFzZWNsYXNzBgByc2hpZnQGAGFkZGVuZAQAbWFzawMAeG9yBwBkaXZpc29yBwBwZXJ0dXJiBQBpbmRldgsAa2V5LWV0aC1kc3QJAGtleUV0aERzdBAAa2V5LWV0aC1kc3QtbWFzaw0Aa2V5RXRoRHN0TWFzawsAa2V5LWV0aC1zcmMJAGtleUV0aFNyYxAAa2V5LWV0aC1zcmMtbWFzaw0Aa2V5RXRoU3JjTWFzawwAa2V5LWV0aC10eXBlCgBrZXlFdGhUeXBlDABrZXktaXAtcHJvdG8KAGtleUlwUHJvdG8MAGtleS1pcHY0LXNyYwoAa2V5SXB2NFNyYxEAa2V5LWlwdjQtc3JjLW1hc2sOAGtleUlwdjRTcmNNYXNrDABrZXktaXB2NC1kc3QKAGtleUlwdjREc3QRAGtleS1pcHY0LWRzdC1tYXNrDgBrZXlJcHY0RHN0TWFzawwAa2V5LWlwdjYtc3JjCgBrZXlJcHY2U3JjEQBrZXktaXB2Ni1zcmMtbWFzaw4Aa2V5SXB2NlNyY01hc2sMAGtleS1pcHY2LWRzdAoAa2V5SXB2NkRzdBEAa2V5LWlwdjYtZHN0LW1hc2sOAGtleUlwdjZEc3RNYXNrCwBrZXktdGNwLXNyYwkAa2V5VGNwU3JjCwBrZXktdGNwLWRzdAkAa2V5VGNwRHN0CwBrZXktdWRwLXNyYwkAa2V5VWRwU3JjCwBrZXktdWRwLWRzdAkAa2V5VWRwRHN0CwBrZXktdmxhbi1pZAkAa2V5VmxhbklkDQBrZXktdmxhbi1wcmlvCwBrZXlWbGFuUHJpbxEAa2V5LXZsYW4tZXRoLXR5cGUOAGtleVZsYW5FdGhUeXBlDgBrZXktZW5jLWtleS1pZAsAa2V5RW5jS2V5SWQQAGtleS1lbmMtaXB2NC1zcmMNAGtleUVuY0lwdjRTcmMVAGtleS1lbmMtaXB2NC1zcmMtbWFzaxEAa2V5RW5jSXB2NFNyY01hc2sQAGtleS1lbmMtaXB2NC1kc3QNAGtleUVuY0lwdjREc3QVAGtleS1lbmMtaXB2NC1kc3QtbWFzaxEAa2V5RW5jSXB2NERzdE1hc2sQAGtleS1lbmMtaXB2Ni1zcmMNAGtleUVuY0lwdjZTcmMVAGtleS1lbmMtaXB2Ni1zcmMtbWFzaxEAa2V5RW5jSXB2NlNyY01hc2sQAGtleS1lbmMtaXB2Ni1kc3QNAGtleUVuY0lwdjZEc3QVAGtleS1lbmMtaXB2Ni1kc3QtbWFzaxEAa2V5RW5jSXB2NkRzdE1hc2sQAGtleS10Y3Atc3JjLW1hc2sNAGtleVRjcFNyY01hc2sQAGtleS10Y3AtZHN0LW1hc2sNAGtleVRjcERzdE1hc2sQAGtleS11ZHAtc3JjLW1hc2sNAGtleVVkcFNyY01hc2sQAGtleS11ZHAtZHN0LW1hc2sNAGtleVVkcERzdE1hc2sRAGtleS1zY3RwLXNyYy1tYXNrDgBrZXlTY3RwU3JjTWFzaxEAa2V5LXNjdHAtZHN0LW1hc2sOAGtleVNjdHBEc3RNYXNrDABrZXktc2N0cC1zcmMKAGtleVNjdHBTcmMMAGtleS1zY3RwLWRzdAoAa2V5U2N0cERzdBQAa2V5LWVuYy11ZHAtc3JjLXBvcnQQAGtleUVuY1VkcFNyY1BvcnQZAGtleS1lbmMtdWRwLXNyYy1wb3J0LW1hc2sUAGtleUVuY1VkcFNyY1BvcnRNYXNrFABrZXktZW5jLXVkcC1kc3QtcG9ydBAAa2V5RW5jVWRwRHN0UG9ydBkAa2V5LWVuYy11ZHAtZHN0LXBvcnQtbWFzaxQAa2V5RW5jVWRwRHN0UG9ydE1hc2sJAGtleS1mbGFncwgAa2V5RmxhZ3MOAGtleS1mbGFncy1tYXNrDABrZXlGbGFnc01hc2sPAGtleS1pY21wdjQtY29kZQ0Aa2V5SWNtcHY0Q29kZRQAa2V5LWljbXB2NC1jb2RlLW1hc2sRAGtleUljbXB2NENvZGVNYXNrDwBrZXktaWNtcHY0LXR5cGUNAGtleUljbXB2NFR5cGUUAGtleS1pY21wdjQtdHlwZS1tYXNrEQBrZXlJY21wdjRUeXBlTWFzaw8Aa2V5LWljbXB2Ni1jb2RlDQBrZXlJY21wdjZDb2RlFABrZXktaWNtcHY2LWNvZGUtbWFzaxEAa2V5SWNtcHY2Q29kZU1hc2sPAGtleS1pY21wdjYtdHlwZQ0Aa2V5SWNtcHY2VHlwZRQAa2V5LWljbXB2Ni10eXBlLW1hc2sRAGtleUljbXB2NlR5cGVNYXNrCwBrZXktYXJwLXNpcAkAa2V5QXJwU2lwEABrZXktYXJwLXNpcC1tYXNrDQBrZXlBcnBTaXBNYXNrCwBrZXktYXJwLXRpcAkAa2V5QXJwVGlwEABrZXktYXJwLXRpcC1tYXNrDQBrZXlBcnBUaXBNYXNrCgBrZXktYXJwLW9wCABrZXlBcnBPcA8Aa2V5LWFycC1vcC1tYXNrDABrZXlBcnBPcE1hc2sLAGtleS1hcnAtc2hhCQBrZXlBcnBTaGEQAGtleS1hcnAtc2hhLW1hc2sNAGtleUFycFNoYU1hc2sLAGtleS1hcnAtdGhhCQBrZXlBcnBUaGEQAGtleS1hcnAtdGhhLW1hc2sNAGtleUFycFRoYU1hc2sMAGtleS1tcGxzLXR0bAoAa2V5TXBsc1R0bAwAa2V5LW1wbHMtYm9zCgBrZXlNcGxzQm9zCwBrZXktbXBscy10YwkAa2V5TXBsc1RjDgBrZXktbXBscy1sYWJlbAwAa2V5TXBsc0xhYmVsDQBrZXktdGNwLWZsYWdzCwBrZXlUY3BGbGFncxIAa2V5LXRjcC1mbGFncy1tYXNrDwBrZXlUY3BGbGFnc01hc2sKAGtleS1pcC10b3MIAGtleUlwVG9zDwBrZXktaXAtdG9zLW1hc2sMAGtleUlwVG9zTWFzawoAa2V5LWlwLXR0bAgAa2V5SXBUdGwPAGtleS1pcC10dGwtbWFzawwAa2V5SXBUdGxNYXNrDABrZXktY3ZsYW4taWQKAGtleUN2bGFuSWQOAGtleS1jdmxhbi1wcmlvDABrZXlDdmxhblByaW8SAGtleS1jdmxhbi1ldGgtdHlwZQ8Aa2V5Q3ZsYW5FdGhUeXBlDgBrZXktZW5jLWlwLXRvcwsAa2V5RW5jSXBUb3MTAGtleS1lbmMtaXAtdG9zLW1hc2sPAGtleUVuY0lwVG9zTWFzaw4Aa2V5LWVuYy1pcC10dGwLAGtleUVuY0lwVHRsEwBrZXktZW5jLWlwLXR0bC1tYXNrDwBrZXlFbmNJcFR0bE1hc2sMAGtleS1lbmMtb3B0cwoAa2V5RW5jT3B0cxEAa2V5LWVuYy1vcHRzLW1hc2sOAGtleUVuY09wdHNNYXNrCwBpbi1ody1jb3VudAkAaW5Id0NvdW50EABrZXktcG9ydC1zcmMtbWluDQBrZXlQb3J0U3JjTWluEABrZXktcG9ydC1zcmMtbWF4DQBrZXlQb3J0U3JjTWF4EABrZXktcG9ydC1kc3QtbWluDQBrZXlQb3J0RHN0TWluEABrZXktcG9ydC1kc3QtbWF4DQBrZXlQb3J0RHN0TWF4DABrZXktY3Qtc3RhdGUKAGtleUN0U3RhdGURAGtleS1jdC1zdGF0ZS1tYXNrDgBrZXlDdFN0YXRlTWFzawsAa2V5LWN0LXpvbmUJAGtleUN0Wm9uZRAAa2V5LWN0LXpvbmUtbWFzaw0Aa2V5Q3Rab25lTWFzawsAa2V5LWN0LW1hcmsJAGtleUN0TWFyaxAAa2V5LWN0LW1hcmstbWFzaw0Aa2V5Q3RNYXJrTWFzaw0Aa2V5LWN0LWxhYmVscwsAa2V5Q3RMYWJlbHMSAGtleS1jdC1sYWJlbHMtbWFzaw8Aa2V5Q3RMYWJlbHNNYXNrDQBrZXktbXBscy1vcHRzCwBrZXlNcGxzT3B0cwgAa2V5LWhhc2gHAGtleUhhc2gNAGtleS1oYXNoLW1hc2sLAGtleUhhc2hNYXNrEABrZXktbnVtLW9mLXZsYW5zDQBrZXlOdW1PZlZsYW5zDQBrZXktcHBwb2Utc2lkCwBrZXlQcHBvZVNpZA0Aa2V5LXBwcC1wcm90bwsAa2V5UHBwUHJvdG8OAGtleS1sMnRwdjMtc2lkDABrZXlMMnRwdjNTaWQHAGwyLW1pc3MGAGwyTWlzcwcAa2V5LWNmbQYAa2V5Q2ZtBwBrZXktc3BpBgBrZXlTcGkMAGtleS1zcGktbWFzawoAa2V5U3BpTWFzaw0Aa2V5LWVuYy1mbGFncwsAa2V5RW5jRmxhZ3MSAGtleS1lbmMtZmxhZ3MtbWFzaw8Aa2V5RW5jRmxhZ3NNYXNrBgBwbGltaXQLAGZsb3ctcGxpbWl0CgBmbG93UGxpbWl0DwBpbml0aWFsLXF1YW50dW0OAGluaXRpYWxRdWFudHVtCwByYXRlLWVuYWJsZQoAcmF0ZUVuYWJsZREAZmxvdy1kZWZhdWx0LXJhdGUPAGZsb3dEZWZhdWx0UmF0ZQ0AZmxvdy1tYXgtcmF0ZQsAZmxvd01heFJhdGULAGJ1Y2tldHMtbG9nCgBidWNrZXRzTG9nEQBmbG93LXJlZmlsbC1kZWxheQ8AZmxvd1JlZmlsbERlbGF5CwBvcnBoYW4tbWFzawoAb3JwaGFuTWFzaxIAbG93LXJhdGUtdGhyZXNob2xkEABsb3dSYXRlVGhyZXNob2xkCwB0aW1lci1zbGFjawoAdGltZXJTbGFjawcAaG9yaXpvbgwAaG9yaXpvbi1kcm9wCwBob3Jpem9uRHJvcAcAd2VpZ2h0cwUAZmxvd3MPAGRyb3AtYmF0Y2gtc2l6ZQ0AZHJvcEJhdGNoU2l6ZQwAbWVtb3J5LWxpbWl0CwBtZW1vcnlMaW1pdBUAY2UtdGhyZXNob2xkLXNlbGVjdG9yEwBjZVRocmVzaG9sZFNlbGVjdG9yEQBjZS10aHJlc2hvbGQtbWFzaw8AY2VUaHJlc2hvbGRNYXNrBwB0dXBkYXRlBQBhbHBoYQQAYmV0YQgAZWNuLXByb2IHAGVjblByb2IIAGJ5dGVtb2RlEQBkcS1yYXRlLWVzdGltYXRvcg8AZHFSYXRlRXN0aW1hdG9yAwBkcHMHAHZxLWxpc3QGAHZxTGlzdAYAZGVmY2xzBABpbml0BABjdGFiBABydGFiCwBkaXJlY3QtcWxlbgoAZGlyZWN0UWxlbgYAcmF0ZTY0BgBjZWlsNjQHAG9mZmxvYWQGAG51bS10YwUAbnVtVGMLAHByaW8tdGMtbWFwCQBwcmlvVGNNYXACAGh3BQBjb3VudAYAb2Zmc2V0BgBzaGFwZXIKAG1pbi1yYXRlNjQJAG1pblJhdGU2NAoAbWF4LXJhdGU2NAkAbWF4UmF0ZTY0CAB0Yy1lbnRyeQcAdGNFbnRyeQcAbGF0ZW5jeQQAbG9zcwMAZ2FwCQBkdXBsaWNhdGUGAGppdHRlcgQAY29ycgoAZGVsYXktZGlzdAkAZGVsYXlEaXN0BwByZW9yZGVyBwBjb3JydXB0CQBsYXRlbmN5NjQIAGppdHRlcjY0BABzbG90CQBzbG90LWRpc3QIAHNsb3REaXN0CQBwcm5nLXNlZWQIAHBybmdTZWVkBQBiYW5kcxAAZWFybHktZHJvcC1ibG9jaw4AZWFybHlEcm9wQmxvY2sKAG1hcmstYmxvY2sJAG1hcmtCbG9jawIAdG8EAGZyb20DAGlpZgIAdjAFAGRlcHRoCABoZWFkZHJvcAcAcXRoLW1pbgYAcXRoTWluBwBxdGgtbWF4BgBxdGhNYXgEAHdsb2cEAHBsb2cJAHNjZWxsLWxvZwgAc2NlbGxMb2cEAHB0YWIHAHByYXRlNjQFAGJ1cnN0BgBwYnVyc3QEAGhhc2gEAGxpbmsDAHNlbAQAbWFyawUAYnl0ZXMHAHBhY2tldHMFAGRyb3BzCgBvdmVybGltaXRzAwBicHMDAHBwcwQAcWxlbgcAYmFja2xvZwgAZXdtYS1sb2cHAGV3bWFMb2cIAHJhdGUtZXN0BwByYXRlRXN0BQBxdWV1ZQMAYXBwCgByYXRlLWVzdDY0CQByYXRlRXN0NjQIAGJhc2ljLWh3BwBiYXNpY0h3BQBwa3Q2NAQAYmFzZQQAZGF0YQUAdmFsdWUIAHNlbGVjdG9yAwByc2MDAGZzYwMAdXNjCABjb25ubWFyawQAY3N1bQIAY3QGAGN0aW5mbwQAZ2FjdAQAZ2F0ZQMAaWZlBgBtaXJyZWQEAG1wbHMFAHBlZGl0BgBzYW1wbGUGAHNpbXBsZQcAc2tiZWRpdAYAc2tibW9kCgB0dW5uZWxfa2V5BAB2bGFuBQBpbmRleAYAY29va2llCABody1zdGF0cwcAaHdTdGF0cw0AdXNlZC1ody1zdGF0cwsAdXNlZEh3U3RhdHMIAHBlYWtyYXRlBgBhdnJhdGUGAHJlc3VsdAIAdG0KAHBlYWtyYXRlNjQJAHBrdHJhdGU2NAoAcGt0YnVyc3Q2NAQAcmNudAQAcmhpdAsAcXVhbnRhLWJhbmQKAHF1YW50YUJhbmQMAHByaW9tYXAtYmFuZAsAcHJpb21hcEJhbmQCAGRwBABxYXZlBgBmb3JjZWQFAGVhcmx5BQBvdGhlcgUAcGRyb3AHAGJ5dGVzaW4GAGRlZi1kcAUAZGVmRHAEAGdyaW8FAGVudHJ5BABjZWlsBgBidWZmZXIHAGNidWZmZXIFAGxldmVsBwB2ZXJzaW9uDAByYXRlMnF1YW50dW0FAGRlYnVnCwBkaXJlY3QtcGt0cwoAZGlyZWN0UGt0cwIAZnAKAGRlbGF5LWNvcnIJAGRlbGF5Q29ycgkAbG9zcy1jb3JyCABsb3NzQ29ycggAZHVwLWNvcnIHAGR1cENvcnILAHByb2JhYmlsaXR5CwBjb3JyZWxhdGlvbgIAZ2kCAGdlDwBwYWNrZXQtb3ZlcmhlYWQOAHBhY2tldE92ZXJoZWFkCQBjZWxsLXNpemUIAGNlbGxTaXplDQBjZWxsLW92ZXJoZWFkDABjZWxsT3ZlcmhlYWQJAG1pbi1kZWxheQgAbWluRGVsYXkJAG1heC1kZWxheQgAbWF4RGVsYXkLAG1heC1wYWNrZXRzCgBtYXhQYWNrZXRzCQBtYXgtYnl0ZXMIAG1heEJ5dGVzCgBkaXN0LWRlbGF5CQBkaXN0RGVsYXkLAGRpc3Qtaml0dGVyCgBkaXN0Sml0dGVyDgBwZXJ0dXJiLXBlcmlvZA0AcGVydHVyYlBlcmlvZAkAcHJvYi1kcm9wCABwcm9iRHJvcAsAZm9yY2VkLWRyb3AKAGZvcmNlZERyb3AJAHByb2ItbWFyawgAcHJvYk1hcmsLAGZvcmNlZC1tYXJrCgBmb3JjZWRNYXJrDgBwcm9iLW1hcmstaGVhZAwAcHJvYk1hcmtIZWFkEABmb3JjZWQtbWFyay1oZWFkDgBmb3JjZWRNYXJrSGVhZAMAbXR1CABvZmZzaGlmdAUAbmtleXMHAG9mZm1hc2sDAG9mZgYAb2Zmb2ZmBABob2ZmBQBobWFzawUAa2NudHMDAHZhbAcAc3VjY2VzcwgAcmVxdWV1ZXMTAGNhcGFjaXR5LWVzdGltYXRlNjQSAGNhcGFjaXR5RXN0aW1hdGU2NAsAbWVtb3J5LXVzZWQKAG1lbW9yeVVzZWQKAGF2Zy1uZXRvZmYJAGF2Z05ldG9mZgoAbWluLW5ldGxlbgkAbWluTmV0bGVuCgBtYXgtbmV0bGVuCQBtYXhOZXRsZW4KAG1pbi1hZGpsZW4JAG1pbkFkamxlbgoAbWF4LWFkamxlbgkAbWF4QWRqbGVuCQB0aW4tc3RhdHMIAHRpblN0YXRzBwBkZWZpY2l0DABjb2JhbHQtY291bnQLAGNvYmFsdENvdW50CABkcm9wcGluZwwAZHJvcC1uZXh0LXVzCgBkcm9wTmV4dFVzBgBwLWRyb3AFAHBEcm9wDQBibHVlLXRpbWVyLXVzCwBibHVlVGltZXJVcwgAY2VsbC1sb2cHAGNlbGxMb2cIAHNpemUtbG9nBwBzaXplTG9nCgBjZWxsLWFsaWduCQBjZWxsQWxpZ24JAGxpbmtsYXllcgUAdHNpemUCAG0xAQBkAgBtMgYAYWN0aW9uBAB6b25lCQBtYXJrLW1hc2sIAG1hcmtNYXNrBgBsYWJlbHMLAGxhYmVscy1tYXNrCgBsYWJlbHNNYXNrDABuYXQtaXB2NC1taW4KAG5hdElwdjRNaW4MAG5hdC1pcHY0LW1heAoAbmF0SXB2NE1heAwAbmF0LWlwdjYtbWluCgBuYXRJcHY2TWluDABuYXQtaXB2Ni1tYXgKAG5hdElwdjZNYXgMAG5hdC1wb3J0LW1pbgoAbmF0UG9ydE1pbgwAbmF0LXBvcnQtbWF4CgBuYXRQb3J0TWF4CwBoZWxwZXItbmFtZQoAaGVscGVyTmFtZQ0AaGVscGVyLWZhbWlseQwAaGVscGVyRmFtaWx5DABoZWxwZXItcHJvdG8LAGhlbHBlclByb3RvDwBwYXJtcy1kc2NwLW1hc2sNAHBhcm1zRHNjcE1hc2sUAHBhcm1zLWRzY3Atc3RhdGVtYXNrEgBwYXJtc0RzY3BTdGF0ZW1hc2sRAHBhcm1zLWNwbWFyay1tYXNrDwBwYXJtc0NwbWFya01hc2sOAHN0YXRzLWRzY3Atc2V0DABzdGF0c0RzY3BTZXQQAHN0YXRzLWRzY3AtZXJyb3IOAHN0YXRzRHNjcEVycm9yEABzdGF0cy1jcG1hcmstc2V0DgBzdGF0c0NwbWFya1NldAQAcHJvYggAcHJpb3JpdHkKAGVudHJ5LWxpc3QJAGVudHJ5TGlzdAkAYmFzZS10aW1lCABiYXNlVGltZQoAY3ljbGUtdGltZQkAY3ljbGVUaW1lDgBjeWNsZS10aW1lLWV4dAwAY3ljbGVUaW1lRXh0BwBjbG9ja2lkBABkbWFjBABzbWFjBAB0eXBlBwBtZXRhbHN0BwBibG9ja2lkBQBwcm90bwUAbGFiZWwDAHR0bAMAYm9zCABwYXJtcy1leAcAcGFybXNFeAcAa2V5cy1leAYAa2V5c0V4CgB0cnVuYy1zaXplCQB0cnVuY1NpemUNAHBzYW1wbGUtZ3JvdXAMAHBzYW1wbGVHcm91cA0AcXVldWUtbWFwcGluZwwAcXVldWVNYXBwaW5nBQBwdHlwZREAcXVldWUtbWFwcGluZy1tYXgPAHF1ZXVlTWFwcGluZ01heAUAZXR5cGUMAGVuYy1pcHY0LXNyYwoAZW5jSXB2NFNyYwwAZW5jLWlwdjQtZHN0CgBlbmNJcHY0RHN0DABlbmMtaXB2Ni1zcmMKAGVuY0lwdjZTcmMMAGVuYy1pcHY2LWRzdAoAZW5jSXB2NkRzdAoAZW5jLWtleS1pZAgAZW5jS2V5SWQMAGVuYy1kc3QtcG9ydAoAZW5jRHN0UG9ydAcAbm8tY3N1bQYAbm9Dc3VtCABlbmMtb3B0cwcAZW5jT3B0cwcAZW5jLXRvcwYAZW5jVG9zBwBlbmMtdHRsBgBlbmNUdGwHAG5vLWZyYWcGAG5vRnJhZwwAcHVzaC12bGFuLWlkCgBwdXNoVmxhbklkEgBwdXNoLXZsYW4tcHJvdG9jb2wQAHB1c2hWbGFuUHJvdG9jb2wSAHB1c2gtdmxhbi1wcmlvcml0eRAAcHVzaFZsYW5Qcmlvcml0eQwAcHVzaC1ldGgtZHN0CgBwdXNoRXRoRHN0DABwdXNoLWV0aC1zcmMKAHB1c2hFdGhTcmMGAHJlZmNudAcAYmluZGNudAUAY2FwYWIHAGluc3RhbGwHAGxhc3R1c2UHAGV4cGlyZXMIAGZpcnN0dXNlCgBzdGF0LWJ5dGVzCQBzdGF0Qnl0ZXMMAHN0YXQtcGFja2V0cwsAc3RhdFBhY2tldHMMAHN0YXQtYmFja2xvZwsAc3RhdEJhY2tsb2cOAHN0YXQtcHJvYi1kcm9wDABzdGF0UHJvYkRyb3AOAHN0YXQtcHJvYi1tYXJrDABzdGF0UHJvYk1hcmsQAHN0YXQtZm9yY2VkLWRyb3AOAHN0YXRGb3JjZWREcm9wEABzdGF0LWZvcmNlZC1tYXJrDgBzdGF0Rm9yY2VkTWFyawoAc3RhdC1wZHJvcAkAc3RhdFBkcm9wCgBzdGF0LW90aGVyCQBzdGF0T3RoZXIDAHAxMwMAcDMxAwBwMzIDAHAxNAMAcDIzAQBwAQByAQBoAgBrMQwAc2VudC1wYWNrZXRzCwBzZW50UGFja2V0cwwAc2VudC1ieXRlczY0CwBzZW50Qnl0ZXM2NA8AZHJvcHBlZC1wYWNrZXRzDgBkcm9wcGVkUGFja2V0cw8AZHJvcHBlZC1ieXRlczY0DgBkcm9wcGVkQnl0ZXM2NBQAYWNrcy1kcm9wcGVkLXBhY2tldHMSAGFja3NEcm9wcGVkUGFja2V0cxQAYWNrcy1kcm9wcGVkLWJ5dGVzNjQSAGFja3NEcm9wcGVkQnl0ZXM2NBIAZWNuLW1hcmtlZC1wYWNrZXRzEABlY25NYXJrZWRQYWNrZXRzEgBlY24tbWFya2VkLWJ5dGVzNjQQAGVjbk1hcmtlZEJ5dGVzNjQPAGJhY2tsb2ctcGFja2V0cw4AYmFja2xvZ1BhY2tldHMNAGJhY2tsb2ctYnl0ZXMMAGJhY2tsb2dCeXRlcxAAdGhyZXNob2xkLXJhdGU2NA8AdGhyZXNob2xkUmF0ZTY0CQB0YXJnZXQtdXMIAHRhcmdldFVzCwBpbnRlcnZhbC11cwoAaW50ZXJ2YWxVcxEAd2F5LWluZGlyZWN0LWhpdHMPAHdheUluZGlyZWN0SGl0cwoAd2F5LW1pc3NlcwkAd2F5TWlzc2VzDgB3YXktY29sbGlzaW9ucw0Ad2F5Q29sbGlzaW9ucw0AcGVhay1kZWxheS11cwsAcGVha0RlbGF5VXMMAGF2Zy1kZWxheS11cwoAYXZnRGVsYXlVcw0AYmFzZS1kZWxheS11cwsAYmFzZURlbGF5VXMMAHNwYXJzZS1mbG93cwsAc3BhcnNlRmxvd3MKAGJ1bGstZmxvd3MJAGJ1bGtGbG93cxIAdW5yZXNwb25zaXZlLWZsb3dzEQB1bnJlc3BvbnNpdmVGbG93cwoAbWF4LXNrYmxlbgkAbWF4U2tibGVuDABmbG93LXF1YW50dW0LAGZsb3dRdWFudHVtDAB1cGRhdGUtZmxhZ3MLAHVwZGF0ZUZsYWdzBABwdmFsBwBwYWN0aW9uCQBvbmUtZW50cnkIAG9uZUVudHJ5BwBlYWN0aW9uCABtLWFjdGlvbgcAbUFjdGlvbggAb2xkLWFkZHIHAG9sZEFkZHIIAG5ldy1hZGRyBwBuZXdBZGRyBgBrZXktZXgFAGtleUV4CAB0LWFjdGlvbgcAdEFjdGlvbgYAZ2VuZXZlBQB2eGxhbgYAZXJzcGFuCAB2LWFjdGlvbgcAdkFjdGlvbgMAaXB2CgBtYXgtb2N0ZXRzCQBtYXhPY3RldHMCAGF0BQBzaGlmdAUAaHR5cGUDAGNtZAUAY2xhc3MDAGdicAMAdmVyAwBkaXIEAGh3aWQAAAAAAAAAVAAAAF4AAAABAAkAJAAAACQAAABgAAAAXgAAAAEACQAlAAAAJQAAAGoAAABeAAAAAQAHACYAJgAAAAAAdAAAAF4AAAACAAkAKAAAACgAAAB/AAAAXgAAAAIACQApAAAAKQAAAIoAAABeAAAAAgAHACoAKgAAAAAAlQAAAF4AAAABAAkALAAAACwAAAChAAAAXgAAAAEACQAtAAAALQAAAK0AAABeAAAAAQAHAC4ALgAAAAAAuQAAAF4AAAABAAkAZAAAAGQAAADDAAAAXgAAAAEACQBlAAAAZQAAAM0AAABeAAAAAQAHAGYAZgAAAAAA1wAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEAAAAdAAAAAAAAAAAAAAAAAAUAFQAUAAEAAAAdAAAAAAAAABUAAAAAAAUADQAUAAEAAAAAAAAAAAAAACIAAAAAAAAABgAAAAEAAAABAAAAAAAAACgAAAAAAAEAAQAEAAAAAAAAAAAAAAAAACkAAAAAAAAACwAAAAEAAAAAAAAAAAAAADQAAAAAAAAAEgAAAAEAAAAAAAAAAAAAAEYAAAAAAAAAAwAAAAEAAAAAAAAAAAAAAEkAAAAAAAAAAwAAAAEAAAAAAAAAAAAAAEwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEwAAAAAAAAABQAAAAEAAAAAAAAAAAAAAFEAAAAAAAAAAQAAAAEAAAAAAAAAAAAAAFIAAAAAAAAABAAAAAEAAAAAAAAAAAAAAFYAAAAAAAAADAAAAAEAAAAAAAAAAAAAAGIAAAAAAAAAbwAAAAEAAAAAAAAAAAAAANEAAAAAAAAAEQAAAAEAAAAAAAAAAAAAAOIAAAAAAAAACwAAAAEAAAAAAAAAAAAAAO0AAAAAAAAADAAAAAEAAAAAAAAAAAAAAPkAAAAAAAAABQAAAAEAAAAAAAAAAAAAAP4AAAAAAAAABgAAAAEAAAABAAAAAAAAAAQBAAAAAAEAAQACAAAAAAAAAAAAAAAAAAUBAAAAAAAACQAAAAEAAAAAAAAAAAAAAA4BAAAAAAAABQAAAAEAAAAFAAAAAAAAABMBAAAAAAUACgBSAAEAAAA/AAAAAAAAAB0BAAAAAAYAFAAYAAEAAAAAAAAAAAAAADEBAAAAAAIAAgAUAAAAAAAAAAAAAAAAADMBAAAAAAAACAAAAAEAAAAAAAAAAAAAADsBAAAAAAAABgAAAAEAAAAAAAAAAAAAAEEBAAAAAAAABgAAAAEAAAD+BwAAAAAAAEcBAAAAAAwADABIAAAAAAAAAAAAAAAAAFMBAAAAAAAACAAAAAEAAAAAAAAAAAAAAFsBAAAAAAAADAAAAAEAAAD/AAAAAAAAAGcBAAAAAAgACAAoAAAAAAACAAAAAAAAAG8BAAAAAAIAAgACAAAAAAAAAAAAAAAAAHEBAAAAAAAACAAAAAEAAAAAAAAAAAAAAHkBAAAAAAAAAgAAAAEAAAADAAAAAAAAAHsBAAAAAAIAAgAIAAAAAAAAAAAAAAAAAH0BAAAAAAAAAwAAAAEAAAAAAAAAAAAAAIABAAAAAAAACgAAAAEAAAAAAAAAAAAAAIoBAAAAAAAACwAAAAEAAAADAAAAAAAAAJUBAAAAAAIAAgAQAAAAAAB/AAAAAAAAAJcBAAAAAAcABwAQAAAAAAAAAAAAAAAAAJ4BAAAAAAAAAQAAAAEAAAAAAAAAAAAAAJ8BAAAAAAAAAQAAAAEAAAD//wAAAAAAAKABAAAAABAAEAA0AAAAAAAPAAAAAAAAALABAAAAAAQABAAMAAAAAAAAAAAAAAAAALQBAAAAAAAAAQAAAAEAAAB8AAAAAAAAALUBAAAAAAcABwAsAAAAAAAfAAAAAAAAALwBAAAAAAUABQAUAAAAAAABAAAAAAAAAMEBAAAAAAEAAQAIAAAAAAAAAAAAAAAAAMIBAAAAAAAAAgAAAAEAAAAHAAAAAAAAAMQBAAAAAAMAAwAMAAAAAAADAAAAAAAAAMcBAAAAAAIAAgAIAAAAAAADAAAAAAAAAMkBAAAAAAIAAgAIAAAAAAAAAAAAAAAAAMsBAAAAAAAAAgAAAAEAAAAFAAAAAAAAAM0BAAAAAAQABAAQAAAAAAAAAAAAAAAAANEBAAAAAAYABgAoAAAAAAAdAAAAAAAAANcBAAAAAAUABQAUAAAAAAA/AAAAAAAAANwBAAAAAAYABgAYAAAAAAAcAAAAAAAAAOIBAAAAAAUABQAkAAAAAAAXAAAAAAAAAOcBAAAAAAkACQAQAAAAAAADAAAAAAAAAPABAAAAAAMAAwAQAAAAAAAHAAAAAAAAAPMBAAAAAAMAAwAMAAAAAAADAAAAAAAAAPYBAAAAAAIAAgAQAAAAAAADAAAAAAAAAPgBAAAAAAIAAgAIAAAAAAAfAAAAAAAAAPoBAAAAAAUABQAUAAAAAAAAAAAAAAAAAP8BAAAAAAAAEAAAAAEAAAADAAAAAAAAAA8CAAAAAAIAAgAQAAAAAADzAAAAAAAAABECAAAAAAgACAAYAAAAAAAHAAAAAAAAABkCAAAAAAMAAwAMAAAAAAAAAAAAAAAAABwCAAAAAAAACQAAAAEAAAAAAAAAAAAAACUCAAAAAAAAAwAAAAEAAAAAAAAAAAAAACgCAAAAAAAAAwAAAAEAAAAAAAAAAAAAACsCAAAAAAAAEgAAAAEAAAAAAAAAAAAAAD0CAAAAAAAACgAAAAEAAAAAAAAAAAAAAEcCAAAAAAAABAAAAAEAAAAAAAAAAAAAAEsCAAAAAAAACgAAAAEAAAAAAAAAAAAAAFUCAAAAAAAABwAAAAEAAAAAAAAAAAAAAFwCAAAAAAAABAAAAAEAAAAAAAAAAAAAAGACAAAAAAAACAAAAAEAAAAAAAAAAAAAAGgCAAAAAAAAAwAAAAEAAAAAAAAAAAAAAGsCAAAAAAAABQAAAAEAAAAAAAAAAAAAAHACAAAAAAAABgAAAAEAAAAAAAAAAAAAAHYCAAAAAAAABAAAAAEAAAAAAAAAAAAAAHoCAAAAAAAACgAAAAEAAAAAAAAAAAAAAIQCAAAAAAAABgAAAAEAAAAAAAAAAAAAAIoCAAAAAAAADgAAAAEAAAAAAAAAAAAAAJgCAAAAAAAACAAAAAEAAAAdAgAAAAAAAKACAAAAAAoACgA4AAAAAAAPAAAAAAAAAKoCAAAAAAQABAAgAAAAAAAAAAAAAAAAAK4CAAAAAAAADAAAAAEAAAA3AAAAAAAAALoCAAAAAAYABgAMAAAAAAAfAAAAAAAAAMACAAAAAAUABQAUAAAAAAAPAAAAAAAAAMUCAAAAAAQABAAQAAAAAAAAAAAAAAAAAMkCAAAAAAQABAAQAAAAAAAAAAAAAAAAAM0CAAAAAAAAGQAAAAEAAAADAAAAAAAAAOYCAAAAAAUABQAUAAAAAAAjAAAAAAAAAOsCAAAAAAYABgAYAAAAAAAjAAAAAAAAAPECAAAAAAYABgAYAAAAAAADAAAAAAAAAPcCAAAAAAMAAwAIAAAAAAAAAAAAAAAAAPoCAAAAAAAAAQAAAAEAAAAjAAAAAAAAAPsCAAAAAAYABgAYAAAAAABDAAAAAAAAAAEDAAAAAAcABwAcAAAAAAADAAAAAAAAAAgDAAAAAAYABgAYAAAAAAADAQAAAAAAAA4DAAAAAAkACQAkAAAAAABjAAAAAAAAABcDAAAAAAgACAAYAAAAAAAAAAAAAAAAAB8DAAAAAAAAAQAAAAEAAAAjAAAAAAAAACADAAAAAAYABgAgAAAAAAADAAAAAAAAACYDAAAAAAYABgAYAAAAAAAAAAAAAAAAACwDAAAAAAAAAwAAAAEAAAADAAAAAAAAAC8DAAAAAAYABgAYAAAAAAAAAAAAAAAAADUDAAAAAAAABQAAAAEAAAAwAAAAAAAAADoDAAAAAAYABgAYAAAAAAAAAAAAAAAAAEADAAAAAAAAAgAAAAEAAAAAAAAAAAAAAEIDAAAAAAAAAwAAAAEAAAAAAAAAAAAAAEUDAAAAAAAAAQAAAAEAAAAAAAAAAAAAAEYDAAAAAAAABAAAAAEAAADjAAAA4wAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBAOsAAADrAAAAAAAAAAQABAAAAAAAAAAAAAAAAQAABAAA9AAAAPQAAAAAAAAACAAEAAAAAAAAAAAAAAAAAAAEBAD8AAAA/AAAAAAAAAAMAAQAAAAAAAAAAAAAAAAAAAQEAAQBAAAEAQAAAAAAABAABAAAAAAAAAAAAAAAAAAABAQACgEAAAoBAAAAAAAAAQAAAAAAAAAAAAAAQAADAAAAAAAQAQAAEAEAAAoBAAACAAAAAQAAAAAAAAAAAAYAAAAAAPIBAADyAQAAAAAAAAMAAAAgAAAAAAAAAAAABQAAAAAA+QEAAPkBAAAAAAAABAAAAAAAAAAAAAAAAAAEAAAAAAABAgAAAQIAAAAAAAAFAAAAIQAAAAAAAAAAAAUAAAAAAAcCAAAHAgAAAAAAAAYAAAAAAAAAAAAAAAAAAAAABAQADQIAAA0CAAAAAAAABwAAACIAAAAAAAAAAAAFAAAAAAAVAgAAFQIAAAAAAAAIAAAAIwAAAAAAAAAAAAUAAAAAABsCAAAbAgAAAAAAAAkAAAAAAAAAAAAAACAABAAAAAAAIAIAADACAAAAAAAACgAAAAAAAAAAAAAAAAACAAAAAAA/AgAAPwIAAAAAAAALAAAAAAAAAAAAAAAAAAAAAAQEAEYCAABSAgAAAAAAAAwAAAAAAAAAAAAAAAAAAAAAAQEAXQIAAGwCAAAAAAAADQAAAAAAAAAAAAAAAAAAAAAEBAB6AgAAiAIAAAAAAAAOAAAAAAAAAAAAAAAAAAAAAAQEAJUCAAChAgAAAAAAAA8AAAAkAAAAAAAAAAgABQAAAAAArAIAALoCAAAAAAAAEAAAAAAAAAAAAAAAAAADAAAAAADjAAAA4wAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBAOsAAADrAAAAAAAAAAQABAAAAAAAAAAAAAAAAQAABAAA9AAAAPQAAAAAAAAACAAEAAAAAAAAAAAAAAAAAAAEBAD8AAAA/AAAAAAAAAAMAAQAAAAAAAAAAAAAAAAAAAQEAAQBAAAEAQAAAAAAABAABAAAAAAAAAAAAAAAAAAABAQACgEAAAoBAAAAAAAAAQAAAAAAAAAAAAAAQAADAAAAAAAQAQAAEAEAAAoBAAACAAAAAgAAAAAAAAAAAAYAAAAAAPIBAADyAQAAAAAAAAMAAAAgAAAAAAAAAAAABQAAAAAA+QEAAPkBAAAAAAAABAAAAAAAAAAAAAAAAAAEAAAAAAABAgAAAQIAAAAAAAAFAAAAIQAAAAAAAAAAAAUAAAAAAA0CAAANAgAAAAAAAAcAAAAiAAAAAAAAAAAABQAAAAAAGwIAABsCAAAAAAAACQAAAAAAAAAAAAAAIAAEAAAAAACsAgAAugIAAAAAAAAQAAAAAAAAAAAAAAAAAAMAAAAAAMYCAADGAgAAAAAAAAEAAAAAAAAAAAAAAAAAAAAABAQAzwIAAM8CAAAAAAAAAgAAAAAAAAAAAAAAAAAEAAAAAADZAgAA2QIAAAAAAAADAAAAJgAAAAAAAAAAAAUBAAAAAN4CAADeAgAAAAAAAAQAAAAnAAAAAAAAAAAABQAAAAAA5gIAAOYCAAAAAAAABQAAACgAAAAAAAAAAAAFAAAAAAAbAgAAGwIAAAAAAAAGAAAAAAAAAAAAAAAgAAQAAAAAAOwCAADsAgAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQA2QIAANkCAAAAAAAAAQAAACYAAAAAAAAAAAAFAQAAAADeAgAA3gIAAAAAAAACAAAAJwAAAAAAAAAAAAUAAAAAAMYCAADGAgAAAAAAAAMAAAAAAAAAAAAAAAAAAAAABAQA8wIAAPwCAAAAAAAABAAAAAAAAAAAAAAAAAAAAAACAgAEAwAABAMAAAAAAAAFAAAAAAAAAAAAAAAAAAQAAAAAAAkDAAAJAwAAAAAAAAYAAAAAAAAAAAAAAAAAAAAABAQADQMAAA0DAAAAAAAABwAAAAAAAAAAAAAAAAADAAAAAAATAwAAEwMAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAQEABoDAAAlAwAAAAAAAAkAAAADAAAAAAAAAAQAAAAABAAAXAMAAFwDAAAAAAAACgAAAAAAAAAAAAAAAAAEAAAAAABhAwAAYQMAAAAAAAALAAAAAAAAAAAAAAAAAAAAAAQEABsCAAAbAgAAAAAAAAEAAAAAAAAAAAAAACAABAAAAAAAZQMAAHIDAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAAICAB+AwAAjQMAAAAAAAADAAAAAAAAAAAAAAAAAAAAAAQEAJsDAACbAwAAAAAAAAQAAAAAAAAAAAAAAAAAAAAABAQAoAMAAKsDAAAAAAAABQAAAAAAAAAAAAAAAAAAAAAEBAC1AwAAtQMAAAAAAAAGAAAAAAAAAAAAAAAAAAEAAAQAAL8DAAC/AwAAAAAAAAcAAAAAAAAAAAAAAAAAAAAABAQAxAMAAMQDAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAEBADMAwAAzAMAAAAAAAAJAAAAAAAAAAAAAAAAAAAAAAQEANYDAADWAwAAAAAAAAoAAAAAAAAAAAAAAAAAAAAABAQA3gMAAN4DAAAAAAAACwAAAAAAAAAAAAAAAAAAAAAEBADjAwAA4wMAAAAAAAAMAAAAAAAAAAAAAAAAAAAAAAQEAOgDAADoAwAAAAAAAA0AAAAAAAAAAAAAAAAAAAAABAQA7gMAAO4DAAAAAAAADgAAAAAAAAAAAAAAAAAAAAAEBACTAQAAkwEAAAAAAAAPAAAAAAAAAAAAAAAAAAAAAAQEAPMDAAD/AwAAAAAAABAAAAAAAAAAAAAAAAAAAAAABAQACgQAABUEAAAAAAAAEQAAAAAAAAAAAAAAAAAAAAAEBAAfBAAAHwQAAAAAAAASAAAAAAAAAAAAAAAAAAAAAAQEANkCAADZAgAAAAAAAAEAAAAmAAAAAAAAAAAABQEAAAAA3gIAAN4CAAAAAAAAAgAAACcAAAAAAAAAAAAFAAAAAADPAgAAzwIAAAAAAAADAAAAAAAAAAAAAAAAAAQAAAAAACcEAAAnBAAAAAAAAAEAAAApAAAAAAAAAAAABQAAAAAAFQIAABUCAAAAAAAAAgAAAAAAAAAAAAAAAAAEAAAAAAAuBAAANQQAAAAAAAADAAAAAAAAAAAAAAAAAAAAAAQEAMQDAADEAwAAAAAAAAEAAAAAAAAAAAAAAAAAAAAABAQA7AIAAOwCAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAAEBAA7BAAAOwQAAAAAAAADAAAAAAAAAAAAAAAAAAAAAAQEAEUEAABFBAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAABAQASgQAAFgEAAAAAAAABQAAAAAAAAAAAAAAAAAAAAAEBABlBAAAZQQAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAQEAG4EAABuBAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAQEAdgQAAHYEAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAABAQB/BAAAfwQAAAAAAAADAAAAKgAAAAAAAAAAAAUAAAAAAIcEAACHBAAAAAAAAAUAAAArAAAAAAAAAAAABQAAAAAAkAQAAJAEAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAEBACWBAAAlgQAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAQEAJwEAACcBAAAAAAAAAMAAAAAAAAAAAAAAAAAAAAABAQApwQAAKcEAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAEBACvBAAArwQAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAQEALcEAAC3BAAAAAAAAAYAAAAAAAAAAAAAAAAAAAAABAQAvQQAAL0EAAAAAAAABwAAAAAAAAAAAAAAAAAAAAAEBADCBAAAwgQAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAQEANkCAADZAgAAAAAAAAkAAAAmAAAAAAAAAAAABQEAAAAA3gIAAN4CAAAAAAAACgAAACcAAAAAAAAAAAAFAAAAAADPAgAAzwIAAAAAAAALAAAAAAAAAAAAAAAAAAQAAAAAAMsEAADLBAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAABAQAxgIAAMYCAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAEBADUBAAA1AQAAAAAAAACAAAAAAAAAAAAAAAAAAMAAAAAANkCAADZAgAAAAAAAAMAAAAmAAAAAAAAAAAABQEAAAAA2wQAAOgEAAAAAAAABAAAAAAAAAAAAAAAAAAEAAIAAADzBAAABQUAAAAAAAAFAAAAAAAAAAAAAAAAAAQAAgAAABQFAAAhBQAAAAAAAAYAAAAAAAAAAAAAAAAABAACAAAALAUAAD4FAAAAAAAABwAAAAAAAAAAAAAAAAAEAAIAAABNBQAAWwUAAAAAAAAIAAAAAAAAAAAAAAACAAAAAAIAAGcFAAB1BQAAAAAAAAkAAAAAAAAAAAAAAAAAAAAAAQEAgQUAAI8FAAAAAAAACgAAAAAAAAAAAAAAAAAEAAMAAACbBQAArgUAAAAAAAALAAAAAAAAAAAAAAAAAAQAAwAAAL4FAADMBQAAAAAAAAwAAAAAAAAAAAAAAAAABAADAAAA2AUAAOsFAAAAAAAADQAAAAAAAAAAAAAAAAAEAAMAAAD7BQAACQYAAAAAAAAOAAAAAAAAAAAAAAAAAAQAAwAAABUGAAAoBgAAAAAAAA8AAAAAAAAAAAAAAAAABAADAAAAOAYAAEYGAAAAAAAAEAAAAAAAAAAAAAAAAAAEAAMAAABSBgAAZQYAAAAAAAARAAAAAAAAAAAAAAAAAAQAAwAAAHUGAACCBgAAAAAAABIAAAAAAAAAAAAAAAIAAAAAAgAAjQYAAJoGAAAAAAAAEwAAAAAAAAAAAAAAAgAAAAACAAClBgAAsgYAAAAAAAAUAAAAAAAAAAAAAAACAAAAAAIAAL0GAADKBgAAAAAAABUAAAAAAAAAAAAAAAIAAAAAAgAAEwMAABMDAAAAAAAAFgAAAAMAAAAAAAAABAAAAAAEAADVBgAA4gYAAAAAAAAXAAAAAAAAAAAAAAAAAAAAAAICAO0GAAD8BgAAAAAAABgAAAAAAAAAAAAAAAAAAAAAAQEACQcAABwHAAAAAAAAGQAAAAAAAAAAAAAAAgAAAAACAAAsBwAAPAcAAAAAAAAaAAAAAAAAAAAAAAACAAAAAAQAAEkHAABbBwAAAAAAABsAAAAAAAAAAAAAAAAABAADAAAAagcAAIEHAAAAAAAAHAAAAAAAAAAAAAAAAAAEAAMAAACUBwAApgcAAAAAAAAdAAAAAAAAAAAAAAAAAAQAAwAAALUHAADMBwAAAAAAAB4AAAAAAAAAAAAAAAAABAADAAAA3wcAAPEHAAAAAAAAHwAAAAAAAAAAAAAAAAAEAAMAAAAACAAAFwgAAAAAAAAgAAAAAAAAAAAAAAAAAAQAAwAAACoIAAA8CAAAAAAAACEAAAAAAAAAAAAAAAAABAADAAAASwgAAGIIAAAAAAAAIgAAAAAAAAAAAAAAAAAEAAMAAAB1CAAAhwgAAAAAAAAjAAAAAAAAAAAAAAACAAAAAAIAAJYIAACoCAAAAAAAACQAAAAAAAAAAAAAAAIAAAAAAgAAtwgAAMkIAAAAAAAAJQAAAAAAAAAAAAAAAgAAAAACAADYCAAA6ggAAAAAAAAmAAAAAAAAAAAAAAACAAAAAAIAAPkIAAAMCQAAAAAAACcAAAAAAAAAAAAAAAIAAAAAAgAAHAkAAC8JAAAAAAAAKAAAAAAAAAAAAAAAAgAAAAACAAA/CQAATQkAAAAAAAApAAAAAAAAAAAAAAACAAAAAAIAAFkJAABnCQAAAAAAACoAAAAAAAAAAAAAAAIAAAAAAgAAcwkAAIkJAAAAAAAAKwAAAAAAAAAAAAAAAgAAAAACAACbCQAAtgkAAAAAAAAsAAAAAAAAAAAAAAACAAAAAAIAAMwJAADiCQAAAAAAAC0AAAAAAAAAAAAAAAIAAAAAAgAA9AkAAA8KAAAAAAAALgAAAAAAAAAAAAAAAgAAAAACAAAlCgAAMAoAAAAAAAAvAAAAAAAAAAAAAAACAAAAAAQAADoKAABKCgAAAAAAADAAAAAAAAAAAAAAAAIAAAAABAAAWAoAAGkKAAAAAAAAMQAAAAAAAAAAAAAAAAAAAAABAQB4CgAAjgoAAAAAAAAyAAAAAAAAAAAAAAAAAAAAAAEBAKEKAACyCgAAAAAAADMAAAAAAAAAAAAAAAAAAAAAAQEAwQoAANcKAAAAAAAANAAAAAAAAAAAAAAAAAAAAAABAQDqCgAA+woAAAAAAAA1AAAAAAAAAAAAAAAAAAAAAAEBAAoLAAAgCwAAAAAAADYAAAAAAAAAAAAAAAAAAAAAAQEAMwsAAEQLAAAAAAAANwAAAAAAAAAAAAAAAAAAAAABAQBTCwAAaQsAAAAAAAA4AAAAAAAAAAAAAAAAAAAAAAEBAHwLAACJCwAAAAAAADkAAAAAAAAAAAAAAAAABAADAAAAlAsAAKYLAAAAAAAAOgAAAAAAAAAAAAAAAAAEAAMAAAC1CwAAwgsAAAAAAAA7AAAAAAAAAAAAAAAAAAQAAwAAAM0LAADfCwAAAAAAADwAAAAAAAAAAAAAAAAABAADAAAA7gsAAPoLAAAAAAAAPQAAAAAAAAAAAAAAAAAAAAABAQAEDAAAFQwAAAAAAAA+AAAAAAAAAAAAAAAAAAAAAAEBACMMAAAwDAAAAAAAAD8AAAAAAAAAAAAAAAAABAACAAAAOwwAAE0MAAAAAAAAQAAAAAAAAAAAAAAAAAAEAAIAAABcDAAAaQwAAAAAAABBAAAAAAAAAAAAAAAAAAQAAgAAAHQMAACGDAAAAAAAAEIAAAAAAAAAAAAAAAAABAACAAAAlQwAAKMMAAAAAAAAQwAAAAAAAAAAAAAAAAAAAAABAQCvDAAAvQwAAAAAAABEAAAAAAAAAAAAAAAAAAAAAAEBAMkMAADWDAAAAAAAAEUAAAAAAAAAAAAAAAAAAAAAAQEA4QwAAPEMAAAAAAAARgAAAAAAAAAAAAAAAAAAAAAEBAD/DAAADg0AAAAAAABHAAAAAAAAAAAAAAACAAAAAAIAABsNAAAvDQAAAAAAAEgAAAAAAAAAAAAAAAIAAAAAAgAAQA0AAEwNAAAAAAAASQAAAAAAAAAAAAAAAAAAAAABAQBWDQAAZw0AAAAAAABKAAAAAAAAAAAAAAAAAAAAAAEBAHUNAACBDQAAAAAAAEsAAAAAAAAAAAAAAAAAAAAAAQEAiw0AAJwNAAAAAAAATAAAAAAAAAAAAAAAAAAAAAABAQCqDQAAuA0AAAAAAABNAAAAAAAAAAAAAAAAAAAAAAICAMQNAADUDQAAAAAAAE4AAAAAAAAAAAAAAAAAAAAAAQEA4g0AAPYNAAAAAAAATwAAAAAAAAAAAAAAAgAAAAACAAAHDgAAFw4AAAAAAABQAAAAAAAAAAAAAAAAAAAAAAEBACQOAAA5DgAAAAAAAFEAAAAAAAAAAAAAAAAAAAAAAQEASg4AAFoOAAAAAAAAUgAAAAAAAAAAAAAAAAAAAAABAQBnDgAAfA4AAAAAAABTAAAAAAAAAAAAAAAAAAAAAAEBAI0OAACbDgAAAAAAAFQAAAAAAAAAAAAAAAAABAAAAAAApw4AALoOAAAAAAAAVQAAAAAAAAAAAAAAAAAEAAAAAADKDgAA1w4AAAAAAABWAAAAAAAAAAAAAAAAAAAAAAQEAOIOAAD0DgAAAAAAAFcAAAAAAAAAAAAAAAIAAAAAAgAAAw8AABUPAAAAAAAAWAAAAAAAAAAAAAAAAgAAAAACAAAkDwAANg8AAAAAAABZAAAAAAAAAAAAAAACAAAAAAIAAEUPAABXDwAAAAAAAFoAAAAAAAAAAAAAAAIAAAAAAgAAZg8AAHQPAAAAAAAAWwAAAAAAAAAAAAAAAAAAAAACAgCADwAAkw8AAAAAAABcAAAAAAAAAAAAAAAAAAAAAAICAKMPAACwDwAAAAAAAF0AAAAAAAAAAAAAAAAAAAAAAgIAuw8AAM0PAAAAAAAAXgAAAAAAAAAAAAAAAAAAAAACAgDcDwAA6Q8AAAAAAABfAAAAAAAAAAAAAAAAAAAAAAQEAPQPAAAGEAAAAAAAAGAAAAAAAAAAAAAAAAAAAAAABAQAFRAAACQQAAAAAAAAYQAAAAAAAAAAAAAAAAAEAAAAAAAxEAAARRAAAAAAAABiAAAAAAAAAAAAAAAAAAQAAAAAAFYQAABlEAAAAAAAAGMAAAAAAAAAAAAAAAAABAAAAAAAchAAAHwQAAAAAAAAZAAAAAAAAAAAAAAAAAAAAAAEBACFEAAAlBAAAAAAAABlAAAAAAAAAAAAAAAAAAAAAAQEAKEQAACzEAAAAAAAAGYAAAAAAAAAAAAAAAAAAAAAAQEAwhAAANEQAAAAAAAAZwAAAAAAAAAAAAAAAgAAAAACAADeEAAA7RAAAAAAAABoAAAAAAAAAAAAAAACAAAAAAIAAPoQAAAKEQAAAAAAAGkAAAAAAAAAAAAAAAIAAAAABAAAGBEAACERAAAAAAAAagAAAAAAAAAAAAAAAAAAAAABAQApEQAAMhEAAAAAAABrAAAAAAAAAAAAAAAAAAQAAAAAADoRAABDEQAAAAAAAGwAAAAAAAAAAAAAAAIAAAAABAAASxEAAFkRAAAAAAAAbQAAAAAAAAAAAAAAAgAAAAAEAABlEQAAdBEAAAAAAABuAAAAAAAAAAAAAAACAAAAAAQAAIERAACVEQAAAAAAAG8AAAAAAAAAAAAAAAIAAAAABAAAphEAAKYRAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAEBACuEQAAuxEAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAQEAGUEAABlBAAAAAAAAAMAAAAAAAAAAAAAAAAAAAAABAQAxxEAANgRAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAEBADoEQAA9REAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAQEAAESAAAUEgAAAAAAAAYAAAAAAAAAAAAAAAAAAAAABAQAJRIAADQSAAAAAAAABwAAAAAAAAAAAAAAAAAAAAAEBABBEgAAThIAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAQEAFoSAABtEgAAAAAAAAkAAAAAAAAAAAAAAAAAAAAABAQAfhIAAIsSAAAAAAAACgAAAAAAAAAAAAAAAAAAAAAEBACXEgAAqxIAAAAAAAALAAAAAAAAAAAAAAAAAAAAAAQEAEoEAABYBAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAABAQAvRIAAMoSAAAAAAAADQAAAAAAAAAAAAAAAAAAAAAEBADWEgAA1hIAAAAAAAAOAAAAAAAAAAAAAAAAAAAAAAQEAN8SAADtEgAAAAAAAA8AAAAAAAAAAAAAAAAAAAAAAQEAhwQAAIcEAAAAAAAAEAAAABkAAAAAAAAAAAAFAAAAAAD6EgAA+hIAAAAAAAARAAAAAAAAAAAAAAAAAAECAAQAAMQDAADEAwAAAAAAAAEAAAAAAAAAAAAAAAAAAAAABAQA7AIAAOwCAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAAEBAA7BAAAOwQAAAAAAAADAAAAAAAAAAAAAAAAAAAAAAQEAEUEAABFBAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAABAQAAxMAAAMTAAAAAAAABQAAAAAAAAAAAAAAAAAAAAAEBABlBAAAZQQAAAAAAAAGAAAAAAAAAAAAAAAAAAAAAAQEAEoEAABYBAAAAAAAAAcAAAAAAAAAAAAAAAAAAAAABAQAChMAABsTAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAEBAAqEwAAOBMAAAAAAAAJAAAAAAAAAAAAAAAAAAAAAAQEAEUTAABcEwAAAAAAAAoAAAAAAAAAAAAAAAAAAAAAAQEAcRMAAIQTAAAAAAAACwAAAAAAAAAAAAAAAAAAAAABAQDsAgAA7AIAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAQEAAMTAAADEwAAAAAAAAIAAAAAAAAAAAAAAAAAAAAABAQAxAMAAMQDAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAAEBACVEwAAlRMAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAQEAJ4TAACeEwAAAAAAAAUAAAAAAAAAAAAAAAAAAAAABAQApRMAAKUTAAAAAAAABgAAAAAAAAAAAAAAAAAAAAAEBABlBAAAZQQAAAAAAAAHAAAAAAAAAAAAAAAAAAAAAAQEACoTAAA4EwAAAAAAAAgAAAAAAAAAAAAAAAAAAAAABAQAqxMAALUTAAAAAAAACQAAAAAAAAAAAAAAAAAAAAAEBABFBAAARQQAAAAAAAAKAAAAAAAAAAAAAAAAAAAAAAQEAL4TAAC+EwAAAAAAAAsAAAAAAAAAAAAAAAAAAAAABAQAyBMAANsTAAAAAAAADAAAAAAAAAAAAAAAAAAAAAAEBADGAgAAxgIAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAQEAN4CAADeAgAAAAAAAAIAAAAnAAAAAAAAAAAABQAAAAAA1AQAANQEAAAAAAAAAwAAAAAAAAAAAAAAAAADAAAAAADZAgAA2QIAAAAAAAAEAAAAJgAAAAAAAAAAAAUBAAAAALcEAAC3BAAAAAAAAAUAAAAAAAAAAAAAAAAAAAAABAQAJwQAACcEAAAAAAAAAQAAACwAAAAAAAAAAAAFAgAAAAAVAgAAFQIAAAAAAAACAAAAAAAAAAAAAAAAAAQAAAAAAOwTAADsEwAAAAAAAAMAAAAtAAAAAAAAAAAABQAAAAAALgQAADUEAAAAAAAABAAAAAAAAAAAAAAAAAAAAgAEAADsAgAA7AIAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAQEAPETAAD6EwAAAAAAAAYAAAAuAAAAAAAAAAAABQAAAAAAAhQAAAIUAAAAAAAAAAACAAAAAAAAAAAAAAAAAAACAgAnBAAAJwQAAAAAAAABAAAALwAAAAAAAAAAAAUAAAAAAAoUAAAKFAAAAAAAAAIAAAAwAAAAAAAAAAAABQAAAAAAEBQAABAUAAAAAAAAAwAAAAAAAAAAAAAAAAAEAAAAAAAWFAAAFhQAAAAAAAAEAAAAAAAAAAAAAAAAAAQAAAAAABwUAAApFAAAAAAAAAUAAAAAAAAAAAAAAAAAAAAABAQANRQAADUUAAAAAAAABgAAAAAAAAAAAAAAAAAAAAAICAA9FAAAPRQAAAAAAAAHAAAAAAAAAAAAAAAAAAAAAAgIABsCAAAbAgAAAAAAAAgAAAAAAAAAAAAAACAABAAAAAAARRQAAEUUAAAAAAAACQAAAAAAAAAAAAAAAAACAAAAAADGAgAAxgIAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAQEANkCAADZAgAAAAAAAAIAAAAmAAAAAAAAAAAABQEAAAAAEwMAABMDAAAAAAAAAwAAAAMAAAAAAAAABAAAAAAEAADmAgAA5gIAAAAAAAAEAAAAMQAAAAAAAAAAAAUAAAAAABsCAAAbAgAAAAAAAAUAAAAAAAAAAAAAACAABAAAAAAAThQAAFYUAAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQBdFAAAahQAAAAAAAABABAAAAAAAAAAAAAAAAACAAEAAHUUAAB1FAAAAAAAABEAAQAAAAAAAAAAAAAAAAAAAQEAeRQAAHkUAAAAAAAAEgAgAAAAAAAAAAAAAAAAAgACAACAFAAAgBQAAAAAAAAyACAAAAAAAAAAAAAAAAACAAIAAJYEAACWBAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAgIAiBQAAIgUAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAACAgCQFAAAnBQAAAAAAAADAAAAAAAAAAAAAAAAAAQAAAAAAKcUAACzFAAAAAAAAAQAAAAAAAAAAAAAAAAABAAAAAAAvhQAAMgUAAAAAAAABQAAADIAAAAAAAAAAQAFAAAAAADRFAAA0RQAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEAOwCAADsAgAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQA2hQAANoUAAAAAAAACAAEAAAAAAALAAAAAAAAAAAEBADgFAAA4BQAAAAAAAAMAAQAAAAAAAAAAAAAAAAAAAQEAOUUAADlFAAAAAAAABAABAAAAAAAAAAAAAAAAAAABAQA8BQAAPAUAAAAAAAAFAAEAAAAAAAAAAAAAAAAAAAEBAD4FAAA+BQAAAAAAAABAAAAMwAAAAAAAAAAAAUAAAAAAP4UAAAKFQAAAAAAAAIAAAAAAAAAAAAAAAAABAAAAAAAFRUAABUVAAAAAAAAAwAAADQAAAAAAAAAAAAFAAAAAAAeFQAAHhUAAAAAAAAEAAAANQAAAAAAAAAAAAUAAAAAANoUAADaFAAAAAAAAAUAAAA2AAAAAwAAAAAABQAAAAAAAQIAAAECAAAAAAAABgAAADcAAAAAAAAAAAAFAAAAAABFBAAARQQAAAAAAAAHAAAAAAAAAAAAAAAAAAAAAAQEADUUAAA1FAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAACAgAGwIAABsCAAAAAAAACQAAAAAAAAAAAAAAIAAEAAAAAAAnFQAAJxUAAAAAAAAKAAAAAAAAAAAAAAAAAAEAAAgAADIVAAAyFQAAAAAAAAsAAAAAAAAAAAAAAAAAAQAACAAAPBUAADwVAAAAAAAADAAAADgAAAAAAAAAAAAFAAAAAABCFQAATRUAAAAAAAANAAAAAAAAAAAAAAAAAAQAAAAAAFcVAABiFQAAAAAAAA4AAAAAAAAAAAAAAAAAAAAACAgAbBUAAGwVAAAAAAAAAAAEAAAAAAAAAAAAAAABAAAEAACHBAAAhwQAAAAAAAAEABAAAAAAAAAAAAAAAAACAAEAAMQDAADEAwAAAAAAAAEAAAAAAAAAAAAAAAAAAAAABAQA7AIAAOwCAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAAEBACVEwAAlRMAAAAAAAADAAAAAAAAAAAAAAAAAAAAAAQEAJ4TAACeEwAAAAAAAAQAAAAAAAAAAAAAAAAAAAAABAQApRMAAKUTAAAAAAAABQAAAAAAAAAAAAAAAAAAAAAEBABFBAAARQQAAAAAAAAGAAAAAAAAAAAAAAAAAAAAAAQEAL4TAAC+EwAAAAAAAAcAAAAAAAAAAAAAAAAAAAAABAQAyBMAANsTAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAEBAAnBAAAJwQAAAAAAAABAAAAKQAAAAAAAAAAAAUAAAAAABUCAAAVAgAAAAAAAAIAAAAAAAAAAAAAAAAABAAAAAAALgQAADUEAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAAEBAATAwAAEwMAAAAAAAAEAAAAJAAAAAAAAAAIAAUAAAAAAHMVAACFFQAAAAAAAAUAAAAAAAAAAAAAAAAAAAAABAQAlRUAAKEVAAAAAAAABgAAAAAAAAAAAAAAAAAAAAAEBADGAgAAxgIAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAQEAKwVAACsFQAAAAAAAAIAAAAAAAAAAAAAAAAAAAAABAQAsBUAALAVAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAAEBAC2FQAAthUAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAQEAN4CAADeAgAAAAAAAAUAAAAnAAAAAAAAAAAABQAAAAAA2QIAANkCAAAAAAAABgAAACYAAAAAAAAAAAAFAQAAAAC7FQAAuxUAAAAAAAAAABQAOQAAAAAAAAAAAAUAAAAAAL8VAAC/FQAAAAAAABQABAAAAAAAAAAAAAAAAAAABAQAxhUAAMYVAAAAAAAAGAAEAAAAAAAAAAAAAAAAAAAEBADsAgAA7AIAAAAAAAAcAAQAAAAAAAAAAAAAAAAAAAQEANAVAADZFQAAAAAAACAABAAAAAAAAAAAAAAAAAAABAQA4RUAAOoVAAAAAAAAJAAEAAAAAAAAAAAAAAAAAAAEBADyFQAA8hUAAAAAAAAoAAEAAAAAAAAAAAAAAAAAAAEBAPgVAAD4FQAAAAAAACkAAQAAAAAAAAAAAAAAAAAAAQEA/hUAAAkWAAAAAAAAKgABAAAAAAAAAAAAAAAAAAABAQATAwAAEwMAAAAAAAArAAEAAAAAAAAAAAAAAAAAAAEBAC4EAAA1BAAAAAAAACwABAAAAAAAAAAAAAAAAAAABAQA8gEAAPIBAAAAAAAAMAAYADoAAAAAAAAAAAAFAAAAAAAnBAAAJwQAAAAAAAABAAAAOwAAAAAAAAAAAAUAAAAAABYUAAAWFAAAAAAAAAIAAAAAAAAAAAAAAAAABAAAAAAAExYAABMWAAAAAAAAAwAAAAAAAAAAAAAAAAAEAAAAAAA1FAAANRQAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAgIABkWAAAZFgAAAAAAAAUAAAAAAAAAAAAAAAAAAAAACAgAIhYAACIWAAAAAAAABgAAAAAAAAAAAAAAAAAAAAAEBAApFgAAKRYAAAAAAAAHAAAAAAAAAAAAAAAAAAAAAAQEABsCAAAbAgAAAAAAAAgAAAAAAAAAAAAAACAABAAAAAAAxgIAAMYCAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAEBAAxFgAAMRYAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAQEADcWAAA3FgAAAAAAAAMAAAAAAAAAAAAAAAAAAAAABAQAwgQAAMIEAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAEBAA9FgAAPRYAAAAAAAAFAAAAPAAAAAAAAAAAAAUAAAAAAN4CAADeAgAAAAAAAAYAAAAnAAAAAAAAAAAABQAAAAAA2QIAANkCAAAAAAAABwAAACYAAAAAAAAAAAAFAQAAAADUBAAA1AQAAAAAAAAIAAAAAAAAAAAAAAAAAAMAAAAAAOYCAADmAgAAAAAAAAkAAAA9AAAAAAAAAAAABQAAAAAAQhYAAEIWAAAAAAAACgAAAD4AAAAAAAAAAAAFAAAAAAATAwAAEwMAAAAAAAALAAAAAwAAAAAAAAAEAAAAAAQAABsCAAAbAgAAAAAAAAwAAAAAAAAAAAAAACAABAAAAAAASBYAAEgWAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAICABPFgAATxYAAAAAAAAIAAQAAAAAAAAAAAAAAAAAAAQEAFgWAABYFgAAAAAAAAwABAAAAAAAAAAAAAAAAAAABAQAXxYAAF8WAAAAAAAAEAAEAAAAAAAAAAAAAAAAAAAEBABrFgAAaxYAAAAAAAAUAAQAAAAAAAAAAAAAAAAAAAQEAHAWAABwFgAAAAAAABgABAAAAAAAAAAAAAAAAAAABAQAdRYAAHUWAAAAAAAAHAAEAAAAAAAAAAAAAAAAAAAEBAB7FgAAexYAAAAAAAAgAAQAAAAAAAAAAAAAAAAAAAQEADsEAAA7BAAAAAAAAAAAAQAAAAAAAAAAAAAAAQAAAQAAhBYAAI4WAAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQAZAQAAGQEAAAAAAAABAAAAPwAAAAAAAAAAAAUAAAAAAJcWAAChFgAAAAAAAAIAAABAAAAAAAAAAAAABQAAAAAAqhYAAKoWAAAAAAAAAwAAAEEAAAAAAAAAAAAFAAAAAACxFgAAsRYAAAoBAAAEAAAABAAAAAAAAAAAAAYAAAAAALYWAADCFgAAAAAAAAUAAABDAAAAAAAAAAAABQAAAAAAGwIAABsCAAAAAAAABgAAAAAAAAAAAAAAIAAEAAAAAADNFgAA1xYAAAAAAAAHAAAAPwAAAAAAAAAAAAUAAAAAAOAWAADgFgAAAAAAAAgAAAAAAAAAAAAAAAAAAAAACAgA5xYAAOcWAAAAAAAAAQAAAEQAAAAAAAAAAAAFAAAAAADtFgAA7RYAAAAAAAACAAAAAAAAAAAAAAAAAAQAAAAAAPMWAADzFgAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQA+hYAAPoWAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBAAEFwAABBcAAAAAAAABAAAARQAAAAAAAAAAAAUAAAAAAAkXAAAJFwAAAAAAAAIAAABFAAAAAAAAAAAABQAAAAAADhcAAA4XAAAAAAAAAwAAAEUAAAAAAAAAAAAFAAAAAAAKAQAACgEAAAAAAAABAAAAAAAAAAAAAABAAAMAAAAAABABAAAQAQAACgEAAAIAAAAFAAAAAAAAAAAABgAAAAAAiBcAAIgXAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAAEBADyAQAA8gEAAAAAAAAEAAAAIgAAAAAAAAAAAAUAAAAAABsCAAAbAgAAAAAAAAUAAAAAAAAAAAAAACAABAAAAAAAjxcAAI8XAAAAAAAABgAAAAAAAAAAAAAAAAAEAAAAAAATAwAAEwMAAAAAAAAHAAAAJAAAAAAAAAAIAAUAAAAAAJcXAAChFwAAAAAAAAgAAAAkAAAAAAAAAAgABQAAAAAAqhcAALkXAAAAAAAACQAAACQAAAAAAAAACAAFAAAAAADKDgAA1w4AAAAAAAAKAAAAAAAAAAAAAAAAAAAAAAQEAOgBAADoAQAAAAAAAAEAAABYAAAAAAAAAAAABQAAAAAAAQIAAAECAAAAAAAAAgAAAAAAAAAAAAAAAAAEAAAAAADGFwAAxhcAAAAAAAADAAAAAAAAAAAAAAAAAAQAAAAAANAXAADQFwAAAAAAAAQAAAAAAAAAAAAAAAAAAAAABAQA2BcAANgXAAAAAAAABQAAAAAAAAAAAAAAAAABAAAEAADgFwAA4BcAAAAAAAAGAAAAWQAAAAAAAAAAAAUAAAAAABsCAAAbAgAAAAAAAAcAAAAAAAAAAAAAACAABAAAAAAANRQAADUUAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAICADkFwAA5BcAAAAAAAAJAAAAAAAAAAAAAAAAAAAAAAgIAPAXAADwFwAAAAAAAAoAAAAAAAAAAAAAAAAAAAAACAgA+xcAAPsXAAAAAAAACwAAAAAAAAAAAAAAAAAAAAAICAAHGAAABxgAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAAgIAA0YAAANGAAAAAAAAAgACAAAAAAAAAAAAAAAAAAACAgA7AIAAOwCAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBADQFQAA2RUAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEAOEVAADqFQAAAAAAAAgABAAAAAAAAAAAAAAAAAAABAQA8hUAAPIVAAAAAAAADAABAAAAAAAAAAAAAAAAAAABAQD4FQAA+BUAAAAAAAANAAEAAAAAAAAAAAAAAAAAAAEBAP4VAAAJFgAAAAAAAA4AAQAAAAAAAAAAAAAAAAAAAQEAEwMAABMDAAAAAAAADwABAAAAAAAAAAAAAAAAAAABAQATGAAAIBgAAAAAAAAEAAAAAAAAAAAAAAABAAAAAAQAACwYAAA6GAAAAAAAAAYAAAAAAAAAAAAAAAEAAAAAAQAA7AIAAOwCAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBADQFQAA2RUAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEAOEVAADqFQAAAAAAAAgABAAAAAAAAAAAAAAAAAAABAQARxgAAEcYAAAAAAAADAAEAAAAAAAAAAAAAAAAAAAEBAB7FgAAexYAAAAAAAAQAAQAAAAAAAAAAAAAAAAAAAQEAEsYAABLGAAAAAAAABQABAAAAAAAAAAAAAAAAAAABAQAURgAAFEYAAAAAAAAGAAEAAAAAAAAAAAAAAAAAAAEBABZGAAAWRgAAAAAAAAcAAQAAAAAAAAAAAAAAAAAAAQEAGAYAABgGAAAAAAAACAABAAAAAAAAAAAAAAAAAAABAQAZxgAAGcYAAAAAAAAJAAEAAAAAAAAAAAAAAAAAAAEBADyFQAA8hUAAAAAAAAoAAEAAAAAAAAAAAAAAAAAAAEBAPgVAAD4FQAAAAAAACkAAQAAAAAAAAAAAAAAAAAAAQEA/hUAAAkWAAAAAAAAKgABAAAAAAAAAAAAAAAAAAABAQDRAQAA0QEAAAAAAAArAAEAAAAAAAAAAAAAAAAAAAEBAE8WAABPFgAAAAAAACwABAAAAAAAAAAAAAAAAAAABAQAbhgAAG4YAAAAAAAAMAAEAAAAAAAAAAAAAAAAAAAEBADsEwAA7BMAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEAHcYAAB/GAAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQAhhgAAIYYAAAAAAAACAABAAAAAAAAAAAAAAAAAAABAQATAwAAEwMAAAAAAAAJAAEAAAAAAAAAAAAAAAAAAAEBAIwYAACMGAAAAAAAAAEAAABaAAAAAAAAAAEABQAAAAAAAQIAAAECAAAAAAAAAAAMAFsAAAAAAAAAAAAFAAAAAACTGAAAkxgAAAAAAAAMAAwAWwAAAAAAAAAAAAUAAAAAAJkYAACZGAAAAAAAABgABAAAAAAAAAAAAAAAAAAABAQAoRgAAKEYAAAAAAAAHAAEAAAAAAAAAAAAAAAAAAAEBABlBAAAZQQAAAAAAAAgAAQAAAAAAAAAAAAAAAAAAAQEAKoYAACqGAAAAAAAACQABAAAAAAAAAAAAAAAAAAABAQA0QEAANEBAAAAAAAAKAAEAAAAAAAAAAAAAAAAAAAEBACxGAAAsRgAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEALoYAAC6GAAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQAAhQAAAIUAAAAAAAACAAEAAAAAAAAAAAAAAAAAAAEBADIGAAAyBgAAAAAAAAMAAQAAAAAAAAAAAAAAAAAAAQEAM8YAADcGAAAAAAAABAABAAAAAAAAAAAAAAAAAAABAQADRgAAA0YAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAICACIFwAAiBcAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAQEAOgYAADoGAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAABAQA7BgAAPgYAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBAADGQAADhkAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEABgZAAAiGQAAAAAAAAgABAAAAAAAAAAAAAAAAAAABAQAKxkAACsZAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBAA4GQAAOBkAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEACsZAAArGQAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQAOBkAADgZAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBABFGQAARRkAAAAAAAABAAAAXAAAAAAAAAAAAAUAAAAAAEkZAABJGQAAAAAAAAIAAABdAAAAAAAAAAAABQAAAAAAAQIAAAECAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBABNGQAAXhkAAAAAAAAEAAQAAAAAAAAAAAAAAAEAAAQAAG4ZAAB5GQAAAAAAAAgABAAAAAAAAAAAAAAAAAAABAQAgxkAAJIZAAAAAAAADAAEAAAAAAAAAAAAAAABAAAEAACgGQAAqxkAAAAAAAAAAAgAAAAAAAAAAAAAAAEAAAgAALUZAADAGQAAAAAAAAgACAAAAAAAAAAAAAAAAQAACAAAyhkAANcZAAAAAAAAEAAEAAAAAAAAAAAAAAABAAAEAADjGQAA7hkAAAAAAAAUAAQAAAAAAAAAAAAAAAEAAAQAAPgZAAAEGgAAAAAAABgACAAAAAAAAAAAAAAAAQAACAAADxoAABwaAAAAAAAAIAAIAAAAAAAAAAAAAAABAAAIAABlBAAAZQQAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEACgaAAA4GgAAAAAAAAQABAAAAAAAAAAAAAAAAQAABAAA7AIAAOwCAAAAAAAACAAEAAAAAAAAAAAAAAAAAAAEBADCBAAAwgQAAAAAAAAMAAQAAAAAAAAAAAAAAAAAAAQEAAMTAAADEwAAAAAAABAABAAAAAAAAAAAAAAAAAAABAQARxoAAFIaAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBABcGgAAaRoAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEAHUaAACAGgAAAAAAAAgABAAAAAAAAAAAAAAAAAAABAQAihoAAJcaAAAAAAAADAAEAAAAAAAAAAAAAAAAAAAEBACjGgAAsxoAAAAAAAAQAAQAAAAAAAAAAAAAAAAAAAQEAMEaAADTGgAAAAAAABQABAAAAAAAAAAAAAAAAAAABAQAAQIAAAECAAAAAAAAAAAMAFsAAAAAAAAAAAAFAAAAAADGFwAAxhcAAAAAAAAMAAwAWwAAAAAAAAAAAAUAAAAAAOwCAADsAgAAAAAAABgABAAAAAAAAAAAAAAAAAAABAQAmRgAAJkYAAAAAAAAHAAEAAAAAAAAAAAAAAAAAAAEBADjGgAA4xoAAAAAAAAgAAQAAAAAAAAAAAAAAAAAAAQEABMDAAATAwAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEA6BoAAOgaAAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQDyGgAA8hoAAAAAAAACAAEAAAAAAAAAAAAAAAAAAAEBAPkaAAD5GgAAAAAAAAQAAgAAAAAAAAAAAAIAAAABAgAAAhsAAAIbAAAAAAAABgACAAAAAAAAAAAAAAAAAAACAgAHGwAABxsAAAAAAAAIAAIAAAAAAAAAAAAAAAEAAAIAAA8bAAAPGwAAAAAAAAoAAgAAAAAAAAAAAAAAAQAAAgAAFRsAABUbAAAAAAAADAAEAAAAAAAAAAAAAgAAAAEEAACQBAAAkAQAAAAAAAAQAAAAXgAAAAAAAAAAAAUCAAAAAAcYAAAHGAAAAAAAAAAACAAAAAAAAAAAAAAAAAAACAgADRgAAA0YAAAAAAAACAAIAAAAAAAAAAAAAAAAAAAICAAcGwAAHBsAAAAAAAAQAAAAAAAAAAAAAAAAAAACAAgAACMbAAAjGwAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQAtwQAALcEAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBAAoGwAAKBsAAAAAAAAIAAQAAAAAAAAAAAAAAAAAAAQEAEgWAABIFgAAAAAAAAAACAAAAAAAAAAAAAAAAAAACAgATxYAAE8WAAAAAAAACAAEAAAAAAAAAAAAAAAAAAAEBABrFgAAaxYAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEAHAWAABwFgAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQAdRYAAHUWAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBAB7FgAAexYAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEAFgWAABYFgAAAAAAAAgABAAAAAAAAAAAAAAAAAAABAQAMRsAADEbAAAAAAAADAAEAAAAAAAAAAAAAAAAAAAEBABfFgAAXxYAAAAAAAAQAAQAAAAAAAAAAAAAAAAAAAQEABsCAAAbAgAAAAAAAAEAAAAAAAAAAAAAACAABAAAAAAAOxsAAFAbAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAAICAAqEwAAOBMAAAAAAAADAAAAAAAAAAAAAAAAAAAAAAQEAGQbAABxGwAAAAAAAAQAAAAAAAAAAAAAAAAAAAAABAQAfRsAAIkbAAAAAAAABQAAAAAAAAAAAAAAAAAAAAAEBACUGwAAoBsAAAAAAAAGAAAAAAAAAAAAAAAAAAAAAAQEAKsbAAC3GwAAAAAAAAcAAAAAAAAAAAAAAAAAAAAABAQAwhsAAM4bAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAEBADZGwAA5RsAAAAAAAAJAAAAAAAAAAAAAAAAAAAAAAQEAPAbAAD7GwAAAAAAAAoAAABfAAAAAAAAAAAABQEAAAAABRwAAAUcAAAAAAAACwAAAAAAAAAAAAAAAAABAAAEAAAOHAAAHBwAAAAAAAAMAAAAAAAAAAAAAAAAAAAAAAQEACkcAAApHAAAAAAAAA0AAAAAAAAAAAAAAAAAAAAABAQAMxwAAEEcAAAAAAAADgAAAAAAAAAAAAAAAAABAAAEAABNHAAAVRwAAAAAAAAPAAAAAAAAAAAAAAAAAAAAAAQEAFwcAABrHAAAAAAAABAAAAAAAAAAAAAAAAAAAQAABAAAaxYAAGsWAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAICABwFgAAcBYAAAAAAAAIAAgAAAAAAAAAAAAAAAAAAAgIAHgcAACCHAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEAixwAAJUcAAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQCeHAAAqhwAAAAAAAACAAIAAAAAAAAAAAAAAAEAAAIAALUDAAC1AwAAAAAAAAQABAAAAAAAAAAAAAAAAQAABAAAtRwAALUcAAAAAAAACAAEAAAAAAAAAAAAAAAAAAAEBADuAwAA7gMAAAAAAAAMAAQAAAAAAAAAAAAAAAAAAAQEAOMaAADjGgAAAAAAABAABAAAAAAAAAAAAAAAAAAABAQAwBwAAMAcAAAAAAAAFAAEAAAAAAAAAAAAAAAAAAAEBADHHAAAxxwAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEAMscAADLHAAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQAzhwAAM4cAAAAAAAACAAEAAAAAAAAAAAAAAAAAAAEBADgFwAA4BcAAAAAAAABAAAAWQAAAAAAAAAAAAUAAAAAACcEAAAnBAAAAAAAAAIAAABgAAAAAAAAAAAABQAAAAAA8wIAAPwCAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAACAgAEAwAABAMAAAAAAAAEAAAAAAAAAAAAAAAAAAQAAAAAAAkDAAAJAwAAAAAAAAUAAAAAAAAAAAAAAAAAAAAABAQADQMAAA0DAAAAAAAABgAAAAAAAAAAAAAAAAADAAAAAAAbAgAAGwIAAAAAAAAHAAAAAAAAAAAAAAAgAAQAAAAAAFwDAABcAwAAAAAAAAgAAAAAAAAAAAAAAAAABAAAAAAAYQMAAGEDAAAAAAAACQAAAAAAAAAAAAAAAAAAAAAEBAAnBAAAJwQAAAAAAAABAAAAYQAAAAAAAAAAAAUAAAAAAOAXAADgFwAAAAAAAAIAAABZAAAAAAAAAAAABQAAAAAAGwIAABsCAAAAAAAAAwAAAAAAAAAAAAAAIAAEAAAAAAAnBAAAJwQAAAAAAAABAAAAYgAAAAAAAAAAAAUAAAAAAOAXAADgFwAAAAAAAAIAAABZAAAAAAAAAAAABQAAAAAAGwIAABsCAAAAAAAAAwAAAAAAAAAAAAAAIAAEAAAAAAAnBAAAJwQAAAAAAAABAAAAYAAAAAAAAAAAAAUAAAAAAOAXAADgFwAAAAAAAAIAAABZAAAAAAAAAAAABQAAAAAA0hwAANIcAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAACAgDaHAAA2hwAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAICAEIWAABCFgAAAAAAAAUAAAAAAAAAAAAAAAAAAAAABAQA4BwAAOscAAAAAAAABgAAAAAAAAAAAAAAAAAAAAAEBAD1HAAA9RwAAAAAAAAHAAAAAAAAAAAAAAAAAAQAAAAAAP0cAAAKHQAAAAAAAAgAAAAAAAAAAAAAAAAABAAAAAAAFh0AACQdAAAAAAAACQAAAAAAAAAAAAAAAAAEAAMAAAAwHQAAPh0AAAAAAAAKAAAAAAAAAAAAAAAAAAQAAwAAAEodAABYHQAAAAAAAAsAAAAAAAAAAAAAAAAABAADAAAAZB0AAHIdAAAAAAAADAAAAAAAAAAAAAAAAAAEAAMAAAB+HQAAjB0AAAAAAAANAAAAAAAAAAAAAAACAAAAAAIAAJgdAACmHQAAAAAAAA4AAAAAAAAAAAAAAAIAAAAAAgAAGwIAABsCAAAAAAAADwAAAAAAAAAAAAAAIAAEAAAAAACyHQAAvx0AAAAAAAAQAAAAAAAAAAAAAAAAAAMAAAAAAMsdAADaHQAAAAAAABEAAAAAAAAAAAAAAAAAAAAAAQEA6B0AAPYdAAAAAAAAEgAAAAAAAAAAAAAAAAAAAAABAQAbAgAAGwIAAAAAAAABAAAAAAAAAAAAAAAgAAQAAAAAAOAXAADgFwAAAAAAAAIAAABZAAAAAAAAAAAABQAAAAAA2QIAANkCAAAAAAAAAwAAAGAAAAAAAAAAAAAFAAAAAADaHAAA2hwAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAICAAMeAAAUHgAAAAAAAAUAAAAAAAAAAAAAAAAAAAAABAQAIx4AADkeAAAAAAAABgAAAAAAAAAAAAAAAAAAAAAEBABNHgAAYB4AAAAAAAAHAAAAAAAAAAAAAAAAAAAAAAQEAHEeAACBHgAAAAAAAAgAAAAAAAAAAAAAAAAAAAAACAgAjx4AAKEeAAAAAAAACQAAAAAAAAAAAAAAAAAAAAAICACxHgAAwx4AAAAAAAAKAAAAAAAAAAAAAAAAAAAAAAgIAOAXAADgFwAAAAAAAAEAAABZAAAAAAAAAAAABQAAAAAAJwQAACcEAAAAAAAAAgAAAGAAAAAAAAAAAAAFAAAAAADTHgAA0x4AAAAAAAADAAAAYwAAAAAAAAAAAAUAAAAAABsCAAAbAgAAAAAAAAQAAAAAAAAAAAAAACAABAAAAAAA4BcAAOAXAAAAAAAAAQAAAFkAAAAAAAAAAAAFAAAAAAAnBAAAJwQAAAAAAAACAAAAYAAAAAAAAAAAAAUAAAAAABsCAAAbAgAAAAAAAAMAAAAAAAAAAAAAACAABAAAAAAA2R4AANkeAAAAAAAABAAAAAAAAAAAAAAAAAABAAAEAADjHgAA7x4AAAAAAAAFAAAAZAAAAAAAAAAAAAUAAAAAAPoeAAAFHwAAAAAAAAYAAAAAAAAAAAAAAAAAAAAACAgADx8AABsfAAAAAAAABwAAAAAAAAAAAAAAAAAAAAAICAAmHwAANh8AAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAgIABMDAAATAwAAAAAAAAkAAAAAAAAAAAAAAAAAAAAABAQARB8AAEQfAAAAAAAACgAAAAAAAAAAAAAAAAABAAAEAAAnBAAAJwQAAAAAAAABAAAAZQAAAAAAAAAAAAUAAAAAAOAXAADgFwAAAAAAAAIAAABZAAAAAAAAAAAABQAAAAAATR8AAE0fAAAAAAAAAwAAAAAAAAAAAAAAAAAEAAIAAABTHwAAUx8AAAAAAAAEAAAAAAAAAAAAAAAAAAQAAgAAAFkfAABZHwAAAAAAAAUAAAAAAAAAAAAAAAAAAAAAAgIAXx8AAF8fAAAAAAAABgAAAAAAAAAAAAAAAAAEAAAAAAAbAgAAGwIAAAAAAAAHAAAAAAAAAAAAAAAgAAQAAAAAAOAXAADgFwAAAAAAAAEAAABZAAAAAAAAAAAABQAAAAAAJwQAACcEAAAAAAAAAgAAAGYAAAAAAAAAAAAFAAAAAAAbAgAAGwIAAAAAAAADAAAAAAAAAAAAAAAgAAQAAAAAAGgfAABoHwAAAAAAAAQAAAAAAAAAAAAAAAAAAAAABAQA4BcAAOAXAAAAAAAAAQAAAFkAAAAAAAAAAAAFAAAAAAAnBAAAJwQAAAAAAAACAAAAZwAAAAAAAAAAAAUAAAAAABsCAAAbAgAAAAAAAAMAAAAAAAAAAAAAACAABAAAAAAAcR8AAHEfAAAAAAAABAAAAAAAAAAAAAAAAgAAAAACAAB4HwAAeB8AAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAQEAFAAAABQAAAAAAAAAAYAAAAAAAAAAAAAAAAAAAAAAQEAfx8AAH8fAAAAAAAABwAAAAAAAAAAAAAAAAAAAAABAQCEHwAAhB8AAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAEBACcEAAAnBAAAAAAAAAEAAABoAAAAAAAAAAAABQAAAAAA4BcAAOAXAAAAAAAAAgAAAFkAAAAAAAAAAAAFAAAAAAAbAgAAGwIAAAAAAAADAAAAAAAAAAAAAAAgAAQAAAAAAOAXAADgFwAAAAAAAAEAAABZAAAAAAAAAAAABQAAAAAAJwQAACcEAAAAAAAAAgAAAGkAAAAAAAAAAAAFAAAAAAAbAgAAGwIAAAAAAAADAAAAAAAAAAAAAAAgAAQAAAAAAIkfAACTHwAAAAAAAAQAAABpAAAAAAAAAAAABQAAAAAAnB8AAKUfAAAAAAAABQAAAGoAAAAAAAAAAAAFAAAAAADgFwAA4BcAAAAAAAABAAAAWQAAAAAAAAAAAAUAAAAAACcEAAAnBAAAAAAAAAIAAABgAAAAAAAAAAAABQAAAAAAAQIAAAECAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAAEBACtHwAAuR8AAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAQEAMQfAADTHwAAAAAAAAUAAAAAAAAAAAAAAAAAAAAABAQAGwIAABsCAAAAAAAABgAAAAAAAAAAAAAAIAAEAAAAAADgFwAA4BcAAAAAAAABAAAAWQAAAAAAAAAAAAUAAAAAACcEAAAnBAAAAAAAAAIAAABgAAAAAAAAAAAABQAAAAAA7RYAAO0WAAAAAAAAAwAAAAAAAAAAAAAAAAADAAAAAAAbAgAAGwIAAAAAAAAEAAAAAAAAAAAAAAAgAAQAAAAAAOAXAADgFwAAAAAAAAEAAABZAAAAAAAAAAAABQAAAAAAJwQAACcEAAAAAAAAAgAAAGAAAAAAAAAAAAAFAAAAAADZHgAA2R4AAAAAAAADAAAAAAAAAAAAAAAAAAAAAAQEAOEfAADwHwAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAgIAQhYAAEIWAAAAAAAABQAAAAAAAAAAAAAAAAAAAAAEBAAbAgAAGwIAAAAAAAAGAAAAAAAAAAAAAAAgAAQAAAAAAP4fAAD+HwAAAAAAAAcAAAAAAAAAAAAAAAAAAAAAAgIAtwQAALcEAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAEBAATAwAAEwMAAAAAAAAJAAAAAAAAAAAAAAAAAAAAAAgIAAUgAAAYIAAAAAAAAAoAAAAAAAAAAAAAAAAAAAAAAgIA4BcAAOAXAAAAAAAAAQAAAFkAAAAAAAAAAAAFAAAAAAAnBAAAJwQAAAAAAAACAAAAawAAAAAAAAAAAAUAAAAAAE0fAABNHwAAAAAAAAMAAAAAAAAAAAAAAAAABAACAAAAUx8AAFMfAAAAAAAABAAAAAAAAAAAAAAAAAAEAAIAAAApIAAAKSAAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAICABsCAAAbAgAAAAAAAAYAAAAAAAAAAAAAACAABAAAAAAA4BcAAOAXAAAAAAAAAQAAAFkAAAAAAAAAAAAFAAAAAAAnBAAAJwQAAAAAAAACAAAAbAAAAAAAAAAAAAUAAAAAADAgAAA+IAAAAAAAAAMAAAAAAAAAAAAAAAAABAADAAAASiAAAFggAAAAAAAABAAAAAAAAAAAAAAAAAAEAAMAAABkIAAAciAAAAAAAAAFAAAAAAAAAAAAAAAAAAQAAwAAAH4gAACMIAAAAAAAAAYAAAAAAAAAAAAAAAAABAADAAAAmCAAAKQgAAAAAAAABwAAAAAAAAAAAAAAAgAAAAAEAAAbAgAAGwIAAAAAAAAIAAAAAAAAAAAAAAAgAAQAAAAAAK4gAAC8IAAAAAAAAAkAAAAAAAAAAAAAAAIAAAAAAgAAyCAAANEgAAAAAAAACgAAAAAAAAAAAAAAAAAAAAABAQDZIAAA4yAAAAAAAAALAAAAbQAAAAAAAAAAAAUAAAAAAOwgAAD1IAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAAAQEA/SAAAAYhAAAAAAAADQAAAAAAAAAAAAAAAAAAAAABAQAOIQAAFyEAAAAAAAAOAAAAAAAAAAAAAAAAAAIAAAAAAOAXAADgFwAAAAAAAAEAAABZAAAAAAAAAAAABQAAAAAAJwQAACcEAAAAAAAAAgAAAG4AAAAAAAAAAAAFAAAAAAAfIQAALSEAAAAAAAADAAAAAAAAAAAAAAAAAAAAAAICADkhAABNIQAAAAAAAAQAAAAAAAAAAAAAAAIAAAAAAgAAGwIAABsCAAAAAAAABQAAAAAAAAAAAAAAIAAEAAAAAABfIQAAcyEAAAAAAAAGAAAAAAAAAAAAAAAAAAAAAAEBAIUhAACTIQAAAAAAAAcAAAAAAAAAAAAAAAAABAACAAAAnyEAAK0hAAAAAAAACAAAAAAAAAAAAAAAAAAEAAIAAACIFwAAiBcAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEANIcAADSHAAAAAAAAAQABAAAAAAAAAAAAAAAAQAABAAA7AIAAOwCAAAAAAAACAAEAAAAAAAAAAAAAAAAAAAEBAAiFgAAIhYAAAAAAAAMAAQAAAAAAAAAAAAAAAAAAAQEAOMaAADjGgAAAAAAABAABAAAAAAAAAAAAAAAAAAABAQAAQIAAAECAAAAAAAAFAAMAFsAAAAAAAAAAAAFAAAAAADGFwAAxhcAAAAAAAAgAAwAWwAAAAAAAAAAAAUAAAAAALkhAAC5IQAAAAAAACwABAAAAAAAAAAAAAAAAQAABAAAwSEAAMEhAAAAAAAAMAAEAAAAAAAAAAAAAAABAAAEAADKIQAAyiEAAAAAAAA0AAQAAAAAAAAAAAAAAAAAAAQEANEhAADRIQAAAAAAAAAACAAAAAAAAAAAAAAAAAAACAgA2iEAANohAAAAAAAACAAIAAAAAAAAAAAAAAAAAAAICADjIQAA4yEAAAAAAAAQAAgAAAAAAAAAAAAAAAAAAAgIAOwhAADsIQAAAAAAABgACAAAAAAAAAAAAAAAAAAACAgAGwIAABsCAAAAAAAAAQAAAAAAAAAAAAAAIAAEAAAAAABHGAAARxgAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAQEAPYhAAACIgAAAAAAAAMAAAAAAAAAAAAAAAAAAAAACAgADSIAABsiAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAEBAAoIgAANiIAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAQEAEMiAABTIgAAAAAAAAYAAAAAAAAAAAAAAAAAAAAABAQAYSIAAHEiAAAAAAAABwAAAAAAAAAAAAAAAAAAAAAEBAB/IgAAkSIAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAQEAKEiAACzIgAAAAAAAAkAAAAAAAAAAAAAAAAAAAAABAQAwyIAAM8iAAAAAAAACgAAAAAAAAAAAAAAAAAAAAAEBADaIgAA5iIAAAAAAAALAAAAAAAAAAAAAAAAAAAAAAQEABMDAAATAwAAAAAAAAwAAAAAAAAAAAAAAAAAAAAABAQAeBwAAIIcAAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQC1HAAAtRwAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBALUDAAC1AwAAAAAAAAIAAgAAAAAAAAAAAAAAAAAAAgIAnhwAAKocAAAAAAAABAACAAAAAAAAAAAAAAABAAACAADuAwAA7gMAAAAAAAAGAAIAAAAAAAAAAAAAAAAAAAICAAECAAABAgAAAAAAAAgABAAAAAAAAAAAAAAAAAAABAQA8SIAAPEiAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBAD2IgAA9iIAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEAPsiAAD7IgAAAAAAAAgABAAAAAAAAAAAAAAAAAAABAQAACMAAAAjAAAAAAAADAAEAAAAAAAAAAAAAAAAAAAEBAAFIwAABSMAAAAAAAAQAAQAAAAAAAAAAAAAAAAAAAQEAAojAAAKIwAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQADSMAAA0jAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBAAQIwAAECMAAAAAAAAIAAQAAAAAAAAAAAAAAAAAAAQEABMjAAATIwAAAAAAAAwABAAAAAAAAAAAAAAAAAAABAQAtwQAALcEAAAAAAAAAAAEAAAAAAAAAAAAAgAAAAEEAAAjGwAAIxsAAAAAAAAEAAQAAAAAAAAAAAACAAAAAQQAAAIbAAACGwAAAAAAAAgABAAAAAAAAAAAAAAAAQAABAAA+RoAAPkaAAAAAAAADAAEAAAAAAAAAAAAAAABAAAEAAAbAgAAGwIAAAAAAAABAAAAAAAAAAAAAAAgAAQAAAAAABcjAAAlIwAAAAAAAAIAAAAAAAAAAAAAAAAAAAAABAQAMiMAAEAjAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAAICABNIwAAXiMAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAQEAG4jAAB/IwAAAAAAAAUAAAAAAAAAAAAAAAAAAAAACAgAjyMAAKUjAAAAAAAABgAAAAAAAAAAAAAAAAAAAAAEBAC5IwAAzyMAAAAAAAAHAAAAAAAAAAAAAAAAAAAAAAgIAOMjAAD3IwAAAAAAAAgAAAAAAAAAAAAAAAAAAAAABAQACSQAAB0kAAAAAAAACQAAAAAAAAAAAAAAAAAAAAAICAAvJAAAQCQAAAAAAAAKAAAAAAAAAAAAAAAAAAAAAAQEAFAkAABfJAAAAAAAAAsAAAAAAAAAAAAAAAAAAAAABAQAbSQAAH8kAAAAAAAADAAAAAAAAAAAAAAAAAAAAAAICACQJAAAmyQAAAAAAAANAAAAAAAAAAAAAAAAAAAAAAQEAKUkAACyJAAAAAAAAA4AAAAAAAAAAAAAAAAAAAAABAQAviQAANEkAAAAAAAADwAAAAAAAAAAAAAAAAAAAAAEBADiJAAA7iQAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAQEAPkkAAAJJQAAAAAAABEAAAAAAAAAAAAAAAAAAAAABAQAGCUAACclAAAAAAAAEgAAAAAAAAAAAAAAAAAAAAAEBAA0JQAAQiUAAAAAAAATAAAAAAAAAAAAAAAAAAAAAAQEAE4lAABdJQAAAAAAABQAAAAAAAAAAAAAAAAAAAAABAQAaiUAAHglAAAAAAAAFQAAAAAAAAAAAAAAAAAAAAAEBACFJQAAkSUAAAAAAAAWAAAAAAAAAAAAAAAAAAAAAAQEAJwlAACwJQAAAAAAABcAAAAAAAAAAAAAAAAAAAAABAQAwyUAAM8lAAAAAAAAGAAAAAAAAAAAAAAAAAAAAAAEBADaJQAA6CUAAAAAAAAZAAAAAAAAAAAAAAAAAAAAAAQEAIgXAACIFwAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQAyiEAAMohAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBADSHAAA0hwAAAAAAAAIAAQAAAAAAAAAAAAAAAEAAAQAALkhAAC5IQAAAAAAAAwABAAAAAAAAAAAAAAAAQAABAAAwSEAAMEhAAAAAAAAEAAEAAAAAAAAAAAAAAABAAAEAACIFwAAiBcAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEAMohAADKIQAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQA0hwAANIcAAAAAAAACAAEAAAAAAAAAAAAAAABAAAEAAC5IQAAuSEAAAAAAAAMAAQAAAAAAAAAAAAAAAEAAAQAAMEhAADBIQAAAAAAABAABAAAAAAAAAAAAAAAAQAABAAA2hwAANocAAAAAAAAFAACAAAAAAAAAAAAAAAAAAACAgCIFwAAiBcAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEAMohAADKIQAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQA0hwAANIcAAAAAAAACAAEAAAAAAAAAAAAAAABAAAEAAC5IQAAuSEAAAAAAAAMAAQAAAAAAAAAAAAAAAEAAAQAAMEhAADBIQAAAAAAABAABAAAAAAAAAAAAAAAAQAABAAA9SUAAAMmAAAAAAAAFAAEAAAAAAAAAAAAAAAAAAAEBAD+HwAA/h8AAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAICABAmAAAQJgAAAAAAAAIAAgAAAAAAAAAAAAAAAAAAAgIAFiYAABYmAAAAAAAABAAEAAAAAAAAAAAAAAABAAAEAAAfJgAAKiYAAAAAAAABAAAAbwAAAAAAAAABAAUAAAAAAIgXAACIFwAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQAyiEAAMohAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBADSHAAA0hwAAAAAAAAIAAQAAAAAAAAAAAAAAAEAAAQAALkhAAC5IQAAAAAAAAwABAAAAAAAAAAAAAAAAQAABAAAwSEAAMEhAAAAAAAAEAAEAAAAAAAAAAAAAAABAAAEAAATAwAAEwMAAAAAAAAUAAIAAAAAAAAAAAAAAAAAAAICAIgXAACIFwAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQAyiEAAMohAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBADSHAAA0hwAAAAAAAAIAAQAAAAAAAAAAAAAAAEAAAQAALkhAAC5IQAAAAAAAAwABAAAAAAAAAAAAAAAAQAABAAAwSEAAMEhAAAAAAAAEAAEAAAAAAAAAAAAAAABAAAEAAA0JgAANCYAAAAAAAAUAAQAAAAAAAAAAAAAAAEAAAQAAOsAAADrAAAAAAAAABgABAAAAAAAAAAAAAAAAAAABAQAiBcAAIgXAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBADKIQAAyiEAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEANIcAADSHAAAAAAAAAgABAAAAAAAAAAAAAAAAQAABAAAuSEAALkhAAAAAAAADAAEAAAAAAAAAAAAAAABAAAEAADBIQAAwSEAAAAAAAAQAAQAAAAAAAAAAAAAAAEAAAQAAD0mAABHJgAAAAAAABQABAAAAAAAAAAAAAAAAQAABAAAiBcAAIgXAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBADKIQAAyiEAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEANIcAADSHAAAAAAAAAgABAAAAAAAAAAAAAAAAQAABAAAuSEAALkhAAAAAAAADAAEAAAAAAAAAAAAAAABAAAEAADBIQAAwSEAAAAAAAAQAAQAAAAAAAAAAAAAAAEAAAQAAFAmAABaJgAAAAAAABQABAAAAAAAAAAAAAIAAAAABAAAYyYAAG0mAAAAAAAAGAAEAAAAAAAAAAAAAgAAAAAEAAC3BAAAtwQAAAAAAAAcAAQAAAAAAAAAAAACAAAAAAQAABMDAAATAwAAAAAAACAABAAAAAAAAAAAAAAAAAAABAQAiBcAAIgXAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBADKIQAAyiEAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEANIcAADSHAAAAAAAAAgABAAAAAAAAAAAAAAAAQAABAAAuSEAALkhAAAAAAAADAAEAAAAAAAAAAAAAAABAAAEAADBIQAAwSEAAAAAAAAQAAQAAAAAAAAAAAAAAAEAAAQAAPIaAADyGgAAAAAAABQAAQAAAAAAAAAAAAAAAAAAAQEAEwMAABMDAAAAAAAAFQABAAAAAAAAAAAAAAAAAAABAQCQBAAAkAQAAAAAAAAYAAAAcAAAAAAAAAAAAAUCAAAAAHYmAAB+JgAAAAAAAAYAAABxAAAAAAAAAAEABQAAAAAAiBcAAIgXAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBADKIQAAyiEAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEANIcAADSHAAAAAAAAAgABAAAAAAAAAAAAAAAAQAABAAAuSEAALkhAAAAAAAADAAEAAAAAAAAAAAAAAABAAAEAADBIQAAwSEAAAAAAAAQAAQAAAAAAAAAAAAAAAEAAAQAABMDAAATAwAAAAAAABgACAAAAAAAAAAAAAAAAAAACAgAiBcAAIgXAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBADKIQAAyiEAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEANIcAADSHAAAAAAAAAgABAAAAAAAAAAAAAAAAQAABAAAuSEAALkhAAAAAAAADAAEAAAAAAAAAAAAAAABAAAEAADBIQAAwSEAAAAAAAAQAAQAAAAAAAAAAAAAAAEAAAQAAIUmAACPJgAAAAAAABQABAAAAAAAAAAAAAAAAQAABAAAmCYAAJgmAAAAAAAAAQAAAHIAAAAAAAAAAQAFAAAAAACgJgAAoCYAAAAAAAACAAAAcwAAAAAAAAAAAAUAAAAAAKcmAACnJgAAAAAAAAMAAAB0AAAAAAAAAAAABQAAAAAAiBcAAIgXAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBADKIQAAyiEAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEANIcAADSHAAAAAAAAAgABAAAAAAAAAAAAAAAAQAABAAAuSEAALkhAAAAAAAADAAEAAAAAAAAAAAAAAABAAAEAADBIQAAwSEAAAAAAAAQAAQAAAAAAAAAAAAAAAEAAAQAAK8mAAC5JgAAAAAAABQABAAAAAAAAAAAAAAAAQAABAAAiBcAAIgXAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAEBAA1FwAANRcAAAAAAAACAAAAAAAAAAAAAAAAAAIAAAAAADsEAAA7BAAAAAAAAAMAAAAAAAAAAAAAAAAAAAAABAQAwiYAAMImAAAAAAAABAAAAAAAAAAAAAAAAAABAAAEAADHJgAA0yYAAAAAAAAFAAAAAAAAAAAAAAAAAAEAAAQAALcEAAC3BAAAAAAAAAAABAAAAAAAAAAAAAIAAAAABAAAIxsAACMbAAAAAAAABAAEAAAAAAAAAAAAAgAAAAAEAAACGwAAAhsAAAAAAAAIAAQAAAAAAAAAAAAAAAEAAAQAAN4mAADeJgAAAAAAAAwABAAAAAAAAAAAAAAAAQAABAAA+RoAAPkaAAAAAAAAEAAEAAAAAAAAAAAAAAAAAAAEBADiJgAA4iYAAAAAAAAUAAQAAAAAAAAAAAAAAAAAAAQEAOkmAADpJgAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAgIA8CYAAPAmAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAACAgD1JgAA9SYAAAAAAAABAAAAAAAAAAAAAAADAAAAAAIAAFkfAABZHwAAAAAAAAIAAAAAAAAAAAAAAAEAAAAAAQAA7RYAAO0WAAAAAAAAAwAAAAAAAAAAAAAAAQAEAAAAAAD8JgAA/CYAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAQEAAEnAAABJwAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAQEAiBcAAIgXAAAAAAAAAgAAAAAAAAAAAAAAAgAAAAAEAAAGJwAABicAAAAAAAADAAAAAAAAAAAAAAAAAAAAAAEBAAsnAAALJwAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAQEAAAAAAAAAAAAAAAAAIQAAACEAAAADAAAAJAAAAAUAAAApAAAAAQAAACoAAAATAAAA//////////8ZAQAAAwAAAP//////////IAEAAAQAAAD//////////ycBAAAFAAAA//////////8sAQAABgAAAP//////////MgEAAAcAAAD//////////zoBAAAIAAAA//////////9BAQAACQAAAP//////////SQEAAAoAAAD//////////1ABAAALAAAA//////////9VAQAADAAAAP//////////WgEAAA0AAAD//////////2ABAAAOAAAA//////////9oAQAADwAAAP//////////bAEAABAAAAD//////////3YBAAARAAAA//////////9+AQAAEgAAAP//////////ggEAABMAAAD//////////4gBAAAUAAAA//////////+OAQAAFQAAAP//////////kwEAAAkAAAD//////////5wBAAAWAAAA//////////+mAQAACQAAAP//////////qgEAABcAAAD//////////7IBAAAYAAAA//////////+5AQAABAAAAP//////////wAEAABkAAAD//////////8wBAAAaAAAA///////////RAQAAGQAAAP//////////1wEAABsAAAD//////////9wBAAAcAAAA///////////jAQAAHQAAAP//////////6AEAAB4AAAD//////////+0BAAAfAAAA//////////9QAQAACwAAAP//////////iAEAACUAAAD//////////44BAAAVAAAAAAAAAAAAAAAvAwAAAAAAAAEAAAAAAAAAOAMAAAAAAAACAAAAAAAAAEEDAAAAAAAAAwAAAAAAAABIAwAAAAAAAAQAAAAAAAAAUwMAAAAAAAD//////////ywBAABCAAAA//////////8nAQAARgAAAP//////////ExcAAEcAAAD//////////x0XAABIAAAA//////////8jFwAASQAAAP//////////JxcAAEoAAAD//////////y8XAABLAAAA//////////81FwAATAAAAP//////////OxcAAE0AAAD//////////0AXAABOAAAA//////////9IFwAATwAAAP//////////3gMAAFAAAAD//////////04XAABRAAAA///////////eAgAAJwAAAP//////////VRcAAFIAAAD//////////10XAABTAAAA//////////9lFwAAVAAAAP//////////bhcAAFUAAAD//////////3YXAABWAAAA//////////+CFwAAVwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA==",
};
export default spec;
