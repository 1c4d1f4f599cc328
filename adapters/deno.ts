import { NlwasmError } from "../runtime/base/errors.ts";
import {
  type Adapter,
  lazyLibc,
  type Libc,
  type Machine,
  openLibc,
  type Parameter,
  POLL_PARAMETERS,
  requireAllocated,
  requireLinux,
} from "./adapter.ts";

/**
 * Deno compiles a stub for each function that `dlopen` binds, which takes a third of a millisecond. So the first calls
 * of a function go through a pointer to it, which needs no stub but is slower.
 */
const CALLS_BEFORE_COMPILING = 100;

type Call = (...values: unknown[]) => unknown;
type Poll = (descriptors: Int32Array, count: number, timeout: number) => Promise<number>;

/** The part of the `Deno` namespace that is used here. */
export interface DenoNamespace {
  build: { os: string; arch: Machine };
  dlopen(name: string, declarations: object): { symbols: Record<string, unknown> };
  UnsafeFnPointer: new (pointer: unknown, declaration: object) => { call: Call };
  UnsafePointer: { of(buffer: ArrayBuffer): object; value(pointer: object): bigint; create(address: bigint): object };
  UnsafePointerView: { getArrayBuffer(pointer: unknown, length: number): ArrayBuffer };
}

export function createDenoAdapter(deno: DenoNamespace): Adapter {
  const { build, dlopen, UnsafeFnPointer, UnsafePointer, UnsafePointerView } = deno;
  requireLinux(build.os);
  try {
    // Asks for the permission in its unscoped form, the only one that allows pointers.
    UnsafePointer.of(new ArrayBuffer(1));
  } catch (cause) {
    const message =
      "nlwasm calls the C library to open netlink sockets: run Deno with --allow-ffi, with no list of paths.";
    throw new NlwasmError("DENO_PERMISSION", message, { cause });
  }
  const lookUp = (library: string, name: string) => dlopen(library, { [name]: { type: "pointer" } }).symbols[name];
  const { library, errnoLocation } = openLibc(
    build.arch,
    (library) => ({ library, errnoLocation: lookUp(library, "__errno_location") }),
  );
  const compile = (file: string, name: string, parameters: readonly Parameter[], nonblocking = false) =>
    dlopen(file, { [name]: { parameters, result: "i32", nonblocking } }).symbols[name] as Call;

  function bind(file: string, name: string, parameters: readonly Parameter[], onCompiled?: (call: Call) => void): Call {
    const pointer = new UnsafeFnPointer(lookUp(file, name), { parameters, result: "i32" });
    let compiled: Call | undefined;
    let calls = 0;
    return (...values) => {
      if (compiled) return compiled(...values);
      if (++calls === CALLS_BEFORE_COMPILING) {
        compiled = compile(file, name, parameters);
        onCompiled?.(compiled);
      }
      return pointer.call(...values);
    };
  }

  const libc: Libc = lazyLibc((name, parameters) =>
    bind(library, name, parameters, (value) => Object.defineProperty(libc, name, { value }))
  );
  const malloc = new UnsafeFnPointer(lookUp(library, "malloc"), { parameters: ["usize"], result: "u64" });
  const errnoAddress = new UnsafeFnPointer(errnoLocation, { parameters: [], result: "pointer" }).call();
  let poll: Poll | undefined;
  return {
    machine: build.arch,
    libc,
    errno: new Int32Array(UnsafePointerView.getArrayBuffer(errnoAddress, 4)),
    addressOf: (buffer) => BigInt(UnsafePointer.value(UnsafePointer.of(buffer))),
    allocate: (size) => requireAllocated(BigInt(malloc.call(size) as bigint)),
    memoryAt: (address, size) => UnsafePointerView.getArrayBuffer(UnsafePointer.create(address), size),
    bind,
    async poll(descriptors) {
      poll ??= compile(library, "poll", POLL_PARAMETERS, true) as Poll;
      await poll(descriptors, descriptors.length / 2, -1);
      return descriptors;
    },
    releasePoll: () => Promise.resolve(),
  };
}
