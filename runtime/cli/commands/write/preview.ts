// What writes would do, with all that the kernel would remove along with them.

import { NlwasmError } from "../../../base/errors.ts";
import { check } from "../../../base/input.ts";
import { netOf } from "../../../families/route/session.ts";
import type { Values } from "../../../model/field.ts";
import { mapLinks, type Resource, withoutSecrets } from "../../../model/resource.ts";
import type { Session } from "../../../model/session.ts";
import { type Entry, foreseeEntry, lossesOf } from "../../../state/change/journal.ts";
import type { PlanLoss } from "../../../state/change/plan/types.ts";
import { transactionOn } from "../../../state/change/steps.ts";
import type { PlanStep } from "../../../state/index.ts";
import { resourceOf } from "../../../state/registry.ts";
import { methodsOf, type WritableKind } from "./kind.ts";
import type { Write } from "./writes.ts";

type Show = (resource: Resource, object: object) => Values;

/** Reads what the calls would reach, and makes none of them. */
async function foresee(kind: WritableKind, write: Write, session: Session): Promise<Entry[]> {
  const entries: Entry[] = [];
  const tx = transactionOn({
    session,
    requireOpen() {},
    call: async (stepsOf) => entries.push(await foreseeEntry(session, await stepsOf())),
  });
  await write.run(methodsOf(kind, tx)).catch((error) =>
    check(`checking the ${kind.resource.type}`, error, () => {
      throw error;
    })
  );
  return entries;
}

/** `named` are the objects that were asked for. A link takes its peer along, and the links that sit on it. */
function lossesIn(entry: Entry, named: readonly Values[], show: Show): PlanLoss[] {
  const irreversible = new Set(lossesOf(entry).map(({ object }) => object));
  const names = new Set(named.map(({ name }) => name));
  return entry.touches.flatMap(({ kind, reaches, isSideEffect }) => {
    const resource = resourceOf(kind);
    const objects = reaches.flatMap(({ before }) => before) as Values[];
    const others = isSideEffect ? objects : kind === "links" ? objects.filter(({ name }) => !names.has(name)) : [];
    return others.filter((object) => !resource.isAutomatic?.(object)).map((object) => ({
      type: resource.type,
      object: kind === "links" ? { name: object.name, kind: object.kind } : show(resource, object),
      ...irreversible.has(object) && { irreversible: true as const },
    }));
  });
}

/** Throws for what is known to fail without asking the kernel to do it. */
async function checkWrite(resource: Resource, { action, objects }: Write, entries: Entry[], session: Session) {
  const own = entries.flatMap(({ touches }) => touches).filter(({ isSideEffect }) => !isSideEffect);
  const reachesNothing = own.every(({ reaches }) => reaches.every(({ before }) => before.length === 0));
  if (action === "delete" && "look" in resource && reachesNothing) {
    throw new NlwasmError("ENOENT", `there is no such ${resource.type} to delete`);
  }
  if (action === "delete") return;
  if (action !== "set") check(`checking the ${resource.type}`, objects[0], resource.fields.parse);
  for (const key of resource.fields.keysWhere(({ refersTo }) => refersTo === "link")) {
    if (typeof objects[0]![key] === "string") await netOf(session).links.get(objects[0]![key]);
  }
}

export async function preview(kind: WritableKind, writes: readonly Write[], session: Session): Promise<PlanStep[]> {
  const names = new Map((await netOf(session).links.list().toArray()).map(({ index, name }) => [index, name]));
  const nameOf = (index: number) => (names.get(index) ?? index) as number;
  const show: Show = (resource, object) => {
    const inputs = resource.fields.keysWhere(({ parse, role }) => parse && role !== "status");
    const named = Object.entries(withoutSecrets(resource, mapLinks(resource, object, nameOf)));
    return Object.fromEntries(named.filter(([key]) => inputs.includes(key) || !resource.fields.rows.has(key)));
  };
  const resource = kind.resource as Resource;
  const steps: object[] = [];
  for (const write of writes) {
    const entries = await foresee(kind, write, session);
    await checkWrite(resource, write, entries, session);
    const isLinkKept = resource.type === "link" && write.action !== "delete";
    const loses = entries.flatMap((entry) => lossesIn(entry, write.objects, show))
      .filter(({ type }) => type !== "link" || !isLinkKept);
    write.objects.forEach((object, at) =>
      steps.push({
        type: resource.type,
        action: write.action,
        object: show(resource, object),
        ...write.before && { before: show(resource, write.before) },
        ...at === write.objects.length - 1 && loses.length > 0 && { loses },
      })
    );
  }
  return steps as PlanStep[];
}
