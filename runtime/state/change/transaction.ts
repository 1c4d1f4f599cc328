// Runs a transaction: its steps in order, then its confirmation, and if anything fails, its undo.

import { Deadline } from "../../base/deadline.ts";
import { messageOf, NlwasmError, RollbackError } from "../../base/errors.ts";
import { boolean, callback, checkOptions, type Parsers, string } from "../../base/input.ts";
import { Turns } from "../../base/turns.ts";
import { CALL_RULES } from "../../socket/options.ts";
import type { Sources } from "../mirror/mirror.ts";
import type { MirroredSource } from "../mirror/source.ts";
import { capture } from "./config/config.ts";
import { converge, type Remaining } from "./config/converge.ts";
import { Handles } from "./config/handles.ts";
import { RelayedUndo } from "./relayed-undo.ts";
import { configurationOf, EVERYTHING, snapshotOf, withPresentKeys } from "./snapshot.ts";
import { type Step, transactionOn } from "./steps.ts";
import type { Transacting, TransactionOptions } from "./types.ts";
import { undo, type UndoRecord } from "./undo.ts";

const CONFIRM_TIMEOUT_MS = 30_000;
const MOST_NAMED = 3;
const RULES: Parsers<TransactionOptions> = {
  ...CALL_RULES,
  source: string,
  confirm: callback,
  confirmTimeoutMs: CALL_RULES.timeoutMs,
};

function describe(remaining: readonly Remaining[]): string {
  const named = remaining.slice(0, MOST_NAMED).map(({ error }) => messageOf(error)).join("; ");
  return remaining.length > MOST_NAMED ? `${named}; and ${remaining.length - MOST_NAMED} more` : named;
}

class Run {
  readonly handles: Handles;
  readonly relayed: RelayedUndo | undefined;
  readonly #records: UndoRecord[] = [];
  readonly #turns = new Turns();
  #failure: { error: unknown } | undefined;
  #isOver = false;

  constructor(handles: Handles, deadline: Deadline, confirmTimeoutMs = CONFIRM_TIMEOUT_MS) {
    this.handles = handles;
    const { undoKeeper } = handles.connection.host(deadline);
    this.relayed = undoKeeper && new RelayedUndo(undoKeeper, confirmTimeoutMs);
  }

  readonly requireOpen = (): void => {
    if (this.#isOver) throw new NlwasmError("CLOSED", "this transaction is over");
  };

  /** Steps take turns, so that each is noted from the state just before it. One that fails dooms the rest. */
  readonly step: Step = (reach, change) => {
    const result = this.#turns.take(async () => {
      this.requireOpen();
      if (this.#failure) throw this.#failure.error;
      const { scope, sent } = await reach();
      const record: UndoRecord = { scope, sent, before: await capture(this.handles, scope) };
      const index = this.#records.push(record) - 1;
      await this.relayed?.hold(index, record);
      try {
        return await change();
      } finally {
        await capture(this.handles, scope).then((after) => record.after = after, () => {});
        // If the relay has given up meanwhile, the next step or the commit says so.
        await this.relayed?.hold(index, record).catch(() => {});
      }
    });
    result.catch((error) => this.#failure ??= { error });
    return result;
  };

  /** Steps that were not awaited count too. */
  async finishSteps(): Promise<void> {
    await this.#turns.drain();
    this.#isOver = true;
    if (this.#failure) throw this.#failure.error;
  }

  async rollBack(cause: unknown): Promise<void> {
    this.#isOver = true;
    await this.#turns.idle;
    const remaining = await (this.relayed?.undo() ?? undo(this.handles, this.#records));
    if (remaining.length > 0) {
      throw new RollbackError(
        `${messageOf(cause)}; and undoing the transaction failed: ${describe(remaining)}`,
        remaining,
        cause,
      );
    }
  }
}

async function askToConfirm(
  { confirm, confirmTimeoutMs = CONFIRM_TIMEOUT_MS }: TransactionOptions,
  deadline: Deadline,
): Promise<void> {
  if (!confirm) return;
  const over = new AbortController();
  const unconfirmed = (reason: string) => new NlwasmError("UNCONFIRMED", `the transaction was ${reason}`);
  const { promise: late, reject } = Promise.withResolvers<never>();
  const timer = setTimeout(
    () => reject(unconfirmed(`not confirmed within ${confirmTimeoutMs} ms`)),
    Math.min(confirmTimeoutMs, 2 ** 31 - 1),
  );
  try {
    if (await deadline.race(Promise.race([late, (async () => await confirm(over.signal))()])) !== true) {
      throw unconfirmed("not confirmed");
    }
  } finally {
    clearTimeout(timer);
    over.abort();
  }
}

async function transact<T>(
  source: MirroredSource,
  work: (run: Run) => T | Promise<T>,
  options: TransactionOptions,
  deadline: Deadline,
): Promise<T> {
  await using handles = await deadline.race(Handles.open(source.settings.options));
  const run = new Run(handles, deadline, options.confirmTimeoutMs);
  deadline.outcome = "unknown";
  try {
    const result = await deadline.race((async () => await work(run))());
    await deadline.race(run.finishSteps());
    // So that `confirm` can judge by the mirror.
    await deadline.race(source.settled());
    await askToConfirm(options, deadline);
    await run.relayed?.commit();
    return result;
  } catch (error) {
    await run.rollBack(error).finally(() => source.settled());
    throw error;
  }
}

export function transactingOn(sources: Sources): Transacting {
  async function inTurn<T>(work: (run: Run) => T | Promise<T>, options: TransactionOptions = {}): Promise<T> {
    checkOptions(options, RULES);
    const source = sources.find(options.source);
    const deadline = new Deadline("a transaction", options);
    return await source.transactions.take(
      () => (deadline.check(), transact(source, work, options, deadline)),
      deadline,
    );
  }

  return {
    transaction: (work, options) =>
      inTurn((run) => work(transactionOn(run.handles, run.step, run.requireOpen)), options),
    async snapshot(options) {
      checkOptions(options, { ...CALL_RULES, source: string, secrets: boolean });
      const { secrets = false, ...own } = options ?? {};
      return snapshotOf(await inTurn(({ handles }) => capture(handles, EVERYTHING), own), secrets);
    },
    async restore(snapshot, options) {
      const target = configurationOf(snapshot);
      await inTurn(({ handles, step }) =>
        step(() => Promise.resolve({ scope: EVERYTHING }), async () => {
          const remaining = await converge(
            handles,
            // A part that is newer than the snapshot is left alone.
            { ...EVERYTHING, parts: EVERYTHING.parts.filter((name) => name in target) },
            withPresentKeys(target, await capture(handles, EVERYTHING)),
          );
          if (remaining.length > 0) {
            throw new NlwasmError("RESTORE", `restoring a snapshot: ${describe(remaining)}`, {
              cause: remaining[0]!.error,
            });
          }
        }), options);
    },
  };
}
