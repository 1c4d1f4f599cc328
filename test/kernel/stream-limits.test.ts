// The rows of docs/reference/limits.md for queues and streams, at their figures and just past them.

import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import process from "node:process";
import { open } from "nlwasm";
import rtRoute from "nlwasm/specs/rt-route";
import { openState } from "nlwasm/state";
import { theAdapter } from "../../adapters/index.ts";
import {
  DATAGRAM_PREFIX,
  Frame,
  frame,
  FrameReader,
  GREETING,
  jsonFrame,
} from "../../runtime/transport/remote/frames.ts";
import { Relay } from "../../runtime/transport/remote/relay/relay.ts";
import { assert, sleep, test, until } from "../support/harness.ts";
import { addRoutes, eventsUntil, hostAddress, ip, ipBatch } from "../support/kernel.ts";
import { message, u32 } from "../support/wire.ts";

const MIB = 2 ** 20;
const GROUP = "rtnlgrp-ipv4-route";
const HAS_ONE_USER = /^ *0 +\d+ +1$/m.test(readFileSync("/proc/self/uid_map", "utf8"));

/** Root of a user namespace gets no buffer beyond the system's limit. */
function testWithLargeBuffers(title: string, body: () => unknown) {
  if (HAS_ONE_USER && process.env.CI !== "true") return console.log(`SKIPPED ${title}: such buffers need root`);
  test(title, body);
}

const adding = (index, table) => ({
  op: "newroute",
  request: { rtmFamily: 2, rtmDstLen: 32, rtmType: "blackhole", dst: hostAddress(index), table },
  options: { create: true },
});
const countIn = (table) => ip("-4 route show table all").split(` table ${table} `).length - 1;

/** This namespace's rtnetlink sockets, but for the kernel's own. */
function sockets() {
  return readFileSync("/proc/self/net/netlink", "utf8").trim().split("\n").slice(1).map((line) => line.split(/ +/))
    .filter(([, protocol, port]) => protocol === "0" && port !== "0")
    .map(([, , port, groups, waiting]) => ({
      port: +port,
      hasGroups: parseInt(groups, 16) > 0,
      waitingBytes: +waiting,
    }));
}
const subscriber = () => sockets().find(({ hasGroups }) => hasGroups);

test("16 dumps run on a socket each, and a 17th has the oldest read into memory", async () => {
  addRoutes(5000, "dev lo table 1");
  await using routes = await open(rtRoute);
  const before = sockets().length;
  const start = async () => {
    const batches = routes.dump("getroute", { rtmFamily: 2, table: 1 }).batches();
    const first = (await batches.next()).value;
    return async () => first.length + (await Array.fromAsync(batches)).flat().length;
  };
  const counts = [];
  while (counts.length < 16) counts.push(await start());
  assert.equal(sockets().length, before + 16);
  await start();
  assert.equal(sockets().length, before + 16);
  ip("route flush table 1");
  assert.equal(await counts[0](), 5000);
  assert.ok(await counts[1]() < 5000, "the second was still in the kernel");
});

test("a batch sends 256 items at once, and the next in another call", async () => {
  await using routes = await open(rtRoute, { receiveBufferBytes: MIB });
  const applied = [];
  await routes.batch(function* () {
    for (let index = 0; index < 257; index++) {
      yield adding(index, 2);
      if (index >= 254) applied.push(countIn(2));
    }
  }());
  assert.deepEqual([...applied, countIn(2)], [0, 256, 256, 257]);
});

test("4,096 events wait in the queue, the next in the socket, and then they are lost", async () => {
  await using routes = await open(rtRoute, { receiveBufferBytes: 200_000 });
  await using events = await routes.subscribe(GROUP);
  let count = 0;
  const add = (more) =>
    ipBatch(Array.from({ length: more }, () => `route add blackhole ${hostAddress(count++)} table 3`));
  while (count < 4096) {
    add(256);
    await until(() => subscriber().waitingBytes === 0, `${count} events to be queued`);
  }
  add(1);
  await sleep(50);
  assert.ok(subscriber().waitingBytes > 0);
  add(2000);
  const kept = (await eventsUntil(events, ({ name }) => name === "overrun")).slice(0, -1);
  assert.ok(kept.length > 4097 && kept.length < count, `${kept.length} were kept`);
  assert.ok(kept.every(({ message }, index) => message.dst === hostAddress(index)));
});

test("a relay sends no datagram once 256 KiB are on their way, and the rest waits in the kernel", async () => {
  const [reader, sizes, results] = [new FrameReader(), [], []];
  const onOutput = (bytes) => {
    for (const [type, , payload] of reader.read(bytes)) {
      if (type === Frame.datagram) sizes.push(payload.length - DATAGRAM_PREFIX);
      else results.push(type);
    }
  };
  await using stack = new AsyncDisposableStack();
  const relay = stack.adopt(new Relay(onOutput, false, () => {}), (relay) => relay.close());
  relay.take(GREETING);
  for (const [id, call] of [["enter", 1, null], ["open", 1, 2, 0, {}]].entries()) {
    relay.take(jsonFrame(Frame.call, id, call));
    await until(() => results[id] === Frame.result, call[0]);
  }
  const askForAck = () => relay.take(frame(Frame.send, 2, message({ type: 1, flags: 5 })));
  const ACK_BYTES = 36;
  const most = Math.ceil(256 * 1024 / ACK_BYTES);
  const isAnyWaiting = () => sockets().some(({ waitingBytes }) => waitingBytes > 0);
  for (let count = 0; count < most; count++) askForAck();
  assert.deepEqual([sizes.length, new Set(sizes), isAnyWaiting()], [most, new Set([ACK_BYTES]), false]);
  askForAck();
  assert.deepEqual([sizes.length, isAnyWaiting()], [most, true]);
  relay.take(frame(Frame.credit, 2, u32(ACK_BYTES)));
  assert.deepEqual([sizes.length, isAnyWaiting()], [most + 1, false]);
});

/** No kernel sends so much, so a socket here does, and its port is made to read as the kernel's. */
function largeSender(stack: DisposableStack) {
  const { libc } = theAdapter();
  const [SOL_SOCKET, SO_SNDBUFFORCE, SENDER_PORT] = [1, 32, 0x7e57ab1e];
  const sender = stack.adopt(libc.socket(16, 3, 0), libc.close);
  assert.equal(libc.bind(sender, u32(16, SENDER_PORT, 0), 12), 0);
  assert.equal(libc.setsockopt(sender, SOL_SOCKET, SO_SNDBUFFORCE, Int32Array.of(16 * MIB), 4), 0);
  for (const name of ["recvmsg", "recvmmsg"]) {
    const receive = libc[name];
    const receiveWith = (value) => void Object.defineProperty(libc, name, { value });
    stack.defer(() => receiveWith(receive));
    receiveWith((fd, words, ...rest) => {
      const result = receive(fd, words, ...rest);
      while (words.includes(SENDER_PORT)) words[words.indexOf(SENDER_PORT)] = 0;
      return result;
    });
  }
  const payload = Buffer.alloc(16 * MIB, "a run of 17 bytes");
  return {
    send(size) {
      const datagram = Buffer.concat([u32(size, 200, 0, 0), payload], size);
      assert.equal(libc.sendto(sender, datagram, size, 0, u32(16, subscriber().port, 0), 12), size);
    },
    isWhole: ({ message }, size) => payload.subarray(0, size - 16).equals(message.bytes),
  };
}

testWithLargeBuffers("a datagram of 16 MiB is received whole, and a longer one is an overrun", async () => {
  await using routes = await open(rtRoute);
  await using events = await routes.subscribe(GROUP);
  using stack = new DisposableStack();
  const { send, isWhole } = largeSender(stack);
  send(16 * MIB + 1);
  assert.deepEqual((await events.next()).value, { name: "overrun" });
  send(16 * MIB);
  assert.ok(isWhole((await events.next()).value, 16 * MIB));
});

testWithLargeBuffers("in a storm, an event of 514 KiB is received whole, and a longer one is an overrun", async () => {
  await using routes = await open(rtRoute);
  await using events = await routes.subscribe(GROUP);
  using stack = new DisposableStack();
  const { send, isWhole } = largeSender(stack);
  const most = 514 * 1024;
  const whole = [...Array(8).fill(32), most, 2048, 2052, most];
  for (const size of [...whole, most + 1, 32]) send(size);
  const taken = await eventsUntil(events, ({ name }) => name === "overrun");
  assert.equal(taken.length, whole.length + 2);
  assert.ok([...whole, 32].every((size, index) => isWhole(taken[index], size)));
});

// Last, as it leaves a large table.
testWithLargeBuffers("65,536 items go together, and as many changes wait in a watch of the state", async () => {
  await using state = await openState({ sources: [{ name: "here", kinds: ["routes"], tables: [4] }] });
  await using changes = await state.watch("route");
  await using routes = await open(rtRoute);
  await routes.batch(Array.from({ length: 65_536 }, (_, index) => adding(index, 4)), { together: true });
  assert.equal(countIn(4), 65_536);
  await routes.batch([adding(65_536, 4)]);
  await state.settled();
  const taken = await eventsUntil(changes, ({ type, object }) => type === "overrun" || object.to === "10.1.0.0/32");
  assert.deepEqual([taken.length, taken.at(-1)], [65_537, { type: "overrun" }]);
});

test.run();
