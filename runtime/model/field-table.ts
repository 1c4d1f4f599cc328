// The one description of an object's fields. Checking, reading, writing, filtering and comparing follow from it.

import { isSame } from "../base/equality.ts";
import { type Hint, objectOf, type Parse, type Parsers, refuse, shaped } from "../base/input.ts";
import type { Projection } from "../codec/objects/record-code.ts";
import type { LinkReference } from "./addresses.ts";
import { makeReader, makeWriter, type Reader } from "./field-code.ts";
import { type Guard, projectionOf } from "./field-projection.ts";
import type { Field, Values, Wire } from "./field.ts";
import { completeRest, lackedBy } from "./rest.ts";

/** A row for each field that is listed or given, in the order in which results have them. */
export type Fields<Listed, Checked = Listed> = { readonly [Key in keyof Listed | keyof Checked]: Field };

/** Some of the fields of T. */
export type Some<T> = { -readonly [Key in keyof T]?: T[Key] | undefined };

function isInput({ role, parse }: Field): boolean {
  return parse !== undefined && role !== "status";
}

/** `Listed` is an object as results have it, and `Checked` is one as `parse` gives it. */
export class FieldTable<Listed, Checked = Some<Listed>> {
  readonly #make: () => Readonly<Record<string, Field>>;
  readonly #hint: Hint | undefined;
  #rows: ReadonlyMap<string, Field> | undefined;
  #read: Reader | undefined;
  #write: ReturnType<typeof makeWriter> | undefined;
  #parse: Parse<Values> | undefined;

  /** The rows are made at first use, as most programs meet few kinds. `hint` knows keys that belong elsewhere. */
  constructor(make: () => Fields<Listed, Checked>, hint?: Hint) {
    this.#make = make;
    this.#hint = hint;
  }

  get rows(): ReadonlyMap<string, Field> {
    if (this.#rows) return this.#rows;
    const rows = new Map(Object.entries(this.#make()));
    for (const [key, field] of rows) if (field.restOmits) rows.set(key, completeRest(field, rows.values()));
    return this.#rows = rows;
  }

  keysWhere(test: (field: Field) => unknown): string[] {
    return [...this.rows].filter(([, field]) => test(field)).map(([key]) => key);
  }

  /** The key that `word` stands for, which is a key itself or what `ip` or `tc` calls one. */
  keyFor(word: string): string | undefined {
    return this.rows.has(word) ? word : this.keysWhere(({ aliases }) => aliases?.includes(word))[0];
  }

  #parser(required: readonly string[], only?: readonly string[]): Parse<Values> {
    const isParsed = (key: string, field: Field) => only?.includes(key) ?? isInput(field);
    const parsers = [...this.rows].map(([key, field]) => [key, isParsed(key, field) ? field.parse : () => undefined]);
    return objectOf(
      Object.fromEntries(parsers),
      required,
      (key, given) => this.keyFor(key) ?? this.#hint?.(key, given),
    );
  }

  #wholeParser(): Parse<Values> {
    return this.#parse ??= this.#parser(this.keysWhere(({ isRequired }) => isRequired));
  }

  readonly parse: Parse<Checked> = shaped(
    { like: () => this.#wholeParser() },
    (value) => this.#wholeParser()(value) as Checked,
  );

  /** The parser of an object that only says which one is meant. Its other fields are accepted, and ignored. */
  identifier<Key extends keyof Checked & string>(keys: readonly Key[], required = keys): Parse<Pick<Checked, Key>> {
    return (value) => this.#parser(required, keys)(value) as never;
  }

  /** The parser of a filter that may have these fields, and the keys of `others`. */
  filter<Key extends keyof Checked & string, Others extends Parsers = Record<never, never>>(
    keys: readonly Key[],
    others?: Others,
  ): Parse<Some<Pick<Checked, Key> & { [Other in keyof Others]: ReturnType<Others[Other]> }>> {
    return (value) => {
      const parsers = { ...Object.fromEntries(keys.map((key) => [key, this.rows.get(key)!.parse!])), ...others };
      return objectOf(parsers, [], (word) => keys.find((key) => key === this.keyFor(word)))(value) as never;
    };
  }

  /** Leaves out what the kernel did not report. */
  readonly read = (wire: object, context?: unknown): Listed =>
    (this.#read ??= makeReader([...this.rows]))(wire, context) as Listed;

  /** Gives what `read` gives with no context, straight from the core's tape. No row may call the core. */
  projection(guard?: Guard): Projection {
    return projectionOf(this.rows, this.read, guard);
  }

  /** `current` is the object's message, in a change. */
  readonly write = (values: Some<Checked>, current: Wire = {}): Wire =>
    (this.#write ??= makeWriter([...this.rows].filter(([, field]) => isInput(field))))(values, current);

  /** The fields that tell the object from others. */
  keyOf(object: Some<Checked>): Some<Checked> {
    const keys = this.keysWhere(({ role }) => role === "key") as (keyof Checked)[];
    return Object.fromEntries(keys.map((key) => [key, object[key]])) as Some<Checked>;
  }

  withDefaults<T extends Some<Checked>>(values: T): T {
    const defaults = this.keysWhere((field) => "default" in field).map((key) => [key, this.rows.get(key)!.default]);
    return { ...Object.fromEntries(defaults), ...values };
  }

  /** The fields in which two objects differ, apart from those that the kernel changes by itself. */
  differences(one: object, other: object): string[] {
    return this.keysWhere((field) => isInput(field) && field.role !== "countdown")
      .filter((key) => !isSame((one as Values)[key], (other as Values)[key]));
  }

  /** Those of `values` that differ from what `present` has. Throws `Invalid` if one of them is fixed. */
  changes(values: object, present: object): Values {
    const changes = Object.entries(values).flatMap(([key, value]): [string, unknown][] => {
      const now = (present as Values)[key];
      if (!this.rows.get(key)!.restOmits) return isSame(value, now) ? [] : [[key, value]];
      const lacked = value && lackedBy(value, now as Wire | undefined);
      return lacked ? [[key, lacked]] : [];
    });
    for (const [key] of changes) {
      if (this.rows.get(key)!.role === "fixed") refuse(key, "cannot be changed once it is made");
    }
    return Object.fromEntries(changes);
  }

  /** A copy in which `indexOf` has replaced each link. */
  async withLinks<T extends object>(values: T, indexOf: (link: LinkReference) => Promise<number>): Promise<T> {
    const resolved = { ...values } as Values;
    for (const [key, value] of Object.entries(values)) {
      if (value && this.rows.get(key)?.refersTo === "link") resolved[key] = await indexOf(value);
    }
    return resolved as T;
  }

  /** This object as a field of another. */
  nestedIn(attribute: string, parse: Parse<unknown> = this.parse): Field {
    return {
      attribute,
      parse,
      toWire: (values) => this.write(values),
      fromWire: this.read,
      nested: () => this.projection(),
    };
  }
}
