// A spec's tables, loaded into the core, and what JavaScript needs to know from them.

import { fromBase64, toBase64 } from "../base/base64.ts";
import { bigEndianTables, type ByteOrder } from "../core/byte-order.ts";
import { type Core, theCore } from "../core/core.ts";
import * as abi from "../core/generated/abi.ts";
import { PolicyError, SpecError } from "../base/errors.ts";
import type { FamilyTypes, Spec } from "../spec/spec.ts";
import { quote, suggest } from "../base/wording.ts";
import { decodeText } from "./text.ts";

export interface Operation extends Omit<abi.Operation, "name"> {
  readonly index: number;
  readonly name: string;
}

export interface Field extends Omit<abi.Field, "name" | "key"> {
  readonly name: string;
  readonly key: string;
}

export interface Layout extends abi.Layout {
  readonly fields: readonly Field[];
}

export interface Choice extends Omit<abi.Choice, "name"> {
  readonly name: string;
}

const NOT_ASCII = /[\x80-\xff]/;

const schemas = new WeakMap<object, Schema>();
const loadedSpecs = new Set<WeakRef<Spec<FamilyTypes>>>();
const unusedSpecs = new FinalizationRegistry<WeakRef<Spec<FamilyTypes>>>((reference) => loadedSpecs.delete(reference));
const unusedTables = new FinalizationRegistry<number>((address) => theCore().release(address));

export class Schema {
  /** The address of the tables in the core's memory. */
  readonly address: number;
  readonly spec: Spec<FamilyTypes>;
  readonly name: string;
  readonly protocol: number;
  readonly isGeneric: boolean;
  readonly byteOrder: ByteOrder;
  readonly operations: readonly Operation[];
  /** Ids by name; zero where only the running kernel knows. */
  readonly groups: ReadonlyMap<string, number>;
  readonly #core: Core = theCore();
  readonly #head: abi.Tables;
  readonly #operationsByName: ReadonlyMap<string, Operation>;
  readonly #keyAddresses = new Map<string, number>();
  #keysRead = 0;
  #bigEndian: Schema | undefined;

  /** For a socket, whose kernel is little-endian on every machine that the runtimes support. */
  static of(spec: Spec<FamilyTypes>): Schema {
    return Schema.inOrder(spec, "little");
  }

  /** Without `byteOrder`, it is the one that the spec was compiled for. */
  static inOrder(spec: Spec<FamilyTypes>, byteOrder: ByteOrder | undefined): Schema {
    if (typeof spec?.tables !== "string") {
      throw new PolicyError('expected a spec: the default export of "nlwasm/specs/NAME", or what loadSpec resolves to');
    }
    const schema = schemas.get(spec) ?? new Schema(spec, false);
    if (byteOrder === undefined || byteOrder === schema.byteOrder) return schema;
    if (byteOrder === "little") {
      throw new PolicyError(`the tables of ${schema.name} are for a big-endian kernel, not for a little-endian one`);
    }
    const { name } = schema;
    return schema.#bigEndian ??= new Schema(
      { name, tables: toBase64(bigEndianTables(name, fromBase64(spec.tables))) },
      false,
    );
  }

  /** For a spec of specs/generated, whose tables the tests have checked already. */
  static ofBundled(spec: Spec<FamilyTypes>): Schema {
    return schemas.get(spec) ?? new Schema(spec, true);
  }

  /** Every little-endian spec that has been loaded, and is still held. */
  static specsInUse(): Spec<FamilyTypes>[] {
    return [...loadedSpecs].flatMap((reference) => reference.deref() ?? []);
  }

  private constructor(spec: Spec<FamilyTypes>, isBundled: boolean) {
    this.spec = spec;
    this.address = loadTables(spec, isBundled);
    schemas.set(spec, this);
    unusedTables.register(this, this.address);
    const head = this.#head = abi.readTables(this.#core.view, this.address);
    this.byteOrder = head.version === abi.BIG_ENDIAN_TABLES_VERSION ? "big" : "little";
    if (this.byteOrder === "little") {
      const reference = new WeakRef(spec);
      loadedSpecs.add(reference);
      unusedSpecs.register(spec, reference);
    }
    this.name = this.#string(head.name);
    this.protocol = head.protocol;
    this.isGeneric = head.isGeneric !== 0;
    this.operations = this.#records(abi.readOperation, abi.Operation.END, head.operations, head.operationCount)
      .map((operation, index) => ({ ...operation, index, name: this.#string(operation.name) }));
    this.#operationsByName = new Map(this.operations.map((operation) => [operation.name, operation]));
    this.groups = new Map(
      this.#records(abi.readGroup, abi.Group.END, head.groups, head.groupCount).map((
        { name, id },
      ) => [this.#string(name), id]),
    );
  }

  #string(offset: number): string {
    const { bytes, view } = this.#core;
    const start = this.address + offset + 2;
    const name = bytes.subarray(start, start + (view.getUint16(start - 2, true) & ~abi.STRING_NEEDS_ESCAPES));
    // For a short name this is several times faster than a TextDecoder, and start-up reads hundreds.
    const text = String.fromCharCode.apply(null, name as unknown as number[]);
    return NOT_ASCII.test(text) ? decodeText(name) : text;
  }

  #records<T>(read: (view: DataView, at: number) => T, size: number, section: number, count: number): T[] {
    const records: T[] = [];
    for (let index = 0; index < count; index++) {
      records.push(read(this.#core.view, this.address + section + index * size));
    }
    return records;
  }

  /** Finds an operation that can be called in this way. */
  operation(name: string, way: "do" | "dump"): Operation {
    const operation = this.#operationsByName.get(name);
    if (operation && operation.flags & (way === "do" ? abi.OperationFlag.Do : abi.OperationFlag.Dump)) return operation;
    const isCallable = ({ flags }: Operation) => flags & (abi.OperationFlag.Do | abi.OperationFlag.Dump);
    if (!operation) {
      const others = this.operations.filter(isCallable).map((other) => other.name);
      throw new PolicyError(`${this.name} has no operation ${quote(String(name))}${suggest(String(name), others)}`);
    }
    const instead = isCallable(operation) ? `use ${way === "do" ? "dump" : "do"}` : "it is an event";
    throw new PolicyError(`${this.name} ${name} has no ${way}; ${instead}`);
  }

  /** The operation that has the layout of this one's replies. */
  replyOf(operation: Operation): Operation {
    return operation.flags & abi.OperationFlag.ReplyFollows ? this.operations[operation.index + 1]! : operation;
  }

  get hasSecrets(): boolean {
    return this.#records(abi.readField, abi.Field.END, this.#head.fields, this.#head.fieldCount).some(({ flags }) =>
      flags & abi.FieldFlag.Secret
    );
  }

  layoutAddress(index: number): number {
    return this.address + this.#head.layouts + index * abi.Layout.END;
  }

  /** Reads a layout without its fields, which take long to read. */
  bareLayoutAt(address: number): abi.Layout {
    return abi.readLayout(this.#core.view, address);
  }

  fieldAddress({ firstField }: abi.Layout, position: number): number {
    return this.address + this.#head.fields + (firstField + position) * abi.Field.END;
  }

  keyOf(layout: abi.Layout, position: number): string {
    return this.#string(this.#core.view.getUint32(this.fieldAddress(layout, position) + abi.Field.key, true));
  }

  field(layout: abi.Layout, position: number): Field {
    const field = abi.readField(this.#core.view, this.fieldAddress(layout, position));
    const named = field as Omit<Field, "name" | "key"> as { -readonly [Key in keyof Field]: Field[Key] };
    named.name = this.#string(field.name);
    named.key = this.#string(field.key);
    return named;
  }

  layoutAt(address: number): Layout {
    const layout = this.bareLayoutAt(address);
    return { ...layout, fields: Array.from({ length: layout.fieldCount }, (_, at) => this.field(layout, at)) };
  }

  layout(index: number): Layout {
    return this.layoutAt(this.layoutAddress(index));
  }

  choices(list: number): Choice[] {
    const { first, count } = abi.readChoiceList(
      this.#core.view,
      this.address + this.#head.choiceLists + list * abi.ChoiceList.END,
    );
    return this.#records(abi.readChoice, abi.Choice.END, this.#head.choices + first * abi.Choice.END, count)
      .map((choice) => ({ ...choice, name: this.#string(choice.name) }));
  }

  /** The address of a key's string, by which the core recognises it. The keys are read only as far as need be. */
  keyAddress(key: string): number | undefined {
    const addresses = this.#keyAddresses;
    const known = addresses.get(key);
    if (known !== undefined) return known;
    while (!addresses.has(key) && this.#keysRead < this.#head.fieldCount) {
      const field = this.address + this.#head.fields + this.#keysRead++ * abi.Field.END;
      const offset = this.#core.view.getUint32(field + abi.Field.key, true);
      addresses.set(this.#string(offset), this.address + offset);
    }
    return addresses.get(key);
  }
}

function loadTables(spec: Spec<FamilyTypes>, isBundled: boolean): number {
  const core = theCore();
  const position = { file: spec.name, line: 0, column: 0 };
  let tables: Uint8Array;
  try {
    tables = fromBase64(spec.tables);
  } catch (cause) {
    throw new SpecError("damaged tables", position, { cause });
  }
  const address = core.allocate(tables.length);
  core.bytes.set(tables, address);
  if (isBundled || core.checkTables(address, tables.length) === abi.Fault.None) return address;
  core.release(address);
  throw new SpecError(decodeText(core.output()), position);
}
