// A little of everything that depends on the processor or the C library: system calls by number, the layout of structs,
// errno, and the threads that wait. It runs as root in a network of its own, with busybox's `ip` as the judge.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import process from "node:process";
import { openFirewall } from "nlwasm/firewall";
import { openRoute } from "nlwasm/route";
import { openState } from "nlwasm/state";
import { openTc } from "nlwasm/tc";

const [architecture, libc] = process.argv.slice(2);
const ip = (line) => execFileSync("/bin/busybox", ["ip", ...line.split(" ")], { encoding: "utf8" });
const countRoutes = (pattern) => ip("route").match(pattern)?.length ?? 0;

await using net = await openRoute({ timeoutMs: 120_000 });

const CHECKS = {
  "the platform is the one that was asked for"() {
    const maps = readFileSync("/proc/self/maps", "utf8");
    assert.deepEqual([process.arch, /libc\.so\.6/.test(maps) ? "glibc" : "musl"], [architecture, libc]);
  },
  async "links and addresses are written and read"() {
    await net.links.add({ name: "v0", kind: "veth", options: { peer: { name: "v1" } }, mtu: 1400, up: true });
    await net.links.set("v1", { up: true });
    await net.addresses.add({ link: "v0", address: "192.0.2.1/24" });
    const { index } = await net.links.get("v0");
    assert.match(ip("address show v0"), new RegExp(`^${index}: v0.* mtu 1400 [^]*inet 192.0.2.1/24`));
  },
  async "the kernel's refusals and the C library's have their codes"() {
    await assert.rejects(net.addresses.add({ link: "v0", address: "192.0.2.1/24" }), { code: "EEXIST" });
    await assert.rejects(openRoute({ netns: "absent" }), { code: "ENOENT" });
  },
  async "a batch, its storm of events and a long dump lose nothing"() {
    const routes = Array.from(
      { length: 2000 },
      (_, at) => ({ to: `10.0.${at >> 8}.${at & 255}/32`, via: "192.0.2.2" }),
    );
    await using events = await net.watch(["route"]);
    await net.routes.addMany(routes);
    const unseen = new Set(routes.map(({ to }) => to));
    while (unseen.size > 0) unseen.delete((await events.next()).value.object.to);
    assert.equal((await net.routes.list({ via: "192.0.2.2" }).toArray()).length, routes.length);
    assert.equal(countRoutes(/via 192.0.2.2/g), routes.length);
  },
  async "an event ends a wait"() {
    const waiting = net.links.waitFor("v1", { mtu: 1300 });
    setTimeout(() => ip("link set v1 mtu 1300"), 500);
    assert.equal((await waiting).mtu, 1300);
  },
  async "a named namespace is made, listed, entered and deleted"() {
    await net.namespaces.add("blue");
    assert.deepEqual((await net.namespaces.list().toArray()).map(({ name }) => name), ["blue"]);
    {
      await using blue = await openRoute({ netns: "blue" });
      await blue.links.add({ name: "inside", kind: "bridge" });
      assert.equal((await blue.links.get("inside")).kind, "bridge");
    }
    assert.doesNotMatch(ip("link"), /inside/);
    await net.namespaces.delete("blue");
  },
  async "a tap is made by ioctl, and a sysctl is set"() {
    await net.links.add({ name: "t0", kind: "tun", options: { mode: "tap" } });
    assert.match(ip("link show t0"), /link\/ether/);
    await net.sysctl.set({ "net.ipv4.ip_default_ttl": 61 });
    assert.equal(readFileSync("/proc/sys/net/ipv4/ip_default_ttl", "utf8"), "61\n");
  },
  async "a qdisc and a firewall table are written"() {
    await using tc = await openTc();
    await tc.qdiscs.add({ link: "v0", parent: "root", handle: "1:", kind: "htb" });
    assert.match(ip("link show v0"), /qdisc htb/);
    await using firewall = await openFirewall();
    const table = {
      family: "inet",
      name: "smoke",
      chains: { input: { hook: "input", rules: [{ action: "accept" }] } },
    };
    assert.notDeepEqual(await firewall.apply(table), []);
    assert.deepEqual(await firewall.plan(table), []);
  },
  async "the state database fills, and a watchdog undoes a failed transaction"() {
    await using state = await openState();
    assert.equal(state.links.get(1).name, "lo");
    const failing = state.transaction(async (tx) => {
      await tx.routes.add({ to: "198.51.100.0/24", via: "192.0.2.3" });
      assert.equal(countRoutes(/via 192.0.2.3/g), 1);
      throw new Error("on purpose");
    }, { watchdog: true });
    await assert.rejects(failing, /on purpose/);
    assert.equal(countRoutes(/via 192.0.2.3/g), 0);
  },
  "the command finds the runtime, and lists a link"() {
    assert.match(execFileSync("/package/runtime/cli/nlwasm.js", ["link", "v0"], { encoding: "utf8" }), /^v0 .*1400/m);
  },
};

for (const [title, check] of Object.entries(CHECKS)) {
  await check();
  console.log(`ok    ${title}`);
}
