// `nlwasm spec types`.

import { basename } from "node:path";
import { readFamily } from "../spec/load.ts";
import { familyAsModule } from "../spec/module.ts";
import { type Command, onlyOperand } from "./command.ts";
import { OUTPUT_FLAG, writeOutput } from "./output-file.ts";

export const command: Command<typeof OUTPUT_FLAG> = {
  usage: ["spec types FILE [--output PATH]"],
  about: "Writes a YNL spec as a TypeScript module that `open` takes, with its tables and a type for every message.",
  flags: OUTPUT_FLAG,
  async run({ output }, operands) {
    const file = onlyOperand(operands, "a spec's file");
    // A line break in the name would end the comment.
    const name = basename(file).replace(/[\p{Cc}\u2028\u2029]/gu, " ");
    const notice = `Generated from ${name} by \`nlwasm spec types\`. Do not edit.`;
    await writeOutput(output, familyAsModule(await readFamily(file), { notice, importFrom: "nlwasm" }), file);
  },
};
