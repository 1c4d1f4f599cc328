// What an object has beyond its typed fields. It is kept in the terms of the spec, so that it can be sent back.

import { isSame } from "../base/equality.ts";
import type { UnknownAttribute } from "../spec/spec.ts";
import type { Field, Wire } from "./field.ts";

/** The attributes that rows take: wholly, in some bits, or in some of their parts. */
type Taken = Map<string, true | number | Taken>;

const UNKNOWN = "$unknown";

function isRecord(value: unknown): value is Wire {
  return (value as object | undefined)?.constructor === Object;
}

function take(taken: Taken, [step, ...others]: readonly string[], mask?: number): void {
  const known = taken.get(step!);
  if (known === true) return;
  if (others.length === 0) return void taken.set(step!, mask === undefined ? true : mask | Number(known ?? 0));
  if (known === undefined) taken.set(step!, new Map());
  take(taken.get(step!) as Taken, others, mask);
}

function leftOver(wire: Wire, taken: Taken): Wire | undefined {
  let left: Wire | undefined;
  for (const key in wire) {
    const known = taken.get(key);
    if (known === true) continue;
    let value = wire[key];
    if (typeof known === "number") value = (Number(value) & ~known) >>> 0 || undefined;
    else if (known && isRecord(value)) value = leftOver(value, known);
    if (value !== undefined) (left ??= {})[key] = value;
  }
  return left;
}

/** What a typed field has written stays. */
function mergeInto(wire: Wire, raw: Wire, taken: Taken | undefined, current: Wire | undefined): void {
  for (const [key, value] of Object.entries(raw)) {
    const [known, written] = [taken?.get(key), wire[key]];
    if (typeof known === "number") wire[key] = (Number(written ?? current?.[key] ?? 0) & known | Number(value)) >>> 0;
    else if (key === UNKNOWN && Array.isArray(written)) wire[key] = written.concat(value);
    else if (isRecord(value) && known !== true) {
      mergeInto((wire[key] ??= {}) as Wire, value, known, current?.[key] as Wire | undefined);
    } else wire[key] ??= value;
  }
}

/** Gives the row that `rest` made its reader and its writer, which depend on the other rows. */
export function completeRest(field: Field, rows: Iterable<Field>): Field {
  const taken: Taken = new Map();
  for (const { attribute, uses = [], mask } of rows) {
    if (attribute) take(taken, attribute.split("."), mask);
    for (const path of uses) take(taken, path.split("."));
  }
  for (const path of field.restOmits!) take(taken, path.split("."));
  return {
    ...field,
    read: (wire: Wire) => leftOver(wire, taken),
    write: (raw: Wire, wire, current) => mergeInto(wire, raw, taken, current),
  };
}

/** The parts of `asked` that `found` lacks, or has otherwise. */
export function lackedBy(asked: Wire, found: Wire | undefined): Wire | undefined {
  let lacked: Wire | undefined;
  for (const [key, value] of Object.entries(asked)) {
    const other = found?.[key];
    let part = isSame(value, other) ? undefined : value;
    if (isRecord(value)) part = lackedBy(value, other as Wire | undefined);
    else if (key === UNKNOWN && Array.isArray(value)) {
      const has = ({ type, bytes }: UnknownAttribute) =>
        (other as UnknownAttribute[] | undefined)?.some((each) => each.type === type && isSame(each.bytes, bytes));
      const missing = value.filter((attribute) => !has(attribute));
      part = missing.length > 0 ? missing : undefined;
    }
    if (part !== undefined) (lacked ??= {})[key] = part;
  }
  return lacked;
}

/** Leaves out the unknown attributes that are zero and that `found` does not list. A new setting is off at zero. */
export function withoutUnusedNovelties(asked: Wire, found: Wire | undefined): Wire {
  if (!Array.isArray(asked[UNKNOWN])) return asked;
  const listed = (found?.[UNKNOWN] as UnknownAttribute[] | undefined ?? []).map(({ type }) => type);
  // An attribute with no bytes is a flag that is set.
  const isUnused = ({ type, bytes }: UnknownAttribute) =>
    !listed.includes(type) && bytes.length > 0 && bytes.every((byte) => byte === 0);
  return { ...asked, [UNKNOWN]: asked[UNKNOWN].filter((attribute) => !isUnused(attribute)) };
}

/** Names each part, as in `parms.limit` or `$unknown[type 31]`. */
export function pathsIn(raw: Wire): string[] {
  return Object.entries(raw).flatMap(([key, value]) => {
    if (isRecord(value)) return pathsIn(value).map((path) => `${key}.${path}`);
    return key === UNKNOWN && Array.isArray(value) ? value.map(({ type }) => `${key}[type ${type}]`) : key;
  });
}
