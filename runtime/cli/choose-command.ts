// Finds the command that a line's first words name, loading no other.

import { nearMiss, quote, suggest } from "../base/wording.ts";
import { type Commands, type Loaded, parseArguments, UsageError, usualSpelling } from "./command.ts";

export interface Choice extends Loaded {
  /** The arguments that are left for it. */
  readonly args: readonly string[];
}

/** Only the flags that say where and for which family may come before a command's name. */
function splitOffName(args: readonly string[]): { name: string | undefined; rest: string[] } {
  let position = 0;
  for (let flag; /^(-[46]$|--(netns|host|relay)(=|$))/.test(flag = args[position] ?? "");) {
    position += /^--\w+$/.test(flag) ? 2 : 1;
  }
  const name = args[position];
  return name === undefined || name.startsWith("-")
    ? { name: undefined, rest: [...args] }
    : { name, rest: args.toSpliced(position, 1) };
}

const entryOf = (commands: Commands, name: string) => commands.get(name) ?? commands.get(usualSpelling(name));

/** `ip` takes the start of a word for the word. */
function slipFor(name: string, known: readonly string[]): string | undefined {
  // The `change` of `ip` and `tc` resets what is left out, as `replace` does.
  if (name === "change" && known.includes("replace")) return "replace";
  return nearMiss(name, known) ?? known.find((word) => word.startsWith(nearMiss(name, ["del"]) ?? name));
}

/** `nlwasm link add` has always shown the link that is named add. */
function namesOneLink({ command, args }: Choice): boolean {
  try {
    const { operands, help } = parseArguments(args, command!.flags);
    return command!.mayNameLink === true && operands.length === 1 && !help;
  } catch (error) {
    if (error instanceof UsageError) return false;
    throw error;
  }
}

/** Adds to `path` each name that it has understood. */
export async function chooseCommand(all: Commands, args: readonly string[], path: string[]): Promise<Choice> {
  let choice: Choice = { commands: all, args };
  while (choice.commands) {
    const { command, commands } = choice;
    const { name, rest } = splitOffName(choice.args);
    if (name === undefined) break;
    const entry = entryOf(commands, name);
    const meant = entry ? undefined : slipFor(name, [...commands.keys()]);
    const isSlip = meant !== undefined && /^[^-]/.test(choice.args[choice.args.lastIndexOf(name) + 1] ?? "") &&
      !isOwnWord(choice, name);
    if (command && (entry ? namesOneLink(choice) : !isSlip)) break;
    if (!entry) throw new UsageError(`unknown command ${quote(name)}${suggest(name, commands.keys(), meant)}`);
    path.push(commands.has(name) ? name : usualSpelling(name));
    choice = { ...await entry[1](), args: rest };
  }
  return path.length > 0 ? choice : { ...choice, ...await import("./commands/network/overview.ts") };
}

function isOwnWord({ command }: Choice, word: string): boolean {
  return ["dev", "show", "list"].includes(word) || Object.hasOwn(command?.flags ?? {}, word) ||
    command?.usage.some((way) => way.split(" ")[1] === word) === true;
}
