// Objects from the tape. For each set of fields that often occurs together, a function is generated.

import { FieldFlag, IS_RECORD, Kind, type Layout, Shape } from "../core/generated/abi.ts";
import { mayGenerateCode } from "./objects/code-generation.ts";
import { enumNamer, isPlainWord, leafReader, type Name, type Read } from "./objects/readers.ts";
import { readAllUnknown, readMember, readWords } from "./objects/readers.ts";
import { type Present, type Projection, RecordCode, STRUCT } from "./objects/record-code.ts";
import type { Field, Schema } from "./schema.ts";
import { isReadInPart } from "./selection.ts";
import type { Tape } from "./tape.ts";

interface Variant {
  readonly presence: Uint32Array;
  build: Read;
}

/** Bounds the memory that input of ever new combinations can take. */
const MOST_VARIANTS = 512;
const READS_BEFORE_GENERATING = 8;
/** The word of a record at which its bits of presence begin. */
const PRESENCE = 2;
/** Stands for the attributes that the spec does not have, which a record keeps in the slot after its fields. */
const UNKNOWN = { key: "$unknown", flags: FieldFlag.Multi } as Field;
/** A struct keeps there the bytes that follow its members. */
const EXTRA = { key: "$extra", kind: Kind.Binary, shape: Shape.Single, flags: 0 } as Field;
const readExtra: Read = (tape, at) => tape.bytes(at);

function readMessage(fields: readonly Present[], tape: Tape, record: number): object {
  const entries = fields.map(({ field, slot, helper }) => {
    if (slot !== undefined) return [field.key, (helper as Read)(tape, record + slot)];
    const integer = readMember(tape, tape.words[record + STRUCT]!, field);
    return [field.key, helper ? (helper as Name)(integer) : integer];
  });
  return Object.fromEntries(entries);
}

class RecordBuilder {
  readonly #builders: Builders;
  readonly #layout: Layout;
  readonly #projection: Projection | undefined;
  readonly #presenceWords: number;
  readonly #fields: Present[] = [];
  readonly #variants = new Map<number, Variant>();
  #latest: Variant | undefined;

  constructor(builders: Builders, layout: Layout, projection?: Projection) {
    this.#builders = builders;
    this.#layout = layout;
    this.#projection = projection;
    this.#presenceWords = (layout.fieldCount >> 5) + 1;
  }

  build(tape: Tape, record: number): unknown {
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
      variant = this.#makeVariant(words.slice(record + PRESENCE, record + PRESENCE + this.#presenceWords));
      this.#variants.set(hash >> 2, variant);
    }
    return this.#latest = variant;
  }

  #slotOf(position: number): number {
    return ((PRESENCE + this.#presenceWords + 1) & ~1) + position * 2;
  }

  #describe(position: number): Present {
    const { schema } = this.#builders;
    const field = schema.field(this.#layout, position);
    if (field.plainWidth === 0 || position < this.#layout.indexEnd || position >= this.#layout.memberEnd) {
      return { field, slot: this.#slotOf(position), helper: this.#builders.reader(field) };
    }
    return { field, slot: undefined, helper: field.target === 0 ? undefined : enumNamer(field, schema) };
  }

  #fieldsOf(presence: Uint32Array): Present[] {
    const { fieldCount, memberEnd } = this.#layout;
    const isPresent = (position: number) => (presence[position >> 5]! & (1 << position)) !== 0;
    const fields: Present[] = [];
    for (let position = 0; position < fieldCount; position++) {
      if (!isPresent(position)) continue;
      const present = this.#fields[position] ??= this.#describe(position);
      const { twin } = present.field;
      const yieldsToAttribute = position < memberEnd && twin !== 0 && isPresent(twin - 1);
      if (!yieldsToAttribute) fields.push(present);
    }
    const { selectedTables } = this.#builders;
    if (isPresent(fieldCount) && !(selectedTables !== undefined && isReadInPart(selectedTables, this.#layout))) {
      const slot = this.#slotOf(fieldCount);
      fields.push(
        this.#layout.hasAttributes
          ? { field: UNKNOWN, slot, helper: readAllUnknown }
          : { field: EXTRA, slot, helper: readExtra },
      );
    }
    return fields;
  }

  #makeVariant(presence: Uint32Array): Variant {
    const fields = this.#fieldsOf(presence);
    const projection = this.#projection;
    let count = 0;
    const build: Read = (tape, record) => {
      const message = readMessage(fields, tape, record);
      const result = projection ? projection.read(message as never) : message;
      if (++count >= READS_BEFORE_GENERATING && result !== undefined && mayGenerateCode()) {
        variant.build = this.#generate(fields, result);
      }
      return result;
    };
    const variant = { presence, build };
    return variant;
  }

  #generate(fields: readonly Present[], sample: unknown): Read {
    const builders = this.#builders;
    const code = new RecordCode(fields, builders.schema, (field, inner) => builders.nestReader(field, inner));
    return code.compile(this.#projection?.code(code, sample as never) ?? code.message());
  }
}

const buildersBySchema = new WeakMap<Schema, Builders>();

export class Builders {
  readonly schema: Schema;
  /** Set where only part of each message is wanted. See selection.ts. */
  readonly selectedTables: number | undefined;
  readonly #projection: Projection | undefined;
  /** Those that give messages, and those that give the projection of whole messages. */
  readonly #byLayout = new Map<number, RecordBuilder>();
  readonly #projectedByLayout = new Map<number, RecordBuilder>();
  #latestAddress = 0;
  #latest: RecordBuilder | undefined;

  static of(schema: Schema): Builders {
    let builders = buildersBySchema.get(schema);
    if (!builders) buildersBySchema.set(schema, builders = new Builders(schema));
    return builders;
  }

  /** A projection must not call the core, as that would overwrite the tape. */
  constructor(schema: Schema, selectedTables?: number, projection?: Projection) {
    this.schema = schema;
    this.selectedTables = selectedTables;
    this.#projection = projection;
  }

  /** `record` is the index of a message's first word, which holds the address of its layout. */
  build(tape: Tape, record: number): object | undefined {
    const address = tape.words[record]!;
    if (address !== this.#latestAddress) {
      const known = this.#projection ? this.#projectedByLayout : this.#byLayout;
      this.#latest = this.#builderFor(this.#latestAddress = address, known, this.#projection);
    }
    return this.#latest!.build(tape, record) as object | undefined;
  }

  #builderFor(layoutAddress: number, known: Map<number, RecordBuilder>, projection?: Projection): RecordBuilder {
    let builder = known.get(layoutAddress);
    if (!builder) {
      builder = new RecordBuilder(this, this.schema.bareLayoutAt(layoutAddress), projection);
      known.set(layoutAddress, builder);
    }
    return builder;
  }

  reader(field: Field): Read {
    const listOf = (read: Read): Read => (tape, at) => tape.list(at, read);
    const isNest = field.kind === Kind.Nest || field.kind === Kind.SubMessage;
    const element = isNest ? this.nestReader(field) : leafReader(field, this.schema);
    const value = field.shape === Shape.Single ? element : isPlainWord(field) ? readWords : listOf(element);
    return field.flags & FieldFlag.Multi ? listOf(value) : value;
  }

  /** For a nest or a sub-message. With a projection, it has builders of its own. */
  nestReader(field: Field, projection?: Projection): Read {
    const known = projection ? new Map() : this.#byLayout;
    if (field.kind === Kind.Nest) {
      const builder = this.#builderFor(this.schema.layoutAddress(field.target), known, projection);
      return (tape, at) => builder.build(tape, tape.words[at]! >>> 2);
    }
    return (tape, at) => {
      if (tape.words[at + 1] !== IS_RECORD) return projection ? undefined : tape.bytes(at);
      const record = tape.words[at]! >>> 2;
      return this.#builderFor(tape.words[record]!, known, projection).build(tape, record);
    };
  }
}
