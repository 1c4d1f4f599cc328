// The writing commands, given the words of `ip`, `bridge` and `tc`, make what those tools make.

import { readFileSync } from "node:fs";
import { WRITABLE } from "../../runtime/cli/commands/write/index.ts";
import { readWords } from "../../runtime/cli/commands/write/verbs.ts";
import { assert, ROOT, test } from "../support/harness.ts";
import { compareWords } from "../support/words.ts";

const UPLINK = "ip link add d0 up address 02:00:00:00:00:01 type ifb; ip addr add 10.1.0.1/24 dev d0";
const PORT = "ip link add br0 up type bridge; ip link add p0 master br0 type veth peer name p1";
const EVERYDAY = {
  links: `${PORT}; ip link set br0 type bridge stp_state 1 forward_delay 1000 ageing_time 6000 priority 4096
    ip link set p0 type bridge_slave cost 7 learning off; ip link set dev p1 name q1 mtu 1400 txqueuelen 50 alias far
    ip link set q1 arp off promisc on; ip link set p0 nomaster; ip link add gone type ifb; ip link del gone type ifb`,
  tunnels: `${UPLINK}; ip link add x0 type vxlan id 10 dstport 4789 remote 10.1.0.2 dev d0 nolearning tos 0x10
    ip link add x1 type vxlan dstport 4790 external`,
  addresses: `${UPLINK}; ip addr add 10.5.0.1/22 brd + label d0:a dev d0; ip addr add 10.6.0.1 peer 10.6.0.2/32 dev d0
    ip addr add 2001:db8::1/64 dev d0 nodad noprefixroute valid_lft 600 preferred_lft 300
    ip addr replace 2001:db8::1/64 dev d0 nodad noprefixroute valid_lft forever preferred_lft forever
    ip addr del 10.6.0.1 peer 10.6.0.2/32 dev d0`,
  "flushed addresses": `${UPLINK}; ip addr add 10.1.0.2/24 dev d0; ip addr add 10.7.0.2/24 dev d0 scope link
    ip addr flush dev d0 scope global`,
  routes: `${UPLINK}; ip route add 10.2.0.0/16 via 10.1.0.2 dev d0 metric 5 src 10.1.0.1 proto static
    ip route add default nexthop via 10.1.0.2 weight 2 nexthop via 10.1.0.3 dev d0; ip -6 route add default dev d0
    ip route add blackhole 10.3.0.0/16 table 7; ip route add 10.4.0.0/16 via 10.9.0.1 dev d0 onlink mtu lock 1400 rtt 80
    ip route replace 10.2.0.0/16 via inet6 fe80::2 dev d0 metric 5; ip route add 10.5.0.1 dev d0 table 8 rto_min 20ms
    ip route add 10.8.0.0/16 encap ip id 30 dst 192.0.2.9 dev d0; ip route del 10.5.0.1 table 8; ip route flush table 7`,
  "flushed routes":
    `${UPLINK}; ip route add default nexthop via 10.1.0.2 nexthop via 10.1.0.3; ip -6 route add default dev d0
    ip route add 10.2.0.0/16 via 10.1.0.2; ip route flush via 10.1.0.2; ip route add 10.3.0.0/16 dev d0 proto static
    ip -6 route add fd01::/64 dev d0 proto static; ip route flush proto static`,
  nexthops: `${UPLINK}; ip nexthop add id 5 via 10.1.0.2 dev d0; ip nexthop add id 6 via 10.1.0.3 dev d0
    ip nexthop add id 3 group 5,3/6; ip route add 10.2.0.0/16 nhid 3; ip nexthop add id 9 blackhole; ip nexthop del id 9`,
  rules: `ip rule add from 10.1.0.0/24 lookup 7 priority 90; ip rule add not fwmark 0x10/0xff table 8 pref 91
    ip -6 rule add from all iif lo ipproto tcp dport 80-90 prohibit prio 92; ip rule add prio 93 uidrange 5-9 goto 95
    ip rule add prio 95 lookup main suppress_prefixlength 0; ip rule del priority 90`,
  neighbours:
    `${UPLINK}; ${PORT}; ip neigh add 10.1.0.2 lladdr 02:00:00:00:00:02 dev d0; ip neigh add proxy 10.1.0.9 dev d0
    ip neigh replace 10.1.0.3 lladdr 02:00:00:00:00:03 dev d0 nud stale; ip neigh flush dev d0
    bridge fdb add 02:00:00:00:00:07 dev p0 master static sticky; bridge fdb add 02:00:00:00:00:08 dev p0
    bridge fdb add 02:00:00:00:00:09 dev p0 master`,
  shapers: `${UPLINK}; tc qdisc add dev d0 root handle 1: htb default 10 r2q 5
    tc class add dev d0 parent 1: classid 1:1 htb rate 100mbit
    tc class add dev d0 parent 1:1 classid 1:10 htb rate 10mbit ceil 20mbit burst 15k prio 2
    tc qdisc add dev d0 parent 1:10 handle 10 tbf rate 1mbit burst 32kbit latency 400ms
    tc filter add dev d0 parent 1: protocol ip prio 1 u32 match ip dst 10.2.0.0/16 flowid 1:10
    tc filter add dev d0 parent 1: protocol ip prio 2 u32 match ip protocol 6 0xff match ip dport 22 0xffff flowid 1:10
    tc filter add dev d0 parent 1: protocol all prio 4 u32 match u32 0 0 flowid 1:10; tc filter del dev d0 parent 1: prio 1
    tc qdisc add dev d0 handle ffff: ingress`,
};

for (const [name, script] of Object.entries(EVERYDAY)) {
  test(`everyday words: ${name}`, async () => {
    assert.deepEqual(await compareWords(script.split(/; |\n +/)), { refusals: [], difference: "" });
  });
}

test("the judges' set-ups are made as ip makes them, or refused", async () => {
  const setUps = JSON.parse(readFileSync(`${ROOT}test/conformance/set-ups/route.json`, "utf8"));
  let whole = 0;
  for (const { id, setup, command } of setUps) {
    const result = await compareWords([...setup, command].map((line) => line.replace("type dummy", "type ifb")));
    if (result.unmade) continue;
    assert.equal(result.difference, "", id);
    if (result.refusals.length === 0) whole++;
  }
  assert.ok(whole >= 50, `only ${whole} were taken whole`);
});

test("the example in each verb's help is understood", async () => {
  for (const [name, [load, ...verbs]] of Object.entries(WRITABLE)) {
    const kind = await load();
    for (const verb of verbs.length > 0 ? verbs : ["add", "set", "replace", "delete", "flush"]) {
      const words = kind.examples[verb].replace("PUBLIC_KEY", `${"A".repeat(42)}E=`).split(" ");
      assert.notDeepEqual(readWords(kind, verb, words), {}, `${name} ${verb}`);
    }
  }
});

test.run();
