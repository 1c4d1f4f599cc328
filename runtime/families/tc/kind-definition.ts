// What the module must know about one kind of qdisc, class or filter.

import { anyObject, bytes, type Hint, refuse, satisfying, string } from "../../base/input.ts";
import { suggest } from "../../base/wording.ts";
import type { LinkReference } from "../../model/addresses.ts";
import { type Fields, FieldTable, type Some } from "../../model/field-table.ts";
import type { Field, Values, Wire } from "../../model/field.ts";
import type { Doubt } from "../../model/kept.ts";
import { asOptions, bytesOfOptions, noteListedTogether } from "./option-bytes.ts";

export interface WithRaw {
  /** Attributes that have no field, in the terms of the spec. `add` sends them back. */
  raw?: Readonly<Record<string, unknown>>;
}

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
  /** The first release had no typed options for it, so it is also listed with `optionBytes`, and takes them. */
  readonly hasBytes?: boolean;
  /** For a filter: throws `Invalid` for options that tell which one is meant, but are too few to make it. */
  check?(values: Checked): void;
  /** For a filter: what the kernel may drop, beyond the rows with `since` or `rest`. */
  doubts?(values: Checked): Doubt[];
  /** For a qdisc: the options of the changes that must follow the request that makes it. */
  sequels?(values: Checked): object[];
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

/**
 * The rows that qdiscs, classes and filters share. A kind with no typed options has its bytes instead. `portable` takes
 * out of the options what must not be sent back.
 */
export function kindFields(
  kinds: ReadonlyMap<unknown, AnyTcKind>,
  portable: (options: Wire) => Wire = (options) => options,
): Record<"kind" | "options" | "optionBytes", Field> {
  const parse = satisfying("the name of a kind, such as htb or u32", (name) => /^[\w-]{1,15}$/.test(string(name)));
  // The two rows read one message in turn.
  let latest: object | undefined;
  const readBytes = ({ kind, options }: Wire) => {
    if (!kinds.has(kind)) return options instanceof Uint8Array ? options : undefined;
    if (!options || !kinds.get(kind)!.hasBytes) return undefined;
    const bytes = bytesOfOptions(kind as string, portable(options as Wire));
    noteListedTogether(latest!, bytes);
    return bytes;
  };
  return {
    kind: { role: "fixed", attribute: "kind", parse, unreported: "", aliases: ["type"] },
    options: {
      parse: anyObject,
      read: (wire: Wire) => latest = kinds.get(wire.kind)?.fields.read(wire.options ?? {}, wire),
    },
    optionBytes: {
      parse: bytes,
      read: readBytes,
      write: (bytes: Uint8Array, wire) => Object.assign(wire, asOptions(bytes)),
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
  if (kinds.has(kind) && !kinds.get(kind)!.hasBytes && hasBytes) {
    refuse("optionBytes", "is only for kinds with no typed options");
  }
  if (!kinds.has(kind) && hasOptions) {
    refuse("kind", `has no typed options${suggest(kind, kinds.keys() as Iterable<string>) || "; give optionBytes"}`);
  }
}
