// A source over its whole life: connecting, and connecting again when it breaks or its namespace returns.

import { messageOf, NlwasmError } from "../../base/errors.ts";
import { TransactionTurns } from "../transaction-turns.ts";
import type { SourceStatus } from "../types.ts";
import { SourceRows } from "./source-rows.ts";
import { Session, type SourceSettings } from "./source-session.ts";
import type { Store } from "./store.ts";

const FIRST_BACK_OFF_MS = 100;
const LONGEST_BACK_OFF_MS = 30_000;
/** A namespace that is gone is looked for often, as it may return at any time and looking costs little. */
const LONGEST_POLL_MS = 1000;
/** While the database cannot be written, a pause may be this many times as long as the attempt before it. */
const PAUSE_PER_ATTEMPT = 5;

export class MirroredSource {
  readonly settings: SourceSettings;
  status: SourceStatus;
  /** Resolves after the first attempt, to its error if it failed. */
  readonly firstAttempt: Promise<unknown>;
  readonly transactions = new TransactionTurns();
  readonly #closed = new AbortController();
  readonly #rows: SourceRows;
  readonly #onStatus: (status: SourceStatus) => void;
  readonly #waiting = new Set<() => void>();
  readonly #life: Promise<void>;
  #session: Session | undefined;
  #retryNow: (() => void) | undefined;
  #removal: Promise<void> | undefined;

  constructor(store: Store, settings: SourceSettings, onStatus: (status: SourceStatus) => void) {
    this.settings = settings;
    this.status = { name: settings.name, status: "stale", since: new Date(), error: "it has not been read yet" };
    this.#rows = new SourceRows(store, settings.name, this.#closed.signal);
    this.#onStatus = onStatus;
    const first = Promise.withResolvers<unknown>();
    this.firstAttempt = first.promise;
    onStatus(this.status);
    this.#life = this.#live(first.resolve);
  }

  get #isClosed(): boolean {
    return this.#closed.signal.aborted;
  }

  #setStatus(status: SourceStatus["status"], cause?: unknown): void {
    const error = cause === undefined ? undefined : messageOf(cause);
    if (status === this.status.status && error === this.status.error) return;
    const since = status === this.status.status ? this.status.since : new Date();
    this.#onStatus(this.status = { name: this.settings.name, status, since, ...error !== undefined && { error } });
  }

  #release(): void {
    for (const done of this.#waiting) done();
  }

  /** A source whose rows cannot be removed is stale until they can. */
  async #setGone(cause: unknown): Promise<void> {
    try {
      await this.#rows.clear(() => this.#setStatus("stale", cause));
      this.#setStatus("gone", cause);
    } catch (error) {
      if (!this.#isClosed) this.#setStatus("stale", error);
    }
  }

  async #live(tried: (error?: unknown) => void): Promise<void> {
    for (let backOffMs = FIRST_BACK_OFF_MS; !this.#isClosed;) {
      const start = performance.now();
      let wasReplaced = false;
      let longestPauseMs = LONGEST_BACK_OFF_MS;
      try {
        const session = this.#session = await Session.open(this.#rows, this.settings);
        if (this.#isClosed) break;
        session.settle(() => {
          backOffMs = FIRST_BACK_OFF_MS;
          this.#setStatus("live");
          tried();
        });
        for (const done of this.#waiting) session.settle(done);
        await session.run();
      } catch (error) {
        if (this.#isClosed) break;
        const code = error instanceof NlwasmError ? error.code : undefined;
        wasReplaced = code === "GONE";
        const isGone = wasReplaced ||
          (!this.#session && this.settings.options.netns !== undefined && (code === "ENOENT" || code === "EINVAL"));
        if (isGone) await this.#setGone(error);
        else this.#setStatus("stale", error);
        // Finding a file still locked costs little, but finding its disk still full may take a dump of every route.
        const pollMs = Math.max(LONGEST_POLL_MS, PAUSE_PER_ATTEMPT * (performance.now() - start));
        if (isGone || code === "DATABASE") longestPauseMs = isGone ? LONGEST_POLL_MS : Math.min(pollMs, longestPauseMs);
        if (!wasReplaced) tried(error);
      } finally {
        const session = this.#session;
        this.#session = undefined;
        await session?.connection.close();
      }
      // The name may already belong to a new namespace.
      if (wasReplaced) continue;
      this.#release();
      backOffMs = Math.min(2 * backOffMs, longestPauseMs);
      await this.#pause(backOffMs * (0.5 + Math.random() / 2));
    }
    tried(new NlwasmError("CLOSED", "the source was closed"));
    this.#release();
  }

  async #pause(milliseconds: number): Promise<void> {
    if (this.#isClosed) return;
    const { promise, resolve } = Promise.withResolvers<void>();
    const timer = setTimeout(this.#retryNow = resolve, milliseconds);
    await promise;
    clearTimeout(timer);
  }

  /** A stale source is not waited for, and one that is gone is looked for at once. */
  settled(): Promise<void> {
    if (this.#isClosed || this.status.status === "stale") return Promise.resolve();
    return new Promise((resolve) => {
      const done = () => (this.#waiting.delete(done), resolve());
      this.#waiting.add(done);
      if (this.#session) this.#session.settle(done);
      else this.#retryNow?.();
    });
  }

  deferDumps(): Disposable | undefined {
    return this.status.status === "live" ? this.#session?.deferDumps() : undefined;
  }

  async close(): Promise<void> {
    this.#closed.abort();
    this.#retryNow?.();
    // A connection that is still being made is closed when it comes.
    if (this.#session) await Promise.all([this.#session.connection.close(), this.#life]);
  }

  /** Removes the objects of a source that has been closed. */
  removeRows(): Promise<void> {
    const { store, source } = this.#rows;
    return this.#removal ??= new SourceRows(store, source).clear(() => this.#setStatus("stale", "it is being removed"));
  }
}
