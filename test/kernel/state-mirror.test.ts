import { NetlinkError, PolicyError } from "nlwasm";
import { openRoute } from "nlwasm/route";
import { openState } from "nlwasm/state";
import { differingLines, judgeByIp, randomCommands, runCommands } from "../support/churn.ts";
import { assert, failure, run, sleep, test } from "../support/harness.ts";
import { eventsUntil, hostAddress, ip, ipBatch, ipJson, openDescriptors } from "../support/kernel.ts";
import { addSource, assertComesRight, assertFollows, BY_EVENTS, objectsIn, PATIENCE } from "../support/mirror.ts";

test.after.each(() => ip("-all netns delete"));

const mirrorOf = (name, options = {}) => openState({ sources: [addSource(name, options)] });

/** Counters and timers change without a word. */
const VOLATILE = /^(source|stats|.*Timer.*)$/;
const canonical = (object) =>
  JSON.stringify(object, (key, value) => {
    if (VOLATILE.test(key)) return undefined;
    if (typeof value === "bigint") return String(value);
    return value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort()) : value;
  });

async function freshDump(netns) {
  await using net = await openRoute({ netns });
  const objects = [];
  for (const kind of [...BY_EVENTS, "nexthops", "rules", "fdb"]) objects.push([kind, await net[kind].list().toArray()]);
  return objects;
}

/** What stood before and after `settled` must be in the mirror at once, with no second chance. */
async function assertSettles(state, source, context) {
  const held = objectsIn(state, source);
  for (let attempt = 0; attempt < 20; attempt++) {
    const before = await freshDump(source);
    const judge = judgeByIp(source);
    await state.settled({ source, ...PATIENCE });
    const differences = [
      ...judge(held),
      ...before.flatMap(([kind, objects]) => differingLines(held(kind).map(canonical), objects.map(canonical))),
    ];
    if (differences.length === 0) return;
    if (canonical(before) === canonical(await freshDump(source))) assert.fail(`${context}\n${differences.join("\n")}`);
  }
  assert.fail(`${context}: the kernel never stood still`);
}

for (const [title, options] of [["", {}], [", with a tiny receive buffer", { receiveBufferBytes: 1 }]]) {
  test(`the mirror equals ip after random commands in several namespaces${title}`, async () => {
    const sources = ["red", "green", "blue"].map((name) => addSource(name, options));
    await using state = await openState({ sources });
    for (let round = 0; round < 10; round++) {
      const seeds = sources.map((_, at) => (title ? 1000 : 0) + round * sources.length + at);
      for (const [at, { name }] of sources.entries()) {
        const commands = randomCommands(seeds[at], 60);
        // The mirror is at work on the first half while the second is run.
        runCommands(name, commands.splice(0, 30));
        await sleep(0);
        runCommands(name, commands);
      }
      for (const [at, { name }] of sources.entries()) {
        if (round % 2) await assertFollows(state, name, `seed ${seeds[at]}`);
        await assertSettles(state, name, `seed ${seeds[at]}`);
      }
    }
  });
}

test("the mirror follows random edits of routes, with no change of a link to make it look again", async () => {
  await using state = await mirrorOf("red");
  const commands = randomCommands(77, 500).filter((line) => /^(route|nexthop)/.test(line));
  while (commands.length > 0) {
    const some = commands.splice(0, 6);
    runCommands("red", some);
    await assertFollows(state, "red", some.join("\n"), ["routes"]);
  }
});

test("nothing is lost between the first dump and the subscription", async () => {
  let isOpen = false;
  const opening = mirrorOf("red").finally(() => isOpen = true);
  for (let index = 0; !isOpen; index++) {
    ip(`-n red route add ${hostAddress(65536 + index)} via 10.0.1.2`);
    await sleep(0);
  }
  await using state = await opening;
  await assertFollows(state, "red", "opening");
});

/** Routes may share their prefix and metric, so their paths count too. */
function routeIdentity(route) {
  const paths = route.nexthopId ?? (route.nexthops ?? [route]).map(({ via, link, weight }) => [via, link, weight]);
  return canonical([route.table, route.to, route.metric, route.type, route.preferredSource, paths]);
}

for (const receiveBufferBytes of [undefined, 1]) {
  test(`replaying the changes gives the same state, with a buffer of ${receiveBufferBytes ?? "the usual size"}`, async () => {
    await using state = await mirrorOf("red", { receiveBufferBytes });
    const identities = {
      link: ["links", ({ index }) => index],
      address: ["addresses", ({ link, address }) => `${link} ${address}`],
      nexthop: ["nexthops", ({ id }) => id],
      route: ["routes", routeIdentity],
    };
    const copy = Object.fromEntries(
      Object.values(identities).map((
        [kind, keyOf],
      ) => [kind, new Map(state[kind].list().map((one) => [keyOf(one), one]))]),
    );
    await using changes = await state.watch(undefined, { queueLength: 100_000 });
    const replaying = (async () => {
      for await (const { type, action, object } of changes) {
        assert.notEqual(type, "overrun");
        const [kind, keyOf] = identities[type] ?? [];
        if (kind && action === "new") copy[kind].set(keyOf(object), object);
        else if (kind) copy[kind].delete(keyOf(object));
      }
    })();
    for (let seed = 2000; seed < 2006; seed++) {
      runCommands("red", randomCommands(seed, 50));
      await state.settled(PATIENCE);
      await assertComesRight(
        () => judgeByIp("red", Object.keys(copy))((kind) => [...copy[kind].values()]),
        `seed ${seed}`,
      );
    }
    await changes.close();
    await replaying;
  });
}

const TO = "172.16.0.0/24";
const PLAIN = [`route add ${TO} via 10.0.1.2`];
const BY_NEXTHOP = ["nexthop add id 1 via 10.0.1.2 dev a1", `route add ${TO} nhid 1`];
const SILENT_REMOVALS = {
  "its link goes down": [PLAIN, "link set a1 down"],
  "its link is deleted": [PLAIN, "link del a1"],
  "its link's peer is deleted": [PLAIN, "link del b1"],
  "its link loses its last address": [PLAIN, "address del 10.0.1.1/24 dev a1"],
  "its preferred source goes": [[`route add ${TO} via 10.0.2.2 src 10.0.1.1`], "address del 10.0.1.1/24 dev a1"],
  "its nexthop is deleted": [BY_NEXTHOP, "nexthop del id 1"],
  "its nexthop loses the carrier": [BY_NEXTHOP, "link set b1 down"],
  "the link of one hop is deleted": [[`route add ${TO} nexthop via 10.0.1.2 nexthop via 10.0.2.2`], "link del a2"],
};
for (const [cause, [setUp, removal]] of Object.entries(SILENT_REMOVALS)) {
  test(`a route's removal is found and emitted when ${cause}`, async () => {
    // The cause must be noticed even where links and addresses are not held.
    const red = addSource("red");
    ipBatch(setUp, "-n", "red");
    await using state = await openState({ sources: [red, { ...red, name: "narrow", kinds: ["routes"] }] });
    assert.equal(state.routes.list({ to: TO }).length, 2);
    await using changes = await state.watch(undefined, { signal: AbortSignal.timeout(PATIENCE.timeoutMs) });
    ip(`-n red ${removal}`);
    await state.waitFor(() => state.routes.list({ to: TO }).length === 0, PATIENCE);
    const told = await eventsUntil(changes, ({ action, object }) => action === "delete" && object.to === TO);
    assert.equal(told.at(-1)?.type, "route");
    await assertFollows(state, "red", cause, ["routes", "nexthops"]);
  });
}

test("deleting a source with a signal that has fired leaves it", async () => {
  await using state = await mirrorOf("red");
  await assert.rejects(state.sources.delete("red", { signal: AbortSignal.abort() }), { outcome: "not-sent" });
  assert.equal(state.sources.list().length, 1);
});

test("a watch of some types is told of no others, and an unknown type is refused", async () => {
  await using state = await mirrorOf("red");
  await using events = await state.watch("rule", { signal: AbortSignal.timeout(PATIENCE.timeoutMs) });
  ipBatch([`route add ${TO} via 10.0.1.2`, "link set a1 mtu 1400", "rule add priority 9 table 7"], "-n", "red");
  assert.deepEqual((await eventsUntil(events, () => true)).map(({ type, object }) => [type, object.priority]), [[
    "rule",
    9,
  ]]);
  await assert.rejects(state.watch("rules"), /types\[0\] has no value "rules".*"rule"/);
});

for (const [to, via] of [[TO, (n) => `via 10.0.${n}.2`], ["fd99::/64", (n) => `via fd00:${n}::2`]]) {
  test(`multipath edits, appends and replaces of ${to} are followed`, async () => {
    await using state = await mirrorOf("red");
    const edits = [
      `route add ${to} nexthop ${via(1)} nexthop ${via(2)} weight 3`,
      `route append ${to} ${via(3)}`,
      `route del ${to} ${via(1)}`,
      `route append ${to} dev a1`,
      `route replace ${to} nexthop ${via(2)} nexthop ${via(1)}`,
      `route prepend ${to} dev a2`,
      `route replace ${to} dev a3`,
      "link set a2 down",
      "link set a2 up",
      `route del ${to}`,
    ];
    for (const edit of edits) {
      ip(`-n red ${edit}`);
      await assertFollows(state, "red", edit, ["routes"]);
    }
  });
}

test("IPv6 routes that a replace has made alike are both held", async () => {
  await using state = await mirrorOf("red");
  for (const [verb, link, count] of [["add", "a1", 1], ["append", "a2", 2], ["replace", "a2", 2], ["del", "a2", 1]]) {
    ip(`-n red route ${verb} fd99::/64 dev ${link}`);
    await assertFollows(state, "red", verb, ["routes"]);
    assert.equal(state.routes.list({ to: "fd99::/64" }).length, count);
  }
});

test("a source whose namespace goes away is emptied, and filled when it comes back", async () => {
  await using state = await openState({ sources: [addSource("red"), addSource("blue")] });
  const statusOf = (source) => state.sources.list().find(({ name }) => name === source).status;
  await using changes = await state.watch(undefined, { signal: AbortSignal.timeout(PATIENCE.timeoutMs) });
  ip("netns del red");
  await state.waitFor(() => statusOf("red") === "gone", PATIENCE);
  await eventsUntil(changes, ({ action, object }) => action === "delete" && object.name === "a1");
  for (const kind of [...BY_EVENTS, "rules", "fdb"]) assert.deepEqual(state[kind].list({ source: "red" }), []);
  await state.settled(PATIENCE);
  await assertSettles(state, "blue", "the other source");
  addSource("red");
  await state.waitFor(() => statusOf("red") === "live", PATIENCE);
  await assertFollows(state, "red", "back");
  ip("netns del red");
  addSource("red");
  ip("-n red link del a3");
  await assertFollows(state, "red", "replaced between two looks");
});

test("sources are added and removed while it runs", async () => {
  await using state = await openState({ sources: [{ name: "here" }] });
  await state.sources.add(addSource("red"));
  assert.equal(state.links.list({ source: "red" }).length, ipJson("-n red link").length);
  await state.waitFor(() => state.namespaces.list({ source: "here", name: "red" }).length, PATIENCE);
  assert.match((await failure(() => state.sources.add({ name: "red" }), Error)).message, /red/);
  assert.match((await failure(() => state.sources.add({ name: "x", netns: "absent" }), Error)).message, /absent/);
  await assertSettles(state, "red", "after refusals");
  await state.sources.delete("red");
  ip("-n red link add br1 type bridge");
  await state.settled(PATIENCE);
  assert.deepEqual(state.sources.list().map(({ name }) => name), ["here"]);
  assert.deepEqual(state.query("SELECT DISTINCT source FROM links").map(({ source }) => source), ["here"]);
});

test("a source holds only its kinds and tables, also when one of these does not exist yet", async () => {
  await using state = await mirrorOf("red", { kinds: ["routes"], tables: [1000, "main"] });
  ipBatch([1000, 1001].map((table) => `route add ${TO} via 10.0.1.2 table ${table}`), "-n", "red");
  await state.waitFor(() => state.routes.list({ table: 1000 }).length, PATIENCE);
  await state.settled(PATIENCE);
  assert.deepEqual(new Set(state.routes.list().map(({ table }) => table)), new Set([254, 1000]));
  for (const kind of ["links", "addresses", "rules", "fdb"]) assert.deepEqual(state[kind].list(), []);
});

test("get gives the one that fits, and related what belongs to a link", async () => {
  await using state = await openState({ sources: [addSource("red"), addSource("blue")] });
  ipBatch(
    [
      "link set b1 master br0",
      "link property add dev a2 altname uplink",
      "neigh add 10.0.2.7 lladdr 02:00:00:00:00:07 dev a2",
      `route add ${TO} nexthop via 10.0.1.2 nexthop via 10.0.2.2`,
    ],
    "-n",
    "red",
  );
  await state.settled(PATIENCE);
  const link = state.links.get("a2", { source: "red" });
  assert.equal(link.index, ipJson("-n red link show a2")[0].ifindex);
  assert.equal(state.links.get("uplink").index, link.index);
  assert.equal(state.links.get(link.index, { source: "red" }).name, "a2");
  assert.equal(state.addresses.get({ source: "red", link: "a2", family: "ipv4" }).address, "10.0.2.1/24");
  assert.equal(state.routes.get({ to: TO, table: "main" }).source, "red");
  await failure(() => state.links.get("a2"), PolicyError);
  await failure(() => state.links.get("absent"), NetlinkError);
  const { addresses, routes, neighbours } = state.related(link);
  assert.equal(addresses.length, ipJson("-n red address show a2")[0].addr_info.length);
  assert.ok(routes.some(({ to }) => to === TO) && !routes.some(({ to }) => to === "10.0.1.0/24"));
  assert.ok(neighbours.some(({ address }) => address === "10.0.2.7"));
  assert.deepEqual(state.related(state.links.get("br0", { source: "red" })).ports.map(({ name }) => name), ["b1"]);
});

test("a misspelt key of a filter or a report is refused at once, with the right one", async () => {
  await using state = await mirrorOf("red");
  const joined = state.report("addresses").join("links", { link: "index" });
  for (
    const [access, wrong, right] of [
      [() => state.routes.list({ metrik: 1 }), "metrik", "metric"],
      [() => state.routes.list({ gatway: "10.0.1.2" }), "gatway", "via"],
      [() => state.routes.get({ gateway: "10.0.1.2" }), "gateway", "via"],
      [() => state.guard({ check: () => true }).addresses.list({ dev: "a1" }), "dev", "link"],
      [() => state.namespaces.list({ nme: "red" }), "nme", "name"],
      [() => state.report("routes").filter({ dev: 2 }), "dev", "link"],
      [() => state.report("routes").select("gatway"), "gatway", "via"],
      [() => state.report("links").select("name").filter({ mtu: 1500, nam: "a1" }), "mtu", "name"],
      [() => state.report("routes").join("links", { link: "ifindex" }), "ifindex", "index"],
      [() => joined.select("links.nmae"), "links.nmae", "links.name"],
    ]
  ) assert.match((await failure(access, PolicyError)).message, new RegExp(`${wrong}\\b.*; .*\\b${right}\\b`));
});

test("a filter takes every field of a listed object, and spells values as the modules do", async () => {
  await using state = await mirrorOf("red");
  ipBatch(
    [
      `route add ${TO} proto static nexthop via 10.0.1.2 nexthop via 10.0.2.2`,
      "route add default via 10.0.1.2",
      "nexthop add id 7 via 10.0.1.2 dev a1",
      "neigh add 10.0.2.7 lladdr 02:00:00:00:00:0a dev a2",
      "link set b1 master br0",
    ],
    "-n",
    "red",
  );
  await state.settled(PATIENCE);
  for (const kind of ["links", "addresses", "routes", "nexthops", "neighbours", "fdb", "rules", "namespaces"]) {
    // A veth's row has only the index of its peer.
    const objects = state[kind].list().map(({ options: _, ...object }) => object);
    assert.ok(objects.length > 0, kind);
    for (const object of objects) assert.ok(state[kind].list(object).length > 0, `${kind} ${Object.entries(object)}`);
  }
  assert.equal(state.routes.get({ protocol: 4, via: "10.0.2.2", link: "a2" }).to, TO);
  assert.equal(state.routes.get({ to: "default" }).via, "10.0.1.2");
  assert.equal(state.neighbours.get({ mac: "02:00:00:00:00:0A" }).address, "10.0.2.7");
  assert.deepEqual([state.links.list({ name: "longer than any name" }), state.routes.list({ to: "10.0.1.1/24" })], [
    [],
    [],
  ]);
  await failure(() => state.routes.list({ to: "nowhere" }), PolicyError);
  assert.equal(state.report("links").filter({ name: "lo", "stats.rxErrors": 0 }).toArray().length, 1);
});

test("SQL takes parameters as text, and cannot write", async () => {
  await using state = await mirrorOf("red");
  const name = "x';--";
  run("ip", ["-n", "red", "link", "add", name, "type", "bridge"]);
  await state.settled(PATIENCE);
  assert.equal(state.query("SELECT name FROM links WHERE name = ?", [name])[0].name, name);
  assert.equal(state.query("SELECT mtu FROM links WHERE name = :name", { name })[0].mtu, 1500);
  assert.equal(state.query("SELECT ? AS big", [2n ** 60n])[0].big, 2n ** 60n);
  const writes = [
    "DELETE FROM links",
    "WITH x AS (SELECT 1) DELETE FROM routes RETURNING 1",
    "DROP TABLE links",
    "CREATE TEMP TABLE links (name)",
    "SELECT 1; DELETE FROM links",
    "PRAGMA query_only = OFF",
    "ATTACH ':memory:' AS other",
    "BEGIN",
  ];
  for (const sql of writes) await assert.rejects(async () => await state.query(sql), Error, sql);
  ip("-n red link del a1");
  await assertSettles(state, "red", "after refused writes");
});

test("closing, and failing to open, leave no descriptor and no one waiting", async () => {
  const sources = [addSource("red"), { name: "here" }];
  await (await openState({ sources })).close();
  const before = openDescriptors();
  const state = await openState({ sources });
  const waiting = failure(state.waitFor(() => false), Error);
  const next = (await state.watch()).next();
  await state.close();
  await waiting;
  await next;
  await failure(() => openState({ sources: [...sources, { name: "x", netns: "absent" }] }), Error);
  assert.equal(openDescriptors(), before);
});

test.run();
