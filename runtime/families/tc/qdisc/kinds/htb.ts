// The hierarchical token bucket, and its classes.

import { boolean, Input, integer, keysOf, u32 } from "../../../../base/input.ts";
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
import { readDefaultClass, refuseChange, sizeBetween, writeDefaultClass } from "../shaper-input.ts";
import {
  bytesIn,
  joinRate,
  positiveByteRate,
  type Rate,
  type Size,
  size,
  splitRate,
  ticksFor,
} from "../../../../model/units.ts";

export interface HtbOptions {
  /** Takes what no filter claims. Without one, such traffic is not shaped. */
  defaultClass?: string;
  /** A class with no quantum gets its rate in bytes a second, divided by this. */
  rateToQuantum: number;
  /** How many unshaped packets may wait. */
  directQueueLength: number;
  offload: boolean;
}

export type HtbInput = Partial<HtbOptions>;

export interface HtbClassOptions extends Framing {
  /** What the class is guaranteed, in bit/s. */
  rate: number;
  /** What it may reach by borrowing, in bit/s. */
  ceil: number;
  /** In bytes. */
  burst: number;
  /** In bytes. */
  ceilBurst: number;
  /** From 0, which borrows first, to 7. */
  priority: number;
  /** Bytes sent in each turn at borrowing. */
  quantum: number;
}

export interface HtbClassInput extends FramingInput {
  rate: Rate;
  ceil?: Rate;
  burst?: Size;
  ceilBurst?: Size;
  priority?: number;
  quantum?: Size;
}

interface HtbWire {
  init: { rate2quantum: number; defcls: number };
  directQlen: number;
  offload?: boolean;
  parms: { rate: RateSpec; ceil: RateSpec; buffer: number; cbuffer: number; quantum: number; prio: number };
  rate64?: bigint;
  ceil64?: bigint;
}

const VERSION = 3;
const QDISC_KEYS = keysOf<HtbInput>({
  defaultClass: true,
  rateToQuantum: true,
  directQueueLength: true,
  offload: true,
});
const CLASS_KEYS = keysOf<HtbClassInput>({
  rate: true,
  ceil: true,
  burst: true,
  ceilBurst: true,
  priority: true,
  quantum: true,
  overhead: true,
  mpu: true,
  linkLayer: true,
});

export const HTB: TcKindDefinition<HtbOptions> = {
  read: ({ init, directQlen, offload = false }: HtbWire, { handle }) => ({
    ...readDefaultClass(init.defcls, handle),
    rateToQuantum: init.rate2quantum,
    directQueueLength: directQlen,
    offload,
  }),
  write(options, context) {
    const input = new Input(options, QDISC_KEYS);
    refuseChange(context);
    return {
      init: {
        version: VERSION,
        rate2quantum: input.optional("rateToQuantum", integer(1, 0x7fffffff)) ?? 10,
        defcls: writeDefaultClass(input, context.handle),
      },
      directQlen: input.optional("directQueueLength", u32),
      offload: input.optional("offload", boolean) || undefined,
    };
  },
};

function burstTicks(input: Input, key: string, rate: number): number {
  // The default is that of `tc`: one packet, and what is sent in the timer's resolution of a nanosecond.
  const bytes = input.optional(key, size) ?? 1600 + Math.floor(rate / 1e9);
  return checkBurstTicks(input, key, ticksFor(bytes, rate));
}

export const HTB_CLASS: TcKindDefinition<HtbClassOptions> = {
  read({ parms, rate64, ceil64 }: HtbWire) {
    const [rate, ceil] = [joinRate(parms.rate.rate, rate64), joinRate(parms.ceil.rate, ceil64)];
    return {
      rate: rate * 8,
      ceil: ceil * 8,
      burst: bytesIn(parms.buffer, rate),
      ceilBurst: bytesIn(parms.cbuffer, ceil),
      priority: parms.prio,
      quantum: parms.quantum,
      ...readFraming(parms.rate),
    };
  },
  write(options, { given }) {
    const input = new Input(options, CLASS_KEYS);
    const rate = input.required("rate", positiveByteRate);
    const ceil = input.optional("ceil", positiveByteRate) ?? rate;
    // The old ceiling would silently hold the class below its new rate.
    if (rate > ceil && given.has("rate") && !given.has("ceil")) {
      input.refuse("rate", `is above the class's ceil of ${ceil * 8} bit/s; change that too`);
    }
    const [framing, rates, ceils] = [parseFraming(input), splitRate(rate), splitRate(ceil)];
    return {
      parms: {
        rate: rateSpec(rates.rate, framing),
        ceil: rateSpec(ceils.rate, framing),
        buffer: burstTicks(input, "burst", rate),
        cbuffer: burstTicks(input, "ceilBurst", ceil),
        quantum: input.optional("quantum", sizeBetween(0, 0x7fffffff)) ?? 0,
        prio: input.optional("priority", integer(0, 7)) ?? 0,
      },
      rate64: rates.rate64,
      ceil64: ceils.rate64,
    };
  },
};
