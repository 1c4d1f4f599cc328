// `nlwasm sysctl`.

import type { Command, Commands } from "../../../command.ts";
import { verbsOf } from "../../write/index.ts";
import { listCommand } from "../list.ts";

export const command: Command = listCommand({
  name: "sysctl",
  about: "Shows the sysctls under net.",
  operand: "under",
  filters: { under: { value: "NAME", help: "Only this sysctl, or those in this folder, such as net.ipv4.conf.eth0" } },
  list: (net, { under }) => net.sysctl.list({ under }).batches(),
  view: () => ({ columns: ["name", "value"], rows: ({ name, value }) => [[name, value.replace(/\s+/g, " ")]] }),
});

export const commands: Commands = verbsOf("sysctl");
