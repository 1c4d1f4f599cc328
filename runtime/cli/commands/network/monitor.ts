// `nlwasm monitor`: a line for each change.

import { textOf } from "../../../base/text-table.ts";
import { toJson } from "../../../base/to-json.ts";
import { quote, suggest } from "../../../base/wording.ts";
import { WATCH_TYPES, type WatchedObjects } from "../../../families/route/events.ts";
import { type NetworkEvent, openRoute, type RouteHandle, type WatchType } from "../../../families/route/index.ts";
import { type Command, handleOptionsOf, NETNS_FLAG, UsageError, usualSpelling } from "../../command.ts";
import { LinkNames } from "../../output/link-names.ts";
import type { View } from "../../output/results.ts";
import { print } from "../../output/stdout.ts";
import * as views from "./views.ts";

const FLAGS = { json: { help: "Print each change as one line of JSON" }, ...NETNS_FLAG } as const;

const VIEWS: { readonly [Type in WatchType]: (names: LinkNames) => View<WatchedObjects[Type]> } = {
  link: views.linkView,
  address: views.addressView,
  route: views.routeView,
  nexthop: views.nexthopView,
  rule: () => views.RULE_VIEW,
  neighbour: views.neighbourView,
  fdb: views.fdbView,
  vlan: views.vlanView,
  namespace: () => views.NAMESPACE_VIEW,
};

/** Columns whose text says what it is. */
const UNLABELLED = ["family", "not", "flags", "details"];

function typeNamed(word: string): WatchType {
  const type = WATCH_TYPES.find((known) => known === usualSpelling(word));
  if (!type) throw new UsageError(`cannot monitor ${quote(word)}${suggest(word, WATCH_TYPES)}`);
  return type;
}

/** Where the rows differ, as the hops of a route do, a column's values are joined by commas. */
function describe<T>(object: T, view: View<T>): string {
  const rows = view.rows(object);
  return view.columns.flatMap((name, column) => {
    const texts = rows.map((row) => textOf(row[column]));
    const text = new Set(texts).size === 1 ? texts[0]! : texts.map((each) => each || "-").join(",");
    if (text === "" || text === view.usual?.[name]) return [];
    return column === 0 || UNLABELLED.includes(name) ? text : `${name.replaceAll(" ", "-")} ${text}`;
  }).join(" ");
}

function lineOf(change: NetworkEvent, names: LinkNames): string {
  if (change.type === "overrun") return "overrun: some changes were lost";
  if (change.type === "resync") return "resync: routes or nexthops may have gone without an event";
  const view = VIEWS[change.type](names) as View<typeof change.object>;
  return `${change.replaces ? "replace" : change.action} ${change.type} ${describe(change.object, view)}`;
}

async function printLines(net: RouteHandle, types: readonly WatchType[]): Promise<void> {
  // Links are always watched, and from before they are listed, so that no new name is missed.
  await using changes = await net.watch([...new Set([...types, "link" as const])]);
  const listNames = async () => new LinkNames(await net.links.list().toArray());
  let names = await listNames();
  for await (const change of changes) {
    if (change.type === "overrun") names = await listNames();
    if (change.type === "link") {
      names.learn(change.object);
      if (change.action === "delete") names.retire(change.object);
      if (!types.includes("link")) continue;
    }
    print(`${lineOf(change, names)}\n`);
  }
}

export const command: Command<typeof FLAGS> = {
  usage: ["monitor [TYPE ...] [OPTIONS]"],
  about: `Prints changes as they happen, until it is interrupted. With no type, it watches them all:\n${
    WATCH_TYPES.join(", ")
  }.`,
  flags: FLAGS,
  async run(flags, operands) {
    const named = operands.filter((word) => word !== "all").map(typeNamed);
    const types = named.length === 0 || operands.includes("all") ? WATCH_TYPES : [...new Set(named)];
    await using net = await openRoute(handleOptionsOf(flags));
    if (!flags.json) return await printLines(net, types);
    for await (const change of await net.watch(types)) print(`${toJson(change)}\n`);
  },
};
