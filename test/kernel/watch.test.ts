import { PolicyError } from "nlwasm";
import { openRoute } from "nlwasm/route";
import { assert, failure, run, test } from "../support/harness.ts";
import { addRoutes, addUplink, eventsUntil, ip, ipBatch, openDescriptors } from "../support/kernel.ts";

const net = await openRoute();
test.before.each(() => void addUplink());
test.after.each(() => ipBatch(["link del v0"]));
test.after(() => net.close());

let marks = 0;

/** What the commands cause, up to a route that marks the end. */
async function changesOf(changes, ...commands) {
  const metric = ++marks + 5000;
  ipBatch([...commands, `route add blackhole 10.255.0.0/16 metric ${metric}`]);
  return (await eventsUntil(changes, ({ object }) => object?.metric === metric)).slice(0, -1);
}

const hasResync = (changes) => changes.some(({ type }) => type === "resync");

test("each type of change arrives with the object that a listing gives", async () => {
  ipBatch(["link add br0 type bridge", "link set v1 master br0"]);
  await using changes = await net.watch();
  const cases = [
    ["link", "links", "ip link add m0 link v0 type macvlan", "ip link del m0", ({ name }) => name === "m0"],
    ["address", "addresses", "ip address add 10.1.0.1/24 dev v0", "", ({ address }) => address === "10.1.0.1/24"],
    ["route", "routes", "ip route add 10.2.0.0/16 via 192.0.2.2", "", ({ to }) => to === "10.2.0.0/16"],
    ["route", "routes", "ip route add 2001:db8::/32 dev v0", "", ({ to }) => to === "2001:db8::/32"],
    ["nexthop", "nexthops", "ip nexthop add id 5 blackhole", "ip nexthop del id 5", ({ id }) => id === 5],
    ["rule", "rules", "ip -6 rule add priority 5 table 7", "", ({ priority }) => priority === 5],
    [
      "neighbour",
      "neighbours",
      "ip neigh add 192.0.2.5 lladdr 02:00:00:00:00:05 dev v0",
      "",
      ({ address }) => address === "192.0.2.5",
    ],
    [
      "fdb",
      "fdb",
      "bridge fdb add 02:00:00:00:00:06 dev v1 master static",
      "",
      ({ mac }) => mac === "02:00:00:00:00:06",
    ],
    ["namespace", "namespaces", "ip netns add blue", "", ({ name }) => name === "blue"],
  ];
  for (const [type, part, add, remove, isIt] of cases) {
    const cause = async (command, action) => {
      run("sh", ["-c", command]);
      return (await eventsUntil(
        changes,
        (change) => change.type === type && change.action === action && isIt(change.object),
      )).at(-1);
    };
    const { object } = await cause(add, "new");
    assert.deepEqual(object, (await net[part].list().toArray()).find(isIt));
    await cause(remove || add.replace(" add ", " del "), "delete");
  }
  ip("link del br0");
});

test("a port that leaves its bridge is not a deleted link", async () => {
  ipBatch(["link add br0 type bridge", "link set v1 master br0"]);
  await using changes = await net.watch(["link", "route"]);
  const seen = (await changesOf(changes, "link set v1 nomaster")).filter(({ object }) => object?.name === "v1");
  assert.deepEqual([...new Set(seen.map(({ action }) => action))], ["new"]);
  assert.equal(seen.at(-1).object.master, undefined);
  ip("link del br0");
});

test("a lost carrier is seen, and then a resync, by when its silent removals are done", async () => {
  ipBatch(["nexthop add id 1 via 192.0.2.2 dev v0", "route add 10.0.0.0/8 nhid 1"]);
  await using changes = await net.watch(["link", "route"]);
  ip("link set v1 down");
  const [lost] = (await eventsUntil(changes, ({ object }) => object?.name === "v0" && !object.carrier)).slice(-1);
  assert.equal(lost.object.up, true);
  assert.deepEqual((await changes.next()).value, { type: "resync" });
  assert.deepEqual(await net.routes.list({ to: "10.0.0.0/8" }).toArray(), []);
  assert.ok(!hasResync(await changesOf(changes, "link set v0 mtu 1400", "link set v1 mtu 1400")));
});

test("a watch of routes alone gets a resync for each silent removal, and none otherwise", async () => {
  await using changes = await net.watch("route");
  const route = "route add 10.0.0.0/8 via 192.0.2.2";
  for (
    const [before, removal] of [
      [["nexthop add id 1 via 192.0.2.2 dev v0", "route add 10.0.0.0/8 nhid 1"], "nexthop del id 1"],
      [["link add m0 link v0 type macvlan", "link set m0 up", "route add 10.0.0.0/8 dev m0"], "link del m0"],
      [[route], "address del 192.0.2.1/24 dev v0"],
      [["address add 192.0.2.1/24 dev v0", route], "link set v0 down"],
    ]
  ) {
    assert.ok(!hasResync(await changesOf(changes, ...before)), before[0]);
    const seen = await changesOf(changes, removal);
    assert.ok(hasResync(seen) && seen.every(({ type }) => type === "resync" || type === "route"), removal);
    assert.equal(ip("route show 10.0.0.0/8"), "");
  }
});

test("a route that replaces another says so", async () => {
  await using changes = await net.watch("route");
  const seen = await changesOf(changes, ...[2, 3].map((host) => `route replace 10.0.0.0/8 via 192.0.2.${host}`));
  assert.deepEqual(seen.filter(({ object }) => object.via).map(({ replaces }) => replaces), [undefined, true]);
});

test("a loss is an overrun, and the watch goes on", async () => {
  await using small = await openRoute({ receiveBufferBytes: 4096 });
  await using changes = await small.watch("route");
  addRoutes(500);
  assert.deepEqual((await eventsUntil(changes, ({ type }) => type !== "route")).at(-1), { type: "overrun" });
  assert.ok(
    (await changesOf(changes, "route add 10.9.0.0/16 dev v0")).some(({ object }) => object?.to === "10.9.0.0/16"),
  );
});

test("leaving the loop frees everything, and an unknown type is refused", async () => {
  const before = openDescriptors();
  const changes = await net.watch();
  ip("link set v0 mtu 1300");
  for await (const _ of changes) break;
  assert.equal(openDescriptors(), before);
  assert.match((await failure(net.watch(["links"]), PolicyError)).message, /did you mean "link"/);
});

test.run();
