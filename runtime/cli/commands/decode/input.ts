// The datagrams in a capture, a hex dump or raw bytes.

import type { ByteOrder } from "../../../core/byte-order.ts";
import { type Datagram, datagramsInCapture } from "./capture.ts";
import { datagramsInText, textOf } from "./hex.ts";

const GZIP_MAGIC = [0x1f, 0x8b, 0x08];
const MOST_DUMP_BYTES = 16 * 1024 * 1024;

/** For a damaged capture, yields the packets that are whole and then throws. */
export function datagramsIn(bytes: Uint8Array, byteOrder?: ByteOrder): Iterable<Datagram> {
  const captured = datagramsInCapture(bytes);
  if (captured) return captured;
  if (GZIP_MAGIC.every((byte, index) => bytes[index] === byte)) {
    throw new Error("the input is compressed; pipe it through zcat");
  }
  if (bytes.length > MOST_DUMP_BYTES) throw new Error("a hex dump or raw bytes may have at most 16 MiB");
  const text = textOf(bytes);
  const datagrams = text === undefined ? [bytes] : datagramsInText(text, byteOrder);
  if (datagrams.length === 0) throw new Error("the input holds no bytes to decode");
  return datagrams.map((bytes) => ({ bytes }));
}
