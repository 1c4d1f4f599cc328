// `nlwasm spec`.

import type { Commands } from "./command.ts";

export const commands: Commands = new Map([
  ["compile", ["Writes the tables that a host of the core loads", () => import("./spec-compile.ts")]],
]);
