// Hex dumps, as tools print them and as people paste them. Errors give a place but no text, which may be a key.

import { decodeFile } from "../../../base/file-text.ts";
import type { ByteOrder } from "../../../core/byte-order.ts";
import { fromByteStrings, fromLists, hasByteString } from "./literals.ts";
import { fromRows, rowFormatOf } from "./rows.ts";
import { bytesOfWords, lineError } from "./words.ts";

const ESCAPED_STRING = /"((?:\\x[\da-f]{2})+)"(\.\.\.)?/gi;
const COLOUR = /\p{Cc}\[[\d;]*m/gu;

/** Undefined for binary input. Netlink bytes always hold a control character in their first length. */
export function textOf(bytes: Uint8Array): string | undefined {
  const plain = decodeFile(bytes).replace(COLOUR, "");
  return /[^\P{Cc}\s]/u.test(plain.slice(0, 16)) ? undefined : plain;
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
      // A string that starts its line continues the one before, as in C.
      if (!line.startsWith('"') || datagrams.length === 0) datagrams.push([]);
      for (const byte of bytesOfWords(escapes!, index)) datagrams.at(-1)!.push(byte);
    }
  }
  return datagrams;
}

/** An unclosed comment stays, to be refused. It is matched all the same, or each would be searched to the line's end. */
function withoutComments(line: string): string {
  return line.replace(/(?:#|\/\/|^```).*|\/\*.*?\*\/|(\/\*.*)/g, "$1");
}

function fromWords(lines: readonly string[]): number[] {
  return lines.flatMap((line, index) => bytesOfWords(withoutComments(line), index, /0x/i.test(line) ? 2 : Infinity));
}

function fromLines(lines: readonly string[], byteOrder: ByteOrder): readonly (readonly number[] | Uint8Array)[] {
  const format = rowFormatOf(lines);
  if (format) return fromRows(lines, format, byteOrder);
  if (lines.some((line) => !/^(#|\/\/)/.test(line) && hasByteString(line))) return fromByteStrings(lines);
  if (lines.some((line) => /"\\x|nlmsg_len=/.test(line))) return fromStrings(lines);
  try {
    return [fromWords(lines)];
  } catch (error) {
    // Whatever reads as plain hex is plain hex, with or without brackets.
    const lists = fromLists(lines.map(withoutComments));
    if (!lists) throw error;
    return lists;
  }
}

export function datagramsInText(text: string, byteOrder: ByteOrder = "little"): Uint8Array[] {
  const lines = text.split(/\r\n?|\n/).map((line) => line.replace(/^[\s>]+/, "").replace(/\s/g, " ").trimEnd());
  return fromLines(lines, byteOrder).filter(({ length }) => length > 0).map((bytes) => Uint8Array.from(bytes));
}
