// `nlwasm link`.

import type { Command, Commands } from "../../command.ts";
import { verbsOf } from "../write/index.ts";
import { LINK_FLAG, listCommand } from "./list.ts";
import { LINK_STATS_VIEW, linkView } from "./views.ts";

export const command: Command = listCommand({
  name: "link",
  about: "Shows the links.",
  filters: {
    ...LINK_FLAG,
    kind: { value: "KIND", help: "Only links of this kind, such as veth or bridge" },
    master: { value: "LINK", help: "Only the ports of this bridge, bond or VRF" },
    up: { help: "Only links that are switched on" },
    stats: { help: "Show the counters in place of the settings" },
  },
  async list(net, { link, kind, master, up }, names) {
    const links = await net.links.list({ kind, master: names.reference(master), up: up || undefined }).toArray();
    if (link === undefined) return [links];
    const wanted = await net.links.get(names.reference(link)!);
    return [links.filter(({ index }) => index === wanted.index)];
  },
  view: (names, { stats }) => stats ? LINK_STATS_VIEW : linkView(names),
});

export const commands: Commands = verbsOf("link");
