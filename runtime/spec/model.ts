// A YNL spec with every reference resolved and every number worked out.

export const LEVELS = ["genetlink", "genetlink-c", "genetlink-legacy", "netlink-raw"] as const;
export type Level = typeof LEVELS[number];

/** Bytes of each integer type; zero where the value decides. */
export const INTEGER_WIDTHS: ReadonlyMap<string, number> = new Map([
  ...[8, 16, 32, 64].flatMap((bits) => [[`u${bits}`, bits / 8], [`s${bits}`, bits / 8]] as const),
  ["uint", 0],
  ["sint", 0],
]);

export interface Named {
  readonly name: string;
  readonly doc: string | undefined;
  /** The name in the kernel's C headers, if they have one. */
  readonly cName: string | undefined;
  /** The first kernel that has it, if the spec says. */
  readonly since: string | undefined;
}

export interface EnumEntry extends Named {
  /** The entry's value. In a set of flags it is the index of the bit. */
  readonly value: bigint;
}

export interface Enum extends Named {
  readonly isFlags: boolean;
  readonly entries: readonly EnumEntry[];
}

export interface Checks {
  readonly min?: bigint | undefined;
  readonly max?: bigint | undefined;
  readonly mask?: bigint | undefined;
  readonly minLength?: number | undefined;
  readonly maxLength?: number | undefined;
}

/** How the pieces of a split object are told apart: not at all, by their index, or by an attribute. */
export type Join = "append" | "index" | { readonly keyId: number };

/** What an attribute or a struct's member holds. */
export interface Value extends Named {
  readonly type: string;
  readonly subType: string | undefined;
  readonly isBigEndian: boolean;
  /** With neither of the two, an integer is in the kernel's own order. */
  readonly isLittleEndian: boolean;
  readonly hint: string | undefined;
  readonly enum: Enum | undefined;
  readonly isFlags: boolean;
  readonly struct: Struct | undefined;
  readonly list: "packed" | "length-prefixed" | undefined;
  readonly checks: Checks;
  readonly isSecret: boolean;
}

export interface Member extends Value {
  readonly offset: number;
  /** The size in bytes, or zero for a last member that takes all the remaining bytes. */
  readonly size: number;
}

export interface Struct extends Named {
  readonly members: readonly Member[];
  readonly size: number;
}

/** A field that shows the type of the attribute around an object. */
export interface IndexField {
  readonly name: string;
  readonly enum?: Enum | undefined;
}

export interface Attribute extends Value {
  readonly id: number;
  readonly isMulti: boolean;
  readonly set: AttributeSet | undefined;
  readonly indexes: readonly IndexField[];
  readonly subMessage: SubMessage | undefined;
  /** The field that chooses a sub-message's format, or that gives an address's family. */
  selector: string | undefined;
  readonly join: Join | undefined;
}

export interface AttributeSet extends Named {
  readonly subsetOf: string | undefined;
  readonly attributes: Attribute[];
}

/** A struct, attributes, both or neither. */
export interface Body {
  readonly header: Struct | undefined;
  readonly set: AttributeSet | undefined;
}

export interface Format extends Body {
  /** The selector's value that chooses this format. It is empty for the fallback format. */
  readonly value: string;
}

export interface SubMessage extends Named {
  readonly formats: readonly Format[];
}

export interface Operation extends Named, Body {
  readonly doId: number | undefined;
  readonly dumpId: number | undefined;
  /** The ids that its replies have. */
  readonly replyIds: readonly number[];
  readonly doReplies: boolean;
  readonly isEvent: boolean;
  /** Unasked-for messages with this id are decoded as this operation. */
  eventId: number | undefined;
  readonly join: Join | undefined;
  /** The values that a dump's request has by default, in the JSON of the kernel's ynl tool. */
  dumpDefaults: string | undefined;
  /** The form of its replies, where that is not the request's. It is the next operation of the family. */
  readonly reply: Operation | undefined;
}

export interface Group extends Named {
  readonly id: number | undefined;
}

export interface Family {
  readonly name: string;
  readonly doc: string | undefined;
  readonly level: Level;
  /** The netlink protocol's number. */
  readonly protocol: number;
  readonly version: number;
  /** The uapi headers that define its numbers. */
  readonly headers: readonly string[];
  readonly enums: ReadonlyMap<string, Enum>;
  readonly structs: ReadonlyMap<string, Struct>;
  readonly sets: ReadonlyMap<string, AttributeSet>;
  readonly subMessages: ReadonlyMap<string, SubMessage>;
  readonly operations: readonly Operation[];
  readonly groups: readonly Group[];
}
