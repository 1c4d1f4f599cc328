// Takes the steps of one transaction, and undoes them.

import { NlwasmError } from "../../base/errors.ts";
import { parsePlain, stringifyPlain } from "../../base/plain-data.ts";
import { Turns } from "../../base/turns.ts";
import type { Connection } from "../../socket/connection.ts";
import type { HandleOptions } from "../../socket/options.ts";
import { capture } from "./config/config.ts";
import type { Remaining } from "./config/converge.ts";
import { Handles } from "./config/handles.ts";
import { type Step, transactionOn } from "./steps.ts";
import type { Transaction } from "./types.ts";
import { undo, type UndoRecord } from "./undo.ts";

export type { Remaining };

export class Engine implements AsyncDisposable {
  readonly handles: Handles;
  /** Is given each record of the undo before its step is sent, and again once the step's outcome is known. */
  hold: ((index: number, record: string) => Promise<void>) | undefined;
  readonly #records: UndoRecord[] = [];
  readonly #turns = new Turns();
  #failure: { error: unknown } | undefined;
  #isOver = false;

  static async open(
    options: HandleOptions,
    _settings: { readonly requireUndo?: boolean | undefined },
  ): Promise<Engine> {
    return new Engine(await Handles.open(options));
  }

  private constructor(handles: Handles) {
    this.handles = handles;
  }

  get connection(): Connection {
    return this.handles.connection;
  }

  get tx(): Transaction {
    return transactionOn(this.handles, this.step, this.#requireOpen);
  }

  readonly #requireOpen = (): void => {
    if (this.#isOver) throw new NlwasmError("CLOSED", "this transaction is over");
  };

  /** Steps take turns, so that each is noted from the state just before it. One that fails dooms the rest. */
  readonly step: Step = (reach, change) => {
    const result = this.#turns.take(async () => {
      this.#requireOpen();
      if (this.#failure) throw this.#failure.error;
      const { scope, sent } = await reach();
      const record: UndoRecord = { scope, sent, before: await capture(this.handles, scope) };
      const index = this.#records.push(record) - 1;
      await this.hold?.(index, stringifyPlain(record));
      try {
        return await change();
      } finally {
        await capture(this.handles, scope).then((after) => record.after = after, () => {});
        // If the holder has given up meanwhile, the next step or the commit says so.
        await this.hold?.(index, stringifyPlain(record)).catch(() => {});
      }
    });
    result.catch((error) => this.#failure ??= { error });
    return result;
  };

  /** Waits for all steps, also those that were not awaited, and throws if one failed. */
  async finishSteps(): Promise<void> {
    await this.#turns.drain();
    this.#isOver = true;
    if (this.#failure) throw this.#failure.error;
  }

  /** Refuses further steps, and waits for the one that is running. */
  async stop(): Promise<void> {
    this.#isOver = true;
    await this.#turns.idle;
  }

  /** Gives what is left to do. */
  undo(): Promise<Remaining[]> {
    return undo(this.handles, this.#records);
  }

  async close(): Promise<void> {
    await this.handles[Symbol.asyncDispose]();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}

/** Undoes from the records that `hold` was given, the latest for each index, in the order of the indexes. */
export async function undoRecords(options: HandleOptions, records: readonly string[]): Promise<Remaining[]> {
  await using handles = await Handles.open(options);
  return await undo(handles, records.map((record) => parsePlain(record) as UndoRecord));
}
