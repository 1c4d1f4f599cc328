// A call on one object reads no more of a large table than of a small one, and is as careful there.

import { NetlinkError } from "nlwasm";
import { openRoute } from "nlwasm/route";
import { openTc } from "nlwasm/tc";
import { assert, failure, run, test } from "../support/harness.ts";
import { addUplink, eventsUntil, hostAddress, ip, ipBatch, ipJson } from "../support/kernel.ts";
import { RTM, spyOnKernel } from "../support/spy.ts";

const SIZE = 2000;
/** A few answers. A dump of the table is over 100,000. */
const FEW_BYTES = 8000;
/** The first part of a dump, which shows that the table is large. */
const ONE_PART = 32768;
const link = "v0";
const V0 = addUplink();
ip("address add 2001:db8::1/64 dev v0 nodad");

const tcBatch = (lines) => run("tc", ["-batch", "-"], { input: lines.join("\n") + "\n" });
const each = (make, count = SIZE) => Array.from({ length: count }, (_, at) => make(at + 1));
const hex = (number) => number.toString(16);
const codeOf = async (promise) => (await failure(promise, NetlinkError)).code;
const spy = spyOnKernel();
const { transport } = spy;

async function assertCheap(work, most = FEW_BYTES) {
  const bytes = await spy.bytesOf(work);
  assert.ok(bytes < most, `${bytes} bytes were read for ${work}`);
}

test.before.each(() => void tcBatch(["2:", "1:"].map((id) => `qdisc replace dev v0 root handle ${id} htb`)));

const u32 = (words, priority = 1) => `filter add dev v0 parent 1: prio ${priority} protocol ip ${words}`;
const portFilter = (port) => `u32 match ip dport ${port} 0xffff classid 1:1`;
const shownFilters = (where = "") => tcBatch([`filter show dev v0 ${where}`]);
const handlesShown = () => shownFilters().match(/(?<=fh )\w+:\w*:\w+/g) ?? [];

test("a u32 filter is deleted or replaced by its handle without a dump", async () => {
  tcBatch([...each((port) => u32(portFilter(port))), u32(portFilter(7), 2)]);
  await using tc = await openTc({ transport });
  const filters = await tc.filters.list({ link }).toArray();
  const [last, other] = filters.slice(-2);
  for (const wrong of [{ handle: other.handle }, { options: filters[0].options }, { protocol: "ipv6" }, { chain: 1 }]) {
    assert.equal(await codeOf(tc.filters.delete({ ...filters[5], ...wrong })), "ENOENT");
  }
  await assertCheap(() => tc.filters.delete(last));
  await assertCheap(async () => assert.equal(await codeOf(tc.filters.delete(last)), "ENOENT"));
  await assertCheap(() => tc.filters.delete({ link, priority: 1, handle: "::801" }));
  await assertCheap(() => tc.filters.replace({ ...filters[9], options: { ...filters[9].options, classId: "1:9" } }));
  await assertCheap(() => tc.filters.replace({ ...filters[20], options: { match: { destinationPort: 0xabcd } } }));
  assert.deepEqual(
    handlesShown(),
    filters.filter((one) => one !== last && one !== filters[1]).map((one) => one.handle),
  );
  assert.match(shownFilters(), /800::809 .*flowid 1:9 /);
  assert.match(shownFilters(), /800::814 .*\n.*0000abcd/);
});

test("deleting every filter in a scattered order leaves no empty priority", async () => {
  tcBatch([...each((port) => u32(portFilter(port)), 101), u32(portFilter(7), 2)]);
  await using tc = await openTc();
  const filters = await tc.filters.list({ link }).toArray();
  for (let at = 0; at < 101; at++) await tc.filters.delete(filters[at * 37 % 101]);
  assert.doesNotMatch(shownFilters(), /pref 1 /);
  assert.deepEqual(handlesShown(), [filters[101].handle]);
});

test("a filter in a hash table costs one part of a dump, and must name its table's priority", async () => {
  tcBatch([u32("handle 1: u32 divisor 16"), u32(portFilter(7), 2)]);
  tcBatch(each((port) => u32(portFilter(port).replace("u32", `u32 ht 1:${hex(port % 16)}:`))));
  await using tc = await openTc({ transport });
  const filter = (await tc.filters.list({ link }).toArray())[SIZE - 5];
  assert.equal(await codeOf(tc.filters.delete({ ...filter, priority: 2 })), "ENOENT");
  assert.equal(await codeOf(tc.filters.add({ ...filter, priority: 2, handle: undefined })), "ENOENT");
  await assertCheap(() => tc.filters.delete(filter), ONE_PART + FEW_BYTES);
  assert.ok(!handlesShown().includes(filter.handle) && handlesShown().length === SIZE);
  await assertCheap(() => tc.filters.add(filter), ONE_PART + FEW_BYTES);
  assert.ok(handlesShown().includes(filter.handle));
});

test("a filter that another program deletes first is reported as missing", async () => {
  tcBatch(each((port) => u32(portFilter(port)), 3));
  await using tc = await openTc({ transport });
  spy.once(
    ({ type }) => type === RTM.DELTFILTER,
    () => tcBatch(["filter del dev v0 parent 1: prio 1 handle 800::801 u32"]),
  );
  assert.equal(await codeOf(tc.filters.delete({ link, priority: 1, handle: "800::801" })), "ENOENT");
  assert.deepEqual(handlesShown(), ["800::800", "800::802"]);
});

const addClasses = () =>
  tcBatch(each((id) => `class add dev v0 parent 1:${id > 1 ? 1 : ""} classid 1:${hex(id)} htb rate 1mbit prio 3`));
const shownClass = (id) => tcBatch([`class show dev v0 classid ${id}`]);

test("a class is changed, replaced and deleted without reading the others", async () => {
  addClasses();
  await using tc = await openTc({ transport });
  const change = (handle) => tc.classes.change({ link, handle, options: { ceil: "2mbit" } });
  await assertCheap(() => change("1:700"), ONE_PART + FEW_BYTES);
  await assertCheap(() => change("1:701"));
  assert.match(shownClass("1:701"), /parent 1:1 prio 3 rate 1Mbit ceil 2Mbit/);
  const place = { link, handle: "1:702", parent: "1:1", kind: "htb" };
  await assertCheap(() => tc.classes.replace({ ...place, options: { rate: "5mbit" } }));
  assert.match(shownClass("1:702"), /prio 0 rate 5Mbit/);
  for (
    const wrong of [{ parent: "1:" }, { kind: "drr" }, { handle: "1:fff" }, { handle: "3:702", parent: undefined }]
  ) {
    assert.equal(await codeOf(tc.classes.delete({ ...place, ...wrong })), "ENOENT");
  }
  assert.equal(await codeOf(change("1:fff")), "ENOENT");
  await assertCheap(() => tc.classes.delete(place));
  assert.equal(shownClass("1:702"), "");
  assert.equal(shownClass("1:fff"), "");
});

test("reading a class of a large table sends no event, so a watcher may read what changed", async () => {
  addClasses();
  await using tc = await openTc();
  await tc.classes.delete({ link, handle: "1:3" });
  await using changes = await tc.watch("class");
  await tc.classes.get({ link, handle: "1:700" });
  tcBatch(["class del dev v0 classid 1:2"]);
  assert.equal((await eventsUntil(changes, ({ action }) => action === "delete")).length, 1);
});

test("a qdisc, and an egress filter, are written without reading the other qdiscs", async () => {
  addClasses();
  tcBatch([...each((id) => `qdisc add dev v0 parent 1:${hex(id + 2)} pfifo`, SIZE - 2), "qdisc add dev v0 clsact"]);
  await using tc = await openTc({ transport });
  const leaf = { link, parent: "1:2", kind: "pfifo" };
  const shown = () => tcBatch(["qdisc show dev v0"]).match(/.* parent 1:2 .*/)?.[0];
  const assertGives = async (write, pattern, most = FEW_BYTES) => {
    let given;
    await assertCheap(async () => given = await write(), most);
    assert.deepEqual(given, await tc.qdiscs.get({ link, parent: "1:2" }));
    assert.match(shown(), pattern);
  };
  await assertGives(() => tc.qdiscs.add({ ...leaf, options: { limit: 5 } }), /pfifo .* limit 5p/, ONE_PART + FEW_BYTES);
  assert.equal(await codeOf(tc.qdiscs.add({ ...leaf, kind: "bfifo" })), "EEXIST");
  await assertGives(() => tc.qdiscs.change({ ...leaf, options: { limit: 6 } }), /limit 6p/);
  await assertGives(() => tc.qdiscs.replace({ ...leaf, kind: "bfifo", options: { limit: 7000 } }), /bfifo .* 7000b/);
  assert.equal(await codeOf(tc.qdiscs.delete(leaf)), "ENOENT");
  await assertCheap(() => tc.qdiscs.delete({ link, parent: "1:2" }));
  assert.equal(shown(), undefined);
  assert.equal(await codeOf(tc.qdiscs.delete({ link, parent: "1:2" })), "ENOENT");
  await assertCheap(() => tc.filters.add({ link, parent: "egress", kind: "u32", options: { classId: "1:1" } }));
  assert.match(shownFilters("egress"), /flowid 1:1/);
  tcBatch(["qdisc del dev v0 clsact"]);
});

test("an IPv6 address and an IPv4 host address are replaced and deleted without a dump", async () => {
  ipBatch(
    each((at) => [`${hostAddress(at)}/32`, `fd00::${hex(at)}/128`]).flat().map((own) => `address add ${own} dev v1`),
  );
  ipBatch(["address add 10.9.0.1 peer 10.9.0.2 dev v1", "address add fd09::1 peer fd09::2 dev v1"]);
  await using net = await openRoute({ transport });
  const shown = (local) => ipJson("address show v1")[0].addr_info.find((found) => found.local === local);
  for (const address of [hostAddress(SIZE), "fd00::1"]) {
    await assertCheap(() => net.addresses.replace({ link: "v1", address, metric: 9 }));
    assert.equal(shown(address).metric, 9);
    await assertCheap(() => net.addresses.delete({ link: "v1", address }));
    assert.equal(shown(address), undefined);
    assert.equal(await codeOf(net.addresses.delete({ link: "v1", address })), "EADDRNOTAVAIL");
  }
  await assertCheap(() => net.addresses.replace({ link: "v1", address: "10.8.0.1/24" }));
  assert.equal(shown("10.8.0.1").prefixlen, 24);
  for (const address of ["10.9.0.1", "fd09::1"]) {
    assert.match((await failure(net.addresses.delete({ link: "v1", address }), NetlinkError)).message, /with the peer/);
    assert.ok(shown(address));
  }
  assert.equal(await codeOf(net.addresses.delete({ link, address: "fd00::2" })), "EADDRNOTAVAIL");
  for (const address of ["fd00::2", "fd77::2"]) {
    assert.equal(await codeOf(net.addresses.get({ link: 999, address })), "ENODEV");
  }
  ip("address flush dev v1");
});

test("a proxy is added and found without a dump", async () => {
  ipBatch(each((at) => `neighbour add proxy ${hostAddress(at)} dev v0`));
  await using net = await openRoute({ transport });
  const proxy = { link, address: "10.9.9.9", proxy: true };
  await assertCheap(() => net.neighbours.add(proxy));
  await assertCheap(async () => assert.equal((await net.neighbours.get(proxy)).link, V0));
  assert.equal(await codeOf(net.neighbours.add(proxy)), "EEXIST");
  assert.match(ip("neighbour show proxy"), /10.9.9.9 dev v0/);
});

const TO = "2001:db8:1::/48";
const [A, B] = ["2001:db8::a", "2001:db8::b"];
const shownRoutes = () => ip("-6 route show table all root 2001:db8:1::/48");
/** The routes that stay, the route that goes, and its description. */
const ROUTES = [
  [[], `${TO} via ${A}`, { via: A }],
  [[], `${TO} via fe80::1 dev v0 proto bgp mtu 1300 expires 900`, { via: "fe80::1", link }],
  [[], `${TO} dev v0`, { link }],
  [[`${TO} dev v1`], `${TO} dev v0`, { link }],
  [[`${TO} via ${A}`], `${TO} via ${B}`, { via: B }],
  [[`${TO} dev v1 metric 5`], `${TO} via ${A}`, { via: A, link }],
  [["2001:db8:1::/64 dev v0"], `${TO} via ${A}`, { via: A }],
  [[], `${TO} proto bgp nexthop via ${A} nexthop via ${B}`, { nexthops: [{ via: A }, { via: B }] }],
  [[`${TO} via ${A}`], `${TO} via ${A} table 7`, { via: A, table: 7 }],
  [[], `${TO} from 2001:db8:2::/48 via ${A}`, { via: A, from: "2001:db8:2::/48" }],
];

test("an IPv6 route is deleted without a dump", async () => {
  ipBatch(["main", 7].flatMap((table) => each((at) => `route add 2001:db8:f:${hex(at)}::/64 via ${A} table ${table}`)));
  ip("-6 rule add fwmark 5 table 7");
  for (const [staying, going, route] of ROUTES) {
    for (const isListed of [false, true]) {
      await using net = await openRoute({ transport });
      for (const words of staying) ip(`-6 route append ${words}`);
      const [expected, earlier] = [shownRoutes(), await net.routes.list({ to: TO }).toArray()];
      ip(`-6 route append ${going}`);
      const listed = await net.routes.list({ to: TO }).toArray();
      const description = isListed && listed.length > earlier.length
        ? listed.findLast(isLike(route))
        : { to: TO, ...route };
      assert.ok(await spy.bytesOf(() => net.routes.delete(description)) < FEW_BYTES, going);
      assert.equal(shownRoutes(), expected, going);
      assert.equal(await codeOf(net.routes.delete(description)), "ESRCH", going);
      assert.equal(shownRoutes(), expected, going);
      for (const words of staying) ip(`-6 route del ${words}`);
    }
  }
});

function isLike({ via, table = 254 }) {
  return (found) => found.via === via && found.table === table;
}

test("an IPv6 route that another program replaces meanwhile stays", async () => {
  await using net = await openRoute({ transport });
  for (const [words, route] of [[`via ${A}`, { via: A }], ["dev v0", { link }]]) {
    ip(`route add ${TO} ${words}`);
    spy.once(({ type }) => type === RTM.DELROUTE, () => ipBatch([`route del ${TO}`, `route add ${TO} via ${B}`]));
    assert.equal(await codeOf(net.routes.delete({ to: TO, ...route })), "ESRCH");
    assert.match(shownRoutes(), /via 2001:db8::b/);
    ip(`route del ${TO}`);
  }
});

test("a route with a nexthop object, and an IPv4 route as listed, are deleted without a dump", async () => {
  ipBatch([`nexthop add id 6 via ${A} dev v0`, `route add ${TO} nhid 6`, "route add 10.7.0.0/16 via 192.0.2.2"]);
  await using net = await openRoute({ transport });
  for (const to of [TO, "10.7.0.0/16"]) {
    const [route] = await net.routes.list({ to }).toArray();
    const start = spy.requests.length;
    await net.routes.delete(route);
    assert.deepEqual(spy.requests.slice(start).filter(({ isDump }) => isDump), []);
    assert.ok(!ip("route show table all").includes(to));
  }
  ip("nexthop del id 6");
});

test.run();
