// The commands that write, `route get`, the further lists, `monitor` and completion, as a person runs them.
// Slow: a whole run gives it one runtime.

import { chmodSync, writeFileSync } from "node:fs";
import process from "node:process";
import { remote } from "nlwasm/remote";
import { openRoute } from "nlwasm/route";
import { assert, nlwasm, run, temporaryFolder, test, testWith, until } from "../support/harness.ts";
import { openLab } from "../support/state-lab.ts";
import { NLWASM, startProgram } from "../support/programs.ts";

const ROUTE = "ip route add 10.2.0.0/16 via 192.168.0.2 metric 5 proto static mtu 1400";
const ALL = "ip -d link; ip -4 address; ip -4 route show table all; ip rule; ip nexthop; tc qdisc; nft list ruleset";
const RELAY = `${NLWASM.map((word) => `'${word}'`).join(" ")} relay`;

const attempt = (lab, line, options = {}) => nlwasm(["--netns", lab.netns, ...line.split(" ")], options);

function does(lab, line, options = {}) {
  const { status, stdout, stderr } = attempt(lab, line, options);
  assert.equal(status, 0, `${line}: ${stderr}`);
  return stdout;
}

/** An environment whose PATH begins with these scripts. */
function withPrograms(folder, scripts) {
  for (const [name, text] of Object.entries(scripts)) {
    writeFileSync(`${folder.path}/${name}`, `#!/bin/sh\n${text}\n`);
    chmodSync(`${folder.path}/${name}`, 0o755);
  }
  return { ...process.env, PATH: `${folder.path}:${process.env.PATH}` };
}

test("set changes what is given, and keeps the rest", async () => {
  await using lab = await openLab(`${ROUTE}; ip rule add priority 90 from 10.1.0.0/24 fwmark 3 lookup 7
    ip link add br0 type bridge priority 4096; ip link set v1 master br0
    tc qdisc add dev v0 root tbf rate 1mbit burst 4k limit 9000`);
  for (
    const line of [
      "route set 10.2.0.0/16 via 192.168.0.3 advmss 1200",
      "rule set priority 90 lookup 8",
      "link set br0 forwardDelayMs 4s",
      "link set v1 cost 9 ipv4.proxyArp on",
      "tc qdisc set dev v0 root tbf rate 2mbit",
      "sysctl set net.ipv4.ip_default_ttl=70",
    ]
  ) does(lab, line);
  assert.equal(
    lab.look("ip route show 10.2.0.0/16"),
    "10.2.0.0/16 via 192.168.0.3 dev v0 proto static metric 5 mtu 1400 advmss 1200",
  );
  assert.equal(lab.look("ip rule show priority 90"), "90:\tfrom 10.1.0.0/24 fwmark 0x3 lookup 8");
  assert.match(lab.look("ip -d link show br0; ip -d link show v1"), /forward_delay 400 .*priority 4096[^]* cost 9 /);
  assert.match(lab.look("tc -raw qdisc show dev v0"), /rate 2Mbit .*limit 9000b/);
  assert.equal(lab.look("cd /proc/sys/net/ipv4; cat ip_default_ttl conf/v1/proxy_arp"), "70\n1");
});

test("flush deletes what matches, in an order that works, and spares the kernel's own", async () => {
  await using lab = await openLab(`ip nexthop add id 5 via 192.168.0.2 dev v0; ip nexthop add id 1 group 5
    ip rule add priority 90 lookup 7; ip route add 10.3.0.0/16 dev v0 table 7; ${ROUTE}
    tc qdisc add dev v0 root handle 1: htb; tc class add dev v0 parent 1: classid 1:9 htb rate 9mbit
    tc class add dev v0 parent 1:9 classid 1:2 htb rate 1mbit; tc class add dev v0 parent 1:2 classid 1:a htb rate 1mbit
    nft 'add table inet own; add set inet own bad { type ipv4_addr; elements = { 10.0.0.1 }; }'`);
  for (const kind of ["nexthop", "tc class"]) does(lab, `${kind} flush all --confirm 60`, { input: "yes\n" });
  for (const line of ["rule flush all", "route flush table all proto static", "tc qdisc flush dev v0"]) does(lab, line);
  assert.equal(lab.look("ip nexthop; ip route show 10.2.0.0/16; tc qdisc show dev v0 | grep htb"), "");
  assert.match(lab.look("ip rule; ip route show table 7"), /^0:.*\n32766:.*\n32767:.*\n10.3.0.0\/16 dev v0/);
  does(lab, "firewall element flush inet own bad");
  does(lab, "firewall element add inet own bad 10.0.0.2 10.0.0.3");
  assert.match(lab.look("nft list ruleset"), /elements = { 10.0.0.2, 10.0.0.3 }/);
});

test("a wrong word exits with 2, suggests the right one and changes nothing", async () => {
  await using lab = await openLab(`${ROUTE}; ip route add 10.2.0.0/16 dev v0 metric 6`);
  const [before, key] = [lab.look(ALL), `${"k".repeat(42)}E=`];
  for (
    const [line, message] of [
      ["link set v0 mtu 1400 qlne 5", /unknown word "qlne"; did you mean "qlen"/],
      ["route ad 10.3.0.0/16 dev v0", /did you mean "add"/],
      ["route add 10.3.0.0/16 vai 192.168.0.2", /did you mean "via"/],
      ["route add 10.3.0.0/16 dev v0 metric", /metric needs a value/],
      ["route add 10.3.0.0/16 dev v0 dev v1", /gives link a second time/],
      ["route add dev v0 --dry-run", /to is required/],
      ["route set 10.2.0.0/16 mtu 1300", /2 of the type route match.*also give its metric/],
      ["link add b0 type brigde", /did you mean "bridge"/],
      ["link set v0 mtu 01400", /mtu must be an integer/],
      ["link delete v0 mtu 9000", /takes no mtu/],
      ["rule add tos 10 lookup 7", /hexadecimal, as in 0x10/],
      ["tc qdisc del dev v0", /say which qdisc/],
      ["route change 10.2.0.0/16 dev v0", /did you mean "replace"/],
      ["rule flush", /or `all`/],
      ["tc qdisc add dev v0 root netem limit 5 slot.__proto__.x 1", /unknown word/],
      ["tc qdisc add dev v0 root fq_codel target 5", /needs a unit/],
      [`wg device set wg0 private-key ${key}`, /is a key/],
      [`wg device set wg0 ${key}`, /looks like a key/],
      ["link set v0 alias x --relay y", /--relay needs --host/],
    ]
  ) {
    const { status, stderr } = attempt(lab, line);
    assert.equal(status, 2, `${line}: ${stderr}`);
    assert.match(stderr, message);
    assert.ok(!stderr.includes(key));
  }
  assert.equal(lab.look(ALL), before);
});

test("a dry run shows what would go too, and an answer of no brings it all back", async () => {
  await using lab = await openLab(ROUTE);
  const before = lab.look(ALL);
  assert.match(
    does(lab, "link set v0 mtu 1400 down --dry-run"),
    /^~ link v0\n +mtu: 1500 -> 1400\n +up: true -> false\n[^]* loses route 10.2.0.0\/16 metric 5/,
  );
  assert.match(does(lab, "link del v0 --dry-run"), /^- link v0\n +loses link \w+: kind veth\n[^]*loses address 192/);
  assert.match(attempt(lab, "route del 10.3.0.0/16 --dry-run").stderr, /no such route/);
  assert.match(attempt(lab, "route add 10.3.0.0/16 dev absent --dry-run").stderr, /ENODEV/);
  assert.equal(lab.look(ALL), before);
  const { status, stderr } = attempt(lab, "addr flush dev v0 -4 --confirm 60", { input: "no\n" });
  assert.deepEqual([status, lab.look(ALL)], [1, before], stderr);
});

test("a dry run names what only all its deletions take along, and nothing that stays", async () => {
  await using lab = await openLab(`${ROUTE}; ip address add 192.168.0.9/24 dev v0; ip address add 10.3.0.1/24 dev v0
    echo 0 | tee /proc/sys/net/ipv4/conf/*/promote_secondaries; ip link add br0 type bridge; ip link set p1 master br0
    ip neigh add 192.168.0.6 lladdr 02:00:00:00:00:06 dev v0 nud stale
    ip nexthop add id 1 dev v0; ip nexthop add id 2 dev v1; ip nexthop add id 3 group 1/2`);
  assert.match(does(lab, "addr flush dev v0 -4 --dry-run"), /loses route 10.2.0.0\/16/);
  assert.match(does(lab, "addr del 192.168.0.1/24 dev v0 --dry-run"), /loses address 192.168.0.9\/24/);
  assert.deepEqual(does(lab, "link del v1 --dry-run").match(/loses (link|nexthop) \w+/g), [
    "loses link p1",
    "loses nexthop 2",
  ]);
  assert.match(does(lab, "neigh flush dev v0 --dry-run"), /^- neighbour 192.168.0.6/);
  for (const line of ["addr del 10.3.0.1/24 dev v0 label v0:other", "nexthop del id 1 dev v1"]) {
    assert.match(attempt(lab, line).stderr, /there is no such/);
  }
  assert.match(lab.look("ip address show v0; ip nexthop"), /10.3.0.1[^]*^id 1 /m);
});

test("a verb alone still names a link, and lists take the words of ip", async () => {
  await using lab = await openLab(`ip link add name add type bridge; ip link set v1 master add
    bridge fdb add 02:00:00:00:00:07 dev v1 master static; ip nexthop add id 5 via 192.168.0.2 dev v0
    ip route add 10.3.0.0/16 dev v0 table 7`);
  assert.deepEqual(JSON.parse(does(lab, "link add --json")).map(({ name }) => name), ["add"]);
  assert.match(does(lab, "route show dev v0 table 7"), /^TO .*\n10.3.0.0\/16 .*\n$/);
  assert.match(does(lab, "fdb v1 --csv"), /^02:00:00:00:00:07,v1,add,/m);
  assert.match(does(lab, "nexthop"), /^5 +192.168.0.2 +v0/m);
  does(lab, `netns add ${lab.netns}-made`);
  assert.match(does(lab, "netns"), new RegExp(`^${lab.netns}-made`, "m"));
  does(lab, `netns del ${lab.netns}-made`);
  assert.doesNotMatch(run("ip", ["netns"]), /-made/);
});

test("route get names the rule, the route and the neighbour, or the cause of a drop", async () => {
  await using lab = await openLab(`${ROUTE}; ip neigh add 192.168.0.2 lladdr 02:00:00:00:00:02 dev v0
    ip route add default via 192.168.0.3 table 7; ip route add default dev v0; ip route add prohibit 10.9.0.0/16 table 7
    ip rule add priority 70 dport 25 blackhole; ip rule add priority 75 fwmark 2 goto 32766
    ip rule add priority 80 lookup main suppress_prefixlength 0; ip rule add priority 90 not fwmark 1 lookup 7`);
  for (
    const [words, priority, to] of [
      ["10.2.0.1", 80, "10.2.0.0/16"],
      ["10.8.0.1", 90, "0.0.0.0/0"],
      ["10.8.0.1 mark 1", 32766, "0.0.0.0/0"],
      ["10.2.0.1 mark 2", 32766, "10.2.0.0/16"],
      ["192.168.0.1", 0, "192.168.0.1/32"],
    ]
  ) {
    const { rule, route, path } = JSON.parse(does(lab, `route get ${words} --json`));
    const [judged] = JSON.parse(lab.look(`ip -j route get ${words}`));
    assert.deepEqual([rule.priority, route.to, path.via], [priority, to, judged.gateway], words);
  }
  assert.match(does(lab, "route get 10.2.0.1"), /^neighbour +192.168.0.2 link v0 mac 02:00:00:00:00:02/m);
  for (
    const [words, cause] of [
      ["10.9.0.1", /^rule +90 [^]*dropped +the route's type is prohibit/],
      ["10.2.0.1 ipproto tcp dport 25", /^rule +70 [^]*dropped +the rule's action is blackhole/],
      ["fd00::7 from fd09::2 iif v1", /dropped +forwarding is off/],
      ["2001:db8:9::1", /dropped +no table/],
    ]
  ) {
    const { status, stdout } = attempt(lab, `route get ${words}`);
    assert.equal(status, 1);
    assert.match(stdout, cause);
  }
  assert.match(attempt(lab, "route --to 10.2.0.1").stderr, /nlwasm route get 10.2.0.1/);
});

test("the monitor shows traffic control and the firewall, with times", async () => {
  await using lab = await openLab();
  using monitor = startProgram([...NLWASM, "monitor", "all", "--timestamps", "--netns", lab.netns]);
  await until(() => {
    lab.sh(`tc qdisc add dev v0 root handle 1: pfifo limit 7; tc qdisc del dev v0 root
      nft 'add table inet own; add chain inet own in; add rule inet own in tcp dport 22 accept'; nft flush ruleset`);
    return /new qdisc/.test(monitor.output) && /new firewall rule/.test(monitor.output);
  }, "both watches");
  assert.match(monitor.output, /^20\d\d-\S+Z new qdisc pfifo 1: link v0 parent root limit 7$/m);
  assert.match(monitor.output, /Z new firewall rule inet own in handle \d+ tcp dport 22 accept \(by nft\)$/m);
});

test("--relay is what the host's shell runs", async () => {
  await using lab = await openLab();
  using folder = temporaryFolder();
  const env = withPrograms(folder, { ssh: `shift 2; exec ip netns exec ${lab.netns} sh -c "$*"` });
  const { status, stderr } = nlwasm(["--host", "far", "--relay", RELAY, "link", "set", "v0", "mtu", "1400"], { env });
  assert.equal(status, 0, stderr);
  assert.match(lab.look("ip link show v0"), /mtu 1400/);
});

test("the time before the relay starts is not counted as its silence", async () => {
  const slow = ["sh", "-c", `sleep 4; exec ${RELAY}`];
  const [patient, hasty] = await Promise.allSettled(
    [60_000, undefined].map((startMs) => openRoute({ transport: remote(slow, { silenceMs: 2000, startMs }) })),
  );
  await patient.value.close();
  assert.match(hasty.reason.message, /silent for 2000 ms/);
});

const COMPLETERS = {
  bash: (line) =>
    `eval "$(nlwasm completions bash)"; COMP_LINE='${line}'; COMP_POINT=\${#COMP_LINE}; _nlwasm; echo "\${COMPREPLY[*]}"`,
  fish: (line) => `nlwasm completions fish | source; complete -C '${line}' | xargs`,
  zsh: (line) =>
    `compdef() { :; }; compadd() { print -r -- \${(M)found:#$words[-1]*}; }; eval "$(nlwasm completions zsh)"
    words=(${line}); CURRENT=$#words; _nlwasm`,
};

for (const [shell, script] of Object.entries(COMPLETERS)) {
  testWith([`/usr/bin/${shell}`], `${shell} completes commands, fields and links`, () => {
    using folder = temporaryFolder();
    const env = { ...withPrograms(folder, { nlwasm: `exec ${RELAY.slice(0, -6)} "$@"` }), HOME: folder.path };
    const completed = (line) => run(shell, ["-c", script(`nlwasm ${line}`)], { env, cwd: folder.path }).trim();
    assert.deepEqual(
      ["route repl", "link add b0 type bridge forwardD", "route add 10.0.0.0/8 dev l", "link --cs"].map(completed),
      ["replace", "forwardDelayMs", "lo", "--csv"],
    );
  });
}

test.run();
