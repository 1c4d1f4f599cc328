// Transactions and snapshots, with `ip -j` and `tc -j` as the judges.
// Slow: a whole run gives it one runtime.

import { NetlinkError, NlwasmError, PolicyError, RollbackError } from "nlwasm";
import { openRoute } from "nlwasm/route";
import { openState } from "nlwasm/state";
import { openTc } from "nlwasm/tc";
import { assert, failure, sleep, test } from "../support/harness.ts";
import { ip } from "../support/kernel.ts";
import { configuration, differences, LINKS, namespace } from "../support/lab.ts";

const SEEDS = 10;
const STEPS_PER_SEED = 6;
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

test("what is no snapshot is refused", async () => {
  await using lab = await network();
  const sound = await lab.state.snapshot();
  for (const bad of [null, {}, { ...sound, version: 99 }, { ...sound, objects: 5 }, { ...sound, objects: {} }]) {
    await failure(() => lab.state.restore(bad), PolicyError);
  }
  lab.assertUnchanged();
});

test.run();
