// `watch`, `log` and `trace`, of what nft changes and of real packets.

import { NetlinkError, PolicyError } from "nlwasm";
import { openFirewall } from "nlwasm/firewall";
import { assert, failure, run, test } from "../support/harness.ts";
import { eventsUntil, hostAddress, ip, ipJson, waitForCarrier } from "../support/kernel.ts";
import { nft } from "../support/nft.ts";

const fw = await openFirewall();
const OWN = { family: "inet", name: "own" };
const LAST = "add table ip last";
const isLast = ({ name }) => name === "last";
const brief = ({ action, type, name }) => `${action} ${type} ${name}`;

ip("link add v0 address 02:00:00:00:00:01 type veth peer name v1 address 02:00:00:00:00:02");
for (const link of ["lo", "v0", "v1"]) ip(`link set ${link} up`);
const V1 = ipJson("link show v1")[0].ifindex;

/** Sends frames out of v0, so that they come in on v1. */
function inject(...frames: string[]) {
  const script = `import socket, sys
s = socket.socket(socket.AF_PACKET, socket.SOCK_RAW); s.bind(("v0", 0))
for frame in sys.argv[1:]: s.send(bytes.fromhex(frame))`;
  run("python3", ["-c", script, ...frames.map((frame) => `020000000002 020000000001 ${frame}`)]);
}

const ipv4 = (fragment: string, protocol: string, rest: string) =>
  `0800 45b8 ${
    (20 + rest.replaceAll(" ", "").length / 2).toString(16).padStart(4, "0")
  } 0001 ${fragment} 40${protocol}` +
  ` 0000 c0000201 c6336402 ${rest}`;
const ipv6 = (next: string, rest: string) =>
  `86dd 60000000 ${(rest.replaceAll(" ", "").length / 2).toString(16).padStart(4, "0")} ${next}05` +
  ` 20010db8000000000000000000000001 20010db8000000000000000000000002 ${rest}`;
const SYN = "9c40 0016 00000000 00000000 5002 ffff 0000 0000";
const UDP = "9c41 0035 0008 0000";
const LINK = { iifIndex: V1, sourceMac: "02:00:00:00:00:01", destinationMac: "02:00:00:00:00:02" };
const IPV4 = { ...LINK, family: "ipv4", from: "192.0.2.1", to: "198.51.100.2", dscp: "ef", ttl: 64 };
const IPV6 = { ...LINK, family: "ipv6", from: "2001:db8::1", to: "2001:db8::2", dscp: "cs0", hopLimit: 5 };

function onIngress(rules, chains = {}) {
  const own = { sourceMac: LINK.sourceMac, destinationMac: LINK.destinationMac };
  const entry = { hook: "ingress", links: ["v1"], rules: rules.map((rule) => ({ ...own, ...rule })) };
  return fw.apply({ family: "netdev", name: "own", chains: { entry, ...chains } });
}

async function take(events, count: number) {
  return await eventsUntil(events, () => --count === 0);
}

test.before(() => waitForCarrier("v0", "v1"));
test.before.each(() => void nft("flush ruleset"));
test.after(() => fw.close());

test("watch gives each object of a commit as a listing has it, and says who made the commit", async () => {
  nft("table inet own { set old { type inet_service; flags interval; }; }");
  await using events = await fw.watch();
  nft(`table inet own {
    counter seen { }
    set fresh { type ipv4_addr . inet_service; elements = { 10.0.0.1 . 22 }; }
    chain c { type filter hook input priority 5; policy drop;
      tcp dport { 22, 8000-8099 } accept comment "in"
      udp dport @old jump { counter; }
    }
  }
  add element inet own old { 53, 1000-2000 }`);
  nft("delete element inet own old { 1000-2000 }");
  const table = await fw.tables.get(OWN);
  const [{ handle }] = await fw.rules.list({ family: "inet", table: "own", chain: "c" }).toArray();
  nft(`delete rule inet own c handle ${handle}`);
  nft(LAST);
  const all = await eventsUntil(events, isLast);
  const objectsOf = (what) => all.filter((event) => brief(event) === what).map(({ object }) => object);
  const { rules, ...chain } = table.chains.c;
  assert.deepEqual(objectsOf("new rule c"), rules);
  assert.deepEqual(rules[0].destinationPort, [22, "8000-8099"]);
  assert.deepEqual(objectsOf("new chain c"), [chain]);
  assert.deepEqual(objectsOf("new counter seen"), [table.counters.seen]);
  const { elements: _, ...fresh } = table.sets.fresh;
  assert.deepEqual(objectsOf("new set fresh"), [fresh]);
  assert.deepEqual(objectsOf("new elements fresh"), [[["10.0.0.1", 22]]]);
  assert.deepEqual(objectsOf("new elements old"), [[53, "1000-2000"]]);
  assert.deepEqual(objectsOf("delete elements old"), [["1000-2000"]]);
  assert.deepEqual(all.filter(({ name }) => name.startsWith("__")), []);
  const { commit, ...deleted } = all.at(-2);
  assert.deepEqual(deleted, { type: "rule", action: "delete", family: "inet", table: "own", name: "c", handle });
  assert.equal(commit.program, "nft");
  assert.equal(commit.generation, all[0].commit.generation + 2);
  assert.equal(new Set(all.map(({ commit }) => commit)).size, 4);
});

test("watch keeps to its types, and tells of a quota that runs out without waiting for a commit", async () => {
  await using events = await fw.watch("quota");
  nft(`table netdev own { quota q { over 10 bytes; }
    chain c { type filter hook ingress device v1 priority 0; ip saddr 192.0.2.1 quota name q; }; }`);
  inject(ipv4("0000", "11", UDP));
  const [made, spent] = await take(events, 2);
  assert.deepEqual([brief(made), brief(spent)], ["new quota q", "new quota q"]);
  assert.deepEqual([made.commit.program, spent.commit, spent.object.usedBytes], ["nft", undefined, 10]);
  await failure(fw.watch("rules"), PolicyError);
  await failure(fw.watch("rule", { allNamespaces: true }), PolicyError);
});

test("after a commit that overflows the socket, watch says so and reads the sets that it missed", async () => {
  await using small = await openFirewall({ receiveBufferBytes: 32_768 });
  await using events = await small.watch();
  const elements = Array.from({ length: 20_000 }, (_, at) => hostAddress(at));
  nft(`table inet own { set big { type ipv4_addr; elements = { ${elements} }; }; }
    add set inet own late { type inet_service; }`);
  await eventsUntil(events, ({ type }) => type === "overrun");
  nft("add element inet own late { 22 }");
  assert.deepEqual((await eventsUntil(events, ({ type }) => type === "elements")).at(-1).object, [22]);
});

test("log decodes addresses and ports, past extension headers, and no ports of a later fragment", async () => {
  await onIngress([{ log: { group: 5, prefix: "seen" } }]);
  await using logged = await fw.log(5);
  const [FRAGMENT, HOP] = ["1100 0001 00000001", "2c00 0104 00000000"];
  inject(
    ipv4("0000", "06", SYN),
    ipv4("0010", "11", UDP),
    ipv4("0000", "01", "0800 0000 00000000"),
    ipv6("00", `${HOP} ${FRAGMENT} ${UDP}`),
    ipv6("2c", `1100 0100 00000001 ${UDP}`),
    ipv6("3a", "8000 0000 00000000"),
    ipv4("0000", "06", "9c40"),
    "0806 0001 0800 0604 0001",
  );
  const events = await take(logged, 8);
  // A veth leaves the packet with its sender's socket.
  assert.deepEqual(events.map(({ packet: { uid: _uid, gid: _gid, ...packet } }) => packet), [
    { ...IPV4, length: 40, ipProtocol: "tcp", sourcePort: 40000, destinationPort: 22, tcpFlags: ["syn"] },
    { ...IPV4, length: 28, ipProtocol: "udp" },
    { ...IPV4, length: 28, ipProtocol: "icmp", icmpType: "echo-request", icmpCode: 0 },
    { ...IPV6, length: 64, ipProtocol: "udp", sourcePort: 40001, destinationPort: 53 },
    { ...IPV6, length: 56, ipProtocol: "udp" },
    { ...IPV6, length: 48, ipProtocol: "icmpv6", icmpv6Type: "echo-request", icmpv6Code: 0 },
    { ...IPV4, length: 22, ipProtocol: "tcp", sourcePort: 40000 },
    { ...LINK, etherType: "arp" },
  ]);
  assert.deepEqual([events[0].prefix, events[0].payload.length, events[0].payload[0]], ["seen", 40, 0x45]);
});

test("log has the sender's user and mark, and a group goes to one socket until that closes", async () => {
  await fw.apply({
    ...OWN,
    chains: {
      c: { hook: "output", rules: [{ icmpType: "echo-request", setMark: 9 }, { mark: 9, log: { group: 6 } }] },
    },
  });
  const first = await fw.log(6, { payloadBytes: 20 });
  assert.match((await failure(fw.log(6), NetlinkError)).message, /log group 6.*no other socket/);
  run("ping", ["-c1", "127.0.0.1"]);
  const [{ packet, payload }] = await take(first, 1);
  assert.deepEqual([packet.to, packet.oifIndex, packet.mark, packet.uid], ["127.0.0.1", 1, 9, 0]);
  assert.deepEqual([payload.length, packet.icmpType], [20, undefined]);
  await first.close();
  await (await fw.log(6)).close();
  assert.equal((await failure(fw.log(65536), PolicyError)).attribute, "group");
});

test("trace gives each step with its rule, and follows a change of the rules", async () => {
  const ssh = { ipProtocol: "tcp", destinationPort: 22 };
  await onIngress([{ trace: true }, { action: { jump: "inner" } }], { inner: { rules: [{ ...ssh, setMark: 3 }] } });
  await using steps = await fw.trace();
  inject(ipv4("0000", "06", SYN));
  const first = await eventsUntil(steps, ({ type }) => type === "policy");
  assert.deepEqual(first.map(({ type, chain, verdict, packet }) => [type, chain, verdict, packet.mark]), [
    ["rule", "entry", "continue", undefined],
    ["rule", "entry", { jump: "inner" }, undefined],
    ["rule", "inner", "continue", 3],
    ["return", "inner", "continue", 3],
    ["return", "entry", "continue", 3],
    ["policy", "entry", "accept", 3],
  ]);
  assert.deepEqual(first[2].rule, { ...ssh, setMark: 3 });
  assert.equal(new Set(first.map(({ id }) => id)).size, 1);
  const { mark: _, ...packet } = first.at(-1).packet;
  assert.deepEqual(packet, { ...IPV4, ...ssh, length: 40, sourcePort: 40000, tcpFlags: ["syn"] });
  await onIngress([{ trace: true }, { action: { jump: "inner" } }], { inner: { rules: [{ ...ssh, action: "drop" }] } });
  inject(ipv6("06", SYN));
  const dropped = (await eventsUntil(steps, ({ verdict }) => verdict === "drop")).at(-1);
  assert.deepEqual([dropped.rule, dropped.packet.from], [{ ...ssh, action: "drop" }, IPV6.from]);
});

test.run();
