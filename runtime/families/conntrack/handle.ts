// The handle that `openConntrack` gives.

import conntrack, { type Types } from "../../../specs/generated/conntrack.ts";
import { checkOptions } from "../../base/input.ts";
import { Schema } from "../../codec/schema.ts";
import { connect } from "../../socket/connection.ts";
import type { Family } from "../../socket/family.ts";
import { type CallOptions, HANDLE_RULES, type HandleOptions } from "../../socket/options.ts";
import { ConntrackContext } from "./context.ts";
import { type Flows, flowsOn } from "./flows.ts";
import { type ConntrackStats, readStats } from "./stats.ts";
import { type Watch, watchOn } from "./watch.ts";

/** The connection tracking of one namespace. Its calls may overlap freely. */
export interface ConntrackHandle extends AsyncDisposable {
  readonly flows: Flows;
  /** Subscribes to flows that begin, change and end. `onWarning` hears if the kernel will leave events out. */
  readonly watch: Watch;
  /** How full the table is, and how many packets and flows the kernel has lost. */
  stats(options?: CallOptions): Promise<ConntrackStats>;
  /** The family in the terms of its spec, on this handle's sockets. */
  readonly raw: Family<Types>;
  /** Closes every socket. Pending calls reject, and subscriptions end. */
  close(): Promise<void>;
}

export async function openContext(options: HandleOptions): Promise<ConntrackContext> {
  checkOptions(options, HANDLE_RULES);
  return new ConntrackContext(await connect(Schema.ofBundled(conntrack), options));
}

export function conntrackOn(context: ConntrackContext): ConntrackHandle {
  const { connection, client: { raw } } = context;
  const close = () => connection.close();
  return {
    flows: flowsOn(context),
    watch: watchOn(context),
    stats: async (options) => await readStats(context, connection.call("reading conntrack's statistics", options)),
    raw,
    close,
    [Symbol.asyncDispose]: close,
  };
}
