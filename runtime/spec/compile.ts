// A family's model, to the tables that the core reads. wasm/abi.ts describes their records.

import * as abi from "../core/generated/abi.ts";
import { writeRecord } from "../core/records.ts";
import type { Enum, Family, Operation, SubMessage } from "./model.ts";
import { type FieldPlan, joinCode, Plan, requireIndexable } from "./plan.ts";
import { parseInteger } from "./load/source.ts";

const ALL_ONES = 2n ** 64n - 1n;

/** Strings lie right after the header, so that their offsets are known as they are added. */
class Strings {
  readonly #offsets = new Map<string, number>();
  readonly #encoded: [offset: number, bytes: Uint8Array, needsEscapes: boolean][] = [];
  end: number = abi.Tables.END;

  add(text: string): number {
    let offset = this.#offsets.get(text);
    if (offset === undefined) {
      const bytes = new TextEncoder().encode(text);
      this.#offsets.set(text, offset = this.end);
      this.#encoded.push([offset, bytes, /[^ -~]|["\\]/.test(text)]);
      this.end += 2 + bytes.length;
    }
    return offset;
  }

  writeTo(tables: Uint8Array, view: DataView): void {
    for (const [offset, bytes, needsEscapes] of this.#encoded) {
      view.setUint16(offset, bytes.length | (needsEscapes ? abi.STRING_NEEDS_ESCAPES : 0), true);
      tables.set(bytes, offset + 2);
    }
  }
}

function clamp(value: bigint, least: bigint, most: bigint): bigint {
  return value < least ? least : value > most ? most : value;
}

function limitsOf({ kind, checks }: FieldPlan): abi.Limits {
  const [least, most] = kind === abi.Kind.Signed ? [-(2n ** 63n), 2n ** 63n - 1n] : [0n, ALL_ONES];
  return {
    min: clamp(checks.min ?? least, least, most),
    max: clamp(checks.max ?? most, least, most),
    mask: checks.mask ?? ALL_ONES,
    minLength: checks.minLength ?? 0,
    maxLength: checks.maxLength ?? 0xffffffff,
  };
}

function checksum(bytes: Uint8Array): number {
  return bytes.reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193), 0x811c9dc5);
}

class Compiler {
  readonly #family: Family;
  readonly #plan: Plan;
  readonly #strings = new Strings();
  readonly #choiceLists: abi.ChoiceList[] = [{ first: 0, count: 0 }];
  readonly #choices: abi.Choice[] = [];
  readonly #limits: abi.Limits[] = [{
    min: 0n,
    max: 0n,
    mask: BigInt(abi.MARKS_LITTLE_ENDIAN),
    minLength: 0,
    maxLength: 0,
  }];
  readonly #listIndexes = new Map<Enum | SubMessage, number>();

  constructor(family: Family) {
    this.#family = family;
    this.#plan = new Plan(family);
  }

  #choiceList(source: Enum | SubMessage | undefined): number {
    if (!source) return 0;
    let index = this.#listIndexes.get(source);
    if (index === undefined) {
      const choices = "entries" in source
        ? source.entries.map(({ name, value }) => ({ value, name: this.#strings.add(name), layout: 0 }))
        : source.formats.map((format) => ({
          value: parseInteger(format.value) ?? ALL_ONES,
          name: this.#strings.add(format.value),
          layout: this.#plan.format(format).index,
        }));
      index = this.#choiceLists.push({ first: this.#choices.length, count: choices.length }) - 1;
      this.#listIndexes.set(source, index);
      for (const choice of choices) this.#choices.push(choice);
    }
    return index;
  }

  #field(field: FieldPlan, mayBePlain: boolean): abi.Field {
    const hasLimits = Object.values(field.checks).some((check) => check !== undefined);
    const isPlain = mayBePlain && field.kind === abi.Kind.Unsigned &&
      !(field.shape | field.hint | field.flags & abi.NOT_PLAIN);
    return {
      ...field,
      name: this.#strings.add(field.name),
      key: this.#strings.add(field.key),
      selector: field.selectorKey === undefined ? 0 : this.#strings.add(field.selectorKey),
      target: field.layout?.index ?? this.#choiceList(field.subMessage ?? field.enum),
      limits: hasLimits ? this.#limits.push(limitsOf(field)) - 1 : 0,
      plainWidth: isPlain ? field.width : 0,
    };
  }

  #operation(operation: Operation): abi.Operation {
    const { doId, dumpId, eventId } = operation;
    const flagIf = (condition: boolean, flag: abi.OperationFlag) => condition ? flag : 0;
    return {
      name: this.#strings.add(operation.name),
      dumpDefaults: this.#strings.add(operation.dumpDefaults ?? ""),
      layout: this.#plan.message(operation).index,
      flags: flagIf(doId !== undefined, abi.OperationFlag.Do) | flagIf(dumpId !== undefined, abi.OperationFlag.Dump) |
        flagIf(operation.doReplies, abi.OperationFlag.Replies) |
        flagIf(eventId !== undefined, abi.OperationFlag.Event) |
        flagIf(operation.reply !== undefined, abi.OperationFlag.ReplyFollows),
      doId: doId ?? 0,
      dumpId: dumpId ?? 0,
      eventId: eventId ?? 0,
      joinBy: joinCode(operation.join),
    };
  }

  compile(): Uint8Array {
    const family = this.#family;
    const name = this.#strings.add(family.name);
    const operations = family.operations.map((operation) => this.#operation(operation));
    const groups = family.groups.map((group) => ({ name: this.#strings.add(group.name), id: group.id ?? 0 }));
    const fields: abi.Field[] = [];
    const layouts = this.#plan.layouts.map((layout): abi.Layout => {
      const firstField = fields.length;
      let plainMembers = 0n;
      layout.fields.forEach((plan, position) => {
        const isMember = position >= layout.indexEnd && position < layout.memberEnd;
        const field = this.#field(plan, !isMember || position < 64);
        if (isMember && field.plainWidth > 0) plainMembers |= 1n << BigInt(position);
        fields.push(field);
      });
      return {
        ...layout,
        plainMembers,
        firstField,
        fieldCount: layout.fields.length,
        hasAttributes: Number(layout.hasAttributes),
      };
    });
    requireIndexable(family, Math.max(operations.length, layouts.length, fields.length, this.#choiceLists.length));

    let end = this.#strings.end;
    const writers: ((view: DataView) => void)[] = [];
    const section = <T>(offsets: abi.Offsets<T>, records: readonly T[]): number => {
      const start = end + (-end & 7);
      end = start + records.length * offsets.END;
      writers.push((view) =>
        records.forEach((record, index) => writeRecord(view, start + index * offsets.END, offsets, record))
      );
      return start;
    };
    const head: abi.Tables = {
      magic: abi.TABLES_MAGIC,
      version: abi.TABLES_VERSION,
      checksum: 0,
      name,
      protocol: family.protocol,
      isGeneric: Number(family.level !== "netlink-raw"),
      familyVersion: family.version,
      operations: section(abi.Operation, operations),
      operationCount: operations.length,
      groups: section(abi.Group, groups),
      groupCount: groups.length,
      layouts: section(abi.Layout, layouts),
      layoutCount: layouts.length,
      fields: section(abi.Field, fields),
      fieldCount: fields.length,
      choiceLists: section(abi.ChoiceList, this.#choiceLists),
      choiceListCount: this.#choiceLists.length,
      choices: section(abi.Choice, this.#choices),
      choiceCount: this.#choices.length,
      limits: section(abi.Limits, this.#limits),
      limitCount: this.#limits.length,
      length: end + abi.TABLES_SLACK,
    };

    const tables = new Uint8Array(head.length);
    const view = new DataView(tables.buffer);
    writeRecord(view, 0, abi.Tables, head);
    this.#strings.writeTo(tables, view);
    for (const write of writers) write(view);
    return sealTables(tables);
  }
}

/** Writes the checksum. */
export function sealTables(tables: Uint8Array): Uint8Array {
  new DataView(tables.buffer, tables.byteOffset).setUint32(
    abi.Tables.checksum,
    checksum(tables.subarray(abi.Tables.name)),
    true,
  );
  return tables;
}

export function compileTables(family: Family): Uint8Array {
  return new Compiler(family).compile();
}
