// What an undo left to do: in words, and as the text that a keeper sends back.

import { messageOf } from "../../../base/errors.ts";
import { parsePlain, stringifyPlain } from "../../../base/plain-data.ts";
import { describeError, errorFrom } from "../../../transport/remote/frames.ts";
import type { UndoResult } from "../../../transport/remote/relay/hold.ts";
import type { Namespace } from "../../../transport/transport.ts";
import { type Remaining, undoRecords } from "../engine.ts";

const MOST_NAMED = 3;

export function describeRemaining(remaining: readonly Remaining[]): string {
  const named = remaining.slice(0, MOST_NAMED).map(({ error }) => messageOf(error)).join("; ");
  return remaining.length > MOST_NAMED ? `${named}; and ${remaining.length - MOST_NAMED} more` : named;
}

/** What a relay or a watchdog runs. */
export async function undoHeld(netns: Namespace | undefined, records: readonly string[]): Promise<UndoResult> {
  const remaining = records.length > 0 ? await undoRecords({ netns }, records) : [];
  return {
    remaining: stringifyPlain(remaining.map((each) => ({ ...each, error: describeError(each.error) }))),
    failure: remaining.length > 0 ? describeRemaining(remaining) : undefined,
  };
}

export function parseRemaining(text: string): Remaining[] {
  return (parsePlain(text) as Remaining[]).map((each) => ({ ...each, error: errorFrom(each.error) }));
}
