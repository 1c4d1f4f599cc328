// The police action: a token bucket that judges packets and queues none.

import type { PoliceAttrs } from "../../../../specs/generated/tc.ts";
import { type Input, oneOf, u16 } from "../../../base/input.ts";
import { verdict, verdictName, VERDICTS } from "./verdicts.ts";
import { bytesIn, joinRate, positiveByteRate, size, splitRate, ticksFor } from "../../../model/units.ts";

export const POLICE_KEYS = ["rate", "burst", "mtu", "peakRate", "overhead", "mpu", "linkLayer", "exceed", "conform"];

const LINK_LAYERS = { ethernet: 1, atm: 2 } as const;
const ATM_CELL = { payload: 48, size: 53 };
const TABLE_CELLS = 256;
const DEFAULT_MTU = 2040;
const MOST_TICKS = 0xffffffff;

interface Framing {
  readonly cellLog: number;
  readonly linklayer: number;
  readonly overhead: number;
  readonly mpu: number;
}

/** The ticks that a packet of each size takes. */
function rateTable(bytesPerSecond: number, { cellLog, linklayer, mpu }: Framing): Uint8Array {
  const table = Uint32Array.from({ length: TABLE_CELLS }, (_, cell) => {
    const bytes = Math.max(mpu, (cell + 1) * 2 ** cellLog);
    const framed = linklayer === LINK_LAYERS.atm ? Math.ceil(bytes / ATM_CELL.payload) * ATM_CELL.size : bytes;
    return Math.min(MOST_TICKS, ticksFor(framed, bytesPerSecond));
  });
  return new Uint8Array(table.buffer);
}

export function writePolice(input: Input): object {
  const [rate, peak] = [input.required("rate", positiveByteRate), input.optional("peakRate", positiveByteRate)];
  if (peak !== undefined && !input.has("mtu")) input.refuse("mtu", "is required with peakRate");
  const burst = ticksFor(input.required("burst", size), rate);
  if (burst > MOST_TICKS) input.refuse("burst", `must be at most ${bytesIn(MOST_TICKS, rate) - 1} bytes at this rate`);
  const mtu = input.optional("mtu", size) ?? DEFAULT_MTU;
  if (mtu === 0) input.refuse("mtu", "must be at least 1 byte");
  const smallSize = (value: unknown) => u16(size(value));
  const framing: Framing = {
    // The table must reach the MTU, and the kernel refuses cells of one byte.
    cellLog: Math.max(1, mtu.toString(2).length - Math.log2(TABLE_CELLS)),
    linklayer: LINK_LAYERS[input.optional("linkLayer", oneOf(["ethernet", "atm"])) ?? "ethernet"],
    overhead: input.optional("overhead", smallSize) ?? 0,
    mpu: input.optional("mpu", smallSize) ?? 0,
  };
  const specOf = (bytesPerSecond: number) => ({ ...framing, cellAlign: -1, rate: splitRate(bytesPerSecond).rate });
  const action = input.optional("exceed", verdict) ?? VERDICTS.reclassify;
  return {
    tbf: { action, burst, mtu, rate: specOf(rate), peakrate: peak && specOf(peak) },
    rate: rateTable(rate, framing),
    rate64: splitRate(rate).rate64,
    ...peak && { peakrate: rateTable(peak, framing), peakrate64: splitRate(peak).rate64 },
    result: input.optional("conform", verdict),
  };
}

/** Undefined for one that counts packets, goes by an estimate, or jumps. */
export function readPolice(
  { tbf, rate64, peakrate64, avrate, result = VERDICTS.pass, $unknown }: PoliceAttrs,
): object | undefined {
  const [rate, peak] = [joinRate(tbf?.rate?.rate, rate64), joinRate(tbf?.peakrate?.rate, peakrate64)];
  const [exceed, conform] = [verdictName(tbf?.action), verdictName(result)];
  if (!tbf?.rate || rate === 0 || avrate || $unknown || !exceed || !conform) return undefined;
  const { overhead, mpu, linklayer } = tbf.rate;
  return {
    kind: "police",
    rate: rate * 8,
    burst: bytesIn(tbf.burst ?? 0, rate),
    mtu: tbf.mtu,
    ...peak && { peakRate: peak * 8 },
    ...overhead && { overhead },
    ...mpu && { mpu },
    ...linklayer === LINK_LAYERS.atm && { linkLayer: "atm" },
    exceed,
    conform,
  };
}
