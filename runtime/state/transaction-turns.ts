// The transactions of one source: they take turns, and code can tell whether it runs inside one.

import { AsyncLocalStorage } from "node:async_hooks";
import type { Deadline } from "../base/deadline.ts";
import { Turns } from "../base/turns.ts";

/** Runs a user's function, and all that it starts, as part of a transaction. */
export type Inside = <T>(work: () => T | Promise<T>) => Promise<T>;

/** A token for each turn that the running code was started in. */
const enclosing = new AsyncLocalStorage<readonly object[]>();

export class TransactionTurns {
  readonly #turns = new Turns();
  readonly #reads = new Set<Promise<unknown>>();
  #current: object | undefined;

  /** Resolves when all the transactions and reads that have begun so far have ended. */
  get idle(): Promise<unknown> {
    return Promise.allSettled([this.#turns.idle, ...this.#reads]);
  }

  /** Whether the caller runs inside the transaction whose turn it is. */
  get isInside(): boolean {
    return this.#current !== undefined && enclosing.getStore()?.includes(this.#current) === true;
  }

  /** A read takes no turn, but `idle` waits for it. */
  read<T>(reading: Promise<T>): Promise<T> {
    this.#reads.add(reading);
    return reading.finally(() => this.#reads.delete(reading));
  }

  async take<T>(transact: (inside: Inside) => Promise<T>, deadline: Deadline): Promise<T> {
    const token = {};
    const tokens = [...enclosing.getStore() ?? [], token];
    return await this.#turns.take(async () => {
      deadline.check();
      this.#current = token;
      try {
        return await transact((work) => enclosing.run(tokens, async () => await work()));
      } finally {
        this.#current = undefined;
      }
    }, deadline);
  }
}
