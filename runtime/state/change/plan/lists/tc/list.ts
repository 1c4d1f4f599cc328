// Declared traffic control.

import { qdiscOf } from "../../../../../families/tc/resources.ts";
import { resourceOf } from "../../../../registry.ts";
import type { DeclaredList } from "../list.ts";
import { type Entry, Objects, ownsAmong } from "../objects.ts";
import { planFilters } from "./filters.ts";
import { parseTc, type TcEntries } from "./input.ts";
import { planTree, type Side } from "./tree.ts";

const KEYS = ["qdiscs", "classes", "filters"] as const;

/** A filter that names no parent is listed under the handle of its link's root qdisc. */
function underRoot(filters: readonly Entry[], qdiscs: Side): Entry[] {
  const roots = [...qdiscs.present.map(({ named }) => named), ...qdiscs.entries.map(({ spelled }) => spelled)]
    .filter(({ parent, handle }) => parent === "root" && handle);
  const handles = new Map(roots.map(({ link, handle }) => [link, handle]));
  return filters.map((entry) => {
    const { link, parent = "root" } = entry.spelled;
    return parent === "root" ? { ...entry, spelled: { ...entry.spelled, parent: handles.get(link) } } : entry;
  });
}

/** The kernel takes a filter for a class that is not there, and gives its packets to the default one. */
function describeStrayFilters(filters: readonly Entry[], classes: Side): string[] {
  const lasting = classes.present.filter((found) => !classes.objects.isOurs(found)).map(({ named }) => named);
  const declared = classes.entries.map(({ spelled }) => spelled);
  const handles = new Set([...declared, ...lasting].map(({ link, handle }) => `${link} ${handle}`));
  // Only a qdisc with declared classes is judged, as some kinds take any number for a band or a flow.
  const qdiscs = new Set(declared.map(({ link, handle }) => `${link} ${qdiscOf(handle as string)}`));
  return filters.flatMap(({ path, spelled: { link, options } }) => {
    const { classId } = (options ?? {}) as { classId?: string };
    const isStray = classId && !classId.endsWith(":") && qdiscs.has(`${link} ${qdiscOf(classId)}`) &&
      !handles.has(`${link} ${classId}`);
    return isStray ? `${path}.options.classId names ${classId}, and its link has no such class` : [];
  });
}

export const TC_LIST: DeclaredList<TcEntries> = {
  keys: KEYS,
  parse: parseTc,
  async plan(all, survey) {
    const sides = KEYS.map((name) => {
      const objects = new Objects(resourceOf(name), survey, { isRespelled: true });
      const entries = objects.resolve(all[name]);
      return { objects, entries, links: [...entries.map(({ spelled }) => spelled.link), ...objects.recordedLinks] };
    });
    const listed: Side[] = [];
    for (const [at, { objects, entries }] of sides.entries()) {
      // Classes and filters hang from the qdiscs of their links.
      const present = await objects.list(at === 0 ? sides.flatMap(({ links }) => links) : sides[at]!.links);
      // The kernel gives a link the qdiscs that have no handle.
      listed.push({ objects, entries, present: present.filter(({ named }) => named.handle !== "0:") });
    }
    const [qdiscs, classes, filters] = listed as [Side, Side, Side];
    survey.warnings.push(...describeStrayFilters(filters.entries, classes));
    const { making, deleting, isGone } = planTree(qdiscs, classes);
    const present = filters.present.filter(({ named }) => !isGone(named.link, named.parent));
    const filtering = await planFilters({ ...filters, entries: underRoot(filters.entries, qdiscs), present });
    return { afterRules: [...making, ...filtering, ...deleting] };
  },
  owns: ownsAmong(KEYS.map(resourceOf)),
};
