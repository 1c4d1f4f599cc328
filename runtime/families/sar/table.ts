// From the limits that a caller gives to the whole table that the kernel takes.

import type { Types } from "../../../specs/generated/nl80211.ts";
import { Invalid, listOf, objectOf, oneOf, type Parse, refuse, satisfying, u32 } from "../../base/input.ts";
import { BAND_EDGES_MHZ, isInBand, type SarBand, type SarRange } from "./ranges.ts";

/** Names a range by its index or by a frequency in it, or all the ranges of a band. */
export type SarTarget =
  | { readonly range: number }
  | { readonly band: SarBand }
  | { readonly frequencyMhz: number };

/** A limit for one range or band. `dbm` is from -32 to 31.75, and is rounded down to a multiple of 0.25. */
export type SarLimit = SarTarget & ({ readonly dbm: number } | { readonly unlimited: true });

/** A range with the limit that it was given. */
export interface SarSetting extends SarRange {
  /** The limit after rounding, or null where the range is unlimited. */
  dbm: number | null;
}

const STEPS_PER_DB = 4;
// The steps must fit a signed byte: beyond that ath11k wraps around, and further out mt76 lifts the limit.
const LEAST_DBM = -32;
const MOST_DBM = 31.75;

const roundedDbm: Parse<number> = (value) => {
  if (typeof value !== "number" || !(value >= LEAST_DBM && value <= MOST_DBM)) {
    throw new Invalid(`must be a number of dBm from ${LEAST_DBM} to ${MOST_DBM}`);
  }
  return Math.floor(value * STEPS_PER_DB) / STEPS_PER_DB;
};

const limitFields = objectOf({
  range: u32,
  band: oneOf(Object.keys(BAND_EDGES_MHZ) as SarBand[]),
  frequencyMhz: satisfying<number>("a number of MHz", Number.isFinite),
  dbm: roundedDbm,
  unlimited: satisfying("true, or be left out", (value) => value === true),
});

function describe(ranges: readonly SarRange[]): string {
  return ranges.map(({ index, startMhz, endMhz }) => `range ${index} (${startMhz} to ${endMhz} MHz)`).join(", ");
}

function oneLimit(value: unknown): ReturnType<typeof limitFields> {
  const limit = limitFields(value);
  const { dbm, unlimited, ...target } = limit;
  if ((dbm === undefined) === !unlimited) throw new Invalid("needs exactly one of dbm and unlimited");
  if (Object.keys(target).length !== 1) throw new Invalid("needs exactly one of range, band and frequencyMhz");
  return limit;
}

/** Checks limits as far as that is possible without their radio, and copies them. */
export const limitList: Parse<SarLimit[]> = (value) => {
  const limits = listOf(oneLimit)(value);
  if (limits.length === 0) throw new Invalid("must give each of the radio's ranges a limit");
  return limits as SarLimit[];
};

/** The ranges that one limit names, each with that limit. */
function settingsOf(value: unknown, ranges: readonly SarRange[]): SarSetting[] {
  const { dbm = null, unlimited: _, ...target } = oneLimit(value);
  const key = Object.keys(target)[0]!;
  const { range: index, band, frequencyMhz: mhz } = target;
  const named = ranges.filter((range) => {
    if (mhz !== undefined) return range.startMhz <= mhz && mhz <= range.endMhz;
    return band === undefined ? range.index === index : isInBand(range, band);
  });
  if (named.length === 0) refuse(key, `names no range; the radio has ${describe(ranges)}`);
  if (named.length > 1 && mhz !== undefined) refuse(key, `is in each of ${describe(named)}; give an index`);
  return named.map((range) => ({ ...range, dbm }));
}

/** Reads limits that name each of these ranges once. */
export function wholeTable(ranges: readonly SarRange[]): Parse<SarSetting[]> {
  return (value) => {
    const table = new Map<number, SarSetting>();
    listOf((limit) => {
      for (const setting of settingsOf(limit, ranges)) {
        if (table.has(setting.index)) throw new Invalid(`names ${describe([setting])} a second time`);
        table.set(setting.index, setting);
      }
    })(value);
    const missing = ranges.filter(({ index }) => !table.has(index));
    if (missing.length > 0) {
      throw new Invalid(
        `leave out ${describe(missing)}; the whole table is replaced, so give each a limit or mark it as unlimited`,
      );
    }
    return ranges.map(({ index }) => table.get(index)!);
  };
}

/**
 * An unlimited range is sent with the highest limit. Left out, it would keep its last limit on mt76 and get 0 dBm on
 * ath11k, and both refuse an empty table.
 */
export function tableRequest(
  table: readonly Pick<SarSetting, "index" | "dbm">[],
): Types["do"]["set-sar-specs"]["request"] {
  const specs = table.map(({ index, dbm }) => ({ power: (dbm ?? MOST_DBM) * STEPS_PER_DB, rangeIndex: index }));
  return { sarSpec: { type: "power", specs } };
}
