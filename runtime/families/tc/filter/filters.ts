// `tc.filters`.

import type { CallOptions } from "../../../socket/options.ts";
import type { Deadline } from "../../../base/deadline.ts";
import { linkReference } from "../../../model/addresses.ts";
import { localRefusal } from "../../common/refusals.ts";
import { check, Input } from "../../../base/input.ts";
import { callOptions } from "../../common/legacy-client.ts";
import type { TcContext } from "../context.ts";
import { type FilterParent, filtersAt, lacksSide } from "./dump.ts";
import { describeFilter, parseFilter, type Verb, type WantedFilter } from "./input.ts";
import { filterParent } from "./parent.ts";
import type { Filter, Filters } from "./types.ts";
import { addFilter, deleteFilter, replaceFilter } from "./write.ts";

export type { Action, NewAction } from "../action/types.ts";
export { readFilter } from "./fields.ts";
export type { Filter, Filters, NewFilter } from "./types.ts";

const LISTING = "listing filters";
const LIST_KEYS = new Set(["link", "parent"]);

async function* parentsOf(context: TcContext, filter: unknown, deadline: Deadline): AsyncGenerator<FilterParent, void> {
  const { link, parent } = check(LISTING, filter, (value) => {
    const input = new Input(value, LIST_KEYS);
    return { link: input.optional("link", linkReference), parent: input.optional("parent", filterParent) };
  });
  const call = { context, attempt: LISTING, deadline };
  if (parent === undefined) {
    for await (const place of context.parentsOf(LISTING, link, deadline)) {
      yield { ...call, ifindex: place.link, parent: place.parent };
    }
    return;
  }
  for (const ifindex of new Set((await context.qdiscMessages(LISTING, link, deadline)).map((qdisc) => qdisc.ifindex))) {
    const at = { ...call, ifindex, parent };
    if (!await lacksSide(at)) yield at;
  }
}

async function* pagesOf(context: TcContext, filter: unknown, deadline: Deadline): AsyncGenerator<Filter[], void> {
  for await (const at of parentsOf(context, filter, deadline)) {
    const found = await filtersAt(at);
    if (found.length > 0) yield found.map((each) => each.filter);
  }
}

export function filtersOn(context: TcContext): Filters {
  // Changes take turns, or one could clear away as empty a priority that another has just filled.
  let last: Promise<unknown> = Promise.resolve();

  async function change<T>(
    verb: Verb,
    value: unknown,
    options: CallOptions | undefined,
    act: (at: FilterParent, wanted: WantedFilter) => Promise<T>,
  ): Promise<T> {
    const wanted = check(`${verb} a filter`, value, (given) => parseFilter(given, verb));
    const attempt = `${verb} ${describeFilter(wanted)}`;
    const deadline = context.connection.deadline(attempt, callOptions(options));
    const result = last.then(async () => {
      const ifindex = await context.linkIndex(attempt, wanted.link, deadline.remaining());
      const at = { context, attempt, deadline, ifindex, parent: wanted.parent };
      const operation = verb === "deleting" ? "deltfilter" : "newtfilter";
      if (await lacksSide(at)) throw localRefusal(attempt, operation, "ENOENT", "egress filters need a clsact qdisc");
      return await act(at, wanted);
    });
    last = result.catch(() => {});
    return await result;
  }

  return {
    list: (filter = {}, options) =>
      context.client.listing(LISTING, options, (deadline) => pagesOf(context, filter, deadline)),
    add: (filter, options) => change("adding", filter, options, addFilter),
    replace: (filter, options) => change("replacing", filter, options, replaceFilter),
    delete: (filter, options) => change("deleting", filter, options, deleteFilter),
  };
}
