// `nlwasm state confirm` and `nlwasm state rollback`.

import { kernelTransport } from "../../../transport/kernel/transport.ts";
import { endDetached } from "../../../transport/remote/relay/detached.ts";
import { enter, type Verdict } from "../../../transport/transport.ts";
import { type Command, handleOptionsOf, NETNS_FLAG, refuseOperands } from "../../command.ts";
import { print } from "../../output/stdout.ts";
import { remark } from "./remarks.ts";

function commandFor(verdict: Verdict, about: string, done: string): Command<typeof NETNS_FLAG> {
  return {
    usage: [`state ${verdict} [OPTIONS]`],
    about,
    flags: NETNS_FLAG,
    async run(flags, operands) {
      refuseOperands(operands);
      const { transport = kernelTransport, netns } = handleOptionsOf(flags);
      const namespace = await enter(transport, netns);
      const warnings = await endDetached(namespace.host, verdict).finally(() => namespace.close());
      for (const warning of warnings) remark(`nlwasm: warning: ${warning}`);
      print(done);
    },
  };
}

export const confirm: Command<typeof NETNS_FLAG> = commandFor(
  "confirm",
  "Keeps the changes of this user's `state apply --detach`, if their time is not up.",
  "Confirmed.\n",
);

export const rollback: Command<typeof NETNS_FLAG> = commandFor(
  "rollback",
  "Rolls back the changes of this user's `state apply --detach` now.",
  "Rolled back.\n",
);
