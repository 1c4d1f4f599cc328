// The hierarchical token bucket, and its classes.

import { integer, refuse, u32 } from "../../../../base/input.ts";
import type { Some } from "../../../../model/field-table.ts";
import {
  converted,
  type Field,
  fixed,
  plain,
  presence,
  readField,
  required,
  rest,
  since,
  type Wire,
  withDefault,
} from "../../../../model/field.ts";
import { bytesIn, type Rate, S32_MAX, type Size, size, sizeBetween, ticksFor } from "../../../../model/units.ts";
import { type AnyTcKind, tcKind, type WithRaw } from "../../kind-definition.ts";
import { checkBurstTicks, type Framing, framingFields, type FramingInput, wideRate } from "../../token-bucket.ts";
import { defaultClassField, refuseChange } from "../option-fields.ts";

export interface HtbOptions extends WithRaw {
  /** Takes what no filter claims. Without one, such traffic is not shaped. */
  defaultClass?: string;
  /** A class with no quantum gets its rate in bytes a second, divided by this. */
  rateToQuantum: number;
  /** How many unshaped packets may wait. */
  directQueueLength: number;
  offload: boolean;
}

export type HtbInput = Partial<HtbOptions>;

export interface HtbClassOptions extends Framing, WithRaw {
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

export interface HtbClassInput extends FramingInput, WithRaw {
  rate: Rate;
  ceil?: Rate;
  burst?: Size;
  ceilBurst?: Size;
  priority?: number;
  quantum?: Size;
}

const VERSION = 3;

export const htb: AnyTcKind = tcKind<HtbOptions>(() => ({
  defaultClass: fixed(defaultClassField("init.defcls")),
  rateToQuantum: fixed(withDefault(plain("init.rate2quantum", integer(1), "r2q"), 10)),
  directQueueLength: fixed(plain("directQlen", u32, "direct_qlen")),
  offload: since("5.12", fixed(presence("offload"))),
  raw: rest("init.version", "init.debug", "init.directPkts"),
}), (values, context, write) => {
  refuseChange(context);
  const wire = write(values);
  return { ...wire, init: { ...wire.init as Wire, version: VERSION } };
});

/** The kernel keeps a burst as the ticks that it takes at the rate of another field. */
function burstField(attribute: string, key: string, rateField: Field, ...aliases: string[]): Field {
  const rateIn = (wire: Wire) => readField(rateField, wire) as number;
  const toWire = (bytes: number, wire: Wire) => checkBurstTicks(key, ticksFor(bytes, rateIn(wire)));
  return { ...converted(attribute, size, toWire, (ticks: number, wire) => bytesIn(ticks, rateIn(wire))), aliases };
}

/** The default is that of `tc`: one packet, and what is sent in the timer's resolution of a nanosecond. */
function usualBurst(rate: number): number {
  return 1600 + Math.floor(rate / 8 / 1e9);
}

export const htbClass: AnyTcKind = tcKind<HtbClassOptions, Some<HtbClassOptions> & { rate: number }>(() => {
  const [rate, ceil] = [wideRate("parms.rate.rate", "rate64"), wideRate("parms.ceil.rate", "ceil64")];
  return {
    rate: required(rate),
    ceil,
    burst: burstField("parms.buffer", "burst", rate, "buffer", "maxburst"),
    ceilBurst: burstField("parms.cbuffer", "ceilBurst", ceil, "cburst", "cbuffer"),
    priority: plain("parms.prio", integer(0, 7), "prio"),
    quantum: plain("parms.quantum", sizeBetween(0, S32_MAX)),
    ...framingFields("parms.rate"),
    raw: rest("parms.level", "parms.ceil", "parms.rate.cellLog", "parms.rate.cellAlign"),
  };
}, (values, { given }, write) => {
  const { rate, ceil = rate, burst = usualBurst(rate), ceilBurst = usualBurst(ceil) } = values;
  // The old ceiling would silently hold the class below its new rate.
  if (rate > ceil && given.has("rate") && !given.has("ceil")) {
    refuse("rate", `is above the class's ceil of ${ceil} bit/s; change that too`);
  }
  const wire = write({ ...values, ceil, burst, ceilBurst });
  const parms = wire.parms as Record<string, Wire>;
  parms.ceil = { ...parms.rate, ...parms.ceil };
  return wire;
});
