import { DumpInterruptedError, NetlinkError, NlwasmError, open, PolicyError, UnansweredError } from "nlwasm";
import rtLink from "nlwasm/specs/rt-link";
import rtRoute from "nlwasm/specs/rt-route";
import { theAdapter } from "../../adapters/index.ts";
import { assert, failure, sleep, test } from "../support/harness.ts";
import { addRoutes, addUplink, ip, ipBatch, openDescriptors } from "../support/kernel.ts";

const COUNT = 5000;
const TABLE = { rtmFamily: 2, table: 100 };
addUplink();
addRoutes(COUNT, "via 192.0.2.2 table 100");
addRoutes(100_000, "via 192.0.2.2 table 200");

const { libc } = theAdapter();
const fd = libc.socket(16, 3, 0);

for (const [where, options] of [["its own sockets", {}], ["a borrowed socket", { fd }]]) {
  test(`dumps and requests overlap freely on ${where}`, async () => {
    await using routes = await open(rtRoute, options);
    const count = async () => (await routes.dump("getroute", TABLE).toArray()).length;
    const lookUp = async (host) =>
      (await routes.do("getroute", { rtmFamily: 2, rtmDstLen: 32, dst: `192.0.2.${host}` })).dst;
    const results = await Promise.all(
      Array.from({ length: 80 }, (_, index) => index % 2 ? count() : lookUp(index + 2)),
    );
    assert.deepEqual(results, results.map((_, index) => index % 2 ? COUNT : `192.0.2.${index + 2}`));

    const nest = async (depth) => {
      let seen = 0;
      for await (const _ of routes.dump("getroute", TABLE)) {
        if (seen++ === 0 && depth > 0) await nest(depth - 1);
        if (seen % 1000 === 0) assert.equal(await lookUp(9), "192.0.2.9");
      }
      assert.equal(seen, COUNT);
    };
    await nest(20);
  });

  test(`leaving a dump early is safe on ${where}, and leaks nothing`, async () => {
    const before = openDescriptors();
    const routes = await open(rtRoute, options);
    for (let round = 0; round < 50; round++) {
      for await (const _ of routes.dump("getroute", TABLE)) break;
      for await (const _ of routes.dump("getroute", TABLE).json()) break;
    }
    assert.ok(openDescriptors() <= before + 3);
    assert.equal((await routes.dump("getroute", TABLE).toArray()).length, COUNT);
    const abandoned = routes.dump("getroute", TABLE).batches();
    await abandoned.next();
    await routes.close();
    assert.equal(openDescriptors(), before);
    assert.equal((await failure(Array.fromAsync(abandoned), UnansweredError)).code, "CLOSED");
    assert.equal((await failure(routes.do("getroute"), UnansweredError)).outcome, "not-sent");
  });
}

test("a borrowed socket cannot subscribe, and must be of the family's protocol", async () => {
  await using routes = await open(rtRoute, { fd });
  await failure(routes.subscribe("rtnlgrp-ipv4-route"), PolicyError);
  await failure(open(rtRoute, { fd: libc.socket(16, 3, 16) }), PolicyError);
  assert.equal((await failure(open(rtRoute, { fd: 9999 }), NetlinkError)).code, "EBADF");
});

test("on a socket that also gets events, an event with the request's own number is no reply", async () => {
  const listening = libc.socket(16, 3, 0);
  assert.equal(libc.setsockopt(listening, 270, 1, Int32Array.of(7), 4), 0);
  await using routes = await open(rtRoute, { fd: listening });
  const request = { rtmFamily: 2, rtmDstLen: 8, dst: "11.0.0.0", rtmType: "blackhole" };
  assert.equal(await routes.do("newroute", request, { create: true }), undefined);
});

test("a dump can be read once, and its columns must be integers", async () => {
  await using routes = await open(rtRoute);
  const dump = routes.dump("getroute", TABLE);
  await dump.toArray();
  assert.equal((await failure(dump.toArray(), NlwasmError)).code, "DUMP_USED");
  assert.equal((await failure(routes.dump("getroute").columns(["dst"]), PolicyError)).attribute, "dst");
  assert.match(
    (await failure(routes.dump("getroute").columns(["tabel"]), PolicyError)).message,
    /did you mean "table"/,
  );
  assert.equal((await failure(routes.dump("getroute", { tabel: 1 }).toArray(), PolicyError)).attribute, "tabel");
});

test("an error in DONE is thrown, and an empty dump is an empty array", async () => {
  await using routes = await open(rtRoute);
  const error = await failure(routes.dump("getroute", { rtmFamily: 2, table: 4444 }).toArray(), NetlinkError);
  assert.deepEqual([error.code, /does not exist/.test(error.kernelMessage)], ["ENOENT", true]);
  assert.equal(await new Response(routes.dump("getroute", { ...TABLE, rtmProtocol: 99 }).json()).text(), "[]");
});

test("timers run during a long dump, which a signal or a timeout can end", async () => {
  await using routes = await open(rtRoute);
  let hasRun = false;
  setTimeout(() => hasRun = true);
  await routes.dump("getroute").columns([]);
  assert.ok(hasRun);
  const controller = new AbortController();
  setTimeout(() => controller.abort());
  assert.equal(
    (await failure(routes.dump("getroute", {}, { signal: controller.signal }).toArray(), UnansweredError)).code,
    "ABORTED",
  );
  assert.equal((await failure(routes.dump("getroute").toArray({ timeoutMs: 1 }), UnansweredError)).code, "TIMEOUT");
});

test("time spent in the caller's loop does not count against the timeout", async () => {
  await using routes = await open(rtRoute, { timeoutMs: 1000 });
  let seen = 0;
  for await (const _ of routes.dump("getroute", TABLE)) if (seen++ === 0) await sleep(1100);
  assert.equal(seen, COUNT);
});

test("a link larger than a datagram's usual size is read whole, and so are those after it", async () => {
  const names = Array.from({ length: 400 }, (_, index) => `name${index}`.padEnd(120, "x"));
  ipBatch([...names.map((name) => `link property add dev v1 altname ${name}`), "link add last type bridge"]);
  await using links = await open(rtLink);
  const all = await links.dump("getlink").toArray();
  assert.deepEqual(all.find(({ ifname }) => ifname === "v1").propList.altIfname.sort(), names.sort());
  assert.equal(all.at(-1).ifname, "last");
  assert.equal((await links.do("getlink", { ifname: "v1" })).propList.altIfname.length, 400);
});

test("a link added during a streamed dump interrupts it", async () => {
  ipBatch(Array.from({ length: 100 }, (_, index) => `link add a${index} type veth peer name b${index}`));
  await using links = await open(rtLink);
  await failure(async () => {
    for await (const { ifname } of links.dump("getlink")) if (ifname === "lo") ip("link add late type bridge");
  }, DumpInterruptedError);
});

test.run();
