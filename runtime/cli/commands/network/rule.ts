// `nlwasm rule`.

import type { Command, Commands } from "../../command.ts";
import { verbsOf } from "../write/index.ts";
import { FAMILY_FLAGS, familyOf, listCommand } from "./list.ts";
import { RULE_VIEW } from "./views.ts";

export const command: Command = listCommand({
  name: "rule",
  about: "Shows the rules that choose a routing table.",
  filters: {
    ...FAMILY_FLAGS,
    table: { value: "TABLE|all", help: "Only rules that look in this table" },
    from: { value: "PREFIX", help: "Only rules for exactly these sources" },
    to: { value: "PREFIX", help: "Only rules for exactly these destinations" },
    iif: { value: "NAME", help: "Only rules for packets that come in by this link" },
    oif: { value: "NAME", help: "Only rules for packets that leave by this link" },
    protocol: { value: "PROTOCOL", help: "Only those made by this, such as kernel or static" },
  },
  async list(net, flags) {
    const { from, to, iif, oif, protocol } = flags;
    const table = flags.table?.toLowerCase() === "all" ? undefined : flags.table;
    return [await net.rules.list({ family: familyOf(flags), table, from, to, iif, oif, protocol }).toArray()];
  },
  view: () => RULE_VIEW,
});

export const commands: Commands = verbsOf("rule");
