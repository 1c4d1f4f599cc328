// A transaction's undo, held by the relay of another host, where it still works when the connection does not.

import { UnansweredError } from "../../base/errors.ts";
import { parsePlain, stringifyPlain } from "../../base/plain-data.ts";
import { describeError, errorFrom } from "../../transport/remote/frames.ts";
import type { Namespace, UndoKeeper } from "../../transport/transport.ts";
import { type Remaining, undoRecords } from "./engine.ts";

/** Less would let an ordinary delay of the network undo a transaction. */
const LEAST_TIMEOUT_MS = 1000;
const RENEWALS_PER_TIMEOUT = 4;

/** What the relay runs. */
export async function undoHeld(netns: Namespace | undefined, records: readonly string[]): Promise<string> {
  const remaining = await undoRecords({ netns }, records);
  return stringifyPlain(remaining.map((each) => ({ ...each, error: describeError(each.error) })));
}

export class RelayedUndo {
  readonly #keeper: UndoKeeper;
  readonly #timeoutMs: number;
  #renewing: ReturnType<typeof setInterval> | undefined;
  #isHeld = false;

  constructor(keeper: UndoKeeper, timeoutMs: number) {
    this.#keeper = keeper;
    this.#timeoutMs = Math.min(Math.max(timeoutMs, LEAST_TIMEOUT_MS), 2 ** 31 - 1);
  }

  readonly hold = async (index: number, record: string): Promise<void> => {
    await this.#keeper.hold(index, record, this.#timeoutMs);
    this.#isHeld = true;
    this.#renewing ??= setInterval(
      () => this.#keeper.renew(this.#timeoutMs).catch(() => {}),
      this.#timeoutMs / RENEWALS_PER_TIMEOUT,
    );
  };

  async commit(): Promise<void> {
    clearInterval(this.#renewing);
    if (this.#isHeld) await this.#keeper.commit();
  }

  /** If the connection is lost, the relay undoes it by itself. */
  async undo(): Promise<Remaining[]> {
    clearInterval(this.#renewing);
    try {
      const remaining = parsePlain((this.#isHeld ? await this.#keeper.undo() : undefined) ?? "[]") as Remaining[];
      return remaining.map((each) => ({ ...each, error: errorFrom(each.error) }));
    } catch (error) {
      if (error instanceof UnansweredError) return [];
      throw error;
    }
  }
}
