// Keeps a PostgreSQL database equal to the mirror, without ever making the mirror wait.

import { Deadline } from "../../base/deadline.ts";
import { NlwasmError, PolicyError } from "../../base/errors.ts";
import { callback, checkOptions, integer } from "../../base/input.ts";
import { CALL_RULES, type CallOptions } from "../../socket/options.ts";
import { type Sources, SOURCES_OF } from "../mirror/mirror.ts";
import type { RowListener } from "../mirror/store.ts";
import type { State } from "../state.ts";
import { Backlog, type Work } from "./backlog.ts";
import { type Client, clientsFor, publishingError } from "./client.ts";
import { writeBatch } from "./rows.ts";
import { beginWriting, LaterSchema, migrate } from "./schema.ts";

const BACKLOG = 65536;
const HEARTBEAT_MS = 10_000;
/** Under churn, changes gather for this long between transactions. */
const GATHER_MS = 10;
const FIRST_BACK_OFF_MS = 100;
const LONGEST_BACK_OFF_MS = 10_000;
const LAST_WRITE_MS = 2000;

/** The options of `publish`. */
export interface PublishOptions {
  /** How many changed keys may wait, 65,536 if left out. Beyond it, the busiest source is written again in full. */
  readonly backlog?: number | undefined;
  /** How often each source's `heartbeat` is written, 10 s if left out. */
  readonly heartbeatMs?: number | undefined;
  /** Called after each failed attempt. `isFinal` says that publishing has stopped. */
  readonly onError?: ((error: NlwasmError, isFinal: boolean) => void) | undefined;
}

/** A running `publish`. */
export interface Publisher extends AsyncDisposable {
  /** Resolves when all that the mirror held at this call is committed. It waits for a database that is down. */
  flushed(options?: CallOptions): Promise<void>;
  /** Gives a working database two seconds for the backlog, then stops. The rows stay. */
  close(): Promise<void>;
}

class Publishing implements Publisher {
  readonly #sources: Sources;
  readonly #url: string;
  readonly #connect: () => Client;
  readonly #onError: PublishOptions["onError"];
  readonly #backlog: Backlog;
  /** Only a source that has been seen live may replace the rows that are in the database. */
  readonly #read = new Set<string>();
  readonly #heartbeat: ReturnType<typeof setInterval>;
  #client: Client;
  #isMigrated = false;
  #epoch: string | undefined;
  /** Settles when the next batch to be taken has been committed. */
  #next = Promise.withResolvers<void>();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isWriting = false;
  #isWanted = false;
  #backOffMs = 0;
  #failure: NlwasmError | undefined;
  #ending: NlwasmError | undefined;
  #closing: Promise<void> | undefined;

  constructor(sources: Sources, url: string, connect: () => Client, options: PublishOptions) {
    this.#sources = sources;
    this.#url = url;
    this.#connect = connect;
    this.#client = connect();
    this.#onError = options.onError;
    this.#backlog = new Backlog(options.backlog ?? BACKLOG);
    sources.store.listeners.add(this.#onRow);
    sources.listeners.add(this.#onSource);
    const beat = () => {
      for (const name of sources.all.keys()) this.#onSource(name);
      this.#wake();
    };
    this.#heartbeat = setInterval(beat, options.heartbeatMs ?? HEARTBEAT_MS);
    beat();
  }

  readonly #onRow: RowListener = (kind, _action, [source, key]) => {
    if (!this.#read.has(source as string)) return;
    this.#backlog.add(source as string, kind, key as string);
    this.#wake();
  };

  readonly #onSource = (name: string): void => {
    const status = this.#sources.all.get(name)?.status.status;
    // A new source is not yet listed at its first status. Its health is written all the same, and it has no rows to lose.
    if (status === undefined) this.#backlog.set(name, this.#read.delete(name) ? "remove" : "forget");
    else if (status === "live" && !this.#read.has(name)) {
      this.#read.add(name);
      this.#backlog.set(name, "whole");
    } else this.#backlog.touch(name);
    this.#wake();
  };

  #wake(delayMs = 0): void {
    this.#isWanted = true;
    if (this.#isWriting || this.#ending) return;
    this.#timer ??= setTimeout(() => this.#attempt(), delayMs);
  }

  async #write(batch: Map<string, Work>): Promise<void> {
    if (!this.#isMigrated) await this.#client.transaction(migrate);
    this.#isMigrated = true;
    this.#epoch = await this.#client.transaction(async (run) => {
      const epoch = await beginWriting(run);
      // A restart may be a failover or a restore, which loses commits.
      if (this.#epoch !== undefined && epoch !== this.#epoch) {
        for (const name of this.#read) batch.set(name, "whole");
      }
      await writeBatch(run, this.#sources, batch);
      return epoch;
    });
  }

  async #attempt(): Promise<void> {
    const [batch, done] = [this.#backlog.take(), this.#next];
    this.#next = Promise.withResolvers();
    this.#timer = undefined;
    this.#isWanted = false;
    this.#isWriting = true;
    try {
      this.#sources.store.requireOpen();
      await this.#write(batch);
      this.#backOffMs = 0;
      this.#failure = undefined;
    } catch (cause) {
      this.#backlog.restore(batch);
      await this.#fail(cause);
      // Those who waited for this batch now wait for the next.
      this.#next.promise.then(done.resolve);
    }
    if (!this.#failure || this.#ending) done.resolve();
    this.#isWriting = false;
    if (this.#failure) this.#wake(this.#backOffMs * (0.5 + Math.random() / 2));
    else if (this.#isWanted) this.#wake(GATHER_MS);
  }

  async #fail(cause: unknown): Promise<void> {
    const error = this.#failure = publishingError(this.#url, cause);
    if (this.#ending) return;
    if (cause instanceof NlwasmError && cause.code === "CLOSED") return await this.#stop(cause);
    const isFinal = cause instanceof LaterSchema;
    queueMicrotask(() => this.#onError?.(error, isFinal));
    if (isFinal) return await this.#stop(error);
    this.#backOffMs = Math.min(2 * this.#backOffMs || FIRST_BACK_OFF_MS, LONGEST_BACK_OFF_MS);
    this.#isMigrated = false;
    const broken = this.#client;
    this.#client = this.#connect();
    await broken.close();
  }

  async #stop(ending: NlwasmError): Promise<void> {
    this.#ending ??= ending;
    clearInterval(this.#heartbeat);
    clearTimeout(this.#timer);
    this.#sources.store.listeners.delete(this.#onRow);
    this.#sources.listeners.delete(this.#onSource);
    this.#next.resolve();
    await this.#client.close();
  }

  async flushed(options?: CallOptions): Promise<void> {
    checkOptions(options, CALL_RULES);
    const deadline = new Deadline("waiting for PostgreSQL", options);
    deadline.outcome = "unknown";
    this.#wake();
    await deadline.race(this.#next.promise).catch((error: Error) => {
      if (this.#failure) error.message += ` (${this.#failure.message})`;
      throw error;
    });
    if (this.#ending) throw this.#ending;
  }

  close(): Promise<void> {
    return this.#closing ??= (this.#failure ? Promise.resolve() : this.flushed({ timeoutMs: LAST_WRITE_MS }))
      .catch(() => {})
      .then(() => this.#stop(new NlwasmError("CLOSED", "the publisher is closed")));
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}

/**
 * Publishes the state's tables to PostgreSQL until it is closed. It does not wait for the database.
 *
 * ```ts
 * await using state = await openState({ sources: [{ name: "router1" }] });
 * await using publisher = await publish(state, "postgres://agent@db/network");
 * await publisher.flushed({ timeoutMs: 5000 });
 * ```
 */
export async function publish(state: State, url: string, options: PublishOptions = {}): Promise<Publisher> {
  const sources = SOURCES_OF.get(state);
  if (!sources) throw new PolicyError("publishing the state needs what openState gave, not a guarded view", "state");
  checkOptions(options, { backlog: integer(1), heartbeatMs: integer(1), onError: callback });
  return new Publishing(sources, url, await clientsFor(url), options);
}
