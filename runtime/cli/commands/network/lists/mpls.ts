// `nlwasm mpls`.

import type { Command, Commands } from "../../../command.ts";
import { verbsOf } from "../../write/index.ts";
import { LINK_FLAG, listCommand } from "../list.ts";

export const command: Command = listCommand({
  name: "mpls",
  about: "Shows the MPLS routes.",
  filters: LINK_FLAG,
  list: (net, { link }, names) => net.mplsRoutes.list({ link: names.reference(link) }).batches(),
  view: (names) => ({
    columns: ["label", "out labels", "via", "link", "protocol"],
    rows: (route) =>
      (route.nexthops ?? [route]).map((
        hop,
      ) => [route.label, hop.outLabels?.join("/"), hop.via, names.of(hop.link), route.protocol]),
  }),
});

export const commands: Commands = verbsOf("mpls");
