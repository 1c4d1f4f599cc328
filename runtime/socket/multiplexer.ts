// A channel, and the exchanges in progress on it. Whoever needs an answer reads for all, and each datagram goes to the
// exchange that has its sequence number.

import type { Deadline } from "../base/deadline.ts";
import { messageOf } from "../base/errors.ts";
import { sequenceOf } from "../transport/datagram.ts";
import { type Channel, type Datagram, LOSS } from "../transport/transport.ts";

/** One count for the process, from a random start, so that nothing left in a shared socket passes for a reply. */
let nextSequence = Math.floor(Math.random() * 2 ** 29) + 1;

/** Reserves a run of sequence numbers, and gives the first. */
export function takeSequences(count: number): number {
  if (nextSequence + count >= 2 ** 30) nextSequence = 1;
  nextSequence += count;
  return nextSequence - count;
}

/** Requests that were sent, and what has come back for them. */
export abstract class Exchange {
  readonly firstSequence: number;
  readonly deadline: Deadline;
  isFinished = false;
  wantsEcho = false;
  /** Why the exchange ended without its answers. */
  error: unknown;
  #waiting: PromiseWithResolvers<void> | undefined;

  constructor(firstSequence: number, deadline: Deadline) {
    this.firstSequence = firstSequence;
    this.deadline = deadline;
  }

  abstract get sequenceCount(): number;

  /** Sets `isFinished` at the last answer. */
  abstract accept(datagram: Datagram): void;

  /** The kernel dropped something, and all that it kept has been accepted. */
  lose(): void {
    this.fail(this.deadline.unanswered("LOST", "the kernel dropped its answer, as the socket's buffer was full"));
  }

  fail(error: unknown): void {
    this.error = error;
    this.isFinished = true;
  }

  /** Resolves when something next happens to this exchange. */
  changed(): Promise<void> {
    return (this.#waiting ??= Promise.withResolvers()).promise;
  }

  wake(): void {
    this.#waiting?.resolve();
    this.#waiting = undefined;
  }
}

export class Multiplexer {
  readonly channel: Channel;
  /** Oldest first, which is the order of the answers. */
  readonly #exchanges = new Set<Exchange>();
  readonly #closing = new AbortController();
  #waiterCount = 0;
  #isClosed = false;

  constructor(channel: Channel) {
    this.channel = channel;
  }

  /** Fires when the socket closes. */
  get closing(): AbortSignal {
    return this.#closing.signal;
  }

  /** May be called again for the same exchange, to send more. */
  send(bytes: Uint8Array, exchange: Exchange): void {
    if (this.#isClosed) throw exchange.deadline.closed();
    this.channel.send(bytes);
    exchange.deadline.outcome = "unknown";
    this.#exchanges.add(exchange);
  }

  /** Ends an exchange. Datagrams that still come for it are discarded. */
  forget(exchange: Exchange): void {
    this.#exchanges.delete(exchange);
    exchange.isFinished = true;
    exchange.wake();
  }

  #ownerOf(datagram: Datagram): Exchange | undefined {
    const sequence = sequenceOf(datagram);
    for (const exchange of this.#exchanges) {
      // A datagram too short for a sequence number goes to the oldest exchange, which reports it as malformed.
      if (sequence === undefined || (sequence - exchange.firstSequence) >>> 0 < exchange.sequenceCount) return exchange;
    }
    return undefined;
  }

  #finishAll(finish: (exchange: Exchange) => void): void {
    for (const exchange of this.#exchanges) {
      finish(exchange);
      this.forget(exchange);
    }
  }

  /** Takes one datagram, and says whether there was one. */
  receiveOne(): boolean {
    if (this.#isClosed) return false;
    let received: ReturnType<Channel["receive"]>;
    try {
      received = this.channel.receive();
    } catch (error) {
      this.#finishAll((exchange) => exchange.fail(exchange.deadline.unanswered("LOST", messageOf(error), error)));
      return false;
    }
    if (received === undefined) return false;
    if (received === LOSS) {
      this.#finishAll((exchange) => exchange.lose());
      return true;
    }
    // An event can carry the sequence number and port of the request that caused it. An echo is that very event.
    const exchange = this.#ownerOf(received);
    if (!exchange || (received.group !== 0 && !exchange.wantsEcho)) return true;
    try {
      exchange.accept(received);
    } catch (error) {
      exchange.fail(error);
    }
    if (exchange.isFinished) this.forget(exchange);
    else exchange.wake();
    return true;
  }

  /** Reads until the exchange is finished or `isEnough`. Gives a promise only if that needs waiting. */
  advance(exchange: Exchange, deadline: Deadline, isEnough?: () => boolean): Promise<void> | undefined {
    while (!exchange.isFinished && !isEnough?.()) {
      if (this.receiveOne() || exchange.isFinished) continue;
      return this.#wait(exchange, deadline).then(() => this.advance(exchange, deadline, isEnough));
    }
    return undefined;
  }

  async #wait(exchange: Exchange, deadline: Deadline): Promise<void> {
    const changed = exchange.changed();
    try {
      if (this.#waiterCount++ === 0) this.channel.whenReadable(this.#onReadable);
      await deadline.race(changed);
    } finally {
      if (--this.#waiterCount === 0 && !this.#isClosed) this.channel.whenReadable(undefined);
    }
  }

  /** Reads one datagram; the waiter that it wakes reads on, and so a dump is never read ahead of its consumer. */
  readonly #onReadable = (): void => {
    this.receiveOne();
    if (this.#waiterCount > 0 && !this.#isClosed) this.channel.whenReadable(this.#onReadable);
  };

  close(): Promise<void> {
    this.#isClosed = true;
    this.#closing.abort();
    this.#finishAll((exchange) => exchange.fail(exchange.deadline.closed()));
    return this.channel.close();
  }
}
