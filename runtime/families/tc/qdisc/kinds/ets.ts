// Enhanced transmission selection: some bands in strict order, and the others sharing what is left.

import { integer, listOf, refuse, within } from "../../../../base/input.ts";
import { plain, rest } from "../../../../model/field.ts";
import { type Size, sizeBetween, U32_MAX } from "../../../../model/units.ts";
import { type AnyTcKind, tcKind, type WithRaw } from "../../kind-definition.ts";

export interface EtsOptions extends WithRaw {
  bands: number;
  /** How many of the first bands are served in strict order. */
  strictBands: number;
  /** Bytes sent in each turn, for each of the other bands. */
  quanta?: number[];
  /** The band, from 0, for each of the 16 packet priorities. */
  priorityMap: number[];
}

export interface EtsInput extends WithRaw {
  /** By default, the strict bands and one for each quantum. */
  bands?: number;
  strictBands?: number;
  /** Bands beyond its end get the link's MTU. */
  quanta?: readonly Size[];
  /** Priorities beyond its end go to the last band. */
  priorityMap?: readonly number[];
}

const MOST_BANDS = 16;

export const ets: AnyTcKind = tcKind<EtsOptions>(() => ({
  bands: plain("nbands", integer(1, MOST_BANDS)),
  strictBands: { ...plain("nstrict", integer(0, MOST_BANDS), "strict"), unreported: 0 },
  quanta: plain("quanta.quantaBand", listOf(sizeBetween(1, U32_MAX))),
  priorityMap: plain("priomap.priomapBand", listOf(integer(0, MOST_BANDS - 1)), "priomap"),
  raw: rest(),
}), (values, _, write) => {
  const { strictBands = 0, quanta = [], priorityMap = [], bands = strictBands + quanta.length } = values;
  if (bands === 0) refuse("bands", "or strictBands or quanta is required");
  if (strictBands + quanta.length > Math.min(bands, MOST_BANDS)) {
    refuse("bands", `must cover strictBands and quanta, and be at most ${MOST_BANDS}`);
  }
  if (priorityMap.length > 16) refuse("priorityMap", "has 16 entries at most");
  within("priorityMap", listOf(integer(0, bands - 1)), priorityMap);
  return write({ ...values, bands });
});
