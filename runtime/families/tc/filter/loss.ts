// What a listed filter has that `add` cannot send back.

import type { Values } from "../../../model/field.ts";
import { lossOfOther } from "../action/kinds/other.ts";
import { mayHoldActions } from "../action/portable.ts";
import { FILTER_KINDS } from "./kinds/registry.ts";
import type { Filter } from "./types.ts";

/** Continues the name of a filter that can be added again, but only with a copy of an action that it shares. */
export function lossOfSharing(options: object | undefined): string | undefined {
  const { actions } = (options ?? {}) as { actions?: Values[] };
  const action = Array.isArray(actions) ? actions.find((action) => action?.shared) : undefined;
  return action &&
    `shares its ${action.name ?? action.kind} action with other filters, and would get a copy of its own`;
}

/** Continues the filter's name. */
export function lossOfFilter({ kind, options = {}, optionBytes }: Filter): string | undefined {
  const { actions = [], unsupported = [], programId } = options as unknown as {
    actions?: Values[];
    unsupported?: string[];
    programId?: number;
  };
  for (const action of actions) {
    const loss = action.kind === "other" && lossOfOther(action);
    if (loss) return `has the action ${action.name}, which ${loss}`;
  }
  if (unsupported.length > 0) return `has ${unsupported.join(", ")}, which has no field here`;
  if (programId) return `runs the eBPF program ${programId}, which the kernel frees with its last user`;
  const hasHiddenActions = optionBytes && !FILTER_KINDS.has(kind) && mayHoldActions(optionBytes);
  return hasHiddenActions ? "has actions that cannot be told from its other options" : undefined;
}
