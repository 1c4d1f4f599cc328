import { writeFileSync } from "node:fs";
import { NetlinkError } from "nlwasm";
import { openRoute } from "nlwasm/route";
import { assert, failure, test } from "../support/harness.ts";
import { ip, ipBatch, ipJson } from "../support/kernel.ts";
import { assertRefusals, assertRoundTrips } from "../support/route.ts";

const OFF = Object.fromEntries(
  "noPrefixRoute autoJoin noDad optimistic home manageTemporary secondary temporary tentative dadFailed deprecated stablePrivacy"
    .split(" ").map((key) => [key, false]),
);

/** What ip is told, and the object that means the same. */
const CASES = [
  ["192.0.2.1/24", { address: "192.0.2.1/24" }],
  ["198.51.100.1/24 brd + label v0:x metric 7", {
    address: "198.51.100.1/24",
    broadcast: "198.51.100.255",
    label: "v0:x",
    metric: 7,
  }],
  ["10.0.0.1 peer 10.1.0.2/30", { address: "10.0.0.1/30", peer: "10.1.0.2" }],
  ["10.0.0.1 peer 10.2.0.2", { address: "10.0.0.1/32", peer: "10.2.0.2" }],
  ["10.0.0.1 peer 10.2.0.3", { address: "10.0.0.1/32", peer: "10.2.0.3" }],
  ["10.3.0.1/16 scope link noprefixroute", { address: "10.3.0.1/16", scope: "link", noPrefixRoute: true }],
  ["10.4.0.1/16 scope 77", { address: "10.4.0.1/16", scope: 77 }],
  ["127.1.0.1/16", { address: "127.1.0.1/16" }, { scope: "host" }],
  ["10.5.0.1/16 preferred_lft 0", { address: "10.5.0.1/16", preferredLifetimeS: 0 }, { deprecated: true }],
  ["239.1.1.1/32 autojoin", { address: "239.1.1.1/32", autoJoin: true }],
  ["2001:db8::1/64 nodad home metric 9", { address: "2001:db8::1/64", noDad: true, home: true, metric: 9 }],
  ["2001:db8:1::1 peer 2001:db8:1::2", { address: "2001:db8:1::1/128", peer: "2001:db8:1::2" }],
  ["2001:db8:2::1/64 mngtmpaddr noprefixroute", {
    address: "2001:db8:2::1/64",
    manageTemporary: true,
    noPrefixRoute: true,
  }],
  ["2001:db8:3::1/64 optimistic", { address: "2001:db8:3::1/64", optimistic: true }],
  ["fe80::5/64", { address: "fe80::5/64" }, { scope: "link" }],
];

let link;
const setting = (path, value) => writeFileSync(`/proc/sys/net/${path}`, String(value));
const shown = () => ipJson("-d address show dev v0")[0].addr_info;
const sorted = () => shown().map((address) => JSON.stringify(address)).sort();
const addCases = () => ipBatch(CASES.map(([words]) => `address add dev v0 ${words}`));
const refused = async (promise, code, text) => {
  const error = await failure(promise, NetlinkError);
  assert.equal(error.code, code, error.message);
  assert.match(error.message, text);
};

// With the link down, IPv6 addresses stay tentative, and so do not change under a test.
test.before.each(() => {
  ip("link add v0 type veth peer name v1");
  setting("ipv6/conf/v0/optimistic_dad", 1);
  link = ipJson("link show v0")[0].ifindex;
});
test.after.each(() => void ip("link del v0"));

test("what ip adds is read", async () => {
  await using net = await openRoute();
  addCases();
  const listed = await net.addresses.list({ link: "v0" }).toArray();
  assert.equal(listed.length, CASES.length);
  for (const [, given, derived] of CASES) {
    const usual = given.address.includes(":")
      ? { family: "ipv6", tentative: !given.noDad }
      : { family: "ipv4", label: "v0" };
    const found = await net.addresses.get({ link, ...given });
    assert.deepEqual(found, {
      ...OFF,
      link,
      scope: "global",
      ...usual,
      tentative: found.tentative,
      ...given,
      ...derived,
    });
    assert.equal(
      found.tentative,
      shown().find(({ local }) => given.address.startsWith(`${local}/`)).tentative ?? false,
    );
  }
});

test("what is added is what ip would add", async () => {
  await using net = await openRoute();
  addCases();
  const expected = sorted();
  ip("address flush dev v0");
  for (const [, given] of CASES) await net.addresses.add({ link: "v0", ...given });
  assert.deepEqual(sorted(), expected);
});

test("listed addresses can be deleted and added again", async () => {
  await using net = await openRoute();
  addCases();
  await assertRoundTrips(net.addresses, await net.addresses.list({ link }).toArray(), sorted);
});

test("filters apply, with or without the kernel's help", async () => {
  addCases();
  for (const strictChecking of [true, false]) {
    await using net = await openRoute({ strictChecking });
    const list = async (filter) => (await net.addresses.list(filter).toArray()).map(({ address }) => address);
    assert.equal((await list()).length, CASES.length + 2);
    assert.deepEqual(await list({ link: "lo" }), ["127.0.0.1/8", "::1/128"]);
    assert.deepEqual(await list({ link: 1, family: "ipv6" }), ["::1/128"]);
    await refused(list({ link: "v9" }), "ENODEV", /no link "v9"/);
  }
});

test("lifetimes are written, read and renewed", async () => {
  await using net = await openRoute();
  const near = (seconds, expected) => assert.ok(seconds <= expected && seconds > expected - 60, `${seconds}`);
  for (const address of ["192.0.2.1/24", "2001:db8::1/64"]) {
    await net.addresses.add({ link, address, validLifetimeS: 900, preferredLifetimeS: 600, protocol: 99 });
    near(shown()[0].valid_life_time, 900);
    near(shown()[0].preferred_life_time, 600);
    const found = await net.addresses.get({ link, address });
    near(found.validLifetimeS, 900);
    near(found.preferredLifetimeS, 600);
    assert.equal(found.protocol, 99);
    await net.addresses.replace({ link, address, validLifetimeS: 5000, metric: 3 });
    near(shown()[0].preferred_life_time, 5000);
    assert.equal(shown()[0].metric, 3);
    await net.addresses.replace({ link, address });
    assert.equal(shown()[0].valid_life_time, 0xffffffff);
    await net.addresses.delete(found);
  }
});

test("input is what people type", async () => {
  await using net = await openRoute();
  await net.addresses.add({ link, address: "192.0.2.1" });
  await net.addresses.replace({ link, address: "10.0.0.1", peer: "10.1.0.2/30" });
  await net.addresses.add({ link, address: "2001:0DB8:0:0::0001" });
  assert.deepEqual(shown().map(({ local, prefixlen }) => `${local}/${prefixlen}`), [
    "192.0.2.1/32",
    "10.0.0.1/30",
    "2001:db8::1/128",
  ]);
});

test("delete never takes an address of another length or peer", async () => {
  await using net = await openRoute();
  ipBatch(
    ["192.0.2.1/24", "10.0.0.1 peer 10.0.0.2/24", "2001:db8::1 peer 2001:db8::2"].map((a) => `address add dev v0 ${a}`),
  );
  const before = sorted();
  for (
    const [given, hint] of [
      [{ address: "192.0.2.1" }, /has 192.0.2.1\/24/],
      [{ address: "10.0.0.1/24" }, /peer 10.0.0.2/],
      [{ address: "10.0.0.1/24", peer: "10.0.0.3" }, /peer 10.0.0.2/],
      [{ address: "2001:db8::1", peer: "2001:db8::3" }, /peer 2001:db8::2/],
    ]
  ) await refused(net.addresses.delete({ link, ...given }), "EADDRNOTAVAIL", hint);
  assert.deepEqual(sorted(), before);
});

test("a primary takes its secondaries with it, unless they are promoted", async () => {
  await using net = await openRoute();
  setting("ipv4/conf/all/promote_secondaries", 0);
  for (const [promote, left] of [[0, []], [1, ["192.0.2.2"]]]) {
    setting("ipv4/conf/v0/promote_secondaries", promote);
    ipBatch(["address add dev v0 192.0.2.1/24", "address add dev v0 192.0.2.2/24"]);
    const listed = await net.addresses.list({ link }).toArray();
    assert.deepEqual(listed.map(({ secondary }) => secondary), [false, true]);
    await net.addresses.delete(listed[0]);
    assert.deepEqual(shown().map(({ local }) => local), left);
  }
});

test("a link that goes down loses its IPv6 addresses alone", async () => {
  await using net = await openRoute();
  ip("link set v0 up");
  for (const address of ["192.0.2.1/24", "2001:db8::1/64"]) await net.addresses.add({ link, address });
  assert.equal((await net.addresses.get({ link, address: "2001:db8::1/64" })).tentative, true);
  ip("link set v0 down");
  assert.deepEqual((await net.addresses.list({ link }).toArray()).map(({ address }) => address), ["192.0.2.1/24"]);
});

test("replace refuses what the kernel would only pretend to change", async () => {
  await using net = await openRoute();
  addCases();
  const before = sorted();
  for (
    const [given, field] of [
      [{ address: "192.0.2.1/24", label: "v0:y" }, /label/],
      [{ address: "192.0.2.1/24", noPrefixRoute: true }, /noPrefixRoute/],
      [{ address: "10.0.0.1/30", peer: "10.1.0.1" }, /change the peer/],
      [{ address: "2001:db8::1/48" }, /length/],
      [{ address: "2001:db8::1/64", metric: 0 }, /metric/],
    ]
  ) await refused(net.addresses.replace({ link, ...given }), "EEXIST", field);
  for (const address of await net.addresses.list({ link, family: "ipv4" }).toArray()) {
    await net.addresses.replace(address);
  }
  assert.deepEqual(sorted(), before);
});

test("refusals name the field, or the object", async () => {
  await using net = await openRoute();
  await assertRefusals((given) => net.addresses.add({ link, address: "192.0.2.1/24", ...given }), [
    [{ adress: "x" }, "adress", /address/],
    [{ link: undefined }, "link", /required/],
    [{ address: "192.0.2.1/33" }, "address", /0 to 32/],
    [{ address: "0.0.0.0/8" }, "address", /cannot be/],
    [{ family: "ipv6" }, "family", /ipv4/],
    [{ peer: "::2" }, "peer", /ipv4/],
    [{ peer: "10.0.0.1/8" }, "peer", /length/],
    [{ broadcast: "::1" }, "broadcast", /ipv4/],
    [{ label: "é".repeat(8) }, "label", /15 bytes/],
    [{ address: "::5", label: "v0" }, "label", /IPv4/],
    [{ noDad: true }, "noDad", /IPv6/],
    [{ validLifetimeS: 0 }, "validLifetimeS", /from 1/],
    [{ validLifetimeS: 5, preferredLifetimeS: 6 }, "preferredLifetimeS", /exceed/],
  ]);
  assert.deepEqual(shown(), []);
  await refused(net.addresses.add({ link: "lo", address: "127.0.0.1/8" }), "EEXIST", /127.0.0.1\/8 on the link "lo"/);
  setting("ipv6/conf/v0/disable_ipv6", 1);
  await refused(net.addresses.add({ link, address: "2001:db8::1" }), "EACCES", /disable_ipv6/);
});

test("an IPv6 address that gets a lifetime keeps its prefix route", async () => {
  await using net = await openRoute();
  ip("link add timed0 up type veth peer name timed1");
  const address = { link: "timed0", address: "2001:db8:77::1/64", noDad: true };
  await net.addresses.add(address);
  await net.addresses.replace({ ...address, validLifetimeS: 700 });
  assert.deepEqual(ipJson("-6 route show 2001:db8:77::/64").map(({ expires }) => Math.round(expires / 100)), [7]);
  ip("link delete timed0");
});

test.run();
