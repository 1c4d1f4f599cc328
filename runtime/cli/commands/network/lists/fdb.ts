// `nlwasm fdb`.

import type { Command, Commands } from "../../../command.ts";
import { verbsOf } from "../../write/index.ts";
import { LINK_FLAG, listCommand } from "../list.ts";
import { fdbView } from "../views.ts";

export const command: Command = listCommand({
  name: "fdb",
  about: "Shows the forwarding entries of bridges and of other links.",
  filters: { ...LINK_FLAG, bridge: { value: "LINK", help: "Only the entries of this bridge" } },
  list: (net, { link, bridge }, names) =>
    net.fdb.list({ link: names.reference(link), bridge: names.reference(bridge) }).batches(),
  view: fdbView,
});

export const commands: Commands = new Map([
  ...verbsOf("fdb"),
  ["append", ["The same as add, which gives a VXLAN entry another remote", verbsOf("fdb").get("add")![1]]],
]);
