// `state.keep`.

import { boolean, callback, checkOptions, integer, type Parsers, string } from "../../base/input.ts";
import { CALL_RULES } from "../../socket/options.ts";
import { planningOn } from "../change/plan/plan.ts";
import type { WorkspaceRunner } from "../change/plan/workspace.ts";
import { type Runner, withWarningsTo } from "../change/transaction.ts";
import type { Sources } from "../mirror/mirror.ts";
import { SourceKeeper } from "./keeper.ts";
import type { Keeping, KeepOptions } from "./types.ts";
import { Warnings } from "./warnings.ts";

const RULES: Parsers<KeepOptions> = {
  ...CALL_RULES,
  source: string,
  adopt: boolean,
  requireUndo: boolean,
  intervalMs: integer(1),
  onApplied: callback,
  onError: callback,
};

/** `workspacesOn` says what the plans work through: a guard's view has each of them judged. */
export function keepingOn(sources: Sources, run: Runner, workspacesOn: (run: Runner) => WorkspaceRunner): Keeping {
  return {
    async keep(wanted, options = {}) {
      checkOptions(options, RULES);
      const { settings } = sources.find(options.source);
      const warnings = new Warnings(settings.options.onWarning);
      const planning = planningOn(workspacesOn(withWarningsTo(run, warnings.once)));
      const { update, close } = new SourceKeeper({ sources, settings, planning, warnings }, { ...options });
      await update(wanted).catch((error) => close().then(() => Promise.reject(error)));
      return { update, close, [Symbol.asyncDispose]: close };
    },
  };
}
