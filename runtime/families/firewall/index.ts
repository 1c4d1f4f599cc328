/**
 * The firewall: tables, chains, rules and sets, as `nft` has them.
 *
 * @module
 */

import type { HandleOptions } from "../../socket/options.ts";
import { type FirewallHandle, firewallOn, openRuleset } from "./handle.ts";

export { formatTable } from "./format/table.ts";
export type { FirewallEvent, LogEvent, Packet, TraceEvent } from "./events/types.ts";
export type { FirewallHandle } from "./handle.ts";
export type { SetName } from "./methods/elements.ts";
export type { ChainName, ListedRule } from "./methods/rules.ts";
export type {
  Action,
  Chain,
  Element,
  FirewallSet,
  FirewallStep,
  ListedTable,
  Match,
  Rule,
  Table,
  TableFamily,
  TableName,
} from "./types.ts";

/**
 * Opens the firewall of this namespace, or of another.
 *
 * ```ts
 * await using fw = await openFirewall();
 * await fw.apply({
 *   family: "inet",
 *   name: "router",
 *   chains: { outbound: { type: "nat", hook: "postrouting", rules: [{ oif: "wan0", action: "masquerade" }] } },
 * });
 * ```
 */
export async function openFirewall(options: HandleOptions = {}): Promise<FirewallHandle> {
  return firewallOn(await openRuleset(options));
}
