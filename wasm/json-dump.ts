// The objects of a dump, as JSON. Most of a route's text is its header, and a table has few different headers, so the
// text of each is copied from where this call last wrote it.

import { Layout } from "./abi";
import { closeObject, putFields } from "./json-writer";
import { commit, outputAt, outputLength, putLittleEndian, reserve } from "./output";
import { fieldOf } from "./tables";
import { presenceWord, structOf } from "./tape";

@unmanaged
export class Written {
  /** The header's first and last eight bytes. */
  head: u64;
  tail: u64;
  offset: u32;
  /** Zero for none. */
  length: u32;
}

const HASH_BITS: u64 = 5;
const CACHE_BYTES = offsetof<Written>() << i32(HASH_BITS);
const cache = memory.data(CACHE_BYTES, 8);
/** The presence bits of a whole header; zero if its text depends on more than those sixteen bytes. */
let headerBits: u32 = 0;
let tailOffset: usize = 0;

export function beginDumpJson(layout: Layout): void {
  memory.fill(cache, 0, CACHE_BYTES);
  headerBits = 0;
  tailOffset = usize(layout.headerSize) - 8;
  if (tailOffset > 8 || layout.indexEnd || layout.memberEnd > 16) return;
  for (let position: u32 = 0; position < layout.memberEnd; position++) {
    const member = fieldOf(layout, position);
    if (member.twin || !member.plainWidth) return;
  }
  const last = fieldOf(layout, layout.memberEnd - 1);
  // The last member being present must prove that all of the header is there.
  if (layout.memberEnd && last.id + last.size == layout.headerSize) headerBits = (1 << layout.memberEnd) - 1;
}

// @inline
function putHeader(record: usize): void {
  const head = load<u64>(structOf(record));
  const tail = load<u64>(structOf(record) + tailOffset);
  const hash = ((head ^ rotl<u64>(tail, 5)) * 0x9e3779b97f4a7c15) >> (64 - HASH_BITS);
  const written = changetype<Written>(cache + usize(hash) * offsetof<Written>());
  const length = usize(written.length);
  if (length && written.head == head && written.tail == tail) {
    const to = reserve(length + 32);
    const from = outputAt(written.offset);
    for (let at: usize = 0; at < length; at += 32) {
      store<u64>(to + at, load<u64>(from + at));
      store<u64>(to + at, load<u64>(from + at, 8), 8);
      store<u64>(to + at, load<u64>(from + at, 16), 16);
      store<u64>(to + at, load<u64>(from + at, 24), 24);
    }
    commit(to + length);
    return;
  }
  written.head = head;
  written.tail = tail;
  written.offset = outputLength();
  putFields(record, true, headerBits, 0);
  written.length = max<i32>(outputLength() - written.offset, 0);
}

export function putDumpedObject(record: usize, isFirst: bool): void {
  // "[{" or ",{".
  putLittleEndian(isFirst ? 0x7b5b : 0x7b2c, 2);
  const hasHeader = headerBits != 0 && (presenceWord(record, 0) & headerBits) == headerBits;
  if (hasHeader) putHeader(record);
  putFields(record, true, hasHeader ? ~headerBits : u32.MAX_VALUE, u32.MAX_VALUE);
  closeObject();
}
