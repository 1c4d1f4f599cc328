// Objects from the tape. For each set of fields that occurs together, one function with one object literal is
// generated: engines make such objects several times faster than those filled key by key.

import { FieldFlag, Hint, IS_IPV4, IS_RECORD, Item, Kind, type Layout, Shape } from "../core/generated/abi.ts";
import { NLA_F_NESTED } from "../core/netlink.ts";
import type { UnknownAttribute } from "../spec/spec.ts";
import type { Field, Schema } from "./schema.ts";
import type { Tape } from "./tape.ts";

type Read<T = unknown> = (tape: Tape, at: number) => T;
type Name = (value: number | bigint) => string | number | bigint;

interface Variant {
  readonly presence: Uint32Array;
  readonly build: Read<object>;
}

/** Bounds the memory that input of ever new combinations can take. */
const MOST_VARIANTS = 512;
/** Words of a record. */
const STRUCT = 1;
const PRESENCE = 2;
const NLA_TYPE_MASK = 0x3fff;

function readUnknown(tape: Tape, item: number): UnknownAttribute {
  const type = tape.words[item + (Item.type >> 2)]!;
  const attribute = { type: type & NLA_TYPE_MASK, bytes: tape.bytes(item) };
  return type & NLA_F_NESTED ? { ...attribute, nested: true } : attribute;
}

const readWords: Read = (tape, at) => tape.listOfWords(at);
const readAllUnknown: Read = (tape, at) => tape.list(at, readUnknown);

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

function isPlainWord(field: Field): boolean {
  return field.kind === Kind.Unsigned && field.target === 0 && !isWide(field) && !isText(field) &&
    !(field.flags & FieldFlag.AsFlags);
}

let octetTexts: { readonly decimal: string[]; readonly dotted: string[] } | undefined;

function spellOctets(): NonNullable<typeof octetTexts> {
  const decimal = Array.from({ length: 256 }, (_, octet) => String(octet));
  return { decimal, dotted: decimal.map((octet) => `${octet}.`) };
}

/** In a dump, an address is often the one before it, or at least begins as it does. */
function addressReader(): Read<string> {
  const { decimal, dotted } = octetTexts ??= spellOctets();
  let latest = 0;
  let network = "0.0.0.";
  let text = "0.0.0.0";
  return (tape, at) => {
    if (tape.words[at + 1] !== IS_IPV4) return tape.string(at);
    const octets = tape.words[at]! | 0;
    if (octets === latest) return text;
    if ((octets ^ latest) & 0xffffff) {
      network = dotted[octets & 255]! + dotted[(octets >> 8) & 255]! + dotted[(octets >> 16) & 255]!;
    }
    latest = octets;
    return text = network + decimal[octets >>> 24]!;
  };
}

/** Engines keep one copy of a key, and compare it with a literal by its address alone. */
function interned(name: string): string {
  return Object.keys({ [name]: true })[0]!;
}

function flagsReader(field: Field, schema: Schema): Read {
  const names = new Array<string | undefined>(64).fill(undefined);
  for (const { name, value } of schema.choices(field.target)) if (value < 64n) names[Number(value)] ??= interned(name);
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

/** Gives an entry's name, or else the value. */
function enumNamer(field: Field, schema: Schema): Name {
  const names = new Map<number | bigint, string>();
  for (const { name, value } of schema.choices(field.target).reverse()) {
    const exact = field.kind === Kind.Signed ? BigInt.asIntN(64, value) : value;
    names.set(isWide(field) ? exact : Number(exact), interned(name));
  }
  const smallValues = Array.from({ length: 32 }, (_, value) => names.get(value) ?? value);
  return (value) =>
    (typeof value === "number" && value >= 0 && value < 32 ? smallValues[value] : names.get(value)) ?? value;
}

function memberSource({ id, plainWidth }: Field): string {
  if (plainWidth === 1) return `bytes[struct + ${id}]`;
  if (plainWidth < 8) return `view.getUint${plainWidth * 8}(struct + ${id}, true)`;
  // Most counters are zero, and any other bigint has to be allocated.
  const isSet = `view.getInt32(struct + ${id}) | view.getInt32(struct + ${id + 4})`;
  return `${isSet} ? view.getBigUint64(struct + ${id}, true) : 0n`;
}

/** The commonest fields need no call of a reader. */
function inlineSource(field: Field, slot: number): string | undefined {
  if (field.shape !== Shape.Single || field.flags & (FieldFlag.Multi | FieldFlag.AsFlags)) return undefined;
  if (field.kind === Kind.Flag) return "true";
  if (field.hint === Hint.Ip) return undefined;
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
  readonly #fields: Field[] = [];
  readonly #helpers: (Read | Name)[] = [];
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
    for (let word = 0; word < presence.length; word++) {
      if (presence[word] !== words[record + PRESENCE + word]) return false;
    }
    return true;
  }

  #choose(words: Uint32Array, record: number): Variant {
    let hash = 0;
    for (let word = 0; word < this.#presenceWords; word++) {
      hash = Math.imul(hash ^ words[record + PRESENCE + word]!, 0x9e3779b1);
    }
    let variant = this.#variants.get(hash >> 2);
    if (!variant || !this.#matches(variant, words, record)) {
      if (this.#variants.size === MOST_VARIANTS) this.#variants.clear();
      variant = this.#generate(words.slice(record + PRESENCE, record + PRESENCE + this.#presenceWords));
      this.#variants.set(hash >> 2, variant);
    }
    return this.#latest = variant;
  }

  #generate(presence: Uint32Array): Variant {
    const { fieldCount, indexEnd, memberEnd } = this.#layout;
    const isPresent = (position: number) => (presence[position >> 5]! & (1 << position)) !== 0;
    const firstSlot = (PRESENCE + this.#presenceWords + 1) & ~1;
    const helpers: (Read | Name)[] = [];
    const call = (helper: Read | Name, args: string) => `helper${helpers.push(helper) - 1}(${args})`;
    const valueSource = (field: Field, position: number): string => {
      const slot = firstSlot + position * 2;
      if (field.plainWidth === 0 || position < indexEnd || position >= memberEnd) {
        return inlineSource(field, slot) ??
          call(this.#helpers[position] ??= this.#builders.reader(field), `tape, at + ${slot}`);
      }
      return field.target === 0
        ? memberSource(field)
        : call(this.#helpers[position] ??= this.#builders.namer(field), memberSource(field));
    };
    const properties: string[] = [];
    for (let position = 0; position < fieldCount; position++) {
      if (!(presence[position >> 5]! & (1 << position))) continue;
      const field = this.#fields[position] ??= this.#builders.schema.field(this.#layout, position);
      const yieldsToAttribute = position < memberEnd && field.twin !== 0 && isPresent(field.twin - 1);
      if (!yieldsToAttribute) properties.push(`${keySource(field.key)}: ${valueSource(field, position)}`);
    }
    if (isPresent(fieldCount) && this.#builders.selectedTables === undefined) {
      properties.push(`$unknown: ${call(readAllUnknown, `tape, at + ${firstSlot + fieldCount * 2}`)}`);
    }
    const source = `return (tape, at) => {
      const { words, view, memory: bytes } = tape, struct = words[at + ${STRUCT}];
      return { ${properties.join(", ")} };
    };`;
    const build = new Function(...helpers.map((_, index) => `helper${index}`), source)(...helpers) as Read<object>;
    return { presence, build };
  }
}

const buildersBySchema = new WeakMap<Schema, Builders>();

export class Builders {
  readonly schema: Schema;
  /** Set where only part of each message is wanted, and so no unknown attribute is. See selection.ts. */
  readonly selectedTables: number | undefined;
  readonly #byLayout = new Map<number, RecordBuilder>();
  #latestAddress = 0;
  #latest: RecordBuilder | undefined;

  static of(schema: Schema): Builders {
    let builders = buildersBySchema.get(schema);
    if (!builders) buildersBySchema.set(schema, builders = new Builders(schema));
    return builders;
  }

  constructor(schema: Schema, selectedTables?: number) {
    this.schema = schema;
    this.selectedTables = selectedTables;
  }

  /** `record` is the index of its first word, which holds the address of its layout. */
  build(tape: Tape, record: number): object {
    const layoutAddress = tape.words[record]!;
    if (layoutAddress !== this.#latestAddress) this.#latest = this.#builderFor(this.#latestAddress = layoutAddress);
    return this.#latest!.build(tape, record);
  }

  #builderFor(layoutAddress: number): RecordBuilder {
    let builder = this.#byLayout.get(layoutAddress);
    if (!builder) {
      builder = new RecordBuilder(this, this.schema.bareLayoutAt(layoutAddress));
      this.#byLayout.set(layoutAddress, builder);
    }
    return builder;
  }

  namer(field: Field): Name {
    return enumNamer(field, this.schema);
  }

  reader(field: Field): Read {
    const listOf = (read: Read): Read => (tape, at) => tape.list(at, read);
    const element = this.#elementReader(field);
    const value = field.shape === Shape.Single ? element : isPlainWord(field) ? readWords : listOf(element);
    return field.flags & FieldFlag.Multi ? listOf(value) : value;
  }

  #elementReader(field: Field): Read {
    if (field.kind === Kind.Flag) return () => true;
    if (isText(field) && field.hint === Hint.Ip) return addressReader();
    if (isText(field)) return (tape, at) => tape.string(at);
    if (field.kind === Kind.Binary) return (tape, at) => tape.bytes(at);
    if (field.kind === Kind.SubMessage) {
      return (tape, at) => tape.words[at + 1] === IS_RECORD ? this.build(tape, tape.words[at]! >>> 2) : tape.bytes(at);
    }
    if (field.kind === Kind.Nest) {
      const builder = this.#builderFor(this.schema.layoutAddress(field.target));
      return (tape, at) => builder.build(tape, tape.words[at]! >>> 2);
    }
    if (field.flags & FieldFlag.AsFlags) return flagsReader(field, this.schema);
    const read = numberReader(field);
    if (field.target === 0) return read;
    const name = this.namer(field);
    return (tape, at) => name(read(tape, at));
  }
}
