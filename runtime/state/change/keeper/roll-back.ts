// Undoes a transaction that failed, and makes its error say what became of the changes.

import { messageOf, type NlwasmError, RollbackError, UnansweredError } from "../../../base/errors.ts";
import type { Remaining } from "../engine.ts";
import type { Keeper } from "./types.ts";
import { describeRemaining } from "./undo-result.ts";

/** The end of an UnansweredError's message, which speaks of the time before the undo. */
const EFFECT = /; (the outcome is unknown|nothing was sent)$/;

export function withoutEffect(error: unknown): string {
  return messageOf(error).replace(EFFECT, "");
}

function unknownOutcome(lost: UnansweredError, cause: unknown): UnansweredError {
  const isSame = cause instanceof UnansweredError && withoutEffect(cause) === withoutEffect(lost);
  const message = `${isSame ? "" : `${withoutEffect(cause)}; `}${withoutEffect(lost)}; ` +
    "a relay that still runs undoes what was not committed, but the outcome is unknown";
  return new UnansweredError("LOST", message, "unknown", { cause });
}

/** Resolves only if all is undone. */
export async function rollBack(keeper: Keeper, cause: unknown): Promise<void> {
  const remaining = await keeper.undo().catch((error): Remaining[] => {
    if (error instanceof UnansweredError && error.code === "LOST") throw unknownOutcome(error, cause);
    return [{ action: "set", kind: "transaction", object: {}, error }];
  });
  if (remaining.length === 0) return;
  // A recording that lacks a step lacks its undo too, and no network is left half changed.
  const isUnrecorded = (error: unknown) => (error as NlwasmError | undefined)?.code === "RECORDING";
  if (isUnrecorded(cause) && remaining.every(({ error }) => isUnrecorded(error))) throw cause;
  const message = `${withoutEffect(cause)}; and undoing the transaction failed: ${describeRemaining(remaining)}`;
  throw new RollbackError(message, remaining, cause);
}

/** Changes the error in place, so that it keeps its class and fields, and is still the one that its step threw. */
export function markRolledBack(error: NlwasmError): void {
  const { message: before, stack } = error;
  const message = `${withoutEffect(error)}; ${
    before.startsWith("the transaction ") ? "it" : "the transaction"
  } was rolled back`;
  const changes = { message, stack: stack?.replace(before, () => message) };
  Object.assign(error, changes, error instanceof UnansweredError && { outcome: "rolled-back" });
}
