// `nlwasm address`.

import { check } from "../../../base/input.ts";
import { SCOPES } from "../../../families/route/names.ts";
import type { Command, Commands } from "../../command.ts";
import { verbsOf } from "../write/index.ts";
import { FAMILY_FLAGS, familyOf, LINK_FLAG, listCommand } from "./list.ts";
import { addressView } from "./views.ts";

export const command: Command = listCommand({
  name: "address",
  about: "Shows the IP addresses of links.",
  filters: {
    ...LINK_FLAG,
    ...FAMILY_FLAGS,
    scope: { value: "SCOPE", help: "Only this scope, such as global or link" },
  },
  async list(net, flags, names) {
    const scope = flags.scope && SCOPES.name(check("listing addresses", flags.scope, SCOPES.parse, "scope"));
    const addresses = await net.addresses.list({ link: names.reference(flags.link), family: familyOf(flags) })
      .toArray();
    return [addresses.filter((address) => scope === undefined || address.scope === scope)];
  },
  view: addressView,
});

export const commands: Commands = verbsOf("address");
