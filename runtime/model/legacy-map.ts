// One table that turns an object in the user's terms into a spec's attributes, and back.

import { boolean, Input, integer, Invalid, numbering, orNull, type Parse } from "../base/input.ts";

/** Attributes under their names in the spec. */
export type Wire = Record<string, unknown>;
/** What a user gave, once checked. Null clears. */
export type Values = Record<string, unknown>;

export interface Field {
  read(wire: Wire): unknown;
  /** A field with none is read-only: accepted, so that a result can be passed back, and ignored. */
  readonly parse?: Parse<unknown>;
  /** `current` is what the kernel has now, for an attribute that several fields share. */
  write?(value: never, wire: Wire, current: Wire): void;
  /** It is given when the object is made, and cannot change. */
  readonly isFixed?: boolean;
}

/** Compares the plain data that fields hold. Null is the same as absent. */
export function isSame(one: unknown, other: unknown): boolean {
  return JSON.stringify(one ?? null) === JSON.stringify(other ?? null);
}

/** With each key written out, and in one literal if all are there: engines are several times slower at other ways. */
function generateReader(fields: ReadonlyMap<string, Field>): (wire: object) => Values {
  const keys = [...fields.keys()].map((key) => JSON.stringify(key));
  const each = (source: (key: string, index: number) => string) => keys.map(source).join("");
  const source = `return (wire) => {
    ${each((_, index) => `const value${index} = read${index}(wire);`)}
    if (${each((_, index) => `value${index} !== undefined && `)}true) {
      return { ${each((key, index) => `${key}: value${index},`)} };
    }
    const values = {};
    ${each((key, index) => `if (value${index} !== undefined) values[${key}] = value${index};`)}
    return values;
  };`;
  return new Function(...keys.map((_, index) => `read${index}`), source)(
    ...[...fields.values()].map(({ read }) => read),
  );
}

export class FieldMap<T> {
  readonly #make: () => Readonly<Record<string, Field>>;
  #made: ReadonlyMap<string, Field> | undefined;
  #keys: ReadonlySet<string> | undefined;
  #read: ((wire: object) => Values) | undefined;

  /** The fields are made at first use, as most programs meet few kinds. */
  constructor(make: () => { readonly [Key in keyof T]-?: Field }) {
    this.#make = make;
  }

  get #fields(): ReadonlyMap<string, Field> {
    return this.#made ??= new Map(Object.entries(this.#make()));
  }

  /** Leaves out what the kernel did not report. */
  read(wire: object): T {
    return (this.#read ??= generateReader(this.#fields))(wire) as T;
  }

  readonly parse: Parse<Values> = (value) => {
    const input = new Input(value, this.#keys ??= new Set(this.#fields.keys()));
    const values: Values = {};
    for (const [key, { parse }] of this.#fields) {
      if (parse && input.has(key)) values[key] = input.required(key, parse);
    }
    return values;
  };

  /** Those of `values` that differ from what the kernel has. Throws `Invalid` if one of them is fixed. */
  changes(values: Values, current: Wire): Values {
    return Object.fromEntries(
      Object.entries(values).filter(([key, value]) => {
        const field = this.#fields.get(key)!;
        if (isSame(value, field.read(current))) return false;
        if (field.isFixed) throw new Invalid("cannot be changed once it is made", `.${key}`);
        return true;
      }),
    );
  }

  write(values: Values, current: Wire = {}): Wire {
    const wire: Wire = {};
    for (const [key, value] of Object.entries(values)) this.#fields.get(key)!.write?.(value as never, wire, current);
    return wire;
  }
}

/** A field that is one attribute. */
export interface AttributeField extends Field {
  fromWire(raw: never): unknown;
}

/** With a conversion each way. */
export function converted<Value, Raw>(
  attribute: string,
  parse: Parse<Value>,
  toWire: (value: Value) => unknown,
  fromWire: (raw: Raw) => unknown,
): AttributeField {
  return {
    parse,
    fromWire,
    read: (wire) => wire[attribute] === undefined ? undefined : fromWire(wire[attribute] as Raw),
    write: (value: Value, wire) => void (wire[attribute] = toWire(value)),
  };
}

export function plain(attribute: string, parse: Parse<unknown>): AttributeField {
  return converted(attribute, parse, (value) => value, (raw) => raw);
}

export function reported(attribute: string): Field {
  return { read: (wire) => wire[attribute] };
}

export function readOnly({ read }: Field): Field {
  return { read };
}

export function fixed(field: Field): Field {
  return { ...field, isFixed: true };
}

/** A boolean that is sent as 0 or 1. */
export function toggle(attribute: string): AttributeField {
  return converted(attribute, boolean, Number, Boolean);
}

/** A boolean that is sent by the attribute's presence. */
export function presence(attribute: string): Field {
  return {
    parse: boolean,
    read: (wire) => wire[attribute] === true,
    write: (value: boolean, wire) => void (wire[attribute] = value || undefined),
  };
}

/** A boolean that is one bit of an integer. */
export function bit(attribute: string, mask: number): Field {
  return {
    parse: boolean,
    read: (wire) => wire[attribute] === undefined ? undefined : (Number(wire[attribute]) & mask) !== 0,
    write(value: boolean, wire, current) {
      const others = Number(wire[attribute] ?? current[attribute] ?? 0) & ~mask;
      wire[attribute] = (value ? others | mask : others) >>> 0;
    },
  };
}

/** An integer whose values have names. One that has none is given as the number. */
export function named(attribute: string, names: Readonly<Record<string, number>>, most = 0xff): AttributeField {
  const { parse, name } = numbering(names, most);
  return converted(attribute, (value) => name(parse(value)), parse, name);
}

/** Absent in results, and null in a change, stand for the kernel's `none`. */
export function clearable(attribute: string, parse: Parse<unknown>, none: unknown): Field {
  return converted(attribute, orNull(parse), (value) => value ?? none, (raw) => raw === none ? undefined : raw);
}

/** A number that the kernel counts in steps of `step`. */
export function scaled(attribute: string, step: number, least = 0, most = 0xffffffff * step): Field {
  const inRange = integer(least, most);
  const parse = (value: unknown) => {
    if (inRange(value) % step !== 0) throw new Invalid(`must be a multiple of ${step}`);
    return value as number;
  };
  return converted(attribute, parse, (value) => value / step, (raw) => Number(raw) * step);
}
