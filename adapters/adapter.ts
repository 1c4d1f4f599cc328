// What a runtime must provide: calls into libc, errno, and a poll that does not block the event loop.

import { messageOf, NlwasmError } from "../runtime/base/errors.ts";

type Buffer = ArrayBufferView | null;

/** Each returns -1 and sets errno on failure. */
export interface Libc {
  socket(domain: number, type: number, protocol: number): number;
  bind(fd: number, address: Buffer, length: number): number;
  connect(fd: number, address: Buffer, length: number): number;
  getsockname(fd: number, address: Buffer, length: Buffer): number;
  setsockopt(fd: number, level: number, name: number, value: Buffer, length: number): number;
  getsockopt(fd: number, level: number, name: number, value: Buffer, length: Buffer): number;
  sendto(fd: number, bytes: Buffer, size: number, flags: number, address: Buffer, length: number): number;
  recv(fd: number, bytes: Buffer, size: number, flags: number): number;
  recvmsg(fd: number, header: Buffer, flags: number): number;
  recvmmsg(fd: number, headers: Buffer, count: number, flags: number, timeout: Buffer): number;
  open(path: Buffer, flags: number, mode: number): number;
  close(fd: number): number;
  fcntl(fd: number, command: number, argument: number): number;
  ioctl(fd: number, request: number, argument: bigint): number;
  dup3(fd: number, target: number, flags: number): number;
  setns(fd: number, type: number): number;
  eventfd(initial: number, flags: number): number;
  pipe2(ends: Buffer, flags: number): number;
  poll(descriptors: Buffer, count: number, timeoutMs: number): number;
  read(fd: number, bytes: Buffer, size: number): number;
  write(fd: number, bytes: Buffer, size: number): number;
  unshare(flags: number): number;
  mount(source: Buffer, target: Buffer, type: Buffer, flags: number, data: Buffer): number;
  umount2(target: Buffer, flags: number): number;
  mkdir(path: Buffer, mode: number): number;
  rmdir(path: Buffer): number;
  unlink(path: Buffer): number;
  rename(from: Buffer, to: Buffer): number;
  flock(fd: number, operation: number): number;
  readlinkat(folder: number, path: Buffer, target: Buffer, size: number): number;
  statfs(path: Buffer, result: Buffer): number;
  inotify_init1(flags: number): number;
  inotify_add_watch(fd: number, path: Buffer, mask: number): number;
  inotify_rm_watch(fd: number, watch: number): number;
  memcpy(to: Buffer, from: bigint, size: number): unknown;
  free(address: bigint): unknown;
  /** For getdents64 and fstat, which glibc and musl export under no common name. */
  syscall(number: number, fd: number, bytes: Buffer, size: number): number;
}

export type Parameter = "i32" | "usize" | "buffer";

export const POLL_PARAMETERS: readonly Parameter[] = ["buffer", "usize", "i32"];

/** All return an int, or an ssize_t that is read as one to spare a bigint. */
const LIBC_PARAMETERS: { readonly [Name in keyof Libc]: readonly Parameter[] } = {
  socket: ["i32", "i32", "i32"],
  bind: ["i32", "buffer", "i32"],
  connect: ["i32", "buffer", "i32"],
  getsockname: ["i32", "buffer", "buffer"],
  setsockopt: ["i32", "i32", "i32", "buffer", "i32"],
  getsockopt: ["i32", "i32", "i32", "buffer", "buffer"],
  sendto: ["i32", "buffer", "usize", "i32", "buffer", "i32"],
  recv: ["i32", "buffer", "usize", "i32"],
  recvmsg: ["i32", "buffer", "i32"],
  recvmmsg: ["i32", "buffer", "i32", "i32", "buffer"],
  open: ["buffer", "i32", "i32"],
  close: ["i32"],
  fcntl: ["i32", "i32", "i32"],
  ioctl: ["i32", "usize", "usize"],
  dup3: ["i32", "i32", "i32"],
  setns: ["i32", "i32"],
  eventfd: ["i32", "i32"],
  pipe2: ["buffer", "i32"],
  poll: POLL_PARAMETERS,
  read: ["i32", "buffer", "usize"],
  write: ["i32", "buffer", "usize"],
  unshare: ["i32"],
  mount: ["buffer", "buffer", "buffer", "usize", "buffer"],
  umount2: ["buffer", "i32"],
  mkdir: ["buffer", "i32"],
  rmdir: ["buffer"],
  unlink: ["buffer"],
  rename: ["buffer", "buffer"],
  flock: ["i32", "i32"],
  readlinkat: ["i32", "buffer", "buffer", "usize"],
  statfs: ["buffer", "buffer"],
  inotify_init1: ["i32"],
  inotify_add_watch: ["i32", "buffer", "i32"],
  inotify_rm_watch: ["i32", "i32"],
  memcpy: ["buffer", "usize", "usize"],
  free: ["usize"],
  syscall: ["usize", "usize", "buffer", "usize"],
};

export type Machine = "x86_64" | "aarch64";

export interface Adapter {
  readonly machine: Machine;
  readonly libc: Libc;
  /** This thread's errno, in element 0. Read it straight after the call. */
  readonly errno: Int32Array;
  /** Holds only until the buffer is detached or collected. */
  addressOf(buffer: ArrayBuffer): bigint;
  /** Memory that never moves, that only `free` gives back, and that the garbage collector does not count. */
  allocate(size: number): bigint;
  memoryAt(address: bigint, size: number): ArrayBuffer;
  /** A function of a library, which returns an int. Throws if either is missing. */
  bind(library: string, name: string, parameters: readonly Parameter[]): unknown;
  /** Where a function of the C library is, for another that calls it. */
  addressOfFunction(name: string): bigint;
  /**
   * Runs poll(2) on another thread, one call at a time, and gives the array of struct pollfd as it came back. `interrupt`
   * must make that call return. The adapter may call it when the process exits.
   */
  poll(descriptors: Int32Array, interrupt: () => void): Promise<Int32Array>;
  /** Gives up what `poll` keeps between calls. None may be pending. */
  releasePoll(): Promise<void>;
}

/** Tries the names that glibc and musl have. */
export function openLibc<T>(machine: string, open: (name: string) => T): T {
  const names = ["libc.so.6", `libc.musl-${machine}.so.1`, `/lib/ld-musl-${machine}.so.1`, "libc.so"];
  let cause: unknown;
  for (const name of names) {
    try {
      return open(name);
    } catch (error) {
      cause ??= error;
    }
  }
  throw new NlwasmError("UNSUPPORTED", `nlwasm cannot load the C library as ${names.join(", ")}: ${messageOf(cause)}`, {
    cause,
  });
}

/** Binds each function when it is first used: binding all would take longer than a short script's whole work. */
export function lazyLibc(bind: (name: string, parameters: readonly Parameter[]) => unknown): Libc {
  const libc = {};
  for (const [name, parameters] of Object.entries(LIBC_PARAMETERS)) {
    const get = () => Object.defineProperty(libc, name, { value: bind(name, parameters) })[name as never];
    Object.defineProperty(libc, name, { get, configurable: true });
  }
  return libc as Libc;
}

export function requireAllocated(address: bigint): bigint {
  if (address === 0n) throw new NlwasmError("TOO_LARGE", "there is no memory left to receive from the kernel into");
  return address;
}

export function requireLinux(system: string): void {
  if (system !== "linux") {
    throw new NlwasmError("UNSUPPORTED", `Netlink exists only on Linux, and this system is ${system}.`);
  }
}
