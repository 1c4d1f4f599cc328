// Runs a transaction: its turn, its steps in order, then its confirmation, and if anything fails, its undo.

import { Deadline } from "../../base/deadline.ts";
import { NlwasmError, PolicyError } from "../../base/errors.ts";
import { boolean, callback, checkOptions, type Parsers, string } from "../../base/input.ts";
import { CALL_RULES, type HandleOptions } from "../../socket/options.ts";
import type { Sources } from "../mirror/mirror.ts";
import type { MirroredSource } from "../mirror/source.ts";
import type { Inside } from "../transaction-turns.ts";
import { Engine } from "./engine.ts";
import { keeperFor, type KeeperSettings, lockNamespace } from "./keeper/choose.ts";
import { confirmAndCommit } from "./keeper/confirm.ts";
import { markRolledBack, rollBack } from "./keeper/roll-back.ts";
import type { TransactionOptions } from "./types.ts";

export { describeRemaining } from "./keeper/undo-result.ts";

const CONFIRM_TIMEOUT_MS = 30_000;
const NESTED = "a transaction, apply or restore began inside another of the same source, and waits for that one to " +
  "end; if the outer one waits for it, neither ends";
const RULES: Parsers<TransactionOptions> = {
  ...CALL_RULES,
  source: string,
  confirm: callback,
  confirmTimeoutMs: CALL_RULES.timeoutMs,
  requireUndo: boolean,
  watchdog: boolean,
};

/** Work that only reads, a user's own steps, or work that brings the network to a given state. */
export type Purpose = "read" | "steps" | "converge";
export type Runner = <T>(
  purpose: Purpose,
  work: (engine: Engine) => T | Promise<T>,
  options?: TransactionOptions,
  onWarning?: HandleOptions["onWarning"],
) => Promise<T>;

/** A runner whose warnings do not go to the source's own `onWarning`. */
export function withWarningsTo(run: Runner, onWarning: HandleOptions["onWarning"]): Runner {
  return (purpose, work, options) => run(purpose, work, options, onWarning);
}

interface Job<T> {
  readonly purpose: Purpose;
  readonly source: MirroredSource;
  readonly handleOptions: HandleOptions;
  readonly work: (engine: Engine) => T | Promise<T>;
  readonly options: TransactionOptions;
  readonly deadline: Deadline;
}

function openEngine({ purpose, handleOptions, options: { requireUndo }, deadline }: Job<unknown>): Promise<Engine> {
  deadline.check();
  return deadline.acquire(Engine.open(handleOptions, { requireUndo, isPrivate: purpose !== "steps" }));
}

async function read<T>(job: Job<T>): Promise<T> {
  await using engine = await openEngine(job);
  return await job.deadline.race((async () => await job.work(engine))());
}

function keeperSettingsOf({ handleOptions: { onWarning }, options, deadline }: Job<unknown>): KeeperSettings {
  return {
    watchdog: options.watchdog ?? false,
    silenceMs: options.confirmTimeoutMs ?? CONFIRM_TIMEOUT_MS,
    deadline,
    warn: (message) => onWarning?.({ message, operation: "transaction", kernelMessage: "", attribute: undefined }),
  };
}

async function transact<T>(job: Job<T>, inside: Inside): Promise<T> {
  const { purpose, source, work, options: { confirm, confirmTimeoutMs = CONFIRM_TIMEOUT_MS }, deadline } = job;
  const settings = keeperSettingsOf(job);
  await using engine = await openEngine(job);
  await using keeper = await keeperFor(engine, settings);
  if (purpose === "converge") await lockNamespace(keeper, settings);
  /** What a user's function threw is passed on as it is, unless a step threw it first. */
  const usersErrors = new Set<unknown>();
  const runUsers = <Result>(code: () => Result | Promise<Result>) =>
    inside(code).catch((error) => (usersErrors.add(error), Promise.reject(error)));
  const wait = <Result>(promise: Promise<Result>) => deadline.race(keeper.race(promise));
  deadline.outcome = "unknown";
  try {
    // A user's own steps may wait for the mirror.
    using deferral = purpose === "converge" ? source.deferDumps() : undefined;
    const result = await wait((purpose === "steps" ? runUsers : inside)(() => work(engine)));
    await wait(engine.finishSteps());
    // So that `confirm` can judge by the mirror.
    await wait(source.settled());
    deferral?.[Symbol.dispose]();
    const ask = confirm && ((signal: AbortSignal) => runUsers(() => confirm(signal)));
    await confirmAndCommit(ask, confirmTimeoutMs, keeper, deadline);
    return result;
  } catch (error) {
    await rollBack(keeper, error).finally(() => source.settled());
    await engine.finishSteps().catch((stepsError) => usersErrors.delete(stepsError));
    // A declared set or a snapshot is refused before the first step.
    const wasRefused = purpose === "converge" && error instanceof PolicyError;
    if (error instanceof NlwasmError && !usersErrors.has(error) && !wasRefused) markRolledBack(error);
    throw error;
  }
}

export function runnerOn(sources: Sources): Runner {
  return async (purpose, work, options = {}, onWarning) => {
    checkOptions(options, RULES);
    const source = sources.find(options.source);
    const deadline = new Deadline(purpose === "read" ? "reading the network" : "a transaction", options);
    const handleOptions = onWarning ? { ...source.settings.options, onWarning } : source.settings.options;
    const job = { purpose, source, handleOptions, work, options, deadline };
    const { transactions } = source;
    if (purpose === "read") return await transactions.read(read(job));
    if (transactions.isInside) keeperSettingsOf(job).warn(NESTED);
    return await transactions.take((inside) => transact(job, inside), deadline);
  };
}
