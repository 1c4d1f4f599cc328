// Runs several `nlwasm wifi` commands in one process. The argument is JSON, with the words of each.

import process from "node:process";
import { chooseCommand } from "../../runtime/cli/choose-command.ts";
import { parseArguments } from "../../runtime/cli/command.ts";
import { commands } from "../../runtime/cli/commands/wifi/index.ts";
import { print } from "../../runtime/cli/output/stdout.ts";

for (const words of JSON.parse(process.argv[2])) {
  const { command, args } = await chooseCommand(commands, words, []);
  const { values, operands } = parseArguments(args, command.flags);
  await command.run(values, operands).catch(({ message }) => print(`${message}\n`));
}
