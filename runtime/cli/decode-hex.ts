// Hex dumps, as tools print them and as people paste them. Errors give a place but no text, which may be a key.

import { MAX_INPUT_BYTES } from "../core/generated/abi.ts";

const STRACE_ROW = /^\| ([\da-f]{5,}) {2}(.{1,49})/i;
const XXD_ROW = /^([\da-f]{4,}): +((?:[\da-f]+ ?)+)/i;
// Spaces are loose here, as mail often squeezes them.
const CANONICAL_ROW = /^([\da-f]{7,8})((?: +[\da-f]{2})+) +\|.*\|$/i;
const ESCAPED_STRING = /"((?:\\x[\da-f]{2})+)"(\.\.\.)?/gi;

/** Undefined for binary input. Netlink bytes always hold a control character in their first length. */
export function textOf(bytes: Uint8Array): string | undefined {
  const mark = bytes[0]! << 8 | bytes[1]!;
  const text = new TextDecoder(mark === 0xfffe ? "utf-16le" : mark === 0xfeff ? "utf-16be" : "utf-8").decode(bytes);
  return /[^\P{Cc}\s]/u.test(text.slice(0, 16)) ? undefined : text;
}

function lineError(index: number, reason: string): Error {
  return new Error(`line ${index + 1} of the hex dump: ${reason}`);
}

function bytesOfWords(text: string, index: number, mostDigits = Infinity): number[] {
  return text.split(/[\s,;:{}[\]]+/).filter(Boolean).flatMap((word, position) => {
    const digits = word.replace(/^0x([\da-f])$/i, "0$1").replace(/^0x|\\x/gi, "");
    const fail = (reason: string) => lineError(index, `word ${position + 1} ${reason}`);
    if (!/^[\da-f]+$/i.test(digits)) throw fail("is not hexadecimal; keep only the dump's own lines");
    if (digits.length % 2) throw fail("has an odd number of digits; of hexdump's formats only -C is read");
    if (digits.length > mostDigits) throw fail("has several bytes in an unknown order; dump single bytes");
    return digits.match(/../g)!.map((pair) => parseInt(pair, 16));
  });
}

/** Rows that start with an offset. Offset zero starts another datagram, and "*" stands for repeats of a row. */
function fromRows(lines: readonly string[], pattern: RegExp): number[][] {
  const datagrams: number[][] = [[]];
  let [previous, repeats]: [number[], boolean] = [[], false];
  for (const [index, line] of lines.entries()) {
    if (line === "*") repeats = true;
    const row = pattern.exec(line) ?? /^([\da-f]{7,8})()$/i.exec(line);
    if (!row) {
      if (/^(\| )?[\da-f]{5,}:? /i.test(line) && pattern !== STRACE_ROW) throw lineError(index, "the row is damaged");
      continue;
    }
    const offset = parseInt(row[1]!, 16);
    if (offset === 0) datagrams.push([]);
    const bytes = datagrams.at(-1)!;
    while (repeats && previous.length > 0 && bytes.length < Math.min(offset, MAX_INPUT_BYTES)) bytes.push(...previous);
    if (offset !== bytes.length) {
      throw lineError(index, `its offset is ${offset}, but ${bytes.length} bytes came before`);
    }
    [previous, repeats] = [bytesOfWords(row[2]!, index), false];
    for (const byte of previous) bytes.push(byte);
  }
  return datagrams;
}

function fromStrings(lines: readonly string[]): number[][] {
  const datagrams: number[][] = [];
  for (const [index, line] of lines.entries()) {
    if (line.includes("nlmsg_len=")) {
      throw lineError(index, "strace has decoded part of this message; run it with -e read=all -e write=all");
    }
    if (/"[^"]*\\x/.test(line.replace(ESCAPED_STRING, ""))) {
      throw lineError(index, "a string is not all \\x escapes; run strace with -xx");
    }
    for (const [, escapes, dots] of line.matchAll(ESCAPED_STRING)) {
      if (dots) throw lineError(index, "strace cut the string short; run it with -s 65536");
      const bytes = bytesOfWords(escapes!, index);
      // A string that starts its line continues the one before, as in C.
      datagrams.push(line.startsWith('"') ? (datagrams.pop() ?? []).concat(bytes) : bytes);
    }
  }
  return datagrams;
}

function fromWords(lines: readonly string[]): number[] {
  return lines.flatMap((line, index) =>
    bytesOfWords(line.replace(/(#|\/\/|^```).*|\/\*.*?\*\//g, ""), index, /0x/i.test(line) ? 2 : Infinity)
  );
}

export function datagramsInText(text: string): Uint8Array[] {
  const lines = text.split(/\r\n?|\n/).map((line) => line.replace(/^[\s>]+/, "").replace(/\s/g, " ").trimEnd());
  const rows = [STRACE_ROW, CANONICAL_ROW, XXD_ROW].find((pattern) => lines.some((line) => pattern.test(line)));
  const datagrams = rows
    ? fromRows(lines, rows)
    : /"\\x|nlmsg_len=/.test(text)
    ? fromStrings(lines)
    : [fromWords(lines)];
  return datagrams.filter(({ length }) => length > 0).map((bytes) => Uint8Array.from(bytes));
}
