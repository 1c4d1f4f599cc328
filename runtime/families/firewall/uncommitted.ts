// Tells the state layer which failures need no undo.

const errors = new WeakSet<object>();

export function markUncommitted(error: unknown): void {
  if (error instanceof Error) errors.add(error);
}

/** Whether the error ended a change of the ruleset of which the kernel surely took nothing. */
export function isUncommitted(error: unknown): boolean {
  return error instanceof Error && errors.has(error);
}
