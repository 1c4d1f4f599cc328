// `nlwasm relay`.

import process from "node:process";
import { messageOf } from "../../base/errors.ts";
import { escapeControls } from "../../base/wording.ts";
import { listFamilies } from "../../socket/directory.ts";
import type { Undo } from "../../transport/remote/relay/holds.ts";
import { Relay } from "../../transport/remote/relay/relay.ts";
import { type Command, refuseOperands } from "../command.ts";

const FLAGS = { "read-only": { help: "Refuse whatever could change something or reveal a key" } } as const;

/** Resolves to an error, if that is what ended it. */
function serve(isReadOnly: boolean): { relay: Relay; ended: Promise<unknown> } {
  const { stdin, stdout } = process;
  const { promise: ended, resolve: end } = Promise.withResolvers<unknown>();
  let isOver = false;
  const stop = (error?: unknown) => (isOver = true, end(error));
  const write = (bytes: Uint8Array) => {
    try {
      if (!isOver && !stdout.write(bytes)) stdin.pause();
    } catch {
      stop();
    }
  };
  stdout.on("drain", () => stdin.resume()).on("error", () => stop());
  // The handlers are never removed, so that no signal cuts an undo short.
  for (const name of ["SIGHUP", "SIGINT", "SIGTERM"]) process.on(name, () => stop());
  const undo: Undo = async (...held) => await (await import("../../state/change/relayed-undo.ts")).undoHeld(...held);
  const relay = new Relay(write, isReadOnly, undo, listFamilies);
  stdin.on("end", () => stop()).on("error", () => stop()).on("data", (chunk: Uint8Array) => {
    try {
      if (!isOver) relay.take(chunk);
    } catch (error) {
      stop(error);
    }
  });
  return { relay, ended };
}

export const command: Command<typeof FLAGS> = {
  usage: ["relay [--read-only]"],
  about: "Carries netlink between its standard streams and the kernel, for a remote transport or --host to run.",
  flags: FLAGS,
  async run(flags, operands) {
    refuseOperands(operands);
    const { relay, ended } = serve(flags["read-only"]);
    const error = await ended;
    await relay.close();
    if (error !== undefined) console.error("%s", `nlwasm: ${escapeControls(messageOf(error))}`);
    // A read of standard input may still be pending.
    process.exit(error === undefined ? 0 : 1);
  },
};
