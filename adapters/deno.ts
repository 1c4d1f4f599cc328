import { NlwasmError } from "../runtime/base/errors.ts";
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

interface Symbols {
  __errno_location(): object;
  malloc(size: number): bigint;
  [name: string]: unknown;
}

type Poll = (descriptors: Int32Array, count: number, timeout: number) => Promise<number>;

/** The part of the `Deno` namespace that is used here. */
export interface DenoNamespace {
  build: { os: string; arch: Machine };
  dlopen(name: string, declarations: object): { symbols: Symbols };
  UnsafePointer: { of(buffer: ArrayBuffer): object; value(pointer: object): bigint; create(address: bigint): object };
  UnsafePointerView: { getArrayBuffer(pointer: object, length: number): ArrayBuffer };
}

export function createDenoAdapter({ build, dlopen, UnsafePointer, UnsafePointerView }: DenoNamespace): Adapter {
  requireLinux(build.os);
  try {
    // Asks for the permission in its unscoped form, the only one that allows pointers.
    UnsafePointer.of(new ArrayBuffer(1));
  } catch (cause) {
    const message =
      "nlwasm calls the C library to open netlink sockets: run Deno with --allow-ffi, with no list of paths.";
    throw new NlwasmError("DENO_PERMISSION", message, { cause });
  }
  const declarations = {
    __errno_location: { parameters: [], result: "pointer" },
    malloc: { parameters: ["usize"], result: "u64" },
  };
  const { library, symbols } = openLibc(
    build.arch,
    (library) => ({ library, symbols: dlopen(library, declarations).symbols }),
  );
  const bind = (file: string, name: string, parameters: readonly Parameter[], nonblocking = false) =>
    dlopen(file, { [name]: { parameters, result: "i32", nonblocking } }).symbols[name];
  let poll: Poll | undefined;
  return {
    machine: build.arch,
    libc: lazyLibc((name, parameters) => bind(library, name, parameters)),
    errno: new Int32Array(UnsafePointerView.getArrayBuffer(symbols.__errno_location(), 4)),
    addressOf: (buffer) => BigInt(UnsafePointer.value(UnsafePointer.of(buffer))),
    allocate: (size) => requireAllocated(BigInt(symbols.malloc(size))),
    memoryAt: (address, size) => UnsafePointerView.getArrayBuffer(UnsafePointer.create(address), size),
    bind,
    async poll(descriptors) {
      poll ??= bind(library, "poll", POLL_PARAMETERS, true) as Poll;
      await poll(descriptors, descriptors.length / 2, -1);
      return descriptors;
    },
    releasePoll: () => Promise.resolve(),
  };
}
