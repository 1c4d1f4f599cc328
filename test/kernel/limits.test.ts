// The rows of docs/limits.md that need a handle.

import { open, PolicyError } from "nlwasm";
import { openRoute } from "nlwasm/route";
import rtRoute from "nlwasm/specs/rt-route";
import { openTc } from "nlwasm/tc";
import { Frame, FrameReader, GREETING, jsonFrame, jsonOf } from "../../runtime/socket/remote/frames.ts";
import { Relay } from "../../runtime/socket/remote/relay.ts";
import { assert, failure, nlwasm, sleep, test } from "../support/harness.ts";
import { addRoutes, addUplink, hostAddress, ipJson } from "../support/kernel.ts";

test.before(() => void addUplink());

test("a link's name and alias may be as long as stated", async () => {
  await using net = await openRoute();
  const [name, alias] = ["n".repeat(15), "a".repeat(254)];
  await net.links.add({ name, kind: "veth" });
  await net.links.set(name, { alias });
  assert.equal(ipJson(`link show ${name}`)[0].ifalias, alias);
});

test("a name or a list past its limit is refused", async () => {
  await using net = await openRoute();
  await using tc = await openTc();
  const bond = (options) => net.links.add({ name: "b0", kind: "bond", options });
  const seventeen = (address) => Array.from({ length: 17 }, (_, index) => address(index + 1));
  const actions = Array(33).fill({ kind: "police", rate: "50mbit", burst: "256kb" });
  for (
    const [attempt, reason] of [
      [() => net.links.add({ name: "n".repeat(16), kind: "veth" }), /1 to 15 bytes/],
      [() => net.links.set("v0", { alias: "a".repeat(255) }), /at most 254 bytes/],
      [() => bond({ arpTargets: seventeen(hostAddress) }), /at most 16/],
      [() => bond({ nsTargets: seventeen((index) => `2001:db8::${index}`) }), /at most 16/],
      [() => tc.filters.add({ link: "v0", parent: "1:", kind: "matchall", options: { actions } }), /at most 32/],
      [() => tc.qdiscs.add({ link: "v0", parent: "root", kind: "sfq", options: { flows: 65_409 } }), /65408/],
    ]
  ) assert.match((await failure(attempt, PolicyError)).message, reason);
});

test("one item too many for a batch that goes together sends none", async () => {
  await using routes = await open(rtRoute);
  const request = { rtmFamily: 2, rtmDstLen: 32, rtmType: "blackhole", dst: "198.51.100.1" };
  const items = Array(65_537).fill({ op: "newroute", request, options: { create: true } });
  assert.match((await failure(routes.batch(items, { together: true }), PolicyError)).message, /at most 65536/);
  assert.deepEqual(ipJson("route show table all type blackhole"), []);
});

test("a relay holds 4,096 things open, and refuses the next", async () => {
  const [reader, answers] = [new FrameReader(), []];
  const relay = new Relay((bytes) => answers.push(...reader.read(bytes)), false, () => {});
  relay.take(GREETING);
  for (let id = 1; id <= 4097; id++) relay.take(jsonFrame(Frame.call, id, ["enter", id, null]));
  while (answers.length < 4097) await sleep(10);
  for (let id = 1; id <= 4096; id++) relay.take(jsonFrame(Frame.call, id, ["close", id]));
  const refusals = answers.filter(([type]) => type === Frame.failure).map((
    [, id, payload],
  ) => [id, jsonOf(payload).code]);
  assert.deepEqual(refusals, [[4097, "TOO_LARGE"]]);
});

test("the overview lists 20 routes, and then says where the rest are", () => {
  addRoutes(30);
  const { stdout } = nlwasm([]);
  assert.match(stdout, /nlwasm route/);
  assert.equal(stdout.match(/^(192\.0\.2\.0\/24|.*192\.0\.2\.2\b)/gm).length, 20, stdout);
});

test.run();
