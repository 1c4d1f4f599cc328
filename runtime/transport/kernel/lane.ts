// The system calls of one socket that run on another thread, in their order, and the waiting for them.

import { isPauseDue } from "../../base/pause.ts";
import { Transfer } from "./aio.ts";

/** A struct timespec of 2 ms, in which nearly all calls end that do not sleep. */
const BRIEF_WAIT = BigUint64Array.of(0n, 2_000_000n);
const LONGEST_LOOK_MS = 20;

/** The lanes in which a request may be sleeping, and so holding a lock of the kernel that others need. */
const sleepers = new Set<Lane>();
let coreCount: number | undefined;

/** Without a second core, another thread helps only with what may sleep. */
export function hasSpareCore(): boolean {
  return (coreCount ??= globalThis.navigator?.hardwareConcurrency ?? 1) > 1;
}

export function hasSleepers(): boolean {
  if (sleepers.size === 0) return false;
  for (const lane of sleepers) if (!lane.isRunning) sleepers.delete(lane);
  return sleepers.size > 0;
}

/** Calls back after the slow requests that are running now, which may still need a descriptor that they name. */
export function afterSleepers(callback: () => void): void {
  if (!hasSleepers()) return callback();
  void Promise.all([...sleepers].map((lane) => lane.finish())).then(callback);
}

/** The C library has no signal that an event loop hears. So a timer looks, less often as the wait goes on. */
function lookUntil(isOver: () => boolean, callback: () => void): () => void {
  const start = performance.now();
  const look = () => {
    if (isOver()) callback();
    else timer = setTimeout(look, Math.min(1 + (performance.now() - start) / 32, LONGEST_LOOK_MS));
  };
  let timer = setTimeout(look, 1);
  return () => clearTimeout(timer);
}

export class Lane {
  readonly #transfers: Transfer[] = [];
  #takenCount = 0;
  #stopLooking: (() => void) | undefined;

  /** How many transfers have been started, and not yet taken. */
  get length(): number {
    return this.#transfers.length;
  }

  get isRunning(): boolean {
    return this.#transfers.at(-1)?.isRunning ?? false;
  }

  /** Starts to write the bytes, or with none to read. Gives false if no other thread is to be had. */
  start(fd: number, bytes?: Uint8Array, maySleep = false): boolean {
    const transfer = Transfer.start(fd, bytes);
    if (!transfer) return false;
    this.#transfers.push(transfer);
    if (maySleep) sleepers.add(this);
    return true;
  }

  /** The oldest transfer, if it has ended. The caller releases it. */
  take(): Transfer | undefined {
    if (this.#transfers[0]?.isRunning !== false) return undefined;
    this.#takenCount++;
    if (this.#transfers.length === 1) sleepers.delete(this);
    return this.#transfers.shift();
  }

  /** Blocks at most once for each transfer. Says whether the oldest has now ended. */
  waitBriefly(): boolean {
    const oldest = this.#transfers[0];
    if (!oldest || oldest.wasWaitedFor || isPauseDue()) return false;
    oldest.wait(BRIEF_WAIT);
    return !oldest.isRunning;
  }

  /** Calls the listener once, when the oldest transfer has ended or is gone. Replaces any earlier listener. */
  whenEnded(listener: (() => void) | undefined): void {
    this.#stopLooking?.();
    const taken = this.#takenCount;
    this.#stopLooking = listener &&
      lookUntil(() => this.#takenCount !== taken || !this.#transfers[0]?.isRunning, () => {
        // It would keep a dropped handle from being collected.
        this.#stopLooking = undefined;
        listener();
      });
  }

  /** Resolves when the transfers that have been started so far have ended. */
  finish(): Promise<void> {
    const end = this.#takenCount + this.#transfers.length;
    const isOver = () => !this.#transfers[end - 1 - this.#takenCount]?.isRunning;
    return new Promise((resolve) => lookUntil(isOver, resolve));
  }

  /** Gives a promise only if a transfer is still running, during which its descriptor must stay open. */
  close(): Promise<void> | undefined {
    this.whenEnded(undefined);
    do for (let transfer; (transfer = this.take());) transfer.release(); while (this.waitBriefly());
    return this.length === 0 ? undefined : this.finish().then(() => this.close());
  }
}
