// fq_codel: a queue for each flow, each kept short by CoDel.

import { converted, type Field, FieldMap, plain, toggle } from "../../../../model/legacy-map.ts";
import { integer, Invalid, u32, u8 } from "../../../../base/input.ts";
import type { TcKindDefinition } from "../../kind-definition.ts";
import { type Given, refuseClearing, S32_MAX, sizeFrom, wholeMicroseconds } from "../option-fields.ts";
import { U32_MAX } from "../../../../model/units.ts";

export interface FqCodelOptions {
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

const NS_PER_STEP = 1024;
/** The time that the kernel stores as its mark for no threshold. */
const NO_THRESHOLD_US = Math.ceil(S32_MAX * NS_PER_STEP / 1000);

/** The kernel rounds down both ways, so that 5000 comes back as 4999. This is the roundest time that it stores alike. */
function timeBehind(reportedUs: number): number {
  const steps = Math.ceil(reportedUs * 1000 / NS_PER_STEP);
  const least = Math.ceil(steps * NS_PER_STEP / 1000);
  const isNextAlike = Math.floor((least + 1) * 1000 / NS_PER_STEP) === steps;
  return isNextAlike && (least + 1) % 5 === 0 ? least + 1 : least;
}

function codelTime(attribute: string): Field {
  return converted(attribute, wholeMicroseconds(0, NO_THRESHOLD_US - 1), (us) => us, timeBehind);
}

const FIELDS = new FieldMap<FqCodelOptions>(() => ({
  limit: plain("limit", u32),
  flows: plain("flows", integer(1, 2 ** 16)),
  quantum: plain("quantum", sizeFrom(256, 2 ** 20)),
  targetUs: codelTime("target"),
  intervalUs: codelTime("interval"),
  memoryLimit: plain("memoryLimit", sizeFrom(0, 2 ** 31)),
  ecn: toggle("ecn"),
  dropBatch: plain("dropBatchSize", integer(1, U32_MAX)),
  ceThresholdUs: codelTime("ceThreshold"),
  ceThresholdSelector: plain("ceThresholdSelector", u8),
  ceThresholdMask: plain("ceThresholdMask", u8),
}));

/** The kernel keeps what a change leaves out, so its defaults must be spelt out. */
const DEFAULTS = {
  limit: 10_240,
  targetUs: 5000,
  intervalUs: 100_000,
  memoryLimit: 32 * 2 ** 20,
  ecn: true,
  dropBatch: 64,
  ceThresholdUs: NO_THRESHOLD_US,
  ceThresholdSelector: 0,
  ceThresholdMask: 0,
};

export const fqCodel: TcKindDefinition<FqCodelOptions> = {
  read: (wire: object = {}) => FIELDS.read(wire),
  write(options, context) {
    const values = FIELDS.parse(options);
    for (const key of values.ceThresholdUs === undefined ? ["ceThresholdSelector", "ceThresholdMask"] : []) {
      if (context.given.has(key) && values[key]) throw new Invalid("needs ceThresholdUs", `.${key}`);
      delete values[key];
    }
    if (!context.isChange) return FIELDS.write(values);
    refuseClearing(["quantum"], values, context);
    if (context.given.has("flows") && values.flows !== (context.current as { flows?: number }).flows) {
      throw new Invalid("cannot be changed once the qdisc is made", ".flows");
    }
    delete values.flows;
    return FIELDS.write({ ...DEFAULTS, ...values });
  },
};
