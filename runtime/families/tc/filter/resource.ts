// Filters, as the state layer knows them.

import { fieldGet } from "../../../descriptor/bits.ts";
import { listOn, queuesOf, sideEffects } from "../../../model/foresight.ts";
import { ObjectSet } from "../../../model/object-set.ts";
import { changeEach, type Resource, settingsOf, withLinkIndexes } from "../../../model/resource.ts";
import type { Loss } from "../../../model/step.ts";
import { changeThrough, withLinkIndex } from "../../route/session.ts";
import { ACTION_KINDS } from "../action/kinds/registry.ts";
import { hangsFrom, inOneForm, linksOf, nodeId, nodeIds, qdiscOf, tcOf, tcPart } from "../resources.ts";
import { FILTER_FIELDS } from "./fields.ts";
import { parseFilter } from "./input.ts";
import { NODE, u32Handle } from "./kinds/u32/handles.ts";
import { lossOfFilter, lossOfSharing } from "./loss.ts";
import { formatParent } from "./parent.ts";
import type { Filter, NewFilter } from "./types.ts";

type CommonOptions = {
  actions?: readonly { kind: string; link?: number; name?: string; raw?: object }[];
  fromLink?: number;
  classId?: string;
  table?: string;
};

const optionsOf = ({ options }: Filter) => (options ?? {}) as CommonOptions;

/** The kernel numbers u32's own tables anew each time. */
function filterNumber({ handle }: Filter): string {
  return String(handle).replace(/^[89a-f][\da-f]{2}:/, ":");
}

/** A shared block is one place, through whichever link it is seen. */
function priorityOf({ link, parent, block, chain, priority }: Filter): string {
  return `${block ? `block ${block}` : `${link} ${parent}`} ${chain} ${priority}`;
}

const filterKey = (filter: Filter) => `${priorityOf(filter)} ${filterNumber(filter)}`;

/** The filters of a shared block are listed for each of its links. This keeps the first of each. */
export function withoutRepeats(filters: readonly Filter[]): Filter[] {
  const shared = new ObjectSet<Filter>({ key: filterKey });
  return filters.filter((filter) => !filter.block || shared.add(filter));
}

/** The ids of what a filter hangs on or sends packets to. */
function needs(filter: Filter): string[] {
  const { link, parent } = filter;
  const { classId, table } = optionsOf(filter);
  return [
    ...nodeIds(link, parent),
    ...classId ? [nodeId(link, classId)] : [],
    ...table ? [`filter ${priorityOf(filter)} ${qdiscOf(table)}`] : [],
  ];
}

/** The handle of any other kind is what it matches, or is the only one of its priority. So is that of a u32 table. */
function withoutId(filter: Filter): Filter | undefined {
  const { handle, ...rest } = filter;
  const isFree = filter.kind === "u32"
    ? fieldGet(NODE, u32Handle(handle)) !== 0
    : ["flower", "basic", "bpf"].includes(filter.kind);
  return isFree ? rest as Filter : undefined;
}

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
function comparable(listed: Filter, other: Filter): Filter {
  const filter = listed.block ? { ...listed, link: 0, parent: `block ${listed.block}` } : listed;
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
  key: filterKey,
  idOf: (filter) => `filter ${filterKey(filter)}`,
  needs,
  withoutId,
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
    asked.chain === found.chain && (asked.priority || found.priority) === found.priority &&
    (found.block ? asked.block === found.block : asked.link === found.link &&
      (asked.parent === "root" ? qdiscOf(found.parent) !== "ffff:" : asked.parent === found.parent)),
  list: async (session) => withoutRepeats(await listOn(tcOf(session).filters)),
  async look(session, objects) {
    // A block may have outlived the link through which it was seen.
    const links = objects.some(({ block }) => block) ? undefined : objects.map(({ link }) => link);
    return withoutRepeats(await listOn(tcOf(session).filters, links));
  },
  async foresee(session, { action, objects }) {
    const places = await withLinkIndex(
      session,
      objects.map((object) => {
        const { link, parent, block, chain, priority, handle } = parseFilter(
          object,
          action === "delete" ? "deleting" : "adding",
        );
        return { link, parent: formatParent(parent), block, chain, priority, handle };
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
    const near = impact.deleted.size > 0 ? undefined : await listOn(tcOf(session).filters, linksOf(impact));
    const listed = near?.every(({ block }) => !block) ? near : await listOn(tcOf(session).filters);
    const isCutOff = ({ link, parent }: Filter) => hangsFrom(impact, link, parent);
    // A shared block stays while any of its qdiscs does.
    const kept = new ObjectSet(FILTERS, listed.filter((filter) => filter.block && !isCutOff(filter)));
    const all = withoutRepeats(listed.map((filter) => kept.find(filter) ?? filter));
    const going = all.filter((filter) =>
      isCutOff(filter) || optionsOf(filter).actions?.some(({ link }) => impact.deleted.has(link!))
    );
    return sideEffects(going, { queues: queuesOf(queue, all, going), losses: sharingLost(going) });
  },
  async change(session, step) {
    const { filters } = tcOf(session);
    if (step.action === "add") return await changeThrough(filters, step);
    const present = new ObjectSet(FILTERS, await FILTERS.look(session, step.objects as Filter[]));
    // Its options may not be readable any more, and not every kind can be changed in place.
    return await changeEach(step.objects, async (filter: Filter) => {
      const { link, parent, block, chain, priority, protocol, handle, kind } = present.find(filter) ?? filter;
      await filters.delete({ link, parent, ...block && { block }, chain, priority, protocol, handle, kind });
      return step.action === "replace" ? await filters.add(filter as NewFilter) : undefined;
    });
  },
};
