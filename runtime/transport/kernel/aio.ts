// One read or write that the C library makes on a thread of its own: POSIX AIO.
//
// glibc runs those of one descriptor in order. musl does not order reads, so there everything stays on the main thread.

import { type Adapter, theAdapter } from "../../../adapters/index.ts";

interface Aio {
  read(block: Uint8Array): number;
  write(block: Uint8Array): number;
  error(block: Uint8Array): number;
  result(block: Uint8Array): number;
  suspend(blocks: BigUint64Array, count: number, timeout: BigUint64Array): number;
}

/** Where glibc had these functions before 2.34. Since then it leads on to libc. */
const LIBRARY = "librt.so.1";
/** Offsets in struct aiocb, with its size rounded up. */
const BLOCK = { fd: 0, buffer: 16, size: 24, notification: 44, END: 256 };
const SIGEV_NONE = 1;
const EINPROGRESS = 115;
/** Far more than any part of a dump. Only what is used takes memory. */
export const TRANSFER_BYTES = 1024 * 1024;
const MOST_IDLE = 16;

let aio: Aio | null | undefined;

function bindAio({ bind }: Adapter): Aio | null {
  const onBlock = (name: string) => bind(LIBRARY, name, ["buffer"]) as Aio["read"];
  try {
    bind(LIBRARY, "gnu_get_libc_version", []);
    return {
      read: onBlock("aio_read"),
      write: onBlock("aio_write"),
      error: onBlock("aio_error"),
      result: onBlock("aio_return"),
      suspend: bind(LIBRARY, "aio_suspend", ["buffer", "i32", "buffer"]) as Aio["suspend"],
    };
  } catch {
    return null;
  }
}

const idle: Transfer[] = [];

/** Its memory is the C library's, which neither moves nor goes with a Worker while the other thread uses it. */
export class Transfer {
  readonly bytes: Uint8Array;
  isWrite = false;
  /** Once it has ended: the errno, or zero. */
  errno = 0;
  /** Once it has ended: how many bytes it moved. */
  length = 0;
  wasWaitedFor = false;
  readonly #block: Uint8Array;
  readonly #view: DataView;
  readonly #address: BigUint64Array;
  #isRunning = false;

  /** Starts to write the bytes, or with none to read. Gives undefined if no other thread is to be had. */
  static start(fd: number, bytes?: Uint8Array): Transfer | undefined {
    if (aio === undefined) aio = bindAio(theAdapter());
    if (!aio) return undefined;
    const size = bytes?.length ?? TRANSFER_BYTES;
    const transfer = size > TRANSFER_BYTES ? new Transfer(size) : idle.pop() ?? new Transfer(TRANSFER_BYTES);
    if (bytes) transfer.bytes.set(bytes);
    transfer.#view.setInt32(BLOCK.fd, fd, true);
    transfer.#view.setUint32(BLOCK.size, size, true);
    transfer.isWrite = bytes !== undefined;
    transfer.wasWaitedFor = false;
    transfer.#isRunning = (bytes ? aio.write(transfer.#block) : aio.read(transfer.#block)) === 0;
    return transfer.#isRunning ? transfer : void transfer.release();
  }

  private constructor(capacity: number) {
    const adapter = theAdapter();
    const address = adapter.allocate(BLOCK.END + capacity);
    const memory = adapter.memoryAt(address, BLOCK.END + capacity);
    this.#address = BigUint64Array.of(address);
    this.#block = new Uint8Array(memory, 0, BLOCK.END).fill(0);
    this.bytes = new Uint8Array(memory, BLOCK.END);
    this.#view = new DataView(memory);
    this.#view.setBigUint64(BLOCK.buffer, address + BigInt(BLOCK.END), true);
    this.#view.setInt32(BLOCK.notification, SIGEV_NONE, true);
  }

  get isRunning(): boolean {
    if (!this.#isRunning || (this.errno = aio!.error(this.#block)) === EINPROGRESS) return this.#isRunning;
    this.length = aio!.result(this.#block);
    return this.#isRunning = false;
  }

  /** Blocks this thread. `timeout` is a struct timespec. */
  wait(timeout: BigUint64Array): void {
    this.wasWaitedFor = true;
    aio!.suspend(this.#address, 1, timeout);
  }

  /** It must have ended. */
  release(): void {
    if (this.bytes.length === TRANSFER_BYTES && idle.length < MOST_IDLE) idle.push(this);
    else theAdapter().libc.free(this.#address[0]!);
  }
}
