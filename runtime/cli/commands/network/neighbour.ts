// `nlwasm neighbour`.

import type { Neighbour } from "../../../families/route/index.ts";
import type { Command, Commands } from "../../command.ts";
import { verbsOf } from "../write/index.ts";
import { FAMILY_FLAGS, familyOf, LINK_FLAG, listCommand } from "./list.ts";
import { neighbourView } from "./views.ts";

/** The kernel keeps an entry for each multicast group that it sends to, and those would bury the rest. */
function isOfInterest({ state, proxy, externallyLearned }: Neighbour): boolean {
  return proxy || externallyLearned || (state !== "noarp" && state !== "none");
}

export const command: Command = listCommand({
  name: "neighbour",
  about: "Shows the ARP and IPv6 neighbour tables, and their proxies.",
  filters: {
    ...LINK_FLAG,
    ...FAMILY_FLAGS,
    state: { value: "STATE|all", help: "Only this state; without it, noarp and none are left out" },
  },
  async list(net, flags, names) {
    const state = flags.state?.toLowerCase();
    const filter = {
      link: names.reference(flags.link),
      family: familyOf(flags),
      state: state === "all" ? undefined : state,
    };
    const neighbours = await net.neighbours.list(filter).toArray();
    return [state === undefined ? neighbours.filter(isOfInterest) : neighbours];
  },
  view: neighbourView,
});

export const commands: Commands = verbsOf("neighbour");
