// Messages and attributes as they lie in their bytes, with no spec. A nest is walked only when it is asked for.

import { checkOptions } from "../base/input.ts";
import { type ByteOrder, byteOrder } from "../core/byte-order.ts";
import { inbox, theCore } from "../core/core.ts";
import { Fault, MAX_INPUT_BYTES, readSpan, Result, Span } from "../core/generated/abi.ts";
import { DecodeError, NlwasmError, PolicyError } from "../base/errors.ts";
import { ATTRIBUTE_HEADER, MESSAGE_HEADER, NLA_F_NESTED } from "../core/netlink.ts";
import { decodeText } from "./text.ts";

const NLA_F_NET_BYTEORDER = 0x4000;

/** The options of `messagesIn` and `attributesIn`. */
interface ViewOptions {
  /** The byte order of the kernel that the bytes are from, or for. If left out: little. */
  readonly byteOrder?: ByteOrder | undefined;
}

function asksForBigEndian(options: ViewOptions | undefined): boolean {
  // `datagrams.map(messagesIn)` passes an index.
  if (typeof options === "number") return false;
  checkOptions(options, { byteOrder });
  return options?.byteOrder === "big";
}

export function requireBytes(bytes: unknown): asserts bytes is Uint8Array {
  if (!(bytes instanceof Uint8Array)) throw new PolicyError("netlink bytes must be a Uint8Array");
  if (bytes.length > MAX_INPUT_BYTES) {
    throw new NlwasmError("TOO_LARGE", `${bytes.length} bytes are more than the 16 MiB that one datagram may have`);
  }
}

/** Yields the well-formed spans, then throws at a malformed one. `base` is the offset of `bytes` in the datagram. */
function* spansIn(bytes: Uint8Array, base: number, ofMessages: boolean, isBigEndian: boolean): Generator<Span, void> {
  const core = theCore();
  const address = inbox.fill(bytes);
  let error: DecodeError | undefined;
  if (core.walk(address, bytes.length, ofMessages, isBigEndian) !== Fault.None) {
    const offset = core.result(Result.offset);
    error = new DecodeError(`malformed at byte ${base + offset}: ${decodeText(core.output())}`, base + offset);
    core.walk(address, offset, ofMessages, isBigEndian);
  }
  const spans = new DataView(core.output().slice().buffer);
  for (let at = 0; at < spans.byteLength; at += Span.END) yield readSpan(spans, at);
  if (error) throw error;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

function* attributesAfter(
  header: number,
  bytes: Uint8Array,
  base: number,
  isBigEndian: boolean,
): Generator<AttributeView, void> {
  if (!Number.isInteger(header) || header < 0) throw new PolicyError("a header's length must be an integer, 0 or more");
  if (header > bytes.length) {
    throw new DecodeError(`malformed at byte ${base}: ${bytes.length} bytes cannot hold a header of ${header}`, base);
  }
  const start = header + (-header & 3);
  const rest = bytes.subarray(start);
  for (const span of spansIn(rest, base + start, false, isBigEndian)) {
    yield new AttributeView(rest, base + start, span, isBigEndian);
  }
}

/** One attribute, read from its bytes without a spec. */
export class AttributeView {
  /** The offset of the attribute's header, from the start of the outermost bytes. */
  readonly offset: number;
  readonly type: number;
  /** Whether the attribute is marked as a nest. The kernel often leaves that mark out. */
  readonly nested: boolean;
  readonly networkByteOrder: boolean;
  /** The attribute's payload, as a view of the caller's bytes. */
  readonly bytes: Uint8Array;
  readonly #isBigEndian: boolean;

  /** @internal */
  constructor(within: Uint8Array, base: number, { offset, length, type, flags }: Span, isBigEndian: boolean) {
    this.#isBigEndian = isBigEndian;
    this.offset = base + offset;
    this.type = type;
    this.nested = (flags & NLA_F_NESTED) !== 0;
    this.networkByteOrder = (flags & NLA_F_NET_BYTEORDER) !== 0;
    this.bytes = within.subarray(offset + ATTRIBUTE_HEADER, offset + length);
  }

  /** Reads 1, 2 or 4 bytes as a number and 8 as a bigint. The byte order is the kernel's, or the attribute's mark. */
  integer(
    { signed = false, bigEndian = this.networkByteOrder || this.#isBigEndian }: {
      signed?: boolean;
      bigEndian?: boolean;
    } = {},
  ): number | bigint {
    const { bytes, offset, type } = this;
    if (![1, 2, 4, 8].includes(bytes.length)) {
      throw new DecodeError(
        `attribute ${type} at byte ${offset} has ${bytes.length} bytes, which is no integer`,
        offset,
      );
    }
    const unsigned = bytes[bigEndian ? "reduce" : "reduceRight"]((value, byte) => value << 8n | BigInt(byte), 0n);
    const value = signed ? BigInt.asIntN(bytes.length * 8, unsigned) : unsigned;
    return bytes.length === 8 ? value : Number(value);
  }

  /** Reads the payload as text, up to the first NUL. */
  string(): string {
    const end = this.bytes.indexOf(0);
    return decodeText(end < 0 ? this.bytes : this.bytes.subarray(0, end));
  }

  /** Reads the payload as a nest, after a struct of `headerLength` bytes. */
  attributes(headerLength = 0): Generator<AttributeView, void> {
    return attributesAfter(headerLength, this.bytes, this.offset + ATTRIBUTE_HEADER, this.#isBigEndian);
  }
}

/** One message, read from its bytes without a spec. */
export class MessageView {
  readonly offset: number;
  readonly type: number;
  readonly flags: number;
  readonly sequence: number;
  readonly port: number;
  /** All that follows the netlink header, as a view of the caller's bytes. */
  readonly bytes: Uint8Array;
  readonly #isBigEndian: boolean;

  /** @internal */
  constructor(within: Uint8Array, { offset, length, type, flags }: Span, isBigEndian: boolean) {
    this.#isBigEndian = isBigEndian;
    this.offset = offset;
    this.type = type;
    this.flags = flags;
    this.sequence = viewOf(within).getUint32(offset + 8, !isBigEndian);
    this.port = viewOf(within).getUint32(offset + 12, !isBigEndian);
    this.bytes = within.subarray(offset + MESSAGE_HEADER, offset + length);
  }

  /** The attributes after the family's own header, which has 4 bytes in generic netlink and 16 in a link's message. */
  attributes(headerLength: number): Generator<AttributeView, void> {
    return attributesAfter(headerLength, this.bytes, this.offset + MESSAGE_HEADER, this.#isBigEndian);
  }
}

/** Each message of a datagram, in order. At a malformed one it throws a `DecodeError`. */
export function messagesIn(datagram: Uint8Array, options: ViewOptions | undefined): Generator<MessageView, void>;
/** Each message of a little-endian datagram, in order. At a malformed one it throws a `DecodeError`. */
export function messagesIn(datagram: Uint8Array): Generator<MessageView, void>;
export function* messagesIn(datagram: Uint8Array, options?: ViewOptions): Generator<MessageView, void> {
  requireBytes(datagram);
  const isBigEndian = asksForBigEndian(options);
  for (const span of spansIn(datagram, 0, true, isBigEndian)) yield new MessageView(datagram, span, isBigEndian);
}

/** Each attribute of a run of them, in order, repeats included. At a malformed one it throws a `DecodeError`. */
export function attributesIn(bytes: Uint8Array, options: ViewOptions | undefined): Generator<AttributeView, void>;
/** Each attribute of a little-endian run, in order, repeats included. At a malformed one it throws a `DecodeError`. */
export function attributesIn(bytes: Uint8Array): Generator<AttributeView, void>;
export function attributesIn(bytes: Uint8Array, options?: ViewOptions): Generator<AttributeView, void> {
  requireBytes(bytes);
  return attributesAfter(0, bytes, 0, asksForBigEndian(options));
}
