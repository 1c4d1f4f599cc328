// The options of a tun or tap link. The kernel reports them over netlink, and takes them only by ioctl.

import { integer, oneOf } from "../../../../base/input.ts";
import { FieldTable } from "../../../../model/field-table.ts";
import { converted, fixed, plain, rest, toggle, type Values } from "../../../../model/field.ts";
import type { LinkKindDefinition, Untyped } from "./definition.ts";

/** A link whose packets a program reads and writes. None of its options can be changed. */
export interface TunOptions extends Untyped {
  /** A tun carries IP packets, and a tap Ethernet frames. */
  mode: "tun" | "tap";
  /** The user, and the group, that may open it without CAP_NET_ADMIN. */
  owner?: number;
  group?: number;
  /** Four bytes of flags and protocol come before each packet. */
  packetInfo: boolean;
  /** A virtio header comes before each packet. */
  vnetHeader: boolean;
  /** Several descriptors may have it open. */
  multiQueue: boolean;
  /** It stays when no descriptor has it open. */
  persistent: boolean;
  /** Read-only, with `multiQueue`: the descriptors that have it open, and those of them that are switched off. */
  queues?: number;
  disabledQueues?: number;
}

export const TUN_MODES = { tun: 1, tap: 2 } as const;

const id = integer(0, 0xfffffffe);

export const tun: LinkKindDefinition<TunOptions> = {
  parent: "none",
  fields: new FieldTable<TunOptions, Values>(() => ({
    mode: fixed(
      converted(
        "type",
        oneOf(["tun", "tap"]),
        (mode) => TUN_MODES[mode],
        (type) => type === TUN_MODES.tap ? "tap" : "tun",
      ),
    ),
    owner: fixed(plain("owner", id, "user")),
    group: fixed(plain("group", id)),
    packetInfo: fixed(toggle("pi", "pi")),
    vnetHeader: fixed(toggle("vnetHdr", "vnet_hdr")),
    multiQueue: fixed(toggle("multiQueue", "multi_queue")),
    persistent: fixed(toggle("persist", "persist")),
    queues: { attribute: "numQueues" },
    disabledQueues: { attribute: "numDisabledQueues" },
    raw: rest(),
  })),
};
