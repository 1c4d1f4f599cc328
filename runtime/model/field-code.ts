// A table's reader and writer, generated with each key written out: engines are several times slower at a key in a
// variable. Only the library's own names go into the code.

import { mayGenerateCode } from "../codec/objects/code-generation.ts";
import { type Field, readField, type Values, type Wire, writeField } from "./field.ts";

type Rows = readonly (readonly [key: string, field: Field])[];

export type Reader = (wire: object, context: unknown) => Values;

const READS_BEFORE_GENERATING = 8;

function compile<T>(rows: Rows, source: string): T {
  return new Function(...rows.map((_, index) => `field${index}`), `return ${source}`)(...rows.map(([, row]) => row));
}

function stepsOf(attribute: string): string[] {
  return attribute.split(".").map((step) => `[${/^\d+$/.test(step) ? step : JSON.stringify(step)}]`);
}

function readingOf({ read, attribute, fromWire, none, unreported, isOmittedIfFalse }: Field, field: string): string {
  if (read) return `${field}.read(wire, context)`;
  const raw = `wire${stepsOf(attribute!).join("?.")}`;
  if (!fromWire && none === undefined && unreported === undefined && !isOmittedIfFalse) return raw;
  const value = (fromWire ? `${field}.fromWire(raw, wire)` : "raw") + (isOmittedIfFalse ? " || undefined" : "");
  return `(raw = ${raw}) === undefined ? ${field}.unreported : raw === ${field}.none ? undefined : ${value}`;
}

/**
 * An expression for the object that has those of these variables which are defined. One literal is the fastest way to
 * an object, so there is one for objects with the keys of `usual`. `spare` names a variable that it may set.
 */
export function objectSource(variables: readonly (readonly [string, string])[], usual: object, spare: string): string {
  const each = (source: (key: string, value: string, isUsual: boolean) => string) =>
    variables.map(([key, value]) => source(JSON.stringify(key), value, key in usual)).join("");
  return `(${each((_, value, isUsual) => `${value} ${isUsual ? "!==" : "==="} undefined && `)}true
    ? {${each((key, value, isUsual) => isUsual ? `${key}: ${value},` : "")}}
    : (${spare} = {}, ${each((key, value) => `${value} !== undefined && (${spare}[${key}] = ${value}),`)} ${spare}))`;
}

function generateReader(rows: Rows, usual: Values): Reader {
  return compile(
    rows,
    `(wire, context) => {
    let raw;
    ${rows.map(([, field], index) => `const value${index} = ${readingOf(field, `field${index}`)};`).join("")}
    return ${objectSource(rows.map(([key], index) => [key, `value${index}`]), usual, "raw")};
  }`,
  );
}

/** Generating costs more than a short program ever gains, so the first few objects are read row by row. */
export function makeReader(all: Rows): Reader {
  const rows = all.filter(([, { read, attribute }]) => read || attribute);
  let generated: Reader | undefined;
  let count = 0;
  return (wire, context) => {
    if (generated) return generated(wire, context);
    const values: Values = {};
    for (const [key, field] of rows) {
      const value = readField(field, wire as Wire, context);
      if (value !== undefined) values[key] = value;
    }
    if (++count === READS_BEFORE_GENERATING && mayGenerateCode()) generated = generateReader(rows, values);
    return values;
  };
}

function writingOf({ write, attribute, toWire }: Field, field: string): string {
  if (write) return `${field}.write(value, wire, current)`;
  const target = stepsOf(attribute!).reduce((parent, step, at) => (at ? `(${parent} ??= {})` : parent) + step, "wire");
  return `${target} = value === null ? ${field}.none : ${toWire ? `${field}.toWire(value, wire, current)` : "value"}`;
}

export function makeWriter(all: Rows): (values: object, current: Wire) => Wire {
  const rows = all.filter(([, { write, attribute }]) => write || attribute);
  if (!mayGenerateCode()) {
    return (values, current) => {
      const wire = {};
      for (const [key, field] of rows) writeField(field, (values as Values)[key], wire, current);
      return wire;
    };
  }
  const writes = rows.map(([key, field], index) =>
    `if ((value = values[${JSON.stringify(key)}]) !== undefined) ${writingOf(field, `field${index}`)};`
  );
  return compile(rows, `(values, current) => { const wire = {}; let value; ${writes.join("")} return wire; }`);
}
