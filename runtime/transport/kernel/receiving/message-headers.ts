// What recvmsg needs for one datagram, or recvmmsg for several: struct mmsghdr, and all that it points to.

import type { Adapter } from "../../../../adapters/index.ts";
import type { Datagram } from "../../transport.ts";

export const SOL_NETLINK = 270;
export const NETLINK_PKTINFO = 3;
export const NETLINK_LISTEN_ALL_NSID = 8;
/** The size of struct sockaddr_nl. */
export const ADDRESS_BYTES = 12;
/** MSG_TRUNC, for the true length of what did not fit, and MSG_DONTWAIT. */
export const RECEIVE_FLAGS = 0x20 | 0x40;

// Positions are in 32-bit words. Padding stays zero, as musl requires.
const HEADER = {
  name: 0,
  nameLength: 2,
  vectors: 4,
  vectorCount: 6,
  control: 8,
  controlLength: 10,
  length: 14,
  END: 16,
};
/** The positions of what each header points to. These blocks lie after the last header. */
const PARTS = { vectors: 0, sender: 8, senderPort: 9, control: 12, END: 28 };
const VECTOR = { length: 2, END: 4 };
const CONTROL = { level: 2, type: 3, value: 4 };
const CONTROL_BYTES = (PARTS.END - PARTS.control) * 4;

/** A datagram goes to its first place, and whatever does not fit there to its second. */
export class MessageHeaders {
  readonly words: Int32Array;
  readonly #pointers: BigUint64Array;
  readonly #count: number;

  constructor(adapter: Adapter, count: number) {
    const buffer = new ArrayBuffer(count * (HEADER.END + PARTS.END) * 4);
    this.words = new Int32Array(buffer);
    this.#pointers = new BigUint64Array(buffer);
    this.#count = count;
    const base = adapter.addressOf(buffer);
    for (let index = 0; index < count; index++) {
      const header = index * HEADER.END;
      const addressOf = (part: number) => base + BigInt((this.#partsOf(index) + part) * 4);
      this.#pointers[(header + HEADER.name) / 2] = addressOf(PARTS.sender);
      this.#pointers[(header + HEADER.vectors) / 2] = addressOf(PARTS.vectors);
      this.#pointers[(header + HEADER.control) / 2] = addressOf(PARTS.control);
      this.words[header + HEADER.vectorCount] = 2;
      this.reset(index);
    }
  }

  #partsOf(index: number): number {
    return this.#count * HEADER.END + index * PARTS.END;
  }

  setPlace(index: number, place: 0 | 1, address: bigint, length: number): void {
    const vector = this.#partsOf(index) + PARTS.vectors + place * VECTOR.END;
    this.#pointers[vector / 2] = address;
    this.words[vector + VECTOR.length] = length;
  }

  /** The kernel overwrites these lengths. */
  reset(index: number): void {
    this.words[index * HEADER.END + HEADER.nameLength] = ADDRESS_BYTES;
    this.words[index * HEADER.END + HEADER.controlLength] = CONTROL_BYTES;
  }

  /** The length of a received datagram, which only recvmmsg sets. */
  lengthOf(index: number): number {
    return this.words[index * HEADER.END + HEADER.length]!;
  }

  isFromKernel(index: number): boolean {
    return this.words[this.#partsOf(index) + PARTS.senderPort] === 0;
  }

  datagram(index: number, address: number, length: number): Datagram {
    const { words } = this;
    const start = this.#partsOf(index) + PARTS.control;
    const end = start + (words[index * HEADER.END + HEADER.controlLength]! >> 2);
    let group = 0;
    let namespaceId: number | undefined;
    for (let at = start; at + CONTROL.value < end; at += ((words[at]! + 7) >> 3) * 2) {
      if (words[at + CONTROL.level] !== SOL_NETLINK) continue;
      if (words[at + CONTROL.type] === NETLINK_PKTINFO) group = words[at + CONTROL.value]!;
      else if (words[at + CONTROL.type] === NETLINK_LISTEN_ALL_NSID) namespaceId = words[at + CONTROL.value];
    }
    return { address, length, group, namespaceId };
  }
}
