/**
 * Connection tracking: the flows that the firewall and NAT remember, as `conntrack` shows them.
 *
 * @module
 */

import type { HandleOptions } from "../../socket/options.ts";
import { type ConntrackHandle, conntrackOn, openContext } from "./handle.ts";

export type { ConntrackHandle } from "./handle.ts";
export type { ConntrackStats } from "./stats.ts";
export type { Flow, FlowFilter, FlowKey, FlowTuple } from "./types.ts";
export type { FlowEvent } from "./watch.ts";

/**
 * Opens the connection tracking of this namespace, or of another. Even reading needs `CAP_NET_ADMIN`.
 *
 * ```ts
 * await using ct = await openConntrack();
 * await ct.flows.deleteMany(ct.flows.list({ reply: { to: "203.0.113.2" } }));
 * ```
 */
export async function openConntrack(options: HandleOptions = {}): Promise<ConntrackHandle> {
  return conntrackOn(await openContext(options));
}
