// The undo of each transaction in progress, which the relay applies if the other end falls silent.

import { NlwasmError } from "../../../base/errors.ts";
import type { Namespace } from "../../transport.ts";

/** Applies a transaction's records, and gives what is left to do, as data that JSON can hold. */
export type Undo = (netns: Namespace | undefined, records: readonly string[]) => Promise<unknown>;

interface Hold {
  readonly netns: Namespace | undefined;
  readonly records: string[];
  timer?: ReturnType<typeof setTimeout>;
  /** The undo in progress, once the hold has expired or the other end has asked for it. */
  undoing?: Promise<unknown>;
}

export class Holds {
  readonly #undo: Undo;
  /** By the id of the namespace handle that the transaction runs on. */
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

  /** Runs the undo even after the hold has expired, as a change that was in flight may have landed since. */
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

  /** Undoes every transaction, for when the connection has ended and none can be confirmed. */
  async expireAll(): Promise<void> {
    await Promise.allSettled([...this.#holds.values()].map((hold) => this.#expire(hold)));
  }
}
