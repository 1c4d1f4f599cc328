// How a token bucket counts a packet's length, and how long a burst may last.

import { type Input, oneOf } from "../../../base/input.ts";
import { sizeBetween } from "./shaper-input.ts";
import type { Size } from "../../../model/units.ts";

export interface Framing {
  /** Bytes added to each packet. */
  overhead: number;
  /** The least that a packet counts for, in bytes. */
  mpu: number;
  /** With `atm`, each 48 bytes or part of them count as 53. */
  linkLayer: "ethernet" | "atm";
}

export interface FramingInput {
  overhead?: Size;
  mpu?: Size;
  linkLayer?: Framing["linkLayer"];
}

/** What this module uses of the kernel's `tc_ratespec`. */
export interface RateSpec {
  rate: number;
  overhead: number;
  mpu: number;
  linklayer: number;
}

const LINK_LAYERS = { ethernet: 1, atm: 2 };
const shortSize = sizeBetween(0, 0xffff);

export function parseFraming(input: Input): Framing {
  return {
    overhead: input.optional("overhead", shortSize) ?? 0,
    mpu: input.optional("mpu", shortSize) ?? 0,
    linkLayer: input.optional("linkLayer", oneOf(["ethernet", "atm"])) ?? "ethernet",
  };
}

/** Naming the link layer spares the kernel a rate table. */
export function rateSpec(rate: number, { overhead, mpu, linkLayer }: Framing): RateSpec {
  return { rate, overhead, mpu, linklayer: LINK_LAYERS[linkLayer] };
}

export function readFraming({ overhead, mpu, linklayer }: RateSpec): Framing {
  return { overhead, mpu, linkLayer: linklayer === LINK_LAYERS.atm ? "atm" : "ethernet" };
}

export function checkBurstTicks(input: Input, key: string, ticks: number): number {
  if (ticks > 0xffffffff) input.refuse(key, "is too large for its rate: it may last 274 seconds at most");
  return ticks;
}
