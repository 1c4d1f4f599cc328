// Deleting a route leaves the others as they were, in their order, with `ip` as the judge.
// Slow: a whole run gives it one runtime.

import { NetlinkError, PolicyError } from "nlwasm";
import { openRoute } from "nlwasm/route";
import { record } from "nlwasm/testing";
import { assert, failure, test } from "../support/harness.ts";
import { addRoutes, addUplink, hostAddress, ip, ipBatch } from "../support/kernel.ts";

const [TO4, TO6] = ["198.51.100.0/24", "2001:db8:1::/48"];
const LARGE = 3000;
const PERVASIVE = 2;
const v0 = addUplink();
ip("address add 2001:db8::1/64 dev v0 nodad");
ipBatch([6, 7].map((id) => `nexthop add id ${id} via 2001:db8::${id} dev v0`));
for (const table of ["main", 8]) {
  addRoutes(LARGE, `via 192.0.2.2 proto bgp table ${table}`);
  ipBatch(Array.from({ length: LARGE }, (_, at) => `route add 2001:db8:f:${at}::/64 dev v0 proto bgp table ${table}`));
}

const familyOf = (to) => to === TO4 ? "-4" : "-6";
const show = (to, table) => ip(`${familyOf(to)} -d route show table ${table} exact ${to}`);
/** `ip route flush` cannot delete an IPv6 route that has a nexthop object. */
function clear(to, table) {
  while (show(to, table)) ip(`route del ${to} table ${table}${to === TO4 ? " scope nowhere" : ""}`);
}
function lay(to, table, routes) {
  ipBatch(routes.map((words) => `route append ${to} table ${table} ${words}`), familyOf(to));
  return show(to, table);
}

const FILLER = Array.from({ length: 70 }, (_, at) => ({ to: `172.16.0.${at}`, type: "blackhole", protocol: 77 }));
const alone = (error) => Promise.reject(error.failures[0].error);
const WAYS = {
  "delete": (net, route) => net.routes.delete(route),
  "deleteMany of one": (net, route) => net.routes.deleteMany([route]).catch(alone),
  "deleteMany of many": async (net, route) => {
    await net.routes.addMany(FILLER);
    await net.routes.deleteMany([...FILLER, route]).catch(alone);
  },
};

/** In a small table, a large one that lookups reach, and a large one that they do not. */
async function eachWay(body) {
  for (const table of [7, "main", 8]) {
    for (const [way, remove] of Object.entries(WAYS)) {
      await using net = await openRoute();
      await body(table, (route) => remove(net, { ...route, table }), `${way}, table ${table}`);
    }
  }
}

const [A, B, C] = [2, 3, 4].map((host) => `via 192.0.2.${host}`);
const [A6, B6] = [2, 3].map((host) => `via 2001:db8::${host}`);
const SOURCED = `${B} src 192.0.2.1`;
const via3 = { to: TO4, via: "192.0.2.3" };
const hop3 = { to: TO6, via: "2001:db8::3", link: "v0" };
const twoHops = { to: TO4, nexthops: [{ via: "192.0.2.3" }, { via: "192.0.2.4" }] };

/** The routes at one destination, in order, with a star on the one to delete; and its description. */
const DELETED = [
  [[A, SOURCED, `*${B}`], via3],
  [[A, SOURCED, `*${B}`], { ...via3, protocol: "boot" }],
  [[SOURCED, `*${B}`, A], via3],
  [[SOURCED, A, `${B} dev v0 onlink`, `*${B}`], via3],
  [[A, `${B} congctl reno`, `${B} realm 5`, `*${B}`], via3],
  [[A, `*${B}`, SOURCED, C], via3],
  [[A, `${B} mtu 1300`, `*${B}`, C], via3],
  [[A, `${SOURCED} proto static`, `*${B}`, C], via3],
  [[A, `nexthop ${B} nexthop ${C}`, `*${B}`], via3],
  [[A, B, `*nexthop ${B} nexthop ${C}`], twoHops],
  [[`${A} proto static`, `${SOURCED} proto 201`, `*${B} proto 201`], { ...via3, protocol: 201 }],
  [[A6, "*dev v0"], { to: TO6, link: "v0" }],
  [[A6, B6, "*dev v0"], { to: TO6, link: "v0", protocol: "boot" }],
  [[`${A6} proto ra`, `*${B6} proto 201`], { ...hop3, protocol: 201 }],
  [[`*${B6} proto 201`, `${A6} proto ra`], { ...hop3, protocol: 201 }],
  [["nhid 6", `*${B6}`], hop3],
  [["dev v0", "nhid 6", `*${B6}`], hop3],
  [["nhid 6 proto ra", `${A6} proto ra`, `*${B6} proto 201`], { ...hop3, protocol: 201 }],
];

test("the other routes stay as they were, in their order", () =>
  eachWay(async (table, remove, way) => {
    for (const [routes, route] of DELETED) {
      const expected = lay(route.to, table, routes.filter((words) => !words.startsWith("*")));
      clear(route.to, table);
      lay(route.to, table, routes.map((words) => words.replace("*", "")));
      await remove(route);
      assert.equal(show(route.to, table), expected, `${way}: ${routes}`);
      clear(route.to, table);
    }
  }));

const REFUSED = [
  [[A, SOURCED, B, C], via3, /its place in the order/],
  [[`${A} proto static`, SOURCED, `${C} proto static`, B], { ...via3, protocol: "boot" }, /its place in the order/],
  // The weight of a lone hop is not listed.
  [[`src 192.0.2.1 nexthop ${B} weight 2`, B], via3, /added again as it is/],
  [["nhid 6", A6, B6], hop3, /its place in the order/],
  [
    ["nhid 6", A6, B6, "nhid 7"],
    { to: TO6, nexthops: [2, 3].map((host) => ({ via: `2001:db8::${host}` })) },
    /its place/,
  ],
  [["nhid 6", B6, "dev v0"], hop3, /its place in the order/],
];

test("a delete that would move or change another route is refused, and changes nothing", () =>
  eachWay(async (table, remove, way) => {
    for (const [routes, route, reason] of REFUSED) {
      const before = lay(route.to, table, routes);
      assert.match((await failure(remove(route), PolicyError)).message, reason, `${way}: ${routes}`);
      assert.equal(show(route.to, table), before, `${way}: ${routes}`);
      clear(route.to, table);
    }
  }));

test("a sibling with a flag that has no field is not taken, as it would come back without it", () =>
  eachWay(async (table, remove, way) => {
    await using net = await openRoute();
    const key = { rtmFamily: 2, dst: "198.51.100.0", rtmDstLen: 24, table: table === "main" ? 254 : table };
    const sibling = {
      ...key,
      gateway: "192.0.2.3",
      prefsrc: "192.0.2.1",
      rtmType: "unicast",
      rtmProtocol: 3,
      rtmFlags: PERVASIVE,
    };
    await net.raw.route.do("newroute", sibling, { create: true });
    const before = lay(TO4, table, [B]);
    await failure(remove(via3), PolicyError);
    assert.equal(show(TO4, table), before, way);
    // No listing shows the flag, but the kernel compares it when the route is added again.
    assert.equal((await failure(net.raw.route.do("newroute", sibling), NetlinkError)).code, "EEXIST", way);
    clear(TO4, table);
  }));

test("a sibling whose gateway is out of reach is not taken, as it could not come back", () =>
  eachWay(async (table, remove, way) => {
    ip("address add 203.0.113.1/24 dev v0");
    const before = lay(TO4, table, ["via 203.0.113.2 src 192.0.2.1", "via 203.0.113.2"]);
    ip("address del 203.0.113.1/24 dev v0");
    await failure(remove({ to: TO4, via: "203.0.113.2" }), PolicyError);
    assert.equal(show(TO4, table), before, way);
    clear(TO4, table);
  }));

test("an IPv6 hop of another protocol is not deleted, though it is listed with ours", () =>
  eachWay(async (table, remove, way) => {
    const before = lay(TO6, table, [`${A6} proto 201`, `${B6} proto ra`]);
    assert.equal((await failure(remove({ ...hop3, protocol: 201 }), NetlinkError)).code, "ESRCH", way);
    assert.equal(show(TO6, table), before, way);
    clear(TO6, table);
  }));

test("while the route in use is away, a copy of it carries the traffic", async () => {
  await using net = await openRoute();
  for (const [routes, route] of [[[SOURCED, B, A], via3], [["nhid 6", B6], hop3]]) {
    lay(route.to, 7, routes);
    await using changes = await net.watch("route");
    await net.routes.delete({ ...route, table: 7 });
    ip("route add blackhole 10.7.7.7 table 7");
    const counts = [1];
    for await (const { action, object } of changes) {
      if (object.to === "10.7.7.7/32") break;
      if (object.preferredSource || object.nexthopId) counts.push(counts.at(-1) + (action === "new" ? 1 : -1));
    }
    assert.deepEqual(counts, [1, 2, 1, 2, 1]);
    ip("route del 10.7.7.7 table 7");
    clear(route.to, 7);
  }
});

test("deleteMany deletes a hidden route after the sibling that hides it", async () => {
  await using net = await openRoute();
  const expected = lay(TO4, 8, [A, C]);
  clear(TO4, 8);
  lay(TO4, 8, [A, SOURCED, B, C]);
  await net.routes.deleteMany([{ ...via3, table: 8 }, { ...via3, table: 8, preferredSource: "192.0.2.1" }]);
  assert.equal(show(TO4, 8), expected);
  clear(TO4, 8);
});

test("routes that name their protocol are deleted without reading the other routes of a large table", async () => {
  for (const [table, count] of [["main", 10], [8, 10], [8, 100]]) {
    const ours = Array.from({ length: count }, (_, at) => [
      { to: hostAddress(LARGE + at), via: "192.0.2.3" },
      { to: `2001:db8:e:${at}::/64`, via: "2001:db8::3", link: v0 },
    ]).flat().map((route) => ({ ...route, table, protocol: 201 }));
    const transport = record();
    await using net = await openRoute({ transport });
    await net.routes.addMany(ours);
    assert.deepEqual(await net.routes.deleteMany(ours), { succeeded: ours.length });
    assert.equal(ip("route show table all proto 201"), "");
    const listing = record();
    await using lister = await openRoute({ transport: listing });
    await lister.routes.list({ table, family: "ipv4" }).toArray();
    const [read, whole] = [(await transport.save()).length, (await listing.save()).length];
    assert.ok(read < whole, `table ${table}: ${read} bytes, where a listing has ${whole}`);
  }
});

test.run();
