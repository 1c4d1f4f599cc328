// The two ways in which a socket lets the kernel work on another thread while this one goes on.

import { EAGAIN, ENOBUFS, refusal } from "../../base/errno.ts";
import { inbox } from "../../core/core.ts";
import { type Datagram, LOSS, type Pace } from "../transport.ts";
import { type Transfer, TRANSFER_BYTES } from "./aio.ts";
import type { Intake } from "./receiving/intake.ts";
import { hasSleepers, hasSpareCore, Lane } from "./lane.ts";

type Received = Datagram | typeof LOSS | undefined;

/** A part of a dump that is this long is seldom its last. */
const FULL_PART_BYTES = 16384;
/** Two reads take a short dump and its end. */
const READS_AHEAD = { least: 2, most: 8 };

function failureOf({ errno, isWrite }: Transfer): Error {
  return refusal(`${isWrite ? "sending to" : "receiving from"} the kernel`, {
    errno,
    operation: isWrite ? "write" : "read",
  });
}

export abstract class Overlap {
  readonly lane: Lane = new Lane();
  isBusy = false;
  protected readonly fd: number;
  protected readonly intake: Intake;

  constructor(fd: number, intake: Intake) {
    this.fd = fd;
    this.intake = intake;
  }

  /** Gives false if the bytes are to be sent on this thread. */
  abstract trySend(bytes: Uint8Array, pace: Pace | undefined): boolean;
  abstract receive(): Received;

  protected tryWrite(bytes: Uint8Array, pace: Pace | undefined, maySleep: boolean): boolean {
    const { lane } = this;
    // A quick request would wait on this thread for the lock that a slow one holds.
    const mustLeave = lane.isRunning ||
      (pace !== undefined && (pace === "slow" || hasSleepers() || (pace === "bulk" && hasSpareCore())));
    if (!mustLeave) return false;
    if (lane.start(this.fd, bytes, maySleep)) return true;
    if (!lane.isRunning) return false;
    throw refusal("handing a request to another thread", { errno: EAGAIN, operation: "aio_write" });
  }
}

/** For requests. They are written on the other thread, and their answers are read on this one, as any are. */
export class WriteBehind extends Overlap {
  trySend(bytes: Uint8Array, pace: Pace | undefined): boolean {
    return this.tryWrite(bytes, pace, pace === "slow") && (this.isBusy = true);
  }

  /** Throws if a write has failed, as the acknowledgement of a later one would then vouch for what was never sent. */
  #takeEnded(): void {
    for (let transfer; (transfer = this.lane.take());) {
      const failure = transfer.errno === 0 ? undefined : failureOf(transfer);
      transfer.release();
      if (failure) throw failure;
    }
  }

  receive(): Received {
    if (!this.isBusy) return this.intake.receive(this.fd);
    for (;;) {
      const running = this.lane.length;
      const received = this.intake.receive(this.fd);
      this.#takeEnded();
      // The kernel goes on answering after a drop, so the loss has no sure place, and is told at once.
      if (received !== undefined) return this.intake.isHolding ? LOSS : received;
      if (running === 0) this.isBusy = false;
      if (running === this.lane.length) return undefined;
    }
  }
}

/**
 * For dumps, whose next part the kernel builds inside each read. `read` names no sender, so the socket must be connected
 * to the kernel, which then refuses all others.
 */
export class ReadAhead extends Overlap {
  #readsWanted = 0;
  /** A sender that gives no pace takes an empty socket for the end of its dump. */
  #mayLeave = false;

  trySend(bytes: Uint8Array, pace: Pace | undefined): boolean {
    this.#mayLeave = pace !== undefined;
    if (!this.tryWrite(bytes, pace, false)) return false;
    this.#readsWanted = READS_AHEAD.least;
    for (let count = 0; count < READS_AHEAD.least; count++) this.lane.start(this.fd);
    return true;
  }

  #readAhead(count: number): void {
    this.#readsWanted = count;
    // Several at a time, as waking the other thread costs as much as reading a tenth of a part.
    if (this.lane.length > count / 2) return;
    while (this.lane.length <= count && this.lane.start(this.fd));
  }

  receive(): Received {
    for (let transfer; (transfer = this.lane.take());) {
      try {
        const received = this.#outcomeOf(transfer);
        if (received !== undefined) return received;
      } finally {
        transfer.release();
      }
    }
    if (this.lane.length > 0) return undefined;
    const received = this.intake.receive(this.fd);
    const isLong = typeof received === "object" && received.length >= FULL_PART_BYTES;
    if (isLong && this.#mayLeave && (hasSpareCore() || hasSleepers())) this.#readAhead(READS_AHEAD.least);
    return received;
  }

  #outcomeOf(transfer: Transfer): Received {
    const { errno, length, isWrite } = transfer;
    if (isWrite && errno === 0) return undefined;
    // A read that was started ahead of the dump's end finds nothing.
    if (!isWrite && errno === EAGAIN) return undefined;
    // `read` does not tell of truncation, so a datagram that fills the buffer counts as lost.
    if (!isWrite && (errno === ENOBUFS || length === TRANSFER_BYTES)) return LOSS;
    if (errno !== 0) throw failureOf(transfer);
    this.#readAhead(length < FULL_PART_BYTES ? 0 : Math.min(this.#readsWanted + 2, READS_AHEAD.most));
    return { address: inbox.fill(transfer.bytes.subarray(0, length)), length, group: 0, namespaceId: undefined };
  }
}
