// Scratch memory that lasts for one call. It grows by chunks, so nothing in it ever moves.

import { MAX_WORK_BYTES } from "./abi";
import { align8 } from "./bytes";

const CHUNK_BYTES: usize = 0x40000;
const CHUNK_HEADER: usize = 8;

/** Each chunk starts with the address of the next. The first is kept between calls. */
let firstChunk: usize = 0;
let lastChunk: usize = 0;
let cursor: usize = 0;
let limit: usize = 0;
let grownBytes: usize = 0;

export function resetArena(): void {
  if (!firstChunk) {
    firstChunk = heap.alloc(CHUNK_BYTES);
    store<u32>(firstChunk, 0);
  }
  let chunk = usize(load<u32>(firstChunk));
  while (chunk) {
    const next = load<u32>(chunk);
    heap.free(chunk);
    chunk = next;
  }
  enterChunk(firstChunk, CHUNK_BYTES);
  grownBytes = 0;
}

function enterChunk(chunk: usize, size: usize): void {
  store<u32>(chunk, 0);
  lastChunk = chunk;
  cursor = chunk + CHUNK_HEADER;
  limit = chunk + size;
}

function addChunk(needed: usize): void {
  const size = max(CHUNK_BYTES, needed + CHUNK_HEADER);
  const chunk = heap.alloc(size);
  store<u32>(lastChunk, chunk);
  enterChunk(chunk, size);
  grownBytes += size;
}

/** Uninitialised, and aligned to eight bytes. */
// @inline
export function allocate(bytes: usize): usize {
  const size = align8(bytes);
  if (size > limit - cursor) addChunk(size);
  const address = cursor;
  cursor += size;
  return address;
}

export function arenaMark(): usize {
  return cursor;
}

/** Frees what came after the mark, if that all lies in one chunk. */
export function rewindArena(mark: usize): void {
  if (mark - lastChunk <= cursor - lastChunk) cursor = mark;
}

/** Allocation does not fail, so whatever can make much from little input asks this as it goes. */
export function arenaIsExhausted(): bool {
  return grownBytes > usize(MAX_WORK_BYTES);
}
