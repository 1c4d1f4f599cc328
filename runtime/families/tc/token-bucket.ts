// The fields that htb, tbf and the police action share: rates, and how a packet's length is counted.

import { oneOf, refuse } from "../../base/input.ts";
import { converted, type Field, plain, since, type Wire, withDefault } from "../../model/field.ts";
import { positiveRate, type Size, sizeBetween, U32_MAX } from "../../model/units.ts";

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

export const LINK_LAYERS = { ethernet: 1, atm: 2 };

/** How much of an ATM link so many bytes take. */
export function inAtmCells(bytes: number): number {
  return Math.ceil(bytes / 48) * 53;
}

/** A rate that is 32 bits of a struct, and also the attribute `wide` if it needs more. The larger of the two counts. */
export function wideRate(attribute: string, wide: string, parse = positiveRate): Field {
  const toWire = (rate: number, wire: Wire) => {
    if (rate / 8 > U32_MAX) wire[wide] = rate / 8;
    return Math.min(rate / 8, U32_MAX);
  };
  const fromWire = (raw: number, wire: Wire) => Math.max(raw, Number(wire[wide] ?? 0)) * 8;
  return { ...converted(attribute, parse, toWire, fromWire), uses: [wide] };
}

/** `spec` is where the kernel's `tc_ratespec` is. Naming the link layer spares the kernel a rate table. */
export function framingFields(spec: string): Record<keyof Framing, Field> {
  const linkLayerOf = (raw: number) => raw === LINK_LAYERS.atm ? "atm" : "ethernet";
  return {
    overhead: withDefault(plain(`${spec}.overhead`, sizeBetween(0, 0xffff)), 0),
    mpu: since("5.17", withDefault(plain(`${spec}.mpu`, sizeBetween(0, 0xffff)), 0)),
    linkLayer: withDefault(
      converted(`${spec}.linklayer`, oneOf(["ethernet", "atm"]), (name) => LINK_LAYERS[name], linkLayerOf),
      "ethernet",
    ),
  };
}

export function checkBurstTicks(key: string, ticks: number): number {
  if (ticks > U32_MAX) refuse(key, "is too large for its rate: it may last 274 seconds at most");
  return ticks;
}
