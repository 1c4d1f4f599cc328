import { NetlinkError } from "nlwasm";
import { openRoute } from "nlwasm/route";
import { assert, failure, test } from "../support/harness.ts";
import { ip, ipBatch, ipJson } from "../support/kernel.ts";
import { assertRefusals, assertRoundTrips } from "../support/route.ts";

const mac = "02:00:00:00:00:0a";
const OFF = { proxy: false, router: false, externallyLearned: false, managed: false, offloaded: false };

/** What ip is told, and the object that means the same. */
const CASES = [
  [`192.0.2.2 lladdr ${mac}`, { address: "192.0.2.2", mac }],
  [`192.0.2.3 lladdr ${mac} nud stale protocol bgp`, { address: "192.0.2.3", mac, state: "stale", protocol: "bgp" }],
  [`192.0.2.4 lladdr ${mac} nud noarp extern_learn`, {
    address: "192.0.2.4",
    mac,
    state: "noarp",
    externallyLearned: true,
  }],
  [`192.0.2.5 lladdr ${mac} nud reachable`, { address: "192.0.2.5", mac, state: "reachable" }],
  ["192.0.2.6 nud failed", { address: "192.0.2.6", state: "failed" }],
  ["192.0.2.7 nud none", { address: "192.0.2.7", state: "none" }],
  [`2001:db8::2 lladdr ${mac} router`, { address: "2001:db8::2", mac, router: true }],
  ["proxy 192.0.2.2", { address: "192.0.2.2", proxy: true }],
  ["proxy 2001:db8::9 router", { address: "2001:db8::9", proxy: true, router: true }],
];

let link;
// The kernel makes entries for multicast groups at moments of its own.
const isOurs = (entry) => !(entry.address ?? entry.dst).startsWith("ff02:");
const shown = () => [...ipJson("-d neighbour show nud all"), ...ipJson("-d neighbour show proxy")].filter(isOurs);
const listOurs = async (net, filter?) => (await net.neighbours.list(filter).toArray()).filter(isOurs);
const sorted = () => shown().map((entry) => JSON.stringify(entry)).sort();
const addCases = () => ipBatch(CASES.map(([words]) => `neighbour add ${words} dev v0`));
const codeOf = async (promise) => (await failure(promise, NetlinkError)).code;
const makeLink = () => {
  ip("link add v0 type veth peer name v1");
  link = ipJson("link show v0")[0].ifindex;
};

test.before.each(makeLink);
test.after.each(() => void ip("link del v0"));

test("what ip adds is read, proxies too", async () => {
  await using net = await openRoute();
  addCases();
  const listed = await listOurs(net);
  assert.equal(listed.length, CASES.length);
  for (const [, given] of CASES) {
    const family = given.address.includes(":") ? "ipv6" : "ipv4";
    const expected = { ...OFF, link, family, state: given.proxy ? "none" : "permanent", ...given };
    assert.deepEqual(
      listed.find(({ address, proxy }) => address === given.address && proxy === expected.proxy),
      expected,
    );
    assert.deepEqual(await net.neighbours.get({ link: "v0", address: given.address, proxy: given.proxy }), expected);
  }
});

test("what is added is what ip would add", async () => {
  await using net = await openRoute();
  addCases();
  const expected = sorted();
  ip("link del v0");
  makeLink();
  for (const [, given] of CASES) await net.neighbours.add({ link: "v0", ...given });
  assert.deepEqual(sorted(), expected);
});

test("listed neighbours can be deleted and added again", async () => {
  await using net = await openRoute();
  addCases();
  await assertRoundTrips(net.neighbours, await listOurs(net), sorted);
});

test("filters apply, with or without strict checking", async () => {
  addCases();
  ip(`neighbour add 192.0.2.99 lladdr ${mac} dev v1`);
  for (const strictChecking of [true, false]) {
    await using net = await openRoute({ strictChecking });
    const list = async (filter) => (await listOurs(net, filter)).map(({ address }) => address);
    assert.deepEqual(await list({ link: "v1" }), ["192.0.2.99"]);
    assert.deepEqual(await list({ family: "ipv6" }), ["2001:db8::2", "2001:db8::9"]);
    assert.deepEqual(await list({ family: "ipv6", proxy: false }), ["2001:db8::2"]);
    assert.deepEqual(await list({ link, family: "ipv4", proxy: true }), ["192.0.2.2"]);
    assert.deepEqual(await list({ state: "stale" }), ["192.0.2.3"]);
  }
});

test("add keeps an entry, and replace overwrites it", async () => {
  await using net = await openRoute();
  await net.neighbours.add({ link, address: "2001:0DB8::0002", mac: "02-00-00-00-00-0A", router: true });
  const other = { link, address: "2001:db8::2", mac: "02:00:00:00:00:0b" };
  const error = await failure(net.neighbours.add(other), NetlinkError);
  assert.match(error.message, /neighbour 2001:db8::2 .*EEXIST.*replace/);
  assert.equal(shown()[0].lladdr, mac);
  await net.neighbours.replace(other);
  assert.deepEqual(shown(), [{ dst: other.address, dev: "v0", lladdr: other.mac, state: ["PERMANENT"] }]);
  assert.equal(await codeOf(net.neighbours.delete({ ...other, mac: undefined, proxy: true })), "ENOENT");
  assert.equal(await codeOf(net.neighbours.get({ link, address: "192.0.2.9" })), "ENOENT");
});

test("a proxy for every link is not taken for one link's", async () => {
  await using net = await openRoute();
  const everywhere = { address: "192.0.2.8", proxy: true };
  await net.neighbours.add(everywhere);
  const before = shown();
  assert.deepEqual(before.map(({ dst, dev }) => [dst, dev]), [["192.0.2.8", undefined]]);
  assert.equal(await codeOf(net.neighbours.add(everywhere)), "EEXIST");
  assert.equal(await codeOf(net.neighbours.replace({ ...everywhere, link, router: true })), "EEXIST");
  assert.equal(await codeOf(net.neighbours.get({ ...everywhere, link })), "ENOENT");
  assert.equal(await codeOf(net.neighbours.delete({ ...everywhere, link })), "ENOENT");
  assert.deepEqual(shown(), before);
  await net.neighbours.delete(await net.neighbours.get(everywhere));
  assert.deepEqual(shown(), []);
});

test("a managed neighbour is written and read", async () => {
  await using net = await openRoute();
  await net.neighbours.add({ link, address: "192.0.2.2", managed: true });
  const [listed] = await listOurs(net, { link });
  assert.equal(listed.managed, true);
  await net.neighbours.delete(listed);
  await net.neighbours.add(listed);
  assert.ok("managed" in shown()[0]);
});

test("a bad value is refused by name, and leaves no entry", async () => {
  await using net = await openRoute();
  await assertRefusals((given) => net.neighbours.add({ link, address: "192.0.2.2", mac, ...given }), [
    [{ lladdr: mac }, "lladdr", /not a known key/],
    [{ link: undefined }, "link", /required/],
    [{ address: "192.0.2.2/24" }, "address", /IPv4 or IPv6/],
    [{ family: "ipv6" }, "family", /ipv4/],
    [{ mac: undefined }, "mac", /required/],
    [{ mac: `${mac}:00` }, "mac", /MAC address/],
    [{ mac: `${mac}:00:00` }, "mac", /6 bytes/],
    [{ mac: "192.0.2.9" }, "mac", /6 bytes/],
    [{ state: "permanant" }, "state", /permanent/],
    [{ state: "failed" }, "mac", /failed/],
    [{ proxy: true }, "mac", /proxy/],
    [{ managed: true, state: "permanent" }, "state", /managed/],
  ]);
  assert.deepEqual(shown(), []);
});

test.run();
