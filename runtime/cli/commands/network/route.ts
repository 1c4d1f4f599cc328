// `nlwasm route`.

import type { Command, Commands } from "../../command.ts";
import { remark } from "../state/remarks.ts";
import { verbsOf } from "../write/index.ts";
import { FAMILY_FLAGS, familyOf, LINK_FLAG, listCommand } from "./list.ts";
import { routeView } from "./views.ts";

export const command: Command = listCommand({
  name: "route",
  about: "Shows the routes of the main table, or of another.",
  filters: {
    ...LINK_FLAG,
    ...FAMILY_FLAGS,
    table: { value: "TABLE|all", help: "This table in place of main, by name or id" },
    to: { value: "PREFIX|default", help: "Only routes to exactly this prefix" },
    via: { value: "ADDRESS", help: "Only routes through this gateway" },
    type: { value: "TYPE", help: "Only this type, such as unicast or blackhole" },
    protocol: { value: "PROTOCOL", help: "Only those made by this, such as kernel, static or bgp" },
    scope: { value: "SCOPE", help: "Only this scope, such as global or link" },
  },
  async *list(net, flags, names) {
    const { to, via, type, protocol, scope } = flags;
    const table = flags.table?.toLowerCase() === "all" ? undefined : flags.table ?? "main";
    const link = names.reference(flags.link);
    const routes = net.routes.list({ family: familyOf(flags), table, link, to, via, type, protocol, scope });
    let count = 0;
    for await (const batch of routes.batches()) count += batch.length, yield batch;
    if (count === 0 && /^[\da-f:.]+$/i.test(to ?? "")) {
      remark(`No route is for exactly ${to}. \`nlwasm route get ${to}\` shows the one that a packet would take.`);
    }
  },
  view: routeView,
});

export const commands: Commands = new Map([
  ["get", ["Shows the way that a packet would take", () => import("./route-get/index.ts")]],
  ...verbsOf("route"),
]);
