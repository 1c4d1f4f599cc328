// Declared traffic control.

import { qdiscOf } from "../../../../../families/tc/resources.ts";
import type { Values } from "../../../../../model/field.ts";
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

/** The kernel takes any number for a class. Packets for one that is not there go to the default one, or pass unshaped. */
function describeMissingClasses(qdiscs: Side, classes: Side, filters: Side): string[] {
  const lasting = ({ entries, present, objects }: Side) => [
    ...entries.map(({ spelled }) => spelled),
    ...present.filter((found) => !objects.isOurs(found)).map(({ named }) => named),
  ];
  const handles = new Set([...lasting(qdiscs), ...lasting(classes)].map(({ link, handle }) => `${link} ${handle}`));
  // Only a qdisc with declared classes is judged, as some kinds take any number for a band or a flow.
  const judged = new Set(
    classes.entries.map(({ spelled: { link, handle } }) => `${link} ${qdiscOf(handle as string)}`),
  );
  const describe = (key: string, { path, spelled: { link, options } }: Entry, qdisc: unknown) => {
    const given = (options as Values | undefined)?.[key];
    if (typeof given !== "string" || typeof qdisc !== "string" || !judged.has(`${link} ${qdiscOf(qdisc)}`)) return [];
    const handle = given.startsWith("0:") ? qdiscOf(qdisc) + given.slice(2) : given;
    return handles.has(`${link} ${handle}`)
      ? []
      : `${path}.options.${key} names ${handle}, and its link has no such class`;
  };
  return [
    ...qdiscs.entries.flatMap((entry) => describe("defaultClass", entry, entry.spelled.handle)),
    ...filters.entries.flatMap((entry) => describe("classId", entry, entry.spelled.parent)),
  ];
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
    const { making, deleting, isGone } = planTree(qdiscs, classes);
    const present = filters.present.filter(({ named }) => !isGone(named.link, named.parent));
    const placed = { ...filters, entries: underRoot(filters.entries, qdiscs), present };
    const filtering = await planFilters(placed);
    for (const warning of describeMissingClasses(qdiscs, classes, placed)) survey.warnings.push(warning);
    return { afterRules: [...making, ...filtering, ...deleting] };
  },
  owns: ownsAmong(KEYS.map(resourceOf)),
};
