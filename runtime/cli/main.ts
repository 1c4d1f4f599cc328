// Chooses a command, loading only that one, and turns whatever goes wrong into a line and an exit status.

import process from "node:process";
import { messageOf } from "../errors.ts";
import { escapeControls, quote, suggest } from "../wording.ts";
import { type Command, helpOf, parseArguments, UsageError, usualSpelling } from "./command.ts";
import { print } from "./output.ts";

type Load = () => Promise<{ command: Command }>;

const COMMANDS = new Map<string, readonly [summary: string, load: Load]>([
  ["link", ["The links, and their counters", () => import("./link.ts")]],
  ["address", ["The IP addresses of links", () => import("./address.ts")]],
  ["route", ["The routing tables", () => import("./route.ts")]],
  ["neighbour", ["The ARP and IPv6 neighbour tables", () => import("./neighbour.ts")]],
  ["rule", ["The rules that choose a routing table", () => import("./rule.ts")]],
  ["monitor", ["Changes to the network as they happen", () => import("./monitor.ts")]],
  ["wg", ["WireGuard devices and keys, with the arguments of wg", () => import("./wg.ts")]],
  ["ynl", ["Any request of any family, in the JSON of the kernel's ynl tool", () => import("./ynl.ts")]],
]);

function commandList(): string {
  const width = Math.max(...[...COMMANDS.keys()].map((name) => name.length));
  const lines = [...COMMANDS].map(([name, [summary]]) => `  ${name.padEnd(width)}  ${summary}\n`);
  return `\nCommands, each with its own --help:\n${lines.join("")}`;
}

/** Only `--netns` and its value may come before the command's name. */
function splitOffName(args: readonly string[]): { name: string | undefined; rest: string[] } {
  const position = args[0] === "--netns" ? 2 : args[0]?.startsWith("--netns=") ? 1 : 0;
  const name = args[position];
  return name === undefined || name.startsWith("-")
    ? { name: undefined, rest: [...args] }
    : { name: usualSpelling(name), rest: args.toSpliced(position, 1) };
}

async function run(name: string | undefined, args: readonly string[]): Promise<void> {
  const load: Load | undefined = name === undefined ? () => import("./overview.ts") : COMMANDS.get(name)?.[1];
  if (!load) throw new UsageError(`unknown command ${quote(name!)}${suggest(name!, COMMANDS.keys())}`);
  const { command } = await load();
  const { values, operands, help } = parseArguments(args, command.flags);
  if (help) print(helpOf(command) + (name === undefined ? commandList() : ""));
  else await command.run(values, operands);
}

const { name, rest } = splitOffName(process.argv.slice(2));
try {
  await run(name, rest);
} catch (error) {
  console.error("%s", `nlwasm: ${escapeControls(messageOf(error))}`);
  if (error instanceof UsageError) console.error(`Try \`nlwasm ${COMMANDS.has(name!) ? `${name} ` : ""}--help\`.`);
  process.exitCode = error instanceof UsageError ? 2 : 1;
}
