// Generated from specs/rt-link.yaml by `npm run generate`. Do not edit.

import type { Spec, UnknownAttribute } from "../../runtime/spec/spec.ts";

type KeyOfAny<T> = T extends Uint8Array ? never : keyof T;
/** One of a sub-message's formats. The keys of the others read as undefined. */
type OneOf<T, All = T> = T extends unknown ? T & { [Key in Exclude<KeyOfAny<All>, keyof T>]?: undefined } : never;

/** The state and options of a link. */
export type IfinfoFlags = "up" | "broadcast" | "debug" | "loopback" | "point-to-point" | "no-trailers" | "running" | "no-arp" | "promisc" | "all-multi" | "master" | "slave" | "multicast" | "portsel" | "auto-media" | "dynamic" | "lower-up" | "dormant" | "echo";

/** What to add to a link message, or leave out of it. */
export type RtextFilter = "vf" | "brvlan" | "brvlan-compressed" | "skip-stats" | "mrp" | "cfm-config" | "cfm-status" | "mst";

/** The EtherType of a VLAN tag. */
export type VlanProtocols = "8021q" | "8021ad";

/** What a netkit link does with a packet that no program handles. */
export type NetkitPolicy = "forward" | "blackhole";

/** Whether a netkit link has Ethernet headers. */
export type NetkitMode = "l2" | "l3";

/** What is cleared from a packet that crosses a netkit pair. */
export type NetkitScrub = "none" | "default";

/** The options of a VLAN link. */
export type VlanFlags = "reorder-hdr" | "gvrp" | "loose-binding" | "mvrp" | "bridge-binding";

/** Whether a virtual function follows the carrier of its port. */
export type IflaVfLinkStateEnum = "auto" | "enable" | "disable";

export interface Unspecified {
  $unknown?: UnknownAttribute[];
}

export interface UnspecifiedRequest {
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A link. */
export interface LinkAttrs {
  /** 7 in messages about a bridge's port; else 0. */
  ifiFamily: number;
  /** The ARPHRD_ type of the hardware. */
  ifiType: number;
  ifiIndex: number;
  ifiFlags: (IfinfoFlags | number)[];
  /** Which flags to change. With 0, any flags given replace them all. */
  ifiChange: number;
  address?: string;
  broadcast?: string;
  ifname?: string;
  mtu?: number;
  /** The link that this one sits on, or its peer. */
  link?: number;
  qdisc?: string;
  stats?: RtnlLinkStats;
  cost?: Uint8Array;
  priority?: Uint8Array;
  /** The bridge, bond or VRF; 0 for none. */
  master?: number;
  /** An event of the old wireless extensions. */
  wireless?: Uint8Array;
  protinfo?: OneOf<LinkinfoBrportAttrs | Ifla6Attrs | Uint8Array>;
  txqlen?: number;
  map?: RtnlLinkIfmap;
  weight?: number;
  /** The state of RFC 2863; 6 is up. */
  operstate?: number;
  linkmode?: number;
  linkinfo?: LinkinfoAttrs;
  /** Moves the link to the namespace of this process. */
  netNsPid?: number;
  ifalias?: string;
  numVf?: number;
  vfinfoList?: VfinfoListAttrs;
  stats64?: RtnlLinkStats64;
  vfPorts?: Unspecified;
  portSelf?: Unspecified;
  afSpec?: OneOf<BridgeAfSpecAttrs | AfSpecAttrs | Uint8Array>;
  group?: number;
  /** Moves the link to the namespace that this descriptor refers to. */
  netNsFd?: number;
  extMask?: (RtextFilter | number)[];
  promiscuity?: number;
  numTxQueues?: number;
  numRxQueues?: number;
  carrier?: number;
  physPortId?: Uint8Array;
  carrierChanges?: number;
  physSwitchId?: Uint8Array;
  /** The namespace in which the link attribute counts. */
  linkNetnsid?: number;
  physPortName?: string;
  protoDown?: number;
  gsoMaxSegs?: number;
  gsoMaxSize?: number;
  xdp?: XdpAttrs;
  event?: number;
  newNetnsid?: number;
  targetNetnsid?: number;
  carrierUpCount?: number;
  carrierDownCount?: number;
  newIfindex?: number;
  minMtu?: number;
  maxMtu?: number;
  propList?: PropListLinkAttrs;
  /** Finds a link by any of its names. */
  altIfname?: string;
  permAddress?: string;
  protoDownReason?: ProtoDownReasonAttrs;
  parentDevName?: string;
  parentDevBusName?: string;
  groMaxSize?: number;
  tsoMaxSize?: number;
  tsoMaxSegs?: number;
  allmulti?: number;
  devlinkPort?: Uint8Array;
  gsoIpv4MaxSize?: number;
  groIpv4MaxSize?: number;
  dpllPin?: LinkDpllPinAttrs;
  maxPacingOffloadHorizon?: bigint;
  netnsImmutable?: number;
  headroom?: number;
  tailroom?: number;
  $unknown?: UnknownAttribute[];
}

/** A link. */
export interface LinkAttrsRequest {
  /** 7 in messages about a bridge's port; else 0. */
  readonly ifiFamily?: number | bigint | undefined;
  /** The ARPHRD_ type of the hardware. */
  readonly ifiType?: number | bigint | undefined;
  readonly ifiIndex?: number | bigint | undefined;
  readonly ifiFlags?: readonly (IfinfoFlags | number | bigint)[] | IfinfoFlags | number | bigint | undefined;
  /** Which flags to change. With 0, any flags given replace them all. */
  readonly ifiChange?: number | bigint | undefined;
  readonly address?: string | Uint8Array | undefined;
  readonly broadcast?: string | Uint8Array | undefined;
  readonly ifname?: string | undefined;
  readonly mtu?: number | bigint | undefined;
  /** The link that this one sits on, or its peer. */
  readonly link?: number | bigint | undefined;
  readonly qdisc?: string | undefined;
  readonly stats?: RtnlLinkStatsRequest | Uint8Array | undefined;
  readonly cost?: Uint8Array | undefined;
  readonly priority?: Uint8Array | undefined;
  /** The bridge, bond or VRF; 0 for none. */
  readonly master?: number | bigint | undefined;
  /** An event of the old wireless extensions. */
  readonly wireless?: Uint8Array | undefined;
  readonly protinfo?: LinkinfoBrportAttrsRequest | Ifla6AttrsRequest | Uint8Array | undefined;
  readonly txqlen?: number | bigint | undefined;
  readonly map?: RtnlLinkIfmapRequest | Uint8Array | undefined;
  readonly weight?: number | bigint | undefined;
  /** The state of RFC 2863; 6 is up. */
  readonly operstate?: number | bigint | undefined;
  readonly linkmode?: number | bigint | undefined;
  readonly linkinfo?: LinkinfoAttrsRequest | undefined;
  /** Moves the link to the namespace of this process. */
  readonly netNsPid?: number | bigint | undefined;
  readonly ifalias?: string | undefined;
  readonly numVf?: number | bigint | undefined;
  readonly vfinfoList?: VfinfoListAttrsRequest | undefined;
  readonly stats64?: RtnlLinkStats64Request | Uint8Array | undefined;
  readonly vfPorts?: UnspecifiedRequest | undefined;
  readonly portSelf?: UnspecifiedRequest | undefined;
  readonly afSpec?: BridgeAfSpecAttrsRequest | AfSpecAttrsRequest | Uint8Array | undefined;
  readonly group?: number | bigint | undefined;
  /** Moves the link to the namespace that this descriptor refers to. */
  readonly netNsFd?: number | bigint | undefined;
  readonly extMask?: readonly (RtextFilter | number | bigint)[] | RtextFilter | number | bigint | undefined;
  readonly promiscuity?: number | bigint | undefined;
  readonly numTxQueues?: number | bigint | undefined;
  readonly numRxQueues?: number | bigint | undefined;
  readonly carrier?: number | bigint | undefined;
  readonly physPortId?: Uint8Array | undefined;
  readonly carrierChanges?: number | bigint | undefined;
  readonly physSwitchId?: Uint8Array | undefined;
  /** The namespace in which the link attribute counts. */
  readonly linkNetnsid?: number | bigint | undefined;
  readonly physPortName?: string | undefined;
  readonly protoDown?: number | bigint | undefined;
  readonly gsoMaxSegs?: number | bigint | undefined;
  readonly gsoMaxSize?: number | bigint | undefined;
  readonly xdp?: XdpAttrsRequest | undefined;
  readonly event?: number | bigint | undefined;
  readonly newNetnsid?: number | bigint | undefined;
  readonly targetNetnsid?: number | bigint | undefined;
  readonly carrierUpCount?: number | bigint | undefined;
  readonly carrierDownCount?: number | bigint | undefined;
  readonly newIfindex?: number | bigint | undefined;
  readonly minMtu?: number | bigint | undefined;
  readonly maxMtu?: number | bigint | undefined;
  readonly propList?: PropListLinkAttrsRequest | undefined;
  /** Finds a link by any of its names. */
  readonly altIfname?: string | undefined;
  readonly permAddress?: string | Uint8Array | undefined;
  readonly protoDownReason?: ProtoDownReasonAttrsRequest | undefined;
  readonly parentDevName?: string | undefined;
  readonly parentDevBusName?: string | undefined;
  readonly groMaxSize?: number | bigint | undefined;
  readonly tsoMaxSize?: number | bigint | undefined;
  readonly tsoMaxSegs?: number | bigint | undefined;
  readonly allmulti?: number | bigint | undefined;
  readonly devlinkPort?: Uint8Array | undefined;
  readonly gsoIpv4MaxSize?: number | bigint | undefined;
  readonly groIpv4MaxSize?: number | bigint | undefined;
  readonly dpllPin?: LinkDpllPinAttrsRequest | undefined;
  readonly maxPacingOffloadHorizon?: number | bigint | undefined;
  readonly netnsImmutable?: number | bigint | undefined;
  readonly headroom?: number | bigint | undefined;
  readonly tailroom?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The statistics of a link. */
export interface StatsAttrs {
  family: number;
  ifindex: number;
  /** Bit N - 1 asks for attribute N. */
  filterMask: number;
  link64?: RtnlLinkStats64;
  linkXstats?: Uint8Array;
  linkXstatsSlave?: Uint8Array;
  linkOffloadXstats?: LinkOffloadXstats;
  afSpec?: Uint8Array;
  $unknown?: UnknownAttribute[];
}

/** The statistics of a link. */
export interface StatsAttrsRequest {
  readonly family?: number | bigint | undefined;
  readonly ifindex?: number | bigint | undefined;
  /** Bit N - 1 asks for attribute N. */
  readonly filterMask?: number | bigint | undefined;
  readonly link64?: RtnlLinkStats64Request | Uint8Array | undefined;
  readonly linkXstats?: Uint8Array | undefined;
  readonly linkXstatsSlave?: Uint8Array | undefined;
  readonly linkOffloadXstats?: LinkOffloadXstatsRequest | undefined;
  readonly afSpec?: Uint8Array | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Counters that wrap at 32 bits. */
export interface RtnlLinkStats {
  rxPackets?: number;
  txPackets?: number;
  rxBytes?: number;
  txBytes?: number;
  rxErrors?: number;
  txErrors?: number;
  rxDropped?: number;
  txDropped?: number;
  multicast?: number;
  collisions?: number;
  rxLengthErrors?: number;
  rxOverErrors?: number;
  rxCrcErrors?: number;
  rxFrameErrors?: number;
  rxFifoErrors?: number;
  rxMissedErrors?: number;
  txAbortedErrors?: number;
  txCarrierErrors?: number;
  txFifoErrors?: number;
  txHeartbeatErrors?: number;
  txWindowErrors?: number;
  rxCompressed?: number;
  txCompressed?: number;
  rxNohandler?: number;
  $extra?: Uint8Array;
}

/** Counters that wrap at 32 bits. */
export interface RtnlLinkStatsRequest {
  readonly rxPackets?: number | bigint | undefined;
  readonly txPackets?: number | bigint | undefined;
  readonly rxBytes?: number | bigint | undefined;
  readonly txBytes?: number | bigint | undefined;
  readonly rxErrors?: number | bigint | undefined;
  readonly txErrors?: number | bigint | undefined;
  readonly rxDropped?: number | bigint | undefined;
  readonly txDropped?: number | bigint | undefined;
  readonly multicast?: number | bigint | undefined;
  readonly collisions?: number | bigint | undefined;
  readonly rxLengthErrors?: number | bigint | undefined;
  readonly rxOverErrors?: number | bigint | undefined;
  readonly rxCrcErrors?: number | bigint | undefined;
  readonly rxFrameErrors?: number | bigint | undefined;
  readonly rxFifoErrors?: number | bigint | undefined;
  readonly rxMissedErrors?: number | bigint | undefined;
  readonly txAbortedErrors?: number | bigint | undefined;
  readonly txCarrierErrors?: number | bigint | undefined;
  readonly txFifoErrors?: number | bigint | undefined;
  readonly txHeartbeatErrors?: number | bigint | undefined;
  readonly txWindowErrors?: number | bigint | undefined;
  readonly rxCompressed?: number | bigint | undefined;
  readonly txCompressed?: number | bigint | undefined;
  readonly rxNohandler?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** A port of a bridge. Its switches are 0 or 1. */
export interface LinkinfoBrportAttrs {
  state?: number;
  priority?: number;
  cost?: number;
  /** Hairpin mode. */
  mode?: number;
  guard?: number;
  protect?: number;
  fastLeave?: number;
  learning?: number;
  unicastFlood?: number;
  proxyarp?: number;
  learningSync?: number;
  proxyarpWifi?: number;
  rootId?: IflaBridgeId;
  bridgeId?: IflaBridgeId;
  designatedPort?: number;
  designatedCost?: number;
  id?: number;
  no?: number;
  topologyChangeAck?: number;
  configPending?: number;
  messageAgeTimer?: bigint;
  forwardDelayTimer?: bigint;
  holdTimer?: bigint;
  flush?: true;
  multicastRouter?: number;
  mcastFlood?: number;
  mcastToUcast?: number;
  vlanTunnel?: number;
  bcastFlood?: number;
  groupFwdMask?: number;
  neighSuppress?: number;
  isolated?: number;
  backupPort?: number;
  mrpRingOpen?: number;
  mrpInOpen?: number;
  mcastEhtHostsLimit?: number;
  mcastEhtHostsCnt?: number;
  locked?: number;
  mab?: number;
  mcastNGroups?: number;
  mcastMaxGroups?: number;
  neighVlanSuppress?: number;
  backupNhid?: number;
  $unknown?: UnknownAttribute[];
}

/** A port of a bridge. Its switches are 0 or 1. */
export interface LinkinfoBrportAttrsRequest {
  readonly state?: number | bigint | undefined;
  readonly priority?: number | bigint | undefined;
  readonly cost?: number | bigint | undefined;
  /** Hairpin mode. */
  readonly mode?: number | bigint | undefined;
  readonly guard?: number | bigint | undefined;
  readonly protect?: number | bigint | undefined;
  readonly fastLeave?: number | bigint | undefined;
  readonly learning?: number | bigint | undefined;
  readonly unicastFlood?: number | bigint | undefined;
  readonly proxyarp?: number | bigint | undefined;
  readonly learningSync?: number | bigint | undefined;
  readonly proxyarpWifi?: number | bigint | undefined;
  readonly rootId?: IflaBridgeIdRequest | Uint8Array | undefined;
  readonly bridgeId?: IflaBridgeIdRequest | Uint8Array | undefined;
  readonly designatedPort?: number | bigint | undefined;
  readonly designatedCost?: number | bigint | undefined;
  readonly id?: number | bigint | undefined;
  readonly no?: number | bigint | undefined;
  readonly topologyChangeAck?: number | bigint | undefined;
  readonly configPending?: number | bigint | undefined;
  readonly messageAgeTimer?: number | bigint | undefined;
  readonly forwardDelayTimer?: number | bigint | undefined;
  readonly holdTimer?: number | bigint | undefined;
  readonly flush?: boolean | undefined;
  readonly multicastRouter?: number | bigint | undefined;
  readonly mcastFlood?: number | bigint | undefined;
  readonly mcastToUcast?: number | bigint | undefined;
  readonly vlanTunnel?: number | bigint | undefined;
  readonly bcastFlood?: number | bigint | undefined;
  readonly groupFwdMask?: number | bigint | undefined;
  readonly neighSuppress?: number | bigint | undefined;
  readonly isolated?: number | bigint | undefined;
  readonly backupPort?: number | bigint | undefined;
  readonly mrpRingOpen?: number | bigint | undefined;
  readonly mrpInOpen?: number | bigint | undefined;
  readonly mcastEhtHostsLimit?: number | bigint | undefined;
  readonly mcastEhtHostsCnt?: number | bigint | undefined;
  readonly locked?: number | bigint | undefined;
  readonly mab?: number | bigint | undefined;
  readonly mcastNGroups?: number | bigint | undefined;
  readonly mcastMaxGroups?: number | bigint | undefined;
  readonly neighVlanSuppress?: number | bigint | undefined;
  readonly backupNhid?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** IPv6 settings and counters. */
export interface Ifla6Attrs {
  flags?: number;
  /** Every setting, by its DEVCONF_ index. Only in replies. */
  conf?: number[];
  stats?: bigint[];
  mcast?: Uint8Array;
  cacheinfo?: IflaCacheinfo;
  icmp6stats?: bigint[];
  token?: Uint8Array;
  addrGenMode?: number;
  raMtu?: number;
  $unknown?: UnknownAttribute[];
}

/** IPv6 settings and counters. */
export interface Ifla6AttrsRequest {
  readonly flags?: number | bigint | undefined;
  /** Every setting, by its DEVCONF_ index. Only in replies. */
  readonly conf?: readonly (number | bigint)[] | Uint8Array | undefined;
  readonly stats?: readonly (number | bigint)[] | Uint8Array | undefined;
  readonly mcast?: Uint8Array | undefined;
  readonly cacheinfo?: IflaCacheinfoRequest | Uint8Array | undefined;
  readonly icmp6stats?: readonly (number | bigint)[] | Uint8Array | undefined;
  readonly token?: Uint8Array | undefined;
  readonly addrGenMode?: number | bigint | undefined;
  readonly raMtu?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The resources of an old device. */
export interface RtnlLinkIfmap {
  memStart?: bigint;
  memEnd?: bigint;
  baseAddr?: bigint;
  irq?: number;
  dma?: number;
  port?: number;
  $extra?: Uint8Array;
}

/** The resources of an old device. */
export interface RtnlLinkIfmapRequest {
  readonly memStart?: number | bigint | undefined;
  readonly memEnd?: number | bigint | undefined;
  readonly baseAddr?: number | bigint | undefined;
  readonly irq?: number | bigint | undefined;
  readonly dma?: number | bigint | undefined;
  readonly port?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** What kind a link is, and what kind its master is. */
export interface LinkinfoAttrs {
  kind?: string;
  data?: OneOf<LinkinfoBondAttrs | LinkinfoBridgeAttrs | LinkinfoGreAttrs | LinkinfoGeneveAttrs | LinkinfoIp6tnlAttrs | LinkinfoIptunAttrs | LinkinfoIpvlanAttrs | LinkinfoMacvlanAttrs | LinkinfoNetkitAttrs | LinkinfoTunAttrs | LinkinfoVethAttrs | LinkinfoVlanAttrs | LinkinfoVrfAttrs | LinkinfoVtiAttrs | LinkinfoVxlanAttrs | Uint8Array>;
  xstats?: Uint8Array;
  slaveKind?: string;
  slaveData?: OneOf<BondSlaveAttrs | LinkinfoBrportAttrs | VrfPortAttrs | Uint8Array>;
  $unknown?: UnknownAttribute[];
}

/** What kind a link is, and what kind its master is. */
export interface LinkinfoAttrsRequest {
  readonly kind?: string | undefined;
  readonly data?: LinkinfoBondAttrsRequest | LinkinfoBridgeAttrsRequest | LinkinfoGreAttrsRequest | LinkinfoGeneveAttrsRequest | LinkinfoIp6tnlAttrsRequest | LinkinfoIptunAttrsRequest | LinkinfoIpvlanAttrsRequest | LinkinfoMacvlanAttrsRequest | LinkinfoNetkitAttrsRequest | LinkinfoTunAttrsRequest | LinkinfoVethAttrsRequest | LinkinfoVlanAttrsRequest | LinkinfoVrfAttrsRequest | LinkinfoVtiAttrsRequest | LinkinfoVxlanAttrsRequest | Uint8Array | undefined;
  readonly xstats?: Uint8Array | undefined;
  readonly slaveKind?: string | undefined;
  readonly slaveData?: BondSlaveAttrsRequest | LinkinfoBrportAttrsRequest | VrfPortAttrsRequest | Uint8Array | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The virtual functions of a device. */
export interface VfinfoListAttrs {
  info?: VfinfoAttrs[];
  $unknown?: UnknownAttribute[];
}

/** The virtual functions of a device. */
export interface VfinfoListAttrsRequest {
  readonly info?: readonly VfinfoAttrsRequest[] | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Counters. */
export interface RtnlLinkStats64 {
  rxPackets?: bigint;
  txPackets?: bigint;
  rxBytes?: bigint;
  txBytes?: bigint;
  rxErrors?: bigint;
  txErrors?: bigint;
  rxDropped?: bigint;
  txDropped?: bigint;
  multicast?: bigint;
  collisions?: bigint;
  rxLengthErrors?: bigint;
  rxOverErrors?: bigint;
  rxCrcErrors?: bigint;
  rxFrameErrors?: bigint;
  rxFifoErrors?: bigint;
  rxMissedErrors?: bigint;
  txAbortedErrors?: bigint;
  txCarrierErrors?: bigint;
  txFifoErrors?: bigint;
  txHeartbeatErrors?: bigint;
  txWindowErrors?: bigint;
  rxCompressed?: bigint;
  txCompressed?: bigint;
  rxNohandler?: bigint;
  rxOtherhostDropped?: bigint;
  $extra?: Uint8Array;
}

/** Counters. */
export interface RtnlLinkStats64Request {
  readonly rxPackets?: number | bigint | undefined;
  readonly txPackets?: number | bigint | undefined;
  readonly rxBytes?: number | bigint | undefined;
  readonly txBytes?: number | bigint | undefined;
  readonly rxErrors?: number | bigint | undefined;
  readonly txErrors?: number | bigint | undefined;
  readonly rxDropped?: number | bigint | undefined;
  readonly txDropped?: number | bigint | undefined;
  readonly multicast?: number | bigint | undefined;
  readonly collisions?: number | bigint | undefined;
  readonly rxLengthErrors?: number | bigint | undefined;
  readonly rxOverErrors?: number | bigint | undefined;
  readonly rxCrcErrors?: number | bigint | undefined;
  readonly rxFrameErrors?: number | bigint | undefined;
  readonly rxFifoErrors?: number | bigint | undefined;
  readonly rxMissedErrors?: number | bigint | undefined;
  readonly txAbortedErrors?: number | bigint | undefined;
  readonly txCarrierErrors?: number | bigint | undefined;
  readonly txFifoErrors?: number | bigint | undefined;
  readonly txHeartbeatErrors?: number | bigint | undefined;
  readonly txWindowErrors?: number | bigint | undefined;
  readonly rxCompressed?: number | bigint | undefined;
  readonly txCompressed?: number | bigint | undefined;
  readonly rxNohandler?: number | bigint | undefined;
  readonly rxOtherhostDropped?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** The VLANs of a bridge or port. */
export interface BridgeAfSpecAttrs {
  flags?: number;
  mode?: number;
  vlanInfo?: BridgeVlanInfo[];
  $unknown?: UnknownAttribute[];
}

/** The VLANs of a bridge or port. */
export interface BridgeAfSpecAttrsRequest {
  readonly flags?: number | bigint | undefined;
  readonly mode?: number | bigint | undefined;
  readonly vlanInfo?: readonly (BridgeVlanInfoRequest | Uint8Array)[] | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Settings for each address family. */
export interface AfSpecAttrs {
  inet?: IflaAttrs;
  inet6?: Ifla6Attrs;
  mctp?: MctpAttrs;
  $unknown?: UnknownAttribute[];
}

/** Settings for each address family. */
export interface AfSpecAttrsRequest {
  readonly inet?: IflaAttrsRequest | undefined;
  readonly inet6?: Ifla6AttrsRequest | undefined;
  readonly mctp?: MctpAttrsRequest | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The XDP programs of a link. */
export interface XdpAttrs {
  fd?: number;
  attached?: number;
  flags?: number;
  progId?: number;
  drvProgId?: number;
  skbProgId?: number;
  hwProgId?: number;
  expectedFd?: number;
  $unknown?: UnknownAttribute[];
}

/** The XDP programs of a link. */
export interface XdpAttrsRequest {
  readonly fd?: number | bigint | undefined;
  readonly attached?: number | bigint | undefined;
  readonly flags?: number | bigint | undefined;
  readonly progId?: number | bigint | undefined;
  readonly drvProgId?: number | bigint | undefined;
  readonly skbProgId?: number | bigint | undefined;
  readonly hwProgId?: number | bigint | undefined;
  readonly expectedFd?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The alternative names of a link. */
export interface PropListLinkAttrs {
  /** Finds a link by any of its names. */
  altIfname?: string[];
  $unknown?: UnknownAttribute[];
}

/** The alternative names of a link. */
export interface PropListLinkAttrsRequest {
  /** Finds a link by any of its names. */
  readonly altIfname?: readonly string[] | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Why a protocol holds the link down. */
export interface ProtoDownReasonAttrs {
  mask?: number;
  value?: number;
  $unknown?: UnknownAttribute[];
}

/** Why a protocol holds the link down. */
export interface ProtoDownReasonAttrsRequest {
  readonly mask?: number | bigint | undefined;
  readonly value?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The clock pin of a link. */
export interface LinkDpllPinAttrs {
  id?: number;
  $unknown?: UnknownAttribute[];
}

/** The clock pin of a link. */
export interface LinkDpllPinAttrsRequest {
  readonly id?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** What the hardware counts. */
export interface LinkOffloadXstats {
  cpuHit?: Uint8Array;
  hwSInfo?: HwSInfoOne[];
  l3Stats?: Uint8Array;
  $unknown?: UnknownAttribute[];
}

/** What the hardware counts. */
export interface LinkOffloadXstatsRequest {
  readonly cpuHit?: Uint8Array | undefined;
  readonly hwSInfo?: readonly HwSInfoOneRequest[] | undefined;
  readonly l3Stats?: Uint8Array | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A bridge, as the spanning tree protocol names it. */
export interface IflaBridgeId {
  prio?: number;
  addr?: string;
  $extra?: Uint8Array;
}

/** A bridge, as the spanning tree protocol names it. */
export interface IflaBridgeIdRequest {
  readonly prio?: number | bigint | undefined;
  readonly addr?: string | Uint8Array | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** IPv6 timers. */
export interface IflaCacheinfo {
  maxReasmLen?: number;
  tstamp?: number;
  reachableTime?: number;
  retransTime?: number;
  $extra?: Uint8Array;
}

/** IPv6 timers. */
export interface IflaCacheinfoRequest {
  readonly maxReasmLen?: number | bigint | undefined;
  readonly tstamp?: number | bigint | undefined;
  readonly reachableTime?: number | bigint | undefined;
  readonly retransTime?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** A bond. Times are in milliseconds. */
export interface LinkinfoBondAttrs {
  mode?: number;
  activeSlave?: number;
  miimon?: number;
  updelay?: number;
  downdelay?: number;
  useCarrier?: number;
  arpInterval?: number;
  arpIpTarget?: string[];
  arpValidate?: number;
  arpAllTargets?: number;
  primary?: number;
  primaryReselect?: number;
  failOverMac?: number;
  xmitHashPolicy?: number;
  resendIgmp?: number;
  numPeerNotif?: number;
  allSlavesActive?: number;
  minLinks?: number;
  lpInterval?: number;
  packetsPerSlave?: number;
  adLacpRate?: number;
  adSelect?: number;
  adInfo?: BondAdInfoAttrs;
  adActorSysPrio?: number;
  adUserPortKey?: number;
  adActorSystem?: string;
  tlbDynamicLb?: number;
  peerNotifDelay?: number;
  adLacpActive?: number;
  missedMax?: number;
  nsIp6Target?: string[];
  coupledControl?: number;
  $unknown?: UnknownAttribute[];
}

/** A bond. Times are in milliseconds. */
export interface LinkinfoBondAttrsRequest {
  readonly mode?: number | bigint | undefined;
  readonly activeSlave?: number | bigint | undefined;
  readonly miimon?: number | bigint | undefined;
  readonly updelay?: number | bigint | undefined;
  readonly downdelay?: number | bigint | undefined;
  readonly useCarrier?: number | bigint | undefined;
  readonly arpInterval?: number | bigint | undefined;
  readonly arpIpTarget?: readonly (string | number | bigint)[] | undefined;
  readonly arpValidate?: number | bigint | undefined;
  readonly arpAllTargets?: number | bigint | undefined;
  readonly primary?: number | bigint | undefined;
  readonly primaryReselect?: number | bigint | undefined;
  readonly failOverMac?: number | bigint | undefined;
  readonly xmitHashPolicy?: number | bigint | undefined;
  readonly resendIgmp?: number | bigint | undefined;
  readonly numPeerNotif?: number | bigint | undefined;
  readonly allSlavesActive?: number | bigint | undefined;
  readonly minLinks?: number | bigint | undefined;
  readonly lpInterval?: number | bigint | undefined;
  readonly packetsPerSlave?: number | bigint | undefined;
  readonly adLacpRate?: number | bigint | undefined;
  readonly adSelect?: number | bigint | undefined;
  readonly adInfo?: BondAdInfoAttrsRequest | undefined;
  readonly adActorSysPrio?: number | bigint | undefined;
  readonly adUserPortKey?: number | bigint | undefined;
  readonly adActorSystem?: string | Uint8Array | undefined;
  readonly tlbDynamicLb?: number | bigint | undefined;
  readonly peerNotifDelay?: number | bigint | undefined;
  readonly adLacpActive?: number | bigint | undefined;
  readonly missedMax?: number | bigint | undefined;
  readonly nsIp6Target?: readonly (string | Uint8Array)[] | undefined;
  readonly coupledControl?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A bridge. Times are in hundredths of a second. */
export interface LinkinfoBridgeAttrs {
  forwardDelay?: number;
  helloTime?: number;
  maxAge?: number;
  ageingTime?: number;
  stpState?: number;
  priority?: number;
  vlanFiltering?: number;
  vlanProtocol?: VlanProtocols | number;
  groupFwdMask?: number;
  rootId?: IflaBridgeId;
  bridgeId?: IflaBridgeId;
  rootPort?: number;
  rootPathCost?: number;
  topologyChange?: number;
  topologyChangeDetected?: number;
  helloTimer?: bigint;
  tcnTimer?: bigint;
  topologyChangeTimer?: bigint;
  gcTimer?: bigint;
  groupAddr?: string;
  fdbFlush?: true;
  mcastRouter?: number;
  mcastSnooping?: number;
  mcastQueryUseIfaddr?: number;
  mcastQuerier?: number;
  mcastHashElasticity?: number;
  mcastHashMax?: number;
  mcastLastMemberCnt?: number;
  mcastStartupQueryCnt?: number;
  mcastLastMemberIntvl?: bigint;
  mcastMembershipIntvl?: bigint;
  mcastQuerierIntvl?: bigint;
  mcastQueryIntvl?: bigint;
  mcastQueryResponseIntvl?: bigint;
  mcastStartupQueryIntvl?: bigint;
  nfCallIptables?: number;
  nfCallIp6tables?: number;
  nfCallArptables?: number;
  vlanDefaultPvid?: number;
  vlanStatsEnabled?: number;
  mcastStatsEnabled?: number;
  mcastIgmpVersion?: number;
  mcastMldVersion?: number;
  vlanStatsPerPort?: number;
  multiBoolopt?: BrBooloptMulti;
  mcastQuerierState?: Uint8Array;
  fdbNLearned?: number;
  fdbMaxLearned?: number;
  $unknown?: UnknownAttribute[];
}

/** A bridge. Times are in hundredths of a second. */
export interface LinkinfoBridgeAttrsRequest {
  readonly forwardDelay?: number | bigint | undefined;
  readonly helloTime?: number | bigint | undefined;
  readonly maxAge?: number | bigint | undefined;
  readonly ageingTime?: number | bigint | undefined;
  readonly stpState?: number | bigint | undefined;
  readonly priority?: number | bigint | undefined;
  readonly vlanFiltering?: number | bigint | undefined;
  readonly vlanProtocol?: VlanProtocols | number | bigint | undefined;
  readonly groupFwdMask?: number | bigint | undefined;
  readonly rootId?: IflaBridgeIdRequest | Uint8Array | undefined;
  readonly bridgeId?: IflaBridgeIdRequest | Uint8Array | undefined;
  readonly rootPort?: number | bigint | undefined;
  readonly rootPathCost?: number | bigint | undefined;
  readonly topologyChange?: number | bigint | undefined;
  readonly topologyChangeDetected?: number | bigint | undefined;
  readonly helloTimer?: number | bigint | undefined;
  readonly tcnTimer?: number | bigint | undefined;
  readonly topologyChangeTimer?: number | bigint | undefined;
  readonly gcTimer?: number | bigint | undefined;
  readonly groupAddr?: string | Uint8Array | undefined;
  readonly fdbFlush?: boolean | undefined;
  readonly mcastRouter?: number | bigint | undefined;
  readonly mcastSnooping?: number | bigint | undefined;
  readonly mcastQueryUseIfaddr?: number | bigint | undefined;
  readonly mcastQuerier?: number | bigint | undefined;
  readonly mcastHashElasticity?: number | bigint | undefined;
  readonly mcastHashMax?: number | bigint | undefined;
  readonly mcastLastMemberCnt?: number | bigint | undefined;
  readonly mcastStartupQueryCnt?: number | bigint | undefined;
  readonly mcastLastMemberIntvl?: number | bigint | undefined;
  readonly mcastMembershipIntvl?: number | bigint | undefined;
  readonly mcastQuerierIntvl?: number | bigint | undefined;
  readonly mcastQueryIntvl?: number | bigint | undefined;
  readonly mcastQueryResponseIntvl?: number | bigint | undefined;
  readonly mcastStartupQueryIntvl?: number | bigint | undefined;
  readonly nfCallIptables?: number | bigint | undefined;
  readonly nfCallIp6tables?: number | bigint | undefined;
  readonly nfCallArptables?: number | bigint | undefined;
  readonly vlanDefaultPvid?: number | bigint | undefined;
  readonly vlanStatsEnabled?: number | bigint | undefined;
  readonly mcastStatsEnabled?: number | bigint | undefined;
  readonly mcastIgmpVersion?: number | bigint | undefined;
  readonly mcastMldVersion?: number | bigint | undefined;
  readonly vlanStatsPerPort?: number | bigint | undefined;
  readonly multiBoolopt?: BrBooloptMultiRequest | Uint8Array | undefined;
  readonly mcastQuerierState?: Uint8Array | undefined;
  readonly fdbNLearned?: number | bigint | undefined;
  readonly fdbMaxLearned?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A GRE or ERSPAN tunnel, over IPv4 or IPv6. */
export interface LinkinfoGreAttrs {
  link?: number;
  iflags?: number;
  oflags?: number;
  ikey?: number;
  okey?: number;
  local?: string;
  remote?: string;
  ttl?: number;
  tos?: number;
  pmtudisc?: number;
  encapLimit?: number;
  flowinfo?: number;
  flags?: number;
  encapType?: number;
  encapFlags?: number;
  encapSport?: number;
  encapDport?: number;
  collectMetadata?: true;
  ignoreDf?: number;
  fwmark?: number;
  erspanIndex?: number;
  erspanVer?: number;
  erspanDir?: number;
  erspanHwid?: number;
  $unknown?: UnknownAttribute[];
}

/** A GRE or ERSPAN tunnel, over IPv4 or IPv6. */
export interface LinkinfoGreAttrsRequest {
  readonly link?: number | bigint | undefined;
  readonly iflags?: number | bigint | undefined;
  readonly oflags?: number | bigint | undefined;
  readonly ikey?: number | bigint | undefined;
  readonly okey?: number | bigint | undefined;
  readonly local?: string | Uint8Array | undefined;
  readonly remote?: string | Uint8Array | undefined;
  readonly ttl?: number | bigint | undefined;
  readonly tos?: number | bigint | undefined;
  readonly pmtudisc?: number | bigint | undefined;
  readonly encapLimit?: number | bigint | undefined;
  readonly flowinfo?: number | bigint | undefined;
  readonly flags?: number | bigint | undefined;
  readonly encapType?: number | bigint | undefined;
  readonly encapFlags?: number | bigint | undefined;
  readonly encapSport?: number | bigint | undefined;
  readonly encapDport?: number | bigint | undefined;
  readonly collectMetadata?: boolean | undefined;
  readonly ignoreDf?: number | bigint | undefined;
  readonly fwmark?: number | bigint | undefined;
  readonly erspanIndex?: number | bigint | undefined;
  readonly erspanVer?: number | bigint | undefined;
  readonly erspanDir?: number | bigint | undefined;
  readonly erspanHwid?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A Geneve tunnel. */
export interface LinkinfoGeneveAttrs {
  id?: number;
  remote?: string;
  ttl?: number;
  tos?: number;
  port?: number;
  collectMetadata?: true;
  remote6?: string;
  udpCsum?: number;
  udpZeroCsum6Tx?: number;
  udpZeroCsum6Rx?: number;
  label?: number;
  ttlInherit?: number;
  df?: number;
  innerProtoInherit?: true;
  portRange?: IflaGenevePortRange;
  $unknown?: UnknownAttribute[];
}

/** A Geneve tunnel. */
export interface LinkinfoGeneveAttrsRequest {
  readonly id?: number | bigint | undefined;
  readonly remote?: string | Uint8Array | undefined;
  readonly ttl?: number | bigint | undefined;
  readonly tos?: number | bigint | undefined;
  readonly port?: number | bigint | undefined;
  readonly collectMetadata?: boolean | undefined;
  readonly remote6?: string | Uint8Array | undefined;
  readonly udpCsum?: number | bigint | undefined;
  readonly udpZeroCsum6Tx?: number | bigint | undefined;
  readonly udpZeroCsum6Rx?: number | bigint | undefined;
  readonly label?: number | bigint | undefined;
  readonly ttlInherit?: number | bigint | undefined;
  readonly df?: number | bigint | undefined;
  readonly innerProtoInherit?: boolean | undefined;
  readonly portRange?: IflaGenevePortRangeRequest | Uint8Array | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A tunnel over IPv6. */
export interface LinkinfoIp6tnlAttrs {
  link?: number;
  local?: string;
  remote?: string;
  ttl?: number;
  encapLimit?: number;
  flowinfo?: number;
  flags?: number;
  proto?: number;
  encapType?: number;
  encapFlags?: number;
  encapSport?: number;
  encapDport?: number;
  collectMetadata?: true;
  fwmark?: number;
  $unknown?: UnknownAttribute[];
}

/** A tunnel over IPv6. */
export interface LinkinfoIp6tnlAttrsRequest {
  readonly link?: number | bigint | undefined;
  readonly local?: string | Uint8Array | undefined;
  readonly remote?: string | Uint8Array | undefined;
  readonly ttl?: number | bigint | undefined;
  readonly encapLimit?: number | bigint | undefined;
  readonly flowinfo?: number | bigint | undefined;
  readonly flags?: number | bigint | undefined;
  readonly proto?: number | bigint | undefined;
  readonly encapType?: number | bigint | undefined;
  readonly encapFlags?: number | bigint | undefined;
  readonly encapSport?: number | bigint | undefined;
  readonly encapDport?: number | bigint | undefined;
  readonly collectMetadata?: boolean | undefined;
  readonly fwmark?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** An ipip or sit tunnel. */
export interface LinkinfoIptunAttrs {
  link?: number;
  local?: string;
  remote?: string;
  ttl?: number;
  tos?: number;
  encapLimit?: number;
  flowinfo?: number;
  flags?: number;
  proto?: number;
  pmtudisc?: number;
  "6rdPrefix"?: string;
  "6rdRelayPrefix"?: string;
  "6rdPrefixlen"?: number;
  "6rdRelayPrefixlen"?: number;
  encapType?: number;
  encapFlags?: number;
  encapSport?: number;
  encapDport?: number;
  collectMetadata?: true;
  fwmark?: number;
  $unknown?: UnknownAttribute[];
}

/** An ipip or sit tunnel. */
export interface LinkinfoIptunAttrsRequest {
  readonly link?: number | bigint | undefined;
  readonly local?: string | Uint8Array | undefined;
  readonly remote?: string | Uint8Array | undefined;
  readonly ttl?: number | bigint | undefined;
  readonly tos?: number | bigint | undefined;
  readonly encapLimit?: number | bigint | undefined;
  readonly flowinfo?: number | bigint | undefined;
  readonly flags?: number | bigint | undefined;
  readonly proto?: number | bigint | undefined;
  readonly pmtudisc?: number | bigint | undefined;
  readonly "6rdPrefix"?: string | Uint8Array | undefined;
  readonly "6rdRelayPrefix"?: string | Uint8Array | undefined;
  readonly "6rdPrefixlen"?: number | bigint | undefined;
  readonly "6rdRelayPrefixlen"?: number | bigint | undefined;
  readonly encapType?: number | bigint | undefined;
  readonly encapFlags?: number | bigint | undefined;
  readonly encapSport?: number | bigint | undefined;
  readonly encapDport?: number | bigint | undefined;
  readonly collectMetadata?: boolean | undefined;
  readonly fwmark?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** An ipvlan or ipvtap link. */
export interface LinkinfoIpvlanAttrs {
  /** 0 for l2, 1 for l3 and 2 for l3s. */
  mode?: number;
  /** 1 for private and 2 for vepa. */
  flags?: number;
  $unknown?: UnknownAttribute[];
}

/** An ipvlan or ipvtap link. */
export interface LinkinfoIpvlanAttrsRequest {
  /** 0 for l2, 1 for l3 and 2 for l3s. */
  readonly mode?: number | bigint | undefined;
  /** 1 for private and 2 for vepa. */
  readonly flags?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A macvlan or macvtap link. */
export interface LinkinfoMacvlanAttrs {
  /** 1 for private, 2 for vepa, 4 for bridge, 8 for passthru and 16 for source. */
  mode?: number;
  flags?: number;
  macaddrMode?: number;
  macaddr?: string;
  macaddrData?: MacvlanSourceAttrs;
  macaddrCount?: number;
  bcQueueLen?: number;
  bcQueueLenUsed?: number;
  bcCutoff?: number;
  $unknown?: UnknownAttribute[];
}

/** A macvlan or macvtap link. */
export interface LinkinfoMacvlanAttrsRequest {
  /** 1 for private, 2 for vepa, 4 for bridge, 8 for passthru and 16 for source. */
  readonly mode?: number | bigint | undefined;
  readonly flags?: number | bigint | undefined;
  readonly macaddrMode?: number | bigint | undefined;
  readonly macaddr?: string | Uint8Array | undefined;
  readonly macaddrData?: MacvlanSourceAttrsRequest | undefined;
  readonly macaddrCount?: number | bigint | undefined;
  readonly bcQueueLen?: number | bigint | undefined;
  readonly bcQueueLenUsed?: number | bigint | undefined;
  readonly bcCutoff?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A netkit pair. */
export interface LinkinfoNetkitAttrs {
  peerInfo?: LinkAttrs;
  primary?: number;
  policy?: NetkitPolicy | number;
  peerPolicy?: NetkitPolicy | number;
  mode?: NetkitMode | number;
  scrub?: NetkitScrub | number;
  peerScrub?: NetkitScrub | number;
  headroom?: number;
  tailroom?: number;
  $unknown?: UnknownAttribute[];
}

/** A netkit pair. */
export interface LinkinfoNetkitAttrsRequest {
  readonly peerInfo?: LinkAttrsRequest | undefined;
  readonly primary?: number | bigint | undefined;
  readonly policy?: NetkitPolicy | number | bigint | undefined;
  readonly peerPolicy?: NetkitPolicy | number | bigint | undefined;
  readonly mode?: NetkitMode | number | bigint | undefined;
  readonly scrub?: NetkitScrub | number | bigint | undefined;
  readonly peerScrub?: NetkitScrub | number | bigint | undefined;
  readonly headroom?: number | bigint | undefined;
  readonly tailroom?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A tun or tap link. */
export interface LinkinfoTunAttrs {
  owner?: number;
  group?: number;
  type?: number;
  pi?: number;
  vnetHdr?: number;
  persist?: number;
  multiQueue?: number;
  numQueues?: number;
  numDisabledQueues?: number;
  $unknown?: UnknownAttribute[];
}

/** A tun or tap link. */
export interface LinkinfoTunAttrsRequest {
  readonly owner?: number | bigint | undefined;
  readonly group?: number | bigint | undefined;
  readonly type?: number | bigint | undefined;
  readonly pi?: number | bigint | undefined;
  readonly vnetHdr?: number | bigint | undefined;
  readonly persist?: number | bigint | undefined;
  readonly multiQueue?: number | bigint | undefined;
  readonly numQueues?: number | bigint | undefined;
  readonly numDisabledQueues?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A veth pair. */
export interface LinkinfoVethAttrs {
  /** The other end. Only in requests. */
  peer?: LinkAttrs;
  $unknown?: UnknownAttribute[];
}

/** A veth pair. */
export interface LinkinfoVethAttrsRequest {
  /** The other end. Only in requests. */
  readonly peer?: LinkAttrsRequest | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A VLAN link. */
export interface LinkinfoVlanAttrs {
  id?: number;
  flags?: IflaVlanFlags;
  egressQos?: IflaVlanQos;
  ingressQos?: IflaVlanQos;
  protocol?: VlanProtocols | number;
  $unknown?: UnknownAttribute[];
}

/** A VLAN link. */
export interface LinkinfoVlanAttrsRequest {
  readonly id?: number | bigint | undefined;
  readonly flags?: IflaVlanFlagsRequest | Uint8Array | undefined;
  readonly egressQos?: IflaVlanQosRequest | undefined;
  readonly ingressQos?: IflaVlanQosRequest | undefined;
  readonly protocol?: VlanProtocols | number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A VRF. */
export interface LinkinfoVrfAttrs {
  table?: number;
  $unknown?: UnknownAttribute[];
}

/** A VRF. */
export interface LinkinfoVrfAttrsRequest {
  readonly table?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A virtual tunnel interface for IPsec. */
export interface LinkinfoVtiAttrs {
  link?: number;
  ikey?: number;
  okey?: number;
  local?: string;
  remote?: string;
  fwmark?: number;
  $unknown?: UnknownAttribute[];
}

/** A virtual tunnel interface for IPsec. */
export interface LinkinfoVtiAttrsRequest {
  readonly link?: number | bigint | undefined;
  readonly ikey?: number | bigint | undefined;
  readonly okey?: number | bigint | undefined;
  readonly local?: string | Uint8Array | undefined;
  readonly remote?: string | Uint8Array | undefined;
  readonly fwmark?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A VXLAN tunnel. */
export interface LinkinfoVxlanAttrs {
  id?: number;
  /** The multicast group or the remote end. */
  group?: string;
  link?: number;
  local?: string;
  ttl?: number;
  tos?: number;
  learning?: number;
  /** Seconds. */
  ageing?: number;
  limit?: number;
  portRange?: IflaVxlanPortRange;
  proxy?: number;
  rsc?: number;
  l2miss?: number;
  l3miss?: number;
  port?: number;
  group6?: string;
  local6?: string;
  udpCsum?: number;
  udpZeroCsum6Tx?: number;
  udpZeroCsum6Rx?: number;
  remcsumTx?: number;
  remcsumRx?: number;
  gbp?: true;
  remcsumNopartial?: true;
  collectMetadata?: number;
  label?: number;
  gpe?: true;
  /** Only in replies. */
  ttlInherit?: number;
  df?: number;
  vnifilter?: number;
  localbypass?: number;
  labelPolicy?: number;
  $unknown?: UnknownAttribute[];
}

/** A VXLAN tunnel. */
export interface LinkinfoVxlanAttrsRequest {
  readonly id?: number | bigint | undefined;
  /** The multicast group or the remote end. */
  readonly group?: string | Uint8Array | undefined;
  readonly link?: number | bigint | undefined;
  readonly local?: string | Uint8Array | undefined;
  readonly ttl?: number | bigint | undefined;
  readonly tos?: number | bigint | undefined;
  readonly learning?: number | bigint | undefined;
  /** Seconds. */
  readonly ageing?: number | bigint | undefined;
  readonly limit?: number | bigint | undefined;
  readonly portRange?: IflaVxlanPortRangeRequest | Uint8Array | undefined;
  readonly proxy?: number | bigint | undefined;
  readonly rsc?: number | bigint | undefined;
  readonly l2miss?: number | bigint | undefined;
  readonly l3miss?: number | bigint | undefined;
  readonly port?: number | bigint | undefined;
  readonly group6?: string | Uint8Array | undefined;
  readonly local6?: string | Uint8Array | undefined;
  readonly udpCsum?: number | bigint | undefined;
  readonly udpZeroCsum6Tx?: number | bigint | undefined;
  readonly udpZeroCsum6Rx?: number | bigint | undefined;
  readonly remcsumTx?: number | bigint | undefined;
  readonly remcsumRx?: number | bigint | undefined;
  readonly gbp?: boolean | undefined;
  readonly remcsumNopartial?: boolean | undefined;
  readonly collectMetadata?: number | bigint | undefined;
  readonly label?: number | bigint | undefined;
  readonly gpe?: boolean | undefined;
  /** Only in replies. */
  readonly ttlInherit?: number | bigint | undefined;
  /** Sets ttl-inherit. Only in requests. */
  readonly inheritTtl?: boolean | undefined;
  readonly df?: number | bigint | undefined;
  readonly vnifilter?: number | bigint | undefined;
  readonly localbypass?: number | bigint | undefined;
  readonly labelPolicy?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A port of a bond. */
export interface BondSlaveAttrs {
  state?: number;
  miiStatus?: number;
  linkFailureCount?: number;
  permHwaddr?: string;
  queueId?: number;
  adAggregatorId?: number;
  adActorOperPortState?: number;
  adPartnerOperPortState?: number;
  prio?: number;
  $unknown?: UnknownAttribute[];
}

/** A port of a bond. */
export interface BondSlaveAttrsRequest {
  readonly state?: number | bigint | undefined;
  readonly miiStatus?: number | bigint | undefined;
  readonly linkFailureCount?: number | bigint | undefined;
  readonly permHwaddr?: string | Uint8Array | undefined;
  readonly queueId?: number | bigint | undefined;
  readonly adAggregatorId?: number | bigint | undefined;
  readonly adActorOperPortState?: number | bigint | undefined;
  readonly adPartnerOperPortState?: number | bigint | undefined;
  readonly prio?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A link in a VRF. */
export interface VrfPortAttrs {
  table?: number;
  $unknown?: UnknownAttribute[];
}

/** A link in a VRF. */
export interface VrfPortAttrsRequest {
  readonly table?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A virtual function. */
export interface VfinfoAttrs {
  mac?: IflaVfMac;
  vlan?: IflaVfVlan;
  txRate?: IflaVfTxRate;
  spoofchk?: IflaVfSpoofchk;
  linkState?: IflaVfLinkState;
  rate?: IflaVfRate;
  rssQueryEn?: IflaVfRssQueryEn;
  stats?: VfStatsAttrs;
  trust?: IflaVfTrust;
  ibNodeGuid?: IflaVfGuid;
  ibPortGuid?: IflaVfGuid;
  vlanList?: VfVlanAttrs;
  broadcast?: Uint8Array;
  $unknown?: UnknownAttribute[];
}

/** A virtual function. */
export interface VfinfoAttrsRequest {
  readonly mac?: IflaVfMacRequest | Uint8Array | undefined;
  readonly vlan?: IflaVfVlanRequest | Uint8Array | undefined;
  readonly txRate?: IflaVfTxRateRequest | Uint8Array | undefined;
  readonly spoofchk?: IflaVfSpoofchkRequest | Uint8Array | undefined;
  readonly linkState?: IflaVfLinkStateRequest | Uint8Array | undefined;
  readonly rate?: IflaVfRateRequest | Uint8Array | undefined;
  readonly rssQueryEn?: IflaVfRssQueryEnRequest | Uint8Array | undefined;
  readonly stats?: VfStatsAttrsRequest | undefined;
  readonly trust?: IflaVfTrustRequest | Uint8Array | undefined;
  readonly ibNodeGuid?: IflaVfGuidRequest | Uint8Array | undefined;
  readonly ibPortGuid?: IflaVfGuidRequest | Uint8Array | undefined;
  readonly vlanList?: VfVlanAttrsRequest | undefined;
  readonly broadcast?: Uint8Array | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A VLAN of a bridge or port. */
export interface BridgeVlanInfo {
  flags?: number;
  vid?: number;
  $extra?: Uint8Array;
}

/** A VLAN of a bridge or port. */
export interface BridgeVlanInfoRequest {
  readonly flags?: number | bigint | undefined;
  readonly vid?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** IPv4 settings. */
export interface IflaAttrs {
  /** Every setting, in the order of ipv4-devconf-attrs. Only in replies. */
  conf?: number[];
  $unknown?: UnknownAttribute[];
}

/** IPv4 settings. */
export interface IflaAttrsRequest {
  /** Every setting, in the order of ipv4-devconf-attrs. Only in replies. */
  readonly conf?: readonly (number | bigint)[] | Uint8Array | undefined;
  /** The settings to change. Only in requests. */
  readonly confChanges?: Ipv4DevconfAttrsRequest | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** MCTP settings. */
export interface MctpAttrs {
  net?: number;
  physBinding?: number;
  $unknown?: UnknownAttribute[];
}

/** MCTP settings. */
export interface MctpAttrsRequest {
  readonly net?: number | bigint | undefined;
  readonly physBinding?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Whether a group of hardware counters is asked for, and in use. */
export interface HwSInfoOne {
  request?: number;
  used?: number;
  $unknown?: UnknownAttribute[];
}

/** Whether a group of hardware counters is asked for, and in use. */
export interface HwSInfoOneRequest {
  readonly request?: number | bigint | undefined;
  readonly used?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The active aggregator of an 802.3ad bond. */
export interface BondAdInfoAttrs {
  aggregator?: number;
  numPorts?: number;
  actorKey?: number;
  partnerKey?: number;
  partnerMac?: string;
  $unknown?: UnknownAttribute[];
}

/** The active aggregator of an 802.3ad bond. */
export interface BondAdInfoAttrsRequest {
  readonly aggregator?: number | bigint | undefined;
  readonly numPorts?: number | bigint | undefined;
  readonly actorKey?: number | bigint | undefined;
  readonly partnerKey?: number | bigint | undefined;
  readonly partnerMac?: string | Uint8Array | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Boolean options of a bridge, and which of them are meant. */
export interface BrBooloptMulti {
  optval?: number;
  optmask?: number;
  $extra?: Uint8Array;
}

/** Boolean options of a bridge, and which of them are meant. */
export interface BrBooloptMultiRequest {
  readonly optval?: number | bigint | undefined;
  readonly optmask?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** The source ports to choose from. */
export interface IflaGenevePortRange {
  low?: number;
  high?: number;
  $extra?: Uint8Array;
}

/** The source ports to choose from. */
export interface IflaGenevePortRangeRequest {
  readonly low?: number | bigint | undefined;
  readonly high?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** The senders that a link in source mode accepts. */
export interface MacvlanSourceAttrs {
  macaddr?: string[];
  $unknown?: UnknownAttribute[];
}

/** The senders that a link in source mode accepts. */
export interface MacvlanSourceAttrsRequest {
  readonly macaddr?: readonly (string | Uint8Array)[] | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Flags, and which of them are meant. */
export interface IflaVlanFlags {
  flags?: (VlanFlags | number)[];
  mask?: number;
  $extra?: Uint8Array;
}

/** Flags, and which of them are meant. */
export interface IflaVlanFlagsRequest {
  readonly flags?: readonly (VlanFlags | number | bigint)[] | VlanFlags | number | bigint | undefined;
  readonly mask?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** How priorities map to and from those of the tag. */
export interface IflaVlanQos {
  mapping?: IflaVlanQosMapping[];
  $unknown?: UnknownAttribute[];
}

/** How priorities map to and from those of the tag. */
export interface IflaVlanQosRequest {
  readonly mapping?: readonly (IflaVlanQosMappingRequest | Uint8Array)[] | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The source ports to choose from. */
export interface IflaVxlanPortRange {
  low?: number;
  high?: number;
  $extra?: Uint8Array;
}

/** The source ports to choose from. */
export interface IflaVxlanPortRangeRequest {
  readonly low?: number | bigint | undefined;
  readonly high?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

export interface IflaVfMac {
  vf?: number;
  mac?: Uint8Array;
  $extra?: Uint8Array;
}

export interface IflaVfMacRequest {
  readonly vf?: number | bigint | undefined;
  readonly mac?: Uint8Array | undefined;
  readonly $extra?: Uint8Array | undefined;
}

export interface IflaVfVlan {
  vf?: number;
  vlan?: number;
  qos?: number;
  $extra?: Uint8Array;
}

export interface IflaVfVlanRequest {
  readonly vf?: number | bigint | undefined;
  readonly vlan?: number | bigint | undefined;
  readonly qos?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

export interface IflaVfTxRate {
  vf?: number;
  rate?: number;
  $extra?: Uint8Array;
}

export interface IflaVfTxRateRequest {
  readonly vf?: number | bigint | undefined;
  readonly rate?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

export interface IflaVfSpoofchk {
  vf?: number;
  setting?: number;
  $extra?: Uint8Array;
}

export interface IflaVfSpoofchkRequest {
  readonly vf?: number | bigint | undefined;
  readonly setting?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

export interface IflaVfLinkState {
  vf?: number;
  linkState?: IflaVfLinkStateEnum | number;
  $extra?: Uint8Array;
}

export interface IflaVfLinkStateRequest {
  readonly vf?: number | bigint | undefined;
  readonly linkState?: IflaVfLinkStateEnum | number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

export interface IflaVfRate {
  vf?: number;
  minTxRate?: number;
  maxTxRate?: number;
  $extra?: Uint8Array;
}

export interface IflaVfRateRequest {
  readonly vf?: number | bigint | undefined;
  readonly minTxRate?: number | bigint | undefined;
  readonly maxTxRate?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

export interface IflaVfRssQueryEn {
  vf?: number;
  setting?: number;
  $extra?: Uint8Array;
}

export interface IflaVfRssQueryEnRequest {
  readonly vf?: number | bigint | undefined;
  readonly setting?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** The counters of a virtual function. */
export interface VfStatsAttrs {
  rxPackets?: bigint;
  txPackets?: bigint;
  rxBytes?: bigint;
  txBytes?: bigint;
  broadcast?: bigint;
  multicast?: bigint;
  rxDropped?: bigint;
  txDropped?: bigint;
  $unknown?: UnknownAttribute[];
}

/** The counters of a virtual function. */
export interface VfStatsAttrsRequest {
  readonly rxPackets?: number | bigint | undefined;
  readonly txPackets?: number | bigint | undefined;
  readonly rxBytes?: number | bigint | undefined;
  readonly txBytes?: number | bigint | undefined;
  readonly broadcast?: number | bigint | undefined;
  readonly multicast?: number | bigint | undefined;
  readonly rxDropped?: number | bigint | undefined;
  readonly txDropped?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

export interface IflaVfTrust {
  vf?: number;
  setting?: number;
  $extra?: Uint8Array;
}

export interface IflaVfTrustRequest {
  readonly vf?: number | bigint | undefined;
  readonly setting?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

export interface IflaVfGuid {
  vf?: number;
  guid?: bigint;
  $extra?: Uint8Array;
}

export interface IflaVfGuidRequest {
  readonly vf?: number | bigint | undefined;
  readonly guid?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** The VLANs of a virtual function. */
export interface VfVlanAttrs {
  info?: IflaVfVlanInfo[];
  $unknown?: UnknownAttribute[];
}

/** The VLANs of a virtual function. */
export interface VfVlanAttrsRequest {
  readonly info?: readonly (IflaVfVlanInfoRequest | Uint8Array)[] | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** What /proc/sys/net/ipv4/conf has for a link. */
export interface Ipv4DevconfAttrs {
  forwarding?: number;
  mcForwarding?: number;
  proxyArp?: number;
  acceptRedirects?: number;
  secureRedirects?: number;
  sendRedirects?: number;
  sharedMedia?: number;
  rpFilter?: number;
  acceptSourceRoute?: number;
  bootpRelay?: number;
  logMartians?: number;
  tag?: number;
  arpfilter?: number;
  mediumId?: number;
  noxfrm?: number;
  nopolicy?: number;
  forceIgmpVersion?: number;
  arpAnnounce?: number;
  arpIgnore?: number;
  promoteSecondaries?: number;
  arpAccept?: number;
  arpNotify?: number;
  acceptLocal?: number;
  srcVmark?: number;
  proxyArpPvlan?: number;
  routeLocalnet?: number;
  igmpv2UnsolicitedReportInterval?: number;
  igmpv3UnsolicitedReportInterval?: number;
  ignoreRoutesWithLinkdown?: number;
  dropUnicastInL2Multicast?: number;
  dropGratuitousArp?: number;
  bcForwarding?: number;
  arpEvictNocarrier?: number;
  $unknown?: UnknownAttribute[];
}

/** What /proc/sys/net/ipv4/conf has for a link. */
export interface Ipv4DevconfAttrsRequest {
  readonly forwarding?: number | bigint | undefined;
  readonly mcForwarding?: number | bigint | undefined;
  readonly proxyArp?: number | bigint | undefined;
  readonly acceptRedirects?: number | bigint | undefined;
  readonly secureRedirects?: number | bigint | undefined;
  readonly sendRedirects?: number | bigint | undefined;
  readonly sharedMedia?: number | bigint | undefined;
  readonly rpFilter?: number | bigint | undefined;
  readonly acceptSourceRoute?: number | bigint | undefined;
  readonly bootpRelay?: number | bigint | undefined;
  readonly logMartians?: number | bigint | undefined;
  readonly tag?: number | bigint | undefined;
  readonly arpfilter?: number | bigint | undefined;
  readonly mediumId?: number | bigint | undefined;
  readonly noxfrm?: number | bigint | undefined;
  readonly nopolicy?: number | bigint | undefined;
  readonly forceIgmpVersion?: number | bigint | undefined;
  readonly arpAnnounce?: number | bigint | undefined;
  readonly arpIgnore?: number | bigint | undefined;
  readonly promoteSecondaries?: number | bigint | undefined;
  readonly arpAccept?: number | bigint | undefined;
  readonly arpNotify?: number | bigint | undefined;
  readonly acceptLocal?: number | bigint | undefined;
  readonly srcVmark?: number | bigint | undefined;
  readonly proxyArpPvlan?: number | bigint | undefined;
  readonly routeLocalnet?: number | bigint | undefined;
  readonly igmpv2UnsolicitedReportInterval?: number | bigint | undefined;
  readonly igmpv3UnsolicitedReportInterval?: number | bigint | undefined;
  readonly ignoreRoutesWithLinkdown?: number | bigint | undefined;
  readonly dropUnicastInL2Multicast?: number | bigint | undefined;
  readonly dropGratuitousArp?: number | bigint | undefined;
  readonly bcForwarding?: number | bigint | undefined;
  readonly arpEvictNocarrier?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** One priority and what it becomes. */
export interface IflaVlanQosMapping {
  from?: number;
  to?: number;
  $extra?: Uint8Array;
}

/** One priority and what it becomes. */
export interface IflaVlanQosMappingRequest {
  readonly from?: number | bigint | undefined;
  readonly to?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

export interface IflaVfVlanInfo {
  vf?: number;
  vlan?: number;
  qos?: number;
  vlanProto?: number;
  $extra?: Uint8Array;
}

export interface IflaVfVlanInfoRequest {
  readonly vf?: number | bigint | undefined;
  readonly vlan?: number | bigint | undefined;
  readonly qos?: number | bigint | undefined;
  readonly vlanProto?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

export type LinkAttrsColumns = {
  ifiFamily: Uint8Array;
  ifiType: Uint16Array;
  ifiIndex: Int32Array;
  ifiFlags: Uint32Array;
  ifiChange: Uint32Array;
  mtu: Uint32Array;
  link: Uint32Array;
  master: Uint32Array;
  txqlen: Uint32Array;
  weight: Uint32Array;
  operstate: Uint8Array;
  linkmode: Uint8Array;
  netNsPid: Uint32Array;
  numVf: Uint32Array;
  group: Uint32Array;
  netNsFd: Uint32Array;
  extMask: Uint32Array;
  promiscuity: Uint32Array;
  numTxQueues: Uint32Array;
  numRxQueues: Uint32Array;
  carrier: Uint8Array;
  carrierChanges: Uint32Array;
  linkNetnsid: Int32Array;
  protoDown: Uint8Array;
  gsoMaxSegs: Uint32Array;
  gsoMaxSize: Uint32Array;
  event: Uint32Array;
  newNetnsid: Int32Array;
  targetNetnsid: Int32Array;
  carrierUpCount: Uint32Array;
  carrierDownCount: Uint32Array;
  newIfindex: Int32Array;
  minMtu: Uint32Array;
  maxMtu: Uint32Array;
  groMaxSize: Uint32Array;
  tsoMaxSize: Uint32Array;
  tsoMaxSegs: Uint32Array;
  allmulti: Uint32Array;
  gsoIpv4MaxSize: Uint32Array;
  groIpv4MaxSize: Uint32Array;
  maxPacingOffloadHorizon: BigUint64Array;
  netnsImmutable: Uint8Array;
  headroom: Uint16Array;
  tailroom: Uint16Array;
};

export type StatsAttrsColumns = {
  family: Uint8Array;
  ifindex: Uint32Array;
  filterMask: Uint32Array;
};

export type Types = {
  do: {
    /** Creates a link, or changes one. */
    newlink: { request: LinkAttrsRequest; reply: LinkAttrs | undefined };
    /** Deletes a link. As an event of family 7, it only says that a port left its bridge. */
    dellink: { request: LinkAttrsRequest; reply: LinkAttrs | undefined };
    /** Finds a link by index or name, or lists links. */
    getlink: { request: LinkAttrsRequest; reply: LinkAttrs };
    /** Changes a link. */
    setlink: { request: LinkAttrsRequest; reply: LinkAttrs | undefined };
    /** Reads the statistics of one link or of all. */
    getstats: { request: StatsAttrsRequest; reply: StatsAttrs };
    /** Adds alternative names. */
    newlinkprop: { request: LinkAttrsRequest; reply: LinkAttrs | undefined };
    /** Removes alternative names. */
    dellinkprop: { request: LinkAttrsRequest; reply: LinkAttrs | undefined };
  };
  dump: {
    /** Finds a link by index or name, or lists links. */
    getlink: { request: LinkAttrsRequest; reply: LinkAttrs; columns: LinkAttrsColumns };
    /** Reads the statistics of one link or of all. */
    getstats: { request: StatsAttrsRequest; reply: StatsAttrs; columns: StatsAttrsColumns };
  };
  event:
    | { name: "newlink-ntf"; message: LinkAttrs }
    | { name: "dellink"; message: LinkAttrs }
    | { name: "setlink"; message: LinkAttrs }
    | { name: "getstats"; message: StatsAttrs }
    | { name: "newlinkprop"; message: LinkAttrs }
    | { name: "dellinkprop"; message: LinkAttrs };
  group: "rtnlgrp-link" | "rtnlgrp-stats";
};

/** Network links, their settings and their counters. */
const spec: Spec<Types> = {
  name: "rt-link",
  tables: "TkxXVAEAAAAwfAAAJdcPnVAAAAAAAAABGCcAAAgAAAC4JwAAAgAAAMgnAAA+AAAAmC0AADcCAAB4dAAADQAAAOB0AABKAAAAgHkAABUAAAAHAHJ0LWxpbmsHAG5ld2xpbmsAAAsAbmV3bGluay1udGYHAGRlbGxpbmsHAGdldGxpbmsTgHsiZXh0LW1hc2siOlsidmYiXX0HAHNldGxpbmsIAGdldHN0YXRzCwBuZXdsaW5rcHJvcAsAZGVsbGlua3Byb3AMAHJ0bmxncnAtbGluaw0AcnRubGdycC1zdGF0cwoAaWZpLWZhbWlseQkAaWZpRmFtaWx5CABpZmktdHlwZQcAaWZpVHlwZQkAaWZpLWluZGV4CABpZmlJbmRleAkAaWZpLWZsYWdzCABpZmlGbGFncwIAdXAJAGJyb2FkY2FzdAUAZGVidWcIAGxvb3BiYWNrDgBwb2ludC10by1wb2ludAsAbm8tdHJhaWxlcnMHAHJ1bm5pbmcGAG5vLWFycAcAcHJvbWlzYwkAYWxsLW11bHRpBgBtYXN0ZXIFAHNsYXZlCQBtdWx0aWNhc3QHAHBvcnRzZWwKAGF1dG8tbWVkaWEHAGR5bmFtaWMIAGxvd2VyLXVwBwBkb3JtYW50BABlY2hvCgBpZmktY2hhbmdlCQBpZmlDaGFuZ2UHAGFkZHJlc3MGAGlmbmFtZQMAbXR1BABsaW5rBQBxZGlzYwUAc3RhdHMEAGNvc3QIAHByaW9yaXR5CAB3aXJlbGVzcwgAcHJvdGluZm8BADcCADEwBgB0eHFsZW4DAG1hcAYAd2VpZ2h0CQBvcGVyc3RhdGUIAGxpbmttb2RlCABsaW5raW5mbwoAbmV0LW5zLXBpZAgAbmV0TnNQaWQHAGlmYWxpYXMGAG51bS12ZgUAbnVtVmYLAHZmaW5mby1saXN0CgB2ZmluZm9MaXN0BwBzdGF0czY0CAB2Zi1wb3J0cwcAdmZQb3J0cwkAcG9ydC1zZWxmCABwb3J0U2VsZgcAYWYtc3BlYwYAYWZTcGVjBQBncm91cAkAbmV0LW5zLWZkBwBuZXROc0ZkCABleHQtbWFzawcAZXh0TWFzawIAdmYGAGJydmxhbhEAYnJ2bGFuLWNvbXByZXNzZWQKAHNraXAtc3RhdHMDAG1ycAoAY2ZtLWNvbmZpZwoAY2ZtLXN0YXR1cwMAbXN0CwBwcm9taXNjdWl0eQ0AbnVtLXR4LXF1ZXVlcwsAbnVtVHhRdWV1ZXMNAG51bS1yeC1xdWV1ZXMLAG51bVJ4UXVldWVzBwBjYXJyaWVyDABwaHlzLXBvcnQtaWQKAHBoeXNQb3J0SWQPAGNhcnJpZXItY2hhbmdlcw4AY2FycmllckNoYW5nZXMOAHBoeXMtc3dpdGNoLWlkDABwaHlzU3dpdGNoSWQMAGxpbmstbmV0bnNpZAsAbGlua05ldG5zaWQOAHBoeXMtcG9ydC1uYW1lDABwaHlzUG9ydE5hbWUKAHByb3RvLWRvd24JAHByb3RvRG93bgwAZ3NvLW1heC1zZWdzCgBnc29NYXhTZWdzDABnc28tbWF4LXNpemUKAGdzb01heFNpemUDAHBhZAMAeGRwBQBldmVudAsAbmV3LW5ldG5zaWQKAG5ld05ldG5zaWQOAHRhcmdldC1uZXRuc2lkDQB0YXJnZXROZXRuc2lkEABjYXJyaWVyLXVwLWNvdW50DgBjYXJyaWVyVXBDb3VudBIAY2Fycmllci1kb3duLWNvdW50EABjYXJyaWVyRG93bkNvdW50CwBuZXctaWZpbmRleAoAbmV3SWZpbmRleAcAbWluLW10dQYAbWluTXR1BwBtYXgtbXR1BgBtYXhNdHUJAHByb3AtbGlzdAgAcHJvcExpc3QKAGFsdC1pZm5hbWUJAGFsdElmbmFtZQwAcGVybS1hZGRyZXNzCwBwZXJtQWRkcmVzcxEAcHJvdG8tZG93bi1yZWFzb24PAHByb3RvRG93blJlYXNvbg8AcGFyZW50LWRldi1uYW1lDQBwYXJlbnREZXZOYW1lEwBwYXJlbnQtZGV2LWJ1cy1uYW1lEABwYXJlbnREZXZCdXNOYW1lDABncm8tbWF4LXNpemUKAGdyb01heFNpemUMAHRzby1tYXgtc2l6ZQoAdHNvTWF4U2l6ZQwAdHNvLW1heC1zZWdzCgB0c29NYXhTZWdzCABhbGxtdWx0aQwAZGV2bGluay1wb3J0CwBkZXZsaW5rUG9ydBEAZ3NvLWlwdjQtbWF4LXNpemUOAGdzb0lwdjRNYXhTaXplEQBncm8taXB2NC1tYXgtc2l6ZQ4AZ3JvSXB2NE1heFNpemUIAGRwbGwtcGluBwBkcGxsUGluGgBtYXgtcGFjaW5nLW9mZmxvYWQtaG9yaXpvbhcAbWF4UGFjaW5nT2ZmbG9hZEhvcml6b24PAG5ldG5zLWltbXV0YWJsZQ4AbmV0bnNJbW11dGFibGUIAGhlYWRyb29tCAB0YWlscm9vbQYAZmFtaWx5BwBpZmluZGV4CwBmaWx0ZXItbWFzawoAZmlsdGVyTWFzawcAbGluay02NAYAbGluazY0CwBsaW5rLXhzdGF0cwoAbGlua1hzdGF0cxEAbGluay14c3RhdHMtc2xhdmUPAGxpbmtYc3RhdHNTbGF2ZRMAbGluay1vZmZsb2FkLXhzdGF0cxEAbGlua09mZmxvYWRYc3RhdHMKAHJ4LXBhY2tldHMJAHJ4UGFja2V0cwoAdHgtcGFja2V0cwkAdHhQYWNrZXRzCAByeC1ieXRlcwcAcnhCeXRlcwgAdHgtYnl0ZXMHAHR4Qnl0ZXMJAHJ4LWVycm9ycwgAcnhFcnJvcnMJAHR4LWVycm9ycwgAdHhFcnJvcnMKAHJ4LWRyb3BwZWQJAHJ4RHJvcHBlZAoAdHgtZHJvcHBlZAkAdHhEcm9wcGVkCgBjb2xsaXNpb25zEAByeC1sZW5ndGgtZXJyb3JzDgByeExlbmd0aEVycm9ycw4Acngtb3Zlci1lcnJvcnMMAHJ4T3ZlckVycm9ycw0AcngtY3JjLWVycm9ycwsAcnhDcmNFcnJvcnMPAHJ4LWZyYW1lLWVycm9ycw0AcnhGcmFtZUVycm9ycw4AcngtZmlmby1lcnJvcnMMAHJ4Rmlmb0Vycm9ycxAAcngtbWlzc2VkLWVycm9ycw4AcnhNaXNzZWRFcnJvcnMRAHR4LWFib3J0ZWQtZXJyb3JzDwB0eEFib3J0ZWRFcnJvcnMRAHR4LWNhcnJpZXItZXJyb3JzDwB0eENhcnJpZXJFcnJvcnMOAHR4LWZpZm8tZXJyb3JzDAB0eEZpZm9FcnJvcnMTAHR4LWhlYXJ0YmVhdC1lcnJvcnMRAHR4SGVhcnRiZWF0RXJyb3JzEAB0eC13aW5kb3ctZXJyb3JzDgB0eFdpbmRvd0Vycm9ycw0AcngtY29tcHJlc3NlZAwAcnhDb21wcmVzc2VkDQB0eC1jb21wcmVzc2VkDAB0eENvbXByZXNzZWQMAHJ4LW5vaGFuZGxlcgsAcnhOb2hhbmRsZXIFAHN0YXRlBABtb2RlBQBndWFyZAcAcHJvdGVjdAoAZmFzdC1sZWF2ZQkAZmFzdExlYXZlCABsZWFybmluZw0AdW5pY2FzdC1mbG9vZAwAdW5pY2FzdEZsb29kCABwcm94eWFycA0AbGVhcm5pbmctc3luYwwAbGVhcm5pbmdTeW5jDQBwcm94eWFycC13aWZpDABwcm94eWFycFdpZmkHAHJvb3QtaWQGAHJvb3RJZAkAYnJpZGdlLWlkCABicmlkZ2VJZA8AZGVzaWduYXRlZC1wb3J0DgBkZXNpZ25hdGVkUG9ydA8AZGVzaWduYXRlZC1jb3N0DgBkZXNpZ25hdGVkQ29zdAIAaWQCAG5vEwB0b3BvbG9neS1jaGFuZ2UtYWNrEQB0b3BvbG9neUNoYW5nZUFjaw4AY29uZmlnLXBlbmRpbmcNAGNvbmZpZ1BlbmRpbmcRAG1lc3NhZ2UtYWdlLXRpbWVyDwBtZXNzYWdlQWdlVGltZXITAGZvcndhcmQtZGVsYXktdGltZXIRAGZvcndhcmREZWxheVRpbWVyCgBob2xkLXRpbWVyCQBob2xkVGltZXIFAGZsdXNoEABtdWx0aWNhc3Qtcm91dGVyDwBtdWx0aWNhc3RSb3V0ZXILAG1jYXN0LWZsb29kCgBtY2FzdEZsb29kDgBtY2FzdC10by11Y2FzdAwAbWNhc3RUb1VjYXN0CwB2bGFuLXR1bm5lbAoAdmxhblR1bm5lbAsAYmNhc3QtZmxvb2QKAGJjYXN0Rmxvb2QOAGdyb3VwLWZ3ZC1tYXNrDABncm91cEZ3ZE1hc2sOAG5laWdoLXN1cHByZXNzDQBuZWlnaFN1cHByZXNzCABpc29sYXRlZAsAYmFja3VwLXBvcnQKAGJhY2t1cFBvcnQNAG1ycC1yaW5nLW9wZW4LAG1ycFJpbmdPcGVuCwBtcnAtaW4tb3BlbgkAbXJwSW5PcGVuFQBtY2FzdC1laHQtaG9zdHMtbGltaXQSAG1jYXN0RWh0SG9zdHNMaW1pdBMAbWNhc3QtZWh0LWhvc3RzLWNudBAAbWNhc3RFaHRIb3N0c0NudAYAbG9ja2VkAwBtYWIOAG1jYXN0LW4tZ3JvdXBzDABtY2FzdE5Hcm91cHMQAG1jYXN0LW1heC1ncm91cHMOAG1jYXN0TWF4R3JvdXBzEwBuZWlnaC12bGFuLXN1cHByZXNzEQBuZWlnaFZsYW5TdXBwcmVzcwsAYmFja3VwLW5oaWQKAGJhY2t1cE5oaWQFAGZsYWdzBABjb25mBQBtY2FzdAkAY2FjaGVpbmZvCgBpY21wNnN0YXRzBQB0b2tlbg0AYWRkci1nZW4tbW9kZQsAYWRkckdlbk1vZGUGAHJhLW10dQUAcmFNdHUJAG1lbS1zdGFydAgAbWVtU3RhcnQHAG1lbS1lbmQGAG1lbUVuZAkAYmFzZS1hZGRyCABiYXNlQWRkcgMAaXJxAwBkbWEEAHBvcnQEAGtpbmQEAGRhdGEEAGJvbmQGAGJyaWRnZQYAZXJzcGFuBgBnZW5ldmUDAGdyZQYAZ3JldGFwCQBpcDZlcnNwYW4GAGlwNmdyZQkAaXA2Z3JldGFwBgBpcDZ0bmwEAGlwaXAGAGlwdmxhbgYAaXB2dGFwBwBtYWN2bGFuBwBtYWN2dGFwBgBuZXRraXQDAHNpdAMAdHVuBAB2ZXRoBAB2bGFuAwB2cmYDAHZ0aQQAdnRpNgUAdnhsYW4GAHhzdGF0cwoAc2xhdmUta2luZAkAc2xhdmVLaW5kCgBzbGF2ZS1kYXRhCQBzbGF2ZURhdGEEAGluZm8UAHJ4LW90aGVyaG9zdC1kcm9wcGVkEgByeE90aGVyaG9zdERyb3BwZWQJAHZsYW4taW5mbwgAdmxhbkluZm8EAGluZXQFAGluZXQ2BABtY3RwAgBmZAgAYXR0YWNoZWQHAHByb2ctaWQGAHByb2dJZAsAZHJ2LXByb2ctaWQJAGRydlByb2dJZAsAc2tiLXByb2ctaWQJAHNrYlByb2dJZAoAaHctcHJvZy1pZAgAaHdQcm9nSWQLAGV4cGVjdGVkLWZkCgBleHBlY3RlZEZkBABtYXNrBQB2YWx1ZQcAY3B1LWhpdAYAY3B1SGl0CQBody1zLWluZm8HAGh3U0luZm8IAGwzLXN0YXRzBwBsM1N0YXRzBABwcmlvBABhZGRyDQBtYXgtcmVhc20tbGVuCwBtYXhSZWFzbUxlbgYAdHN0YW1wDgByZWFjaGFibGUtdGltZQ0AcmVhY2hhYmxlVGltZQwAcmV0cmFucy10aW1lCwByZXRyYW5zVGltZQwAYWN0aXZlLXNsYXZlCwBhY3RpdmVTbGF2ZQYAbWlpbW9uBwB1cGRlbGF5CQBkb3duZGVsYXkLAHVzZS1jYXJyaWVyCgB1c2VDYXJyaWVyDABhcnAtaW50ZXJ2YWwLAGFycEludGVydmFsDQBhcnAtaXAtdGFyZ2V0CwBhcnBJcFRhcmdldAwAYXJwLXZhbGlkYXRlCwBhcnBWYWxpZGF0ZQ8AYXJwLWFsbC10YXJnZXRzDQBhcnBBbGxUYXJnZXRzBwBwcmltYXJ5EABwcmltYXJ5LXJlc2VsZWN0DwBwcmltYXJ5UmVzZWxlY3QNAGZhaWwtb3Zlci1tYWMLAGZhaWxPdmVyTWFjEAB4bWl0LWhhc2gtcG9saWN5DgB4bWl0SGFzaFBvbGljeQsAcmVzZW5kLWlnbXAKAHJlc2VuZElnbXAOAG51bS1wZWVyLW5vdGlmDABudW1QZWVyTm90aWYRAGFsbC1zbGF2ZXMtYWN0aXZlDwBhbGxTbGF2ZXNBY3RpdmUJAG1pbi1saW5rcwgAbWluTGlua3MLAGxwLWludGVydmFsCgBscEludGVydmFsEQBwYWNrZXRzLXBlci1zbGF2ZQ8AcGFja2V0c1BlclNsYXZlDABhZC1sYWNwLXJhdGUKAGFkTGFjcFJhdGUJAGFkLXNlbGVjdAgAYWRTZWxlY3QHAGFkLWluZm8GAGFkSW5mbxEAYWQtYWN0b3Itc3lzLXByaW8OAGFkQWN0b3JTeXNQcmlvEABhZC11c2VyLXBvcnQta2V5DQBhZFVzZXJQb3J0S2V5DwBhZC1hY3Rvci1zeXN0ZW0NAGFkQWN0b3JTeXN0ZW0OAHRsYi1keW5hbWljLWxiDAB0bGJEeW5hbWljTGIQAHBlZXItbm90aWYtZGVsYXkOAHBlZXJOb3RpZkRlbGF5DgBhZC1sYWNwLWFjdGl2ZQwAYWRMYWNwQWN0aXZlCgBtaXNzZWQtbWF4CQBtaXNzZWRNYXgNAG5zLWlwNi10YXJnZXQLAG5zSXA2VGFyZ2V0DwBjb3VwbGVkLWNvbnRyb2wOAGNvdXBsZWRDb250cm9sDQBmb3J3YXJkLWRlbGF5DABmb3J3YXJkRGVsYXkKAGhlbGxvLXRpbWUJAGhlbGxvVGltZQcAbWF4LWFnZQYAbWF4QWdlCwBhZ2VpbmctdGltZQoAYWdlaW5nVGltZQkAc3RwLXN0YXRlCABzdHBTdGF0ZQ4Admxhbi1maWx0ZXJpbmcNAHZsYW5GaWx0ZXJpbmcNAHZsYW4tcHJvdG9jb2wMAHZsYW5Qcm90b2NvbAUAODAyMXEGADgwMjFhZAkAcm9vdC1wb3J0CAByb290UG9ydA4Acm9vdC1wYXRoLWNvc3QMAHJvb3RQYXRoQ29zdA8AdG9wb2xvZ3ktY2hhbmdlDgB0b3BvbG9neUNoYW5nZRgAdG9wb2xvZ3ktY2hhbmdlLWRldGVjdGVkFgB0b3BvbG9neUNoYW5nZURldGVjdGVkCwBoZWxsby10aW1lcgoAaGVsbG9UaW1lcgkAdGNuLXRpbWVyCAB0Y25UaW1lchUAdG9wb2xvZ3ktY2hhbmdlLXRpbWVyEwB0b3BvbG9neUNoYW5nZVRpbWVyCABnYy10aW1lcgcAZ2NUaW1lcgoAZ3JvdXAtYWRkcgkAZ3JvdXBBZGRyCQBmZGItZmx1c2gIAGZkYkZsdXNoDABtY2FzdC1yb3V0ZXILAG1jYXN0Um91dGVyDgBtY2FzdC1zbm9vcGluZw0AbWNhc3RTbm9vcGluZxYAbWNhc3QtcXVlcnktdXNlLWlmYWRkchMAbWNhc3RRdWVyeVVzZUlmYWRkcg0AbWNhc3QtcXVlcmllcgwAbWNhc3RRdWVyaWVyFQBtY2FzdC1oYXNoLWVsYXN0aWNpdHkTAG1jYXN0SGFzaEVsYXN0aWNpdHkOAG1jYXN0LWhhc2gtbWF4DABtY2FzdEhhc2hNYXgVAG1jYXN0LWxhc3QtbWVtYmVyLWNudBIAbWNhc3RMYXN0TWVtYmVyQ250FwBtY2FzdC1zdGFydHVwLXF1ZXJ5LWNudBQAbWNhc3RTdGFydHVwUXVlcnlDbnQXAG1jYXN0LWxhc3QtbWVtYmVyLWludHZsFABtY2FzdExhc3RNZW1iZXJJbnR2bBYAbWNhc3QtbWVtYmVyc2hpcC1pbnR2bBQAbWNhc3RNZW1iZXJzaGlwSW50dmwTAG1jYXN0LXF1ZXJpZXItaW50dmwRAG1jYXN0UXVlcmllckludHZsEQBtY2FzdC1xdWVyeS1pbnR2bA8AbWNhc3RRdWVyeUludHZsGgBtY2FzdC1xdWVyeS1yZXNwb25zZS1pbnR2bBcAbWNhc3RRdWVyeVJlc3BvbnNlSW50dmwZAG1jYXN0LXN0YXJ0dXAtcXVlcnktaW50dmwWAG1jYXN0U3RhcnR1cFF1ZXJ5SW50dmwQAG5mLWNhbGwtaXB0YWJsZXMOAG5mQ2FsbElwdGFibGVzEQBuZi1jYWxsLWlwNnRhYmxlcw8AbmZDYWxsSXA2dGFibGVzEQBuZi1jYWxsLWFycHRhYmxlcw8AbmZDYWxsQXJwdGFibGVzEQB2bGFuLWRlZmF1bHQtcHZpZA8AdmxhbkRlZmF1bHRQdmlkEgB2bGFuLXN0YXRzLWVuYWJsZWQQAHZsYW5TdGF0c0VuYWJsZWQTAG1jYXN0LXN0YXRzLWVuYWJsZWQRAG1jYXN0U3RhdHNFbmFibGVkEgBtY2FzdC1pZ21wLXZlcnNpb24QAG1jYXN0SWdtcFZlcnNpb24RAG1jYXN0LW1sZC12ZXJzaW9uDwBtY2FzdE1sZFZlcnNpb24TAHZsYW4tc3RhdHMtcGVyLXBvcnQQAHZsYW5TdGF0c1BlclBvcnQNAG11bHRpLWJvb2xvcHQMAG11bHRpQm9vbG9wdBMAbWNhc3QtcXVlcmllci1zdGF0ZREAbWNhc3RRdWVyaWVyU3RhdGUNAGZkYi1uLWxlYXJuZWQLAGZkYk5MZWFybmVkDwBmZGItbWF4LWxlYXJuZWQNAGZkYk1heExlYXJuZWQGAGlmbGFncwYAb2ZsYWdzBABpa2V5BABva2V5BQBsb2NhbAYAcmVtb3RlAwB0dGwDAHRvcwgAcG10dWRpc2MLAGVuY2FwLWxpbWl0CgBlbmNhcExpbWl0CABmbG93aW5mbwoAZW5jYXAtdHlwZQkAZW5jYXBUeXBlCwBlbmNhcC1mbGFncwoAZW5jYXBGbGFncwsAZW5jYXAtc3BvcnQKAGVuY2FwU3BvcnQLAGVuY2FwLWRwb3J0CgBlbmNhcERwb3J0EABjb2xsZWN0LW1ldGFkYXRhDwBjb2xsZWN0TWV0YWRhdGEJAGlnbm9yZS1kZggAaWdub3JlRGYGAGZ3bWFyawwAZXJzcGFuLWluZGV4CwBlcnNwYW5JbmRleAoAZXJzcGFuLXZlcgkAZXJzcGFuVmVyCgBlcnNwYW4tZGlyCQBlcnNwYW5EaXILAGVyc3Bhbi1od2lkCgBlcnNwYW5Id2lkBwByZW1vdGU2CAB1ZHAtY3N1bQcAdWRwQ3N1bREAdWRwLXplcm8tY3N1bTYtdHgOAHVkcFplcm9Dc3VtNlR4EQB1ZHAtemVyby1jc3VtNi1yeA4AdWRwWmVyb0NzdW02UngFAGxhYmVsCwB0dGwtaW5oZXJpdAoAdHRsSW5oZXJpdAIAZGYTAGlubmVyLXByb3RvLWluaGVyaXQRAGlubmVyUHJvdG9Jbmhlcml0CgBwb3J0LXJhbmdlCQBwb3J0UmFuZ2UFAHByb3RvCgA2cmQtcHJlZml4CQA2cmRQcmVmaXgQADZyZC1yZWxheS1wcmVmaXgOADZyZFJlbGF5UHJlZml4DQA2cmQtcHJlZml4bGVuDAA2cmRQcmVmaXhsZW4TADZyZC1yZWxheS1wcmVmaXhsZW4RADZyZFJlbGF5UHJlZml4bGVuDABtYWNhZGRyLW1vZGULAG1hY2FkZHJNb2RlBwBtYWNhZGRyDABtYWNhZGRyLWRhdGELAG1hY2FkZHJEYXRhDQBtYWNhZGRyLWNvdW50DABtYWNhZGRyQ291bnQMAGJjLXF1ZXVlLWxlbgoAYmNRdWV1ZUxlbhEAYmMtcXVldWUtbGVuLXVzZWQOAGJjUXVldWVMZW5Vc2VkCQBiYy1jdXRvZmYIAGJjQ3V0b2ZmCQBwZWVyLWluZm8IAHBlZXJJbmZvBgBwb2xpY3kHAGZvcndhcmQJAGJsYWNraG9sZQsAcGVlci1wb2xpY3kKAHBlZXJQb2xpY3kCAGwyAgBsMwUAc2NydWIEAG5vbmUHAGRlZmF1bHQKAHBlZXItc2NydWIJAHBlZXJTY3J1YgUAb3duZXIEAHR5cGUCAHBpCAB2bmV0LWhkcgcAdm5ldEhkcgcAcGVyc2lzdAsAbXVsdGktcXVldWUKAG11bHRpUXVldWUKAG51bS1xdWV1ZXMJAG51bVF1ZXVlcxMAbnVtLWRpc2FibGVkLXF1ZXVlcxEAbnVtRGlzYWJsZWRRdWV1ZXMEAHBlZXIKAGVncmVzcy1xb3MJAGVncmVzc1FvcwsAaW5ncmVzcy1xb3MKAGluZ3Jlc3NRb3MIAHByb3RvY29sBQB0YWJsZQYAYWdlaW5nBQBsaW1pdAUAcHJveHkDAHJzYwYAbDJtaXNzBgBsM21pc3MGAGdyb3VwNgYAbG9jYWw2CgByZW1jc3VtLXR4CQByZW1jc3VtVHgKAHJlbWNzdW0tcngJAHJlbWNzdW1SeAMAZ2JwEQByZW1jc3VtLW5vcGFydGlhbBAAcmVtY3N1bU5vcGFydGlhbAMAZ3BlCwBpbmhlcml0LXR0bAoAaW5oZXJpdFR0bAkAdm5pZmlsdGVyCwBsb2NhbGJ5cGFzcwwAbGFiZWwtcG9saWN5CwBsYWJlbFBvbGljeQoAbWlpLXN0YXR1cwkAbWlpU3RhdHVzEgBsaW5rLWZhaWx1cmUtY291bnQQAGxpbmtGYWlsdXJlQ291bnQLAHBlcm0taHdhZGRyCgBwZXJtSHdhZGRyCABxdWV1ZS1pZAcAcXVldWVJZBAAYWQtYWdncmVnYXRvci1pZA4AYWRBZ2dyZWdhdG9ySWQYAGFkLWFjdG9yLW9wZXItcG9ydC1zdGF0ZRQAYWRBY3Rvck9wZXJQb3J0U3RhdGUaAGFkLXBhcnRuZXItb3Blci1wb3J0LXN0YXRlFgBhZFBhcnRuZXJPcGVyUG9ydFN0YXRlAwBtYWMHAHR4LXJhdGUGAHR4UmF0ZQgAc3Bvb2ZjaGsKAGxpbmstc3RhdGUJAGxpbmtTdGF0ZQQAcmF0ZQwAcnNzLXF1ZXJ5LWVuCgByc3NRdWVyeUVuBQB0cnVzdAwAaWItbm9kZS1ndWlkCgBpYk5vZGVHdWlkDABpYi1wb3J0LWd1aWQKAGliUG9ydEd1aWQJAHZsYW4tbGlzdAgAdmxhbkxpc3QDAHZpZAwAY29uZi1jaGFuZ2VzCwBjb25mQ2hhbmdlcwMAbmV0DABwaHlzLWJpbmRpbmcLAHBoeXNCaW5kaW5nBwByZXF1ZXN0BAB1c2VkCgBhZ2dyZWdhdG9yCQBudW0tcG9ydHMIAG51bVBvcnRzCQBhY3Rvci1rZXkIAGFjdG9yS2V5CwBwYXJ0bmVyLWtleQoAcGFydG5lcktleQsAcGFydG5lci1tYWMKAHBhcnRuZXJNYWMGAG9wdHZhbAcAb3B0bWFzawMAbG93BABoaWdoCwByZW9yZGVyLWhkcgQAZ3ZycA0AbG9vc2UtYmluZGluZwQAbXZycA4AYnJpZGdlLWJpbmRpbmcHAG1hcHBpbmcDAHFvcwcAc2V0dGluZwQAYXV0bwYAZW5hYmxlBwBkaXNhYmxlCwBtaW4tdHgtcmF0ZQkAbWluVHhSYXRlCwBtYXgtdHgtcmF0ZQkAbWF4VHhSYXRlBABndWlkCgBmb3J3YXJkaW5nDQBtYy1mb3J3YXJkaW5nDABtY0ZvcndhcmRpbmcJAHByb3h5LWFycAgAcHJveHlBcnAQAGFjY2VwdC1yZWRpcmVjdHMPAGFjY2VwdFJlZGlyZWN0cxAAc2VjdXJlLXJlZGlyZWN0cw8Ac2VjdXJlUmVkaXJlY3RzDgBzZW5kLXJlZGlyZWN0cw0Ac2VuZFJlZGlyZWN0cwwAc2hhcmVkLW1lZGlhCwBzaGFyZWRNZWRpYQkAcnAtZmlsdGVyCABycEZpbHRlchMAYWNjZXB0LXNvdXJjZS1yb3V0ZREAYWNjZXB0U291cmNlUm91dGULAGJvb3RwLXJlbGF5CgBib290cFJlbGF5DABsb2ctbWFydGlhbnMLAGxvZ01hcnRpYW5zAwB0YWcJAGFycGZpbHRlcgkAbWVkaXVtLWlkCABtZWRpdW1JZAYAbm94ZnJtCABub3BvbGljeRIAZm9yY2UtaWdtcC12ZXJzaW9uEABmb3JjZUlnbXBWZXJzaW9uDABhcnAtYW5ub3VuY2ULAGFycEFubm91bmNlCgBhcnAtaWdub3JlCQBhcnBJZ25vcmUTAHByb21vdGUtc2Vjb25kYXJpZXMSAHByb21vdGVTZWNvbmRhcmllcwoAYXJwLWFjY2VwdAkAYXJwQWNjZXB0CgBhcnAtbm90aWZ5CQBhcnBOb3RpZnkMAGFjY2VwdC1sb2NhbAsAYWNjZXB0TG9jYWwJAHNyYy12bWFyawgAc3JjVm1hcmsPAHByb3h5LWFycC1wdmxhbg0AcHJveHlBcnBQdmxhbg4Acm91dGUtbG9jYWxuZXQNAHJvdXRlTG9jYWxuZXQiAGlnbXB2Mi11bnNvbGljaXRlZC1yZXBvcnQtaW50ZXJ2YWwfAGlnbXB2MlVuc29saWNpdGVkUmVwb3J0SW50ZXJ2YWwiAGlnbXB2My11bnNvbGljaXRlZC1yZXBvcnQtaW50ZXJ2YWwfAGlnbXB2M1Vuc29saWNpdGVkUmVwb3J0SW50ZXJ2YWwbAGlnbm9yZS1yb3V0ZXMtd2l0aC1saW5rZG93bhgAaWdub3JlUm91dGVzV2l0aExpbmtkb3duHABkcm9wLXVuaWNhc3QtaW4tbDItbXVsdGljYXN0GABkcm9wVW5pY2FzdEluTDJNdWx0aWNhc3QTAGRyb3AtZ3JhdHVpdG91cy1hcnARAGRyb3BHcmF0dWl0b3VzQXJwDQBiYy1mb3J3YXJkaW5nDABiY0ZvcndhcmRpbmcTAGFycC1ldmljdC1ub2NhcnJpZXIRAGFycEV2aWN0Tm9jYXJyaWVyBABmcm9tAgB0bwoAdmxhbi1wcm90bwkAdmxhblByb3RvAAAAAAAAWQAAAGIAAAABAAEAEAAAAAAAAABkAAAAYgAAAAEACAAAAAAAEAAAAHEAAABiAAAAAQAJABEAAAARAAAAegAAAIMAAAABAAcAEgASAAAAAACYAAAAYgAAAAEACQATAAAAEwAAAKEAAABiAAAAAgAPAF4AXgBcAAAAqwAAAGIAAAABAAkAbAAAAGwAAAC4AAAAYgAAAAEACQBtAAAAbQAAAMUAAAABAAAA0wAAACQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEAAAATAAAAAAAAAAAAAAAAAAUASgAQAAEAAAAHAAAAAAAAAEoAAAAAAAMACAAMAAEAAAD///8AAAAAAFIAAAAAABgAGABgAAAAAAAAAAAAAAAAAGoAAAAAAAAALAAAAAEAAAAAAAAAAAAAAJYAAAAAAAAACQAAAAEAAAA/AAAAAAAAAJ8AAAAAAAYABgAgAAAAAAAAAAAAAAAAAKUAAAAAAAAABQAAAAEAAAAAAAAAAAAAAKoAAAAAAAAAAQAAAAEAAAD///8BAAAAAKsAAAAAABkAGQDIAAAAAAAAAAAAAAAAAMQAAAAAAAAAAwAAAAEAAAAAAAAAAAAAAMcAAAAAAAAAAwAAAAEAAAAAAAAAAAAAAMoAAAAAAAAACAAAAAEAAAAAAAAAAAAAANIAAAAAAAAAAQAAAAEAAAAAAAAAAAAAANMAAAAAAAAAAgAAAAEAAAAAAAAAAAAAANUAAAAAAAAAAQAAAAEAAAAAAAAAAAAAANYAAAAAAAAAAwAAAAEAAAAAAAAAAAAAANkAAAAAAAIAAgAIAAAAAAAPAAAAAAAAANsAAAAAAAQABAAQAAAAAAAAAAAAAAAAAN8AAAAAAAAAIAAAAAEAAAAAAAAAAAAAAP8AAAAAAAAAMQAAAAEAAAAAAAAAAAAAADABAAAAAAAAGAAAAAEAAAAAAAAAAAAAAEgBAAAAAAAADwAAAAEAAAAAAAAAAAAAAFcBAAAAAAAADgAAAAEAAAAAAAAAAAAAAGUBAAAAAAAAFAAAAAEAAAAAAAAAAAAAAHkBAAAAAAAAAgAAAAEAAAAAAAAAAAAAAHsBAAAAAAAACQAAAAEAAAAAAAAAAAAAAIQBAAAAAAAACQAAAAEAAAAAAAAAAAAAAI0BAAAAAAAACQAAAAEAAAAAAAAAAAAAAJYBAAAAAAAAAQAAAAEAAAAAAAAAAAAAAJcBAAAAAAAABQAAAAEAAAAAAAAAAAAAAJwBAAAAAAAAAQAAAAEAAAAAAAAAAAAAAJ0BAAAAAAAABgAAAAEAAAAAAAAAAAAAAKMBAAAAAAAAIQAAAAEAAAAAAAAAAAAAAMQBAAAAAAAACQAAAAEAAAAAAAAAAAAAAM0BAAAAAAAAAQAAAAEAAAAAAAAAAAAAAM4BAAAAAAAADQAAAAEAAAADAAAAAAAAANsBAAAAAAIAAgAEAAAAAAAAAAAAAAAAAN0BAAAAAAAAAgAAAAEAAAAAAAAAAAAAAN8BAAAAAAAAAgAAAAEAAAAAAAAAAAAAAOEBAAAAAAAAAgAAAAEAAAAAAAAAAAAAAOMBAAAAAAAABQAAAAEAAAADAAAAAAAAAOgBAAAAAAIAAgAIAAAAAAAAAAAAAAAAAOoBAAAAAAIAAgAEAAAAAAAAAAAAAAAAAOwBAAAAAAAAAQAAAAEAAAAAAAAAAAAAAO0BAAAAAAIAAgAIAAAAAAAAAAAAAAAAAO8BAAAAAAAAAQAAAAEAAAAAAAAAAAAAAPABAAAAAAIAAgAEAAAAAAABAAAAAAAAAPIBAAAAAAIAAgAkAAAAAAAHAAAAAAAAAPQBAAAAAAMAAwAMAAAAAAADAAAAAAAAAPcBAAAAAAIAAgAIAAAAAAADAAAAAAAAAPkBAAAAAAIAAgAIAAAAAAADAAAAAAAAAPsBAAAAAAIAAgAIAAAAAAAHAAAAAAAAAP0BAAAAAAMAAwAMAAAAAAADAAAAAAAAAAACAAAAAAIAAgAIAAAAAAAAAAAAAAAAAAICAAAAAAAACQAAAAEAAAADAAAAAAAAAAsCAAAAAAIAAgAIAAAAAAADAAAAAAAAAA0CAAAAAAIAAgAQAAAAAAAAAAAAAAAAAA8CAAAAAAAAAQAAAAEAAAAAAAAAAAAAABACAAAAAAAAIQAAAAEAAAADAAAAAAAAADECAAAAAAIAAgAIAAAAAAAHAAAAAAAAADMCAAAAAAQABAAQAAAAAADiAAAA7gAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBAPkAAAADAQAAAAAAAAIAAgAAAAAAAAAAAAAAAAAAAgIADAEAABcBAAAAAAAABAAEAAAAAAAAAAAAAAABAAAEAAAhAQAALAEAAAAAAAAIAAQAAQAAAAAAAAAEAAAAAAQAAOkBAAD1AQAAAAAAAAwABAAAAAAAAAAAAAAAAAAABAQAAAIAAAACAAAAAAAAAQAAAAAAAQAAAAAAAAAEAAIAAAA6AQAAOgEAAAAAAAACAAAAAAACAAAAAAAAAAQAAgAAAAkCAAAJAgAAAAAAAAMAAAAAAAMAAAAAAAAAAwAAAAAAEQIAABECAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAEBAAWAgAAFgIAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAQEABwCAAAcAgAAAAAAAAYAAAAAAAAAAAAAAAAAAwAAAAAAIwIAACMCAAAAAAAABwAAAAMAAAAAAAAAAAAFAAAAAAAqAgAAKgIAAAAAAAAIAAAAAAAAAAAAAAAAAAQAAAAAADACAAAwAgAAAAAAAAkAAAAAAAAAAAAAAAAABAAAAAAAmAEAAJgBAAAAAAAACgAAAAAAAAAAAAAAAAAAAAAEBAA6AgAAOgIAAAAAAAALAAAAAAAAAAAAAAAAAAQAAAAAAEQCAABEAgAA7gAAAAwAAAACAAAAAAAAAAAABgAAAAAAVQIAAFUCAAAAAAAADQAAAAAAAAAAAAAAAAAAAAAEBABdAgAAXQIAAAAAAAAOAAAABgAAAAAAAAAAAAUAAAAAAGICAABiAgAAAAAAAA8AAAAAAAAAAAAAAAAAAAAABAQAagIAAGoCAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAABAQB1AgAAdQIAAAAAAAARAAAAAAAAAAAAAAAAAAAAAAEBAH8CAAB/AgAAAAAAABIAAAAHAAAAAAAAAAAABQAAAAAAiQIAAJUCAAAAAAAAEwAAAAAAAAAAAAAAAAAAAAAEBACfAgAAnwIAAAAAAAAUAAAAAAAEAAAAAAAAAAMAAAAAAKgCAACwAgAAAAAAABUAAAAAAAAAAAAAAAAAAAAABAQAtwIAAMQCAAAAAAAAFgAAAAgAAAAAAAAAAAAFAAAAAADQAgAA0AIAAAAAAAAXAAAACQAAAAAAAAAAAAUAAAAAANkCAADjAgAAAAAAABgAAAAAAAAAAAAAAAAABQAAAAAA7AIAAPcCAAAAAAAAGQAAAAAAAAAAAAAAAAAFAAAAAAABAwAACgMAAO4AAAAaAAAAAwAAAAAAAAAAAAYAAAAAABIDAAASAwAAAAAAABsAAAAAAAAAAAAAAAAAAAAABAQAGQMAACQDAAAAAAAAHAAAAAAAAAAAAAAAAAAAAAAEBAAtAwAANwMAAAAAAAAdAAAABAAAAAAAAAAEAAAAAAQAAI0DAACNAwAAAAAAAB4AAAAAAAAAAAAAAAAAAAAABAQAmgMAAKkDAAAAAAAAHwAAAAAAAAAAAAAAAAAAAAAEBAC2AwAAxQMAAAAAAAAgAAAAAAAAAAAAAAAAAAAAAAQEANIDAADSAwAAAAAAACEAAAAAAAAAAAAAAAAAAAAAAQEA2wMAAOkDAAAAAAAAIgAAAAAAAAAAAAAAAAAEAAAAAAD1AwAABgQAAAAAAAAjAAAAAAAAAAAAAAAAAAAAAAQEABYEAAAmBAAAAAAAACQAAAAAAAAAAAAAAAAABAAAAAAANAQAAEIEAAAAAAAAJQAAAAAAAAAAAAAAAAABAAAEAABPBAAAXwQAAAAAAAAmAAAAAAAAAAAAAAAAAAMAAAAAAG0EAAB5BAAAAAAAACcAAAAAAAAAAAAAAAAAAAAAAQEAhAQAAJIEAAAAAAAAKAAAAAAAAAAAAAAAAAAAAAAEBACeBAAArAQAAAAAAAApAAAAAAAAAAAAAAAAAAAAAAQEALgEAAC4BAAAAAAAACoAAAAAAAAAAAAAACAABAAAAAAAvQQAAL0EAAAAAAAAKwAAAAwAAAAAAAAAAAAFAAAAAADCBAAAwgQAAAAAAAAsAAAAAAAAAAAAAAAAAAAAAAQEAMkEAADWBAAAAAAAAC0AAAAAAAAAAAAAAAAAAQAABAAA4gQAAPIEAAAAAAAALgAAAAAAAAAAAAAAAAABAAAEAAABBQAAEwUAAAAAAAAvAAAAAAAAAAAAAAAAAAAAAAQEACMFAAA3BQAAAAAAADAAAAAAAAAAAAAAAAAAAAAABAQASQUAAFYFAAAAAAAAMQAAAAAAAAAAAAAAAAABAAAEAABiBQAAawUAAAAAAAAyAAAAAAAAAAAAAAAAAAAAAAQEAHMFAAB8BQAAAAAAADMAAAAAAAAAAAAAAAAAAAAABAQAhAUAAI8FAAAAAAAANAAAAA0AAAAAAAAAAAAFAAAAAACZBQAApQUAAAAAAAA1AAAAAAAFAAAAAAAAAAMAAAAAALAFAAC+BQAAAAAAADYAAAAAAAAAAAAAAAAABAACAAAAywUAAN4FAAAAAAAANwAAAA4AAAAAAAAAAAAFAAAAAADvBQAAAAYAAAAAAAA4AAAAAAAAAAAAAAAAAAMAAAAAAA8GAAAkBgAAAAAAADkAAAAAAAAAAAAAAAAAAwAAAAAANgYAAEQGAAAAAAAAOgAAAAAAAAAAAAAAAAAAAAAEBABQBgAAXgYAAAAAAAA7AAAAAAAAAAAAAAAAAAAAAAQEAGoGAAB4BgAAAAAAADwAAAAAAAAAAAAAAAAAAAAABAQAhAYAAIQGAAAAAAAAPQAAAAAAAAAAAAAAAAAAAAAEBACOBgAAnAYAAAAAAAA+AAAAAAAAAAAAAAAAAAQAAAAAAKkGAAC8BgAAAAAAAD8AAAAAAAAAAAAAAAAAAAAABAQAzAYAAN8GAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAEBADvBgAA+QYAAAAAAABBAAAADwAAAAAAAAAAAAUAAAAAAAIHAAAeBwAAAAAAAEIAAAAAAAAAAAAAAAAAAAAAAAAANwcAAEgHAAAAAAAAQwAAAAAAAAAAAAAAAAAAAAABAQBYBwAAWAcAAAAAAABEAAAAAAAAAAAAAAAAAAAAAAICAGIHAABiBwAAAAAAAEUAAAAAAAAAAAAAAAAAAAAAAgIAbAcAAGwHAAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQB0BwAAdAcAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEAH0HAACKBwAAAAAAAAgABAAAAAAAAAAAAAAAAAAABAQAlgcAAJ8HAAAAAAAAAQAAAAkAAAAAAAAAAAAFAAAAAACnBwAAtAcAAAAAAAACAAAAAAAAAAAAAAAAAAQAAAAAAMAHAADTBwAAAAAAAAMAAAAAAAAAAAAAAAAABAAAAAAA5AcAAPkHAAAAAAAABAAAABAAAAAAAAAAAAAFAAAAAAABAwAACgMAAAAAAAAFAAAAAAAAAAAAAAAAAAQAAAAAAAwIAAAYCAAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQAIwgAAC8IAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBAA6CAAARAgAAAAAAAAIAAQAAAAAAAAAAAAAAAAAAAQEAE0IAABXCAAAAAAAAAwABAAAAAAAAAAAAAAAAAAABAQAYAgAAGsIAAAAAAAAEAAEAAAAAAAAAAAAAAAAAAAEBAB1CAAAgAgAAAAAAAAUAAQAAAAAAAAAAAAAAAAAAAQEAIoIAACWCAAAAAAAABgABAAAAAAAAAAAAAAAAAAABAQAoQgAAK0IAAAAAAAAHAAEAAAAAAAAAAAAAAAAAAAEBACnAQAApwEAAAAAAAAgAAQAAAAAAAAAAAAAAAAAAAQEALgIAAC4CAAAAAAAACQABAAAAAAAAAAAAAAAAAAABAQAxAgAANYIAAAAAAAAKAAEAAAAAAAAAAAAAAAAAAAEBADmCAAA9ggAAAAAAAAsAAQAAAAAAAAAAAAAAAAAAAQEAAQJAAATCQAAAAAAADAABAAAAAAAAAAAAAAAAAAABAQAIAkAADEJAAAAAAAANAAEAAAAAAAAAAAAAAAAAAAEBABACQAAUAkAAAAAAAA4AAQAAAAAAAAAAAAAAAAAAAQEAF4JAABwCQAAAAAAADwABAAAAAAAAAAAAAAAAAAABAQAgAkAAJMJAAAAAAAAQAAEAAAAAAAAAAAAAAAAAAAEBACkCQAAtwkAAAAAAABEAAQAAAAAAAAAAAAAAAAAAAQEAMgJAADYCQAAAAAAAEgABAAAAAAAAAAAAAAAAAAABAQA5gkAAPsJAAAAAAAATAAEAAAAAAAAAAAAAAAAAAAEBAAOCgAAIAoAAAAAAABQAAQAAAAAAAAAAAAAAAAAAAQEADAKAAA/CgAAAAAAAFQABAAAAAAAAAAAAAAAAAAABAQATQoAAFwKAAAAAAAAWAAEAAAAAAAAAAAAAAAAAAAEBABqCgAAeAoAAAAAAABcAAQAAAAAAAAAAAAAAAAAAAQEAIUKAACFCgAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAQEAMAIAADACAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAACAgAqAgAAKgIAAAAAAAADAAAAAAAAAAAAAAAAAAAAAAQEAIwKAACMCgAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAQEAkgoAAJIKAAAAAAAABQAAAAAAAAAAAAAAAAAAAAABAQCZCgAAmQoAAAAAAAAGAAAAAAAAAAAAAAAAAAAAAAEBAKIKAACuCgAAAAAAAAcAAAAAAAAAAAAAAAAAAAAAAQEAuQoAALkKAAAAAAAACAAAAAAAAAAAAAAAAAAAAAABAQDDCgAA0goAAAAAAAAJAAAAAAAAAAAAAAAAAAAAAAEBAOAKAADgCgAAAAAAAAoAAAAAAAAAAAAAAAAAAAAAAQEA6goAAPkKAAAAAAAACwAAAAAAAAAAAAAAAAAAAAABAQAHCwAAFgsAAAAAAAAMAAAAAAAAAAAAAAAAAAAAAAEBACQLAAAtCwAAAAAAAA0AAAARAAAAAAAAAAAABQAAAAAANQsAAEALAAAAAAAADgAAABEAAAAAAAAAAAAFAAAAAABKCwAAWwsAAAAAAAAPAAAAAAAAAAAAAAAAAAAAAAICAGsLAAB8CwAAAAAAABAAAAAAAAAAAAAAAAAAAAAAAgIAjAsAAIwLAAAAAAAAEQAAAAAAAAAAAAAAAAAAAAACAgCQCwAAkAsAAAAAAAASAAAAAAAAAAAAAAAAAAAAAAICAJQLAACpCwAAAAAAABMAAAAAAAAAAAAAAAAAAAAAAQEAvAsAAMwLAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAABAQDbCwAA7gsAAAAAAAAVAAAAAAAAAAAAAAAAAAAAAAgIAP8LAAAUDAAAAAAAABYAAAAAAAAAAAAAAAAAAAAACAgAJwwAADMMAAAAAAAAFwAAAAAAAAAAAAAAAAAAAAAICAA+DAAAPgwAAAAAAAAYAAAAAAAAAAAAAAAAAAIAAAAAAEUMAABXDAAAAAAAABkAAAAAAAAAAAAAAAAAAAAAAQEAuAQAALgEAAAAAAAAGgAAAAAAAAAAAAAAIAAEAAAAAABoDAAAdQwAAAAAAAAbAAAAAAAAAAAAAAAAAAAAAAEBAIEMAACRDAAAAAAAABwAAAAAAAAAAAAAAAAAAAAAAQEAnwwAAKwMAAAAAAAAHQAAAAAAAAAAAAAAAAAAAAABAQC4DAAAxQwAAAAAAAAeAAAAAAAAAAAAAAAAAAAAAAEBANEMAADhDAAAAAAAAB8AAAAAAAAAAAAAAAAAAAAAAgIA7wwAAP8MAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAABAQAODQAADg0AAAAAAAAhAAAAAAAAAAAAAAAAAAAAAAEBABgNAAAlDQAAAAAAACIAAAAAAAAAAAAAAAAAAAAABAQAMQ0AAEANAAAAAAAAIwAAAAAAAAAAAAAAAAAAAAABAQBNDQAAWg0AAAAAAAAkAAAAAAAAAAAAAAAAAAAAAAEBAGUNAAB8DQAAAAAAACUAAAAAAAAAAAAAAAAAAAAABAQAkA0AAKUNAAAAAAAAJgAAAAAAAAAAAAAAAAAAAAAEBAC3DQAAtw0AAAAAAAAnAAAAAAAAAAAAAAAAAAAAAAEBAL8NAAC/DQAAAAAAACgAAAAAAAAAAAAAAAAAAAAAAQEAxA0AANQNAAAAAAAAKQAAAAAAAAAAAAAAAAAAAAAEBADiDQAA9A0AAAAAAAAqAAAAAAAAAAAAAAAAAAAAAAQEAAQOAAAZDgAAAAAAACsAAAAAAAAAAAAAAAAAAAAAAQEALA4AADkOAAAAAAAALAAAAAAAAAAAAAAAAAAAAAAEBABFDgAARQ4AAAAAAAABAAAAAAAAAAAAAAAAAAAAAAQEAEwOAABMDgAAAAAAAAIAAAAAAAAAAAAAAAAAAAIABAAAIwIAACMCAAAAAAAAAwAAAAAAAAAAAAAAAAAAAgAIAABSDgAAUg4AAAAAAAAEAAAAAAAAAAAAAAAAAAQAAAAAAFkOAABZDgAAAAAAAAUAAAASAAAAAAAAAAAABQAAAAAAZA4AAGQOAAAAAAAABgAAAAAAAAAAAAAAAAAAAgAIAABwDgAAcA4AAAAAAAAHAAAAAAAAAAAAAAAAAAQAAAAAAHcOAACGDgAAAAAAAAgAAAAAAAAAAAAAAAAAAAAAAQEAkw4AAJsOAAAAAAAACQAAAAAAAAAAAAAAAAAAAAAEBACiDgAArQ4AAAAAAAAAAAgAAAAAAAAAAAAAAAAAAAgIALcOAADADgAAAAAAAAgACAAAAAAAAAAAAAAAAAAACAgAyA4AANMOAAAAAAAAEAAIAAAAAAAAAAAAAAAAAAAICADdDgAA3Q4AAAAAAAAYAAIAAAAAAAAAAAAAAAAAAAICAOIOAADiDgAAAAAAABoAAQAAAAAAAAAAAAAAAAAAAQEA5w4AAOcOAAAAAAAAGwABAAAAAAAAAAAAAAAAAAABAQDtDgAA7Q4AAAAAAAABAAAAAAAAAAAAAABAAAMAAAAAAPMOAADzDgAA7Q4AAAIAAAAFAAAAAAAAAAAABgAAAAAApw8AAKcPAAAAAAAAAwAAAAAAAAAAAAAAAAAEAAAAAACvDwAAuw8AAAAAAAAEAAAAAAAAAAAAAABAAAMAAAAAAMYPAADSDwAAuw8AAAUAAAAGAAAAAAAAAAAABgAAAAAA3Q8AAN0PAAAAAAAAAQAAACQAAAAAAAAAAQAFAAAAAAAMCAAAGAgAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAAgIACMIAAAvCAAAAAAAAAgACAAAAAAAAAAAAAAAAAAACAgAOggAAEQIAAAAAAAAEAAIAAAAAAAAAAAAAAAAAAAICABNCAAAVwgAAAAAAAAYAAgAAAAAAAAAAAAAAAAAAAgIAGAIAABrCAAAAAAAACAACAAAAAAAAAAAAAAAAAAACAgAdQgAAIAIAAAAAAAAKAAIAAAAAAAAAAAAAAAAAAAICACKCAAAlggAAAAAAAAwAAgAAAAAAAAAAAAAAAAAAAgIAKEIAACtCAAAAAAAADgACAAAAAAAAAAAAAAAAAAACAgApwEAAKcBAAAAAAAAQAAIAAAAAAAAAAAAAAAAAAAICAC4CAAAuAgAAAAAAABIAAgAAAAAAAAAAAAAAAAAAAgIAMQIAADWCAAAAAAAAFAACAAAAAAAAAAAAAAAAAAACAgA5ggAAPYIAAAAAAAAWAAIAAAAAAAAAAAAAAAAAAAICAAECQAAEwkAAAAAAABgAAgAAAAAAAAAAAAAAAAAAAgIACAJAAAxCQAAAAAAAGgACAAAAAAAAAAAAAAAAAAACAgAQAkAAFAJAAAAAAAAcAAIAAAAAAAAAAAAAAAAAAAICABeCQAAcAkAAAAAAAB4AAgAAAAAAAAAAAAAAAAAAAgIAIAJAACTCQAAAAAAAIAACAAAAAAAAAAAAAAAAAAACAgApAkAALcJAAAAAAAAiAAIAAAAAAAAAAAAAAAAAAAICADICQAA2AkAAAAAAACQAAgAAAAAAAAAAAAAAAAAAAgIAOYJAAD7CQAAAAAAAJgACAAAAAAAAAAAAAAAAAAACAgADgoAACAKAAAAAAAAoAAIAAAAAAAAAAAAAAAAAAAICAAwCgAAPwoAAAAAAACoAAgAAAAAAAAAAAAAAAAAAAgIAE0KAABcCgAAAAAAALAACAAAAAAAAAAAAAAAAAAACAgAagoAAHgKAAAAAAAAuAAIAAAAAAAAAAAAAAAAAAAICADjDwAA+Q8AAAAAAADAAAgAAAAAAAAAAAAAAAAAAAgIAEUOAABFDgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAgIAjAoAAIwKAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAACAgANEAAAGBAAAAAAAAACAAAAJQAAAAAAAAABAAUAAAAAACIQAAAiEAAAAAAAAAIAAAAmAAAAAAAAAAAABQAAAAAAKBAAACgQAAAAAAAACgAAAAUAAAAAAAAAAAAFAAAAAAAvEAAALxAAAAAAAAAtAAAAJwAAAAAAAAAAAAUAAAAAADUQAAA1EAAAAAAAAAEAAAAAAAAAAAAAAAAAAQAABAAAORAAADkQAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAABAQBFDgAARQ4AAAAAAAADAAAAAAAAAAAAAAAAAAAAAAQEAEMQAABMEAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAABAQAVBAAAGEQAAAAAAAABQAAAAAAAAAAAAAAAAAAAAAEBABsEAAAeRAAAAAAAAAGAAAAAAAAAAAAAAAAAAAAAAQEAIQQAACQEAAAAAAAAAcAAAAAAAAAAAAAAAAAAAAABAQAmhAAAKcQAAAAAAAACAAAAAAAAAAAAAAAAAABAAAEAACZBQAApQUAAAAAAAA1AAAAAAAGAAAAAAABAAMAAAAAALMQAACzEAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAABAQAuRAAALkQAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAAEBACMCwAAjAsAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAQEAMAQAADJEAAAAAAAAAEAAAAAAAAAAAAAAAAABAAAAAAA0RAAANwQAAAAAAAAAgAAACgAAAAAAAAAAAAFAQAAAADlEAAA7xAAAAAAAAADAAAAAAAAAAAAAAAAAAQAAAAAAPgQAAD4EAAAAAAAAAAAAgAAAAAAAAAAAAIAAAAAAgAA/hAAAP4QAAAAAAAAAgAGAAAAAAAAAAAAAAAEAAIAAAAEEQAAExEAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEACARAAAgEQAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQAKBEAADgRAAAAAAAACAAEAAAAAAAAAAAAAAAAAAAEBABHEQAAVREAAAAAAAAMAAQAAAAAAAAAAAAAAAAAAAQEAIwKAACMCgAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAQEAYhEAAHARAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAAEBAB9EQAAfREAAAAAAAADAAAAAAAAAAAAAAAAAAAAAAQEAIURAACFEQAAAAAAAAQAAAAAAAAAAAAAAAAAAAAABAQAjhEAAI4RAAAAAAAABQAAAAAAAAAAAAAAAAAAAAAEBACZEQAAphEAAAAAAAAGAAAAAAAAAAAAAAAAAAAAAAEBALIRAADAEQAAAAAAAAcAAAAAAAAAAAAAAAAAAAAABAQAzREAANwRAAAAAAAACAAAAAAAAAAAAAAAAgAAAQMEAADpEQAA9xEAAAAAAAAJAAAAAAAAAAAAAAAAAAAAAAQEAAQSAAAVEgAAAAAAAAoAAAAAAAAAAAAAAAAAAAAABAQAJBIAACQSAAAAAAAACwAAAAAAAAAAAAAAAAAAAAAEBAAtEgAAPxIAAAAAAAAMAAAAAAAAAAAAAAAAAAAAAAEBAFASAABfEgAAAAAAAA0AAAAAAAAAAAAAAAAAAAAAAQEAbBIAAH4SAAAAAAAADgAAAAAAAAAAAAAAAAAAAAABAQCOEgAAmxIAAAAAAAAPAAAAAAAAAAAAAAAAAAAAAAQEAKcSAAC3EgAAAAAAABAAAAAAAAAAAAAAAAAAAAAAAQEAxRIAANgSAAAAAAAAEQAAAAAAAAAAAAAAAAAAAAABAQDpEgAA9BIAAAAAAAASAAAAAAAAAAAAAAAAAAAAAAQEAP4SAAALEwAAAAAAABMAAAAAAAAAAAAAAAAAAAAABAQAFxMAACoTAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAEBAA7EwAASRMAAAAAAAAVAAAAAAAAAAAAAAAAAAAAAAEBAFUTAABgEwAAAAAAABYAAAAAAAAAAAAAAAAAAAAAAQEAahMAAHMTAAAAAAAAFwAAACkAAAAAAAAAAAAFAAAAAAB7EwAAjhMAAAAAAAAYAAAAAAAAAAAAAAAAAAAAAAICAJ4TAACwEwAAAAAAABkAAAAAAAAAAAAAAAAAAAAAAgIAvxMAANATAAAAAAAAGgAAAAAAAAAAAAAAAAAEAAIAAADfEwAA7xMAAAAAAAAbAAAAAAAAAAAAAAAAAAAAAAEBAP0TAAAPFAAAAAAAABwAAAAAAAAAAAAAAAAAAAAABAQAHxQAAC8UAAAAAAAAHQAAAAAAAAAAAAAAAAAAAAABAQA9FAAASRQAAAAAAAAeAAAAAAAAAAAAAAAAAAAAAAEBAFQUAABjFAAAAAAAAB8AAAAAAAAAAAAAAAAABAEDAAAAcBQAAIEUAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAABAQCRFAAAoBQAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAQEAK4UAAC6FAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAABAQAxRQAAM4UAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAAEBADWFAAA4xQAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAQEAO8UAAD6FAAAAAAAAAUAAAAAAAAAAAAAAAAAAAAABAQAMAIAADACAAAAAAAABgAAAAAAAAAAAAAAAAAAAAACAgAEFQAAFBUAAAAAAAAHAAAAAAAAAAAAAAAAAAAAAAEBACMVAAAyFQAAAAAAAAgAAAAHAAAAAAAAAAIAAAAAAgAA0QwAAOEMAAAAAAAACQAAAAAAAAAAAAAAAAAAAAACAgAkCwAALQsAAAAAAAAKAAAAEQAAAAAAAAAAAAUAAAAAADULAABACwAAAAAAAAsAAAARAAAAAAAAAAAABQAAAAAATxUAAFoVAAAAAAAADAAAAAAAAAAAAAAAAAAAAAACAgBkFQAAdBUAAAAAAAANAAAAAAAAAAAAAAAAAAAAAAQEAIIVAACTFQAAAAAAAA4AAAAAAAAAAAAAAAAAAAAAAQEAoxUAAL0VAAAAAAAADwAAAAAAAAAAAAAAAAAAAAABAQDVFQAA4hUAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAgIAO4VAAD5FQAAAAAAABEAAAAAAAAAAAAAAAAAAAAACAgAAxYAABoWAAAAAAAAEgAAAAAAAAAAAAAAAAAAAAAICAAvFgAAORYAAAAAAAATAAAAAAAAAAAAAAAAAAAAAAgIAEIWAABOFgAAAAAAABQAAAAAAAAAAAAAAAAABAACAAAAWRYAAGQWAAAAAAAAFQAAAAAAAAAAAAAAAAACAAAAAABuFgAAfBYAAAAAAAAWAAAAAAAAAAAAAAAAAAAAAAEBAIkWAACZFgAAAAAAABcAAAAAAAAAAAAAAAAAAAAAAQEAqBYAAMAWAAAAAAAAGAAAAAAAAAAAAAAAAAAAAAABAQDVFgAA5BYAAAAAAAAZAAAAAAAAAAAAAAAAAAAAAAEBAPIWAAAJFwAAAAAAABoAAAAAAAAAAAAAAAAAAAAABAQAHhcAAC4XAAAAAAAAGwAAAAAAAAAAAAAAAAAAAAAEBAA8FwAAUxcAAAAAAAAcAAAAAAAAAAAAAAAAAAAAAAQEAGcXAACAFwAAAAAAAB0AAAAAAAAAAAAAAAAAAAAABAQAlhcAAK8XAAAAAAAAHgAAAAAAAAAAAAAAAAAAAAAICADFFwAA3RcAAAAAAAAfAAAAAAAAAAAAAAAAAAAAAAgIAPMXAAAIGAAAAAAAACAAAAAAAAAAAAAAAAAAAAAACAgAGxgAAC4YAAAAAAAAIQAAAAAAAAAAAAAAAAAAAAAICAA/GAAAWxgAAAAAAAAiAAAAAAAAAAAAAAAAAAAAAAgIAHQYAACPGAAAAAAAACMAAAAAAAAAAAAAAAAAAAAACAgApxgAALkYAAAAAAAAJAAAAAAAAAAAAAAAAAAAAAABAQDJGAAA3BgAAAAAAAAlAAAAAAAAAAAAAAAAAAAAAAEBAO0YAAAAGQAAAAAAACYAAAAAAAAAAAAAAAAAAAAAAQEAERkAACQZAAAAAAAAJwAAAAAAAAAAAAAAAAAAAAACAgC4BAAAuAQAAAAAAAAoAAAAAAAAAAAAAAAgAAQAAAAAADUZAABJGQAAAAAAACkAAAAAAAAAAAAAAAAAAAAAAQEAWxkAAHAZAAAAAAAAKgAAAAAAAAAAAAAAAAAAAAABAQCDGQAAlxkAAAAAAAArAAAAAAAAAAAAAAAAAAAAAAEBAKkZAAC8GQAAAAAAACwAAAAAAAAAAAAAAAAAAAAAAQEAzRkAAOIZAAAAAAAALQAAAAAAAAAAAAAAAAAAAAABAQD0GQAAAxoAAAAAAAAuAAAAKgAAAAAAAAAAAAUAAAAAABEaAAAmGgAAAAAAAC8AAAAAAAAAAAAAAAAABAAAAAAAORoAAEgaAAAAAAAAMAAAAAAAAAAAAAAAAAAAAAAEBABVGgAAZhoAAAAAAAAxAAAAAAAAAAAAAAAAAAAAAAQEABYCAAAWAgAAAAAAAAEAAAAAAAAAAAAAAAAAAAAABAQAdRoAAHUaAAAAAAAAAgAAAAAAAAAAAAAAAgAAAAACAAB9GgAAfRoAAAAAAAADAAAAAAAAAAAAAAACAAAAAAIAAIUaAACFGgAAAAAAAAQAAAAAAAAAAAAAAAIAAAAABAAAixoAAIsaAAAAAAAABQAAAAAAAAAAAAAAAgAAAAAEAACRGgAAkRoAAAAAAAAGAAAAAAAAAAAAAAAAAAQAAwAAAJgaAACYGgAAAAAAAAcAAAAAAAAAAAAAAAAABAADAAAAoBoAAKAaAAAAAAAACAAAAAAAAAAAAAAAAAAAAAABAQClGgAApRoAAAAAAAAJAAAAAAAAAAAAAAAAAAAAAAEBAKoaAACqGgAAAAAAAAoAAAAAAAAAAAAAAAAAAAAAAQEAtBoAAMEaAAAAAAAACwAAAAAAAAAAAAAAAAAAAAABAQDNGgAAzRoAAAAAAAAMAAAAAAAAAAAAAAACAAAAAAQAAEUOAABFDgAAAAAAAA0AAAAAAAAAAAAAAAAAAAAABAQA1xoAAOMaAAAAAAAADgAAAAAAAAAAAAAAAAAAAAACAgDuGgAA+xoAAAAAAAAPAAAAAAAAAAAAAAAAAAAAAAICAAcbAAAUGwAAAAAAABAAAAAAAAAAAAAAAAIAAAAAAgAAIBsAAC0bAAAAAAAAEQAAAAAAAAAAAAAAAgAAAAACAAA5GwAASxsAAAAAAAASAAAAAAAAAAAAAAAAAAIAAAAAAFwbAABnGwAAAAAAABMAAAAAAAAAAAAAAAAAAAAAAQEAcRsAAHEbAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAEBAB5GwAAhxsAAAAAAAAVAAAAAAAAAAAAAAAAAAAAAAQEAJQbAACgGwAAAAAAABYAAAAAAAAAAAAAAAAAAAAAAQEAqxsAALcbAAAAAAAAFwAAAAAAAAAAAAAAAAAAAAABAQDCGwAAzxsAAAAAAAAYAAAAAAAAAAAAAAAAAAAAAAICAIwLAACMCwAAAAAAAAEAAAAAAAAAAAAAAAAAAAAABAQAmBoAAJgaAAAAAAAAAgAAAAAABwAAAAAAAAAEAAMAAACgGgAAoBoAAAAAAAADAAAAAAAAAAAAAAAAAAAAAAEBAKUaAAClGgAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAQEA5w4AAOcOAAAAAAAABQAAAAAAAAAAAAAAAgAAAAACAAA5GwAASxsAAAAAAAAGAAAAAAAAAAAAAAAAAAIAAAAAANsbAADbGwAAAAAAAAcAAAAAAAgAAAAAAAAABAADAAAA5BsAAO4bAAAAAAAACAAAAAAAAAAAAAAAAAAAAAABAQD3GwAAChwAAAAAAAAJAAAAAAAAAAAAAAAAAAAAAAEBABocAAAtHAAAAAAAAAoAAAAAAAAAAAAAAAAAAAAAAQEAPRwAAD0cAAAAAAAACwAAAAAAAAAAAAAAAgAAAAAEAABEHAAAURwAAAAAAAAMAAAAAAAAAAAAAAAAAAAAAAEBAF0cAABdHAAAAAAAAA0AAAAAAAAAAAAAAAAAAAAAAQEAYRwAAHYcAAAAAAAADgAAAAAAAAAAAAAAAAACAAAAAACJHAAAlRwAAAAAAAAPAAAAKwAAAAAAAAAAAAUAAAAAABYCAAAWAgAAAAAAAAEAAAAAAAAAAAAAAAAAAAAABAQAkRoAAJEaAAAAAAAAAgAAAAAACQAAAAAAAAAEAAMAAACYGgAAmBoAAAAAAAADAAAAAAAKAAAAAAAAAAQAAwAAAKAaAACgGgAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAQEAtBoAAMEaAAAAAAAABgAAAAAAAAAAAAAAAAAAAAABAQDNGgAAzRoAAAAAAAAHAAAAAAAAAAAAAAACAAAAAAQAAEUOAABFDgAAAAAAAAgAAAAAAAAAAAAAAAAAAAAABAQAoBwAAKAcAAAAAAAACQAAAAAAAAAAAAAAAAAAAAABAQDXGgAA4xoAAAAAAAAPAAAAAAAAAAAAAAAAAAAAAAICAO4aAAD7GgAAAAAAABAAAAAAAAAAAAAAAAAAAAAAAgIABxsAABQbAAAAAAAAEQAAAAAAAAAAAAAAAgAAAAACAAAgGwAALRsAAAAAAAASAAAAAAAAAAAAAAACAAAAAAIAADkbAABLGwAAAAAAABMAAAAAAAAAAAAAAAAAAgAAAAAAcRsAAHEbAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAEBAAWAgAAFgIAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAQEAJEaAACRGgAAAAAAAAIAAAAAAAsAAAAAAAAABAADAAAAmBoAAJgaAAAAAAAAAwAAAAAADAAAAAAAAAAEAAMAAACgGgAAoBoAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAEBAKUaAAClGgAAAAAAAAUAAAAAAAAAAAAAAAAAAAAAAQEAtBoAAMEaAAAAAAAABgAAAAAAAAAAAAAAAAAAAAABAQDNGgAAzRoAAAAAAAAHAAAAAAAAAAAAAAACAAAAAAQAAEUOAABFDgAAAAAAAAgAAAAAAAAAAAAAAAIAAAAAAgAAoBwAAKAcAAAAAAAACQAAAAAAAAAAAAAAAAAAAAABAQCqGgAAqhoAAAAAAAAKAAAAAAAAAAAAAAAAAAAAAAEBAKccAACzHAAAAAAAAAsAAAAAAA0AAAAAAAAABAADAAAAvhwAANAcAAAAAAAADAAAAAAADgAAAAAAAAAEAAMAAADgHAAA7xwAAAAAAAANAAAAAAAAAAAAAAAAAAAAAAICAP0cAAASHQAAAAAAAA4AAAAAAAAAAAAAAAAAAAAAAgIA1xoAAOMaAAAAAAAADwAAAAAAAAAAAAAAAAAAAAACAgDuGgAA+xoAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAICAAcbAAAUGwAAAAAAABEAAAAAAAAAAAAAAAIAAAAAAgAAIBsAAC0bAAAAAAAAEgAAAAAAAAAAAAAAAgAAAAACAAA5GwAASxsAAAAAAAATAAAAAAAAAAAAAAAAAAIAAAAAAHEbAABxGwAAAAAAABQAAAAAAAAAAAAAAAAAAAAABAQAjAoAAIwKAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAACAgBFDgAARQ4AAAAAAAACAAAAAAAAAAAAAAAAAAAAAAICAIwKAACMCgAAAAAAAAEAAAAAAAAAAAAAAAAAAAAABAQARQ4AAEUOAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAACAgAlHQAAMx0AAAAAAAADAAAAAAAAAAAAAAAAAAAAAAQEAEAdAABAHQAAAAAAAAQAAAAAAAAAAAAAAAAABAACAAAASR0AAFcdAAAAAAAABQAAACwAAAAAAAAAAAAFAAAAAABkHQAAcx0AAAAAAAAGAAAAAAAAAAAAAAAAAAAAAAQEAIEdAACPHQAAAAAAAAcAAAAAAAAAAAAAAAAAAAAABAQAmx0AAK4dAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAEBAC+HQAAyR0AAAAAAAAJAAAAAAAAAAAAAAAAAAEAAAQAANMdAADeHQAAAAAAAAEAAAABAAAAAAAAAAAABQAAAAAAJBIAACQSAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAABAQDoHQAA6B0AAAAAAAADAAAACAAAAAAAAAAAAAAAAAQEAAQeAAARHgAAAAAAAAQAAAAIAAAAAAAAAAAAAAAABAQAjAoAAIwKAAAAAAAABQAAAAkAAAAAAAAAAAAAAAAEBAAlHgAAJR4AAAAAAAAGAAAACgAAAAAAAAAAAAAAAAQEADseAABHHgAAAAAAAAcAAAAKAAAAAAAAAAAAAAAABAQAWAcAAFgHAAAAAAAACAAAAAAAAAAAAAAAAAAAAAACAgBiBwAAYgcAAAAAAAAJAAAAAAAAAAAAAAAAAAAAAAICAFIeAABSHgAAAAAAAAEAAAAAAAAAAAAAAAAAAAAABAQAEgMAABIDAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAAEBABZHgAAWR4AAAAAAAADAAAAAAAAAAAAAAAAAAAAAAEBAF8eAABfHgAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAQEAYx4AAG0eAAAAAAAABQAAAAAAAAAAAAAAAAAAAAABAQB2HgAAdh4AAAAAAAAGAAAAAAAAAAAAAAAAAAAAAAEBAH8eAACMHgAAAAAAAAcAAAAAAAAAAAAAAAAAAAAAAQEAmB4AAKQeAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAEBACvHgAAxB4AAAAAAAAJAAAAAAAAAAAAAAAAAAAAAAQEANceAADXHgAAAAAAAAEAAAABAAAAAAAAAAAABQAAAAAAjAsAAIwLAAAAAAAAAQAAAAAADwAAAAAAAAAAAAACAgBFDgAARQ4AAAAAAAACAAAALQAAAAAAAAAAAAUAAAAAAN0eAADpHgAAAAAAAAMAAAAuAAAAAAAAAAAABQAAAAAA9B4AAAEfAAAAAAAABAAAAC4AAAAAAAAAAAAFAAAAAAANHwAADR8AAAAAAAAFAAAABwAAAAAAAAACAAAAAAIAABcfAAAXHwAAAAAAAAEAAAAAAAAAAAAAAAAAAAAABAQAFgIAABYCAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAEBACFGgAAhRoAAAAAAAACAAAAAAAAAAAAAAACAAAAAAQAAIsaAACLGgAAAAAAAAMAAAAAAAAAAAAAAAIAAAAABAAAkRoAAJEaAAAAAAAABAAAAAAAAAAAAAAAAAAEAAMAAACYGgAAmBoAAAAAAAAFAAAAAAAAAAAAAAAAAAQAAwAAAHEbAABxGwAAAAAAAAYAAAAAAAAAAAAAAAAAAAAABAQAjAsAAIwLAAAAAAAAAQAAAAAAEAAAAAAAAAAAAAAEBAASAwAAEgMAAAAAAAACAAAAAAARAAAAAAAAAAQAAwAAABYCAAAWAgAAAAAAAAMAAAAAAAAAAAAAAAAAAAAABAQAkRoAAJEaAAAAAAAABAAAAAAAEgAAAAAAAAAEAAMAAACgGgAAoBoAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAEBAKUaAAClGgAAAAAAAAYAAAAAAAAAAAAAAAAAAAAAAQEAuQoAALkKAAAAAAAABwAAAAAAAAAAAAAAAAAAAAABAQAeHwAAHh8AAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAQEACYfAAAmHwAAAAAAAAkAAAAAAAAAAAAAAAAAAAAABAQAiRwAAJUcAAAAAAAACgAAAC8AAAAAAAAAAAAFAAAAAAAtHwAALR8AAAAAAAALAAAAAAAAAAAAAAAAAAAAAAEBADQfAAA0HwAAAAAAAAwAAAAAAAAAAAAAAAAAAAAAAQEAOR8AADkfAAAAAAAADQAAAAAAAAAAAAAAAAAAAAABAQBBHwAAQR8AAAAAAAAOAAAAAAAAAAAAAAAAAAAAAAEBAOcOAADnDgAAAAAAAA8AAAAAAAAAAAAAAAIAAAAAAgAASR8AAEkfAAAAAAAAEAAAAAAAEwAAAAAAAAAEAAMAAABRHwAAUR8AAAAAAAARAAAAAAAUAAAAAAAAAAQAAwAAAOQbAADuGwAAAAAAABIAAAAAAAAAAAAAAAAAAAAAAQEA9xsAAAocAAAAAAAAEwAAAAAAAAAAAAAAAAAAAAABAQAaHAAALRwAAAAAAAAUAAAAAAAAAAAAAAAAAAAAAAEBAFkfAABlHwAAAAAAABUAAAAAAAAAAAAAAAAAAAAAAQEAcB8AAHwfAAAAAAAAFgAAAAAAAAAAAAAAAAAAAAABAQCHHwAAhx8AAAAAAAAXAAAAAAAAAAAAAAAAAAIAAAAAAIwfAACfHwAAAAAAABgAAAAAAAAAAAAAAAAAAgAAAAAAORsAAEsbAAAAAAAAGQAAAAAAAAAAAAAAAAAAAAABAQA9HAAAPRwAAAAAAAAaAAAAAAAAAAAAAAACAAAAAAQAALEfAACxHwAAAAAAABsAAAAAAAAAAAAAAAAAAgAAAAAARBwAAFEcAAAAAAAAHAAAAAAAAAAAAAAAAAAAAAABAQC2HwAAwx8AAAAAAAAcAAAAAAAAAAAAAACAAAIAAAAAAF0cAABdHAAAAAAAAB0AAAAAAAAAAAAAAAAAAAAAAQEAzx8AAM8fAAAAAAAAHgAAAAAAAAAAAAAAAAAAAAABAQDaHwAA2h8AAAAAAAAfAAAAAAAAAAAAAAAAAAAAAAEBAOcfAAD1HwAAAAAAACAAAAAAAAAAAAAAAAAAAAAABAQAhQoAAIUKAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAABAQACIAAADiAAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAEBABkgAAAtIAAAAAAAAAMAAAAAAAAAAAAAAAAAAAAABAQAPyAAAEwgAAAAAAAABAAAAAAAAAAAAAAAAAAEAAIAAABYIAAAYiAAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAICAGsgAAB9IAAAAAAAAAYAAAAAAAAAAAAAAAAAAAAAAgIAjSAAAKcgAAAAAAAABwAAAAAAAAAAAAAAAAAAAAABAQC9IAAA2SAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAICAPgQAAD4EAAAAAAAAAkAAAAAAAAAAAAAAAAAAQAABAAAFx8AABcfAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAEBADxIAAA8SAAAAAAAAABAAAAMAAAAAAAAAAAAAUAAAAAAIoPAACKDwAAAAAAAAIAAAAxAAAAAAAAAAAABQAAAAAA9iAAAP8gAAAAAAAAAwAAADIAAAAAAAAAAAAFAAAAAAAHIQAAByEAAAAAAAAEAAAAMwAAAAAAAAAAAAUAAAAAABEhAAAdIQAAAAAAAAUAAAA0AAAAAAAAAAAABQAAAAAAKCEAACghAAAAAAAABgAAADUAAAAAAAAAAAAFAAAAAAAuIQAAPCEAAAAAAAAHAAAANgAAAAAAAAAAAAUAAAAAACMCAAAjAgAAAAAAAAgAAAA3AAAAAAAAAAAABQAAAAAASCEAAEghAAAAAAAACQAAADgAAAAAAAAAAAAFAAAAAABPIQAAXSEAAAAAAAAKAAAAOQAAAAAAAAAAAAUAAAAAAGkhAAB3IQAAAAAAAAsAAAA5AAAAAAAAAAAABQAAAAAAgyEAAI4hAAAAAAAADAAAADoAAAAAAAAAAAAFAAAAAAA6AQAAOgEAAAAAAAANAAAAAAAAAAAAAAAAAAQAAAAAAEUOAABFDgAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAAgIAmCEAAJghAAAAAAAAAgACAAAAAAAAAAAAAAAAAAACAgBMDgAATA4AAAAAAAABAAAAAAAAAAAAAAAAAAACAAQAAJ0hAACrIQAAAAAAAAEAAAA7AAAAAAAAAIAABQAAAAAAuCEAALghAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAEBAC9IQAAyyEAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAEBANghAADYIQAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAQEA4SEAAOEhAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAABAQDnIQAA5yEAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAICAPMhAAD+IQAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAgIACCIAABMiAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAACAgAdIgAAKiIAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAICADYiAABDIgAAAAAAAAUAAAAAAAAAAAAAAAAABAACAAAATyIAAE8iAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBABXIgAAVyIAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEAGAiAABgIgAAAAAAAAAAAgAAAAAAAAAAAAIAAAAAAgAAZSIAAGUiAAAAAAAAAgACAAAAAAAAAAAAAgAAAAACAABAHQAAQB0AAAAAAAAEAAAAAAAAAAAAAAABAAQAAgAAAEUOAABFDgAAAAAAAAAABAALAAAAAAAAAAQAAAAABAAAsxAAALMQAAAAAAAABAAEAAAAAAAAAAAAAAAAAAEEAACjIgAAoyIAAAAAAAABAAAAPAAAAAAAAAABAAUAAAAAAGAiAABgIgAAAAAAAAAAAgAAAAAAAAAAAAIAAAAAAgAAZSIAAGUiAAAAAAAAAgACAAAAAAAAAAAAAgAAAAACAABAAwAAQAMAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEAPEgAADxIAAAAAAAAAQAIAAAAAAAAAAAAAAABAAAAAAAQAMAAEADAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBACKDwAAig8AAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEAKwiAACsIgAAAAAAAAgABAAAAAAAAAAAAAAAAAAABAQAQAMAAEADAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBAAoIQAAKCEAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEAEADAABAAwAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQAsSIAALEiAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBABAAwAAQAMAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEABEhAAAdIQAAAAAAAAQABAAMAAAAAAAAAAAAAAAABAQAQAMAAEADAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBADRIgAA3iIAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEAOkiAAD2IgAAAAAAAAgABAAAAAAAAAAAAAAAAAAABAQAQAMAAEADAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBACxIgAAsSIAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEAAwIAAAYCAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAACAgAIwgAAC8IAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAICAA6CAAARAgAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAgIAE0IAABXCAAAAAAAAAMAAAAAAAAAAAAAAAAAAAAACAgAOgEAADoBAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAICACnAQAApwEAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAgIALgEAAC4BAAAAAAAAAYAAAAAAAAAAAAAACAABAAAAAAAiggAAJYIAAAAAAAABwAAAAAAAAAAAAAAAAAAAAAICAChCAAArQgAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAgIAEADAABAAwAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQAsSIAALEiAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBABAAwAAQAMAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEAAEjAAABIwAAAAAAAAgACAAAAAAAAAAAAAAAAAAACAgA3Q8AAN0PAAAAAAAAAQAAAD0AAAAAAAAAAQAFAAAAAAAHIwAAByMAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAQEABMjAAAiIwAAAAAAAAIAAAAAAAAAAAAAAAAAAAAABAQAMCMAADsjAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAAEBABFIwAAVyMAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAQEAGgjAAB6IwAAAAAAAAUAAAAAAAAAAAAAAAAAAAAABAQAiyMAAJsjAAAAAAAABgAAAAAAAAAAAAAAAAAAAAAEBACqIwAAuCMAAAAAAAAHAAAAAAAAAAAAAAAAAAAAAAQEAMUjAADQIwAAAAAAAAgAAAAAAAAAAAAAAAAAAAAABAQA2iMAAO8jAAAAAAAACQAAAAAAAAAAAAAAAAAAAAAEBAACJAAADyQAAAAAAAAKAAAAAAAAAAAAAAAAAAAAAAQEABskAAApJAAAAAAAAAsAAAAAAAAAAAAAAAAAAAAABAQANiQAADYkAAAAAAAADAAAAAAAAAAAAAAAAAAAAAAEBAA7JAAAOyQAAAAAAAANAAAAAAAAAAAAAAAAAAAAAAQEAEYkAABRJAAAAAAAAA4AAAAAAAAAAAAAAAAAAAAABAQAWyQAAFskAAAAAAAADwAAAAAAAAAAAAAAAAAAAAAEBABjJAAAYyQAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAQEAG0kAACBJAAAAAAAABEAAAAAAAAAAAAAAAAAAAAABAQAkyQAAKEkAAAAAAAAEgAAAAAAAAAAAAAAAAAAAAAEBACuJAAAuiQAAAAAAAATAAAAAAAAAAAAAAAAAAAAAAQEAMUkAADaJAAAAAAAABQAAAAAAAAAAAAAAAAAAAAABAQA7iQAAPokAAAAAAAAFQAAAAAAAAAAAAAAAAAAAAAEBAAFJQAAESUAAAAAAAAWAAAAAAAAAAAAAAAAAAAAAAQEABwlAAAqJQAAAAAAABcAAAAAAAAAAAAAAAAAAAAABAQANyUAAEIlAAAAAAAAGAAAAAAAAAAAAAAAAAAAAAAEBABMJQAAXSUAAAAAAAAZAAAAAAAAAAAAAAAAAAAAAAQEAGwlAAB8JQAAAAAAABoAAAAAAAAAAAAAAAAAAAAABAQAiyUAAK8lAAAAAAAAGwAAAAAAAAAAAAAAAAAAAAAEBADQJQAA9CUAAAAAAAAcAAAAAAAAAAAAAAAAAAAAAAQEABUmAAAyJgAAAAAAAB0AAAAAAAAAAAAAAAAAAAAABAQATCYAAGomAAAAAAAAHgAAAAAAAAAAAAAAAAAAAAAEBACEJgAAmSYAAAAAAAAfAAAAAAAAAAAAAAAAAAAAAAQEAKwmAAC7JgAAAAAAACAAAAAAAAAAAAAAAAAAAAAABAQAySYAAN4mAAAAAAAAIQAAAAAAAAAAAAAAAAAAAAAEBADxJgAA8SYAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEAPcmAAD3JgAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQAQAMAAEADAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBACKDwAAig8AAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEAKwiAACsIgAAAAAAAAgABAAAAAAAAAAAAAAAAAAABAQA+yYAAAcnAAAAAAAADAACAAAAAAAAAAAAAgAAAAACAAAAAAAAAAAAAAAAAAATAAAAEwAAAAIAAAAVAAAAAgAAABcAAAAIAAAAHwAAABgAAAA3AAAAAwAAADoAAAACAAAAPAAAAAIAAAA+AAAAAgAAAEAAAAACAAAAQgAAAAUAAABHAAAAAwAAAAAAAAAAAAAANgEAAAAAAAABAAAAAAAAADoBAAAAAAAAAgAAAAAAAABFAQAAAAAAAAMAAAAAAAAATAEAAAAAAAAEAAAAAAAAAFYBAAAAAAAABQAAAAAAAABmAQAAAAAAAAYAAAAAAAAAcwEAAAAAAAAHAAAAAAAAAHwBAAAAAAAACAAAAAAAAACEAQAAAAAAAAkAAAAAAAAAjQEAAAAAAAAKAAAAAAAAAJgBAAAAAAAACwAAAAAAAACgAQAAAAAAAAwAAAAAAAAApwEAAAAAAAANAAAAAAAAALIBAAAAAAAADgAAAAAAAAC7AQAAAAAAAA8AAAAAAAAAxwEAAAAAAAAQAAAAAAAAANABAAAAAAAAEQAAAAAAAADaAQAAAAAAABIAAAAAAAAA4wEAAAAAAAAHAAAAAAAAAE4CAAAEAAAACgAAAAAAAABRAgAABQAAAAcAAAAAAAAATgIAAAoAAAD//////////2IAAAALAAAAAAAAAAAAAABAAwAAAAAAAAEAAAAAAAAARAMAAAAAAAACAAAAAAAAAEwDAAAAAAAAAwAAAAAAAABfAwAAAAAAAAQAAAAAAAAAawMAAAAAAAAFAAAAAAAAAHADAAAAAAAABgAAAAAAAAB8AwAAAAAAAAcAAAAAAAAAiAMAAAAAAAD///////////kOAAATAAAA////////////DgAAFAAAAP//////////Bw8AABUAAAD//////////w8PAAAWAAAA//////////8XDwAAFQAAAP//////////HA8AABUAAAD//////////yQPAAAVAAAA//////////8vDwAAFQAAAP//////////Nw8AABUAAAD//////////0IPAAAXAAAA//////////9KDwAAGAAAAP//////////UA8AABkAAAD//////////1gPAAAZAAAA//////////9gDwAAGgAAAP//////////aQ8AABoAAAD//////////3IPAAAbAAAA//////////96DwAAGAAAAP//////////fw8AABwAAAD//////////4QPAAAdAAAA//////////+KDwAAHgAAAP//////////kA8AAB8AAAD//////////5UPAAAgAAAA//////////+aDwAAIAAAAP//////////oA8AACEAAAD///////////kOAAAiAAAA////////////DgAABAAAAP//////////kA8AACMAAAAAgQAAAAAAAEAVAAAAAAAAqIgAAAAAAABHFQAAAAAAAAAAAAAAAAAA8B0AAAAAAAACAAAAAAAAAPkdAAAAAAAAAAAAAAAAAAAdHgAAAAAAAAEAAAAAAAAAIR4AAAAAAAAAAAAAAAAAACweAAAAAAAAAQAAAAAAAAAyHgAAAAAAAAAAAAAAAAAAayIAAAAAAAABAAAAAAAAAHgiAAAAAAAAAgAAAAAAAAB+IgAAAAAAAAMAAAAAAAAAjSIAAAAAAAAEAAAAAAAAAJMiAAAAAAAAAAAAAAAAAAC6IgAAAAAAAAEAAAAAAAAAwCIAAAAAAAACAAAAAAAAAMgiAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP////////////////////8AAAAAIAAAAAAAAAAAAAAA/////////////////////wAAAAAgAAAAAAAAAAAAAAD/////////////////////AAAAAA8AAAAAAAAAAAAAAP////////////////////8AAAAA/gAAAAAAAAAAAAAA/////////////////////wAAAAB/AAAAAAAAAAAAAAD/////////////////////AAAAAH8AAAAAAAAAAAAAAP////////////////////8EAAAABAAAAAAAAAAAAAAA/////////////////////xAAAAAQAAAAAAAAAAAAAAD/////////////////////EAAAABAAAAAAAAAAAAAAAP////////////////////8QAAAAEAAAAAAAAAAAAAAA/////////////////////wQAAAAEAAAAAAAAAAAAAAD/////////////////////BAAAAAQAAAAAAAAAAAAAAP////////////////////8QAAAAEAAAAAAAAAAAAAAA/////////////////////wQAAAAEAAAAAAAAAAAAAAD+DwAAAAAAAP//////////AAAAAP////8AAAAAAAAAAP///wAAAAAA//////////8AAAAA/////wAAAAAAAAAA/////////////////////wQAAAAEAAAAAAAAAAAAAAD/////////////////////BAAAAAQAAAAAAAAAAAAAAP////////////////////8QAAAAEAAAAAAAAAAAAAAA/////////////////////xAAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAA==",
};
export default spec;
