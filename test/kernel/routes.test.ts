import { BatchError, NetlinkError, PartialError, PolicyError } from "nlwasm";
import { openRoute } from "nlwasm/route";
import { assert, failure, run, sleep, test } from "../support/harness.ts";
import { addUplink, hostAddress, ip, ipBatch, ipJson } from "../support/kernel.ts";
import { assertRefusals } from "../support/route.ts";

const net = await openRoute();
let v0;

test.before.each(() => {
  if (v0) ipBatch(["link del v0", "link del w0", "nexthop flush", "route flush table 7", "route flush table main"]);
  if (v0) ipBatch(["route flush table 7", "route flush table main"], "-6");
  v0 = addUplink();
  ipBatch([
    "link add w0 type veth peer name w1",
    "link set w0 addrgenmode none up",
    "link set w1 addrgenmode none up",
    "address add 203.0.113.1/24 dev w0",
    "address add 192.0.2.9/24 dev v0",
    "address add 2001:db8::1/64 dev v0 nodad",
  ]);
});
test.after(() => net.close());

const show = (family, table) =>
  ipJson(`-d -${family} route show table ${table}`).map(({ expires: _, ...rest }) => rest);
const showBoth = (table) =>
  ip("route show table all").includes(`table ${table}`)
    ? ip("-d route show table all").split("\n")
      .filter((line) => line.includes(`table ${table}`) || line.startsWith("\t")).map((line) =>
        line.replace(/expires \d+/, "")
      )
    : [];
const codeOf = async (promise) => (await failure(promise, NetlinkError)).code;

/** What `ip` is given, what the module is given, and what else a listing must then say. */
const CASES = () => [
  ["10.0.0.0/8 via 192.0.2.2", { to: "10.0.0.0/8", via: "192.0.2.2" }, { link: v0, scope: "global", metric: 0 }],
  ["default via 192.0.2.2 metric 4294967295", { to: "default", via: "192.0.2.2", metric: 2 ** 32 - 1 }, {
    to: "0.0.0.0/0",
  }],
  ["10.0.0.1 dev v0 proto bgp", { to: "10.0.0.1", link: "v0", protocol: "bgp" }, {
    to: "10.0.0.1/32",
    link: v0,
    scope: "link",
  }],
  ["10.0.0.0/8 dev v0 proto 77 scope 9 tos 0x10", { to: "10.0.0.0/8", link: v0, protocol: 77, scope: 9, tos: 16 }],
  ["10.0.0.0/8 dev v0 realms 200/3", { to: "10.0.0.0/8", link: v0, realms: { from: 200, to: 3 } }, { scope: "link" }],
  ["10.0.0.0/8 via 192.0.2.2 src 192.0.2.9", { to: "10.0.0.0/8", via: "192.0.2.2", preferredSource: "192.0.2.9" }],
  ["10.0.0.0/8 via 198.18.0.1 dev v0 onlink", { to: "10.0.0.0/8", via: "198.18.0.1", link: v0, onLink: true }],
  ["10.0.0.0/8 via inet6 fe80::2 dev v0", { to: "10.0.0.0/8", via: "FE80:0::2", link: v0 }, { via: "fe80::2" }],
  ...["blackhole", "unreachable", "prohibit", "throw"].flatMap((type) => [
    [`${type} 10.0.0.0/8`, { to: "10.0.0.0/8", type }],
    [`${type} 2001:db8:1::/48`, { to: "2001:db8:1::/48", type }],
  ]),
  ["local 10.0.0.0/8 dev lo", { to: "10.0.0.0/8", type: "local", link: 1 }, { scope: "host" }],
  ["broadcast 10.0.0.255 dev v0", { to: "10.0.0.255/32", type: "broadcast", link: v0 }, { scope: "link" }],
  ["multicast 224.0.0.0/4 dev v0", { to: "224.0.0.0/4", type: "multicast", link: v0 }],
  [
    "10.0.0.0/8 nexthop via 192.0.2.2 weight 256 nexthop via inet6 fe80::2 dev v0 nexthop via 198.18.0.1 dev v0 onlink",
    {
      to: "10.0.0.0/8",
      nexthops: [{ via: "192.0.2.2", link: v0, weight: 256 }, { via: "fe80::2", link: v0, weight: 1 }, {
        via: "198.18.0.1",
        link: v0,
        weight: 1,
        onLink: true,
      }],
    },
  ],
  [
    "10.0.0.0/8 dev v0 mtu lock 1300 window 9 rtt 20ms rttvar 5ms ssthresh 3 cwnd 4 advmss 1200 reordering 5 " +
    "hoplimit 6 initcwnd 7 features ecn rto_min 300ms initrwnd 8 quickack 1 congctl reno fastopen_no_cookie 1",
    {
      to: "10.0.0.0/8",
      link: v0,
      metrics: {
        mtu: 1300,
        window: 9,
        rttMs: 20,
        rttVarianceMs: 5,
        ssthresh: 3,
        cwnd: 4,
        advmss: 1200,
        reordering: 5,
        hopLimit: 6,
        initCwnd: 7,
        features: 1,
        rtoMinMs: 300,
        initRwnd: 8,
        quickAck: true,
        congestionControl: "reno",
        fastOpenNoCookie: true,
        locked: ["mtu", "rtoMinMs"],
      },
    },
  ],
  ["default via 2001:db8::2", { to: "default", via: "2001:db8::2" }, {
    to: "::/0",
    metric: 1024,
    preference: "medium",
  }],
  [
    "2001:db8:1::/48 via fe80::2 dev v0 pref high expires 900 src 2001:db8::1 mtu 1290",
    {
      to: "2001:0DB8:1:0::/48",
      via: "fe80::2",
      link: v0,
      preference: "high",
      expiresS: 900,
      preferredSource: "2001:db8::1",
      metrics: { mtu: 1290 },
    },
    { to: "2001:db8:1::/48" },
  ],
  [
    "2001:db8:1::/48 nexthop via 2001:db8::2 weight 3 nexthop via 2001:db8::3",
    {
      to: "2001:db8:1::/48",
      nexthops: [{ via: "2001:db8::2", link: v0, weight: 3 }, { via: "2001:db8::3", link: v0, weight: 1 }],
    },
  ],
];

test("every kind of route is written as ip writes it, read back, and deleted as given or as listed", async () => {
  for (const [words, route, extra] of CASES()) {
    const family = /2001:/.test(words) ? 6 : 4;
    ip(`-${family} route add table 7 ${words}`);
    const theirs = show(family, 7);
    const [listed, ...others] = await net.routes.list({ table: 7 }).toArray();
    // A lifetime runs down meanwhile.
    const isNear = listed.expiresS <= route.expiresS && listed.expiresS > route.expiresS - 60;
    const lifetime = isNear && { expiresS: listed.expiresS };
    assert.deepEqual(
      [listed, others],
      [{ ...listed, ...route, ...extra, ...lifetime, family: `ipv${family}`, table: 7 }, []],
      words,
    );
    for (const [deleted, added] of [[listed, { ...route, table: 7 }], [{ ...route, table: "7" }, listed]]) {
      await net.routes.delete(deleted);
      assert.deepEqual(show(family, 7), [], words);
      await net.routes.add(added);
      assert.deepEqual(show(family, 7), theirs, words);
    }
    ip(`-${family} route flush table 7`);
  }
});

test("tables go up to 2^32-1, and one that does not exist is empty", async () => {
  for (const table of [252, 253, 256, 51820, 2 ** 32 - 1]) {
    for (const [family, to] of [[4, "10.0.0.0/8"], [6, "2001:db8:1::/48"]]) {
      assert.deepEqual(await net.routes.list({ table }).toArray(), []);
      await net.routes.add({ to, type: "blackhole", table });
      assert.deepEqual(show(family, table).map(({ dst }) => dst), [to]);
      const listed = await net.routes.list({ table }).toArray();
      assert.deepEqual(listed.map((route) => [route.to, route.table]), [[to, table]]);
      await net.routes.delete(listed[0]);
    }
  }
});

test("filters agree with ip, with strict checking or without, and cached exceptions are not routes", async () => {
  ipBatch([
    "route add 10.0.0.0/8 via 192.0.2.2 proto static",
    "route add 10.1.0.0/16 table 7 nexthop via 192.0.2.2 nexthop via 203.0.113.2",
    "route add default via 203.0.113.2",
    "route add default via 2001:db8::2",
    "route add blackhole 10.2.0.0/16",
  ]);
  await using lenient = await openRoute({ strictChecking: false });
  for (const handle of [net, lenient]) {
    for (
      const [filter, words] of [
        [{ table: "main" }, "table main"],
        [{ link: "w0" }, "table all dev w0"],
        [{ protocol: "static" }, "table all proto static"],
        [{ type: "blackhole" }, "table all type blackhole"],
        [{ scope: "host" }, "table all scope host"],
        [{ to: "default" }, "table all exact 0/0"],
      ]
    ) {
      const listed = await handle.routes.list({ ...filter, family: "ipv4" }).toArray();
      const extra = filter.link ? ["10.1.0.0/16"] : [];
      const theirs = new Set([...extra, ...ipJson(`-4 route show ${words}`).map(({ dst }) => dst)]);
      assert.deepEqual(
        listed.map(({ to }) => to.replace("0.0.0.0/0", "default").replace("/32", "")).sort(),
        [...theirs].sort(),
      );
    }
    assert.deepEqual((await handle.routes.list({ to: "default" }).toArray()).map(({ to }) => to), [
      "0.0.0.0/0",
      "::/0",
    ]);
    assert.equal((await handle.routes.list({ via: "203.0.113.2" }).toArray()).length, 2);
  }
});

test("lookup agrees with ip route get", async () => {
  ipBatch([
    "route add 10.0.0.0/8 via 192.0.2.2",
    "route add 10.0.0.0/8 via 203.0.113.2 table 7",
    "rule add fwmark 5 table 7",
  ]);
  ipBatch(["route add default via 2001:db8::2", "route add unreachable 10.9.0.0/16"]);
  for (
    const [to, options, words] of [["10.1.2.3", {}, ""], ["10.1.2.3", { fwmark: 5 }, " mark 5"], [
      "2001:db8:9::1",
      {},
      "",
    ]]
  ) {
    const [theirs] = ipJson(`route get ${to}${words}`);
    const ours = await net.routes.lookup(to, options);
    assert.deepEqual([ours.via, ours.preferredSource, ours.table, ours.from], [
      theirs.gateway,
      theirs.prefsrc,
      options.fwmark ? 7 : 254,
      undefined,
    ]);
  }
  assert.equal((await net.routes.lookup("10.1.2.3", { entry: true })).to, "10.0.0.0/8");
  assert.equal(await codeOf(net.routes.lookup("10.9.0.1")), "EHOSTUNREACH");
  ip("rule del fwmark 5");
});

test("a second route of one key needs append, and replace takes the first one's place", async () => {
  const route = { to: "10.0.0.0/8", table: 7 };
  const gateways = () => show(4, 7).map(({ gateway }) => gateway);
  await net.routes.replace({ ...route, via: "192.0.2.2" });
  const error = await failure(net.routes.add({ ...route, via: "192.0.2.3" }), NetlinkError);
  assert.match(error.message, /^adding the route to 10.0.0.0\/8 via 192.0.2.3 in table 7: .*EEXIST.*append/);
  await net.routes.add({ ...route, via: "192.0.2.3" }, { append: true });
  await net.routes.replace({ ...route, via: "192.0.2.4" });
  assert.deepEqual(gateways(), ["192.0.2.4", "192.0.2.3"]);
  assert.match((await failure(net.routes.delete(route), PolicyError)).message, /several routes fit/);
  await net.routes.delete({ ...route, via: "192.0.2.4" });
  await net.routes.delete(route);
  assert.deepEqual(gateways(), []);
});

/** Each is a route, and another that the kernel would delete in its place. */
const LOOKALIKES = [
  ["10.0.0.0/8 via 192.0.2.2", "10.0.0.0/8 via 192.0.2.2 metric 100"],
  ["blackhole 10.0.0.0/8", "blackhole 10.0.0.0/8 metric 1"],
  ["10.0.0.0/8 via 192.0.2.2", "10.0.0.0/8 via 192.0.2.2 mtu 1300"],
  ["10.0.0.0/8 via 192.0.2.2 metric 5", "10.0.0.0/8 via 192.0.2.2 metric 5 src 192.0.2.9"],
  ["10.0.0.0/8 via 192.0.2.2", "10.0.0.0/8 via 192.0.2.2 dev v0 onlink"],
  ["10.0.0.0/8 via 192.0.2.2", "10.0.0.0/8 nexthop via 192.0.2.2 nexthop via 192.0.2.3"],
  [
    "10.0.0.0/8 nexthop via 192.0.2.2 nexthop via 192.0.2.3",
    "10.0.0.0/8 nexthop via 192.0.2.2 weight 2 nexthop via 192.0.2.3",
  ],
  ["10.0.0.0/8 nhid 4", "10.0.0.0/8 nhid 4 metric 9"],
  ["2001:db8:1::/48 dev v0", "2001:db8:1::/48 via 2001:db8::2"],
  ["2001:db8:1::/48 via 2001:db8::2", "2001:db8:1::/48 nhid 6"],
  ["2001:db8:1::/48 via 2001:db8::2", "2001:db8:1::/48 via 2001:db8::2 metric 2000"],
];

test("deleting takes the very route, and deleting it again leaves its backup", async () => {
  ipBatch(["nexthop add id 4 via 192.0.2.2 dev v0", "nexthop add id 6 via 2001:db8::6 dev v0"]);
  const filler = Array.from({ length: 70 }, (_, index) => ({ to: `172.16.0.${index}`, type: "blackhole" }));
  // A handle that has met a large table probes instead of dumping.
  await using prober = await openRoute();
  await prober.routes.addMany(
    Array.from({ length: 1100 }, (_, index) => ({ to: hostAddress(index), link: v0, table: 8 })),
  );
  await prober.routes.delete({ to: hostAddress(5), table: 8 });
  const ways = [(route) => net.routes.delete(route), (route) => prober.routes.delete(route), async (route) => {
    await net.routes.addMany(filler);
    await net.routes.deleteMany([...filler, route]).catch((error) => Promise.reject(error.failures[0].error));
  }];
  for (const [words, backup] of LOOKALIKES) {
    const family = words.startsWith("2001") ? 6 : 4;
    for (const remove of ways) {
      ip(`-${family} route add table 7 ${words}`);
      const [route] = await net.routes.list({ table: 7 }).toArray();
      ipBatch([`route del table 7 ${words}`, `route add table 7 ${backup}`], `-${family}`);
      const backupAlone = show(family, 7);
      await net.routes.add(route, { append: true });
      assert.equal(show(family, 7).length, 2, backup);
      await remove(route);
      assert.deepEqual(show(family, 7), backupAlone, backup);
      await using changes = await net.watch("route");
      assert.equal(await codeOf(remove(route)), "ESRCH", backup);
      ip(`-${family} route del table 7 ${backup}`);
      // The backup's only event is that last one: it was never taken and put back.
      ip("route add blackhole 10.7.7.7 table 7");
      const actions = [];
      for await (const { action, object } of changes) {
        if (object.to === "10.7.7.7/32") break;
        if (object.table === 7) actions.push(action);
      }
      assert.deepEqual(actions, ["delete"], backup);
      ip("route flush table 7");
    }
  }
});

test("one hop of an IPv6 multipath route can be deleted, and a route with a hop that is gone cannot", async () => {
  const route = { to: "2001:db8:1::/48", table: 7 };
  await net.routes.add({ ...route, nexthops: [2, 3, 4].map((host) => ({ via: `2001:db8::${host}` })) });
  const [whole] = await net.routes.list({ table: 7 }).toArray();
  await net.routes.delete({ ...route, via: "2001:db8::3" });
  assert.equal(await codeOf(net.routes.delete(whole)), "ESRCH");
  assert.deepEqual(show(6, 7)[0].nexthops.map(({ gateway }) => gateway), ["2001:db8::2", "2001:db8::4"]);
});

test("deleting a hidden backup leaves the route in use first", async () => {
  const hops = ["192.0.2.7", "192.0.2.4 src 192.0.2.9", "192.0.2.4"];
  ipBatch(hops.map((hop) => `route append 10.0.0.0/8 table 7 via ${hop}`));
  const before = show(4, 7);
  await net.routes.delete({ to: "10.0.0.0/8", table: 7, via: "192.0.2.4" });
  assert.deepEqual(show(4, 7), before.slice(0, 2));
});

test("a gateway that two IPv6 hops share names neither, and hops of two protocols go together", async () => {
  ipBatch(["v0 proto static", "w0 proto bgp"].map((rest) => `route append default table 7 via fe80::1 dev ${rest}`));
  await failure(net.routes.delete({ to: "default", table: 7, via: "fe80::1" }), PolicyError);
  await net.routes.delete((await net.routes.list({ table: 7 }).toArray())[0]);
  assert.deepEqual(show(6, 7), []);
});

test("routes with no carrier, or with nexthop objects, go and come back as they are listed", async () => {
  ipBatch([
    "nexthop add id 1 via 192.0.2.2 dev v0",
    "nexthop add id 2 via 198.18.0.1 dev v0 onlink",
    "nexthop add id 3 group 1/2,5",
    "nexthop add id 4 blackhole",
    ...[2, 3, 4].map((id) => `route add 10.${id}.0.0/16 table 7 nhid ${id}`),
    "route add 10.5.0.0/16 table 7 via 203.0.113.2",
    "route add 10.6.0.0/16 table 7 nexthop via 192.0.2.2 nexthop via 203.0.113.2",
    "link set w1 down",
  ]);
  while (!ip("route show table 7").includes("linkdown")) await sleep(20);
  const before = showBoth(7);
  const listed = await net.routes.list({ table: 7 }).toArray();
  assert.deepEqual(listed.map((route) => route.nexthopId ?? route.linkDown ?? route.nexthops[1].linkDown), [
    2,
    3,
    4,
    true,
    true,
  ]);
  for (const route of listed) {
    await net.routes.delete(route);
    assert.notDeepEqual(showBoth(7), before);
    await net.routes.add(route);
    assert.deepEqual(showBoth(7), before);
  }
  ip("nexthop replace id 4 via 192.0.2.2 dev v0");
  assert.equal(show(4, 7)[2].type, "unicast");
});

test("nexthops are written as ip writes them, and read back", async () => {
  const cases = [
    ["via 192.0.2.2 dev v0 proto bgp", { via: "192.0.2.2", link: v0, protocol: "bgp" }],
    ["via 198.18.0.1 dev v0 onlink", { via: "198.18.0.1", link: v0, onLink: true }],
    ["via fe80::2 dev v0", { via: "fe80::2", link: v0 }],
    ["dev v0", { link: v0 }],
    ["blackhole", { blackhole: true }],
    ["via 192.0.2.7 fdb", { via: "192.0.2.7", fdb: true }],
    ["group 1,256/2", { group: [{ id: 1, weight: 256 }, { id: 2, weight: 1 }] }],
    [
      "group 1 type resilient buckets 8 idle_timer 30 unbalanced_timer 60",
      { group: [{ id: 1, weight: 1 }], resilient: { buckets: 8, idleTimerMs: 30000, unbalancedTimerMs: 60000 } },
    ],
  ];
  for (const [index, [words, nexthop]] of cases.entries()) {
    const id = index + 1;
    const shown = () => ipJson("-d nexthop show").filter((each) => each.id === id);
    ip(`nexthop add id ${id} ${words}`);
    const [theirs, listed] = [shown(), await net.nexthops.get(id)];
    assert.deepEqual(listed, { ...listed, ...nexthop });
    for (const again of [{ id, ...nexthop }, listed]) {
      await net.nexthops.delete(listed);
      assert.deepEqual(shown(), []);
      assert.deepEqual(await net.nexthops.add(again), listed);
      assert.deepEqual(shown(), theirs);
    }
  }
  const idsOf = async (filter) => (await net.nexthops.list(filter).toArray()).map(({ id }) => id);
  assert.deepEqual([await idsOf({ groups: true }), await idsOf({ link: "v0", family: "ipv4" })], [[7, 8], [1, 2, 4]]);
  const { id } = await net.nexthops.add({ group: [1, 2] });
  await net.nexthops.replace({ id, group: [2] });
  assert.deepEqual(ipJson(`nexthop show id ${id}`)[0].group, [{ id: 2 }]);
  assert.equal(await codeOf(net.nexthops.get(999)), "ENOENT");
});

test("addMany and deleteMany take any iterable, and tie each failure to its route", async () => {
  function* routes(count) {
    for (let index = 0; index < count; index++) {
      yield { to: hostAddress(index), via: "192.0.2.2", link: "v0", table: 7 };
    }
  }
  const bad = [{ to: "10.0.0.1", link: "v0", table: 7 }, { to: "10.9.0.1/8" }, { to: "10.9.0.1", link: "nope" }];
  const added = await failure(net.routes.addMany([...routes(1000), ...bad]), BatchError);
  assert.deepEqual(added.failures.map(({ index, error }) => [index, error.code]), [[1000, "EEXIST"], [1001, "POLICY"], [
    1002,
    "ENODEV",
  ]]);
  assert.match(added.failures[0].error.message, /^adding the route to 10.0.0.1\/32 on link \d+ in table 7/);
  assert.equal(show(4, 7).length, 1000);
  const deleted = await failure(net.routes.deleteMany([...routes(900), ...bad]), BatchError);
  assert.deepEqual([deleted.succeeded, ...deleted.failures.map(({ error }) => error.code)], [
    900,
    "ESRCH",
    "POLICY",
    "ENODEV",
  ]);

  async function* trickle() {
    yield { to: hostAddress(900), table: 7 };
    while (show(4, 7).length === 100) await sleep(20);
    throw new Error("the feed broke");
  }
  assert.equal((await failure(net.routes.deleteMany(trickle()), PartialError)).applied.succeeded, 1);
  await net.routes.addMany(
    Array.from({ length: 3000 }, (_, index) => ({ to: `2001:db8:1:${index}::/64`, link: v0, table: 7 })),
  );
  assert.deepEqual(await net.routes.deleteMany(net.routes.list({ table: 7 })), { succeeded: 3099 });
  assert.deepEqual([show(4, 7), show(6, 7)], [[], []]);
});

test("a bad value is refused by its field", async () => {
  const to = "10.0.0.0/8";
  await assertRefusals((route) => net.routes.add(route), [
    [{ to: "10.0.0.1/8" }, "to", /host bits: .* is 10.0.0.0\/8/],
    [{ to: "2001:db8::1/32" }, "to", /host bits/],
    [{ via: "192.0.2.2" }, "to", /required/],
    [{ to, metirc: 1 }, "metirc", /did you mean "metric"/],
    [{ to, table: 2 ** 32 }, "table", /integer/],
    [{ to, type: "blackhol" }, "type", /did you mean "blackhole"/],
    [{ to, family: "ipv6" }, "to", /not an ipv6/],
    [{ to, type: "blackhole", via: "192.0.2.2" }, "via", /forwards nothing/],
    [{ to, from: to }, "from", /only to IPv6/],
    [{ to, preferredSource: "::1" }, "preferredSource", /ipv4/],
    [{ to: "::/0", via: "192.0.2.2" }, "via", /ipv6/],
    [{ to, nexthops: [{ via: "192.0.2.2", weight: 0 }] }, "nexthops[0].weight", /1 to 256/],
    [{ to, via: "192.0.2.2", nexthops: [{ link: 1 }] }, "nexthops", /cannot go with/],
    [{ to, metrics: { mut: 1 } }, "metrics.mut", /not a known key/],
  ]);
});

test("without the capability, the refusal names the route and the capability", () => {
  const script = `import { openRoute } from "nlwasm/route";
    await (await openRoute()).routes.add({ to: "10.0.0.0/8", type: "blackhole" }).catch((error) => console.log(error.message));`;
  const output = run("setpriv", ["--bounding-set=-net_admin", "node_modules/.bin/bun", "-e", script]);
  assert.match(output, /adding the route to 10.0.0.0\/8: .*CAP_NET_ADMIN/);
});

test.run();
