// `formatTable`, judged by what nft makes of its text.

import { NlwasmError, PolicyError } from "nlwasm";
import { formatTable, openFirewall } from "nlwasm/firewall";
import { assert, test } from "../support/harness.ts";
import { ipBatch } from "../support/kernel.ts";
import { listRuleset, nft } from "../support/nft.ts";

const fw = await openFirewall();

test.before(() => ipBatch(["lan", "wan0"].map((name) => `link add name ${name} type bridge`)));
test.after.each(() => void nft("flush ruleset"));
test.after(() => fw.close());

const withRules = (rules, family = "inet", more = {}) => ({ family, name: "t", ...more, chains: { c: { rules } } });
const wordsOf = (rule, family?) => formatTable(withRules([rule], family)).split("\n")[2].trim();
const upTo = (count: number) => [...Array(count).keys()];

/** After nft has loaded the text, the kernel must have just what `apply` would have sent. */
async function assertLoadsTheSame(table) {
  nft(formatTable(table));
  const steps = await fw.plan(table);
  assert.deepEqual(steps.slice(0, 40).map(({ action, object }) => `${action} ${JSON.stringify(object)}`), []);
}

function refusalOf(table): string {
  try {
    formatTable(table);
  } catch (error) {
    assert.ok(error instanceof NlwasmError && error.code === "UNPRINTABLE", String(error));
    return error.message;
  }
  assert.fail("it was printed");
}

function isValid(rule, family): boolean {
  try {
    return Boolean(wordsOf(rule, family));
  } catch (error) {
    if (error instanceof PolicyError) return false;
    throw error;
  }
}

test("a table with every kind of member loads as it was declared, and as it is listed", async () => {
  const table = {
    family: "inet",
    name: "router",
    comment: "ours; # {all} $of it",
    counters: { refused: { packets: 3, bytes: 180, comment: "é" }, unused: {} },
    quotas: { monthly: { bytes: 50e9, over: true, usedBytes: 7 } },
    limits: { pings: { rate: 10, per: "minute", burst: 9 }, slow: { rate: 1000, unit: "bytes", over: true } },
    sets: {
      offices: {
        type: "ipv4",
        interval: true,
        elements: new Set(["10.0.0.0/8", "10.1.0.0/16", "192.0.2.1-192.0.2.9"]),
      },
      callers: { type: "ipv6", dynamic: true, timeoutMs: 90_061_000, size: 100, gcIntervalMs: 5000, comment: "c" },
      links: { type: "linkName", interval: true, elements: ["wan*", "lan"] },
      marks: { type: "mark", map: "verdict", counter: true, elements: [{ key: 1, value: { jump: "later" } }] },
      allowed: { type: ["ipv4", "port"], interval: true, elements: [["10.0.0.0/8", "80-89"]] },
      noted: { type: "mac", timeouts: true, elements: [{ key: "02:00:00:00:00:01", timeoutMs: 60_000, comment: "x" }] },
      published: { type: "port", map: ["ipv4", "port"], elements: [{ key: 8080, value: ["10.0.0.5", 80] }] },
    },
    chains: {
      forward: {
        hook: "forward",
        policy: "drop",
        comment: "main",
        rules: [
          { from: { not: { set: "offices" } }, oif: { set: "links" }, counter: "refused", quota: "monthly" },
          { limit: "pings", action: { map: { key: "mark", set: "marks" } } },
          { ipProtocol: "udp", lookup: { key: ["from", "destinationPort"], set: "allowed" }, action: "accept" },
          { addTo: { set: "callers", key: "from", update: true, timeoutMs: 1500, limit: { rate: 3 } } },
        ],
      },
      later: {},
      early: { hook: "ingress", links: ["lan"], priority: -5 },
      inbound: {
        type: "nat",
        hook: "prerouting",
        rules: [{ ipProtocol: "tcp", action: { dnat: { map: { key: "destinationPort", set: "published" } } } }],
      },
    },
  };
  await assertLoadsTheSame(table);
  const [listed, before] = [await fw.tables.get(table), listRuleset()];
  assert.match(before, /comment "ours; # \{all\} \$of it"[^]*packets 3 bytes 180[^]*used 7 bytes/);
  nft("flush ruleset");
  await assertLoadsTheSame(listed);
  assert.equal(listRuleset(), before);
});

test("a dormant table, and a chain on several links", async () => {
  const chains = { c: { hook: "ingress", links: ["lan", "wan0"] } };
  await assertLoadsTheSame({ family: "netdev", name: "t", dormant: true, chains });
});

/** Matches on which others depend, and those that depend on them. */
const LAYERED = [
  { iifType: "ether" },
  { sourceMac: "02:00:00:00:00:01" },
  { etherType: "ipv4" },
  { frameType: "ipv6" },
  { frameType: "vlan" },
  { vlan: 7 },
  { vlanFrameType: "ipv4" },
  { family: "ipv4" },
  { from: "10.0.0.0/12" },
  { to: "2001:db8::/32" },
  { ipProtocol: "tcp" },
  { ipProtocol: ["tcp", "udp"], destinationPort: 53 },
  { ipProtocol: "udp", sourcePort: "1-1023" },
  { ipv4Protocol: "tcp", destinationPort: 22 },
  { tcpFlags: "syn" },
  { icmpType: "echo-request" },
  { icmpv6Type: "echo-request" },
  { mark: 1 },
];

for (const family of ["ip", "ip6", "inet", "bridge", "netdev"]) {
  test(`in the family ${family}, nft adds back just the checks that the text leaves out`, async () => {
    // Where a table's family or another match says the same, nft drops or adds a match on the version of IP.
    const isOwn = ({ family: version, etherType }) =>
      family === "inet" ? !etherType : !version && !(etherType && family === "ip");
    const matches = LAYERED.filter(isOwn);
    // nft joins the fields of the Ethernet header, in their order there.
    const pairs = matches.flatMap((one) =>
      matches.map((other) => one === other || other.sourceMac ? one : { steps: [one, other] })
    );
    const rules = pairs.filter((rule) => isValid(rule, family));
    assert.ok(rules.length > 100);
    await assertLoadsTheSame(withRules(rules, family));
  });
}

test("every value that has a name is one that nft knows", async () => {
  await assertLoadsTheSame(withRules([
    ...upTo(256).flatMap((value) => [{ ipProtocol: value }, { icmpType: value }, { icmpv6Type: value }]),
    ...upTo(64).flatMap((dscp) => [{ family: "ipv4", dscp }, { family: "ipv6", dscp, setDscp: dscp }]),
    ...upTo(16).flatMap((reject) => ["ipv4", "ipv6"].map((family) => ({ family, action: { reject } }))),
    ...upTo(4).flatMap((value) => [{ action: { reject: value } }, { packetType: value }]),
    ...upTo(9).flatMap((value) => [{ toType: value }, { log: { level: value } }]),
    ...upTo(8).flatMap((bit) => [{ tcpFlags: 1 << bit }, { ctState: 1 << bit }, { ctStatus: 4 << bit }]),
    ...["ipv4", "ipv6", "arp", "vlan", "8021ad", 0x88cc].map((etherType) => ({ etherType })),
  ]));
});

test("each form of test, change and action loads the same", async () => {
  const tests = (one, other) => [
    ...[one, [one, other], `${one}-${other}`].flatMap((test) => [test, { not: test }]),
    ...["over", "under", "atLeast", "atMost"].map((bound) => ({ [bound]: one })),
  ];
  const flags = [["syn", "ack"], { is: "syn" }, { is: ["syn", "ack"] }, { value: "syn", mask: ["syn", "ack"] }];
  const marks = [{ key: "lan", value: 1 }, { key: "wan0", value: 0x80000000 }];
  await assertLoadsTheSame(withRules([
    ...["mark", "ctMark", "uid", "length", "ttl", "vlan", "icmpCode"]
      .flatMap((key) => tests(3, 9).map((test) => ({ [key]: test }))),
    ...tests("10.0.0.1", "10.0.0.9").map((from) => ({ from })),
    ...tests("2001:db8::1", "2001:db8::a").map((to) => ({ to })),
    ...tests(8, 16).map((dscp) => ({ family: "ipv4", dscp })),
    ...[...flags, { oneOf: ["rst", ["syn", "ack"]] }].flatMap((
      test,
    ) => [{ tcpFlags: test }, { tcpFlags: { not: test } }]),
    { ctState: { not: ["new", "invalid"] }, ctStatus: { is: "dnat" }, ctDirection: "reply" },
    { mark: { value: 0x10, mask: 0xf0 }, from: { value: "10.0.0.1", mask: "255.0.0.255" } },
    { iifIndex: [1, 2], oifIndex: { not: 77 } },
    { iif: "wan*", oif: { not: ["lan", "br-*", "a;b#c"] } },
    { limit: { rate: 5, per: "day" }, quota: { bytes: 9 }, counter: { packets: 1, bytes: 2 } },
    { log: { prefix: "a b; ", group: 0, snapLength: 64, queueThreshold: 2 }, comment: "" },
    ...[7, { value: 1, mask: 0xff }, { value: 4, mask: 4 }, { value: 0, mask: 4 }, "ctMark"].map((setMark) => ({
      setMark,
    })),
    { setCtMark: { map: { key: "iif", elements: marks } } },
    { setCtMark: "mark", clampMss: "route", notrack: true, trace: true },
    { clampMss: 1400, action: { reject: "tcp-reset" } },
    ...["10.0.0.5", "10.0.0.5-10.0.0.9:80-89", "[2001:db8::5]:80", "[2001:db8::5-2001:db8::9]:80", "2001:db8::5", ":80"]
      .map((dnat) => ({ ipProtocol: "tcp", action: { dnat, persistent: true } })),
    { ipProtocol: ["tcp", "udp"], action: { masquerade: "1024-2048", random: true, fullyRandom: true } },
    { ipProtocol: "udp", action: { redirect: 53 } },
    { action: "masquerade" },
  ]));
});

test("a reverse-path check loads", () => {
  nft(formatTable(withRules([{ reversePath: false }, { reversePath: true }])));
  assert.match(listRuleset(), /fib saddr \. iif oif missing\s+fib saddr \. iif oif exists/);
});

test("the text leaves out the checks that nft adds", () => {
  const rule = { from: "10.0.0.0/8", ipProtocol: "tcp", destinationPort: [22, "80-89"], action: "accept" };
  assert.equal(wordsOf(rule), "ip saddr 10.0.0.0/8 tcp dport { 22, 80-89 } accept");
  assert.equal(wordsOf({ family: "ipv4", dscp: "ef" }, "ip"), "ip dscp ef");
});

const READ = { name: "payload", data: { base: "network-header", offset: 12, len: 4, dreg: 1 } };
const COMPARE = { name: "cmp", data: { sreg: 1, op: "eq", data: { value: "0a000001" } } };

test("a field whose rule has no check for its protocol stays raw, as nft would add one", async () => {
  const rule = { expressions: [READ, COMPARE] };
  assert.equal(wordsOf(rule), "@nh,96,32 167772161");
  await assertLoadsTheSame(withRules([rule]));
});

test("a name that iptables compares up to its NUL is no pattern", () => {
  const named = (value) => ({
    expressions: [{ name: "meta", data: { key: "iifname", dreg: 1 } }, {
      ...COMPARE,
      data: { ...COMPARE.data, data: { value } },
    }],
  });
  assert.deepEqual(["6c6f00", "6c6f"].map((value) => wordsOf(named(value))), ['iifname "lo"', 'iifname "lo*"']);
});

test("what the text could not say exactly is refused, with its chain, rule and expression", () => {
  const mark = { name: "meta", data: { key: "mark", dreg: 1 } };
  const refused = [
    [[READ, COMPARE, { name: "match", data: "00" }], /expressions\[2\] \("match"\) is of a kind/],
    [
      [{ ...READ, data: { ...READ.data, later: 1 } }, COMPARE],
      /expressions\[0\] \("payload"\) has the attribute "later"/,
    ],
    [[READ], /expressions\[0\].* does not use/],
    [[READ, READ, COMPARE], /expressions\[1\].* overwrites/],
    [[READ, COMPARE, COMPARE], /expressions\[2\].* twice/],
    [[mark, { ...COMPARE, data: { ...COMPARE.data, op: "gt" } }], /orders meta mark by its bytes/],
    [[{ name: "reject", data: { type: 1 } }], /need not be TCP/],
    [[{ name: "masq", data: { flags: 0x100 } }], /has the flags 0x100/],
  ];
  for (const [expressions, cause] of refused) {
    const message = refusalOf(withRules([{ action: "drop" }, { expressions }]));
    assert.match(message, /^formatting the table inet "t": chains\.c\.rules\[1\]\./);
    assert.match(message, cause);
  }
});

test("text that nft would read as more than text is refused", () => {
  const text = 'x" accept #';
  const refused = [
    [withRules([{ comment: text }]), /rules\[0\] has the text/],
    [withRules([{ comment: "a\nflush ruleset" }]), /control character/],
    [withRules([{ iif: text }]), /rules\[0\]\.iif has the text/],
    [withRules([{ iif: "a\\*" }]), /pattern/],
    [withRules([{ log: { prefix: "$HOME" } }]), /rules\[0\]\.log has a \$/],
    [withRules([{ action: "drop" }], "ip", { sets: { "a; drop": { type: "mark" } } }), /not one word/],
    [withRules([], "ip", { name: "a {}; flush ruleset" }), /not one word/],
    [withRules([], "ip", { comment: text }), /the table has the text/],
    [withRules([], "ip", { sets: { drop: { type: "mark" } } }), /sets\.drop .* keyword/],
    [withRules([], "ip", { sets: { s: { type: "linkName", elements: [text] } } }), /sets\.s\.elements has the text/],
    [withRules([], "ip", { counters: { packets: {} } }), /counters\.packets .* keyword/],
    [withRules([], "ip", { flowtables: { f: { links: [text.replaceAll(" ", "")] } } }), /flowtables\.f has the text/],
  ];
  for (const [table, cause] of refused) assert.match(refusalOf(table), cause);
});

test("a wrong table is refused as apply refuses it", () => {
  assert.throws(
    () => formatTable(withRules([{ destinationPort: 22 }])),
    /rules\[0\]\.destinationPort needs ipProtocol/,
  );
  assert.throws(() => formatTable(withRules([{ action: { jump: "d" } }])), /names the chain "d", which the table/);
  const sets = { s: { type: "mark", elements: (async function* () {})() } };
  assert.throws(() => formatTable(withRules([], "ip", { sets })), /sets\.s\.elements .* not asynchronous/);
});

test("a set of 200,000 elements is printed whole", () => {
  const text = formatTable(withRules([], "ip", { sets: { s: { type: "mark", elements: upTo(200_000) } } }));
  assert.equal(text.match(/0x\w+,\n/g).length, 200_000);
});

test.run();
