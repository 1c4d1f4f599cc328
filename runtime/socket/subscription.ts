// Events, on a socket of their own.
//
// They are read as they arrive, into a queue. While that is full nothing is read, so they wait in the socket's buffer,
// and only when that is full too does the kernel drop any. A loss is told after all that was kept.

import { DecodeError, messageOf } from "../base/errors.ts";
import type { Deadline } from "../base/deadline.ts";
import { isPauseDue, pauseIfDue } from "../base/pause.ts";
import { closeNow, closeWhenCollected } from "../transport/collected.ts";
import { type Channel, type Datagram, LOSS, STORM_BUFFER_BYTES, STORM_DATAGRAMS } from "../transport/transport.ts";
import { EventQueue } from "./event-queue.ts";
import type { Exchange } from "./exchange.ts";

export type { Subscription } from "./event-queue.ts";

export interface EventDecoder<Event> {
  /** May throw a DecodeError. */
  decode(datagram: Datagram, events: Event[]): void;
  /** The event that stands for what was lost; `cause` is given where it came but could not be read. */
  overrun(cause?: DecodeError): Event;
  close(): void;
}

export interface StreamSettings {
  readonly queueLength: number;
  /** Begins each error, and has the signal that ends the stream. */
  readonly deadline: Deadline;
  readonly onClose: () => void;
}

/** So many are read between two looks at the clock. */
const DATAGRAMS_PER_LOOK = 128;

export class EventStream<Event> extends EventQueue<Event> {
  readonly #channel: Channel;
  readonly #decoder: EventDecoder<Event>;
  readonly #settings: StreamSettings;
  #isWatching = false;
  /** The last read took many datagrams and left none. Reading again at once would chase the sender, a few at a time. */
  #isGathering = false;
  #isResting = false;
  /** A request on this socket that awaits its answer, which a full queue must not hold up. */
  #exchange: Exchange | undefined;

  constructor(channel: Channel, decoder: EventDecoder<Event>, settings: StreamSettings) {
    super();
    this.#channel = channel;
    this.#decoder = decoder;
    this.#settings = settings;
    closeWhenCollected(this, channel);
    this.#watch();
    this.failOnAbort(settings.deadline);
  }

  readonly #onReadable = (): void => {
    this.#isWatching = false;
    this.#read();
  };

  get #hasRoom(): boolean {
    return (!this.#isResting && this.length < this.#settings.queueLength) || this.#exchange?.isFinished === false;
  }

  #watch(): void {
    if (this.#isWatching || !this.#hasRoom) return;
    this.#isWatching = true;
    this.#channel.whenReadable(this.#onReadable);
  }

  #read(): void {
    if (this.isClosed) return;
    try {
      let count = 0;
      let isEmpty = false;
      while (!isEmpty && this.#hasRoom) {
        const received = this.#channel.receive();
        if (received !== undefined && this.#exchange) this.#answer(this.#exchange, received);
        if (received === undefined) isEmpty = true;
        else if (received === LOSS) this.events.push(this.#decoder.overrun());
        else this.#decode(received);
        if (++count % DATAGRAMS_PER_LOOK === 0 && isPauseDue()) break;
      }
      this.#isGathering = isEmpty && count > STORM_DATAGRAMS;
      // The channel may hold what it read ahead, which a poll that is already pending would not tell of.
      if (!isEmpty) this.#isWatching = false;
      this.#watch();
    } catch (error) {
      this.fail(this.#settings.deadline.unanswered("LOST", messageOf(error), error));
    }
    if (this.length > 0) this.wake();
  }

  #answer(exchange: Exchange, received: Datagram | typeof LOSS): void {
    if (exchange.isFinished) return;
    if (received === LOSS) exchange.lose();
    else exchange.accept(received);
    exchange.wake();
  }

  #decode(datagram: Datagram): void {
    try {
      this.#decoder.decode(datagram, this.events);
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      this.events.push(this.#decoder.overrun(error));
    }
  }

  protected override pause(): Promise<void> | void {
    if (!this.#isGathering) return pauseIfDue();
  }

  /** A loss that the channel has noticed is reported only by reading on, and no poll would tell of it. */
  protected override refill(isFinishing: boolean): void {
    if (isFinishing || !this.#isGathering) this.#read();
  }

  protected override release(): Promise<void> {
    this.#decoder.close();
    return closeNow(this.#channel).finally(this.#settings.onClose);
  }

  /** Leaves events in the socket until `resume`, if it has room for a storm. Reading them at one go costs far less. */
  rest(): void {
    this.#isResting = this.#channel.receiveBufferBytes >= STORM_BUFFER_BYTES;
  }

  resume(): void {
    if (!this.#isResting) return;
    this.#isResting = false;
    this.#read();
  }

  get port(): number {
    return this.#channel.port;
  }

  /** Sends a request on the events' own socket, and waits until `exchange` has its answer. One runs at a time. */
  async exchange(bytes: Uint8Array, exchange: Exchange): Promise<void> {
    const { deadline } = exchange;
    this.#exchange = exchange;
    try {
      this.send(bytes);
      this.#read();
      while (!exchange.isFinished) {
        if (this.isClosed) throw deadline.closed();
        await deadline.race(Promise.race([exchange.changed(), this.closed]));
      }
    } finally {
      this.#exchange = undefined;
    }
  }

  /** Sends a request on the events' own socket. Its answer reaches the decoder in its place among them. */
  send(bytes: Uint8Array): void {
    if (!this.isClosed) this.#channel.send(bytes);
  }
}
