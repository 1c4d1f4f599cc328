// A ring of descriptors in shared memory, for one writer and one reader.

import { showValue } from "./bits.ts";
import { type Descriptor, type FieldValues, layoutOf } from "./descriptor.ts";
import { type Layout, refusal } from "./layout.ts";

// Positions of the header's 32-bit words. Each index has a cache line to itself.
const FINGERPRINT = 0;
const CAPACITY = 1;
const WRITE_INDEX = 16;
const READ_INDEX = 32;
const HEADER_BYTES = 192;
const MAX_RING_BYTES = 2 ** 30;

/** A ring of descriptors in shared memory. One thread may push while another shifts. */
export interface Ring<Fields> {
  /** The ring's memory. Post it to a Worker, which passes it to `attachRing`. */
  readonly buffer: SharedArrayBuffer;
  readonly capacity: number;
  /** How many descriptors wait to be read. */
  readonly length: number;
  readonly isFull: boolean;
  /** The slot that the next `push` fills. */
  readonly writeIndex: number;
  /** The slot that the next `shift` reads. */
  readonly readIndex: number;
  /** Stores a descriptor and then publishes the write index. On a full ring it stores nothing, and gives false. */
  push(values: FieldValues<Fields>): boolean;
  /** Takes the oldest descriptor, or gives undefined if there is none. */
  shift(): Fields | undefined;
}

/** FNV-1a of the layout. */
function fingerprintOf({ record }: Layout): number {
  return record.reduce((hash, byte) => Math.imul(hash ^ byte, 0x1000193), 0x811c9dc5) >>> 0;
}

/** Makes an empty ring that holds `capacity` descriptors. */
export function createRing<Fields>(descriptor: Descriptor<Fields>, capacity: number): Ring<Fields> {
  const layout = layoutOf(descriptor);
  const most = Math.floor(MAX_RING_BYTES / strideOf(layout));
  if (!Number.isInteger(capacity) || capacity < 1 || capacity > most) {
    throw refusal("capacity", `must be an integer from 1 to ${most}, not ${showValue(capacity)}`);
  }
  if (layout.hasValid && layout.lastWord.offset % layout.lastWord.width !== 0) {
    throw refusal("valid", `must lie in a word at a multiple of ${layout.lastWord.width} bytes, for a ring`);
  }
  const buffer = new SharedArrayBuffer(HEADER_BYTES + capacity * strideOf(layout));
  new Uint32Array(buffer, 0, 2).set([fingerprintOf(layout), capacity]);
  return attachRing(descriptor, buffer);
}

/** Slots are padded so that each one's last word can be stored atomically. */
function strideOf({ size, lastWord: { width } }: Layout): number {
  return Math.ceil(size / width) * width;
}

/** Opens a ring that `createRing` made, perhaps in another thread, with the same layout. */
export function attachRing<Fields>(descriptor: Descriptor<Fields>, buffer: SharedArrayBuffer): Ring<Fields> {
  const layout = layoutOf(descriptor);
  const stride = strideOf(layout);
  if (!(buffer instanceof SharedArrayBuffer) || buffer.byteLength < HEADER_BYTES) {
    throw refusal("buffer", "must be a ring's SharedArrayBuffer");
  }
  const header = new Uint32Array(buffer, 0, HEADER_BYTES / 4);
  const capacity = header[CAPACITY]!;
  if (header[FINGERPRINT] !== fingerprintOf(layout) || buffer.byteLength !== HEADER_BYTES + capacity * stride) {
    throw refusal("buffer", "is not a ring of this layout");
  }
  // Indexes count two laps, which tells a full ring from an empty one without wasting a slot.
  const laps = 2 * capacity;
  const length = (): number => (Atomics.load(header, WRITE_INDEX) - Atomics.load(header, READ_INDEX) + laps) % laps;
  const slotAt = (index: number): number => HEADER_BYTES + index % capacity * stride;
  return {
    buffer,
    capacity,
    get length(): number {
      return length();
    },
    get isFull(): boolean {
      return length() === capacity;
    },
    get writeIndex(): number {
      return Atomics.load(header, WRITE_INDEX) % capacity;
    },
    get readIndex(): number {
      return Atomics.load(header, READ_INDEX) % capacity;
    },
    push(values): boolean {
      if (length() === capacity) return false;
      const index = Atomics.load(header, WRITE_INDEX);
      descriptor.build(values, buffer, slotAt(index));
      Atomics.store(header, WRITE_INDEX, (index + 1) % laps);
      return true;
    },
    shift(): Fields | undefined {
      if (length() === 0) return undefined;
      const index = Atomics.load(header, READ_INDEX);
      const fields = descriptor.parse(buffer, slotAt(index));
      Atomics.store(header, READ_INDEX, (index + 1) % laps);
      return fields;
    },
  };
}
