import { NlwasmError } from "../runtime/base/errors.ts";
import { idleWith } from "../runtime/base/pause.ts";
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

/**
 * Deno compiles a stub for each function that `dlopen` binds, which takes a third of a millisecond. These are called only
 * a few times for a socket, so they go through a pointer, which is slower but needs no stub.
 */
const SELDOM_CALLED = ["bind", "connect", "getsockname", "getsockopt", "setsockopt", "close"];

type Call = (...values: unknown[]) => unknown;
type Poll = (descriptors: Int32Array, count: number, timeout: number) => Promise<number>;

/** The part of the `Deno` namespace that is used here. */
export interface DenoNamespace {
  build: { os: string; arch: Machine };
  dlopen(name: string, declarations: object): { symbols: Record<string, unknown>; close(): void };
  /** Outside `deno test`, this is a function of another name. */
  test?: { name: string };
  UnsafeFnPointer: new (pointer: unknown, declaration: object) => { call: Call };
  UnsafePointer: { of(buffer: ArrayBuffer): object; value(pointer: object): bigint; create(address: bigint): object };
  UnsafePointerView: { getArrayBuffer(pointer: unknown, length: number): ArrayBuffer };
}

const IDLE_US = 100;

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
  // The sanitizer of `deno test` fails a test that leaves a library open, and only a pointer outlives its library.
  const isSanitized = deno.test?.name === "test";

  function lookUp(file: string, name: string): unknown {
    const opened = dlopen(file, { [name]: { type: "pointer" } });
    const address = opened.symbols[name];
    // Deno itself keeps these libraries loaded.
    if (isSanitized) opened.close();
    return address;
  }

  const { library, errnoLocation } = openLibc(
    build.arch,
    (library) => ({ library, errnoLocation: lookUp(library, "__errno_location") }),
  );
  const bind = (file: string, name: string, parameters: readonly Parameter[], nonblocking = false) =>
    isSanitized
      ? throughPointer(lookUp(file, name), parameters, "i32", nonblocking)
      : dlopen(file, { [name]: { parameters, result: "i32", nonblocking } }).symbols[name];

  function throughPointer(
    address: unknown,
    parameters: readonly Parameter[],
    result: string,
    nonblocking = false,
  ): Call {
    const pointer = new UnsafeFnPointer(address, { parameters, result, nonblocking });
    return (...values) => pointer.call(...values);
  }

  const libc = lazyLibc((name, parameters) =>
    SELDOM_CALLED.includes(name)
      ? throughPointer(lookUp(library, name), parameters, "i32")
      : bind(library, name, parameters)
  );
  const malloc = throughPointer(lookUp(library, "malloc"), ["usize"], "u64");
  const errnoAddress = throughPointer(errnoLocation, [], "pointer")();
  let poll: Poll | undefined;
  let sleep: ((microseconds: number) => Promise<number>) | undefined;
  // Between immediates Deno looks at its sockets only once in some 120 turns, and its shortest timer takes 2 ms.
  idleWith(() => (sleep ??= bind(library, "usleep", ["i32"], true) as NonNullable<typeof sleep>)(IDLE_US));
  return {
    machine: build.arch,
    libc,
    errno: new Int32Array(UnsafePointerView.getArrayBuffer(errnoAddress, 4)),
    addressOf: (buffer) => BigInt(UnsafePointer.value(UnsafePointer.of(buffer))),
    allocate: (size) => requireAllocated(BigInt(malloc(size) as bigint)),
    memoryAt: (address, size) => UnsafePointerView.getArrayBuffer(UnsafePointer.create(address), size),
    bind,
    addressOfFunction: (name) => BigInt(UnsafePointer.value(lookUp(library, name) as object)),
    async poll(descriptors) {
      poll ??= bind(library, "poll", POLL_PARAMETERS, true) as Poll;
      await poll(descriptors, descriptors.length / 2, -1);
      return descriptors;
    },
    releasePoll: () => Promise.resolve(),
  };
}
