// What needs VLAN filtering, which some kernels lack, is in test/guest/bridge.test.ts.

import { NetlinkError } from "nlwasm";
import { openRoute } from "nlwasm/route";
import { assert, failure, run, test } from "../support/harness.ts";
import { ipBatch, ipJson, waitForCarrier } from "../support/kernel.ts";
import { assertRefusals, assertRoundTrips } from "../support/route.ts";

const FLOOD = "00:00:00:00:00:00";
const OFF = { sticky: false, externallyLearned: false, router: false, offloaded: false, locked: false };
const mac = (n) => `02:aa:00:00:00:0${n}`;

/** What bridge is told, the object that means the same, and the state that it has. */
const CASES = [
  ["master static", { link: "p0", mac: mac(1) }, "static"],
  ["master static sticky", { link: "p0", mac: mac(2), sticky: true }, "static"],
  ["master permanent", { link: "p0", mac: mac(3), state: "permanent" }],
  ["master dynamic", { link: "p0", mac: mac(4), state: "dynamic" }],
  ["master dynamic extern_learn", { link: "p0", mac: mac(5), externallyLearned: true }, "dynamic"],
  ["self permanent", { link: "br0", mac: mac(6) }, "permanent"],
  ["self", { link: "p0", mac: mac(1), self: true }, "permanent"],
  ["self", { link: "q0", mac: mac(1) }, "permanent"],
  ["master static", { link: "vx0", mac: mac(7) }, "static"],
  ["dst 192.0.2.7 port 99 vni 16777215 via lo", {
    link: "vx0",
    mac: mac(7),
    remote: "192.0.2.7",
    port: 99,
    vni: 16777215,
    viaLink: 1,
  }, "permanent"],
  ["dst 192.0.2.8 static router", { link: "vx0", mac: mac(8), remote: "192.0.2.8", state: "static", router: true }],
  ["dst 192.0.2.9 dynamic extern_learn", {
    link: "vx0",
    mac: mac(9),
    remote: "192.0.2.9",
    state: "dynamic",
    externallyLearned: true,
  }],
  ["nhid 2", { link: "vx0", mac: mac(0), nexthopId: 2 }, "permanent"],
  ["dst 192.0.2.1", { link: "vx0", mac: FLOOD, remote: "192.0.2.1" }, "permanent"],
  ["dst 192.0.2.2", { link: "vx0", mac: FLOOD, remote: "192.0.2.2" }, "permanent"],
  ["dst 192.0.2.2 vni 8", { link: "vx0", mac: FLOOD, remote: "192.0.2.2", vni: 8 }, "permanent"],
  ["dst 2001:db8::1", { link: "vx6", mac: mac(1), remote: "2001:db8::1" }, "permanent"],
  ["dst 192.0.2.1 src_vni 5", { link: "vxe", mac: mac(1), remote: "192.0.2.1", sourceVni: 5 }, "permanent"],
  ["dst 192.0.2.2 src_vni 6", { link: "vxe", mac: mac(1), remote: "192.0.2.2", sourceVni: 6 }, "permanent"],
];

const isOurs = (entry) => entry.mac.startsWith("02:aa:00") || entry.mac === FLOOD;
const shown = () => JSON.parse(run("bridge", ["-j", "-d", "fdb", "show"])).filter(isOurs);
const sorted = () => shown().map((entry) => JSON.stringify(entry)).sort();
const codeOf = async (promise) => (await failure(promise, NetlinkError)).code;
const addCases = () =>
  run("bridge", ["-batch", "-"], {
    input: CASES.map(([words, { link, mac }]) =>
      `fdb ${mac === FLOOD ? "append" : "add"} ${mac} dev ${link} ${words}\n`
    ).join(""),
  });

function makeLinks() {
  ipBatch([
    "link add br0 up type bridge",
    ...[0, 1].flatMap((
      n,
    ) => [`link add p${n} type veth peer name q${n}`, `link set q${n} up`, `link set p${n} master br0 up`]),
    "link add vx0 master br0 type vxlan id 7 dstport 4789 nolearning",
    "link add vx6 type vxlan id 9 dstport 4790 local 2001:db8::9",
    "link add vxe type vxlan external dstport 4791",
    "nexthop replace id 1 via 192.0.2.1 fdb",
    "nexthop replace id 2 group 1 fdb",
  ]);
  // A port that is still disabled takes no dynamic entry.
  waitForCarrier("p0", "p1");
}
const removeLinks = () => ipBatch(["p0", "p1", "vx0", "vx6", "vxe", "br0"].map((name) => `link del ${name}`));

test.before.each(makeLinks);
test.after.each(removeLinks);

test("what bridge adds is read", async () => {
  await using net = await openRoute();
  addCases();
  const indexes = Object.fromEntries(ipJson("link").map(({ ifname, ifindex }) => [ifname, ifindex]));
  assert.equal((await net.fdb.list().toArray()).filter(isOurs).length, shown().length);
  for (const [words, given, state] of CASES) {
    const table = words.startsWith("master") || given.link === "br0"
      ? { self: false, bridge: indexes.br0, vlan: 0 }
      : { self: true };
    assert.deepEqual(await net.fdb.get(given), { ...OFF, state, ...table, ...given, link: indexes[given.link] });
  }
});

test("what is added is what bridge would add", async () => {
  await using net = await openRoute();
  addCases();
  const expected = sorted();
  removeLinks();
  makeLinks();
  for (const [, given] of CASES) await net.fdb.add(given);
  assert.deepEqual(sorted(), expected);
  for (const [, given] of CASES) assert.equal(await codeOf(net.fdb.add(given)), "EEXIST");
  for (const [, given] of CASES) await net.fdb.replace(given);
  assert.deepEqual(sorted(), expected);
  for (const [, given] of CASES) await net.fdb.delete(given);
  assert.deepEqual(shown(), []);
});

test("listed entries can be deleted and added again", async () => {
  await using net = await openRoute();
  addCases();
  await assertRoundTrips(net.fdb, (await net.fdb.list().toArray()).filter(isOurs), sorted);
});

test("filters apply, with or without strict checking", async () => {
  addCases();
  for (const strictChecking of [true, false]) {
    await using net = await openRoute({ strictChecking });
    const list = async (filter) => (await net.fdb.list(filter).toArray()).filter(isOurs).map(({ mac }) => mac).sort();
    assert.deepEqual(await list({ bridge: "br0", vlan: 0 }), [1, 2, 3, 4, 5, 6, 7].map(mac));
    assert.deepEqual(await list({ link: "p0", self: true }), [mac(1)]);
    assert.deepEqual(await list({ link: "vxe", mac: "02-AA-00-00-00-01" }), [mac(1), mac(1)]);
  }
});

test("only replace moves an address or changes its remote", async () => {
  await using net = await openRoute();
  addCases();
  const before = sorted();
  assert.equal(await codeOf(net.fdb.add({ link: "p1", mac: mac(1), externallyLearned: true })), "EEXIST");
  assert.equal(await codeOf(net.fdb.get({ link: "p1", mac: mac(1) })), "ENOENT");
  assert.equal(await codeOf(net.fdb.delete({ link: "p1", mac: mac(1) })), "ENOENT");
  assert.equal(await codeOf(net.fdb.delete({ link: "vx0", mac: mac(8), remote: "192.0.2.99" })), "ENOENT");
  assert.equal(await codeOf(net.fdb.delete({ link: "vx0", mac: mac(8), nexthopId: 2 })), "ENOENT");
  assert.equal(await codeOf(net.fdb.replace({ link: "vx0", mac: mac(0), remote: "192.0.2.99" })), "EEXIST");
  await assertRefusals(net.fdb.delete, [[{ link: "vx0", mac: FLOOD, self: true }, "remote", /several/]]);
  assert.deepEqual(sorted(), before);
  await net.fdb.replace({ link: "p1", mac: mac(2) });
  await net.fdb.replace({ link: "vx0", mac: mac(8), remote: "192.0.2.99" });
  assert.equal(shown().find((entry) => entry.mac === mac(2)).ifname, "p1");
  assert.equal(shown().find((entry) => entry.mac === mac(8)).dst, "192.0.2.99");
});

test("a remote is the same with the link's port and VNI spelt out", async () => {
  await using net = await openRoute();
  const entry = { link: "vx0", mac: FLOOD, remote: "192.0.2.1", port: 4789, vni: 7 };
  await net.fdb.add(entry);
  assert.equal(await codeOf(net.fdb.add(entry)), "EEXIST");
  assert.equal(await codeOf(net.fdb.delete({ ...entry, vni: 8 })), "ENOENT");
  await net.fdb.delete(entry);
  assert.deepEqual(shown(), []);
});

test("refusals name the field, or the object", async () => {
  await using net = await openRoute();
  await assertRefusals((given) => net.fdb.add({ link: "p0", mac: mac(1), ...given }), [
    [{ vid: 1 }, "vid", /not a known key/],
    [{ mac: "02:aa" }, "mac", /MAC address/],
    [{ mac: FLOOD }, "mac", /zeros/],
    [{ vlan: 4095 }, "vlan", /4094/],
    [{ remote: "192.0.2.1" }, "remote", /VXLAN/],
    [{ state: "permanent", sticky: true }, "sticky", /permanent/],
    [{ locked: true }, "locked", /cannot be written/],
    [{ link: "q0", self: false }, "link", /neither/],
    [{ link: "br0", self: true }, "self", /bridge/],
    [{ link: "br0", state: "static" }, "state", /permanent/],
    [{ link: "vx6" }, "remote", /required/],
    [{ link: "vx0", remote: "0.0.0.0" }, "remote", /cannot be/],
    [{ link: "vx0", vni: 3 }, "vni", /remote/],
    [{ link: "vx0", remote: "192.0.2.1", nexthopId: 2 }, "remote", /nexthop/],
    [{ link: "vx0", remote: "192.0.2.1", vlan: 3 }, "vlan", /VXLAN/],
  ]);
  await assertRefusals((given) => net.vlans.add({ link: "p0", id: 5, ...given }), [
    [{ id: 0 }, "id", /1 to 4094/],
    [{ untaged: true }, "untaged", /untagged/],
    [{ state: "blocked" }, "state", /no value/],
  ]);
  const error = await failure(net.fdb.add({ link: "vx6", mac: mac(1), remote: "192.0.2.1" }), NetlinkError);
  assert.match(error.message, /02:aa:00:00:00:01 to 192.0.2.1 on the link "vx6".*IP version/);
  assert.deepEqual(shown(), []);
});

test.run();
