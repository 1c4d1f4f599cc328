// A channel whose datagrams come from elsewhere than a socket of this process.

import { inbox } from "../core/core.ts";
import { bytesOf } from "./datagram.ts";
import { type Channel, type Datagram, LOSS } from "./transport.ts";

/** A datagram with bytes of its own. */
export interface OwnedDatagram {
  readonly bytes: Uint8Array;
  readonly group?: number | undefined;
  readonly namespaceId?: number | undefined;
}

/** The kernel's default size of a socket's buffers. */
const BUFFER_BYTES = 212992;

export function copyDatagram(datagram: Datagram): OwnedDatagram {
  return { bytes: bytesOf(datagram).slice(), group: datagram.group, namespaceId: datagram.namespaceId };
}

export function datagramOf({ bytes, group = 0, namespaceId }: OwnedDatagram): Datagram {
  return { address: inbox.fill(bytes), length: bytes.length, group, namespaceId };
}

export abstract class QueueChannel implements Channel {
  readonly port: number;
  receiveBufferBytes: number = BUFFER_BYTES;
  largestDatagram: number = BUFFER_BYTES;
  #queue: (OwnedDatagram | typeof LOSS)[] = [];
  #position = 0;
  #failure: { error: unknown } | undefined;
  #listener: (() => void) | undefined;

  constructor(port: number) {
    this.port = port;
  }

  abstract send(bytes: Uint8Array): void;
  abstract join(group: number): Promise<void>;
  abstract close(): Promise<void>;

  makeRoomFor(_bytes: number): void {}

  deliver(item: OwnedDatagram | typeof LOSS): void {
    this.#queue.push(item);
    this.whenReadable(this.#listener);
  }

  /** Once all that has come is read, `receive` throws this. */
  fail(error: unknown): void {
    this.#failure ??= { error };
    this.whenReadable(this.#listener);
  }

  receive(): Datagram | typeof LOSS | undefined {
    const item = this.#queue[this.#position];
    if (item === undefined && this.#failure) throw this.#failure.error;
    if (item === undefined) return undefined;
    if (++this.#position * 2 >= this.#queue.length) {
      [this.#queue, this.#position] = [this.#queue.slice(this.#position), 0];
    }
    return item === LOSS ? item : datagramOf(item);
  }

  whenReadable(listener: (() => void) | undefined): void {
    const isReadable = this.#position < this.#queue.length || this.#failure !== undefined;
    this.#listener = isReadable ? undefined : listener;
    if (listener && isReadable) queueMicrotask(listener);
  }
}
