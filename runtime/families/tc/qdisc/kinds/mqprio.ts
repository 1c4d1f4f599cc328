// mqprio: sends each packet priority to a range of a link's transmit queues.

import { integer, listOf, objectOf, refuse, u16, within } from "../../../../base/input.ts";
import { ifSet, named, plain, required, rest, since, toggle, type Wire } from "../../../../model/field.ts";
import { type AnyTcKind, tcKind, type WithRaw } from "../../kind-definition.ts";
import { refuseChange } from "../option-fields.ts";

export interface MqprioOptions extends WithRaw {
  /** For each traffic class, its first and last transmit queue, from 0. */
  queues: { start: number; end: number }[];
  /** The traffic class, from 0, for each of the 16 packet priorities. Those beyond its end go to class 0. */
  priorityMap: number[];
  /** Leaves the work to the hardware. Unlike in `tc`, it is off by default. */
  offload: boolean;
  mode?: "dcb" | "channel" | number;
  shaper?: "dcb" | "rate" | number;
  /** The traffic classes whose frames the hardware may interrupt. */
  preemptible?: number[];
}

export type MqprioInput = Partial<MqprioOptions> & Pick<MqprioOptions, "queues">;

const SLOTS = 16;
const EXPRESS = 1;

const padded = (numbers: readonly number[]) => Array.from({ length: SLOTS }, (_, index) => numbers[index] ?? 0);

function parseRange(value: unknown): { start: number; end: number } {
  const { start, end = start } = objectOf({ start: u16, end: u16 }, ["start"])(value);
  if (end < start) refuse("end", "must be at least start");
  return { start, end };
}

export const mqprio: AnyTcKind = tcKind<MqprioOptions>(() => ({
  queues: required({
    uses: ["numTc", "count", "offset"],
    parse: listOf(parseRange),
    read: ({ numTc, count, offset }: { numTc: number; count: number[]; offset: number[] }) =>
      Array.from({ length: numTc }, (_, at) => ({ start: offset[at], end: offset[at]! + count[at]! - 1 })),
    write: (queues: MqprioOptions["queues"], wire: Wire) =>
      Object.assign(wire, {
        numTc: queues.length,
        count: padded(queues.map(({ start, end }) => end - start + 1)),
        offset: padded(queues.map(({ start }) => start)),
      }),
  }),
  priorityMap: plain("prioTcMap", listOf(integer(0, SLOTS - 1)), "map"),
  offload: toggle("hw", "hw"),
  mode: named("mode", { dcb: 0, channel: 1 }),
  shaper: named("shaper", { dcb: 0, rate: 1 }),
  preemptible: since(
    "6.4",
    ifSet({
      attribute: "tcEntry",
      parse: listOf(integer(0, SLOTS - 1)),
      toWire: (classes: number[]) => classes.map((index) => ({ index, fp: EXPRESS + 1 })),
      fromWire(entries: { index: number; fp: number }[]) {
        const classes = entries.filter(({ fp }) => fp > EXPRESS).map(({ index }) => index);
        return classes.length > 0 && classes;
      },
    }),
  ),
  raw: rest(),
}), (values, context, write) => {
  refuseChange(context);
  const { queues = [], priorityMap = [] } = values;
  if (queues.length === 0 || queues.length > SLOTS) refuse("queues", `must have from 1 to ${SLOTS} entries`);
  if (priorityMap.length > SLOTS) refuse("priorityMap", `has ${SLOTS} entries at most`);
  within("priorityMap", listOf(integer(0, queues.length - 1)), priorityMap);
  return write({ ...values, priorityMap: padded(priorityMap) });
});
