// netem: delay, loss and other faults of a network, on purpose.

import type { NetemAttrs, TcNetemSlot } from "../../../../../specs/generated/tc.ts";
import { boolean, Input, integer, Invalid, keysOf, type Parse, u32 } from "../../../../base/input.ts";
import type { TcKindDefinition, WriteContext } from "../../kind-definition.ts";
import {
  type LossGilbertElliott,
  lossGilbertElliott,
  type LossState,
  lossState,
  readLossGilbertElliott,
  readLossState,
} from "../netem-loss.ts";
import { bounded, type Given, S32_MAX, sizeFrom } from "../option-fields.ts";
import {
  byteRate,
  joinRate,
  type Percent,
  percentOf,
  probability,
  size,
  splitRate,
  time,
  U32_MAX,
} from "../../../../model/units.ts";

/** Packets leave in bursts, as on a shared medium. */
export interface NetemSlot<Amount = number> {
  minDelayUs: Amount;
  maxDelayUs?: Amount;
  packets?: number;
  bytes?: Amount;
  /** These two count only with a distribution table that `tc` loaded. */
  delayUs?: Amount;
  jitterUs?: Amount;
}

/** What is off is absent. */
export interface NetemOptions {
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
}

const KEYS = keysOf<NetemOptions>({
  limit: true,
  delayUs: true,
  jitterUs: true,
  delayCorrelationPercent: true,
  lossPercent: true,
  lossCorrelationPercent: true,
  lossState: true,
  lossGilbertElliott: true,
  ecn: true,
  duplicatePercent: true,
  duplicateCorrelationPercent: true,
  corruptPercent: true,
  corruptCorrelationPercent: true,
  reorderPercent: true,
  reorderCorrelationPercent: true,
  gap: true,
  rate: true,
  packetOverhead: true,
  cellSize: true,
  cellOverhead: true,
  slot: true,
  seed: true,
});
const SLOT_KEYS = keysOf<NetemSlot>({
  minDelayUs: true,
  maxDelayUs: true,
  packets: true,
  bytes: true,
  delayUs: true,
  jitterUs: true,
});
const LOSS_KEYS = ["lossPercent", "lossState", "lossGilbertElliott"];

const s32 = integer(-S32_MAX - 1, S32_MAX);
const nanoseconds: Parse<bigint> = (value) => BigInt(Math.round(time(value) * 1000));
const jitter: Parse<bigint> = (value) => nanoseconds(bounded(time, 0, S32_MAX / 1000, "microseconds")(value));
const microsecondsIn = (ns: bigint | undefined) => Number(ns ?? 0) / 1000;

const seed: Parse<bigint> = (value) => {
  const isWhole = typeof value === "string" || typeof value === "bigint" || Number.isSafeInteger(value);
  if (isWhole && /^\d+$/.test(String(value)) && BigInt(String(value)) < 2n ** 64n) return BigInt(String(value));
  throw new Invalid("must be a whole number of at most 64 bits");
};

const slot: Parse<object> = (value) => {
  const input = new Input(value, SLOT_KEYS);
  const minDelay = input.required("minDelayUs", nanoseconds);
  const maxDelay = input.optional("maxDelayUs", nanoseconds) ?? minDelay;
  const distJitter = input.optional("jitterUs", jitter) ?? 0n;
  if (maxDelay < minDelay) input.refuse("maxDelayUs", "must be at least minDelayUs");
  if (maxDelay === 0n && distJitter === 0n) input.refuse("maxDelayUs", "must be more than 0");
  return {
    minDelay,
    maxDelay,
    maxPackets: input.optional("packets", integer(0, S32_MAX)) ?? 0,
    maxBytes: input.optional("bytes", sizeFrom(0, S32_MAX)) ?? 0,
    distDelay: input.optional("delayUs", nanoseconds) ?? 0n,
    distJitter,
  };
};

type SetOnly<T> = { [Key in keyof T]?: Exclude<T[Key], undefined> };

function withoutUnset<T extends object>(values: T): SetOnly<T> {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value)) as SetOnly<T>;
}

function readSlot(wire: TcNetemSlot): NetemSlot {
  return {
    minDelayUs: microsecondsIn(wire.minDelay),
    maxDelayUs: microsecondsIn(wire.maxDelay),
    ...withoutUnset({
      packets: wire.maxPackets,
      bytes: wire.maxBytes,
      delayUs: microsecondsIn(wire.distDelay),
      jitterUs: microsecondsIn(wire.distJitter),
    }),
  };
}

function read(wire: NetemAttrs = {}): NetemOptions {
  const { corr, corrupt, reorder, rate } = wire;
  // The struct and an attribute share this name, and the attribute wins.
  const [chance, model] = typeof wire.loss === "object" ? [0, wire.loss] : [wire.loss];
  const share = (scaled = 0) => percentOf(scaled);
  return {
    limit: wire.limit ?? 0,
    ...withoutUnset({
      delayUs: microsecondsIn(wire.latency64),
      jitterUs: microsecondsIn(wire.jitter64),
      delayCorrelationPercent: share(corr?.delayCorr),
      lossPercent: share(chance),
      lossCorrelationPercent: share(corr?.lossCorr),
      lossState: model?.gi && readLossState(model.gi),
      lossGilbertElliott: model?.ge && readLossGilbertElliott(model.ge),
      ecn: Boolean(wire.ecn),
      duplicatePercent: share(wire.duplicate),
      duplicateCorrelationPercent: share(corr?.dupCorr),
      corruptPercent: share(corrupt?.probability),
      corruptCorrelationPercent: share(corrupt?.correlation),
      // With no gap nothing is reordered, whatever chance an earlier setting left behind.
      reorderPercent: wire.gap && share(reorder?.probability),
      reorderCorrelationPercent: share(reorder?.correlation),
      gap: reorder?.probability && wire.gap,
      rate: joinRate(rate?.rate, wire.rate64) * 8,
      packetOverhead: rate?.packetOverhead,
      cellSize: rate?.cellSize,
      cellOverhead: rate?.cellOverhead,
      slot: wire.slot && readSlot(wire.slot),
      seed: wire.prngSeed?.toString(),
    }),
  };
}

/** The kind of loss that the user gave displaces the one that was there. */
function lossOf(input: Input, { given }: WriteContext): object {
  const present = LOSS_KEYS.filter((key) => input.has(key));
  const [key = present[0], other] = present.filter((name) => given.has(name));
  if (other) input.refuse(other, `cannot be given with ${key}`);
  if (key === "lossState") return { loss: { gi: input.required(key, lossState) } };
  if (key === "lossGilbertElliott") return { loss: { ge: input.required(key, lossGilbertElliott) } };
  return { loss: input.optional("lossPercent", probability) ?? 0 };
}

function write(options: unknown, context: WriteContext): object {
  const input = new Input(options, KEYS);
  const share = (key: keyof NetemOptions) => input.optional(key, probability) ?? 0;
  const reorder = share("reorderPercent");
  const gap = input.optional("gap", integer(1, U32_MAX));
  if (gap && !reorder && context.given.has("gap")) input.refuse("gap", "needs reorderPercent");
  const { rate, rate64 } = splitRate(input.optional("rate", byteRate) ?? 0);
  // The kernel keeps what a change leaves out, so what is off is sent too.
  return {
    limit: input.optional("limit", u32) ?? 1000,
    gap: reorder && (gap ?? 1),
    duplicate: share("duplicatePercent"),
    ...lossOf(input, context),
    latency64: input.optional("delayUs", nanoseconds) ?? 0n,
    jitter64: input.optional("jitterUs", jitter) ?? 0n,
    corr: {
      delayCorr: share("delayCorrelationPercent"),
      lossCorr: share("lossCorrelationPercent"),
      dupCorr: share("duplicateCorrelationPercent"),
    },
    reorder: { probability: reorder, correlation: share("reorderCorrelationPercent") },
    corrupt: { probability: share("corruptPercent"), correlation: share("corruptCorrelationPercent") },
    ecn: Number(input.optional("ecn", boolean) ?? false),
    rate: {
      rate,
      packetOverhead: input.optional("packetOverhead", s32) ?? 0,
      cellSize: input.optional("cellSize", size) ?? 0,
      cellOverhead: input.optional("cellOverhead", s32) ?? 0,
    },
    rate64,
    slot: input.optional("slot", slot) ?? {},
    // Sending the seed again would restart the sequence.
    prngSeed: context.given.has("seed") ? input.optional("seed", seed) : undefined,
  };
}

export const netem: TcKindDefinition<NetemOptions> = { read, write };
