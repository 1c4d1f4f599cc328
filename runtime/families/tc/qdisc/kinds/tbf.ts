// The token bucket filter: one rate for everything.

import { Input, keysOf } from "../../../../base/input.ts";
import {
  checkBurstTicks,
  type Framing,
  type FramingInput,
  parseFraming,
  type RateSpec,
  rateSpec,
  readFraming,
} from "../framing.ts";
import type { TcKindDefinition } from "../../kind-definition.ts";
import { overrides, sizeBetween } from "../shaper-input.ts";
import {
  joinRate,
  positiveByteRate,
  type Rate,
  type Size,
  size,
  splitRate,
  type Time,
  time,
  U32_MAX,
} from "../../../../model/units.ts";

export interface TbfOptions extends Framing {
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

export interface TbfInput extends FramingInput {
  rate: Rate;
  burst: Size;
  limit?: Size;
  /** In place of `limit`: how long a packet may wait. */
  latencyUs?: Time;
  peakRate?: Rate;
  peakBurst?: Size;
}

interface TbfWire {
  parms: { rate: RateSpec; peakrate: RateSpec; limit: number; buffer: number; mtu: number };
  rate64?: bigint;
  prate64?: bigint;
}

const KEYS = keysOf<TbfInput>({
  rate: true,
  burst: true,
  limit: true,
  latencyUs: true,
  peakRate: true,
  peakBurst: true,
  overhead: true,
  mpu: true,
  linkLayer: true,
});

/** The kernel's own fixed-point sum, from a burst to the ticks that it reports. */
function tickCounter(rate: number, { overhead, mpu, linkLayer }: Framing): (bytes: number) => number {
  let shift = 0n;
  const multiplier = () => (1_000_000_000n << shift) / BigInt(rate);
  while (multiplier() < 2n ** 31n && shift < 34n) shift++;
  return (bytes) => {
    const length = Math.max(bytes + overhead, mpu);
    return Number(BigInt(linkLayer === "atm" ? Math.ceil(length / 48) * 53 : length) * multiplier() >> (shift + 6n));
  };
}

/**
 * A burst that gives these ticks again. At a high rate several do. One too small would drop full-sized packets
 * when written back, so this is the largest, unless a round size is among them.
 */
function burstIn(ticks: number, rate: number, framing: Framing): number {
  const ticksOf = tickCounter(rate, framing);
  let largest = 0;
  for (let step = 2 ** 31; step >= 1; step /= 2) if (ticksOf(largest + step) <= ticks) largest += step;
  const round = [1024, 1000].map((unit) => largest - largest % unit);
  return round.find((bytes) => bytes >= 2000 && ticksOf(bytes) === ticks) ?? largest;
}

function bucket(input: Input, rateKey: string, burstKey: string, framing: Framing) {
  const [rate, burst] = [input.required(rateKey, positiveByteRate), input.required(burstKey, sizeBetween(1, U32_MAX))];
  const ticks = checkBurstTicks(input, burstKey, tickCounter(rate, framing)(burst));
  const split = splitRate(rate);
  return { rate, burst, ticks, spec: rateSpec(split.rate, framing), rate64: split.rate64 };
}

function limitForLatency(input: Input, buckets: readonly { rate: number; burst: number }[]): number {
  const latency = input.required("latencyUs", time);
  const limit = Math.floor(Math.min(...buckets.map(({ rate, burst }) => rate * latency / 1e6 + burst)));
  if (limit > U32_MAX) input.refuse("latencyUs", "is too long for its rate: the queue holds less than 4 GiB");
  return limit;
}

export const TBF: TcKindDefinition<TbfOptions> = {
  read({ parms, rate64, prate64 }: TbfWire) {
    const [rate, peak] = [joinRate(parms.rate.rate, rate64), joinRate(parms.peakrate.rate, prate64)];
    const framing = readFraming(parms.rate);
    return {
      rate: rate * 8,
      burst: rate === 0 ? 0 : burstIn(parms.buffer, rate, framing),
      limit: parms.limit,
      ...peak > 0 && { peakRate: peak * 8, peakBurst: burstIn(parms.mtu, peak, framing) },
      ...framing,
    };
  },
  write(options, context) {
    const input = new Input(options, KEYS);
    const framing = parseFraming(input);
    const main = bucket(input, "rate", "burst", framing);
    const peak = input.has("peakRate") ? bucket(input, "peakRate", "peakBurst", framing) : undefined;
    if (peak && peak.rate <= main.rate) input.refuse("peakRate", "must be above rate");
    if (!peak && input.has("peakBurst") && context.given.has("peakBurst")) input.refuse("peakBurst", "needs peakRate");
    const limit = overrides(input, "latencyUs", "limit", context)
      ? limitForLatency(input, peak ? [main, peak] : [main])
      : input.optional("limit", size) ?? input.refuse("limit", "or latencyUs is required");
    return {
      parms: { rate: main.spec, peakrate: peak?.spec, limit, buffer: main.ticks, mtu: peak?.ticks },
      rate64: main.rate64,
      prate64: peak?.rate64,
      burst: main.burst,
      pburst: peak?.burst,
    };
  },
};
