import { NlwasmError } from "../runtime/base/errors.ts";
import { oldRuntimeError } from "../runtime/base/runtimes/old-runtime.ts";
import {
  type Adapter,
  lazyLibc,
  type Machine,
  openLibc,
  type Parameter,
  POLL_PARAMETERS,
  requireAllocated,
  requireLinux,
} from "./adapter.ts";
import { pollInWorker, type StartPollWorker } from "./poll-worker.ts";

type Call = (...values: unknown[]) => unknown;

interface Library {
  getFunction(name: string, signature: { arguments: readonly string[]; return: string }): Call;
  getSymbol(name: string): bigint;
}

/** The part of `node:ffi` that is used here. */
interface Ffi {
  DynamicLibrary: new (name: string) => Library;
  getRawPointer(buffer: ArrayBuffer): bigint;
  toArrayBuffer(address: bigint, length: number, copy: boolean): ArrayBuffer;
}

/** Node runs on more processors, whose system calls and structs differ. */
const MACHINES: Readonly<Record<string, Machine>> = { x64: "x86_64", arm64: "aarch64" };
const TYPES = { i32: "int32", usize: "uint64", buffer: "pointer" } as const;
/** Node waits for a Worker's C call before it ends that Worker's parent, and a terminated parent cannot cut it short. */
const LONGEST_POLL_MS = 1000;

function declare(parameters: readonly Parameter[], result = "int32") {
  return { arguments: parameters.map((type) => TYPES[type]), return: result };
}

/** Node takes only a bigint for a 64-bit parameter. */
function bindIn(library: Library, name: string, parameters: readonly Parameter[], result?: string): Call {
  const call = library.getFunction(name, declare(parameters, result));
  const wide = parameters.flatMap((type, index) => type === "usize" ? [index] : []);
  if (wide.length === 0) return call;
  return (...values) => {
    for (const index of wide) values[index] = BigInt(values[index] as number | bigint);
    return call(...values);
  };
}

/** The worker's source is text, so that it survives bundling. */
function pollWorkerOf(process: NodeJS.Process, library: string): StartPollWorker {
  const source = `const { parentPort } = require("node:worker_threads");
    const libc = new (require("node:ffi").DynamicLibrary)(${JSON.stringify(library)});
    const poll = libc.getFunction("poll", ${JSON.stringify(declare(POLL_PARAMETERS))});
    parentPort.on("message", (data) => {
      while (poll(data, BigInt(data.length / 2), ${LONGEST_POLL_MS}) === 0);
      parentPort.postMessage(data);
    });`;
  return (answer, fail) => {
    const { Worker } = process.getBuiltinModule("node:worker_threads");
    // The program's own flags and NODE_OPTIONS would load its preloads again, and repeat the warning about FFI.
    const worker = new Worker(source, { eval: true, env: {}, execArgv: ["--no-warnings"] });
    let endPoll: (() => void) | undefined;
    const onExit = () => endPoll?.();
    process.on("exit", onExit);
    worker.on("error", fail).on("message", (descriptors) => {
      endPoll = undefined;
      answer(descriptors);
    });
    return {
      send(descriptors, interrupt) {
        endPoll = interrupt;
        worker.postMessage(descriptors);
      },
      stop() {
        process.off("exit", onExit);
        return worker.terminate();
      },
    };
  };
}

function loadFfi(process: NodeJS.Process): Ffi {
  // Earlier versions of the module, which were behind a flag, read a signature differently.
  const tooOld = oldRuntimeError(new TypeError("node:ffi is missing or of an earlier form"));
  if (tooOld) throw tooOld;
  // An import would make other runtimes and bundlers look for the module.
  const ffi = process.getBuiltinModule("node:ffi") as Ffi | undefined;
  if (!ffi) throw new NlwasmError("UNSUPPORTED", "nlwasm needs node:ffi, which this Node lacks or has turned off.");
  if (process.permission && !(process.permission.has("ffi") && process.permission.has("worker"))) {
    throw new NlwasmError(
      "NODE_PERMISSION",
      "nlwasm calls the C library to open netlink sockets, and waits for them in a Worker: " +
        "run Node with --allow-ffi --allow-worker.",
    );
  }
  return ffi;
}

export function createNodeAdapter(process: NodeJS.Process): Adapter {
  requireLinux(process.platform);
  const machine = MACHINES[process.arch];
  if (!machine) {
    throw new NlwasmError("UNSUPPORTED", `nlwasm opens sockets only on x64 and arm64, and this is ${process.arch}.`);
  }
  const { DynamicLibrary, getRawPointer, toArrayBuffer } = loadFfi(process);
  const { name, library } = openLibc(machine, (name) => ({ name, library: new DynamicLibrary(name) }));
  const libc = lazyLibc((name, parameters) => bindIn(library, name, parameters));
  const malloc = bindIn(library, "malloc", ["usize"], "pointer");
  const errnoAddress = bindIn(library, "__errno_location", [], "pointer")() as bigint;
  return {
    machine,
    libc,
    errno: new Int32Array(toArrayBuffer(errnoAddress, 4, false)),
    addressOf: (buffer) => getRawPointer(buffer),
    allocate: (size) => requireAllocated(malloc(size) as bigint),
    memoryAt: (address, size) => toArrayBuffer(address, size, false),
    bind: (file, name, parameters) => bindIn(new DynamicLibrary(file), name, parameters),
    addressOfFunction: (name) => library.getSymbol(name),
    ...pollInWorker(libc, pollWorkerOf(process, name)),
  };
}
