// The text of a file as editors save it.

/** Windows editors may save UTF-16, which a byte order mark then announces. The mark is left out. */
export function decodeFile(bytes: Uint8Array, unmarked: "utf-8" | "utf-16le" | "utf-16be" = "utf-8"): string {
  const mark = bytes[0]! << 8 | bytes[1]!;
  return new TextDecoder(mark === 0xfffe ? "utf-16le" : mark === 0xfeff ? "utf-16be" : unmarked).decode(bytes);
}
