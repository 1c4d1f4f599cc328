import { openRoute } from "nlwasm/route";
import { addAgain, eachField, eventOf, refused } from "../steps.ts";

const UPLINKS = ["a", "b"].flatMap((name) => [
  `ip link add ${name}0 type veth peer name ${name}1`,
  ...[0, 1].map((end) => `ip link set ${name}${end} addrgenmode none up`),
  `until ip link show ${name}0 | grep -q 'state UP'; do sleep 0.1; done`,
]);
const NETWORKS = [
  ...UPLINKS,
  "ip address add 192.0.2.1/24 dev a0",
  "ip address add 198.51.100.1/24 dev b0",
  "ip address add 2001:db8:a::1/64 dev a0 nodad",
  "ip address add 2001:db8:b::1/64 dev b0 nodad",
];
const each = (method, objects) => objects.map((object) => [method, object]);

const ADDRESSES = [
  { address: "192.0.2.1/24", broadcast: "192.0.2.255", label: "a0:x", metric: 9, protocol: 77 },
  { address: "192.0.2.2/24" },
  { address: "10.0.0.1", peer: "10.0.1.0/24", scope: "link", noPrefixRoute: true },
  { address: "10.0.2.1/24", scope: 100, validLifetimeS: 3600, preferredLifetimeS: 0 },
  { address: "127.0.0.9/8" },
  { address: "239.1.1.1", autoJoin: true },
  { address: "2001:DB8:0::1/64", noDad: true, home: true, metric: 5, validLifetimeS: 3600, preferredLifetimeS: 1800 },
  { address: "2001:db8:1::1/64", manageTemporary: true, noPrefixRoute: true, protocol: "kernel-ra" },
  { address: "2001:db8:2::1", peer: "2001:db8:2::2", optimistic: true },
].map((address) => ({ link: "a0", ...address }));
const NEIGHBOURS = [
  ...["permanent", "noarp", "reachable", "stale", "delay", "probe"].map((state, host) => ({
    address: `192.0.2.${host + 10}`,
    mac: "02-00-00-00-00-0A",
    state,
  })),
  ...["incomplete", "failed", "none"].map((state, host) => ({ address: `192.0.2.${host + 20}`, state })),
  { address: "192.0.2.30", mac: "02:00:00:00:00:0b", state: "reachable", externallyLearned: true, protocol: "zebra" },
  { address: "192.0.2.31", managed: true },
  { address: "192.0.2.32", proxy: true },
  { address: "192.0.2.33", proxy: true, link: undefined },
  { address: "2001:db8::9", mac: "02:00:00:00:00:0c", router: true, protocol: 99 },
  { address: "2001:db8::a", proxy: true, router: true },
].map((neighbour) => ({ link: "b0", ...neighbour }));

export const addresses = {
  open: openRoute,
  setup: UPLINKS,
  steps: [
    ...each("addresses.add", ADDRESSES),
    ...each("addresses.get", ADDRESSES),
    ...each("addresses.list", [undefined, { link: "a0", family: "ipv4" }, { family: "ipv6" }]),
    ["addresses.replace", { ...ADDRESSES[0], metric: 10, validLifetimeS: 100 }],
    ["addresses.replace", { ...ADDRESSES[6], home: false, validLifetimeS: 7200 }],
    refused(["addresses.replace", { ...ADDRESSES[0], label: "a0:y" }]),
    refused(["addresses.add", { link: "a0", address: "192.0.2.300/24" }]),
    addAgain("addresses", { link: "a0" }),
    ...each("addresses.delete", ADDRESSES.toReversed()),
    refused(["addresses.delete", ADDRESSES[0]]),
    eventOf("address", ["addresses.add", ADDRESSES[0]]),
    ...each("neighbours.add", NEIGHBOURS),
    ...each("neighbours.get", NEIGHBOURS),
    ...each("neighbours.list", [undefined, ...eachField({ link: "b0", family: "ipv6", state: "stale", proxy: true })]),
    eventOf("neighbour", ["neighbours.replace", { ...NEIGHBOURS[0], mac: "02:00:00:00:00:0d" }]),
    addAgain("neighbours", { state: "permanent" }),
    refused(["neighbours.add", NEIGHBOURS[0]]),
    ...each("neighbours.delete", NEIGHBOURS),
  ],
};

const METRICS = {
  mtu: 1300,
  advmss: 1200,
  window: 65535,
  rttMs: 20,
  rttVarianceMs: 5,
  ssthresh: 30,
  cwnd: 40,
  reordering: 4,
  hopLimit: 9,
  initCwnd: 11,
  initRwnd: 12,
  features: 1,
  rtoMinMs: 150,
  quickAck: true,
  congestionControl: "reno",
  fastOpenNoCookie: true,
};
const ROUTES = [
  { to: "default", via: "192.0.2.2" },
  { to: "default", family: "ipv6", link: "a0", metric: 2000 },
  {
    to: "10.1.0.0/16",
    via: "192.0.2.2",
    link: "a0",
    table: 51820,
    metric: 20,
    protocol: "bgp",
    preferredSource: "192.0.2.1",
  },
  {
    to: "10.2.0.0/16",
    via: "203.0.113.9",
    link: "a0",
    onLink: true,
    tos: 16,
    realms: { from: 1, to: 2 },
    protocol: 99,
  },
  { to: "10.3.0.0/16", via: "2001:db8:a::2", link: "a0", table: "default" },
  { to: "10.4.0.1", link: "b0", scope: "host" },
  { to: "10.5.0.0/16", link: "b0", scope: "site", metrics: { ...METRICS, locked: ["mtu", "rttMs"] } },
  ...eachField(METRICS).map((metrics, host) => ({ to: `10.6.0.${host}`, link: "a0", table: 6, metrics })),
  {
    to: "10.7.0.0/16",
    nexthops: [
      { via: "192.0.2.2", weight: 256, realms: { to: 3 } },
      { via: "203.0.113.9", link: "b0", onLink: true },
      { via: "2001:db8:a::2", link: "a0" },
      { link: "b0", weight: 2 },
    ],
  },
  ...["blackhole", "unreachable", "prohibit", "throw"].flatMap((
    type,
    host,
  ) => [{ to: `10.8.0.${host}`, type }, { to: `2001:db8:8::${host}`, type }]),
  ...["local", "broadcast", "anycast", "multicast"].map((type, host) => ({ to: `10.9.0.${host}`, type, link: "a0" })),
  {
    to: "2001:db8:1::/48",
    via: "2001:db8:a::2",
    preference: "high",
    expiresS: 600,
    preferredSource: "2001:db8:a::1",
    metrics: { mtu: 1280 },
  },
  { to: "2001:db8:2::/48", from: "2001:db8:f::/48", link: "b0", preference: "low" },
  { to: "2001:db8:3::/48", nexthops: [{ via: "2001:db8:a::2", weight: 3 }, { via: "2001:db8:b::2", link: "b0" }] },
];
const MANY = Array.from(
  { length: 1200 },
  (_, index) => ({ to: `10.100.${index >> 8}.${index & 255}`, via: "192.0.2.2", table: 7 }),
);
const titled = (title, step) => Object.assign(step, { title });
const NEXTHOPS = [
  { id: 1, via: "192.0.2.2", link: "a0", protocol: "static" },
  { id: 2, via: "203.0.113.9", link: "b0", onLink: true },
  { id: 3, via: "2001:db8:a::2", link: "a0" },
  { id: 4, link: "b0", family: "ipv6" },
  { id: 5, blackhole: true },
  { id: 6, via: "192.0.2.6", fdb: true },
  { id: 10, group: [1, { id: 2, weight: 256 }] },
  { id: 11, group: [1, 2], resilient: { buckets: 8, idleTimerMs: 30_000, unbalancedTimerMs: 60_000 } },
  { id: 12, group: [6], fdb: true },
];

export const routes = {
  open: openRoute,
  isInGuest: true,
  setup: [...NETWORKS, "echo 1 >/proc/sys/net/ipv4/ip_forward"],
  steps: [
    ...each("routes.add", ROUTES),
    // An IP tunnel's header, with only its destination.
    ["routes.add", {
      to: "10.10.0.0/16",
      link: "a0",
      encap: { type: 2, bytes: Uint8Array.of(8, 0, 2, 0, 192, 0, 2, 9) },
    }],
    ...each("routes.list", [
      undefined,
      ...eachField({
        family: "ipv6",
        table: 51820,
        link: "b0",
        via: "192.0.2.2",
        to: "10.7.0.0/16",
        type: "throw",
        protocol: "bgp",
        scope: "site",
      }),
    ]),
    ...[undefined, ...eachField({ from: "192.0.2.1", link: "a0", fwmark: 7, uid: 1000, tos: 16, entry: true }), {
      ipProtocol: "tcp",
      sourcePort: 1000,
      destinationPort: 443,
    }, { inputLink: "b0", from: "198.51.100.9" }]
      .map((options) => ["routes.lookup", "10.2.0.1", options]),
    ["routes.lookup", "2001:db8:1::1"],
    ["routes.lookup", "2001:db8:3::1", { entry: true }],
    refused(["routes.lookup", "10.8.0.1"]),
    refused(["routes.add", ROUTES[0]]),
    refused(["routes.add", { to: "10.0.0.1/8", link: "a0" }]),
    refused(["routes.add", { to: "10.0.0.0/8", nexthops: [{ link: "a0", weight: 257 }] }]),
    addAgain("routes", { protocol: "boot" }),
    ["routes.add", { to: "default", via: "198.51.100.2" }, { append: true }],
    refused(["routes.delete", { to: "default" }]),
    ["routes.delete", { to: "default", via: "198.51.100.2" }],
    ["routes.add", { to: "2001:db8:3::/48", via: "2001:db8:b::3" }, { append: true }],
    ["routes.delete", { to: "2001:db8:3::/48", via: "2001:db8:b::3" }],
    ["routes.add", { ...ROUTES[2], preferredSource: undefined }, { append: true }],
    async function deleteHiddenRoute({ routes }) {
      await routes.delete((await routes.list({ table: 51820 }).toArray())[1]);
    },
    ...each("routes.delete", ROUTES),
    refused(["routes.delete", ROUTES[0]]),
    ["routes.addMany", ROUTES],
    ["routes.deleteMany", ROUTES],
    ["routes.replace", ROUTES[0]],
    eventOf("route", ["routes.replace", { to: "default", via: "192.0.2.3" }]),
    titled("addMany of a large table", ({ routes }) => routes.addMany(MANY)),
    ["routes.delete", MANY[9]],
    ["routes.addMany", MANY.slice(8, 11), { replace: true }],
    refused(["routes.addMany", [MANY[0], { ...MANY[0], metric: 1 }]]),
    ["routes.addMany", [{ ...MANY[0], via: "192.0.2.3" }], { append: true }],
    titled("deleteMany of a large table", ({ routes }) => routes.deleteMany(MANY)),
    refused(["routes.deleteMany", MANY.slice(1, 3)]),
    ...each("nexthops.add", NEXTHOPS),
    eventOf("nexthop", ["nexthops.add", { link: "a0" }]),
    ["nexthops.get", 11],
    ["nexthops.replace", { id: 1, via: "192.0.2.4", link: "a0" }],
    ["nexthops.replace", { id: 11, group: [{ id: 1, weight: 2 }, 2], resilient: { idleTimerMs: 10_000 } }],
    ...each("nexthops.list", [
      undefined,
      ...eachField({ family: "ipv6", groups: true, link: "b0", protocol: "static" }),
    ]),
    ["routes.add", { to: "10.11.0.0/16", nexthopId: 10, table: 11 }],
    ["routes.add", { to: "2001:db8:11::/48", nexthopId: 3, table: 11 }],
    addAgain("routes", { table: 11 }),
    addAgain("nexthops"),
    ...each("nexthops.delete", [12, { id: 11 }, 1]),
    refused(["nexthops.get", 1]),
  ],
};

const SELECTORS = [
  ...eachField({
    from: "10.0.0.0/8",
    to: "2001:db8::/32",
    iif: "a0",
    oif: "absent",
    fwmark: 0,
    tos: 16,
    dscp: 46,
    ipProtocol: "sctp",
    sourcePort: 443,
    destinationPort: "1000-1999",
    uidRange: { start: 1000, end: 2000 },
    tunnelId: 2n ** 63n,
    suppressPrefixLength: 0,
    suppressGroup: 7,
    realms: { from: 1, to: 2 },
    protocol: "static",
    family: "ipv6",
  }),
  { not: true, fwmark: "0xca6c", fwmask: "0xffff" },
  {
    from: "192.0.2.1",
    to: "198.51.100.0/24",
    iif: "lo",
    oif: "lo",
    fwmark: 7,
    fwmask: 15,
    ipProtocol: 200,
    sourcePort: { start: 1, end: 9 },
    destinationPort: 53,
    uidRange: "5-6",
    tunnelId: 5,
    protocol: 99,
  },
  { from: "all", table: "main" },
  { table: 0xffffffff },
  { table: undefined, l3mdev: true },
  { table: undefined, goto: 32766 },
  { table: undefined, goto: 30000 },
  ...["nop", "blackhole", "unreachable", "prohibit"].map((action) => ({ table: undefined, action })),
];
const MASKED_SELECTORS = [
  { dscp: 8, dscpMask: 0x38 },
  { flowLabel: 0x12345 },
  { flowLabel: 0x12000, flowLabelMask: 0xff000 },
  { sourcePort: 1024, sourcePortMask: 0xfc00, destinationPort: 80, destinationPortMask: 0xfff0 },
];
const rulesOf = (selectors) => selectors.map((selector, index) => ({ priority: 100 + index, table: 7, ...selector }));

export const rules = {
  open: openRoute,
  isInGuest: true,
  setup: [],
  steps: [
    ...each("rules.add", rulesOf(SELECTORS)),
    ...each("rules.list", [
      undefined,
      ...eachField({
        family: "ipv6",
        priority: 101,
        action: "goto",
        table: "main",
        from: "10.0.0.0/8",
        to: "2001:db8::/32",
        iif: "a0",
        oif: "lo",
        fwmark: 7,
        protocol: "static",
      }),
    ]),
    addAgain("rules", { table: 7 }),
    refused(["rules.add", rulesOf(SELECTORS)[0]]),
    ["rules.add", { priority: 100, table: 7 }],
    ["rules.delete", { priority: 100, table: 7 }],
    ...each("rules.delete", rulesOf(SELECTORS)),
    eventOf("rule", ["rules.add", { table: 9 }]),
    ["rules.delete", { table: 9 }],
    refused(["rules.delete", { table: 9 }]),
    refused(["rules.add", { table: 9, sourcePort: 65535 }]),
    // Linux 6.12 ignores these.
    ...each("rules.add", rulesOf(MASKED_SELECTORS)).map(refused),
  ],
};

/** Needs Linux 6.15. */
export const maskedRules = {
  open: openRoute,
  setup: [],
  steps: [
    ...each("rules.add", rulesOf(MASKED_SELECTORS)),
    addAgain("rules", { table: 7 }),
    ...each("rules.delete", rulesOf(MASKED_SELECTORS)),
  ],
};
