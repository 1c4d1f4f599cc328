// `nlwasm mdb`.

import type { Command, Commands } from "../../../command.ts";
import { verbsOf } from "../../write/index.ts";
import { LINK_FLAG, listCommand } from "../list.ts";

export const command: Command = listCommand({
  name: "mdb",
  about: "Shows the multicast entries of bridges.",
  filters: { ...LINK_FLAG, bridge: { value: "LINK", help: "Only the entries of this bridge" } },
  list: (net, { link, bridge }, names) =>
    net.mdb.list({ link: names.reference(link), bridge: names.reference(bridge) }).batches(),
  view: (names) => ({
    columns: ["group", "link", "bridge", "vlan", "source", "state"],
    usual: { vlan: "0" },
    rows: (
      entry,
    ) => [[
      entry.group,
      names.of(entry.link),
      names.of(entry.bridge),
      entry.vlan,
      entry.source,
      entry.permanent ? "permanent" : "temporary",
    ]],
  }),
});

export const commands: Commands = verbsOf("mdb");
