// Every command's usage and flags, without their help.

import { COMMANDS } from "../../runtime/cli/commands/registry.ts";
import { command as overview } from "../../runtime/cli/commands/network/overview.ts";

function describe(path, { usage, flags }) {
  const spellings = Object.entries(flags).map(([name, { short, value, repeats }]) =>
    [`--${name}`, value, short && `(-${short})`, repeats && "(repeats)"].filter(Boolean).join(" ")
  );
  const lines = [...usage.map((way) => `usage: nlwasm ${way}`), ...spellings.sort()];
  return `${path}\n${lines.map((line) => `  ${line}\n`).join("")}`;
}

async function* describeAll(path, commands) {
  for (const [name, [, load]] of commands) {
    const loaded = await load();
    if (loaded.command) yield describe(`${path} ${name}`, loaded.command);
    if (loaded.commands) yield* describeAll(`${path} ${name}`, loaded.commands);
  }
}

export async function commandsAndFlags() {
  return [describe("nlwasm", overview), ...(await Array.fromAsync(describeAll("nlwasm", COMMANDS))).sort()].join("\n");
}
