// Long runs, in whose second half nothing that the process holds may grow.

import { readdirSync } from "node:fs";
import process from "node:process";
import { openRoute } from "nlwasm/route";
import { theCore } from "../../runtime/core/core.ts";
import { collectGarbage } from "../support/garbage.ts";
import { assert, sleep } from "../support/harness.ts";
import { addUplink, hostAddress, openDescriptors } from "../support/kernel.ts";

const ROUNDS = 10;
const STORM = 20_000;
/** The runtimes start helper threads, and keep freed pages, when they choose. */
const ALLOWED_GROWTH = { descriptors: 0, threads: 2, wasmKiB: 0, residentMiB: 12 };

async function usage() {
  collectGarbage();
  await sleep(300);
  return {
    descriptors: openDescriptors(),
    threads: readdirSync("/proc/self/task").length,
    wasmKiB: theCore().bytes.length / 1024,
    residentMiB: Math.round(process.memoryUsage.rss() / 2 ** 20),
  };
}

async function soak(title: string, round: () => Promise<void>) {
  const samples = [];
  for (let done = 0; done < ROUNDS; done++) {
    await round();
    samples.push(await usage());
  }
  console.log(`  ${title}`);
  for (const [name, allowed] of Object.entries(ALLOWED_GROWTH)) {
    const values = samples.map((sample) => sample[name]);
    const isFlat = values.at(-1) - Math.max(...values.slice(0, ROUNDS / 2)) <= allowed;
    console.log(
      `    ${name.padEnd(12)}${values.map((value) => String(value).padStart(7)).join("")}${isFlat ? "" : " GREW"}`,
    );
    if (!isFlat) process.exitCode = 1;
  }
}

const uplink = addUplink();
await using net = await openRoute();

await soak("1,000,000 requests, a tenth of them refused", async () => {
  for (let sent = 0; sent < 1_000_000 / ROUNDS; sent++) {
    if (sent % 10 === 0) await assert.rejects(net.routes.lookup("203.0.113.1"), { code: "ENETUNREACH" });
    else assert.equal((await net.routes.lookup("192.0.2.7")).link, uplink);
  }
});

await soak("10,000 opens and closes, a tenth of them while waiting for an event", async () => {
  for (let opened = 0; opened < 10_000 / ROUNDS; opened++) {
    let waiting;
    {
      await using handle = await openRoute();
      assert.equal((await handle.links.get("v0")).index, uplink);
      if (opened % 10 === 0) waiting = (await handle.watch(["rule"])).next();
    }
    if (waiting) assert.equal((await waiting).done, true);
  }
});

const routes = Array.from({ length: STORM }, (_, index) => ({ to: `${hostAddress(index)}/32`, via: "192.0.2.2" }));
await using changes = await net.watch(["route"]);

async function receiveStorm(action: string) {
  for (let received = 0; received < STORM;) {
    const { value } = await changes.next();
    assert.notEqual(value.type, "overrun");
    if (value.action === action && value.object.via === "192.0.2.2") received++;
  }
}

await soak("20 storms of 20,000 route events", async () => {
  await Promise.all([receiveStorm("new"), net.routes.addMany(routes)]);
  await Promise.all([receiveStorm("delete"), net.routes.deleteMany(routes)]);
});
