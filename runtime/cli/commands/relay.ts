// `nlwasm relay`.

import { listFamilies } from "../../socket/directory.ts";
import { serveRelay } from "../../transport/remote/relay/serve.ts";
import { type Command, refuseOperands } from "../command.ts";

const FLAGS = { "read-only": { help: "Refuse whatever could change something or reveal a key" } } as const;

export const command: Command<typeof FLAGS> = {
  usage: ["relay [--read-only]"],
  about: "Carries netlink between its standard streams and the kernel, for a remote transport or --host to run.",
  flags: FLAGS,
  async run(flags, operands) {
    refuseOperands(operands);
    await serveRelay(flags["read-only"], {
      undo: async (...held) => await (await import("../../state/change/keeper/undo-result.ts")).undoHeld(...held),
    }, listFamilies);
  },
};
