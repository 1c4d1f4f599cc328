// A table's objects straight from the core's tape. The attributes of a record are known when its code is generated, so
// a row whose attributes it lacks costs nothing.

import { type Projection, type RecordCode, SPARE } from "../codec/objects/record-code.ts";
import { objectSource } from "./field-code.ts";
import { type Field, readField, valueAt, type Wire } from "./field.ts";

/** Tells the messages that describe an object from those that only look so. */
export interface Guard {
  readonly uses: readonly string[];
  readonly accepts: (message: never) => boolean;
}

/** Leads through nests to the record that `inner` projects. */
function through([step, ...rest]: readonly string[], inner: Projection): Projection {
  if (step === undefined) return inner;
  const next = through(rest, inner);
  return {
    read: (message: Wire) => valueAt(message, step) === undefined ? undefined : next.read(message[step] as never),
    code: (record) => record.projected(step, next),
  };
}

function rawSource(record: RecordCode, [first, ...rest]: readonly string[]): string {
  if (rest.length === 1 && /^\d+$/.test(rest[0]!)) return record.local(record.element(first!, Number(rest[0])));
  const value = record.value(first!);
  return rest.length === 0 ? value : record.local(value + rest.map((step) => `?.[${JSON.stringify(step)}]`).join(""));
}

/** Undefined for a row that these records do not have. */
function rowSource(record: RecordCode, field: Field): string | undefined {
  const { read, uses, attribute, fromWire, none, unreported, nested } = field;
  const path = attribute?.split(".") ?? [];
  if (!read && !attribute) return undefined;
  if (read ? uses?.every((key) => !record.has(key)) : !record.has(path[0]!)) {
    const value = readField(field, {});
    // An object is made anew each time, as its owner may change it.
    if (typeof value !== "object") return value === undefined ? undefined : record.constant(value);
  }
  const own = field.code?.(record);
  if (own !== undefined) return field.isOmittedIfFalse ? `(${own}) || undefined` : own;
  if (read) return `${record.constant(read)}(${record.message(uses)})`;
  if (nested) return record.projected(path[0]!, through(path.slice(1), nested()));
  const byByte = fromWire?.length === 1 && record.lookUp(attribute!, (raw) => readField(field, { [attribute!]: raw }));
  if (byByte) return byByte;
  const raw = rawSource(record, path);
  let value = raw;
  if (fromWire) value = `${record.constant(fromWire)}(${raw}${fromWire.length > 1 ? `, ${record.message()}` : ""})`;
  if (field.isOmittedIfFalse) value += " || undefined";
  if (none !== undefined) value = `${raw} === ${record.constant(none)} ? undefined : ${value}`;
  return path.length > 1 ? `${raw} === undefined ? ${record.constant(unreported)} : ${value}` : value;
}

export function projectionOf(
  rows: ReadonlyMap<string, Field>,
  read: (wire: Wire) => unknown,
  guard?: Guard,
): Projection {
  return {
    read: (message: Wire) => !guard || guard.accepts(message as never) ? read(message) : undefined,
    code(record, sample: object) {
      if (guard) record.require(`${record.constant(guard.accepts)}(${record.message(guard.uses)})`);
      const variables = [...rows].flatMap(([key, field]) => {
        const source = rowSource(record, field);
        return source === undefined ? [] : [[key, record.local(source)] as const];
      });
      return objectSource(variables, sample, SPARE);
    },
  };
}
