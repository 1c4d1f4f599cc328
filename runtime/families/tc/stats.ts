// The counters of qdiscs, classes and actions, and the estimator of their rates.

import { Invalid, objectOf, type Parse } from "../../base/input.ts";
import { FieldTable } from "../../model/field-table.ts";
import { type Time, time } from "../../model/units.ts";
import { optionsInBytes } from "./option-bytes.ts";

/** What has passed, and what waits. */
export interface TcStats {
  bytes: bigint;
  packets: bigint;
  drops: bigint;
  overlimits: bigint;
  requeues: bigint;
  /** In packets. */
  queueLength: number;
  backlogBytes: number;
  /** In bit/s. It and `packetRate` are there only with an estimator. */
  rate?: number;
  packetRate?: number;
  /** Of a cake qdisc, in the order of `tc -s`. */
  tins?: CakeTin[];
}

/** One of cake's tiers of priority. */
export interface CakeTin {
  bytes: bigint;
  packets: bigint;
  drops: bigint;
  /** Acknowledgements that the filter dropped. */
  ackDrops: bigint;
  ecnMarks: bigint;
  backlogBytes: number;
  /** In bit/s. Above it, the tin loses its priority. */
  thresholdRate: number;
  targetUs: number;
  intervalUs: number;
  peakDelayUs: number;
  averageDelayUs: number;
  baseDelayUs: number;
  sparseFlows: number;
  bulkFlows: number;
  unresponsiveFlows: number;
  /** How often a flow was not at its first place in the hash table, was new to it, or had to share a queue. */
  indirectHits: number;
  misses: number;
  collisions: number;
  /** In bytes. */
  largestPacket: number;
  quantum: number;
}

const TIN_FIELDS = new FieldTable<CakeTin>(() => {
  const count = (attribute: string) => ({ attribute, fromWire: BigInt });
  return {
    bytes: count("sentBytes64"),
    packets: count("sentPackets"),
    drops: count("droppedPackets"),
    ackDrops: count("acksDroppedPackets"),
    ecnMarks: count("ecnMarkedPackets"),
    backlogBytes: { attribute: "backlogBytes" },
    thresholdRate: { attribute: "thresholdRate64", fromWire: (bytes: bigint) => Number(bytes) * 8 },
    targetUs: { attribute: "targetUs" },
    intervalUs: { attribute: "intervalUs" },
    peakDelayUs: { attribute: "peakDelayUs" },
    averageDelayUs: { attribute: "avgDelayUs" },
    baseDelayUs: { attribute: "baseDelayUs" },
    sparseFlows: { attribute: "sparseFlows" },
    bulkFlows: { attribute: "bulkFlows" },
    unresponsiveFlows: { attribute: "unresponsiveFlows" },
    indirectHits: { attribute: "wayIndirectHits" },
    misses: { attribute: "wayMisses" },
    collisions: { attribute: "wayCollisions" },
    largestPacket: { attribute: "maxSkblen" },
    quantum: { attribute: "flowQuantum" },
  };
});

/** Has the kernel estimate an object's rate. */
export interface Estimator {
  /** From 250 ms to 8 s, rounded up to a power of two. */
  intervalUs: Time;
  /** How far back the average reaches. */
  timeConstantUs: Time;
}

interface Counters {
  readonly app?: Uint8Array;
  readonly basic?: { readonly bytes?: bigint; readonly packets?: number };
  readonly pkt64?: bigint;
  readonly queue?: Readonly<Partial<Record<"qlen" | "backlog" | "drops" | "requeues" | "overlimits", number>>>;
  readonly rateEst?: { readonly bps?: number; readonly pps?: number };
  readonly rateEst64?: { readonly bps?: bigint; readonly pps?: bigint };
}

const SECOND_US = 1e6;

export function readStats(
  { kind, stats2 = {} }: { readonly kind?: string; readonly stats2?: Counters | undefined },
): TcStats {
  const { basic = {}, pkt64, queue = {} } = stats2;
  const estimate = stats2.rateEst64 ?? stats2.rateEst;
  const app = kind === "cake" && stats2.app ? optionsInBytes("cake-stats", stats2.app) : undefined;
  const tins = app?.tinStats as object[] | undefined;
  return {
    bytes: basic.bytes ?? 0n,
    packets: pkt64 ?? BigInt(basic.packets ?? 0),
    drops: BigInt(queue.drops ?? 0),
    overlimits: BigInt(queue.overlimits ?? 0),
    requeues: BigInt(queue.requeues ?? 0),
    queueLength: queue.qlen ?? 0,
    backlogBytes: queue.backlog ?? 0,
    ...estimate && { rate: Number(estimate.bps ?? 0) * 8, packetRate: Number(estimate.pps ?? 0) },
    ...tins && { tins: tins.map((tin) => TIN_FIELDS.read(tin)) },
  };
}

/** The kernel takes both as powers of two: of the interval in seconds, and of the weight of the past. */
export const estimator: Parse<{ interval: number; ewmaLog: number }> = (value) => {
  const given = objectOf({ intervalUs: time, timeConstantUs: time }, ["intervalUs", "timeConstantUs"])(value);
  const { intervalUs, timeConstantUs } = given;
  const interval = Math.max(-2, Math.ceil(Math.log2(intervalUs / SECOND_US)));
  if (interval > 3) throw new Invalid("must be at most 8 s", ".intervalUs");
  const ewmaLog = Math.floor(-Math.log2(1 - Math.exp(-(2 ** interval) * SECOND_US / timeConstantUs)));
  if (!(ewmaLog >= 1)) throw new Invalid("must be at least 1.5 times the interval", ".timeConstantUs");
  return { interval, ewmaLog };
};
