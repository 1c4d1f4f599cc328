// A transaction's undo, held by another process: a relay, where it still works when the connection does not, or a
// watchdog, where it still works when this program does not.

import { type Deadline, LONGEST_TIMER_MS } from "../../../base/deadline.ts";
import { NlwasmError, UnansweredError } from "../../../base/errors.ts";
import type { Lease, UndoKeeper } from "../../../transport/transport.ts";
import type { Engine, Remaining } from "../engine.ts";
import type { Keeper } from "./types.ts";
import { parseRemaining } from "./undo-result.ts";

/** Less would let an ordinary delay of the network undo a transaction. */
const LEAST_SILENCE_MS = 1000;
/** Before the first step, a silence only keeps others from their turn. */
const SILENCE_BEFORE_STEPS_MS = 30_000;
/** A relay cannot see that this process is busy with a large step, so it waits 1 ms for this much of a record. */
const CHARACTERS_PER_MS = 1000;
/** Lets a commit that was sent in time arrive. */
const GRACE_MS = 250;
const RENEWALS_PER_SILENCE = 4;

/** A keeper, and for a watchdog the way to end it. */
export interface Holder {
  readonly keeper: UndoKeeper;
  /** Resolves when the watchdog has exited, unless it was detached. */
  stop?(): Promise<void>;
}

export class HeldUndo implements Keeper {
  readonly #engine: Engine;
  readonly #holder: Holder;
  readonly #silenceMs: number;
  readonly #failed = Promise.withResolvers<never>();
  /** On the clock of `performance.now`. */
  #limit: number;
  #largestRecord = 0;
  #renewing: ReturnType<typeof setInterval> | undefined;
  #isHeld = false;

  constructor(engine: Engine, holder: Holder, silenceMs: number, deadline: Deadline) {
    this.#engine = engine;
    this.#holder = holder;
    this.#silenceMs = Math.min(Math.max(silenceMs, LEAST_SILENCE_MS), LONGEST_TIMER_MS);
    this.#limit = performance.now() + deadline.leftMs;
    this.#failed.promise.catch(() => {});
    holder.keeper.whenLost(({ message }) =>
      this.#fail(new UnansweredError("LOST", `${message}; the outcome is unknown`, "unknown"))
    );
    engine.hold = (index, record) => this.#hold(index, record);
  }

  /** A watchdog's connection is named for what it is. */
  #explain(error: unknown): unknown {
    if (!this.#holder.stop || !(error instanceof UnansweredError)) return error;
    const message = error.message.replace("no connection to the relay", "the watchdog is gone");
    return new UnansweredError("LOST", message, "unknown");
  }

  readonly #fail = (error: unknown): void => this.#failed.reject(this.#explain(error));

  #ask<T>(call: (keeper: UndoKeeper) => Promise<T>): Promise<T> {
    return call(this.#holder.keeper).catch((error) => Promise.reject(this.#explain(error)));
  }

  #lease(): Lease {
    const allowanceMs = this.#holder.stop ? 0 : this.#largestRecord / CHARACTERS_PER_MS;
    const leastMs = this.#largestRecord === 0 ? SILENCE_BEFORE_STEPS_MS : 0;
    return {
      silenceMs: Math.min(Math.max(this.#silenceMs + allowanceMs, leastMs), LONGEST_TIMER_MS),
      limitMs: Math.min(this.#limit - performance.now() + GRACE_MS, Number.MAX_SAFE_INTEGER),
    };
  }

  readonly #renew = (): void => void this.#holder.keeper.renew(this.#lease()).catch(this.#fail);

  #keepRenewing(): void {
    this.#renewing ??= setInterval(this.#renew, this.#silenceMs / RENEWALS_PER_SILENCE);
  }

  #stopRenewing(): void {
    clearInterval(this.#renewing);
    this.#renewing = undefined;
  }

  async #hold(index: number, record: string): Promise<void> {
    this.#largestRecord = Math.max(this.#largestRecord, record.length, 1);
    this.#keepRenewing();
    await this.#ask((keeper) => keeper.hold(index, record, this.#lease()));
    this.#isHeld = true;
  }

  async tryLock(): Promise<boolean> {
    try {
      if (!await this.#ask((keeper) => keeper.tryLock(this.#lease()))) return false;
      this.#keepRenewing();
    } catch (error) {
      // A read-only relay lets no step through, so there is no turn to take.
      if (!(error instanceof NlwasmError) || error.code !== "EPERM") throw error;
    }
    return true;
  }

  race<T>(work: Promise<T>): Promise<T> {
    return Promise.race([work, this.#failed.promise]);
  }

  async expectCommit(timeoutMs: number): Promise<void> {
    if (!this.#isHeld) return;
    this.#stopRenewing();
    const wantedMs = Math.max(timeoutMs + GRACE_MS, LEAST_SILENCE_MS);
    const limitMs = Math.min(wantedMs, this.#lease().limitMs, LONGEST_TIMER_MS);
    await this.#ask((keeper) => keeper.renew({ silenceMs: limitMs, limitMs }));
  }

  async commit(): Promise<void> {
    this.#stopRenewing();
    if (this.#isHeld) await this.#ask((keeper) => keeper.commit());
  }

  async detach(timeoutMs: number): Promise<void> {
    this.#stopRenewing();
    if (this.#isHeld) await this.#ask((keeper) => keeper.detach(timeoutMs));
  }

  async undo(): Promise<Remaining[]> {
    // The keeper must not begin under a step that is still running.
    this.#limit = Infinity;
    if (this.#renewing !== undefined) this.#renew();
    await this.#engine.stop();
    this.#stopRenewing();
    if (!this.#isHeld) return [];
    try {
      return parseRemaining(await this.#holder.keeper.undo(), (message) => this.#engine.session.warn("undo", message));
    } catch (error) {
      if (!this.#holder.stop) throw error;
      // Without its watchdog, this process still has the records and its way to the kernel.
      await this.#holder.stop();
      return await this.#engine.undo();
    }
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#stopRenewing();
    await this.#holder.stop?.();
  }
}
