// Brings a source to a declared set.

import { boolean, checkOptions, string } from "../../../base/input.ts";
import type { SourceOptions, TransactionOptions } from "../types.ts";
import { applyPlan, foreseePlan } from "./apply.ts";
import { owner as parseOwner, parseWanted } from "./input.ts";
import { LISTS } from "./lists/registry.ts";
import type { PlanStep, Wanted } from "./types.ts";
import type { WorkspaceRunner } from "./workspace.ts";

export type { PlanStep, Wanted };

/** The options of `plan`. */
export interface PlanOptions extends SourceOptions {
  /** Takes over the objects that are declared and already there, so that they can be changed and deleted. */
  readonly adopt?: boolean | undefined;
}

/** The options of `apply`. */
export interface ApplyOptions extends TransactionOptions, PlanOptions {
  /** Is given the steps once they are done, before `confirm` is asked. If it throws, they are undone. */
  readonly onApplied?: ((steps: readonly PlanStep[]) => void) | undefined;
}

/** The options of `export`. */
export interface ExportOptions extends SourceOptions {
  /** The `owner` of the exported set. What `apply` remembers of that owner, such as its key files, is used. */
  readonly owner?: number | undefined;
  /** Where the set says that WireGuard's keys are, unless their files are known. `/etc/wireguard` if left out. */
  readonly keyFolder?: string | undefined;
}

/** Declared configuration. Only what the set's `owner` has made or adopted is ever deleted or replaced. */
export interface Planning {
  /** The steps that `apply` would take. It changes nothing. */
  plan(wanted: Wanted, options?: PlanOptions): Promise<PlanStep[]>;
  /** Takes the steps in one transaction, and resolves to them. With none to take, `confirm` is not asked. */
  apply(wanted: Wanted, options?: ApplyOptions): Promise<PlanStep[]>;
  /** Gives the set that would make the present network, with no secret key. `onWarning` hears of what it leaves out. */
  export(options?: ExportOptions): Promise<Wanted>;
}

export function planningOn(run: WorkspaceRunner): Planning {
  return {
    async plan(wanted, { adopt, ...options } = {}) {
      checkOptions({ adopt }, { adopt: boolean });
      const declared = parseWanted(wanted, LISTS, adopt);
      return await run("read", async (workspace) => foreseePlan(workspace, await declared), options);
    },
    async export({ owner, keyFolder, ...options } = {}) {
      checkOptions({ owner, keyFolder }, { owner: parseOwner, keyFolder: string });
      const loading = import("../export/whole.ts");
      return await run("read", async (workspace) => (await loading).exportWhole(workspace, owner, keyFolder), options);
    },
    async apply(wanted, { onApplied, adopt, ...options } = {}) {
      checkOptions({ adopt }, { adopt: boolean });
      const declared = parseWanted(wanted, LISTS, adopt);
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
