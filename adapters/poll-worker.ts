// Runs poll(2) in a Worker, for the runtimes whose FFI has no asynchronous calls.

import type { Adapter, Libc } from "./adapter.ts";

const POLL_WITHOUT_WORKER_MS = 5;
const WORKER_RETRY_MS = 1000;

/** A thread that polls each array it is sent, and sends the array back. */
export interface PollWorker {
  send(descriptors: Int32Array, interrupt: () => void): void;
  stop(): Promise<unknown>;
}

export type StartPollWorker = (answer: (descriptors: Int32Array) => void, fail: (error: unknown) => void) => PollWorker;

/** The Worker starts at the first poll, and lives until it is released. */
export function pollInWorker(libc: Libc, start: StartPollWorker): Pick<Adapter, "poll" | "releasePoll"> {
  let worker: PollWorker | undefined;
  let pending: { resolve(descriptors: Int32Array): void; reject(error: unknown): void };
  let nextWorkerAt = 0;

  function ask(descriptors: Int32Array, interrupt: () => void): Promise<Int32Array> {
    return new Promise((resolve, reject) => {
      pending = { resolve, reject };
      worker ??= start((answer) => pending.resolve(answer), (error) => pending.reject(error));
      worker.send(descriptors, interrupt);
    });
  }

  async function releasePoll(): Promise<void> {
    const stopping = worker?.stop();
    worker = undefined;
    await stopping;
  }

  return {
    async poll(descriptors, interrupt) {
      for (;;) {
        try {
          if (performance.now() >= nextWorkerAt) return await ask(descriptors, interrupt);
        } catch {
          // A worker needs descriptors and a thread, and the process may have none to spare.
          void releasePoll();
          nextWorkerAt = performance.now() + WORKER_RETRY_MS;
        }
        await new Promise((resolve) => setTimeout(resolve, POLL_WITHOUT_WORKER_MS));
        if (libc.poll(descriptors, descriptors.length / 2, 0) > 0) return descriptors;
      }
    },
    releasePoll,
  };
}
