// From the kernel's message about a link to a `Link`.

import rtLink, { type LinkAttrs } from "../../../../specs/generated/rt-link.ts";
import { Builders } from "../../../codec/builders.ts";
import { Schema } from "../../../codec/schema.ts";
import { selectTables } from "../../../codec/selection.ts";
import type { Wire } from "../../../model/legacy-map.ts";
import { ipSettingsOf, IPV4_FIELDS, IPV6_FIELDS } from "./ip-settings.ts";
import { KINDS, PORT_KINDS } from "./kinds/registry.ts";
import type { Link } from "./types.ts";

export type { Link };

const OPER_STATES = ["unknown", "not-present", "down", "lower-layer-down", "testing", "dormant", "up"];
const MAC_LENGTH = "00:00:00:00:00:00".length;

function isMac(address: unknown): boolean {
  return typeof address === "string" && address.length === MAC_LENGTH;
}

/** The attributes of a link's kind. */
export function optionsOf(message: BriefLink): Wire {
  return (message.linkinfo?.data ?? {}) as Wire;
}

/** The attributes that a link has from its master. */
export function portOf(message: BriefLink): Wire {
  return (message.linkinfo?.slaveData ?? {}) as Wire;
}

/** All that `readLink` and a watch read, which is less than half of a message. */
const SELECTION = {
  ifiFamily: true,
  ifiIndex: true,
  ifiFlags: true,
  ifiChange: true,
  ifname: true,
  linkinfo: true,
  operstate: true,
  mtu: true,
  address: true,
  master: true,
  link: true,
  linkNetnsid: true,
  propList: true,
  ifalias: true,
  group: true,
  minMtu: true,
  maxMtu: true,
  permAddress: true,
  txqlen: true,
  numTxQueues: true,
  numRxQueues: true,
  qdisc: true,
  carrierChanges: true,
  afSpec: { inet: { conf: true }, inet6: { conf: true, addrGenMode: true } },
  stats64: true,
} as const;

export type BriefLink = Pick<LinkAttrs, keyof typeof SELECTION>;

let briefBuilders: Builders | undefined;

/** They make a `BriefLink` of each message. */
export function briefLinkBuilders(): Builders {
  const schema = Schema.of(rtLink);
  return briefBuilders ??= new Builders(
    schema,
    selectTables(schema, schema.operation("getlink", "do").layout, SELECTION),
  );
}

/** Undefined for what only looks like a link: a bridge's message about a port, or a wireless event. */
export function readLink(message: BriefLink): Link | undefined {
  const { ifname: name, mtu, ifiFlags: flags, linkinfo } = message;
  if (message.ifiFamily !== 0 || name === undefined || mtu === undefined) return undefined;
  const kind = linkinfo?.kind;
  const known = KINDS.get(kind);
  const lower = (known?.parent === "tunnel" ? optionsOf(message).link as number : message.link) || undefined;
  // Each store has its own line, as engines are several times slower at a key in a variable.
  const link: { -readonly [Key in keyof Link]?: unknown } = { index: message.ifiIndex, name };
  if (kind !== undefined) link.kind = kind;
  link.up = flags.includes("up");
  link.carrier = flags.includes("lower-up");
  link.operState = OPER_STATES[message.operstate ?? 0] ?? "unknown";
  link.mtu = mtu;
  if (isMac(message.address)) link.mac = message.address;
  if (message.master) link.master = message.master;
  if (lower && kind !== "veth") link.parent = lower;
  if (message.linkNetnsid !== undefined) link.parentNamespaceId = message.linkNetnsid;
  link.altNames = message.propList?.altIfname ?? [];
  if (message.ifalias) link.alias = message.ifalias;
  link.group = message.group ?? 0;
  link.loopback = flags.includes("loopback");
  link.pointToPoint = flags.includes("point-to-point");
  link.arp = !flags.includes("no-arp");
  link.multicast = flags.includes("multicast");
  link.allMulticast = flags.includes("all-multi");
  link.promiscuous = flags.includes("promisc");
  if (message.minMtu !== undefined) link.minMtu = message.minMtu;
  if (message.maxMtu) link.maxMtu = message.maxMtu;
  if (isMac(message.permAddress)) link.permanentMac = message.permAddress;
  link.txQueueLength = message.txqlen ?? 0;
  if (message.numTxQueues !== undefined) link.txQueues = message.numTxQueues;
  if (message.numRxQueues !== undefined) link.rxQueues = message.numRxQueues;
  if (message.qdisc !== undefined) link.qdisc = message.qdisc;
  if (message.carrierChanges !== undefined) link.carrierChanges = message.carrierChanges;
  if (kind === "veth") link.options = lower ? { peer: { index: lower } } : {};
  else if (known) link.options = known.fields.read(optionsOf(message));
  const port = PORT_KINDS.get(linkinfo?.slaveKind);
  if (port) link.port = port.fields.read(portOf(message));
  const ipv4 = ipSettingsOf(message, "inet");
  if (ipv4) link.ipv4 = IPV4_FIELDS.read(ipv4);
  const ipv6 = ipSettingsOf(message, "inet6");
  if (ipv6) link.ipv6 = IPV6_FIELDS.read(ipv6);
  if (message.stats64) link.stats = message.stats64;
  return link as Link;
}
