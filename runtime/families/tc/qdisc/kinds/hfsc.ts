// The hierarchical fair service curve, and its classes.

import { Invalid, objectOf, type Parse, refuse, refuseAny } from "../../../../base/input.ts";
import { type Field, rest } from "../../../../model/field.ts";
import { bitRate, type Rate, type Size, size, type Time, time, U32_MAX } from "../../../../model/units.ts";
import { type AnyTcKind, tcKind, type WithRaw } from "../../kind-definition.ts";
import { defaultClassField } from "../option-fields.ts";

export interface HfscOptions extends WithRaw {
  /** Takes what no filter claims. Without one, such traffic is dropped. */
  defaultClass?: string;
}

/** `initialRate` for the first `initialUs` of a backlog, then `rate`. Rates are in bit/s. */
export interface ServiceCurve {
  rate: number;
  initialRate: number;
  initialUs: number;
}

/** A rate alone is a straight line. `work` bytes within `delayUs` is another way to give the first part. */
export type ServiceCurveInput = Rate | { rate: Rate; initialRate?: Rate; initialUs?: Time } | {
  rate: Rate;
  work: Size;
  delayUs: Time;
};

export interface HfscClassOptions extends WithRaw {
  realTime?: ServiceCurve;
  linkShare?: ServiceCurve;
  upperLimit?: ServiceCurve;
}

export type HfscClassInput = { [Key in typeof CURVES[number]]?: ServiceCurveInput } & WithRaw;

const CURVES = ["realTime", "linkShare", "upperLimit"] as const;

const slope: Parse<number> = (value) => {
  const rate = bitRate(value);
  if (rate > U32_MAX * 8) throw new Invalid(`must be at most ${U32_MAX * 8} bit/s, the most that hfsc holds`);
  return rate;
};

const wholeTime: Parse<number> = (value) => Math.round(time(value));
const curveParts = objectOf({ rate: slope, initialRate: slope, initialUs: wholeTime, work: size, delayUs: wholeTime }, [
  "rate",
]);

function curveOf(parts: ReturnType<typeof curveParts>): ServiceCurve {
  const { rate, initialRate = 0, initialUs = 0 } = parts;
  if (parts.work === undefined && parts.delayUs === undefined) {
    if (parts.initialRate !== undefined && parts.initialUs === undefined) {
      refuse("initialUs", "is required with initialRate");
    }
    return { rate, initialRate, initialUs };
  }
  refuseAny(parts, ["initialRate", "initialUs"], "cannot be given with work and delayUs");
  const { work = refuse("work", "is required"), delayUs = refuse("delayUs", "is required") } = parts;
  const needed = Math.ceil(work * 1e6 / delayUs) * 8;
  if (!(needed <= U32_MAX * 8)) refuse("delayUs", "is too short for this much work");
  if (needed > rate) return { rate, initialRate: needed, initialUs: delayUs };
  // Where the steady rate is fast enough, the class waits first and still meets the deadline.
  return { rate, initialRate: 0, initialUs: Math.ceil(delayUs - work * 1e6 / (rate / 8)) };
}

function curveField(attribute: string, ...aliases: string[]): Field {
  const parse = (value: unknown) => {
    const curve = curveOf(typeof value === "object" ? curveParts(value) : { rate: slope(value) });
    if (curve.rate === 0 && curve.initialRate === 0) throw new Invalid("must have a rate of at least 8 bit/s");
    return curve;
  };
  const toWire = ({ rate, initialRate, initialUs }: ServiceCurve) => ({
    m1: initialRate / 8,
    d: initialUs,
    m2: rate / 8,
  });
  const fromWire = ({ m1, d, m2 }: ReturnType<typeof toWire>) => ({ rate: m2 * 8, initialRate: m1 * 8, initialUs: d });
  return { attribute, parse, toWire, fromWire, aliases };
}

export const hfsc: AnyTcKind = tcKind<HfscOptions>(() => ({ defaultClass: defaultClassField("defcls"), raw: rest() }));

export const hfscClass: AnyTcKind = tcKind<HfscClassOptions>(() => ({
  realTime: curveField("rsc", "rt"),
  linkShare: curveField("fsc", "ls", "sc"),
  upperLimit: curveField("usc", "ul"),
  raw: rest(),
}), (values, { isChange, given }, write) => {
  const removed = CURVES.find((key) => isChange && given.has(key) && !values[key]);
  if (removed) refuse(removed, "cannot be removed; delete the class and add it again");
  if (!values.linkShare) refuseAny(values, ["upperLimit"], "needs linkShare");
  if (!values.linkShare && !values.realTime) refuse("linkShare", "or realTime is required");
  return write(values);
});
