// What the writing commands must know of a kind of object, beyond its entry in the registry.

import type { Values } from "../../../model/field.ts";
import type { Resource } from "../../../model/resource.ts";
import type { Listing } from "../../../socket/listing.ts";
import type { Transaction } from "../../../state/index.ts";
import { type Habits, WordReader } from "./words/reader.ts";

export type Verb = "add" | "set" | "replace" | "delete" | "flush";

type Write = (object: Values) => Promise<unknown>;

/** A module's methods for one kind. */
export interface Methods {
  list(filter: Values): Pick<Listing<Values>, "toArray">;
  add: Write;
  delete: Write;
  replace?: Write;
  /** Changes the given fields, and leaves the others. */
  change?: Write;
  deleteMany?(objects: Values[]): Promise<unknown>;
}

export interface WritableKind extends Habits {
  readonly resource: Pick<Resource, "type" | "fields" | "part" | "withLinks">;
  /** The words of a typical command, by verb. */
  readonly examples: Partial<Record<Verb, string>>;
  /** The field that is given with no name before it. */
  readonly operand?: string;
  /** Adds the tables of nested objects. */
  prepare?(reader: WordReader, verb: Verb, present: Values | undefined): void;
  /** Finds the object of a `set` by its first words, where the others depend on what it is. */
  present?(words: readonly string[], tx: Transaction): Promise<Values | undefined>;
  /** Fills in what follows from the words together. */
  finish?(values: Values, verb: Verb): void;
  /** In place of the methods of the resource's part. Only those that its verbs call are needed. */
  methods?(tx: Transaction): Partial<Methods>;
  /** The fields by which `set` finds the object, if they are not those whose role is `key`. */
  readonly identity?: readonly string[];
  /**
   * How the module deletes, if not by all the fields that it is given: `by key` ignores the others, and `as listed`
   * needs every one. The object is then found first.
   */
  readonly deletion?: "by key" | "as listed";
  /** The fields that `list` filters by, if they are not just `link`. */
  readonly filters?: readonly string[];
  /** What a search means by a field that is left out. */
  readonly assumed?: Values;
  /** By field: those that no longer hold once `set` has changed it. */
  readonly displaces?: Readonly<Record<string, readonly string[]>>;
  /** Whether `flush` leaves an object that the words match. */
  spares?(object: Values, given: Values): boolean;
  /** `flush` begins with the highest, so that no object goes along with another. */
  depth?(object: Values, all: readonly Values[]): number;
}

export function readerFor(kind: WritableKind, verb: Verb, words: readonly string[], present?: Values): WordReader {
  const reader = new WordReader(words);
  reader.operand = kind.operand;
  reader.enter({ ...kind, rows: kind.resource.fields.rows, target: () => reader.values });
  kind.prepare?.(reader, verb, present);
  return reader;
}

export function methodsOf(kind: WritableKind, tx: Transaction): Methods {
  const atPath = (parent: unknown, name: string) => (parent as Values)[name];
  return (kind.methods?.(tx) ?? kind.resource.part.path.split(".").reduce(atPath, tx)) as Methods;
}
