// Hex dumps whose rows start with an offset: those of xxd, hexdump, od, Wireshark and strace.

import { Buffer } from "node:buffer";
import type { ByteOrder } from "../../../core/byte-order.ts";
import { MAX_INPUT_BYTES } from "../../../core/generated/abi.ts";
import { bytesOfWords, lineError } from "./words.ts";

export interface RowFormat {
  /** Captures the offset and the words. */
  readonly row: RegExp;
  /** The radixes that the offsets may be in. A dump does not say which it uses. */
  readonly radixes: readonly number[];
}

const STRACE: RowFormat = { row: /^\| ([\da-f]{5,}) {2}(.{1,49})/i, radixes: [16] };
const XXD: RowFormat = { row: /^([\da-f]{4,}): +((?:[\da-f]+ ?)+)/i, radixes: [16, 10] };
// Spaces are loose here, as mail often squeezes them.
const CANONICAL: RowFormat = { row: /^([\da-f]{7,8})((?: +[\da-f]{2})+) +\|.*\|$/i, radixes: [16] };
/** The rows of od, and of hexdump without -C. */
const OD: RowFormat = { row: /^([\da-f]{6,8}) ([^>]+)(?:>.*<)?$/i, radixes: [16, 8, 10] };
const WIRESHARK: RowFormat = { row: /^([\da-f]{4,8}) +((?:[\da-f]{2} {1,2})*[\da-f]{2})(?: {3}.*)?$/i, radixes: [16] };
const LAST_OFFSET = /^([\da-f]{6,8})()$/i;

export function rowFormatOf(lines: readonly string[]): RowFormat | undefined {
  const marked = [STRACE, CANONICAL, XXD].find(({ row }) => lines.some((line) => row.test(line)));
  if (marked) return marked;
  // Nothing marks the offsets of the others, but no message starts with so many zeros.
  const first = lines.find((line) => /^[\da-f]{2,}( |$)/i.test(line)) ?? "";
  if (/^00[\da-f]{4,5} /i.test(first)) return OD;
  return /^(0000){1,2} +[\da-f]{2} /i.test(first) ? WIRESHARK : undefined;
}

interface Row {
  readonly bytes: Uint8Array;
  /** How many of its last bytes may only fill up a word. */
  readonly mostPadding: number;
}

/** od and hexdump print words in the machine's order, which is that of the messages. */
function rowOfWords(text: string, index: number, byteOrder: ByteOrder): Row {
  const words = text.trim().split(/ +/);
  const digits = words[0]!.length;
  if (![2, 4, 8, 16].includes(digits) || words.some((word) => word.length !== digits || /[^\da-f]/i.test(word))) {
    throw lineError(index, "the words are not hexadecimal ones of one size; dump with od -t x1 or hexdump -C");
  }
  const written = words.map((word) => bytesOfWords(word, index));
  const bytes = Uint8Array.from(written.flatMap((word) => byteOrder === "big" ? word : word.reverse()));
  return { bytes, mostPadding: digits / 2 - 1 };
}

/** Only the column of text tells `xxd -e` from `xxd -g4`. */
function hasSwappedWords(line: string, words: string): boolean {
  const shows = (groups: Buffer[]) =>
    line.replaceAll(" ", "").endsWith(
      Buffer.concat(groups).toString("latin1").replace(/[^ -~]/g, ".").replaceAll(" ", ""),
    );
  const groups = words.split(" ").map((word) => Buffer.from(word, "hex"));
  return !shows(groups) && shows(groups.map((group) => group.reverse()));
}

function readRow(format: RowFormat, line: string, words: string, index: number, byteOrder: ByteOrder): Row {
  if (format === OD && words) return rowOfWords(words, index, byteOrder);
  const bytes = Uint8Array.from(bytesOfWords(words, index));
  if (format === XXD && hasSwappedWords(line, words)) {
    throw lineError(index, "the bytes of each word are swapped; run xxd without -e");
  }
  return { bytes, mostPadding: 0 };
}

const NO_ROW: Row = { bytes: new Uint8Array(), mostPadding: 0 };

/** One datagram's rows, each checked against its offset. */
class Rows {
  readonly #parts: Uint8Array[] = [];
  #radixes: readonly number[];
  #previous = NO_ROW;
  length = 0;

  constructor(radixes: readonly number[]) {
    this.#radixes = radixes;
  }

  /** The offset in the only radix that agrees with all rows so far. The last offset has no row after it. */
  offsetOf(digits: string, index: number, { repeats, isLast }: { repeats: boolean; isLast: boolean }): number {
    const { bytes, mostPadding } = this.#previous;
    const valueIn = (radix: number) =>
      [...digits].every((digit) => parseInt(digit, 16) < radix) ? parseInt(digits, radix) : NaN;
    const fits = (gap: number) =>
      repeats && bytes.length > 0
        ? gap > 0 && (isLast || gap % bytes.length === 0)
        : gap <= 0 && gap >= (isLast ? -mostPadding : 0);
    const radixes = this.#radixes.filter((radix) => fits(valueIn(radix) - this.length));
    const [offset, other] = new Set(radixes.map(valueIn));
    if (offset === undefined) {
      const written = this.#radixes.length === 1 ? valueIn(this.#radixes[0]!) : NaN;
      const shown = Number.isSafeInteger(written) ? `is ${written}, but` : "does not fit, as";
      throw lineError(index, `its offset ${shown} ${this.length} bytes came before`);
    }
    if (other !== undefined) {
      throw lineError(index, "its offset may be octal, decimal or hexadecimal; dump with hexdump -C");
    }
    this.#radixes = radixes;
    return offset;
  }

  /** Repeats of the previous row fill any gap. */
  add(offset: number, row: Row): void {
    if (offset > this.length) this.#parts.push(Buffer.alloc(offset - this.length, this.#previous.bytes));
    this.#parts.push(row.bytes);
    this.length = offset + row.bytes.length;
    this.#previous = row;
  }

  bytes(): Uint8Array {
    return Buffer.concat(this.#parts).subarray(0, this.length);
  }
}

/** Offset zero starts another datagram, and "*" stands for repeats of a row. */
export function fromRows(lines: readonly string[], format: RowFormat, byteOrder: ByteOrder): Uint8Array[] {
  const datagrams = [new Rows(format.radixes)];
  let earlierBytes = 0;
  let starIndex: number | undefined;
  const refuseOpenRepeats = () => {
    if (starIndex !== undefined) throw lineError(starIndex, "no offset follows to say how often the row repeats");
  };
  for (const [index, line] of lines.entries()) {
    if (line === "*") starIndex = index;
    const [, digits, words = ""] = format.row.exec(line) ?? LAST_OFFSET.exec(line) ?? [];
    if (digits === undefined) {
      const looksLikeRow = format === WIRESHARK ? /^[\da-f]{4,} /i : /^(\| )?[\da-f]{5,}:? /i;
      if (looksLikeRow.test(line) && format !== STRACE) throw lineError(index, "the row is damaged");
      continue;
    }
    if (/^0+$/.test(digits)) {
      refuseOpenRepeats();
      earlierBytes += datagrams.at(-1)!.length;
      datagrams.push(new Rows(format.radixes));
    }
    const rows = datagrams.at(-1)!;
    const row = readRow(format, line, words, index, byteOrder);
    const offset = rows.offsetOf(digits, index, { repeats: starIndex !== undefined, isLast: words === "" });
    if (earlierBytes + offset > MAX_INPUT_BYTES) throw lineError(index, "its repeats make more than 16 MiB");
    rows.add(offset, row);
    starIndex = undefined;
  }
  refuseOpenRepeats();
  return datagrams.map((rows) => rows.bytes());
}
