/**
 * Hardware descriptors: words of bit fields, composed whole and stored once.
 *
 * @module
 */

export { NlwasmError, PolicyError } from "../base/errors.ts";
export { bit, fieldFit, fieldGet, fieldMax, fieldPrep, genmask, type Mask, replaceBits } from "./bits.ts";
export {
  defineDescriptor,
  type Descriptor,
  type FieldColumns,
  type FieldsOf,
  type FieldValues,
  type ParsedColumns,
} from "./descriptor.ts";
export { attachRing, createRing, type Ring } from "./ring.ts";
