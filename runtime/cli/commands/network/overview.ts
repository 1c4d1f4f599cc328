// Bare `nlwasm`: links, addresses and routes at a glance.

import { dim } from "deno-std/fmt/colors.js";
import manifest from "../../../../package.json" with { type: "json" };
import type { Cell } from "../../../base/text-table.ts";
import { type Link, openRoute, type Route, type RouteHandle } from "../../../families/route/index.ts";
import { type Command, handleOptionsOf, NETNS_FLAG, refuseOperands } from "../../command.ts";
import { LinkNames } from "../../output/link-names.ts";
import { print } from "../../output/stdout.ts";
import { formatTable } from "../../output/table.ts";
import { hopsOf, stateOf } from "./views.ts";

const MOST_ROUTES_SHOWN = 20;
const DEFAULT_ROUTES = new Map([["0.0.0.0/0", "default (IPv4)"], ["::/0", "default (IPv6)"]]);
const FLAGS = { ...NETNS_FLAG, version: { help: "Show the version of nlwasm" } };

async function printLinks(net: RouteHandle, links: readonly Link[]): Promise<void> {
  const addresses = Map.groupBy(await net.addresses.list().toArray(), (address) => address.link);
  const rows = links.flatMap((link) => {
    const [first, ...others] = (addresses.get(link.index) ?? [])
      .map(({ address, peer }) => peer === undefined ? address : `${address} peer ${peer}`);
    const row = [link.name, link.kind, stateOf(link), link.mtu, link.mac];
    return [[...row, first], ...others.map((address) => [...row.map(() => undefined), address])];
  });
  print(formatTable(["LINK", "KIND", "STATE", "MTU", "HARDWARE ADDRESS", "ADDRESSES"], rows));
}

function routeRows(route: Route, names: LinkNames): Cell[][] {
  const prefix = DEFAULT_ROUTES.get(route.to) ?? route.to;
  const destination = route.type === "unicast" ? prefix : `${route.type} ${prefix}`;
  return hopsOf(route).map((hop, index) => [
    index === 0 ? destination : undefined,
    hop.via,
    names.of(hop.link),
    index === 0 && route.metric > 0 ? route.metric : undefined,
  ]);
}

async function printRoutes(net: RouteHandle, names: LinkNames): Promise<void> {
  const shown: Route[] = [];
  let hidden = 0;
  for await (const route of net.routes.list({ table: "main" })) {
    if (shown.length < MOST_ROUTES_SHOWN || DEFAULT_ROUTES.has(route.to)) shown.push(route);
    else hidden++;
  }
  const table = formatTable(["ROUTE", "VIA", "LINK", "METRIC"], shown.flatMap((route) => routeRows(route, names)));
  print(`\n${shown.length > 0 ? table : "The main table has no routes.\n"}`);
  if (hidden > 0) print(`${dim(`and ${hidden.toLocaleString("en")} more; \`nlwasm route\` shows them all`)}\n`);
}

export const command: Command<typeof FLAGS> = {
  usage: ["[--netns NAME|PATH|PID]", "COMMAND [OPTIONS]"],
  about: "With no command, shows the links, their addresses and the main routing table.",
  flags: FLAGS,
  async run(flags, operands) {
    refuseOperands(operands);
    if (flags.version) return print(`nlwasm ${manifest.version}\n`);
    await using net = await openRoute(handleOptionsOf(flags));
    const links = await net.links.list().toArray();
    await printLinks(net, links);
    await printRoutes(net, new LinkNames(links));
  },
};
