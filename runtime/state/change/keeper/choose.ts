// Chooses who keeps a transaction's undo, and waits for the namespace's lock.

import type { Deadline } from "../../../base/deadline.ts";
import { NlwasmError, UnansweredError } from "../../../base/errors.ts";
import { denialOf } from "../../../base/runtimes/permissions.ts";
import type { Host } from "../../../transport/transport.ts";
import type { Engine } from "../engine.ts";
import { HeldUndo, type Holder } from "./held-undo.ts";
import { ownUndo } from "./own-undo.ts";
import { withoutEffect } from "./roll-back.ts";
import type { Keeper } from "./types.ts";

const FIRST_PAUSE_MS = 2;
const LONGEST_PAUSE_MS = 100;
const QUIET_WAIT_MS = 1000;
/** How Deno and Node word a missing permission. */
const DENIED = /NotCapable|Requires \w+ access|Access to this API has been restricted/;
const OTHER_VERSION = "the relay is of another version of nlwasm, and cannot hold this one's undo";

export interface KeeperSettings {
  readonly watchdog: boolean;
  /** How long another process that holds the undo may hear nothing. */
  readonly silenceMs: number;
  readonly deadline: Deadline;
  warn(message: string): void;
}

function noWatchdog(reason: string, cause?: unknown): NlwasmError {
  const options = cause === undefined ? undefined : { cause };
  return new NlwasmError("NO_WATCHDOG", `no watchdog can start: ${reason}; nothing was changed`, options);
}

async function watchdogOn(host: Host, deadline: Deadline): Promise<Holder> {
  if (!host.pin) throw noWatchdog("this transport leads to no kernel that another process could reach");
  let namespace;
  try {
    namespace = host.pin();
    return await (await import("./watchdog.ts")).startWatchdog(namespace, deadline);
  } catch (error) {
    if (error instanceof UnansweredError && error.code !== "LOST") throw error;
    const isDenied = error instanceof Error && DENIED.test(`${error.name} ${error.message}`);
    const denial = isDenied ? denialOf({ name: "run" }, { name: "env" }) : undefined;
    const reason = withoutEffect(error).replace("no connection to the relay: ", "");
    throw noWatchdog(denial ? `${denial.remedy} for one` : reason, error);
  } finally {
    namespace?.close();
  }
}

export async function keeperFor(engine: Engine, settings: KeeperSettings): Promise<Keeper> {
  const { watchdog, silenceMs, deadline, warn } = settings;
  const host = engine.connection.host(deadline);
  const relay = host.undoKeeper;
  if (!relay) {
    return watchdog
      ? new HeldUndo(engine, await watchdogOn(host, deadline), silenceMs, deadline)
      : ownUndo(engine, host);
  }
  if (await deadline.race(relay.begin())) return new HeldUndo(engine, { keeper: relay }, silenceMs, deadline);
  if (watchdog) throw noWatchdog(`${OTHER_VERSION} until both are upgraded`);
  warn(
    `${OTHER_VERSION}: changes that cut the connection will stay, and applies will not take turns; ` +
      "upgrade nlwasm so that both sides match",
  );
  return ownUndo(engine, host);
}

/** Asks again and again, as a thread that waits in flock could not be called back when the deadline passes. */
export async function lockNamespace(keeper: Keeper, { deadline, warn }: KeeperSettings): Promise<void> {
  const tryLock = async () => {
    try {
      return await keeper.tryLock();
    } catch (error) {
      if (!(error instanceof NlwasmError) || !/^E[A-Z]+$/.test(error.code)) throw error;
      warn(`another process could apply at the same time: ${error.message}`);
      return true;
    }
  };
  let warnAt = performance.now() + QUIET_WAIT_MS;
  for (
    let pauseMs = FIRST_PAUSE_MS;
    !await deadline.race(tryLock());
    pauseMs = Math.min(2 * pauseMs, LONGEST_PAUSE_MS)
  ) {
    if (performance.now() >= warnAt) {
      warnAt = Infinity;
      warn("waiting for another apply in this namespace, which is running or has yet to be confirmed");
    }
    await deadline.race(new Promise((resolve) => setTimeout(resolve, pauseMs)));
  }
}
