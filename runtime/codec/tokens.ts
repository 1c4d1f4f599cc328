// Copies a JavaScript value into the core as tokens. It knows no spec but the keys, and judges nothing: the core does.

import { type Core, theCore } from "../core/core.ts";
import { MAX_DEPTH, MAX_WORK_BYTES, Token, TokenKind } from "../core/generated/abi.ts";
import { PolicyError } from "../base/errors.ts";
import type { Schema } from "./schema.ts";
import { encodeTextInto, writeHex } from "./text.ts";

const CHUNK_BYTES = 0x8000;
const MOST_BYTES = MAX_WORK_BYTES / 4;
const LONGEST_UNKNOWN_KEY = 200;
const REMEMBERED_KEYS = 32;
const ADDRESS = Token.address >> 2;
const LENGTH = Token.length >> 2;
const KIND = Token.kind >> 2;
const KEY = Token.key >> 2;
const NEXT = Token.next >> 2;
const TOKEN_BYTES = Token.END;

function isPlainData(value: object): boolean {
  return Object.getPrototypeOf(value) === Object.prototype ||
    Object.prototype.toString.call(value) === "[object Object]";
}

/** Tokens point at one another, so their memory grows by chunks and never moves. */
class TokenWriter {
  readonly #core: Core = theCore();
  readonly #firstChunk: number = this.#core.allocate(CHUNK_BYTES);
  readonly #laterChunks: number[] = [];
  #laterBytes = 0;
  #cursor = 0;
  #limit = 0;
  #schema: Schema | undefined;
  readonly #latestKeys = new Array<string | undefined>(REMEMBERED_KEYS);
  readonly #latestAddresses = new Uint32Array(REMEMBERED_KEYS);
  #keyCount = 0;
  #hexKeys: ReadonlySet<string> | undefined;
  #isBusy = false;

  write(value: unknown, schema: Schema, hexKeys: ReadonlySet<string> | undefined): number {
    if (this.#isBusy) throw new PolicyError("a getter of a request must not make another request");
    while (this.#laterChunks.length > 0) this.#core.release(this.#laterChunks.pop()!);
    this.#laterBytes = 0;
    this.#cursor = this.#firstChunk;
    this.#limit = this.#firstChunk + CHUNK_BYTES;
    if (schema !== this.#schema) this.#latestKeys.fill(undefined);
    this.#schema = schema;
    this.#hexKeys = hexKeys;
    this.#keyCount = 0;
    this.#isBusy = true;
    try {
      return this.#token(value, 0, 0);
    } finally {
      this.#isBusy = false;
    }
  }

  #take(bytes: number): number {
    const size = bytes + (-bytes & 7);
    if (size > this.#limit - this.#cursor) this.#addChunk(Math.max(size, CHUNK_BYTES));
    this.#cursor += size;
    return this.#cursor - size;
  }

  #addChunk(size: number): void {
    this.#laterBytes += size;
    if (this.#laterBytes > MOST_BYTES) throw new PolicyError("the request is far too large for a netlink message");
    this.#laterChunks.push(this.#cursor = this.#core.allocate(size));
    this.#limit = this.#cursor + size;
  }

  #token(value: unknown, key: number, depth: number, isHex = false): number {
    const address = this.#take(TOKEN_BYTES);
    let kind = TokenKind.Other;
    if (typeof value === "number") {
      this.#core.view.setFloat64(address, value, true);
      kind = TokenKind.Float;
    } else if (typeof value === "string") {
      kind = isHex ? this.#hex(address, value) : this.#string(address, value);
    } else if (typeof value === "object") {
      if (value !== null) kind = this.#object(address, value, depth);
    } else if (typeof value === "boolean") {
      kind = value ? TokenKind.True : TokenKind.False;
    } else if (typeof value === "bigint") {
      this.#core.view.setBigUint64(address, value, true);
      if (value < 0n) kind = BigInt.asIntN(64, value) === value ? TokenKind.Negative : TokenKind.Huge;
      else kind = BigInt.asUintN(64, value) === value ? TokenKind.Unsigned : TokenKind.Huge;
    }
    const words = this.#core.words;
    words[(address >>> 2) + KIND] = kind;
    words[(address >>> 2) + KEY] = key;
    words[(address >>> 2) + NEXT] = 0;
    return address;
  }

  #point(token: number, address: number, length: number): void {
    this.#core.words[(token >>> 2) + ADDRESS] = address;
    this.#core.words[(token >>> 2) + LENGTH] = length;
  }

  #string(token: number, text: string): TokenKind {
    const start = this.#take(text.length * 3);
    const end = encodeTextInto(text, this.#core.bytes, start);
    this.#point(token, start, end - start);
    return end < 0 ? TokenKind.Other : TokenKind.String;
  }

  #hex(token: number, hex: string): TokenKind {
    const start = this.#take(hex.length >> 1);
    writeHex(hex, this.#core.bytes, start);
    this.#point(token, start, hex.length >> 1);
    return TokenKind.Bytes;
  }

  /** Requests in bulk have the same keys in the same order, which spares looking them up. */
  #keyAddress(key: string): number {
    const turn = this.#keyCount++ % REMEMBERED_KEYS;
    if (this.#latestKeys[turn] === key) return this.#latestAddresses[turn]!;
    const address = this.#schema!.keyAddress(key);
    if (address === undefined) return this.#unknownKey(key);
    this.#latestKeys[turn] = key;
    return this.#latestAddresses[turn] = address;
  }

  #unknownKey(key: string): number {
    const text = key.slice(0, LONGEST_UNKNOWN_KEY);
    const address = this.#take(2 + text.length * 3);
    const end = encodeTextInto(text, this.#core.bytes, address + 2);
    this.#core.view.setUint16(address, Math.max(0, end - address - 2), true);
    return address;
  }

  #object(token: number, value: object, depth: number): TokenKind {
    if (value instanceof Uint8Array) {
      const start = this.#take(value.length);
      this.#core.bytes.set(value, start);
      this.#point(token, start, value.length);
      return TokenKind.Bytes;
    }
    if (depth === MAX_DEPTH) throw new PolicyError("the request is nested too deeply, or holds itself");
    let link = (token >>> 2) + ADDRESS;
    this.#core.words[link] = 0;
    if (Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value)) {
      for (const element of value as unknown[]) {
        const child = this.#token(element, 0, depth + 1);
        this.#core.words[link] = child;
        link = (child >>> 2) + NEXT;
      }
      return TokenKind.Array;
    }
    if (!isPlainData(value)) return TokenKind.Other;
    for (const key in value) {
      const member = (value as Record<string, unknown>)[key];
      if (member === undefined || !Object.prototype.hasOwnProperty.call(value, key)) continue;
      const isHex = typeof member === "string" && this.#hexKeys?.has(key);
      const child = this.#token(member, this.#keyAddress(key), depth + 1, isHex);
      this.#core.words[link] = child;
      link = (child >>> 2) + NEXT;
    }
    return TokenKind.Object;
  }
}

let writer: TokenWriter | undefined;

/** Gives the address of the root token, which lasts until the next call. */
export function writeTokens(value: unknown, schema: Schema, hexKeys?: ReadonlySet<string>): number {
  return (writer ??= new TokenWriter()).write(value, schema, hexKeys);
}
