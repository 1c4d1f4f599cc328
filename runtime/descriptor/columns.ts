// Values and columns, through the core.

import { theCore } from "../core/core.ts";
import { DescriptorColumn, Fault, Result } from "../core/generated/abi.ts";
import { NlwasmError, type PolicyError } from "../base/errors.ts";
import { suggest } from "../base/wording.ts";
import type { BigIntColumn, NumberColumn } from "../codec/columns.ts";
import { showValue } from "./bits.ts";
import { type Builder, builderFor, coreBuilder } from "./builder.ts";
import { isRecord, type LaidField, type Layout, refusal } from "./layout.ts";
import { loadWords } from "./words.ts";

export type { BigIntColumn, NumberColumn };
export type Column = NumberColumn | BigIntColumn;

const UNSIGNED = [Uint8Array, Uint16Array, Uint32Array, BigUint64Array];
const SIGNED = [Int8Array, Int16Array, Int32Array, BigInt64Array];

/** Few enough that they stay in the processor's cache between the copy and their use. */
const BATCH_ROWS = 8192;

/** Addresses in the builder's memory. Each field has `columnBytes` of room, from `elements` on. */
interface Workspace {
  readonly builder: Builder;
  readonly layout: number;
  readonly columns: number;
  readonly elements: number;
  readonly columnBytes: number;
}

function openWorkspace(builder: Builder, { record, fields }: Layout, rows: number): Workspace {
  const columnBytes = Math.min(rows, BATCH_ROWS) * 8;
  const layout = builder.inputs.reserve(record.length + fields.length * (DescriptorColumn.END + columnBytes));
  const columns = layout + record.length;
  const elements = columns + fields.length * DescriptorColumn.END;
  builder.core.bytes.fill(0, columns, elements).set(record, layout);
  return { builder, layout, columns, elements, columnBytes };
}

/** Gives the address of the column's elements. */
function placeColumn(space: Workspace, position: number, width: number, isSigned: boolean): number {
  const { view } = space.builder.core;
  const record = space.columns + position * DescriptorColumn.END;
  const address = space.elements + position * space.columnBytes;
  view.setUint32(record + DescriptorColumn.address, address, true);
  view.setUint16(record + DescriptorColumn.width, width, true);
  view.setUint16(record + DescriptorColumn.isSigned, Number(isSigned), true);
  return address;
}

function givenByPosition(layout: Layout, given: object, what: string): [position: number, value: unknown][] {
  if (!isRecord(given)) throw refusal(what, "must be an object, by the fields' names");
  const found: [number, unknown][] = [];
  for (const [name, value] of Object.entries(given)) {
    const position = layout.positions.get(name);
    if (position === undefined) throw refusal(name, `is not a field${suggest(name, layout.positions.keys())}`);
    if (value !== undefined) found.push([position, value]);
  }
  return found;
}

function misfit({ bits, isSigned }: LaidField, attribute: string, value: unknown): PolicyError {
  const end = 1n << BigInt(bits - Number(isSigned));
  const isInexact = bits > 53 && Number.isInteger(value) && !Number.isSafeInteger(value);
  const wanted = `${isInexact ? "a bigint" : "an integer"} from ${isSigned ? -end : 0} to ${end - 1n}`;
  return refusal(attribute, `must be ${wanted}, not ${showValue(value)}`);
}

function misfitPlace({ core }: Builder, fault: Fault): [position: number, row: number] {
  const decoder = new TextDecoder();
  if (fault !== Fault.Policy) throw new NlwasmError("TOO_LARGE", `descriptor: ${decoder.decode(core.output())}`);
  const path = core.result(Result.path);
  return JSON.parse(decoder.decode(core.bytes.subarray(path, path + core.result(Result.pathLength))));
}

/** Gives a view of the descriptor in the core, which lasts until the next call. */
export function composeOne(layout: Layout, values: object): Uint8Array {
  const given = givenByPosition(layout, values, "values");
  const builder = coreBuilder();
  const { core } = builder;
  const target = builder.staged.reserve(layout.size);
  const space = openWorkspace(builder, layout, 1);
  for (const [position, value] of given) {
    const isInteger = typeof value === "bigint" || typeof value === "boolean" || Number.isSafeInteger(value);
    const wide = isInteger ? BigInt(value as number) : undefined;
    if (wide === undefined || wide !== (wide < 0n ? BigInt.asIntN(64, wide) : BigInt.asUintN(64, wide))) {
      throw misfit(layout.fields[position]!, layout.fields[position]!.name, value);
    }
    core.view.setBigInt64(placeColumn(space, position, 8, wide < 0n), wide, true);
  }
  const fault = core.buildDescriptors(space.layout, space.columns, 1, target);
  if (fault === Fault.None) return core.bytes.subarray(target, target + layout.size);
  const [position] = misfitPlace(builder, fault);
  throw misfit(layout.fields[position]!, layout.fields[position]!.name, new Map(given).get(position));
}

/** Composes every descriptor before any is stored, so that a refusal leaves the caller's memory alone. */
export function composeMany(layout: Layout, columns: object, chooseBuilder = builderFor): Uint8Array {
  const given = givenByPosition(layout, columns, "columns") as [number, Column][];
  if (given.length === 0) throw refusal("columns", "must hold at least one column");
  const count = given[0]![1]?.length;
  for (const [position, column] of given) {
    const { name } = layout.fields[position]!;
    if (![...UNSIGNED, ...SIGNED].some((type) => column instanceof type)) {
      throw refusal(name, "must be a typed array of integers");
    }
    if (column.length !== count) throw refusal(name, `has ${column.length} rows, but the first column has ${count}`);
  }
  const builder = chooseBuilder(count);
  const { core } = builder;
  const address = builder.staged.reserve(count * layout.size);
  const space = openWorkspace(builder, layout, count);
  const placed = given.map(([position, column]) => ({
    column,
    at: placeColumn(space, position, column.BYTES_PER_ELEMENT, SIGNED.some((type) => column instanceof type)),
  }));
  for (let first = 0; first < count; first += BATCH_ROWS) {
    const rows = Math.min(count - first, BATCH_ROWS);
    for (const { column: { buffer, byteOffset, BYTES_PER_ELEMENT: width }, at } of placed) {
      core.bytes.set(new Uint8Array(buffer, byteOffset + first * width, rows * width), at);
    }
    const fault = core.buildDescriptors(space.layout, space.columns, rows, address + first * layout.size);
    if (fault === Fault.None) continue;
    const [position, row] = misfitPlace(builder, fault);
    const field = layout.fields[position]!;
    throw misfit(field, `${field.name}[${first + row}]`, new Map(given).get(position)![first + row]);
  }
  return core.bytes.subarray(address, address + count * layout.size);
}

export function parseOne(layout: Layout, region: DataView): Record<string, number | bigint> {
  const core = theCore();
  const source = coreBuilder().staged.reserve(layout.size);
  const space = openWorkspace(coreBuilder(), layout, 1);
  const addresses = layout.fields.map(({ isSigned }, position) => placeColumn(space, position, 8, isSigned));
  loadWords(layout, region, source);
  core.parseDescriptors(space.layout, space.columns, 1, source);
  const { view } = core;
  return Object.fromEntries(layout.fields.map(({ name, mask, isSigned }, position) => {
    const at = addresses[position]!;
    if (typeof mask === "bigint") return [name, isSigned ? view.getBigInt64(at, true) : view.getBigUint64(at, true)];
    return [name, isSigned ? view.getInt32(at, true) : view.getUint32(at, true)];
  }));
}

export function parseColumns(layout: Layout, region: DataView): Record<string, Column> {
  const core = theCore();
  const count = region.byteLength / layout.size;
  const source = coreBuilder().staged.reserve(Math.min(count, BATCH_ROWS) * layout.size);
  const space = openWorkspace(coreBuilder(), layout, count);
  const placed = layout.fields.map(({ name, mask, bits, isSigned }, position) => {
    const order = typeof mask === "bigint" ? 3 : bits > 16 ? 2 : bits > 8 ? 1 : 0;
    const column: Column = new (isSigned ? SIGNED : UNSIGNED)[order]!(count);
    return { name, column, at: placeColumn(space, position, column.BYTES_PER_ELEMENT, isSigned) };
  });
  for (let first = 0; first < count; first += BATCH_ROWS) {
    const rows = Math.min(count - first, BATCH_ROWS);
    loadWords(layout, new DataView(region.buffer, region.byteOffset + first * layout.size, rows * layout.size), source);
    core.parseDescriptors(space.layout, space.columns, rows, source);
    for (const { column: { buffer, BYTES_PER_ELEMENT: width }, at } of placed) {
      new Uint8Array(buffer).set(core.bytes.subarray(at, at + rows * width), first * width);
    }
  }
  return Object.fromEntries(placed.map(({ name, column }) => [name, column]));
}
