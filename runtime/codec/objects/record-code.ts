// The code that reads the records which have one set of fields. Engines make an object several times faster from a
// literal than key by key.

import { FieldFlag, Hint, IS_IPV4, Kind, Shape } from "../../core/generated/abi.ts";
import type { Field, Schema } from "../schema.ts";
import { prefixSpeller } from "./ipv4-text.ts";
import { enumNamer, isPlainWord, isText, isWide, type Name, type Read } from "./readers.ts";

/** A field that a record has. */
export interface Present {
  readonly field: Field;
  /** Its word, counted from the record's first. Undefined for an integer that is read from the struct. */
  readonly slot: number | undefined;
  /** Reads the slot, or else names the integer. */
  readonly helper: Read | Name | undefined;
}

/** Makes something else of a record than its message, such as a module's object, with no message built between. */
export interface Projection {
  /** From the message. The first few records are read so, as generating costs more than a short program gains. */
  read(message: never): unknown;
  /** Gives an expression with the result of `read`. `sample` is one such result, whose shape is likely to come again. */
  code(record: RecordCode, sample: never): string;
}

/** The word of a record that has the address of its struct. */
export const STRUCT = 1;
/** A variable that a projection's expression may set. */
export const SPARE = "spare";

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
export function keySource(key: string): string {
  return key === "__proto__" ? '["__proto__"]' : JSON.stringify(key);
}

function isSingle({ shape, flags }: Field): boolean {
  return shape === Shape.Single && !(flags & FieldFlag.Multi);
}

/** Its methods give expressions, which are `undefined` for a field that the records lack. */
export class RecordCode {
  readonly #fields: ReadonlyMap<string, Present>;
  readonly #schema: Schema;
  readonly #nestReader: (field: Field, projection: Projection) => Read;
  readonly #constants: unknown[] = [];
  /** The name of each local, by its expression. */
  readonly #locals = new Map<string, string>();
  readonly #statements: string[] = [];

  constructor(fields: readonly Present[], schema: Schema, nestReader: (field: Field, projection: Projection) => Read) {
    this.#fields = new Map(fields.map((present) => [present.field.key, present]));
    this.#schema = schema;
    this.#nestReader = nestReader;
  }

  has(key: string): boolean {
    return this.#fields.has(key);
  }

  /** Any value, which so never becomes source text. */
  constant(value: unknown): string {
    if (value === undefined) return "undefined";
    const index = this.#constants.indexOf(value);
    return `constant${index < 0 ? this.#constants.push(value) - 1 : index}`;
  }

  /** Evaluates the expression once, ahead of the result. */
  local(expression: string): string {
    let name = this.#locals.get(expression);
    if (name !== undefined) return name;
    this.#locals.set(expression, name = `local${this.#locals.size}`);
    this.#statements.push(`const ${name} = ${expression};`);
    return name;
  }

  /** Makes the result undefined, with nothing further evaluated, unless the condition holds. */
  require(condition: string): void {
    this.#statements.push(`if (!${condition}) return undefined;`);
  }

  #source({ field, slot, helper }: Present): string {
    if (slot === undefined) return helper ? `${this.constant(helper)}(${memberSource(field)})` : memberSource(field);
    return inlineSource(field, slot) ?? `${this.constant(helper)}(tape, at + ${slot})`;
  }

  value(key: string): string {
    const present = this.#fields.get(key);
    return present ? this.local(this.#source(present)) : "undefined";
  }

  /** For a field of one byte: what `convert` makes of its value, from a table. It must give the same primitive each time. */
  lookUp(key: string, convert: (value: never) => unknown): string | undefined {
    const { field, slot } = this.#fields.get(key) ?? {};
    if (field?.plainWidth !== 1 || field.flags !== 0 || !isSingle(field)) return undefined;
    const name = field.target === 0 ? (byte: number) => byte : enumNamer(field, this.#schema);
    const results = Array.from({ length: 256 }, (_, byte) => convert(name(byte) as never));
    if (results.some((result) => typeof result === "object")) return undefined;
    return `${this.constant(results)}[${slot === undefined ? memberSource(field) : `words[at + ${slot}] & 255`}]`;
  }

  /** The message, or only these of its fields. */
  message(keys: Iterable<string> = this.#fields.keys()): string {
    return `{ ${[...keys].filter((key) => this.has(key)).map((key) => `${keySource(key)}: ${this.value(key)}`)} }`;
  }

  projected(key: string, projection: Projection): string {
    const present = this.#fields.get(key);
    if (!present) return "undefined";
    if ((present.field.kind !== Kind.Nest && present.field.kind !== Kind.SubMessage) || !isSingle(present.field)) {
      return `${this.constant(projection)}.read(${this.value(key)})`;
    }
    return `${this.constant(this.#nestReader(present.field, projection))}(tape, at + ${present.slot})`;
  }

  /** For a list of nests that the records have. */
  projectedList(key: string, projection: Projection): string {
    const { field, slot } = this.#fields.get(key)!;
    return `tape.list(at + ${slot}, ${this.constant(this.#nestReader(field, projection))})`;
  }

  /** One element of a list. */
  element(key: string, index: number): string {
    const { field, slot } = this.#fields.get(key) ?? {};
    const isPacked = field?.shape === Shape.Packed && !(field.flags & FieldFlag.Multi) && isPlainWord(field);
    return isPacked ? `tape.wordOfList(at + ${slot}, ${index})` : `${this.value(key)}?.[${index}]`;
  }

  /** Whether a field of flags has this one. */
  hasFlag(key: string, name: string): string {
    const { field, slot } = this.#fields.get(key) ?? {};
    const isWord = field && slot !== undefined && isSingle(field) && field.flags & FieldFlag.AsFlags;
    const bit = isWord ? this.#schema.choices(field.target).find((choice) => choice.name === name)?.value : undefined;
    if (bit !== undefined && bit < 32n) return `((words[at + ${slot}] & ${1 << Number(bit)}) !== 0)`;
    return `(${this.value(key)}?.includes(${this.constant(name)}) ?? false)`;
  }

  /** An address and a length of one byte, as the text of a prefix. The records must have both. */
  prefix(addressKey: string, lengthKey: string): string {
    const present = this.#fields.get(addressKey)!;
    const [word, length] = [`words[at + ${present.slot}`, this.value(lengthKey)];
    const joined = `${this.#source(present)} + "/" + ${length}`;
    return `(${word} + 1] === ${IS_IPV4} ? ${this.constant(prefixSpeller())}(${word}], ${length}) : ${joined})`;
  }

  compile(result: string): Read {
    const source = `return (tape, at) => {
      const { words, view, memory: bytes } = tape, struct = words[at + ${STRUCT}];
      let ${SPARE};
      ${this.#statements.join("")}
      return ${result};
    };`;
    return new Function(...this.#constants.map((_, index) => `constant${index}`), source)(...this.#constants);
  }
}
