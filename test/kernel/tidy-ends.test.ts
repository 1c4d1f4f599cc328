// What is left of a handle that was dropped, closed, or in a Worker that was terminated. A namespace has ended when `ip`
// no longer shows the outer end of its veth.

import { once } from "node:events";
import { closeSync, existsSync, openSync } from "node:fs";
import { Worker } from "node:worker_threads";
import { remote } from "nlwasm/remote";
import { openRoute } from "nlwasm/route";
import { openState } from "nlwasm/state";
import { collectGarbage } from "../support/garbage.ts";
import { assert, IS_DENO, ROOT, run, sleep, test, until } from "../support/harness.ts";
import { addRoutes, addUplink, ip, ipBatch, openDescriptors } from "../support/kernel.ts";
import { NLWASM, scriptOf } from "../support/programs.ts";

function addPod(netns: string) {
  ipBatch([`netns add ${netns}`, `link add to-${netns} type veth peer name eth0 netns ${netns}`]);
  return { hasEnded: () => !ip("-br link").includes(`to-${netns}`) };
}

const collectUntil = (condition, what) => until(() => (collectGarbage(), condition()), what);

async function useAndDrop(options) {
  const net = await openRoute(options);
  await net.links.add({ name: "br0", kind: "bridge" });
  await net.links.delete("br0");
  await net.links.list().toArray();
  await net.sysctl.get("net.ipv4.ip_forward");
  await net.routes.list().batches().next();
  await (await net.watch("link")).close();
}

test("dropped handles give back their descriptors, and their namespace ends", async () => {
  const pod = addPod("dropped");
  await (await openRoute()).close();
  const before = openDescriptors();
  for (let count = 0; count < 5; count++) await useAndDrop({ netns: "dropped" });
  ip("netns delete dropped");
  await collectUntil(() => openDescriptors() <= before && pod.hasEnded(), "the descriptors to close");
});

test("a dropped handle over a relay lets go of the namespace there", async () => {
  const pod = addPod("far");
  await using transport = remote([...NLWASM, "relay"]);
  await using kept = await openRoute({ transport });
  await useAndDrop({ transport, netns: "far" });
  ip("netns delete far");
  await collectUntil(pod.hasEnded, "the namespace to end");
  assert.equal((await kept.links.get("lo")).index, 1);
});

test("a part of a handle, a running dump and a watch outlive the handle's collection", async () => {
  addUplink();
  addRoutes(5000);
  const { links } = await openRoute();
  const batches = (await openRoute()).routes.list({ family: "ipv4", table: "main" }).batches();
  await using events = await (await openRoute()).watch("rule");
  let count = (await batches.next()).value.length;
  for (let round = 0; round < 5; round++) await sleep(10).then(collectGarbage);
  for await (const batch of batches) count += batch.length;
  assert.equal(count, 5001);
  assert.equal((await links.get("lo")).index, 1);
  ip("rule add priority 5 table 5");
  assert.equal((await events.next()).value.object.priority, 5);
});

test("a transaction outlives collections, with a watchdog and over a relay", async () => {
  await using transport = remote([...NLWASM, "relay"]);
  await using state = await openState({
    sources: [{ name: "near", kinds: [] }, { name: "far", kinds: [], transport }],
  });
  async function confirm() {
    for (let round = 0; round < 5; round++) await sleep(10).then(collectGarbage);
    return true;
  }
  for (const [source, table] of [["near", 11], ["far", 12]]) {
    await state.transaction((tx) => confirm().then(() => tx.rules.add({ table })), { source, watchdog: true, confirm });
    assert.match(ip("rule"), new RegExp(`lookup ${table}`));
  }
});

async function startWorker(code: string) {
  using script = scriptOf(`
    import { parentPort } from "node:worker_threads";
    import { openRoute } from "nlwasm/route";
    import { openState } from "nlwasm/state";
    const ready = () => new Promise(() => (parentPort.on("message", () => {}), parentPort.postMessage("ready")));
    ${code}`);
  const worker = new Worker(script.path);
  await once(worker, "message");
  return worker;
}

test("a terminated Worker's handles, watch and mirror close, and their namespace ends", async () => {
  const pod = addPod("worked");
  const worker = await startWorker(`
    await (await openRoute({ netns: "worked" })).close();
    globalThis.net = await openRoute({ netns: "worked" });
    await net.links.list().toArray();
    globalThis.events = await net.watch("rule");
    globalThis.state = await openState({ sources: [{ name: "pod", netns: "worked" }] });
    void ready();`);
  await worker.terminate();
  ip("netns delete worked");
  await until(pod.hasEnded, "the namespace to end");
});

test("a Worker that is terminated in an apply gives up the namespace's lock", async () => {
  const worker = await startWorker(`
    const state = await openState();
    void state.apply({ rules: [{ priority: 6, table: 6 }] }, { confirm: ready, confirmTimeoutMs: 600_000 });`);
  await worker.terminate();
  await using state = await openState({ sources: [{ name: "local", kinds: ["rules"] }] });
  await state.apply({}, { timeoutMs: 30_000 });
  assert.doesNotMatch(ip("rule"), /lookup 6/);
});

test("the end of a Worker closes no file that was opened after its handle was closed", async () => {
  const pod = addPod("late");
  const worker = await startWorker(`
    for (let count = 0; count < 20; count++) await (await openRoute()).close();
    globalThis.net = await openRoute({ netns: "late" });
    void ready();`);
  const files = Array.from({ length: 30 }, () => openSync("/dev/null", "r"));
  await worker.terminate();
  ip("netns delete late");
  await until(pod.hasEnded, "the namespace to end");
  assert.deepEqual(files.filter((fd) => !existsSync(`/proc/self/fd/${fd}`)), []);
  files.forEach((fd) => closeSync(fd));
});

if (IS_DENO) {
  test("Deno's sanitizers pass once every handle is closed", () => {
    const output = run(`${ROOT}node_modules/.bin/deno`, [
      "test",
      "--allow-all",
      "--no-check",
      `${ROOT}test/fixtures/sanitized.ts`,
    ]);
    assert.match(output, /ok \| 6 passed \| 0 failed/);
  });
}

test.run();
