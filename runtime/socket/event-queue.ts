// The queue behind every subscription, and the way to make one subscription from another.

import type { Deadline } from "../base/deadline.ts";

/** Events as they happen. It keeps the process alive until it is closed, which leaving its loop also does. */
export interface Subscription<Event> extends AsyncIterableIterator<Event>, AsyncDisposable {
  /** Closes the subscription, which ends every loop over it. */
  close(): Promise<void>;
}

const DONE: IteratorReturnResult<undefined> = { done: true, value: undefined };

/** Holds events until a loop takes them. No event may be undefined. */
export class EventQueue<Event> implements Subscription<Event> {
  readonly #closed = Promise.withResolvers<void>();
  /** Resolves when the queue has been closed, by whatever means. */
  readonly closed: Promise<void> = this.#closed.promise;
  /** Those before `#position` have been taken. Whoever appends here calls `wake`. */
  protected events: Event[] = [];
  #position = 0;
  #arrival: PromiseWithResolvers<void> | undefined;
  #isFinishing = false;
  #closing: Promise<void> | undefined;
  #error: unknown;

  /** How many events wait to be taken. */
  get length(): number {
    return this.events.length - this.#position;
  }

  protected get isClosed(): boolean {
    return this.#closing !== undefined;
  }

  /** Gives a promise that a loop awaits when it finds the queue empty, before `refill`. */
  protected pause(): Promise<void> | void {}
  /** Called when a loop is about to wait, for a source that has to be asked. */
  protected refill(_isFinishing: boolean): void {}
  /** Frees the source of the events. Called once, on closing. */
  protected async release(): Promise<void> {}

  protected wake(): void {
    // Dropping the taken events only once they are the majority keeps the cost of each constant.
    if (this.#position > this.length) [this.events, this.#position] = [this.events.slice(this.#position), 0];
    this.#arrival?.resolve();
    this.#arrival = undefined;
  }

  add(event: Event): void {
    if (this.#closing) return;
    this.events.push(event);
    this.wake();
  }

  clear(): void {
    this.events = [];
    this.#position = 0;
  }

  /** The next event, if one is waiting. */
  take(): Event | undefined {
    return this.length > 0 ? this.events[this.#position++] : undefined;
  }

  next(): Promise<IteratorResult<Event>> {
    return this.length > 0 ? Promise.resolve({ done: false, value: this.take()! }) : this.#waitForEvent();
  }

  async #waitForEvent(): Promise<IteratorResult<Event>> {
    const pause = this.pause();
    if (pause) await pause;
    while (!this.#closing) {
      if (this.length === 0) this.refill(this.#isFinishing);
      if (this.length > 0) return { done: false, value: this.take()! };
      if (this.#isFinishing) void this.close();
      if (!this.#closing) await (this.#arrival ??= Promise.withResolvers()).promise;
    }
    await this.#closing;
    if (this.#error !== undefined) throw this.#error;
    return DONE;
  }

  /** Closes as soon as every waiting event has been taken. Loops then throw `error`, if there is one. */
  finish(error?: unknown): void {
    this.#error ??= error;
    this.#isFinishing = true;
    this.wake();
  }

  /** Closes at once, and makes loops throw `error`. */
  protected fail(error: unknown): void {
    if (this.#closing) return;
    this.#error = error;
    void this.close();
  }

  /** Makes the deadline's signal, though not its time limit, end the subscription. */
  failOnAbort(deadline: Deadline): void {
    const { signal } = deadline;
    const abort = () => this.fail(deadline.aborted());
    if (signal?.aborted) abort();
    signal?.addEventListener("abort", abort);
    void this.closed.then(() => signal?.removeEventListener("abort", abort));
  }

  return(): Promise<IteratorResult<Event>> {
    return this.close().then(() => DONE);
  }

  close(): Promise<void> {
    this.#closing ??= this.release();
    this.#closed.resolve();
    this.clear();
    this.wake();
    return this.#closing;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}

/**
 * A subscription to what `convert` makes of each event of `source`. It gives undefined to leave an event out, and if it
 * throws, the subscription closes. An event that waits in a queue costs only the promise that `next` returns.
 */
export function derive<From, To>(
  source: Subscription<From> & { take?(): From | undefined },
  convert: (event: From) => To | undefined | Promise<To | undefined>,
  close: () => Promise<void> = () => source.close(),
): Subscription<To> {
  async function waitForValue(pending: Promise<To | undefined> | undefined): Promise<IteratorResult<To>> {
    try {
      let value: To | undefined = pending && await pending;
      while (value === undefined) {
        const event = source.take?.() ?? (await source.next()).value;
        if (event === undefined) return DONE;
        const converted = convert(event);
        value = converted instanceof Promise ? await converted : converted;
      }
      return { done: false, value };
    } catch (error) {
      await close();
      throw error;
    }
  }

  return {
    // Not async, which Bun would pay for at each event of a storm.
    next() {
      try {
        const event = source.take?.();
        const value = event === undefined ? undefined : convert(event);
        if (value === undefined || value instanceof Promise) return waitForValue(value as Promise<To> | undefined);
        return Promise.resolve({ done: false, value });
      } catch (error) {
        return waitForValue(Promise.reject(error));
      }
    },
    return: () => close().then(() => DONE),
    close,
    [Symbol.asyncIterator]() {
      return this;
    },
    [Symbol.asyncDispose]: close,
  };
}

/** A subscription to each event of the lists that `source` yields. */
export function flatten<Event>(source: Subscription<readonly Event[]>): Subscription<Event> {
  const queue = new EventQueue<Event>();
  const close = () => (queue.clear(), source.close());
  const next = async (): Promise<IteratorResult<Event>> => {
    while (queue.length === 0) {
      const { done, value } = await source.next();
      if (done) return DONE;
      for (const event of value) queue.add(event);
    }
    return queue.next();
  };
  return derive({ ...source, next, take: () => queue.take() } as Subscription<Event>, (event) => event, close);
}
