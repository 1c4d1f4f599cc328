// Reads a key from a file, as `wg genkey` and editors leave it.

import { decodeFile } from "../../../base/file-text.ts";
import { Invalid, type Parse, string } from "../../../base/input.ts";
import { quote } from "../../../base/wording.ts";
import { keyText } from "../keys.ts";

/** Far more than a key with its line ends, and little enough for a path that leads to a device. */
const MOST_BYTES = 1024;
const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "does not exist",
  EACCES: "may not be read",
  EISDIR: "is a folder",
  ERR_ACCESS_DENIED: "Node reads only with --allow-fs-read",
};

function readStart(path: string): Uint8Array {
  // Not imported, so that a script that reads no file does not load the module.
  const { openSync, readSync, closeSync, constants } = globalThis.process.getBuiltinModule("node:fs");
  const fd = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    const bytes = new Uint8Array(MOST_BYTES);
    return bytes.subarray(0, readSync(fd, bytes, 0, MOST_BYTES, null));
  } finally {
    closeSync(fd);
  }
}

export function looksLikeKey(path: string): boolean {
  return /^\s*[A-Za-z\d+/]{43}=\s*$/.test(path);
}

/** Refuses a key in the place of its file, so that no later error shows it as a path. */
export const keyFilePath: Parse<string> = (value) => {
  const path = string(value);
  if (looksLikeKey(path)) throw new Invalid("must be the path of a file, and not the key itself");
  return path;
};

/** Takes the path, and gives the key. No refusal shows what the file holds, or a path that is itself a key. */
export const readKeyFile: Parse<string> = (value) => {
  const path = keyFilePath(value);
  let bytes: Uint8Array;
  try {
    bytes = readStart(path);
  } catch (error) {
    const { code = "", name } = error as { code?: string; name?: string };
    const reason = name === "NotCapable"
      ? "Deno reads only with --allow-read"
      : REASONS[code] ?? `cannot be read (${code})`;
    throw new Invalid(`names ${quote(path)}, which ${reason}`);
  }
  try {
    return keyText(decodeFile(bytes));
  } catch {
    throw new Invalid(`names ${quote(path)}, which must hold only a key: 44 characters of base64`);
  }
};
