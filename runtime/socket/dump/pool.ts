// The kernel runs one dump on a socket at a time, so each dump gets a line of its own.

import { type Exchange, Line } from "../multiplexer.ts";
import { type Patience, pauseIfDue } from "../../base/deadline.ts";
import type { Channel } from "../../transport/transport.ts";

const MOST_LINES = 16;
const MOST_IDLE_LINES = 2;

export class DumpLines {
  readonly #openChannel: (() => Promise<Channel>) | undefined;
  readonly #idle: Line[] = [];
  /** Oldest first. */
  readonly #busy = new Map<Line, Exchange>();
  readonly #opening = new Set<Promise<unknown>>();
  #isClosed = false;

  /** Given one line instead of a way to open them, dumps take turns on it. */
  constructor(source: Line | (() => Promise<Channel>)) {
    if (source instanceof Line) this.#idle.push(source);
    else this.#openChannel = source;
  }

  /** Calls `begin` with a line that is free, and holds the line for the exchange that it returns. */
  async start<T extends Exchange>(patience: Patience, begin: (line: Line) => T): Promise<[Line, T]> {
    for (;;) {
      if (this.#isClosed) throw patience.closed();
      patience.check();
      const line = this.#idle.at(-1);
      if (line) {
        const exchange = begin(line);
        this.#busy.set(this.#idle.pop()!, exchange);
        return [line, exchange];
      }
      if (this.#openChannel && this.#busy.size + this.#opening.size < MOST_LINES) {
        await patience.race(this.#open(this.#openChannel));
      } else if (this.#busy.size === 0) await patience.race(Promise.race(this.#opening));
      else await this.#freeOldest(patience);
    }
  }

  #open(openChannel: () => Promise<Channel>): Promise<unknown> {
    const opening = openChannel()
      .then((channel) => this.#isClosed ? channel.close() : void this.#idle.push(new Line(channel)))
      .finally(() => this.#opening.delete(opening));
    this.#opening.add(opening);
    return opening;
  }

  /** Its consumer may be the very loop that wants another dump, so instead of waiting, read the rest into memory. */
  async #freeOldest(patience: Patience): Promise<void> {
    const [line, exchange] = this.#busy.entries().next().value!;
    while (!exchange.isFinished) {
      let steps = 0;
      await (line.advance(exchange, patience, () => steps++ > 0) ?? pauseIfDue());
      patience.check();
    }
    await this.release(line, exchange);
  }

  /** A dump that did not reach its end still occupies the socket. Closing ends it; on the only line, so does reading it all. */
  async release(line: Line, exchange: Exchange): Promise<void> {
    const isComplete = exchange.isFinished && exchange.error === undefined;
    if (!exchange.isFinished) exchange.fail(exchange.patience.closed());
    line.forget(exchange);
    while (!isComplete && !this.#openChannel && this.#busy.get(line) === exchange && line.receiveOne()) {
      await pauseIfDue();
    }
    if (this.#busy.get(line) !== exchange) return;
    this.#busy.delete(line);
    if (!this.#openChannel || (isComplete && this.#idle.length < MOST_IDLE_LINES)) this.#idle.push(line);
    else await line.close();
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    const idle = this.#openChannel ? this.#idle.splice(0) : [];
    const releases = [...this.#busy].map(([line, exchange]) => {
      exchange.fail(exchange.patience.closed());
      return this.release(line, exchange);
    });
    await Promise.all([...releases, ...idle.map((line) => line.close()), Promise.allSettled(this.#opening)]);
  }
}
