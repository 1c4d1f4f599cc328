// Real packets from a client, through a router, to a server. What arrives is the judge of each match and action.

import { openFirewall } from "nlwasm/firewall";
import { readFileSync } from "node:fs";
import { assert, run, test } from "../support/harness.ts";
import { ip } from "../support/kernel.ts";
import { listRuleset } from "../support/nft.ts";
import { TCP } from "../support/packets/frames.ts";
import { HOST, HOST_MAC, OTHER, REAL, ROUTER, startRouter, VERSIONS, WAN_MTU } from "../support/packets/router.ts";

const router = startRouter();
const fw = await openFirewall();
const OWN = { family: "inet", name: "own" };
const ODD_MAC = "02:00:00:00:01:07";
const udp = (destinationPort) => ({ ipProtocol: "udp", destinationPort });
const tcp = (flags, more) => ({ protocol: "tcp", flags, ...more });
const forwarding = (rules, more = {}) => ({
  ...OWN,
  ...more,
  chains: { c: { hook: "forward", rules }, ...more.chains },
});
const natting = (hook, rules, more) => ({ ...OWN, ...more, chains: { nat: { type: "nat", hook, rules } } });

test.after.each(async () => {
  for (const table of await fw.tables.list().toArray()) await fw.tables.delete(table);
});
test.after(() => Promise.all([fw.close(), router.close()]));

function testEach(title, body) {
  for (const version of VERSIONS) test(`${version.family}: ${title}`, () => body(version));
}

/** Sends each in turn, and tells whether it reached the other end. */
async function passing(version, ...packets) {
  const results = [];
  for (const packet of packets) {
    results.push((await router.send(version, packet))[packet.end === "server" ? "client" : "server"].length === 1);
  }
  return results;
}

/** Checks these fields of the one packet that arrived. */
function assertArrived(packets, wanted) {
  assert.deepEqual(packets.map((packet) => ({ ...packet, ...wanted })), packets);
  assert.equal(packets.length, 1, JSON.stringify(wanted));
}

/** Each case is a match, packets that it matches, packets that it does not, and the sets that it needs. */
async function assertMatches(version, tableOf, cases, usual = {}) {
  for (const [match, hits, misses, sets] of cases) {
    const table = { ...tableOf([{ ...match, action: "drop" }]), sets };
    await fw.apply(table);
    assert.deepEqual(
      await passing(version, ...[hits, misses].flat().map((packet) => ({ ...usual, ...packet }))),
      [...[hits].flat().map(() => false), ...[misses].flat().map(() => true)],
      `${table.family}: ${JSON.stringify(match)}`,
    );
  }
}

/** Those that read only headers, and so work in every family of table. */
function headerCases({ family, lan, wan, at, bits, icmp, headerBytes }) {
  const from = (host) => ({ from: lan(host) });
  const ports = (...all) => all.map((port) => ({ port }));
  const [echo, reply] = (family === "ipv4" ? [8, 0] : [128, 129]).map((type) => ({ protocol: icmp, type }));
  const [type, code, ttl, header] = family === "ipv4"
    ? ["icmpType", "icmpCode", "ttl", "ipv4Protocol"]
    : ["icmpv6Type", "icmpv6Code", "hopLimit", "ipv6NextHeader"];
  const named = (type, elements, interval) => ({ s: { type, elements, interval } });
  const { syn, ack, fin, rst } = TCP;
  return [
    [{ from: lan(2) }, {}, from(3)],
    [{ to: wan(2) }, {}, { to: wan(3) }],
    [{ from: `${lan(0)}/${bits - 8}` }, [{}, from(99)], { from: at(3, 2) }],
    [{ from: `${lan(4)}/${bits - 2}` }, [from(4), from(7)], [from(3), from(8)]],
    [{ from: { not: `${lan(4)}/${bits - 2}` } }, [from(3), from(8)], [from(4), from(7)]],
    [{ from: `${lan(3)}-${lan(5)}` }, [from(3), from(5)], [from(2), from(6)]],
    [{ from: { not: `${lan(3)}-${lan(5)}` } }, [from(2), from(6)], [from(3), from(5)]],
    [{ from: [lan(2), lan(4)] }, [from(2), from(4)], from(3)],
    [{ from: { not: [lan(2), `${lan(4)}-${lan(6)}`] } }, [from(3), from(7)], [from(2), from(4), from(6)]],
    [{ from: { value: at(0, 2), mask: at(0, 3) } }, [from(2), from(6)], from(3)],
    [{ from: { set: "s" } }, from(3), from(2), named(family, [lan(3)])],
    [{ to: { not: { set: "s" } } }, { to: wan(3) }, {}, named(family, [`${wan(0)}-${wan(2)}`], true)],
    [{ sourceMac: ODD_MAC }, { sourceMac: ODD_MAC }, {}],
    [{ sourceMac: { not: [HOST_MAC, "02:00:00:00:09:09"] } }, { sourceMac: ODD_MAC }, {}],
    [{ sourceMac: { set: "s" } }, { sourceMac: ODD_MAC }, {}, named("mac", [ODD_MAC])],
    [{ ipProtocol: "tcp" }, [tcp(syn), tcp(syn, { hasOptions: true })], {}],
    [{ ipProtocol: { not: ["tcp", icmp] } }, {}, [tcp(syn), echo]],
    [{ [header]: "tcp" }, tcp(syn), {}],
    [udp(80), [{}, { hasOptions: true }], [{ port: 81 }, { port: 80 << 8 }, tcp(syn)]],
    [udp("255-257"), ports(255, 256, 257), ports(254, 258, 1)],
    [udp({ not: "255-257" }), ports(254, 258), [...ports(255, 257), tcp(syn)]],
    [udp([22, "8000-8099", "65000-65535"]), ports(22, 8000, 8099, 65535), ports(23, 7999, 8100)],
    [udp({ over: 256 }), ports(257), ports(256, 2)],
    [udp({ under: 256 }), ports(255), ports(256, 512)],
    [udp({ set: "s" }), ports(53), ports(54), named("port", [53])],
    [{ ipProtocol: ["tcp", "udp"], sourcePort: 7 }, [{ sourcePort: 7 }, tcp(syn, { sourcePort: 7 })], { port: 7 }],
    [{ tcpFlags: ["fin", "rst"] }, [tcp(fin | ack), tcp(rst)], [tcp(syn), { size: 20 }]],
    [{ tcpFlags: { not: "ack" } }, tcp(syn), [tcp(syn | ack), { size: 20 }]],
    [{ tcpFlags: { is: "syn" } }, tcp(syn), tcp(syn | ack)],
    [{ tcpFlags: { value: "syn", mask: ["syn", "ack"] } }, [tcp(syn), tcp(syn | fin)], tcp(syn | ack)],
    [{ tcpFlags: { oneOf: ["rst", ["syn", "ack"]] } }, [tcp(rst), tcp(syn | ack)], tcp(syn)],
    [{ [type]: "echo-request" }, echo, [reply, { sourcePort: echo.type << 8 }]],
    [{ [type]: ["echo-request", "echo-reply"], [code]: 1 }, { ...reply, code: 1 }, reply],
    [{ family, dscp: "ef" }, [{ dscp: 46 }, { dscp: 46, ecn: 3 }], [{}, { dscp: 47 }]],
    [{ family, dscp: ["cs1", "af41"] }, [{ dscp: 8, ecn: 1 }, { dscp: 34 }], { dscp: 9 }],
    [{ family, dscp: "3-5" }, [{ dscp: 3 }, { dscp: 5, ecn: 3 }], [{ dscp: 2, ecn: 3 }, { dscp: 6 }]],
    [{ [ttl]: { atMost: 10 } }, { ttl: 10 }, { ttl: 12 }],
    [{ length: headerBytes + 308 }, { size: 300 }, { size: 301 }],
    [{ length: "250-520" }, [{ size: 240 }, { size: 400 }], [{}, { size: 600 }]],
    [
      { ipProtocol: "udp", lookup: { key: ["from", "destinationPort"], elements: [[lan(2), 80], [lan(3), 81]] } },
      [{}, { ...from(3), port: 81 }],
      [from(3), { port: 81 }],
    ],
    [
      { lookup: { key: ["sourceMac", "ipProtocol", "destinationPort", "to"], set: "s" } },
      [{ port: 89 }, { to: wan(3) }],
      [{ port: 90 }, tcp(syn), { sourceMac: ODD_MAC }, { to: wan(REAL), port: 79, protocol: "tcp", flags: rst }],
      named(["mac", "ipProtocol", "port", family], [[HOST_MAC, "udp", "80-89", `${wan(0)}/${bits - 2}`]], true),
    ],
    [
      { lookup: { key: ["from", "to"], set: "s", not: true } },
      from(3),
      {},
      named([family, family], [[lan(2), wan(2)]]),
    ],
  ];
}

testEach("each match of a header, in each form, in the families inet, ip and ip6", async (version) => {
  await assertMatches(version, forwarding, headerCases(version));
  await fw.tables.delete(OWN);
  await assertMatches(version, (rules) => forwarding(rules, { family: version.table }), headerCases(version));
});

testEach(
  "the same on a bridge and at a link's ingress, and there also VLANs and a frame's destination",
  async (version) => {
    const { family, lan } = version;
    const cases = [
      ...headerCases(version).map((
        [{ family, ...match }, ...rest],
      ) => [{ ...family && { etherType: family }, ...match }, ...rest]),
      [{ destinationMac: ODD_MAC }, { destinationMac: ODD_MAC }, {}],
      [{ packetType: "broadcast", ...udp(80) }, { destinationMac: "ff:ff:ff:ff:ff:ff" }, {}],
      [{ vlan: 300 }, [{ vlan: 300 }, { vlan: 0xe000 | 300 }], [{ vlan: 301 }, {}]],
      [{ vlan: [5, "255-257"] }, [{ vlan: 5 }, { vlan: 0x2000 | 256 }], { vlan: 258 }],
      [{ vlan: 7, from: lan(2), ...udp(80) }, { vlan: 7 }, [{ vlan: 7, from: lan(3) }, { vlan: 7, port: 81 }, {}]],
      [{ frameType: family }, {}, { vlan: 7 }],
    ];
    for (const [family, hook] of [["bridge", { hook: "forward" }], ["netdev", { hook: "ingress", links: ["port0"] }]]) {
      await assertMatches(version, (rules) => ({ ...OWN, family, chains: { c: { ...hook, rules } } }), cases, {
        link: "eth2",
      });
      await fw.tables.delete({ ...OWN, family });
    }
  },
);

testEach("a rule for one version of IP leaves the other's packets alone", async (version) => {
  const other = VERSIONS.find((each) => each !== version);
  const { family, at } = version;
  const matches = [{ family }, { etherType: family }, { from: { not: at(9, 9) } }, { family, dscp: { not: 63 } }];
  for (const match of matches) {
    await fw.apply(forwarding([{ ...match, action: "drop" }]));
    assert.deepEqual([...await passing(version, {}), ...await passing(other, {})], [false, true]);
  }
});

testEach("links match by name, by the start of a name and by index", async (version) => {
  const [second, back] = [{ link: "eth1" }, { end: "server" }];
  await assertMatches(version, forwarding, [
    [{ iif: "lan0" }, {}, [second, back]],
    [{ iif: ["lan", "wan0"] }, back, [{}, second]],
    [{ iif: "lan*" }, [{}, second], back],
    [{ iif: { not: "lan*" } }, back, [{}, second]],
    [{ oif: "wan0" }, {}, back],
    [{ iif: ["lan1", "w*"] }, [second, back], {}],
    [{ iif: { set: "s" } }, [{}, second], back, { s: { type: "linkName", interval: true, elements: ["lan*"] } }],
    [{ lookup: { key: ["iif", "oif"], elements: [["lan1", "wan0"], ["wan0", "lan1"]] } }, second, [{}, back]],
    [{ lookup: { key: ["iif", "oif"], elements: [["lan*", "wan0"]] } }, [{}, second], back],
    [{ iifIndex: 301 }, second, {}],
    [{ oifIndex: "255-300" }, back, {}],
  ]);
});

testEach(
  "the routing tables say whether a source is forged, and whether an address is the router's",
  async (version) => {
    const { at, lan, wan, family, icmp } = version;
    const early = (rules) => ({ ...OWN, chains: { c: { hook: "prerouting", rules } } });
    await assertMatches(version, early, [
      [{ reversePath: false }, [{ link: "eth1" }, { from: wan(OTHER) }, { from: at(9, 9) }], {}],
      [{ reversePath: true }, {}, { link: "eth1" }],
    ]);
    const ping = { to: lan(ROUTER), protocol: icmp, type: family === "ipv4" ? 8 : 128 };
    for (
      const [toType, wanted] of [["local", [0, true]], [{ not: "local" }, [1, false]], [["local", "multicast"], [
        0,
        true,
      ]]]
    ) {
      await fw.apply(early([{ toType, action: "drop" }]));
      assert.deepEqual([(await router.send(version, ping)).client.length, ...await passing(version, {})], wanted);
    }
    await assertMatches(version, early, [[{ fromType: "unicast", ...udp(80) }, {}, { port: 81 }]]);
  },
);

testEach("the router's own packets match by user and group", async ({ wan }) => {
  // A user namespace has only root.
  const [uid, gid] = /^\s*0\s+\d+\s+1$/m.test(readFileSync("/proc/self/uid_map", "utf8")) ? [0, 0] : [1000, 300];
  const cases = [[{ uid }, 0], [{ uid: uid + 1 }, 1], [{ gid }, 0], [{ gid: { not: gid } }, 1], [{ uid: "0-1024" }, 0]];
  for (const [match, count] of cases) {
    await fw.apply({ ...OWN, chains: { c: { hook: "output", rules: [{ ...match, action: "drop" }] } } });
    assert.equal((await router.sendAsUser(wan(HOST), uid, gid)).server.length, count, JSON.stringify(match));
  }
});

testEach("marks are set, copied, looked up and matched", async (version) => {
  const marking = [{
    ...udp("1-2000"),
    setMark: { map: { key: "destinationPort", elements: marks(1, 255, 256, 513) } },
  }];
  function marks(...all) {
    return all.map((mark) => ({ key: mark, value: mark }));
  }
  const ports = (...all) => all.map((port) => ({ port }));
  const cases = (key) => [
    [{ [key]: 256 }, ports(256), ports(1, 80)],
    [{ [key]: "255-300" }, ports(255, 256), ports(1, 513)],
    [{ [key]: { over: 255 } }, ports(256, 513), ports(1, 255)],
    [{ [key]: [1, 513] }, ports(1, 513), ports(256)],
    [{ [key]: { value: 1, mask: 3 } }, ports(1, 513), ports(255, 256)],
    [{ [key]: { set: "s" } }, ports(255, 256), ports(1, 513), {
      s: { type: "mark", interval: true, elements: ["2-512"] },
    }],
  ];
  await assertMatches(version, (rules) => forwarding([...marking, ...rules]), cases("mark"));
  await assertMatches(
    version,
    (rules) => forwarding([...marking, { setCtMark: "mark" }, { setMark: 0 }, ...rules]),
    cases("ctMark"),
  );
  // A policy route is what marks are for, and judges their byte order.
  ip(`-${version.family.at(-1)} rule add fwmark 0x12345 blackhole`);
  const rules = [
    { ...udp([1, 2]), setMark: 0x12fff },
    { ...udp([2, 3]), setMark: { value: 0x345, mask: 0xfff } },
    { ...udp(4), setCtMark: 0x12000 },
    { ...udp(4), setCtMark: { value: 0x345, mask: 0xfff } },
    { ...udp(4), setMark: "ctMark" },
    { ...udp(5), setCtMark: 0x4321 },
    { ...udp([6, 7]), setMark: 0x12354, setCtMark: 0xf12345 },
    { ...udp(6), setMark: { flip: 0x11 } },
    { ...udp(7), setMark: { copy: "ctMark", mask: 0xfffff } },
  ];
  await fw.apply({ ...OWN, chains: { c: { hook: "prerouting", rules } } });
  assert.deepEqual(await passing(version, ...ports(1, 2, 3, 4, 5, 6, 7)), [
    true,
    false,
    true,
    false,
    true,
    false,
    false,
  ]);
  assert.match(run("conntrack", ["-L", "-f", version.family, "--mark", "0x4321"]), /dport=5 /);
});

testEach("conntrack's state, status and direction match, and notrack keeps a flow from it", async (version) => {
  let sourcePort = 30_000;
  const raw = { hook: "prerouting", priority: -300, rules: [{ ...udp(9), notrack: true }] };
  const nat = { type: "nat", hook: "prerouting", rules: [{ ...udp(8), action: { dnat: version.wan(OTHER) } }] };
  const cases = [
    [{ ctState: "new" }, "first translated"],
    [{ ctState: ["established", "related"] }, "reply later"],
    [{ ctState: "invalid" }, "invalid"],
    [{ ctState: "untracked" }, "untracked"],
    [{ ctState: { not: ["new", "invalid"] } }, "reply later untracked"],
    [{ ctState: { oneOf: ["invalid", "untracked"] } }, "invalid untracked"],
    [{ ctStatus: "dnat" }, "translated"],
    [{ ctStatus: "seen-reply" }, "reply later"],
    [{ ctDirection: "reply" }, "reply"],
  ];
  for (const [match, wanted] of cases) {
    // A dropped packet would start no flow.
    await fw.apply(forwarding([{ ...match, family: version.family, setDscp: 1 }], { chains: { raw, nat } }));
    const packets = {
      first: { sourcePort: ++sourcePort },
      reply: { end: "server", sourcePort: 80, port: sourcePort },
      later: { sourcePort },
      invalid: tcp(TCP.syn | TCP.fin),
      untracked: { port: 9 },
      translated: { port: 8 },
    };
    const matched = [];
    for (const [name, packet] of Object.entries(packets)) {
      if (Object.values(await router.send(version, packet)).flat()[0].dscp === 1) matched.push(name);
    }
    assert.equal(matched.join(" "), wanted, JSON.stringify(match));
  }
});

testEach("DSCP and MSS are changed, with right checksums", async (version) => {
  const { family, headerBytes } = version;
  await fw.apply(forwarding([
    { family, ...udp(80), setDscp: "af41" },
    { ipProtocol: "tcp", destinationPort: 1, tcpFlags: "syn", clampMss: 1234 },
    { ipProtocol: "tcp", destinationPort: 2, tcpFlags: "syn", clampMss: "route" },
  ]));
  for (
    const [packet, wanted] of [
      [{ dscp: 63, ecn: 1 }, { dscp: 34, ecn: 1 }],
      [{ hasOptions: true }, { dscp: 34, ecn: 0 }],
      [{ port: 81, dscp: 5 }, { dscp: 5 }],
      [tcp(TCP.syn, { port: 1 }), { mss: 1234 }],
      [tcp(TCP.syn, { port: 2 }), { mss: WAN_MTU - headerBytes - 20 }],
      [tcp(TCP.syn, { port: 3 }), { mss: 1460 }],
    ]
  ) assertArrived((await router.send(version, packet)).server, { ...wanted, isIntact: true });
});

testEach("a rule adds to a set, which another rule then matches", async (version) => {
  const { family, lan } = version;
  const from = (host, port) => ({ from: lan(host), port });
  const sets = {
    knocked: { type: family, timeoutMs: 600_000 },
    pairs: { type: [family, "port"], dynamic: true },
    rates: { type: family, dynamic: true },
  };
  await fw.apply(forwarding([
    { ...udp(1), addTo: { set: "knocked", key: "from", timeoutMs: 60_000, update: true } },
    { ...udp(2), from: { not: { set: "knocked" } }, action: "drop" },
    { ...udp(3), addTo: { set: "pairs", key: ["to", "destinationPort"] } },
    {
      ...udp(4),
      addTo: { set: "rates", key: "from", limit: { rate: 1, per: "day", burst: 1, over: true } },
      action: "drop",
    },
  ], { sets }));
  assert.deepEqual(await passing(version, from(2, 2), from(2, 1), from(2, 2), from(3, 2)), [false, true, true, false]);
  assert.deepEqual(await passing(version, from(2, 3), from(2, 4), from(2, 4), from(3, 4)), [true, true, false, true]);
  for (const text of [`${lan(2)} timeout 1m`, `${version.wan(HOST)} . 3`]) {
    assert.ok(listRuleset().includes(text), text);
  }
});

testEach("accept, return, jump, goto, verdict maps and a policy lead where they should", async (version) => {
  const verdicts = (first) =>
    ["accept", "drop", { jump: "sub" }, { goto: "sub" }, "continue"].map((value, at) => ({ key: first + at, value }));
  await fw.apply({
    ...OWN,
    sets: { m: { type: "port", map: "verdict", elements: verdicts(21) } },
    chains: {
      c: {
        hook: "forward",
        policy: "drop",
        rules: [
          ...verdicts(1).map(({ key, value }) => ({ ...udp(key), action: value })),
          { ipProtocol: "udp", action: { map: { key: "destinationPort", elements: verdicts(11) } } },
          { ipProtocol: "udp", action: { map: { key: "destinationPort", set: "m" } } },
          { ...udp({ not: [1, 11, 21, 99] }), action: "accept" },
        ],
      },
      sub: { rules: [{ ipProtocol: "udp", sourcePort: { not: 7 }, action: "return" }, { action: "drop" }] },
    },
  });
  for (const first of [1, 11, 21]) {
    const packets = [...[0, 1, 2, 3, 4].map((at) => ({ port: first + at })), { port: first + 2, sourcePort: 7 }];
    assert.deepEqual(await passing(version, ...packets, { port: 99 }), [true, false, true, false, true, false, false]);
  }
});

testEach("each kind of rejection answers the client", async (version) => {
  const { family, table, icmp } = version;
  const [type, common, own] = family === "ipv4"
    ? [3, [3, 0, 1, 13], { "net-unreachable": 0, "prot-unreachable": 2, "net-prohibited": 9, "host-prohibited": 10 }]
    : [1, [4, 0, 3, 1], { "addr-unreachable": 3, "policy-fail": 5, "reject-route": 6 }];
  const reasons = ["port-unreachable", "no-route", "host-unreachable", "admin-prohibited"];
  for (const [tableFamily, match] of [["inet", {}], ["inet", { family }], [table, {}]]) {
    const answers = [
      ["reject", common[0]],
      ...reasons.map((reject, at) => [{ reject }, common[at]]),
      ...tableFamily === "inet" ? [[{ reject: "admin-prohibited", icmpx: true }, common[3]]] : [],
      ...match.family || tableFamily === table ? Object.entries(own).map(([reject, code]) => [{ reject }, code]) : [],
    ];
    const rules = answers.map(([action], at) => ({ ...match, ...udp(at + 1), action }));
    await fw.apply(forwarding([{ ...match, action: { reject: "tcp-reset" } }, ...rules], { family: tableFamily }));
    for (const [at, [, code]] of answers.entries()) {
      const { client, server } = await router.send(version, { port: at + 1 });
      assertArrived([...client, ...server], { to: version.lan(HOST), protocol: icmp, type, code });
    }
    const { client, server } = await router.send(version, tcp(TCP.syn));
    assertArrived([...client, ...server], { to: version.lan(HOST), sourcePort: 80, flags: TCP.rst | TCP.ack });
    await fw.tables.delete({ ...OWN, family: tableFamily });
  }
});

testEach("addresses and ports are translated, and replies are translated back", async (version) => {
  const { family, table, lan, wan } = version;
  const withPort = (address, port) => `${family === "ipv6" ? `[${address}]` : address}:${port}`;
  const byPort = (value) => ({ map: { key: "destinationPort", elements: [{ key: 80, value }] } });
  const sets = { m: { type: family, map: [family, "port"], elements: [{ key: wan(HOST), value: [wan(OTHER), 83] }] } };
  const cases = [
    ["masquerade", { from: wan(ROUTER) }],
    [{ masquerade: true, fullyRandom: true }, { from: wan(ROUTER) }],
    [{ masquerade: table === "ip" ? 4000 : 4006 }, { from: wan(ROUTER), sourcePort: table === "ip" ? 4000 : 4006 }],
    [{ snat: wan(7) }, { from: wan(7) }],
    [{ snat: withPort(wan(7), 4001), persistent: true }, { from: wan(7), sourcePort: 4001 }],
    [{ snat: byPort(wan(8)) }, { from: wan(8) }],
    [{ dnat: wan(OTHER) }, { to: wan(OTHER), port: 80 }],
    [{ dnat: withPort(wan(OTHER), 8080) }, { to: wan(OTHER), port: 8080 }],
    [{ dnat: ":8081" }, { to: wan(HOST), port: 8081 }],
    [{ dnat: byPort([wan(OTHER), 82]) }, { to: wan(OTHER), port: 82 }],
    [{ dnat: { map: { key: "to", set: "m" } } }, { to: wan(OTHER), port: 83 }],
  ];
  let sourcePort = 31_000;
  for (const tableFamily of ["inet", table]) {
    run("conntrack", ["-F"]);
    for (const [action, wanted] of cases) {
      await fw.apply(
        natting(action.dnat ? "prerouting" : "postrouting", [{ ...udp(80), action }], { family: tableFamily, sets }),
      );
      const { server } = await router.send(version, { sourcePort: ++sourcePort });
      assertArrived(server, { ...wanted, isIntact: true });
      const [{ from, to, port, sourcePort: seen }] = server;
      const { client } = await router.send(version, {
        end: "server",
        from: to,
        to: from,
        sourcePort: port,
        port: seen,
      });
      assertArrived(client, { from: wan(HOST), to: lan(HOST), sourcePort: 80, port: sourcePort, isIntact: true });
      assertArrived((await router.send(version, { port: 81 })).server, { from: lan(HOST), to: wan(HOST), port: 81 });
    }
    await fw.tables.delete({ ...OWN, family: tableFamily });
  }
  await fw.apply(
    natting("postrouting", [{ ...udp(80), action: { snat: withPort(`${wan(5)}-${wan(6)}`, "500-501") } }]),
  );
  const [spread] = (await router.send(version)).server;
  assert.ok([wan(5), wan(6)].includes(spread.from) && [500, 501].includes(spread.sourcePort), JSON.stringify(spread));
  const other = VERSIONS.find((each) => each !== version);
  assertArrived((await router.send(other)).server, { from: other.lan(HOST) });
});

testEach(
  "TCP connections are masqueraded, forwarded to a host inside, and redirected to the router",
  async (version) => {
    const { family, lan, wan } = version;
    const port = (destinationPort) => ({ ipProtocol: "tcp", destinationPort });
    const inbound = [
      { iif: "wan0", ...port(8080), action: { dnat: `${family === "ipv6" ? `[${lan(REAL)}]` : lan(REAL)}:7000` } },
      { ...port(7001), action: "redirect" },
      { ...port(7002), action: { redirect: 7003 } },
    ];
    await fw.apply({
      ...OWN,
      chains: {
        inbound: { type: "nat", hook: "prerouting", rules: inbound },
        outbound: { type: "nat", hook: "postrouting", rules: [{ oif: "wan*", action: "masquerade" }] },
      },
    });
    for (
      const [connection, from, to] of [
        [["client", wan(REAL), 7000, "server", 7000], wan(ROUTER), wan(REAL)],
        [["server", wan(ROUTER), 8080, "client", 7000], wan(REAL), lan(REAL)],
        [["client", wan(REAL), 7001, "router", 7001], lan(REAL), lan(ROUTER)],
        [["client", wan(REAL), 7002, "router", 7003], lan(REAL), lan(ROUTER)],
      ]
    ) assert.deepEqual(await router.connect(...connection), { from, to, text: "hello" });
  },
);

testEach("flows are spread over hosts, and match by what they were before their translation", async (version) => {
  const { lan, wan, bits } = version;
  const elements = [HOST, OTHER].map((host, key) => ({ key, value: [wan(host), 81] }));
  const spreading = (key) => ({
    type: "nat",
    hook: "prerouting",
    rules: [{ ...udp(80), action: { dnat: { map: { key, elements } } } }],
  });
  const reached = async (count) => {
    const hosts = [];
    while (hosts.length < count) hosts.push((await router.send(version, { to: wan(50) })).server[0].to);
    return hosts;
  };
  await fw.apply({ ...OWN, chains: { nat: spreading({ roundRobin: 2 }) } });
  assert.deepEqual(await reached(4), [HOST, OTHER, HOST, OTHER].map(wan));
  const chains = { nat: spreading({ random: 2 }) };
  await fw.apply({ ...OWN, chains });
  assert.deepEqual(new Set(await reached(40)), new Set([HOST, OTHER].map(wan)));
  await assertMatches(version, (rules) => forwarding(rules, { chains }), [
    [{ ctOriginalTo: wan(50) }, { to: wan(50) }, { to: wan(51) }],
    [{ ctOriginalFrom: `${lan(0)}/${bits - 8}` }, {}, { end: "server", port: 81 }],
    [{ ipProtocol: "udp", ctOriginalDestinationPort: 80 }, {}, { port: 81 }],
    [{ ipProtocol: "udp", ctOriginalSourcePort: "255-256" }, { sourcePort: 256 }, { sourcePort: 257 }],
  ]);
});

testEach("a rule gives a flow its helper", async (version) => {
  const objects = [{ name: "files", type: 3, data: { name: "ftp", l3proto: 1, l4proto: 6 } }];
  await fw.apply(forwarding([{ ipProtocol: "tcp", destinationPort: 2121, setCtHelper: "files" }], { objects }));
  await passing(version, tcp(TCP.syn, { port: 2121 }), tcp(TCP.syn, { port: 2122 }));
  const helped = run("conntrack", ["-L", "-f", version.family]).split("\n").filter((flow) =>
    flow.includes("helper=ftp")
  );
  assert.deepEqual(helped.map((flow) => /dport=(\d+)/.exec(flow)[1]), ["2121"]);
});

testEach("a rule logs the packets that it matches", async (version) => {
  await using logged = await fw.log(7);
  await fw.apply(forwarding([{ ...udp(81), log: { group: 7, prefix: "seen" } }]));
  assert.deepEqual(await passing(version, {}, { port: 81 }), [true, true]);
  const { value } = await logged[Symbol.asyncIterator]().next();
  const { prefix, from, destinationPort } = { ...value, ...value.packet };
  assert.deepEqual([prefix, from, destinationPort], ["seen", version.lan(HOST), 81]);
});

testEach("limits, quotas and counters count, by themselves and under a name", async (version) => {
  const size = 100 - version.headerBytes - 8;
  const [limit, quota] = [{ rate: 1, per: "day", burst: 2 }, { bytes: 250 }];
  const objects = { limits: { l: limit }, quotas: { q: quota }, counters: { n: {} } };
  const table = forwarding([
    { ...udp(1), limit, counter: true, action: "accept" },
    { ...udp(2), quota, action: "accept" },
    { ...udp(3), limit: { rate: 250, per: "day", unit: "bytes" }, action: "accept" },
    { ...udp(4), limit: "l", counter: "n", action: "accept" },
    { ...udp(5), quota: "q", counter: "n", action: "accept" },
    { ...udp(6), limit: { ...limit, over: true }, action: "drop" },
    { ...udp(7), quota: { ...quota, over: true }, action: "drop" },
    { ...udp("1-5"), action: "drop" },
  ], objects);
  await fw.apply(table);
  for (const port of [1, 2, 3, 4, 5, 6, 7]) {
    assert.deepEqual(await passing(version, ...Array(3).fill({ port, size })), [true, true, false], `port ${port}`);
  }
  assert.deepEqual(await fw.apply(table), []);
  const { counters, chains } = await fw.tables.get(OWN);
  assert.deepEqual([chains.c.rules[0].counter, counters.n], [{ packets: 2n, bytes: 200n }, {
    packets: 4n,
    bytes: 400n,
  }]);
  assert.match(listRuleset(), /packets 4 bytes 400[^]*counter packets 2 bytes 200/);
});

test.run();
