// Stochastic fairness queueing.

import { integer, Invalid, type Parse, powerOfTwo, refuse, within } from "../../../../base/input.ts";
import { FieldTable, type Some } from "../../../../model/field-table.ts";
import { alias, converted, plain, rest, toggle, type Wire } from "../../../../model/field.ts";
import { type Size, type Time, time } from "../../../../model/units.ts";
import { type AnyTcKind, tcKind, type WithRaw } from "../../kind-definition.ts";
import {
  type CheckedEarlyDrop,
  completeEarlyDrop,
  type EarlyDrop,
  earlyDropFields,
  type EarlyDropInput,
} from "../early-drop.ts";
import { refuseChange, roundRobinQuantum } from "../option-fields.ts";

export interface SfqOptions extends WithRaw {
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

const USUAL = { limit: 127, depth: 127, flows: 128, divisor: 1024 };
const MOST_FLOWS = 65408;

const FLOW_EARLY_DROP = new FieldTable<EarlyDrop, CheckedEarlyDrop>(() => earlyDropFields(""));

const wholeSeconds: Parse<number> = (value) => {
  if (!Number.isInteger(time(value) / 1e6)) throw new Invalid('must be whole seconds, such as "10s"');
  return time(value);
};

/** The kernel cuts these down to fit one another, but not to fit its defaults, which are therefore left unsent. */
function capacity(values: Some<SfqOptions>): Some<SfqOptions> {
  const { flows, depth = USUAL.depth } = values;
  const unlessUsual = (key: "limit" | "divisor") =>
    flows !== undefined && values[key] === USUAL[key] ? undefined : values[key];
  const [limit, divisor] = [unlessUsual("limit"), unlessUsual("divisor")];
  if ((flows ?? 0) > Math.min(limit ?? Infinity, divisor ?? Infinity)) {
    refuse("flows", "must not be above limit or divisor");
  }
  const room = depth * Math.min(flows ?? USUAL.flows, divisor ?? Infinity);
  if ((limit ?? 0) > room) refuse("limit", `must be at most ${room}, which is depth times flows`);
  return { limit, divisor, depth };
}

function writeEarlyDrop(values: CheckedEarlyDrop): Wire {
  const thresholds = completeEarlyDrop(values, undefined, new Set(Object.keys(values)));
  if (thresholds.min === 0) refuse("min", "must be at least 1 byte");
  return { ...FLOW_EARLY_DROP.write({ ...values, ...thresholds }), plog: thresholds.plog };
}

export const sfq: AnyTcKind = tcKind<SfqOptions>(() => ({
  limit: plain("v0.limit", integer(2)),
  depth: plain("depth", integer(1, USUAL.depth)),
  flows: plain("v0.flows", integer(1, MOST_FLOWS)),
  divisor: plain("v0.divisor", powerOfTwo(1, 65536)),
  quantum: plain("v0.quantum", roundRobinQuantum),
  perturbUs: alias(
    converted("v0.perturbPeriod", wholeSeconds, (us) => us / 1e6, (seconds: number) => seconds * 1e6),
    "perturb",
  ),
  headDrop: toggle("headdrop"),
  red: {
    parse: FLOW_EARLY_DROP.parse,
    read: (wire: Wire) => wire.qthMin ? FLOW_EARLY_DROP.read(wire) : undefined,
    write: (values: CheckedEarlyDrop, wire) => Object.assign(wire, within("red", writeEarlyDrop, values)),
  },
  raw: rest("limit", "qthMin", "qthMax", "wlog", "plog", "scellLog", "flags", "maxP", "stats"),
}), (values, context, write) => {
  refuseChange(context);
  return write({ ...values, ...capacity(values) });
});
