// Descriptors that end with their Worker. No runtime knows of ours, so a terminated Worker would leave them open.
//
// glibc can call `close` on a number when a thread ends, but that cannot be taken back. So such a number stays this
// thread's: while it is not in use, it is a copy of a placeholder.

import { theAdapter } from "../../../adapters/index.ts";

const O_CLOEXEC = 0o2000000;
const SYS_GETTID = { x86_64: 186, aarch64: 178 };
const SYS_GETPID = { x86_64: 39, aarch64: 172 };

class ThreadDescriptors {
  readonly #closeAtEnd: (fd: number) => boolean;
  readonly #registered = new Set<number>();
  readonly #unused: number[] = [];
  #placeholder = -1;

  /** Throws where the C library lacks the function, as musl does. */
  constructor() {
    const { bind, addressOfFunction } = theAdapter();
    const atThreadExit = bind("libc.so.6", "__cxa_thread_atexit_impl", ["usize", "usize", "usize"]);
    const close = addressOfFunction("close");
    this.#closeAtEnd = (fd) => (atThreadExit as (...words: bigint[]) => number)(close, BigInt(fd), close) === 0;
  }

  keep(fd: number): number {
    const { libc } = theAdapter();
    const unused = this.#unused.at(-1);
    if (unused !== undefined && libc.dup3(fd, unused, O_CLOEXEC) >= 0) {
      libc.close(fd);
      return this.#unused.pop()!;
    }
    if (this.#placeholder < 0 && (this.#placeholder = libc.eventfd(0, O_CLOEXEC)) >= 0) {
      this.#closeAtEnd(this.#placeholder);
    }
    if (this.#placeholder >= 0 && this.#closeAtEnd(fd)) this.#registered.add(fd);
    return fd;
  }

  /** Gives false for a descriptor that was not kept. */
  release(fd: number): boolean {
    if (!this.#registered.has(fd)) return false;
    theAdapter().libc.dup3(this.#placeholder, fd, O_CLOEXEC);
    this.#unused.push(fd);
    return true;
  }
}

let ofThread: ThreadDescriptors | null | undefined;

function isInWorker(): boolean {
  const { libc, machine } = theAdapter();
  return libc.syscall(SYS_GETTID[machine], 0, null, 0) !== libc.syscall(SYS_GETPID[machine], 0, null, 0);
}

function forThisThread(): ThreadDescriptors | null {
  try {
    return isInWorker() ? new ThreadDescriptors() : null;
  } catch {
    return null;
  }
}

/** Gives the number by which to use a new descriptor from now on. A negative one is passed through. */
export function keepDescriptor(fd: number): number {
  if (fd < 0) return fd;
  if (ofThread === undefined) ofThread = forThisThread();
  return ofThread?.keep(fd) ?? fd;
}

/** For one that `keepDescriptor` gave. It must be closed only once. */
export function closeDescriptor(fd: number): void {
  if (fd >= 0 && !ofThread?.release(fd)) theAdapter().libc.close(fd);
}
