import { Buffer } from "node:buffer";
import { writeFileSync } from "node:fs";
import { BatchError, NetlinkError, NlwasmError, PermissionError, PolicyError, RollbackError } from "nlwasm";
import { openConntrack } from "nlwasm/conntrack";
import { openState } from "nlwasm/state";
import { theCore } from "../../runtime/core/core.ts";
import { addFlows, conntrack, flowLines, sendUdp } from "../support/conntrack.ts";
import { assert, failure, nlwasm, run, test } from "../support/harness.ts";
import { eventsUntil, ip } from "../support/kernel.ts";
import { nft } from "../support/nft.ts";
import { spyOnKernel } from "../support/spy.ts";

const DELETE = 0x102;
const ATTRIBUTES_AT = 20;

/** By name. The source port, or ICMP's id, tells them apart. */
const FLOWS = {
  web: "-p tcp -s 10.0.0.2 -d 192.0.2.9 --sport 1 --dport 80 --state ESTABLISHED -u SEEN_REPLY,ASSURED -m 18",
  dns: "-p udp -s 10.0.1.2 -d 192.0.2.9 --sport 2 --dport 53 --src-nat 203.0.113.2",
  six: "-p udp -s 2001:db8::2 -d 2001:db8:1::9 --sport 3 --dport 53 -m 4294967295",
  otherSix: "-p tcp -s 2001:db8::3 -d 2001:db8:1::9 --sport 4 --dport 80 --state TIME_WAIT",
  ping: "-p icmp -s 10.0.0.2 -d 192.0.2.9 --icmp-type 8 --icmp-code 0 --icmp-id 5",
  ping6: "-p icmpv6 -s 2001:db8::2 -d 2001:db8:1::9 --icmpv6-type 128 --icmpv6-code 0 --icmpv6-id 6",
  sctp: "-p sctp -s 10.0.0.2 -d 192.0.2.9 --sport 7 --dport 99 --state ESTABLISHED --orig-vtag 1 --reply-vtag 2",
  otherSctp: "-p sctp -s 10.0.0.2 -d 192.0.2.9 --sport 8 --dport 98 --state CLOSED --orig-vtag 1 --reply-vtag 2",
  zoned: "-p udp -s 10.0.0.2 -d 192.0.2.9 --sport 9 --dport 53 -w 7",
  halfZoned: "-p udp -s 10.0.0.2 -d 192.0.2.9 --sport 10 --dport 53 --orig-zone 7",
  replyZoned: "-p udp -s 10.0.0.2 -d 192.0.2.9 --sport 11 --dport 53 --reply-zone 8",
  published: "-p udp -s 198.51.100.7 -d 203.0.113.2 --sport 12 --dport 8080 --dst-nat 10.0.0.5:80",
};
const NAMES = Object.keys(FLOWS);
const WEB = { ipProtocol: "tcp", original: { from: "10.0.0.2", to: "192.0.2.9", sourcePort: 1, destinationPort: 80 } };

const add = (...names: string[]) => names.forEach((name) => conntrack(`-I ${FLOWS[name]} -t 600`));
const inOrder = (numbers: number[]) => numbers.sort((one, other) => one - other).map((number) => NAMES[number - 1]);
const namesOf = (flows) => inOrder(flows.map(({ original }) => original.sourcePort ?? original.icmpId));
const left = () => inOrder(flowLines().map((line) => Number(/(?:sport| id)=(\d+)/.exec(line)[1])));
const except = (...names: string[]) => NAMES.filter((name) => !names.includes(name));
const markOfWeb = () => Number(/mark=(\d+)/.exec(conntrack("-L -p tcp --sport 1"))[1]);
const setSysctl = (name: string, value: number) =>
  writeFileSync(`/proc/sys/net/netfilter/nf_conntrack_${name}`, String(value));

async function byName(ct) {
  return Object.fromEntries((await ct.flows.list().toArray()).map((flow) => [namesOf([flow])[0], flow]));
}

function warningsOf() {
  const messages = [];
  return { messages, onWarning: ({ message }) => messages.push(message) };
}

const FILTERS = [
  [{}, NAMES],
  [{ family: "ipv6" }, ["six", "otherSix", "ping6"]],
  [{ ipProtocol: 6 }, ["web", "otherSix"]],
  [{ ipProtocol: "udp", original: { from: "10.0.0.0/24" } }, ["zoned", "halfZoned", "replyZoned"]],
  [{ original: { from: "10.0.0.0/23", destinationPort: 53 }, zone: 0 }, ["dns"]],
  [{ original: { from: "2001:DB8:0::2" } }, ["six", "ping6"]],
  [{ original: { from: "2001:db8::2/127" }, reply: { sourcePort: 80 } }, ["otherSix"]],
  [{ ipProtocol: "udp", reply: { to: "203.0.113.2", sourcePort: 53 } }, ["dns"]],
  [{ ipProtocol: "sctp", original: { destinationPort: 99 } }, ["sctp"]],
  [{ original: { icmpType: 128 } }, ["ping6"]],
  [{ state: "established" }, ["web", "sctp"]],
  [{ mark: 18 }, ["web"]],
  [{ mark: 0x80000002, markMask: 0x80000002 }, ["six"]],
  [{ mark: 0, family: "ipv6" }, ["otherSix", "ping6"]],
  [{ zone: 7 }, ["zoned", "halfZoned"]],
  [{ zone: 8 }, ["replyZoned"]],
  [{ snat: true }, ["dns"]],
  [{ dnat: true, assured: false }, ["published"]],
  [{ seenReply: false }, except("web")],
];

async function checkFilters(ct) {
  for (const [filter, expected] of FILTERS) {
    assert.deepEqual(namesOf(await ct.flows.list(filter).toArray()), expected, JSON.stringify(filter));
  }
}

test.before.each(() => {
  conntrack("-F");
  Object.entries({ acct: 0, timestamp: 0, events: 2 }).forEach(([name, value]) => setSysctl(name, value));
});

test("flows are listed as conntrack shows them, and each can be read by either tuple", async () => {
  add(...NAMES);
  await using ct = await openConntrack();
  const flows = await byName(ct);
  const { id, expiresS, ...web } = flows.web;
  assert.deepEqual(web, {
    family: "ipv4",
    ...WEB,
    reply: { from: "192.0.2.9", to: "10.0.0.2", sourcePort: 80, destinationPort: 1 },
    mark: 18,
    state: "established",
    ...{ seenReply: true, assured: true, expected: false, snat: false, dnat: false, offloaded: false },
  });
  assert.ok(expiresS > 500 && expiresS <= 600);
  assert.match(conntrack("-L -p tcp --sport 1 -o id"), new RegExp(`id=${id}\n`));
  assert.deepEqual(flows.published.reply, {
    from: "10.0.0.5",
    to: "198.51.100.7",
    sourcePort: 80,
    destinationPort: 12,
  });
  assert.deepEqual(flows.ping6.reply, {
    from: "2001:db8:1::9",
    to: "2001:db8::2",
    icmpType: 129,
    icmpCode: 0,
    icmpId: 6,
  });
  assert.deepEqual([flows.zoned.zone, flows.halfZoned.original.zone, flows.replyZoned.reply.zone], [7, 7, 8]);
  const timeless = (flow) => ({ ...flow, expiresS: 0 });
  // Often enough that generated code takes over from reading row by row.
  for (let round = 0; round < 4; round++) {
    for (const flow of Object.values(flows)) {
      const { ipProtocol, original, reply, zone } = flow;
      for (const key of [flow, { ipProtocol, original, zone }, { ipProtocol, reply, zone }]) {
        assert.deepEqual(timeless(await ct.flows.get(key)), timeless(flow));
      }
    }
  }
  assert.equal((await failure(ct.flows.get({ ...WEB, id: (id ^ 1) >>> 0 }), NetlinkError)).code, "ENOENT");
});

test("filters hold in this kernel, in one that ignores them, and in one that refuses them", async () => {
  add(...NAMES);
  const spy = spyOnKernel();
  await using ct = await openConntrack({ transport: spy.transport });
  await checkFilters(ct);
  spy.rewrite = (bytes) => {
    // The first attribute becomes one that no kernel knows, and swallows the others.
    if (bytes.length > ATTRIBUTES_AT) Buffer.from(bytes.buffer).writeUInt32LE(999 << 16 | bytes.length - 20, 20);
  };
  await checkFilters(ct);
  spy.rewrite = (bytes) => {
    // This kernel says EOPNOTSUPP to a tuple of no family, as one without zones does to a zone.
    if (bytes.length > ATTRIBUTES_AT) bytes[16] = 0;
  };
  spy.requests.length = 0;
  assert.deepEqual(namesOf(await ct.flows.list({ ipProtocol: "tcp" }).toArray()), ["web", "otherSix"]);
  assert.equal(spy.requests.length, 4);
});

test("the kernel is never asked to compare IPv6 addresses, which some kernels do the wrong way round", async () => {
  add("six", "otherSix");
  const spy = spyOnKernel();
  const sent = [];
  spy.rewrite = (bytes) => sent.push(Buffer.from(bytes).toString("hex"));
  await using ct = await openConntrack({ transport: spy.transport });
  const filter = { original: { from: "2001:db8::2" }, reply: { from: "2001:db8:1::9" } };
  assert.deepEqual(namesOf(await ct.flows.list(filter).toArray()), ["six"]);
  assert.doesNotMatch(sent.join(), /20010db8/);
  await ct.flows.deleteMany(ct.flows.list(filter));
  assert.match(sent.join(), /20010db8/);
  assert.deepEqual(left(), ["otherSix"]);
});

test("nothing that lacks a whole tuple is sent, as the kernel would take it for a flush", async () => {
  add("web", "six");
  const spy = spyOnKernel();
  await using ct = await openConntrack({ transport: spy.transport });
  const withTuple = (change) => ({ ...WEB, original: { ...WEB.original, ...change } });
  const bad = [
    [undefined, ""],
    [{}, "ipProtocol"],
    [{ family: "ipv4", ipProtocol: "tcp", id: 1 }, ""],
    [{ ipProtocol: "tcp", original: {} }, "original.from"],
    [withTuple({ from: "10.0.0.0/24" }), "original.from"],
    [withTuple({ to: "2001:db8::1" }), "original.to"],
    [withTuple({ sourcePort: undefined }), "original.sourcePort"],
    [withTuple({ sport: 1 }), "original.sport"],
    [{ ...WEB, ipProtocol: "esp" }, "original.sourcePort"],
    [{ ...WEB, family: "ipv6" }, "original.from"],
    [{ ...withTuple({ zone: 1 }), zone: 2 }, "original.zone"],
  ];
  for (const [key, attribute] of bad) {
    for (const method of ["delete", "get"]) {
      assert.equal((await failure(ct.flows[method](key), PolicyError)).attribute, attribute);
    }
  }
  const { failures } = await failure(ct.flows.deleteMany(bad.map(([key]) => key)), BatchError);
  assert.deepEqual(failures.map(({ error }) => error.attribute), bad.map(([, attribute]) => attribute));
  await failure(ct.flows.deleteMany({ family: "ipv4" }), PolicyError);
  assert.deepEqual(await ct.flows.deleteMany([]), { succeeded: 0, absent: 0 });
  for (
    const [filter, attribute] of [
      [{ from: "10.0.0.2" }, "from"],
      [{ original: { from: "10.0.0.2/24" } }, "original.from"],
      [{ original: { from: "10.0.0.2" }, reply: { to: "::1" } }, "reply.to"],
      [{ ipProtocol: "icmp", reply: { sourcePort: 1 } }, "reply.sourcePort"],
      [{ state: "establishd" }, "state"],
      [{ markMask: 1 }, "markMask"],
      [{ mark: 2, markMask: 1 }, "mark"],
    ]
  ) assert.equal((await failure(ct.flows.deleteMany(ct.flows.list(filter)), PolicyError)).attribute, attribute);
  assert.deepEqual([spy.requests, left()], [[], ["web", "six"]]);
});

test("deleting what a filter lists spares the other family, and SCTP's other ports", async () => {
  add(...NAMES);
  await using ct = await openConntrack();
  const deleteAll = (filter) => ct.flows.deleteMany(ct.flows.list(filter));
  assert.deepEqual(await deleteAll({ ipProtocol: "sctp", original: { sourcePort: 7 } }), { succeeded: 1, absent: 0 });
  assert.deepEqual(left(), except("sctp"));
  assert.deepEqual(await deleteAll({ family: "ipv4" }), { succeeded: 8, absent: 0 });
  assert.deepEqual(left(), ["six", "otherSix", "ping6"]);
  await deleteAll();
  assert.deepEqual(left(), []);
});

test("a deletion spares a flow of another zone, of another id, or that has been translated anew", async () => {
  add("zoned", "dns", "web");
  conntrack(`-I ${FLOWS.zoned.replace(" -w 7", "")} -t 600`);
  await using ct = await openConntrack();
  const [zoned] = await ct.flows.list({ zone: 7 }).toArray();
  await ct.flows.delete({ ipProtocol: "udp", original: zoned.original });
  assert.match(conntrack("-L -p udp --sport 9"), /^.* zone=7 .*\n$/);
  const { dns, web } = await byName(ct);
  const { code, message } = await failure(ct.flows.delete({ ...web, id: (web.id ^ 1) >>> 0 }), NetlinkError);
  assert.equal(code, "ENOENT");
  assert.match(message, /tcp flow .*192\.0\.2\.9:80.*no such flow/);

  conntrack("-D -p udp --sport 2");
  conntrack(`-I ${FLOWS.dns.replace("203.0.113.2", "203.0.113.3")} -t 600`);
  // The kernel often gives the new flow the old one's memory, and so its id.
  const stale = { ...dns, id: (await byName(ct)).dns.id };
  assert.deepEqual(await ct.flows.deleteMany([stale, zoned, zoned]), { succeeded: 1, absent: 2 });
  assert.deepEqual(left(), ["web", "dns"]);
  const error = await failure(ct.flows.deleteMany([zoned, {}, web]), BatchError);
  assert.deepEqual([error.succeeded, error.failures.map(({ index }) => index), left()], [1, [1], ["dns"]]);
});

test("a mark is set whole or under a mask, and never on a flow that was not meant", async () => {
  add("web");
  await using ct = await openConntrack();
  const web = await ct.flows.get(WEB);
  await ct.flows.mark(web, 0x80000001, { mask: 0x80000003 });
  assert.equal(markOfWeb(), 0x80000011);
  await ct.flows.mark(WEB, 5);
  assert.equal((await failure(ct.flows.mark(WEB, 2, { mask: 1 }), PolicyError)).attribute, "mark");
  assert.equal((await failure(ct.flows.mark(WEB), PolicyError)).attribute, "mark");
  for (const key of [{ ...web, id: (web.id ^ 1) >>> 0 }, { ...WEB, zone: 1 }]) {
    assert.equal((await failure(ct.flows.mark(key, 9), NetlinkError)).code, "ENOENT");
  }
  assert.deepEqual([markOfWeb(), left()], [5, ["web"]]);
});

test("a kernel without marks does not pass for one that has set a mark", async () => {
  add("web");
  const spy = spyOnKernel();
  await using ct = await openConntrack({ transport: spy.transport });
  spy.onReceive = ({ address, length }) => {
    const datagram = Buffer.from(theCore().bytes.buffer, address, length);
    const markAt = datagram.indexOf("0800080000000005", 0, "hex");
    if (markAt >= 0) datagram.writeUInt16LE(999, markAt + 2);
  };
  assert.equal((await failure(ct.flows.mark(WEB, 5), NetlinkError)).code, "EOPNOTSUPP");
});

test("a real flow is watched from start to end, with its counters, times and labels", async () => {
  for (const name of ["acct", "timestamp"]) setSysctl(name, 1);
  nft("table inet t { chain out { type filter hook output priority 0; udp dport 9 ct label set 9; }; }");
  const { messages, onWarning } = warningsOf();
  await using ct = await openConntrack({ onWarning });
  await using events = await ct.watch();
  await using ends = await ct.watch("delete");
  const original = { from: "127.0.0.1", to: "127.0.0.2", sourcePort: 5000, destinationPort: 9 };
  const start = Date.now();
  await sendUdp(original);
  const flow = await ct.flows.get({ ipProtocol: "udp", original });
  assert.deepEqual([flow.counters.original, flow.labels], [{ packets: 1n, bytes: 33n }, [9]]);
  assert.ok(Math.abs(flow.startedMs - start) < 10_000);
  await ct.flows.mark(flow, 3);
  await ct.flows.delete(flow);
  const seen = await eventsUntil(events, ({ type }) => type === "delete");
  assert.deepEqual(
    seen.map(({ type, object }) => [type, object.id, object.original, object.mark]),
    [["new", flow.id, original, 0], ["update", flow.id, original, 3], ["delete", flow.id, original, 3]],
  );
  const { value: { type, object } } = await ends.next();
  assert.deepEqual([type, object.counters, object.endedMs >= flow.startedMs], ["delete", flow.counters, true]);
  assert.deepEqual(messages, []);
  nft("delete table inet t");
});

test("onWarning hears that counters or events are off, in the handle's own namespace", async () => {
  ip("netns add quiet");
  run("ip", ["netns", "exec", "quiet", "sh", "-c", "echo 0 >/proc/sys/net/netfilter/nf_conntrack_events"]);
  add("web");
  const { messages, onWarning } = warningsOf();
  await using ct = await openConntrack({ onWarning });
  await using quiet = await openConntrack({ onWarning, netns: "quiet" });
  assert.deepEqual([await quiet.flows.list().toArray(), messages], [[], []]);
  await ct.flows.list().toArray();
  await ct.flows.get(WEB);
  assert.match(messages.splice(0).join("\n"), /^flows have no counters .*nf_conntrack_acct.*$/);
  await ct.watch();
  assert.match(messages.splice(0).join("\n"), /^flows that began while nobody watched .* is 2.*$/);
  setSysctl("events", 1);
  await ct.watch();
  await quiet.watch();
  assert.match(messages.join("\n"), /^new flows send no events, .* is 0\nflows have no counters.*$/);
});

test("the statistics are conntrack's", async () => {
  add("web", "six");
  nft("table inet t { chain out { type filter hook output priority 0; ct state new; }; }");
  // An echo reply that nobody asked for.
  const send =
    "from socket import *; socket(AF_INET, SOCK_RAW, 1).sendto(b'\\0\\0\\xff\\xff' + bytes(4), ('127.0.0.1', 0))";
  run("python3", ["-c", send]);
  nft("delete table inet t");
  await using ct = await openConntrack();
  const { flows, maxFlows, ...counters } = await ct.stats();
  const sum = (name) =>
    conntrack("-S").match(new RegExp(`(?<=\\b${name}=)\\d+`, "g")).reduce((a, b) => a + Number(b), 0);
  assert.deepEqual([flows, maxFlows], [2, Number(run("cat", ["/proc/sys/net/netfilter/nf_conntrack_max"]))]);
  assert.deepEqual(counters, {
    invalid: sum("invalid"),
    insertFailed: sum("insert_failed"),
    dropped: sum("drop"),
    evicted: sum("early_drop"),
    errors: sum("error"),
  });
  assert.ok(counters.invalid > 0);
});

test("a large table streams, with each flow once while flows end under the dump, and the kernel filters it", async () => {
  const COUNT = 30_000;
  const spy = spyOnKernel();
  await using ct = await openConntrack({ transport: spy.transport });
  await addFlows(ct, COUNT);
  const whole = await spy.bytesOf(() => ct.flows.list().toArray());
  for (const filter of [{ original: { from: "10.0.0.7" } }, { ipProtocol: "udp", reply: { destinationPort: 1025 } }]) {
    assert.ok(await spy.bytesOf(async () => assert.equal((await ct.flows.list(filter).toArray()).length, 1)) < 1000);
  }
  assert.ok(await spy.bytesOf(() => ct.flows.list().batches().next()) < whole / 10);

  // The kernel resumes at the first flow that did not fit. It is a page ahead, and UDP's pages are of one length.
  const udp = { family: "ipv4", ipProtocol: "udp" };
  const order = await ct.flows.list(udp).toArray();
  const positions = new Map(order.map(({ original }, at) => [original.from, at]));
  const seen = [];
  let ended = 0;
  for await (const page of ct.flows.list(udp).batches()) {
    seen.push(...page.map(({ original }) => original.from));
    const next = positions.get(seen.at(-1)) + 1 + page.length;
    ended += (await ct.flows.deleteMany(order.slice(next, next + 1))).succeeded;
  }
  const distinct = new Set(seen);
  assert.ok(ended > 50 && seen.length < order.length);
  assert.equal(seen.length, distinct.size);
  assert.ok((await ct.flows.list(udp).toArray()).every(({ original }) => distinct.has(original.from)));

  const isTcp = (line) => line.startsWith("tcp");
  const tcpCount = flowLines().filter(isTcp).length;
  spy.once(({ type }) => type === DELETE, () => conntrack("-D -p tcp -s 10.0.0.0 --mask-src 255.255.255.0"));
  const { succeeded, absent } = await ct.flows.deleteMany(await ct.flows.list({ ipProtocol: "tcp" }).toArray());
  assert.deepEqual([succeeded + absent, absent > 100, flowLines().some(isTcp)], [tcpCount, true, false]);
  assert.equal((await ct.flows.deleteMany(ct.flows.list())).succeeded, COUNT - ended - tcpCount);
  assert.deepEqual(flowLines(), []);
});

// The kernel repeats a flow only if it shares a bucket of the hash table with one that ends at the right moment.
test("a flow that the kernel repeats in its next datagram is listed once", async () => {
  const spy = spyOnKernel();
  await using ct = await openConntrack({ transport: spy.transport });
  await addFlows(ct, 2000);
  let last;
  let repeats = 0;
  spy.onReceive = ({ address, length }) => {
    const datagram = theCore().bytes.subarray(address, address + length);
    const size = theCore().view.getUint32(address, true);
    if (last?.length === size) repeats++, datagram.set(last);
    last = length % size === 0 ? datagram.slice(-size) : undefined;
  };
  const flows = await ct.flows.list({ family: "ipv4", ipProtocol: "udp" }).toArray();
  const sources = flows.map(({ original }) => original.from);
  assert.ok(repeats > 2);
  assert.deepEqual([sources.length, new Set(sources).size], [1000 - repeats, 1000 - repeats]);
});

test("a transaction gives a mark back, and says that it cannot bring back a flow", async () => {
  add("web", "dns");
  const { messages, onWarning } = warningsOf();
  await using state = await openState({ sources: [{ name: "local", onWarning }] });
  await using other = await openConntrack();
  const failing = (work, options?) =>
    state.transaction(async ({ conntrack }) => {
      await work(conntrack.flows);
      throw new RangeError("no");
    }, options);
  const marking = (meanwhile) => async (flows) => {
    await flows.mark(WEB, 1, { mask: 3 });
    assert.equal(markOfWeb() & 3, 1);
    await meanwhile();
  };
  await failure(failing(marking(() => other.flows.mark(WEB, 256, { mask: 256 }))), RangeError);
  assert.equal(markOfWeb(), 256 + 18);
  await failure(failing(marking(() => other.flows.mark(WEB, 3))), RangeError);
  assert.equal(markOfWeb(), 3);
  const refused = await failure(failing((flows) => flows.delete(WEB), { requireUndo: true }), NlwasmError);
  assert.deepEqual([refused.code, left(), messages], ["IRREVERSIBLE", ["web", "dns"], []]);
  const { remaining } = await failure(failing((flows) => flows.deleteMany(flows.list({ snat: true }))), RollbackError);
  assert.deepEqual([namesOf(remaining.map(({ object }) => object)), left()], [["dns"], ["web"]]);
  assert.match(messages.at(-1), /could not be undone, as the udp flow from 10\.0\.1\.2:2 /);
  await failure(failing(marking(() => conntrack("-F"))), RangeError);
});

test("a guard's manager judges each flow as the kernel has it, whatever its key claims", async () => {
  add("web", "dns", "ping");
  await using ct = await openConntrack();
  const { web, dns, ping } = await byName(ct);
  await using state = await openState();
  const view = state.guard({
    check: ({ kind, fields, change }) =>
      kind !== "flows" || !fields || (fields.original.from === "10.0.0.2" && change?.mark !== 666),
  });
  const guarded = (work) => view.transaction(({ conntrack }) => work(conntrack.flows));
  assert.deepEqual(namesOf(await guarded((flows) => flows.list().toArray())), ["web", "ping"]);
  const forged = { ...dns, original: web.original };
  for (
    const work of [
      (flows) => flows.get(forged),
      (flows) => flows.delete(forged),
      (flows) => flows.mark(forged, 1),
      (flows) => flows.mark(web, 666),
      (flows) => flows.deleteMany([web, forged]),
    ]
  ) await failure(guarded(work), PermissionError);
  assert.deepEqual([left(), markOfWeb()], [["web", "dns", "ping"], 18]);
  await guarded((flows) => flows.mark(WEB, 1));
  assert.equal(markOfWeb(), 1);
  await guarded((flows) => flows.delete(ping));
  assert.deepEqual(await guarded((flows) => flows.deleteMany([web, ping])), { succeeded: 1, absent: 1 });
  assert.deepEqual(left(), ["dns"]);
});

test("the command lists and filters flows, and names the flag that is wrong", () => {
  add("web", "dns", "six");
  const command = (line: string) => nlwasm(["conntrack", ...line.split(" ")]);
  const table = command("show --counters");
  assert.match(
    table.stdout,
    /^tcp +10\.0\.0\.2:1 +192\.0\.2\.9:80 +192\.0\.2\.9:80 .* established +\d+ +0x12 +assured$/m,
  );
  assert.match(table.stdout, /^udp +\[2001:db8::2\]:3 .* unreplied$/m);
  assert.match(table.stderr, /warning: flows have no counters/);
  const json = command("--json -4 --protocol udp --destination-port 53 --reply-to 203.0.113.0/24 --snat --mark 0/0xff");
  assert.deepEqual([namesOf(JSON.parse(json.stdout)), json.stderr], [["dns"], ""]);
  assert.equal(command("--netns quiet --json").stdout, "[]\n");
  const { status, stderr } = command("--reply-to 10.0.0.1/8");
  assert.deepEqual([status, /--reply-to has host bits/.test(stderr)], [2, true], stderr);
});

test("a filter whose value is undefined is refused, and does not select every flow", async () => {
  await using ct = await openConntrack();
  for (const [filter, attribute] of [[{ reply: { to: undefined } }, "reply.to"], [{ mark: undefined }, "mark"]]) {
    await assert.rejects(ct.flows.deleteMany(ct.flows.list(filter)), { attribute });
  }
});

test.run();
