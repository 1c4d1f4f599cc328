// Generated from specs/nflog.yaml by `npm run generate`. Do not edit.

import type { Spec, UnknownAttribute } from "../../runtime/spec/spec.ts";

/** What a socket asks of a group. The last two change the logger of the whole namespace. */
export type Commands = "none" | "bind" | "unbind" | "pf-bind" | "pf-unbind";

/** What else comes with a packet. */
export type ConfigFlags = "seq" | "seq-global" | "conntrack";

/** How much of a packet is sent. */
export type CopyModes = "none" | "meta" | "packet";

export interface Unspecified {
  $unknown?: UnknownAttribute[];
}

export interface UnspecifiedRequest {
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A packet that was logged. */
export interface Packet {
  nfgenFamily: number;
  version: number;
  /** The group. */
  resId: number;
  packetHdr?: NfulnlMsgPacketHdr;
  mark?: number;
  timestamp?: NfulnlMsgPacketTimestamp;
  ifindexIndev?: number;
  ifindexOutdev?: number;
  ifindexPhysindev?: number;
  ifindexPhysoutdev?: number;
  hwaddr?: NfulnlMsgPacketHw;
  /** It starts at the network header. */
  payload?: Uint8Array;
  prefix?: string;
  uid?: number;
  seq?: number;
  seqGlobal?: number;
  gid?: number;
  hwtype?: number;
  hwheader?: Uint8Array;
  hwlen?: number;
  /** The attributes of its flow. */
  ct?: Uint8Array;
  ctInfo?: number;
  vlan?: Vlan;
  l2hdr?: Uint8Array;
  $unknown?: UnknownAttribute[];
}

/** A packet that was logged. */
export interface PacketRequest {
  readonly nfgenFamily?: number | bigint | undefined;
  readonly version?: number | bigint | undefined;
  /** The group. */
  readonly resId?: number | bigint | undefined;
  readonly packetHdr?: NfulnlMsgPacketHdrRequest | Uint8Array | undefined;
  readonly mark?: number | bigint | undefined;
  readonly timestamp?: NfulnlMsgPacketTimestampRequest | Uint8Array | undefined;
  readonly ifindexIndev?: number | bigint | undefined;
  readonly ifindexOutdev?: number | bigint | undefined;
  readonly ifindexPhysindev?: number | bigint | undefined;
  readonly ifindexPhysoutdev?: number | bigint | undefined;
  readonly hwaddr?: NfulnlMsgPacketHwRequest | Uint8Array | undefined;
  /** It starts at the network header. */
  readonly payload?: Uint8Array | undefined;
  readonly prefix?: string | undefined;
  readonly uid?: number | bigint | undefined;
  readonly seq?: number | bigint | undefined;
  readonly seqGlobal?: number | bigint | undefined;
  readonly gid?: number | bigint | undefined;
  readonly hwtype?: number | bigint | undefined;
  readonly hwheader?: Uint8Array | undefined;
  readonly hwlen?: number | bigint | undefined;
  /** The attributes of its flow. */
  readonly ct?: Uint8Array | undefined;
  readonly ctInfo?: number | bigint | undefined;
  readonly vlan?: VlanRequest | undefined;
  readonly l2hdr?: Uint8Array | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The settings of a group. */
export interface Config {
  nfgenFamily: number;
  version: number;
  /** The group. */
  resId: number;
  cmd?: Commands | number;
  mode?: NfulnlMsgConfigMode;
  nlbufsiz?: number;
  /** How long a packet may wait, in units of 10 ms. */
  timeout?: number;
  /** How many packets may wait. */
  qthresh?: number;
  flags?: (ConfigFlags | number)[];
  $unknown?: UnknownAttribute[];
}

/** The settings of a group. */
export interface ConfigRequest {
  readonly nfgenFamily?: number | bigint | undefined;
  readonly version?: number | bigint | undefined;
  /** The group. */
  readonly resId?: number | bigint | undefined;
  readonly cmd?: Commands | number | bigint | undefined;
  readonly mode?: NfulnlMsgConfigModeRequest | Uint8Array | undefined;
  readonly nlbufsiz?: number | bigint | undefined;
  /** How long a packet may wait, in units of 10 ms. */
  readonly timeout?: number | bigint | undefined;
  /** How many packets may wait. */
  readonly qthresh?: number | bigint | undefined;
  readonly flags?: readonly (ConfigFlags | number | bigint)[] | ConfigFlags | number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** What a packet is, and where it was. */
export interface NfulnlMsgPacketHdr {
  /** The EtherType. */
  hwProtocol?: number;
  hook?: number;
  $extra?: Uint8Array;
}

/** What a packet is, and where it was. */
export interface NfulnlMsgPacketHdrRequest {
  /** The EtherType. */
  readonly hwProtocol?: number | bigint | undefined;
  readonly hook?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** When a packet came. */
export interface NfulnlMsgPacketTimestamp {
  sec?: bigint;
  usec?: bigint;
  $extra?: Uint8Array;
}

/** When a packet came. */
export interface NfulnlMsgPacketTimestampRequest {
  readonly sec?: number | bigint | undefined;
  readonly usec?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** The sender's hardware address. */
export interface NfulnlMsgPacketHw {
  hwAddrlen?: number;
  hwAddr?: Uint8Array;
  $extra?: Uint8Array;
}

/** The sender's hardware address. */
export interface NfulnlMsgPacketHwRequest {
  readonly hwAddrlen?: number | bigint | undefined;
  readonly hwAddr?: Uint8Array | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** A tag that the link has taken off. */
export interface Vlan {
  proto?: number;
  tci?: number;
  $unknown?: UnknownAttribute[];
}

/** A tag that the link has taken off. */
export interface VlanRequest {
  readonly proto?: number | bigint | undefined;
  readonly tci?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** How much of a packet is sent. */
export interface NfulnlMsgConfigMode {
  /** The most bytes, or 0 for all. */
  copyRange?: number;
  copyMode?: CopyModes | number;
  $extra?: Uint8Array;
}

/** How much of a packet is sent. */
export interface NfulnlMsgConfigModeRequest {
  /** The most bytes, or 0 for all. */
  readonly copyRange?: number | bigint | undefined;
  readonly copyMode?: CopyModes | number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

export type Types = {
  do: {
    /** Binds this socket to a group, or changes the group's settings. */
    config: { request: ConfigRequest; reply: Config | undefined };
  };
  dump: {
  };
  event:
    | { name: "packet"; message: Packet }
    | { name: "config"; message: Config };
  group: never;
};

/** Packets that the firewall logs to a group. They go to the socket that sent `config` with `bind` for that group. */
const spec: Spec<Types> = {
  name: "nflog",
  tables: "TkxXVAEAAAAgCgAAfwmchlAAAAAMAAABuAIAAAIAAADgAgAAAAAAAOACAAAIAAAAoAMAACsAAAAACQAABAAAACAJAAALAAAA0AkAAAIAAAAFAG5mbG9nBgBwYWNrZXQAAAYAY29uZmlnDABuZmdlbi1mYW1pbHkLAG5mZ2VuRmFtaWx5BwB2ZXJzaW9uBgByZXMtaWQFAHJlc0lkCgBwYWNrZXQtaGRyCQBwYWNrZXRIZHIEAG1hcmsJAHRpbWVzdGFtcA0AaWZpbmRleC1pbmRldgwAaWZpbmRleEluZGV2DgBpZmluZGV4LW91dGRldg0AaWZpbmRleE91dGRldhEAaWZpbmRleC1waHlzaW5kZXYQAGlmaW5kZXhQaHlzaW5kZXYSAGlmaW5kZXgtcGh5c291dGRldhEAaWZpbmRleFBoeXNvdXRkZXYGAGh3YWRkcgcAcGF5bG9hZAYAcHJlZml4AwB1aWQDAHNlcQoAc2VxLWdsb2JhbAkAc2VxR2xvYmFsAwBnaWQGAGh3dHlwZQgAaHdoZWFkZXIFAGh3bGVuAgBjdAcAY3QtaW5mbwYAY3RJbmZvBAB2bGFuBQBsMmhkcgMAY21kBABub25lBABiaW5kBgB1bmJpbmQHAHBmLWJpbmQJAHBmLXVuYmluZAQAbW9kZQgAbmxidWZzaXoHAHRpbWVvdXQHAHF0aHJlc2gFAGZsYWdzCQBjb25udHJhY2sLAGh3LXByb3RvY29sCgBod1Byb3RvY29sBABob29rAwBzZWMEAHVzZWMKAGh3LWFkZHJsZW4JAGh3QWRkcmxlbgcAaHctYWRkcgYAaHdBZGRyBQBwcm90bwMAdGNpCgBjb3B5LXJhbmdlCQBjb3B5UmFuZ2UJAGNvcHktbW9kZQgAY29weU1vZGUEAG1ldGEAVwAAAF8AAAABAAgAAAAAAAAEAABhAAAAXwAAAAIACQABBAAAAQQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAQAAAAMAAAAAAAAAAAAAAAAAAwAYAAQAAQAAAAMAAAAAAAAAGAAAAAAAAwAJAAQAAQAAAAIAAAAAAAAAIQAAAAAAAgACAAQAAAAAAAAAAAAAAAAAIwAAAAAAAgACABAAAAAAAAAAAAAAAAAAJQAAAAAAAgACAAwAAAAAAAAAAAAAAAAAJwAAAAAAAAACAAAAAQAAAAIAAAAAAAAAKQAAAAAAAgACAAYAAAAAAGkAAAB3AAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEAhAAAAIQAAAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQCNAAAAlQAAAAAAAAACAAIAAAAAAAAAAAACAAAAAAIAAJwAAACoAAAAAAAAAAEAAAADAAAAAAAAAAAABQAAAAAAswAAALMAAAAAAAAAAgAAAAAAAAAAAAAAAgAAAAAEAAC5AAAAuQAAAAAAAAADAAAABAAAAAAAAAAAAAUAAAAAAMQAAADTAAAAAAAAAAQAAAAAAAAAAAAAAAIAAAAABAAA4QAAAPEAAAAAAAAABQAAAAAAAAAAAAAAAgAAAAAEAAAAAQAAEwEAAAAAAAAGAAAAAAAAAAAAAAACAAAAAAQAACUBAAA5AQAAAAAAAAcAAAAAAAAAAAAAAAIAAAAABAAATAEAAEwBAAAAAAAACAAAAAUAAAAAAAAAAAAFAAAAAABUAQAAVAEAAAAAAAAJAAAAAAAAAAAAAAAAAAQAAAAAAF0BAABdAQAAAAAAAAoAAAAAAAAAAAAAAAAAAwAAAAAAZQEAAGUBAAAAAAAACwAAAAAAAAAAAAAAAgAAAAAEAABqAQAAagEAAAAAAAAMAAAAAAAAAAAAAAACAAAAAAQAAG8BAAB7AQAAAAAAAA0AAAAAAAAAAAAAAAIAAAAABAAAhgEAAIYBAAAAAAAADgAAAAAAAAAAAAAAAgAAAAAEAACLAQAAiwEAAAAAAAAPAAAAAAAAAAAAAAACAAAAAAIAAJMBAACTAQAAAAAAABAAAAAAAAAAAAAAAAAABAAAAAAAnQEAAJ0BAAAAAAAAEQAAAAAAAAAAAAAAAgAAAAACAACkAQAApAEAAAAAAAASAAAAAAAAAAAAAAAAAAQAAAAAAKgBAACxAQAAAAAAABMAAAAAAAAAAAAAAAIAAAAABAAAuQEAALkBAAAAAAAAFAAAAAYAAAAAAAAAAAAFAAAAAAC/AQAAvwEAAAAAAAAVAAAAAAAAAAAAAAAAAAQAAAAAAGkAAAB3AAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEAhAAAAIQAAAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQCNAAAAlQAAAAAAAAACAAIAAAAAAAAAAAACAAAAAAIAAMYBAADGAQAAAAAAAAEAAAABAAAAAAAAAAAAAAAAAQEA8wEAAPMBAAAAAAAAAgAAAAcAAAAAAAAAAAAFAAAAAAD5AQAA+QEAAAAAAAADAAAAAAABAAAAAAACAAAAAAQAAAMCAAADAgAAAAAAAAQAAAAAAAAAAAAAAAIAAAAABAAADAIAAAwCAAAAAAAABQAAAAAAAAAAAAAAAgAAAAAEAAAVAgAAFQIAAAAAAAAGAAAAAgAAAAAAAAAGAAAAAAIAACcCAAA0AgAAAAAAAAAAAgAAAAAAAAAAAAIAAAAAAgAAQAIAAEACAAAAAAAAAgABAAAAAAAAAAAAAAAAAAABAQBGAgAARgIAAAAAAAAAAAgAAAAAAAAAAAACAAAAAAgAAEsCAABLAgAAAAAAAAgACAAAAAAAAAAAAAIAAAAACAAAUQIAAF0CAAAAAAAAAAACAAAAAAAAAAAAAgAAAAACAABoAgAAcQIAAAAAAAAEAAgAAAAAAAAAAAAAAAQAAAAAAHkCAAB5AgAAAAAAAAEAAAAAAAAAAAAAAAIAAAAAAgAAgAIAAIACAAAAAAAAAgAAAAAAAAAAAAAAAgAAAAACAACFAgAAkQIAAAAAAAAAAAQAAAAAAAAAAAACAAAAAAQAAJwCAACnAgAAAAAAAAQAAQADAAAAAAAAAAAAAAAAAQEAAAAAAAAAAAAAAAAABQAAAAUAAAADAAAACAAAAAMAAAAAAAAAAAAAAMsBAAAAAAAAAQAAAAAAAADRAQAAAAAAAAIAAAAAAAAA1wEAAAAAAAADAAAAAAAAAN8BAAAAAAAABAAAAAAAAADoAQAAAAAAAAAAAAAAAAAAagEAAAAAAAABAAAAAAAAAG8BAAAAAAAAAgAAAAAAAAAcAgAAAAAAAAAAAAAAAAAAywEAAAAAAAABAAAAAAAAALECAAAAAAAAAgAAAAAAAABXAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAIAAAAAAP//////////AAAAAP////8AAAAAAAAAAAAAAAAAAAAA",
};
export default spec;
