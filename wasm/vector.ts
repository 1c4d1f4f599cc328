// The exports of the vector module: the core's builder of descriptors, compiled with vector instructions. They are as
// the core's, except that the target of build_descriptors must lie in what `allocate` gave.

import { MAX_WORK_BYTES } from "./abi";
import { GROUP_BYTES } from "./descriptor-planes";

export { build_descriptors, release, result_address } from "./index";

/** Leaves room for what the last block of descriptors spills. */
export function allocate(size: usize): usize {
  return size > usize(MAX_WORK_BYTES) ? 0 : heap.alloc(size + GROUP_BYTES);
}
