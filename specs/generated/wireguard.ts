// Generated from specs/wireguard.yaml by `npm run generate`. Do not edit.

import type { Spec, UnknownAttribute } from "../../runtime/spec/spec.ts";

/** How a device is changed. */
export type WgdeviceFlags = "replace-peers";

/** How a peer is changed. */
export type WgpeerFlags = "remove-me" | "replace-allowedips" | "update-only";

/** How an allowed IP is changed. */
export type WgallowedipFlags = "remove-me";

export interface Unspecified {
  $unknown?: UnknownAttribute[];
}

export interface UnspecifiedRequest {
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A device. A request names it by exactly one of its index and its name. */
export interface Wgdevice {
  ifindex?: number;
  ifname?: string;
  /** Zeros clear it. */
  privateKey?: Uint8Array;
  publicKey?: Uint8Array;
  flags?: (WgdeviceFlags | number)[];
  /** Zero lets the kernel choose. */
  listenPort?: number;
  /** The mark of the packets that it sends. */
  fwmark?: number;
  peers?: Wgpeer[];
  $unknown?: UnknownAttribute[];
}

/** A device. A request names it by exactly one of its index and its name. */
export interface WgdeviceRequest {
  readonly ifindex?: number | bigint | undefined;
  readonly ifname?: string | undefined;
  /** Zeros clear it. */
  readonly privateKey?: Uint8Array | undefined;
  readonly publicKey?: Uint8Array | undefined;
  readonly flags?: readonly (WgdeviceFlags | number | bigint)[] | WgdeviceFlags | number | bigint | undefined;
  /** Zero lets the kernel choose. */
  readonly listenPort?: number | bigint | undefined;
  /** The mark of the packets that it sends. */
  readonly fwmark?: number | bigint | undefined;
  readonly peers?: readonly WgpeerRequest[] | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A peer. */
export interface Wgpeer {
  publicKey?: Uint8Array;
  /** Zeros for none. */
  presharedKey?: Uint8Array;
  flags?: (WgpeerFlags | number)[];
  /** A sockaddr_in or a sockaddr_in6. */
  endpoint?: Uint8Array;
  /** Seconds, or zero for none. */
  persistentKeepaliveInterval?: number;
  lastHandshakeTime?: KernelTimespec;
  rxBytes?: bigint;
  txBytes?: bigint;
  allowedips?: Wgallowedip[];
  protocolVersion?: number;
  $unknown?: UnknownAttribute[];
}

/** A peer. */
export interface WgpeerRequest {
  readonly publicKey?: Uint8Array | undefined;
  /** Zeros for none. */
  readonly presharedKey?: Uint8Array | undefined;
  readonly flags?: readonly (WgpeerFlags | number | bigint)[] | WgpeerFlags | number | bigint | undefined;
  /** A sockaddr_in or a sockaddr_in6. */
  readonly endpoint?: Uint8Array | undefined;
  /** Seconds, or zero for none. */
  readonly persistentKeepaliveInterval?: number | bigint | undefined;
  readonly lastHandshakeTime?: KernelTimespecRequest | Uint8Array | undefined;
  readonly rxBytes?: number | bigint | undefined;
  readonly txBytes?: number | bigint | undefined;
  readonly allowedips?: readonly WgallowedipRequest[] | undefined;
  readonly protocolVersion?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A time since 1970, or zeros for never. */
export interface KernelTimespec {
  sec?: bigint;
  nsec?: bigint;
  $extra?: Uint8Array;
}

/** A time since 1970, or zeros for never. */
export interface KernelTimespecRequest {
  readonly sec?: number | bigint | undefined;
  readonly nsec?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** A prefix that is routed to a peer, and that the peer may send from. It has one owner. */
export interface Wgallowedip {
  family?: number;
  ipaddr?: string;
  cidrMask?: number;
  flags?: (WgallowedipFlags | number)[];
  $unknown?: UnknownAttribute[];
}

/** A prefix that is routed to a peer, and that the peer may send from. It has one owner. */
export interface WgallowedipRequest {
  readonly family?: number | bigint | undefined;
  readonly ipaddr?: string | Uint8Array | undefined;
  readonly cidrMask?: number | bigint | undefined;
  readonly flags?: readonly (WgallowedipFlags | number | bigint)[] | WgallowedipFlags | number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

export type WgdeviceColumns = {
  ifindex: Uint32Array;
  flags: Uint32Array;
  listenPort: Uint16Array;
  fwmark: Uint32Array;
};

export type Types = {
  do: {
    /** Changes a device, up to the first thing that is refused. */
    "set-device": { request: WgdeviceRequest; reply: Wgdevice | undefined };
  };
  dump: {
    /** Reads one device, with its secrets. */
    "get-device": { request: WgdeviceRequest; reply: Wgdevice; columns: WgdeviceColumns };
  };
  event:
    | { name: "get-device"; message: Wgdevice }
    | { name: "set-device"; message: Wgdevice };
  group: never;
};

/** The keys, port and peers of WireGuard devices. The devices themselves are made through rt-link. */
const spec: Spec<Types> = {
  name: "wireguard",
  tables: "TkxXVAEAAABQBwAAdN/xb1AAAAAQAAEBMAIAAAIAAABYAgAAAAAAAFgCAAAFAAAA0AIAABgAAADQBQAABAAAAPAFAAAFAAAAQAYAAAgAAAAJAHdpcmVndWFyZAoAZ2V0LWRldmljZQAACgBzZXQtZGV2aWNlBwBpZmluZGV4BgBpZm5hbWULAHByaXZhdGUta2V5CgBwcml2YXRlS2V5CgBwdWJsaWMta2V5CQBwdWJsaWNLZXkFAGZsYWdzDQByZXBsYWNlLXBlZXJzCwBsaXN0ZW4tcG9ydAoAbGlzdGVuUG9ydAYAZndtYXJrBQBwZWVycw0AcHJlc2hhcmVkLWtleQwAcHJlc2hhcmVkS2V5CQByZW1vdmUtbWUSAHJlcGxhY2UtYWxsb3dlZGlwcwsAdXBkYXRlLW9ubHkIAGVuZHBvaW50HQBwZXJzaXN0ZW50LWtlZXBhbGl2ZS1pbnRlcnZhbBsAcGVyc2lzdGVudEtlZXBhbGl2ZUludGVydmFsEwBsYXN0LWhhbmRzaGFrZS10aW1lEQBsYXN0SGFuZHNoYWtlVGltZQgAcngtYnl0ZXMHAHJ4Qnl0ZXMIAHR4LWJ5dGVzBwB0eEJ5dGVzCgBhbGxvd2VkaXBzEABwcm90b2NvbC12ZXJzaW9uDwBwcm90b2NvbFZlcnNpb24DAHNlYwQAbnNlYwYAZmFtaWx5BgBpcGFkZHIJAGNpZHItbWFzawgAY2lkck1hc2tbAAAAZwAAAAEACgAAAAAAAAABAGkAAABnAAAAAQAJAAEAAAABAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAAAAAgAAAABAAAAAAAAAAAAAAAIAAAAAAAAAAoAAAABAAAAAAAAAAAAAAASAAAAAAACAAIAEAAAAAAAAAAAAAAAAAAUAAAAAAAAAAQAAAABAAAAdQAAAHUAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAEBAB+AAAAfgAAAAAAAAACAAAAAAABAAAAAAAAAAMAAAAAAIYAAACTAAAAAAAAAAMAAAAAAAIAAAAAABAABAAAAAAAnwAAAKsAAAAAAAAABAAAAAAAAwAAAAAAAAAEAAAAAAC2AAAAtgAAAAAAAAAFAAAAAQAAAAAAAAAEAAAAAAQAAMwAAADZAAAAAAAAAAYAAAAAAAAAAAAAAAAAAAAAAgIA5QAAAOUAAAAAAAAABwAAAAAAAAAAAAAAAAAAAAAEBADtAAAA7QAAAAAAAAAIAAAAAgAAAAAABAAAAAUBAAAAAJ8AAACrAAAAAAAAAAEAAAAAAAQAAAAAAAAABAAAAAAA9AAAAAMBAAAAAAAAAgAAAAAABQAAAAAAEAAEAAAAAAC2AAAAtgAAAAAAAAADAAAAAgAAAAAAAAAEAAAAAAQAAD0BAAA9AQAAAAAAAAQAAAAAAAYAAAAAAAAABAAAAAAARwEAAGYBAAAAAAAABQAAAAAAAAAAAAAAAAAAAAACAgCDAQAAmAEAAAAAAAAGAAAAAwAAAAAAAAAAAAUAAAAAAKsBAAC1AQAAAAAAAAcAAAAAAAAAAAAAAAAAAAAACAgAvgEAAMgBAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAICADRAQAA0QEAAAAAAAAJAAAABAAAAAAAAQAAAAUBAAAAAN0BAADvAQAAAAAAAAoAAAAAAAAAAAAAAAAAAAAABAQAAAIAAAACAAAAAAAAAAAIAAAAAAAAAAAAAAABAAAIAAAFAgAABQIAAAAAAAAIAAgAAAAAAAAAAAAAAAEAAAgAAAsCAAALAgAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAgIAEwIAABMCAAAAAAAAAgAAAAAAAAAAAAAAAAAEAAMAAAAbAgAAJgIAAAAAAAADAAAAAAAHAAAAAAAAAAAAAAEBALYAAAC2AAAAAAAAAAQAAAADAAAAAAAAAAQAAAAABAAAAAAAAAAAAAAAAAAAAQAAAAEAAAADAAAABAAAAAEAAAAAAAAAAAAAAL0AAAAAAAAAAAAAAAAAAAARAQAAAAAAAAEAAAAAAAAAHAEAAAAAAAACAAAAAAAAADABAAAAAAAAAAAAAAAAAAARAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAD/////////////////////AAAAAA8AAAAAAAAAAAAAAP////////////////////8gAAAAIAAAAAAAAAAAAAAA/////////////////////yAAAAAgAAAAAAAAAAAAAAD/////////////////////IAAAACAAAAAAAAAAAAAAAP////////////////////8gAAAAIAAAAAAAAAAAAAAA/////////////////////xAAAAD/////AAAAAAAAAACAAAAAAAAAAP//////////AAAAAP////8AAAAAAAAAAAAAAAAAAAAA",
};
export default spec;
