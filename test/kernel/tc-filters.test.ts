// u32 filters and mirroring, with tc as the judge.

import { NetlinkError, PolicyError } from "nlwasm";
import { openTc } from "nlwasm/tc";
import { assert, failure, run, test } from "../support/harness.ts";
import { addUplink, ipJson } from "../support/kernel.ts";

const batch = (lines) => run("tc", ["-d", "-batch", "-"], { input: lines.join("\n") + "\n" });
/** Without the numbers that the kernel hands out. */
const shown = (link) => batch([`filter show dev ${link}`]).replace(/\b8\w\w:|ht 8\w\w|index \d+/g, "N");
const codeOf = async (promise) => (await failure(promise, NetlinkError)).code;
const onPort = (priority, destinationPort, rest = {}) => ({
  link: "v0",
  parent: "1:",
  priority,
  kind: "u32",
  options: { match: { destinationPort }, classId: "1:20" },
  ...rest,
});
const withoutStats = ({ actions, ...options }) => ({
  ...options,
  ...actions && { actions: actions.map(({ stats: _, ...action }) => action) },
});
const listed = (link = "v0") => tc.filters.list({ link }).toArray();
const ports = async () => (await listed()).map(({ options }) => options.match.destinationPort);

let tc;
const V0 = addUplink();
const V1 = ipJson("link show v1")[0].ifindex;

test.before(async () => void (tc = await openTc()));
test.after(() => tc.close());
test.before.each(() => {
  batch(
    ["v0", "v1"].flatMap((
      link,
    ) => [`qdisc replace dev ${link} root handle 2: htb`, `qdisc replace dev ${link} root handle 1: htb`]),
  );
});

const CASES = [
  ["ipv4", "match u32 0 0", {}],
  ["ipv4", "match ip src 0.0.0.0/0", { match: { from: "0.0.0.0/0" } }],
  ["ipv4", "match ip dst 192.0.2.128/25 match ip src 198.51.100.7/32", {
    match: { to: "192.0.2.128/25", from: "198.51.100.7/32" },
  }],
  [
    "ipv4",
    "match ip protocol 17 0xff match ip sport 53 0xffff match ip dport 65535 0xffff match ip dsfield 0xb8 0xfc",
    { match: { ipProtocol: "udp", sourcePort: 53, destinationPort: 65535, dscp: 46 } },
  ],
  ["ipv6", "match ip6 src 2001:db8:8000::/33 match ip6 dst 2001:db8::1/128", {
    match: { from: "2001:db8:8000::/33", to: "2001:db8::1/128" },
  }],
  ["ipv6", "match ip6 protocol 6 0xff match ip6 dport 443 0xffff match u32 0x0b800000 0x0fc00000 at 0", {
    match: { ipProtocol: "tcp", destinationPort: 443, dscp: 46 },
  }],
  ["ipv4", "match ip dport 1024 0xfc00 match u32 1 0xff00ff at 12", {
    keys: [{ offset: 20, value: 1024, mask: 0xfc00 }, { offset: 12, value: 1, mask: 0xff00ff }],
  }],
  ["all", "match u16 0x0806 0xffff at -2 indev lo skip_hw", {
    keys: [{ offset: -4, value: 0x806, mask: 0xffff }],
    iif: "lo",
    skip: "hardware",
  }],
  ["arp", "match u32 0 0", {
    actions: [{ kind: "mirror", link: V1, direction: "egress", verdict: "pipe" }, {
      kind: "redirect",
      link: 1,
      direction: "ingress",
      verdict: "stolen",
    }],
  }, "action mirred egress mirror dev v1 action mirred ingress redirect dev lo"],
];

test("u32 filters are written as tc writes them, read as they were meant, and can be added again", async () => {
  batch(
    CASES.map(([protocol, words, , actions = ""], index) =>
      `filter add dev v1 parent 1: prio ${index + 1} protocol ${
        protocol.replace("v4", "")
      } u32 ${words} classid 1:20 ${actions}`
    ),
  );
  const added = [];
  for (const [index, [protocol, , options]] of CASES.entries()) {
    added.push(
      await tc.filters.add({
        link: "v0",
        priority: index + 1,
        protocol,
        kind: "u32",
        options: { ...options, classId: "1:20" },
      }),
    );
  }
  const expected = shown("v1");
  assert.equal(shown("v0"), expected);
  assert.deepEqual(await listed(), added);
  assert.deepEqual({ ...added[0] }, {
    link: V0,
    parent: "1:",
    priority: 1,
    protocol: "ipv4",
    chain: 0,
    handle: "800::800",
    kind: "u32",
    options: { classId: "1:20" },
  });
  const theirs = await listed("v1");
  assert.deepEqual(
    theirs.map(({ protocol, options }) => [protocol, withoutStats(options)]),
    CASES.map(([protocol, , options]) => [protocol, { ...options, classId: "1:20" }]),
  );
  assert.equal((await tc.filters.list().toArray()).length, 2 * CASES.length);
  for (const filter of theirs) await tc.filters.delete(filter);
  assert.equal(shown("v1"), "");
  for (const filter of theirs.toReversed()) await tc.filters.add(filter);
  assert.equal(shown("v1"), expected);
});

test("hash tables and what is in them can be deleted and added again", async () => {
  batch([
    "handle 1: u32 divisor 256",
    "u32 ht 1:2a: match ip dst 10.0.0.42 classid 1:42",
    "u32 ht 1:2a: match tcp dst 22 0xffff classid 1:43",
    "u32 match ip dst 10.0.0.0/24 hashkey mask 0xff at 16 offset at 0 mask 0x0f00 shift 6 plus 0 link 1:",
  ].map((words) => `filter add dev v0 parent 1: prio 5 protocol ip ${words}`));
  const [expected, filters] = [shown("v0"), await listed()];
  assert.deepEqual(filters.map(({ handle, options }) => [handle, options.table]), [
    ["1:", undefined],
    ["1:2a:800", "1:2a:"],
    ["1:2a:801", "1:2a:"],
    ["800::800", undefined],
  ]);
  await tc.filters.delete(filters[3]);
  assert.equal(await codeOf(tc.filters.delete(filters[0])), "EBUSY");
  for (const index of [2, 1, 0]) await tc.filters.delete(filters[index]);
  assert.equal(shown("v0"), "");
  assert.equal(await codeOf(tc.filters.add(filters[1])), "ENOENT");
  for (const filter of filters) await tc.filters.add(filter);
  assert.equal(shown("v0"), expected);
});

test("delete removes only the filter that is meant", async () => {
  const [first, second, third] = await Promise.all(
    [onPort(1, 1), onPort(1, 2), onPort(2, 3)].map((filter) => tc.filters.add(filter)),
  );
  assert.equal((await failure(tc.filters.delete({ link: "v0", priority: 1 }), PolicyError)).attribute, "handle");
  for (
    const wrong of [
      { link: "v0", priority: 1, handle: third.handle },
      { ...first, options: second.options },
      { ...first, chain: 1 },
      { ...first, protocol: "ipv6" },
      { ...first, options: { ...first.options, classId: "1:21" } },
    ]
  ) {
    assert.equal(await codeOf(tc.filters.delete(wrong)), "ENOENT");
  }
  assert.equal(await codeOf(tc.filters.add(first)), "EEXIST");
  assert.deepEqual(await ports(), [1, 2, 3]);
  await tc.filters.delete(onPort(1, 2));
  await Promise.all([tc.filters.delete(third), tc.filters.add(onPort(2, 4))]);
  assert.deepEqual(await ports(), [1, 4]);
  await tc.filters.delete({ link: "v0", priority: 2 });
  assert.doesNotMatch(shown("v0"), /pref 2/);
});

test("chains of one priority keep their own filters", async () => {
  const added = [await tc.filters.add(onPort(1, 1)), await tc.filters.add(onPort(1, 2, { chain: 7 }))];
  assert.deepEqual(await listed(), added);
  await tc.filters.delete(added[1]);
  assert.deepEqual(await listed(), [added[0]]);
  assert.doesNotMatch(shown("v0"), /chain 7/);
});

test("replace changes the class or the match, and keeps the old filter if the kernel refuses the new", async () => {
  const { handle } = await tc.filters.replace(onPort(1, 80));
  const changed = await tc.filters.replace(
    onPort(1, 80, { options: { match: { destinationPort: 80 }, classId: "1:30" } }),
  );
  assert.equal(changed.options.classId, "1:30");
  assert.deepEqual(shown("v0").match(/flowid \S+|match \S+/g), ["flowid 1:30", "match 00000050/0000ffff"]);
  await tc.filters.replace(onPort(1, 81, { handle }));
  const options = { match: { destinationPort: 82 }, actions: [{ kind: "mirror", link: 9999 }] };
  assert.equal(await codeOf(tc.filters.replace(onPort(1, 82, { handle, options }))), "ENODEV");
  assert.deepEqual(shown("v0").match(/flowid \S+|match \S+/g), ["flowid 1:20", "match 00000051/0000ffff"]);
});

test("an ingress qdisc takes no egress filters", async () => {
  batch(["qdisc add dev v0 ingress"]);
  const added = await tc.filters.add(onPort(undefined, 1, { parent: "ingress" }));
  assert.match(batch(["filter show dev v0 ingress"]), new RegExp(`pref ${added.priority} `));
  assert.equal(await codeOf(tc.filters.add(onPort(1, 2, { parent: "egress" }))), "ENOENT");
  assert.deepEqual(await tc.filters.list({ parent: "egress" }).toArray(), []);
  assert.deepEqual(await tc.filters.list({ parent: "ingress" }).toArray(), [added]);
  assert.deepEqual(await listed(), [added]);
  batch(["qdisc del dev v0 ingress"]);
});

test("bad filters are refused by field", async () => {
  const police = (rest) => ({ options: { actions: [{ kind: "police", rate: "8kbit", burst: 1500, ...rest }] } });
  for (
    const [attribute, rest] of [
      ["priority", { priority: 0 }],
      ["handle", { handle: "::" }],
      ["handle", { kind: "fw" }],
      ["kind", { kind: "flour" }],
      ["parent", { parent: 1 }],
      ["options.match.destinationPort", { protocol: "all" }],
      ["options.match.destinationPort", { kind: "flower" }],
      ["options.match.port", { options: { match: { port: 1 } } }],
      ["options.match.dscp", { options: { match: { dscp: 64 } } }],
      ["options.match.ipProtocol", { options: { match: { ipProtocol: { toString: 1 } } } }],
      ["options.match.from", { options: { match: { from: "10.0.0.1/8" } } }],
      ["options.match.to", { options: { match: { from: "10.0.0.1", to: "::1" } } }],
      ["options.keys[0].offset", { options: { keys: [{ offset: 2, value: 1 }] } }],
      ["options.keys", { options: { match: { destinationPort: 1 }, keys: [{ offset: 20, value: 2 }] } }],
      ["options.divisor", { options: { divisor: 3 } }],
      ["options.unsupported", { options: { unsupported: ["attribute 99"] } }],
      ["options.actions[0].kind", { options: { actions: [{ kind: "dorp" }] } }],
      ["options.actions[0].rate", police({ rate: "1mbyte" })],
      ["options.actions[0].burst", police({ burst: "1gb" })],
      ["options.actions[0].mtu", police({ peakRate: "1mbit" })],
    ]
  ) assert.equal((await failure(tc.filters.add(onPort(1, 1, rest)), PolicyError)).attribute, attribute);
  assert.equal((await failure(tc.filters.delete({ link: "v0" }), PolicyError)).attribute, "priority");
  assert.equal(shown("v0"), "");
});

test.run();
