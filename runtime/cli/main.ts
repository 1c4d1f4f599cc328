// Chooses a command, loading only that one, and turns whatever goes wrong into a line and an exit status.

import process from "node:process";
import { messageOf } from "../base/errors.ts";
import { oldRuntimeError } from "../base/old-runtime.ts";
import { escapeControls, quote, suggest } from "../base/wording.ts";
import { type Command, type Commands, helpOf, parseArguments, UsageError, usualSpelling } from "./command.ts";
import { COMMANDS } from "./commands/registry.ts";
import { print } from "./output/stdout.ts";

function commandList(commands: Commands): string {
  const width = Math.max(...[...commands.keys()].map((name) => name.length));
  const lines = [...commands].map(([name, [summary]]) => `  ${name.padEnd(width)}  ${summary}\n`);
  return `\nCommands, each with its own --help:\n${lines.join("")}`;
}

/** Only `--netns`, `--host` and their values may come before the command's name. */
function splitOffName(args: readonly string[]): { name: string | undefined; rest: string[] } {
  let position = 0;
  while (/^--(netns|host)(=|$)/.test(args[position] ?? "")) position += args[position]!.includes("=") ? 1 : 2;
  const name = args[position];
  return name === undefined || name.startsWith("-")
    ? { name: undefined, rest: [...args] }
    : { name: usualSpelling(name), rest: args.toSpliced(position, 1) };
}

/** The names that have been understood so far. */
const path: string[] = [];

async function run(commands: Commands, args: readonly string[]): Promise<void> {
  const { name, rest } = splitOffName(args);
  if (name === undefined && path.length > 0) {
    if (!rest.includes("--help") && !rest.includes("-h")) {
      throw new UsageError(`give one of ${[...commands.keys()].join(", ")}`);
    }
    return print(`Usage: nlwasm ${path.join(" ")} COMMAND [OPTIONS]\n${commandList(commands)}`);
  }
  const load = name === undefined ? () => import("./commands/network/overview.ts") : commands.get(name)?.[1];
  if (!load) throw new UsageError(`unknown command ${quote(name!)}${suggest(name!, commands.keys())}`);
  if (name !== undefined) path.push(name);
  const loaded: { command: Command } | { commands: Commands } = await load();
  if ("commands" in loaded) return await run(loaded.commands, rest);
  const { values, operands, help } = parseArguments(rest, loaded.command.flags, loaded.command.wordsBeforeDash);
  if (help) print(helpOf(loaded.command) + (name === undefined ? commandList(commands) : ""));
  else await loaded.command.run(values, operands);
}

try {
  await run(COMMANDS, process.argv.slice(2));
} catch (error) {
  console.error("%s", `nlwasm: ${escapeControls(messageOf(oldRuntimeError(error) ?? error))}`);
  if (error instanceof UsageError) console.error(`Try \`${["nlwasm", ...path].join(" ")} --help\`.`);
  process.exitCode = error instanceof UsageError ? 2 : 1;
}
