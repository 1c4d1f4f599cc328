// What is noted of each step of a transaction, and undoing it.

import { ignoreErrno } from "../../families/common/refusals.ts";
import { openRoute } from "../../families/route/index.ts";
import type { Namespace } from "../../transport/transport.ts";
import { capture, type Configuration, type Scope, withoutChange } from "./config/config.ts";
import { converge, type Remaining } from "./config/converge.ts";
import type { Handles } from "./config/handles.ts";
import { identityOf, type PartName, partOf } from "./config/parts.ts";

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
  const link = await ignoreErrno("ENODEV", there.links.get(sent!.name));
  if (link && sent!.isNew) await there.links.delete(link);
  else if (link) {
    await there.links.set(link, {
      netns: options.netns ?? OWN_NAMESPACE,
      name: before.links.find(({ index }) => index === link.index)?.name,
    });
  }
}

/** What may need an earlier step undone first, such as a route whose source address that step deleted. */
const PATIENT_PARTS: readonly PartName[] = ["addresses", "nexthops", "routes", "neighbours"];

interface Postponed {
  readonly part: PartName;
  readonly identity: string;
  /** Its fellows, in their order. */
  readonly among: readonly object[];
}

/** Those of its slot, in their order, if it is among them. */
function fellowsIn(objects: readonly object[] | undefined, part: PartName, identity: string): object[] | undefined {
  const { slot } = partOf(part);
  const own = objects?.find((object) => identityOf(part, object) === identity);
  return own && objects!.filter((object) => slot(object) === slot(own));
}

/** An earlier step knows its older place, unless that step made it, and so it is not to come back at all. */
function carriedPast({ before, after }: UndoRecord, postponed: Postponed): Postponed | [] {
  const { part, identity } = postponed;
  const among = fellowsIn(before[part], part, identity);
  return among ? { ...postponed, among } : fellowsIn(after?.[part], part, identity) ? [] : postponed;
}

async function addPostponed(handles: Handles, postponed: readonly Postponed[]): Promise<Remaining[]> {
  const scope = { parts: PATIENT_PARTS };
  const now = await capture(handles, scope);
  const ordered: Configuration = { links: [] };
  for (const part of PATIENT_PARTS) {
    const own = postponed.filter((each) => each.part === part).reverse();
    const wanted = new Set([
      ...now[part]!.map((object) => identityOf(part, object)),
      ...own.map(({ identity }) => identity),
    ]);
    ordered[part] = [...new Set(own.map(({ among }) => among)), now[part]!].flat().filter((object) =>
      wanted.delete(identityOf(part, object))
    );
  }
  return await converge(handles, scope, ordered);
}

/** Undoes the last first, and goes on after a failure. Gives what is left to do. */
export async function undo(handles: Handles, records: readonly UndoRecord[]): Promise<Remaining[]> {
  const remaining: Remaining[] = [];
  let postponed: Postponed[] = [];
  const attempt = (scope: Scope, work: () => Promise<void>) =>
    work().catch((error) => void remaining.push({ action: "set", kind: "step", object: scope, error }));
  for (const record of records.toReversed()) {
    const { scope, before } = record;
    postponed = postponed.flatMap((each) => carriedPast(record, each));
    await attempt(scope, async () => {
      const now = await capture(handles, scope);
      const target = withoutChange(scope, before, record.after ?? now, now);
      if (record.sent) await bringBack(handles, record);
      for (const failure of await converge(handles, scope, target)) {
        const part = PATIENT_PARTS.find((name) => name === failure.kind && failure.action === "add");
        const identity = part && identityOf(part, failure.object);
        if (part) postponed.push({ part, identity: identity!, among: fellowsIn(target[part], part, identity!) ?? [] });
        else remaining.push(failure);
      }
    });
  }
  if (postponed.length > 0) {
    await attempt({ parts: PATIENT_PARTS }, async () => void remaining.push(...await addPostponed(handles, postponed)));
  }
  return remaining;
}
