// Reads a declared set from JSON or YAML, and points errors at its lines.

import { PolicyError, SpecError } from "../errors.ts";
import { Source } from "../spec/source.ts";
import type { Wanted } from "../state/plan.ts";
import { readInput, STDIN } from "./input.ts";

/** YAML reads a name such as 100 as a number. */
const NAME_KEYS = new Set(["name", "link", "master", "parent", "iif", "oif", "alias", "label", "altNames"]);

function plain(value: unknown, key = ""): unknown {
  if (typeof value === "bigint") {
    if (NAME_KEYS.has(key)) return String(value);
    return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  }
  if (Array.isArray(value)) return value.map((item) => plain(item, key));
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, plain(member, name)]));
}

export async function withWanted<T>(file: string, use: (wanted: Wanted) => Promise<T>): Promise<T> {
  const bytes = await readInput(file === "-" ? STDIN : file);
  const mark = (bytes[0] ?? 0) << 8 | (bytes[1] ?? 0);
  const text = new TextDecoder(mark === 0xfffe ? "utf-16le" : mark === 0xfeff ? "utf-16be" : "utf-8").decode(bytes);
  const source = new Source(text, file);
  if (!source.root.isMapping) {
    // An empty file is more often an accident than a wish to delete everything.
    throw new SpecError("expected links, addresses, routes or rules; write {} for none", source.positionOf([]));
  }
  try {
    return await use(plain(source.root.value) as Wanted);
  } catch (error) {
    if (!(error instanceof PolicyError) || !error.message.startsWith("planning: ")) throw error;
    const path = (error.attribute.match(/[^.[\]]+/g) ?? []).map((step) => /^\d+$/.test(step) ? Number(step) : step);
    throw new SpecError(error.message.replace("planning: ", ""), source.positionOf(path), { cause: error });
  }
}
