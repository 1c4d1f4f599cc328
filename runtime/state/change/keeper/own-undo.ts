// A transaction's undo, held by the process that runs it.

import { NlwasmError } from "../../../base/errors.ts";
import type { Host, PinnedNamespace } from "../../../transport/transport.ts";
import type { Engine } from "../engine.ts";
import type { Keeper } from "./types.ts";

export function ownUndo(engine: Engine, host: Host): Keeper {
  let namespace: PinnedNamespace | undefined;
  return {
    // A fake kernel and an old relay have no lock.
    tryLock: () => (namespace ??= host.pin?.())?.tryLock() ?? true,
    race: (work) => work,
    expectCommit: () => Promise.resolve(),
    commit: () => Promise.resolve(),
    detach: () => Promise.reject(new NlwasmError("NO_WATCHDOG", "only a transaction with a watchdog can be detached")),
    async undo() {
      await engine.stop();
      return await engine.undo();
    },
    [Symbol.asyncDispose]: () => Promise.resolve(namespace?.close()),
  };
}
