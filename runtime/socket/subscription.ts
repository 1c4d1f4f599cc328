// Events, on a socket of their own.
//
// They are read as they arrive, into a queue. While that is full nothing is read, so they wait in the socket's buffer,
// and only when that is full too does the kernel drop any. A loss is told after all that was kept.

import { DecodeError, messageOf } from "../base/errors.ts";
import { type Deadline, pauseIfDue } from "../base/deadline.ts";
import { type Channel, type Datagram, LOSS, STORM_DATAGRAMS } from "../transport/transport.ts";

/** Events as they happen. It keeps the process alive until it is closed, which leaving its loop also does. */
export interface Subscription<Event> extends AsyncIterableIterator<Event>, AsyncDisposable {
  /** Ends every loop over it. */
  close(): Promise<void>;
}

export interface EventDecoder<Event> {
  /** May throw a DecodeError. */
  decode(datagram: Datagram, events: Event[]): void;
  /** The event that stands for what was lost; `cause` is given where it came but could not be read. */
  overrun(cause?: DecodeError): Event;
  close(): void;
}

export interface StreamSettings {
  readonly queueLength: number;
  readonly signal: AbortSignal | undefined;
  /** Words the errors. */
  readonly deadline: Deadline;
  readonly onClose: () => void;
}

/** Bounds how long one wake-up keeps the thread. */
const MOST_DATAGRAMS_AT_ONCE = 1024;
const DONE: IteratorReturnResult<undefined> = { done: true, value: undefined };

export class EventStream<Event> implements Subscription<Event> {
  readonly #channel: Channel;
  readonly #decoder: EventDecoder<Event>;
  readonly #settings: StreamSettings;
  readonly #closed = Promise.withResolvers<void>();
  #queue: Event[] = [];
  #position = 0;
  #arrival: PromiseWithResolvers<void> | undefined;
  #isWatching = false;
  /** The last read took many and left none. Reading again at once would chase the sender, a few at a time. */
  #isGathering = false;
  #isFinishing = false;
  #closing: Promise<void> | undefined;
  #error: unknown;

  constructor(channel: Channel, decoder: EventDecoder<Event>, settings: StreamSettings) {
    this.#channel = channel;
    this.#decoder = decoder;
    this.#settings = settings;
    settings.signal?.addEventListener("abort", this.#onAbort);
    this.#watch();
  }

  readonly #onAbort = (): void => this.#fail(this.#settings.deadline.aborted());

  readonly #onReadable = (): void => {
    this.#isWatching = false;
    this.#read();
  };

  get #hasRoom(): boolean {
    return this.#queue.length - this.#position < this.#settings.queueLength;
  }

  #watch(): void {
    if (this.#isWatching || !this.#hasRoom) return;
    this.#isWatching = true;
    this.#channel.whenReadable(this.#onReadable);
  }

  #read(): void {
    if (this.#closing) return;
    if (this.#position > 0) this.#queue = this.#queue.slice(this.#position);
    this.#position = 0;
    try {
      let count = 0;
      let isEmpty = false;
      while (!isEmpty && count < MOST_DATAGRAMS_AT_ONCE && this.#hasRoom) {
        const received = this.#channel.receive();
        if (received === undefined) isEmpty = true;
        else if (received === LOSS) this.#queue.push(this.#decoder.overrun());
        else this.#decode(received);
        count++;
      }
      this.#isGathering = isEmpty && count > STORM_DATAGRAMS;
      // The channel may hold what it read ahead, which a poll that is already pending would not tell of.
      if (!isEmpty) this.#isWatching = false;
      this.#watch();
    } catch (error) {
      this.#fail(this.#settings.deadline.unanswered("LOST", messageOf(error), error));
    }
    if (this.#queue.length > 0) this.#wake();
  }

  #decode(datagram: Datagram): void {
    try {
      this.#decoder.decode(datagram, this.#queue);
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      this.#queue.push(this.#decoder.overrun(error));
    }
  }

  #wake(): void {
    this.#arrival?.resolve();
    this.#arrival = undefined;
  }

  #fail(error: unknown): void {
    if (this.#closing) return;
    this.#error = error;
    void this.close();
  }

  /** The next event, if one is waiting. */
  take(): Event | undefined {
    return this.#position < this.#queue.length ? this.#queue[this.#position++] : undefined;
  }

  next(): Promise<IteratorResult<Event>> {
    if (this.#position < this.#queue.length) {
      return Promise.resolve({ done: false, value: this.#queue[this.#position++]! });
    }
    return this.#waitForEvent();
  }

  async #waitForEvent(): Promise<IteratorResult<Event>> {
    if (!this.#isGathering) await pauseIfDue();
    while (!this.#closing) {
      // A loss that has been noticed is reported only by reading on, and no poll would tell of it.
      if (this.#position === this.#queue.length && (this.#isFinishing || !this.#isGathering)) this.#read();
      if (this.#position < this.#queue.length) return { done: false, value: this.#queue[this.#position++]! };
      if (this.#isFinishing) void this.close();
      if (!this.#closing) await (this.#arrival ??= Promise.withResolvers()).promise;
    }
    await this.#closing;
    if (this.#error !== undefined) throw this.#error;
    return DONE;
  }

  /** Sends a request on the events' own socket. Its answer reaches the decoder in its place among them. */
  send(bytes: Uint8Array): void {
    if (!this.#closing) this.#channel.send(bytes);
  }

  /** Adds an event that has another source than the socket. */
  add(event: Event): void {
    if (this.#closing) return;
    this.#queue.push(event);
    this.#wake();
  }

  /** Resolves when it has been closed, by whatever means. */
  get closed(): Promise<void> {
    return this.#closed.promise;
  }

  /** Closes as soon as all that has arrived has been taken. */
  finish(): void {
    this.#isFinishing = true;
    this.#wake();
  }

  async return(): Promise<IteratorResult<Event>> {
    await this.close();
    return DONE;
  }

  close(): Promise<void> {
    if (this.#closing) return this.#closing;
    this.#closing = this.#channel.close().finally(this.#settings.onClose);
    this.#settings.signal?.removeEventListener("abort", this.#onAbort);
    this.#decoder.close();
    this.#closed.resolve();
    this.#queue = [];
    this.#position = 0;
    this.#wake();
    return this.#closing;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}
