// The sources of one database, and those who follow its changes.

import { Deadline } from "../../base/deadline.ts";
import { pauseIfDue } from "../../base/pause.ts";
import { NlwasmError, PolicyError } from "../../base/errors.ts";
import { check, checkOptions, Invalid, listOf, objectOf, oneOf, type Parse, string } from "../../base/input.ts";
import { quote, suggest } from "../../base/wording.ts";
import { watchedTypes } from "../../families/common/watch-types.ts";
import { TABLES } from "../../families/route/names.ts";
import { derive } from "../../socket/event-queue.ts";
import {
  CALL_RULES,
  type CallOptions,
  HANDLE_RULES,
  type HandleOptions,
  SUBSCRIBE_RULES,
} from "../../socket/options.ts";
import { KIND_TYPES, KINDS, type Mirror, type Source, type StateEvent, type StateEventType } from "../types.ts";
import { ChangeQueue } from "./changes.ts";
import { readingOn } from "./reading.ts";
import { readRow } from "./schema.ts";
import type { SourceSettings } from "./source-session.ts";
import { MirroredSource } from "./source.ts";
import type { RowListener, Store } from "./store.ts";

const EVENT_TYPES = [...Object.values(KIND_TYPES), "source"] as const;
const QUEUE_LENGTH = 65536;
/** How long adding a source waits for another host. It goes on connecting after that. */
const REMOTE_WAIT_MS = 5000;
/** A loop pauses only behind more changes than one turn makes, so one that keeps up has had all that a query shows. */
const LONG_BACKLOG = 4096;
const CHEAP_TEST_MS = 4;

const sourceName: Parse<string> = (value) => {
  const name = string(value);
  if (name === "" || name.includes("\0") || !name.isWellFormed()) throw new Invalid("must be text, and not empty");
  return name;
};
const SOURCE_RULES = { name: sourceName, kinds: listOf(oneOf(KINDS)), tables: listOf(TABLES.parse), ...HANDLE_RULES };

function parseSource(value: unknown): SourceSettings {
  const { name, kinds = KINDS, tables, ...options } = objectOf(SOURCE_RULES, ["name"])(value);
  return { name, options: options as HandleOptions, kinds: new Set(kinds), tables: tables && [...new Set(tables)] };
}

function deadlineOf(attempt: string, options: CallOptions | undefined): Deadline {
  checkOptions(options, CALL_RULES);
  return new Deadline(attempt, options);
}

async function rest(milliseconds: number, deadline: Deadline): Promise<void> {
  const { promise, resolve } = Promise.withResolvers<void>();
  const timer = setTimeout(resolve, milliseconds);
  await deadline.race(promise).finally(() => clearTimeout(timer));
}

export class Sources {
  readonly store: Store;
  readonly all = new Map<string, MirroredSource>();
  /** Told of a source that came, changed its status or went. */
  readonly listeners = new Set<(name: string) => void>();
  readonly #queues = new Set<ChangeQueue>();
  readonly #mayClose = Promise.withResolvers<void>();
  readonly #closeAsked = new AbortController();
  /** Fires before `close` waits for transactions, so that a keeper can give up its own. */
  readonly closeAsked: AbortSignal = this.#closeAsked.signal;
  #closing: Promise<void> | undefined;

  constructor(store: Store) {
    this.store = store;
  }

  readonly #onRow: RowListener = (kind, action, row, isCountersOnly) => {
    const type = KIND_TYPES[kind];
    if (!isCountersOnly) {
      this.#emit(type, () => ({ type, action, object: readRow(kind, row) }) as unknown as StateEvent);
    }
  };

  #emit(type: StateEventType, make: () => StateEvent): void {
    for (const queue of this.#queues) queue.offer(type, make);
  }

  #requireOpen(): void {
    if (this.#closing) throw new NlwasmError("CLOSED", "the state database is closed");
  }

  /** Finds a source by its name, which may be left out if there is only one. */
  find(name: string | undefined): MirroredSource {
    this.#requireOpen();
    const source = name === undefined && this.all.size === 1 ? this.all.values().next().value : this.all.get(name!);
    if (source) return source;
    const problem = name === undefined ? "give the option source" : `there is no source ${quote(name)}`;
    throw new PolicyError(problem + suggest(name ?? "", this.all.keys()), "source");
  }

  async add(value: Source, options?: CallOptions): Promise<void> {
    this.#requireOpen();
    const settings = check("adding a source", value, parseSource);
    const { name } = settings;
    if (this.all.has(name)) {
      throw new PolicyError(`adding a source: there is already one called ${quote(name)}`, "name");
    }
    const deadline = deadlineOf(`adding the source ${quote(name)}`, options);
    const source = new MirroredSource(this.store, settings, (status) => {
      this.store.putSource(status);
      this.#emit("source", () => ({ type: "source", action: "new", object: { ...status } }));
      for (const listener of this.listeners) listener(name);
    });
    this.all.set(name, source);
    let timer: ReturnType<typeof setTimeout> | undefined;
    try {
      const isRemote = settings.options.transport !== undefined;
      const enough = new Promise((resolve) => timer = isRemote ? setTimeout(resolve, REMOTE_WAIT_MS) : undefined);
      const error = await deadline.race(Promise.race([source.firstAttempt, enough]));
      if (error !== undefined && !isRemote) throw error;
    } catch (error) {
      if (this.all.get(name) === source && !this.#closing) await this.delete(name);
      throw error;
    } finally {
      clearTimeout(timer);
    }
  }

  async delete(name: string): Promise<void> {
    const source = this.find(name ?? "");
    const isOvertaken = () => this.all.get(name) !== source || this.#closing;
    await source.close();
    if (isOvertaken()) return;
    // What a failing file keeps from going is left to `removeSource`, which reports it and tries again.
    await source.removeRows().catch((error) => error instanceof NlwasmError || Promise.reject(error));
    if (isOvertaken()) return;
    this.all.delete(name);
    try {
      this.store.removeSource(name);
    } finally {
      this.#emit("source", () => ({ type: "source", action: "delete", object: { ...source.status } }));
      for (const listener of this.listeners) listener(name);
    }
  }

  follow(types: readonly StateEventType[], queueLength: number): ChangeQueue {
    this.#requireOpen();
    const queue = new ChangeQueue(types, queueLength);
    this.#queues.add(queue);
    this.store.listeners.add(this.#onRow);
    void queue.closed.then(() => {
      this.#queues.delete(queue);
      if (this.#queues.size === 0) this.store.listeners.delete(this.#onRow);
    });
    return queue;
  }

  /**
   * Transactions that have begun end first, as the caller may go on to close their transport. One that calls this cannot
   * be waited for, and goes on with its own sockets.
   */
  close(): Promise<void> {
    this.#closeAsked.abort();
    const all = [...this.all.values()];
    const isInside = all.some(({ transactions }) => transactions.isInside);
    const ended = Promise.all(isInside ? [] : all.map(({ transactions }) => transactions.idle));
    this.#closing ??= this.#mayClose.promise.then(async () => {
      await Promise.all(all.map((source) => source.close()));
      for (const queue of this.#queues) await queue.close();
      this.store.close();
    });
    return ended.then(() => (this.#mayClose.resolve(), this.#closing));
  }
}

/** The sources of each database that `openState` gave. A guarded view has none here. */
export const SOURCES_OF: WeakMap<object, Sources> = new WeakMap();

export function mirrorOn(sources: Sources): Mirror {
  const close = () => sources.close();
  return {
    ...readingOn(sources.store),
    sources: {
      list: () => [...sources.all.values()].map(({ status }) => ({ ...status })),
      add: (source, options) => sources.add(source, options),
      async delete(name, options) {
        const deadline = deadlineOf("deleting a source", options);
        deadline.check();
        deadline.outcome = "unknown";
        await deadline.race(sources.delete(name));
      },
    },
    async settled(options) {
      checkOptions(options, { ...CALL_RULES, source: string });
      const chosen = options?.source === undefined ? [...sources.all.values()] : [sources.find(options.source)];
      await new Deadline("settling the state", options).race(Promise.all(chosen.map((source) => source.settled())));
    },
    async waitFor(condition, options) {
      const deadline = deadlineOf("waiting for a condition", options);
      // A queue of one is enough: one more test covers all the changes that come during a test.
      await using changes = sources.follow(EVENT_TYPES, 1);
      for (;;) {
        const start = performance.now();
        const tested = condition();
        const costMs = performance.now() - start;
        const result = await tested;
        if (result) return result;
        // A test that reads a large table after each slice of the mirror's work would leave it almost no time.
        if (costMs > CHEAP_TEST_MS) await rest(costMs, deadline);
        if ((await deadline.race(changes.next())).done) throw deadline.closed();
      }
    },
    // deno-lint-ignore require-await
    async watch(wanted, options) {
      const types = watchedTypes("watching the state", wanted, EVENT_TYPES);
      checkOptions(options, { ...CALL_RULES, queueLength: SUBSCRIBE_RULES.queueLength });
      const queue = sources.follow(types, options?.queueLength ?? QUEUE_LENGTH);
      queue.failOnAbort(new Deadline("following the state", options));
      return derive(queue, (make) => {
        const pause = queue.length > LONG_BACKLOG && pauseIfDue();
        return pause ? pause.then(make) : make();
      }) as never;
    },
    close,
    [Symbol.asyncDispose]: close,
  };
}
