// pie, which drops early to hold a queue's delay at a target, and fq_pie, which does so for each flow.

import { integer, u32 } from "../../../../../base/input.ts";
import { alias, converted, type Field, fixed, plain, rest, toggle, withDefault } from "../../../../../model/field.ts";
import { sizeBetween, U32_MAX, wholeMicroseconds } from "../../../../../model/units.ts";
import { type AnyTcKind, tcKind, type WithRaw } from "../../../kind-definition.ts";
import { type Given, refuseClearing, withoutFlows } from "../../option-fields.ts";

export interface PieOptions extends WithRaw {
  /** In packets. */
  limit: number;
  targetUs: number;
  /** How often the chance of a drop is worked out. The kernel rounds it up to its timer's period. */
  updateUs: number;
  /** From 0 to 32: the weights of the delay's distance from the target, and of its trend. */
  alpha: number;
  beta: number;
  ecn: boolean;
  /** Larger packets are more likely to be dropped. */
  byteMode: boolean;
  /** Works the delay out from the rate at which packets leave, in place of their timestamps. */
  rateEstimator: boolean;
}

export interface FqPieOptions extends PieOptions {
  /** Fixed once the qdisc is made. */
  flows: number;
  quantum: number;
  memoryLimit: number;
  /** Above this chance of a drop, packets are dropped rather than marked. */
  ecnLimitPercent: number;
}

export type PieInput = Given<PieOptions, "targetUs" | "updateUs">;
export type FqPieInput = Given<FqPieOptions, "targetUs" | "updateUs" | "quantum" | "memoryLimit">;

/** The kernel keeps ticks of 64 ns and rounds down both ways, so only a multiple of 8 µs comes back whole. */
const targetBehind = (us: number) => us % 8 === 0 ? us : us + 1;

function pieFields(limit: number): Record<Exclude<keyof PieOptions, "raw">, Field> {
  const time = wholeMicroseconds(1, U32_MAX);
  return {
    limit: withDefault(plain("limit", u32), limit),
    targetUs: withDefault(converted("target", time, (us) => us, targetBehind), 15_000),
    updateUs: withDefault(plain("tupdate", time, "tupdate"), 15_000),
    alpha: withDefault(plain("alpha", integer(0, 32)), 2),
    beta: withDefault(plain("beta", integer(0, 32)), 20),
    ecn: withDefault(toggle("ecn"), false),
    byteMode: withDefault(toggle("bytemode"), false),
    rateEstimator: withDefault(toggle("dqRateEstimator", "dq_rate_estimator"), false),
  };
}

export const pie: AnyTcKind = tcKind<PieOptions>(() => ({ ...pieFields(1000), raw: rest() }));

export const fqPie: AnyTcKind = tcKind<FqPieOptions>(() => ({
  ...pieFields(10_240),
  flows: fixed(plain("flows", integer(1, 2 ** 16))),
  quantum: plain("quantum", sizeBetween(1, 2 ** 20)),
  memoryLimit: withDefault(plain("memoryLimit", sizeBetween(0, U32_MAX)), 32 * 2 ** 20),
  ecnLimitPercent: withDefault(alias(plain("ecnProb", integer(0, 100)), "ecn_prob"), 10),
  raw: rest(),
}), (values, context, write) => {
  if (!context.isChange) return write(values);
  refuseClearing(["quantum"], values, context);
  return write(withoutFlows(values, context));
});
