// An action in the terms of the spec, without what ties it to the kernel that listed it.

import { DecodeError } from "../../../base/errors.ts";
import { attributesIn } from "../../../codec/view.ts";
import type { Wire } from "../../../model/field.ts";
import { BOOKKEEPING } from "./kind-definition.ts";

const REPORTS = ["index", "stats", "usedHwStats", "inHwCount"];
const COUNTERS = ["tm", "statsDscpSet", "statsDscpError", "statsCpmarkSet"];
/** The attributes in which one kind or another has its index. */
const STRUCTS = ["parms", "parmsEx", "tbf", "act"];
/** Whether it skips hardware or software, which an action takes from its filter. */
const FILTERS_FLAGS = 2 | 4;

function without(wire: Wire, keys: readonly string[]): Wire {
  return Object.fromEntries(Object.entries(wire).filter(([key, value]) => value !== undefined && !keys.includes(key)));
}

export function isDecoded(value: unknown): value is Wire {
  return typeof value === "object" && value !== null && !ArrayBuffer.isView(value);
}

/** An ife action lists its metadata as their modules were loaded, and one made from that list has them by type. */
function inOrderOfType(list: Uint8Array): Uint8Array {
  try {
    const attributes = [...attributesIn(list)].sort((one, other) => one.type - other.type);
    return Uint8Array.from(attributes.flatMap(({ type, bytes }) => {
      const header = new Uint8Array(Uint16Array.of(4 + bytes.length, type).buffer);
      return [...header, ...bytes, ...new Uint8Array(-bytes.length & 3)];
    }));
  } catch (error) {
    // The kernel names the fault in such a list.
    if (error instanceof DecodeError) return list;
    throw error;
  }
}

/** Whether more than one filter is bound to the action that has these options. */
export function isShared(options: unknown): boolean {
  return isDecoded(options) && STRUCTS.some((struct) => Number((options[struct] as Wire | undefined)?.bindcnt) > 1);
}

export function portableOptions(options: Wire): Wire {
  const kept = without(options, COUNTERS);
  for (const struct of STRUCTS) if (isDecoded(kept[struct])) kept[struct] = without(kept[struct], BOOKKEEPING);
  if (kept.metalst instanceof Uint8Array) kept.metalst = inOrderOfType(kept.metalst);
  return kept;
}

/** Options that the spec does not describe are left out, as the place of their index is not known. */
export function portableAction(action: Wire): Wire {
  const options = isDecoded(action.options) ? portableOptions(action.options) : undefined;
  const value = Number((action.flags as Wire | undefined)?.value ?? 0) & ~FILTERS_FLAGS;
  return without({ ...action, options, flags: value ? { value, selector: value } : undefined }, REPORTS);
}

/** The start of an action's counters, and that of a policer's struct. */
const SIGNS = [[4, 0, 20, 0, 1, 0], [60, 0, 1, 0]];

/** Whether the options of a filter that the spec does not describe may hold listed actions, and so their indexes. */
export function mayHoldActions(bytes: Uint8Array): boolean {
  return bytes.some((_, at) =>
    at % 2 === 0 && SIGNS.some((sign) => sign.every((byte, step) => bytes[at + step] === byte))
  );
}
