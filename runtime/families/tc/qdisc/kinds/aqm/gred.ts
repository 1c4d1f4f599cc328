// gred: random early detection with up to 16 virtual queues, which a packet's tc_index chooses among.

import type { GredAttrs } from "../../../../../../specs/generated/tc.ts";
import { integer, listOf, refuse, u8, within } from "../../../../../base/input.ts";
import { FieldTable, type Some } from "../../../../../model/field-table.ts";
import { bit, plain, required, rest, toggle, type Wire } from "../../../../../model/field.ts";
import { positiveRate, type Rate, type Size, size, sizeBetween, U32_MAX } from "../../../../../model/units.ts";
import { type AnyTcKind, tcKind, type WithRaw } from "../../../kind-definition.ts";
import { completeEarlyDrop, type EarlyDrop, earlyDropFields, type EarlyDropInput } from "../../early-drop.ts";
import { refuseChange } from "../../option-fields.ts";
import { type CheckedRed, idleDecay } from "./red.ts";

export interface GredQueue extends EarlyDrop {
  /** From 0. */
  index: number;
  /** In bytes. */
  limit: number;
  priority: number;
  cellLog: number;
}

export interface GredOptions extends WithRaw {
  queueCount: number;
  defaultQueue: number;
  /** A queue's average also counts those of a lower `priority`. */
  prioritized: boolean;
  /** For every queue, which then cannot have its own. */
  ecn: boolean;
  hardDrop: boolean;
  /** In bytes. */
  limit: number;
  /** Those that have been given thresholds. */
  queues?: GredQueue[];
}

export interface GredInput extends Partial<Omit<GredOptions, "limit" | "queues">> {
  queueCount: number;
  limit?: Size;
  queues?:
    readonly (EarlyDropInput & { index: number; limit: Size; priority?: number; cellLog?: number; bandwidth?: Rate })[];
}

type CheckedQueue = CheckedRed & { index: number; priority?: number };
type CheckedGred = Some<Omit<GredOptions, "queues">> & { queueCount: number; queues?: CheckedQueue[] };

const MOST_QUEUES = 16;

/** Its wire is a queue's struct, with its `maxP` and its `flags`. */
const QUEUE_FIELDS = new FieldTable<GredQueue, CheckedQueue>(() => ({
  index: required(plain("dp", integer(0, MOST_QUEUES - 1), "DP", "vq")),
  limit: required(plain("limit", sizeBetween(1, U32_MAX))),
  ...earlyDropFields(""),
  priority: plain("prio", u8, "prio"),
  cellLog: plain("scellLog", integer(0, 31)),
  bandwidth: { parse: positiveRate },
} as never));

function readQueues({ parms = [], maxP, vqList }: GredAttrs): GredQueue[] | undefined {
  const queues = parms.filter(({ dp }) => dp! < MOST_QUEUES).map((queue) => {
    const flags = vqList?.entry?.find(({ dp }) => dp === queue.dp)?.flags ?? 0;
    return QUEUE_FIELDS.read({ ...queue, maxP: maxP?.[queue.dp!], flags });
  });
  return queues.length > 0 ? queues : undefined;
}

function writeQueue(queue: CheckedQueue, table: CheckedGred): Wire {
  if (queue.index >= table.queueCount) refuse("index", "must be below queueCount");
  const given = new Set(Object.keys(queue));
  const thresholds = completeEarlyDrop(queue, queue.limit, given);
  const { cellLog, stab } = idleDecay(queue, thresholds.ewmaLog, given);
  const { maxP, flags = 0, ...parms } = QUEUE_FIELDS.write({ ...queue, ...thresholds, cellLog });
  const vqList = table.ecn || table.hardDrop ? undefined : { entry: [{ dp: queue.index, flags }] };
  return { parms: [{ ...parms, plog: thresholds.plog }], stab, maxP: [maxP], vqList };
}

export const gred: AnyTcKind = {
  ...tcKind<GredOptions, CheckedGred>(() => ({
    queueCount: required(plain("dps.dps", integer(1, MOST_QUEUES), "vqs", "DPs")),
    defaultQueue: plain("dps.defDp", integer(0, MOST_QUEUES - 1), "default"),
    prioritized: toggle("dps.grio", "grio"),
    ecn: bit("dps.flags", 1),
    hardDrop: bit("dps.flags", 2),
    limit: plain("limit", size),
    queues: { uses: ["parms", "maxP", "vqList"], parse: listOf(QUEUE_FIELDS.parse), read: readQueues },
    raw: rest(),
  }), (values, context, write) => {
    // The kernel cannot take a queue's thresholds away.
    refuseChange(context);
    return write(values);
  }),
  sequels: (values) =>
    within("queues", listOf((queue) => writeQueue(queue as CheckedQueue, values as CheckedGred)), values.queues ?? []),
};
