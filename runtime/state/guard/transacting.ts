// A view's transactions and snapshots.

import { PolicyError } from "../../base/errors.ts";
import type { WorkspaceRunner } from "../change/plan/workspace.ts";
import type { Runner } from "../change/transaction.ts";
import type { Snapshot, SourceOptions, Transacting } from "../change/types.ts";
import { findResource, SNAPSHOT_PARTS } from "../registry.ts";
import type { Mirror } from "../types.ts";
import { deepCopy } from "./copies.ts";
import { denial, type Gate, type Tag } from "./gate.ts";
import { guardedWorkspace, runGuarded } from "./steps.ts";

/** A snapshot cannot be filtered, so every kind and every object in it must be allowed. */
function demandAll(gate: Gate, { objects }: Snapshot, operation: string, source: string, tag: Tag): void {
  for (const { name: kind } of SNAPSHOT_PARTS) gate.demand({ kind, operation, source }, tag);
  for (const [name, all] of Object.entries(objects ?? {})) {
    const kind = findResource(name)?.part.name;
    if (kind === undefined || !Array.isArray(all)) {
      throw denial({ kind: "snapshot", operation }, tag, "it holds objects of an unknown kind");
    }
    for (const fields of all) gate.demand({ kind, operation, source, fields }, tag);
  }
}

/** The source is fixed here, so that the one that is judged is the one that is used. */
export function withSource<Options extends SourceOptions>(
  state: Mirror,
  given: Options | undefined,
): Options & { source: string } {
  const options = deepCopy(given);
  const names = state.sources.list().map(({ name }) => name);
  const source = options?.source ?? (names.length === 1 ? names[0] : undefined);
  if (typeof source !== "string") throw new PolicyError("source must name one of the sources", "source");
  return { ...options as Options, source };
}

export function guardedWorkspaces(state: Mirror, run: Runner, gate: Gate): WorkspaceRunner {
  return async (purpose, work, given) => {
    const options = withSource(state, given);
    const { source } = options;
    gate.demand({ kind: "state", operation: "transaction", source }, purpose === "read" ? "obj:read" : "obj:modify");
    return await run(purpose, (engine) => work(guardedWorkspace(engine, gate, source)), options);
  };
}

export function guardedTransacting(state: Mirror & Transacting, gate: Gate): Transacting {
  return {
    async transaction(work, given) {
      const options = withSource(state, given);
      gate.demand({ kind: "state", operation: "transaction", source: options.source }, "obj:modify");
      return await state.transaction((tx) => runGuarded(work, tx, gate, options.source), options);
    },
    async snapshot(given) {
      const options = withSource(state, given);
      const { source } = options;
      gate.demand({ kind: "snapshot", operation: "snapshot", source }, "obj:list");
      if (options.secrets) gate.demand({ kind: "secrets", operation: "snapshot", source }, "obj:modify");
      for (const { name: kind } of SNAPSHOT_PARTS) gate.demand({ kind, operation: "snapshot", source }, "obj:list");
      const snapshot = await state.snapshot(options);
      gate.demand({ kind: "snapshot", operation: "snapshot", source }, "obj:read");
      demandAll(gate, snapshot, "snapshot", source, "obj:read");
      return snapshot;
    },
    async restore(givenSnapshot, given) {
      const options = withSource(state, given);
      const { source, signal, timeoutMs } = options;
      const snapshot = deepCopy(givenSnapshot);
      gate.demand({ kind: "snapshot", operation: "restore", source }, "obj:modify");
      // What is there now may be changed or removed.
      demandAll(gate, await state.snapshot({ source, signal, timeoutMs }), "restore", source, "obj:modify");
      demandAll(gate, snapshot, "restore", source, "obj:modify");
      await state.restore(snapshot, options);
    },
  };
}
