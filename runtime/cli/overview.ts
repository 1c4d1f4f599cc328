// Bare `nlwasm`: links, addresses and routes at a glance.

import { dim, green, red, yellow } from "deno-std/fmt/colors.js";
import rtAddr from "../../specs/generated/rt-addr.ts";
import rtLink, { type LinkAttrs } from "../../specs/generated/rt-link.ts";
import rtRoute, { type RouteAttrs } from "../../specs/generated/rt-route.ts";
import { open, type OpenOptions } from "../index.ts";
import { type Command, namespaceOf, NETNS_FLAG, refuseOperands } from "./command.ts";
import { print } from "./output.ts";
import { type Cell, formatTable } from "./table.ts";

const IP_FAMILIES = [2, 10];
const MAIN_TABLE = 254;
const MOST_ROUTES_SHOWN = 20;

function stateOf({ ifiFlags }: LinkAttrs): Cell {
  if (!ifiFlags.includes("up")) return { text: "down", style: red };
  return ifiFlags.includes("lower-up") ? { text: "up", style: green } : { text: "no carrier", style: yellow };
}

async function linkRows(links: readonly LinkAttrs[], options: OpenOptions): Promise<Cell[][]> {
  await using family = await open(rtAddr, options);
  const addresses = Map.groupBy(await family.dump("getaddr").toArray(), (address) => address.ifaIndex);
  return links.flatMap((link) => {
    const [first, ...others] = (addresses.get(link.ifiIndex) ?? []).filter(({ ifaFamily }) =>
      IP_FAMILIES.includes(ifaFamily)
    )
      .map(({ local, address, ifaPrefixlen }) => `${local ?? address}/${ifaPrefixlen}`);
    const row = [link.ifname, link.linkinfo?.kind, stateOf(link), link.mtu, link.address];
    return [[...row, first], ...others.map((address) => [...row.map(() => undefined), address])];
  });
}

function routeRows(route: RouteAttrs, names: ReadonlyMap<number | undefined, string | undefined>): Cell[][] {
  const prefix = route.dst === undefined ? "default" : `${route.dst}/${route.rtmDstLen}`;
  const destination = route.rtmType === "unicast" ? prefix : `${route.rtmType} ${prefix}`;
  const hops = route.multipath ?? [{ ...route, rtnhIfindex: route.oif }];
  return hops.map((hop, index) => [
    index === 0 ? destination : undefined,
    hop.gateway ?? hop.via?.rtviaAddr,
    names.get(hop.rtnhIfindex),
    index === 0 ? route.priority : undefined,
  ]);
}

async function printRoutes(links: readonly LinkAttrs[], options: OpenOptions): Promise<void> {
  await using family = await open(rtRoute, options);
  const shown: RouteAttrs[] = [];
  let hidden = 0;
  for await (const route of family.dump("getroute")) {
    if (route.table !== MAIN_TABLE || !IP_FAMILIES.includes(route.rtmFamily)) continue;
    if (shown.length < MOST_ROUTES_SHOWN || route.rtmDstLen === 0) shown.push(route);
    else hidden++;
  }
  const names = new Map(links.map((link) => [link.ifiIndex, link.ifname]));
  const table = formatTable(["ROUTE", "VIA", "LINK", "METRIC"], shown.flatMap((route) => routeRows(route, names)));
  print(`\n${shown.length > 0 ? table : "The main table has no routes.\n"}`);
  if (hidden > 0) print(`${dim(`and ${hidden.toLocaleString("en")} more`)}\n`);
}

export const command: Command<typeof NETNS_FLAG> = {
  usage: ["[--netns NAME|PATH|PID]", "COMMAND [OPTIONS]"],
  about: "With no command, shows the links, their addresses and the main routing table.",
  flags: NETNS_FLAG,
  async run(flags, operands) {
    refuseOperands(operands);
    const options = { netns: namespaceOf(flags) };
    await using family = await open(rtLink, options);
    const links = await family.dump("getlink").toArray();
    print(
      formatTable(["LINK", "KIND", "STATE", "MTU", "HARDWARE ADDRESS", "ADDRESSES"], await linkRows(links, options)),
    );
    await printRoutes(links, options);
  },
};
