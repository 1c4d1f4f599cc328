// Random early detection, and choke, which adds to it a drop from the flow that fills the queue.

import { integer, refuse, u32 } from "../../../../../base/input.ts";
import type { Some } from "../../../../../model/field-table.ts";
import { bit, ifSet, plain, required, rest, since, type Wire } from "../../../../../model/field.ts";
import { positiveRate, type Rate, type Size, sizeBetween, ticksFor, U32_MAX } from "../../../../../model/units.ts";
import { type AnyTcKind, tcKind, type WithRaw } from "../../../kind-definition.ts";
import {
  type CheckedEarlyDrop,
  completeEarlyDrop,
  type EarlyDrop,
  earlyDropFields,
  type EarlyDropInput,
  USUAL_PACKET,
} from "../../early-drop.ts";
import { overrides } from "../../option-fields.ts";

export interface RedOptions extends EarlyDrop, WithRaw {
  /** How many bytes may wait. */
  limit: number;
  /** While the queue is idle, the average decays in steps of 2 to this power ticks. */
  cellLog: number;
  /** The kernel tunes `probability`. */
  adaptive: boolean;
  /** With `ecn`, keeps the packets that cannot be marked. */
  noDrop: boolean;
  /** The shared block of filters that sees packets dropped early. */
  earlyDropBlock?: number;
  /** The one that sees marked packets. */
  markBlock?: number;
}

export interface RedInput extends EarlyDropInput, Partial<Omit<RedOptions, keyof EarlyDrop | "limit">> {
  limit: Size;
  /** In place of `cellLog`: the link's rate. */
  bandwidth?: Rate;
}

export type CheckedRed = Some<RedOptions> & CheckedEarlyDrop & { limit: number; bandwidth?: number };

const [ADAPTIVE, NO_DROP, ALL_FLAGS] = [4, 8, 15];
const LARGEST_SHIFT = 31;

/** The table of how far the average decays, for each length of idle time. */
export function idleDecay(
  values: CheckedRed,
  ewmaLog: number,
  given: ReadonlySet<string>,
): { cellLog: number; stab: Uint8Array } {
  const { bandwidth = 10e6, averagePacket = USUAL_PACKET } = values;
  const stated = overrides(values, "bandwidth", "cellLog", given) ? undefined : values.cellLog;
  const perTick = -Math.log1p(-(2 ** -ewmaLog)) / Math.max(1, ticksFor(averagePacket, bandwidth));
  const cellLog = stated ?? Math.max(0, Math.floor(Math.log2(LARGEST_SHIFT / perTick)) - 8);
  if (cellLog > 31) refuse("bandwidth", "is too low for so slow an average");
  // The kernel never gives the table back. A cellLog fixes its slope to within a factor of two, so take the middle.
  const perCell = stated === undefined ? perTick * 2 ** cellLog : LARGEST_SHIFT / 2 ** 8.5;
  const shiftOf = (cell: number) => cell === 255 ? LARGEST_SHIFT : Math.min(LARGEST_SHIFT, cell * perCell);
  return { cellLog, stab: Uint8Array.from({ length: 256 }, (_, cell) => shiftOf(cell)) };
}

export const red: AnyTcKind = tcKind<RedOptions, CheckedRed>(() => ({
  limit: required(plain("parms.limit", sizeBetween(1, U32_MAX))),
  ...earlyDropFields("parms."),
  cellLog: plain("parms.scellLog", integer(0, 31)),
  bandwidth: { parse: positiveRate },
  adaptive: bit("parms.flags", ADAPTIVE),
  noDrop: since("5.7", { ...bit("flags.value", NO_DROP), unreported: false }),
  earlyDropBlock: ifSet(plain("earlyDropBlock", u32)),
  markBlock: ifSet(plain("markBlock", u32)),
  raw: rest("parms.plog", "flags.selector", "flags.value"),
}), (values, { isChange, given }, write) => {
  const { adaptive, noDrop } = values;
  const thresholds = completeEarlyDrop(values, values.limit, given);
  const { cellLog, stab } = idleDecay(values, thresholds.ewmaLog, given);
  if (noDrop && !values.ecn) refuse("noDrop", "needs ecn");
  const wire = write({ ...values, ...thresholds, cellLog });
  const flags = (wire.parms as { flags: number }).flags | (noDrop ? NO_DROP : 0);
  // Flags go in one place only. The struct alone starts the adaptive timer; the attribute alone sets or clears noDrop.
  const isInStruct = adaptive && !noDrop && !(isChange && given.has("noDrop"));
  const parms = { ...wire.parms as Wire, plog: thresholds.plog, flags: isInStruct ? flags : 0 };
  return { ...wire, parms, stab, flags: isInStruct ? undefined : { value: flags, selector: ALL_FLAGS } };
});

/** Its limit and its thresholds are in packets. */
export type ChokeOptions = EarlyDrop & Pick<RedOptions, "limit" | "cellLog" | "raw">;
export type ChokeInput =
  & Partial<ChokeOptions>
  & Pick<ChokeOptions, "limit">
  & Pick<RedInput, "bandwidth" | "burstPackets" | "averagePacket">;

export const choke: AnyTcKind = tcKind<ChokeOptions, Omit<CheckedRed, "adaptive" | "noDrop" | `${string}Block`>>(
  () => ({
    limit: required(plain("parms.limit", integer(1))),
    ...earlyDropFields("parms."),
    min: plain("parms.qthMin", u32),
    max: plain("parms.qthMax", u32),
    cellLog: plain("parms.scellLog", integer(0, 31)),
    bandwidth: { parse: positiveRate },
    raw: rest("parms.plog"),
  }),
  (values, { given }, write) => {
    const isStated = values.ewmaLog !== undefined && !given.has("burstPackets");
    const inPackets = { ...values, averagePacket: 1 };
    const thresholds = completeEarlyDrop(inPackets, values.limit, isStated ? new Set([...given, "ewmaLog"]) : given);
    const { cellLog, stab } = idleDecay(values, thresholds.ewmaLog, given);
    const wire = write({ ...values, ...thresholds, cellLog });
    return { ...wire, parms: { ...wire.parms as Wire, plog: thresholds.plog }, stab };
  },
);
