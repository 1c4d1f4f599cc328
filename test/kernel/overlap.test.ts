// System calls on another thread: what must hold although a call is no longer over when the kernel has been asked.

import { BatchError, DumpInterruptedError, UnansweredError } from "nlwasm";
import { openRoute } from "nlwasm/route";
import { unreliable } from "nlwasm/testing";
import { connect, createServer } from "node:net";
import { inspect } from "node:util";
import { theAdapter } from "../../adapters/index.ts";
import { nextTurn } from "../../runtime/base/pause.ts";
import { terminated } from "../../runtime/transport/kernel/namespaces/files.ts";
import { ReadAhead, WriteBehind } from "../../runtime/transport/kernel/overlap.ts";
import { kernelTransport } from "../../runtime/transport/kernel/transport.ts";
import { enter, LOSS } from "../../runtime/transport/transport.ts";
import { bytesOf } from "../../runtime/transport/datagram.ts";
import { message, splitMessages } from "../../runtime/transport/wire.ts";
import { assert, failure, sleep, test, until } from "../support/harness.ts";
import { addUplink, hostAddress, ip, ipBatch, ipJson } from "../support/kernel.ts";

const GROUP = 7;
const via = "192.0.2.2";
const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const addPairs = (count) =>
  ipBatch(times(count, (index) => `link add a${index} group ${GROUP} type veth peer name b${index}`));
const pairCount = () => ipJson(`link show group ${GROUP}`).filter(({ ifname }) => ifname).length;
const routeCount = () => ipJson("route show root 10.0.0.0/8").length;

/** The kernel sleeps over this for far longer than a call waits on its own thread. */
async function beginSlowRequest(net, options) {
  addPairs(200);
  await net.raw.link.do("getlink", { ifiIndex: 1 });
  await nextTurn();
  return { ended: net.raw.link.do("dellink", { group: GROUP }, options) };
}

test.before(() => addUplink());
test.after.each(() => {
  ip("route flush root 10.0.0.0/8");
  if (pairCount() > 0) ip(`link delete group ${GROUP}`);
});

test("a signal ends the wait for a sleeping request, and closing waits for the request itself", async () => {
  const net = await openRoute();
  const controller = new AbortController();
  const { ended } = await beginSlowRequest(net, { signal: controller.signal });
  controller.abort();
  const error = await failure(ended, UnansweredError);
  assert.deepEqual([error.code, error.outcome], ["ABORTED", "unknown"]);
  const later = net.routes.add({ to: "10.1.0.0/16", via });
  await net.close();
  assert.deepEqual([pairCount(), routeCount(), await later], [0, 1, undefined]);
});

test("a request that is aborted while it waits for its turn is never sent", async () => {
  await using net = await openRoute();
  const controller = new AbortController();
  const { ended } = await beginSlowRequest(net);
  const waiting = net.routes.add({ to: "10.1.0.0/16", via }, { signal: controller.signal });
  const kept = net.routes.add({ to: "10.2.0.0/16", via });
  controller.abort();
  assert.equal((await failure(waiting, UnansweredError)).outcome, "not-sent");
  await Promise.all([ended, kept]);
  assert.deepEqual(ipJson("route show root 10.0.0.0/8").map(({ dst }) => dst), ["10.2.0.0/16"]);
});

test("a timeout, an abort or closing leaves no link half made, and no link in a group of ours", async () => {
  const pod = (index) => ({ name: `p${index}`, kind: "veth", up: true, alias: "pod", group: GROUP });
  const pods = () => ipJson("link").filter(({ ifname }) => /^p\d/.test(ifname));
  for (const way of ["timeout", "abort", "close"]) {
    const net = await openRoute();
    const controller = new AbortController();
    const options = way === "timeout" ? { timeoutMs: 10 } : { signal: controller.signal };
    const adding = Promise.allSettled(times(60, (index) => net.links.add(pod(index), options)));
    await sleep(10);
    await (way === "close" ? net.close() : controller.abort(way === "abort"));
    const results = await adding;
    await net.close();
    assert.deepEqual(pods().filter(({ flags, ifalias }) => !flags.includes("UP") || ifalias !== "pod"), [], way);
    const made = new Set(pods().map(({ ifname }) => ifname));
    results.forEach(({ reason }, index) => {
      if (reason?.outcome !== "unknown") assert.equal(made.has(`p${index}`), !reason, `${way} ${index}`);
    });
    const other = await openRoute();
    const deleting = other.links.deleteMany(made).then(() => 0, () => made.size);
    await sleep(5);
    await other.close();
    assert.deepEqual(pods().map(({ group }) => group), times(await deleting, () => String(GROUP)));
    if (pairCount() > 0) ip(`link delete group ${GROUP}`);
  }
});

test("long work does not keep a server from answering", async () => {
  await using net = await openRoute();
  let answered = 0;
  const server = createServer((socket) =>
    socket.on("data", () => (answered++, socket.write("a"))).on("error", () => {})
  );
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const client = connect(server.address().port, "127.0.0.1").on("data", () => client.write("q"));
  client.write("q");
  await until(() => answered > 0, "the first answer");
  let turns = 0;
  const [timer, before] = [setInterval(() => turns++, 1), answered];
  while (turns < 200) await net.links.get(1);
  clearInterval(timer);
  client.destroy();
  server.close();
  assert.ok(answered - before >= 10, `${answered - before} answers in 200 turns`);
});

test("slow requests, quick ones and dumps keep their order", async () => {
  await using net = await openRoute();
  const { ended } = await beginSlowRequest(net);
  const mtuOfLoopback = async () => (await net.raw.link.dump("getlink").toArray())[0].mtu;
  const calls = times(20, (index) => [
    net.raw.link.do("setlink", { ifiIndex: 1, mtu: 2000 + index }),
    net.links.get(1).then(({ mtu }) => mtu),
    mtuOfLoopback(),
  ]);
  const results = await Promise.all(calls.map((three) => Promise.all(three)));
  await ended;
  assert.deepEqual(results, times(20, (index) => [undefined, 2000 + index, 2000 + index]));
});

test("of thousands of requests at once, each gets its outcome, and the event loop gets turns", async () => {
  await using net = await openRoute();
  let [isDone, settledCount, mostInOneTurn] = [false, 0, 0];
  const counting = (async () => {
    for (let before = 0; !isDone; before = settledCount) {
      await nextTurn();
      mostInOneTurn = Math.max(mostInOneTurn, settledCount - before);
    }
  })();
  const add = (index) => net.routes.add({ to: hostAddress(index >> 1), via }).finally(() => settledCount++);
  const results = await Promise.allSettled(times(20_000, add));
  isDone = true;
  await counting;
  assert.deepEqual(
    results.map(({ reason }) => reason?.code),
    times(20_000, (index) => index & 1 ? "EEXIST" : undefined),
  );
  assert.ok(mostInOneTurn < 10_000, `${mostInOneTurn} in one turn`);
});

test("a batch reports every failure of windows that overlap, also with a small buffer", async () => {
  for (const receiveBufferBytes of [undefined, 20_000]) {
    await using net = await openRoute({ receiveBufferBytes });
    ip("route flush root 10.0.0.0/8");
    await net.routes.addMany(times(2000, (index) => ({ to: hostAddress(1000 + index), via })));
    const error = await failure(
      net.routes.addMany(times(4000, (index) => ({ to: hostAddress(index), via }))),
      BatchError,
    );
    assert.deepEqual(
      error.failures.map(({ index, error }) => `${index} ${error.code}`),
      times(2000, (index) => `${1000 + index} EEXIST`),
    );
    assert.deepEqual([error.succeeded, routeCount()], [2000, 4000]);
  }
});

test("routes that share a path are each checked and sent as if they came alone", async () => {
  await using net = await openRoute();
  ip("address add 2001:db8::1/64 dev v0 nodad");
  const paths = [{ via }, { link: "v0" }, { link: "v0", metric: 7 }, {
    nexthops: [{ via }, { via: "192.0.2.3", weight: 2 }],
  }];
  const prefixes = (n) => [
    ...[`10.${n}.1.0/24`, `10.${n}.2.0/23`, `10.${n}.4.255/32`, `10.${n}.5.1`, `10.${n}.6.0/024`, `10.${n}.1.0/24`],
    ...[
      `10.${n}.7.1/24`,
      `10.${n}.08.0/24`,
      `10.${n}.256.0/24`,
      `10.${n}.9.0/33`,
      `10.${n}.9/24`,
      `10.${n}.9.0/`,
      "",
      7,
    ],
    ...[`10.${n}.9.0/24/24`, `10.${n}..0/24`, `10.${n}.0.0/0`, `10.${n}.9.0/24 `],
    ...[`fd0${n}:1::/48`, `FD0${n}:0002::/32`, `fd0${n}:3::1/64`, `fd0${n}:4::/129`, `fd0${n}:5::1`, `fd0${n}:2::/32`],
  ];
  const routes = paths.flatMap((path, n) => prefixes(n).map((to) => ({ to, ...structuredClone(path) })));
  const takeTable = () => {
    const table = [ipJson("route show root 10.0.0.0/8"), ipJson("-6 route show root fd00::/8")];
    ip("route flush root 10.0.0.0/8"), ip("-6 route flush root fd00::/8");
    return table;
  };
  const alone = [];
  for (const [index, route] of routes.entries()) {
    await net.routes.add(route).catch(({ message }) => alone.push([index, message]));
  }
  const expected = takeTable();
  const { failures } = await failure(net.routes.addMany(routes), BatchError);
  assert.deepEqual(failures.map(({ index, error }) => [index, error.message]), alone);
  assert.deepEqual(takeTable(), expected);
  assert.deepEqual(expected.map(({ length }) => length), [20, 6]);
});

test("a batch that is aborted, or whose source throws, tells exactly what it added", async () => {
  await using net = await openRoute();
  for (const stop of [(controller) => controller.abort(), () => assert.fail("the source broke")]) {
    const controller = new AbortController();
    const routes = function* () {
      for (let index = 0;; index++) {
        if (index === 3000) stop(controller);
        yield { to: hostAddress(index), via };
      }
    };
    const { applied } = await failure(net.routes.addMany(routes(), { signal: controller.signal }), Error);
    assert.ok(applied.succeeded > 2000);
    assert.deepEqual([applied.succeeded, applied.failures], [routeCount(), []]);
    ip("route flush root 10.0.0.0/8");
  }
});

test("a listing succeeds while the same handle makes changes, even from its own loop", async () => {
  await using net = await openRoute();
  addPairs(300);
  const before = ipJson("link").map(({ ifname }) => ifname);
  const listed = [];
  for await (const { name } of net.links.list()) {
    if (listed.push(name) % 200 === 1) await net.links.add({ name: `n${listed.length}`, kind: "bridge", group: GROUP });
  }
  assert.deepEqual(listed, before);

  let isChanging = true;
  const changing = (async () => {
    for (let index = 0; isChanging; index++) await net.links.add({ name: `m${index}`, kind: "bridge", group: GROUP });
  })();
  try {
    // A streamed listing is never started again.
    for (let round = 0; round < 8; round++) assert.ok((await Array.fromAsync(net.links.list())).length > before.length);
  } finally {
    isChanging = false;
    await changing;
  }
});

test("when every attempt is interrupted, the error has the last one's objects, which no log shows", async () => {
  addPairs(100);
  await using net = await openRoute({ transport: unreliable(undefined, { seed: 1, interrupt: 1 }) });
  const error = await failure(net.links.list().toArray(), DumpInterruptedError);
  assert.deepEqual(error.objects.map(({ name }) => name), ipJson("link").map(({ ifname }) => ifname));
  assert.ok(!(inspect(error) + JSON.stringify(error)).includes("b99"));
  assert.equal((await failure(Array.fromAsync(net.links.list()), DumpInterruptedError)).objects, undefined);
});

test("another program cannot send to a socket whose dumps are read ahead", async () => {
  const { libc, errno } = theAdapter();
  const namespace = await enter(kernelTransport, undefined);
  const [forDumps, other] = [await namespace.open(0, { forDumps: true }), libc.socket(16, 3, 0)];
  const sent = libc.sendto(other, new Uint8Array(16), 16, 0, Uint32Array.of(16, forDumps.port, 0), 12);
  assert.deepEqual([sent, errno[0]], [-1, 111]);
  libc.close(other);
  await forDumps.close();
});

test("a dump that is sent with no pace, as a relay's is, has each part there at once", async () => {
  addPairs(300);
  const channel = await (await enter(kernelTransport, undefined)).open(0, { forDumps: true });
  const [RTM_GETLINK, DUMP_REQUEST, NLMSG_DONE] = [18, 0x301, 3];
  channel.send(message(RTM_GETLINK, DUMP_REQUEST, 1, 0, new Uint8Array(16)));
  const types = [];
  for (let part; (part = channel.receive());) types.push(...splitMessages(bytesOf(part)).map((bytes) => bytes[4]));
  assert.deepEqual([types.length, types.at(-1)], [ipJson("link").length + 1, NLMSG_DONE]);
  await channel.close();
});

test("a write that fails and a read that may be cut short are both told", async () => {
  const { libc } = theAdapter();
  const [readOnly, endless] = [0, 2].map((flags) => libc.open(terminated("/dev/zero"), flags, 0));
  const [writer, reader] = [new WriteBehind(readOnly, { receive() {} }), new ReadAhead(endless, {})];
  for (const overlap of [writer, reader]) {
    assert.ok(overlap.trySend(new Uint8Array(16), "slow"));
    await overlap.lane.finish();
  }
  assert.equal((await failure(() => writer.receive(), Error)).code, "EBADF");
  assert.equal(reader.receive(), LOSS);
  await Promise.all([writer.lane.close(), reader.lane.close()]);
  [readOnly, endless].forEach((fd) => libc.close(fd));
});

test("a namespace's descriptor stays open while a request that may name it is running", async () => {
  await using net = await openRoute();
  const { libc } = theAdapter();
  const { host } = await enter(kernelTransport, undefined);
  const fd = await host.openNamespaceFile("opening", "/proc/self/ns/net");
  const { ended } = await beginSlowRequest(net);
  await host.closeNamespaceFile(fd);
  const isOpen = () => libc.fcntl(fd, 1, 0) >= 0;
  assert.ok(isOpen());
  await ended;
  await until(() => !isOpen(), "the descriptor to be closed");
});

test.run();
