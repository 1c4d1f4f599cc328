// The rows of docs/reference/limits.md that need a handle. Those of queues and streams are in stream-limits.test.ts.

import { spawnSync } from "node:child_process";
import { NetlinkError, open, PolicyError } from "nlwasm";
import { openRoute } from "nlwasm/route";
import rtLink from "nlwasm/specs/rt-link";
import rtRoute from "nlwasm/specs/rt-route";
import { openTc } from "nlwasm/tc";
import { Frame, FrameReader, GREETING, jsonFrame, jsonOf } from "../../runtime/transport/remote/frames.ts";
import { Relay } from "../../runtime/transport/remote/relay/relay.ts";
import { assert, failure, nlwasm, ROOT, scriptCommand, sleep, test } from "../support/harness.ts";
import { addRoutes, addUplink, hostAddress, ip, ipBatch, ipJson } from "../support/kernel.ts";

const MIB = 2 ** 20;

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
  const items = Array(1_048_577).fill({ op: "newroute", request, options: { create: true } });
  assert.match((await failure(routes.batch(items, { together: true }), PolicyError)).message, /at most 1048576/);
  assert.deepEqual(ipJson("route show table all type blackhole"), []);
});

test("a datagram may fill a send buffer that was fixed, and no more", async () => {
  await using links = await open(rtLink, { sendBufferBytes: 4096 });
  // The kernel doubles the buffer and keeps 32 bytes back. The request has 52 bytes besides the filler.
  const send = (size, mtu) =>
    links.do("setlink", { ifname: "v1", mtu, $unknown: [{ type: 9999, bytes: new Uint8Array(size - 52) }] });
  await send(8160, 1400);
  assert.match((await failure(send(8164, 1300), NetlinkError)).message, /8164 bytes.*EMSGSIZE.*takes 8160/);
  assert.equal(ipJson("link show v1")[0].mtu, 1400);
});

test("nlwasm ynl prints nothing of a dump of 4 MiB until it is whole, and a longer one can be interrupted", () => {
  const DUMP = ["ynl", "--family", "rt-link", "--dump", "getlink", "--netns", "many"];
  let count = 0;
  const addLinks = (more) =>
    ipBatch(Array.from({ length: more }, () => `link add i${1000 + count++} type ifb`), "-n", "many");
  /** The full pipe holds the command up from its first byte until a link has been added. */
  const dumpWithChange = (name) => {
    const script = `"$@" | { dd bs=1 count=1 status=none; ip -n many link add ${name} type ifb; cat; }`;
    const command = [...scriptCommand(`${ROOT}runtime/cli/nlwasm.js`), ...DUMP];
    return spawnSync("bash", ["-o", "pipefail", "-c", script, "-", ...command], {
      encoding: "utf8",
      maxBuffer: 8 * MIB,
    });
  };
  ip("netns add many");
  using _namespace = { [Symbol.dispose]: () => ip("netns delete many") };
  addLinks(100);
  const bytesPerLink = JSON.stringify(JSON.parse(nlwasm(DUMP).stdout).at(-1)).length;
  addLinks(Math.floor(3.96 * MIB / bytesPerLink) - count);
  const within = dumpWithChange("first");
  assert.equal(within.status, 0, within.stderr);
  assert.ok(within.stdout.length > 3.9 * MIB && within.stdout.length <= 4 * MIB, `${within.stdout.length} bytes`);
  assert.equal(JSON.parse(within.stdout).length, ipJson("-n many link").length - 1);

  // The kernel is a dozen datagrams ahead of the output.
  addLinks(Math.ceil(1.5 * MIB / bytesPerLink));
  const past = dumpWithChange("second");
  assert.deepEqual([past.status, past.stdout.match(/"ifname": ?"lo"/g).length], [1, 1]);
  assert.match(past.stderr, /interrupted|changed/);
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
