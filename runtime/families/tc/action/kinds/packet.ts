// The actions that change a packet's metadata, tags and checksums: skbedit, vlan and csum.

import { boolean, integer, listOf, oneOf, refuse, refuseAny, u16, u32 } from "../../../../base/input.ts";
import { mac } from "../../../../model/addresses.ts";
import { converted, ifSet, named, plain, required, since, type Wire } from "../../../../model/field.ts";
import { handleField } from "../../ids.ts";
import { type ActionKind, actionKind } from "../kind-definition.ts";

const INHERIT_DS_FIELD = 0x20;
const QUEUE_BY_HASH = 0x40;

export const skbedit: ActionKind = actionKind("skbedit", () => ({
  priority: handleField("priority"),
  queue: plain("queueMapping", u16, "queue_mapping"),
  lastQueue: since("5.19", {
    ...plain("queueMappingMax", u16),
    write: (last: number, wire: Wire) => Object.assign(wire, { queueMappingMax: last, flags: QUEUE_BY_HASH }),
  }),
  mark: plain("mark", u32),
  markMask: plain("mask", u32),
  packetType: named("ptype", { host: 0, broadcast: 1, multicast: 2, other: 3 }, 3),
  inheritDsField: ifSet({
    ...converted(
      "flags",
      boolean,
      (isOn, wire) => Number(wire.flags ?? 0) | (isOn ? INHERIT_DS_FIELD : 0),
      (flags: bigint) => (Number(flags) & INHERIT_DS_FIELD) !== 0,
    ),
    mask: INHERIT_DS_FIELD | QUEUE_BY_HASH,
  }),
}), {
  complete(values) {
    if (values.queue === undefined) refuseAny(values, ["lastQueue"], "needs queue");
    return values;
  },
});

export const vlan: ActionKind = actionKind("vlan", () => ({
  operation: required(named("parms.vAction", { pop: 1, push: 2, modify: 3, "pop-ethernet": 4, "push-ethernet": 5 })),
  id: plain("pushVlanId", integer(0, 4094)),
  protocol: named("pushVlanProtocol", { "802.1q": 0x8100, "802.1ad": 0x88a8 }, 0xffff),
  priority: plain("pushVlanPriority", integer(0, 7)),
  destinationMac: plain("pushEthDst", mac, "dst_mac"),
  sourceMac: plain("pushEthSrc", mac, "src_mac"),
}), {
  complete(values) {
    const { operation } = values;
    const hasTag = operation === "push" || operation === "modify";
    if (!hasTag) refuseAny(values, ["id", "protocol", "priority"], "is only for push and modify");
    const macs = ["destinationMac", "sourceMac"];
    if (operation !== "push-ethernet") refuseAny(values, macs, "is only for push-ethernet");
    for (const key of hasTag ? ["id"] : operation === "push-ethernet" ? macs : []) {
      if (values[key] === undefined) refuse(key, "is required");
    }
    return values;
  },
});

/** In the order of the kernel's bits. */
const CHECKSUMS = ["ipv4", "icmp", "igmp", "tcp", "udp", "udplite", "sctp"];

export const csum: ActionKind = actionKind("csum", () => ({
  headers: required({
    ...converted(
      "parms.updateFlags",
      listOf(oneOf(CHECKSUMS)),
      (names) => names.reduce((flags, name) => flags | 1 << CHECKSUMS.indexOf(name), 0),
      (flags: number) => CHECKSUMS.filter((_, bit) => flags & 1 << bit),
    ),
    mask: 2 ** CHECKSUMS.length - 1,
  }),
}));
