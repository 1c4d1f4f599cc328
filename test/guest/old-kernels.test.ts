// Runs on the old kernels.
// Runs in the guest's first network namespace.
//
// A little of every module, and the settings that an old kernel acknowledges and drops. It is one file because a
// runtime takes seconds to start under emulation.

import { once } from "node:events";
import { connect, createServer } from "node:net";
import { release } from "node:os";
import { NetlinkError } from "nlwasm";
import { openConntrack } from "nlwasm/conntrack";
import { openEthtool } from "nlwasm/ethtool";
import { openFirewall } from "nlwasm/firewall";
import { openWifi } from "nlwasm/nl80211";
import { openRoute } from "nlwasm/route";
import { openSockets } from "nlwasm/sockets";
import { openState } from "nlwasm/state";
import { openTc } from "nlwasm/tc";
import { generateKeyPair, openWireGuard } from "nlwasm/wireguard";
import { enterNewNamespace, writeSysctl } from "../conformance/system.ts";
import { flowLines, sendUdp } from "../support/conntrack.ts";
import { assert, failure, run, test } from "../support/harness.ts";
import { ip, ipBatch } from "../support/kernel.ts";
import { listRuleset } from "../support/nft.ts";
import { accessPoints, iw, simulatedRadios } from "../support/wifi.ts";

const isAtLeast = (version: string) => release().localeCompare(version, "en", { numeric: true }) >= 0;
const shownBy = (program: string, lines: string[]) =>
  run(program, ["-d", "-batch", "-"], { input: `${lines.join("\n")}\n` });
const shownTc = (link: string) =>
  shownBy("tc", ["qdisc", "class", "filter"].map((what) => `${what} show dev ${link}`))
    .replace(/ (refcnt|direct_packets_stat) \d+/g, "");
let net, tc;

test("a beaconing access point scans", async () => {
  using _radios = simulatedRadios(2);
  await using _points = await accessPoints({
    wlan0: ["ssid=own", "hw_mode=g", "channel=1"],
    wlan1: ["ssid=other", "hw_mode=g", "channel=6"],
  });
  await using wifi = await openWifi();
  assert.deepEqual((await wifi.scan("wlan0", { frequenciesMhz: [2437] })).map(({ ssid }) => ssid), ["other"]);
  assert.match(iw("dev wlan0 scan dump"), /SSID: other/);
});

// The tests from here on share a namespace, and each builds on the last.
test("links, addresses, routes, nexthops and rules are written and read", async () => {
  enterNewNamespace();
  writeSysctl("net.ipv6.conf.default.addr_gen_mode", 1);
  [net, tc] = [await openRoute(), await openTc()];
  await net.links.set("lo", { up: true });
  await net.links.add({ name: "br0", kind: "bridge", up: true, options: { vlanFiltering: true } });
  await net.links.add({ name: "bond0", kind: "bond", options: { mode: "active-backup" } });
  await net.links.add({ name: "wan", kind: "dummy", up: true, mtu: 1400, mac: "02:00:00:00:00:01" });
  await net.links.add({ name: "lan", kind: "dummy", master: "br0" });
  await net.links.add({ name: "leg", kind: "dummy", master: "bond0" });
  await net.links.add({ name: "spare", kind: "dummy", up: true, arp: true });
  for (const name of ["htb", "fq", "netem"]) await net.links.add({ name, kind: "dummy", up: true });
  await net.links.set("lan", { port: { cost: 7 } });
  await net.vlans.add({ link: "lan", id: 10, pvid: true });
  await net.addresses.add({ link: "wan", address: "192.0.2.1/24" });
  await net.addresses.add({ link: "wan", address: "2001:db8::1/64" });
  await net.nexthops.add({ id: 1, via: "192.0.2.3", link: "wan" });
  await net.routes.add({ to: "10.1.0.0/16", via: "192.0.2.2", table: 7 });
  await net.routes.add({ to: "2001:db8:1::/48", via: "2001:db8::2" });
  await net.rules.add({ priority: 100, fwmark: 16, table: 7 });

  const shown = shownBy("ip", ["address show", "route show table all", "nexthop show", "rule show"]);
  for (
    const expected of [
      /wan: <.*UP.*> mtu 1400/,
      /bridge_slave .* cost 7 /,
      /bond mode active-backup/,
      /inet 192\.0\.2\.1\/24/,
      /inet6 2001:db8::1\/64/,
      /10\.1\.0\.0\/16 via 192\.0\.2\.2 dev wan table 7/,
      /2001:db8:1::\/48 via 2001:db8::2 dev wan/,
      /id 1 via 192\.0\.2\.3 dev wan/,
      /100:\s+from all fwmark 0x10 lookup 7/,
    ]
  ) assert.match(shown, expected);
  assert.match(run("bridge", ["vlan", "show", "dev", "lan"]), /10 PVID/);
  assert.equal((await net.links.get("lan")).port.cost, 7);
  assert.deepEqual((await net.routes.list({ table: 7 }).toArray()).map(({ via }) => via), ["192.0.2.2"]);
});

test("qdiscs, classes and filters are written and read", async () => {
  const link = "wan";
  await tc.qdiscs.add({ link, handle: "1:", kind: "htb", options: { defaultClass: "1:20" } });
  await tc.classes.add({ link, parent: "1:", handle: "1:20", kind: "htb", options: { rate: "10mbit" } });
  await tc.qdiscs.add({ link, parent: "1:20", handle: "20:", kind: "fq_codel" });
  const match = { to: "10.1.0.0/16", ipProtocol: "tcp", destinationPort: 443 };
  await tc.filters.add({ link, parent: "1:", kind: "flower", options: { match, classId: "1:20" } });
  assert.match(shownTc(link), /fq_codel 20: parent 1:20[^]*rate 10Mbit[^]*dst_ip 10\.1\.0\.0\/16\s+dst_port 443/);
  assert.deepEqual((await tc.filters.list({ link }).toArray()).map(({ options }) => options.match), [match]);
});

const [own, peer] = [generateKeyPair(), generateKeyPair()];

test("a WireGuard device is made, and loses one allowed prefix", async () => {
  await using wg = await openWireGuard();
  const config = (...allowedIps) => ({
    privateKey: own.privateKey,
    listenPort: 51820,
    peers: [{ publicKey: peer.publicKey, allowedIps }],
  });
  await wg.create("wg0");
  await wg.set("wg0", config("10.8.0.0/24", "10.9.0.0/24"));
  await wg.sync("wg0", config("10.9.0.0/24"));
  assert.equal(run("wg", ["show", "wg0", "allowed-ips"]), `${peer.publicKey}\t10.9.0.0/24\n`);
  assert.equal((await wg.get("wg0")).publicKey, own.publicKey);
});

const TABLE = {
  family: "inet",
  name: "router",
  sets: {
    banned: { type: "ipv4", timeoutMs: 600_000 },
    networks: { type: "ipv4", interval: true, elements: ["198.51.100.0/24"] },
    services: { type: ["ipv4", "port"], interval: true, elements: [["10.0.0.0/8", 22]] },
  },
  chains: {
    output: {
      hook: "output",
      rules: [
        { to: { set: "banned" }, action: "drop" },
        { to: { set: "networks" }, action: "drop" },
        { ctState: ["established", "related"], action: "accept" },
        { ipProtocol: "udp", destinationPort: 9, counter: true, comment: "probes" },
      ],
    },
    outbound: { type: "nat", hook: "postrouting", rules: [{ oif: "wan*", action: "masquerade" }] },
  },
};
const PROBE = { from: "127.0.0.1", sourcePort: 4000, to: "127.0.0.1", destinationPort: 9 };

test("a firewall counts and drops packets, and a second apply has no steps", async () => {
  await using fw = await openFirewall();
  await fw.apply(TABLE);
  assert.deepEqual(await fw.apply(TABLE), []);
  await fw.elements.add({ family: "inet", table: "router", set: "banned" }, ["127.0.0.9"]);
  assert.match(listRuleset(), /10\.0\.0\.0\/8 \. 22[^]*ip daddr @banned drop[^]*oifname "wan\*" masquerade/);
  await sendUdp(PROBE);
  // The kernel gives EPERM, for which Deno has no code.
  await assert.rejects(sendUdp({ ...PROBE, to: "127.0.0.9" }), /send (EPERM|UNKNOWN)/);
  assert.equal((await fw.tables.get(TABLE)).chains.output.rules[3].counter.packets, 1n);
});

test("a flow is listed by a filter, marked and deleted", async () => {
  await using ct = await openConntrack();
  await sendUdp({ ...PROBE, destinationPort: 10 });
  await sendUdp(PROBE);
  const flows = await ct.flows.list({ ipProtocol: "udp", original: { destinationPort: 9 } }).toArray();
  assert.deepEqual(flows.map(({ original }) => original), [PROBE]);
  await ct.flows.mark(flows[0], 0x100);
  assert.match(flowLines().find((line) => line.includes("dport=9 ")), /mark=256/);
  await ct.flows.delete(flows[0]);
  assert.deepEqual(flowLines().map((line) => /dport=(\d+)/.exec(line)?.[1]).filter(Boolean), ["10"]);
});

let state;

test("the mirror follows what ip does", async () => {
  state = await openState({ sources: [{ name: "local" }] });
  const mirrored = () => state.routes.list({ table: 8 }).map(({ to }) => to);
  ipBatch(["address add 203.0.113.1/24 dev spare", "route add 10.2.0.0/16 via 203.0.113.2 table 8"]);
  await state.settled();
  assert.deepEqual(mirrored(), ["10.2.0.0/16"]);
  ip("address flush dev spare");
  await state.settled();
  assert.deepEqual(mirrored(), []);
});

test("a failed transaction is undone", async () => {
  const shown = () => [
    shownBy("ip", [
      "address show wan",
      "route show table 7",
      "route show table all root 2001:db8:1::/48",
      "nexthop show",
      "rule show",
    ]),
    shownTc("wan"),
    listRuleset(),
    run("wg", ["show", "wg0", "dump"]),
  ];
  const before = shown();
  class Abandoned extends Error {}
  const work = async (tx) => {
    await tx.rules.add({ priority: 200, action: "prohibit" });
    await tx.links.delete("wan");
    await tx.wireguard.delete("wg0");
    await tx.firewall.tables.delete({ family: "inet", name: "router" });
    assert.equal(listRuleset(), "");
    throw new Abandoned();
  };
  await failure(state.transaction(work), Abandoned);
  assert.deepEqual(shown(), before);
});

test("a second apply has no steps, and one with less removes only its own", async () => {
  const links = [{ name: "br1", kind: "bridge", up: true }];
  const wanted = {
    links,
    addresses: [{ link: "br1", address: "10.3.0.1/24" }],
    routes: [{ to: "10.4.0.0/16", via: "10.3.0.2", table: 9 }],
    rules: [{ priority: 300, fwmark: 32, table: 9 }],
  };
  await state.apply(wanted);
  assert.match(ip("route show table 9"), /10\.4\.0\.0\/16 via 10\.3\.0\.2 dev br1/);
  assert.deepEqual(await state.apply(wanted), []);
  ip("address add 10.5.0.1/24 dev br1");
  await state.apply({ links, addresses: [], routes: [], rules: [] });
  const left = shownBy("ip", ["address show br1", "route show table 9", "rule show"]);
  assert.deepEqual(left.match(/10\.[345]\.0\.\d|lookup 9/g), ["10.5.0.1"]);
});

/** Each kind has a link of its own name. */
const qdisc = (kind, options) => ({
  write: () => tc.qdiscs.add({ link: kind, handle: "1:", kind, options }),
  shown: () => shownTc(kind),
});
const DROPPED = [
  {
    field: "locked",
    since: "5.18",
    write: () => net.links.set("lan", { port: { locked: true } }),
    shown: () => ip("-d link show lan"),
    effect: /locked on/,
  },
  {
    field: "priority",
    since: "6.0",
    write: () => net.links.set("leg", { port: { priority: 5 } }),
    shown: () => ip("-d link show leg"),
    effect: /prio 5/,
  },
  {
    field: "managed",
    since: "5.16",
    write: () => net.neighbours.add({ link: "spare", address: "203.0.113.9", managed: true }),
    shown: () => ip("neighbour show 203.0.113.9 nud all"),
    effect: /managed/,
  },
  {
    field: "l2Miss",
    since: "6.5",
    write: () =>
      tc.filters.add({
        link: "wan",
        parent: "1:",
        kind: "flower",
        options: { otherKeys: { l2Miss: 1 }, actions: [{ kind: "drop" }] },
      }),
    shown: () => shownTc("wan"),
  },
  // From 5.12 the kernel knows it, and itself refuses it for a link that cannot offload.
  { field: "offload", ...qdisc("htb", { offload: true }) },
  { field: "weights", since: "6.7", ...qdisc("fq", { weights: [65536, 65536, 65536] }) },
  { field: "seed", since: "6.6", ...qdisc("netem", { delayUs: 1000, seed: 7 }) },
];

for (const { field, since, write, shown, effect } of DROPPED) {
  if (since && isAtLeast(since)) {
    test(`${field} takes effect`, async () => {
      await write();
      assert.match(shown(), effect);
    });
    continue;
  }
  test(`${field} is rejected by name, and leaves nothing behind`, async () => {
    const before = shown();
    const { code, message } = await failure(write(), NetlinkError);
    assert.equal(code, "EOPNOTSUPP", message);
    assert.ok(message.includes(field), message);
    assert.equal(shown(), before);
  });
}

test.after(() => Promise.all([net?.close(), tc?.close(), state?.close()]));
test("sockets are listed with what this kernel's tcp_info has, and one is destroyed", async () => {
  ip("link set lo up");
  const server = createServer((served) => served.on("error", () => {}));
  await once(server.listen(8022, "127.0.0.1"), "listening");
  const client = connect(8022, "127.0.0.1").on("error", () => {});
  try {
    await Promise.all([once(client, "connect"), once(server, "connection")]);
    await using sockets = await openSockets();
    const filter = { ipProtocol: "tcp", localAddress: "127.0.0.0/8", localPort: 8022, state: "established" };
    const [served, ...others] = await sockets.list(filter).toArray();
    const { cookie, tcp } = served;
    const shown = run("ss", ["-HOtine", "sport", ":8022"]);
    assert.match(shown, new RegExp(`sk:${cookie.toString(16)} .* mss:${tcp.mss} .* cwnd:${tcp.congestionWindow} `));
    assert.deepEqual([others, "receiveWindowBytes" in tcp], [[], isAtLeast("6.2")]);
    await sockets.destroy(served);
    assert.equal((await failure(sockets.destroy(served), NetlinkError)).code, "ENOENT");
    assert.match(run("ss", ["-Htan", "sport", ":8022"]), /^LISTEN .*\n$/);
  } finally {
    client.destroy();
    server.close();
  }
});

test("a card's speed and driver are read, and a feature is set", async () => {
  ip("link add card type veth peer name card-peer");
  await using ethtool = await openEthtool();
  assert.equal((await ethtool.links.list().toArray()).find(({ name }) => name === "card").speedMbps, 10000);
  assert.equal((await ethtool.drivers.get("card")).driver, "veth");
  await ethtool.features.set("card", { "rx-checksum": false });
  assert.match(run("ethtool", ["-k", "card"]), /^rx-checksumming: off/m);
  const counters = await ethtool.stats.get("card").then(() => "read", ({ code }) => code);
  assert.equal(counters, isAtLeast("5.13") ? "read" : "EOPNOTSUPP");
});

test("a sysctl is set also where the kernel does not count the newline", async () => {
  for (const value of [1, 0]) {
    await net.sysctl.set({ "net.ipv6.conf.all.forwarding": value });
    assert.equal(run("cat", ["/proc/sys/net/ipv6/conf/all/forwarding"]), `${value}\n`);
  }
  assert.equal((await failure(net.sysctl.set({ "net.ipv4.conf.all.rp_filter": "1 2" }), NetlinkError)).code, "EINVAL");
});

test.run();
