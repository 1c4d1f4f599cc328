// Qdiscs and classes, as the state layer knows them.

import { foreseeByKey, listOn, sideEffects } from "../../model/foresight.ts";
import { type Part, type Resource, settingsOf, singleWrites } from "../../model/resource.ts";
import { Session } from "../../model/session.ts";
import { type Impact, type Step, union } from "../../model/step.ts";
import { ignoreErrno } from "../common/refusals.ts";
import { changeThrough, withLinkIndex } from "../route/session.ts";
import type { Filter } from "./filter/types.ts";
import { tcHandleOn } from "./handle.ts";
import { formatHandle } from "./ids.ts";
import { CLASS_FIELDS, QDISC_FIELDS } from "./qdisc/fields.ts";
import { type NodeType, parseNode } from "./qdisc/input.ts";
import { UNTYPED_CLASSES } from "./qdisc/kinds/registry.ts";
import { lossOfQdisc } from "./qdisc/loss.ts";
import type { Qdisc, TrafficClass } from "./qdisc/types.ts";

const openHandle = ({ connection }: Session) => tcHandleOn(connection);
export const tcOf = (session: Session) => session.use(openHandle);
const NODE_METHODS = ["add", "replace", "change", "delete"];

export function tcPart(name: "qdiscs" | "classes" | "filters", reads: string[], writes: string[]): Part {
  return {
    name,
    path: `tc.${name}`,
    methods: (session) => tcOf(session)[name],
    reads,
    writes: singleWrites(name, ...writes),
  };
}

/** The handle of the qdisc that a class or a filter's parent belongs to. */
export function qdiscOf(handle: string): string {
  return handle === "ingress" || handle === "egress" ? "ffff:" : handle.slice(0, handle.indexOf(":") + 1);
}

export const nodeId = (link: number, handle: string) => `tc ${link} ${handle}`;

/** The `idOf` of a class or a filter's parent, and that of its qdisc. */
export function nodeIds(link: number, handle: string): string[] {
  return [nodeId(link, qdiscOf(handle)), nodeId(link, handle)];
}

export function hangsFrom({ deleted, nodes }: Impact, link: number, handle: string): boolean {
  return deleted.has(link) || nodes.has(`${link} ${handle}`) || nodes.has(`${link} ${qdiscOf(handle)}`);
}

export function linksOf({ deleted, nodes }: Impact): Set<number> {
  return union(deleted, [...nodes].map((node) => parseInt(node)));
}

/** The kernel gives a link the qdiscs that have no handle. */
async function qdiscsOn(session: Session, links?: Iterable<number>): Promise<Qdisc[]> {
  return (await listOn(tcOf(session).qdiscs, links)).filter(({ handle }) => handle !== "0:");
}

/** Other classes are part of their qdisc. */
async function classesOn(session: Session, links?: Iterable<number>): Promise<TrafficClass[]> {
  return (await listOn(tcOf(session).classes, links))
    .filter(({ kind, options, handle }) => (options || UNTYPED_CLASSES.includes(kind)) && !handle.endsWith(":"));
}

/** Where each object of a step is, as results spell it. What was left out is undefined. */
function placesOf(session: Session, type: NodeType, { action, objects }: Step) {
  return withLinkIndex(
    session,
    objects.map((object) => {
      const { link, parent, handle, kind } = parseNode(
        type,
        object,
        action !== "delete" && (object as Qdisc)?.kind !== undefined,
      );
      return {
        link,
        kind,
        parent: parent ? formatHandle(parent) : undefined,
        handle: handle ? formatHandle(handle) : undefined,
      };
    }),
  );
}

/** Of the two forms of options, only one that both objects have can be compared: an old snapshot has only bytes. */
export function inOneForm<T extends Qdisc | Filter>(object: T, other: T): T {
  const hasBoth = object.options && object.optionBytes;
  return hasBoth ? { ...object, [other.options ? "optionBytes" : "options"]: undefined } : object;
}

export const QDISCS: Resource<Qdisc> = {
  name: "qdiscs",
  type: "qdisc",
  fields: QDISC_FIELDS,
  part: tcPart("qdiscs", ["list", "get"], NODE_METHODS),
  describe: ({ kind, handle }) => `the ${kind} qdisc ${handle}`,
  key: ({ link, parent }) => `${link} ${parent}`,
  idOf: ({ link, handle }) => nodeId(link, handle),
  needs: ({ link, parent }) => parent === "root" || parent === "ingress" ? [] : nodeIds(link, parent),
  holdsTree: true,
  isEqual: (one, other, mayDrift) =>
    settingsOf(QDISCS, inOneForm(one, other), mayDrift) === settingsOf(QDISCS, inOneForm(other, one), mayDrift),
  lossOf: lossOfQdisc,
  givesObject: true,
  list: (session) => qdiscsOn(session),
  look: (session, objects) => qdiscsOn(session, objects.map(({ link }) => link)),
  async foresee(session, step, impact) {
    const places = await placesOf(session, "qdisc", step);
    const present = await qdiscsOn(session, places.map(({ link }) => link));
    const reaches = places.map((place) => {
      const { link, parent, handle, kind } = place;
      const there = present.filter((found) =>
        found.link === link && (found.parent === parent || found.handle === handle)
      );
      if (step.action === "add") return { before: [], asked: [place as Qdisc], beside: there };
      for (const found of there) {
        const isKept = step.action === "replace" && (kind ?? found.kind) === found.kind &&
          (handle ?? found.handle) === found.handle;
        if (!isKept) impact.nodes.add(`${link} ${found.handle}`);
        // One that stays may drop its children all the same, for fewer bands or a new limit.
        const children = present.filter((child) =>
          child.link === link && child !== found && qdiscOf(child.parent) === found.handle
        );
        if (found.kind !== "htb") { for (const child of children) impact.nodes.add(`${link} ${child.parent}`); }
      }
      return { before: there, asked: step.action === "delete" ? [] : [place as Qdisc] };
    });
    return { reaches };
  },
  async dependents(session, impact) {
    const going: Qdisc[] = [];
    for (let left = await qdiscsOn(session, linksOf(impact)), count = -1; count < going.length;) {
      count = going.length;
      going.push(
        ...left.filter(({ link, parent }) =>
          impact.deleted.has(link) || (parent !== "ingress" && hangsFrom(impact, link, parent))
        ),
      );
      for (const { link, handle } of going) impact.nodes.add(`${link} ${handle}`);
      const gone = new Set(going);
      left = left.filter((qdisc) => !gone.has(qdisc));
    }
    return sideEffects(going);
  },
  change: (session, step) => changeThrough(tcOf(session).qdiscs, step),
};

export const CLASSES: Resource<TrafficClass> = {
  name: "classes",
  type: "class",
  fields: CLASS_FIELDS,
  part: tcPart("classes", ["list", "get"], NODE_METHODS),
  describe: ({ handle }) => `the class ${handle}`,
  key: ({ link, handle }) => `${link} ${handle}`,
  idOf: ({ link, handle }) => nodeId(link, handle),
  needs: ({ link, handle, parent }) => [nodeId(link, qdiscOf(handle)), nodeId(link, parent)],
  givesObject: true,
  list: (session) => classesOn(session),
  async look(session, objects) {
    if (objects.length !== 1) return await classesOn(session, objects.map(({ link }) => link));
    const { link, handle } = objects[0]!;
    const found = await ignoreErrno("ENODEV", ignoreErrno("ENOENT", tcOf(session).classes.get({ link, handle })));
    return found ? [found] : [];
  },
  async foresee(session, step, impact) {
    const places = await placesOf(session, "class", step) as TrafficClass[];
    const { reaches } = await foreseeByKey(CLASSES, session, step, places);
    places.forEach(({ link, handle, parent }, at) => {
      // A class that gets its first child is no leaf any more, and loses its qdisc.
      if (step.action === "delete") impact.nodes.add(`${link} ${handle}`);
      else if (reaches[at]!.before.length === 0 && /:./.test(parent ?? "")) impact.nodes.add(`${link} ${parent}`);
    });
    return { reaches };
  },
  async dependents(session, impact) {
    const links = [...linksOf(impact)].filter((link) =>
      impact.deleted.has(link) || [...impact.nodes].some((node) => node.endsWith(":") && parseInt(node) === link)
    );
    return sideEffects(
      (await classesOn(session, links)).filter(({ link, handle }) => hangsFrom(impact, link, qdiscOf(handle))),
    );
  },
  change: (session, step) => changeThrough(tcOf(session).classes, step),
};
