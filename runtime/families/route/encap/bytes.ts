// The parts of a tunnel header. A route's spec has the header as bytes, and they are read while the core's tape is in
// use, so nothing that reads here may call the core.

import { scanIp, scannedBytes } from "../../../codec/ip.ts";
import { viewOf } from "../../../codec/view.ts";
import { ATTRIBUTE_HEADER, NLA_F_NESTED } from "../../../core/netlink.ts";
import { joinAligned } from "../../../transport/wire.ts";

/** One attribute. `bytes` is a view of the header's own. */
export interface Part {
  readonly type: number;
  readonly bytes: Uint8Array;
  readonly nested?: boolean;
}

/** Stops at a malformed attribute, which is the kernel's to refuse. */
export function partsOf(header: Uint8Array): Part[] {
  const view = viewOf(header);
  const parts: Part[] = [];
  for (let at = 0; at + ATTRIBUTE_HEADER <= header.length;) {
    const [length, type] = [view.getUint16(at, true), view.getUint16(at + 2, true)];
    if (length < ATTRIBUTE_HEADER || at + length > header.length) break;
    const bytes = header.subarray(at + ATTRIBUTE_HEADER, at + length);
    parts.push({ type: type & ~NLA_F_NESTED, bytes, nested: (type & NLA_F_NESTED) !== 0 });
    at += (length + 3) & ~3;
  }
  return parts;
}

export function joinParts(parts: readonly Part[]): Uint8Array {
  return joinAligned(parts.flatMap(({ type, bytes, nested }) => {
    const header = new Uint8Array(ATTRIBUTE_HEADER);
    viewOf(header).setUint16(0, ATTRIBUTE_HEADER + bytes.length, true);
    viewOf(header).setUint16(2, nested ? type | NLA_F_NESTED : type, true);
    return [header, bytes];
  }));
}

export function bigEndian(value: number | bigint, length: number): Uint8Array {
  return Uint8Array.from({ length }, (_, at) => Number(BigInt(value) >> BigInt(8 * (length - 1 - at)) & 0xffn));
}

export function fromBigEndian(bytes: Uint8Array): bigint {
  return bytes.reduce((value, byte) => value << 8n | BigInt(byte), 0n);
}

/** The address has been checked. */
export function addressBytes(address: string): Uint8Array {
  scanIp(address);
  return scannedBytes();
}

/** Undefined unless there are 4 or 16 bytes. */
export function addressText(bytes: Uint8Array): string | undefined {
  if (bytes.length !== 16) return bytes.length === 4 ? bytes.join(".") : undefined;
  const groups = Array.from({ length: 8 }, (_, at) => viewOf(bytes).getUint16(2 * at).toString(16));
  const text = new URL(`http://[${groups.join(":")}]`).hostname.slice(1, -1);
  return /^::ffff:\w+:\w+$/.test(text) ? `::ffff:${bytes.subarray(12).join(".")}` : text;
}
