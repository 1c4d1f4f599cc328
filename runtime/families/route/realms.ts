// Realms, which routes and rules both pack into one word.

import { Input, type Parse, u16 } from "../../base/input.ts";

/** IPv4 only: the realms of a packet's source and of its destination. Zero is none. */
export interface Realms {
  from: number;
  to: number;
}

export type NewRealms = { readonly [Side in keyof Realms]?: number | undefined };

const KEYS = new Set(["from", "to"]);

export const packedRealms: Parse<number> = (value) => {
  const input = new Input(value, KEYS);
  return (input.optional("from", u16) ?? 0) * 0x10000 + (input.optional("to", u16) ?? 0);
};

export function realmsOf(packed: number): Realms {
  return { from: packed >>> 16, to: packed & 0xffff };
}
