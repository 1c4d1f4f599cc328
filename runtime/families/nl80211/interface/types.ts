// Wi-Fi interfaces, as they are read and as they are changed.

import type { Open } from "../../../base/input.ts";
import type { RadioReference } from "../context.ts";

/** What an interface is for. `iw` calls a station "managed", and `adhoc` "IBSS". */
export type InterfaceMode = Open<
  | "station"
  | "ap"
  | "ap-vlan"
  | "adhoc"
  | "monitor"
  | "mesh-point"
  | "wds"
  | "ocb"
  | "p2p-client"
  | "p2p-go"
  | "p2p-device"
  | "nan"
>;

/** The channel that an interface is on. */
export interface InterfaceChannel {
  /** The frequency of the primary channel. */
  frequencyMhz: number;
  /** The width. It is 0 for one that is newer than nlwasm, which has a `widthCode`. */
  widthMhz: number;
  /** The middle of the whole width. */
  centerMhz: number;
  /** The middle of the second half of an 80+80 MHz channel, whose `widthMhz` is 80. */
  secondCenterMhz?: number;
  /** Set on a 20 MHz channel that is used without HT (Wi-Fi 4), as channel 14 always is. */
  noHt?: boolean;
  /** The middles of the 20 MHz parts that a wide channel leaves out. */
  puncturedMhz?: number[];
  /** The kernel's number for a width that is newer than nlwasm. */
  widthCode?: number;
}

/** One link of an interface that has several (Wi-Fi 7's MLO). */
export interface InterfaceLink {
  id: number;
  mac: string;
  /** Absent while the link is not in use. */
  channel?: InterfaceChannel;
}

/** A channel to tune to. */
export interface ChannelInput {
  /** The frequency of the primary channel. */
  readonly frequencyMhz: number;
  /** The channel's width: 5, 10, 20, 40, 80, 160 or 320, or below 1 GHz 1, 2, 4, 8 or 16. It is 20 if left out. */
  readonly widthMhz?: number | undefined;
  /** The middle of the whole width, worked out if left out. Only 320 MHz, and 40 MHz at 2.4 GHz, leave a choice. */
  readonly centerMhz?: number | undefined;
  /** The middle of a second 80 MHz segment, which makes the channel 80+80. */
  readonly secondCenterMhz?: number | undefined;
  /** Uses a 20 MHz channel without HT (Wi-Fi 4). Otherwise HT is used wherever the radio and the channel allow it. */
  readonly noHt?: boolean | undefined;
  /** The middles of the 20 MHz parts to leave out of a channel of 80 MHz or more. */
  readonly puncturedMhz?: readonly number[] | undefined;
  /** The kernel's number for a width that is newer than nlwasm, in place of `widthMhz`. */
  readonly widthCode?: number | undefined;
}

/** A Wi-Fi interface that is a link. */
export interface WifiInterface {
  /** The link's index. */
  index: number;
  name: string;
  /** The radio's index. */
  radio: number;
  mode: InterfaceMode;
  mac: string;
  up: boolean;
  /** The name of the network that the interface has joined or offers, read as UTF-8. */
  ssid?: string;
  /** With several links, this is the channel of the first that is in use. */
  channel?: InterfaceChannel;
  /** The links of an interface that has several (Wi-Fi 7's MLO). */
  mloLinks?: InterfaceLink[];
  txPowerDbm?: number;
  /** Whether power saving is on. It is absent if the driver has no such setting. */
  powerSave?: boolean;
  /** Whether frames carry four addresses (WDS), which lets a station be a port of a bridge. */
  fourAddress?: boolean;
}

/** Which interfaces to list. */
export interface InterfaceFilter {
  readonly radio?: RadioReference | undefined;
  readonly mode?: InterfaceMode | undefined;
}

/** An interface to add. */
export interface NewInterface {
  readonly radio: RadioReference;
  readonly name: string;
  readonly mode: InterfaceMode;
  readonly mac?: string | undefined;
  /** For a station or an `ap-vlan`. */
  readonly fourAddress?: boolean | undefined;
}

/** A change of a Wi-Fi interface. What is absent is left alone. */
export interface InterfaceChange {
  readonly mode?: InterfaceMode | undefined;
  /** The channel to tune to, for a monitor, a mesh point or an access point that has yet to start. */
  readonly channel?: ChannelInput | undefined;
  /** The transmit power, or null for automatic. Many drivers apply it to the whole radio. */
  readonly txPowerDbm?: number | null | undefined;
  readonly powerSave?: boolean | undefined;
  /** For a station. A change of `mode` turns it off. */
  readonly fourAddress?: boolean | undefined;
  readonly up?: boolean | undefined;
}
