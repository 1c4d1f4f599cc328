// What is noted of each step of a transaction, and undoing it.

import { unless } from "../families/common/foreseen.ts";
import { openRoute } from "../families/route/index.ts";
import type { Namespace } from "../socket/transport.ts";
import { capture, type Configuration, type Scope, withoutChange } from "./config.ts";
import { converge, type Remaining } from "./config-converge.ts";
import type { Handles } from "./config-handles.ts";

/** Plain data, so that a relay can hold it. */
export interface UndoRecord {
  readonly scope: Scope;
  readonly before: Configuration;
  /** Absent until the step has ended, and if its outcome could not be read. All that differs is then undone. */
  after?: Configuration;
  /** A link that the step put in another namespace, by its name there. */
  readonly sent?: { readonly netns: Namespace; readonly name: string; readonly isNew: boolean } | undefined;
}

/** As seen on the transport's host. */
const OWN_NAMESPACE = "/proc/thread-self/ns/net";

async function bringBack({ options }: Handles, { sent, before }: UndoRecord): Promise<void> {
  await using there = await openRoute({ ...options, netns: sent!.netns });
  const link = await unless("ENODEV", there.links.get(sent!.name));
  if (link && sent!.isNew) await there.links.delete(link);
  else if (link) {
    await there.links.set(link, {
      netns: options.netns ?? OWN_NAMESPACE,
      name: before.links.find(({ index }) => index === link.index)?.name,
    });
  }
}

/** Undoes the last first, and goes on after a failure. Gives what is left to do. */
export async function undo(handles: Handles, records: readonly UndoRecord[]): Promise<Remaining[]> {
  const remaining: Remaining[] = [];
  for (const record of records.toReversed()) {
    const { scope, before } = record;
    try {
      const now = await capture(handles, scope);
      const target = withoutChange(scope, before, record.after ?? now, now);
      if (record.sent) await bringBack(handles, record);
      remaining.push(...await converge(handles, scope, target));
    } catch (error) {
      remaining.push({ action: "change", kind: "step", object: scope, error });
    }
  }
  return remaining;
}
