// Runs a command, and turns whatever goes wrong into a line and an exit status.

import process from "node:process";
import { messageOf } from "../base/errors.ts";
import { oldRuntimeError } from "../base/runtimes/old-runtime.ts";
import { escapeControls } from "../base/wording.ts";
import { chooseCommand } from "./choose-command.ts";
import { type Commands, helpOf, parseArguments, UsageError } from "./command.ts";
import { COMMANDS } from "./commands/registry.ts";
import { print } from "./output/stdout.ts";

function commandList(commands: Commands): string {
  const width = Math.max(...[...commands.keys()].map((name) => name.length));
  const lines = [...commands].map(([name, [summary]]) => `  ${name.padEnd(width)}  ${summary}\n`);
  return `\nCommands, each with its own --help:\n${lines.join("")}`;
}

/** The names that have been understood so far. */
const path: string[] = [];

async function run(given: readonly string[]): Promise<void> {
  const { command, commands, args } = await chooseCommand(COMMANDS, given, path);
  if (!command) {
    if (!args.includes("--help") && !args.includes("-h")) {
      throw new UsageError(`give one of ${[...commands!.keys()].join(", ")}`);
    }
    return print(`Usage: nlwasm ${path.join(" ")} COMMAND [OPTIONS]\n${commandList(commands!)}`);
  }
  const { values, operands, help } = parseArguments(args, command.flags, command.wordsBeforeDash);
  if (help) print(helpOf(command) + (commands ? commandList(commands) : ""));
  else await command.run(values, operands);
}

try {
  await run(process.argv.slice(2));
} catch (error) {
  console.error("%s", `nlwasm: ${escapeControls(messageOf(oldRuntimeError(error) ?? error))}`);
  if (error instanceof UsageError) console.error(`Try \`${["nlwasm", ...path].join(" ")} --help\`.`);
  process.exitCode = error instanceof UsageError ? 2 : 1;
}
