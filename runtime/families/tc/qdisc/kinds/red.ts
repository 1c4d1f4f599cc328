// Random early detection.

import { boolean, Input, integer, keysOf, u32 } from "../../../../base/input.ts";
import {
  averagePacket,
  EARLY_DROP_KEYS,
  type EarlyDrop,
  type EarlyDropInput,
  type EarlyDropWire,
  readEarlyDrop,
  writeEarlyDrop,
} from "../early-drop.ts";
import type { TcKindDefinition, WriteContext } from "../../kind-definition.ts";
import { overrides, sizeBetween } from "../shaper-input.ts";
import { positiveByteRate, type Rate, type Size, ticksFor } from "../../../../model/units.ts";

export interface RedOptions extends EarlyDrop {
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

interface RedWire {
  parms: EarlyDropWire & { limit: number; scellLog: number };
  maxP: number;
  flags?: { value: number };
  earlyDropBlock?: number;
  markBlock?: number;
}

const KEYS = keysOf<RedInput>({
  ...EARLY_DROP_KEYS,
  limit: true,
  bandwidth: true,
  cellLog: true,
  adaptive: true,
  noDrop: true,
  earlyDropBlock: true,
  markBlock: true,
});
const [ADAPTIVE, NO_DROP, ALL_FLAGS] = [4, 8, 15];
const LARGEST_SHIFT = 31;

/** The table of how far the average decays, for each length of idle time. */
function idleDecay(input: Input, wlog: number, context: WriteContext): { scellLog: number; stab: Uint8Array } {
  const isDerived = overrides(input, "bandwidth", "cellLog", context) || !input.has("cellLog");
  const rate = input.optional("bandwidth", positiveByteRate) ?? positiveByteRate("10mbit");
  const perTick = -Math.log1p(-(2 ** -wlog)) / Math.max(1, ticksFor(averagePacket(input), rate));
  const scellLog = isDerived
    ? Math.max(0, Math.floor(Math.log2(LARGEST_SHIFT / perTick)) - 8)
    : input.required("cellLog", integer(0, 31));
  if (scellLog > 31) input.refuse("bandwidth", "is too low for so slow an average");
  // The kernel never gives the table back. A cellLog fixes its slope to within a factor of two, so take the middle.
  const perCell = isDerived ? perTick * 2 ** scellLog : LARGEST_SHIFT / 2 ** 8.5;
  const stab = Uint8Array.from(
    { length: 256 },
    (_, cell) => cell === 255 ? LARGEST_SHIFT : Math.min(LARGEST_SHIFT, cell * perCell),
  );
  return { scellLog, stab };
}

export const RED: TcKindDefinition<RedOptions> = {
  read: ({ parms, maxP, flags, earlyDropBlock, markBlock }: RedWire) => ({
    limit: parms.limit,
    ...readEarlyDrop(parms, maxP),
    cellLog: parms.scellLog,
    adaptive: (parms.flags & ADAPTIVE) !== 0,
    noDrop: ((flags?.value ?? 0) & NO_DROP) !== 0,
    ...earlyDropBlock && { earlyDropBlock },
    ...markBlock && { markBlock },
  }),
  write(options, context) {
    const input = new Input(options, KEYS);
    const limit = input.required("limit", sizeBetween(1, 0xffffffff));
    const { maxP, flags: shared, ...thresholds } = writeEarlyDrop(input, limit, context);
    const { scellLog, stab } = idleDecay(input, thresholds.wlog, context);
    const [adaptive, noDrop] = [input.optional("adaptive", boolean), input.optional("noDrop", boolean)];
    if (noDrop && !input.optional("ecn", boolean)) input.refuse("noDrop", "needs ecn");
    const flags = shared | (adaptive ? ADAPTIVE : 0) | (noDrop ? NO_DROP : 0);
    // Flags go in one place only. The struct alone starts the adaptive timer; the attribute alone sets or clears noDrop.
    const isInStruct = adaptive && !noDrop && !(context.isChange && context.given.has("noDrop"));
    return {
      parms: { limit, ...thresholds, scellLog, flags: isInStruct ? flags : 0 },
      stab,
      maxP,
      flags: isInStruct ? undefined : { value: flags, selector: ALL_FLAGS },
      earlyDropBlock: input.optional("earlyDropBlock", u32),
      markBlock: input.optional("markBlock", u32),
    };
  },
};
