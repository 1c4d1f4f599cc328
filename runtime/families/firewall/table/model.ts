// A table in the kernel's terms. One that was read and one that was declared have the same form, and so can be compared.

import type { RuleCode } from "../rule/compile.ts";
import type { Scope } from "../rule/program.ts";
import type { Layout } from "../set/elements.ts";
import type { Entry } from "../set/entries.ts";
import type { TableName } from "../types.ts";
import type { Attributes } from "../wire/plain.ts";

export interface ChainModel {
  readonly attributes: Attributes;
  readonly rules: readonly RuleCode[];
}

export interface SetModel {
  readonly attributes: Attributes;
  readonly layout: Layout;
  /** Intervals are sorted. Undefined where they were not declared, or not read. */
  readonly entries: readonly Entry[] | undefined;
}

export interface ObjectModel {
  readonly name: string;
  /** They have its `type`. */
  readonly attributes: Attributes;
}

/** Each map is in the order in which its members were, or are to be, made. */
export interface TableModel extends TableName {
  readonly attributes: Attributes;
  readonly chains: ReadonlyMap<string, ChainModel>;
  readonly sets: ReadonlyMap<string, SetModel>;
  /** By `objectKey`. */
  readonly objects: ReadonlyMap<string, ObjectModel>;
  readonly flowtables: ReadonlyMap<string, Attributes>;
}

export const TABLE_FLAG = { dormant: 1, owner: 2 };
export const FLOWTABLE_FLAG = { offload: 1, counter: 2 };
/** An entry of userdata that nft passes over. It tells a table that was made here from one of iptables. */
export const OWN_MARK = { type: 200, entry: "c800" };

/** Objects of different types may have one name. */
export function objectKey(type: number, name: string): string {
  return `${type} ${name}`;
}

export function scopeOf({ family, sets }: Pick<TableModel, "family" | "sets">): Scope {
  return { family, sets: new Map([...sets].map(([name, { layout }]) => [name, layout])) };
}

export function describeTable({ family, name }: TableName): string {
  return `the table ${family} ${JSON.stringify(name)}`;
}

/** As in `chains.input`, for errors. */
export function pathOf(list: string, name: string): string {
  return /^[\w-]+$/.test(name) ? `${list}.${name}` : `${list}[${JSON.stringify(name)}]`;
}
