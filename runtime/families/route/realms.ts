// Realms, which routes and rules both pack into one word.

import { objectOf, u16 } from "../../base/input.ts";
import { alias, converted, type Field } from "../../model/field.ts";

/** IPv4 only: the realms of a packet's source and of its destination. Zero is none. */
export interface Realms {
  from: number;
  to: number;
}

export type NewRealms = { readonly [Side in keyof Realms]?: number | undefined };

const sides = objectOf({ from: u16, to: u16 });

export function packRealms({ from = 0, to = 0 }: NewRealms = {}): number {
  return from * 0x10000 + to;
}

function unpackRealms(packed: number): Realms {
  return { from: packed >>> 16, to: packed & 0xffff };
}

export function realmsField(): Field {
  return alias(converted("flow", (value) => unpackRealms(packRealms(sides(value))), packRealms, unpackRealms), "realm");
}
