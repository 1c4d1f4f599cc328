// Waiting for links and addresses, flushing addresses, and naming namespaces.

import { NetlinkError, PermissionError, PolicyError, UnansweredError } from "nlwasm";
import { remote } from "nlwasm/remote";
import { openRoute } from "nlwasm/route";
import { closeSync, openSync } from "node:fs";
import process from "node:process";
import { assert, failure, sleep, test } from "../support/harness.ts";
import { ip, ipJson } from "../support/kernel.ts";
import { NLWASM } from "../support/programs.ts";
import { assertUndone, openLab } from "../support/state-lab.ts";

const SOON = { timeoutMs: 20_000 };

test("waitFor sees a link that comes later, though its event is lost in a storm", async () => {
  await using lab = await openLab();
  await using net = await openRoute({ netns: lab.netns, receiveBufferBytes: 4096 });
  assert.equal((await net.links.waitFor("v0", { carrier: true }, SOON)).name, "v0");
  const waiting = net.links.waitFor("late", { up: true, mtu: 1400 }, SOON);
  await sleep(100);
  const storm = Array.from({ length: 200 }, (_, n) => `link set v0 mtu ${1300 + n}\n`).join("");
  lab.sh("ip -batch -", `${storm}link add late up mtu 1400 type bridge\n`);
  assert.equal((await waiting).kind, "bridge");
});

test("waitFor sees the changes of a link that is down, which the kernel does not announce", async () => {
  await using lab = await openLab("ip link add i0 type ifb");
  await using net = await openRoute({ netns: lab.netns });
  const waiting = [net.links.waitFor("i0", { group: 5 }, SOON), net.links.waitFor("later", {}, SOON)];
  await sleep(100);
  lab.sh("ip link set i0 group 5; ip link property add dev i0 altname later");
  assert.deepEqual((await Promise.all(waiting)).map(({ name }) => name), ["i0", "i0"]);
});

test("waitFor ends with a timeout, a signal, its link or its handle", async () => {
  await using lab = await openLab();
  const net = await openRoute({ netns: lab.netns });
  const never = (options, link = "v0") => net.links.waitFor(link, { up: false, mtu: 99 }, options);
  assert.equal((await failure(never({ timeoutMs: 30 }), UnansweredError)).code, "TIMEOUT");
  assert.equal((await failure(never({ signal: AbortSignal.timeout(30) }), UnansweredError)).code, "ABORTED");
  assert.equal((await failure(net.links.waitFor("v0", { carier: true }), PolicyError)).attribute, "carier");
  const gone = failure(never(SOON, (await net.links.get("v1")).index), NetlinkError);
  const closed = failure(never(SOON), UnansweredError);
  await sleep(50);
  lab.sh("ip link del v1");
  assert.equal((await gone).code, "ENODEV");
  await net.close();
  assert.equal((await closed).code, "CLOSED");
});

test("add with wait ends when the address can be used, and removes a duplicate", async () => {
  await using lab = await openLab(
    `echo 1 >/proc/sys/net/ipv6/conf/v0/accept_dad; echo 200 >/proc/sys/net/ipv6/neigh/v0/retrans_time_ms
    echo 0 >/proc/sys/net/ipv6/conf/v0/router_solicitation_delay; ip address add fd00::9/64 dev p0 nodad`,
  );
  await using net = await openRoute({ netns: lab.netns });
  const add = (address, more = {}) => net.addresses.add({ link: "v0", address, ...more }, { wait: true, ...SOON });
  await add("fd00::8/64");
  assert.match(lab.sh("ip -6 address show v0 -tentative"), /fd00::8/);
  await add("10.0.0.1/8");
  for (const more of [{}, { validLifetimeS: 600 }]) {
    assert.equal((await failure(add("fd00::9/64", more), NetlinkError)).code, "EADDRINUSE");
    assert.doesNotMatch(lab.sh("ip -6 address show v0"), /fd00::9/);
  }
});

const CROWDED =
  `for n in 2 3 4; do ip address add 192.168.1.$n/24 dev v1; ip address add fd00:1::$n/64 dev v1 nodad; done
  ip route add 10.1.0.0/16 via 192.168.1.9; ip -6 route add 2001:db8::/32 dev v1 src fd00:1::3`;

test("flush deletes one link's addresses, and is guarded and undone", async () => {
  await using lab = await openLab(CROWDED);
  await using net = await openRoute({ netns: lab.netns });
  const view = lab.state.guard({ check: ({ operation }) => operation !== "delete" });
  await failure(view.transaction((tx) => tx.addresses.flush({ link: "v1" })), PermissionError);
  assert.equal((await failure(net.addresses.flush({}), PolicyError)).attribute, "link");
  await failure(lab.state.transaction((tx) => tx.addresses.flush({ link: "v9" })), NetlinkError);
  const families = (link) => [...new Set(lab.sh(`ip -o address show ${link}`).match(/inet6?/g))];
  await net.addresses.flush({ link: "v1", family: "ipv4" });
  assert.deepEqual(families("v1"), ["inet6"]);
  await net.addresses.flush({ link: "v1" });
  assert.deepEqual([families("v1"), families("v0")], [[], ["inet", "inet6"]]);
  const judge = "ip -o address show v1 | awk '{print $4}'; ip route; ip -6 route | sort";
  await assertUndone([CROWDED, (tx) => tx.addresses.flush({ link: "v1" }), judge]);
});

test("a namespace is named by a descriptor or a pid, and a peer there comes up", async () => {
  await using lab = await openLab();
  const fd = openSync(`/run/netns/${lab.netns}`, "r");
  await using there = await openRoute({ netns: { fd } });
  await using here = await openRoute({ netns: { pid: process.pid } });
  await here.links.add({
    name: "a0",
    kind: "veth",
    up: true,
    options: { peer: { name: "a1", netns: { fd }, up: true } },
  });
  await there.links.waitFor("a1", { carrier: true }, SOON);
  await here.links.add({ name: "b0", kind: "veth", netns: { fd }, options: { peer: { name: "b1", up: true } } });
  assert.ok(ipJson("link show b1")[0].flags.includes("UP"));
  await there.links.set("b0", { netns: { pid: process.pid } });
  assert.match(ip("link show b0"), /b0@b1/);
  await using transport = remote([...NLWASM, "relay"]);
  assert.match((await failure(openRoute({ transport, netns: { fd } }), PolicyError)).message, /over a relay/);
  for (const netns of [{}, { fd, pid: 1 }, { fd: -1 }]) await failure(openRoute({ netns }), PolicyError);
  closeSync(fd);
  const error = await lab.undo(async (tx) => {
    const other = openSync(`/run/netns/${lab.netns}-other`, "r");
    await tx.links.set("p2", { netns: { fd: other } });
    closeSync(other);
  });
  assert.equal(error.code, "UNCONFIRMED", error.stack);
  assert.match(lab.sh("ip link show p2"), /p2@v2/);
});

test.run();
