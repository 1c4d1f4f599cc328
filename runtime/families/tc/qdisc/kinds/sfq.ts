// Stochastic fairness queueing.

import { boolean, Input, integer, keysOf } from "../../../../base/input.ts";
import {
  EARLY_DROP_KEYS,
  type EarlyDrop,
  type EarlyDropInput,
  type EarlyDropWire,
  readEarlyDrop,
  writeEarlyDrop,
} from "../early-drop.ts";
import type { TcKindDefinition, WriteContext } from "../../kind-definition.ts";
import { refuseChange, roundRobinQuantum } from "../shaper-input.ts";
import { type Size, type Time, time } from "../../../../model/units.ts";

export interface SfqOptions {
  /** How many packets may wait in all. */
  limit: number;
  /** How many may wait in one flow. */
  depth: number;
  flows: number;
  /** The size of the hash table, a power of two. */
  divisor: number;
  /** Bytes sent in each turn. */
  quantum: number;
  /** How often the hash changes, in whole seconds' worth; zero for never. */
  perturbUs: number;
  headDrop: boolean;
  /** Random early detection within each flow. */
  red?: EarlyDrop;
}

export interface SfqInput extends Partial<Omit<SfqOptions, "quantum" | "perturbUs" | "red">> {
  quantum?: Size;
  perturbUs?: Time;
  red?: EarlyDropInput;
}

interface SfqWire extends EarlyDropWire {
  v0: { quantum: number; perturbPeriod: number; limit: number; divisor: number; flows: number };
  depth: number;
  headdrop: number;
  maxP: number;
}

const KEYS = keysOf<SfqInput>({
  limit: true,
  depth: true,
  flows: true,
  divisor: true,
  quantum: true,
  perturbUs: true,
  headDrop: true,
  red: true,
});
const RED_KEYS = keysOf<EarlyDropInput>(EARLY_DROP_KEYS);
const USUAL = { limit: 127, depth: 127, flows: 128, divisor: 1024 };
const MOST_FLOWS = 65408;

/** The kernel cuts these down to fit one another, but not to fit its defaults, which are therefore left unsent. */
function capacity(input: Input, depth: number): Record<"limit" | "divisor" | "flows", number | undefined> {
  const flows = input.optional("flows", integer(1, MOST_FLOWS));
  const unlessUsual = (key: "limit" | "divisor", value: number | undefined) =>
    flows !== undefined && value === USUAL[key] ? undefined : value;
  const limit = unlessUsual("limit", input.optional("limit", integer(2, 0x7fffffff)));
  const divisor = unlessUsual("divisor", input.optional("divisor", integer(1, 65536)));
  if (divisor !== undefined && (divisor & (divisor - 1)) !== 0) input.refuse("divisor", "must be a power of two");
  if ((flows ?? 0) > Math.min(limit ?? Infinity, divisor ?? Infinity)) {
    input.refuse("flows", "must not be above limit or divisor");
  }
  const room = depth * Math.min(flows ?? USUAL.flows, divisor ?? Infinity);
  if ((limit ?? 0) > room) input.refuse("limit", `must be at most ${room}, which is depth times flows`);
  return { limit, divisor, flows };
}

function flowEarlyDrop(value: unknown, context: WriteContext): EarlyDropWire {
  const input = new Input(value, RED_KEYS);
  const wire = writeEarlyDrop(input, undefined, { ...context, given: new Set(Object.keys(value as object)) });
  if (wire.qthMin === 0) input.refuse("min", "must be at least 1 byte");
  return wire;
}

export const SFQ: TcKindDefinition<SfqOptions> = {
  read(wire: SfqWire) {
    const { limit, flows, divisor, quantum, perturbPeriod } = wire.v0;
    return {
      limit,
      depth: wire.depth,
      flows,
      divisor,
      quantum,
      perturbUs: perturbPeriod * 1e6,
      headDrop: wire.headdrop !== 0,
      ...wire.qthMin > 0 && { red: readEarlyDrop(wire, wire.maxP) },
    };
  },
  write(options, context) {
    const input = new Input(options, KEYS);
    refuseChange(context);
    const depth = input.optional("depth", integer(1, USUAL.depth)) ?? USUAL.depth;
    const perturbPeriod = (input.optional("perturbUs", time) ?? 0) / 1e6;
    if (!Number.isInteger(perturbPeriod)) input.refuse("perturbUs", 'must be whole seconds, such as "10s"');
    return {
      v0: { ...capacity(input, depth), quantum: input.optional("quantum", roundRobinQuantum), perturbPeriod },
      depth,
      headdrop: Number(input.optional("headDrop", boolean) ?? false),
      ...input.optional("red", (value) => flowEarlyDrop(value, context)),
    };
  },
};
