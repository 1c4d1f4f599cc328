// The flags that the subcommands of `nlwasm wg` share.

import type { HandleOptions } from "../../../socket/options.ts";
import { type Flags, handleOptionsOf, NETNS_FLAG, type Values } from "../../command.ts";

export const FLAGS = {
  json: { help: "Print JSON (show, syncconf)" },
  secrets: { help: "Include private and preshared keys (show)" },
  "dry-run": { help: "Print what would change, and change nothing (syncconf)" },
  "skip-unresolved": { help: "Warn of an endpoint whose name does not resolve, and go on without it" },
  hooks: { value: "run|skip", help: "What to do with PreUp, PostUp, PreDown and PostDown (up, down)" },
  name: { value: "NAME", help: "The device's name, if it is not that of the file (up, down)" },
  ...NETNS_FLAG,
} as const satisfies Flags;

export type WgFlags = Values<typeof FLAGS>;

export function onWarning({ message }: { readonly message: string }): void {
  console.error("%s", `nlwasm: warning: ${message}`);
}

/** The options of a handle that changes a device. */
export function changingOptionsOf(flags: WgFlags): HandleOptions {
  return { ...handleOptionsOf(flags), onWarning };
}
