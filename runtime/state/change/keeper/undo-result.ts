// What an undo left to do: in words, and as the text that a keeper sends back.

import { messageOf } from "../../../base/errors.ts";
import { parsePlain, stringifyPlain } from "../../../base/plain-data.ts";
import type { Warning } from "../../../socket/options.ts";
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
  const warnings: string[] = [];
  const onWarning = ({ message }: Warning) => void warnings.push(message);
  const remaining = records.length > 0 ? await undoRecords({ netns, onWarning }, records) : [];
  return {
    remaining: stringifyPlain({
      warnings,
      left: remaining.map((each) => ({ ...each, error: describeError(each.error) })),
    }),
    warnings,
    failure: remaining.length > 0 ? describeRemaining(remaining) : undefined,
  };
}

/** Passes the undo's warnings on to `warn`. */
export function parseRemaining(text: string, warn: (message: string) => void): Remaining[] {
  const { warnings, left } = parsePlain(text) as { warnings: string[]; left: Remaining[] };
  for (const warning of warnings) warn(warning);
  return left.map((each) => ({ ...each, error: errorFrom(each.error) }));
}
