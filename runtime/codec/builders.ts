// Objects from the tape. For each set of fields that occurs together, one function with one object literal is
// generated: engines make such objects several times faster than those filled key by key.

import { FieldFlag, Hint, IS_RECORD, Item, Kind, Shape } from "../core/generated/abi.ts";
import type { UnknownAttribute } from "../spec/spec.ts";
import type { Field, Layout, Schema } from "./schema.ts";
import type { Tape } from "./tape.ts";

type Read<T = unknown> = (tape: Tape, at: number) => T;

interface Variant {
  readonly presence: Uint32Array;
  readonly build: Read<object>;
}

/** Bounds the memory that input of ever new combinations can take. */
const MOST_VARIANTS = 512;
const NLA_F_NESTED = 0x8000;
const NLA_TYPE_MASK = 0x3fff;

function readUnknown(tape: Tape, item: number): UnknownAttribute {
  const type = tape.words[item + (Item.type >> 2)]!;
  const attribute = { type: type & NLA_TYPE_MASK, bytes: tape.bytes(item) };
  return type & NLA_F_NESTED ? { ...attribute, nested: true } : attribute;
}

function isWide({ width }: Field): boolean {
  return width === 0 || width === 8;
}

function isText({ kind, hint }: Field): boolean {
  return kind === Kind.String || (hint >= Hint.Mac && kind !== Kind.Nest && kind !== Kind.SubMessage);
}

function numberReader(field: Field): Read<number | bigint> {
  if (field.kind === Kind.Signed) {
    return isWide(field) ? (tape, at) => tape.view.getBigInt64(at * 4, true) : (tape, at) => tape.words[at]! | 0;
  }
  return isWide(field) ? (tape, at) => tape.view.getBigUint64(at * 4, true) : (tape, at) => tape.words[at]!;
}

function flagsReader(field: Field, schema: Schema): Read {
  const names: (string | undefined)[] = Array.from({ length: 64 });
  for (const { name, value } of schema.choices(field.target)) if (value < 64n) names[Number(value)] ??= name;
  const wordCount = isWide(field) ? 2 : 1;
  return (tape, at) => {
    const flags: (string | number | bigint)[] = [];
    let unknownBits = 0n;
    for (let word = 0; word < wordCount; word++) {
      for (let bits = tape.words[at + word]! | 0; bits !== 0; bits &= bits - 1) {
        const bit = word * 32 + 31 - Math.clz32(bits & -bits);
        const name = names[bit];
        if (name === undefined) unknownBits |= 1n << BigInt(bit);
        else flags.push(name);
      }
    }
    if (unknownBits !== 0n) flags.push(wordCount === 2 ? unknownBits : Number(unknownBits));
    return flags;
  };
}

function enumReader(field: Field, schema: Schema): Read {
  const read = numberReader(field);
  const names = new Map<number | bigint, string>();
  for (const { name, value } of schema.choices(field.target).reverse()) {
    const exact = field.kind === Kind.Signed ? BigInt.asIntN(64, value) : value;
    names.set(isWide(field) ? exact : Number(exact), name);
  }
  return (tape, at) => {
    const value = read(tape, at);
    return names.get(value) ?? value;
  };
}

/** The commonest fields need no call of a reader. */
function inlineSource(field: Field, slot: number): string | undefined {
  if (field.shape !== Shape.Single || field.flags & (FieldFlag.Multi | FieldFlag.AsFlags)) return undefined;
  if (field.kind === Kind.Flag) return "true";
  if (isText(field)) return `tape.string(at + ${slot})`;
  if (field.kind > Kind.Signed || field.target !== 0 || isWide(field)) return undefined;
  return `words[at + ${slot}]${field.kind === Kind.Signed ? " | 0" : ""}`;
}

/** In a literal, only the computed form of `__proto__` makes a property. */
function keySource(key: string): string {
  return key === "__proto__" ? '["__proto__"]' : JSON.stringify(key);
}

class RecordBuilder {
  readonly #builders: Builders;
  readonly #layout: Layout;
  readonly #presenceWords: number;
  readonly #readers: Read[] = [];
  readonly #variants = new Map<number, Variant>();
  #latest: Variant | undefined;

  constructor(builders: Builders, layout: Layout) {
    this.#builders = builders;
    this.#layout = layout;
    this.#presenceWords = (layout.fieldCount >> 5) + 1;
  }

  build(tape: Tape, record: number): object {
    const latest = this.#latest;
    return (latest && this.#matches(latest, tape.words, record) ? latest : this.#choose(tape.words, record))
      .build(tape, record);
  }

  #matches({ presence }: Variant, words: Uint32Array, record: number): boolean {
    for (let word = 0; word < presence.length; word++) if (presence[word] !== words[record + 1 + word]) return false;
    return true;
  }

  #choose(words: Uint32Array, record: number): Variant {
    let hash = 0;
    for (let word = 1; word <= this.#presenceWords; word++) hash = Math.imul(hash ^ words[record + word]!, 0x9e3779b1);
    let variant = this.#variants.get(hash >> 2);
    if (!variant || !this.#matches(variant, words, record)) {
      if (this.#variants.size === MOST_VARIANTS) this.#variants.clear();
      variant = this.#generate(words.slice(record + 1, record + 1 + this.#presenceWords));
      this.#variants.set(hash >> 2, variant);
    }
    return this.#latest = variant;
  }

  #generate(presence: Uint32Array): Variant {
    const { fields, memberEnd } = this.#layout;
    const isPresent = (position: number) => (presence[position >> 5]! & (1 << position)) !== 0;
    const firstSlot = (this.#presenceWords + 2) & ~1;
    const properties: string[] = [];
    const readers: Read[] = [];
    const call = (read: Read, slot: number) => `read${readers.push(read) - 1}(tape, at + ${slot})`;
    fields.forEach((field, position) => {
      const yieldsToAttribute = position < memberEnd && field.twin !== 0 && isPresent(field.twin - 1);
      if (!isPresent(position) || yieldsToAttribute) return;
      const slot = firstSlot + position * 2;
      const value = inlineSource(field, slot) ?? call(this.#readers[position] ??= this.#builders.reader(field), slot);
      properties.push(`${keySource(field.key)}: ${value}`);
    });
    if (isPresent(fields.length)) {
      properties.push(`$unknown: ${call((tape, at) => tape.list(at, readUnknown), firstSlot + fields.length * 2)}`);
    }
    const source = `return (tape, at) => { const words = tape.words; return { ${properties.join(", ")} }; };`;
    const build = new Function(...readers.map((_, index) => `read${index}`), source)(...readers) as Read<object>;
    return { presence, build };
  }
}

const buildersBySchema = new WeakMap<Schema, Builders>();

export class Builders {
  readonly #schema: Schema;
  readonly #byLayout = new Map<number, RecordBuilder>();

  static of(schema: Schema): Builders {
    let builders = buildersBySchema.get(schema);
    if (!builders) buildersBySchema.set(schema, builders = new Builders(schema));
    return builders;
  }

  private constructor(schema: Schema) {
    this.#schema = schema;
  }

  /** `record` is the index of its first word, which holds the address of its layout. */
  build(tape: Tape, record: number): object {
    return this.#builderFor(tape.words[record]!).build(tape, record);
  }

  #builderFor(layoutAddress: number): RecordBuilder {
    let builder = this.#byLayout.get(layoutAddress);
    if (!builder) {
      builder = new RecordBuilder(this, this.#schema.layoutAt(layoutAddress));
      this.#byLayout.set(layoutAddress, builder);
    }
    return builder;
  }

  reader(field: Field): Read {
    const listOf = (read: Read): Read => (tape, at) => tape.list(at, read);
    const element = this.#elementReader(field);
    const value = field.shape === Shape.Single ? element : listOf(element);
    return field.flags & FieldFlag.Multi ? listOf(value) : value;
  }

  #elementReader(field: Field): Read {
    if (field.kind === Kind.Flag) return () => true;
    if (isText(field)) return (tape, at) => tape.string(at);
    if (field.kind === Kind.Binary) return (tape, at) => tape.bytes(at);
    if (field.kind === Kind.SubMessage) {
      return (tape, at) => tape.words[at + 1] === IS_RECORD ? this.build(tape, tape.words[at]! >>> 2) : tape.bytes(at);
    }
    if (field.kind === Kind.Nest) {
      const builder = this.#builderFor(this.#schema.layoutAddress(field.target));
      return (tape, at) => builder.build(tape, tape.words[at]! >>> 2);
    }
    if (field.flags & FieldFlag.AsFlags) return flagsReader(field, this.#schema);
    return field.target === 0 ? numberReader(field) : enumReader(field, this.#schema);
  }
}
