// What the commands with --watch share: SIGHUP reads their file again, and SIGINT or SIGTERM ends them.

import { statSync } from "node:fs";
import process from "node:process";
import { messageOf } from "../base/errors.ts";
import { Turns } from "../base/turns.ts";
import { warn } from "./commands/state/remarks.ts";
import { STDIN } from "./input.ts";

/** Undefined for what is not a file that can be read again. */
export function modifiedAt(file: string): number | undefined {
  try {
    const stats = file === "-" || file === STDIN ? undefined : statSync(file);
    return stats?.isFile() ? stats.mtimeMs : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Runs `load` now and at each SIGHUP, and resolves after SIGINT or SIGTERM, which abort `stop`. The handlers are never
 * removed, so that no signal cuts a rollback short.
 */
export async function loadUntilStopped(stop: AbortController, load: () => Promise<void>): Promise<void> {
  const [stopped, loads] = [Promise.withResolvers<void>(), new Turns()];
  let isLoaded = false;
  const reload = async () => {
    if (!isLoaded || stop.signal.aborted) return;
    await load().catch((error) => warn(`${messageOf(error)}; the earlier contents are still kept`));
  };
  for (const name of ["SIGINT", "SIGTERM"] as const) {
    process.on(name, () => (stop.abort(new Error(`stopped by ${name}`)), stopped.resolve()));
  }
  process.on("SIGHUP", () => void loads.take(reload));
  await loads.take(() => load().then(() => isLoaded = true));
  await stopped.promise;
  await loads.drain();
}
