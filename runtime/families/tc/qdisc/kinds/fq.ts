// fq: a queue for each flow, with pacing.

import { integer, Invalid, listOf, type Parse, powerOfTwo, u32 } from "../../../../base/input.ts";
import { alias, clearable, converted, plain, rest, since, toggle, withDefault } from "../../../../model/field.ts";
import { bounded, S32_MAX, sizeBetween, time, U32_MAX, wholeMicroseconds } from "../../../../model/units.ts";
import { type AnyTcKind, tcKind, type WithRaw } from "../../kind-definition.ts";
import { type Given, rateField, refuseClearing, roundRobinQuantum } from "../option-fields.ts";

export interface FqOptions extends WithRaw {
  /** In packets. */
  limit: number;
  /** In packets, for each flow. */
  flowLimit: number;
  quantum: number;
  initialQuantum: number;
  /** For each flow; absent for no limit. */
  maxRate?: number;
  /** A power of two. */
  buckets: number;
  pacing: boolean;
  /** The kernel rounds it up to its timer's period. */
  refillDelayUs: number;
  lowRateThreshold: number;
  orphanMask: number;
  timerSlackUs: number;
  ceThresholdUs?: number;
  horizonUs: number;
  /** Whether packets due beyond the horizon are dropped, or sent at it. */
  horizonDrop: boolean;
  /** The band, 0 to 2, for each of the 16 priorities. */
  priorityMap?: number[];
  /** One for each of the three bands. */
  weights?: number[];
}

export type FqInput = Given<
  FqOptions,
  "quantum" | "initialQuantum" | "maxRate" | "lowRateThreshold" | Extract<keyof FqOptions, `${string}Us`>
>;

const BANDS = 3;

function exactly(count: number, parse: Parse<number>): Parse<number[]> {
  return (value) => {
    const numbers = listOf(parse)(value);
    if (numbers.length !== count) throw new Invalid(`must have ${count} numbers`);
    return numbers;
  };
}

/** Kernels before 6.7 lack these, so they are sent only when asked for. */
const BAND_DEFAULTS = {
  priorityMap: [1, 2, 2, 2, 1, 2, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1],
  weights: [9, 3, 1].map((share) => share * 2 ** 16),
};

export const fq: AnyTcKind = tcKind<FqOptions>(() => ({
  limit: withDefault(plain("plimit", u32), 10_000),
  flowLimit: withDefault(plain("flowPlimit", u32), 100),
  quantum: plain("quantum", roundRobinQuantum),
  initialQuantum: plain("initialQuantum", sizeBetween(0, S32_MAX)),
  maxRate: withDefault(rateField("flowMaxRate", 0, (U32_MAX - 1) * 8, U32_MAX), U32_MAX * 8),
  buckets: withDefault(converted("bucketsLog", powerOfTwo(2, 2 ** 18), Math.log2, (log: number) => 2 ** log), 1024),
  pacing: withDefault(toggle("rateEnable"), true),
  refillDelayUs: withDefault(plain("flowRefillDelay", wholeMicroseconds(0, S32_MAX)), 40_000),
  lowRateThreshold: withDefault(rateField("lowRateThreshold", 0, U32_MAX * 8), 550_000),
  orphanMask: withDefault(plain("orphanMask", u32), 1023),
  timerSlackUs: withDefault(
    converted(
      "timerSlack",
      bounded(time, 0, U32_MAX / 1000, "microseconds"),
      (us) => Math.round(us * 1000),
      (ns: number) => ns / 1000,
    ),
    10,
  ),
  ceThresholdUs: withDefault(clearable("ceThreshold", wholeMicroseconds(0, U32_MAX - 1), U32_MAX), null),
  horizonUs: since("5.8", withDefault(plain("horizon", wholeMicroseconds(0, U32_MAX)), 10_000_000)),
  horizonDrop: withDefault(toggle("horizonDrop"), true),
  priorityMap: since(
    "6.7",
    alias(
      converted(
        "priomap",
        exactly(16, integer(0, BANDS - 1)),
        (bands) => ({ bands: BANDS, priomap: bands }),
        ({ priomap }: { priomap: number[] }) => priomap,
      ),
      "priomap",
    ),
  ),
  weights: since("6.7", plain("weights", exactly(BANDS, integer(2 ** 14, S32_MAX)))),
  raw: rest("flowDefaultRate"),
}), (values, context, write) => {
  // The kernel keeps what a change leaves out, so only a change needs the defaults spelt out.
  if (!context.isChange) return fq.fields.write(values);
  refuseClearing(["quantum", "initialQuantum"], values, context);
  return write({
    ...Object.fromEntries(Object.entries(BAND_DEFAULTS).filter(([key]) => context.given.has(key))),
    ...values,
  });
});
