// The ways to test a field: each to expressions, and back.

import { Invalid, objectOf, refuse, unchecked, within } from "../../../base/input.ts";
import type { Scalar } from "../types.ts";
import { type DataType, reordered, TYPES } from "../values/data-types.ts";
import { filled, formatSpan, maskOf, parseSpan, prefixLengthOf, type Span } from "../values/spans.ts";
import type { Attributes } from "../wire/plain.ts";
import { type Cursor, lookupOf } from "./cursor.ts";
import type { PacketField } from "./fields.ts";
import { NETWORK_KEYS, PROTOCOL_KEYS } from "./knowledge.ts";
import { inlineSet, type Program } from "./program.ts";

export const INVERTED = 1;
const BOUNDS = { over: "gt", under: "lt", atLeast: "gte", atMost: "lte" } as const;
const TEST = objectOf(
  Object.fromEntries(
    ["not", "set", "value", "mask", "is", "oneOf", ...Object.keys(BOUNDS)].map((key) => [key, unchecked]),
  ),
);

function isZero(hex: string): boolean {
  return /^0*$/.test(hex);
}

/** One of the values in a test. */
export function sampleOf(program: Program, test: unknown): unknown {
  if (typeof test !== "object" || test === null) return test;
  const { set } = test as Attributes;
  return typeof set === "string" ? program.scope.sets.get(set)?.key?.[0] : sampleOf(program, Object.values(test)[0]);
}

function compare(program: Program, op: string, value: string): void {
  program.emit("cmp", { sreg: 1, op, data: { value } });
}

function compileSpan(program: Program, field: PacketField, span: Span, isNegated: boolean): void {
  const { type } = field;
  const [low, high] = span;
  const op = isNegated ? "neq" : "eq";
  const bits = low !== high && (type.family || type === TYPES.linkName) ? prefixLengthOf(span) : undefined;
  const isInBytes = bits !== undefined && bits > 0 && bits % 8 === 0;
  // Only a header can be read in part, and a name's end is what a star leaves out.
  const isShortRead = isInBytes && field.name === "payload";
  program.load([isShortRead ? { ...field, data: { ...field.data, len: bits / 8 } } : field], low !== high);
  if (low === high) return compare(program, op, reordered(type, low));
  if (isInBytes) return compare(program, op, low.slice(0, bits / 4));
  if (bits !== undefined) return (program.mask(maskOf(bits, type.size)), compare(program, op, low));
  if (isNegated) return program.emit("range", { sreg: 1, op: 1, fromData: { value: low }, toData: { value: high } });
  compare(program, "gte", low);
  compare(program, "lte", high);
}

function compileList(program: Program, field: PacketField, values: unknown, isNegated: boolean): void {
  const { family } = field.type;
  if (
    family && Array.isArray(values) &&
    values.some((value) =>
      typeof value === "string" && value.includes(family === "ipv6" ? "." : ":") &&
      value.includes(":") !== (family === "ipv6")
    )
  ) {
    throw new Invalid("mixes IPv4 and IPv6; write a rule for each");
  }
  const { set, layout } = inlineSet([field.type], undefined, values);
  program.load([field], layout.isInterval);
  program.emit("lookup", { set, sreg: 1, flags: isNegated ? INVERTED : 0 });
}

function compileMasked(program: Program, field: PacketField, mask: string, op: string, value: string): void {
  program.load([field], false);
  program.mask(reordered(field.type, mask));
  compare(program, op, reordered(field.type, value));
}

function compileObject(program: Program, field: PacketField, given: unknown, isNegated: boolean): void {
  const test = TEST(given) as Attributes;
  const [form, ...others] = Object.keys(test);
  const { type } = field;
  const parse = (key: string) => within(key, type.parse, test[key]);
  if (form === "value" || form === "mask") {
    if (others.join() !== (form === "mask" ? "value" : "mask")) throw new Invalid("must have both value and mask");
    const [value, mask] = [parse("value"), parse("mask")];
    if ((BigInt(`0x${value}`) & ~BigInt(`0x${mask}`)) !== 0n) refuse("value", "has bits that mask lacks");
    return compileMasked(program, field, mask, isNegated ? "neq" : "eq", value);
  }
  if (form === undefined || others.length > 0) throw new Invalid("must have one key, such as not or set");
  if ((form === "is" || form === "oneOf") && !type.isFlags) refuse(form, "is only for flags; give the value or a list");
  within(form, (value) => {
    if (form === "not" && !isNegated) return compileTest(program, field, value, true);
    if (form === "oneOf") return compileList(program, field, value, isNegated);
    if (form === "is") return compileSpan(program, field, parseSpan(type, value), isNegated);
    if (form === "set") {
      const source = program.namedSet(value);
      program.loadKey([field.key], source);
      return program.emit("lookup", { set: source.set, sreg: 1, flags: isNegated ? INVERTED : 0 });
    }
    if (isNegated) throw new Invalid("cannot go inside not");
    program.load([field], true);
    compare(program, BOUNDS[form as "over"], type.parse(value));
  }, test[form]);
}

function compileTest(program: Program, field: PacketField, test: unknown, isNegated: boolean): void {
  const { type } = field;
  if (typeof test === "object" && test !== null && !Array.isArray(test)) {
    return compileObject(program, field, test, isNegated);
  }
  if (type.isFlags) {
    const bits = type.parse(test);
    if (isZero(bits)) throw new Invalid("must have a flag, as the rule would match nothing");
    return compileMasked(program, field, bits, isNegated ? "eq" : "neq", "0".repeat(bits.length));
  }
  if (Array.isArray(test)) compileList(program, field, test, isNegated);
  else compileSpan(program, field, parseSpan(type, test), isNegated);
}

/** The values that a packet can have once it has passed a test on which other fields depend. */
export function passingValues({ key, type }: PacketField, test: unknown): Scalar[] | undefined {
  if (!NETWORK_KEYS.includes(key) && !PROTOCOL_KEYS.includes(key) && key !== "iifType") return undefined;
  const values = [test].flat();
  if (values.some((value) => typeof value === "object")) return undefined;
  return values.map((value) => formatSpan(type, parseSpan(type, value)) as Scalar);
}

function setNamedIn(test: unknown): unknown {
  const { set, not } = Object(test) as Attributes;
  return set ?? not?.set;
}

export function compileMatch(program: Program, key: string, test: unknown): void {
  const { family } = program.scope;
  if (key === "family" && (family === "bridge" || family === "netdev")) {
    throw new Invalid(`never matches in a table of the family ${family}; use etherType`);
  }
  const set = setNamedIn(test);
  if (typeof set === "string") within("set", (name) => program.namedSet(name), set);
  const field = program.fieldFor(key, sampleOf(program, test));
  compileTest(program, field, test, false);
  const values = passingValues(field, test);
  if (values) program.known.learn(key, values);
}

function decodeMasked(type: DataType, mask: string, { op, data: { value } }: Attributes): unknown {
  const format = (hex: string) => type.format(reordered(type, hex));
  if (type.isFlags && isZero(value)) return op === "neq" ? format(mask) : { not: format(mask) };
  const bits = [...mask].reduce((count, digit) => count + Math.clz32(~(parseInt(digit, 16) << 28)), 0);
  const test = type.family && maskOf(bits, type.size) === mask
    ? formatSpan(type, [value, filled(value, bits)])
    : { value: format(value), mask: format(mask) };
  return op === "neq" ? { not: test } : test;
}

function decodeTest(cursor: Cursor, field: PacketField): unknown {
  const { type } = field;
  const negated = (isNegated: unknown, test: unknown) => isNegated ? { not: test } : test;
  const exactly = (span: Span) => type.isFlags ? { is: formatSpan(type, span) } : formatSpan(type, span);
  const lookup = cursor.take("lookup", ({ dreg }) => dreg === undefined);
  if (lookup) {
    const { set, elements } = lookupOf([field], lookup.set) as Attributes;
    return negated(lookup.flags, set !== undefined ? { set } : type.isFlags ? { oneOf: elements } : elements);
  }
  const range = cursor.take("range");
  if (range) return negated(range.op, exactly([range.fromData.value, range.toData.value]));
  const mask = cursor.take("bitwise", ({ mask }) => mask)?.mask.value;
  const comparison = cursor.take("cmp");
  if (!comparison) return undefined;
  if (mask) return decodeMasked(type, mask, comparison);
  const { op, data: { value } } = comparison;
  if (op === "eq" || op === "neq") {
    const low = reordered(type, value).padEnd(type.size * 2, "0");
    return negated(op === "neq", exactly([low, filled(low, value.length * 4)]));
  }
  const high = op === "gte" && cursor.take("cmp", ({ op }) => op === "lte");
  if (high) return exactly([value, high.data.value]);
  return { [Object.keys(BOUNDS).find((bound) => BOUNDS[bound as "over"] === op)!]: type.format(value) };
}

export function decodeMatch(cursor: Cursor): [PacketField, unknown] | undefined {
  const field = cursor.takeField();
  const test = field && decodeTest(cursor, field);
  if (test === undefined) return undefined;
  const values = passingValues(field!, test);
  if (values) cursor.known.learn(field!.key, values);
  return [field!, test];
}
