// A family's model in the terms of the core: layouts of fields. Tables and types are both written from this, so they
// cannot disagree.

import { FieldFlag, Hint, JoinBy, Kind, Shape } from "../core/generated/abi.ts";
import { SpecError } from "../base/errors.ts";
import {
  type Attribute,
  type AttributeSet,
  type Body,
  type Checks,
  type Enum,
  type Family,
  type IndexField,
  INTEGER_WIDTHS,
  type Join,
  type Member,
  type Struct,
  type SubMessage,
  type Value,
} from "./model.ts";
import { camelCase } from "./names.ts";

export interface FieldPlan {
  name: string;
  key: string;
  doc?: string | undefined;
  id: number;
  size: number;
  kind: Kind;
  shape: Shape;
  hint: Hint;
  width: number;
  flags: number;
  joinBy: number;
  twin: number;
  checks: Checks;
  enum?: Enum | undefined;
  layout?: LayoutPlan;
  subMessage?: SubMessage | undefined;
  selectorKey?: string;
}

export interface LayoutPlan {
  readonly index: number;
  readonly name: string;
  readonly doc: string | undefined;
  readonly fields: FieldPlan[];
  readonly indexEnd: number;
  readonly memberEnd: number;
  readonly headerSize: number;
  readonly hasAttributes: boolean;
}

const HINTS: ReadonlyMap<string | undefined, Hint> = new Map([
  ["hex", Hint.Hex],
  ["mac", Hint.Mac],
  ["ipv4", Hint.Ip],
  ["ipv6", Hint.Ip],
  ["ipv4-or-v6", Hint.Ip],
  ["uuid", Hint.Uuid],
]);
const NO_NAME = { doc: undefined, cName: undefined, since: undefined };
const EMPTY_SET: AttributeSet = { ...NO_NAME, name: "unspecified", subsetOf: undefined, attributes: [] };

/** Fields refer to layouts, lists and limits by 16-bit indexes. */
const MOST_RECORDS = 0xffff;

export function requireIndexable(family: Family, count: number): void {
  if (count < MOST_RECORDS) return;
  const reason = `too large: it needs ${MOST_RECORDS} or more operations, layouts, fields or enums`;
  throw new SpecError(reason, { file: family.name, line: 0, column: 0 });
}

export function joinCode(join: Join | undefined): number {
  if (typeof join === "object") return JoinBy.Key + join.keyId;
  return join === "append" ? JoinBy.Appending : join === "index" ? JoinBy.Index : JoinBy.Nothing;
}

function plainField(name: string, kind: Kind): FieldPlan {
  const zeros = { id: 0, size: 0, width: 0, flags: 0, joinBy: 0, twin: 0 };
  return { ...zeros, name, key: camelCase(name), kind, shape: Shape.Single, hint: Hint.None, checks: {} };
}

function indexField(index: IndexField): FieldPlan {
  return { ...plainField(index.name, Kind.Unsigned), width: 2, enum: index.enum, checks: { max: 0x3fffn } };
}

function integerTraits(value: Value, type: string, width: number): Partial<FieldPlan> {
  const hint = value.enum ? Hint.None : HINTS.get(value.hint);
  return {
    kind: type.startsWith("s") && !value.isFlags ? Kind.Signed : Kind.Unsigned,
    width,
    hint: hint === Hint.Hex || (hint === Hint.Ip && width === 4) ? hint : Hint.None,
    enum: value.enum,
    flags: (value.isBigEndian ? FieldFlag.BigEndian : 0) | (value.isLittleEndian ? FieldFlag.LittleEndian : 0) |
      (value.isFlags ? FieldFlag.AsFlags : 0),
  };
}

/** Gives equal names of a member and an attribute to each other, and different names different keys. */
function settleNames(fields: FieldPlan[], memberEnd: number): void {
  const firstByKey = new Map<string, number>();
  fields.forEach((field, position) => {
    const first = firstByKey.get(field.key);
    if (field.key === "$unknown" || (first !== undefined && fields[first]!.name !== field.name)) {
      field.key = field.key === field.name ? `${field.name}_` : field.name;
    } else if (first !== undefined && first < memberEnd && position >= memberEnd && fields[first]!.twin === 0) {
      [field.twin, fields[first]!.twin] = [first + 1, position + 1];
    }
    if (!firstByKey.has(field.key)) firstByKey.set(field.key, position);
  });
}

export class Plan {
  readonly layouts: LayoutPlan[] = [];
  readonly #layoutsByIdentity = new Map<string, LayoutPlan>();
  readonly #unfilled: (() => void)[] = [];
  readonly #selectors: ReadonlySet<string | undefined>;
  readonly #family: Family;
  #fieldCount = 0;

  constructor(family: Family) {
    this.#family = family;
    this.#selectors = new Set(
      [...family.sets.values()].flatMap((set) =>
        set.attributes.map(({ selector, subMessage }) => subMessage && selector)
      ),
    );
    this.#layout({ header: undefined, set: EMPTY_SET });
    for (const operation of family.operations) this.message(operation);
    // A list, rather than recursion, as a chain of nests can be as long as the spec.
    for (const fill of this.#unfilled) fill();
  }

  /** An operation with no set may still get attributes, which are then unknown. */
  message({ header, set }: Body): LayoutPlan {
    return this.#layout({ header, set: set ?? EMPTY_SET });
  }

  format(format: Body): LayoutPlan {
    return this.#layout(format);
  }

  #layout({ header, set }: Body, indexes: readonly IndexField[] = []): LayoutPlan {
    const identity = JSON.stringify([
      header?.name,
      set === EMPTY_SET || set?.name,
      indexes.map((index) => [index.name, index.enum?.name]),
    ]);
    const known = this.#layoutsByIdentity.get(identity);
    if (known) return known;
    const members = header?.members.filter((member) => member.type !== "pad") ?? [];
    // Counted before they are made, as each pairing of a header and a set has all their fields again.
    this.#fieldCount += indexes.length + members.length + (set?.attributes.length ?? 0);
    requireIndexable(this.#family, this.#fieldCount);
    const named = (set === EMPTY_SET ? header : undefined) ?? set ?? header;
    const layout: LayoutPlan = {
      index: this.layouts.length,
      name: named?.name ?? "empty",
      doc: named?.doc,
      fields: [],
      indexEnd: indexes.length,
      memberEnd: indexes.length + members.length,
      headerSize: header?.size ?? 0,
      hasAttributes: set !== undefined,
    };
    this.layouts.push(layout);
    this.#layoutsByIdentity.set(identity, layout);
    this.#unfilled.push(() => {
      const attributes = (set?.attributes ?? []).map((attribute) => this.#attribute(attribute)).sort((a, b) =>
        a.id - b.id
      );
      attributes.forEach((field, position) => {
        if (attributes[position - 1]?.id === field.id) field.flags |= FieldFlag.WriteOnly;
      });
      layout.fields.push(...indexes.map(indexField), ...members.map((member) => this.#member(member)), ...attributes);
      settleNames(layout.fields, layout.memberEnd);
    });
    return layout;
  }

  #member(member: Member): FieldPlan {
    // The ynl tool reads a member's sub-type as a note for C, so only the project's own key makes it a list.
    return { ...this.#field(member, member.type, member.list === "packed"), id: member.offset, size: member.size };
  }

  #attribute(attribute: Attribute): FieldPlan {
    const isIndexed = attribute.type === "indexed-array";
    const type = isIndexed ? attribute.subType! : attribute.type;
    const isPacked = !isIndexed &&
      (attribute.list === "packed" || (!attribute.struct && attribute.subType !== undefined));
    const field = { ...this.#field(attribute, type, isPacked), id: attribute.id, joinBy: joinCode(attribute.join) };
    if (type === "nest" || type === "nest-type-value") {
      field.kind = Kind.Nest;
      const indexes = isIndexed || type === "nest-type-value" ? attribute.indexes : [];
      field.layout = this.#layout({ header: attribute.struct, set: attribute.set ?? EMPTY_SET }, indexes);
      if (attribute.list === "length-prefixed") field.shape = Shape.Prefixed;
    } else if (type === "bitfield32") {
      Object.assign(field, {
        kind: Kind.Nest,
        checks: {},
        layout: this.#layout({ header: bitfield(attribute), set: undefined }),
      });
      field.flags |= FieldFlag.Bitfield;
    } else if (attribute.subMessage) {
      Object.assign(field, { kind: Kind.SubMessage, subMessage: attribute.subMessage });
      for (const format of attribute.subMessage.formats) this.format(format);
    }
    if (attribute.selector !== undefined) field.selectorKey = camelCase(attribute.selector);
    if (isIndexed) field.shape = Shape.Indexed;
    if (attribute.isMulti) field.flags |= FieldFlag.Multi;
    if (type === "pad" || type === "unused") field.flags |= FieldFlag.Reserved;
    if (this.#selectors.has(attribute.name)) field.flags |= FieldFlag.Selector;
    return field;
  }

  #field(value: Value, type: string, isPacked: boolean): FieldPlan {
    const field = { ...plainField(value.name, Kind.Binary), doc: value.doc, checks: value.checks };
    const width = INTEGER_WIDTHS.get(type);
    const elementWidth = INTEGER_WIDTHS.get(value.subType ?? "");
    if (width !== undefined) {
      Object.assign(field, integerTraits(value, type, width));
    } else if (type === "flag" || type === "string") {
      field.kind = type === "flag" ? Kind.Flag : Kind.String;
    } else if (type === "binary" && value.struct) {
      field.kind = Kind.Nest;
      field.layout = this.#layout({ header: value.struct, set: undefined });
      if (isPacked) field.shape = Shape.Packed;
    } else if (type === "binary" && isPacked && elementWidth) {
      Object.assign(field, integerTraits(value, value.subType!, elementWidth), {
        shape: Shape.Packed,
        hint: Hint.None,
      });
    } else if (type === "binary") {
      field.hint = HINTS.get(value.hint) ?? Hint.None;
    }
    if (value.isSecret) field.flags |= FieldFlag.Secret;
    return field;
  }
}

/** A bitfield32 is a struct of two words. */
function bitfield(attribute: Attribute): Struct {
  const word = (name: string, offset: number): Member => ({
    ...attribute,
    ...NO_NAME,
    name,
    type: "u32",
    hint: undefined,
    offset,
    size: 4,
  });
  const name = `${attribute.enum?.name ?? ""} bitfield ${attribute.isFlags ? "flags" : ""} ${
    attribute.checks.mask ?? ""
  }`;
  return { ...NO_NAME, name, members: [word("value", 0), word("selector", 4)], size: 8 };
}
