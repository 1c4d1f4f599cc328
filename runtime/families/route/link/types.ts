// A link as it is read, and as it is added and changed.

import type { LinkReference } from "../../../model/addresses.ts";
import type { Namespace } from "../../../transport/transport.ts";
import type { Open, Table } from "../names.ts";
import type { LinkIpv4, LinkIpv6 } from "./ip-settings.ts";
import type { BondPort } from "./kinds/bond.ts";
import type { BridgePort } from "./kinds/bridge.ts";
import type { VethPeer } from "./kinds/veth.ts";
import type * as rare from "./kinds/rare/registry.ts";
import type * as usual from "./kinds/registry.ts";

type Registry = typeof usual & typeof rare;

/** A link's counters. */
export interface LinkStats {
  rxPackets: bigint;
  txPackets: bigint;
  rxBytes: bigint;
  txBytes: bigint;
  rxErrors: bigint;
  txErrors: bigint;
  rxDropped: bigint;
  txDropped: bigint;
  multicast: bigint;
  collisions: bigint;
  rxLengthErrors: bigint;
  rxOverErrors: bigint;
  rxCrcErrors: bigint;
  rxFrameErrors: bigint;
  rxFifoErrors: bigint;
  rxMissedErrors: bigint;
  txAbortedErrors: bigint;
  txCarrierErrors: bigint;
  txFifoErrors: bigint;
  txHeartbeatErrors: bigint;
  txWindowErrors: bigint;
  rxCompressed: bigint;
  txCompressed: bigint;
  rxNohandler: bigint;
  rxOtherhostDropped?: bigint;
}

/** The options of each kind that has any. */
export type LinkOptionsByKind = {
  -readonly [Kind in keyof Registry]: NonNullable<Registry[Kind]["options"]>;
};

/** What made a link, as `ip link add type` names it. */
export type LinkKind = Open<keyof LinkOptionsByKind | "dummy" | "ifb" | "wireguard">;

/** Whether a link can pass packets, in the terms of RFC 2863. */
export type OperState = Open<"unknown" | "not-present" | "down" | "lower-layer-down" | "testing" | "dormant" | "up">;

interface LinkBase {
  index: number;
  name: string;
  altNames: string[];
  /** A description for people. */
  alias?: string;
  /** Whether it was switched on. */
  up: boolean;
  /** Whether it is up and has a signal. */
  carrier: boolean;
  carrierChanges?: number;
  operState: OperState;
  loopback: boolean;
  pointToPoint: boolean;
  arp: boolean;
  multicast: boolean;
  allMulticast: boolean;
  promiscuous: boolean;
  /** A hint to network managers that its addresses go when it goes down. */
  dynamic: boolean;
  /** It is `dormant`, and not `up`, until a program such as wpa_supplicant says otherwise. */
  dormantMode: boolean;
  /** Its carrier is held off, though it may be up. Few kinds allow it. */
  protoDown: boolean;
  /** A bit for each reason for `protoDown`, which cannot be ended while it has any. */
  protoDownReasons: number;
  mtu: number;
  minMtu?: number;
  maxMtu?: number;
  /** Absent for a link without a six-byte address, such as an IP tunnel. */
  mac?: string;
  permanentMac?: string;
  broadcast?: string;
  /** The bridge, bond or VRF that it is in. */
  master?: number;
  /** Its settings as a port of a bridge or a bond. */
  port?: BridgePort | BondPort;
  /** The link that it sits on, or that a tunnel is bound to. */
  parent?: number;
  /** The id of the namespace of its parent, peer or tunnel socket, if that is another one. */
  parentNamespaceId?: number;
  /** With `parentNamespaceId`: stands for the namespace in which that id counts. `add` refuses the link in any other. */
  listedIn?: string;
  group: number;
  txQueueLength: number;
  txQueues?: number;
  rxQueues?: number;
  /** The most bytes, and segments, in a packet that is split late or merged early. */
  gsoMaxSize?: number;
  gsoMaxSegments?: number;
  groMaxSize?: number;
  gsoIpv4MaxSize?: number;
  groIpv4MaxSize?: number;
  qdisc?: string;
  /** The XDP program that runs on it. `add` refuses a link that has one. */
  xdpProgramId?: number;
  /** The options of a kind that has no typed ones, as the kernel lists them. `add` sends them back. */
  optionBytes?: Uint8Array;
  ipv4?: LinkIpv4;
  ipv6?: LinkIpv6;
  stats?: LinkStats;
}

/** A network link. Hardware and the loopback have no `kind`. Testing `kind` narrows `options`. */
export type Link =
  & LinkBase
  & (
    | { [Kind in keyof LinkOptionsByKind]: { kind: Kind; options: LinkOptionsByKind[Kind] } }[keyof LinkOptionsByKind]
    | { kind?: string; options?: undefined }
  );

type Clearable =
  | "local"
  | "remote"
  | "inputKey"
  | "outputKey"
  | "arpTargets"
  | "nsTargets"
  | "sources"
  | "backupNexthop"
  | `${string}Qos`;

/** Any of the fields of T, as they are given: links also by name, and null for what can be cleared. */
type Given<T> = {
  readonly [Key in keyof T]?:
    | undefined
    | (Key extends "primary" | "activePort" | "backupPort" ? LinkReference | null
      : Key extends "table" ? Table
      : Key extends Clearable ? Readonly<T[Key]> | null
      : T[Key]);
};

/** The other end of a new veth. It is made in the handle's namespace unless it has `netns`. */
export interface NewVethPeer extends Given<VethPeer> {
  readonly netns?: Namespace | undefined;
}

type GivenOptions = {
  [Kind in keyof LinkOptionsByKind]: Kind extends "veth" ? { readonly peer?: NewVethPeer | undefined }
    : Kind extends "netkit" | "vxcan"
      ? Given<Omit<LinkOptionsByKind[Kind], "peer">> & { readonly peer?: NewVethPeer | undefined }
    : Given<LinkOptionsByKind[Kind]>;
};

interface LinkSettings extends
  Given<
    Omit<
      LinkBase,
      "altNames" | "alias" | "master" | "port" | "parent" | `ipv${4 | 6}`
    >
  > {
  /** Replaces the list. */
  readonly altNames?: readonly string[] | null | undefined;
  readonly alias?: string | null | undefined;
  readonly master?: LinkReference | null | undefined;
  readonly port?: Given<BridgePort> | Given<BondPort> | undefined;
  readonly parent?: LinkReference | undefined;
  readonly ipv4?: Given<LinkIpv4> | undefined;
  readonly ipv6?: Given<LinkIpv6> | undefined;
}

/** What `add` takes. A `Link` is one; its `index` is kept if that is free. */
export type NewLink =
  & LinkSettings
  & { readonly name: string }
  & (
    | {
      [Kind in keyof GivenOptions]: { readonly kind: Kind; readonly options?: GivenOptions[Kind] | undefined };
    }[keyof GivenOptions]
    | { readonly kind?: LinkKind | undefined; readonly options?: undefined }
  );

/** What `set` takes. An absent field is left alone, and null clears. A `Link` is one. */
export interface LinkChange extends LinkSettings {
  readonly kind?: LinkKind | undefined;
  readonly options?: GivenOptions[keyof GivenOptions] | undefined;
  /** Moves the link, which takes it down and removes its addresses and its master. */
  readonly netns?: Namespace | undefined;
}

/** What `waitFor` waits for. Every field that is given must match. */
export interface LinkCondition extends Omit<LinkFilter, "parent"> {
  readonly operState?: OperState | undefined;
  readonly mtu?: number | undefined;
  readonly mac?: string | undefined;
}

/** What `openTun` takes to make a link. */
export interface NewTun extends LinkSettings {
  readonly name: string;
  readonly kind?: "tun" | undefined;
  readonly options?: GivenOptions["tun"] | undefined;
}

/** An open tun or tap link. It does not close with the handle that opened it. */
export interface Tun extends AsyncDisposable {
  /** Each read gives one packet, and blocks until there is one. Each write sends one. */
  readonly fd: number;
  readonly link: Link;
  /** Closes `fd`. A link that is not persistent goes with its last descriptor. */
  close(): Promise<void>;
}

/** Which links to list. */
export interface LinkFilter {
  readonly kind?: LinkKind | undefined;
  /** Null lists those that have none. */
  readonly master?: LinkReference | null | undefined;
  readonly parent?: LinkReference | undefined;
  readonly up?: boolean | undefined;
  readonly carrier?: boolean | undefined;
  readonly group?: number | undefined;
}
