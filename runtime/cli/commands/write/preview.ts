// What writes would do, with all that the kernel would remove along with them.

import { NlwasmError } from "../../../base/errors.ts";
import { check } from "../../../base/input.ts";
import { netOf } from "../../../families/route/session.ts";
import type { Values } from "../../../model/field.ts";
import { mapLinks, type Resource, withoutSecrets } from "../../../model/resource.ts";
import type { Session } from "../../../model/session.ts";
import { Impact, type Step } from "../../../model/step.ts";
import { type Entry, foreseeEntry, lossesOf } from "../../../state/change/journal.ts";
import type { PlanLoss } from "../../../state/change/plan/types.ts";
import { type Caller, transactionOn } from "../../../state/change/steps.ts";
import type { PlanStep } from "../../../state/index.ts";
import { resourceOf } from "../../../state/registry.ts";
import { methodsOf, type WritableKind } from "./kind.ts";
import type { Write } from "./writes.ts";

type Show = (resource: Resource, object: object) => Values;

/** The state layer leaves out the entries of these kinds that the kernel has learned. */
const PARTLY_FORESEEN = ["neighbour", "fdb"];

interface Forecast {
  readonly entry: Entry;
  readonly impact: Impact;
}

/** Makes none of the calls. Several deletions are foreseen as one, as it may be only the last that takes more along. */
async function foresee(kind: WritableKind, writes: readonly Write[], session: Session): Promise<Forecast> {
  let steps: Step[] = [];
  let impact = new Impact();
  const call: Caller["call"] = async (stepsOf) => steps.push(...await stepsOf());
  const methods = methodsOf(kind, transactionOn({ session, requireOpen() {}, call }));
  for (const write of writes) await write.run(methods);
  if (writes.length > 1 && writes.every(({ action }) => action === "delete")) {
    steps = [{ ...steps[0]!, objects: steps.flatMap(({ objects }) => objects) }];
  }
  const entry = await foreseeEntry(session, steps, (own) => impact = own).catch((error) =>
    check(`checking the ${kind.resource.type}`, error, () => {
      throw error;
    })
  );
  return { entry, impact };
}

/** `named` are the objects that were asked for. A step also reaches objects that it only changes. */
function lossesIn({ entry, impact }: Forecast, named: readonly Values[], isDeleting: boolean, show: Show): PlanLoss[] {
  const irreversible = new Set(lossesOf(entry).map(({ object }) => object));
  const names = new Set(named.map(({ name, address }) => String(name ?? address).split("/")[0]));
  const goes = (kind: string, isSideEffect: boolean, { index, name, address, group }: Values) => {
    if (kind === "links") return impact.deleted.has(index as number) && !names.has(name as string);
    if (kind === "nexthops" && group) {
      return (group as Values[]).every(({ id }) => impact.nexthops.has(id as number)) && isSideEffect;
    }
    return isSideEffect || (kind === "addresses" && isDeleting && !names.has(String(address).split("/")[0]));
  };
  return entry.touches.flatMap(({ kind, reaches, isSideEffect }) => {
    const resource = resourceOf(kind);
    return (reaches.flatMap(({ before }) => before) as Values[])
      .filter((object) => goes(kind, isSideEffect, object) && !resource.isAutomatic?.(object))
      .map((object) => ({
        type: resource.type,
        object: kind === "links" ? { name: object.name, kind: object.kind } : show(resource, object),
        ...irreversible.has(object) && { irreversible: true as const },
      }));
  });
}

/** Throws for what is known to fail without asking the kernel to do it. */
async function checkWrite(resource: Resource, { action, objects }: Write, { touches }: Entry, session: Session) {
  if (action === "delete") {
    const own = touches.filter(({ isSideEffect }) => !isSideEffect);
    const reachesAny = own.some(({ reaches }) => reaches.some(({ before }) => before.length > 0));
    if (reachesAny || !("look" in resource) || PARTLY_FORESEEN.includes(resource.type)) return;
    throw new NlwasmError("ENOENT", `there is no such ${resource.type} to delete`);
  }
  if (action !== "set") check(`checking the ${resource.type}`, objects[0], resource.fields.parse);
  for (const key of resource.fields.keysWhere(({ refersTo }) => refersTo === "link")) {
    if (typeof objects[0]![key] === "string") await netOf(session).links.get(objects[0]![key]);
  }
}

export async function preview(kind: WritableKind, writes: readonly Write[], session: Session): Promise<PlanStep[]> {
  if (writes.length === 0) return [];
  const names = new Map((await netOf(session).links.list().toArray()).map(({ index, name }) => [index, name]));
  const nameOf = (index: number) => (names.get(index) ?? index) as number;
  const show: Show = (resource, object) => {
    const inputs = resource.fields.keysWhere(({ parse, role }) => parse && role !== "status");
    const named = Object.entries(withoutSecrets(resource, mapLinks(resource, object, nameOf)));
    return Object.fromEntries(named.filter(([key]) => inputs.includes(key) || !resource.fields.rows.has(key)));
  };
  const resource = kind.resource as Resource;
  const forecast = await foresee(kind, writes, session);
  await checkWrite(resource, writes[0]!, forecast.entry, session);
  const steps = writes.flatMap(({ action, objects, before }) =>
    objects.map((object) => ({
      type: resource.type,
      action,
      object: show(resource, object),
      ...before && { before: show(resource, before) },
    }))
  );
  const loses = lossesIn(forecast, writes.flatMap(({ objects }) => objects), writes[0]!.action === "delete", show);
  if (loses.length > 0) Object.assign(steps.at(-1)!, { loses });
  return steps as PlanStep[];
}
