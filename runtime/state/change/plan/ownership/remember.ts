// The last step of an `apply`: writes the record, and says what is not owned.

import { NlwasmError, UnansweredError } from "../../../../base/errors.ts";
import type { WholePlan } from "../whole.ts";
import { describeUnowned } from "./marks.ts";
import { hostOf, type RecordChange } from "./resource.ts";

const MOST_NAMED = 3;
/** The kinds of the record that hold earlier values, and no owned objects. */
export const SETTINGS = ["link settings", "sysctl", "ethtool", "wifi settings", "country"];

function warnOfUnowned({ present, survey: { declared, unowned, warnings } }: WholePlan): boolean {
  const all = [...describeUnowned(declared, present), ...unowned];
  const more = all.length > MOST_NAMED ? ` and ${all.length - MOST_NAMED} more` : "";
  const effect = "cannot be changed or deleted by this set, until an apply with adopt takes over what matches";
  if (all.length > 0) {
    warnings.push(
      `not owned, as there is no record of having made it: ${
        all.slice(0, MOST_NAMED).join(", ")
      }${more}. That ${effect}`,
    );
  }
  return all.length > 0;
}

/** `plan` has no steps. `before` is the text of the record as it was found. */
export async function remember(plan: WholePlan, before: string | undefined): Promise<void> {
  const { workspace: { engine }, declared: { owner, revert }, next, warnings } = plan.survey;
  const canWrite = hostOf(engine.session)?.writeRecord !== undefined;
  // An empty record is written only so that the next apply is not a first one.
  const hasWarned = canWrite && before === undefined && warnOfUnowned(plan);
  if (next.text === before || (before === undefined && next.kinds.length === 0 && !hasWarned)) return;
  let reason = "this transport keeps none";
  try {
    const change: RecordChange = { owner, before: before ?? null, after: next.text };
    if (canWrite) return void await engine.act({ kind: "records", action: "set", objects: [change] });
  } catch (error) {
    if (!(error instanceof NlwasmError) || error instanceof UnansweredError || error.code === "CLOSED") throw error;
    reason = error.message;
  }
  // Without `revert`, nothing depends on the earlier values of settings.
  if (
    revert || before !== undefined || next.kinds.some((kind) => !SETTINGS.includes(kind))
  ) {
    warnings.push(`the record of owner ${owner} cannot be written, so a later apply will own less: ${reason}`);
  }
}
