// fq: a queue for each flow, with pacing.

import { clearable, converted, FieldMap, plain, toggle } from "../../../../model/legacy-map.ts";
import { integer, Invalid, listOf, type Parse, u32 } from "../../../../base/input.ts";
import type { TcKindDefinition } from "../../kind-definition.ts";
import {
  bounded,
  type Given,
  rateField,
  refuseClearing,
  S32_MAX,
  sizeFrom,
  wholeMicroseconds,
} from "../option-fields.ts";
import { time, U32_MAX } from "../../../../model/units.ts";

export interface FqOptions {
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

const buckets: Parse<number> = (value) => {
  const count = integer(2, 2 ** 18)(value);
  if ((count & (count - 1)) !== 0) throw new Invalid("must be a power of two");
  return count;
};

function exactly(count: number, parse: Parse<number>): Parse<number[]> {
  return (value) => {
    const numbers = listOf(parse)(value);
    if (numbers.length !== count) throw new Invalid(`must have ${count} numbers`);
    return numbers;
  };
}

const FIELDS = new FieldMap<FqOptions>(() => ({
  limit: plain("plimit", u32),
  flowLimit: plain("flowPlimit", u32),
  quantum: plain("quantum", sizeFrom(256, 2 ** 20)),
  initialQuantum: plain("initialQuantum", sizeFrom(0, S32_MAX)),
  maxRate: rateField("flowMaxRate", 0, (U32_MAX - 1) * 8, U32_MAX),
  buckets: converted("bucketsLog", buckets, Math.log2, (log: number) => 2 ** log),
  pacing: toggle("rateEnable"),
  refillDelayUs: plain("flowRefillDelay", wholeMicroseconds(0, S32_MAX)),
  lowRateThreshold: rateField("lowRateThreshold", 0, U32_MAX * 8),
  orphanMask: plain("orphanMask", u32),
  timerSlackUs: converted(
    "timerSlack",
    bounded(time, 0, U32_MAX / 1000, "microseconds"),
    (us) => Math.round(us * 1000),
    (ns: number) => ns / 1000,
  ),
  ceThresholdUs: clearable("ceThreshold", wholeMicroseconds(0, U32_MAX - 1), U32_MAX),
  horizonUs: plain("horizon", wholeMicroseconds(0, U32_MAX)),
  horizonDrop: toggle("horizonDrop"),
  priorityMap: converted(
    "priomap",
    exactly(16, integer(0, BANDS - 1)),
    (bands) => ({ bands: BANDS, priomap: bands }),
    ({ priomap }: { priomap: number[] }) => priomap,
  ),
  weights: plain("weights", exactly(BANDS, integer(2 ** 14, S32_MAX))),
}));

/** The kernel keeps what a change leaves out, so its defaults must be spelt out. */
const DEFAULTS = {
  limit: 10_000,
  flowLimit: 100,
  maxRate: U32_MAX * 8,
  buckets: 1024,
  pacing: true,
  refillDelayUs: 40_000,
  lowRateThreshold: 550_000,
  orphanMask: 1023,
  timerSlackUs: 10,
  ceThresholdUs: U32_MAX,
  horizonUs: 10_000_000,
  horizonDrop: true,
};
/** Kernels before 6.7 refuse these, so they are sent only when asked for. */
const BAND_DEFAULTS = {
  priorityMap: [1, 2, 2, 2, 1, 2, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1],
  weights: [9, 3, 1].map((share) => share * 2 ** 16),
};

export const fq: TcKindDefinition<FqOptions> = {
  read: (wire: object = {}) => FIELDS.read(wire),
  write(options, context) {
    const values = FIELDS.parse(options);
    if (!context.isChange) return FIELDS.write(values);
    refuseClearing(["quantum", "initialQuantum"], values, context);
    const bands = Object.fromEntries(Object.entries(BAND_DEFAULTS).filter(([key]) => context.given.has(key)));
    return FIELDS.write({ ...DEFAULTS, ...bands, ...values });
  },
};
