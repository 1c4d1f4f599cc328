// What the module must know about one kind of qdisc, class or filter.

import { anyObject, bytes, type Hint, refuse, satisfying, string } from "../../base/input.ts";
import { suggest } from "../../base/wording.ts";
import type { LinkReference } from "../../model/addresses.ts";
import { type Fields, FieldTable, type Some } from "../../model/field-table.ts";
import type { Field, Values, Wire } from "../../model/field.ts";

const TCA_OPTIONS = 2;

/** What a kind's options may depend on. */
export interface WriteContext {
  /** The object exists, and these options are its own with the user's changes laid over them. */
  readonly isChange: boolean;
  /** The keys that the user gave, for what a change must not send again. */
  readonly given: ReadonlySet<string>;
  /** In a change, its options as they are listed. */
  readonly current?: object | undefined;
  /** The object's handle; zero where the kernel is to choose. */
  readonly handle: number;
  /** A filter's protocol, as an EtherType. */
  readonly protocol: number | undefined;
  /** The index of a link that the options name. */
  linkIndex(link: LinkReference): number;
}

export interface TcKindDefinition<Listed = unknown, Checked = never> {
  /** Its reader is also given the object's `handle` and `protocol`. */
  readonly fields: FieldTable<Listed, Checked>;
  /** Gives the request's `options`, if it needs any. Throws `Invalid` for options that do not go together. */
  write(values: Checked, context: WriteContext): object | undefined;
  /** A filter's protocol, as an EtherType, where its options imply one and the user gave none. */
  protocolOf?(values: Checked): number | undefined;
}

export type AnyTcKind = TcKindDefinition<object, Values>;

type Writer<Checked> = (
  values: Checked,
  context: WriteContext,
  write: (values: Some<Checked>) => Wire,
) => object | undefined;

/** Without a `writer`, the request is what the rows write, with their defaults. A row's writer gets the context as `current`. */
export function tcKind<Listed, Checked = Some<Listed>>(
  rows: () => Fields<Listed, Checked>,
  writer: Writer<Checked> = (values, _, write) => write(values),
): AnyTcKind {
  const fields = new FieldTable<Listed, Checked>(rows);
  const write = (values: Checked, context: WriteContext) =>
    writer(values, context, (all) => fields.write(fields.withDefaults(all), context as never));
  return { fields, write } as unknown as AnyTcKind;
}

/** `tc` takes the options of a kind among the object's own words. */
export function hintAtOption(kinds: ReadonlyMap<unknown, AnyTcKind>): Hint {
  return (word, { kind }) => {
    const key = kinds.get(kind)?.fields.keyFor(word);
    return key && `options.${key}`;
  };
}

/** The rows that qdiscs, classes and filters share. A kind with no typed options has its bytes instead. */
export function kindFields(kinds: ReadonlyMap<unknown, AnyTcKind>): Record<"kind" | "options" | "optionBytes", Field> {
  const parse = satisfying("the name of a kind, such as htb or u32", (name) => /^[\w-]{1,15}$/.test(string(name)));
  return {
    kind: { role: "fixed", attribute: "kind", parse, unreported: "", aliases: ["type"] },
    options: { parse: anyObject, read: (wire: Wire) => kinds.get(wire.kind)?.fields.read(wire.options ?? {}, wire) },
    optionBytes: {
      parse: bytes,
      read: ({ kind, options }: Wire) => !kinds.has(kind) && options instanceof Uint8Array ? options : undefined,
      write: (bytes: Uint8Array, wire) => wire.$unknown = [{ type: TCA_OPTIONS, bytes, nested: true }],
    },
  };
}

/** Refuses options for a kind that has no typed ones, and bytes for a kind that has. */
export function checkKind(
  kinds: ReadonlyMap<unknown, AnyTcKind>,
  kind: string,
  hasOptions: boolean,
  hasBytes: boolean,
): void {
  if (kinds.has(kind) && hasBytes) refuse("optionBytes", "is only for kinds with no typed options");
  if (!kinds.has(kind) && hasOptions) {
    refuse("kind", `has no typed options${suggest(kind, kinds.keys() as Iterable<string>) || "; give optionBytes"}`);
  }
}
