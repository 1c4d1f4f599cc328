// The hierarchical fair service curve, and its classes.

import { Input, Invalid, keysOf, type Parse } from "../../../../base/input.ts";
import type { TcKindDefinition } from "../../kind-definition.ts";
import { readDefaultClass, writeDefaultClass } from "../shaper-input.ts";
import { byteRate, type Rate, type Size, size, type Time, time, U32_MAX } from "../../../../model/units.ts";

export interface HfscOptions {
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

export interface HfscClassOptions {
  realTime?: ServiceCurve;
  linkShare?: ServiceCurve;
  upperLimit?: ServiceCurve;
}

export type HfscClassInput = { [Key in keyof HfscClassOptions]?: ServiceCurveInput };

interface CurveWire {
  m1: number;
  d: number;
  m2: number;
}

const CURVES = [["realTime", "rsc"], ["linkShare", "fsc"], ["upperLimit", "usc"]] as const;
const QDISC_KEYS = keysOf<HfscOptions>({ defaultClass: true });
const CLASS_KEYS = new Set(CURVES.map(([key]) => key));
const CURVE_KEYS = new Set(["rate", "initialRate", "initialUs", "work", "delayUs"]);

const slope: Parse<number> = (value) => {
  const rate = byteRate(value);
  if (rate > U32_MAX) throw new Invalid(`must be at most ${U32_MAX * 8} bit/s, the most that hfsc holds`);
  return rate;
};

function curveForDeadline(input: Input, m2: number): CurveWire {
  for (const key of ["initialRate", "initialUs"]) {
    if (input.has(key)) input.refuse(key, "cannot be given with work and delayUs");
  }
  const [work, delay] = [input.required("work", size), Math.round(input.required("delayUs", time))];
  const m1 = Math.ceil(work * 1e6 / delay);
  if (!(m1 <= U32_MAX)) input.refuse("delayUs", "is too short for this much work");
  // Where the steady rate is fast enough, the class waits first and still meets the deadline.
  return m1 > m2 ? { m1, d: delay, m2 } : { m1: 0, d: Math.ceil(delay - work * 1e6 / m2), m2 };
}

function curveParts(value: unknown): CurveWire {
  if (typeof value !== "object") return { m1: 0, d: 0, m2: slope(value) };
  const input = new Input(value, CURVE_KEYS);
  const m2 = input.required("rate", slope);
  if (input.has("work") || input.has("delayUs")) return curveForDeadline(input, m2);
  if (input.has("initialRate") && !input.has("initialUs")) input.refuse("initialUs", "is required with initialRate");
  return { m1: input.optional("initialRate", slope) ?? 0, d: Math.round(input.optional("initialUs", time) ?? 0), m2 };
}

const curve: Parse<CurveWire> = (value) => {
  const parts = curveParts(value);
  if (parts.m1 === 0 && parts.m2 === 0) throw new Invalid("must have a rate of at least 8 bit/s");
  return parts;
};

export const HFSC: TcKindDefinition<HfscOptions> = {
  read: ({ defcls }: { defcls: number }, { handle }) => readDefaultClass(defcls, handle),
  write: (options, { handle }) => ({ defcls: writeDefaultClass(new Input(options, QDISC_KEYS), handle) }),
};

export const HFSC_CLASS: TcKindDefinition<HfscClassOptions> = {
  read(wire: Partial<Record<"rsc" | "fsc" | "usc", CurveWire>> | undefined) {
    const options: HfscClassOptions = {};
    for (const [key, attribute] of CURVES) {
      const parts = wire?.[attribute];
      if (parts) options[key] = { rate: parts.m2 * 8, initialRate: parts.m1 * 8, initialUs: parts.d };
    }
    return options;
  },
  write(options, { isChange, given }) {
    const input = new Input(options, CLASS_KEYS);
    for (const [key] of CURVES) {
      if (isChange && given.has(key) && !input.has(key)) {
        input.refuse(key, "cannot be removed; delete the class and add it again");
      }
    }
    if (!input.has("linkShare")) {
      if (input.has("upperLimit")) input.refuse("upperLimit", "needs linkShare");
      if (!input.has("realTime")) input.refuse("linkShare", "or realTime is required");
    }
    return Object.fromEntries(CURVES.map(([key, attribute]) => [attribute, input.optional(key, curve)]));
  },
};
