// How long a call may take.

import { UnansweredError } from "./errors.ts";

/** The options of every asynchronous method. Each ends the wait, and not a request that the kernel has begun. */
export interface CallOptions {
  readonly signal?: AbortSignal | undefined;
  /** For a streamed dump, only the time spent getting it counts, and not that of your loop. */
  readonly timeoutMs?: number | undefined;
}

export const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** The time limit and the signal of one call. */
export class Deadline {
  /** Set to "unknown" once something has been sent. */
  outcome: UnansweredError["outcome"] = "not-sent";
  /** Set for the last attempt at a listing, which reads an interrupted dump to its end before it fails. */
  readsThrough = false;
  /** The deadline of a call that this one's requests may outlast. */
  onBehalfOf: Deadline | undefined;
  /** What is being tried, as in "rt-link getlink". It begins each error. */
  readonly attempt: string;
  readonly timeoutMs: number;
  readonly signal: AbortSignal | undefined;
  #end = Infinity;

  constructor(attempt: string, options: CallOptions | undefined, defaultTimeoutMs?: number) {
    this.attempt = attempt;
    this.signal = options?.signal;
    this.timeoutMs = options?.timeoutMs ?? defaultTimeoutMs ?? Infinity;
    if (this.timeoutMs !== Infinity) this.#end = performance.now() + this.timeoutMs;
  }

  /** Notes that a request has gone out. */
  noteSent(): void {
    this.outcome = "unknown";
    this.onBehalfOf?.noteSent();
  }

  unanswered(code: UnansweredError["code"], reason: string, cause?: unknown): UnansweredError {
    const effect = this.outcome === "unknown" ? "the outcome is unknown" : "nothing was sent";
    const options = cause === undefined ? undefined : { cause };
    return new UnansweredError(code, `${this.attempt}: ${reason}; ${effect}`, this.outcome, options);
  }

  closed(): UnansweredError {
    return this.unanswered("CLOSED", "the handle is closed");
  }

  aborted(): UnansweredError {
    return this.unanswered("ABORTED", "aborted", this.signal?.reason);
  }

  #timedOut(): UnansweredError {
    return this.unanswered("TIMEOUT", `not finished after ${this.timeoutMs} ms`);
  }

  /** Throws if the time is up or the signal has fired. */
  check(): void {
    if (this.signal?.aborted) throw this.aborted();
    if (this.#end !== Infinity && performance.now() >= this.#end) throw this.#timedOut();
  }

  /** Infinity if there is no time limit. */
  get leftMs(): number {
    return Math.max(0, this.#end - performance.now());
  }

  /** Moves the end, for time that the caller's own loop took. */
  extend(milliseconds: number): void {
    this.#end += milliseconds;
  }

  /** Settles as the promise does, unless the deadline passes or the signal fires first. */
  race<T>(promise: Promise<T>): Promise<T> {
    const { signal } = this;
    if (!signal && this.#end === Infinity) return promise;
    const { promise: raced, resolve, reject } = Promise.withResolvers<T>();
    const abort = () => reject(this.aborted());
    const left = this.leftMs;
    const timer = left <= LONGEST_TIMER_MS ? setTimeout(() => reject(this.#timedOut()), left) : undefined;
    if (signal?.aborted) abort();
    signal?.addEventListener("abort", abort);
    promise.then(resolve, reject);
    return raced.finally(() => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", abort);
    });
  }

  /** As `race`, for something that must be closed if it comes too late. */
  async acquire<T extends { close(): unknown }>(opening: Promise<T>): Promise<T> {
    try {
      return await this.race(opening);
    } catch (error) {
      opening.then((late) => late.close()).catch(() => {});
      throw error;
    }
  }
}
