// Receives many events with one system call, and hands them out one by one.

import type { Adapter } from "../../../../adapters/index.ts";
import { Block, inbox, theCore } from "../../../core/core.ts";
import { MAX_INPUT_BYTES } from "../../../core/generated/abi.ts";
import { ENOBUFS } from "../../../base/errno.ts";
import { MessageHeaders, RECEIVE_FLAGS } from "./message-headers.ts";
import type { Received } from "./receiver.ts";

const SLOTS = 32;
/** The room for one datagram, which is enough for a link's event. */
const SLOT_BYTES = 2048;
const SPILL_BYTES = MAX_INPUT_BYTES / SLOTS;

export class StormReceiver {
  readonly #adapter: Adapter;
  readonly #spill: bigint;
  readonly #headers: MessageHeaders;
  readonly #slots = new Block();
  /** Copies of the datagrams that outgrew their slots, as other sockets overwrite the spill buffer. */
  readonly #long = new Map<number, Uint8Array>();
  #memory: Uint8Array | undefined;
  #count = 0;
  #next = 0;

  /** `spill` is that of the `Receiver`. */
  constructor(adapter: Adapter, spill: bigint) {
    this.#adapter = adapter;
    this.#spill = spill;
    this.#headers = new MessageHeaders(adapter, SLOTS);
    this.#slots.reserve(SLOTS * SLOT_BYTES);
    for (let slot = 0; slot < SLOTS; slot++) this.#headers.setPlace(slot, 1, this.#spillOf(slot), SPILL_BYTES);
  }

  get hasWaiting(): boolean {
    return this.#next < this.#count;
  }

  #spillOf(slot: number): bigint {
    return this.#spill + BigInt(slot * SPILL_BYTES);
  }

  #addressOf(slot: number): number {
    return this.#slots.address + slot * SLOT_BYTES;
  }

  receive(fd: number): Received {
    const errno = this.hasWaiting ? 0 : this.#fill(fd);
    if (errno !== 0) return errno;
    const slot = this.#next++;
    const headers = this.#headers;
    if (!headers.isFromKernel(slot)) return undefined;
    const length = headers.lengthOf(slot);
    if (length <= SLOT_BYTES) return headers.datagram(slot, this.#addressOf(slot), length);
    const whole = this.#long.get(slot);
    return whole ? headers.datagram(slot, inbox.fill(whole), length) : ENOBUFS;
  }

  /** Receives a batch of datagrams, and gives the errno or zero. */
  #fill(fd: number): number {
    const headers = this.#headers;
    const { bytes } = theCore();
    // Growth can move the core's memory, and always replaces its views.
    if (bytes !== this.#memory) {
      const base = this.#adapter.addressOf(bytes.buffer);
      for (let slot = 0; slot < SLOTS; slot++) {
        headers.setPlace(slot, 0, base + BigInt(this.#addressOf(slot)), SLOT_BYTES);
      }
      this.#memory = bytes;
    }
    for (let slot = 0; slot < this.#count; slot++) headers.reset(slot);
    if (this.#long.size > 0) this.#long.clear();
    this.#count = this.#next = 0;
    const count = this.#adapter.libc.recvmmsg(fd, headers.words, SLOTS, RECEIVE_FLAGS, null);
    if (count < 0) return this.#adapter.errno[0]!;
    this.#count = count;
    for (let slot = 0; slot < count; slot++) if (headers.lengthOf(slot) > SLOT_BYTES) this.#keepLong(slot);
    return 0;
  }

  #keepLong(slot: number): void {
    const length = this.#headers.lengthOf(slot);
    if (length > SLOT_BYTES + SPILL_BYTES) return;
    const whole = new Uint8Array(new ArrayBuffer(length));
    whole.set(theCore().bytes.subarray(this.#addressOf(slot), this.#addressOf(slot + 1)));
    this.#adapter.libc.memcpy(whole.subarray(SLOT_BYTES), this.#spillOf(slot), length - SLOT_BYTES);
    this.#long.set(slot, whole);
  }

  close(): void {
    this.#slots.release();
  }
}
