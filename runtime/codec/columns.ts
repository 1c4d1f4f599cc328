// Integer fields of a dump, as typed arrays.

import { theCore } from "../core/core.ts";
import { Kind, Result } from "../core/generated/abi.ts";
import { PolicyError } from "../base/errors.ts";
import { quote, suggest } from "../base/wording.ts";
import type { Reader } from "./reader.ts";
import type { Field, Layout } from "./schema.ts";

/** A column of a field of up to 32 bits. */
export type NumberColumn = Uint8Array | Int8Array | Uint16Array | Int16Array | Uint32Array | Int32Array;
/** A column of a 64-bit, `uint` or `sint` field. */
export type BigIntColumn = BigUint64Array | BigInt64Array;

/** Fields of a dump, with one row for each object. */
export interface Columns<Values = Record<string, NumberColumn | BigIntColumn>> {
  readonly length: number;
  /** Enums and flags are numbers here. A row that lacks the field holds 0. */
  readonly values: Values;
  /** For each field, 1 in the rows that have it, and 0 in the others. */
  readonly present: { readonly [Name in keyof Values]: Uint8Array };
}

/** What the core wrote for one datagram. */
export interface ColumnPage {
  readonly rows: number;
  readonly address: number;
}

/** Keeps pages in the core's memory, which is used again; fresh memory for each costs more than the decoding. */
export class ColumnPages implements Disposable {
  readonly #addresses: number[] = [];

  /** Copies the core's output. */
  keep(): ColumnPage {
    const core = theCore();
    const [start, length] = [core.result(Result.output), core.result(Result.outputLength)];
    const address = core.allocate(length);
    this.#addresses.push(address);
    core.bytes.copyWithin(address, start, start + length);
    return { rows: core.result(Result.messageCount), address };
  }

  [Symbol.dispose](): void {
    for (const address of this.#addresses.splice(0)) theCore().release(address);
  }
}

const ARRAYS = {
  1: [Uint8Array, Int8Array],
  2: [Uint16Array, Int16Array],
  4: [Uint32Array, Int32Array],
  8: [BigUint64Array, BigInt64Array],
} as const;

function widthOf(field: Field): keyof typeof ARRAYS {
  return (field.width || 8) as keyof typeof ARRAYS;
}

/** Asks the reader for these columns. Of a member and an attribute with one name, the attribute is meant. */
export function chooseColumns(reader: Reader, { fields }: Layout, keys: readonly string[]): Field[] {
  if (!Array.isArray(keys)) throw new PolicyError("columns takes an array of field names");
  return keys.map((key) => {
    const position = fields.findLastIndex((field) => field.key === key);
    if (position < 0) {
      throw new PolicyError(
        `there is no field ${quote(String(key))}${suggest(String(key), fields.map((f) => f.key))}`,
        key,
      );
    }
    if (!reader.addColumn(position)) throw new PolicyError(`${key} cannot be a column, as it is not one integer`, key);
    return fields[position]!;
  });
}

export function joinColumnPages(fields: readonly Field[], pages: readonly ColumnPage[]): Columns {
  const length = pages.reduce((sum, page) => sum + page.rows, 0);
  const values = fields.map((field) => new Uint8Array(length * widthOf(field)));
  const present = fields.map(() => new Uint8Array(length));
  let row = 0;
  const { bytes } = theCore();
  for (const { rows, address } of pages) {
    let at = address;
    const take = (size: number) => bytes.subarray(at, (at += size + (-size & 7)) - (-size & 7));
    fields.forEach((field, column) => {
      values[column]!.set(take(rows * widthOf(field)), row * widthOf(field));
      present[column]!.set(take(rows), row);
    });
    row += rows;
  }
  const typed = (field: Field, { buffer }: Uint8Array<ArrayBuffer>) =>
    new ARRAYS[widthOf(field)][field.kind === Kind.Signed ? 1 : 0](buffer);
  return {
    length,
    values: Object.fromEntries(fields.map((field, column) => [field.key, typed(field, values[column]!)])),
    present: Object.fromEntries(fields.map((field, column) => [field.key, present[column]!])),
  };
}
