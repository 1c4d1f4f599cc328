// Events that have piled up are received many at a time. `ip` blocks this thread, so all that it causes piles up.

import { open } from "nlwasm";
import rtLink from "nlwasm/specs/rt-link";
import rtRoute from "nlwasm/specs/rt-route";
import { theAdapter } from "../../adapters/index.ts";
import { theCore } from "../../runtime/core/core.ts";
import { KernelChannel } from "../../runtime/transport/kernel/channel.ts";
import { LOSS } from "../../runtime/transport/transport.ts";
import { assert, test, until } from "../support/harness.ts";
import { addRoutes, eventsUntil, hostAddress, ip, ipBatch, ipJson } from "../support/kernel.ts";
import { attribute, message, u32 } from "../support/wire.ts";

const GROUP = "rtnlgrp-ipv4-route";
const upTo = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const take = async (events, count) => (await eventsUntil(events, () => --count === 0)).map(({ message }) => message);
const destinations = async (events, count) => (await take(events, count)).map(({ dst }) => dst);
ip("link set lo up");

test("a pile of any size arrives whole and in order, also through a queue of one", async () => {
  await using routes = await open(rtRoute);
  let table = 100;
  for (const queueLength of [1, 4096]) {
    await using events = await routes.subscribe(GROUP, { queueLength });
    for (const count of [7, 8, 9, 39, 40, 41, 72, 73, 150]) {
      addRoutes(count, `dev lo table ${++table}`);
      const taken = await take(events, count);
      assert.deepEqual(taken.map((route) => [route.table, route.dst]), upTo(count, (at) => [table, hostAddress(at)]));
    }
  }
});

test("long events among short ones are whole, while two streams take turns", async () => {
  for (const name of ["one", "two"]) {
    ip(`link add name ${name} type veth peer name ${name}-peer`);
    ipBatch(upTo(30, (index) => `link property add dev ${name} altname ${name.repeat(33)}${index}`));
  }
  await using links = await open(rtLink);
  await using first = await links.subscribe("rtnlgrp-link", { queueLength: 1 });
  await using second = await links.subscribe("rtnlgrp-link", { queueLength: 2 });
  const changes = upTo(24, (index) => [["one", "lo", "two"][index % 3], 2000 + index]);
  ipBatch(changes.map(([name, mtu]) => `link set ${name} mtu ${mtu}`));
  for (const [name, mtu] of changes) {
    for (const events of [first, second]) {
      const { message } = (await eventsUntil(events, ({ message }) => message.mtu === mtu)).at(-1);
      assert.deepEqual([message.ifname, message.propList?.altIfname], [name, ipJson(`link show ${name}`)[0].altnames]);
    }
  }
});

test("the core's memory may grow in the middle of a pile", async () => {
  await using routes = await open(rtRoute);
  await using events = await routes.subscribe(GROUP, { queueLength: 1 });
  addRoutes(150, "dev lo table 2");
  const taken = await destinations(events, 20);
  const before = theCore().bytes.length;
  theCore().release(theCore().allocate(before));
  assert.ok(theCore().bytes.length > before);
  assert.deepEqual([...taken, ...await destinations(events, 130)], upTo(150, hostAddress));
});

test("only the kernel is believed, one event at a time and in a pile", async () => {
  await using routes = await open(rtRoute);
  await using events = await routes.subscribe(GROUP);
  const { libc } = theAdapter();
  const sender = libc.socket(16, 3, 0);
  const forged = message({ type: 24 }, [2, 8], new Uint8Array(10), attribute(1, [66, 0, 0, 0]));
  for (let index = 0; index < 30; index++) {
    assert.equal(libc.sendto(sender, forged, forged.length, 0, u32(16, 0, 1 << 6), 12), forged.length);
    ip(`route add blackhole ${hostAddress(index)} table 3`);
  }
  libc.close(sender);
  assert.deepEqual(await destinations(events, 30), upTo(30, hostAddress));
});

test("each event of a pile keeps its own namespace's id", async () => {
  using stack = new DisposableStack();
  stack.adopt(ip("netns add stormy"), () => ip("netns delete stormy"));
  ip("netns set stormy 7");
  await using routes = await open(rtRoute);
  await using events = await routes.subscribe(GROUP, { allNamespaces: true });
  const ids = upTo(45, (index) => index % 3 === 0 ? undefined : 7);
  ids.forEach((id, index) => ip(`${id ? "-n stormy " : ""}route add blackhole ${hostAddress(index)} table 4`));
  const taken = await eventsUntil(events, ({ message }) => message.dst === hostAddress(44));
  assert.deepEqual(taken.map(({ namespaceId }) => namespaceId), ids);
});

test("an overrun follows the last event that was kept, though each event taken causes a new one", async () => {
  await using routes = await open(rtRoute, { receiveBufferBytes: 40_000 });
  await using events = await routes.subscribe(GROUP, { queueLength: 1 });
  addRoutes(20, "dev lo table 5");
  const taken = await take(events, 10);
  // The other ten have been read ahead, and so the overflow comes while they are held.
  addRoutes(1000, "dev lo table 6");
  for (let index = 0; taken.at(-1) !== undefined && index < 1000; index++) {
    taken.push(...await take(events, 1));
    const route = { rtmFamily: 2, rtmDstLen: 32, dst: hostAddress(index), rtmType: "blackhole", table: 7 };
    await routes.do("newroute", route, { create: true });
  }
  const kept = taken.slice(0, -1).map(({ table, dst }) => [table, dst]);
  assert.ok(kept.length > 60 && kept.length < 1000, `${kept.length} were kept`);
  assert.deepEqual(kept, upTo(kept.length, (at) => at < 20 ? [5, hostAddress(at)] : [6, hostAddress(at - 20)]));
});

test("a reader that stops at the last event that was kept is woken for the loss", async () => {
  const connect = () => new KernelChannel(theAdapter().libc.socket(16, 3, 0), { receiveBufferBytes: 40_000 });
  await using stack = new AsyncDisposableStack();
  const [counter, stopper] = upTo(2, () => stack.adopt(connect(), (channel) => channel.close()));
  for (const channel of [counter, stopper]) await channel.join(7);
  addRoutes(1000, "dev lo table 8");
  while (counter.receive() !== LOSS) assert.equal(typeof stopper.receive(), "object");
  let isWoken = false;
  stopper.whenReadable(() => isWoken = true);
  await until(() => isWoken, "the wake-up");
  assert.deepEqual([stopper.receive(), stopper.receive()], [LOSS, undefined]);
});

test.run();
