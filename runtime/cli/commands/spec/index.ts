// `nlwasm spec`.

import type { Commands } from "../../command.ts";

export const commands: Commands = new Map([
  ["check", ["Reports every problem in specs, each at its line", () => import("./check.ts")]],
  ["types", ["Writes a typed module that `open` takes", () => import("./types.ts")]],
  ["docs", ["Writes a Markdown reference", () => import("./docs.ts")]],
  ["compile", ["Writes the tables that a host of the core loads", () => import("./compile.ts")]],
]);
