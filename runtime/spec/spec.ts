// A compiled spec, and the types that travel with it.

/** An attribute that the spec does not describe, or describes in a way that its bytes do not fit. */
export interface UnknownAttribute {
  type: number;
  bytes: Uint8Array;
  /** Present if the attribute was marked NLA_F_NESTED. */
  nested?: boolean;
}

/** What a generated module knows about its family. */
export interface FamilyTypes {
  /** By operation: the request, and what `do` resolves to. */
  do: { [operation: string]: { request: object; reply: object | undefined } };
  /** By operation: the request, each object of the dump, and the array type of each field that can be a column. */
  dump: { [operation: string]: { request: object; reply: object; columns: object } };
  event: { name: string; message: object };
  group: string;
}

/** The types of a spec that was loaded at run time. */
export interface UntypedFamily extends FamilyTypes {
  do: { [operation: string]: { request: object; reply: Record<string, unknown> | undefined } };
  dump: {
    [operation: string]: {
      request: object;
      reply: Record<string, unknown>;
      columns: Record<string, ArrayBufferView & ArrayLike<number | bigint> & Iterable<number | bigint>>;
    };
  };
  event: { name: string; message: Record<string, unknown> };
}

/** A netlink family, compiled for the core. It is plain data. */
export interface Spec<Types extends FamilyTypes = UntypedFamily> {
  readonly name: string;
  /** The tables, in base64. They hold their format's version. */
  readonly tables: string;
  /** This property never exists at run time. It only carries the family's types. */
  readonly types?: Types;
}
