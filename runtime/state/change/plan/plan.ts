// Brings a source to a declared set of links, addresses, routes and rules.

import type { SourceOptions, TransactionOptions } from "../types.ts";
import { applyPlan, foreseePlan } from "./apply.ts";
import { parseWanted } from "./input.ts";
import type { PlanStep, Wanted } from "./types.ts";
import type { WorkspaceRunner } from "./workspace.ts";

export type { PlanStep, Wanted };

/** The options of `apply`. */
export interface ApplyOptions extends TransactionOptions {
  /** Is given the steps once they are done, before `confirm` is asked. If it throws, they are undone. */
  readonly onApplied?: ((steps: readonly PlanStep[]) => void) | undefined;
}

/** Declared configuration. Only what carries the set's `owner` is ever deleted or replaced. */
export interface Planning {
  /** The steps that `apply` would take. It changes nothing. */
  plan(wanted: Wanted, options?: SourceOptions): Promise<PlanStep[]>;
  /** Takes the steps in one transaction, and resolves to them. With none to take, `confirm` is not asked. */
  apply(wanted: Wanted, options?: ApplyOptions): Promise<PlanStep[]>;
}

export function planningOn(run: WorkspaceRunner): Planning {
  return {
    async plan(wanted, options) {
      const declared = parseWanted(wanted);
      return (await run("read", async (workspace) => foreseePlan(workspace, await declared), options)).steps;
    },
    async apply(wanted, { onApplied, ...options } = {}) {
      const declared = parseWanted(wanted);
      const { confirm } = options;
      let steps: PlanStep[] = [];
      return await run(
        "converge",
        async (workspace) => {
          steps = await applyPlan(workspace, await declared);
          // The call may have been aborted during the last plan.
          workspace.engine.requireOpen();
          onApplied?.(steps);
          return steps;
        },
        typeof confirm === "function" ? { ...options, confirm: (signal) => !steps.length || confirm(signal) } : options,
      );
    },
  };
}
