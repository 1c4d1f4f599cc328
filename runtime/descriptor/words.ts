// Moves words between the core and the caller's memory, each with one load and one store. A bulk copy would promise
// neither that nor an order.

import { theCore } from "../core/core.ts";
import { showValue } from "./bits.ts";
import { type Layout, refusal } from "./layout.ts";

/** An `ArrayBuffer`, a `SharedArrayBuffer`, or any view of one. */
export type Memory = ArrayBufferLike | ArrayBufferView;

/** Engines compile a function that is called often better than one long loop. */
const RUN_WORDS = 4096;

function isShared(buffer: unknown): boolean {
  return typeof SharedArrayBuffer === "function" && buffer instanceof SharedArrayBuffer;
}

export function checkWholeNumber(name: string, value: number): void {
  if (!Number.isSafeInteger(value) || value < 0) throw refusal(name, `must be a whole number, not ${showValue(value)}`);
}

/** The bytes of `count` descriptors at `offset`; with no count, of all from there on. */
export function regionOf(layout: Layout, memory: Memory, offset: number, count?: number): DataView {
  const isView = ArrayBuffer.isView(memory);
  if (!isView && !(memory instanceof ArrayBuffer) && !isShared(memory)) {
    throw refusal("buffer", "must be an ArrayBuffer, a SharedArrayBuffer or a view of one");
  }
  checkWholeNumber("offset", offset);
  if (count !== undefined) checkWholeNumber("count", count);
  const length = count === undefined ? Math.max(memory.byteLength - offset, 0) : count * layout.size;
  if (offset + length > memory.byteLength) {
    throw refusal("buffer", `has ${memory.byteLength} bytes, too few for ${length} at offset ${offset}`);
  }
  if (length % layout.size !== 0) throw refusal("buffer", `ends within a descriptor of ${layout.size} bytes`);
  const region = isView
    ? new DataView(memory.buffer, memory.byteOffset + offset, length)
    : new DataView(memory, offset, length);
  const { offset: validAt, width } = layout.lastWord;
  const isAligned = (region.byteOffset + validAt) % width === 0 && (length <= layout.size || layout.size % width === 0);
  if (!isAligned && needsAtomics(layout, region)) {
    throw refusal("offset", `must put each valid word at a multiple of ${width} bytes in shared memory`);
  }
  return region;
}

function needsAtomics(layout: Layout, region: DataView): boolean {
  return layout.hasValid && isShared(region.buffer);
}

function copyWord(from: DataView, fromAt: number, to: DataView, toAt: number, width: number): void {
  if (width === 4) to.setInt32(toAt, from.getInt32(fromAt, true), true);
  else if (width === 2) to.setUint16(toAt, from.getUint16(fromAt, true), true);
  else to.setBigUint64(toAt, from.getBigUint64(fromAt, true), true);
}

/** The region from its first valid word on, in elements of that word's size. */
function cellsOf({ lastWord: { offset, width } }: Layout, region: DataView): Uint32Array {
  const Cells = (width === 4 ? Uint32Array : width === 2 ? Uint16Array : BigUint64Array) as Uint32ArrayConstructor;
  return new Cells(region.buffer, region.byteOffset + offset, Math.floor((region.byteLength - offset) / width));
}

/** Unrolled, and with sums cut to 32 bits, as V8 otherwise spends more on the loop than on the stores. */
function storeInOrder(from: Int32Array, to: Int32Array, start: number, end: number): void {
  let at = start | 0;
  for (const lastEight = end - 8 | 0; at <= lastEight; at = at + 8 | 0) {
    to[at] = from[at]!;
    to[at + 1 | 0] = from[at + 1 | 0]!;
    to[at + 2 | 0] = from[at + 2 | 0]!;
    to[at + 3 | 0] = from[at + 3 | 0]!;
    to[at + 4 | 0] = from[at + 4 | 0]!;
    to[at + 5 | 0] = from[at + 5 | 0]!;
    to[at + 6 | 0] = from[at + 6 | 0]!;
    to[at + 7 | 0] = from[at + 7 | 0]!;
  }
  for (; at < end; at++) to[at] = from[at]!;
}

function storeWords32(from: Int32Array, to: Int32Array, stride: number, last: number): void {
  if (last === stride - 1) {
    for (let at = 0; at < to.length; at += RUN_WORDS) storeInOrder(from, to, at, Math.min(at + RUN_WORDS, to.length));
    return;
  }
  for (let start = 0; start < to.length; start += stride) {
    for (let at = start; at < start + stride; at++) if (at !== start + last) to[at] = from[at]!;
    to[start + last] = from[start + last]!;
  }
}

/** Stores descriptors that have been composed, the valid word of each last. */
export function storeWords(layout: Layout, composed: Uint8Array, region: DataView): void {
  const { size, earlyWords, lastWord } = layout;
  const { buffer, byteOffset: address } = composed;
  const length = region.byteLength;
  if (length === 0) return;
  const cells = needsAtomics(layout, region) ? cellsOf(layout, region) : undefined;
  if (!cells && region.byteOffset % 4 === 0 && lastWord.width === 4 && earlyWords.every(({ width }) => width === 4)) {
    const to = new Int32Array(region.buffer, region.byteOffset, length / 4);
    return storeWords32(new Int32Array(buffer, address, length / 4), to, size / 4, lastWord.offset / 4);
  }
  const view = new DataView(buffer);
  for (let start = 0; start < length; start += size) {
    for (const { offset, width } of earlyWords) copyWord(view, address + start + offset, region, start + offset, width);
    const at = start + lastWord.offset;
    const { width } = lastWord;
    if (!cells) copyWord(view, address + at, region, at, width);
    else if (width === 4) Atomics.store(cells, start / 4, view.getUint32(address + at, true));
    else if (width === 2) Atomics.store(cells, start / 2, view.getUint16(address + at, true));
    else Atomics.store(cells as unknown as BigUint64Array, start / 8, view.getBigUint64(address + at, true));
  }
}

/** Loads descriptors to an address in the core. A shared valid word comes first, so that it vouches for the rest. */
export function loadWords(layout: Layout, region: DataView, address: number): void {
  const { size, earlyWords, lastWord } = layout;
  const { view, bytes } = theCore();
  if (region.byteLength === 0 || !needsAtomics(layout, region)) {
    return bytes.set(new Uint8Array(region.buffer, region.byteOffset, region.byteLength), address);
  }
  const cells = cellsOf(layout, region);
  for (let start = 0; start < region.byteLength; start += size) {
    const valid: number | bigint = Atomics.load(cells, start / lastWord.width);
    const at = address + start + lastWord.offset;
    if (typeof valid === "bigint") view.setBigUint64(at, valid, true);
    else if (lastWord.width === 4) view.setUint32(at, valid, true);
    else view.setUint16(at, valid, true);
    for (const { offset, width } of earlyWords) copyWord(region, start + offset, view, address + start + offset, width);
  }
}
