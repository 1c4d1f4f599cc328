/**
 * A live database of network state, with transactions and authorization.
 *
 * @module
 */

import { checkOptions, listOf, string, unchecked } from "../base/input.ts";
import { planningOn } from "./change/plan/plan.ts";
import { unguarded } from "./change/plan/workspace.ts";
import { transactingOn } from "./change/transacting.ts";
import { runnerOn } from "./change/transaction.ts";
import { guardOn } from "./guard/guard.ts";
import { keepingOn } from "./keep/keep.ts";
import { mirrorOn, Sources, SOURCES_OF } from "./mirror/mirror.ts";
import { reportingOn } from "./mirror/report.ts";
import { Store } from "./mirror/store.ts";
import type { State } from "./state.ts";
import type { Source } from "./types.ts";

export type { Access, AuditEntry, GuardOptions, Manager, Tag } from "./guard/gate.ts";
export { tagManager } from "./guard/guard.ts";
export type { ApplyOptions, ExportOptions, PlanOptions, PlanStep, Wanted } from "./change/plan/plan.ts";
export type { KeepOptions, StateKeeper } from "./keep/types.ts";
export { publish, type Publisher, type PublishOptions } from "./publish/publish.ts";
export { tunnelDown, type TunnelDownOptions, tunnelUp, type TunnelUpOptions } from "./tunnel/index.ts";
export type { Report } from "./mirror/report.ts";
export type { Snapshot, Transaction, TransactionOptions } from "./change/types.ts";
export type { Kind, Match, Mirrored, Related, Source, SourceStatus, SqlValue } from "./types.ts";
export type { State } from "./state.ts";
export type { StateEvent } from "./types.ts";

/** The options of `openState`. */
export interface StateOptions {
  /** The namespaces to mirror. The default is this process's own, under the name `local`. */
  readonly sources?: readonly Source[] | undefined;
  /**
   * An SQLite file, so that other programs can read the tables. If left out, they are in memory. A file that another
   * `openState` has open is refused.
   */
  readonly file?: string | undefined;
}

/**
 * Opens the database. Its sources are mirrored when this resolves, and it keeps the process alive until it is closed.
 *
 * ```ts
 * await using state = await openState();
 * console.log(state.query("select name, mtu from links where up"));
 * ```
 */
export async function openState(options: StateOptions = {}): Promise<State> {
  checkOptions(options, { sources: listOf(unchecked), file: string });
  const sources = new Sources(new Store(options.file));
  const outcomes = await Promise.allSettled(
    (options.sources ?? [{ name: "local" }]).map((source) => sources.add(source)),
  );
  const failure = outcomes.find((outcome) => outcome.status === "rejected");
  if (failure) {
    await sources.close();
    throw failure.reason;
  }
  const [mirror, run] = [mirrorOn(sources), runnerOn(sources)];
  const state = {
    ...mirror,
    ...transactingOn(run),
    ...planningOn(unguarded(run)),
    ...keepingOn(sources, run, unguarded),
    ...reportingOn(mirror),
  } as State;
  SOURCES_OF.set(state, sources);
  return Object.assign(state, guardOn(state, run));
}
