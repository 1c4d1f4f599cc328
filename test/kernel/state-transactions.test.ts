// Transactions and snapshots, with `ip -j` and `tc -j` as the judges.

import { readFileSync } from "node:fs";
import { NetlinkError, NlwasmError, PolicyError, RollbackError } from "nlwasm";
import { openRoute } from "nlwasm/route";
import { openState } from "nlwasm/state";
import { openTc } from "nlwasm/tc";
import { assert, failure, ROOT, run, sleep, test } from "../support/harness.ts";
import { ip, ipBatch } from "../support/kernel.ts";

const SEEDS = 10;
const STEPS_PER_SEED = 6;
const LINKS = ["a0", "a1", "b0", "b1", "br0"];
const IP_SETUP = [
  "link add a0 index 10 address 02:00:00:00:00:10 type veth peer name a1 index 11 address 02:00:00:00:00:11",
  "link add b0 index 12 address 02:00:00:00:00:12 type veth peer name b1 index 13 address 02:00:00:00:00:13",
  "link add br0 index 14 address 02:00:00:00:00:14 type bridge",
  "link set b1 master br0 mtu 1400 alias port",
  "link set b1 type bridge_slave cost 7 hairpin on",
  ...["lo", ...LINKS].map((link) => `link set ${link} up`),
  "address add 192.0.2.1/24 dev a0",
  "address add 192.0.2.11/24 dev a0 label a0:x",
  "address add 192.0.2.12/24 dev a0",
  "address add 198.51.100.1/24 dev b0",
  "address add 203.0.113.1/24 dev br0 metric 9",
  "address add 2001:db8:a::1/64 dev a0 nodad",
  "address add 2001:db8:a::11/64 dev a0 nodad",
  "address add 2001:db8:b::1/64 dev b0 nodad",
  "route add default via 192.0.2.2",
  "route add 10.1.0.0/16 via 192.0.2.2",
  "route append 10.1.0.0/16 via 198.51.100.2",
  "route append 10.1.0.0/16 via 192.0.2.3",
  "route add 10.2.0.0/16 nexthop via 192.0.2.2 weight 2 nexthop via 198.51.100.2",
  "route add 10.3.0.0/16 via 198.51.100.2 src 192.0.2.11 mtu 1300",
  "route add 10.4.0.0/16 dev a0 table 1000 proto static",
  "route add 10.5.0.0/16 via 203.0.113.2 metric 5",
  "route add blackhole 10.6.0.0/16",
  "route add 2001:db8:1::/48 via 2001:db8:a::2",
  "route add 2001:db8:2::/48 nexthop via 2001:db8:a::2 nexthop via 2001:db8:b::2 weight 3",
  "route add 2001:db8:3::/48 via 2001:db8:b::2 src 2001:db8:a::11",
  "nexthop add id 1 via 192.0.2.2 dev a0",
  "nexthop add id 2 via 198.51.100.2 dev b0",
  "nexthop add id 3 group 1/2,4",
  "route add 10.7.0.0/16 nhid 1",
  "route add 10.8.0.0/16 nhid 3",
  "rule add priority 100 from 10.0.0.0/8 lookup 1000",
  "rule add priority 100 fwmark 7 lookup 1001",
  "rule add priority 200 iif a0 prohibit",
  "neighbour add 192.0.2.2 dev a0 lladdr 02:00:00:00:01:02",
  "neighbour add 2001:db8:b::2 dev b0 lladdr 02:00:00:00:01:03 router",
  "neighbour add proxy 192.0.2.77 dev a0",
];
const TC_SETUP = [
  "qdisc add dev a0 root handle 1: htb default 20",
  "class add dev a0 parent 1: classid 1:1 htb rate 10mbit",
  "class add dev a0 parent 1:1 classid 1:10 htb rate 2mbit ceil 5mbit",
  "class add dev a0 parent 1:1 classid 1:20 htb rate 1mbit",
  "qdisc add dev a0 parent 1:20 handle 20: tbf rate 1mbit burst 10000 limit 30000",
  "filter add dev a0 parent 1: prio 5 protocol ip u32 match ip dport 443 0xffff classid 1:10",
  "qdisc add dev b0 root handle 2: tbf rate 8mbit burst 20000 limit 60000",
];

const HTB = { link: "a0", parent: "1:1", kind: "htb" };
const TBF = { kind: "tbf", options: { rate: "4mbit", burst: 16000, limit: 50000 } };
const U32 = { link: "a0", parent: "1:", kind: "u32", options: { match: { destinationPort: 53 }, classId: "1:20" } };
const SIBLINGS = ["192.0.2.2", "198.51.100.2", "192.0.2.3"].map((via) => ({ to: "10.1.0.0/16", via }));
/** Each is a method of a transaction, and its arguments. */
const STEPS = [
  ...LINKS.flatMap((link) => [["links.set", link, { up: false }], ["links.delete", link]]),
  ["links.set", "a0", { mtu: 1000, alias: "too small for IPv6" }],
  ["links.set", "a0", { mac: "02:00:00:00:00:99", txQueueLength: 77 }],
  ["links.set", "a0", { up: false, name: "renamed" }],
  ["links.set", "a1", { master: "br0" }],
  ["links.set", "b1", { master: null, alias: null }],
  ["links.set", "br0", { options: { ageingTimeMs: 20000 } }],
  ["links.add", { name: "br1", kind: "bridge", up: true }],
  ["addresses.add", { link: "a0", address: "192.0.2.13/24" }],
  ["addresses.add", { link: "a1", address: "2001:db8:c::1/64", noDad: true }],
  ["addresses.replace", { link: "br0", address: "203.0.113.1/24", metric: 30 }],
  ...["192.0.2.1/24", "192.0.2.11/24", "2001:db8:a::1/64", "2001:db8:a::11/64"].map((address) => [
    "addresses.delete",
    { link: "a0", address },
  ]),
  ["addresses.delete", { link: "b0", address: "198.51.100.1/24" }],
  ...SIBLINGS.map((route) => ["routes.delete", route]),
  ["routes.add", { to: "10.1.0.0/16", via: "192.0.2.4" }, { append: true }],
  ["routes.replace", { to: "10.1.0.0/16", via: "203.0.113.2" }],
  ["routes.replace", { to: "10.2.0.0/16", type: "unreachable" }],
  ["routes.replace", { to: "2001:db8:2::/48", via: "2001:db8:b::9" }],
  ["routes.delete", { to: "2001:db8:2::/48", via: "2001:db8:a::2" }],
  ["routes.add", { to: "2001:db8:1::/48", via: "2001:db8:b::2" }, { append: true }],
  ["routes.delete", { to: "192.0.2.0/24" }],
  ["routes.addMany", [1, 2, 3].map((host) => ({ to: `10.9.0.${host}`, via: "192.0.2.2", table: 7 }))],
  ["routes.deleteMany", [{ to: "10.6.0.0/16" }, { to: "10.3.0.0/16" }]],
  ["nexthops.add", { via: "203.0.113.2", link: "br0" }],
  ["nexthops.replace", { id: 1, via: "192.0.2.9", link: "a0" }],
  ...[1, 3].map((id) => ["nexthops.delete", id]),
  ["rules.add", { fwmark: 9, table: 9 }],
  ["rules.add", { priority: 50, from: "2001:db8::/32", action: "prohibit" }],
  ["rules.delete", { priority: 100, from: "10.0.0.0/8", table: 1000 }],
  ["neighbours.add", { link: "b0", address: "198.51.100.2", mac: "02:00:00:00:01:04" }],
  ["neighbours.replace", { link: "a0", address: "192.0.2.2", mac: "02:00:00:00:01:05" }],
  ["neighbours.delete", { link: "b0", address: "2001:db8:b::2" }],
  ["neighbours.delete", { link: "a0", address: "192.0.2.77", proxy: true }],
  ["tc.qdiscs.delete", { link: "a0", parent: "root" }],
  ["tc.qdiscs.add", { link: "a1", parent: "root", handle: "4:", ...TBF }],
  ["tc.qdiscs.replace", { link: "a0", parent: "root", handle: "5:", ...TBF }],
  ["tc.qdiscs.change", { link: "b0", parent: "root", handle: "2:", ...TBF }],
  ["tc.classes.add", { ...HTB, handle: "1:30", options: { rate: "3mbit" } }],
  ["tc.classes.change", { ...HTB, handle: "1:10", options: { rate: "4mbit" } }],
  ["tc.classes.delete", { ...HTB, handle: "1:20" }],
  ["tc.filters.add", { ...U32, priority: 5 }],
  ["tc.filters.add", U32],
  ["tc.filters.delete", { link: "a0", parent: "1:", priority: 5, handle: "800::800", kind: "u32" }],
];

function perform(tx, [path, ...args]) {
  const names = path.split(".");
  const method = names.pop();
  return names.reduce((part, name) => part[name], tx)[method](...args);
}

async function performAll(tx, steps) {
  for (const step of steps) await perform(tx, step);
}

/** Counters, timers, and what the kernel settles in its own time. */
const UNSETTLED =
  /_timer$|^(operstate|tentative|refcnt|direct_packets_stat|topology_change.*|config_pending|bridge_id|root_id)$/;
const UNSETTLED_FLAGS = ["NO-CARRIER", "linkdown"];
function settledOnly(key, value) {
  if (UNSETTLED.test(key)) return undefined;
  if (key === "info_slave_data") return { ...value, state: undefined };
  return key === "flags" && Array.isArray(value) ? value.filter((flag) => !UNSETTLED_FLAGS.includes(flag)) : value;
}

function batchJson(program, netns, commands) {
  const output = run(program, ["-n", netns, "-j", "-d", "-batch", "-"], { input: commands.join("\n") + "\n" });
  return output.trim().split("\n").map((line) => JSON.parse(line, settledOnly));
}

/** One line for each object. Where order decides what a packet does, the line has the object's place. */
function configuration(netns) {
  const [links, routes, nexthops, rules, neighbours, proxies] = batchJson("ip", netns, [
    "address show",
    "route show table all",
    "nexthop show",
    "rule show",
    "neighbour show nud permanent",
    "neighbour show proxy",
  ]);
  const rules6 = JSON.parse(ip(`-n ${netns} -6 -j rule show`));
  const perLink = links.flatMap(({ ifname }) => [`filter show dev ${ifname}`, `qdisc show dev ${ifname}`]);
  const classes = links.map(({ ifname }) => `class show dev ${ifname}`).join("\n") + "\n";
  const placed = (objects, keyOf) => {
    const keys = objects.map(keyOf);
    return objects.map((object, at) => ({ ...object, place: keys.slice(0, at).filter((k) => k === keys[at]).length }));
  };
  // A link-local address and its routes come when the carrier does, and after duplicate address detection.
  const isAutomatic = (text = "") => /^(fe80:|ff00:)/.test(text);
  const addresses = links.flatMap(({ ifname, addr_info }) =>
    placed(addr_info.filter(({ local }) => !isAutomatic(local)), ({ family, local }) => family === "inet" || local)
      .map((address) => ({ ifname, ...address }))
  );
  return [
    ...links.map((link) => ({ ...link, addr_info: undefined })),
    ...addresses,
    ...placed(routes.filter(({ dst }) => !isAutomatic(dst)), ({ dst, table, metric }) => `${dst} ${table} ${metric}`),
    ...nexthops,
    ...placed(rules, ({ priority }) => priority),
    ...rules6,
    ...neighbours,
    ...proxies,
    ...batchJson("tc", netns, perLink).flatMap((objects, at) => objects.map((one) => ({ of: perLink[at], ...one }))),
    ...run("tc", ["-n", netns, "-d", "-batch", "-"], { input: classes }).split("\n"),
  ].map((object) => JSON.stringify(object)).sort();
}

function differences(before, after) {
  return [
    ...before.filter((line) => !after.includes(line)).map((line) => `lost   ${line}`),
    ...after.filter((line) => !before.includes(line)).map((line) => `gained ${line}`),
  ].join("\n");
}

let namespaces = 0;
function namespace() {
  const netns = `tx${namespaces++}`;
  ip(`netns add ${netns}`);
  ipBatch(IP_SETUP, "-n", netns);
  run("tc", ["-n", netns, "-batch", "-"], { input: TC_SETUP.join("\n") + "\n" });
  return { netns, [Symbol.dispose]: () => ip(`netns delete ${netns}`) };
}

async function network() {
  const space = namespace();
  const { netns } = space;
  const state = await openState({ sources: [{ name: "lab", netns }] });
  const before = configuration(netns);
  const changes = () => differences(before, configuration(netns));
  return {
    state,
    netns,
    changes,
    assertUnchanged: () => assert.equal(changes(), ""),
    ip: (command) => ip(`-n ${netns} ${command}`),
    async [Symbol.asyncDispose]() {
      await state.close();
      space[Symbol.dispose]();
    },
  };
}

class Abandoned extends Error {}
const abandon = (state, work) =>
  state.transaction(async (tx) => {
    await work(tx);
    throw new Abandoned();
  });

/** Says what is wrong after the steps are made and undone, if anything is. */
async function faultAfterUndoing(lab, steps) {
  const error = await abandon(lab.state, (tx) => performAll(tx, steps)).catch((error) => error);
  const fault = (error instanceof Abandoned ? "" : `${error?.stack}\n`) + lab.changes();
  return fault && `after ${JSON.stringify(steps)}\n${fault}\n`;
}

/** Random steps that the kernel accepts in that order, as found with plain handles in a namespace of their own. */
async function randomSteps(seed) {
  using space = namespace();
  await using net = await openRoute({ netns: space.netns });
  await using tc = await openTc({ netns: space.netns });
  const steps = [];
  for (let value = seed * 7919; steps.length < STEPS_PER_SEED;) {
    value = value * 48271 % 0x7fffffff;
    const step = STEPS[value % STEPS.length];
    try {
      await perform(step[0].startsWith("tc.") ? { tc } : net, step);
      steps.push(step);
    } catch (error) {
      if (!(error instanceof NlwasmError)) throw error;
    }
  }
  return steps;
}

test("each kind of step is undone, with all that the kernel removed because of it", async () => {
  let faults = "";
  for (const step of STEPS) {
    await using lab = await network();
    faults += await faultAfterUndoing(lab, [step]);
  }
  assert.ok(faults === "", faults);
});

test("seeded random transactions that fail at every step in turn leave no trace", async () => {
  let faults = "";
  for (let seed = 1; seed <= SEEDS; seed++) {
    const steps = await randomSteps(seed);
    await using lab = await network();
    let fault = "";
    for (let count = 1; count <= steps.length && !fault; count++) {
      fault = await faultAfterUndoing(lab, steps.slice(0, count));
    }
    faults += fault;
    if (fault) continue;
    await lab.state.transaction((tx) => performAll(tx, steps));
    assert.notEqual(lab.changes(), "", `seed ${seed} changes nothing`);
  }
  assert.ok(faults === "", faults);
});

const takeDown = (tx) => tx.links.set("a0", { up: false });

test("a refused step undoes the earlier ones, and its error is passed on", async () => {
  await using lab = await network();
  const steps = [["links.set", "b0", { up: false }], ["routes.add", { to: "10.6.0.0/16", type: "blackhole" }]];
  assert.equal((await failure(lab.state.transaction((tx) => performAll(tx, steps)), NetlinkError)).code, "EEXIST");
  lab.assertUnchanged();
});

test("a batch that fails in part is undone, but not the route that it ran into", async () => {
  await using lab = await network();
  const routes = ["10.20.0.0/16", "10.6.0.0/16", "10.21.0.0/16"].map((to) => ({ to, type: "blackhole" }));
  const error = await failure(lab.state.transaction((tx) => tx.routes.addMany(routes)), NlwasmError);
  assert.equal(error.name, "BatchError");
  lab.assertUnchanged();
});

test("a step that was not awaited is undone too, and an ended transaction takes no more", async () => {
  await using lab = await network();
  let kept;
  await failure(abandon(lab.state, (tx) => void takeDown(kept = tx).catch(() => {})), Abandoned);
  await failure(() => takeDown(kept), NlwasmError);
  lab.assertUnchanged();
});

test("confirm sees the change, and anything but true undoes it", async () => {
  await using lab = await network();
  for (const answer of [false, "yes", undefined]) {
    let seen;
    const confirm = () => (seen = lab.changes(), answer);
    assert.equal((await failure(lab.state.transaction(takeDown, { confirm }), NlwasmError)).code, "UNCONFIRMED");
    assert.match(seen, /lost .*"dst":"default"/);
    lab.assertUnchanged();
  }
  await failure(lab.state.transaction(takeDown, { confirm: () => Promise.reject(new Abandoned()) }), Abandoned);
  lab.assertUnchanged();
  await lab.state.transaction(takeDown, { confirm: () => Promise.resolve(true) });
  assert.equal(lab.ip("route show default"), "");
});

test("a confirm that runs out of time is told so, and the change is undone", async () => {
  await using lab = await network();
  let signal;
  const confirm = (given) => new Promise(() => signal = given);
  const error = await failure(lab.state.transaction(takeDown, { confirm, confirmTimeoutMs: 50 }), NlwasmError);
  assert.deepEqual([error.code, signal.aborted], ["UNCONFIRMED", true]);
  lab.assertUnchanged();
});

test("a signal undoes a transaction whose function never returns", async () => {
  await using lab = await network();
  const controller = new AbortController();
  const work = (tx) => takeDown(tx).then(() => new Promise(() => controller.abort(new Abandoned())));
  await failure(lab.state.transaction(work, { signal: controller.signal }), Error);
  assert.ok(controller.signal.aborted);
  lab.assertUnchanged();
});

test("the mirror shows a commit at once, normalised values and silent removals too", async () => {
  await using lab = await network();
  const result = await lab.state.transaction(async (tx) => {
    await tx.addresses.add({ link: "b0", address: "2001:DB8:0:0::0005/64", scope: "host" });
    await takeDown(tx);
    return "done";
  });
  assert.equal(result, "done");
  assert.equal(lab.state.links.get("a0").up, false);
  assert.equal(lab.state.addresses.get({ address: "2001:db8::5/64" }).scope, "global");
  assert.deepEqual(lab.state.routes.list({ table: 1000 }), []);
});

test("what others change meanwhile is left alone", async () => {
  await using lab = await network();
  await using twin = await network();
  const theirs = [
    "route add 10.30.0.0/16 via 198.51.100.2",
    "route delete 10.6.0.0/16",
    "link set a0 alias theirs",
    "address add 198.51.100.9/24 dev b0",
    "rule add priority 300 lookup 30",
  ];
  const work = async (tx) => {
    await tx.links.set("a0", { mtu: 1450 });
    await tx.routes.add({ to: "10.31.0.0/16", via: "198.51.100.2" });
    theirs.forEach(lab.ip);
    await takeDown(tx);
  };
  await failure(abandon(lab.state, work), Abandoned);
  theirs.forEach(twin.ip);
  assert.equal(differences(configuration(twin.netns), configuration(lab.netns)), "");
});

test("an undo that fails lists exactly what is left, and the rest is undone", async () => {
  await using lab = await network();
  const work = async (tx) => {
    await tx.rules.add({ priority: 77, table: 77 });
    await tx.routes.delete({ to: "10.5.0.0/16", metric: 5 });
    await tx.routes.delete({ to: "10.6.0.0/16" });
    lab.ip("address delete 203.0.113.1/24 dev br0");
  };
  const error = await failure(abandon(lab.state, work), RollbackError);
  assert.ok(error.cause instanceof Abandoned);
  assert.equal(error.remaining.length, 1);
  assert.match(JSON.stringify(error.remaining[0]), /10\.5\.0\.0\/16/);
  assert.equal(lab.ip("rule show priority 77"), "");
  assert.match(lab.ip("route show 10.6.0.0/16"), /blackhole/);
});

test("transactions on one source take turns, also while one is undone", async () => {
  await using lab = await network();
  const order = [];
  const first = abandon(lab.state, async (tx) => {
    await takeDown(tx);
    await sleep(50);
    order.push("first");
  });
  const second = lab.state.transaction(() => order.push(`second${lab.changes()}`));
  await Promise.all([failure(first, Abandoned), second]);
  assert.deepEqual(order, ["first", "second"]);
});

test("a snapshot that went through JSON brings back what others changed", async () => {
  await using lab = await network();
  const snapshot = JSON.parse(JSON.stringify(await lab.state.snapshot()));
  await lab.state.restore(snapshot);
  lab.assertUnchanged();
  ["link delete a0", "link set b1 nomaster", "link add extra type bridge", "rule add priority 9 lookup 9"]
    .forEach(lab.ip);
  const damaged = configuration(lab.netns);
  const refusal = await failure(lab.state.restore(snapshot, { confirm: () => false }), NlwasmError);
  assert.equal(refusal.code, "UNCONFIRMED");
  assert.equal(differences(damaged, configuration(lab.netns)), "");
  await lab.state.restore(snapshot);
  lab.assertUnchanged();
});

test("a stored snapshot of version 1 is restored, and what is no snapshot is refused", async () => {
  await using lab = await network();
  const stored = JSON.parse(readFileSync(`${ROOT}test/fixtures/snapshot-v1.json`, "utf8"));
  assert.equal(stored.version, 1);
  for (const bad of [null, {}, { ...stored, version: 99 }, { ...stored, objects: 5 }, { ...stored, objects: {} }]) {
    await failure(() => lab.state.restore(bad), PolicyError);
  }
  lab.assertUnchanged();
  ["link delete a0", "link delete b0", "link delete br0", "rule delete priority 200"].forEach(lab.ip);
  await lab.state.restore(stored);
  lab.assertUnchanged();
});

test.run();
