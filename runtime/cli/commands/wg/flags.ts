// The flags that the subcommands of `nlwasm wg` share.

import { type Flags, NETNS_FLAG, type Values } from "../../command.ts";

export const FLAGS = {
  json: { help: "Print JSON (show, syncconf)" },
  secrets: { help: "Include private and preshared keys (show)" },
  "dry-run": { help: "Print what would change, and change nothing (syncconf)" },
  ...NETNS_FLAG,
} as const satisfies Flags;

export type WgFlags = Values<typeof FLAGS>;
