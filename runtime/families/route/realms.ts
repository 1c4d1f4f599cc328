// Realms, which routes and rules both pack into one word.

import { objectOf } from "../../base/input.ts";
import type { Some } from "../../model/field-table.ts";
import { alias, converted, type Field } from "../../model/field.ts";
import { REALMS } from "./names.ts";

/** IPv4 only: the realms of a packet's source and of its destination. Zero is none. */
export interface Realms {
  from: number;
  to: number;
}

/** A realm may be given by its name in `rt_realms`. */
export type NewRealms = { readonly [Side in keyof Realms]?: number | string | undefined };

const sides = objectOf({ from: REALMS.parse, to: REALMS.parse });

export function packRealms({ from = 0, to = 0 }: Some<Realms> = {}): number {
  return from * 0x10000 + to;
}

function unpackRealms(packed: number): Realms {
  return { from: packed >>> 16, to: packed & 0xffff };
}

export function realmsField(): Field {
  return alias(converted("flow", (value) => unpackRealms(packRealms(sides(value))), packRealms, unpackRealms), "realm");
}
