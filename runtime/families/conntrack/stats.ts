// `ct.stats`.

import type { CpuStats } from "../../../specs/generated/conntrack.ts";
import type { Call } from "../../socket/call.ts";
import { collect } from "../common/family-client.ts";
import { type ConntrackContext, IF_UNSUPPORTED } from "./context.ts";

/** How full the namespace's table is, and what has gone wrong. Each counter is the sum over all processors. */
export interface ConntrackStats {
  /** The flows in the table, with those that have expired and are not yet swept. */
  flows: number;
  /** The most flows that the table takes. */
  maxFlows?: number;
  /** Packets that could not be tracked. */
  invalid: number;
  /** New flows that could not be put into the table. */
  insertFailed: number;
  /** Packets that were dropped, as their flow could not be made. */
  dropped: number;
  /** Flows that were deleted to make room in a full table. */
  evicted: number;
  /** ICMP errors and other packets that their protocol's tracker refused. */
  errors: number;
}

export async function countFlows({ client }: ConntrackContext, call: Call): Promise<[flows: number, most?: number]> {
  const { entries = 0, maxEntries } = await client.get(call, "get-stats", {}, IF_UNSUPPORTED);
  return maxEntries === undefined ? [entries] : [entries, maxEntries];
}

export async function readStats(context: ConntrackContext, call: Call): Promise<ConntrackStats> {
  const [flows, maxFlows] = await countFlows(context, call);
  const processors = await collect(call, () => context.client.pages(call, "get-cpu-stats", {}));
  const sum = (key: Exclude<keyof CpuStats, "$unknown">) => processors.reduce((sum, one) => sum + (one[key] ?? 0), 0);
  return {
    flows,
    ...maxFlows !== undefined && { maxFlows },
    invalid: sum("invalid"),
    insertFailed: sum("insertFailed"),
    dropped: sum("drop"),
    evicted: sum("earlyDrop"),
    errors: sum("error"),
  };
}
