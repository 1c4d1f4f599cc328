// What comes from one of the kernel's sockets, in order, with each loss in its place.
//
// The kernel reports a loss ahead of older datagrams, and goes on dropping until those have been read.

import type { Adapter } from "../../../../adapters/index.ts";
import { EAGAIN, EINTR, ENOBUFS, refusal } from "../../../base/errno.ts";
import { type Received, Receiver } from "./receiver.ts";
import { StormReceiver } from "./storm-receiver.ts";
import { type Datagram, LOSS, STORM_DATAGRAMS } from "../../transport.ts";

const MSG_PEEK_DONTWAIT = 0x2 | 0x40;

let receiver: Receiver | undefined;

export class Intake {
  /** The socket has joined a group. */
  isForEvents = false;
  readonly #adapter: Adapter;
  #hasLoss = false;
  #isLossNext = false;
  #runLength = 0;
  #storm: StormReceiver | undefined;

  constructor(adapter: Adapter) {
    this.#adapter = adapter;
  }

  /** Whether datagrams or a loss wait here rather than in the socket, where a poll would not see them. */
  get isHolding(): boolean {
    return this.#storm?.hasWaiting || this.#hasLoss || this.#isLossNext;
  }

  receive(fd: number): Datagram | typeof LOSS | undefined {
    if (this.#isLossNext) {
      this.#isLossNext = false;
      return LOSS;
    }
    for (;;) {
      const received = this.#receiveNext(fd);
      if (typeof received === "object") {
        this.#runLength++;
        if (this.#hasLoss && this.isForEvents && !this.#storm?.hasWaiting) this.#lookForEndOfKept(fd);
        return received;
      }
      if (received === ENOBUFS) {
        if (this.#hasLoss) return LOSS;
        this.#hasLoss = true;
      } else if (received === EAGAIN) {
        const hadLoss = this.#hasLoss;
        this.#hasLoss = false;
        return hadLoss ? LOSS : undefined;
      } else if (received !== undefined && received !== EINTR) {
        throw refusal("receiving from the kernel", { errno: received, operation: "recvmsg" });
      }
    }
  }

  /** After a loss nothing is read ahead, as the loss has its place where the socket runs empty. */
  #receiveNext(fd: number): Received {
    receiver ??= new Receiver(this.#adapter);
    if (this.isForEvents && this.#runLength >= STORM_DATAGRAMS) {
      this.#storm ??= new StormReceiver(this.#adapter, receiver.spill);
    }
    const storm = this.#storm;
    return storm && (storm.hasWaiting || !this.#hasLoss) ? storm.receive(fd) : receiver.receive(fd);
  }

  /** Once the socket is empty it takes events again, and by the next read those would stand before the loss. */
  #lookForEndOfKept(fd: number): void {
    if (this.#adapter.libc.recv(fd, null, 0, MSG_PEEK_DONTWAIT) >= 0) return;
    this.#isLossNext = true;
    this.#hasLoss = this.#adapter.errno[0] === ENOBUFS;
  }

  /** The reader is about to wait. Says whether a storm has come since its last wait. */
  endRun(): boolean {
    const wasStorm = this.#runLength >= STORM_DATAGRAMS;
    this.#runLength = 0;
    if (!wasStorm && !this.isHolding) this.#endStorm();
    return wasStorm;
  }

  #endStorm(): void {
    this.#storm?.close();
    this.#storm = undefined;
  }

  close(): void {
    this.isForEvents = false;
    this.#endStorm();
  }
}
