// Bands that are served in strict order.

import { integer, listOf, refuse, within } from "../../../../base/input.ts";
import { plain, rest } from "../../../../model/field.ts";
import { type AnyTcKind, tcKind, type WithRaw } from "../../kind-definition.ts";

export interface PrioOptions extends WithRaw {
  bands: number;
  /** The band, from 0, for each of the 16 packet priorities. */
  priorityMap: number[];
}

export interface PrioInput extends WithRaw {
  bands?: number;
  /** Priorities beyond its end keep their usual bands. */
  priorityMap?: readonly number[];
}

const USUAL_MAP = [1, 2, 2, 2, 1, 2, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1];

export const prio: AnyTcKind = tcKind<PrioOptions>(() => ({
  bands: plain("bands", integer(2, 16)),
  priorityMap: plain("priomap", listOf(integer(0, 15)), "priomap"),
  raw: rest(),
}), ({ bands = 3, priorityMap: start = [], raw }, _, write) => {
  within("priorityMap", listOf(integer(0, bands - 1)), start);
  if (start.length > USUAL_MAP.length) refuse("priorityMap", "has 16 entries at most");
  const priorityMap = [...start, ...USUAL_MAP.slice(start.length)];
  if (Math.max(...priorityMap) >= bands) {
    refuse("priorityMap", "is required with two bands, since the usual one needs three");
  }
  return write({ bands, priorityMap, raw });
});
