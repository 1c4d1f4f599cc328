import { NlwasmError } from "../runtime/errors.ts";
import {
  type Adapter,
  type Libc,
  LIBC_PARAMETERS,
  type Machine,
  openLibc,
  POLL_PARAMETERS,
  requireLinux,
} from "./adapter.ts";

interface Symbols extends Libc {
  __errno_location(): object;
  poll(descriptors: Int32Array, count: number, timeout: number): Promise<number>;
}

/** The part of the `Deno` namespace that is used here. */
export interface DenoNamespace {
  build: { os: string; arch: Machine };
  dlopen(name: string, declarations: object): { symbols: Symbols };
  UnsafePointer: { of(buffer: ArrayBuffer): object; value(pointer: object): bigint };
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
    ...Object.fromEntries(
      Object.entries(LIBC_PARAMETERS).map(([name, parameters]) => [name, { parameters, result: "i32" }]),
    ),
    __errno_location: { parameters: [], result: "pointer" },
    poll: { parameters: POLL_PARAMETERS, result: "i32", nonblocking: true },
  };
  const { symbols } = openLibc(build.arch, (name) => dlopen(name, declarations));
  return {
    machine: build.arch,
    libc: symbols,
    errno: new Int32Array(UnsafePointerView.getArrayBuffer(symbols.__errno_location(), 4)),
    addressOf: (buffer) => BigInt(UnsafePointer.value(UnsafePointer.of(buffer))),
    async poll(descriptors) {
      await symbols.poll(descriptors, descriptors.length / 2, -1);
      return descriptors;
    },
    releasePoll: () => Promise.resolve(),
  };
}
