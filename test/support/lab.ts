// A namespace with a little of everything, and its configuration as `ip` and `tc` show it.
// The released snapshots are of this network, so it must stay as it is.

import { run } from "./harness.ts";
import { ip, ipBatch } from "./kernel.ts";

export const LINKS = ["a0", "a1", "b0", "b1", "br0"];
const IP_SETUP = [
  "link add a0 index 10 address 02:00:00:00:00:10 type veth peer name a1 index 11 address 02:00:00:00:00:11",
  "link add b0 index 12 address 02:00:00:00:00:12 type veth peer name b1 index 13 address 02:00:00:00:00:13",
  "link add br0 index 14 address 02:00:00:00:00:14 type bridge",
  "link set b1 master br0 mtu 1400 alias port",
  "link set b1 type bridge_slave cost 7 hairpin on",
  ...["lo", ...LINKS].map((link) => `link set ${link} up`),
  "address add 192.0.2.1/24 dev a0",
  "address add 192.0.2.11/24 dev a0 label a0:x",
  "address add 192.0.2.12/24 dev a0",
  "address add 198.51.100.1/24 dev b0",
  "address add 203.0.113.1/24 dev br0 metric 9",
  "address add 2001:db8:a::1/64 dev a0 nodad",
  "address add 2001:db8:a::11/64 dev a0 nodad",
  "address add 2001:db8:b::1/64 dev b0 nodad",
  "route add default via 192.0.2.2",
  "route add 10.1.0.0/16 via 192.0.2.2",
  "route append 10.1.0.0/16 via 198.51.100.2",
  "route append 10.1.0.0/16 via 192.0.2.3",
  "route add 10.2.0.0/16 nexthop via 192.0.2.2 weight 2 nexthop via 198.51.100.2",
  "route add 10.3.0.0/16 via 198.51.100.2 src 192.0.2.11 mtu 1300",
  "route add 10.4.0.0/16 dev a0 table 1000 proto static",
  "route add 10.5.0.0/16 via 203.0.113.2 metric 5",
  "route add blackhole 10.6.0.0/16",
  "route add 2001:db8:1::/48 via 2001:db8:a::2",
  "route add 2001:db8:2::/48 nexthop via 2001:db8:a::2 nexthop via 2001:db8:b::2 weight 3",
  "route add 2001:db8:3::/48 via 2001:db8:b::2 src 2001:db8:a::11",
  "nexthop add id 1 via 192.0.2.2 dev a0",
  "nexthop add id 2 via 198.51.100.2 dev b0",
  "nexthop add id 3 group 1/2,4",
  "route add 10.7.0.0/16 nhid 1",
  "route add 10.8.0.0/16 nhid 3",
  "rule add priority 100 from 10.0.0.0/8 lookup 1000",
  "rule add priority 100 fwmark 7 lookup 1001",
  "rule add priority 200 iif a0 prohibit",
  "neighbour add 192.0.2.2 dev a0 lladdr 02:00:00:00:01:02",
  "neighbour add 2001:db8:b::2 dev b0 lladdr 02:00:00:00:01:03 router",
  "neighbour add proxy 192.0.2.77 dev a0",
];
const TC_SETUP = [
  "qdisc add dev a0 root handle 1: htb default 20",
  "class add dev a0 parent 1: classid 1:1 htb rate 10mbit",
  "class add dev a0 parent 1:1 classid 1:10 htb rate 2mbit ceil 5mbit",
  "class add dev a0 parent 1:1 classid 1:20 htb rate 1mbit",
  "qdisc add dev a0 parent 1:20 handle 20: tbf rate 1mbit burst 10000 limit 30000",
  "filter add dev a0 parent 1: prio 5 protocol ip u32 match ip dport 443 0xffff classid 1:10",
  "qdisc add dev b0 root handle 2: tbf rate 8mbit burst 20000 limit 60000",
];

/** Counters, timers, and what the kernel settles in its own time. */
const UNSETTLED =
  /_timer$|^(operstate|tentative|refcnt|direct_packets_stat|topology_change.*|config_pending|bridge_id|root_id)$/;
const UNSETTLED_FLAGS = ["NO-CARRIER", "linkdown"];
function settledOnly(key, value) {
  if (UNSETTLED.test(key)) return undefined;
  if (key === "info_slave_data") return { ...value, state: undefined };
  return key === "flags" && Array.isArray(value) ? value.filter((flag) => !UNSETTLED_FLAGS.includes(flag)) : value;
}

export function batchJson(program, netns, commands) {
  const output = run(program, ["-n", netns, "-j", "-d", "-batch", "-"], { input: commands.join("\n") + "\n" });
  return output.trim().split("\n").map((line) => JSON.parse(line, settledOnly));
}

/** One line for each object. Where order decides what a packet does, the line has the object's place. */
export function configuration(netns) {
  const [links, routes, nexthops, rules, neighbours, proxies] = batchJson("ip", netns, [
    "address show",
    "route show table all",
    "nexthop show",
    "rule show",
    "neighbour show nud permanent",
    "neighbour show proxy",
  ]);
  const rules6 = JSON.parse(ip(`-n ${netns} -6 -j rule show`));
  const perLink = links.flatMap(({ ifname }) => [`filter show dev ${ifname}`, `qdisc show dev ${ifname}`]);
  const classes = links.map(({ ifname }) => `class show dev ${ifname}`).join("\n") + "\n";
  const placed = (objects, keyOf) => {
    const keys = objects.map(keyOf);
    return objects.map((object, at) => ({ ...object, place: keys.slice(0, at).filter((k) => k === keys[at]).length }));
  };
  // A link-local address and its routes come when the carrier does, and after duplicate address detection.
  const isAutomatic = (text = "") => /^(fe80:|ff00:)/.test(text);
  const addresses = links.flatMap(({ ifname, addr_info }) =>
    placed(addr_info.filter(({ local }) => !isAutomatic(local)), ({ family, local }) => family === "inet" || local)
      .map((address) => ({ ifname, ...address }))
  );
  return [
    ...links.map((link) => ({ ...link, addr_info: undefined })),
    ...addresses,
    ...placed(routes.filter(({ dst }) => !isAutomatic(dst)), ({ dst, table, metric }) => `${dst} ${table} ${metric}`),
    ...nexthops,
    ...placed(rules, ({ priority }) => priority),
    ...rules6,
    ...neighbours,
    ...proxies,
    ...batchJson("tc", netns, perLink).flatMap((objects, at) => objects.map((one) => ({ of: perLink[at], ...one }))),
    ...run("tc", ["-n", netns, "-d", "-batch", "-"], { input: classes }).split("\n"),
  ].map((object) => JSON.stringify(object)).sort();
}

export function differences(before, after) {
  return [
    ...before.filter((line) => !after.includes(line)).map((line) => `lost   ${line}`),
    ...after.filter((line) => !before.includes(line)).map((line) => `gained ${line}`),
  ].join("\n");
}

let namespaces = 0;
export function namespace() {
  const netns = `tx${namespaces++}`;
  ip(`netns add ${netns}`);
  ipBatch(IP_SETUP, "-n", netns);
  run("tc", ["-n", netns, "-batch", "-"], { input: TC_SETUP.join("\n") + "\n" });
  return { netns, [Symbol.dispose]: () => ip(`netns delete ${netns}`) };
}
