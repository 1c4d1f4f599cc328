// The undo of one transaction in progress, which the relay applies if the other end falls silent.

import { nextTurn } from "../../../base/pause.ts";
import { messageOf, NlwasmError } from "../../../base/errors.ts";
import type { Lease, NamespaceName, PinnedNamespace, Verdict } from "../../transport.ts";
import { PIECE_LENGTH } from "../frames.ts";

export interface UndoResult {
  /** What is left to do, as text that only the other end reads. */
  readonly remaining: string;
  /** The same in words, if anything is left. */
  readonly failure: string | undefined;
  readonly warnings?: readonly string[];
}

/** What a relay needs to keep undos. */
export interface Keeping {
  undo(netns: NamespaceName | undefined, records: readonly string[]): Promise<UndoResult>;
  /** Tells a busy caller from one that is stopped. Only a watchdog can, as it shares the caller's machine. */
  isCallerRunning?(): boolean;
}

const BUSY_POLL_MS = 100;

export class Hold {
  readonly #namespace: PinnedNamespace;
  readonly #keeping: Keeping;
  readonly #records: string[] = [];
  readonly #ended = Promise.withResolvers<string | undefined>();
  #pieces: string[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isCommitted = false;
  /** Set once the lease has run out or the other end has asked for the undo. */
  #undoing: Promise<UndoResult> | undefined;
  /** A step that was under way when the undo began has ended since, and may have landed after it. */
  #hasLateStep = false;
  /** Resolves when a detached hold has ended and has said so. */
  #detached: Promise<void> | undefined;

  constructor(namespace: PinnedNamespace, keeping: Keeping) {
    this.#namespace = namespace;
    this.#keeping = keeping;
  }

  #requireRunning(): void {
    if (this.#isCommitted) throw new NlwasmError("CLOSED", "the transaction has been confirmed already");
    this.requireNotUndone();
  }

  requireNotUndone(): void {
    if (!this.#undoing) return;
    const keeper = this.#keeping.isCallerRunning ? "watchdog" : "relay";
    throw new NlwasmError("UNCONFIRMED", `the ${keeper} did not hear from this program in time`);
  }

  #stopTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #expireAfter(waitMs: number, limit: number): void {
    this.#stopTimer();
    const timer = this.#timer = setTimeout(async () => {
      // If this process was the busy one, a renewal may be waiting to be read.
      await nextTurn();
      if (this.#timer !== timer) return;
      if (performance.now() < limit && this.#keeping.isCallerRunning?.()) this.#expireAfter(BUSY_POLL_MS, limit);
      else void this.expire();
    }, Math.min(waitMs, limit - performance.now()));
  }

  renew({ silenceMs, limitMs }: Lease): void {
    this.#requireRunning();
    this.#expireAfter(silenceMs, performance.now() + limitMs);
  }

  tryLock(lease: Lease): boolean {
    this.#requireRunning();
    if (!this.#namespace.tryLock()) return false;
    this.renew(lease);
    return true;
  }

  /** A record replaces the earlier one of its index only once it is whole. */
  addPiece(index: number, piece: string, isLast: boolean, lease: Lease): void {
    this.#pieces.push(piece);
    if (isLast) {
      const record = this.#pieces.splice(0).join("");
      // A new step that is refused here is never sent.
      if (!this.#undoing || index in this.#records) {
        this.#records[index] = record;
        this.#hasLateStep = this.#undoing !== undefined;
      }
    }
    this.renew(lease);
  }

  commit(): void {
    this.#requireRunning();
    this.#stopTimer();
    this.#isCommitted = true;
    this.#namespace.unlock();
    this.#ended.resolve(undefined);
  }

  /** Undoes once, and again only for a late step: the lock is free by then, and others may have made the same change. */
  #undoOnce(): Promise<UndoResult> {
    this.#stopTimer();
    if (this.#undoing && !this.#hasLateStep) return this.#undoing;
    this.#hasLateStep = false;
    // Indexes may have gaps.
    const undo = () => this.#keeping.undo(this.#namespace.netns, Object.values(this.#records));
    return this.#undoing = Promise.resolve(this.#undoing).then(undo, undo).finally(() => this.#namespace.unlock());
  }

  /** Gives the piece of the result that starts at `offset`. */
  async undo(offset: number): Promise<string> {
    if (this.#isCommitted) this.#requireRunning();
    return (await this.#undoOnce()).remaining.slice(offset, offset + PIECE_LENGTH);
  }

  /** Undoes unless it was committed. Gives what went wrong, if anything did. */
  async expire(): Promise<string | undefined> {
    if (this.#isCommitted) return undefined;
    const failure = await this.#undoOnce().then((result) => result.failure, messageOf);
    this.#ended.resolve(failure);
    return failure;
  }

  async detach(timeoutMs: number): Promise<void> {
    this.renew({ silenceMs: timeoutMs, limitMs: timeoutMs });
    const { awaitVerdict } = await import("./detached.ts");
    const { closed } = await awaitVerdict(await this.#namespace.identify(), {
      end: (verdict: Verdict) => {
        if (this.#isCommitted || this.#undoing) return false;
        if (verdict === "confirm") this.commit();
        else void this.expire();
        return true;
      },
      ended: this.#ended.promise.then(async (failure) => {
        const result = await this.#undoing?.catch(() => undefined);
        return { isConfirmed: this.#isCommitted, failure, warnings: result?.warnings };
      }),
    });
    this.#detached = closed;
    this.#requireRunning();
  }

  /** For when nothing more can come from the other end. */
  async close(): Promise<void> {
    await (this.#detached ?? this.expire());
    this.#namespace.close();
  }
}
