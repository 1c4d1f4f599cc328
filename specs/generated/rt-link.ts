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

/** The VNIs that a VXLAN link accepts. */
export interface VnifilterAttrs {
  /** Always 7. */
  family: number;
  flags: number;
  ifindex: number;
  entry?: VnifilterEntryAttrs[];
  $unknown?: UnknownAttribute[];
}

/** The VNIs that a VXLAN link accepts. */
export interface VnifilterAttrsRequest {
  /** Always 7. */
  readonly family?: number | bigint | undefined;
  readonly flags?: number | bigint | undefined;
  readonly ifindex?: number | bigint | undefined;
  readonly entry?: readonly VnifilterEntryAttrsRequest[] | undefined;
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
  data?: OneOf<LinkinfoBondAttrs | LinkinfoBridgeAttrs | LinkinfoGreAttrs | LinkinfoGeneveAttrs | LinkinfoIp6tnlAttrs | LinkinfoIptunAttrs | LinkinfoIpvlanAttrs | LinkinfoMacsecAttrs | LinkinfoMacvlanAttrs | LinkinfoNetkitAttrs | LinkinfoTunAttrs | LinkinfoVethAttrs | LinkinfoVlanAttrs | LinkinfoVrfAttrs | LinkinfoVtiAttrs | LinkinfoVxlanAttrs | LinkinfoXfrmAttrs | Uint8Array>;
  xstats?: Uint8Array;
  slaveKind?: string;
  slaveData?: OneOf<BondSlaveAttrs | LinkinfoBrportAttrs | VrfPortAttrs | Uint8Array>;
  $unknown?: UnknownAttribute[];
}

/** What kind a link is, and what kind its master is. */
export interface LinkinfoAttrsRequest {
  readonly kind?: string | undefined;
  readonly data?: LinkinfoBondAttrsRequest | LinkinfoBridgeAttrsRequest | LinkinfoGreAttrsRequest | LinkinfoGeneveAttrsRequest | LinkinfoIp6tnlAttrsRequest | LinkinfoIptunAttrsRequest | LinkinfoIpvlanAttrsRequest | LinkinfoMacsecAttrsRequest | LinkinfoMacvlanAttrsRequest | LinkinfoNetkitAttrsRequest | LinkinfoTunAttrsRequest | LinkinfoVethAttrsRequest | LinkinfoVlanAttrsRequest | LinkinfoVrfAttrsRequest | LinkinfoVtiAttrsRequest | LinkinfoVxlanAttrsRequest | LinkinfoXfrmAttrsRequest | Uint8Array | undefined;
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

/** A range of VNIs. */
export interface VnifilterEntryAttrs {
  start?: number;
  end?: number;
  group?: string;
  group6?: string;
  $unknown?: UnknownAttribute[];
}

/** A range of VNIs. */
export interface VnifilterEntryAttrsRequest {
  readonly start?: number | bigint | undefined;
  readonly end?: number | bigint | undefined;
  readonly group?: string | Uint8Array | undefined;
  readonly group6?: string | Uint8Array | undefined;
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
  broadcastNeigh?: number;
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
  readonly broadcastNeigh?: number | bigint | undefined;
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

/** A MACsec link. Its keys are set through the generic family macsec. */
export interface LinkinfoMacsecAttrs {
  sci?: bigint;
  /** Only in requests. */
  port?: number;
  icvLen?: number;
  cipherSuite?: bigint;
  window?: number;
  encodingSa?: number;
  encrypt?: number;
  protect?: number;
  incSci?: number;
  es?: number;
  scb?: number;
  replayProtect?: number;
  validation?: number;
  offload?: number;
  $unknown?: UnknownAttribute[];
}

/** A MACsec link. Its keys are set through the generic family macsec. */
export interface LinkinfoMacsecAttrsRequest {
  readonly sci?: number | bigint | undefined;
  /** Only in requests. */
  readonly port?: number | bigint | undefined;
  readonly icvLen?: number | bigint | undefined;
  readonly cipherSuite?: number | bigint | undefined;
  readonly window?: number | bigint | undefined;
  readonly encodingSa?: number | bigint | undefined;
  readonly encrypt?: number | bigint | undefined;
  readonly protect?: number | bigint | undefined;
  readonly incSci?: number | bigint | undefined;
  readonly es?: number | bigint | undefined;
  readonly scb?: number | bigint | undefined;
  readonly replayProtect?: number | bigint | undefined;
  readonly validation?: number | bigint | undefined;
  readonly offload?: number | bigint | undefined;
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

/** A veth or vxcan pair. */
export interface LinkinfoVethAttrs {
  /** The other end. Only in requests. */
  peer?: LinkAttrs;
  $unknown?: UnknownAttribute[];
}

/** A veth or vxcan pair. */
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
  reservedBits?: bigint;
  /** Only in requests. */
  mcRoute?: number;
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
  readonly reservedBits?: number | bigint | undefined;
  /** Only in requests. */
  readonly mcRoute?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** An interface for IPsec. */
export interface LinkinfoXfrmAttrs {
  link?: number;
  ifId?: number;
  collectMetadata?: true;
  $unknown?: UnknownAttribute[];
}

/** An interface for IPsec. */
export interface LinkinfoXfrmAttrsRequest {
  readonly link?: number | bigint | undefined;
  readonly ifId?: number | bigint | undefined;
  readonly collectMetadata?: boolean | undefined;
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
  actorPortPrio?: number;
  adChurnActorState?: number;
  adChurnPartnerState?: number;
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
  readonly actorPortPrio?: number | bigint | undefined;
  readonly adChurnActorState?: number | bigint | undefined;
  readonly adChurnPartnerState?: number | bigint | undefined;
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

export type VnifilterAttrsColumns = {
  family: Uint8Array;
  flags: Uint8Array;
  ifindex: Uint32Array;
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
    /** Adds VNIs to a VXLAN link that filters them. */
    newtunnel: { request: VnifilterAttrsRequest; reply: VnifilterAttrs | undefined };
    /** Removes VNIs. */
    deltunnel: { request: VnifilterAttrsRequest; reply: VnifilterAttrs | undefined };
  };
  dump: {
    /** Finds a link by index or name, or lists links. */
    getlink: { request: LinkAttrsRequest; reply: LinkAttrs; columns: LinkAttrsColumns };
    /** Reads the statistics of one link or of all. */
    getstats: { request: StatsAttrsRequest; reply: StatsAttrs; columns: StatsAttrsColumns };
    /** Lists the VNIs of one link or of all. */
    gettunnel: { request: VnifilterAttrsRequest; reply: VnifilterAttrs; columns: VnifilterAttrsColumns };
  };
  event:
    | { name: "newlink-ntf"; message: LinkAttrs }
    | { name: "dellink"; message: LinkAttrs }
    | { name: "setlink"; message: LinkAttrs }
    | { name: "getstats"; message: StatsAttrs }
    | { name: "newlinkprop"; message: LinkAttrs }
    | { name: "dellinkprop"; message: LinkAttrs }
    | { name: "newtunnel"; message: VnifilterAttrs }
    | { name: "deltunnel"; message: VnifilterAttrs };
  group: "rtnlgrp-link" | "rtnlgrp-stats";
};

/** Network links, their settings and their counters. */
const spec: Spec<Types> = {
  name: "rt-link",
  tables: "TkxXVAEAAAAAgwAAdhVts1AAAAAAAAAB2CgAAAsAAAC4KQAAAgAAAMgpAABCAAAA+C8AAFcCAADYegAADQAAAEB7AABNAAAAEIAAABcAAAAHAHJ0LWxpbmsHAG5ld2xpbmsAAAsAbmV3bGluay1udGYHAGRlbGxpbmsHAGdldGxpbmsTgHsiZXh0LW1hc2siOlsidmYiXX0HAHNldGxpbmsIAGdldHN0YXRzCwBuZXdsaW5rcHJvcAsAZGVsbGlua3Byb3AJAG5ld3R1bm5lbAkAZGVsdHVubmVsCQBnZXR0dW5uZWwMAHJ0bmxncnAtbGluaw0AcnRubGdycC1zdGF0cwoAaWZpLWZhbWlseQkAaWZpRmFtaWx5CABpZmktdHlwZQcAaWZpVHlwZQkAaWZpLWluZGV4CABpZmlJbmRleAkAaWZpLWZsYWdzCABpZmlGbGFncwIAdXAJAGJyb2FkY2FzdAUAZGVidWcIAGxvb3BiYWNrDgBwb2ludC10by1wb2ludAsAbm8tdHJhaWxlcnMHAHJ1bm5pbmcGAG5vLWFycAcAcHJvbWlzYwkAYWxsLW11bHRpBgBtYXN0ZXIFAHNsYXZlCQBtdWx0aWNhc3QHAHBvcnRzZWwKAGF1dG8tbWVkaWEHAGR5bmFtaWMIAGxvd2VyLXVwBwBkb3JtYW50BABlY2hvCgBpZmktY2hhbmdlCQBpZmlDaGFuZ2UHAGFkZHJlc3MGAGlmbmFtZQMAbXR1BABsaW5rBQBxZGlzYwUAc3RhdHMEAGNvc3QIAHByaW9yaXR5CAB3aXJlbGVzcwgAcHJvdGluZm8BADcCADEwBgB0eHFsZW4DAG1hcAYAd2VpZ2h0CQBvcGVyc3RhdGUIAGxpbmttb2RlCABsaW5raW5mbwoAbmV0LW5zLXBpZAgAbmV0TnNQaWQHAGlmYWxpYXMGAG51bS12ZgUAbnVtVmYLAHZmaW5mby1saXN0CgB2ZmluZm9MaXN0BwBzdGF0czY0CAB2Zi1wb3J0cwcAdmZQb3J0cwkAcG9ydC1zZWxmCABwb3J0U2VsZgcAYWYtc3BlYwYAYWZTcGVjBQBncm91cAkAbmV0LW5zLWZkBwBuZXROc0ZkCABleHQtbWFzawcAZXh0TWFzawIAdmYGAGJydmxhbhEAYnJ2bGFuLWNvbXByZXNzZWQKAHNraXAtc3RhdHMDAG1ycAoAY2ZtLWNvbmZpZwoAY2ZtLXN0YXR1cwMAbXN0CwBwcm9taXNjdWl0eQ0AbnVtLXR4LXF1ZXVlcwsAbnVtVHhRdWV1ZXMNAG51bS1yeC1xdWV1ZXMLAG51bVJ4UXVldWVzBwBjYXJyaWVyDABwaHlzLXBvcnQtaWQKAHBoeXNQb3J0SWQPAGNhcnJpZXItY2hhbmdlcw4AY2FycmllckNoYW5nZXMOAHBoeXMtc3dpdGNoLWlkDABwaHlzU3dpdGNoSWQMAGxpbmstbmV0bnNpZAsAbGlua05ldG5zaWQOAHBoeXMtcG9ydC1uYW1lDABwaHlzUG9ydE5hbWUKAHByb3RvLWRvd24JAHByb3RvRG93bgwAZ3NvLW1heC1zZWdzCgBnc29NYXhTZWdzDABnc28tbWF4LXNpemUKAGdzb01heFNpemUDAHBhZAMAeGRwBQBldmVudAsAbmV3LW5ldG5zaWQKAG5ld05ldG5zaWQOAHRhcmdldC1uZXRuc2lkDQB0YXJnZXROZXRuc2lkEABjYXJyaWVyLXVwLWNvdW50DgBjYXJyaWVyVXBDb3VudBIAY2Fycmllci1kb3duLWNvdW50EABjYXJyaWVyRG93bkNvdW50CwBuZXctaWZpbmRleAoAbmV3SWZpbmRleAcAbWluLW10dQYAbWluTXR1BwBtYXgtbXR1BgBtYXhNdHUJAHByb3AtbGlzdAgAcHJvcExpc3QKAGFsdC1pZm5hbWUJAGFsdElmbmFtZQwAcGVybS1hZGRyZXNzCwBwZXJtQWRkcmVzcxEAcHJvdG8tZG93bi1yZWFzb24PAHByb3RvRG93blJlYXNvbg8AcGFyZW50LWRldi1uYW1lDQBwYXJlbnREZXZOYW1lEwBwYXJlbnQtZGV2LWJ1cy1uYW1lEABwYXJlbnREZXZCdXNOYW1lDABncm8tbWF4LXNpemUKAGdyb01heFNpemUMAHRzby1tYXgtc2l6ZQoAdHNvTWF4U2l6ZQwAdHNvLW1heC1zZWdzCgB0c29NYXhTZWdzCABhbGxtdWx0aQwAZGV2bGluay1wb3J0CwBkZXZsaW5rUG9ydBEAZ3NvLWlwdjQtbWF4LXNpemUOAGdzb0lwdjRNYXhTaXplEQBncm8taXB2NC1tYXgtc2l6ZQ4AZ3JvSXB2NE1heFNpemUIAGRwbGwtcGluBwBkcGxsUGluGgBtYXgtcGFjaW5nLW9mZmxvYWQtaG9yaXpvbhcAbWF4UGFjaW5nT2ZmbG9hZEhvcml6b24PAG5ldG5zLWltbXV0YWJsZQ4AbmV0bnNJbW11dGFibGUIAGhlYWRyb29tCAB0YWlscm9vbQYAZmFtaWx5BwBpZmluZGV4CwBmaWx0ZXItbWFzawoAZmlsdGVyTWFzawcAbGluay02NAYAbGluazY0CwBsaW5rLXhzdGF0cwoAbGlua1hzdGF0cxEAbGluay14c3RhdHMtc2xhdmUPAGxpbmtYc3RhdHNTbGF2ZRMAbGluay1vZmZsb2FkLXhzdGF0cxEAbGlua09mZmxvYWRYc3RhdHMFAGZsYWdzBQBlbnRyeQoAcngtcGFja2V0cwkAcnhQYWNrZXRzCgB0eC1wYWNrZXRzCQB0eFBhY2tldHMIAHJ4LWJ5dGVzBwByeEJ5dGVzCAB0eC1ieXRlcwcAdHhCeXRlcwkAcngtZXJyb3JzCAByeEVycm9ycwkAdHgtZXJyb3JzCAB0eEVycm9ycwoAcngtZHJvcHBlZAkAcnhEcm9wcGVkCgB0eC1kcm9wcGVkCQB0eERyb3BwZWQKAGNvbGxpc2lvbnMQAHJ4LWxlbmd0aC1lcnJvcnMOAHJ4TGVuZ3RoRXJyb3JzDgByeC1vdmVyLWVycm9ycwwAcnhPdmVyRXJyb3JzDQByeC1jcmMtZXJyb3JzCwByeENyY0Vycm9ycw8AcngtZnJhbWUtZXJyb3JzDQByeEZyYW1lRXJyb3JzDgByeC1maWZvLWVycm9ycwwAcnhGaWZvRXJyb3JzEAByeC1taXNzZWQtZXJyb3JzDgByeE1pc3NlZEVycm9ycxEAdHgtYWJvcnRlZC1lcnJvcnMPAHR4QWJvcnRlZEVycm9ycxEAdHgtY2Fycmllci1lcnJvcnMPAHR4Q2FycmllckVycm9ycw4AdHgtZmlmby1lcnJvcnMMAHR4Rmlmb0Vycm9ycxMAdHgtaGVhcnRiZWF0LWVycm9ycxEAdHhIZWFydGJlYXRFcnJvcnMQAHR4LXdpbmRvdy1lcnJvcnMOAHR4V2luZG93RXJyb3JzDQByeC1jb21wcmVzc2VkDAByeENvbXByZXNzZWQNAHR4LWNvbXByZXNzZWQMAHR4Q29tcHJlc3NlZAwAcngtbm9oYW5kbGVyCwByeE5vaGFuZGxlcgUAc3RhdGUEAG1vZGUFAGd1YXJkBwBwcm90ZWN0CgBmYXN0LWxlYXZlCQBmYXN0TGVhdmUIAGxlYXJuaW5nDQB1bmljYXN0LWZsb29kDAB1bmljYXN0Rmxvb2QIAHByb3h5YXJwDQBsZWFybmluZy1zeW5jDABsZWFybmluZ1N5bmMNAHByb3h5YXJwLXdpZmkMAHByb3h5YXJwV2lmaQcAcm9vdC1pZAYAcm9vdElkCQBicmlkZ2UtaWQIAGJyaWRnZUlkDwBkZXNpZ25hdGVkLXBvcnQOAGRlc2lnbmF0ZWRQb3J0DwBkZXNpZ25hdGVkLWNvc3QOAGRlc2lnbmF0ZWRDb3N0AgBpZAIAbm8TAHRvcG9sb2d5LWNoYW5nZS1hY2sRAHRvcG9sb2d5Q2hhbmdlQWNrDgBjb25maWctcGVuZGluZw0AY29uZmlnUGVuZGluZxEAbWVzc2FnZS1hZ2UtdGltZXIPAG1lc3NhZ2VBZ2VUaW1lchMAZm9yd2FyZC1kZWxheS10aW1lchEAZm9yd2FyZERlbGF5VGltZXIKAGhvbGQtdGltZXIJAGhvbGRUaW1lcgUAZmx1c2gQAG11bHRpY2FzdC1yb3V0ZXIPAG11bHRpY2FzdFJvdXRlcgsAbWNhc3QtZmxvb2QKAG1jYXN0Rmxvb2QOAG1jYXN0LXRvLXVjYXN0DABtY2FzdFRvVWNhc3QLAHZsYW4tdHVubmVsCgB2bGFuVHVubmVsCwBiY2FzdC1mbG9vZAoAYmNhc3RGbG9vZA4AZ3JvdXAtZndkLW1hc2sMAGdyb3VwRndkTWFzaw4AbmVpZ2gtc3VwcHJlc3MNAG5laWdoU3VwcHJlc3MIAGlzb2xhdGVkCwBiYWNrdXAtcG9ydAoAYmFja3VwUG9ydA0AbXJwLXJpbmctb3BlbgsAbXJwUmluZ09wZW4LAG1ycC1pbi1vcGVuCQBtcnBJbk9wZW4VAG1jYXN0LWVodC1ob3N0cy1saW1pdBIAbWNhc3RFaHRIb3N0c0xpbWl0EwBtY2FzdC1laHQtaG9zdHMtY250EABtY2FzdEVodEhvc3RzQ250BgBsb2NrZWQDAG1hYg4AbWNhc3Qtbi1ncm91cHMMAG1jYXN0Tkdyb3VwcxAAbWNhc3QtbWF4LWdyb3Vwcw4AbWNhc3RNYXhHcm91cHMTAG5laWdoLXZsYW4tc3VwcHJlc3MRAG5laWdoVmxhblN1cHByZXNzCwBiYWNrdXAtbmhpZAoAYmFja3VwTmhpZAQAY29uZgUAbWNhc3QJAGNhY2hlaW5mbwoAaWNtcDZzdGF0cwUAdG9rZW4NAGFkZHItZ2VuLW1vZGULAGFkZHJHZW5Nb2RlBgByYS1tdHUFAHJhTXR1CQBtZW0tc3RhcnQIAG1lbVN0YXJ0BwBtZW0tZW5kBgBtZW1FbmQJAGJhc2UtYWRkcggAYmFzZUFkZHIDAGlycQMAZG1hBABwb3J0BABraW5kBABkYXRhBABib25kBgBicmlkZ2UGAGVyc3BhbgYAZ2VuZXZlAwBncmUGAGdyZXRhcAkAaXA2ZXJzcGFuBgBpcDZncmUJAGlwNmdyZXRhcAYAaXA2dG5sBABpcGlwBgBpcHZsYW4GAGlwdnRhcAYAbWFjc2VjBwBtYWN2bGFuBwBtYWN2dGFwBgBuZXRraXQDAHNpdAMAdHVuBAB2ZXRoBAB2bGFuAwB2cmYDAHZ0aQQAdnRpNgUAdnhjYW4FAHZ4bGFuBAB4ZnJtBgB4c3RhdHMKAHNsYXZlLWtpbmQJAHNsYXZlS2luZAoAc2xhdmUtZGF0YQkAc2xhdmVEYXRhBABpbmZvFAByeC1vdGhlcmhvc3QtZHJvcHBlZBIAcnhPdGhlcmhvc3REcm9wcGVkCQB2bGFuLWluZm8IAHZsYW5JbmZvBABpbmV0BQBpbmV0NgQAbWN0cAIAZmQIAGF0dGFjaGVkBwBwcm9nLWlkBgBwcm9nSWQLAGRydi1wcm9nLWlkCQBkcnZQcm9nSWQLAHNrYi1wcm9nLWlkCQBza2JQcm9nSWQKAGh3LXByb2ctaWQIAGh3UHJvZ0lkCwBleHBlY3RlZC1mZAoAZXhwZWN0ZWRGZAQAbWFzawUAdmFsdWUHAGNwdS1oaXQGAGNwdUhpdAkAaHctcy1pbmZvBwBod1NJbmZvCABsMy1zdGF0cwcAbDNTdGF0cwUAc3RhcnQDAGVuZAYAZ3JvdXA2BABwcmlvBABhZGRyDQBtYXgtcmVhc20tbGVuCwBtYXhSZWFzbUxlbgYAdHN0YW1wDgByZWFjaGFibGUtdGltZQ0AcmVhY2hhYmxlVGltZQwAcmV0cmFucy10aW1lCwByZXRyYW5zVGltZQwAYWN0aXZlLXNsYXZlCwBhY3RpdmVTbGF2ZQYAbWlpbW9uBwB1cGRlbGF5CQBkb3duZGVsYXkLAHVzZS1jYXJyaWVyCgB1c2VDYXJyaWVyDABhcnAtaW50ZXJ2YWwLAGFycEludGVydmFsDQBhcnAtaXAtdGFyZ2V0CwBhcnBJcFRhcmdldAwAYXJwLXZhbGlkYXRlCwBhcnBWYWxpZGF0ZQ8AYXJwLWFsbC10YXJnZXRzDQBhcnBBbGxUYXJnZXRzBwBwcmltYXJ5EABwcmltYXJ5LXJlc2VsZWN0DwBwcmltYXJ5UmVzZWxlY3QNAGZhaWwtb3Zlci1tYWMLAGZhaWxPdmVyTWFjEAB4bWl0LWhhc2gtcG9saWN5DgB4bWl0SGFzaFBvbGljeQsAcmVzZW5kLWlnbXAKAHJlc2VuZElnbXAOAG51bS1wZWVyLW5vdGlmDABudW1QZWVyTm90aWYRAGFsbC1zbGF2ZXMtYWN0aXZlDwBhbGxTbGF2ZXNBY3RpdmUJAG1pbi1saW5rcwgAbWluTGlua3MLAGxwLWludGVydmFsCgBscEludGVydmFsEQBwYWNrZXRzLXBlci1zbGF2ZQ8AcGFja2V0c1BlclNsYXZlDABhZC1sYWNwLXJhdGUKAGFkTGFjcFJhdGUJAGFkLXNlbGVjdAgAYWRTZWxlY3QHAGFkLWluZm8GAGFkSW5mbxEAYWQtYWN0b3Itc3lzLXByaW8OAGFkQWN0b3JTeXNQcmlvEABhZC11c2VyLXBvcnQta2V5DQBhZFVzZXJQb3J0S2V5DwBhZC1hY3Rvci1zeXN0ZW0NAGFkQWN0b3JTeXN0ZW0OAHRsYi1keW5hbWljLWxiDAB0bGJEeW5hbWljTGIQAHBlZXItbm90aWYtZGVsYXkOAHBlZXJOb3RpZkRlbGF5DgBhZC1sYWNwLWFjdGl2ZQwAYWRMYWNwQWN0aXZlCgBtaXNzZWQtbWF4CQBtaXNzZWRNYXgNAG5zLWlwNi10YXJnZXQLAG5zSXA2VGFyZ2V0DwBjb3VwbGVkLWNvbnRyb2wOAGNvdXBsZWRDb250cm9sDwBicm9hZGNhc3QtbmVpZ2gOAGJyb2FkY2FzdE5laWdoDQBmb3J3YXJkLWRlbGF5DABmb3J3YXJkRGVsYXkKAGhlbGxvLXRpbWUJAGhlbGxvVGltZQcAbWF4LWFnZQYAbWF4QWdlCwBhZ2VpbmctdGltZQoAYWdlaW5nVGltZQkAc3RwLXN0YXRlCABzdHBTdGF0ZQ4Admxhbi1maWx0ZXJpbmcNAHZsYW5GaWx0ZXJpbmcNAHZsYW4tcHJvdG9jb2wMAHZsYW5Qcm90b2NvbAUAODAyMXEGADgwMjFhZAkAcm9vdC1wb3J0CAByb290UG9ydA4Acm9vdC1wYXRoLWNvc3QMAHJvb3RQYXRoQ29zdA8AdG9wb2xvZ3ktY2hhbmdlDgB0b3BvbG9neUNoYW5nZRgAdG9wb2xvZ3ktY2hhbmdlLWRldGVjdGVkFgB0b3BvbG9neUNoYW5nZURldGVjdGVkCwBoZWxsby10aW1lcgoAaGVsbG9UaW1lcgkAdGNuLXRpbWVyCAB0Y25UaW1lchUAdG9wb2xvZ3ktY2hhbmdlLXRpbWVyEwB0b3BvbG9neUNoYW5nZVRpbWVyCABnYy10aW1lcgcAZ2NUaW1lcgoAZ3JvdXAtYWRkcgkAZ3JvdXBBZGRyCQBmZGItZmx1c2gIAGZkYkZsdXNoDABtY2FzdC1yb3V0ZXILAG1jYXN0Um91dGVyDgBtY2FzdC1zbm9vcGluZw0AbWNhc3RTbm9vcGluZxYAbWNhc3QtcXVlcnktdXNlLWlmYWRkchMAbWNhc3RRdWVyeVVzZUlmYWRkcg0AbWNhc3QtcXVlcmllcgwAbWNhc3RRdWVyaWVyFQBtY2FzdC1oYXNoLWVsYXN0aWNpdHkTAG1jYXN0SGFzaEVsYXN0aWNpdHkOAG1jYXN0LWhhc2gtbWF4DABtY2FzdEhhc2hNYXgVAG1jYXN0LWxhc3QtbWVtYmVyLWNudBIAbWNhc3RMYXN0TWVtYmVyQ250FwBtY2FzdC1zdGFydHVwLXF1ZXJ5LWNudBQAbWNhc3RTdGFydHVwUXVlcnlDbnQXAG1jYXN0LWxhc3QtbWVtYmVyLWludHZsFABtY2FzdExhc3RNZW1iZXJJbnR2bBYAbWNhc3QtbWVtYmVyc2hpcC1pbnR2bBQAbWNhc3RNZW1iZXJzaGlwSW50dmwTAG1jYXN0LXF1ZXJpZXItaW50dmwRAG1jYXN0UXVlcmllckludHZsEQBtY2FzdC1xdWVyeS1pbnR2bA8AbWNhc3RRdWVyeUludHZsGgBtY2FzdC1xdWVyeS1yZXNwb25zZS1pbnR2bBcAbWNhc3RRdWVyeVJlc3BvbnNlSW50dmwZAG1jYXN0LXN0YXJ0dXAtcXVlcnktaW50dmwWAG1jYXN0U3RhcnR1cFF1ZXJ5SW50dmwQAG5mLWNhbGwtaXB0YWJsZXMOAG5mQ2FsbElwdGFibGVzEQBuZi1jYWxsLWlwNnRhYmxlcw8AbmZDYWxsSXA2dGFibGVzEQBuZi1jYWxsLWFycHRhYmxlcw8AbmZDYWxsQXJwdGFibGVzEQB2bGFuLWRlZmF1bHQtcHZpZA8AdmxhbkRlZmF1bHRQdmlkEgB2bGFuLXN0YXRzLWVuYWJsZWQQAHZsYW5TdGF0c0VuYWJsZWQTAG1jYXN0LXN0YXRzLWVuYWJsZWQRAG1jYXN0U3RhdHNFbmFibGVkEgBtY2FzdC1pZ21wLXZlcnNpb24QAG1jYXN0SWdtcFZlcnNpb24RAG1jYXN0LW1sZC12ZXJzaW9uDwBtY2FzdE1sZFZlcnNpb24TAHZsYW4tc3RhdHMtcGVyLXBvcnQQAHZsYW5TdGF0c1BlclBvcnQNAG11bHRpLWJvb2xvcHQMAG11bHRpQm9vbG9wdBMAbWNhc3QtcXVlcmllci1zdGF0ZREAbWNhc3RRdWVyaWVyU3RhdGUNAGZkYi1uLWxlYXJuZWQLAGZkYk5MZWFybmVkDwBmZGItbWF4LWxlYXJuZWQNAGZkYk1heExlYXJuZWQGAGlmbGFncwYAb2ZsYWdzBABpa2V5BABva2V5BQBsb2NhbAYAcmVtb3RlAwB0dGwDAHRvcwgAcG10dWRpc2MLAGVuY2FwLWxpbWl0CgBlbmNhcExpbWl0CABmbG93aW5mbwoAZW5jYXAtdHlwZQkAZW5jYXBUeXBlCwBlbmNhcC1mbGFncwoAZW5jYXBGbGFncwsAZW5jYXAtc3BvcnQKAGVuY2FwU3BvcnQLAGVuY2FwLWRwb3J0CgBlbmNhcERwb3J0EABjb2xsZWN0LW1ldGFkYXRhDwBjb2xsZWN0TWV0YWRhdGEJAGlnbm9yZS1kZggAaWdub3JlRGYGAGZ3bWFyawwAZXJzcGFuLWluZGV4CwBlcnNwYW5JbmRleAoAZXJzcGFuLXZlcgkAZXJzcGFuVmVyCgBlcnNwYW4tZGlyCQBlcnNwYW5EaXILAGVyc3Bhbi1od2lkCgBlcnNwYW5Id2lkBwByZW1vdGU2CAB1ZHAtY3N1bQcAdWRwQ3N1bREAdWRwLXplcm8tY3N1bTYtdHgOAHVkcFplcm9Dc3VtNlR4EQB1ZHAtemVyby1jc3VtNi1yeA4AdWRwWmVyb0NzdW02UngFAGxhYmVsCwB0dGwtaW5oZXJpdAoAdHRsSW5oZXJpdAIAZGYTAGlubmVyLXByb3RvLWluaGVyaXQRAGlubmVyUHJvdG9Jbmhlcml0CgBwb3J0LXJhbmdlCQBwb3J0UmFuZ2UFAHByb3RvCgA2cmQtcHJlZml4CQA2cmRQcmVmaXgQADZyZC1yZWxheS1wcmVmaXgOADZyZFJlbGF5UHJlZml4DQA2cmQtcHJlZml4bGVuDAA2cmRQcmVmaXhsZW4TADZyZC1yZWxheS1wcmVmaXhsZW4RADZyZFJlbGF5UHJlZml4bGVuAwBzY2kHAGljdi1sZW4GAGljdkxlbgwAY2lwaGVyLXN1aXRlCwBjaXBoZXJTdWl0ZQYAd2luZG93CwBlbmNvZGluZy1zYQoAZW5jb2RpbmdTYQcAZW5jcnlwdAcAaW5jLXNjaQYAaW5jU2NpAgBlcwMAc2NiDgByZXBsYXktcHJvdGVjdA0AcmVwbGF5UHJvdGVjdAoAdmFsaWRhdGlvbgcAb2ZmbG9hZAwAbWFjYWRkci1tb2RlCwBtYWNhZGRyTW9kZQcAbWFjYWRkcgwAbWFjYWRkci1kYXRhCwBtYWNhZGRyRGF0YQ0AbWFjYWRkci1jb3VudAwAbWFjYWRkckNvdW50DABiYy1xdWV1ZS1sZW4KAGJjUXVldWVMZW4RAGJjLXF1ZXVlLWxlbi11c2VkDgBiY1F1ZXVlTGVuVXNlZAkAYmMtY3V0b2ZmCABiY0N1dG9mZgkAcGVlci1pbmZvCABwZWVySW5mbwYAcG9saWN5BwBmb3J3YXJkCQBibGFja2hvbGULAHBlZXItcG9saWN5CgBwZWVyUG9saWN5AgBsMgIAbDMFAHNjcnViBABub25lBwBkZWZhdWx0CgBwZWVyLXNjcnViCQBwZWVyU2NydWIFAG93bmVyBAB0eXBlAgBwaQgAdm5ldC1oZHIHAHZuZXRIZHIHAHBlcnNpc3QLAG11bHRpLXF1ZXVlCgBtdWx0aVF1ZXVlCgBudW0tcXVldWVzCQBudW1RdWV1ZXMTAG51bS1kaXNhYmxlZC1xdWV1ZXMRAG51bURpc2FibGVkUXVldWVzBABwZWVyCgBlZ3Jlc3MtcW9zCQBlZ3Jlc3NRb3MLAGluZ3Jlc3MtcW9zCgBpbmdyZXNzUW9zCABwcm90b2NvbAUAdGFibGUGAGFnZWluZwUAbGltaXQFAHByb3h5AwByc2MGAGwybWlzcwYAbDNtaXNzBgBsb2NhbDYKAHJlbWNzdW0tdHgJAHJlbWNzdW1UeAoAcmVtY3N1bS1yeAkAcmVtY3N1bVJ4AwBnYnARAHJlbWNzdW0tbm9wYXJ0aWFsEAByZW1jc3VtTm9wYXJ0aWFsAwBncGULAGluaGVyaXQtdHRsCgBpbmhlcml0VHRsCQB2bmlmaWx0ZXILAGxvY2FsYnlwYXNzDABsYWJlbC1wb2xpY3kLAGxhYmVsUG9saWN5DQByZXNlcnZlZC1iaXRzDAByZXNlcnZlZEJpdHMIAG1jLXJvdXRlBwBtY1JvdXRlBQBpZi1pZAQAaWZJZAoAbWlpLXN0YXR1cwkAbWlpU3RhdHVzEgBsaW5rLWZhaWx1cmUtY291bnQQAGxpbmtGYWlsdXJlQ291bnQLAHBlcm0taHdhZGRyCgBwZXJtSHdhZGRyCABxdWV1ZS1pZAcAcXVldWVJZBAAYWQtYWdncmVnYXRvci1pZA4AYWRBZ2dyZWdhdG9ySWQYAGFkLWFjdG9yLW9wZXItcG9ydC1zdGF0ZRQAYWRBY3Rvck9wZXJQb3J0U3RhdGUaAGFkLXBhcnRuZXItb3Blci1wb3J0LXN0YXRlFgBhZFBhcnRuZXJPcGVyUG9ydFN0YXRlDwBhY3Rvci1wb3J0LXByaW8NAGFjdG9yUG9ydFByaW8UAGFkLWNodXJuLWFjdG9yLXN0YXRlEQBhZENodXJuQWN0b3JTdGF0ZRYAYWQtY2h1cm4tcGFydG5lci1zdGF0ZRMAYWRDaHVyblBhcnRuZXJTdGF0ZQMAbWFjBwB0eC1yYXRlBgB0eFJhdGUIAHNwb29mY2hrCgBsaW5rLXN0YXRlCQBsaW5rU3RhdGUEAHJhdGUMAHJzcy1xdWVyeS1lbgoAcnNzUXVlcnlFbgUAdHJ1c3QMAGliLW5vZGUtZ3VpZAoAaWJOb2RlR3VpZAwAaWItcG9ydC1ndWlkCgBpYlBvcnRHdWlkCQB2bGFuLWxpc3QIAHZsYW5MaXN0AwB2aWQMAGNvbmYtY2hhbmdlcwsAY29uZkNoYW5nZXMDAG5ldAwAcGh5cy1iaW5kaW5nCwBwaHlzQmluZGluZwcAcmVxdWVzdAQAdXNlZAoAYWdncmVnYXRvcgkAbnVtLXBvcnRzCABudW1Qb3J0cwkAYWN0b3Ita2V5CABhY3RvcktleQsAcGFydG5lci1rZXkKAHBhcnRuZXJLZXkLAHBhcnRuZXItbWFjCgBwYXJ0bmVyTWFjBgBvcHR2YWwHAG9wdG1hc2sDAGxvdwQAaGlnaAsAcmVvcmRlci1oZHIEAGd2cnANAGxvb3NlLWJpbmRpbmcEAG12cnAOAGJyaWRnZS1iaW5kaW5nBwBtYXBwaW5nAwBxb3MHAHNldHRpbmcEAGF1dG8GAGVuYWJsZQcAZGlzYWJsZQsAbWluLXR4LXJhdGUJAG1pblR4UmF0ZQsAbWF4LXR4LXJhdGUJAG1heFR4UmF0ZQQAZ3VpZAoAZm9yd2FyZGluZw0AbWMtZm9yd2FyZGluZwwAbWNGb3J3YXJkaW5nCQBwcm94eS1hcnAIAHByb3h5QXJwEABhY2NlcHQtcmVkaXJlY3RzDwBhY2NlcHRSZWRpcmVjdHMQAHNlY3VyZS1yZWRpcmVjdHMPAHNlY3VyZVJlZGlyZWN0cw4Ac2VuZC1yZWRpcmVjdHMNAHNlbmRSZWRpcmVjdHMMAHNoYXJlZC1tZWRpYQsAc2hhcmVkTWVkaWEJAHJwLWZpbHRlcggAcnBGaWx0ZXITAGFjY2VwdC1zb3VyY2Utcm91dGURAGFjY2VwdFNvdXJjZVJvdXRlCwBib290cC1yZWxheQoAYm9vdHBSZWxheQwAbG9nLW1hcnRpYW5zCwBsb2dNYXJ0aWFucwMAdGFnCQBhcnBmaWx0ZXIJAG1lZGl1bS1pZAgAbWVkaXVtSWQGAG5veGZybQgAbm9wb2xpY3kSAGZvcmNlLWlnbXAtdmVyc2lvbhAAZm9yY2VJZ21wVmVyc2lvbgwAYXJwLWFubm91bmNlCwBhcnBBbm5vdW5jZQoAYXJwLWlnbm9yZQkAYXJwSWdub3JlEwBwcm9tb3RlLXNlY29uZGFyaWVzEgBwcm9tb3RlU2Vjb25kYXJpZXMKAGFycC1hY2NlcHQJAGFycEFjY2VwdAoAYXJwLW5vdGlmeQkAYXJwTm90aWZ5DABhY2NlcHQtbG9jYWwLAGFjY2VwdExvY2FsCQBzcmMtdm1hcmsIAHNyY1ZtYXJrDwBwcm94eS1hcnAtcHZsYW4NAHByb3h5QXJwUHZsYW4OAHJvdXRlLWxvY2FsbmV0DQByb3V0ZUxvY2FsbmV0IgBpZ21wdjItdW5zb2xpY2l0ZWQtcmVwb3J0LWludGVydmFsHwBpZ21wdjJVbnNvbGljaXRlZFJlcG9ydEludGVydmFsIgBpZ21wdjMtdW5zb2xpY2l0ZWQtcmVwb3J0LWludGVydmFsHwBpZ21wdjNVbnNvbGljaXRlZFJlcG9ydEludGVydmFsGwBpZ25vcmUtcm91dGVzLXdpdGgtbGlua2Rvd24YAGlnbm9yZVJvdXRlc1dpdGhMaW5rZG93bhwAZHJvcC11bmljYXN0LWluLWwyLW11bHRpY2FzdBgAZHJvcFVuaWNhc3RJbkwyTXVsdGljYXN0EwBkcm9wLWdyYXR1aXRvdXMtYXJwEQBkcm9wR3JhdHVpdG91c0FycA0AYmMtZm9yd2FyZGluZwwAYmNGb3J3YXJkaW5nEwBhcnAtZXZpY3Qtbm9jYXJyaWVyEQBhcnBFdmljdE5vY2FycmllcgQAZnJvbQIAdG8KAHZsYW4tcHJvdG8JAHZsYW5Qcm90b1kAAABiAAAAAQABABAAAAAAAAAAZAAAAGIAAAABAAgAAAAAABAAAABxAAAAYgAAAAEACQARAAAAEQAAAHoAAACDAAAAAQAHABIAEgAAAAAAmAAAAGIAAAABAAkAEwAAABMAAAChAAAAYgAAAAIADwBeAF4AXAAAAKsAAABiAAAAAQAJAGwAAABsAAAAuAAAAGIAAAABAAkAbQAAAG0AAADFAAAAYgAAAAMACQB4AAAAeAAAANAAAABiAAAAAwAJAHkAAAB5AAAA2wAAAGIAAAADAAIAAAB6AAAAAAAAAAAA5gAAAAEAAAD0AAAAJAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAQAAABMAAAAAAAAAAAAAAAAABQBKABAAAQAAAAcAAAAAAAAASgAAAAAAAwAIAAwAAQAAAAcAAAAAAAAAUgAAAAAAAwAEAAgAAQAAAP///wAAAAAAVgAAAAAAGAAYAGAAAAAAAAAAAAAAAAAAbgAAAAAAAAAsAAAAAQAAAAAAAAAAAAAAmgAAAAAAAAAJAAAAAQAAAD8AAAAAAAAAowAAAAAABgAGACAAAAAAAAAAAAAAAAAAqQAAAAAAAAAFAAAAAQAAAAAAAAAAAAAArgAAAAAAAAABAAAAAQAAAP///wEAAAAArwAAAAAAGQAZAMgAAAAAAAAAAAAAAAAAyAAAAAAAAAADAAAAAQAAAAAAAAAAAAAAywAAAAAAAAADAAAAAQAAAAAAAAAAAAAAzgAAAAAAAAAIAAAAAQAAAAAAAAAAAAAA1gAAAAAAAAABAAAAAQAAAAAAAAAAAAAA1wAAAAAAAAACAAAAAQAAAAAAAAAAAAAA2QAAAAAAAAABAAAAAQAAAAAAAAAAAAAA2gAAAAAAAAADAAAAAQAAAAAAAAAAAAAA3QAAAAAAAAAEAAAAAQAAAAAAAAAAAAAA4QAAAAAAAgACAAgAAAAAAA8AAAAAAAAA4wAAAAAABAAEABAAAAAAAAAAAAAAAAAA5wAAAAAAAAAhAAAAAQAAAAAAAAAAAAAACAEAAAAAAAAxAAAAAQAAAAAAAAAAAAAAOQEAAAAAAAAYAAAAAQAAAAAAAAAAAAAAUQEAAAAAAAAPAAAAAQAAAAAAAAAAAAAAYAEAAAAAAAAOAAAAAQAAAAAAAAAAAAAAbgEAAAAAAAAUAAAAAQAAAAAAAAAAAAAAggEAAAAAAAACAAAAAQAAAAAAAAAAAAAAhAEAAAAAAAAPAAAAAQAAAAAAAAAAAAAAkwEAAAAAAAAJAAAAAQAAAAAAAAAAAAAAnAEAAAAAAAAJAAAAAQAAAAAAAAAAAAAApQEAAAAAAAAJAAAAAQAAAAAAAAAAAAAArgEAAAAAAAABAAAAAQAAAAAAAAAAAAAArwEAAAAAAAAFAAAAAQAAAAAAAAAAAAAAtAEAAAAAAAABAAAAAQAAAAAAAAAAAAAAtQEAAAAAAAAGAAAAAQAAAAAAAAAAAAAAuwEAAAAAAAAjAAAAAQAAAAAAAAAAAAAA3gEAAAAAAAADAAAAAQAAAAAAAAAAAAAA4QEAAAAAAAAMAAAAAQAAAAAAAAAAAAAA7QEAAAAAAAABAAAAAQAAAAAAAAAAAAAA7gEAAAAAAAANAAAAAQAAAAMAAAAAAAAA+wEAAAAAAgACAAQAAAAAAAAAAAAAAAAA/QEAAAAAAAACAAAAAQAAAAAAAAAAAAAA/wEAAAAAAAACAAAAAQAAAAAAAAAAAAAAAQIAAAAAAAACAAAAAQAAAAAAAAAAAAAAAwIAAAAAAAAFAAAAAQAAAAMAAAAAAAAACAIAAAAAAgACAAgAAAAAAAAAAAAAAAAACgIAAAAAAgACAAQAAAAAAAAAAAAAAAAADAIAAAAAAAABAAAAAQAAAAAAAAAAAAAADQIAAAAAAgACAAgAAAAAAAAAAAAAAAAADwIAAAAAAAABAAAAAQAAAAAAAAAAAAAAEAIAAAAAAgACAAQAAAAAAAEAAAAAAAAAEgIAAAAAAgACACQAAAAAAAcAAAAAAAAAFAIAAAAAAwADAAwAAAAAAAMAAAAAAAAAFwIAAAAAAgACAAgAAAAAAAMAAAAAAAAAGQIAAAAAAgACAAgAAAAAAAMAAAAAAAAAGwIAAAAAAgACAAgAAAAAAAcAAAAAAAAAHQIAAAAAAwADAAwAAAAAAAMAAAAAAAAAIAIAAAAAAgACAAgAAAAAAAAAAAAAAAAAIgIAAAAAAAAJAAAAAQAAAAMAAAAAAAAAKwIAAAAAAgACAAgAAAAAAAMAAAAAAAAALQIAAAAAAgACABAAAAAAAAAAAAAAAAAALwIAAAAAAAABAAAAAQAAAAAAAAAAAAAAMAIAAAAAAAAhAAAAAQAAAAMAAAAAAAAAUQIAAAAAAgACAAgAAAAAAAcAAAAAAAAAUwIAAAAABAAEABAAAAAAAAMBAAAPAQAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEAGgEAACQBAAAAAAAAAgACAAAAAAAAAAAAAAAAAAACAgAtAQAAOAEAAAAAAAAEAAQAAAAAAAAAAAAAAAEAAAQAAEIBAABNAQAAAAAAAAgABAABAAAAAAAAAAQAAAAABAAACgIAABYCAAAAAAAADAAEAAAAAAAAAAAAAAAAAAAEBAAhAgAAIQIAAAAAAAABAAAAAAABAAAAAAAAAAQAAgAAAFsBAABbAQAAAAAAAAIAAAAAAAIAAAAAAAAABAACAAAAKgIAACoCAAAAAAAAAwAAAAAAAwAAAAAAAAADAAAAAAAyAgAAMgIAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAQEADcCAAA3AgAAAAAAAAUAAAAAAAAAAAAAAAAAAAAABAQAPQIAAD0CAAAAAAAABgAAAAAAAAAAAAAAAAADAAAAAABEAgAARAIAAAAAAAAHAAAABAAAAAAAAAAAAAUAAAAAAEsCAABLAgAAAAAAAAgAAAAAAAAAAAAAAAAABAAAAAAAUQIAAFECAAAAAAAACQAAAAAAAAAAAAAAAAAEAAAAAAC5AQAAuQEAAAAAAAAKAAAAAAAAAAAAAAAAAAAAAAQEAFsCAABbAgAAAAAAAAsAAAAAAAAAAAAAAAAABAAAAAAAZQIAAGUCAAAPAQAADAAAAAIAAAAAAAAAAAAGAAAAAAB2AgAAdgIAAAAAAAANAAAAAAAAAAAAAAAAAAAAAAQEAH4CAAB+AgAAAAAAAA4AAAAHAAAAAAAAAAAABQAAAAAAgwIAAIMCAAAAAAAADwAAAAAAAAAAAAAAAAAAAAAEBACLAgAAiwIAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAEBAJYCAACWAgAAAAAAABEAAAAAAAAAAAAAAAAAAAAAAQEAoAIAAKACAAAAAAAAEgAAAAgAAAAAAAAAAAAFAAAAAACqAgAAtgIAAAAAAAATAAAAAAAAAAAAAAAAAAAAAAQEAMACAADAAgAAAAAAABQAAAAAAAQAAAAAAAAAAwAAAAAAyQIAANECAAAAAAAAFQAAAAAAAAAAAAAAAAAAAAAEBADYAgAA5QIAAAAAAAAWAAAACQAAAAAAAAAAAAUAAAAAAPECAADxAgAAAAAAABcAAAAKAAAAAAAAAAAABQAAAAAA+gIAAAQDAAAAAAAAGAAAAAAAAAAAAAAAAAAFAAAAAAANAwAAGAMAAAAAAAAZAAAAAAAAAAAAAAAAAAUAAAAAACIDAAArAwAADwEAABoAAAADAAAAAAAAAAAABgAAAAAAMwMAADMDAAAAAAAAGwAAAAAAAAAAAAAAAAAAAAAEBAA6AwAARQMAAAAAAAAcAAAAAAAAAAAAAAAAAAAAAAQEAE4DAABYAwAAAAAAAB0AAAAEAAAAAAAAAAQAAAAABAAArgMAAK4DAAAAAAAAHgAAAAAAAAAAAAAAAAAAAAAEBAC7AwAAygMAAAAAAAAfAAAAAAAAAAAAAAAAAAAAAAQEANcDAADmAwAAAAAAACAAAAAAAAAAAAAAAAAAAAAABAQA8wMAAPMDAAAAAAAAIQAAAAAAAAAAAAAAAAAAAAABAQD8AwAACgQAAAAAAAAiAAAAAAAAAAAAAAAAAAQAAAAAABYEAAAnBAAAAAAAACMAAAAAAAAAAAAAAAAAAAAABAQANwQAAEcEAAAAAAAAJAAAAAAAAAAAAAAAAAAEAAAAAABVBAAAYwQAAAAAAAAlAAAAAAAAAAAAAAAAAAEAAAQAAHAEAACABAAAAAAAACYAAAAAAAAAAAAAAAAAAwAAAAAAjgQAAJoEAAAAAAAAJwAAAAAAAAAAAAAAAAAAAAABAQClBAAAswQAAAAAAAAoAAAAAAAAAAAAAAAAAAAAAAQEAL8EAADNBAAAAAAAACkAAAAAAAAAAAAAAAAAAAAABAQA2QQAANkEAAAAAAAAKgAAAAAAAAAAAAAAIAAEAAAAAADeBAAA3gQAAAAAAAArAAAADQAAAAAAAAAAAAUAAAAAAOMEAADjBAAAAAAAACwAAAAAAAAAAAAAAAAAAAAABAQA6gQAAPcEAAAAAAAALQAAAAAAAAAAAAAAAAABAAAEAAADBQAAEwUAAAAAAAAuAAAAAAAAAAAAAAAAAAEAAAQAACIFAAA0BQAAAAAAAC8AAAAAAAAAAAAAAAAAAAAABAQARAUAAFgFAAAAAAAAMAAAAAAAAAAAAAAAAAAAAAAEBABqBQAAdwUAAAAAAAAxAAAAAAAAAAAAAAAAAAEAAAQAAIMFAACMBQAAAAAAADIAAAAAAAAAAAAAAAAAAAAABAQAlAUAAJ0FAAAAAAAAMwAAAAAAAAAAAAAAAAAAAAAEBAClBQAAsAUAAAAAAAA0AAAADgAAAAAAAAAAAAUAAAAAALoFAADGBQAAAAAAADUAAAAAAAUAAAAAAAAAAwAAAAAA0QUAAN8FAAAAAAAANgAAAAAAAAAAAAAAAAAEAAIAAADsBQAA/wUAAAAAAAA3AAAADwAAAAAAAAAAAAUAAAAAABAGAAAhBgAAAAAAADgAAAAAAAAAAAAAAAAAAwAAAAAAMAYAAEUGAAAAAAAAOQAAAAAAAAAAAAAAAAADAAAAAABXBgAAZQYAAAAAAAA6AAAAAAAAAAAAAAAAAAAAAAQEAHEGAAB/BgAAAAAAADsAAAAAAAAAAAAAAAAAAAAABAQAiwYAAJkGAAAAAAAAPAAAAAAAAAAAAAAAAAAAAAAEBAClBgAApQYAAAAAAAA9AAAAAAAAAAAAAAAAAAAAAAQEAK8GAAC9BgAAAAAAAD4AAAAAAAAAAAAAAAAABAAAAAAAygYAAN0GAAAAAAAAPwAAAAAAAAAAAAAAAAAAAAAEBADtBgAAAAcAAAAAAABAAAAAAAAAAAAAAAAAAAAAAAQEABAHAAAaBwAAAAAAAEEAAAAQAAAAAAAAAAAABQAAAAAAIwcAAD8HAAAAAAAAQgAAAAAAAAAAAAAAAAAAAAAAAABYBwAAaQcAAAAAAABDAAAAAAAAAAAAAAAAAAAAAAEBAHkHAAB5BwAAAAAAAEQAAAAAAAAAAAAAAAAAAAAAAgIAgwcAAIMHAAAAAAAARQAAAAAAAAAAAAAAAAAAAAACAgCNBwAAjQcAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBAJUHAACVBwAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQAngcAAKsHAAAAAAAACAAEAAAAAAAAAAAAAAAAAAAEBAC3BwAAwAcAAAAAAAABAAAACgAAAAAAAAAAAAUAAAAAAMgHAADVBwAAAAAAAAIAAAAAAAAAAAAAAAAABAAAAAAA4QcAAPQHAAAAAAAAAwAAAAAAAAAAAAAAAAAEAAAAAAAFCAAAGggAAAAAAAAEAAAAEQAAAAAAAAAAAAUAAAAAACIDAAArAwAAAAAAAAUAAAAAAAAAAAAAAAAABAAAAAAAjQcAAI0HAAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQAtCAAALQgAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBAJUHAACVBwAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQANAgAADQIAAAAAAAAAQAAABIAAAAAAAAAAQAFAAAAAAA7CAAARwgAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEAFIIAABeCAAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQAaQgAAHMIAAAAAAAACAAEAAAAAAAAAAAAAAAAAAAEBAB8CAAAhggAAAAAAAAMAAQAAAAAAAAAAAAAAAAAAAQEAI8IAACaCAAAAAAAABAABAAAAAAAAAAAAAAAAAAABAQApAgAAK8IAAAAAAAAFAAEAAAAAAAAAAAAAAAAAAAEBAC5CAAAxQgAAAAAAAAYAAQAAAAAAAAAAAAAAAAAAAQEANAIAADcCAAAAAAAABwABAAAAAAAAAAAAAAAAAAABAQAyAEAAMgBAAAAAAAAIAAEAAAAAAAAAAAAAAAAAAAEBADnCAAA5wgAAAAAAAAkAAQAAAAAAAAAAAAAAAAAAAQEAPMIAAAFCQAAAAAAACgABAAAAAAAAAAAAAAAAAAABAQAFQkAACUJAAAAAAAALAAEAAAAAAAAAAAAAAAAAAAEBAAzCQAAQgkAAAAAAAAwAAQAAAAAAAAAAAAAAAAAAAQEAE8JAABgCQAAAAAAADQABAAAAAAAAAAAAAAAAAAABAQAbwkAAH8JAAAAAAAAOAAEAAAAAAAAAAAAAAAAAAAEBACNCQAAnwkAAAAAAAA8AAQAAAAAAAAAAAAAAAAAAAQEAK8JAADCCQAAAAAAAEAABAAAAAAAAAAAAAAAAAAABAQA0wkAAOYJAAAAAAAARAAEAAAAAAAAAAAAAAAAAAAEBAD3CQAABwoAAAAAAABIAAQAAAAAAAAAAAAAAAAAAAQEABUKAAAqCgAAAAAAAEwABAAAAAAAAAAAAAAAAAAABAQAPQoAAE8KAAAAAAAAUAAEAAAAAAAAAAAAAAAAAAAEBABfCgAAbgoAAAAAAABUAAQAAAAAAAAAAAAAAAAAAAQEAHwKAACLCgAAAAAAAFgABAAAAAAAAAAAAAAAAAAABAQAmQoAAKcKAAAAAAAAXAAEAAAAAAAAAAAAAAAAAAAEBAC0CgAAtAoAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAEBAFECAABRAgAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAgIASwIAAEsCAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAAEBAC7CgAAuwoAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAEBAMEKAADBCgAAAAAAAAUAAAAAAAAAAAAAAAAAAAAAAQEAyAoAAMgKAAAAAAAABgAAAAAAAAAAAAAAAAAAAAABAQDRCgAA3QoAAAAAAAAHAAAAAAAAAAAAAAAAAAAAAAEBAOgKAADoCgAAAAAAAAgAAAAAAAAAAAAAAAAAAAAAAQEA8goAAAELAAAAAAAACQAAAAAAAAAAAAAAAAAAAAABAQAPCwAADwsAAAAAAAAKAAAAAAAAAAAAAAAAAAAAAAEBABkLAAAoCwAAAAAAAAsAAAAAAAAAAAAAAAAAAAAAAQEANgsAAEULAAAAAAAADAAAAAAAAAAAAAAAAAAAAAABAQBTCwAAXAsAAAAAAAANAAAAEwAAAAAAAAAAAAUAAAAAAGQLAABvCwAAAAAAAA4AAAATAAAAAAAAAAAABQAAAAAAeQsAAIoLAAAAAAAADwAAAAAAAAAAAAAAAAAAAAACAgCaCwAAqwsAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAICALsLAAC7CwAAAAAAABEAAAAAAAAAAAAAAAAAAAAAAgIAvwsAAL8LAAAAAAAAEgAAAAAAAAAAAAAAAAAAAAACAgDDCwAA2AsAAAAAAAATAAAAAAAAAAAAAAAAAAAAAAEBAOsLAAD7CwAAAAAAABQAAAAAAAAAAAAAAAAAAAAAAQEACgwAAB0MAAAAAAAAFQAAAAAAAAAAAAAAAAAAAAAICAAuDAAAQwwAAAAAAAAWAAAAAAAAAAAAAAAAAAAAAAgIAFYMAABiDAAAAAAAABcAAAAAAAAAAAAAAAAAAAAACAgAbQwAAG0MAAAAAAAAGAAAAAAAAAAAAAAAAAACAAAAAAB0DAAAhgwAAAAAAAAZAAAAAAAAAAAAAAAAAAAAAAEBANkEAADZBAAAAAAAABoAAAAAAAAAAAAAACAABAAAAAAAlwwAAKQMAAAAAAAAGwAAAAAAAAAAAAAAAAAAAAABAQCwDAAAwAwAAAAAAAAcAAAAAAAAAAAAAAAAAAAAAAEBAM4MAADbDAAAAAAAAB0AAAAAAAAAAAAAAAAAAAAAAQEA5wwAAPQMAAAAAAAAHgAAAAAAAAAAAAAAAAAAAAABAQAADQAAEA0AAAAAAAAfAAAAAAAAAAAAAAAAAAAAAAICAB4NAAAuDQAAAAAAACAAAAAAAAAAAAAAAAAAAAAAAQEAPQ0AAD0NAAAAAAAAIQAAAAAAAAAAAAAAAAAAAAABAQBHDQAAVA0AAAAAAAAiAAAAAAAAAAAAAAAAAAAAAAQEAGANAABvDQAAAAAAACMAAAAAAAAAAAAAAAAAAAAAAQEAfA0AAIkNAAAAAAAAJAAAAAAAAAAAAAAAAAAAAAABAQCUDQAAqw0AAAAAAAAlAAAAAAAAAAAAAAAAAAAAAAQEAL8NAADUDQAAAAAAACYAAAAAAAAAAAAAAAAAAAAABAQA5g0AAOYNAAAAAAAAJwAAAAAAAAAAAAAAAAAAAAABAQDuDQAA7g0AAAAAAAAoAAAAAAAAAAAAAAAAAAAAAAEBAPMNAAADDgAAAAAAACkAAAAAAAAAAAAAAAAAAAAABAQAEQ4AACMOAAAAAAAAKgAAAAAAAAAAAAAAAAAAAAAEBAAzDgAASA4AAAAAAAArAAAAAAAAAAAAAAAAAAAAAAEBAFsOAABoDgAAAAAAACwAAAAAAAAAAAAAAAAAAAAABAQALQgAAC0IAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAEBAB0DgAAdA4AAAAAAAACAAAAAAAAAAAAAAAAAAACAAQAAEQCAABEAgAAAAAAAAMAAAAAAAAAAAAAAAAAAAIACAAAeg4AAHoOAAAAAAAABAAAAAAAAAAAAAAAAAAEAAAAAACBDgAAgQ4AAAAAAAAFAAAAFAAAAAAAAAAAAAUAAAAAAIwOAACMDgAAAAAAAAYAAAAAAAAAAAAAAAAAAAIACAAAmA4AAJgOAAAAAAAABwAAAAAAAAAAAAAAAAAEAAAAAACfDgAArg4AAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAEBALsOAADDDgAAAAAAAAkAAAAAAAAAAAAAAAAAAAAABAQAyg4AANUOAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAICADfDgAA6A4AAAAAAAAIAAgAAAAAAAAAAAAAAAAAAAgIAPAOAAD7DgAAAAAAABAACAAAAAAAAAAAAAAAAAAACAgABQ8AAAUPAAAAAAAAGAACAAAAAAAAAAAAAAAAAAACAgAKDwAACg8AAAAAAAAaAAEAAAAAAAAAAAAAAAAAAAEBAA8PAAAPDwAAAAAAABsAAQAAAAAAAAAAAAAAAAAAAQEAFQ8AABUPAAAAAAAAAQAAAAAAAAAAAAAAQAADAAAAAAAbDwAAGw8AABUPAAACAAAABQAAAAAAAAAAAAYAAAAAAOQPAADkDwAAAAAAAAMAAAAAAAAAAAAAAAAABAAAAAAA7A8AAPgPAAAAAAAABAAAAAAAAAAAAAAAQAADAAAAAAADEAAADxAAAPgPAAAFAAAABgAAAAAAAAAAAAYAAAAAABoQAAAaEAAAAAAAAAEAAAAoAAAAAAAAAAEABQAAAAAAOwgAAEcIAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAICABSCAAAXggAAAAAAAAIAAgAAAAAAAAAAAAAAAAAAAgIAGkIAABzCAAAAAAAABAACAAAAAAAAAAAAAAAAAAACAgAfAgAAIYIAAAAAAAAGAAIAAAAAAAAAAAAAAAAAAAICACPCAAAmggAAAAAAAAgAAgAAAAAAAAAAAAAAAAAAAgIAKQIAACvCAAAAAAAACgACAAAAAAAAAAAAAAAAAAACAgAuQgAAMUIAAAAAAAAMAAIAAAAAAAAAAAAAAAAAAAICADQCAAA3AgAAAAAAAA4AAgAAAAAAAAAAAAAAAAAAAgIAMgBAADIAQAAAAAAAEAACAAAAAAAAAAAAAAAAAAACAgA5wgAAOcIAAAAAAAASAAIAAAAAAAAAAAAAAAAAAAICADzCAAABQkAAAAAAABQAAgAAAAAAAAAAAAAAAAAAAgIABUJAAAlCQAAAAAAAFgACAAAAAAAAAAAAAAAAAAACAgAMwkAAEIJAAAAAAAAYAAIAAAAAAAAAAAAAAAAAAAICABPCQAAYAkAAAAAAABoAAgAAAAAAAAAAAAAAAAAAAgIAG8JAAB/CQAAAAAAAHAACAAAAAAAAAAAAAAAAAAACAgAjQkAAJ8JAAAAAAAAeAAIAAAAAAAAAAAAAAAAAAAICACvCQAAwgkAAAAAAACAAAgAAAAAAAAAAAAAAAAAAAgIANMJAADmCQAAAAAAAIgACAAAAAAAAAAAAAAAAAAACAgA9wkAAAcKAAAAAAAAkAAIAAAAAAAAAAAAAAAAAAAICAAVCgAAKgoAAAAAAACYAAgAAAAAAAAAAAAAAAAAAAgIAD0KAABPCgAAAAAAAKAACAAAAAAAAAAAAAAAAAAACAgAXwoAAG4KAAAAAAAAqAAIAAAAAAAAAAAAAAAAAAAICAB8CgAAiwoAAAAAAACwAAgAAAAAAAAAAAAAAAAAAAgIAJkKAACnCgAAAAAAALgACAAAAAAAAAAAAAAAAAAACAgAIBAAADYQAAAAAAAAwAAIAAAAAAAAAAAAAAAAAAAICAAtCAAALQgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAICALsKAAC7CgAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAgIAShAAAFUQAAAAAAAAAgAAACkAAAAAAAAAAQAFAAAAAABfEAAAXxAAAAAAAAACAAAAKgAAAAAAAAAAAAUAAAAAAGUQAABlEAAAAAAAAAoAAAAGAAAAAAAAAAAABQAAAAAAbBAAAGwQAAAAAAAALQAAACsAAAAAAAAAAAAFAAAAAAByEAAAchAAAAAAAAABAAAAAAAAAAAAAAAAAAEAAAQAAHYQAAB2EAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAQEALQgAAC0IAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAAEBACAEAAAiRAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAQEAJEQAACeEAAAAAAAAAUAAAAAAAAAAAAAAAAAAAAABAQAqRAAALYQAAAAAAAABgAAAAAAAAAAAAAAAAAAAAAEBADBEAAAzRAAAAAAAAAHAAAAAAAAAAAAAAAAAAAAAAQEANcQAADkEAAAAAAAAAgAAAAAAAAAAAAAAAAAAQAABAAAugUAAMYFAAAAAAAANQAAAAAABgAAAAAAAQADAAAAAADwEAAA8BAAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAQEAPYQAAD2EAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAABAQAuwsAALsLAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAEBAD9EAAABhEAAAAAAAABAAAAAAAAAAAAAAAAAAQAAAAAAA4RAAAZEQAAAAAAAAIAAAAsAAAAAAAAAAAABQEAAAAAIhEAACwRAAAAAAAAAwAAAAAAAAAAAAAAAAAEAAAAAAA1EQAANREAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAQEADwRAAA8EQAAAAAAAAIAAAAAAAAAAAAAAAAAAAAABAQAMwMAADMDAAAAAAAAAwAAAAAABwAAAAAAAAAEAAMAAABBEQAAQREAAAAAAAAEAAAAAAAIAAAAAAAAAAQAAwAAAEkRAABJEQAAAAAAAAAAAgAAAAAAAAAAAAIAAAAAAgAATxEAAE8RAAAAAAAAAgAGAAAAAAAAAAAAAAAEAAIAAABVEQAAZBEAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEAHERAABxEQAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQAeREAAIkRAAAAAAAACAAEAAAAAAAAAAAAAAAAAAAEBACYEQAAphEAAAAAAAAMAAQAAAAAAAAAAAAAAAAAAAQEALsKAAC7CgAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAQEAsxEAAMERAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAAEBADOEQAAzhEAAAAAAAADAAAAAAAAAAAAAAAAAAAAAAQEANYRAADWEQAAAAAAAAQAAAAAAAAAAAAAAAAAAAAABAQA3xEAAN8RAAAAAAAABQAAAAAAAAAAAAAAAAAAAAAEBADqEQAA9xEAAAAAAAAGAAAAAAAAAAAAAAAAAAAAAAEBAAMSAAAREgAAAAAAAAcAAAAAAAAAAAAAAAAAAAAABAQAHhIAAC0SAAAAAAAACAAAAAAAAAAAAAAAAgAAAQMEAAA6EgAASBIAAAAAAAAJAAAAAAAAAAAAAAAAAAAAAAQEAFUSAABmEgAAAAAAAAoAAAAAAAAAAAAAAAAAAAAABAQAdRIAAHUSAAAAAAAACwAAAAAAAAAAAAAAAAAAAAAEBAB+EgAAkBIAAAAAAAAMAAAAAAAAAAAAAAAAAAAAAAEBAKESAACwEgAAAAAAAA0AAAAAAAAAAAAAAAAAAAAAAQEAvRIAAM8SAAAAAAAADgAAAAAAAAAAAAAAAAAAAAABAQDfEgAA7BIAAAAAAAAPAAAAAAAAAAAAAAAAAAAAAAQEAPgSAAAIEwAAAAAAABAAAAAAAAAAAAAAAAAAAAAAAQEAFhMAACkTAAAAAAAAEQAAAAAAAAAAAAAAAAAAAAABAQA6EwAARRMAAAAAAAASAAAAAAAAAAAAAAAAAAAAAAQEAE8TAABcEwAAAAAAABMAAAAAAAAAAAAAAAAAAAAABAQAaBMAAHsTAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAEBACMEwAAmhMAAAAAAAAVAAAAAAAAAAAAAAAAAAAAAAEBAKYTAACxEwAAAAAAABYAAAAAAAAAAAAAAAAAAAAAAQEAuxMAAMQTAAAAAAAAFwAAAC0AAAAAAAAAAAAFAAAAAADMEwAA3xMAAAAAAAAYAAAAAAAAAAAAAAAAAAAAAAICAO8TAAABFAAAAAAAABkAAAAAAAAAAAAAAAAAAAAAAgIAEBQAACEUAAAAAAAAGgAAAAAAAAAAAAAAAAAEAAIAAAAwFAAAQBQAAAAAAAAbAAAAAAAAAAAAAAAAAAAAAAEBAE4UAABgFAAAAAAAABwAAAAAAAAAAAAAAAAAAAAABAQAcBQAAIAUAAAAAAAAHQAAAAAAAAAAAAAAAAAAAAABAQCOFAAAmhQAAAAAAAAeAAAAAAAAAAAAAAAAAAAAAAEBAKUUAAC0FAAAAAAAAB8AAAAAAAAAAAAAAAAABAEDAAAAwRQAANIUAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAABAQDiFAAA8xQAAAAAAAAhAAAAAAAAAAAAAAAAAAAAAAEBAAMVAAASFQAAAAAAAAEAAAAAAAAAAAAAAAAAAAAABAQAIBUAACwVAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAAEBAA3FQAAQBUAAAAAAAADAAAAAAAAAAAAAAAAAAAAAAQEAEgVAABVFQAAAAAAAAQAAAAAAAAAAAAAAAAAAAAABAQAYRUAAGwVAAAAAAAABQAAAAAAAAAAAAAAAAAAAAAEBABRAgAAUQIAAAAAAAAGAAAAAAAAAAAAAAAAAAAAAAICAHYVAACGFQAAAAAAAAcAAAAAAAAAAAAAAAAAAAAAAQEAlRUAAKQVAAAAAAAACAAAAAcAAAAAAAAAAgAAAAACAAAADQAAEA0AAAAAAAAJAAAAAAAAAAAAAAAAAAAAAAICAFMLAABcCwAAAAAAAAoAAAATAAAAAAAAAAAABQAAAAAAZAsAAG8LAAAAAAAACwAAABMAAAAAAAAAAAAFAAAAAADBFQAAzBUAAAAAAAAMAAAAAAAAAAAAAAAAAAAAAAICANYVAADmFQAAAAAAAA0AAAAAAAAAAAAAAAAAAAAABAQA9BUAAAUWAAAAAAAADgAAAAAAAAAAAAAAAAAAAAABAQAVFgAALxYAAAAAAAAPAAAAAAAAAAAAAAAAAAAAAAEBAEcWAABUFgAAAAAAABAAAAAAAAAAAAAAAAAAAAAACAgAYBYAAGsWAAAAAAAAEQAAAAAAAAAAAAAAAAAAAAAICAB1FgAAjBYAAAAAAAASAAAAAAAAAAAAAAAAAAAAAAgIAKEWAACrFgAAAAAAABMAAAAAAAAAAAAAAAAAAAAACAgAtBYAAMAWAAAAAAAAFAAAAAAAAAAAAAAAAAAEAAIAAADLFgAA1hYAAAAAAAAVAAAAAAAAAAAAAAAAAAIAAAAAAOAWAADuFgAAAAAAABYAAAAAAAAAAAAAAAAAAAAAAQEA+xYAAAsXAAAAAAAAFwAAAAAAAAAAAAAAAAAAAAABAQAaFwAAMhcAAAAAAAAYAAAAAAAAAAAAAAAAAAAAAAEBAEcXAABWFwAAAAAAABkAAAAAAAAAAAAAAAAAAAAAAQEAZBcAAHsXAAAAAAAAGgAAAAAAAAAAAAAAAAAAAAAEBACQFwAAoBcAAAAAAAAbAAAAAAAAAAAAAAAAAAAAAAQEAK4XAADFFwAAAAAAABwAAAAAAAAAAAAAAAAAAAAABAQA2RcAAPIXAAAAAAAAHQAAAAAAAAAAAAAAAAAAAAAEBAAIGAAAIRgAAAAAAAAeAAAAAAAAAAAAAAAAAAAAAAgIADcYAABPGAAAAAAAAB8AAAAAAAAAAAAAAAAAAAAACAgAZRgAAHoYAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAICACNGAAAoBgAAAAAAAAhAAAAAAAAAAAAAAAAAAAAAAgIALEYAADNGAAAAAAAACIAAAAAAAAAAAAAAAAAAAAACAgA5hgAAAEZAAAAAAAAIwAAAAAAAAAAAAAAAAAAAAAICAAZGQAAKxkAAAAAAAAkAAAAAAAAAAAAAAAAAAAAAAEBADsZAABOGQAAAAAAACUAAAAAAAAAAAAAAAAAAAAAAQEAXxkAAHIZAAAAAAAAJgAAAAAAAAAAAAAAAAAAAAABAQCDGQAAlhkAAAAAAAAnAAAAAAAAAAAAAAAAAAAAAAICANkEAADZBAAAAAAAACgAAAAAAAAAAAAAACAABAAAAAAApxkAALsZAAAAAAAAKQAAAAAAAAAAAAAAAAAAAAABAQDNGQAA4hkAAAAAAAAqAAAAAAAAAAAAAAAAAAAAAAEBAPUZAAAJGgAAAAAAACsAAAAAAAAAAAAAAAAAAAAAAQEAGxoAAC4aAAAAAAAALAAAAAAAAAAAAAAAAAAAAAABAQA/GgAAVBoAAAAAAAAtAAAAAAAAAAAAAAAAAAAAAAEBAGYaAAB1GgAAAAAAAC4AAAAuAAAAAAAAAAAABQAAAAAAgxoAAJgaAAAAAAAALwAAAAAAAAAAAAAAAAAEAAAAAACrGgAAuhoAAAAAAAAwAAAAAAAAAAAAAAAAAAAAAAQEAMcaAADYGgAAAAAAADEAAAAAAAAAAAAAAAAAAAAABAQANwIAADcCAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAEBADnGgAA5xoAAAAAAAACAAAAAAAAAAAAAAACAAAAAAIAAO8aAADvGgAAAAAAAAMAAAAAAAAAAAAAAAIAAAAAAgAA9xoAAPcaAAAAAAAABAAAAAAAAAAAAAAAAgAAAAAEAAD9GgAA/RoAAAAAAAAFAAAAAAAAAAAAAAACAAAAAAQAAAMbAAADGwAAAAAAAAYAAAAAAAAAAAAAAAAABAADAAAAChsAAAobAAAAAAAABwAAAAAAAAAAAAAAAAAEAAMAAAASGwAAEhsAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAEBABcbAAAXGwAAAAAAAAkAAAAAAAAAAAAAAAAAAAAAAQEAHBsAABwbAAAAAAAACgAAAAAAAAAAAAAAAAAAAAABAQAmGwAAMxsAAAAAAAALAAAAAAAAAAAAAAAAAAAAAAEBAD8bAAA/GwAAAAAAAAwAAAAAAAAAAAAAAAIAAAAABAAALQgAAC0IAAAAAAAADQAAAAAAAAAAAAAAAAAAAAAEBABJGwAAVRsAAAAAAAAOAAAAAAAAAAAAAAAAAAAAAAICAGAbAABtGwAAAAAAAA8AAAAAAAAAAAAAAAAAAAAAAgIAeRsAAIYbAAAAAAAAEAAAAAAAAAAAAAAAAgAAAAACAACSGwAAnxsAAAAAAAARAAAAAAAAAAAAAAACAAAAAAIAAKsbAAC9GwAAAAAAABIAAAAAAAAAAAAAAAAAAgAAAAAAzhsAANkbAAAAAAAAEwAAAAAAAAAAAAAAAAAAAAABAQDjGwAA4xsAAAAAAAAUAAAAAAAAAAAAAAAAAAAAAAQEAOsbAAD5GwAAAAAAABUAAAAAAAAAAAAAAAAAAAAABAQABhwAABIcAAAAAAAAFgAAAAAAAAAAAAAAAAAAAAABAQAdHAAAKRwAAAAAAAAXAAAAAAAAAAAAAAAAAAAAAAEBADQcAABBHAAAAAAAABgAAAAAAAAAAAAAAAAAAAAAAgIAuwsAALsLAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAEBAAKGwAAChsAAAAAAAACAAAAAAAJAAAAAAAAAAQAAwAAABIbAAASGwAAAAAAAAMAAAAAAAAAAAAAAAAAAAAAAQEAFxsAABcbAAAAAAAABAAAAAAAAAAAAAAAAAAAAAABAQAPDwAADw8AAAAAAAAFAAAAAAAAAAAAAAACAAAAAAIAAKsbAAC9GwAAAAAAAAYAAAAAAAAAAAAAAAAAAgAAAAAATRwAAE0cAAAAAAAABwAAAAAACgAAAAAAAAAEAAMAAABWHAAAYBwAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAEBAGkcAAB8HAAAAAAAAAkAAAAAAAAAAAAAAAAAAAAAAQEAjBwAAJ8cAAAAAAAACgAAAAAAAAAAAAAAAAAAAAABAQCvHAAArxwAAAAAAAALAAAAAAAAAAAAAAACAAAAAAQAALYcAADDHAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAAAQEAzxwAAM8cAAAAAAAADQAAAAAAAAAAAAAAAAAAAAABAQDTHAAA6BwAAAAAAAAOAAAAAAAAAAAAAAAAAAIAAAAAAPscAAAHHQAAAAAAAA8AAAAvAAAAAAAAAAAABQAAAAAANwIAADcCAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAEBAADGwAAAxsAAAAAAAACAAAAAAALAAAAAAAAAAQAAwAAAAobAAAKGwAAAAAAAAMAAAAAAAwAAAAAAAAABAADAAAAEhsAABIbAAAAAAAABAAAAAAAAAAAAAAAAAAAAAABAQAmGwAAMxsAAAAAAAAGAAAAAAAAAAAAAAAAAAAAAAEBAD8bAAA/GwAAAAAAAAcAAAAAAAAAAAAAAAIAAAAABAAALQgAAC0IAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAEBAASHQAAEh0AAAAAAAAJAAAAAAAAAAAAAAAAAAAAAAEBAEkbAABVGwAAAAAAAA8AAAAAAAAAAAAAAAAAAAAAAgIAYBsAAG0bAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAACAgB5GwAAhhsAAAAAAAARAAAAAAAAAAAAAAACAAAAAAIAAJIbAACfGwAAAAAAABIAAAAAAAAAAAAAAAIAAAAAAgAAqxsAAL0bAAAAAAAAEwAAAAAAAAAAAAAAAAACAAAAAADjGwAA4xsAAAAAAAAUAAAAAAAAAAAAAAAAAAAAAAQEADcCAAA3AgAAAAAAAAEAAAAAAAAAAAAAAAAAAAAABAQAAxsAAAMbAAAAAAAAAgAAAAAADQAAAAAAAAAEAAMAAAAKGwAAChsAAAAAAAADAAAAAAAOAAAAAAAAAAQAAwAAABIbAAASGwAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAQEAFxsAABcbAAAAAAAABQAAAAAAAAAAAAAAAAAAAAABAQAmGwAAMxsAAAAAAAAGAAAAAAAAAAAAAAAAAAAAAAEBAD8bAAA/GwAAAAAAAAcAAAAAAAAAAAAAAAIAAAAABAAALQgAAC0IAAAAAAAACAAAAAAAAAAAAAAAAgAAAAACAAASHQAAEh0AAAAAAAAJAAAAAAAAAAAAAAAAAAAAAAEBABwbAAAcGwAAAAAAAAoAAAAAAAAAAAAAAAAAAAAAAQEAGR0AACUdAAAAAAAACwAAAAAADwAAAAAAAAAEAAMAAAAwHQAAQh0AAAAAAAAMAAAAAAAQAAAAAAAAAAQAAwAAAFIdAABhHQAAAAAAAA0AAAAAAAAAAAAAAAAAAAAAAgIAbx0AAIQdAAAAAAAADgAAAAAAAAAAAAAAAAAAAAACAgBJGwAAVRsAAAAAAAAPAAAAAAAAAAAAAAAAAAAAAAICAGAbAABtGwAAAAAAABAAAAAAAAAAAAAAAAAAAAAAAgIAeRsAAIYbAAAAAAAAEQAAAAAAAAAAAAAAAgAAAAACAACSGwAAnxsAAAAAAAASAAAAAAAAAAAAAAACAAAAAAIAAKsbAAC9GwAAAAAAABMAAAAAAAAAAAAAAAAAAgAAAAAA4xsAAOMbAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAEBAC7CgAAuwoAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAICAC0IAAAtCAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAgIAlx0AAJcdAAAAAAAAAQAAAAAAAAAAAAAAAgAAAAAIAAAPDwAADw8AAAAAAAACAAAAAAAAAAAAAAACAAAAAAIAAJwdAAClHQAAAAAAAAMAAAAAAAAAAAAAAAAAAAAAAQEArR0AALsdAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAICADIHQAAyB0AAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAQEANAdAADdHQAAAAAAAAYAAAAAAAAAAAAAAAAAAAAAAQEA6R0AAOkdAAAAAAAABwAAAAAAAAAAAAAAAAAAAAABAQDICgAAyAoAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAEBAPIdAAD7HQAAAAAAAAkAAAAAAAAAAAAAAAAAAAAAAQEAAx4AAAMeAAAAAAAACgAAAAAAAAAAAAAAAAAAAAABAQAHHgAABx4AAAAAAAALAAAAAAAAAAAAAAAAAAAAAAEBAAweAAAcHgAAAAAAAAwAAAAAAAAAAAAAAAAAAAAAAQEAKx4AACseAAAAAAAADQAAAAAAAAAAAAAAAAAAAAABAQDZBAAA2QQAAAAAAAAOAAAAAAAAAAAAAAAgAAQAAAAAADceAAA3HgAAAAAAAA8AAAAAAAAAAAAAAAAAAAAAAQEAuwoAALsKAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAEBAAtCAAALQgAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAICAEAeAABOHgAAAAAAAAMAAAAAAAAAAAAAAAAAAAAABAQAWx4AAFseAAAAAAAABAAAAAAAAAAAAAAAAAAEAAIAAABkHgAAch4AAAAAAAAFAAAAMAAAAAAAAAAAAAUAAAAAAH8eAACOHgAAAAAAAAYAAAAAAAAAAAAAAAAAAAAABAQAnB4AAKoeAAAAAAAABwAAAAAAAAAAAAAAAAAAAAAEBAC2HgAAyR4AAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAQEANkeAADkHgAAAAAAAAkAAAAAAAAAAAAAAAAAAQAABAAA7h4AAPkeAAAAAAAAAQAAAAEAAAAAAAAAAAAFAAAAAAB1EgAAdRIAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAEBAAMfAAADHwAAAAAAAAMAAAAIAAAAAAAAAAAAAAAABAQAHx8AACwfAAAAAAAABAAAAAgAAAAAAAAAAAAAAAAEBAC7CgAAuwoAAAAAAAAFAAAACQAAAAAAAAAAAAAAAAQEAEAfAABAHwAAAAAAAAYAAAAKAAAAAAAAAAAAAAAABAQAVh8AAGIfAAAAAAAABwAAAAoAAAAAAAAAAAAAAAAEBAB5BwAAeQcAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAICAIMHAACDBwAAAAAAAAkAAAAAAAAAAAAAAAAAAAAAAgIAbR8AAG0fAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAEBAAzAwAAMwMAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAQEAHQfAAB0HwAAAAAAAAMAAAAAAAAAAAAAAAAAAAAAAQEAeh8AAHofAAAAAAAABAAAAAAAAAAAAAAAAAAAAAABAQB+HwAAiB8AAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAEBAJEfAACRHwAAAAAAAAYAAAAAAAAAAAAAAAAAAAAAAQEAmh8AAKcfAAAAAAAABwAAAAAAAAAAAAAAAAAAAAABAQCzHwAAvx8AAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAQEAMofAADfHwAAAAAAAAkAAAAAAAAAAAAAAAAAAAAABAQA8h8AAPIfAAAAAAAAAQAAAAEAAAAAAAAAAAAFAAAAAAC7CwAAuwsAAAAAAAABAAAAAAARAAAAAAAAAAAAAAICAC0IAAAtCAAAAAAAAAIAAAAxAAAAAAAAAAAABQAAAAAA+B8AAAQgAAAAAAAAAwAAADIAAAAAAAAAAAAFAAAAAAAPIAAAHCAAAAAAAAAEAAAAMgAAAAAAAAAAAAUAAAAAACggAAAoIAAAAAAAAAUAAAAHAAAAAAAAAAIAAAAAAgAAMiAAADIgAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAEBAA3AgAANwIAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAQEAPcaAAD3GgAAAAAAAAIAAAAAAAAAAAAAAAIAAAAABAAA/RoAAP0aAAAAAAAAAwAAAAAAAAAAAAAAAgAAAAAEAAADGwAAAxsAAAAAAAAEAAAAAAAAAAAAAAAAAAQAAwAAAAobAAAKGwAAAAAAAAUAAAAAAAAAAAAAAAAABAADAAAA4xsAAOMbAAAAAAAABgAAAAAAAAAAAAAAAAAAAAAEBAC7CwAAuwsAAAAAAAABAAAAAAASAAAAAAAAAAAAAAQEADMDAAAzAwAAAAAAAAIAAAAAABMAAAAAAAAABAADAAAANwIAADcCAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAAEBAADGwAAAxsAAAAAAAAEAAAAAAAUAAAAAAAAAAQAAwAAABIbAAASGwAAAAAAAAUAAAAAAAAAAAAAAAAAAAAAAQEAFxsAABcbAAAAAAAABgAAAAAAAAAAAAAAAAAAAAABAQDoCgAA6AoAAAAAAAAHAAAAAAAAAAAAAAAAAAAAAAEBADkgAAA5IAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAABAQAQSAAAEEgAAAAAAAACQAAAAAAAAAAAAAAAAAAAAAEBAD7HAAABx0AAAAAAAAKAAAAMwAAAAAAAAAAAAUAAAAAAEggAABIIAAAAAAAAAsAAAAAAAAAAAAAAAAAAAAAAQEATyAAAE8gAAAAAAAADAAAAAAAAAAAAAAAAAAAAAABAQBUIAAAVCAAAAAAAAANAAAAAAAAAAAAAAAAAAAAAAEBAFwgAABcIAAAAAAAAA4AAAAAAAAAAAAAAAAAAAAAAQEADw8AAA8PAAAAAAAADwAAAAAAAAAAAAAAAgAAAAACAABBEQAAQREAAAAAAAAQAAAAAAAVAAAAAAAAAAQAAwAAAGQgAABkIAAAAAAAABEAAAAAABYAAAAAAAAABAADAAAAVhwAAGAcAAAAAAAAEgAAAAAAAAAAAAAAAAAAAAABAQBpHAAAfBwAAAAAAAATAAAAAAAAAAAAAAAAAAAAAAEBAIwcAACfHAAAAAAAABQAAAAAAAAAAAAAAAAAAAAAAQEAbCAAAHggAAAAAAAAFQAAAAAAAAAAAAAAAAAAAAABAQCDIAAAjyAAAAAAAAAWAAAAAAAAAAAAAAAAAAAAAAEBAJogAACaIAAAAAAAABcAAAAAAAAAAAAAAAAAAgAAAAAAnyAAALIgAAAAAAAAGAAAAAAAAAAAAAAAAAACAAAAAACrGwAAvRsAAAAAAAAZAAAAAAAAAAAAAAAAAAAAAAEBAK8cAACvHAAAAAAAABoAAAAAAAAAAAAAAAIAAAAABAAAxCAAAMQgAAAAAAAAGwAAAAAAAAAAAAAAAAACAAAAAAC2HAAAwxwAAAAAAAAcAAAAAAAAAAAAAAAAAAAAAAEBAMkgAADWIAAAAAAAABwAAAAAAAAAAAAAAIAAAgAAAAAAzxwAAM8cAAAAAAAAHQAAAAAAAAAAAAAAAAAAAAABAQDiIAAA4iAAAAAAAAAeAAAAAAAAAAAAAAAAAAAAAAEBAO0gAADtIAAAAAAAAB8AAAAAAAAAAAAAAAAAAAAAAQEA+iAAAAghAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAEBAAVIQAAJCEAAAAAAAAhAAAAAAAAAAAAAAACAAAAAAgAADIhAAA8IQAAAAAAACIAAAAAAAAAAAAAAAAAAAAAAQEANwIAADcCAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAEBABFIQAATCEAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAQEAKsbAAC9GwAAAAAAAAMAAAAAAAAAAAAAAAAAAgAAAAAAtAoAALQKAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAABAQBSIQAAXiEAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAEBAGkhAAB9IQAAAAAAAAMAAAAAAAAAAAAAAAAAAAAABAQAjyEAAJwhAAAAAAAABAAAAAAAAAAAAAAAAAAEAAIAAACoIQAAsiEAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAICALshAADNIQAAAAAAAAYAAAAAAAAAAAAAAAAAAAAAAgIA3SEAAPchAAAAAAAABwAAAAAAAAAAAAAAAAAAAAABAQANIgAAKSIAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAICAEkRAABJEQAAAAAAAAkAAAAAAAAAAAAAAAAAAQAABAAAQSIAAFIiAAAAAAAACgAAAAAAAAAAAAAAAAAAAAACAgBhIgAAdyIAAAAAAAALAAAAAAAAAAAAAAAAAAAAAAEBAIoiAACiIgAAAAAAAAwAAAAAAAAAAAAAAAAAAAAAAQEAMiAAADIgAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAEBAC3IgAAtyIAAAAAAAABAAAANAAAAAAAAAAAAAUAAAAAALoPAAC6DwAAAAAAAAIAAAA1AAAAAAAAAAAABQAAAAAAvCIAAMUiAAAAAAAAAwAAADYAAAAAAAAAAAAFAAAAAADNIgAAzSIAAAAAAAAEAAAANwAAAAAAAAAAAAUAAAAAANciAADjIgAAAAAAAAUAAAA4AAAAAAAAAAAABQAAAAAA7iIAAO4iAAAAAAAABgAAADkAAAAAAAAAAAAFAAAAAAD0IgAAAiMAAAAAAAAHAAAAOgAAAAAAAAAAAAUAAAAAAEQCAABEAgAAAAAAAAgAAAA7AAAAAAAAAAAABQAAAAAADiMAAA4jAAAAAAAACQAAADwAAAAAAAAAAAAFAAAAAAAVIwAAIyMAAAAAAAAKAAAAPQAAAAAAAAAAAAUAAAAAAC8jAAA9IwAAAAAAAAsAAAA9AAAAAAAAAAAABQAAAAAASSMAAFQjAAAAAAAADAAAAD4AAAAAAAAAAAAFAAAAAABbAQAAWwEAAAAAAAANAAAAAAAAAAAAAAAAAAQAAAAAAC0IAAAtCAAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAAgIAXiMAAF4jAAAAAAAAAgACAAAAAAAAAAAAAAAAAAACAgB0DgAAdA4AAAAAAAABAAAAAAAAAAAAAAAAAAACAAQAAGMjAABxIwAAAAAAAAEAAAA/AAAAAAAAAIAABQAAAAAAfiMAAH4jAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAEBACDIwAAkSMAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAEBAJ4jAACeIwAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAQEApyMAAKcjAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAABAQCtIwAArSMAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAICALkjAADEIwAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAgIAziMAANkjAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAACAgDjIwAA8CMAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAICAPwjAAAJJAAAAAAAAAUAAAAAAAAAAAAAAAAABAACAAAAFSQAABUkAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBAAdJAAAHSQAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEACYkAAAmJAAAAAAAAAAAAgAAAAAAAAAAAAIAAAAAAgAAKyQAACskAAAAAAAAAgACAAAAAAAAAAAAAgAAAAACAABbHgAAWx4AAAAAAAAEAAAAAAAAAAAAAAABAAQAAgAAAC0IAAAtCAAAAAAAAAAABAALAAAAAAAAAAQAAAAABAAA8BAAAPAQAAAAAAAABAAEAAAAAAAAAAAAAAAAAAEEAABpJAAAaSQAAAAAAAABAAAAQAAAAAAAAAABAAUAAAAAACYkAAAmJAAAAAAAAAAAAgAAAAAAAAAAAAIAAAAAAgAAKyQAACskAAAAAAAAAgACAAAAAAAAAAAAAgAAAAACAABhAwAAYQMAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEALciAAC3IgAAAAAAAAQAIAAAAAAAAAAAAAAABAAAAAAAYQMAAGEDAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBAC6DwAAug8AAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEAHIkAAByJAAAAAAAAAgABAAAAAAAAAAAAAAAAAAABAQAYQMAAGEDAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBADuIgAA7iIAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEAGEDAABhAwAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQAdyQAAHckAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBABhAwAAYQMAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEANciAADjIgAAAAAAAAQABAAMAAAAAAAAAAAAAAAABAQAYQMAAGEDAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBACXJAAApCQAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEAK8kAAC8JAAAAAAAAAgABAAAAAAAAAAAAAAAAAAABAQAYQMAAGEDAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBAB3JAAAdyQAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEADsIAABHCAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAACAgAUggAAF4IAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAICABpCAAAcwgAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAgIAHwIAACGCAAAAAAAAAMAAAAAAAAAAAAAAAAAAAAACAgAWwEAAFsBAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAICADIAQAAyAEAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAgIANkEAADZBAAAAAAAAAYAAAAAAAAAAAAAACAABAAAAAAAuQgAAMUIAAAAAAAABwAAAAAAAAAAAAAAAAAAAAAICADQCAAA3AgAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAgIAGEDAABhAwAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQAdyQAAHckAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBABhAwAAYQMAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEAMckAADHJAAAAAAAAAgACAAAAAAAAAAAAAAAAAAACAgAGhAAABoQAAAAAAAAAQAAAEEAAAAAAAAAAQAFAAAAAADNJAAAzSQAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAQEANkkAADoJAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAABAQA9iQAAAElAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAAEBAALJQAAHSUAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAQEAC4lAABAJQAAAAAAAAUAAAAAAAAAAAAAAAAAAAAABAQAUSUAAGElAAAAAAAABgAAAAAAAAAAAAAAAAAAAAAEBABwJQAAfiUAAAAAAAAHAAAAAAAAAAAAAAAAAAAAAAQEAIslAACWJQAAAAAAAAgAAAAAAAAAAAAAAAAAAAAABAQAoCUAALUlAAAAAAAACQAAAAAAAAAAAAAAAAAAAAAEBADIJQAA1SUAAAAAAAAKAAAAAAAAAAAAAAAAAAAAAAQEAOElAADvJQAAAAAAAAsAAAAAAAAAAAAAAAAAAAAABAQA/CUAAPwlAAAAAAAADAAAAAAAAAAAAAAAAAAAAAAEBAABJgAAASYAAAAAAAANAAAAAAAAAAAAAAAAAAAAAAQEAAwmAAAXJgAAAAAAAA4AAAAAAAAAAAAAAAAAAAAABAQAISYAACEmAAAAAAAADwAAAAAAAAAAAAAAAAAAAAAEBAApJgAAKSYAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAQEADMmAABHJgAAAAAAABEAAAAAAAAAAAAAAAAAAAAABAQAWSYAAGcmAAAAAAAAEgAAAAAAAAAAAAAAAAAAAAAEBAB0JgAAgCYAAAAAAAATAAAAAAAAAAAAAAAAAAAAAAQEAIsmAACgJgAAAAAAABQAAAAAAAAAAAAAAAAAAAAABAQAtCYAAMAmAAAAAAAAFQAAAAAAAAAAAAAAAAAAAAAEBADLJgAA1yYAAAAAAAAWAAAAAAAAAAAAAAAAAAAAAAQEAOImAADwJgAAAAAAABcAAAAAAAAAAAAAAAAAAAAABAQA/SYAAAgnAAAAAAAAGAAAAAAAAAAAAAAAAAAAAAAEBAASJwAAIycAAAAAAAAZAAAAAAAAAAAAAAAAAAAAAAQEADInAABCJwAAAAAAABoAAAAAAAAAAAAAAAAAAAAABAQAUScAAHUnAAAAAAAAGwAAAAAAAAAAAAAAAAAAAAAEBACWJwAAuicAAAAAAAAcAAAAAAAAAAAAAAAAAAAAAAQEANsnAAD4JwAAAAAAAB0AAAAAAAAAAAAAAAAAAAAABAQAEigAADAoAAAAAAAAHgAAAAAAAAAAAAAAAAAAAAAEBABKKAAAXygAAAAAAAAfAAAAAAAAAAAAAAAAAAAAAAQEAHIoAACBKAAAAAAAACAAAAAAAAAAAAAAAAAAAAAABAQAjygAAKQoAAAAAAAAIQAAAAAAAAAAAAAAAAAAAAAEBAC3KAAAtygAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEAL0oAAC9KAAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQAYQMAAGEDAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBAC6DwAAug8AAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEAHIkAAByJAAAAAAAAAgABAAAAAAAAAAAAAAAAAAABAQAwSgAAM0oAAAAAAAADAACAAAAAAAAAAAAAgAAAAACAAAAAAAAAAAAAAAAAAATAAAAEwAAAAIAAAAVAAAAAgAAABcAAAAIAAAAHwAAABsAAAA6AAAAAwAAAD0AAAACAAAAPwAAAAIAAABBAAAAAgAAAEMAAAACAAAARQAAAAUAAABKAAAAAwAAAAAAAAAAAAAAVwEAAAAAAAABAAAAAAAAAFsBAAAAAAAAAgAAAAAAAABmAQAAAAAAAAMAAAAAAAAAbQEAAAAAAAAEAAAAAAAAAHcBAAAAAAAABQAAAAAAAACHAQAAAAAAAAYAAAAAAAAAlAEAAAAAAAAHAAAAAAAAAJ0BAAAAAAAACAAAAAAAAAClAQAAAAAAAAkAAAAAAAAArgEAAAAAAAAKAAAAAAAAALkBAAAAAAAACwAAAAAAAADBAQAAAAAAAAwAAAAAAAAAyAEAAAAAAAANAAAAAAAAANMBAAAAAAAADgAAAAAAAADcAQAAAAAAAA8AAAAAAAAA6AEAAAAAAAAQAAAAAAAAAPEBAAAAAAAAEQAAAAAAAAD7AQAAAAAAABIAAAAAAAAABAIAAAAAAAAHAAAAAAAAAG8CAAAFAAAACgAAAAAAAAByAgAABgAAAAcAAAAAAAAAbwIAAAsAAAD//////////2IAAAAMAAAAAAAAAAAAAABhAwAAAAAAAAEAAAAAAAAAZQMAAAAAAAACAAAAAAAAAG0DAAAAAAAAAwAAAAAAAACAAwAAAAAAAAQAAAAAAAAAjAMAAAAAAAAFAAAAAAAAAJEDAAAAAAAABgAAAAAAAACdAwAAAAAAAAcAAAAAAAAAqQMAAAAAAAD//////////yEPAAAVAAAA//////////8nDwAAFgAAAP//////////Lw8AABcAAAD//////////zcPAAAYAAAA//////////8/DwAAFwAAAP//////////RA8AABcAAAD//////////0wPAAAXAAAA//////////9XDwAAFwAAAP//////////Xw8AABcAAAD//////////2oPAAAZAAAA//////////9yDwAAGgAAAP//////////eA8AABsAAAD//////////4APAAAbAAAA//////////+IDwAAHAAAAP//////////kA8AAB0AAAD//////////5kPAAAdAAAA//////////+iDwAAHgAAAP//////////qg8AABoAAAD//////////68PAAAfAAAA//////////+0DwAAIAAAAP//////////ug8AACEAAAD//////////8APAAAiAAAA///////////FDwAAIwAAAP//////////yg8AACMAAAD//////////9APAAAgAAAA///////////XDwAAJAAAAP//////////3g8AACUAAAD//////////yEPAAAmAAAA//////////8nDwAABQAAAP//////////wA8AACcAAAAAgQAAAAAAALIVAAAAAAAAqIgAAAAAAAC5FQAAAAAAAAAAAAAAAAAACx8AAAAAAAACAAAAAAAAABQfAAAAAAAAAAAAAAAAAAA4HwAAAAAAAAEAAAAAAAAAPB8AAAAAAAAAAAAAAAAAAEcfAAAAAAAAAQAAAAAAAABNHwAAAAAAAAAAAAAAAAAAMSQAAAAAAAABAAAAAAAAAD4kAAAAAAAAAgAAAAAAAABEJAAAAAAAAAMAAAAAAAAAUyQAAAAAAAAEAAAAAAAAAFkkAAAAAAAAAAAAAAAAAACAJAAAAAAAAAEAAAAAAAAAhiQAAAAAAAACAAAAAAAAAI4kAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP////////////////////8AAAAAIAAAAAAAAAAAAAAA/////////////////////wAAAAAgAAAAAAAAAAAAAAD/////////////////////AAAAAA8AAAAAAAAAAAAAAP////////////////////8AAAAA/gAAAAAAAAAAAAAA/////////////////////wAAAAB/AAAAAAAAAAAAAAD/////////////////////AAAAAH8AAAAAAAAAAAAAAP////////////////////8EAAAABAAAAAAAAAAAAAAA/////////////////////xAAAAAQAAAAAAAAAAAAAAD/////////////////////BAAAAAQAAAAAAAAAAAAAAP////////////////////8QAAAAEAAAAAAAAAAAAAAA/////////////////////xAAAAAQAAAAAAAAAAAAAAD/////////////////////EAAAABAAAAAAAAAAAAAAAP////////////////////8EAAAABAAAAAAAAAAAAAAA/////////////////////wQAAAAEAAAAAAAAAAAAAAD/////////////////////EAAAABAAAAAAAAAAAAAAAP////////////////////8EAAAABAAAAAAAAAAAAAAA/g8AAAAAAAD//////////wAAAAD/////AAAAAAAAAAD///8AAAAAAP//////////AAAAAP////8AAAAAAAAAAP////////////////////8EAAAABAAAAAAAAAAAAAAA/////////////////////wQAAAAEAAAAAAAAAAAAAAD/////////////////////EAAAABAAAAAAAAAAAAAAAP////////////////////8QAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAA=",
};
export default spec;
