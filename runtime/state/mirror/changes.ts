// The stream of the mirror's changes, for one reader.

import { Deadline } from "../../base/deadline.ts";
import type { Subscription } from "../../socket/subscription.ts";
import type { StateEvent } from "../types.ts";

const DONE: IteratorReturnResult<undefined> = { done: true, value: undefined };

export class ChangeStream implements Subscription<StateEvent> {
  /** Each makes its change when that is taken. */
  #queue: (() => StateEvent)[] = [];
  #position = 0;
  #arrival: PromiseWithResolvers<void> | undefined;
  #hasLost = false;
  #isClosed = false;
  readonly #queueLength: number;
  readonly #deadline: Deadline;
  readonly #onClose: () => void;

  constructor(queueLength: number, signal: AbortSignal | undefined, onClose: () => void) {
    this.#queueLength = queueLength;
    this.#deadline = new Deadline("following the state", { signal });
    this.#onClose = onClose;
  }

  add(make: () => StateEvent): void {
    const isFull = this.#queue.length - this.#position >= this.#queueLength;
    if (!isFull || !this.#hasLost) this.#queue.push(isFull ? () => ({ type: "overrun" }) : make);
    this.#hasLost = isFull;
    this.#arrival?.resolve();
    this.#arrival = undefined;
  }

  async next(): Promise<IteratorResult<StateEvent>> {
    try {
      this.#deadline.check();
      while (!this.#isClosed && this.#position === this.#queue.length) {
        await this.#deadline.race((this.#arrival ??= Promise.withResolvers()).promise);
      }
    } catch (error) {
      await this.close();
      throw error;
    }
    if (this.#isClosed) return DONE;
    const value = this.#queue[this.#position++]!();
    if (this.#position * 2 >= this.#queue.length) {
      [this.#queue, this.#position] = [this.#queue.slice(this.#position), 0];
    }
    return { done: false, value };
  }

  return(): Promise<IteratorResult<StateEvent>> {
    return this.close().then(() => DONE);
  }

  close(): Promise<void> {
    this.#isClosed = true;
    this.#onClose();
    this.#arrival?.resolve();
    return Promise.resolve();
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}
