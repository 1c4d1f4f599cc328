// The thresholds of random early detection, which red and sfq share.

import { boolean, type Input, integer } from "../../../base/input.ts";
import type { WriteContext } from "../kind-definition.ts";
import { overrides, sizeBetween } from "./shaper-input.ts";
import { type Percent, probability, type Size, size, U32_MAX } from "../../../model/units.ts";

export interface EarlyDrop {
  /** The average backlog, in bytes, at which marking starts. */
  min: number;
  /** The average backlog, in bytes, at which marking reaches `probability`. */
  max: number;
  /** In per cent. */
  probability: number;
  /** Each packet moves the average by one part in 2 to this power. */
  ewmaLog: number;
  /** Marks packets that allow it, rather than dropping them. */
  ecn: boolean;
  /** Above `max`, drops even those. */
  hardDrop: boolean;
}

export interface EarlyDropInput extends Partial<Pick<EarlyDrop, "ewmaLog" | "ecn" | "hardDrop">> {
  min?: Size;
  max?: Size;
  probability?: Percent;
  averagePacket?: Size;
  /** In place of `ewmaLog`: how many average packets may come at once without being marked. */
  burstPackets?: number;
}

export interface EarlyDropWire {
  qthMin: number;
  qthMax: number;
  wlog: number;
  plog: number;
  flags: number;
}

export const EARLY_DROP_KEYS: Readonly<Record<keyof EarlyDropInput, true>> = {
  min: true,
  max: true,
  probability: true,
  ewmaLog: true,
  ecn: true,
  hardDrop: true,
  averagePacket: true,
  burstPackets: true,
};

const [ECN, HARD_DROP] = [1, 2];

export function averagePacket(input: Input): number {
  return input.optional("averagePacket", sizeBetween(1, U32_MAX)) ?? 1000;
}

/** The quickest average that such a burst, into an empty queue, leaves below `min`. */
function ewmaLogFor(input: Input, min: number, max: number): number {
  const packet = averagePacket(input);
  const burst = input.optional("burstPackets", integer(1, U32_MAX)) ?? Math.floor((2 * min + max) / (3 * packet));
  const excess = burst + 1 - min / packet;
  for (let log = 1; excess >= 1 && log < 32; log++) {
    if (excess <= (1 - (1 - 2 ** -log) ** burst) * 2 ** log) return log;
  }
  return input.refuse(
    "burstPackets",
    excess < 1
      ? `must be at least ${Math.ceil(min / packet)}, which is min over averagePacket`
      : "is too large for min",
  );
}

/** Without `max`, it is three times `min`, or a quarter of `limit`. */
export function writeEarlyDrop(
  input: Input,
  limit: number | undefined,
  context: WriteContext,
): EarlyDropWire & { maxP: number } {
  const givenMin = input.optional("min", size);
  const max = input.optional("max", size) ??
    (givenMin ? givenMin * 3 : Math.floor((limit ?? input.refuse("max", "or min is required")) / 4));
  const min = givenMin ?? Math.floor(max / 3);
  if (min > max) input.refuse("min", "must not be above max");
  const isDerived = overrides(input, "burstPackets", "ewmaLog", context) || !input.has("ewmaLog") ||
    (input.has("averagePacket") && !context.given.has("ewmaLog"));
  const wlog = isDerived ? ewmaLogFor(input, min, max) : input.required("ewmaLog", integer(1, 31));
  if (max * 2 ** wlog >= 2 ** 31) {
    input.refuse("max", `must be below ${2 ** (31 - wlog)} bytes with an ewmaLog of ${wlog}`);
  }
  const maxP = input.optional("probability", probability) ?? probability(2);
  const plog = max === min ? 0 : Math.floor(Math.log2((max - min) * U32_MAX / maxP)) + 1;
  if (maxP === 0 || plog >= 32) input.refuse("probability", "is too small for the span from min to max");
  const flags = (input.optional("ecn", boolean) ? ECN : 0) | (input.optional("hardDrop", boolean) ? HARD_DROP : 0);
  return { qthMin: min, qthMax: max, wlog, plog, flags, maxP };
}

export function readEarlyDrop({ qthMin, qthMax, wlog, flags }: EarlyDropWire, maxP: number): EarlyDrop {
  return {
    min: qthMin,
    max: qthMax,
    // `tc` rounds down, which would show in an eighth decimal.
    probability: Number((maxP / U32_MAX * 100).toFixed(7)),
    ewmaLog: wlog,
    ecn: (flags & ECN) !== 0,
    hardDrop: (flags & HARD_DROP) !== 0,
  };
}
