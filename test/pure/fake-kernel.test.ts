// What test/kernel/fake-seeded.test.ts cannot hold against a real kernel: cards, faults, refusals and the state layer.

import { NetlinkError, NlwasmError, open, PolicyError } from "nlwasm";
import { openRoute } from "nlwasm/route";
import rtLink from "nlwasm/specs/rt-link";
import rtRoute from "nlwasm/specs/rt-route";
import tcSpec from "nlwasm/specs/tc";
import { openState } from "nlwasm/state";
import { openTc } from "nlwasm/tc";
import { fakeKernel, record, replay } from "nlwasm/testing";
import { assert, failure, test, until } from "../support/harness.ts";

const all = (part, filter?) => part.list(filter).toArray();
const names = async (net) => (await all(net.links)).map(({ name }) => name);
const everything = async (net) =>
  (await Promise.all(["links", "addresses", "routes", "rules", "neighbours"].map((part) => all(net[part]))))
    .map((objects) => objects.map((object) => JSON.stringify(object)).sort());

const WANTED = {
  links: [
    { name: "eth0", up: true, mtu: 1400 },
    { name: "br0", kind: "bridge", up: true },
    { name: "v0", kind: "veth", up: true, master: "br0", options: { peer: { name: "v1", up: true } } },
    { name: "d0", kind: "dummy", up: true },
  ],
  addresses: [{ link: "eth0", address: "192.0.2.2/24" }, { link: "br0", address: "2001:db8::1/64" }, {
    link: "d0",
    address: "10.1.0.1/24",
  }],
  routes: [{ to: "default", via: "192.0.2.1" }, { to: "2001:db8:7::/48", via: "2001:db8::9", table: 7 }, {
    to: "10.2.0.0/16",
    via: "10.1.0.9",
  }],
  rules: [{ fwmark: 16, table: 7, priority: 100 }],
  neighbours: [{ link: "eth0", address: "192.0.2.1", mac: "02:00:00:00:00:01" }],
};

async function setUp() {
  const kernel = fakeKernel();
  kernel.addNic("eth0");
  const warnings = [];
  const net = await openRoute({ transport: kernel });
  const sources = [{ name: "fake", transport: kernel, onWarning: ({ message }) => warnings.push(message) }];
  const state = await openState({ sources });
  return { kernel, net, state, warnings, [Symbol.asyncDispose]: () => state.close().then(() => net.close()) };
}

test("a fake starts with lo, and shares nothing with another", async () => {
  await using net = await openRoute({ transport: fakeKernel() });
  await using other = await openRoute({ transport: fakeKernel() });
  await other.links.add({ name: "d0", kind: "dummy" });
  assert.deepEqual(await names(net), ["lo"]);
  assert.deepEqual((await all(net.addresses)).map(({ address }) => address), ["127.0.0.1/8", "::1/128"]);
});

test("a pulled cable marks routes and tells another handle, and a card cannot be deleted", async () => {
  await using lab = await setUp();
  const { kernel, net, state } = lab;
  await state.apply(WANTED);
  await using changes = await net.watch("link");
  kernel.setCarrier("eth0", false);
  const { object } = (await changes.next()).value;
  assert.deepEqual([object.name, object.carrier, object.operState], ["eth0", false, "down"]);
  await state.settled();
  assert.equal(state.routes.get({ to: "0.0.0.0/0" }).linkDown, true);
  assert.equal((await failure(net.links.delete("eth0"), NetlinkError)).code, "EOPNOTSUPP");
});

test("a bridge follows its ports in its address, MTU and carrier", async () => {
  await using lab = await setUp();
  const { kernel, net } = lab;
  kernel.addNic("eth1", { mac: "02:00:00:00:00:01", mtu: 1300, carrier: false });
  await net.links.add({ name: "br0", kind: "bridge", up: true });
  await net.links.set("eth1", { master: "br0", up: true });
  const { mac, mtu, carrier } = await net.links.get("br0");
  assert.deepEqual([mac, mtu, carrier], ["02:00:00:00:00:01", 1300, false]);
  kernel.setCarrier("eth1", true);
  assert.equal((await net.links.get("br0")).carrier, true);
});

test("failNext fails one change, or one request of an operation, and nothing is changed", async () => {
  const kernel = fakeKernel();
  await using net = await openRoute({ transport: kernel });
  kernel.failNext("ENOMEM");
  kernel.failNext("EIO", { operation: "getrule" });
  const route = { to: "10.0.0.0/8", link: "lo" };
  assert.equal((await failure(net.routes.add(route), NetlinkError)).code, "ENOMEM");
  assert.deepEqual(await all(net.routes, { table: "main" }), []);
  await net.routes.add(route);
  assert.equal((await failure(all(net.rules), NetlinkError)).code, "EIO");
  assert.equal((await all(net.rules)).length, 5);
});

test("bad input to the controls is refused by its cause", async () => {
  const kernel = fakeKernel();
  kernel.addNic("eth0");
  for (
    const [action, kind, reason] of [
      [() => kernel.addNic("eth0"), NetlinkError, /card "eth0".*EEXIST/],
      [() => kernel.addNic("x".repeat(16)), PolicyError, /name must be/],
      [() => kernel.addNic("a/b"), NetlinkError, /Invalid link name/],
      [() => kernel.addNic("eth1", { mac: "01:00:00:00:00:01" }), NetlinkError, /EADDRNOTAVAIL/],
      [() => kernel.addNic("eth1", { netns: "pod" }), NetlinkError, /no namespace "pod"/],
      [() => kernel.addNic("eth1", { carier: true }), PolicyError, /carrier/],
      [() => kernel.setCarrier("eth9", false), NetlinkError, /ENODEV/],
      [() => kernel.setCarrier("lo", false), NetlinkError, /only a card/],
      [() => kernel.setCarrier("eth0"), PolicyError, /true or false/],
      [() => kernel.failNext("ENOPE"), PolicyError, /not the name of an errno/],
      [() => kernel.failNext("EIO", { operation: "newrote" }), PolicyError, /newroute/],
    ]
  ) assert.match((await failure(action, kind)).message, reason);
});

test("what is not modelled is refused by name, and leaves nothing behind", async () => {
  await using lab = await setUp();
  const { kernel, net, state } = lab;
  await state.apply(WANTED);
  await using tc = await openTc({ transport: kernel });
  await using raw = await open(rtRoute, { transport: kernel });
  const before = await everything(net);
  for (
    const [action, what] of [
      [() => net.links.add({ name: "x0", kind: "vlan", parent: "eth0", options: { id: 7 } }), "links of the kind vlan"],
      [() => net.links.add({ name: "x0", kind: "bridge", options: { stp: true } }), "options of a link"],
      [() => net.links.add({ name: "x0", kind: "dummy", gsoMaxSize: 1000 }), "gsoMaxSize"],
      [() => net.links.set("v0", { port: { cost: 9 } }), "options of a link or of a port"],
      [() => net.links.set("eth0", { ipv4: { forwarding: true } }), "inet"],
      [() => net.addresses.add({ link: "eth0", address: "2001:db8:5::1/64", home: true }), "homeaddress"],
      [() => net.routes.add({ to: "10.9.0.0/16", link: "eth0", tos: 4 }), "tos"],
      [() => net.routes.add({ to: "10.9.0.0/16", nexthopId: 1 }), "nhId"],
      [() => net.routes.add({ to: "::/0", nexthops: [{ via: "2001:db8::8" }, { via: "2001:db8::9" }] }), "multipath"],
      [() => net.rules.add({ table: 7, tunnelId: 5 }), "tunId"],
      [() => net.neighbours.add({ link: "eth0", address: "192.0.2.7", proxy: true }), "proxy"],
      [() => net.nexthops.add({ id: 1, link: "eth0" }), "nexthop objects"],
      [() => net.fdb.add({ link: "v0", mac: "02:00:00:00:00:07" }), "family 7"],
      [() => tc.qdiscs.add({ link: "eth0", kind: "pfifo" }), "traffic control"],
      [() => openRoute({ transport: kernel, netns: 1 }), "namespaces of processes"],
      [() => net.watch("link", { allNamespaces: true }), "allNamespaces"],
    ]
  ) assert.match((await failure(action, NlwasmError)).message, new RegExp(`fake kernel does not model .*${what}`));
  assert.equal((await failure(net.sysctl.set({ "net.ipv4.ip_forward": 1 }), NlwasmError)).code, "UNSUPPORTED");
  const newer = { rtmFamily: 2, rtmType: "blackhole", $unknown: [{ type: 99, bytes: new Uint8Array(4) }] };
  await failure(raw.do("newroute", newer, { create: true }), NetlinkError);
  assert.deepEqual(await everything(net), before);
});

test("served handlers get what the fake does not model, in every namespace, and the fake keeps the rest", async () => {
  const [kernel, asked] = [fakeKernel(), []];
  const served = kernel.serve(tcSpec, { dump: { getqdisc: () => [{ ifindex: 1, kind: "noqueue" }] } })
    .serve(rtLink, { do: { newlink: ({ linkinfo }, { netns }) => void asked.push([linkinfo.kind, netns]) } });
  await using net = await openRoute({ transport: served });
  await net.namespaces.add("pod");
  await using tc = await openTc({ transport: kernel, netns: "pod" });
  assert.deepEqual((await all(tc.qdiscs)).map(({ kind }) => kind), ["noqueue"]);
  await using links = await open(rtLink, { transport: kernel, netns: "pod" });
  for (const kind of ["dummy", "vrf"]) {
    await links.do("newlink", { ifname: kind, linkinfo: { kind } }, { create: true });
  }
  assert.deepEqual(asked, [["vrf", "pod"]]);
  assert.equal((await links.do("getlink", { ifname: "dummy" })).ifiIndex, 2);
});

test("a namespace lasts while a handle is in it, then takes its veths along and gives its cards back", async () => {
  await using lab = await setUp();
  const { kernel, net, state } = lab;
  await net.namespaces.add("pod");
  await net.links.add({ name: "v0", kind: "veth", options: { peer: { name: "v1", netns: "pod" } } });
  await net.links.set("eth0", { netns: "pod" });
  assert.deepEqual(await net.namespaces.ids(), [{ id: 0, name: "pod" }]);
  await state.sources.add({ name: "pod", netns: "pod", transport: kernel });
  assert.equal(state.links.list({ source: "pod" }).length, 3);
  const pod = await openRoute({ transport: kernel, netns: "pod" });
  await net.namespaces.delete("pod");
  await state.waitFor(() => state.sources.list()[1].status === "gone");
  assert.deepEqual(await names(net), ["lo", "v0"]);
  await pod.close();
  await until(async () => String(await names(net)) === "lo,eth0", "the namespace to end");
});

test("apply makes a network, owns it by its record, and the mirror follows another handle", async () => {
  await using lab = await setUp();
  const { net, state, warnings } = lab;
  assert.ok((await state.apply({ ...WANTED, revert: true })).length > 10);
  assert.deepEqual(await state.plan({ ...WANTED, revert: true }), []);
  await net.links.set("d0", { up: false });
  await state.settled();
  assert.deepEqual(state.routes.list({ to: "10.2.0.0/16" }), []);
  assert.equal(state.routes.list().length, (await all(net.routes)).length);
  await state.apply({ revert: true, links: [], addresses: [], routes: [], rules: [], neighbours: [] });
  assert.deepEqual((await all(net.links)).map(({ name, mtu }) => [name, mtu]), [["lo", 65536], ["eth0", 1500]]);
  assert.deepEqual(warnings, []);
});

test("a failed transaction is undone, with what its steps took along, and another handle's work stays", async () => {
  await using lab = await setUp();
  const { kernel, net, state, warnings } = lab;
  await state.apply(WANTED);
  await net.namespaces.add("pod");
  const [before, theirs] = [await everything(net), { to: "10.8.0.0/16", type: "blackhole" }];
  const failing = state.transaction(async (tx) => {
    await tx.links.set("eth0", { up: false });
    await net.routes.add(theirs);
    await tx.links.set("eth0", { netns: "pod" });
    await tx.links.add({ name: "p0", kind: "veth", options: { peer: { name: "p1", netns: "pod" } } });
    await tx.links.delete("d0");
    await tx.links.delete("v1");
    await tx.links.delete("br0");
    kernel.failNext("ENOBUFS", { operation: "newrule" });
    await tx.rules.add({ table: 9, priority: 9 });
  }, { requireUndo: true });
  assert.equal((await failure(failing, NetlinkError)).code, "ENOBUFS");
  await net.routes.delete(theirs);
  assert.deepEqual([await everything(net), warnings], [before, []]);
});

test("a snapshot restores, and keep repairs", async () => {
  await using lab = await setUp();
  const { net, state } = lab;
  await state.apply(WANTED);
  const [before, snapshot] = [await everything(net), JSON.parse(JSON.stringify(await state.snapshot()))];
  await net.links.deleteMany(["d0", "v0"]);
  await net.addresses.flush({ link: "eth0" });
  await state.restore(snapshot);
  assert.deepEqual(await everything(net), before);
  assert.equal((await state.export()).routes.length, 3);
  await using _keeper = await state.keep(WANTED);
  await net.links.set("eth0", { up: false });
  await until(async () => (await all(net.routes, { to: "default" })).length === 1, "the default route to return");
});

test("100,000 routes go in, are listed and looked up, and go with their link", async () => {
  const kernel = fakeKernel();
  kernel.addNic("eth0");
  await using net = await openRoute({ transport: kernel });
  await net.links.set("eth0", { up: true });
  await net.addresses.add({ link: "eth0", address: "192.0.2.2/24" });
  const to = (at) => `${10 + (at >> 16)}.${at >> 8 & 255}.${at & 255}.0/24`;
  await net.routes.addMany(Array.from({ length: 100_000 }, (_, at) => ({ to: to(at), via: "192.0.2.1" })));
  assert.equal((await all(net.routes, { protocol: "boot" })).length, 100_000);
  assert.equal((await net.routes.lookup("11.0.7.1", { entry: true })).to, "11.0.7.0/24");
  await net.links.set("eth0", { up: false });
  assert.deepEqual(await all(net.routes, { table: "main" }), []);
});

test("a fake can be recorded and replayed", async () => {
  const recorder = record(fakeKernel());
  const addOn = async (transport) => {
    await using net = await openRoute({ transport });
    return await net.links.add({ name: "d0", kind: "dummy", up: true });
  };
  assert.deepEqual(await addOn(recorder), await addOn(replay(await recorder.save())));
});

test("a failure hits the route that apply adds, or a new namespace, and an unused one is counted", async () => {
  const kernel = fakeKernel();
  await using net = await openRoute({ transport: kernel });
  await using state = await openState({ sources: [{ name: "fake", transport: kernel }] });
  kernel.failNext("ENOMEM", { operation: "newroute" });
  assert.equal(kernel.unusedFailures, 1);
  const wanted = { routes: [{ to: "10.0.0.0/8", type: "blackhole" }] };
  assert.equal((await failure(state.apply(wanted), Error)).code, "ENOMEM");
  kernel.failNext("EPERM");
  assert.equal((await failure(net.namespaces.add("pod"), Error)).code, "EPERM");
  assert.deepEqual([kernel.unusedFailures, await net.namespaces.list().toArray()], [0, []]);
});

test("a kind of link that a test serves takes addresses, and goes with an undo", async () => {
  const kernel = fakeKernel();
  kernel.serve(rtLink, { do: { newlink() {} } });
  await using state = await openState({ sources: [{ name: "fake", transport: kernel }] });
  const wanted = {
    links: [{ name: "vx", kind: "vxlan", up: true, options: { id: 4 } }],
    addresses: [{ link: "vx", address: "10.4.0.1/24" }],
  };
  assert.equal((await failure(state.apply(wanted, { confirm: () => false }), Error)).code, "UNCONFIRMED");
  assert.deepEqual(state.links.list().map(({ name }) => name), ["lo"]);
  await state.apply(wanted);
  const { kind, options, index } = state.links.get("vx");
  assert.deepEqual([kind, options.id, state.routes.get({ to: "10.4.0.0/24" }).link], ["vxlan", 4, index]);
});

test("what Linux refuses or treats apart is refused, and so are options", async () => {
  await using net = await openRoute({ transport: fakeKernel() });
  assert.equal((await failure(net.links.add({ name: "all", kind: "dummy" }), Error)).code, "EINVAL");
  assert.equal((await failure(net.addresses.add({ link: "lo", address: "224.0.0.5/24" }), Error)).code, "EOPNOTSUPP");
  assert.throws(() => fakeKernel({ nics: [] }), /takes no options/);
});

test("a replay that differs inside an apply says so, and not that the undo failed", async () => {
  async function job(transport, address) {
    await using state = await openState({ sources: [{ name: "fake", transport }] });
    await state.apply({ links: [{ name: "br0", kind: "bridge", up: true }], addresses: [{ link: "br0", address }] });
  }
  const recorder = record(fakeKernel());
  await job(recorder, "10.0.0.1/24");
  const { code, message } = await failure(job(replay(await recorder.save()), "10.0.0.2/24"), Error);
  assert.equal(code, "RECORDING");
  assert.doesNotMatch(message, /undoing/);
});

test.run();
