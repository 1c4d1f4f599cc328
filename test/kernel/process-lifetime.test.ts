// A program ends when it should, whatever waits for events on another thread.

import { spawnSync } from "node:child_process";
import { assert, test } from "../support/harness.ts";
import "../support/kernel.ts";
import { scriptOf } from "../support/programs.ts";

/** Leaves a wait for events pending, once an event has shown that the waiting thread runs. */
const WAITING = `import { execFile } from "node:child_process";
  import process from "node:process";
  import { isMainThread, parentPort, Worker } from "node:worker_threads";
  import { openRoute } from "nlwasm/route";
  async function startWaiting() {
    const net = await openRoute();
    const events = await net.watch(["rule"]);
    setTimeout(() => execFile("ip", ["rule", "add", "lookup", "7"]), 100);
    console.log((await events.next()).value.object.table);
    events.next().catch(() => {});
    await new Promise((resolve) => setTimeout(resolve, 100));
    return net;
  }`;

function outcomeOf(code: string) {
  using script = scriptOf(`${WAITING}\n${code}`);
  const [command, ...args] = script.command;
  const { status, stdout, stderr } = spawnSync(command, args, {
    encoding: "utf8",
    timeout: 30_000,
    killSignal: "SIGKILL",
  });
  return [status, stdout, stderr];
}

const inWorker = (afterwards: string) =>
  `if (isMainThread) {
    const worker = new Worker(new URL(import.meta.url));
    worker.once("message", async () => { ${afterwards} });
  } else {
    const net = await startWaiting();
    parentPort.once("message", () => net.close());
    parentPort.postMessage("waiting");
  }`;

test("a program ends by itself once its handle is closed, and prints nothing else", () => {
  assert.deepEqual(outcomeOf("await (await startWaiting()).close();"), [0, "7\n", ""]);
});

test("process.exit and an uncaught error end a program that waits", () => {
  assert.deepEqual(outcomeOf("await startWaiting(); process.exit(3);"), [3, "7\n", ""]);
  const [status, , stderr] = outcomeOf('await startWaiting(); throw new Error("on purpose");');
  assert.deepEqual([status, /on purpose/.test(stderr)], [1, true]);
});

test("a Worker gets events, and ends once its handle is closed", () => {
  assert.deepEqual(outcomeOf(inWorker('worker.postMessage("close");')), [0, "7\n", ""]);
});

test("a Worker that waits holds up neither process.exit nor its own termination", () => {
  assert.deepEqual(outcomeOf(inWorker("process.exit(3);")), [3, "7\n", ""]);
  assert.deepEqual(outcomeOf(inWorker("await worker.terminate(); process.exit(4);")), [4, "7\n", ""]);
});

test.run();
