// Receives a datagram of any size into the core's inbox, with one system call.

import type { Adapter } from "../../../../adapters/index.ts";
import { inbox, theCore } from "../../../core/core.ts";
import { MAX_INPUT_BYTES } from "../../../core/generated/abi.ts";
import { ENOBUFS } from "../../../base/errno.ts";
import { MessageHeaders, RECEIVE_FLAGS } from "./message-headers.ts";
import type { Datagram } from "../../transport.ts";

/** The kernel's usual most for one part of a dump. */
const DUMP_PART_BYTES = 32768;

/** The datagram, the errno, or undefined for bytes that another program sent. */
export type Received = Datagram | number | undefined;

export class Receiver {
  /** Takes the end of a long datagram, which spares a call to ask for each one's size. Only what is used takes memory. */
  readonly spill: bigint;
  readonly #adapter: Adapter;
  readonly #headers: MessageHeaders;
  #memory: Uint8Array | undefined;
  #inboxAddress = 0;
  #inboxCapacity = 0;

  constructor(adapter: Adapter) {
    this.#adapter = adapter;
    this.#headers = new MessageHeaders(adapter, 1);
    this.spill = adapter.allocate(MAX_INPUT_BYTES);
    this.#headers.setPlace(0, 1, this.spill, MAX_INPUT_BYTES);
  }

  receive(fd: number): Received {
    const { libc, errno } = this.#adapter;
    const headers = this.#headers;
    const address = inbox.reserve(DUMP_PART_BYTES);
    const { capacity } = inbox;
    const { bytes } = theCore();
    // Growth can move the core's memory, and always replaces its views.
    if (bytes !== this.#memory || address !== this.#inboxAddress || capacity !== this.#inboxCapacity) {
      headers.setPlace(0, 0, this.#adapter.addressOf(bytes.buffer) + BigInt(address), capacity);
      this.#memory = bytes;
      this.#inboxAddress = address;
      this.#inboxCapacity = capacity;
    }
    headers.reset(0);
    const length = libc.recvmsg(fd, headers.words, RECEIVE_FLAGS);
    if (length < 0) return errno[0]!;
    if (!headers.isFromKernel(0)) return undefined;
    if (length > MAX_INPUT_BYTES) return ENOBUFS;
    return headers.datagram(0, length > capacity ? this.#gather(length) : address, length);
  }

  #gather(length: number): number {
    const received = inbox.capacity;
    const address = inbox.reserve(length, received);
    this.#adapter.libc.memcpy(theCore().bytes.subarray(address + received), this.spill, length - received);
    return address;
  }
}
