import { openTc } from "nlwasm/tc";
import { addAgain, eachField, eventOf, refused } from "../steps.ts";

const PLACE = { link: "d0", parent: "1:", priority: 5 };
const INGRESS = { link: "d0", parent: "ingress", priority: 5 };

/** Adds a filter, adds it again as listed, replaces it with one for another class, and deletes it. */
function lifeOf(kind, options, place = {}) {
  const filter = { ...PLACE, ...place, kind, options };
  const where = { link: filter.link, parent: filter.parent };
  return [
    ["filters.add", filter],
    addAgain("filters", where),
    async function replaceListedFilter({ filters }) {
      const [listed] = await filters.list(where).toArray();
      return await filters.replace({ ...listed, options: { ...listed.options, classId: "1:99" } });
    },
    ["filters.delete", { ...PLACE, ...place, handle: undefined }],
  ];
}

const MATCH = {
  from: "192.0.2.0/24",
  to: "198.51.100.7",
  ipProtocol: "tcp",
  sourcePort: 1000,
  destinationPort: 443,
  dscp: 46,
};
const MATCH6 = { ...MATCH, from: "2001:db8::/33", to: "2001:db8::1", ipProtocol: "udp" };
const VERDICTS = ["pass", "drop", "pipe", "continue", "reclassify", "stolen", "trap"];
const POLICE = { kind: "police", rate: "50mbit", burst: "256kb" };
const ACTIONS = [
  VERDICTS.map((kind) => ({ kind })),
  [{ kind: "goto", chain: 7, cookie: Uint8Array.of(1, 2, 3, 4) }],
  ["mirror", "redirect"].flatMap((
    kind,
  ) => [{ kind, link: "d1" }, { kind, link: "d1", direction: "ingress", verdict: "pass" }]),
  [POLICE],
  [{
    ...POLICE,
    mtu: "64kb",
    peakRate: "100mbit",
    overhead: 14,
    mpu: 64,
    linkLayer: "atm",
    exceed: "drop",
    conform: "pipe",
  }],
  [{ ...POLICE, rate: "40gbit", peakRate: "50gbit", mtu: 9000, burst: 1_000_000 }],
];

export const filters = {
  open: openTc,
  isInGuest: true,
  setup: [
    ...["d0", "d1"].map((name) => `ip link add ${name} up type dummy`),
    "tc qdisc add dev d0 root handle 1: htb",
    "tc qdisc add dev d0 clsact",
    "tc qdisc add dev d1 ingress_block 9 clsact",
    "tc filter add block 9 prio 1 matchall action drop",
    "tc filter add dev d1 egress prio 1 matchall action skbedit mark 1",
    "tc filter add dev d1 egress prio 2 basic classid 1:1",
  ],
  steps: [
    ...[MATCH, MATCH6, ...eachField(MATCH)].flatMap((match) => lifeOf("u32", { match, classId: "1:10" })),
    ...lifeOf("u32", { match: { destinationPort: 53 }, terminal: false }, {
      protocol: "ipv6",
      handle: "::5",
      chain: 3,
    }),
    ...lifeOf("u32", {
      keys: [{ offset: 4, value: 0x100, mask: 0xff00 }, { offset: 8, value: 7, fromNextHeader: true }],
      fwmark: 1,
      fwmask: 0xff,
      iif: "d1",
      skip: "hardware",
      terminal: true,
    }, { protocol: "arp" }),
    ["filters.add", { ...PLACE, protocol: "ipv4", kind: "u32", handle: "2:", options: { divisor: 16 } }],
    ["filters.add", { ...PLACE, kind: "u32", options: { table: "2:3:", match: { to: "10.0.0.3" }, classId: "1:10" } }],
    ["filters.add", {
      ...PLACE,
      kind: "u32",
      options: {
        match: { to: "10.0.0.0/8" },
        linkTable: "2:",
        hashKey: { offset: 16, mask: 0xf },
        nextHeader: { plus: 4, offset: 0, mask: 0xf00, shift: 6, eat: true },
      },
    }],
    ["filters.list", { link: "d0" }],
    refused(["filters.delete", PLACE]),
    ["filters.add", {
      link: "d0",
      parent: "egress",
      kind: "u32",
      options: { match: { to: "10.0.0.1" }, actions: ACTIONS[0] },
    }],
    ["qdiscs.replace", { link: "d0", handle: "2:", kind: "drr" }],
    ["qdiscs.replace", { link: "d0", handle: "1:", kind: "htb" }],
    ...[
      MATCH,
      MATCH6,
      ...eachField({ from: MATCH.from, to: MATCH6.to, ipProtocol: "icmp", dscp: 10 }),
      { ipProtocol: "sctp", sourcePort: 1, destinationPort: 2 },
      { sourceMac: "02:00:00:00:00:01", destinationMac: "02:00:00:00:00:02" },
      { vlanId: 10, vlanPriority: 3, vlanProtocol: "ipv4", to: "10.0.0.0/8" },
    ]
      .flatMap((match) => lifeOf("flower", { match, classId: "1:10" })),
    ...lifeOf("flower", { match: { vlanId: 5 }, iif: "d1", skip: "hardware", actions: ACTIONS[1] }, {
      protocol: "802.1ad",
      handle: 9,
    }),
    ...lifeOf("flower", { otherKeys: { keyIpTtl: 9, keyIpTtlMask: 255 } }, { protocol: "ipv4" }),
    ...lifeOf("fw", { classId: "1:10" }, { handle: 7 }),
    ...lifeOf("fw", { fwmask: 0xff, iif: "d1", actions: ACTIONS[3] }, { handle: 8, protocol: 0x88cc }),
    ...lifeOf("matchall", { classId: "1:10", skip: "hardware" }, { protocol: "802.1q" }),
    refused(["filters.add", { ...INGRESS, kind: "matchall", options: { skip: "software" } }]),
    ...ACTIONS.flatMap((actions) => lifeOf("matchall", { actions }, INGRESS)),
    eventOf("filter", ["filters.add", {
      ...INGRESS,
      kind: "flower",
      options: { actions: [{ kind: "drop" }] },
    }]),
    ["filters.add", { ...PLACE, kind: "basic", optionBytes: Uint8Array.of(8, 0, 1, 0, 16, 0, 1, 0) }],
    addAgain("filters", { link: "d0", parent: "1:" }),
    ["filters.list"],
    refused(["filters.add", { ...PLACE, kind: "flower", options: { match: { sourcePort: 1 } } }]),
    refused(["filters.add", {
      ...PLACE,
      kind: "matchall",
      options: { actions: [{ kind: "other", name: "skbedit" }] },
    }]),
  ],
};
