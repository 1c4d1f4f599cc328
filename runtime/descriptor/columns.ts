// Values and columns, through the core.

import { Block, theCore } from "../core/core.ts";
import { DescriptorColumn, Fault, Result } from "../core/generated/abi.ts";
import { NlwasmError, type PolicyError } from "../base/errors.ts";
import { suggest } from "../base/wording.ts";
import type { BigIntColumn, NumberColumn } from "../codec/columns.ts";
import { showValue } from "./bits.ts";
import { isRecord, type LaidField, type Layout, refusal } from "./layout.ts";
import { loadWords } from "./words.ts";

export type { BigIntColumn, NumberColumn };
export type Column = NumberColumn | BigIntColumn;

const UNSIGNED = [Uint8Array, Uint16Array, Uint32Array, BigUint64Array];
const SIGNED = [Int8Array, Int16Array, Int32Array, BigInt64Array];

/** Few enough that they stay in the processor's cache between the copy and their use. */
const BATCH_ROWS = 2048;

const inputs = new Block();
const staged = new Block();

/** Addresses in the core. Each field has `columnBytes` of room, from `elements` on. */
interface Workspace {
  readonly layout: number;
  readonly columns: number;
  readonly elements: number;
  readonly columnBytes: number;
}

function openWorkspace({ record, fields }: Layout, rows: number): Workspace {
  const columnBytes = Math.min(rows, BATCH_ROWS) * 8;
  const layout = inputs.reserve(record.length + fields.length * (DescriptorColumn.END + columnBytes));
  const columns = layout + record.length;
  const elements = columns + fields.length * DescriptorColumn.END;
  theCore().bytes.fill(0, columns, elements).set(record, layout);
  return { layout, columns, elements, columnBytes };
}

/** Gives the address of the column's elements. */
function placeColumn(space: Workspace, position: number, width: number, isSigned: boolean): number {
  const { view } = theCore();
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

function misfitPlace(fault: Fault): [position: number, row: number] {
  const core = theCore();
  const decoder = new TextDecoder();
  if (fault !== Fault.Policy) throw new NlwasmError("TOO_LARGE", `descriptor: ${decoder.decode(core.output())}`);
  const path = core.result(Result.path);
  return JSON.parse(decoder.decode(core.bytes.subarray(path, path + core.result(Result.pathLength))));
}

/** Gives the address of the descriptor in the core, where it lasts until the next call. */
export function composeOne(layout: Layout, values: object): number {
  const given = givenByPosition(layout, values, "values");
  const core = theCore();
  const target = staged.reserve(layout.size);
  const space = openWorkspace(layout, 1);
  for (const [position, value] of given) {
    const isInteger = typeof value === "bigint" || typeof value === "boolean" || Number.isSafeInteger(value);
    const wide = isInteger ? BigInt(value as number) : undefined;
    if (wide === undefined || wide !== (wide < 0n ? BigInt.asIntN(64, wide) : BigInt.asUintN(64, wide))) {
      throw misfit(layout.fields[position]!, layout.fields[position]!.name, value);
    }
    core.view.setBigInt64(placeColumn(space, position, 8, wide < 0n), wide, true);
  }
  const fault = core.buildDescriptors(space.layout, space.columns, 1, target);
  if (fault === Fault.None) return target;
  const [position] = misfitPlace(fault);
  throw misfit(layout.fields[position]!, layout.fields[position]!.name, new Map(given).get(position));
}

/** Composes every descriptor before any is stored, so that a refusal leaves the caller's memory alone. */
export function composeMany(layout: Layout, columns: object): { address: number; count: number } {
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
  const core = theCore();
  const address = staged.reserve(count * layout.size);
  const space = openWorkspace(layout, count);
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
    const [position, row] = misfitPlace(fault);
    const field = layout.fields[position]!;
    throw misfit(field, `${field.name}[${first + row}]`, new Map(given).get(position)![first + row]);
  }
  return { address, count };
}

export function parseOne(layout: Layout, region: DataView): Record<string, number | bigint> {
  const core = theCore();
  const source = staged.reserve(layout.size);
  const space = openWorkspace(layout, 1);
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
  const source = staged.reserve(Math.min(count, BATCH_ROWS) * layout.size);
  const space = openWorkspace(layout, count);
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
