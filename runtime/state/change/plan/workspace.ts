// What a plan works through. A guard's view has its own, which asks the manager.

import type { Step } from "../../../model/step.ts";
import type { Engine } from "../engine.ts";
import type { Purpose, Runner } from "../transaction.ts";
import type { Transaction, TransactionOptions } from "../types.ts";

export interface Workspace {
  readonly engine: Engine;
  /** Its methods ask the manager themselves. */
  readonly tx: Transaction;
  /** Those of the objects that the caller may read. Throws if it may not list their kind. */
  visible<T extends object>(kind: string, objects: T[]): T[];
  /** Throws unless the caller may take the step. */
  permit(step: Step): Promise<void>;
}

export type WorkspaceRunner = <T>(
  purpose: Purpose,
  work: (workspace: Workspace) => Promise<T>,
  options?: TransactionOptions,
) => Promise<T>;

export function unguarded(run: Runner): WorkspaceRunner {
  return (purpose, work, options) =>
    run(
      purpose,
      (engine) =>
        work({ engine, tx: engine.tx, visible: (_kind, objects) => objects, permit: () => Promise.resolve() }),
      options,
    );
}
