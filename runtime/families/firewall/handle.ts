// The handle that `openFirewall` gives.

import nftables, { type Types } from "../../../specs/generated/nftables.ts";
import { checkOptions } from "../../base/input.ts";
import { Schema } from "../../codec/schema.ts";
import { connect } from "../../socket/connection.ts";
import type { Family } from "../../socket/family.ts";
import { HANDLE_RULES, type HandleOptions } from "../../socket/options.ts";
import type { Subscription } from "../../socket/subscription.ts";
import { FamilyClient } from "../common/family-client.ts";
import { applyTables } from "./change/apply.ts";
import { CHANGE_RULES, type ChangeOptions } from "./change/guard.ts";
import type { FollowOptions } from "./events/follow.ts";
import { log, type LogOptions } from "./events/log.ts";
import { trace } from "./events/trace.ts";
import type { LogEvent, TraceEvent } from "./events/types.ts";
import { type Watch, watchOn } from "./events/watch.ts";
import { type Elements, elementsOn } from "./methods/elements.ts";
import { type Rules, rulesOn } from "./methods/rules.ts";
import { type Tables, tablesOn } from "./methods/tables.ts";
import { Ruleset } from "./ruleset.ts";
import type { FirewallStep, Table } from "./types.ts";

/** The firewall of one namespace. Its calls may overlap freely, and take turns. */
export interface FirewallHandle extends AsyncDisposable {
  /**
   * Makes each table what is given, in one atomic step that changes only what differs, and resolves to the steps taken.
   * No other table is touched.
   */
  apply(tables: Table | readonly Table[], options?: ChangeOptions): Promise<FirewallStep[]>;
  /** The steps that `apply` would take. It changes nothing. */
  plan(tables: Table | readonly Table[], options?: ChangeOptions): Promise<FirewallStep[]>;
  readonly tables: Tables;
  readonly rules: Rules;
  readonly elements: Elements;
  /** Changes of the ruleset, by any program. With no types, all of them. */
  readonly watch: Watch;
  /** The packets that rules log to `group`. A group goes to one socket at a time. */
  log(group: number, options?: LogOptions): Promise<Subscription<LogEvent>>;
  /** Each step of the packets that have met a rule with `trace: true`. */
  trace(options?: FollowOptions): Promise<Subscription<TraceEvent>>;
  /** The family in the terms of its spec, on this handle's sockets. */
  readonly raw: Family<Types>;
  /** Closes every socket. Pending calls reject, and subscriptions end. */
  close(): Promise<void>;
}

export async function openRuleset(options: HandleOptions): Promise<Ruleset> {
  checkOptions(options, HANDLE_RULES);
  return new Ruleset(new FamilyClient<Types>(await connect(Schema.ofBundled(nftables), options)));
}

export function firewallOn(ruleset: Ruleset): FirewallHandle {
  const { binding: { connection }, raw } = ruleset.client;
  const close = () => connection.close();
  const applying = (attempt: string, isPlan: boolean): FirewallHandle["apply"] => async (tables, options) =>
    await applyTables(ruleset, connection.call(attempt, options, CHANGE_RULES), tables, options, isPlan);
  return {
    apply: applying("applying the firewall", false),
    plan: applying("planning the firewall", true),
    tables: tablesOn(ruleset),
    rules: rulesOn(ruleset),
    elements: elementsOn(ruleset),
    watch: watchOn(ruleset),
    log: (group, options) => log(ruleset, group, options),
    trace: (options) => trace(ruleset, options),
    raw,
    close,
    [Symbol.asyncDispose]: close,
  };
}
