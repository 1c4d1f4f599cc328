// What a program made from the manual calls. The compiler checks this file along with those programs.

import assert from "node:assert/strict";

export interface Hooks {
  /** Causes events, and ends a loop that would otherwise wait for ever. */
  follow<Event>(events: AsyncIterable<Event>): AsyncIterable<Event>;
}

/** For a line that ends in `// => VALUE`. */
export function expectResult(actual: unknown, stated: unknown): void {
  assert.deepEqual(actual, stated);
}

/** For a table's call: reads a listing, which sends nothing until then, and closes what was opened. */
export async function finish(call: unknown): Promise<void> {
  const result = Object(await call);
  if ("toArray" in result) await result.toArray();
  await result[Symbol.asyncDispose]?.();
}
