// Tells when sockets can be read, with one poll for all of them, off the main thread. While something is watched the
// process stays alive; while nothing is, this holds no thread and no descriptor for long.

import { type Adapter, theAdapter } from "../../../adapters/index.ts";
import { refusal } from "../../base/errno.ts";
import { closeDescriptor, keepDescriptor } from "./descriptors.ts";

const POLLIN = 1;
export const POLLPRI = 2;
const O_CLOEXEC_NONBLOCK = 0o2004000;
/** How long an idle poll is kept: a listener usually watches again soon, and a new thread is costly. */
const LINGER_MS = 20;
const MOMENT_MS = 1;

class Readiness {
  readonly #adapter: Adapter;
  readonly #listeners = new Map<number, { listener: () => void; events: number }>();
  readonly #timers = new Map<number, ReturnType<typeof setTimeout>>();
  readonly #scratch = new Uint8Array(new ArrayBuffer(256));
  /** A pipe. Writing to it ends the pending poll, and so does the end of a Worker, whose sockets the poll would keep. */
  #interrupt: { readonly reading: number; readonly writing: number } | undefined;
  #polling: Promise<void> | undefined;
  #polled: readonly number[] = [];
  #linger: ReturnType<typeof setTimeout> | undefined;

  constructor(adapter: Adapter) {
    this.#adapter = adapter;
  }

  /** Calls the listener once. It may find nothing to read. */
  watch(fd: number, listener: () => void, events = POLLIN): void {
    if (!this.#interrupt) {
      const ends = new Int32Array(2);
      if (this.#adapter.libc.pipe2(ends, O_CLOEXEC_NONBLOCK) < 0) {
        throw refusal("waiting for the kernel", { errno: this.#adapter.errno[0]!, operation: "pipe2" });
      }
      this.#interrupt = { reading: keepDescriptor(ends[0]!), writing: keepDescriptor(ends[1]!) };
    }
    this.#stopTimer(fd);
    this.#listeners.set(fd, { listener, events });
    if (!this.#polled.includes(fd)) this.#restart();
  }

  /** Calls the listener once, in a moment, whether or not there is something to read. */
  watchByTimer(fd: number, listener: () => void, delayMs = MOMENT_MS): void {
    this.#stopTimer(fd);
    this.#listeners.delete(fd);
    const ring = () => {
      this.#timers.delete(fd);
      listener();
      if (!this.#polling && this.#timers.size === 0) this.#restart();
    };
    this.#timers.set(fd, setTimeout(ring, delayMs));
  }

  /** Resolves when no poll holds the descriptor, so that closing it really closes the socket. */
  async forget(fd: number): Promise<void> {
    const hadTimer = this.#stopTimer(fd);
    this.#listeners.delete(fd);
    if (this.#polled.includes(fd)) {
      this.#restart();
      await this.#polling;
    } else if (hadTimer && !this.#polling) this.#restart();
  }

  /** Frees the polling thread and its descriptor at once, if no socket is watched. */
  async releaseIfIdle(): Promise<void> {
    if (this.#listeners.size > 0 || this.#timers.size > 0 || !this.#interrupt) return;
    if (this.#polling) await this.#polling;
    if (this.#polling || !this.#interrupt) return;
    clearTimeout(this.#linger);
    closeDescriptor(this.#interrupt.reading);
    closeDescriptor(this.#interrupt.writing);
    this.#interrupt = undefined;
    await this.#adapter.releasePoll();
  }

  /** Says whether a timer was set. Clearing one that is not would make Deno load its timers. */
  #stopTimer(fd: number): boolean {
    if (this.#timers.has(fd)) clearTimeout(this.#timers.get(fd));
    return this.#timers.delete(fd);
  }

  #restart(): void {
    if (this.#polling) {
      this.#adapter.libc.write(this.#interrupt!.writing, this.#scratch, 1);
      return;
    }
    clearTimeout(this.#linger);
    if (this.#listeners.size === 0) this.#linger = setTimeout(() => this.releaseIfIdle(), LINGER_MS);
    else this.#polling = this.#poll();
  }

  async #poll(): Promise<void> {
    const { reading } = this.#interrupt!;
    const polled = this.#polled = [...this.#listeners.keys()];
    // struct pollfd: the descriptor, then two 16-bit masks. Its own buffer, as a small typed array may move.
    const descriptors = new Int32Array(new ArrayBuffer(8 * (polled.length + 1)));
    descriptors.set([...polled, reading].flatMap((fd) => [fd, this.#listeners.get(fd)?.events ?? POLLIN]));
    const returned = await this.#adapter.poll(descriptors, () => this.#restart());
    if (returned.at(-1)! >>> 16) this.#adapter.libc.read(reading, this.#scratch, this.#scratch.length);
    // Listeners that watch again do not start a poll, as theirs still counts as pending.
    polled.forEach((fd, index) => {
      const listener = returned[index * 2 + 1]! >>> 16 ? this.#listeners.get(fd)?.listener : undefined;
      if (!listener) return;
      this.#listeners.delete(fd);
      listener();
    });
    this.#polled = [];
    this.#polling = undefined;
    this.#restart();
  }
}

let readiness: Readiness | undefined;

export function theReadiness(): Readiness {
  return readiness ??= new Readiness(theAdapter());
}
