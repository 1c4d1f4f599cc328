// Runs a transaction: its steps in order, then its confirmation, and if anything fails, its undo.

import { Deadline } from "../../base/deadline.ts";
import { messageOf, NlwasmError, RollbackError } from "../../base/errors.ts";
import { callback, checkOptions, type Parsers, string } from "../../base/input.ts";
import { CALL_RULES } from "../../socket/options.ts";
import type { Sources } from "../mirror/mirror.ts";
import type { MirroredSource } from "../mirror/source.ts";
import { Engine, type Remaining } from "./engine.ts";
import { RelayedUndo } from "./relayed-undo.ts";
import type { TransactionOptions } from "./types.ts";

const CONFIRM_TIMEOUT_MS = 30_000;
const MOST_NAMED = 3;
const RULES: Parsers<TransactionOptions> = {
  ...CALL_RULES,
  source: string,
  confirm: callback,
  confirmTimeoutMs: CALL_RULES.timeoutMs,
};

export function describeRemaining(remaining: readonly Remaining[]): string {
  const named = remaining.slice(0, MOST_NAMED).map(({ error }) => messageOf(error)).join("; ");
  return remaining.length > MOST_NAMED ? `${named}; and ${remaining.length - MOST_NAMED} more` : named;
}

/** Work that only reads, a user's own steps, or work that brings the network to a given state. */
export type Purpose = "read" | "steps" | "converge";
export type Runner = <T>(
  purpose: Purpose,
  work: (engine: Engine) => T | Promise<T>,
  options?: TransactionOptions,
) => Promise<T>;

async function rollBack(engine: Engine, relayed: RelayedUndo | undefined, cause: unknown): Promise<void> {
  await engine.stop();
  const remaining = await (relayed ?? engine).undo();
  if (remaining.length > 0) {
    const message = `${messageOf(cause)}; and undoing the transaction failed: ${describeRemaining(remaining)}`;
    throw new RollbackError(message, remaining, cause);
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
  work: (engine: Engine) => T | Promise<T>,
  options: TransactionOptions,
  deadline: Deadline,
): Promise<T> {
  await using engine = await deadline.acquire(Engine.open(source.settings.options, {}));
  const { undoKeeper } = engine.connection.host(deadline);
  const relayed = undoKeeper && new RelayedUndo(undoKeeper, options.confirmTimeoutMs ?? CONFIRM_TIMEOUT_MS);
  engine.hold = relayed?.hold;
  deadline.outcome = "unknown";
  try {
    const result = await deadline.race((async () => await work(engine))());
    await deadline.race(engine.finishSteps());
    // So that `confirm` can judge by the mirror.
    await deadline.race(source.settled());
    await askToConfirm(options, deadline);
    await relayed?.commit();
    return result;
  } catch (error) {
    await rollBack(engine, relayed, error).finally(() => source.settled());
    throw error;
  }
}

export function runnerOn(sources: Sources): Runner {
  return async (_purpose, work, options = {}) => {
    checkOptions(options, RULES);
    const source = sources.find(options.source);
    const deadline = new Deadline("a transaction", options);
    return await source.transactions.take(
      () => (deadline.check(), transact(source, work, options, deadline)),
      deadline,
    );
  };
}
