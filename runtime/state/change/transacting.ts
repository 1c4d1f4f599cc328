// `transaction`, `snapshot` and `restore`.

import { NlwasmError } from "../../base/errors.ts";
import { boolean, checkOptions, string } from "../../base/input.ts";
import { CALL_RULES } from "../../socket/options.ts";
import { restoreConfiguration } from "./restore.ts";
import { configurationOf, takeSnapshot } from "./snapshot.ts";
import { describeRemaining, type Runner } from "./transaction.ts";
import type { Transacting } from "./types.ts";

export function transactingOn(run: Runner): Transacting {
  return {
    transaction: (work, options) => run("steps", ({ tx }) => work(tx), options),
    async snapshot(options) {
      checkOptions(options, { ...CALL_RULES, source: string, secrets: boolean });
      const { secrets = false, ...own } = options ?? {};
      return await run("read", ({ session }) => takeSnapshot(session, secrets), own);
    },
    async restore(snapshot, options) {
      const target = configurationOf(snapshot);
      // The turn is taken before the copy is done, so that calls keep their order. The turn may never come.
      target.catch(() => {});
      await run("converge", async (engine) => {
        const remaining = await restoreConfiguration(engine, await target);
        if (remaining.length === 0) return;
        throw new NlwasmError("RESTORE", `restoring a snapshot: ${describeRemaining(remaining)}`, {
          cause: remaining[0]!.error,
        });
      }, options);
    },
  };
}
