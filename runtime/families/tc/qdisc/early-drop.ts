// The thresholds of random early detection, which red and sfq share.

import { integer, refuse } from "../../../base/input.ts";
import type { Some } from "../../../model/field-table.ts";
import { bit, converted, type Field, plain, withDefault } from "../../../model/field.ts";
import { type Percent, percent, probability, type Size, size, sizeBetween, U32_MAX } from "../../../model/units.ts";
import { overrides } from "./option-fields.ts";

export interface EarlyDrop {
  /** The average backlog, in bytes, at which marking starts. */
  min: number;
  /** The average backlog, in bytes, at which marking reaches `probability`. */
  max: number;
  /** In per cent. */
  probability: number;
  /** Each packet moves the average by one part in 2 to this power. */
  ewmaLog: number;
  /** Marks packets that allow it, rather than dropping them. */
  ecn: boolean;
  /** Above `max`, drops even those. */
  hardDrop: boolean;
}

export interface EarlyDropInput extends Partial<Pick<EarlyDrop, "ewmaLog" | "ecn" | "hardDrop">> {
  min?: Size;
  max?: Size;
  probability?: Percent;
  averagePacket?: Size;
  /** In place of `ewmaLog`: how many average packets may come at once without being marked. */
  burstPackets?: number;
}

export type CheckedEarlyDrop = Some<EarlyDrop> & { averagePacket?: number; burstPackets?: number };

export const USUAL_PACKET = 1000;

/** `struct` leads to the thresholds, as in "parms.". */
export function earlyDropFields(struct: string): Record<keyof CheckedEarlyDrop, Field> {
  return {
    min: plain(`${struct}qthMin`, size),
    max: plain(`${struct}qthMax`, size),
    // `tc` rounds down, which would show in an eighth decimal.
    probability: converted("maxP", percent, probability, (raw: number) => Number((raw / U32_MAX * 100).toFixed(7))),
    ewmaLog: plain(`${struct}wlog`, integer(1, 31)),
    ecn: withDefault(bit(`${struct}flags`, 1), false),
    hardDrop: bit(`${struct}flags`, 2),
    averagePacket: { parse: sizeBetween(1, U32_MAX), aliases: ["avpkt"] },
    burstPackets: { parse: integer(1, U32_MAX), aliases: ["burst"] },
  };
}

/** The quickest average that a burst of `burstPackets`, into an empty queue, leaves below `min`. */
function ewmaLogFor(
  { averagePacket = USUAL_PACKET, burstPackets }: CheckedEarlyDrop,
  min: number,
  max: number,
): number {
  const burst = burstPackets ?? Math.floor((2 * min + max) / (3 * averagePacket));
  const excess = burst + 1 - min / averagePacket;
  if (excess < 1) {
    refuse("burstPackets", `must be at least ${Math.ceil(min / averagePacket)}, which is min over averagePacket`);
  }
  for (let log = 1; log < 32; log++) if (excess <= (1 - (1 - 2 ** -log) ** burst) * 2 ** log) return log;
  return refuse("burstPackets", "is too large for min");
}

/** Works out what was left out. Without `max`, it is three times `min`, or a quarter of `limit`. */
export function completeEarlyDrop(values: CheckedEarlyDrop, limit: number | undefined, given: ReadonlySet<string>) {
  const { max = values.min ? values.min * 3 : Math.floor((limit ?? refuse("max", "or min is required")) / 4) } = values;
  const { min = Math.floor(max / 3), probability: share = 2 } = values;
  if (min > max) refuse("min", "must not be above max");
  const isDerived = overrides(values, "burstPackets", "ewmaLog", given) ||
    (values.averagePacket && !given.has("ewmaLog"));
  const ewmaLog = (isDerived ? undefined : values.ewmaLog) ?? ewmaLogFor(values, min, max);
  if (max * 2 ** ewmaLog >= 2 ** 31) {
    refuse("max", `must be below ${2 ** (31 - ewmaLog)} bytes with an ewmaLog of ${ewmaLog}`);
  }
  const plog = max === min ? 0 : Math.floor(Math.log2((max - min) * U32_MAX / probability(share))) + 1;
  if (probability(share) === 0 || plog >= 32) refuse("probability", "is too small for the span from min to max");
  return { min, max, probability: share, ewmaLog, plog };
}
