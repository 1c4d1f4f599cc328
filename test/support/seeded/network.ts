// The network that every seed starts from. Hosts from 200 up, and the protocol `bird`, are kept for the second writer.

import { run } from "../harness.ts";

/** The links that carry addresses. `mentions` finds the link, its networks, and the links whose fate it shares. */
export const UPLINKS = [
  { link: "a0", ipv4: "192.0.2.", ipv6: "2001:db8:a::", mentions: /"(a0|a1|m0)"|192\.0\.2\.|db8:a:/ },
  { link: "b0", ipv4: "198.51.100.", ipv6: "2001:db8:b::", mentions: /"(b0|b1|x0)"|198\.51\.100\.|db8:b:/ },
  { link: "br0", ipv4: "203.0.113.", ipv6: "2001:db8:c::", mentions: /"(br0|c0|c1)"|203\.0\.113\.|db8:c:/ },
];

const identity = (index) => `index ${index} address 02:00:00:00:00:${index}`;
const IP_SETUP = [
  `link add a0 ${identity(10)} type veth peer name a1 ${identity(11)}`,
  `link add b0 ${identity(12)} type veth peer name b1 ${identity(13)}`,
  `link add c0 ${identity(14)} type veth peer name c1 ${identity(15)}`,
  `link add br0 ${identity(16)} type bridge`,
  `link add m0 ${identity(17)} link a0 type macvlan mode bridge`,
  `link add x0 ${identity(18)} type vxlan id 5 dev b0 dstport 4789`,
  "link set c1 master br0 alias port",
  "link set c1 type bridge_slave cost 7",
  ...["lo", "a0", "a1", "b0", "b1", "c0", "c1", "br0", "m0", "x0"].map((link) => `link set ${link} up`),
  "address add 192.0.2.1/24 dev a0",
  "address add 192.0.2.11/24 dev a0 label a0:x",
  "address add 192.0.2.12/24 dev a0 valid_lft 9000 preferred_lft 8000",
  "address add 198.51.100.1/24 dev b0 valid_lft 9000 preferred_lft 9000",
  "address add 203.0.113.1/24 dev br0 metric 9",
  "address add 172.16.0.1/24 dev br0",
  "address add 172.17.0.1/24 dev m0",
  "address add 2001:db8:a::1/64 dev a0 nodad",
  "address add 2001:db8:a::11/64 dev a0 nodad",
  "address add 2001:db8:aa::1/64 dev a0 nodad valid_lft 9000 preferred_lft 8000",
  "address add 2001:db8:b::1/64 dev b0 nodad",
  "address add 2001:db8:c::1/64 dev br0 nodad",
  "route add default via 198.51.100.2 src 198.51.100.1 proto dhcp metric 100",
  "route add 10.1.0.0/16 via 192.0.2.2",
  "route append 10.1.0.0/16 via 198.51.100.2",
  "route append 10.1.0.0/16 via 203.0.113.2",
  "route add 10.2.0.0/16 proto bgp nexthop via 192.0.2.2 weight 2 nexthop via 198.51.100.2",
  "route add 10.3.0.0/16 via 198.51.100.2 src 192.0.2.11 mtu 1300",
  "route add 10.4.0.0/16 dev a0 table 1000 proto kernel",
  "route add 10.5.0.0/16 via 172.17.0.2 proto static",
  "route add blackhole 10.6.0.0/16",
  "route add ::/0 via fe80::1 dev a0 proto ra expires 9000",
  "route add 2001:db8:1::/48 via 2001:db8:a::2",
  "route add 2001:db8:2::/48 proto bgp nexthop via 2001:db8:a::2 nexthop via 2001:db8:b::2 weight 3",
  "route add 2001:db8:3::/48 via 2001:db8:b::2 src 2001:db8:a::11",
  "route add 2001:db8:4::/48 dev br0 table 7 proto kernel",
  "nexthop add id 1 via 192.0.2.2 dev a0",
  "nexthop add id 2 via 198.51.100.2 dev b0",
  "nexthop add id 3 group 1/2,4",
  "route add 10.7.0.0/16 nhid 1 proto bgp",
  "route add 10.8.0.0/16 nhid 3 table 7",
  "rule add priority 100 from 10.0.0.0/8 lookup 1000",
  "rule add priority 100 fwmark 7 lookup 7",
  "rule add priority 100 lookup 1000 proto dhcp",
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
  "filter add dev a0 parent 1: prio 5 protocol ip u32 match ip dport 22 0xffff classid 1:10",
  "qdisc add dev b0 root handle 2: tbf rate 8mbit burst 20000 limit 60000",
  "qdisc add dev b0 ingress",
  "filter add dev b0 ingress prio 1 protocol ip u32 match ip dport 80 0xffff classid :1",
];

const NO_DAD = "for of in all default; do echo 0 > /proc/sys/net/ipv6/conf/$of/accept_dad; done";

/** Runs commands of `ip` that must succeed. */
export function runIp(netns: string, commands: string[]) {
  // A batch cannot change its family, and only `ip rule` needs to be told it.
  for (const family of ["", "-6 "]) {
    const lines = commands.filter((command) => command.startsWith("-6 ") === (family !== ""));
    const input = lines.map((line) => `${line.slice(family.length)}\n`).join("");
    if (input) run("ip", `-n ${netns} ${family}-batch -`.split(" "), { input });
  }
}

/** A new namespace is faster than a cleaned one: the kernel deletes the old one's links together, in the background. */
export function startingNetwork(netns: string) {
  run("ip", ["netns", "add", netns]);
  run("nsenter", [`--net=/run/netns/${netns}`, "sh", "-ec", NO_DAD]);
  runIp(netns, IP_SETUP);
  run("tc", ["-n", netns, "-batch", "-"], { input: TC_SETUP.join("\n") + "\n" });
  return { netns, [Symbol.dispose]: () => run("ip", ["netns", "delete", netns]) };
}
