// Which keys a filter on the mirror may have, and how its values are spelled. The field tables decide both.

import { type Hint, Invalid, objectOf, type Parse, unchecked } from "../../base/input.ts";
import { nearMiss } from "../../base/wording.ts";
import { addressWithLength, formatPrefix } from "../../model/addresses.ts";
import type { Field, Values } from "../../model/field.ts";
import type { MirroredKind } from "../../model/resource.ts";
import { MIRRORED } from "../registry.ts";
import type { Kind } from "../types.ts";

export const FIELDS_OF = Object.fromEntries(MIRRORED.map(({ name, fields }) => [name, fields])) as Readonly<
  Record<Kind, MirroredKind["fields"]>
>;

/** A malformed value of these is refused. Any other value that no object can have just matches nothing. */
const STRICT_KEYS = ["address", "via", "mac", "table"];
const parsers = new Map<Kind, Parse<Values>>();

/** The key that a wrong one probably stands for. It may be a misspelling of a key, or of what `ip` calls one. */
export function meantKey(kind: Kind, word: string): string | undefined {
  const table = FIELDS_OF[kind];
  const aliases = [...table.rows.values()].flatMap(({ aliases }) => aliases ?? []);
  const near = nearMiss(word, ["source", ...table.rows.keys(), ...aliases]);
  return near === "source" ? near : near && table.keyFor(near);
}

function spelling(kind: Kind, key: string, { parse = unchecked }: Field): Parse<unknown> {
  // The table's parser leaves a missing length out, for a peer to give. Results always have one.
  if (kind === "addresses" && key === "address") return (value) => formatPrefix(addressWithLength(value));
  return (value) => {
    // A parser drops the fields of a nested object that only the kernel sets, which the mirror's object has.
    if (typeof value === "object" && !STRICT_KEYS.includes(key)) return value;
    try {
      return parse(value) ?? null;
    } catch (error) {
      if (!(error instanceof Invalid) || STRICT_KEYS.includes(key)) throw error;
      // A prefix with host bits is well-formed, though no object has it.
      return key === "to" || key === "from" ? formatPrefix(addressWithLength(value)) : value;
    }
  };
}

/** Refuses a key that the kind's objects do not have, and spells each value as they do. */
export function matchParser(kind: Kind): Parse<Values> {
  if (!parsers.has(kind)) {
    const fields = [...FIELDS_OF[kind].rows].map(([key, field]) => [key, spelling(kind, key, field)]);
    const hint: Hint = (word) => meantKey(kind, word);
    parsers.set(kind, objectOf({ source: unchecked, ...Object.fromEntries(fields) }, [], hint));
  }
  return parsers.get(kind)!;
}
