// From the kernel's message about a link to a `Link`.

import type { LinkAttrs } from "../../../specs/generated/rt-link.ts";
import type { Wire } from "../common/field-map.ts";
import { ipSettingsOf, IPV4_FIELDS, IPV6_FIELDS } from "./link-ip.ts";
import { KINDS, PORT_KINDS } from "./link-kinds.ts";
import type { Link } from "./link-types.ts";

export type { Link };

const OPER_STATES = ["unknown", "not-present", "down", "lower-layer-down", "testing", "dormant", "up"];
const MAC_LENGTH = "00:00:00:00:00:00".length;

function macOf(address: unknown): string | undefined {
  return typeof address === "string" && address.length === MAC_LENGTH ? address : undefined;
}

/** The attributes of a link's kind. */
export function optionsOf(message: LinkAttrs): Wire {
  return (message.linkinfo?.data ?? {}) as Wire;
}

/** The attributes that a link has from its master. */
export function portOf(message: LinkAttrs): Wire {
  return (message.linkinfo?.slaveData ?? {}) as Wire;
}

/** Undefined for what only looks like a link: a bridge's message about a port, or a wireless event. */
export function readLink(message: LinkAttrs): Link | undefined {
  if (message.ifiFamily !== 0 || message.ifname === undefined || message.mtu === undefined) return undefined;
  const { ifiFlags: flags, linkinfo } = message;
  const kind = linkinfo?.kind;
  const known = KINDS.get(kind);
  const lower = (known?.parent === "tunnel" ? optionsOf(message).link as number : message.link) || undefined;
  const [ipv4, ipv6] = [ipSettingsOf(message, "inet"), ipSettingsOf(message, "inet6")];
  const fields = {
    index: message.ifiIndex,
    name: message.ifname,
    kind,
    up: flags.includes("up"),
    carrier: flags.includes("lower-up"),
    operState: OPER_STATES[message.operstate ?? 0] ?? "unknown",
    mtu: message.mtu,
    mac: macOf(message.address),
    master: message.master || undefined,
    parent: kind === "veth" ? undefined : lower,
    parentNamespaceId: message.linkNetnsid,
    altNames: message.propList?.altIfname ?? [],
    alias: message.ifalias || undefined,
    group: message.group ?? 0,
    loopback: flags.includes("loopback"),
    pointToPoint: flags.includes("point-to-point"),
    arp: !flags.includes("no-arp"),
    multicast: flags.includes("multicast"),
    allMulticast: flags.includes("all-multi"),
    promiscuous: flags.includes("promisc"),
    minMtu: message.minMtu,
    maxMtu: message.maxMtu || undefined,
    permanentMac: macOf(message.permAddress),
    txQueueLength: message.txqlen ?? 0,
    txQueues: message.numTxQueues,
    rxQueues: message.numRxQueues,
    qdisc: message.qdisc,
    carrierChanges: message.carrierChanges,
    options: kind === "veth" ? (lower ? { peer: { index: lower } } : {}) : known?.fields.read(optionsOf(message)),
    port: PORT_KINDS.get(linkinfo?.slaveKind)?.fields.read(portOf(message)),
    ipv4: ipv4 && IPV4_FIELDS.read(ipv4),
    ipv6: ipv6 && IPV6_FIELDS.read(ipv6),
    stats: message.stats64,
  } satisfies Record<keyof Link, unknown>;
  const link: Wire = {};
  for (const [key, value] of Object.entries(fields)) if (value !== undefined) link[key] = value;
  return link as unknown as Link;
}
