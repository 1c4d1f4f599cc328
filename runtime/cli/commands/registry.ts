// Every command, each loaded only when it is run.

import type { Commands } from "../command.ts";

export const COMMANDS: Commands = new Map([
  ["link", ["The links, and their counters", () => import("./network/link.ts")]],
  ["address", ["The IP addresses of links", () => import("./network/address.ts")]],
  ["route", ["The routing tables", () => import("./network/route.ts")]],
  ["neighbour", ["The ARP and IPv6 neighbour tables", () => import("./network/neighbour.ts")]],
  ["rule", ["The rules that choose a routing table", () => import("./network/rule.ts")]],
  ["nexthop", ["The gateways that routes share", () => import("./network/lists/nexthop.ts")]],
  ["mpls", ["The MPLS routes", () => import("./network/lists/mpls.ts")]],
  ["fdb", ["The forwarding entries of bridges", () => import("./network/lists/fdb.ts")]],
  ["mdb", ["The multicast entries of bridges", () => import("./network/lists/mdb.ts")]],
  ["vlan", ["The VLANs of bridges", () => import("./network/lists/vlan.ts")]],
  ["netns", ["The named network namespaces", () => import("./network/lists/netns.ts")]],
  ["sysctl", ["The sysctls under net", () => import("./network/lists/sysctl.ts")]],
  ["ethtool", ["The speed, features and queues of network cards", () => import("./network/lists/ethtool.ts")]],
  ["monitor", ["Changes to the network as they happen", () => import("./network/monitor/index.ts")]],
  ["top", ["A live view of rates, queues, flows, peers and stations", () => import("./top/index.ts")]],
  ["wg", ["WireGuard devices and keys, with the arguments of wg", () => import("./wg/index.ts")]],
  ["tc", ["The tree of qdiscs, classes and filters", () => import("./tc/index.ts")]],
  ["firewall", ["Shows, changes and traces the firewall", () => import("./firewall/index.ts")]],
  ["conntrack", ["The flows that the firewall and NAT track", () => import("./conntrack.ts")]],
  ["sockets", ["The TCP, UDP and Unix sockets, and who has them", () => import("./sockets.ts")]],
  ["wifi", ["Wi-Fi radios, interfaces, scans and stations", () => import("./wifi/index.ts")]],
  ["sar", ["A radio's SAR limits", () => import("./sar/index.ts")]],
  ["state", ["Queries the network as a database, and plans and applies changes", () => import("./state/index.ts")]],
  ["spec", ["Works on YNL specs", () => import("./spec/index.ts")]],
  ["families", ["The running kernel's generic families, and their policies", () => import("./families.ts")]],
  ["decode", ["Explains netlink bytes: a hex dump, a file or a capture", () => import("./decode/index.ts")]],
  ["relay", ["Carries netlink over its standard streams, for other hosts", () => import("./relay.ts")]],
  ["completions", [
    "Prints a script that completes these commands in bash, zsh or fish",
    async () => ({ command: (await import("./completions.ts")).completing(COMMANDS) }),
  ]],
  ["ynl", ["Any request of any family, in the JSON of the kernel's ynl tool", () => import("./ynl.ts")]],
]);
