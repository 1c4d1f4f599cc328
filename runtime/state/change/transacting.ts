// `transaction`, `snapshot` and `restore`.

import { NlwasmError } from "../../base/errors.ts";
import { boolean, checkOptions, string } from "../../base/input.ts";
import { CALL_RULES } from "../../socket/options.ts";
import { capture } from "./config/config.ts";
import { converge } from "./config/converge.ts";
import { configurationOf, EVERYTHING, snapshotOf, withPresentKeys } from "./snapshot.ts";
import { describeRemaining, type Runner } from "./transaction.ts";
import type { Transacting } from "./types.ts";

export function transactingOn(run: Runner): Transacting {
  return {
    transaction: (work, options) => run("steps", ({ tx }) => work(tx), options),
    async snapshot(options) {
      checkOptions(options, { ...CALL_RULES, source: string, secrets: boolean });
      const { secrets = false, ...own } = options ?? {};
      return snapshotOf(await run("read", ({ handles }) => capture(handles, EVERYTHING), own), secrets);
    },
    async restore(snapshot, options) {
      const target = configurationOf(snapshot);
      await run("converge", ({ handles, step }) =>
        step(() => Promise.resolve({ scope: EVERYTHING }), async () => {
          const remaining = await converge(
            handles,
            // A part that is newer than the snapshot is left alone.
            { ...EVERYTHING, parts: EVERYTHING.parts.filter((name) => name in target) },
            withPresentKeys(target, await capture(handles, EVERYTHING)),
          );
          if (remaining.length > 0) {
            throw new NlwasmError("RESTORE", `restoring a snapshot: ${describeRemaining(remaining)}`, {
              cause: remaining[0]!.error,
            });
          }
        }), options);
    },
  };
}
