// The undo of each transaction in progress, which the relay applies if the other end falls silent.

import { NlwasmError } from "../../../base/errors.ts";
import type { Namespace } from "../../transport.ts";

/** Applies a transaction's records, and gives what is left to do, as data that JSON can hold. */
export type Undo = (netns: Namespace | undefined, records: readonly string[]) => Promise<unknown>;

interface Hold {
  readonly netns: Namespace | undefined;
  readonly records: string[];
  timer?: ReturnType<typeof setTimeout>;
  /** Set once its time has run out. */
  undoing?: Promise<unknown>;
}

export class Holds {
  readonly #undo: Undo;
  /** By the namespace handle of the transaction's own handle. */
  readonly #holds = new Map<number, Hold>();

  constructor(undo: Undo) {
    this.#undo = undo;
  }

  #expire(hold: Hold): Promise<unknown> {
    clearTimeout(hold.timer);
    return hold.undoing ??= this.#undo(hold.netns, hold.records).catch(() => {});
  }

  #running(handleId: number): Hold {
    const hold = this.#holds.get(handleId);
    if (hold && !hold.undoing) return hold;
    throw new NlwasmError("UNCONFIRMED", "the relay has undone the transaction, as it heard nothing of it in time");
  }

  hold(handleId: number, netns: Namespace | undefined, index: number, record: string, timeoutMs: number): void {
    if (!this.#holds.has(handleId)) this.#holds.set(handleId, { netns, records: [] });
    this.#running(handleId).records[index] = record;
    this.renew(handleId, timeoutMs);
  }

  renew(handleId: number, timeoutMs: number): void {
    const hold = this.#running(handleId);
    clearTimeout(hold.timer);
    hold.timer = setTimeout(() => this.#expire(hold), timeoutMs);
  }

  commit(handleId: number): void {
    clearTimeout(this.#running(handleId).timer);
    this.#holds.delete(handleId);
  }

  /** Also after its time has run out, as a change that was on its way may have come since. */
  async undo(handleId: number): Promise<unknown> {
    const hold = this.#holds.get(handleId);
    if (!hold) return undefined;
    clearTimeout(hold.timer);
    await hold.undoing;
    try {
      return await (hold.undoing = this.#undo(hold.netns, hold.records));
    } finally {
      this.#holds.delete(handleId);
    }
  }

  /** No confirmation can come any more. */
  async expireAll(): Promise<void> {
    await Promise.allSettled([...this.#holds.values()].map((hold) => this.#expire(hold)));
  }
}
