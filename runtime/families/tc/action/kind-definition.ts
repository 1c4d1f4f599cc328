// What the module must know about one kind of action.

import { bytes, string } from "../../../base/input.ts";
import { FieldTable } from "../../../model/field-table.ts";
import { type Field, rest, type Values, type Wire, withDefault } from "../../../model/field.ts";
import type { WriteContext } from "../kind-definition.ts";
import { controlField } from "./verdicts.ts";

export interface ActionKind {
  /** The kernel's name for it. */
  readonly name: string;
  /** Its rows are of the action's options. */
  readonly fields: FieldTable<Values>;
  write(values: Values, context: WriteContext): Wire;
  /** Undefined if the rows cannot say what these options do. */
  read(options: Wire): Values | undefined;
}

/** What the kernel keeps about an action in its struct. An `index` would bind a filter to whichever action has it by then. */
export const BOOKKEEPING: readonly string[] = ["index", "capab", "refcnt", "bindcnt"];

/** The rows that every action has. They are read and written beside its options. */
export function sharedActionFields(): Record<"kind" | "cookie" | "shared" | "stats", Field> {
  return { kind: { parse: string }, cookie: { parse: bytes }, shared: {}, stats: {} };
}

export function restOfAction(struct: string, ...omitted: string[]): Field {
  return rest("tm", ...BOOKKEEPING.map((member) => `${struct}.${member}`), ...omitted);
}

interface Particulars {
  /** The attribute that has the verdict, if it is not `parms`. */
  readonly struct?: string;
  /** Attributes that are no settings. */
  readonly omitted?: readonly string[];
  /** Checks the values together, and may add to them. */
  complete?(values: Values): Values;
}

/** An action that is its rows and a verdict, which is `pipe` by default. */
export function actionKind(
  name: string,
  rows: () => Record<string, Field>,
  { struct = "parms", omitted = [], complete = (values) => values }: Particulars = {},
): ActionKind {
  const fields = new FieldTable<Values>(() => ({
    ...sharedActionFields(),
    ...rows(),
    verdict: withDefault(controlField(`${struct}.action`), "pipe"),
    raw: restOfAction(struct, ...omitted),
  }));
  return {
    name,
    fields,
    write: (values) => fields.write(complete(fields.withDefaults(values))),
    read: (options) => ({ kind: name, ...fields.read(options) }),
  };
}
