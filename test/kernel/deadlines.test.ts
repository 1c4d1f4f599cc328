// One deadline for all the requests of a call. Each answer here takes less than the limit, and any two take more.

import { PartialError, UnansweredError } from "nlwasm";
import { openRoute } from "nlwasm/route";
import { openTc } from "nlwasm/tc";
import { kernelTransport } from "../../runtime/transport/kernel/transport.ts";
import { wrapChannel } from "../../runtime/transport/testing/parts.ts";
import { enter, transportOf } from "../../runtime/transport/transport.ts";
import { assert, failure, run, test } from "../support/harness.ts";
import { ipBatch, ipJson } from "../support/kernel.ts";

const ANSWER_MS = 120;
const LIMIT = { timeoutMs: 200 };

function slowChannel(inner) {
  let due = 0;
  let timer;
  return wrapChannel(inner, {
    send(bytes) {
      inner.send(bytes);
      due = performance.now() + ANSWER_MS;
    },
    receive: () => performance.now() < due ? undefined : inner.receive(),
    whenReadable(listener) {
      clearTimeout(timer);
      if (listener) timer = setTimeout(listener, due - performance.now() + 1);
    },
  });
}

const transport = transportOf(async (name) => {
  const namespace = await enter(kernelTransport, name);
  const open = async (...request) => slowChannel(await namespace.open(...request));
  return { host: namespace.host, open, close: () => namespace.close() };
});
const [net, tc] = [await openRoute({ transport }), await openTc({ transport })];

test.before(() => {
  ipBatch([
    "link add v0 up type veth peer name v1",
    "link add br0 up type bridge",
    "link set v1 up master br0",
    "address add 192.0.2.1/24 dev v0",
    "route add 10.1.0.0/16 via 192.0.2.2",
    "rule add priority 9 table 7",
  ]);
  run("tc", ["qdisc", "add", "dev", "v0", "root", "handle", "1:", "htb"]);
});
test.after(() => Promise.all([net.close(), tc.close()]));

const mac = "02:00:00:00:00:01";
const CALLS = {
  "links.get": (options) => net.links.get("v0", options),
  "links.set": (options) => net.links.set("v0", { mtu: 1400, alias: "a" }, options),
  "links.list": (options) => net.links.list({ master: "br0" }, options).toArray(),
  "addresses.replace": (options) => net.addresses.replace({ link: "v0", address: "192.0.2.1/24" }, options),
  "addresses.list": (options) => net.addresses.list({ link: "v0" }).toArray(options),
  "routes.add": (options) => net.routes.add({ to: "10.2.0.0/16", link: "v0" }, options),
  "routes.addMany": (options) => net.routes.addMany([{ to: "10.3.0.0/16", link: "v0" }], options),
  "routes.delete": (options) => net.routes.delete({ to: "10.1.0.0/16" }, options),
  "routes.lookup": (options) => net.routes.lookup("192.0.2.2", { link: "v0", ...options }),
  "nexthops.add": (options) => net.nexthops.add({ link: "v0" }, options),
  "rules.add": (options) => net.rules.add({ table: 8 }, options),
  "rules.delete": (options) => net.rules.delete({ table: 7 }, options),
  "neighbours.add": (options) => net.neighbours.add({ link: "v0", address: "192.0.2.2", mac }, options),
  "fdb.get": (options) => net.fdb.get({ link: "v1", mac }, options),
  "qdiscs.get": (options) => tc.qdiscs.get({ link: "v0" }, options),
  "classes.add": (options) =>
    tc.classes.add({ link: "v0", handle: "1:1", kind: "htb", options: { rate: 8000 } }, options),
  "filters.add": (options) => tc.filters.add({ link: "v0", kind: "u32" }, options),
};

for (const [name, call] of Object.entries(CALLS)) {
  test(`${name} has one deadline for all its requests`, async () => {
    const error = await failure(call(LIMIT), Error);
    assert.equal((error instanceof PartialError ? error.cause : error).code, "TIMEOUT", error.message);
    assert.match(error.message, /not finished after 200 ms/);
  });
}

test("the handle's default covers a whole call too, and one request fits in it", async () => {
  await using limited = await openRoute({ transport, timeoutMs: 5 * ANSWER_MS - 1 });
  const settings = { mtu: 1300, alias: "b", group: 3, txQueueLength: 9, arp: false };
  assert.equal(
    (await failure(limited.links.set("v0", settings), Error)).message.includes("not finished after 599 ms"),
    true,
  );
  assert.equal((await net.links.get("lo", { timeoutMs: 60_000 })).name, "lo");
});

test("a link whose making runs out of time is removed again", async () => {
  const link = {
    name: "late",
    kind: "bridge",
    mtu: 1400,
    alias: "a",
    altNames: ["tardy"],
    up: true,
    options: { stp: true },
  };
  const error = await failure(net.links.add(link, LIMIT), UnansweredError);
  assert.deepEqual([error.code, error.outcome], ["TIMEOUT", "unknown"]);
  assert.deepEqual(ipJson("link show").filter(({ ifname }) => ifname === "late"), []);
});

test.run();
