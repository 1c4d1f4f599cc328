// A field table as a vocabulary: which field a word names.

import type { Field, Values } from "../../../../model/field.ts";
import { unitOf } from "./value.ts";

export type Rows = ReadonlyMap<string, Field>;

export interface Vocabulary {
  readonly rows: Rows;
  /** Its keys are the words that are no fields. */
  readonly idioms?: object;
  /** Where it is in the object, so that `ipv4.forwarding` can name a field of it. */
  readonly path?: string;
  /** Its fields are named only with the path. */
  readonly needsPath?: boolean;
  /** Its fields also go by the kernel's names, as they do in `ip link`. */
  readonly hasKernelNames?: boolean;
}

export const simplified = (word: string): string => word.toLowerCase().replace(/[-_]/g, "");

export function inputRows(rows: Rows): [string, Field][] {
  return [...rows].filter(([, { parse, role }]) => parse && role !== "status");
}

/** Bits of one attribute, and members of a struct, have no name of their own in the kernel. */
function kernelName({ attribute, mask }: Field): string[] {
  return attribute && mask === undefined && !attribute.includes(".") ? [attribute] : [];
}

export function keyNamed({ rows, hasKernelNames }: Vocabulary, word: string): string | undefined {
  const namesInTurn: ((key: string, field: Field) => readonly string[])[] = [
    (key) => [key],
    (_, { aliases = [] }) => aliases,
    (key) => [key.slice(0, key.length - unitOf(key).length)],
    (_, field) => hasKernelNames ? kernelName(field) : [],
  ];
  for (const namesOf of namesInTurn) {
    const found = inputRows(rows).find((row) => namesOf(...row).map(simplified).includes(simplified(word)));
    if (found) return found[0];
  }
  return undefined;
}

/** For help, suggestions and completion. */
export function wordsOf({ rows, idioms = {}, needsPath, path }: Vocabulary): string[] {
  const named = inputRows(rows).filter(([, { role }]) => role !== "secret");
  if (needsPath) return named.map(([key]) => `${path}.${key}`);
  return [...new Set([...Object.keys(idioms), ...named.flatMap(([key, { aliases = [] }]) => [key, ...aliases])])];
}

/** The object at `key`, which is made if it is not there. */
export function objectAt(values: Values, key: string): Values {
  return (values[key] ??= {}) as Values;
}

export function listAt<T = unknown>(values: Values, key: string): T[] {
  return (values[key] ??= []) as T[];
}
