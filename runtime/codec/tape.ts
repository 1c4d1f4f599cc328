// The core's tape, as the builders see it. Positions are indexes of 32-bit words.

import type { Core } from "../core/core.ts";
import { IS_WORDS, Item, Result } from "../core/generated/abi.ts";
import { decodeText, LONGEST_SHORT_TEXT, shortText } from "./text.ts";

const NEXT_ITEM = Item.next >> 2;
/** Deno's decoder is several times faster with no options. */
const asciiDecoder = new TextDecoder();

const readWord = (tape: Tape, item: number) => tape.words[item]!;

/** A tape is valid only until the next call of the core. */
export class Tape {
  readonly words: Uint32Array;
  readonly view: DataView;
  readonly memory: Uint8Array;
  /** The core gathers strings of ASCII in one run, which is decoded once if it is long. */
  #text: string | undefined;
  readonly #textLength: number;
  readonly #textStart: number;

  constructor(core: Core) {
    this.words = core.words;
    this.view = core.view;
    this.memory = core.bytes;
    this.#textStart = core.result(Result.text);
    this.#textLength = core.result(Result.textLength);
  }

  string(slot: number): string {
    const start = this.words[slot]! - this.#textStart;
    const length = this.words[slot + 1]!;
    if (start < 0 || start + length > this.#textLength) return decodeText(this.bytes(slot));
    if (this.#textLength <= LONGEST_SHORT_TEXT) return shortText(this.memory, this.#textStart + start, length);
    this.#text ??= asciiDecoder.decode(this.memory.subarray(this.#textStart, this.#textStart + this.#textLength));
    return this.#text.substring(start, start + length);
  }

  /** Copies the bytes, as the next call of the core overwrites them. */
  bytes(slot: number): Uint8Array {
    const start = this.words[slot]!;
    return this.memory.slice(start, start + this.words[slot + 1]!);
  }

  list<T>(slot: number, read: (tape: Tape, item: number) => T): T[] {
    const values: T[] = [];
    for (let item = this.words[slot]! >>> 2; item !== 0; item = this.words[item + NEXT_ITEM]! >>> 2) {
      values.push(read(this, item));
    }
    return values;
  }

  /** One element of `listOfWords`. */
  wordOfList(slot: number, index: number): number | undefined {
    const length = this.words[slot + 1]!;
    if (!(length & IS_WORDS)) return this.list(slot, readWord)[index];
    return index < length >>> 2 ? this.view.getUint32(this.words[slot]! + index * 4, true) : undefined;
  }

  /** As `list`, for plain integers, which the core may leave where they came. */
  listOfWords(slot: number): number[] {
    const { words, view } = this;
    if (!(words[slot + 1]! & IS_WORDS)) return this.list(slot, readWord);
    const start = words[slot]!;
    const values = new Array<number>(words[slot + 1]! >>> 2);
    for (let index = 0; index < values.length; index++) values[index] = view.getUint32(start + index * 4, true);
    return values;
  }
}
