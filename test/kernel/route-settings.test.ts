// Settings of routes and neighbours that a kernel ignores, drops or does not explain.

import { writeFileSync } from "node:fs";
import { NetlinkError } from "nlwasm";
import { openRoute } from "nlwasm/route";
import { openState } from "nlwasm/state";
import { EINVAL, refusal } from "../../runtime/base/errno.ts";
import { theCore } from "../../runtime/core/core.ts";
import { kernelTransport } from "../../runtime/transport/kernel/transport.ts";
import { wrapChannel } from "../../runtime/transport/testing/parts.ts";
import { enter, transportOf } from "../../runtime/transport/transport.ts";
import { assert, failure, test } from "../support/harness.ts";
import { addUplink, eventsUntil, ip, ipJson } from "../support/kernel.ts";
import { assertRoundTrips } from "../support/route.ts";
import { spyOnKernel } from "../support/spy.ts";

const net = await openRoute();
addUplink();
ip("link add w0 up type veth peer name w1");
ip("link set w1 up");
ip("address add 198.51.100.1/24 dev w0");
test.after(() => net.close());

const sysctl = (name, value) => writeFileSync(`/proc/sys/net/ipv4/${name}`, String(value));

/** Gives another type to each attribute that begins with these bytes. */
function retype(bytes, start, type) {
  for (let at = 0; at < bytes.length; at += 4) {
    if (start.every((byte, offset) => bytes[at + offset] === byte)) bytes[at + 2] = type;
  }
}

test("rtoMinMs is locked as ip locks it, and a route that lacks the lock stays as it is", async () => {
  const route = { to: "10.1.0.0/16", link: "v0", table: 7, metrics: { rtoMinMs: 20 } };
  const show = () => ip("route show table 7");
  await net.routes.add(route);
  assert.match(show(), /rto_min lock 20ms/);
  await net.routes.delete(route);
  const oif = ipJson("link show v0")[0].ifindex;
  const header = { rtmFamily: 2, rtmDstLen: 16, rtmType: "unicast", rtmProtocol: 3, rtmScope: 253 };
  await net.raw.route.do("newroute", { ...header, dst: "10.1.0.0", table: 7, oif, metrics: { rtoMin: 20 } }, {
    create: true,
  });
  const listed = await net.routes.list({ table: 7 }).toArray();
  assert.deepEqual(listed[0].metrics, { rtoMinMs: 20, rtoMinIgnored: true });
  await assertRoundTrips(net.routes, listed, show);
  await net.routes.delete(route);
  assert.equal(show(), "");
});

test("a declared route with rtoMinMs and a header in fields is reached, and then needs no step", async () => {
  await using state = await openState();
  const encap = { ip: { id: 7, remote: "192.0.2.9" } };
  const wanted = { routes: [{ to: "10.3.0.0/16", link: "v0", table: 9, metrics: { rtoMinMs: 20 }, encap }] };
  const [step] = await state.apply(wanted);
  assert.equal(step.object.encap.type, 2);
  assert.match(ip("route show table 9"), /encap ip id 7 .*dst 192.0.2.9 .*rto_min lock 20ms/);
  assert.deepEqual(await state.plan(wanted), []);
});

test("a lookup names forwarding and rp_filter as causes, and only where they are", async () => {
  const refused = async (to, from) =>
    (await failure(() => net.routes.lookup(to, { inputLink: "v0", from }), NetlinkError)).message;
  sysctl("ip_forward", 0);
  assert.match(await refused("198.51.100.7", "192.0.2.7"), /forwarding is off on the link "v0"/);
  sysctl("ip_forward", 1);
  ip("route add blackhole 10.9.0.0/16");
  for (const [place, other] of [["all", "v0"], ["v0", "all"]]) {
    sysctl(`conf/${place}/rp_filter`, 1);
    sysctl(`conf/${other}/rp_filter`, 0);
    assert.match(await refused("198.51.100.7", "198.51.100.8"), /rp_filter .* leaves by another link/);
    assert.match(await refused("198.51.100.7", "203.0.113.8"), /rp_filter .* no route back/);
    assert.match(await refused("10.9.0.1", "192.0.2.7"), /blackhole/);
  }
  assert.match(await refused("198.51.100.7", undefined), /give from/);
  assert.match(await refused("198.51.100.7", "192.0.2.1"), /address of this host/);
});

test("a newer kernel's attribute of a route is listed in raw, and sent back", async () => {
  const spy = spyOnKernel();
  const asSource = [8, 0, 7, 0, 192, 0, 2, 1];
  spy.onReceive = ({ address, length }) => retype(theCore().bytes.subarray(address, address + length), asSource, 99);
  spy.rewrite = (bytes) => retype(bytes, asSource.with(2, 99), 7);
  await using newer = await openRoute({ transport: spy.transport });
  // Enough of them for the generated reader to take over.
  for (let host = 0; host < 40; host++) {
    await net.routes.add({ to: `10.2.0.${host}`, link: "v0", table: 8, preferredSource: "192.0.2.1" });
  }
  const before = ip("route show table 8");
  const listed = await newer.routes.list({ table: 8 }).toArray();
  for (const { raw } of listed) assert.deepEqual(raw, { $unknown: [{ type: 99, bytes: Uint8Array.of(192, 0, 2, 1) }] });
  ip("route flush table 8");
  for (const route of listed) await newer.routes.add(route);
  assert.equal(ip("route show table 8"), before);
});

test("a neighbour whose managed flag the kernel drops is refused, and taken back", async () => {
  const spy = spyOnKernel();
  spy.rewrite = (bytes) => retype(bytes, [8, 0, 15, 0, 1, 0, 0, 0], 4);
  await using older = await openRoute({ transport: spy.transport });
  ip("neighbour add 192.0.2.8 lladdr 02:00:00:00:00:08 dev v0");
  const show = () => ip("-4 neighbour show dev v0 nud all");
  const before = show();
  for (const [method, address] of [["add", "192.0.2.9"], ["replace", "192.0.2.8"]]) {
    const error = await failure(() => older.neighbours[method]({ link: "v0", address, managed: true }), NetlinkError);
    assert.deepEqual([error.code, error.attribute], ["EOPNOTSUPP", "managed"]);
    assert.match(error.message, /Linux 5\.16/);
    assert.equal(show(), before);
  }
  await net.neighbours.add({ link: "v0", address: "192.0.2.9", managed: true });
  assert.match(show(), /192\.0\.2\.9 managed/);
});

test("a kernel without the group of VLANs can still be watched and mirrored", async () => {
  const transport = transportOf(async (namespace) => {
    const handle = await enter(kernelTransport, namespace);
    const refuse = () => Promise.reject(refusal("joining", { errno: EINVAL, operation: "setsockopt" }));
    return {
      host: handle.host,
      close: () => handle.close(),
      async open(...how) {
        const inner = await handle.open(...how);
        return wrapChannel(inner, { join: (group) => group === 33 ? refuse() : inner.join(group) });
      },
    };
  });
  await using older = await openRoute({ transport });
  await using changes = await older.watch();
  ip("rule add pref 77 table 7");
  assert.equal((await eventsUntil(changes, ({ type }) => type === "rule")).at(-1).object.priority, 77);
  assert.equal((await failure(() => older.watch("vlan"), NetlinkError)).code, "EINVAL");
  await using state = await openState({ sources: [{ name: "old", transport }] });
  assert.equal(state.rules.list({ priority: 77 }).length, 1);
});

test("an event's namespaceId leads to the namespace's name", async () => {
  for (const name of ["blue", "red"]) await net.namespaces.add(name);
  assert.deepEqual(await net.namespaces.ids(), []);
  assert.equal(await net.namespaces.assignId({ name: "red", id: 7 }), 7);
  assert.equal((await failure(() => net.namespaces.assignId({ name: "blue", id: 7 }), NetlinkError)).code, "EEXIST");
  const id = await net.namespaces.assignId("blue");
  assert.equal(await net.namespaces.assignId("blue"), id);
  assert.match((await failure(() => net.namespaces.assignId({ name: "red", id: 8 }), NetlinkError)).message, /id 7/);
  const shown = ipJson("netns list-id").map(({ nsid, name }) => ({ id: nsid, name }));
  assert.deepEqual(await net.namespaces.ids(), shown);
  await using changes = await net.watch("rule", { allNamespaces: true });
  ip("-n red rule add pref 5 table 5");
  assert.equal(await net.namespaces.nameOf((await changes.next()).value.namespaceId), "red");
  assert.equal(await net.namespaces.nameOf(99), undefined);
});

test.run();
