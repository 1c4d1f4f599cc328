// The ways to consume a dump's objects.

import { Deadline } from "../base/deadline.ts";
import { DumpInterruptedError, NlwasmError } from "../base/errors.ts";
import { checkOptions } from "../base/input.ts";
import { concatenated } from "../base/slices.ts";
import { CALL_RULES, type CallOptions } from "./options.ts";

const MOST_ATTEMPTS = 10;
const LONGEST_BACK_OFF_MS = 50;

/** Starts the dump anew each time it is called. */
export type Pages<Page> = (deadline: Deadline) => AsyncGenerator<Page, void>;

/** Objects that the kernel lists. Nothing is sent until it is read, and it can be read once. */
export interface Listing<T> extends AsyncIterable<T> {
  /** Streams in constant memory; leaving early is safe. Throws `DumpInterruptedError` if another handle interrupts it. */
  [Symbol.asyncIterator](): AsyncIterableIterator<T>;
  /** As the iterator, but in arrays of what arrived together. This is the fastest way to objects. */
  batches(options?: CallOptions): AsyncIterableIterator<T[]>;
  /** Reads all the objects into an array. An interrupted dump is started again, up to ten times in all. */
  toArray(options?: CallOptions): Promise<T[]>;
}

/** Written by hand, as an async generator would cost several promises for each object. */
class ItemIterator<T> implements AsyncIterableIterator<T> {
  readonly #pages: AsyncGenerator<T[], void>;
  #page: T[] = [];
  #position = 0;
  #turning: Promise<boolean> | undefined;

  constructor(pages: AsyncGenerator<T[], void>) {
    this.#pages = pages;
  }

  next(): Promise<IteratorResult<T>> {
    if (this.#position < this.#page.length) {
      return Promise.resolve({ done: false, value: this.#page[this.#position++]! });
    }
    return (this.#turning ??= this.#turnPage()).then((hasMore) =>
      hasMore ? this.next() : { done: true, value: undefined }
    );
  }

  async #turnPage(): Promise<boolean> {
    try {
      const { done, value } = await this.#pages.next();
      this.#page = value ?? [];
      this.#position = 0;
      return !done;
    } finally {
      this.#turning = undefined;
    }
  }

  async return(): Promise<IteratorResult<T>> {
    this.#page = [];
    await this.#pages.return();
    return { done: true, value: undefined };
  }

  [Symbol.asyncIterator](): this {
    return this;
  }
}

/** Reads a whole dump, and starts it again when the table changes under it. `onGivingUp` gets the last attempt's pages. */
export async function collectPages<Page>(
  pages: Pages<Page>,
  deadline: Deadline,
  onGivingUp?: (pages: Page[]) => unknown[],
): Promise<Page[]> {
  for (let attempt = 1;; attempt++) {
    const collected: Page[] = [];
    if (attempt === MOST_ATTEMPTS && onGivingUp) deadline.readsThrough = true;
    try {
      for await (const page of pages(deadline)) collected.push(page);
      return collected;
    } catch (error) {
      if (!(error instanceof DumpInterruptedError)) throw error;
      if (attempt === MOST_ATTEMPTS) {
        const message = `${deadline.attempt}: the table changed during each of ${attempt} dumps`;
        throw new DumpInterruptedError(message, onGivingUp?.(collected));
      }
      const pauseMs = Math.min(2 ** attempt / 4, LONGEST_BACK_OFF_MS);
      await deadline.race(new Promise((resolve) => setTimeout(resolve, pauseMs)));
    }
  }
}

export class PagedListing<T> implements Listing<T> {
  readonly #attempt: string;
  readonly #objects: Pages<T[]>;
  readonly #options: CallOptions;
  #isUsed = false;

  /** `options` apply where the method that reads it is given none. */
  constructor(attempt: string, objects: Pages<T[]>, options: CallOptions) {
    this.#attempt = attempt;
    this.#objects = objects;
    this.#options = options;
  }

  #begin(options: CallOptions | undefined): Deadline {
    checkOptions(options, CALL_RULES);
    if (this.#isUsed) {
      throw new NlwasmError("DUMP_USED", `${this.#attempt}: a dump can be read only once; ask for another`);
    }
    this.#isUsed = true;
    const signals = [options?.signal, this.#options.signal].filter((signal) => signal !== undefined);
    const signal = signals.length > 1 ? AbortSignal.any(signals) : signals[0];
    return new Deadline(this.#attempt, { signal, timeoutMs: options?.timeoutMs }, this.#options.timeoutMs);
  }

  protected async *stream<Page>(pages: Pages<Page>, options: CallOptions | undefined): AsyncGenerator<Page, void> {
    const deadline = this.#begin(options);
    for await (const page of pages(deadline)) {
      const handedOver = performance.now();
      yield page;
      deadline.extend(performance.now() - handedOver);
    }
  }

  protected async collect<Page>(pages: Pages<Page>, options: CallOptions | undefined): Promise<Page[]> {
    return await collectPages(pages, this.#begin(options));
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return new ItemIterator(this.stream(this.#objects, undefined));
  }

  batches(options?: CallOptions): AsyncIterableIterator<T[]> {
    return this.stream(this.#objects, options);
  }

  async toArray(options?: CallOptions): Promise<T[]> {
    return concatenated(await collectPages(this.#objects, this.#begin(options), concatenated));
  }
}
