/**
 * Another host's kernel as a transport, through any command that runs `nlwasm relay` there.
 *
 * @module
 */

import { PolicyError, UnansweredError } from "../../base/errors.ts";
import { checkOptions, integer } from "../../base/input.ts";
import { type Transport, transportOf } from "../transport.ts";
import { enterRemoteNamespace } from "./namespace.ts";
import { RelayProcess } from "./relay-process.ts";

/** The options of `remote`. */
export interface RemoteOptions {
  /** How long the relay may be silent before the connection counts as lost. 15,000 if left out. */
  readonly silenceMs?: number | undefined;
  /** How long the command may take to reach the relay, as at a password prompt. `silenceMs` if left out. */
  readonly startMs?: number | undefined;
}

const SILENCE_MS = 15_000;

/**
 * Makes a transport to another host from a command that runs `nlwasm relay` there. The command is a list of arguments,
 * which no local shell reads. It runs while a handle is open, and is started again for a later handle.
 *
 * ```ts
 * await using far = await openRoute({ transport: remote(["ssh", "router1", "nlwasm", "relay"]) });
 * ```
 */
export function remote(command: readonly string[], options?: RemoteOptions): Transport {
  if (
    !Array.isArray(command) || !command[0] || command.some((word) => typeof word !== "string" || word.includes("\0"))
  ) {
    throw new PolicyError(
      'a relay\'s command is a list of strings, such as ["ssh", "router1", "nlwasm", "relay"]',
      "command",
    );
  }
  checkOptions(options, { silenceMs: integer(1), startMs: integer(1) });
  const { silenceMs = SILENCE_MS, startMs = silenceMs } = options ?? {};
  const [program, ...parameters] = command as [string, ...string[]];
  let current: { relay: RelayProcess; users: Set<object> } | undefined;
  /** Earlier runs of the command, which may be slow to go. */
  const ending = new Set<Promise<void>>();
  let isClosed = false;
  const close = async () => {
    isClosed = true;
    await Promise.all([current?.relay.close(), ...ending]);
  };
  return transportOf(async (namespace) => {
    const { spawn } = await import("node:child_process");
    if (isClosed) throw new UnansweredError("CLOSED", "the transport is closed; nothing was sent", "not-sent");
    if (!current || current.relay.reason !== undefined) {
      const ended = current?.relay.close();
      if (ended) ending.add(ended), void ended.then(() => ending.delete(ended));
      current = {
        relay: new RelayProcess(spawn(program, parameters), program, silenceMs, startMs),
        users: new Set(),
      };
    }
    const { relay, users } = current;
    const retain = () => {
      const user = {};
      users.add(user);
      return async () => {
        // A broken relay is closing already, and waiting for a command that hangs would delay the next one.
        if (users.delete(user) && users.size === 0 && relay.reason === undefined) await relay.close();
      };
    };
    return await enterRemoteNamespace(relay, retain, namespace);
  }, close);
}
