// The token bucket filter: one rate for everything.

import { refuse, refuseAny } from "../../../../base/input.ts";
import type { Some } from "../../../../model/field-table.ts";
import {
  alias,
  type Field,
  ifSet,
  plain,
  readField,
  required,
  rest,
  valueAt,
  type Wire,
} from "../../../../model/field.ts";
import { type Rate, type Size, size, sizeBetween, type Time, time, U32_MAX } from "../../../../model/units.ts";
import { type AnyTcKind, tcKind, type WithRaw } from "../../kind-definition.ts";
import {
  checkBurstTicks,
  type Framing,
  framingFields,
  type FramingInput,
  inAtmCells,
  LINK_LAYERS,
  wideRate,
} from "../../token-bucket.ts";
import { overrides } from "../option-fields.ts";

export interface TbfOptions extends Framing, WithRaw {
  /** In bit/s. */
  rate: number;
  /** In bytes. A larger packet is dropped. */
  burst: number;
  /** How many bytes may wait. */
  limit: number;
  /** How fast a burst is sent, in bit/s. */
  peakRate?: number;
  /** In bytes. */
  peakBurst?: number;
}

export interface TbfInput extends FramingInput, WithRaw {
  rate: Rate;
  burst: Size;
  limit?: Size;
  /** In place of `limit`: how long a packet may wait. */
  latencyUs?: Time;
  peakRate?: Rate;
  peakBurst?: Size;
}

type TbfWire = { parms: { rate: { overhead: number; mpu: number; linklayer: number } } };

/** The kernel's own fixed-point sum, from a burst to the ticks that it reports. */
function tickCounter(
  rate: number,
  { parms: { rate: { overhead, mpu, linklayer } } }: TbfWire,
): (bytes: number) => number {
  let shift = 0n;
  const multiplier = () => (1_000_000_000n << shift) / BigInt(rate / 8);
  while (multiplier() < 2n ** 31n && shift < 34n) shift++;
  return (bytes) => {
    const length = Math.max(bytes + overhead, mpu);
    return Number(BigInt(linklayer === LINK_LAYERS.atm ? inAtmCells(length) : length) * multiplier() >> (shift + 6n));
  };
}

/**
 * A burst that gives these ticks again. At a high rate several do. One too small would drop full-sized packets
 * when written back, so this is the largest, unless a round size is among them.
 */
function burstIn(ticks: number, ticksOf: (bytes: number) => number): number {
  let largest = 0;
  for (let step = 2 ** 31; step >= 1; step /= 2) if (ticksOf(largest + step) <= ticks) largest += step;
  const round = [1024, 1000].map((unit) => largest - largest % unit);
  return round.find((bytes) => bytes >= 2000 && ticksOf(bytes) === ticks) ?? largest;
}

/** It is sent in bytes as `attribute`, and reported in ticks at `ticksAt`. */
function burstField(attribute: string, ticksAt: string, rateField: Field, withoutRate?: number): Field {
  const read = (wire: TbfWire) => {
    const rate = readField(rateField, wire) as number;
    return rate ? burstIn(valueAt(wire, ticksAt) as number, tickCounter(rate, wire)) : withoutRate;
  };
  return { ...plain(attribute, sizeBetween(1, U32_MAX)), read };
}

type CheckedTbf = Some<TbfOptions> & { rate: number; burst: number; latencyUs?: number };

export const tbf: AnyTcKind = tcKind<TbfOptions, CheckedTbf>(() => {
  const [rate, peakRate] = [wideRate("parms.rate.rate", "rate64"), ifSet(wideRate("parms.peakrate.rate", "prate64"))];
  return {
    rate: required(rate),
    burst: alias(required(burstField("burst", "parms.buffer", rate, 0)), "buffer", "maxburst"),
    limit: plain("parms.limit", size),
    latencyUs: { parse: time, aliases: ["latency"] },
    peakRate,
    peakBurst: alias(burstField("pburst", "parms.mtu", peakRate), "mtu", "minburst"),
    ...framingFields("parms.rate"),
    raw: rest("parms.buffer", "parms.mtu", "parms.peakrate", "parms.rate.cellLog", "parms.rate.cellAlign"),
  };
}, (values, { given }, write) => {
  const { rate, burst, peakRate, latencyUs = 0 } = values;
  if (peakRate && peakRate <= rate) refuse("peakRate", "must be above rate");
  if (!peakRate && given.has("peakBurst")) refuseAny(values, ["peakBurst"], "needs peakRate");
  const peakBurst = peakRate && (values.peakBurst ?? refuse("peakBurst", "is required"));
  const queued = (rate: number | undefined, burst = 0) => rate ? rate / 8 * latencyUs / 1e6 + burst : Infinity;
  const limit = overrides(values, "latencyUs", "limit", given)
    ? Math.floor(Math.min(queued(rate, burst), queued(peakRate, peakBurst)))
    : values.limit ?? refuse("limit", "or latencyUs is required");
  if (limit > U32_MAX) refuse("latencyUs", "is too long for its rate: the queue holds less than 4 GiB");
  const wire = write({ ...values, limit, peakBurst }) as TbfWire;
  const parms: Wire = wire.parms;
  parms.buffer = checkBurstTicks("burst", tickCounter(rate, wire)(burst));
  if (!peakRate) return wire;
  parms.mtu = checkBurstTicks("peakBurst", tickCounter(peakRate, wire)(peakBurst!));
  parms.peakrate = { ...wire.parms.rate, ...parms.peakrate as Wire };
  return wire;
});
