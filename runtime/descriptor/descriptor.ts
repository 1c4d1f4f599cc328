// A descriptor's public face.

import type { ValueOf } from "./bits.ts";
import {
  type BigIntColumn,
  type Column,
  composeMany,
  composeOne,
  type NumberColumn,
  parseColumns,
  parseOne,
} from "./columns.ts";
import { type Definition, type Layout, layOut, refusal, type WordDefinition } from "./layout.ts";
import { type Memory, regionOf, storeWords } from "./words.ts";

type NamesOf<Word> = Word extends unknown ? keyof Word & string : never;
type MaskOf<Word, Name> = Word extends unknown
  ? Name extends keyof Word ? Word[Name] extends { mask: infer M } ? M : Word[Name] : never
  : never;
type ColumnOf<Value> = Value extends bigint ? BigIntColumn : NumberColumn;

/** Every field of these words. A field is a bigint where its mask is one. */
export type FieldsOf<Words extends readonly WordDefinition[]> = {
  [Name in NamesOf<Words[number]>]: ValueOf<MaskOf<Words[number], Name>>;
};
/** The values of a descriptor's fields. A field that is left out is zero. */
export type FieldValues<Fields> = { readonly [Name in keyof Fields]?: number | bigint | boolean | undefined };
/** A column of values for each field, all of one length. A field that is left out is zero. */
export type FieldColumns<Fields> = { readonly [Name in keyof Fields]?: Column | undefined };
export type ParsedColumns<Fields> = { [Name in keyof Fields]: ColumnOf<Fields[Name]> };

/** Builds and parses descriptors of one layout. Whatever it refuses is a `PolicyError`, and stores nothing. */
export interface Descriptor<Fields> {
  /** The size of one descriptor, in bytes. */
  readonly size: number;
  /** Gives a descriptor's bytes: new ones, or a view of those that it stored in `target` at a byte `offset`. */
  build(values: FieldValues<Fields>, target?: Memory, offset?: number): Uint8Array;
  /** As `build`, for a descriptor from each row, back to back. */
  buildMany(columns: FieldColumns<Fields>, target?: Memory, offset?: number): Uint8Array;
  /** Reads the descriptor at a byte `offset`. */
  parse(source: Memory, offset?: number): Fields;
  /** Reads `count` descriptors, or all up to the end, into the narrowest columns that hold their fields. */
  parseMany(source: Memory, offset?: number, count?: number): ParsedColumns<Fields>;
}

const layouts = new WeakMap<object, Layout>();

export function layoutOf(descriptor: object): Layout {
  const layout = layouts.get(descriptor);
  if (!layout) throw refusal("descriptor", "must come from defineDescriptor");
  return layout;
}

function deliver(layout: Layout, composed: Uint8Array, target: Memory | undefined, offset = 0): Uint8Array {
  if (target === undefined) {
    if (offset !== 0) throw refusal("offset", "needs a buffer");
    return composed.slice();
  }
  const region = regionOf(layout, target, offset, composed.length / layout.size);
  storeWords(layout, composed, region);
  return new Uint8Array(region.buffer, region.byteOffset, region.byteLength);
}

/** Checks a layout of words and masks, and gives its builder. Throws a `PolicyError` that names what is wrong. */
export function defineDescriptor<const Words extends readonly WordDefinition[]>(
  definition: Definition<Words, NoInfer<NamesOf<Words[number]>>>,
): Descriptor<FieldsOf<Words>> {
  const layout = layOut(definition);
  const descriptor: Descriptor<FieldsOf<Words>> = {
    size: layout.size,
    build: (values, target, offset) => deliver(layout, composeOne(layout, values), target, offset),
    buildMany: (columns, target, offset) => deliver(layout, composeMany(layout, columns), target, offset),
    parse: (source, offset = 0) => parseOne(layout, regionOf(layout, source, offset, 1)) as FieldsOf<Words>,
    parseMany: (source, offset = 0, count) =>
      parseColumns(layout, regionOf(layout, source, offset, count)) as ParsedColumns<FieldsOf<Words>>,
  };
  layouts.set(descriptor, layout);
  return descriptor;
}
