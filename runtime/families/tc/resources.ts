// Qdiscs, classes and filters, as the state layer knows them.

import { fieldGet } from "../../descriptor/bits.ts";
import { foreseeByKey, listOn, queuesOf, sideEffects } from "../../model/foresight.ts";
import { ObjectSet } from "../../model/object-set.ts";
import {
  changeEach,
  type Part,
  type Resource,
  settingsOf,
  singleWrites,
  withLinkIndexes,
} from "../../model/resource.ts";
import { Session } from "../../model/session.ts";
import { type Impact, type Loss, type Step, union } from "../../model/step.ts";
import { ignoreErrno } from "../common/refusals.ts";
import { changeThrough, withLinkIndex } from "../route/session.ts";
import { ACTION_KINDS } from "./action/kinds/registry.ts";
import { FILTER_FIELDS } from "./filter/fields.ts";
import { parseFilter } from "./filter/input.ts";
import { NODE, u32Handle } from "./filter/kinds/u32/handles.ts";
import { lossOfFilter, lossOfSharing } from "./filter/loss.ts";
import { formatParent } from "./filter/parent.ts";
import type { Filter, NewFilter } from "./filter/types.ts";
import { tcHandleOn } from "./handle.ts";
import { formatHandle } from "./ids.ts";
import { CLASS_FIELDS, QDISC_FIELDS } from "./qdisc/fields.ts";
import { type NodeType, parseNode } from "./qdisc/input.ts";
import { lossOfQdisc } from "./qdisc/loss.ts";
import type { Qdisc, TrafficClass } from "./qdisc/types.ts";

const openHandle = ({ connection }: Session) => tcHandleOn(connection);
const tcOf = (session: Session) => session.use(openHandle);
const NODE_METHODS = ["add", "replace", "change", "delete"];

function tcPart(name: "qdiscs" | "classes" | "filters", reads: string[], writes: string[]): Part {
  return {
    name,
    path: `tc.${name}`,
    methods: (session) => tcOf(session)[name],
    reads,
    writes: singleWrites(name, ...writes),
  };
}

/** The handle of the qdisc that a class or a filter's parent belongs to. */
function qdiscOf(handle: string): string {
  return handle === "ingress" || handle === "egress" ? "ffff:" : handle.slice(0, handle.indexOf(":") + 1);
}

function hangsFrom({ deleted, nodes }: Impact, link: number, handle: string): boolean {
  return deleted.has(link) || nodes.has(`${link} ${handle}`) || nodes.has(`${link} ${qdiscOf(handle)}`);
}

function linksOf({ deleted, nodes }: Impact): Set<number> {
  return union(deleted, [...nodes].map((node) => parseInt(node)));
}

/** The kernel gives a link the qdiscs that have no handle. */
async function qdiscsOn(session: Session, links?: Iterable<number>): Promise<Qdisc[]> {
  return (await listOn(tcOf(session).qdiscs, links)).filter(({ handle }) => handle !== "0:");
}

/** Kinds of class with no typed options that a user makes. */
const UNTYPED_CLASSES = ["qfq", "cbq"];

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
function inOneForm<T extends Qdisc | Filter>(object: T, other: T): T {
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
      left = left.filter((qdisc) => !going.includes(qdisc));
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

type Actions = { actions?: readonly { kind: string; link?: number; name?: string; raw?: object }[]; fromLink?: number };

const optionsOf = ({ options }: Filter) => (options ?? {}) as Actions;

/** The kernel numbers u32's own tables anew each time. */
function filterNumber({ handle }: Filter): string {
  return String(handle).replace(/^[89a-f][\da-f]{2}:/, ":");
}

const priorityOf = ({ link, parent, chain, priority }: Filter) => `${link} ${parent} ${chain} ${priority}`;

/** Within a priority, these kinds are tried by age. A snapshot that has only their bytes has them in another order. */
function queue(filter: Filter): string {
  const isByAge = filter.options && ["basic", "bpf", "flow"].includes(filter.kind);
  return isByAge ? priorityOf(filter) : `${priorityOf(filter)} ${filterNumber(filter)}`;
}

/** `handle` is as a request has it. Of u32's, only the node's part is sure to be given. */
function mayHaveHandle({ kind, handle: own }: Filter, handle: number): boolean {
  if (kind !== "u32") return handle === 0 || handle === own;
  const node = fieldGet(NODE, handle);
  return node === 0 || node === fieldGet(NODE, u32Handle(own));
}

/** An old snapshot has only the name of an action that had no type, so no more is compared with it. */
function comparable(filter: Filter, other: Filter): Filter {
  const { actions } = optionsOf(filter);
  const isOnlyName = (at: number) =>
    optionsOf(other).actions?.[at]?.kind === "other" && !optionsOf(other).actions![at]!.raw;
  if (!actions?.some((_, at) => isOnlyName(at))) return inOneForm(filter, other);
  const named = actions.map(({ kind, name = ACTION_KINDS.get(kind)?.name, ...rest }, at) =>
    isOnlyName(at) ? { kind: "other", name, cookie: (rest as { cookie?: unknown }).cookie } : actions[at]
  );
  return inOneForm({ ...filter, options: { ...filter.options, actions: named } } as Filter, other);
}

/** The undo brings such a filter back, so this is no `lossOf`. */
function sharingLost(filters: readonly Filter[]): Loss[] {
  return filters.flatMap((object) => {
    const reason = lossOfSharing(object.options);
    return reason ? { kind: "filters", object, reason } : [];
  });
}

export const FILTERS: Resource<Filter> = {
  name: "filters",
  type: "filter",
  fields: FILTER_FIELDS,
  part: tcPart("filters", ["list"], ["add", "replace", "delete"]),
  describe: ({ kind, priority, parent }) => `the ${kind} filter of priority ${priority} at ${parent}`,
  key: (filter) => `${priorityOf(filter)} ${filterNumber(filter)}`,
  queue,
  ignored: ["stats", "handle", "shared"],
  // The bytes of a kind that has no type here hold its counters.
  drifting: ["optionBytes"],
  givesObject: true,
  isEqual: (one, other, mayDrift) =>
    settingsOf(FILTERS, comparable(one, other), mayDrift) === settingsOf(FILTERS, comparable(other, one), mayDrift),
  lossOf: lossOfFilter,
  withLinks(filter, indexOf) {
    const { actions, fromLink } = optionsOf(filter);
    const moved = actions?.map((action) => action.link ? { ...action, link: indexOf(action.link) } : action);
    return {
      ...withLinkIndexes(FILTER_FIELDS, filter, indexOf),
      ...filter.options &&
        {
          options: {
            ...filter.options,
            ...moved && { actions: moved },
            ...fromLink && { fromLink: indexOf(fromLink) },
          },
        },
    } as Filter;
  },
  fits: (asked, found) =>
    asked.link === found.link && asked.chain === found.chain && (asked.priority || found.priority) === found.priority &&
    (asked.parent === "root" ? qdiscOf(found.parent) !== "ffff:" : asked.parent === found.parent),
  list: (session) => listOn(tcOf(session).filters),
  look: (session, objects) => listOn(tcOf(session).filters, objects.map(({ link }) => link)),
  async foresee(session, { action, objects }) {
    const places = await withLinkIndex(
      session,
      objects.map((object) => {
        const { link, parent, chain, priority, handle } = parseFilter(
          object,
          action === "delete" ? "deleting" : "adding",
        );
        return { link, parent: formatParent(parent), chain, priority, handle };
      }),
    ) as Filter[];
    const present = await FILTERS.look(session, places);
    const reaches = places.map((place) => {
      const there = present.filter((found) =>
        FILTERS.fits!(place, found) && (action === "add" || mayHaveHandle(found, place.handle as number))
      );
      return action === "add"
        ? { before: [], asked: [place], beside: there }
        : { before: there, asked: action === "delete" ? [] : [place] };
    });
    const reached = reaches.flatMap(({ before }) => before);
    return { reaches, queues: queuesOf(queue, present, reached), losses: sharingLost(reached) };
  },
  async dependents(session, impact) {
    // A redirect to a deleted link stays, and points at nothing.
    const all = await listOn(tcOf(session).filters, impact.deleted.size > 0 ? undefined : linksOf(impact));
    const going = all.filter((filter) =>
      hangsFrom(impact, filter.link, filter.parent) ||
      optionsOf(filter).actions?.some(({ link }) => impact.deleted.has(link!))
    );
    return sideEffects(going, { queues: queuesOf(queue, all, going), losses: sharingLost(going) });
  },
  async change(session, step) {
    const { filters } = tcOf(session);
    if (step.action === "add") return await changeThrough(filters, step);
    const present = new ObjectSet(FILTERS, await FILTERS.look(session, step.objects as Filter[]));
    // Its options may not be readable any more, and not every kind can be changed in place.
    return await changeEach(step.objects, async (filter: Filter) => {
      const { link, parent, chain, priority, protocol, handle, kind } = present.find(filter) ?? filter;
      await filters.delete({ link, parent, chain, priority, protocol, handle, kind });
      return step.action === "replace" ? await filters.add(filter as NewFilter) : undefined;
    });
  },
};
