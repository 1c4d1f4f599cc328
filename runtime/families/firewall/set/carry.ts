// Takes entries from one definition of a set to another, as the kernel can change none in place.

import { Invalid } from "../../../base/input.ts";
import { forEachInSlices } from "../../../base/slices.ts";
import type { SetModel } from "../table/model.ts";
import type { Element } from "../types.ts";
import { holdsAlike } from "./definition.ts";
import { formatElement, parseElement } from "./elements.ts";
import type { Entry } from "./entries.ts";

export function expires({ rest }: Entry): boolean {
  return rest?.expiration !== undefined;
}

/** An entry of `from` as an element for `to`. The kernel takes none that has more time left than its timeout. */
export function carriedElement(from: SetModel, to: SetModel, entry: Entry): Element {
  const { rest } = entry;
  const needsOwnTimeout = expires(entry) && !rest!.timeout && rest!.expiration > (to.attributes.timeout ?? 0);
  const own = needsOwnTimeout ? { ...entry, rest: { ...rest, timeout: from.attributes.timeout } } : entry;
  return formatElement(from.layout, own);
}

/** Those of the entries of `from` that `to` can hold, in the terms of `to`. */
export async function fittingEntries(
  from: SetModel,
  to: SetModel,
  entries: readonly Entry[],
): Promise<readonly Entry[]> {
  if (holdsAlike(from.attributes, to.attributes)) return entries;
  const fitting: Entry[] = [];
  // A port would read as a mark, and mean something else.
  const types = ["keyType", "keyLen", "dataType", "dataLen"];
  if (types.some((name) => from.attributes[name] !== to.attributes[name])) return fitting;
  await forEachInSlices(entries, (entry) => {
    try {
      fitting.push(parseElement(to.layout, carriedElement(from, to, entry)));
    } catch (error) {
      if (!(error instanceof Invalid)) throw error;
    }
  });
  return fitting;
}
