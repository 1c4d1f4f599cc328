import { openRoute } from "nlwasm/route";
import { addAgain, eachField, eventOf, refused } from "../steps.ts";

const dummies = (...names) => names.map((name) => `ip link add ${name} type dummy`);
const on = (names) => Object.fromEntries(names.split(" ").map((name) => [name, true]));
const off = (names) => Object.fromEntries(names.split(" ").map((name) => [name, false]));
const flipped = (fields) =>
  Object.fromEntries(
    Object.entries(fields).flatMap(([key, value]) => typeof value === "boolean" ? [[key, !value]] : []),
  );

/** Sets each field of a link's `options`, `port` or `ipv4` by itself, and reads the link. */
const setEach = (link, nest, fields) => [
  ...eachField(fields).map((field) => ["links.set", link, { [nest]: field }]),
  ["links.get", link],
];

/** Adds a link, changes its options one by one, adds it again as listed, and deletes it. */
function lifeOf(kind, options, changes = {}, settings = {}) {
  return [
    ["links.add", { name: "x0", kind, options, ...settings }],
    ...setEach("x0", "options", changes),
    async function addListedLinkAgain({ links }) {
      const listed = await links.get("x0");
      await links.set("x0", listed);
      await links.delete(listed);
      return await links.add(listed);
    },
    ["links.delete", "x0"],
  ];
}

const SETTINGS = {
  mtu: 1400,
  mac: "02-00-00-00-00-0A",
  alias: "é uplink",
  altNames: ["first-name", "second-name"],
  group: 7,
  txQueueLength: 77,
  ...off("arp multicast"),
  ...on("allMulticast promiscuous up"),
};
const IPV4 = {
  ...on("forwarding proxyArp logMartians arpFilter promoteSecondaries arpNotify acceptLocal srcValidMark"),
  ...on("routeLocalnet ignoreRoutesWithLinkdown"),
  ...off("acceptRedirects secureRedirects sendRedirects acceptSourceRoute"),
  rpFilter: "loose",
  arpAnnounce: 2,
  arpIgnore: 3,
  arpAccept: 1,
};

export const linkSettings = {
  open: openRoute,
  isInGuest: true,
  setup: [...dummies("d0", "d1"), "ip link add br0 type bridge"],
  steps: [
    ["links.add", {
      name: "v0",
      kind: "veth",
      index: 40,
      txQueues: 2,
      rxQueues: 3,
      master: "br0",
      ...SETTINGS,
      ipv4: IPV4,
      ipv6: { addressGeneration: "none" },
      port: { cost: 9 },
      options: { peer: { name: "v1", index: 41, mac: "02:00:00:00:00:0b", mtu: 1300, up: true } },
    }],
    ["links.get", "second-name"],
    ["links.get", 41],
    ...[undefined, ...eachField({ kind: "veth", master: "br0", up: true, carrier: false, group: 7, parent: "d0" }), {
      master: null,
    }]
      .map((filter) => ["links.list", filter]),
    ["links.set", "v0", { alias: null, altNames: null, master: null, ...flipped(SETTINGS), ipv4: flipped(IPV4) }],
    ["links.get", "v0"],
    ...eachField({ name: "d0", ...SETTINGS, altNames: ["third-name"], master: "br0" }).map((
      change,
    ) => ["links.set", "d0", change]),
    ...setEach("d0", "ipv4", IPV4),
    ...["strict", "off"].flatMap((rpFilter) => setEach("d0", "ipv4", { rpFilter })),
    ...["random", "none", "eui64"].flatMap((addressGeneration) => setEach("d1", "ipv6", { addressGeneration })),
    ["links.set", "d1", { name: "renamed", mtu: 9000, up: true }],
    eventOf("link", ["links.set", "renamed", { mtu: 2000 }]),
    ["namespaces.add", "blue"],
    ["namespaces.list"],
    ["links.add", { name: "v2", kind: "veth", options: { peer: { name: "far", netns: "blue" } } }],
    ["links.add", { name: "m0", kind: "macvlan", parent: "v1", netns: "blue" }],
    ["links.set", "renamed", { netns: "blue", name: "wan", up: true }],
    ["links.delete", "v2"],
    ["namespaces.delete", "blue"],
    ["links.add", { name: "w0", kind: "wireguard" }],
    ["links.add", { name: "i0", kind: "ifb" }],
    addAgain("links", { kind: "dummy" }),
    refused(["links.add", { name: "v0", kind: "dummy" }]),
    refused(["links.get", "absent"]),
    refused(["links.set", "v0", { mtu: -1 }]),
    refused(["links.set", "v0", { alias: "kept", mtu: 70000 }]),
    refused(["links.set", "v0", { ipv6: { forwarding: true } }]),
    refused(["links.add", { name: "x0", kind: "bridge", options: { forwardDelayMs: 5 } }]),
    refused(["links.add", { name: "x0", kind: "vlan", parent: "v0", options: {} }]),
  ],
};

const BRIDGE = {
  priority: 4096,
  forwardDelayMs: 4000,
  helloTimeMs: 3000,
  maxAgeMs: 12_000,
  ageingTimeMs: 60_000,
  groupForwardMask: 8,
  groupAddress: "01:80:c2:00:00:0e",
  vlanProtocol: "802.1ad",
  vlanDefaultPvid: 5,
  multicastRouter: "always",
  multicastHashMax: 1024,
  multicastLastMemberCount: 3,
  multicastStartupQueryCount: 4,
  multicastLastMemberIntervalMs: 2000,
  multicastMembershipIntervalMs: 200_000,
  multicastQuerierIntervalMs: 210_000,
  multicastQueryIntervalMs: 100_000,
  multicastQueryResponseIntervalMs: 8000,
  multicastStartupQueryIntervalMs: 20_000,
  igmpVersion: 3,
  mldVersion: 2,
  ...on("stp vlanFiltering vlanStats vlanStatsPerPort multicastQuerier multicastQueryUsesOwnAddress multicastStats"),
  ...on("callIptables callIp6tables callArptables"),
  ...off("linkLocalLearning multicastSnooping"),
};
const BRIDGE_PORT = {
  priority: 9,
  cost: 33,
  multicastRouter: "never",
  groupForwardMask: 8,
  backupPort: "p1",
  ...on("hairpin bpduGuard rootBlock fastLeave multicastToUnicast proxyArp proxyArpWifi neighbourSuppress vlanTunnel"),
  ...on("isolated locked"),
  ...off("learning unicastFlood multicastFlood broadcastFlood"),
};
const BOND = {
  miiIntervalMs: 100,
  upDelayMs: 200,
  downDelayMs: 300,
  peerNotifyDelayMs: 400,
  peerNotifications: 3,
  primaryReselect: "better",
  failOverMac: "follow",
  resendIgmp: 4,
  allPortsActive: true,
  learningIntervalS: 5,
};
const BOND_ARP = {
  arpIntervalMs: 500,
  arpTargets: ["192.0.2.1", "192.0.2.2"],
  nsTargets: ["2001:db8::1"],
  arpValidate: "all",
  arpAllTargets: true,
  arpMissedMax: 5,
};
const BOND_LACP = {
  lacpRate: "fast",
  lacpActive: false,
  aggregatorSelection: "bandwidth",
  actorPriority: 100,
  actorMac: "02:00:00:00:00:ad",
  userPortKey: 9,
  minLinks: 2,
  hashPolicy: "layer3+4",
};
const eachName = (link, option, names) =>
  names.split(" ").flatMap((name) => setEach(link, "options", { [option]: name }));

export const linkMasters = {
  open: openRoute,
  isInGuest: true,
  setup: dummies("p0", "p1", "p2", "p3"),
  steps: [
    ...lifeOf("bridge", BRIDGE, flipped(BRIDGE)),
    ...lifeOf("bridge", {}, BRIDGE),
    ["links.add", { name: "br0", kind: "bridge" }],
    ["links.set", "p1", { master: "br0" }],
    ["links.set", "p0", { master: "br0", port: BRIDGE_PORT }],
    ...setEach("p0", "port", {
      ...flipped(BRIDGE_PORT),
      priority: 1,
      cost: 2,
      multicastRouter: "always",
      groupForwardMask: 0,
      backupPort: null,
    }),
    ...lifeOf("bond", { mode: "active-backup", ...BOND }, { miiIntervalMs: 50, allPortsActive: false }),
    ...lifeOf("bond", {}, { mode: "active-backup", ...BOND }),
    ...lifeOf("bond", { mode: "active-backup", ...BOND_ARP }, {
      arpTargets: null,
      nsTargets: null,
      arpAllTargets: false,
    }),
    ...lifeOf("bond", { mode: "active-backup" }, BOND_ARP),
    ...lifeOf("bond", { mode: "802.3ad", ...BOND_LACP }),
    ...lifeOf("bond", { mode: "802.3ad" }, BOND_LACP),
    ...lifeOf("bond", { mode: "balance-rr", packetsPerPort: 7 }, { packetsPerPort: 2 }),
    ...lifeOf("bond", { mode: "balance-tlb", dynamicLoadBalancing: false }, { dynamicLoadBalancing: true }),
    ["links.add", { name: "b0", kind: "bond" }],
    ...eachName("b0", "hashPolicy", "layer2+3 encap2+3 encap3+4 vlan+srcmac layer2"),
    ...eachName("b0", "aggregatorSelection", "count stable"),
    ...eachName("b0", "primaryReselect", "failure always"),
    ...eachName("b0", "failOverMac", "active none"),
    ...eachName("b0", "arpValidate", "active backup filter filter-active filter-backup none"),
    ...eachName("b0", "mode", "balance-xor broadcast balance-alb active-backup"),
    ["links.set", "b0", { up: true, options: { miiIntervalMs: 100 } }],
    ["links.set", "p2", { master: "b0", port: { queueId: 1, priority: -5 } }],
    ["links.set", "p3", { master: "b0" }],
    ...setEach("p3", "port", { queueId: 2, priority: 8 }),
    ...setEach("b0", "options", { primary: "p2", activePort: "p3" }),
    ...setEach("b0", "options", { primary: null, activePort: null }),
    ["links.list", { master: "b0" }],
    ...lifeOf("vrf", { table: 1000 }),
    ...lifeOf("vrf", { table: "main" }),
  ],
};

const VLAN = {
  reorderHeaders: false,
  ...on("gvrp mvrp looseBinding bridgeBinding"),
  ingressQos: [{ from: 3, to: 9 }, { from: 1, to: 2 }],
  egressQos: [{ from: 100, to: 5 }],
};
const ENDS = { local: "192.0.2.1", remote: "192.0.2.2" };
const VXLAN = { ...ENDS, ttl: 9, tos: 16, dontFragment: "set", learning: false, ageingTimeS: 60 };
const TUNNEL = { ...ENDS, ttl: 9, tos: 16, fwmark: 5 };
const ENCAP = { encap: "gue", encapSourcePort: 5000, encapPort: 5555, ...on("encapChecksum encapRemoteChecksum") };
const TUNNEL_CHANGES = { local: "192.0.2.3", remote: "192.0.2.4", ttl: 0, tos: 4, fwmark: 6, pathMtuDiscovery: false };
const GRE = { inputKey: 1, outputKey: 0xfffffffe, ...on("inputChecksum outputChecksum inputSequence outputSequence") };
const ON_D0 = { parent: "d0" };

export const linkKinds = {
  open: openRoute,
  isInGuest: true,
  setup: ["modprobe fou", ...dummies("d0")],
  steps: [
    ...lifeOf("vlan", { id: 10, protocol: "802.1ad", ...VLAN }, {
      ...flipped(VLAN),
      ingressQos: [{ from: 3, to: 4 }],
      egressQos: null,
    }, ON_D0),
    ...lifeOf("vlan", { id: 11 }, VLAN, ON_D0),
    ...["macvlan", "macvtap"].flatMap((kind) => [
      ...lifeOf(
        kind,
        {
          mode: "source",
          sources: ["02:00:00:00:00:02", "02:00:00:00:00:01"],
          noDestination: true,
          broadcastQueueLength: 2000,
        },
        { sources: null, noDestination: false, broadcastQueueLength: 3000, mode: "bridge" },
        ON_D0,
      ),
      ...lifeOf(kind, { mode: "passthru", noPromiscuous: true }, { noPromiscuous: false }, ON_D0),
      ...lifeOf(kind, { mode: "private" }, { mode: "vepa" }, ON_D0),
    ]),
    ...lifeOf("ipvlan", { mode: "l2", isolation: "private" }, { mode: "l3s", isolation: "vepa" }, ON_D0),
    ...lifeOf("ipvtap", { mode: "l3", isolation: "vepa" }, { mode: "l2", isolation: "bridge" }, ON_D0),
    ...lifeOf(
      "vxlan",
      {
        id: 42,
        port: 4789,
        sourcePorts: { start: 5000, end: 6000 },
        maxAddresses: 99,
        udpChecksum: false,
        ...VXLAN,
        ...on("proxy routeShortCircuit l2Miss l3Miss remoteChecksumTx remoteChecksumRx gbp"),
      },
      { local: null, dontFragment: "inherit" },
      ON_D0,
    ),
    ...lifeOf("vxlan", { id: 43 }, VXLAN),
    ...lifeOf("vxlan", {
      id: 44,
      local: "2001:db8::1",
      remote: "2001:db8::2",
      flowLabel: 0x12345,
      ...on("inheritTtl udp6ZeroChecksumTx udp6ZeroChecksumRx"),
    }, { flowLabel: 7, remote: "2001:db8::3" }),
    ...lifeOf("vxlan", { ...on("external vniFilter"), learning: false }),
    ...lifeOf("vxlan", { ...on("external gpe"), learning: false }),
    ...["gre", "gretap"].flatMap((kind) => [
      ...lifeOf(kind, { ...TUNNEL, ...GRE, ...ENCAP }, {
        ...TUNNEL_CHANGES,
        ...flipped(GRE),
        inputKey: null,
        outputKey: 3,
        ignoreDontFragment: true,
      }, ON_D0),
      ...lifeOf(kind, { ...ENDS, pathMtuDiscovery: false, ignoreDontFragment: true }, {
        ...ENCAP,
        encap: "fou",
        local: null,
      }),
      ...lifeOf(kind, { external: true }),
    ]),
    ...lifeOf(
      "ipip",
      { ...TUNNEL, ...ENCAP, payload: "ipv4" },
      { ...TUNNEL_CHANGES, ...flipped(ENCAP), encap: "none" },
      ON_D0,
    ),
    ...lifeOf("ipip", { ...ENDS, payload: "mpls" }),
    ...lifeOf("ipip", { external: true }),
    ...lifeOf("sit", { ...TUNNEL, ...ENCAP, payload: "ipv6" }, TUNNEL_CHANGES, ON_D0),
    ...lifeOf("sit", { ...ENDS, payload: "any" }, ENCAP),
  ],
};
