/**
 * Hardware descriptors: words of bit fields, composed whole and stored once.
 *
 * @module
 */

export { NlwasmError, PolicyError } from "../../errors.ts";
export { bit, fieldFit, fieldGet, fieldMax, fieldPrep, genmask, replaceBits } from "./bits.ts";
export type { Mask, MaskUpTo, ValueOf } from "./bits.ts";
export type { BigIntColumn, Column, NumberColumn } from "./columns.ts";
export { defineDescriptor } from "./descriptor.ts";
export type { Columns, Descriptor, FieldsOf, ParsedColumns, Values } from "./descriptor.ts";
export type { Definition, FieldDefinition, WordBits, WordDefinition } from "./layout.ts";
export { attachRing, createRing, type Ring } from "./ring.ts";
export type { Memory } from "./words.ts";
