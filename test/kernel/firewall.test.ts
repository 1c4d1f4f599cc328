// `apply`, tables, rules and elements, with nft as the judge.

import { BatchError, NetlinkError, NlwasmError, open, PolicyError } from "nlwasm";
import { openFirewall } from "nlwasm/firewall";
import nftables from "nlwasm/specs/nftables";
import { spawn } from "node:child_process";
import { Transaction } from "../../runtime/families/firewall/wire/messages.ts";
import { assert, failure, run, test, until } from "../support/harness.ts";
import { hostAddress, ip } from "../support/kernel.ts";
import { listRuleset, nft } from "../support/nft.ts";
import { spyOnKernel } from "../support/spy.ts";

const fw = await openFirewall();
const OWN = { family: "inet", name: "own" };
const OTHERS =
  "table ip other { chain c { counter; }; }\ntable inet theirs { set s { type ipv4_addr; elements = { 1.1.1.1 }; }; }";
const BATCH_BEGIN = 16;
const inSet = (set) => ({ family: "inet", table: "own", set });
const CHAIN = { family: "inet", table: "own", chain: "c" };
const port = (destinationPort, more = {}) => ({ ipProtocol: "tcp", destinationPort, ...more });
const brief = (steps) =>
  steps.map(({ action, type, name, position }) => [action, type, name, position].join(" ").trim());
const judgedElements = (set) =>
  JSON.parse(run("nft", ["-j", "list", "set", "inet", "own", set], { maxBuffer: 1 << 28 })).nftables[1].set.elem ?? [];

test.before.each(() => void nft("flush ruleset"));
test.after(() => fw.close());

test("apply changes only what differs, keeps counters and elements, and leaves other tables alone", async () => {
  nft(OTHERS);
  const others = listRuleset();
  const counted = (number, packets) => port(number, { counter: packets ? { packets, bytes: packets * 10 } : true });
  const table = (rules, more = {}) => ({
    ...OWN,
    sets: { banned: { type: "ipv4", timeoutMs: 600_000 } },
    chains: { c: { hook: "input", rules, ...more } },
  });
  await fw.apply(table([counted(1, 11), counted(2, 22), counted(3, 33), counted(4, 44)]));
  await fw.elements.add(inSet("banned"), ["192.0.2.9"]);
  const next = [counted(5), counted(1), { counter: true, destinationPort: 3, ipProtocol: 6 }, counted(4), counted(2)];
  const planned = await fw.plan(table(next));
  assert.deepEqual(brief(planned), ["delete rule c 1", "add rule c 0", "add rule c 4"]);
  assert.deepEqual(brief(await fw.apply(table(next))), brief(planned));
  const counts = () =>
    [...listRuleset().matchAll(/dport (\d) counter packets (\d+)/g)].map(([, at, count]) => `${at}:${count}`);
  assert.deepEqual(counts(), ["5:0", "1:11", "3:33", "4:44", "2:22"]);
  assert.deepEqual(await fw.apply(table(next)), []);
  // The kernel can change neither in place.
  await fw.apply({ ...table(next, { priority: 7 }), comment: "new" });
  assert.deepEqual(counts(), ["5:0", "1:11", "3:33", "4:44", "2:22"]);
  assert.match(listRuleset(), /comment "new"[^]*192\.0\.2\.9[^]*priority filter \+ 7/);
  assert.deepEqual(brief(await fw.apply({ ...table(next, { priority: 7, policy: "drop" }), comment: "new" })), [
    "set chain c",
  ]);
  await fw.tables.delete(OWN);
  assert.equal(listRuleset(), others);
});

test("a set that changes keeps its elements, or the apply is refused", async () => {
  const table = (set) => ({
    ...OWN,
    sets: { s: set },
    chains: { c: { rules: [{ from: { set: "s" }, action: "drop" }] } },
  });
  await fw.apply(table({ type: "ipv4", elements: ["10.0.0.1"] }));
  await fw.apply(table({ type: "ipv4", interval: true }));
  assert.deepEqual(judgedElements("s"), ["10.0.0.1"]);
  assert.match(
    (await failure(fw.apply(table({ type: "ipv6" })), PolicyError)).message,
    /give it elements to replace them/,
  );
  await fw.apply(table({ type: "ipv6", elements: [] }));
  assert.match(listRuleset(), /ip6 saddr @s drop/);
});

test("a refusal names the chain, the rule's position and its field, and nothing is applied", async () => {
  const good = { family: "ip", name: "good" };
  const rules = [{ counter: true }, { oif: "wan0", counter: true, action: "masquerade" }];
  const error = await failure(fw.apply([good, { ...OWN, chains: { in: { hook: "input", rules } } }]), NetlinkError);
  assert.deepEqual([error.code, error.attribute], ["EOPNOTSUPP", "chains.in.rules[1].action"]);
  assert.match(error.message, /the table inet "own"/);
  const loop = { a: { hook: "input", rules: [{ action: { jump: "b" } }] }, b: { rules: [{ action: { jump: "b" } }] } };
  assert.equal((await failure(fw.apply({ ...OWN, chains: loop }), NetlinkError)).attribute, "chains.b.rules[0].action");
  for (
    const [hook, rule, field] of [
      ["output", { reversePath: true, action: "reject" }, "reversePath"],
      ["input", { steps: [{ counter: true }, { clampMss: "route", action: { jump: "sub" } }] }, "steps[1].clampMss"],
      ["input", { reversePath: true, fromType: "local", action: "masquerade" }, "action"],
      ["postrouting", { clampMss: "route", action: "reject" }, "action"],
      ["input", { mark: 1, limit: { rate: 2 ** 52, per: "week", unit: "bytes" }, action: "drop" }, "limit"],
    ]
  ) {
    const refused = await failure(
      fw.apply({ ...OWN, chains: { sub: {}, c: { hook, rules: [{}, rule] } } }),
      NetlinkError,
    );
    assert.equal(refused.attribute, `chains.c.rules[1].${field}`);
  }
  const missing = await failure(
    fw.apply({ ...OWN, chains: { a: { rules: [{ action: { goto: "aa" } }] } } }),
    PolicyError,
  );
  assert.match(missing.message, /chains.a.rules\[0\].action names the chain "aa"/);
  assert.equal(listRuleset(), "");
});

test("apply starts again when another program commits just before it", async () => {
  const spy = spyOnKernel();
  await using spied = await openFirewall({ transport: spy.transport });
  const table = { ...OWN, chains: { c: { rules: [port(1)] } } };
  await spied.apply({ ...OWN, chains: { c: {} } });
  spy.once(({ type }) => type === BATCH_BEGIN, () => nft("add rule inet own c drop"));
  assert.deepEqual(brief(await spied.apply(table)), ["delete rule c 0", "add rule c 0"]);
  assert.deepEqual(await fw.tables.get(OWN), table);
});

test("the tables of iptables are listed and written back, and changed only when told", async () => {
  run(
    "iptables-nft",
    "-A INPUT -p tcp -m multiport --dports 1,2 -m comment --comment hi -j REJECT --reject-with tcp-reset".split(" "),
  );
  run("iptables-nft", "-t nat -A POSTROUTING -o eth0 -j MASQUERADE".split(" "));
  const saved = () => run("iptables-nft-save", []).replace(/^#.*/gm, "");
  const [before, tables] = [saved(), await fw.tables.list().toArray()];
  const filter = { family: "ip", name: "filter" };
  const changes = [
    () => fw.apply(filter),
    () => fw.tables.delete(filter),
    () => fw.rules.add({ family: "ip", table: "filter", chain: "INPUT" }, { ctState: "new" }),
  ];
  for (const change of changes) assert.equal((await failure(change, NlwasmError)).code, "IPTABLES");
  assert.equal(saved(), before);
  for (const table of tables) await fw.tables.delete(table, { iptables: true });
  assert.equal(listRuleset(), "");
  await fw.apply(tables);
  assert.equal(saved(), before);
});

test("no deletion can leave out what would make it delete everything", async () => {
  nft(OTHERS);
  await fw.apply({ ...OWN, sets: { s: { type: "port", elements: [1] } }, chains: { c: { rules: [port(1), {}] } } });
  const before = listRuleset();
  const refused = [
    ...[{}, { family: "inet" }, { name: "own" }, { family: "inet", name: "" }].map((table) => () =>
      fw.tables.delete(table)
    ),
    ...[undefined, 0, null].map((handle) => () => fw.rules.delete(CHAIN, { handle })),
    () => fw.rules.delete(CHAIN),
    () => fw.rules.delete({ ...CHAIN, chain: undefined }, port(1)),
    () => fw.elements.delete(inSet("s")),
    () => new Transaction().in({ family: "inet" }),
    () => new Transaction().in(OWN).deleteRule("c", undefined),
  ];
  for (const change of refused) await failure(change, PolicyError);
  await fw.elements.delete(inSet("s"), []);
  const transaction = new Transaction();
  transaction.in(OWN).delete("chain", "c");
  const frame = (op) => ({ op, request: { resId: 10 } });
  const items = transaction.messages.map(({ op, request, options }) => ({ op, request, options }));
  const error = await failure(
    fw.raw.batch([frame("batch-begin"), ...items, frame("batch-end")], { together: true }),
    BatchError,
  );
  assert.equal(error.failures[1].error.code, "EBUSY");
  assert.equal(listRuleset(), before);
});

test("an error of the commit itself is not blamed on the first change, and a transaction may be very long", async () => {
  await using raw = await open(nftables, { onWarning() {} });
  const commit = (items) =>
    raw.batch([{ op: "batch-begin", request: { resId: 10 } }, ...items, { op: "batch-end", request: { resId: 10 } }], {
      together: true,
    });
  const table = { op: "newtable", request: { nfgenFamily: 1, name: "own" }, options: { create: true } };
  const unbound = {
    op: "newset",
    request: { nfgenFamily: 1, table: "own", name: "__set%d", flags: 3, keyLen: 4, id: 1 },
    options: { create: true },
  };
  const { failures } = await failure(commit([table, unbound]), BatchError);
  assert.deepEqual(failures.map(({ error }) => error.code), ["ROLLED_BACK", "ROLLED_BACK", "ROLLED_BACK", "EINVAL"]);
  assert.equal((await commit(Array(70_000).fill(table))).succeeded, 70_002);
});

test("single rules are added at a place, and deleted by handle or by what they are", async () => {
  await fw.apply({ ...OWN, chains: { c: { rules: [port(1), port(3)] } } });
  await fw.rules.add(CHAIN, port([2, 22]), { position: 1 });
  await fw.rules.add(CHAIN, port(4));
  assert.deepEqual(listRuleset().match(/(?<=dport ).*/g), ["1", "{ 2, 22 }", "3", "4"]);
  const [first, second] = await fw.rules.list(CHAIN).toArray();
  assert.equal(
    (await failure(fw.rules.delete(CHAIN, { ...second, handle: first.handle }), NetlinkError)).code,
    "ENOENT",
  );
  await fw.rules.delete(CHAIN, first);
  await fw.rules.delete(CHAIN, port([22, 2]));
  assert.deepEqual(listRuleset().match(/(?<=dport ).*/g), ["3", "4"]);
});

test("intervals that overlap are joined, also with those that are there, and can be cut", async () => {
  const blocklist = [
    "10.0.0.0/8\r",
    " 10.1.0.0/16",
    "10.255.0.0-11.0.0.9",
    "12.0.0.1",
    "12.0.0.1",
    "12.0.0.2",
    "240.0.0.0/4",
  ];
  await fw.apply({ ...OWN, sets: { s: { type: "ipv4", interval: true, elements: new Set(blocklist) } } });
  const listed = () => fw.elements.list(inSet("s")).toArray();
  assert.deepEqual(await listed(), ["10.0.0.0-11.0.0.9", "12.0.0.1", "12.0.0.2", "240.0.0.0/4"]);
  await fw.elements.add(inSet("s"), ["11.0.0.0/8", "12.0.0.1", "0.0.0.0/8"]);
  await fw.elements.add(inSet("s"), ["10.2.0.0/16"]);
  await fw.elements.delete(inSet("s"), ["12.0.0.0/30", "248.0.0.0/6"]);
  assert.deepEqual(await listed(), ["0.0.0.0/8", "10.0.0.0/7", "240.0.0.0/5", "252.0.0.0/6"]);
  assert.match(listRuleset().replace(/\s+/g, " "), /{ 0.0.0.0\/8, 10.0.0.0\/7, 240.0.0.0\/5, 252.0.0.0\/6 }/);
  assert.match(
    (await failure(fw.elements.delete(inSet("s"), ["10.0.0.1", "9.9.9.9"]), NetlinkError)).message,
    /9\.9\.9\.9/,
  );
  await fw.elements.replace(inSet("s"), ["10.0.0.0/8"]);
  assert.equal(judgedElements("s").length, 1);
});

test("maps, concatenations, names, marks and timeouts list as they were written", async () => {
  const sets = {
    names: { type: "linkName", interval: true, elements: ["eth0", "wan*"] },
    marks: { type: "mark", interval: true, elements: ["1-300", 70000] },
    pairs: { type: ["ipv6", "ipProtocol", "port"], interval: true, elements: [["2001:db8::/32", "tcp", "80-89"]] },
    jumps: {
      type: ["linkName", "mark"],
      map: "verdict",
      elements: [{ key: ["lo", 7], value: { jump: "c" }, comment: "why" }],
    },
    hosts: {
      type: "port",
      map: ["ipv4", "port"],
      size: 9,
      comment: "nat",
      elements: [{ key: 80, value: ["10.0.0.5", 8080] }],
    },
    seen: { type: "mac", counter: true, elements: [{ key: "02:00:00:00:00:01", counter: { packets: 2n, bytes: 3n } }] },
  };
  const table = { ...OWN, sets, chains: { c: { rules: [] } } };
  await fw.apply(table);
  assert.deepEqual(await fw.tables.get(OWN), table);
  for (
    const text of [
      '"wan*"',
      "0x00000001-0x0000012c",
      "2001:db8::/32 . tcp . 80-89",
      '"lo" . 0x00000007',
      "80 : 10.0.0.5 . 8080",
    ]
  ) {
    assert.ok(listRuleset().includes(text), text);
  }
  await fw.apply({
    ...OWN,
    sets: { t: { type: "ipv4", timeoutMs: 600_000, elements: [{ key: "10.0.0.1", expiresMs: 5000 }] } },
  });
  await fw.elements.add(inSet("t"), ["10.0.0.1"]);
  assert.ok(judgedElements("t")[0].elem.expires > 500);
  const error = await failure(fw.elements.delete(inSet("t"), ["10.0.0.1", "10.0.0.2"]), NetlinkError);
  assert.deepEqual([error.code, error.attribute, judgedElements("t").length], ["ENOENT", 'the element "10.0.0.2"', 1]);
});

test("60,000 elements come from an asynchronous source, and are each listed once while the set resizes", async () => {
  await fw.apply({ ...OWN, sets: { s: { type: "ipv4" } } });
  const addresses = Array.from({ length: 60_000 }, (_, index) => hostAddress(index));
  await fw.elements.add(
    inSet("s"),
    (async function* () {
      yield* addresses;
    })(),
  );
  assert.deepEqual(await fw.elements.list(inSet("s")).toArray(), addresses);
  assert.equal(judgedElements("s").length, addresses.length);
});

test("a table that another program owns is listed, and cannot be changed or written back", async () => {
  const owner = spawn("nft", ["-i"], { stdio: ["pipe", "ignore", "ignore"] });
  owner.stdin.write("add table inet own { flags owner; }\n");
  try {
    await until(() => listRuleset() !== "", "the table");
    const table = await fw.tables.get(OWN);
    assert.equal((await failure(fw.apply(table), PolicyError)).attribute, "owned");
    assert.equal((await failure(fw.apply({ ...OWN, chains: { c: {} } }), NetlinkError)).code, "EPERM");
  } finally {
    owner.kill();
    await new Promise((resolve) => owner.on("exit", resolve));
  }
});

test("it works in another namespace", async () => {
  ip("netns add far");
  await using far = await openFirewall({ netns: "far" });
  await far.apply(OWN);
  assert.deepEqual([listRuleset(), run("ip", "netns exec far nft list tables".split(" "))], ["", "table inet own\n"]);
  ip("netns delete far");
});

test("a timeout that the kernel rounds is no difference, and a longer one is", async () => {
  const table = (timeoutMs) => ({
    ...OWN,
    sets: {
      s: { type: "ipv4", dynamic: true, timeoutMs, elements: [{ key: "10.0.0.1", timeoutMs: timeoutMs + 500 }] },
    },
    chains: { c: { rules: [{ addTo: { set: "s", key: "from", timeoutMs } }] } },
  });
  await fw.apply(table(61_237));
  assert.deepEqual(brief(await fw.plan(table(61_237))), []);
  assert.ok(brief(await fw.plan(table(61_337))).includes("add set s"));
});

test("a chain's pattern of links is listed with its names, or refused by an older kernel", async () => {
  const table = { family: "netdev", name: "own", chains: { c: { hook: "ingress", links: ["lo", "wan*"] } } };
  const refusal = await fw.apply(table).then(() => undefined, (error) => error);
  if (refusal) return assert.deepEqual([refusal.code, listRuleset()], ["EINVAL", ""]);
  assert.deepEqual((await fw.tables.get({ family: "netdev", name: "own" })).chains.c.links, ["lo", "wan*"]);
  assert.deepEqual(await fw.plan(table), []);
});

const ping = () => run("ping", ["-c1", "-s1000", "127.0.0.1"]);

test("a quota can be set below what it has used, and is then spent", async () => {
  const table = (bytes) => ({
    ...OWN,
    quotas: { q: { bytes } },
    chains: { c: { hook: "input", rules: [{ quota: "q" }] } },
  });
  await fw.apply(table(1e6));
  ping();
  await fw.apply(table(1000));
  assert.match(listRuleset(), /1000 bytes used 1000 bytes/);
});

test("a new limit for each key reaches the keys that had the old one, and spares those with none", async () => {
  const table = (rate) => ({
    ...OWN,
    sets: { s: { type: "ipv4", dynamic: true } },
    chains: { c: { hook: "input", rules: [{ addTo: { set: "s", key: "from", limit: { rate } } }] } },
  });
  await fw.apply(table(3));
  await fw.elements.add(inSet("s"), ["10.0.0.1"]);
  ping();
  assert.deepEqual(await fw.plan(table(3)), []);
  await fw.apply(table(9));
  ping();
  assert.match(listRuleset(), /127\.0\.0\.1 limit rate 9\/second/);
  assert.ok(judgedElements("s").includes("10.0.0.1"));
});

test("a match that would silently fit more or less than was meant is refused by its path", async () => {
  for (
    const [rule, path, words] of [
      [{ from: undefined, action: "accept" }, "from", /is undefined/],
      [{ steps: [{ lookup: undefined }] }, "steps[0].lookup", /is undefined/],
      [{ from: { set: "office" } }, "from.set", /no set of the table/],
      [{ iif: "eth+" }, "iif", /pattern ends with/],
      [{ iif: "wan0 " }, "iif", /white space/],
    ]
  ) {
    const attribute = `chains.c.rules[0].${path}`;
    await assert.rejects(fw.apply({ ...OWN, chains: { c: { rules: [rule] } } }), { attribute, message: words });
  }
});

test.run();
