// The value that some bytes hold, by a spec's field or by a guess.

import { formatIp } from "../../../codec/ip.ts";
import type { Field, Schema } from "../../../codec/schema.ts";
import { decodeText } from "../../../codec/text.ts";
import type { AttributeView } from "../../../codec/view.ts";
import { FieldFlag, Hint, Kind, Shape } from "../../../core/generated/abi.ts";

/** An integer beyond 2^53 is decimal text, so that JSON keeps every digit. */
export type Scalar = string | number | boolean;

export interface Value {
  value?: Scalar | Scalar[];
  /** Stands in for a value where the bytes have no better reading. */
  hex?: string;
  /** The names of an enum's entry or of flags. */
  meaning?: string;
  /** Stands in for a value that is, or may be, a key. */
  hidden?: true;
}

export function hexOf(bytes: Uint8Array, separator = ""): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join(separator);
}

export function integerOf(bytes: Uint8Array, signed = false, bigEndian = false): bigint {
  const value = bytes[bigEndian ? "reduce" : "reduceRight"]((sum, byte) => sum << 8n | BigInt(byte), 0n);
  return signed ? BigInt.asIntN(bytes.length * 8, value) : value;
}

function scalarOf(integer: bigint): Scalar {
  return Number.isSafeInteger(Number(integer)) ? Number(integer) : String(integer);
}

/** Bytes that no spec explains may be a key, unless they have the size of an integer or of a MAC address. */
export function unexplained(bytes: Uint8Array, showsSecrets: boolean): Value {
  return showsSecrets || [0, 1, 2, 3, 4, 6, 8].includes(bytes.length) ? { hex: hexOf(bytes) } : { hidden: true };
}

export function guessValue(attribute: AttributeView, showsSecrets: boolean): Value {
  const { bytes } = attribute;
  if (bytes.length === 0) return { value: true };
  const text = decodeText(bytes.subarray(0, -1));
  if (bytes.at(-1) === 0 && /^[ -~]{2,}$/.test(text)) return { value: text };
  return [1, 2, 4, 8].includes(bytes.length)
    ? { value: scalarOf(BigInt(attribute.integer())) }
    : unexplained(bytes, showsSecrets);
}

function meaningOf(schema: Schema, field: Field, integer: bigint): string | undefined {
  const choices = schema.choices(field.target);
  if (field.flags & FieldFlag.AsFlags) {
    return choices.filter(({ value }) => integer >> BigInt(value) & 1n).map(({ name }) => name).join(", ");
  }
  return choices.find(({ value }) => BigInt(value) === BigInt.asUintN(64, integer))?.name;
}

/** Undefined where an integer has the wrong size. */
export function fieldValue(
  schema: Schema,
  field: Field,
  bytes: Uint8Array,
  markedBigEndian = false,
): Value | undefined {
  if (field.hint === Hint.Ip && [4, 16].includes(bytes.length)) {
    return { value: bytes.length === 4 ? bytes.join(".") : formatIp(bytes) };
  }
  if (field.hint === Hint.Mac) return { value: hexOf(bytes, ":") };
  if (field.kind === Kind.Flag && bytes.length === 0) return { value: true };
  if (field.kind === Kind.String) return { value: decodeText(bytes).split("\0")[0]! };
  if (field.kind > Kind.Signed) return { hex: hexOf(bytes) };
  const { width } = field;
  const read = (part: Uint8Array) =>
    integerOf(part, field.kind === Kind.Signed, markedBigEndian || (field.flags & FieldFlag.BigEndian) !== 0);
  if (field.shape === Shape.Packed) {
    if (bytes.length % width !== 0) return undefined;
    const element = (index: number) => scalarOf(read(bytes.subarray(index * width, (index + 1) * width)));
    return { value: Array.from({ length: bytes.length / width }, (_, index) => element(index)) };
  }
  if (!(width ? [width] : [4, 8]).includes(bytes.length)) return undefined;
  const meaning = meaningOf(schema, field, read(bytes));
  return { value: scalarOf(read(bytes)), ...meaning && { meaning } };
}
