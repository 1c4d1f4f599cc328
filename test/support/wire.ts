// Netlink bytes made by hand, to judge the core by something other than itself.

import { Buffer } from "node:buffer";

export const NESTED = 0x8000;

export function concat(...parts): Uint8Array {
  return new Uint8Array(Buffer.concat(parts.map((part) => Uint8Array.from(part))));
}

export const u16 = (...values) => new Uint8Array(Uint16Array.from(values).buffer);
export const u32 = (...values) => new Uint8Array(Uint32Array.from(values).buffer);
export const u64 = (...values) => new Uint8Array(BigUint64Array.from(values).buffer);
export const text = (value: string) => new TextEncoder().encode(`${value}\0`);

export function attribute(type: number, ...parts): Uint8Array {
  const payload = concat(...parts);
  return concat(u16(payload.length + 4, type), payload, new Uint8Array(-payload.length & 3));
}

export function message({ type, flags = 0, sequence = 0, port = 0 }, ...parts): Uint8Array {
  const payload = concat(...parts);
  return concat(u32(payload.length + 16), u16(type, flags), u32(sequence, port), payload);
}
