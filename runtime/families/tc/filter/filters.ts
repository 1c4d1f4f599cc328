// `tc.filters`.

import type { TcAttrs } from "../../../../specs/generated/tc.ts";
import type { CallOptions } from "../../../base/deadline.ts";
import { check } from "../../../base/input.ts";
import { Turns } from "../../../base/turns.ts";
import { Call } from "../../../socket/call.ts";
import { TcContext } from "../context.ts";
import { INGRESS } from "../ids.ts";
import { type FilterParent, filtersAt, lacksSide, throughBlock } from "./dump.ts";
import { FILTER_FIELDS } from "./fields.ts";
import { describeFilter, parseFilter, type Verb, type WantedFilter } from "./input.ts";
import { lossOfSharing } from "./loss.ts";
import { EGRESS_SIDE, filterParent, INGRESS_SIDE } from "./parent.ts";
import type { Filter, Filters } from "./types.ts";
import { addFilter, deleteFilter, replaceFilter } from "./write.ts";

const FILTER = FILTER_FIELDS.filter(["link", "parent"]);

/** Each qdisc and class of a link that may hold filters. */
async function parentsOn(context: TcContext, call: Call, ifindex: number, all: TcAttrs[]): Promise<Set<number>> {
  const qdiscs = all.filter(({ handle }) => handle !== 0);
  const parents = new Set(
    qdiscs.flatMap(({ kind, handle }) => kind === "clsact" ? [INGRESS_SIDE, EGRESS_SIDE] : handle),
  );
  if (qdiscs.every(({ parent }) => parent === INGRESS)) return parents;
  for (const { kind, handle } of await context.dump(call, "gettclass", { ifindex })) {
    // In other kinds, a class only shows its qdisc's filters again.
    if (kind === "htb" || kind === "hfsc") parents.add(handle);
  }
  return parents;
}

async function* filterPages(
  context: TcContext,
  call: Call,
  filter: ReturnType<typeof FILTER>,
): AsyncGenerator<Filter[], void> {
  for (
    const [ifindex, qdiscs] of Map.groupBy(await context.qdiscMessages(call, filter.link), (qdisc) => qdisc.ifindex)
  ) {
    for (
      const parent of filter.parent ? [filterParent(filter.parent)] : await parentsOn(context, call, ifindex, qdiscs)
    ) {
      const at = { context, call, ifindex, parent };
      const found = filter.parent && await lacksSide(at) ? [] : await filtersAt(at);
      if (found.length > 0) yield found.map((each) => each.filter);
    }
  }
}

export function filtersOn(context: TcContext): Filters {
  // Changes take turns, or one could clear away as empty a priority that another has just filled.
  const turns = new Turns();

  async function change<T>(
    verb: Verb,
    value: unknown,
    options: CallOptions | undefined,
    act: (at: FilterParent, wanted: WantedFilter) => Promise<T>,
  ): Promise<T> {
    const wanted = check(`${verb} a filter`, value, (given) => parseFilter(given, verb));
    const call = context.connection.call(`${verb} ${describeFilter(wanted)}`, options);
    return await turns.take(async () => {
      const at = { context, call, ifindex: await context.linkIndex(call, wanted.link), parent: wanted.parent };
      const operation = verb === "deleting" ? "deltfilter" : "newtfilter";
      if (await lacksSide(at)) throw call.refusal(operation, "ENOENT", "egress filters need a clsact qdisc");
      const result = await act(await throughBlock(at, wanted.block), wanted);
      if (verb !== "deleting" && lossOfSharing(wanted.options)) {
        const warning = "it got a copy of its own of an action that it shared with other filters";
        context.warn(call, operation, "options.actions", warning);
      }
      return result;
    }, call.deadline);
  }

  return {
    list(filter = {}, options) {
      const checked = check("listing filters", filter, FILTER);
      return context.connection.listing("listing filters", options, (call) => filterPages(context, call, checked));
    },
    add: (filter, options) => change("adding", filter, options, addFilter),
    replace: (filter, options) => change("replacing", filter, options, replaceFilter),
    delete: (filter, options) => change("deleting", filter, options, deleteFilter),
  };
}
