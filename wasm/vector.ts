// The exports of the vector module: the core's builder of descriptors, compiled with vector instructions.

export { allocate, build_descriptors, release, result_address } from "./index";
