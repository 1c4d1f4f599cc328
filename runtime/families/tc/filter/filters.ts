// `tc.filters`.

import type { CallOptions } from "../../../socket/options.ts";
import type { Patience } from "../../../base/deadline.ts";
import { linkReference } from "../../../model/addresses.ts";
import { foreseen } from "../../common/refusals.ts";
import { check, Input } from "../../../base/input.ts";
import { callOptions } from "../../common/family-client.ts";
import type { TcContext } from "../context.ts";
import { filtersAt, lacksSide, type Site } from "./dump.ts";
import { describeFilter, parseFilter, type Verb, type WantedFilter } from "./input.ts";
import { filterParent } from "./parent.ts";
import type { Filter, Filters } from "./types.ts";
import { addFilter, deleteFilter, replaceFilter } from "./write.ts";

export type { Action, NewAction } from "../action/types.ts";
export { readFilter } from "./fields.ts";
export type { Filter, Filters, NewFilter } from "./types.ts";

const LISTING = "listing filters";
const LIST_KEYS = new Set(["link", "parent"]);

async function* sitesOf(context: TcContext, filter: unknown, patience: Patience): AsyncGenerator<Site, void> {
  const { link, parent } = check(LISTING, filter, (value) => {
    const input = new Input(value, LIST_KEYS);
    return { link: input.optional("link", linkReference), parent: input.optional("parent", filterParent) };
  });
  const call = { context, attempt: LISTING, patience };
  if (parent === undefined) {
    for await (const place of context.parentsOf(LISTING, link, patience)) {
      yield { ...call, ifindex: place.link, parent: place.parent };
    }
    return;
  }
  for (const ifindex of new Set((await context.qdiscMessages(LISTING, link, patience)).map((qdisc) => qdisc.ifindex))) {
    const site = { ...call, ifindex, parent };
    if (!await lacksSide(site)) yield site;
  }
}

async function* pagesOf(context: TcContext, filter: unknown, patience: Patience): AsyncGenerator<Filter[], void> {
  for await (const site of sitesOf(context, filter, patience)) {
    const found = await filtersAt(site);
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
    act: (site: Site, wanted: WantedFilter) => Promise<T>,
  ): Promise<T> {
    const wanted = check(`${verb} a filter`, value, (given) => parseFilter(given, verb));
    const attempt = `${verb} ${describeFilter(wanted)}`;
    const patience = context.connection.patience(attempt, callOptions(options));
    const result = last.then(async () => {
      const ifindex = await context.linkIndex(attempt, wanted.link, patience.remaining());
      const site = { context, attempt, patience, ifindex, parent: wanted.parent };
      const operation = verb === "deleting" ? "deltfilter" : "newtfilter";
      if (await lacksSide(site)) throw foreseen(attempt, operation, "ENOENT", "egress filters need a clsact qdisc");
      return await act(site, wanted);
    });
    last = result.catch(() => {});
    return await result;
  }

  return {
    list: (filter = {}, options) =>
      context.speaker.listing(LISTING, options, (patience) => pagesOf(context, filter, patience)),
    add: (filter, options) => change("adding", filter, options, addFilter),
    replace: (filter, options) => change("replacing", filter, options, replaceFilter),
    delete: (filter, options) => change("deleting", filter, options, deleteFilter),
  };
}
