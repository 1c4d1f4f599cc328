import { readFileSync, readlinkSync } from "node:fs";
import process from "node:process";
import { open, PolicyError, UnansweredError } from "nlwasm";
import rtLink from "nlwasm/specs/rt-link";
import rtRoute from "nlwasm/specs/rt-route";
import { theAdapter } from "../../adapters/index.ts";
import { assert, failure, sleep, test, until } from "../support/harness.ts";
import { addRoutes, addUplink, eventsUntil, hostAddress, ip, openDescriptors } from "../support/kernel.ts";

const GROUP = "rtnlgrp-ipv4-route";
addUplink();

test("events arrive by name, those of the handle's own requests too", async () => {
  await using routes = await open(rtRoute);
  await using events = await routes.subscribe([GROUP, "rtnlgrp-ipv6-route"]);
  const waiting = eventsUntil(events, ({ name }) => name === "delroute");
  await sleep(20);
  await routes.do("newroute", { rtmFamily: 2, rtmDstLen: 8, dst: "11.0.0.0", rtmType: "blackhole" }, { create: true });
  ip("route delete blackhole 11.0.0.0/8");
  const ours = (await waiting).filter(({ message }) => message.rtmFamily === 2);
  assert.deepEqual(ours.map(({ name, message }) => [name, message.dst]), [["newroute", "11.0.0.0"], [
    "delroute",
    "11.0.0.0",
  ]]);
  assert.match((await failure(routes.subscribe("rtnlgrp-ipv4-rout"), PolicyError)).message, /did you mean/);
});

test("a port that joins and leaves a bridge gives events that decode", async () => {
  await using links = await open(rtLink);
  await using events = await links.subscribe("rtnlgrp-link");
  for (const command of ["link add br0 type bridge", "link set v1 master br0", "link delete br0"]) ip(command);
  const seen = await eventsUntil(events, ({ name, message }) => name === "dellink" && message.ifname === "br0");
  assert.deepEqual(new Set(seen.map(({ name }) => name)), new Set(["newlink-ntf", "dellink"]));
  assert.ok(seen.some(({ message }) => message.ifiFamily === 7 && message.protinfo?.learning === 1));
});

test("a loss is an overrun after the events that were kept, and the stream goes on", async () => {
  await using routes = await open(rtRoute, { receiveBufferBytes: 8192 });
  await using events = await routes.subscribe(GROUP, { queueLength: 3 });
  for (const table of [10, 11]) {
    addRoutes(1000, `dev v0 table ${table}`);
    await sleep(20);
    const kept = (await eventsUntil(events, ({ name }) => name === "overrun")).slice(0, -1);
    assert.ok(kept.length > 3 && kept.length < 1000);
    assert.deepEqual(
      kept.map(({ message }) => [message.table, message.dst]),
      kept.map((_, index) => [table, hostAddress(index)]),
    );
  }
  ip("route add blackhole 12.0.0.0/8");
  assert.equal((await events.next()).value.message.dst, "12.0.0.0");
});

test("closing, leaving the loop and aborting each wake the readers and leak no descriptor", async () => {
  const before = openDescriptors();
  const routes = await open(rtRoute);
  const controller = new AbortController();
  const streams = await Promise.all(Array.from({ length: 40 }, () => routes.subscribe(GROUP)));
  const aborted = failure(
    Array.fromAsync(await routes.subscribe(GROUP, { signal: controller.signal })),
    UnansweredError,
  );
  let taken = 0;
  const readers = streams.slice(1).map((events) => Array.fromAsync(events, () => taken++));
  ip("route add blackhole 14.0.0.0/8");
  for await (const _ of streams[0]) break;
  controller.abort();
  assert.equal((await aborted).code, "ABORTED");
  await until(() => taken >= readers.length, "every reader's event");
  await routes.close();
  assert.deepEqual((await Promise.all(readers)).map((events) => events.length), Array(39).fill(1));

  assert.equal(openDescriptors(), before);
});

/** Sends and takes enough events at once that a socket with a large buffer is next read by a timer. */
async function passStorm(routes, events) {
  const request = (index) => ({ rtmFamily: 2, rtmDstLen: 32, dst: hostAddress(index), rtmType: "blackhole", table: 9 });
  const items = (op) =>
    Array.from({ length: 50 }, (_, index) => ({ op, request: request(index), options: { create: op === "newroute" } }));
  await routes.batch([...items("newroute"), ...items("delroute")]);
  const taken = await eventsUntil(
    events,
    ({ name, message }) => name === "delroute" && message.dst === hostAddress(49),
  );
  assert.equal(taken.length, 100);
}

test("after a storm, a lone event arrives, and closing at once leaves no descriptor", async () => {
  const before = openDescriptors();
  {
    await using routes = await open(rtRoute);
    await using events = await routes.subscribe(GROUP);
    await passStorm(routes, events);
    const next = events.next();
    await sleep(50);
    ip("route add blackhole 21.0.0.0/8");
    assert.equal((await next).value.message.dst, "21.0.0.0");
    await passStorm(routes, events);
  }
  assert.equal(openDescriptors(), before);
});

test("waiting wakes no thread, also after a storm", async () => {
  await using routes = await open(rtRoute);
  await using events = await routes.subscribe(GROUP);
  await passStorm(routes, events);
  void events.next();
  await sleep(300);
  const wakeUps = () => Number(/^voluntary_ctxt_switches:\s+(\d+)/m.exec(readFileSync("/proc/self/status", "utf8"))[1]);
  const [before, cpuBefore] = [wakeUps(), process.cpuUsage()];
  await sleep(1000);
  // Polling on a timer would wake the main thread again and again, and spinning would use the whole second.
  assert.ok(wakeUps() - before < 20);
  assert.ok(process.cpuUsage(cpuBefore).user < 300_000);
});

test("every descriptor is closed on exec", async () => {
  const before = new Set(Array.from({ length: 200 }, (_, fd) => theAdapter().libc.fcntl(fd, 1, 0) >= 0 && fd));
  await using routes = await open(rtRoute, { netns: process.pid });
  await using _events = await routes.subscribe(GROUP);
  await routes.dump("getroute").toArray();
  const opened = Array.from({ length: 200 }, (_, fd) => fd).filter((fd) =>
    !before.has(fd) && theAdapter().libc.fcntl(fd, 1, 0) >= 0
  );
  assert.ok(opened.length >= 5);
  for (const fd of opened) assert.equal(theAdapter().libc.fcntl(fd, 1, 0), 1, readlinkSync(`/proc/self/fd/${fd}`));
});

test.run();
