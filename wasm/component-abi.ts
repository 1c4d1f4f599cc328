// The component model's canonical ABI: memory that lasts for one call, and results laid out as core.wit has them.
// Every member of a result there takes whole words, so a result is written as a run of words.

import { sequenceLength } from "./json-string";
import { Fault } from "./abi";
import { result } from "./result";

const BLOCK_HEADER: usize = 16;
/** Six words of a fault after the result's tag, or seven of a family. */
const RETURN_AREA = memory.data(32, 8);

/** Each block starts with the address of the one before. */
let lastBlock: usize = 0;

export function allocateForCall(size: usize): usize {
  const block = heap.alloc(BLOCK_HEADER + size);
  store<usize>(block, lastBlock);
  lastBlock = block;
  return block + BLOCK_HEADER;
}

export function releaseCall(): void {
  while (lastBlock) {
    const previous = load<usize>(lastBlock);
    heap.free(lastBlock);
    lastBlock = previous;
  }
}

export function lowerWord(to: usize, word: u32): usize {
  store<u32>(to, word);
  return to + 4;
}

export function lowerList(to: usize, start: usize, count: usize): usize {
  return lowerWord(lowerWord(to, start), count);
}

/** A host traps on a string that is not UTF-8, which forged tables could make: their stray bytes become "?". */
export function lowerString(to: usize, start: usize, length: usize): usize {
  const copy = allocateForCall(length);
  memory.copy(copy, start, length);
  for (let at = copy; at < copy + length;) {
    const size = load<u8>(at) < 0x80 ? 1 : sequenceLength(at, copy + length);
    if (!size) store<u8>(at, 0x3f);
    at += max<usize>(size, 1);
  }
  return lowerList(to, copy, length);
}

export function returnArea(): usize {
  return RETURN_AREA;
}

/** Gives the address at which the value of a successful result goes. */
export function lowerOk(): usize {
  return lowerWord(RETURN_AREA, 0);
}

export function returnFault(fault: Fault): usize {
  const ended = result();
  // fault-kind has no case for Fault.None.
  let to = lowerWord(lowerWord(RETURN_AREA, 1), fault - 1);
  to = lowerString(to, ended.output, ended.outputLength);
  lowerWord(lowerString(to, ended.path, ended.pathLength), ended.offset);
  return RETURN_AREA;
}

/** The core's output as a list, unless the call failed. */
export function returnOutput(fault: Fault, elementSize: usize): usize {
  if (fault) return returnFault(fault);
  lowerList(lowerOk(), result().output, result().outputLength / elementSize);
  return RETURN_AREA;
}
