// The names that a machine's owner has given to numbers, in the files of iproute2 and libnl.

import { decodeFile } from "../../base/file-text.ts";
import type { OtherNames } from "../../base/input.ts";
import { denialOf } from "../../base/runtimes/permissions.ts";

/** Of files with one name, iproute2 reads only the one in the first of these. */
const IPROUTE2 = ["/etc/iproute2", "/usr/share/iproute2", "/usr/lib/iproute2"];
const LIBNL = ["/etc/libnl", "/etc/libnl-3"];
/** A batch reads the files once, and a daemon still sees them change. */
const FRESH_MS = 1000;
const LINE = /^\s*([^\s#]+)\s+([^\s#]+)/;

/** A file's name, and the folders to look for it in. */
export type NameFile = readonly [name: string, folders: readonly string[]];

export const iproute2File = (name: string): NameFile => [name, IPROUTE2];
export const LIBNL_CLASSES: NameFile = ["classid", LIBNL];

interface Reading {
  readonly ids: Map<string, string>;
  /** Why the first file that could not be read was not. */
  obstacle?: string;
}

/** Undefined for a path that is absent or cannot be read. */
function attempt<T>(reading: Reading, path: string, read: (path: string) => T): T | undefined {
  // Asking first keeps Deno from prompting, as the name may only be misspelt.
  const denial = denialOf({ name: "read", path });
  if (denial) {
    reading.obstacle ??= `to take names from ${path}, ${denial.remedy}`;
    return undefined;
  }
  try {
    return read(path);
  } catch (error) {
    const { code, name } = error as { code?: string; name: string };
    if (code !== "ENOENT" && code !== "ENOTDIR") reading.obstacle ??= `${path} could not be read (${code ?? name})`;
    return undefined;
  }
}

function readNames(files: readonly NameFile[]): Reading {
  const { readdirSync, readFileSync } = globalThis.process.getBuiltinModule("node:fs");
  const reading: Reading = { ids: new Map() };
  for (const [file, folders] of files) {
    const additions = folders.flatMap((folder) =>
      attempt(reading, folder, () => readdirSync(`${folder}/${file}.d`))?.sort() ?? []
    ).filter((name) => /^[^.].*\.conf$/.test(name));
    for (const path of new Set([file, ...additions.map((name) => `${file}.d/${name}`)])) {
      let bytes: Uint8Array | undefined;
      for (const folder of folders) bytes ??= attempt(reading, `${folder}/${path}`, (path) => readFileSync(path));
      for (const line of bytes ? decodeFile(bytes).split(/[\r\n]/) : []) {
        const [, id, name] = LINE.exec(line) ?? [];
        if (id && name && !reading.ids.has(name)) reading.ids.set(name, id);
      }
    }
  }
  return reading;
}

/**
 * Looks a name up in this machine's files, and in the `.d/*.conf` beside them. Nothing is read until then. An id is
 * given as the file spells it, such as `0x10` or `1:a`, and the first line with a name counts.
 */
export function namesInFiles(...files: NameFile[]): OtherNames {
  let reading: Reading | undefined;
  let readAt = 0;
  return (name) => {
    if (!reading?.ids.has(name) || performance.now() - readAt > FRESH_MS) {
      reading = readNames(files);
      readAt = performance.now();
    }
    return { id: reading.ids.get(name), names: reading.ids.keys(), obstacle: reading.obstacle };
  };
}
