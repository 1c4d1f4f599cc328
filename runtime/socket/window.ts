// The requests of a batch that go out in one datagram, and what became of each.
//
// The kernel answers a failed request whether or not it asks for an acknowledgement, and says so if it drops an
// answer. So a window of requests is followed by one no-op that does ask: when that is acknowledged with nothing
// dropped, every request without an error has succeeded.

import type { Deadline } from "../base/deadline.ts";
import { DecodeError, NlwasmError, UnansweredError } from "../base/errors.ts";
import { PLAIN_SUCCESS } from "../codec/reader.ts";
import type { Operation } from "../codec/schema.ts";
import { noOperation } from "../transport/datagram.ts";
import { judgeAck, type RequestContext } from "./request-context.ts";
import { RequestGroup } from "./request.ts";

const ENOMEM = 12;

/** One request of a window. `index` is its item's position in the batch. */
export interface Pending {
  readonly subject: unknown;
  readonly index: number;
  readonly operation: Operation;
  readonly flags: number;
  readonly start: number;
  readonly end: number;
}

export class Window {
  readonly pending: readonly Pending[];
  readonly group: RequestGroup;
  readonly #context: RequestContext;
  readonly #bytes: Uint8Array;

  constructor(context: RequestContext, pending: Pending[], bytes: Uint8Array, sequence: number, deadline: Deadline) {
    this.pending = pending;
    this.group = new RequestGroup(context, sequence, deadline);
    this.#context = context;
    this.#bytes = bytes;
    for (const { operation, flags } of pending) this.group.expect(operation, flags);
    this.group.expect(pending[0]!.operation, 0);
  }

  send(predecessor: Window | undefined): void {
    const { group } = this;
    // In a datagram of its own, as nfnetlink ignores what follows the end of a transaction.
    const trailer = noOperation(group.firstSequence + this.pending.length);
    try {
      this.#context.multiplexer.send({ bytes: this.#bytes, trailer, predecessor: predecessor?.group }, group);
    } catch (error) {
      group.fail(error);
    }
  }

  /** Once it is finished: the error that ends the whole batch, if there is one. Any other is each item's failure. */
  get fatalError(): unknown {
    const { error } = this.group;
    const isOfItems = error instanceof NlwasmError && (!(error instanceof UnansweredError) || error.code === "LOST");
    return isOfItems ? undefined : error;
  }

  /**
   * Netfilter gives an error of the commit itself the sequence number of the first change. That change asks for an
   * acknowledgement, so a success beside the error shows it. The error goes to the last item, which commits.
   */
  blameCommit(): void {
    const { acks, answeredTwice } = this.group;
    const ack = acks.get(1);
    if (
      !ack || ack instanceof DecodeError || !(ack.errno === ENOMEM || (ack.errno !== 0 && answeredTwice.includes(1)))
    ) return;
    acks.delete(1);
    acks.set(this.pending.length - 1, ack);
  }

  /** Once it is finished: the requests that failed. */
  *failures(): Generator<[Pending, NlwasmError]> {
    const { acks, replies, error: groupError } = this.group;
    if (!groupError && [...acks.values()].every((ack) => ack === PLAIN_SUCCESS)) return;
    const answered = new Set(replies.map(({ index }) => index));
    for (const [position, request] of this.pending.entries()) {
      const ack = acks.get(position);
      let error: NlwasmError | undefined;
      if (ack instanceof DecodeError) {
        error = ack;
      } else if (ack && (ack.errno !== 0 || ack.text !== undefined)) {
        error = judgeAck(this.#context, request.operation, this.#bytes.subarray(request.start, request.end), ack);
      } else if (!ack && !answered.has(position)) {
        error = groupError as NlwasmError | undefined;
      }
      if (error) yield [request, error];
    }
  }

  close(): void {
    this.#context.multiplexer.forget(this.group);
    this.group.close();
  }
}
