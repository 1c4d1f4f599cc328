// Reads the body of one information element, which anyone in range may have written.

/** The body is shorter than its layout, or holds what the layout forbids. */
export class Malformed extends Error {}

export class BodyReader {
  readonly #body: Uint8Array;
  #offset = 0;

  constructor(body: Uint8Array) {
    this.#body = body;
  }

  get left(): number {
    return this.#body.length - this.#offset;
  }

  bytes(length: number): Uint8Array {
    if (length > this.left) throw new Malformed();
    return this.#body.subarray(this.#offset, this.#offset += length);
  }

  u8(): number {
    return this.bytes(1)[0]!;
  }

  /** A little-endian number. */
  uint(length: number): number {
    return this.bytes(length).reduceRight((value, byte) => value * 256 + byte, 0);
  }
}

export function hexPairs(bytes: Uint8Array, separator: string): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join(separator);
}
