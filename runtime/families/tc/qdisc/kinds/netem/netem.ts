// netem: delay, loss and other faults of a network, on purpose.

import type { NetemAttrs } from "../../../../../../specs/generated/tc.ts";
import { integer, Invalid, type Parse, refuse, refuseAny, u32 } from "../../../../../base/input.ts";
import { FieldTable, type Some } from "../../../../../model/field-table.ts";
import {
  alias,
  converted,
  type Field,
  ifSet,
  plain,
  required,
  rest,
  since,
  toggle,
  withDefault,
} from "../../../../../model/field.ts";
import {
  bitRate,
  bounded,
  type Percent,
  percentOf,
  S32_MAX,
  size,
  sizeBetween,
  time,
  U32_MAX,
} from "../../../../../model/units.ts";
import { type AnyTcKind, tcKind, type WithRaw } from "../../../kind-definition.ts";
import { wideRate } from "../../../token-bucket.ts";
import { type Distribution, distributionField } from "./distribution.ts";
import { chance, type LossGilbertElliott, lossModelFields, type LossState } from "./loss.ts";
import type { Given } from "../../option-fields.ts";

/** Packets leave in bursts, as on a shared medium. */
export interface NetemSlot<Amount = number> {
  minDelayUs: Amount;
  maxDelayUs?: Amount;
  packets?: number;
  bytes?: Amount;
  /** These two count only with a `slotDistribution`. */
  delayUs?: Amount;
  jitterUs?: Amount;
}

/** What is off is absent. */
export interface NetemOptions extends WithRaw {
  /** In packets. */
  limit: number;
  delayUs?: number;
  jitterUs?: number;
  delayCorrelationPercent?: number;
  lossPercent?: number;
  lossCorrelationPercent?: number;
  lossState?: LossState;
  lossGilbertElliott?: LossGilbertElliott;
  ecn?: boolean;
  duplicatePercent?: number;
  duplicateCorrelationPercent?: number;
  corruptPercent?: number;
  corruptCorrelationPercent?: number;
  reorderPercent?: number;
  reorderCorrelationPercent?: number;
  gap?: number;
  rate?: number;
  packetOverhead?: number;
  cellSize?: number;
  cellOverhead?: number;
  slot?: NetemSlot;
  /** 64 bits, in decimal. */
  seed?: string;
}

type Plain = Omit<NetemOptions, "lossState" | "lossGilbertElliott" | "slot" | "seed">;

export interface NetemInput
  extends Given<Plain, "rate" | "cellSize" | Extract<keyof Plain, `${string}${"Us" | "Percent"}`>> {
  lossState?: LossState<Percent>;
  lossGilbertElliott?: LossGilbertElliott<Percent>;
  slot?: NetemSlot<number | string>;
  seed?: string | number | bigint;
  /** How `jitterUs` is spread; by default evenly. The kernel never reports it, and keeps it through a change. */
  distribution?: Distribution;
  /** The same for the `jitterUs` of `slot`. */
  slotDistribution?: Distribution;
}

const LOSS_KEYS = ["lossPercent", "lossState", "lossGilbertElliott"] as const;
/** The kernel keeps what a change leaves out, so what is off is sent too. */
const OFF = {
  loss: 0,
  latency64: 0,
  jitter64: 0,
  corr: {},
  reorder: {},
  corrupt: {},
  ecn: 0,
  rate: {},
  rate64: undefined,
  slot: {},
};

const jitter = bounded(time, 0, S32_MAX / 1000, "microseconds");

/** A time that the kernel counts in nanoseconds. */
function duration(attribute: string, parse = time): Field {
  return converted(attribute, parse, (us) => Math.round(us * 1000), (ns: bigint) => Number(ns) / 1000);
}

const seed: Parse<string> = (value) => {
  const isWhole = typeof value === "string" || typeof value === "bigint" || Number.isSafeInteger(value);
  if (isWhole && /^\d+$/.test(String(value)) && BigInt(String(value)) < 2n ** 64n) return String(BigInt(String(value)));
  throw new Invalid("must be a whole number of at most 64 bits");
};

const SLOT_FIELDS = new FieldTable<NetemSlot>(() => ({
  minDelayUs: required(duration("minDelay")),
  maxDelayUs: duration("maxDelay"),
  packets: ifSet(plain("maxPackets", integer(0))),
  bytes: ifSet(plain("maxBytes", sizeBetween(0, S32_MAX))),
  delayUs: ifSet(duration("distDelay")),
  jitterUs: ifSet(duration("distJitter", jitter)),
}));

const slot: Parse<Some<NetemSlot>> = (value) => {
  const given = SLOT_FIELDS.parse(value);
  const { minDelayUs = 0, maxDelayUs = minDelayUs } = given;
  if (maxDelayUs < minDelayUs) refuse("maxDelayUs", "must be at least minDelayUs");
  if (Math.round(maxDelayUs * 1000) === 0 && !given.jitterUs) refuse("maxDelayUs", "must be more than 0");
  return { ...given, maxDelayUs };
};

export const netem: AnyTcKind = tcKind<
  NetemOptions,
  Some<NetemOptions & Pick<NetemInput, "distribution" | "slotDistribution">>
>(() => ({
  limit: withDefault(plain("limit", u32), 1000),
  delayUs: alias(ifSet(duration("latency64")), "delay", "latency"),
  jitterUs: ifSet(duration("jitter64", jitter)),
  delayCorrelationPercent: ifSet(chance("corr.delayCorr")),
  // The struct and an attribute share this name, and the attribute wins.
  lossPercent: {
    ...chance("loss", "loss", "drop"),
    fromWire: (raw) => typeof raw === "number" && percentOf(raw) || undefined,
  },
  lossCorrelationPercent: ifSet(chance("corr.lossCorr")),
  ...lossModelFields(),
  ecn: ifSet(toggle("ecn")),
  duplicatePercent: ifSet(chance("duplicate", "duplicate")),
  duplicateCorrelationPercent: ifSet(chance("corr.dupCorr")),
  corruptPercent: ifSet(chance("corrupt.probability", "corrupt")),
  corruptCorrelationPercent: ifSet(chance("corrupt.correlation")),
  // With no gap nothing is reordered, whatever chance an earlier setting left behind.
  reorderPercent: ifSet({
    ...chance("reorder.probability", "reorder"),
    fromWire: (raw, { gap }: NetemAttrs) => gap && percentOf(raw),
  }),
  reorderCorrelationPercent: ifSet(chance("reorder.correlation")),
  gap: ifSet({
    ...plain("gap", integer(1, U32_MAX)),
    fromWire: (gap, { reorder }: NetemAttrs) => reorder?.probability && gap,
  }),
  rate: ifSet(wideRate("rate.rate", "rate64", bitRate)),
  packetOverhead: ifSet(plain("rate.packetOverhead", integer(-S32_MAX - 1))),
  cellSize: ifSet(plain("rate.cellSize", size)),
  cellOverhead: ifSet(plain("rate.cellOverhead", integer(-S32_MAX - 1))),
  slot: SLOT_FIELDS.nestedIn("slot", slot),
  seed: since("6.6", converted("prngSeed", seed, BigInt, String)),
  distribution: distributionField("delayDist"),
  slotDistribution: distributionField("slotDist"),
  raw: rest("latency", "jitter"),
}), (values, { given }, write) => {
  // The kind of loss that the user gave displaces the one that was there.
  const losses = LOSS_KEYS.filter((key) => values[key] !== undefined);
  const [loss = losses[0], other] = losses.filter((key) => given.has(key));
  if (other) refuse(other, `cannot be given with ${loss}`);
  for (const key of losses) if (key !== loss) delete values[key];
  if (!values.reorderPercent && given.has("gap")) refuseAny(values, ["gap"], "needs reorderPercent");
  if (!values.jitterUs) refuseAny(values, ["distribution"], "needs jitterUs");
  if (!values.slot?.jitterUs) refuseAny(values, ["slotDistribution"], "needs slot.jitterUs");
  const gap = values.reorderPercent ? values.gap ?? 1 : 0;
  // Sending the seed again would restart the sequence.
  return { ...OFF, ...write({ ...values, gap, seed: given.has("seed") ? values.seed : undefined }) };
});
