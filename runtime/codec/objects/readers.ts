// How each kind of field is read from its slot on the tape.

import { FieldFlag, Hint, IS_IPV4, Item, Kind } from "../../core/generated/abi.ts";
import { NLA_F_NESTED } from "../../core/netlink.ts";
import type { UnknownAttribute } from "../../spec/spec.ts";
import type { Field, Schema } from "../schema.ts";
import type { Tape } from "../tape.ts";
import { addressSpeller } from "./ipv4-text.ts";

export type Read<T = unknown> = (tape: Tape, at: number) => T;
export type Name = (value: number | bigint) => string | number | bigint;

const NLA_TYPE_MASK = 0x3fff;

function readUnknown(tape: Tape, item: number): UnknownAttribute {
  const type = tape.words[item + (Item.type >> 2)]!;
  const attribute = { type: type & NLA_TYPE_MASK, bytes: tape.bytes(item) };
  return type & NLA_F_NESTED ? { ...attribute, nested: true } : attribute;
}

export const readWords: Read = (tape, at) => tape.listOfWords(at);
export const readAllUnknown: Read = (tape, at) => tape.list(at, readUnknown);

export function isWide({ width }: Field): boolean {
  return width === 0 || width === 8;
}

export function isText({ kind, hint }: Field): boolean {
  return kind === Kind.String || (hint >= Hint.Mac && kind !== Kind.Nest && kind !== Kind.SubMessage);
}

function numberReader(field: Field): Read<number | bigint> {
  if (field.kind === Kind.Signed) {
    return isWide(field) ? (tape, at) => tape.view.getBigInt64(at * 4, true) : (tape, at) => tape.words[at]! | 0;
  }
  return isWide(field) ? (tape, at) => tape.view.getBigUint64(at * 4, true) : (tape, at) => tape.words[at]!;
}

export function isPlainWord(field: Field): boolean {
  return field.kind === Kind.Unsigned && field.target === 0 && !isWide(field) && !isText(field) &&
    !(field.flags & FieldFlag.AsFlags);
}

function addressReader(): Read<string> {
  const spell = addressSpeller();
  return (tape, at) => tape.words[at + 1] === IS_IPV4 ? spell(tape.words[at]!) : tape.string(at);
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
export function enumNamer(field: Field, schema: Schema): Name {
  const names = new Map<number | bigint, string>();
  for (const { name, value } of schema.choices(field.target).reverse()) {
    const exact = field.kind === Kind.Signed ? BigInt.asIntN(64, value) : value;
    names.set(isWide(field) ? exact : Number(exact), interned(name));
  }
  const smallValues = Array.from({ length: 32 }, (_, value) => names.get(value) ?? value);
  return (value) =>
    (typeof value === "number" && value >= 0 && value < 32 ? smallValues[value] : names.get(value)) ?? value;
}

/** For one element of a field that holds no record. */
export function leafReader(field: Field, schema: Schema): Read {
  if (field.kind === Kind.Flag) return () => true;
  if (isText(field)) return field.hint === Hint.Ip ? addressReader() : (tape, at) => tape.string(at);
  if (field.kind === Kind.Binary) return (tape, at) => tape.bytes(at);
  if (field.flags & FieldFlag.AsFlags) return flagsReader(field, schema);
  const read = numberReader(field);
  if (field.target === 0) return read;
  const name = enumNamer(field, schema);
  return (tape, at) => name(read(tape, at));
}

/** For an integer of a struct, which the core leaves where it came. `struct` is the address of the struct. */
export function readMember({ view }: Tape, struct: number, { id, plainWidth }: Field): number | bigint {
  if (plainWidth === 8) return view.getBigUint64(struct + id, true);
  if (plainWidth === 4) return view.getUint32(struct + id, true);
  return plainWidth === 2 ? view.getUint16(struct + id, true) : view.getUint8(struct + id);
}
