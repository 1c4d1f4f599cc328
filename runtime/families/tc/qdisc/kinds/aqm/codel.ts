// codel, which keeps a queue short, and fq_codel, which does so for each flow.

import { integer, refuse, u32, u8 } from "../../../../../base/input.ts";
import { converted, type Field, fixed, plain, rest, since, toggle, withDefault } from "../../../../../model/field.ts";
import { S32_MAX, sizeBetween, U32_MAX, wholeMicroseconds } from "../../../../../model/units.ts";
import { type AnyTcKind, tcKind, type WithRaw } from "../../../kind-definition.ts";
import { type Given, refuseClearing, roundRobinQuantum, withoutFlows } from "../../option-fields.ts";

export interface FqCodelOptions extends WithRaw {
  /** In packets. */
  limit: number;
  /** Fixed once the qdisc is made. */
  flows: number;
  quantum: number;
  targetUs: number;
  intervalUs: number;
  memoryLimit: number;
  ecn: boolean;
  /** In packets. */
  dropBatch: number;
  ceThresholdUs?: number;
  /** The threshold applies to packets whose DS field, under `ceThresholdMask`, is this. */
  ceThresholdSelector?: number;
  ceThresholdMask?: number;
}

export type FqCodelInput = Given<
  FqCodelOptions,
  "quantum" | "memoryLimit" | "targetUs" | "intervalUs" | "ceThresholdUs"
>;

export type CodelOptions = Pick<FqCodelOptions, "limit" | "targetUs" | "intervalUs" | "ecn" | "ceThresholdUs" | "raw">;
export type CodelInput = Given<CodelOptions, "targetUs" | "intervalUs" | "ceThresholdUs">;

const NS_PER_STEP = 1024;
/** The time that the kernel stores as its mark for no threshold. */
const NO_THRESHOLD_US = Math.ceil(S32_MAX * NS_PER_STEP / 1000);

/** The kernel rounds down both ways, so 5000 comes back as 4999. This gives the roundest time that it would store alike. */
function timeBehind(reportedUs: number): number {
  const steps = Math.ceil(reportedUs * 1000 / NS_PER_STEP);
  const least = Math.ceil(steps * NS_PER_STEP / 1000);
  const isNextAlike = Math.floor((least + 1) * 1000 / NS_PER_STEP) === steps;
  return isNextAlike && (least + 1) % 5 === 0 ? least + 1 : least;
}

function codelTime(attribute: string): Field {
  return converted(attribute, wholeMicroseconds(0, NO_THRESHOLD_US - 1), (us) => us, timeBehind);
}

export const codel: AnyTcKind = tcKind<CodelOptions>(() => ({
  limit: withDefault(plain("limit", u32), 1000),
  targetUs: withDefault(codelTime("target"), 5000),
  intervalUs: withDefault(codelTime("interval"), 100_000),
  ecn: withDefault(toggle("ecn"), false),
  ceThresholdUs: withDefault(codelTime("ceThreshold"), NO_THRESHOLD_US),
  raw: rest(),
}));

export const fqCodel: AnyTcKind = tcKind<FqCodelOptions>(() => ({
  limit: withDefault(plain("limit", u32), 10_240),
  flows: fixed(plain("flows", integer(1, 2 ** 16))),
  quantum: plain("quantum", roundRobinQuantum),
  targetUs: withDefault(codelTime("target"), 5000),
  intervalUs: withDefault(codelTime("interval"), 100_000),
  memoryLimit: withDefault(plain("memoryLimit", sizeBetween(0, 2 ** 31)), 32 * 2 ** 20),
  ecn: withDefault(toggle("ecn"), true),
  dropBatch: withDefault(plain("dropBatchSize", integer(1, U32_MAX)), 64),
  ceThresholdUs: withDefault(codelTime("ceThreshold"), NO_THRESHOLD_US),
  ceThresholdSelector: since("5.16", withDefault(plain("ceThresholdSelector", u8), 0)),
  ceThresholdMask: since("5.16", withDefault(plain("ceThresholdMask", u8), 0)),
  raw: rest(),
}), (values, context, write) => {
  for (const key of values.ceThresholdUs === undefined ? ["ceThresholdSelector", "ceThresholdMask"] as const : []) {
    if (context.given.has(key) && values[key]) refuse(key, "needs ceThresholdUs");
    delete values[key];
  }
  // The kernel keeps what a change leaves out, so only a change needs the defaults spelt out.
  if (!context.isChange) return fqCodel.fields.write(values);
  refuseClearing(["quantum"], values, context);
  return write(withoutFlows(values, context));
});
