// Requests that end in an acknowledgement.

import type { Deadline } from "../base/deadline.ts";
import { DecodeError, NlwasmError } from "../base/errors.ts";
import { encodeRequest } from "../codec/encode.ts";
import { type Ack, PLAIN_SUCCESS, Reader, type Sink } from "../codec/reader.ts";
import type { Operation } from "../codec/schema.ts";
import { theCore } from "../core/core.ts";
import { Read, Result } from "../core/generated/abi.ts";
import { NLM_F_ACK, NLM_F_ECHO } from "../core/netlink.ts";
import type { EventStream } from "./subscription.ts";
import type { Datagram } from "../transport/transport.ts";
import { Exchange } from "./exchange.ts";
import { takeSequences } from "./multiplexer.ts";
import { headerFlags, type RequestFlags } from "./options.ts";
import { judgeAck, type RequestContext } from "./request-context.ts";

/** Requests sent together. The kernel runs them in order, so the last one's acknowledgement ends the group. */
export class RequestGroup extends Exchange implements Sink {
  /** By the request's index in the group. */
  readonly acks = new Map<number, Ack | DecodeError>();
  readonly answeredTwice: number[] = [];
  readonly replies: { index: number; reply: unknown }[] = [];
  /** The one request asked for no acknowledgement, so its reply stands for one. */
  endsAtReply = false;
  readonly #reader: Reader;
  readonly #isJson: boolean;
  #count = 0;

  constructor(
    { schema, notation, multiplexer, builders }: RequestContext,
    firstSequence: number,
    deadline: Deadline,
    port = multiplexer.channel.port,
  ) {
    super(firstSequence, deadline);
    this.#isJson = notation === "json";
    this.#reader = new Reader(schema, this.#isJson ? Read.Json : 0, port, builders);
  }

  get sequenceCount(): number {
    return this.#count;
  }

  expect(operation: Operation, flags: number): void {
    if (flags & NLM_F_ECHO) this.wantsEcho = true;
    this.#reader.expect(operation, this.firstSequence + this.#count++);
  }

  accept({ address, length }: Datagram): void {
    const earlier = this.replies.length;
    try {
      this.#reader.feed(address, length, this);
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      return this.ack(this.#reader.failedIndex, error);
    }
    if (this.#isJson) this.#reader.jsonLines().forEach((line, index) => this.replies[earlier + index]!.reply = line);
  }

  message(index: number, reply: object | undefined): void {
    this.replies.push({ index, reply });
    if (this.endsAtReply) this.ack(index, PLAIN_SUCCESS);
  }

  /** A reply in several parts ends in NLMSG_DONE and is then acknowledged; the first of the two counts. */
  ack(index: number, ack: Ack | DecodeError): void {
    if (!this.acks.has(index)) this.acks.set(index, ack);
    else this.answeredTwice.push(index);
    if (index === this.#count - 1) this.isFinished = true;
  }

  close(): void {
    this.#reader.close();
  }
}

const SLAB_BYTES = 16384;
let slab = new Uint8Array(0);
let slabUsed = 0;

/** Short copies share a buffer, as one of its own costs a request more than its encoding does. */
function copyOutput(): Uint8Array {
  const core = theCore();
  const start = core.result(Result.output);
  const length = core.result(Result.outputLength);
  if (length > SLAB_BYTES / 64) return core.output().slice();
  if (slabUsed + length > slab.length) [slab, slabUsed] = [new Uint8Array(SLAB_BYTES), 0];
  const copy = new Uint8Array(slab.buffer, slabUsed, length);
  for (let at = 0; at < length; at++) copy[at] = core.bytes[start + at]!;
  slabUsed += (length + 7) & ~7;
  return copy;
}

function repliesOf(context: RequestContext, operation: Operation, request: Uint8Array, group: RequestGroup): unknown[] {
  const ack = group.acks.get(0);
  if (!ack) throw group.error;
  const error = ack instanceof DecodeError ? ack : judgeAck(context, operation, request, ack);
  if (error) throw error;
  if (group.endsAtReply && group.replies[0]?.reply === undefined) {
    throw new NlwasmError("PROTOCOL", `${context.schema.name} ${operation.name}: it succeeded, but with no reply`);
  }
  return group.replies.map(({ reply }) => reply);
}

/**
 * Sends one request, and gives all its replies, or a promise if that needs waiting. Calls keep their order.
 * `isAnsweredOnce` says that the kernel sends one reply or an error, so that no acknowledgement is needed.
 */
export function request(
  context: RequestContext,
  name: string,
  values: unknown,
  deadline: Deadline,
  requestFlags?: RequestFlags,
  isAnsweredOnce = false,
): unknown[] | Promise<unknown[]> {
  const { schema, multiplexer, familyId } = context;
  const operation = schema.operation(name, "do");
  const sequence = takeSequences(1);
  const flags = headerFlags(operation, requestFlags) | (isAnsweredOnce ? 0 : NLM_F_ACK);
  encodeRequest(schema, operation, values, context.notation, { familyId, flags, sequence, isDump: false });
  const bytes = copyOutput();
  deadline.check();
  const group = new RequestGroup(context, sequence, deadline);
  group.endsAtReply = isAnsweredOnce;
  const end = () => {
    multiplexer.forget(group);
    group.close();
  };
  let waiting: Promise<void> | undefined;
  try {
    group.expect(operation, flags);
    multiplexer.send({ bytes }, group);
    waiting = multiplexer.advance(group, deadline);
  } finally {
    if (!waiting) end();
  }
  return waiting?.finally(end).then(() => repliesOf(context, operation, bytes, group)) ??
    repliesOf(context, operation, bytes, group);
}

/** As `request`, on the socket of a subscription. Its replies also reach the subscription, as events. */
export async function requestOnStream(
  context: RequestContext,
  stream: EventStream<unknown>,
  name: string,
  values: unknown,
  deadline: Deadline,
  requestFlags?: RequestFlags,
): Promise<void> {
  const { schema, familyId } = context;
  const operation = schema.operation(name, "do");
  const sequence = takeSequences(1);
  const flags = headerFlags(operation, requestFlags) | NLM_F_ACK;
  encodeRequest(schema, operation, values, context.notation, { familyId, flags, sequence, isDump: false });
  const bytes = copyOutput();
  const group = new RequestGroup(context, sequence, deadline, stream.port);
  try {
    group.expect(operation, flags);
    await stream.exchange(bytes, group);
  } finally {
    group.close();
  }
  repliesOf(context, operation, bytes, group);
}
