// The end of a transaction whose steps are all taken: asking for its confirmation, and keeping it.

import { type Deadline, LONGEST_TIMER_MS } from "../../../base/deadline.ts";
import { NlwasmError } from "../../../base/errors.ts";
import type { Keeper } from "./types.ts";

/** The command's answer for "another login will say". It is no part of the API. */
export const DETACH: unique symbol = Symbol("detach");

export type Confirm = (signal: AbortSignal) => Promise<unknown>;

async function answerOf(confirm: Confirm, timeoutMs: number, keeper: Keeper, deadline: Deadline): Promise<unknown> {
  const over = new AbortController();
  const { promise: late, reject } = Promise.withResolvers<never>();
  const timer = setTimeout(
    () => reject(new NlwasmError("UNCONFIRMED", `the transaction was not confirmed within ${timeoutMs} ms`)),
    Math.min(timeoutMs, LONGEST_TIMER_MS),
  );
  try {
    return await deadline.race(keeper.race(Promise.race([late, confirm(over.signal)])));
  } finally {
    clearTimeout(timer);
    over.abort();
  }
}

/** The commit itself is not raced: once it is sent, only its answer says whether the changes stay. */
export async function confirmAndCommit(
  confirm: Confirm | undefined,
  timeoutMs: number,
  keeper: Keeper,
  deadline: Deadline,
): Promise<void> {
  if (!confirm) return await keeper.commit();
  await deadline.race(keeper.expectCommit(timeoutMs));
  const answer = await answerOf(confirm, timeoutMs, keeper, deadline);
  if (answer === true) await keeper.commit();
  else if (answer === DETACH) await keeper.detach(timeoutMs);
  else throw new NlwasmError("UNCONFIRMED", "the transaction was not confirmed");
}
