import {
  type Adapter,
  lazyLibc,
  openLibc,
  type Parameter,
  POLL_PARAMETERS,
  requireAllocated,
  requireLinux,
} from "./adapter.ts";

type Ffi = typeof import("bun:ffi");

const POLL_WITHOUT_WORKER_MS = 5;
const WORKER_RETRY_MS = 1000;

function declare(parameters: readonly Parameter[]) {
  return { args: parameters.map((type) => type === "buffer" ? "ptr" as const : type), returns: "i32" as const };
}

/** Bun's FFI has no asynchronous calls. The worker's source is text, so that it survives bundling. */
class PollWorker {
  readonly #url: string;
  readonly #worker: Worker;

  constructor(library: string) {
    const source = `const { poll } = process.getBuiltinModule("bun:ffi")
        .dlopen(${JSON.stringify(library)}, { poll: ${JSON.stringify(declare(POLL_PARAMETERS))} }).symbols;
      onmessage = ({ data }) => { poll(data, data.length / 2, -1); postMessage(data); };`;
    this.#url = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
    this.#worker = new Worker(this.#url, { smol: true } as WorkerOptions);
  }

  poll(descriptors: Int32Array): Promise<Int32Array> {
    return new Promise((resolve, reject) => {
      this.#worker.onmessage = ({ data }) => resolve(data);
      this.#worker.onerror = ({ message }) => reject(new Error(message));
      this.#worker.postMessage(descriptors);
    });
  }

  stop(): Promise<void> {
    URL.revokeObjectURL(this.#url);
    return new Promise((resolve) => {
      this.#worker.addEventListener("close", () => resolve());
      this.#worker.terminate();
    });
  }
}

export function createBunAdapter(): Adapter {
  const { process } = globalThis;
  requireLinux(process.platform);
  // An import would make other runtimes and bundlers look for the module.
  const { dlopen, ptr, toArrayBuffer } = process.getBuiltinModule("bun:ffi") as Ffi;
  const machine = process.arch === "arm64" ? "aarch64" : "x86_64";
  const { library, symbols } = openLibc(machine, (library) => ({
    library,
    symbols: dlopen(library, {
      __errno_location: { args: [], returns: "ptr" },
      malloc: { args: ["usize"], returns: "u64" },
    }).symbols,
  }));
  const bind: Adapter["bind"] = (file, name, parameters) => dlopen(file, { [name]: declare(parameters) }).symbols[name];
  const libc = lazyLibc((name, parameters) => bind(library, name, parameters));
  let worker: PollWorker | undefined;
  let nextWorkerAt = 0;
  return {
    machine,
    libc,
    errno: new Int32Array(toArrayBuffer(symbols.__errno_location()!, 0, 4)),
    addressOf: (buffer) => BigInt(ptr(buffer)),
    allocate: (size) => requireAllocated(symbols.malloc(size)),
    memoryAt: (address, size) => toArrayBuffer(Number(address) as never, 0, size),
    bind,
    addressOfFunction(name) {
      const { dlsym } = dlopen(library, { dlsym: { args: ["ptr", "ptr"], returns: "u64" } }).symbols;
      return dlsym(null, new TextEncoder().encode(`${name}\0`));
    },
    async poll(descriptors) {
      for (;;) {
        try {
          if (performance.now() >= nextWorkerAt) return await (worker ??= new PollWorker(library)).poll(descriptors);
        } catch {
          // A worker needs descriptors and a thread, and the process may have none to spare.
          void worker?.stop();
          worker = undefined;
          nextWorkerAt = performance.now() + WORKER_RETRY_MS;
        }
        await new Promise((resolve) => setTimeout(resolve, POLL_WITHOUT_WORKER_MS));
        if (libc.poll(descriptors, descriptors.length / 2, 0) > 0) return descriptors;
      }
    },
    async releasePoll() {
      const stopping = worker?.stop();
      worker = undefined;
      await stopping;
    },
  };
}
