// The component's exports: core.wit over the canonical ABI. It is an entry point of its own, so that core.wasm
// carries none of it. build.js gives these functions their canonical names.

import { allocateForCall, releaseCall } from "./component-abi";

export {
  describeFamily,
  dropReader,
  dropTables,
  encodeRequest,
  expectReply,
  feedDatagram,
  loadBigEndianTables,
  loadTables,
  locateAttribute,
  openReader,
  walkAttributes,
  walkBigEndianAttributes,
  walkBigEndianMessages,
  walkMessages,
} from "./component-codec";
export { buildFromColumns, parseToColumns } from "./component-descriptors";

/** A host puts arguments here. Every block is aligned to 16 bytes. */
export function cabi_realloc(old: usize, oldSize: usize, _alignment: usize, size: usize): usize {
  const block = allocateForCall(size);
  memory.copy(block, old, min(oldSize, size));
  return block;
}

/** Every function's post-return: the host has copied the result. */
export function afterCall(_result: usize): void {
  releaseCall();
}
