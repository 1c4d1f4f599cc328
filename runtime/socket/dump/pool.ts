// The kernel runs one dump on a socket at a time, so each dump gets a socket of its own.

import type { Exchange } from "../exchange.ts";
import { Multiplexer } from "../multiplexer.ts";
import type { Deadline } from "../../base/deadline.ts";
import { pauseIfDue } from "../../base/pause.ts";
import { Turns } from "../../base/turns.ts";
import type { Channel } from "../../transport/transport.ts";

const MOST_SOCKETS = 16;
const MOST_IDLE_SOCKETS = 2;

/** Reads a dump into memory, ahead of its consumer, until it ends or `isEnough`. */
export async function readRest(
  multiplexer: Multiplexer,
  exchange: Exchange,
  deadline: Deadline,
  isEnough?: () => boolean,
): Promise<void> {
  while (!exchange.isFinished && !isEnough?.()) {
    let steps = 0;
    await (multiplexer.advance(exchange, deadline, () => steps++ > 0) ?? pauseIfDue());
    deadline.check();
  }
}

export class DumpPool {
  readonly #protocol: number;
  readonly #openChannel: (() => Promise<Channel>) | undefined;
  readonly #idle: Multiplexer[] = [];
  /** The sockets on which a dump is running, oldest first. */
  readonly #busy = new Map<Multiplexer, Exchange>();
  readonly #opening = new Set<Promise<unknown>>();
  readonly #waiters = new Turns();
  #waiterCount = 0;
  #isClosed = false;

  /** Given one socket instead of a way to open them, dumps take turns on it. */
  constructor(source: Multiplexer | (() => Promise<Channel>), protocol: number) {
    this.#protocol = protocol;
    if (source instanceof Multiplexer) this.#idle.push(source);
    else this.#openChannel = source;
  }

  /** Calls `begin` with a socket that is free, and holds the socket for the exchange that it returns. */
  async start<T extends Exchange>(
    deadline: Deadline,
    begin: (multiplexer: Multiplexer) => T,
  ): Promise<[Multiplexer, T]> {
    if (this.#waiterCount === 0 && this.#idle.length > 0) return await this.#start(deadline, begin);
    this.#waiterCount++;
    try {
      // One at a time, as a thousand dumps that all contended for each free socket would hold the event loop.
      return await this.#waiters.take(() => this.#start(deadline, begin), deadline);
    } finally {
      this.#waiterCount--;
    }
  }

  async #start<T extends Exchange>(
    deadline: Deadline,
    begin: (multiplexer: Multiplexer) => T,
  ): Promise<[Multiplexer, T]> {
    for (;;) {
      if (this.#isClosed) throw deadline.closed();
      deadline.check();
      const multiplexer = this.#idle.at(-1);
      if (multiplexer) {
        const exchange = begin(multiplexer);
        this.#busy.set(this.#idle.pop()!, exchange);
        return [multiplexer, exchange];
      }
      if (this.#openChannel && this.#busy.size + this.#opening.size < MOST_SOCKETS) {
        await deadline.race(this.#open(this.#openChannel));
      } else if (this.#busy.size === 0) await deadline.race(Promise.race(this.#opening));
      else await this.#freeOldest(deadline);
    }
  }

  #open(openChannel: () => Promise<Channel>): Promise<unknown> {
    const opening = openChannel()
      .then((channel) =>
        this.#isClosed ? channel.close() : void this.#idle.push(new Multiplexer(channel, this.#protocol))
      )
      .finally(() => this.#opening.delete(opening));
    this.#opening.add(opening);
    return opening;
  }

  /** Reads the rest of the oldest dump into memory. Waiting could deadlock, as its own loop may want the new one. */
  async #freeOldest(deadline: Deadline): Promise<void> {
    const [multiplexer, exchange] = this.#busy.entries().next().value!;
    await readRest(multiplexer, exchange, deadline);
    await this.release(multiplexer, exchange);
  }

  /** A dump that did not reach its end still occupies the socket. Closing ends it; on the only socket, so does reading it all. */
  async release(multiplexer: Multiplexer, exchange: Exchange): Promise<void> {
    const isComplete = exchange.isFinished && exchange.error === undefined;
    if (!exchange.isFinished) exchange.fail(exchange.deadline.closed());
    multiplexer.forget(exchange);
    while (!isComplete && !this.#openChannel && this.#busy.get(multiplexer) === exchange && multiplexer.receiveOne()) {
      await pauseIfDue();
    }
    if (this.#busy.get(multiplexer) !== exchange) return;
    this.#busy.delete(multiplexer);
    if (!this.#openChannel || (isComplete && this.#idle.length < MOST_IDLE_SOCKETS)) this.#idle.push(multiplexer);
    else await multiplexer.close();
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    const idle = this.#openChannel ? this.#idle.splice(0) : [];
    const releases = [...this.#busy].map(([multiplexer, exchange]) => {
      exchange.fail(exchange.deadline.closed());
      return this.release(multiplexer, exchange);
    });
    await Promise.all([
      ...releases,
      ...idle.map((multiplexer) => multiplexer.close()),
      Promise.allSettled(this.#opening),
    ]);
  }
}
