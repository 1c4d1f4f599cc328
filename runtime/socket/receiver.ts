// Receives a datagram of any size into the core's inbox, with one system call.

import type { Adapter } from "../../adapters/index.ts";
import { inbox, theCore } from "../core/core.ts";
import { MAX_INPUT_BYTES } from "../core/generated/abi.ts";
import { ENOBUFS } from "../errno.ts";
import type { Datagram } from "./transport.ts";

export const SOL_NETLINK = 270;
export const NETLINK_PKTINFO = 3;
export const NETLINK_LISTEN_ALL_NSID = 8;
/** Of struct sockaddr_nl. */
export const ADDRESS_BYTES = 12;
const MSG_TRUNC = 0x20;
const MSG_DONTWAIT = 0x40;
/** The kernel's usual most for one part of a dump. */
const DUMP_PART_BYTES = 32768;

// One buffer holds what recvmsg needs. The positions are in 32-bit words; padding stays zero, as musl requires.
const HEADER = { name: 0, nameLength: 2, vectors: 4, vectorCount: 6, control: 8, controlLength: 10 };
const VECTOR = { start: 14, length: 16 };
const SPILL_VECTOR = { start: 18, length: 20 };
const SENDER = { start: 22, port: 23 };
const CONTROL = { start: 26, bytes: 64, level: 2, type: 3, value: 4 };

export class Receiver {
  readonly #adapter: Adapter;
  readonly #words = new Int32Array(new ArrayBuffer(CONTROL.start * 4 + CONTROL.bytes));
  readonly #pointers = new BigUint64Array(this.#words.buffer);
  /** Takes the end of a long datagram, which spares a call to ask for each one's size. Only what is used takes memory. */
  readonly #spill: bigint;
  #memory: Uint8Array | undefined;
  #inboxAddress = 0;

  constructor(adapter: Adapter) {
    this.#adapter = adapter;
    const base = adapter.addressOf(this.#words.buffer);
    this.#pointers[HEADER.name / 2] = base + BigInt(SENDER.start * 4);
    this.#pointers[HEADER.vectors / 2] = base + BigInt(VECTOR.start * 4);
    this.#pointers[HEADER.control / 2] = base + BigInt(CONTROL.start * 4);
    this.#words[HEADER.vectorCount] = 2;
    this.#pointers[SPILL_VECTOR.start / 2] = this.#spill = adapter.allocate(MAX_INPUT_BYTES);
    this.#words[SPILL_VECTOR.length] = MAX_INPUT_BYTES;
  }

  /** Gives the datagram, the errno, or undefined for bytes that another program sent. */
  receive(fd: number): Datagram | number | undefined {
    const { libc, errno } = this.#adapter;
    const address = inbox.reserve(DUMP_PART_BYTES);
    const { bytes } = theCore();
    // Growth can move the core's memory, and always replaces its views.
    if (bytes !== this.#memory || address !== this.#inboxAddress) {
      this.#pointers[VECTOR.start / 2] = this.#adapter.addressOf(bytes.buffer) + BigInt(address);
      this.#memory = bytes;
      this.#inboxAddress = address;
    }
    const words = this.#words;
    words[VECTOR.length] = inbox.capacity;
    words[HEADER.nameLength] = ADDRESS_BYTES;
    words[HEADER.controlLength] = CONTROL.bytes;
    const length = libc.recvmsg(fd, words, MSG_TRUNC | MSG_DONTWAIT);
    if (length < 0) return errno[0]!;
    if (words[SENDER.port] !== 0) return undefined;
    if (length > MAX_INPUT_BYTES) return ENOBUFS;
    return {
      address: length > inbox.capacity ? this.#gather(length) : address,
      length,
      group: this.#control(NETLINK_PKTINFO) ?? 0,
      namespaceId: this.#control(NETLINK_LISTEN_ALL_NSID),
    };
  }

  #gather(length: number): number {
    const received = inbox.capacity;
    const address = inbox.reserve(length, received);
    this.#adapter.libc.memcpy(theCore().bytes.subarray(address + received), this.#spill, length - received);
    return address;
  }

  #control(type: number): number | undefined {
    const words = this.#words;
    const end = CONTROL.start + (words[HEADER.controlLength]! >> 2);
    for (let at = CONTROL.start; at + CONTROL.value < end; at += ((words[at]! + 7) >> 3) * 2) {
      if (words[at + CONTROL.level] === SOL_NETLINK && words[at + CONTROL.type] === type) {
        return words[at + CONTROL.value];
      }
    }
    return undefined;
  }
}
