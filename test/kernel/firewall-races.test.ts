// The ruleset changes while it is read or written: by another program, by packets, and by the clock.

import { openFirewall } from "nlwasm/firewall";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { assert, run, test, until } from "../support/harness.ts";
import { hostAddress, ip } from "../support/kernel.ts";
import { listRuleset, nft } from "../support/nft.ts";
import { spyOnKernel } from "../support/spy.ts";

const [BATCH_BEGIN, GET_ELEMENTS] = [16, 0xa0d];
const OWN = { family: "inet", name: "own" };
const SET = { family: "inet", table: "own", set: "s" };
const spy = spyOnKernel();
const fw = await openFirewall({ transport: spy.transport });
const sent = (type) => spy.requests.filter((request) => request.type === type).length;
const port = (destinationPort) => ({ ipProtocol: "tcp", destinationPort, action: "accept" });

test.before.each(() => {
  nft("flush ruleset");
  spy.requests.length = 0;
});
test.after(() => fw.close());

function inBackground(command, ...args) {
  const child = spawn(command, args, { stdio: ["ignore", "ignore", "inherit"] });
  return { [Symbol.asyncDispose]: () => (child.kill(), once(child, "close")) };
}

test("two writers of one table leave all of one's rules, and none of the other's", async () => {
  await using other = await openFirewall();
  const table = (first) => ({ ...OWN, chains: { c: { rules: [0, 1, 2, 3].map((at) => port(first + at)) } } });
  for (let round = 0; round < 10; round++) {
    const tables = [table(round * 10 + 1), table(round * 10 + 3)];
    await Promise.all([fw.apply(tables[0]), other.apply(tables[1])]);
    const ports = listRuleset().match(/(?<=dport )\d+/g).join();
    assert.ok(tables.some(({ chains }) => chains.c.rules.map((rule) => rule.destinationPort).join() === ports), ports);
  }
});

test("a table that is deleted or changed before any of the requests is still applied whole", async () => {
  const table = (last) => ({
    ...OWN,
    sets: { s: { type: "port", elements: [1, last] } },
    chains: { c: { rules: [port([1, 2]), port({ set: "s" }), port(last)] } },
  });
  await fw.apply(table(9));
  const wanted = listRuleset();
  for (const meddling of ["delete table inet own", "flush chain inet own c; flush set inet own s"]) {
    for (let skipped = 0, hasMeddled = true; hasMeddled; skipped++) {
      await fw.apply(table(8));
      let count = 0;
      hasMeddled = false;
      spy.requests.length = 0;
      const isAfterCommit = () => spy.requests.slice(0, -1).some(({ type }) => type === BATCH_BEGIN);
      spy.once(() => count++ === skipped && !isAfterCommit(), () => (hasMeddled = true, nft(meddling)));
      await fw.apply(table(9));
      spy.beforeSend = undefined;
      assert.ok(hasMeddled || skipped > 5);
      assert.equal(listRuleset(), wanted, `${meddling}, before request ${skipped}`);
    }
  }
});

test("an element that expires between the reading and the commit does not fail the change", async () => {
  for (
    const [interval, change] of [
      [false, (table) => fw.apply(table(["10.0.0.1", "10.0.0.9"]))],
      [true, (table) => fw.apply(table(["10.0.0.1", "10.0.0.9"]))],
      [true, async () => (await fw.elements.delete(SET, ["10.0.0.1"]), fw.elements.add(SET, ["10.0.0.1", "10.0.0.9"]))],
    ]
  ) {
    const table = (elements) => ({ ...OWN, sets: { s: { type: "ipv4", interval, timeouts: true, elements } } });
    await fw.apply(table([{ key: "10.0.0.1", timeoutMs: 700 }]));
    spy.once(({ type }) => type === BATCH_BEGIN, () => run("sleep", ["0.75"]));
    await change(table);
    assert.match(listRuleset(), /elements = { 10.0.0.1, 10.0.0.9 }/);
  }
});

const FLOOD = `
import socket
own = socket.socket(type=socket.SOCK_DGRAM)
for host in range(1, 1 << 17):
    own.sendto(b"", (socket.inet_ntoa((127 << 24 | host).to_bytes(4, "big")), 9))
    sum(range(5000))
`;

test("a set that packets keep filling, and so resizing, lists each of its lasting elements once", async () => {
  ip("link set lo up");
  const lasting = Array.from({ length: 10_000 }, (_, index) => hostAddress(index));
  await fw.apply({
    ...OWN,
    sets: { s: { type: "ipv4", dynamic: true, size: 1 << 20, elements: lasting } },
    chains: { c: { hook: "input", rules: [{ addTo: { set: "s", key: "to" }, counter: true, action: "drop" }] } },
  });
  await using _ = inBackground("python3", "-c", FLOOD);
  await until(
    async () => (await fw.tables.get(OWN, { elements: false })).chains.c.rules[0].counter.packets > 0n,
    "packets",
  );
  await until(async () => {
    spy.requests.length = 0;
    const listed = await fw.elements.list(SET).toArray();
    assert.equal(new Set(listed).size, listed.length);
    assert.deepEqual(listed.filter((address) => !address.startsWith("127.")), lasting);
    return sent(GET_ELEMENTS) > 1;
  }, "a dump that repeats an element");
});

test.run();
