import {
  type Adapter,
  lazyLibc,
  openLibc,
  type Parameter,
  POLL_PARAMETERS,
  requireAllocated,
  requireLinux,
} from "./adapter.ts";
import { pollInWorker, type StartPollWorker } from "./poll-worker.ts";

type Ffi = typeof import("bun:ffi");

function declare(parameters: readonly Parameter[]) {
  return { args: parameters.map((type) => type === "buffer" ? "ptr" as const : type), returns: "i32" as const };
}

/** The worker's source is text, so that it survives bundling. */
function pollWorkerOf(library: string): StartPollWorker {
  return (answer, fail) => {
    const source = `const { poll } = process.getBuiltinModule("bun:ffi")
        .dlopen(${JSON.stringify(library)}, { poll: ${JSON.stringify(declare(POLL_PARAMETERS))} }).symbols;
      onmessage = ({ data }) => { poll(data, data.length / 2, -1); postMessage(data); };`;
    const url = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
    const worker = new Worker(url, { smol: true } as WorkerOptions);
    worker.onmessage = ({ data }) => answer(data);
    worker.onerror = ({ message }) => fail(new Error(message));
    return {
      send: (descriptors) => worker.postMessage(descriptors),
      stop() {
        URL.revokeObjectURL(url);
        return new Promise((resolve) => {
          worker.addEventListener("close", resolve);
          worker.terminate();
        });
      },
    };
  };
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
    ...pollInWorker(libc, pollWorkerOf(library)),
  };
}
