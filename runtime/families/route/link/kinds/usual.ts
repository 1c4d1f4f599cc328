// What a link has when it is made with no settings.

import type { Values } from "../../../../model/field.ts";
import type { Session } from "../../../../model/session.ts";
import { USUAL_MTU } from "../ip-settings.ts";

const OF_EVERY_LINK = {
  up: false,
  master: null,
  alias: null,
  altNames: [],
  promiscuous: false,
  allMulticast: false,
  dynamic: false,
  dormantMode: false,
  protoDown: false,
  protoDownReasons: 0,
};

/** A link that sits on another takes these from it. */
const INHERITED = {
  mtu: USUAL_MTU,
  gsoMaxSize: 65536,
  gsoMaxSegments: 65535,
  groMaxSize: 65536,
  gsoIpv4MaxSize: 65536,
  groIpv4MaxSize: 65536,
};
const ETHERNET = {
  arp: true,
  multicast: true,
  broadcast: "ff:ff:ff:ff:ff:ff",
  txQueueLength: 1000,
  txQueues: 1,
  rxQueues: 1,
};
const SILENT = { arp: false, multicast: false };
const LOOPBACK = { mtu: 65536, multicast: false, broadcast: "00:00:00:00:00:00" };
const TUNNEL = { pathMtuDiscovery: true, encap: "none", payload: "any" };
const TUNNEL6 = { encap: "none", payload: "any", ttl: 64, encapLimit: 4 };
const MACVLAN = { mode: "vepa", broadcastQueueLength: 1000, broadcastCutoff: 1 };
const IPVLAN = { mode: "l3", isolation: "bridge" };

/** Where each kind differs from an Ethernet card. Of a kind that has `options` here, any other is off, zero or absent. */
const OF_KIND: Readonly<Record<string, Values>> = {
  dummy: SILENT,
  ifb: { ...SILENT, txQueueLength: 32 },
  wireguard: { ...SILENT, mtu: 1420 },
  vrf: { ...SILENT, mtu: 65575, options: {} },
  xfrm: { ...SILENT, options: {} },
  tun: { options: { persistent: true, owner: null, group: null } },
  vlan: { options: { protocol: "802.1q", reorderHeaders: true } },
  macvlan: { options: MACVLAN },
  macvtap: { txQueueLength: 500, options: MACVLAN },
  ipvlan: { options: IPVLAN },
  ipvtap: { txQueueLength: 500, options: IPVLAN },
  gre: { ...SILENT, mtu: undefined, options: TUNNEL },
  gretap: { mtu: undefined, options: TUNNEL },
  erspan: { mtu: undefined, options: { ...TUNNEL, version: 1 } },
  ipip: { ...SILENT, mtu: undefined, options: { ...TUNNEL, payload: "ipv4" } },
  sit: {
    ...SILENT,
    mtu: undefined,
    options: {
      ...TUNNEL,
      ttl: 64,
      payload: "ipv6",
      raw: { "6rdPrefix": "2002::", "6rdRelayPrefix": "0.0.0.0", "6rdPrefixlen": 16, "6rdRelayPrefixlen": 0 },
    },
  },
  vti: { ...SILENT, mtu: undefined, options: {} },
  vti6: { ...SILENT, mtu: undefined, options: {} },
  ip6tnl: { ...SILENT, mtu: undefined, options: TUNNEL6 },
  ip6gre: { ...SILENT, mtu: undefined, options: TUNNEL6 },
  ip6gretap: { mtu: undefined, options: TUNNEL6 },
  geneve: { mtu: undefined, options: { dontFragment: "unset", port: 6081, udp6ZeroChecksumRx: true } },
  macsec: { mtu: undefined },
  vxlan: {
    options: {
      dontFragment: "unset",
      learning: true,
      ageingTimeS: 300,
      localBypass: true,
      flowLabelPolicy: "fixed",
      sourcePorts: { start: 0, end: 0 },
      udpChecksum: true,
      reservedBits: "f7ffffff000000ff",
    },
  },
  bond: {
    txQueues: 16,
    rxQueues: 16,
    options: {
      mode: "balance-rr",
      primaryReselect: "always",
      peerNotifications: 1,
      arpValidate: "none",
      arpMissedMax: 2,
      failOverMac: "none",
      hashPolicy: "layer2",
      resendIgmp: 1,
      learningIntervalS: 1,
      packetsPerPort: 1,
      dynamicLoadBalancing: true,
      lacpActive: true,
      lacpRate: "slow",
      aggregatorSelection: "stable",
      useCarrier: true,
      coupledControl: true,
      actorPriority: 65535,
      actorMac: "00:00:00:00:00:00",
    },
  },
  bridge: {
    options: {
      priority: 32768,
      forwardDelayMs: 15_000,
      helloTimeMs: 2000,
      maxAgeMs: 20_000,
      ageingTimeMs: 300_000,
      groupAddress: "01:80:c2:00:00:00",
      linkLocalLearning: true,
      vlanProtocol: "802.1q",
      vlanDefaultPvid: 1,
      multicastSnooping: true,
      multicastRouter: "auto",
      multicastHashMax: 4096,
      multicastLastMemberCount: 2,
      multicastStartupQueryCount: 2,
      multicastLastMemberIntervalMs: 1000,
      multicastMembershipIntervalMs: 260_000,
      multicastQuerierIntervalMs: 255_000,
      multicastQueryIntervalMs: 125_000,
      multicastQueryResponseIntervalMs: 10_000,
      multicastStartupQueryIntervalMs: 31_250,
      igmpVersion: 2,
      mldVersion: 1,
    },
  },
};

const BRIDGE_PORT = {
  priority: 32,
  learning: true,
  unicastFlood: true,
  multicastFlood: true,
  broadcastFlood: true,
  multicastRouter: "auto",
  multicastMaxHosts: 512,
};
const BOND_PORT = { actorPriority: 255 };
/** A port's cost follows from its speed. A veth claims 10 Gbit/s, and most other virtual links claim none. */
const PORT_COSTS = { veth: 2, other: 100 };

function noneLike(value: unknown): unknown {
  return typeof value === "boolean" ? false : typeof value === "number" ? 0 : Array.isArray(value) ? [] : null;
}

function completed(listed: unknown, known: unknown): Values | undefined {
  if (!listed || !known) return undefined;
  return { ...Object.fromEntries(Object.entries(listed).map(([key, value]) => [key, noneLike(value)])), ...known };
}

/**
 * In the shape of a listed link, with null for what is absent. It leaves out what is not known, such as the MTU of a
 * link that sits on another, unless `parent` is that link.
 */
export function usualLink(link: Readonly<Values>, parent?: Readonly<Values>): Values {
  const { kind, loopback, pointToPoint, options, port } = link;
  const { options: usualOptions, ...own } = OF_KIND[kind as string] ?? {};
  const inherited = Object.keys(INHERITED).map((key) => [key, parent?.[key]]);
  const cost = kind === "veth" ? PORT_COSTS.veth : PORT_COSTS.other;
  return {
    ...OF_EVERY_LINK,
    ...ETHERNET,
    ...link.parent === undefined ? INHERITED : Object.fromEntries(inherited),
    // A VLAN takes its parent's flags, and a VXLAN leaves room for its header.
    ...kind === "vlan" && { arp: parent?.arp, multicast: parent?.multicast },
    ...kind === "vxlan" && link.parent !== undefined && { mtu: undefined },
    ...pointToPoint === true && { arp: false },
    ...loopback === true && LOOPBACK,
    ...own,
    options: completed(options, usualOptions),
    port: completed(port, (port as Values | undefined)?.kind === "bridge" ? { ...BRIDGE_PORT, cost } : BOND_PORT),
  };
}

export function usualSettings(_session: Session, link: Readonly<Values>): Promise<Values> {
  return Promise.resolve(usualLink(link));
}
