// The rarer qdiscs, filters and actions: tc and nlwasm must make the same, and what is listed must go back.

import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import { NetlinkError, NlwasmError, PolicyError } from "nlwasm";
import { decode } from "nlwasm/codec";
import spec from "nlwasm/specs/tc";
import { openState } from "nlwasm/state";
import { openTc } from "nlwasm/tc";
import { theAdapter } from "../../adapters/index.ts";
import { attributesIn } from "../../runtime/codec/view.ts";
import { theCore } from "../../runtime/core/core.ts";
import { assert, failure, run, temporaryFolder, test, testWith, until } from "../support/harness.ts";
import { ipBatch } from "../support/kernel.ts";
import { spyOnKernel } from "../support/spy.ts";

const batch = (lines) => run("tc", ["-d", "-batch", "-"], { input: lines.join("\n") + "\n" });
/** Without the numbers that the kernel hands out, and the link's name. */
const tidy = (text) =>
  text.replace(/\b(index|refcnt|ref|bind|ht|dev) \w+|police 0x\w+|\b8[\da-f]{2}:|parent ffff:\w* /g, "").replace(
    / +/g,
    " ",
  );
const filtersOn = (link, ...first) => tidy(batch([...first, `filter show dev ${link} ingress`]));
const withoutStats = ({ stats: _, ...action }) => action;
const listOn = (link) => tc.filters.list({ link, parent: "ingress" }).toArray();

let tc;
let count = 0;
/** Links with a clsact qdisc. */
function newLinks(many) {
  const names = Array.from({ length: many }, () => `k${count++}`);
  ipBatch(names.map((name) => `link add ${name} numtxqueues 4 type dummy`));
  batch(names.map((name) => `qdisc add dev ${name} clsact`));
  return names;
}

test.before(async () => void (tc = await openTc()));
test.after(() => tc.close());

const ACTIONS = [
  ["connmark zone 7", { kind: "connmark", zone: 7, verdict: "pipe" }],
  ["ctinfo dscp 0xfc000000 0x01000000 cpmark 0xff goto chain 3", {
    kind: "ctinfo",
    dscpMask: 0xfc000000,
    dscpStateMask: 0x01000000,
    markMask: 0xff,
    verdict: { goto: 3 },
  }],
  ["ct commit zone 2 mark 5/0xf nat src addr 10.0.0.1-10.0.0.9 port 100-200", {
    kind: "ct",
    commit: true,
    zone: 2,
    mark: 5,
    markMask: 0xf,
    nat: "source",
    natAddresses: { start: "10.0.0.1", end: "10.0.0.9" },
    natPorts: { start: 100, end: 200 },
    verdict: "pipe",
  }],
  ["skbedit priority 1:10 mark 7/0xff ptype host inheritdsfield drop", {
    kind: "skbedit",
    priority: "1:10",
    mark: 7,
    markMask: 0xff,
    packetType: "host",
    inheritDsField: true,
    verdict: "drop",
  }],
  ["vlan push id 10 protocol 802.1ad priority 3", {
    kind: "vlan",
    operation: "push",
    id: 10,
    protocol: "802.1ad",
    priority: 3,
    verdict: "pipe",
  }],
  ["csum ip4h udp pipe", { kind: "csum", headers: ["ipv4", "udp"], verdict: "pipe" }],
  ["pedit ex munge ip ttl set 64 pipe", {
    kind: "pedit",
    edits: [{ header: "ipv4", operation: "set", offset: 8, value: 0x40000000, mask: 0xff000000 }],
    verdict: "pipe",
  }],
  ["tunnel_key set src_ip 10.0.0.1 dst_ip 10.0.0.2 id 9 dst_port 6081 geneve_opts 0102:80:00880022,0408:42:00407611", {
    kind: "tunnel_key",
    operation: "set",
    from: "10.0.0.1",
    to: "10.0.0.2",
    id: 9,
    destinationPort: 6081,
    checksum: true,
    geneveOptions: [
      { class: 0x102, type: 0x80, data: Uint8Array.of(0, 0x88, 0, 0x22) },
      { class: 0x408, type: 0x42, data: Uint8Array.of(0, 0x40, 0x76, 0x11) },
    ],
    verdict: "pipe",
  }],
];

test("each typed action is listed as tc made it, and makes what tc makes", async () => {
  const [theirs, ours] = newLinks(2);
  const words = ACTIONS.map(([each]) => `action ${each}`).join(" ");
  const expected = filtersOn(theirs, `filter add dev ${theirs} ingress prio 1 matchall ${words}`);
  const actions = ACTIONS.map(([, action]) => action);
  assert.deepEqual((await listOn(theirs))[0].options.actions.map(withoutStats), actions);
  const added = await tc.filters.add({
    link: ours,
    parent: "ingress",
    priority: 1,
    kind: "matchall",
    options: { actions },
  });
  assert.deepEqual(added.options.actions.map(withoutStats), actions);
  assert.equal(filtersOn(ours), expected);
});

test("untyped actions and settings go back, in every kind of filter", async () => {
  const [theirs, ours] = newLinks(2);
  const expected = filtersOn(
    theirs,
    ...[
      "matchall action nat ingress 1.1.1.0/24 2.2.2.0 pipe action mpls push label 20 action mpls dec_ttl action mpls modify ttl 9 action drop hw_stats disabled",
      "matchall action police pkts_rate 1000 pkts_burst 200 action police rate 1mbit burst 10k goto chain 2",
      'basic match "cmp(u8 at 0 layer network gt 10)" action sample rate 10 group 1 action drop no_percpu',
      "handle 1 flow map key src divisor 16 action skbmod swap mac",
      "handle 1 cgroup action drop",
      "route from 1 to 2 classid 1:1 action simple sdata hello",
      'bpf bytecode "1,6 0 0 4294967295" classid 1:2 action gate sched-entry close 100000000ns',
      "protocol mpls_uc flower mpls lse depth 1 label 5 action drop",
    ].map((words, at) => `filter add dev ${theirs} ingress prio ${at + 1} ${words}`),
  );
  const added = [];
  for (const filter of await listOn(theirs)) added.push(await tc.filters.add({ ...filter, link: ours }));
  assert.equal(filtersOn(ours), expected);
  for (const filter of added) await tc.filters.delete(filter);
  assert.equal(filtersOn(ours), "");
});

test("a drop stays a drop when its index has gone to a pass, even from the bytes that the kernel listed", async () => {
  const [link] = newLinks(1);
  batch([`filter add dev ${link} ingress prio 1 basic action drop index 900`]);
  const spy = spyOnKernel();
  let dumped;
  spy.onReceive = (datagram) => {
    const bytes = theCore().bytes.slice(datagram.address, datagram.address + datagram.length);
    const start = Buffer.from(bytes).lastIndexOf("basic\0");
    // The options follow the kind and the chain.
    if (start > 0) dumped = bytes.slice(start + 20, start + 16 + Buffer.from(bytes).readUInt16LE(start + 16));
  };
  await using spied = await openTc({ transport: spy.transport });
  const [listed] = await spied.filters.list({ link, parent: "ingress" }).toArray();
  const INDEX = Buffer.from(Uint32Array.of(900).buffer);
  assert.deepEqual([dumped, listed.optionBytes].map((bytes) => Buffer.from(bytes).includes(INDEX)), [true, false]);
  await tc.filters.delete(listed);
  batch(["actions add action pass index 900"]);
  const raw = { index: 900, options: { parms: { index: 900, action: 2 } } };
  const { options: _, ...bare } = listed;
  const forms = [listed, { ...bare, optionBytes: dumped }, {
    ...listed,
    options: { actions: [{ kind: "other", name: "gact", raw }] },
  }];
  for (const [at, form] of forms.entries()) await tc.filters.add({ ...form, priority: at + 1 });
  assert.deepEqual(filtersOn(link).match(/gact action \w+/g), Array(3).fill("gact action drop"));
  const unknown = await failure(tc.filters.add({ ...bare, kind: "tcindex", optionBytes: dumped }), PolicyError);
  assert.equal(unknown.attribute, "optionBytes");
});

test("fields by name make the matches that tc makes", async () => {
  const [theirs, ours] = newLinks(2);
  const expected = filtersOn(
    theirs,
    ...[
      "ip u32 match u8 6 0xff at 9 match u8 0x02 0x12 at 33 match u16 0x4000 0x4000 at 6",
      "ipv6 u32 match u8 0x01 0xff at 6 match u8 0x0a 0x0f at 43 match u8 0xbc 0xff at 44",
      'ip basic match "cmp(u8 at 9 layer network mask 0xff eq 17) and cmp(u16 at 2 layer transport mask 0xffff eq 53)" classid 1:1',
    ].map((words, at) => `filter add dev ${theirs} ingress prio ${at + 1} protocol ${words}`),
  );
  const place = { link: ours, parent: "ingress", kind: "u32" };
  const syn = { "tcp.flags": { value: 2, mask: 0x12 }, "ip.dontFragment": 1 };
  await tc.filters.add({ ...place, priority: 1, options: { fields: syn } });
  const locations = { own: { layer: "transport", offset: 3, size: 2, mask: 0xfff } };
  await tc.filters.add({ ...place, priority: 2, options: { fields: { "ip6.nextHeader": 1, own: 0xabc }, locations } });
  await tc.filters.add({
    ...place,
    priority: 3,
    kind: "basic",
    options: { fields: { "udp.destinationPort": 53 }, classId: "1:1" },
  });
  assert.equal(filtersOn(ours), expected);
  for (
    const [fields, text] of [[{ "tcp.flag": 1 }, /tcp\.flags/], [{ "ip.ecn": 4 }, /at most 3/], [{
      "ip.ttl": 1,
      "ip6.ecn": 1,
    }, /ipv6/]]
  ) {
    assert.match((await failure(tc.filters.add({ ...place, options: { fields } }), PolicyError)).message, text);
  }
});

/** Loads the eBPF program that drops every packet, and pins it. */
function loadProgram(path) {
  const { libc, addressOf } = theAdapter();
  const memory = new ArrayBuffer(512);
  const [bytes, words] = [new Uint8Array(memory), new Uint32Array(memory)];
  const point = (at, to) => new DataView(memory).setBigUint64(at, addressOf(memory) + BigInt(to), true);
  bytes.set([0xb7, 0, 0, 0, 2, 0, 0, 0, 0x95], 128);
  bytes.set(new TextEncoder().encode(path), 256);
  words.set([3, 2]);
  point(8, 128);
  point(16, 200);
  const fd = libc.syscall(321, 5, bytes, 48);
  point(0, 256);
  words.set([fd, 0], 2);
  assert.equal(libc.syscall(321, 6, bytes, 16), 0);
  return fd;
}

test("a bpf filter takes its program by descriptor or pinned path, and a listed one is refused", async () => {
  using folder = temporaryFolder();
  run("mount", ["-t", "bpf", "bpf", folder.path]);
  try {
    const [link] = newLinks(1);
    const path = `${folder.path}/drop`;
    const place = { link, parent: "ingress", kind: "bpf" };
    const byFd = await tc.filters.add({
      ...place,
      options: { fd: loadProgram(path), name: "one", directAction: true },
    });
    const byPath = await tc.filters.add({ ...place, options: { path } });
    const { programId, tag } = byFd.options;
    assert.match(filtersOn(link), new RegExp(`id ${programId} .*tag ${tag}[^]*one direct-action .*id ${programId} `));
    assert.equal((await failure(tc.filters.add(byPath), PolicyError)).attribute, "options.programId");
    const missing = await failure(tc.filters.add({ ...place, options: { path: `${path}s` } }), NetlinkError);
    assert.equal(missing.code, "ENOENT");
    await using state = await openState({ sources: [{ name: "local", kinds: ["links"] }] });
    const undone = state.transaction((tx) => tx.links.delete(link), { requireUndo: true });
    assert.match((await failure(undone, NlwasmError)).message, /runs the eBPF program/);
    for (const filter of [byFd, byPath]) await tc.filters.delete(filter);
    assert.equal(filtersOn(link), "");
  } finally {
    run("umount", [folder.path]);
  }
});

const QDISCS = [
  ["codel limit 55 target 7ms interval 70ms ecn", { limit: 55, targetUs: "7ms", intervalUs: "70ms", ecn: true }],
  ["pie target 1001us tupdate 20ms alpha 3 bytemode", { targetUs: 1001, updateUs: "20ms", alpha: 3, byteMode: true }],
  ["fq_pie flows 64 quantum 300 ecn_prob 20 ecn", { flows: 64, quantum: 300, ecnLimitPercent: 20, ecn: true }],
  ["ets strict 1 quanta 1000 2000 priomap 0 1", { strictBands: 1, quanta: [1000, 2000], priorityMap: [0, 1] }],
  ["mqprio num_tc 2 map 0 1 1 queues 1@0 3@1 hw 0", {
    queues: [{ start: 0 }, { start: 1, end: 3 }],
    priorityMap: [0, 1, 1],
  }],
  ["choke limit 1000 bandwidth 10mbit min 100 max 300 burst 150", {
    limit: 1000,
    min: 100,
    max: 300,
    burstPackets: 150,
  }],
  ["gred setup vqs 4 default 1 grio", { queueCount: 4, defaultQueue: 1, prioritized: true }],
];

test("each qdisc is made as tc makes it, and again from its listing", async () => {
  const links = newLinks(QDISCS.length * 3);
  const kindOf = (words) => words.split(" ")[0];
  batch(QDISCS.map(([words], at) => `qdisc add dev ${links[3 * at]} root handle 1: ${words}`));
  for (const [at, [words, options]] of QDISCS.entries()) {
    const [theirs, ours, copy] = links.slice(3 * at);
    await tc.qdiscs.add({ link: ours, handle: "1:", kind: kindOf(words), options });
    await tc.qdiscs.add({ ...await tc.qdiscs.get({ link: theirs }), link: copy });
  }
  const all = batch(["qdisc show"]).split(/^(?=qdisc)/m);
  const shown = links.flatMap((link) => all.filter((text) => text.includes(` 1: dev ${link} root`))).map(tidy);
  assert.equal(shown.length, links.length);
  assert.deepEqual(shown, shown.map((_, at) => shown[at - at % 3]));
});

test("of a listed qdisc's two forms, the one that was edited counts", async () => {
  const [link] = newLinks(1);
  const listed = await tc.qdiscs.add({ link, kind: "codel" });
  assert.equal((await tc.qdiscs.replace({ ...listed, options: { ...listed.options, limit: 5 } })).options.limit, 5);
  const optionBytes = Uint8Array.of(8, 0, 2, 0, 99, 0, 0, 0);
  assert.equal((await tc.qdiscs.replace({ ...listed, optionBytes })).options.limit, 99);
});

test("cake lists its tins as tc shows them", async () => {
  const [link] = newLinks(1);
  const { stats } = await tc.qdiscs.add({
    link,
    kind: "cake",
    options: { bandwidth: "10mbit", diffserv: "diffserv4" },
  });
  const [{ tins }] = JSON.parse(run("tc", ["-s", "-j", "qdisc", "show", "dev", link, "root"]));
  assert.deepEqual(
    stats.tins.map(({ thresholdRate, targetUs, quantum }) => [thresholdRate / 8, targetUs, quantum]),
    tins.map((tin) => [tin.threshold_rate, tin.target_us, tin.flow_quantum]),
  );
  assert.equal(tins.length, 4);
});

const TABLES = "/usr/lib/x86_64-linux-gnu/tc";

testWith(
  [TABLES],
  "netem gets tc's tables to within a hundredth of the jitter, or a tenth at their ends",
  async () => {
    const [link] = newLinks(1);
    const spy = spyOnKernel();
    await using spied = await openTc({ transport: spy.transport });
    for (const distribution of ["normal", "pareto", "paretonormal"]) {
      let sent;
      spy.rewrite = (bytes) => sent = bytes.length > 8192 ? bytes : sent;
      await spied.qdiscs.replace({ link, kind: "netem", options: { delayUs: "9ms", jitterUs: "1ms", distribution } });
      const ours = new Int16Array(decode(spec, "getqdisc", sent)[0].options.delayDist.slice().buffer);
      const theirs = readFileSync(`${TABLES}/${distribution}.dist`, "utf8").replace(/#.*/g, "").trim().split(/\s+/);
      assert.equal(ours.length, theirs.length);
      assert.deepEqual(theirs.filter((entry, at) => Math.abs(entry - ours[at]) > (at < 4 || at > 4091 ? 820 : 82)), []);
    }
  },
);

test("a flower key that the kernel ignores is refused, and the old filter stays", async () => {
  const [link] = newLinks(1);
  const filter = { link, parent: "ingress", priority: 1, handle: 1, protocol: "ipv4", kind: "flower" };
  const ignored = { ...filter, options: { otherKeys: { keyTcpDst: 80 }, actions: [{ kind: "drop" }] } };
  const error = await failure(tc.filters.add(ignored), NetlinkError);
  assert.deepEqual([error.code, error.attribute, filtersOn(link)], ["EOPNOTSUPP", "options.otherKeys.keyTcpDst", ""]);
  await tc.filters.add({ ...filter, options: { match: { to: "10.0.0.1" }, actions: [{ kind: "pass" }] } });
  const before = filtersOn(link);
  await failure(tc.filters.replace(ignored), NetlinkError);
  assert.equal(filtersOn(link), before);
});

const SHAPER = [
  "qdisc add dev DEV root handle 1: stab mtu 2047 tsize 512 overhead 44 linklayer atm htb default 12",
  "class add dev DEV parent 1: classid 1:1 htb quantum 1500 rate 9000kbit ceil 9000kbit burst 1749 cburst 1749",
  ...[11, 12].flatMap((id) => [
    `class add dev DEV parent 1:1 classid 1:${id} htb quantum 1500 rate 128kbit ceil 3000kbit prio 1`,
    `qdisc add dev DEV parent 1:${id} handle ${id}0: fq_codel limit 1001 target 5000us noecn flows 1024 quantum 300`,
  ]),
  "filter add dev DEV parent 1:0 protocol all prio 999 u32 match ip protocol 0 0x00 flowid 1:12",
  "filter add dev DEV parent 1:0 protocol ip prio 1 handle 1/0xff fw classid 1:11",
  "filter add dev DEV parent 1:0 protocol ipv6 prio 9 u32 match ip6 priority 0xb8 0xfc flowid 1:11",
  ...[1, 2, 3].map((id) => `filter add dev DEV ingress prio 20 handle ${id} basic classid 1:${id}`),
  "class add dev DEV parent 1:1 classid 1:13 htb quantum 1500 rate 128kbit",
  "qdisc add dev DEV parent 1:13 handle 130: qfq",
  "class add dev DEV parent 130: classid 130:1 qfq weight 7",
  "filter add dev DEV ingress prio 10 u32 match u32 0 0 flowid 1:1 action connmark action mirred egress redirect dev lo",
];

test("a taprio qdisc gets a warning only if it was listed before its schedule began", async () => {
  const [running, pending, ...copies] = newLinks(4);
  const taprio = (link, start) =>
    `qdisc add dev ${link} root handle 1: taprio num_tc 2 map 0 1 queues 1@0 1@1 ` +
    `base-time ${start} sched-entry S 03 20000000 clockid CLOCK_TAI`;
  ipBatch([running, copies[0]].map((link) => `link set ${link} up`));
  batch([taprio(running, 0), taprio(pending, "9000000000000000000")]);
  const SCHEDULE = 2;
  const hasBegun = async (link) =>
    [...attributesIn((await tc.qdiscs.get({ link, parent: "root" })).optionBytes)].some(({ type }) =>
      type === SCHEDULE
    );
  const warnings = [];
  await using own = await openTc({ onWarning: ({ message }) => warnings.push(message) });
  const copy = async (from, link) => own.qdiscs.add({ ...await own.qdiscs.get({ link: from, parent: "root" }), link });
  await until(() => hasBegun(running), "the schedule");
  await copy(running, copies[0]);
  assert.deepEqual(warnings.filter((message) => /max-sdu/.test(message)), []);
  await copy(pending, copies[1]);
  assert.match(warnings.join(), /loses any max-sdu/);
});

test("a router's shaper comes back whole when its removal is undone", async () => {
  const [link] = newLinks(1);
  const views = ["qdisc show dev DEV", "class show dev DEV", "filter show dev DEV", "filter show dev DEV ingress"];
  const show = (...first) =>
    tidy(batch([...first, ...views].map((line) => line.replace("DEV", link)))).split("\n").sort();
  const before = show(...SHAPER);
  await using state = await openState({ sources: [{ name: "local", kinds: ["links"] }] });
  const planned = new Error("planned");
  const order = filtersOn(link);
  for (
    const remove of [
      (tx) => tx.tc.filters.delete({ link, parent: "ingress", priority: 20, handle: 2 }),
      (tx) =>
        tx.tc.qdiscs.delete({ link, parent: "root" }).then(() => tx.tc.qdiscs.delete({ link, parent: "ingress" })),
    ]
  ) {
    const removal = state.transaction((tx) => remove(tx).then(() => Promise.reject(planned)));
    assert.equal(await failure(removal, Error), planned);
    assert.deepEqual([show(), filtersOn(link)], [before, order]);
  }
});

test.run();
