// A channel, and the exchanges in progress on it. Whoever needs an answer reads for all, and each datagram goes to the
// exchange that has its sequence number.

import type { Deadline } from "../base/deadline.ts";
import { messageOf } from "../base/errors.ts";
import { isPauseDue, pauseIfDue } from "../base/pause.ts";
import { closeNow, closeWhenCollected } from "../transport/collected.ts";
import { sequenceOf } from "../transport/datagram.ts";
import { type Channel, type Datagram, LOSS, type Pace } from "../transport/transport.ts";
import type { Exchange } from "./exchange.ts";
import { paceOf } from "./order/pace.ts";
import { type Hold, SendQueue } from "./order/send-queue.ts";

/** One count for the process, from a random start, so that nothing left in a shared socket passes for a reply. */
let nextSequence = Math.floor(Math.random() * 2 ** 29) + 1;

/** Reserves a run of sequence numbers, and gives the first. */
export function takeSequences(count: number): number {
  if (nextSequence + count >= 2 ** 30) nextSequence = 1;
  nextSequence += count;
  return nextSequence - count;
}

/** What is sent for one exchange. Its bytes must stay as they are, and so not lie in the core's memory. */
export interface Outgoing {
  readonly bytes: Uint8Array;
  /** Follows in a datagram of its own. */
  readonly trailer?: Uint8Array;
  /** An exchange of the same batch, whose answers leave room for these. */
  readonly predecessor?: Exchange | undefined;
}

export class Multiplexer {
  readonly channel: Channel;
  readonly protocol: number;
  /** Those that have been sent, oldest first, which is the order of the answers. */
  readonly #exchanges = new Set<Exchange>();
  readonly #queue = new SendQueue(() => this.#watch());
  #closing: AbortController | undefined;
  #latestPace: Pace = "quick";
  #waiterCount = 0;
  #isWatching = false;
  #isClosing = false;
  #isClosed = false;

  constructor(channel: Channel, protocol: number) {
    this.channel = channel;
    this.protocol = protocol;
    closeWhenCollected(this, channel);
  }

  /** Fires when the socket closes. */
  get closing(): AbortSignal {
    this.#closing ??= new AbortController();
    if (this.#isClosing) this.#closing.abort();
    return this.#closing.signal;
  }

  /** Whether the kernel is at work on quick requests, so that more can be prepared meanwhile. */
  get isOverlapping(): boolean {
    return this.channel.isBusy === true && this.#latestPace !== "slow";
  }

  /** Sends now, or after all that was handed in before. If a later sending fails, so does the exchange. */
  send(outgoing: Outgoing, exchange: Exchange): void {
    if (this.#isClosing && !this.#queue.isInTurn) throw exchange.deadline.closed();
    const pace = paceOf(this.protocol, outgoing.bytes);
    const isDisturbing = pace === "slow";
    if (this.#queue.letsPass(isDisturbing) && this.#hasRoomBeside(outgoing.predecessor)) {
      return this.sendNow(outgoing, exchange, pace);
    }
    this.#queue.add({
      isDisturbing,
      isSocketFree: () => this.#hasRoomBeside(outgoing.predecessor),
      isCancelled: () => exchange.isFinished,
      run: () => this.#sendQueued(outgoing, exchange, pace),
    });
  }

  /** For a dump, which has had its turn on the handle's socket for requests. */
  sendNow({ bytes, trailer }: Outgoing, exchange: Exchange, pace = paceOf(this.protocol, bytes)): void {
    if (this.#isClosed) throw exchange.deadline.closed();
    this.channel.send(bytes, this.#latestPace = pace);
    exchange.deadline.noteSent();
    this.#exchanges.add(exchange);
    try {
      if (trailer) this.channel.send(trailer);
    } catch (error) {
      exchange.fail(exchange.deadline.unanswered("LOST", messageOf(error), error));
    }
  }

  #sendQueued(outgoing: Outgoing, exchange: Exchange, pace: Pace): void {
    try {
      exchange.deadline.check();
      this.sendNow(outgoing, exchange, pace);
      // Answers that were left unread would fill the socket's buffer.
      if (!this.channel.isBusy) { while (!exchange.isFinished && this.receiveOne()); }
    } catch (error) {
      exchange.fail(error);
    }
    if (exchange.isFinished) this.forget(exchange);
    else exchange.wake();
  }

  #hasRoomBeside(predecessor: Exchange | undefined): boolean {
    if (!this.channel.isBusy) return true;
    if (predecessor && this.#exchanges.has(predecessor) && this.isOverlapping) return true;
    while (this.channel.isBusy && (this.receiveOne() || this.channel.waitBriefly?.()));
    return !this.channel.isBusy;
  }

  /** Whether a request that is handed in now must wait, and so is better made by `defer`. */
  get hasBacklog(): boolean {
    return !this.#queue.letsPass(false) && !this.#isClosing;
  }

  #enqueue<T>(deadline: Deadline | undefined, makesRequest: boolean, work: () => T | Promise<T>): Promise<T> {
    let isCancelled = false;
    const done = new Promise<T>((resolve, reject) =>
      this.#queue.add({
        isDisturbing: false,
        makesRequest,
        isSocketFree: () => this.#hasRoomBeside(undefined),
        isCancelled: () => isCancelled,
        run() {
          try {
            resolve(work());
          } catch (error) {
            reject(error);
          }
        },
      })
    );
    const raced = deadline?.race(done) ?? done;
    return raced === done ? done : raced.finally(() => isCancelled = true);
  }

  /** Makes a request in its turn. Encoding thousands that are made at once would itself hold the event loop. */
  defer<T>(deadline: Deadline, makeRequest: () => T | Promise<T>): Promise<T> {
    return this.#enqueue(deadline, true, makeRequest);
  }

  /**
   * Gives a promise if requests that were handed in before have yet to be run. From then on, later changes wait until
   * `hold` is released.
   */
  takeTurn(deadline: Deadline | undefined, hold?: Hold): Promise<void> | undefined {
    const begin = () => hold && this.#queue.hold(hold);
    return this.#queue.letsPass(false) && !this.channel.isBusy ? void begin() : this.#enqueue(deadline, false, begin);
  }

  release(hold: Hold): void {
    this.#queue.release(hold);
  }

  /** Ends an exchange. It is not sent if it is still waiting, and datagrams that still come for it are discarded. */
  forget(exchange: Exchange): void {
    this.#exchanges.delete(exchange);
    exchange.isFinished = true;
    exchange.onEnd?.();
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
    if (received === undefined) {
      // The channel may just have become free, and no wake-up would tell the queue.
      if (!this.#queue.isEmpty && !this.channel.isBusy) queueMicrotask(() => this.#queue.advance());
      return false;
    }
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
      const isSent = this.#exchanges.has(exchange);
      if (isSent && (this.receiveOne() || exchange.isFinished || this.channel.waitBriefly?.())) continue;
      // A pause that is due forbids the brief wait, and is much shorter than the channel's timer.
      const pause = isSent && this.channel.waitBriefly && isPauseDue() ? pauseIfDue() : undefined;
      return (pause?.then(() => deadline.check()) ?? this.#wait(exchange, deadline))
        .then(() => this.advance(exchange, deadline, isEnough));
    }
    return undefined;
  }

  async #wait(exchange: Exchange, deadline: Deadline): Promise<void> {
    const changed = exchange.changed();
    try {
      this.#waiterCount++;
      this.#watch();
      await deadline.race(changed);
    } finally {
      this.#waiterCount--;
      this.#watch();
    }
  }

  #watch(): void {
    if (this.#isClosed) return;
    const isWanted = (this.#waiterCount > 0 && this.#exchanges.size > 0) ||
      (!this.#queue.isEmpty && this.channel.isBusy === true);
    if (isWanted === this.#isWatching) return;
    this.channel.whenReadable(isWanted ? this.#onReadable : undefined);
    this.#isWatching = isWanted;
  }

  /** Reads one datagram; the waiter that it wakes reads on, and so a dump is decoded only as its consumer asks. */
  readonly #onReadable = (): void => {
    this.#isWatching = false;
    this.receiveOne();
    if (!this.#queue.isEmpty) this.#queue.advance();
    this.#watch();
  };

  /** The requests that were handed in are still sent, and those that this machine's kernel runs get their answers. */
  async close(): Promise<void> {
    this.#isClosing = true;
    this.#closing?.abort();
    if (!this.#queue.isEmpty || this.channel.isBusy) await this.takeTurn(undefined);
    this.#isClosed = true;
    this.#finishAll((exchange) => exchange.fail(exchange.deadline.closed()));
    await closeNow(this.channel);
  }
}
