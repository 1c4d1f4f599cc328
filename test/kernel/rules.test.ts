import { NetlinkError, PolicyError, UnansweredError } from "nlwasm";
import { openRoute } from "nlwasm/route";
import { assert, failure, test } from "../support/harness.ts";
import { ip, ipBatch, ipJson } from "../support/kernel.ts";
import { assertRefusals, assertRoundTrips } from "../support/route.ts";

const FLAG = { ipv4: "-4", ipv6: "-6" };
const show = (family = "ipv4") => ipJson(`-d ${FLAG[family]} rule`);
const showAll = () => [show("ipv4"), show("ipv6")];
const PLAIN = {
  family: "ipv4",
  action: "lookup",
  l3mdev: false,
  not: false,
  protocol: "unspec",
  iifDetached: false,
  oifDetached: false,
  unresolved: false,
};

/** The words of `ip rule`, and the rule that they make. */
const CASES = [
  ["from 192.0.2.0/24 to 198.51.100.7 table 7", { from: "192.0.2.0/24", to: "198.51.100.7/32", table: 7 }],
  ["from 2001:db8::/32 to fe80::1 table 7", { family: "ipv6", from: "2001:db8::/32", to: "fe80::1/128", table: 7 }],
  ["table 4294967295", { table: 4294967295 }],
  ["table 252", { family: "ipv6", table: 252 }],
  ["table 256", { family: "ipv6", table: 256 }],
  ["tos 0x10 table 7", { tos: 16, table: 7 }],
  ["tos 0xb8 table 7", { family: "ipv6", tos: 0xb8, table: 7 }],
  ["iif lo oif gone table 7", { iif: "lo", oif: "gone", oifDetached: true, table: 7 }],
  ["iif é:1 oif lo table 7", { iif: "é:1", oif: "lo", iifDetached: true, table: 7 }],
  ["not fwmark 0xca6c table 51820", { not: true, fwmark: 0xca6c, table: 51820 }],
  ["fwmark 0x80000000/0xff000000 table 7", { fwmark: 0x80000000, fwmask: 0xff000000, table: 7 }],
  ["fwmark 0/0xffffffff table 7", { fwmark: 0, table: 7 }],
  ["fwmark 0/0xf table 7", { fwmark: 0, fwmask: 15, table: 7 }],
  ["fwmark 5/0 table 7", { fwmark: 5, fwmask: 0, table: 7 }],
  ["goto 32766", { action: "goto", goto: 32766 }],
  ["goto 30000", { action: "goto", goto: 30000, unresolved: true }],
  ["nop", { action: "nop" }],
  ["blackhole", { action: "blackhole" }],
  ["unreachable", { family: "ipv6", action: "unreachable" }],
  ["table 9 prohibit", { action: "prohibit", table: 9 }],
  ["table main suppress_prefixlength 0", { table: 254, suppressPrefixLength: 0 }],
  ["table 7 suppress_ifgroup 0", { table: 7, suppressGroup: 0 }],
  ["table 7 suppress_prefixlength 8 suppress_ifgroup 3", { table: 7, suppressPrefixLength: 8, suppressGroup: 3 }],
  ["l3mdev", { l3mdev: true }],
  ["uidrange 0-0 table 7", { uidRange: { start: 0, end: 0 }, table: 7 }],
  ["ipproto 6 sport 1000-1999 dport 443 table 7", {
    ipProtocol: "tcp",
    sourcePort: { start: 1000, end: 1999 },
    destinationPort: { start: 443, end: 443 },
    table: 7,
  }],
  ["ipproto 253 table 7", { family: "ipv6", ipProtocol: 253, table: 7 }],
  ["tun_id 18446744073709551614 table 7", { tunnelId: 2n ** 64n - 2n, table: 7 }],
  ["realms 200/3 table 7", { realms: { from: 200, to: 3 }, table: 7 }],
  ["realms 3 table 7", { realms: { from: 0, to: 3 }, table: 7 }],
  ["protocol bird table 7", { protocol: "bird", table: 7 }],
  ["protocol 77 table 7", { protocol: 77, table: 7 }],
];

let net;
test.before.each(async () => void (net = await openRoute()));
test.after.each(async () => {
  await net.close();
  for (const flag of ["-4", "-6"]) ipBatch(["rule flush", "rule add priority 32766 table main protocol kernel"], flag);
});

for (const [words, fields] of CASES) {
  test(`"${words}" is read as ip wrote it, and written as ip would`, async () => {
    const rule = { ...PLAIN, priority: 100, ...fields };
    const before = showAll();
    ip(`${FLAG[rule.family]} rule add priority 100 ${words}`);
    const written = showAll();
    assert.deepEqual(await net.rules.list({ priority: 100 }).toArray(), [rule]);
    await net.rules.delete(rule);
    assert.deepEqual(showAll(), before);
    assert.deepEqual(await net.rules.add({ priority: 100, ...fields }), rule);
    assert.deepEqual(showAll(), written);
  });
}

test("every listed rule, the kernel's own too, can be deleted and added again", async () => {
  CASES.forEach(([words, { family = "ipv4" }], index) => ip(`${FLAG[family]} rule add priority ${index + 1} ${words}`));
  ip("rule add priority 4294967295 table 7");
  await assertRoundTrips(net.rules, await net.rules.list().toArray(), showAll);
});

test("input is taken as people type it", async () => {
  await net.rules.add({ priority: 1, from: "2001:0DB8:0::1", to: "default", table: "main", protocol: "static" });
  await net.rules.add({
    priority: 2,
    from: "all",
    to: "::/0",
    table: "0x10",
    fwmark: "0x1f",
    ipProtocol: "UDP",
    sourcePort: 53,
    destinationPort: "1-9",
  });
  await net.rules.add({ priority: 3, from: "any", goto: 9 });
  assert.deepEqual(ip("-d -6 rule").split("\n").slice(1, 3).map((line) => line.trim().replace("ipproto-17", "udp")), [
    "1:\tfrom 2001:db8::1 lookup main proto static",
    "2:\tfrom all fwmark 0x1f ipproto udp sport 53 dport 1-9 lookup 16 proto unspec",
  ]);
  assert.equal(show()[1].goto, 9);
});

test("a filter takes the same spellings, and IPv4 comes first", async () => {
  ipBatch([
    "rule add priority 1 from 10.0.0.1 table 1000",
    "rule add priority 2 iif lo fwmark 3 prohibit protocol bgp",
  ]);
  const priorities = async (filter) => (await net.rules.list(filter).toArray()).map(({ priority }) => priority);
  assert.deepEqual(await priorities(), [0, 1, 2, 32766, 0, 32766]);
  assert.deepEqual(await priorities({ family: "ipv6" }), [0, 32766]);
  assert.deepEqual(await priorities({ family: "ipv4", from: "all" }), [0, 2, 32766]);
  assert.deepEqual(await priorities({ table: "local" }), [0, 0]);
  for (const filter of [{ from: "10.0.0.1" }, { table: 1000 }]) assert.deepEqual(await priorities(filter), [1]);
  for (const filter of [{ iif: "lo" }, { fwmark: "3" }, { action: "prohibit" }, { protocol: 186 }]) {
    assert.deepEqual(await priorities(filter), [2]);
  }
  await assertRefusals((filter) => net.rules.list(filter), [[{ tabel: 1 }, "tabel", /table/]]);
});

test("a duplicate is refused, with or without a priority, also when the calls overlap", async () => {
  const rule = { from: "10.0.0.0/8", table: 7 };
  const [first, second] = await Promise.allSettled([net.rules.add(rule), net.rules.add(rule)]);
  assert.equal(first.value.priority, 32765);
  assert.match(second.reason.message, /IPv4 rule \(from 10.0.0.0\/8 lookup 7\).*priority 32765 \(EEXIST\)/);
  assert.equal((await failure(net.rules.add(first.value), NetlinkError)).code, "EEXIST");
  assert.equal(show().length, 3);
});

test("a rule that is gone takes no similar one with it", async () => {
  ipBatch([
    "rule add priority 5 from 10.0.0.0/8 table 7",
    "rule add priority 6 not table 7",
    "rule add priority 7 goto 9",
  ]);
  const before = show();
  for (
    const rule of [{ priority: 5, table: 7 }, { table: 7 }, { priority: 7, goto: 8 }, { priority: 0, table: "main" }]
  ) {
    assert.equal((await failure(net.rules.delete(rule), NetlinkError)).code, "ENOENT");
  }
  assert.deepEqual(show(), before);
});

test("a priority or protocol that is left out must not leave a choice", async () => {
  ipBatch(["rule add priority 5 table 7 protocol bird", "rule add priority 6 table 7 protocol bird"]);
  assert.equal((await failure(net.rules.delete({ table: 7 }), PolicyError)).attribute, "priority");
  await net.rules.delete({ table: 7, priority: 6 });
  await net.rules.delete({ table: 7 });
  assert.equal(show().length, 2);
});

test("of rules with one priority, in any order, the right one goes and the rest keep their order", async () => {
  const lookups = [
    {},
    { not: true },
    { from: "10.0.0.0/8" },
    { from: "10.0.0.0/8", fwmark: 1 },
    { fwmark: 0 },
    { fwmark: 1 },
    { fwmark: 1, fwmask: 0 },
    { tos: 16 },
    { dscp: 0 },
    { protocol: "bird" },
    { suppressPrefixLength: 0 },
    { realms: { to: 1 } },
    { uidRange: 0 },
    { sourcePort: 80 },
    { iif: "lo" },
    { tunnelId: 1 },
    { table: 8 },
    { table: 8, ipProtocol: 6 },
  ];
  const rules = [...lookups.map((rule) => ({ table: 7, ...rule })), { goto: 8 }, { goto: 9 }];
  let seed = 1;
  const pick = (count) => (seed = seed * 48271 % 2147483647) % count;
  for (const priority of [0, 5, 5, 5, 5, 5]) {
    const waiting = [...rules];
    const added = [];
    while (waiting.length > 0) {
      added.push(await net.rules.add({ priority, ...waiting.splice(pick(waiting.length), 1)[0] }));
    }
    const expected = show();
    assert.equal(expected.length, rules.length + 2);
    while (added.length > 0) {
      const index = pick(added.length);
      await net.rules.delete(added.splice(index, 1)[0]);
      expected.splice(index + 1, 1);
      assert.deepEqual(show(), expected);
    }
  }
});

test("two handles that delete one rule at once leave its more specific sibling", async () => {
  await using other = await openRoute();
  ip("rule add priority 5 from 10.0.0.0/8 table 7");
  const before = show();
  for (let round = 0; round < 10; round++) {
    ipBatch(["rule flush table 7", "rule add priority 5 table 7", "rule add priority 5 from 10.0.0.0/8 table 7"]);
    const results = await Promise.allSettled([net, other].map(({ rules }) => rules.delete({ priority: 5, table: 7 })));
    assert.deepEqual(results.map(({ reason }) => reason?.code).sort(), ["ENOENT", undefined]);
    assert.deepEqual(show(), before);
  }
});

test("a rule that ip made with host bits is listed and deleted as its network", async () => {
  ip("rule add priority 5 from 10.1.2.3/8 table 7");
  const [rule] = await net.rules.list({ priority: 5 }).toArray();
  assert.equal(rule.from, "10.0.0.0/8");
  await net.rules.delete(rule);
  assert.equal(show().length, 2);
});

test("a DSCP selector steers the packets that have it", async () => {
  ipBatch(["route replace 198.51.100.0/24 dev lo", "route replace 198.51.100.0/24 dev lo table 7"]);
  await net.rules.add({ dscp: 4, table: 7 });
  const tableFor = (tos) => ipJson(`-d route get 198.51.100.1 tos ${tos} fibmatch`)[0].table;
  assert.deepEqual([tableFor("0x10"), tableFor("0x08")], ["7", "main"]);
});

test("a selector of a newer kernel is either kept whole or refused with nothing added", async () => {
  for (
    const fields of [{ flowLabel: 5 }, { flowLabel: 0, flowLabelMask: 15 }, { dscp: 8, dscpMask: 0x38 }, {
      sourcePort: { start: 256, end: 256 },
      sourcePortMask: 0xff00,
    }, { destinationPort: { start: 2, end: 2 }, destinationPortMask: 2 }]
  ) {
    const rule = { ...PLAIN, family: "ipv6", priority: 5, table: 7, ...fields };
    const refused = await net.rules.add(rule).then(
      () => false,
      (error) => assert.equal(error.code, "EOPNOTSUPP") ?? true,
    );
    assert.deepEqual(await net.rules.list({ priority: 5 }).toArray(), refused ? [] : [rule]);
    if (!refused) await net.rules.delete(rule);
    assert.equal(show("ipv6").length, 2);
  }
});

test("a rule whose selector the kernel ignored is taken back", async () => {
  ipBatch(["rule add priority 5 table 7", "rule add priority 5 table 8"]);
  const before = show();
  const $unknown = [{ type: 999, bytes: Uint8Array.of(1) }];
  for (const priority of [5, 6]) {
    const error = await failure(net.rules.add({ priority, table: 7, $unknown }), NetlinkError);
    assert.deepEqual([error.code, error.attribute], ["EOPNOTSUPP", "$unknown"]);
    assert.deepEqual(show(), before);
  }
});

test("a bad value is refused by its field's name", async () => {
  const before = showAll();
  const cases = [
    [{ from: "10.0.0.1/8" }, "from", /host bits/],
    [{ from: "10.0.0.0/8", to: "::1" }, "to", /is ipv6, but the rule is ipv4/],
    [{ family: "ipv6", from: "0.0.0.0/0" }, "from", /is ipv4/],
    [{ prioirty: 1 }, "prioirty", /priority/],
    [{ table: undefined }, "table", /required/],
    [{ table: 0 }, "table", /cannot be 0/],
    [{ table: 2 ** 32 }, "table", /4294967295/],
    [{ table: "mian" }, "table", /main/],
    [{ l3mdev: true }, "table", /l3mdev/],
    [{ goto: 9 }, "table", /goto/],
    [{ table: undefined, priority: 9, goto: 9 }, "goto", /above/],
    [{ action: "goto" }, "goto", /required/],
    [{ action: "nop", goto: 9 }, "goto", /nop/],
    [{ not: "yes" }, "not", /true or false/],
    [{ fwmask: 1 }, "fwmask", /needs fwmark/],
    [{ tos: 1 }, "tos", /ECN/],
    [{ iif: "sixteen-bytes-xx" }, "iif", /15 bytes/],
    [{ oif: 1 }, "oif", /name/],
    [{ sourcePort: "9-1" }, "sourcePort", /before it starts/],
    [{ destinationPort: { start: 1, end: 65535 } }, "destinationPort.end", /65534/],
    [{ tunnelId: 2n ** 64n }, "tunnelId", /2\^64/],
    [{ family: "ipv6", realms: { to: 1 } }, "realms", /ipv4/],
  ].map(([fields, ...rest]) => [{ table: 7, ...fields }, ...rest]);
  await assertRefusals(net.rules.add, cases);
  await assertRefusals(net.rules.delete, cases);
  await failure(net.rules.add({ table: 7 }, { signal: AbortSignal.abort() }), UnansweredError);
  assert.deepEqual(showAll(), before);
});

test("a refusal by the kernel names the rule", async () => {
  const { message } = await failure(net.rules.add({ priority: 5, tos: 0xb8, table: 7 }), NetlinkError);
  assert.match(message, /^adding the IPv4 rule 5 \(from all lookup 7\): Invalid tos \(EINVAL/);
});

test.run();
