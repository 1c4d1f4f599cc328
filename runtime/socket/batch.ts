// Many requests, many to a system call.
//
// While the kernel takes one window on another thread, the next is encoded and lined up. Together they are never longer
// than the number of errors that the socket's buffer holds.

import { Deadline } from "../base/deadline.ts";
import { nextTurn, pauseIfDue } from "../base/pause.ts";
import {
  BatchError,
  type BatchFailure,
  messageOf,
  NlwasmError,
  PartialError,
  PolicyError,
  UnansweredError,
} from "../base/errors.ts";
import { check, checkOptions, objectOf, unchecked } from "../base/input.ts";
import { encodeRequest } from "../codec/encode.ts";
import type { Operation } from "../codec/schema.ts";
import { Block, theCore } from "../core/core.ts";
import { OperationFlag, Result } from "../core/generated/abi.ts";
import { NETLINK_NETFILTER, NLM_F_ACK, NLM_F_ECHO } from "../core/netlink.ts";
import { HEADER } from "../transport/datagram.ts";
import { takeSequences } from "./multiplexer.ts";
import { FLAG_RULES, headerFlags, type RequestFlags } from "./options.ts";
import type { RequestContext } from "./request-context.ts";
import { type Pending, Window } from "./window.ts";

/** What a batch in which every item succeeded resolves to. */
export interface BatchResult<Reply = unknown> {
  readonly succeeded: number;
  /** What the items that have a reply, or asked for an echo, got. */
  readonly replies: readonly { readonly index: number; readonly reply: Reply }[];
}

export interface BatchItem {
  readonly op: string;
  readonly request?: unknown;
  readonly options?: RequestFlags | undefined;
}

/** What the kernel charges the socket for an acknowledgement with its text, rounded well up. */
const ACK_COST_BYTES = 1536;
const MOST_PER_WINDOW = 256;
/** How long a batch that is stopped waits for quick requests that the kernel is running, to tell their outcomes. */
const GRACE_MS = 250;
/** A transaction up to this long is encoded with no pause, and so keeps its place among other calls. */
const PROMPT_BYTES = 0x10000;
const MOST_TOGETHER = 0x100000;
/** Room for more errors than this is of no use, as the first says why a transaction failed. */
const MOST_ERRORS_TOGETHER = 0x10000;
const NFNL_MSG_BATCH_BEGIN = 16;
const ITEM = objectOf({ op: unchecked, request: unchecked, options: unchecked });

/** The request of one item. */
export interface ReadItem<Subject> extends BatchItem {
  readonly subject?: Subject;
  /** In place of `request`: a message with the same operation and options, as `onEncoded` was given. It is copied. */
  readonly bytes?: Uint8Array;
  /** Is given the message, which lasts only during the call. It must not call the core. */
  onEncoded?(bytes: Uint8Array): void;
}

/** How the caller's items become requests. */
export interface ItemReader<Item, Subject = unknown> {
  /** An NlwasmError that this throws is that item's failure. Given a promise, the batch waits and then asks again. */
  read(item: Item): ReadItem<Subject> | Promise<void>;
  /** As in `Envelope`. */
  readonly hexKeys?: ReadonlySet<string>;
  /** Says a refusal in the terms of the subject that `read` gave. */
  explain?(subject: Subject, error: NlwasmError): NlwasmError;
  /** Looks at an item that asked for an echo and was acknowledged, before the next is sent. An error is its failure. */
  verify?(subject: Subject, echo: unknown): Promise<NlwasmError | undefined>;
}

export function checkedItem(item: BatchItem): BatchItem {
  check("an item of a batch", item, ITEM);
  checkOptions(item.options, FLAG_RULES);
  return item;
}

class Batch<Item> {
  failures: BatchFailure[] = [];
  readonly replies: { index: number; reply: unknown }[] = [];
  succeeded = 0;
  readonly #context: RequestContext;
  readonly #items: ItemReader<Item>;
  readonly #deadline: Deadline;
  readonly #isTogether: boolean;
  readonly #capacity: number;
  /** A warning comes only in an acknowledgement. */
  readonly #ackFlag: number;
  readonly #buffer = new Block();
  /** Those whose outcomes have yet to be counted, oldest first. */
  readonly #windows: Window[] = [];
  #pending: Pending[] = [];
  #length = 0;
  #firstSequence = 0;
  #nextIndex = 0;

  constructor(context: RequestContext, items: ItemReader<Item>, deadline: Deadline, isTogether: boolean) {
    this.#context = context;
    this.#items = items;
    this.#deadline = deadline;
    this.#isTogether = isTogether;
    const { channel } = context.multiplexer;
    const windowCount = channel.isBusy === undefined ? 1 : 2;
    if (windowCount > 1) channel.makeRoomFor(windowCount * (MOST_PER_WINDOW + 1) * ACK_COST_BYTES);
    const errorsThatFit = Math.floor(channel.receiveBufferBytes / windowCount / ACK_COST_BYTES) - 1;
    this.#capacity = isTogether ? MOST_TOGETHER : Math.max(1, Math.min(MOST_PER_WINDOW, errorsThatFit));
    // Netfilter gives no warnings, and an answer to each item could overflow the socket after the commit.
    this.#ackFlag = context.onWarning && context.schema.protocol !== NETLINK_NETFILTER ? NLM_F_ACK : 0;
  }

  get hasPending(): boolean {
    return this.#pending.length > 0 && !this.#isTogether;
  }

  /** Gives a promise to await if the item could not be queued at once. */
  add(source: Item, index = this.#nextIndex++): Promise<void> | undefined {
    const { schema, notation, familyId, multiplexer } = this.#context;
    const count = this.#pending.length;
    if (count === 0) this.#firstSequence = takeSequences(this.#capacity + 1);
    let operation: Operation;
    let flags: number;
    let subject: unknown;
    let bytes: Uint8Array | undefined;
    const sequence = this.#firstSequence + count;
    try {
      if (count === MOST_TOGETHER) throw new PolicyError(`at most ${MOST_TOGETHER} items can be sent together`);
      const item = this.#items.read(source);
      if (item instanceof Promise) return item.then(() => this.add(source, index));
      subject = item.subject;
      operation = schema.operation(item.op, "do");
      flags = headerFlags(operation, item.options) | this.#ackFlag;
      if (count === 1 && this.#isTransaction(this.#pending)) flags |= NLM_F_ACK;
      if (!(bytes = item.bytes)) {
        const { hexKeys } = this.#items;
        encodeRequest(schema, operation, item.request, notation, { familyId, flags, sequence, isDump: false, hexKeys });
        item.onEncoded?.(theCore().output());
      }
    } catch (error) {
      if (!(error instanceof NlwasmError)) throw error;
      // Half a transaction must not go out.
      if (this.#isTogether) throw Object.assign(error, { message: `item ${index}: ${error.message}` });
      this.failures.push({ index, error });
      return pauseIfDue();
    }
    const core = theCore();
    const start = this.#length;
    const end = start + (bytes?.length ?? core.result(Result.outputLength));
    if (end > multiplexer.channel.largestDatagram && this.hasPending) {
      return this.flush().then(() => this.add(source, index));
    }
    const address = this.#buffer.reserve(end, start);
    if (bytes) core.bytes.set(bytes, address + start);
    else core.bytes.copyWithin(address + start, core.result(Result.output), core.result(Result.output) + end - start);
    core.view.setUint32(address + start + HEADER.sequence, sequence, true);
    this.#pending.push({ subject, index, operation, flags, start, end });
    this.#length = end;
    // A reply can be of any size, so nothing more is asked for until it has been read.
    const hasReply = (flags & NLM_F_ECHO || operation.flags & OperationFlag.Replies) !== 0;
    if (this.#isTogether) return end > PROMPT_BYTES ? pauseIfDue() : undefined;
    return hasReply ? this.flush() : count + 1 === this.#capacity ? this.#flushAhead() : undefined;
  }

  #sendPending(predecessor?: Window): void {
    if (this.#pending.length === 0) return;
    this.#deadline.check();
    const pending = this.#pending;
    const bytes = theCore().bytes.slice(this.#buffer.address, this.#buffer.address + this.#length);
    this.#pending = [];
    this.#length = 0;
    if (this.#isTogether) {
      this.#context.multiplexer.channel.makeRoomFor(
        Math.min(pending.length + 2, MOST_ERRORS_TOGETHER) * ACK_COST_BYTES,
      );
    }
    const window = new Window(this.#context, pending, bytes, this.#firstSequence, this.#deadline);
    this.#windows.push(window);
    window.send(predecessor);
  }

  /** Sends what is pending, and waits for every outcome. */
  async flush(): Promise<void> {
    this.#sendPending();
    while (this.#windows.length > 0) await this.#settleOldest(this.#deadline);
  }

  /** Sends a full window, and returns while the kernel is still at work on it, where it can. */
  async #flushAhead(): Promise<void> {
    this.#sendPending(this.#windows[0]);
    if (this.#windows.length > 1) await this.#settleOldest(this.#deadline);
    if (!this.#context.multiplexer.isOverlapping) await this.#settleOldest(this.#deadline);
  }

  async #settleOldest(deadline: Deadline): Promise<void> {
    const window = this.#windows[0]!;
    const { group, pending } = window;
    await this.#context.multiplexer.advance(group, deadline);
    if (window.fatalError !== undefined) throw window.fatalError;
    this.#windows.shift();
    window.close();
    if (this.#isTransaction(pending)) window.blameCommit();
    for (const { index, reply } of group.replies) this.replies.push({ index: pending[index]!.index, reply });
    const earlierCount = this.failures.length;
    for (const [{ index, subject }, error] of window.failures()) {
      this.failures.push({ index, error: this.#items.explain?.(subject, error) ?? error });
    }
    // An item that asks for an echo ends its window.
    const last = pending.at(-1)!;
    if (this.#items.verify && last.flags & NLM_F_ECHO && this.failures.at(-1)?.index !== last.index) {
      const error = await this.#items.verify(last.subject, group.replies.at(-1)?.reply);
      if (error) this.failures.push({ index: last.index, error });
    }
    this.succeeded += pending.length - (this.failures.length - earlierCount);
    if (this.#isTransaction(pending)) this.#failIfRolledBack(pending);
    await pauseIfDue();
  }

  /** After a timeout, an abort or closing. The outcomes that remain are those of the batch's first items. */
  async stop(): Promise<void> {
    const grace = new Deadline(this.#deadline.attempt, { timeoutMs: GRACE_MS });
    try {
      for (let window; (window = this.#windows[0]);) {
        if (!window.group.isFinished && !this.#context.multiplexer.isOverlapping) break;
        await this.#settleOldest(grace);
      }
    } catch (error) {
      if (!(error instanceof UnansweredError)) throw error;
    }
    const firstUnknown = (this.#windows[0]?.pending ?? this.#pending)[0]?.index ?? Infinity;
    this.failures = this.failures.filter(({ index }) => index < firstUnknown);
  }

  #isTransaction([first]: readonly Pending[]): boolean {
    return this.#isTogether && this.#context.schema.protocol === NETLINK_NETFILTER &&
      first!.operation.doId === NFNL_MSG_BATCH_BEGIN;
  }

  /** Netfilter undoes a whole transaction when any part of it fails. */
  #failIfRolledBack(pending: readonly Pending[]): void {
    const first = this.failures[0];
    if (!first || first.error instanceof UnansweredError) return;
    const failed = new Set(this.failures.map(({ index }) => index));
    const message = `undone with its transaction, as item ${first.index} failed: ${first.error.message}`;
    const error = new NlwasmError("ROLLED_BACK", message, { cause: first.error });
    for (const { index } of pending) if (!failed.has(index)) this.failures.push({ index, error });
    this.succeeded = 0;
  }

  close(): void {
    for (const window of this.#windows) window.close();
    this.#buffer.release();
  }
}

const IDLE: unique symbol = Symbol("idle");

/** Items that wait for a full window are sent as soon as the source keeps them waiting. */
async function addFromAsync<Item>(
  batch: Batch<Item>,
  items: AsyncIterable<Item>,
  deadline: Deadline,
  closing: AbortSignal,
): Promise<void> {
  const iterator = items[Symbol.asyncIterator]();
  let interrupt: ((error: unknown) => void) | undefined;
  const onClose = () => interrupt?.(deadline.closed());
  const nextUnlessClosed = () =>
    new Promise<IteratorResult<Item>>((resolve, reject) => {
      interrupt = reject;
      if (closing.aborted) onClose();
      else Promise.resolve(iterator.next()).then(resolve, reject);
    });
  closing.addEventListener("abort", onClose);
  let idle: Promise<typeof IDLE> | undefined;
  try {
    for (;;) {
      const next = deadline.race(nextUnlessClosed());
      if (batch.hasPending && await Promise.race([next, idle ??= nextTurn().then(() => IDLE)]) === IDLE) {
        next.catch(() => {});
        await batch.flush();
      }
      const { done, value } = await next;
      if (done) return await batch.flush();
      await batch.add(value);
      if (!batch.hasPending) idle = undefined;
    }
  } catch (error) {
    // Not awaited: a source that is stuck would never return.
    Promise.resolve(iterator.return?.()).catch(() => {});
    throw error;
  } finally {
    closing.removeEventListener("abort", onClose);
  }
}

/** The first window is sent before this returns, so that it keeps its place among other calls. */
async function addFromSync<Item>(batch: Batch<Item>, items: Iterable<Item>): Promise<void> {
  for (const item of items) {
    const flushing = batch.add(item);
    if (flushing) await flushing;
  }
  await batch.flush();
}

export function requireIterable(items: unknown): void {
  if (typeof items !== "object" || items === null || !(Symbol.iterator in items || Symbol.asyncIterator in items)) {
    throw new PolicyError("a batch takes an iterable of items");
  }
}

/** What has become of a batch's items so far. */
export interface BatchProgress {
  readonly succeeded: number;
  readonly failures: BatchFailure[];
}

/** The error for a batch that `cause` stopped after some of it was sent. */
export function stoppedBatch({ attempt }: Deadline, { succeeded, failures }: BatchProgress, cause: unknown): Error {
  const applied = { succeeded, failures: inOrder(failures) };
  if (cause instanceof UnansweredError) return Object.assign(cause, { applied });
  const message = `${attempt} stopped after ${succeeded} succeeded and ${failures.length} failed: ${messageOf(cause)}`;
  return new PartialError(message, applied, cause);
}

export function inOrder(failures: BatchFailure[]): BatchFailure[] {
  return failures.sort((left, right) => left.index - right.index);
}

export async function runBatch<Item, Subject = unknown>(
  context: RequestContext,
  items: Iterable<Item> | AsyncIterable<Item>,
  reader: ItemReader<Item, Subject>,
  deadline: Deadline,
  isTogether = false,
): Promise<BatchResult> {
  requireIterable(items);
  deadline.check();
  const batch = new Batch<Item>(context, reader, deadline, isTogether);
  try {
    if (Symbol.asyncIterator in items) await addFromAsync(batch, items, deadline, context.multiplexer.closing);
    else await addFromSync(batch, items);
  } catch (cause) {
    // A source that throws does not hold back the items that it gave before.
    if (cause instanceof UnansweredError || isTogether) await batch.stop();
    else await batch.flush().catch(() => batch.stop());
    throw deadline.outcome === "not-sent" ? cause : stoppedBatch(deadline, batch, cause);
  } finally {
    batch.close();
  }
  if (batch.failures.length > 0) throw new BatchError(inOrder(batch.failures), batch.succeeded, batch.replies);
  return { succeeded: batch.succeeded, replies: batch.replies };
}
