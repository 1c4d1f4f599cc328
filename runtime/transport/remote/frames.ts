// What passes between a remote transport and its relay: a greeting each way, then frames.
//
//   | length of the payload u32 | id u32 | type u8 | payload |

import { messageOf, NetlinkError, NlwasmError, PolicyError } from "../../base/errors.ts";
import { escapeControls } from "../../base/wording.ts";

const VERSION = 1;
/** The version of the calls that hold an undo, and of the records that they carry. It rises when either changes. */
export const UNDO_VERSION = 8;
/** A record, or the result of an undo, travels in pieces of this many characters. */
export const PIECE_LENGTH = 256 * 1024;
const HEADER_BYTES = 9;
const LONGEST_GREETING = 32;
export const GREETING: Uint8Array = new TextEncoder().encode(`nlwasm-relay ${VERSION}\n`);
export const MOST_FRAME_BYTES = 16 * 1024 * 1024;
/** How much of one socket's data may be on its way. Beyond that it waits in the kernel. */
export const WINDOW_BYTES = 256 * 1024;

/** The id is a call's for `call`, `result` and `failure`, a watch's for `notice`, and otherwise a socket's. */
export const Frame = {
  call: 1,
  result: 2,
  failure: 3,
  send: 4,
  datagram: 5,
  loss: 6,
  broken: 7,
  credit: 8,
  notice: 9,
} as const;
/** A datagram's payload starts with its group, and its namespace's id or -1. */
export const DATAGRAM_PREFIX = 8;

export function frame(type: number, id: number, ...parts: Uint8Array[]): Uint8Array {
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  if (length > MOST_FRAME_BYTES) {
    throw new NlwasmError("TOO_LARGE", `${length} bytes are more than a relay's frame holds`);
  }
  const bytes = new Uint8Array(HEADER_BYTES + length);
  bytes.set(words(length, id));
  bytes[HEADER_BYTES - 1] = type;
  parts.reduce((at, part) => (bytes.set(part, at), at + part.length), HEADER_BYTES);
  return bytes;
}

export function words(...values: number[]): Uint8Array {
  return new Uint8Array(Int32Array.from(values).buffer);
}

export function wordAt(bytes: Uint8Array, offset: number): number {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length).getInt32(offset, true);
}

export function jsonFrame(type: number, id: number, value: unknown): Uint8Array {
  return frame(type, id, new TextEncoder().encode(JSON.stringify(value ?? null)));
}

export function jsonOf(payload: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(payload));
  } catch {
    // The parser's message would quote the frame, which may hold keys.
    throw new NlwasmError("PROTOCOL", "a frame holds malformed JSON");
  }
}

export function describeError(error: unknown): object {
  const { code, errno, operation, attribute } = error as NetlinkError;
  return { message: messageOf(error), code, errno, operation, attribute };
}

/** A field of the wrong type counts as missing. */
export function errorFrom(description: unknown): NlwasmError {
  const fields: Record<string, unknown> = Object(description);
  const [message = "the relay gave no reason", code = "REMOTE", operation = "", attribute] = [
    fields.message,
    fields.code,
    fields.operation,
    fields.attribute,
  ].map((field) => typeof field === "string" ? field : undefined);
  const { errno } = fields;
  const text = escapeControls(message);
  if (typeof errno === "number") return new NetlinkError(text, { code, errno, operation, attribute });
  return code === "POLICY" ? new PolicyError(text, attribute) : new NlwasmError(code, text);
}

/** Splits a stream into frames, and throws at bytes that are not a frame. */
export class FrameReader {
  #chunks: Uint8Array[] = [];
  #length = 0;
  #needed = 1;
  #isGreeted = false;

  /** Gives the greeting's length, or zero if more bytes are needed. */
  #takeGreeting(bytes: Uint8Array): number {
    const start = String.fromCharCode(...bytes.subarray(0, LONGEST_GREETING));
    const [line, version] = /^nlwasm-relay (\d+)\n/.exec(start) ?? [];
    if (line && Number(version) !== VERSION) {
      throw new NlwasmError(
        "PROTOCOL",
        `the other end speaks version ${version} of the relay's framing, and this one ${VERSION}`,
      );
    }
    if (!line && !("nlwasm-relay ".startsWith(start) || /^nlwasm-relay \d{1,9}$/.test(start))) {
      const shown = escapeControls(JSON.stringify(start.split("\n")[0]));
      throw new NlwasmError(
        "PROTOCOL",
        `the other end is no nlwasm relay, or something else writes to its output: it began with ${shown}`,
      );
    }
    return line?.length ?? 0;
  }

  *read(chunk: Uint8Array): Generator<[type: number, id: number, payload: Uint8Array]> {
    this.#chunks.push(chunk);
    if ((this.#length += chunk.length) < this.#needed) return;
    const bytes = new Uint8Array(this.#length);
    this.#chunks.reduce((at, each) => (bytes.set(each, at), at + each.length), 0);
    let at = this.#isGreeted ? 0 : this.#takeGreeting(bytes);
    this.#isGreeted ||= at > 0;
    this.#needed = this.#isGreeted ? HEADER_BYTES : 1;
    while (this.#isGreeted && bytes.length - at >= HEADER_BYTES) {
      const length = wordAt(bytes, at) >>> 0;
      if (length > MOST_FRAME_BYTES) {
        throw new NlwasmError("PROTOCOL", `a frame of ${length} bytes is over the limit of ${MOST_FRAME_BYTES}`);
      }
      const end = at + HEADER_BYTES + length;
      this.#needed = end > bytes.length ? end - at : HEADER_BYTES;
      if (end > bytes.length) break;
      yield [bytes[at + HEADER_BYTES - 1]!, wordAt(bytes, at + 4), bytes.subarray(at + HEADER_BYTES, end)];
      at = end;
    }
    this.#chunks = [bytes.subarray(at)];
    this.#length = bytes.length - at;
  }
}
