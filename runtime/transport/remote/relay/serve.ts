// Makes this process a relay, on its standard streams.

import process from "node:process";
import { messageOf } from "../../../base/errors.ts";
import { escapeControls } from "../../../base/wording.ts";
import type { Keeping } from "./hold.ts";
import type { ListFamilies } from "./read-only.ts";
import { Relay } from "./relay.ts";

/** Exits once the input has ended and nothing is left to undo. */
export async function serveRelay(isReadOnly: boolean, keeping: Keeping, listFamilies: ListFamilies): Promise<never> {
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
  const relay = new Relay(write, isReadOnly, keeping, listFamilies);
  // A detached undo outlasts its login, but must not wait for the SIGKILL that often follows this signal.
  process.on("SIGTERM", () => relay.expireAll());
  stdin.on("end", () => stop()).on("error", () => stop()).on("data", (chunk: Uint8Array) => {
    try {
      if (!isOver) relay.take(chunk);
    } catch (error) {
      stop(error);
    }
  });
  const error = await ended;
  await relay.close();
  if (error !== undefined) console.error("%s", `nlwasm: ${escapeControls(messageOf(error))}`);
  // A read of standard input may still be pending.
  process.exit(error === undefined ? 0 : 1);
}
