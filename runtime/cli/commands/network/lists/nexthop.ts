// `nlwasm nexthop`.

import type { Command, Commands } from "../../../command.ts";
import { verbsOf } from "../../write/index.ts";
import { FAMILY_FLAGS, familyOf, LINK_FLAG, listCommand } from "../list.ts";
import { nexthopView } from "../views.ts";

export const command: Command = listCommand({
  name: "nexthop",
  about: "Shows the nexthop objects.",
  filters: { ...LINK_FLAG, ...FAMILY_FLAGS, protocol: { value: "PROTOCOL", help: "Only those made by this" } },
  list: (net, flags, names) =>
    net.nexthops.list({ link: names.reference(flags.link), family: familyOf(flags), protocol: flags.protocol })
      .batches(),
  view: nexthopView,
});

export const commands: Commands = verbsOf("nexthop");
