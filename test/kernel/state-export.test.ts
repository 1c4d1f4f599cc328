// `state.export()` and `nlwasm state export`. SEEDS says how many random routers there are.
// Slow: a whole run gives it one runtime.

import { writeFileSync } from "node:fs";
import process from "node:process";
import { tagManager } from "nlwasm/state";
import { assertSameLines, checkExport, checkSeededExport, openFresh, wholeListing } from "../support/export.ts";
import { assert, failure, nlwasm, temporaryFolder, test, testWith } from "../support/harness.ts";
import { SSH_TOOLS, startRouter } from "../support/ssh.ts";
import { openLab } from "../support/state-lab.ts";

const RULESET = `table inet router {
  counter seen {}
  set offices { type ipv4_addr; flags interval; elements = { 10.0.0.0/8, 172.16.0.0/12 } }
  set counted { type inet_service; counter; elements = { 22, 80 } }
  map ports { type inet_service : ipv4_addr; elements = { 8080 : 10.1.0.5 } }
  chain input {
    type filter hook input priority 10; policy drop
    iif lo accept
    ct state established,related counter accept
    ip saddr @offices tcp dport { 22, 443 } counter name seen accept comment "off: yes # ü"
    numgen inc mod 2 == 1 counter accept
  }
  chain outbound { type nat hook postrouting priority srcnat; oifname "v0" masquerade; }
  chain unused {}
}`;

const BY_THE_TOOLS = `
sysctl -qw net.ipv4.ip_forward=1 net.ipv4.conf.all.accept_redirects=1 net.ipv4.conf.v1.forwarding=0
sysctl -qw net.ipv4.conf.default.rp_filter=2 net.ipv4.conf.v0.rp_filter=1 net.ipv6.conf.all.forwarding=1
sysctl -qw net.ipv6.conf.v1.accept_ra=2 net.ipv4.neigh.v0.ucast_solicit=7 net.ipv4.ip_local_port_range="20000 30000"
ip -batch - <<END
link add br0 up type bridge forward_delay 400 mcast_snooping 1 ageing_time 0
link set p2 master br0 mtu 1400
link set p2 type bridge_slave learning off cost 7 hairpin on
link add 007 up address 02:00:00:00:00:07 link v1 type macvlan mode bridge
link add vx0 up mtu 1300 type vxlan id 5 dstport 4789 dev v0 remote 192.168.0.9 nolearning
link add off type bridge
link set off addrgenmode none alias "no: 1" txqueuelen 7 promisc on arp off
link property add dev off altname spare
tuntap add tap0 mode tap user 12
address add 10.1.0.1/24 brd + dev br0
address add 10.1.0.2/24 dev br0 label br0:1
address add 10.2.0.1 peer 10.2.0.2/32 dev v1 metric 9
address add 10.3.0.1/24 dev lo scope host
address add fd01::1/64 dev v1 noprefixroute nodad
address add fd01::2/64 dev v1 noprefixroute nodad
nexthop add id 1 via 192.168.0.2 dev v0
nexthop add id 2 via 192.168.1.2 dev v1
nexthop add id 3 blackhole
nexthop add id 9 group 1/2,3
nexthop add id 4 group 1/2 type resilient buckets 8
route add default nhid 9
route add 10.4.0.0/16 nhid 3
route add 10.5.0.0/16 nexthop via 192.168.0.2 weight 2 nexthop via 192.168.1.2
route add 10.6.0.0/16 via 192.168.0.2 src 192.168.0.1 mtu 1200 metric 5 table 7
route add 10.7.0.0/16 via 10.99.0.1 dev v0 onlink
route add 10.8.0.0/16 dev v1 proto static
route add 10.10.0.0/16 encap ip id 7 dst 10.0.0.9 dev v1
route add local 10.9.0.0/16 dev lo table 8
route add unreachable fd09::/64
route add fd02::/64 nexthop via fd00::2 nexthop via fd00:1::2
route add ::/0 via fe80::1 dev v0 pref high
rule add priority 100 fwmark 3/0xff table 7
rule add priority 100 from 10.0.0.0/8 iif v0 prohibit
rule add priority 99 not fwmark 5 table 7
rule add priority 101 table main suppress_prefixlength 0
neigh add 192.168.0.19 lladdr 02:00:00:00:00:09 dev v0
neigh add proxy 192.168.0.8 dev v0
END
ip -6 rule add priority 102 from fd00::/64 ipproto tcp dport 80-90 table 7
bridge fdb add 02:00:00:00:00:19 dev p2 master static
bridge fdb append 00:00:00:00:00:00 dev vx0 dst 192.168.0.7
bridge mdb add dev br0 port p2 grp 239.1.1.1 permanent
tc -batch - <<END
qdisc add dev v0 root handle 1: htb default 10 r2q 20
class add dev v0 parent 1: classid 1:1 htb rate 10mbit
class add dev v0 parent 1:1 classid 1:10 htb rate 1mbit ceil 5mbit prio 2
class add dev v0 parent 1:1 classid 1:20 htb rate 2mbit burst 4000 quantum 3000
qdisc add dev v0 parent 1:10 pfifo
qdisc add dev v0 parent 1:20 handle 20: pfifo limit 9
filter add dev v0 parent 1: prio 1 protocol ip u32 match ip dst 10.1.0.0/16 flowid 1:10
filter add dev v0 parent 1: prio 1 protocol ip u32 match ip dport 22 0xffff flowid 1:20
filter add dev v0 parent 1: prio 2 handle 5: protocol ip u32 divisor 16
filter add dev v0 parent 1: prio 2 protocol ip u32 ht 5:3: match ip src 10.0.0.3 flowid 1:20
filter add dev v0 parent 1: prio 2 protocol ip u32 match ip src 10.0.0.0/28 hashkey mask 0xf at 12 link 5:
qdisc add dev v1 root tbf rate 1mbit burst 10000 latency 50ms
qdisc add dev v1 ingress
filter add dev v1 ingress u32 match u32 0 0 action mirred egress redirect dev p0
END
nft -f - <<'END'
${RULESET}
END`;

for (const seed of process.env.SEEDS ? Array.from({ length: +process.env.SEEDS }, (_, at) => at + 1) : [6, 3]) {
  test(`seed ${seed}: the export makes the same router elsewhere, and no step here`, () =>
    checkSeededExport(seed, false));
}

test("the export of a router made by ip, tc and nft makes the same router, and adopts it as it is", async () => {
  await using lab = await openLab(BY_THE_TOOLS);
  const wanted = await checkExport(lab);
  assert.deepEqual(lab.warnings, []);
  assert.deepEqual(await lab.state.export(), wanted, "adopting changed the export");
});

test("an export has no defaults, counters, leases or learned entries", async () => {
  await using lab = await openFresh();
  const { sysctl: ofThisMachine, ...empty } = await lab.state.export();
  assert.deepEqual(empty, {});
  lab.sh(`ip link add name a address 02:00:00:00:00:01 up type veth peer name b address 02:00:00:00:00:02
    ip link add br0 up type bridge; ip link set dev b up master br0
    ip address add 10.0.0.1/24 dev a; ip address add 10.1.0.1/24 dev a valid_lft 99 preferred_lft 99
    ip route add default via 10.1.0.2 proto dhcp; ip route add fd01::/64 dev a expires 99
    ip route add 10.2.0.0/16 via 10.0.0.2; ip neigh add 10.0.0.2 lladdr 02:00:00:00:00:03 dev a nud reachable
    bridge fdb add 02:00:00:00:00:04 dev b master dynamic
    tc qdisc add dev a root handle 1: htb; tc class add dev a parent 1: classid 1:1 htb rate 1mbit
    nft 'add table ip t; add set ip t s { type ipv4_addr; flags timeout; }; add element ip t s { 10.0.0.9 timeout 1h }
      add chain ip t c { type filter hook input priority 0; }; add rule ip t c counter packets 5 bytes 9'`);
  assert.deepEqual(await lab.state.export(), {
    ...ofThisMachine && { sysctl: ofThisMachine },
    links: [
      { name: "b", kind: "veth", up: true, master: "br0", mac: "02:00:00:00:00:02", options: { peer: { name: "a" } } },
      { name: "a", up: true, mac: "02:00:00:00:00:01" },
      { name: "br0", kind: "bridge", up: true },
    ],
    addresses: [{ link: "a", address: "10.0.0.1/24" }],
    routes: [{ to: "10.2.0.0/16", via: "10.0.0.2", link: "a" }],
    qdiscs: [{ link: "a", handle: "1:", kind: "htb" }],
    classes: [{ link: "a", handle: "1:1", kind: "htb", options: { rate: 1_000_000 } }],
    firewall: [{
      family: "ip",
      name: "t",
      sets: { s: { type: "ipv4", timeouts: true } },
      chains: { c: { hook: "input", rules: [{ counter: true }] } },
    }],
  });
  assert.deepEqual(lab.warnings, []);
});

test("what cannot be declared is named in a warning, and the rest can still be applied", async () => {
  await using lab = await openLab(`ip link add pod up type veth peer name eth0 netns $OTHER; ip link set v2 group 5
    ip address add 10.1.0.1/24 dev v0 valid_lft 99 preferred_lft 99; ip route add default via 10.1.0.2
    ip nexthop add id 1 via 10.1.0.2 dev v0; ip nexthop add id 2 group 1; ip route add 10.4.0.0/16 nhid 2
    ip route add 10.2.0.0/16 dev v0; ip route append 10.2.0.0/16 dev v1; ip route add 10.3.0.0/16 dev v0 proto bird
    ip rule add priority 9 table local; ip rule delete priority 0
    tc qdisc add dev v1 ingress; tc filter add dev v1 ingress u32 match u32 0 0 action mirred egress mirror dev v0 cookie ab
    nft 'add table ip t; add set ip t s { type ipv4_addr; flags dynamic; elements = { 10.0.0.9 } }
      add chain ip t c; add rule ip t c iif v0 oif != { v1, v2 } accept'`);
  const wanted = await lab.state.export();
  const expected = [
    /"v2" is in the group 5/,
    /"pod" is tied to another namespace, so it is written as an optional link/,
    /without the elements of the set "s"/,
    /matches links by index/,
    /nexthop 1.* needs an address that is leased/,
    /nexthop 2.* has a member that is not in the export/,
    /u32 filter .* on "v1" is left out, as it has a value in options.actions.0.cookie/,
    /routes of the protocol bird .*1 in all/,
    /route to 0.0.0.0\/0 .* needs an address that is leased/,
    /route to 10.2.0.0\/16 on the link "v1" .* of an earlier route/,
    /route to 10.4.0.0\/16 .* by a nexthop that is not in the export/,
    /ipv4 rule for the table local has been deleted/,
  ];
  assert.equal(lab.warnings.length, expected.length, lab.warnings.join("\n"));
  expected.forEach((pattern, at) => assert.match(lab.warnings[at], pattern));
  await using fresh = await openFresh();
  await fresh.reach(wanted);
  assert.match(fresh.sh("nft list ruleset"), /iifname "v0" oifname != { "v1", "v2" } accept/);
  assert.match(fresh.sh("ip route"), /^10.2.0.0\/16 dev v0/);
});

test("a guard's view exports only what its manager allows", async () => {
  await using lab = await openLab("nft add table ip hidden; nft add table ip shown; ip route add 10.0.0.0/8 dev v2");
  const denied = await failure(lab.state.guard(tagManager({ "obj:read": true })).export(), Error);
  assert.equal(denied.code, "PERMISSION");
  const readOnly = lab.state.guard(tagManager({ "obj:read": true, "obj:list": true }));
  assert.deepEqual(await readOnly.export(), await lab.state.export());
  const hidden = ["hidden", "v2", "p2", "192.168.0.1/24", "net.ipv6.conf.default.accept_dad"];
  const view = lab.state.guard({ check: ({ fields }) => !hidden.includes(fields?.name ?? fields?.address) });
  const text = JSON.stringify(await view.export());
  for (const word of hidden) assert.ok(!text.includes(`"${word}"`), word);
  for (const word of ["shown", "v1", "192.168.1.1/24"]) assert.ok(text.includes(`"${word}"`), word);
});

test("the command's YAML and JSON each make the same router", async () => {
  using folder = temporaryFolder();
  await using lab = await openLab(`${BY_THE_TOOLS}\nip link set v0 alias "$(printf 'a\\033[2J\\302\\233\\nb')"`);
  const printed = [[], ["--json"]].map((flags) => nlwasm(["state", "export", "--netns", lab.netns, ...flags]));
  assert.deepEqual(printed.map(({ status, stderr }) => [status, stderr]), [[0, ""], [0, ""]]);
  assert.deepEqual(JSON.parse(printed[1].stdout), await lab.state.export());
  assert.match(printed[0].stdout, /^ {2}- { name: lo, up: true }$/m);
  await using fresh = await openFresh();
  for (const [at, { stdout }] of printed.entries()) {
    assert.doesNotMatch(stdout.replaceAll("\n", ""), /\p{Cc}/u);
    writeFileSync(`${folder.path}/net`, stdout);
    const applied = nlwasm(["state", "apply", `${folder.path}/net`, "--json", "--netns", fresh.netns]);
    assert.equal(applied.status, 0, applied.stderr);
    assert.equal(JSON.parse(applied.stdout).length > 0, at === 0);
  }
  assertSameLines(wholeListing(fresh), wholeListing(lab));
});

testWith(SSH_TOOLS, "--host exports the other machine, through a relay that only reads", async () => {
  const router = await startRouter();
  using _router = { [Symbol.dispose]: router.stop };
  const { status, stdout, stderr } = nlwasm(["state", "export", "--json", "--host", "viewer"], { env: router.env });
  assert.equal(status, 0, stderr);
  assert.match(stderr, /^nlwasm: warning: the link "wan" is tied to another namespace[^\n]*\n$/);
  assert.deepEqual(JSON.parse(stdout).addresses, [{ link: "wan", address: "198.51.100.2/24" }]);
});

test.run();
