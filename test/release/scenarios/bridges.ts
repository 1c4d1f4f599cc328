import { openRoute } from "nlwasm/route";
import { addAgain, eachField, eventOf, refused } from "../steps.ts";

const each = (method, objects) => objects.map((object) => [method, object]);
const VLANS = [
  { link: "p0", id: 10, pvid: true, untagged: true },
  {
    link: "p0",
    id: 11,
    state: "blocking",
    tunnelId: 1100,
    multicastRouter: "always",
    multicastMaxGroups: 5,
    neighbourSuppress: true,
  },
  ...["disabled", "listening", "learning", "forwarding"].map((state, index) => ({ link: "p1", id: 20 + index, state })),
  { link: "br0", id: 10, multicastRouter: "never" },
];
const ENTRIES = [
  { link: "p0", vlan: 10 },
  { link: "p0", vlan: 0, sticky: true },
  { link: "p0", state: "permanent" },
  { link: "p0", vlan: 11, state: "dynamic" },
  { link: "p0", vlan: 10, externallyLearned: true },
  { link: "br0", vlan: 10 },
  { link: "p1", self: true },
  { link: "vx0", remote: "192.0.2.7", port: 4790, vni: 77, viaLink: "p1", router: true },
  { link: "vx0", remote: "192.0.2.7", state: "dynamic", externallyLearned: true },
  { link: "vx0", nexthopId: 2 },
  { link: "vx1", remote: "192.0.2.7", sourceVni: 5 },
  { link: "vx0", mac: "00:00:00:00:00:00", remote: "192.0.2.8" },
  { link: "vx0", mac: "00:00:00:00:00:00", remote: "192.0.2.9" },
].map((entry, index) => ({ mac: `02:00:00:00:01:${10 + index}`, ...entry }));

export const bridges = {
  open: openRoute,
  isInGuest: true,
  setup: [
    "ip link add br0 up type bridge vlan_filtering 1 mcast_vlan_snooping 1",
    ...["p0", "p1"].map((name) => `ip link add ${name} up master br0 type dummy`),
    "ip link set p0 type bridge_slave vlan_tunnel on",
    "ip link add vx0 type vxlan id 1 dstport 4789",
    "ip link add vx1 type vxlan external dstport 4791",
    "ip nexthop add id 1 via 192.0.2.6 fdb",
    "ip nexthop add id 2 group 1 fdb",
  ],
  steps: [
    ...each("vlans.add", VLANS),
    ...each("vlans.get", VLANS),
    ...each("vlans.list", [undefined, { link: "p0" }, { id: 10 }]),
    addAgain("vlans", { link: "p0" }),
    refused(["vlans.add", VLANS[0]]),
    refused(["vlans.add", { link: "p0", id: 4095 }]),
    ["vlans.replace", { link: "p0", id: 11, untagged: true, state: "forwarding" }],
    eventOf("vlan", ["vlans.add", { link: "p1", id: 30 }]),
    ...each("fdb.add", ENTRIES),
    ...each("fdb.get", ENTRIES),
    ...each("fdb.list", [
      undefined,
      ...eachField({ link: "vx0", bridge: "br0", mac: ENTRIES[0].mac, vlan: 10, self: true }),
    ]),
    addAgain("fdb", { link: "vx0" }),
    addAgain("fdb", { mac: ENTRIES[2].mac }),
    refused(["fdb.add", ENTRIES[0]]),
    refused(["fdb.add", { ...ENTRIES[0], locked: true }]),
    ["fdb.replace", { ...ENTRIES[0], sticky: true }],
    ["fdb.replace", ENTRIES[7]],
    ...each("fdb.delete", ENTRIES),
    eventOf("fdb", ["fdb.add", ENTRIES[0]]),
    ...each("vlans.delete", VLANS),
  ],
};
