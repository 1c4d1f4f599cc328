// `nlwasm route`.

import type { Command } from "../../command.ts";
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
  list(net, flags, names) {
    const { to, via, type, protocol, scope } = flags;
    const table = flags.table?.toLowerCase() === "all" ? undefined : flags.table ?? "main";
    const link = names.reference(flags.link);
    return net.routes.list({ family: familyOf(flags), table, link, to, via, type, protocol, scope }).batches();
  },
  view: routeView,
});
