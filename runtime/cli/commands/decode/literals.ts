// Bytes as programs print them: the byte strings of Rust and Python, and lists of numbers.

import { lineError } from "./words.ts";

const BYTE_STRING_START = /(?<![\w\\])b["']/g;
const ESCAPES: Readonly<Record<string, number>> = { 0: 0, t: 9, n: 10, r: 13, '"': 34, "'": 39, "\\": 92 };
const LIST = /[[{]([\da-fx,\s]+)[\]}]/gi;
/** Fewer numbers in brackets are more likely an index or an array's size. */
const LEAST_LIST_LENGTH = 4;
const HEADER_BYTES = 16;

/** Adds to `bytes` the string whose opening quote is at `start`, and gives the place after its closing quote. */
function readByteString(line: string, start: number, index: number, bytes: number[]): number {
  const quote = line[start];
  for (let at = start + 1; at < line.length; at++) {
    if (line[at] === quote) return at + 1;
    if (line[at] !== "\\") {
      if (line[at]! > "~") throw lineError(index, `column ${at + 1} of the byte string is not ASCII`);
      bytes.push(line.charCodeAt(at));
      continue;
    }
    const escape = line.slice(at + 1, at + 4);
    const isHex = /^x[\da-f]{2}/i.test(escape);
    // Rust, whose quotes are double, has no octal escapes: there, a digit after \0 is a byte of its own.
    const isOctal = quote === "'" && /^0[0-7]/.test(escape);
    const byte = isHex ? parseInt(escape.slice(1), 16) : ESCAPES[escape[0] ?? ""];
    if (byte === undefined || isOctal) {
      throw lineError(index, `column ${at + 1} has an unknown escape; use \\x escapes`);
    }
    bytes.push(byte);
    at += isHex ? 3 : 1;
  }
  throw lineError(index, "the byte string has no closing quote; it may have been cut or wrapped");
}

/** Whether a line has a byte string that is more than `\x` escapes in double quotes, as strace's strings are. */
export function hasByteString(line: string): boolean {
  return /(?:^|[\s(=:[,`])b(?:'|"(?!(?:\\x[\da-fA-F]{2})+"))/.test(line) && line.includes("\\");
}

/** A string that starts its line continues the one before, as Python's `pprint` writes a long one. */
export function fromByteStrings(lines: readonly string[]): number[][] {
  const datagrams: number[][] = [];
  for (const [index, line] of lines.entries()) {
    const starts = new RegExp(BYTE_STRING_START);
    for (let start; (start = starts.exec(line));) {
      if (start.index > 0 || datagrams.length === 0) datagrams.push([]);
      starts.lastIndex = readByteString(line, start.index + 1, index, datagrams.at(-1)!);
    }
  }
  return datagrams;
}

function isWholeMessages(bytes: readonly number[]): boolean {
  for (let at = 0; at + HEADER_BYTES <= bytes.length;) {
    const length = bytes.slice(at, at + 4).reduceRight((sum, byte) => sum * 256 + byte, 0);
    if (length < HEADER_BYTES || at + length > bytes.length) return false;
    at += Math.ceil(length / 4) * 4;
    if (at >= bytes.length) return true;
  }
  return false;
}

/** Where the digits do not tell decimal from hexadecimal, the lengths in the messages' headers must. */
function bytesOfList(words: readonly string[], fail: (reason: string) => Error): number[] {
  const all = (pattern: RegExp) => words.every((word) => pattern.test(word));
  const readings = [];
  if (all(/^(0x[\da-f]{1,2}|0)$/i) || all(/^[\da-f]{1,2}$/i)) readings.push(words.map((word) => parseInt(word, 16)));
  if (all(/^(0|[1-9]\d{0,2})$/) && words.every((word) => Number(word) < 256)) readings.push(words.map(Number));
  if (readings.length === 0) throw fail("the list's numbers are not all bytes of one radix");
  if (readings.length === 1 || all(/^\d$/)) return readings[0]!;
  const whole = readings.filter(isWholeMessages);
  if (whole.length !== 1) throw fail("the list may be decimal or hexadecimal; print its numbers with 0x");
  return whole[0]!;
}

/** Each list is a datagram. Undefined if there is none, or if a line has text but no part of a list. */
export function fromLists(lines: readonly string[]): number[][] | undefined {
  const text = lines.join("\n");
  const lists: { words: string[]; start: number }[] = [];
  const rest = text.replace(LIST, (whole, numbers: string, start: number) => {
    const words = numbers.split(/[\s,]+/).filter(Boolean);
    if (words.length < LEAST_LIST_LENGTH) return whole;
    lists.push({ words, start });
    return "\0";
  });
  if (lists.length === 0 || rest.split("\n").some((line) => line.trim() && !line.includes("\0"))) return undefined;
  const indexAt = (start: number) => text.slice(0, start).split("\n").length - 1;
  return lists.map(({ words, start }) => bytesOfList(words, (reason) => lineError(indexAt(start), reason)));
}
