// One attempt at a dump, as pages: what each datagram held.

import { encodeRequest } from "../../codec/encode.ts";
import { type Ack, Reader, type Sink } from "../../codec/reader.ts";
import type { Operation } from "../../codec/schema.ts";
import { theCore } from "../../core/core.ts";
import { Read, State } from "../../core/generated/abi.ts";
import { DumpInterruptedError } from "../../base/errors.ts";
import { NLM_F_ACK, NLM_F_DUMP, NLM_F_REQUEST } from "../../core/netlink.ts";
import { judgeAck, type RequestContext } from "../request-context.ts";
import { type DumpPool, readRest } from "./pool.ts";
import { Exchange } from "../exchange.ts";
import { type Multiplexer, takeSequences } from "../multiplexer.ts";
import { isInterruptible } from "../order/pace.ts";
import type { Hold } from "../order/send-queue.ts";
import { Deadline } from "../../base/deadline.ts";
import { pauseIfDue } from "../../base/pause.ts";
import type { Datagram } from "../../transport/transport.ts";

/** In which form the core hands each datagram over. */
export interface PageFormat<Page> {
  /** Bits of `Read`. */
  readonly options: number;
  prepare?(reader: Reader): void;
  /** Called straight after the core, whose output is still there. There are objects only if they were built. */
  page(objects: unknown[]): Page | undefined;
}

class DumpExchange<Page> extends Exchange implements Sink {
  readonly pages: Page[] = [];
  readonly sequenceCount = 1;
  isInterrupted = false;
  finalAck: Ack | undefined;
  receivedBytes = 0;
  readonly #reader: Reader;
  readonly #format: PageFormat<Page>;
  #objects: unknown[] = [];

  constructor(reader: Reader, format: PageFormat<Page>, sequence: number, deadline: Deadline) {
    super(sequence, deadline);
    this.#reader = reader;
    this.#format = format;
  }

  accept({ address, length }: Datagram): void {
    this.receivedBytes += length;
    const state = this.#reader.feed(address, length, this);
    this.isFinished = (state & State.Done) !== 0;
    this.isInterrupted = (state & State.Interrupted) !== 0;
    const page = this.isInterrupted && !this.deadline.readsThrough ? undefined : this.#format.page(this.#objects);
    if (page !== undefined) this.pages.push(page);
    this.#objects = [];
  }

  message(_index: number, message: object | undefined): void {
    if (message !== undefined) this.#objects.push(message);
  }

  ack(_index: number, ack: Ack): void {
    this.finalAck = ack;
  }
}

/** A dump is read this far ahead of its consumer for the sake of a change. After that, the change goes first. */
const MOST_HURRIED_BYTES = 32 * 1024 * 1024;

/** Keeps the handle's own changes from interrupting a dump. */
class DumpHold implements Hold {
  readonly #requests: Multiplexer;
  readonly #wanted = Promise.withResolvers<void>();

  constructor(requests: Multiplexer) {
    this.#requests = requests;
  }

  hurry(): void {
    this.#wanted.resolve();
  }

  readonly release = (): void => this.#requests.release(this);

  /** Lasts until the dump has been read, by its consumer or in a hurry. */
  follow(multiplexer: Multiplexer, exchange: DumpExchange<unknown>): void {
    exchange.onEnd = this.release;
    this.#wanted.promise.then(() => {
      const limit = exchange.receivedBytes + MOST_HURRIED_BYTES;
      const unlimited = new Deadline(exchange.deadline.attempt, undefined);
      return readRest(multiplexer, exchange, unlimited, () => exchange.receivedBytes >= limit);
    }).then(this.release, this.release);
  }
}

/** Frees the readers of dumps whose iterators were dropped without being ended. */
const droppedReaders = new FinalizationRegistry<Reader>((reader) => reader.close());

export class DumpRequest {
  readonly context: RequestContext;
  readonly operation: Operation;
  readonly #pool: DumpPool;
  readonly #sequence: number = takeSequences(1);
  readonly #bytes: Uint8Array;
  readonly #readOptions: number;

  /** Encodes at once, so that later changes to `values` do not matter. `readOptions` are bits of `Read`. */
  constructor(context: RequestContext, pool: DumpPool, name: string, values: unknown, readOptions: number) {
    this.context = context;
    this.operation = context.schema.operation(name, "dump");
    this.#pool = pool;
    this.#readOptions = Read.Dump | readOptions;
    const flags = NLM_F_REQUEST | NLM_F_ACK | NLM_F_DUMP;
    const envelope = { familyId: context.familyId, flags, sequence: this.#sequence, isDump: true };
    encodeRequest(context.schema, this.operation, values, context.notation, envelope);
    this.#bytes = theCore().output().slice();
  }

  async *pages<Page>(format: PageFormat<Page>, deadline: Deadline): AsyncGenerator<Page, void> {
    const { schema, builders, multiplexer: requests } = this.context;
    const hold = isInterruptible(requests.protocol, this.#bytes) ? new DumpHold(requests) : undefined;
    let reader: Reader | undefined;
    try {
      const turn = requests.takeTurn(deadline, hold);
      if (turn) await turn;
      const [multiplexer, exchange] = await this.#pool.start(deadline, (multiplexer) => {
        reader = new Reader(schema, this.#readOptions | format.options, multiplexer.channel.port, builders);
        reader.expect(this.operation, this.#sequence);
        format.prepare?.(reader);
        const exchange = new DumpExchange(reader, format, this.#sequence, deadline);
        multiplexer.sendNow({ bytes: this.#bytes }, exchange);
        return exchange;
      });
      droppedReaders.register(exchange, reader!, reader);
      hold?.follow(multiplexer, exchange);
      const isEnough = () => exchange.pages.length > 0 || (exchange.isInterrupted && !deadline.readsThrough);
      try {
        for (;;) {
          await (multiplexer.advance(exchange, deadline, isEnough) ?? pauseIfDue());
          deadline.check();
          const page = exchange.pages.shift();
          if (page === undefined) break;
          yield page;
        }
      } finally {
        await this.#pool.release(multiplexer, exchange);
      }
      this.#conclude(exchange);
    } finally {
      hold?.release();
      if (reader) droppedReaders.unregister(reader);
      reader?.close();
    }
  }

  #conclude({ isInterrupted, finalAck, error }: DumpExchange<unknown>): void {
    if (isInterrupted) {
      const attempt = `${this.context.schema.name} ${this.operation.name}`;
      throw new DumpInterruptedError(
        `${attempt}: the table changed during the dump, so entries may be missing or repeated`,
      );
    }
    const failure = finalAck ? judgeAck(this.context, this.operation, this.#bytes, finalAck) : error;
    if (failure !== undefined) throw failure;
  }
}
