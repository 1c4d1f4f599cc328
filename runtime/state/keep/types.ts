// Keeping a declared set, as users see it.

import type { PlanOptions, PlanStep, Wanted } from "../change/plan/plan.ts";

/** The options of `keep`. `signal` stops the keeper, and `timeoutMs` limits each plan and each apply. */
export interface KeepOptions extends PlanOptions {
  /** Refuses a step that cannot be undone, with the code `IRREVERSIBLE`. */
  readonly requireUndo?: boolean | undefined;
  /** How often to check what raises no events, such as sysctls and WireGuard, if the set has any. 60,000 if left out. */
  readonly intervalMs?: number | undefined;
  /** Is given the steps of the first apply, of each `update` and of each repair, once they stand. */
  readonly onApplied?: ((steps: readonly PlanStep[]) => void) | undefined;
  /** Hears of a repair that failed, and will be tried again. If left out, the source's `onWarning` does. */
  readonly onError?: ((error: Error) => void) | undefined;
}

/** Repairs the network until it, or its state, is closed. */
export interface StateKeeper extends AsyncDisposable {
  /** Applies another set, and keeps that one from then on. If this rejects, the earlier set is still kept. */
  update(wanted: Wanted): Promise<PlanStep[]>;
  /** Stops, and leaves the network as it is. A repair that is under way is rolled back. */
  close(): Promise<void>;
}

export interface Keeping {
  /**
   * Applies the set, and again whenever the network drifts from it. It rejects, and keeps nothing, if the first apply
   * fails.
   *
   * ```ts
   * await using keeper = await state.keep({ links: [{ name: "br0", kind: "bridge", up: true }] });
   * ```
   */
  keep(wanted: Wanted, options?: KeepOptions): Promise<StateKeeper>;
}
