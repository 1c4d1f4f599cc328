// `nlwasm vlan`.

import type { Command, Commands } from "../../../command.ts";
import { verbsOf } from "../../write/index.ts";
import { LINK_FLAG, listCommand } from "../list.ts";
import { vlanView } from "../views.ts";

export const command: Command = listCommand({
  name: "vlan",
  about: "Shows the VLANs of bridges and of their ports.",
  filters: LINK_FLAG,
  list: (net, { link }, names) => net.vlans.list({ link: names.reference(link) }).batches(),
  view: vlanView,
});

export const commands: Commands = verbsOf("vlan");
