// The one way to make asynchronous work wait for earlier work.

import type { Deadline } from "./deadline.ts";

export class Turns {
  #last: Promise<void> = Promise.resolve();

  /** Resolves when all the work that has been handed in so far has ended. */
  get idle(): Promise<void> {
    return this.#last;
  }

  /** As `idle`, but also waits for the work that is handed in meanwhile. */
  async drain(): Promise<void> {
    for (let awaited; awaited !== this.#last;) await (awaited = this.#last);
  }

  /** Runs `work` after all earlier work, or rejects without running it if the deadline passes first. */
  take<T>(work: () => T | Promise<T>, deadline?: Deadline): Promise<T> {
    const result = (deadline?.race(this.#last) ?? this.#last).then(work);
    this.#last = Promise.allSettled([this.#last, result]).then(() => {});
    return result;
  }
}
