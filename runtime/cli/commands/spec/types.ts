// `nlwasm spec types`.

import { basename } from "node:path";
import { readFamily } from "../../../spec/load/load.ts";
import { familyAsModule } from "../../../spec/module.ts";
import { type Command, onlyOperand } from "../../command.ts";
import { OUTPUT_FLAG, writeOutput } from "../../output/file.ts";

const FLAGS = {
  overlay: { value: "FILE", repeats: true, help: "Lay this on the spec; may be repeated" },
  ...OUTPUT_FLAG,
} as const;

export const command: Command<typeof FLAGS> = {
  usage: ["spec types FILE [--output PATH]"],
  about: "Writes a YNL spec as a TypeScript module that `open` takes, with its tables and a type for every message.",
  flags: FLAGS,
  async run({ output, overlay }, operands) {
    const file = onlyOperand(operands, "a spec's file");
    // A line break in the name would end the comment.
    const name = basename(file).replace(/[\p{Cc}\u2028\u2029]/gu, " ");
    const notice = `Generated from ${name} by \`nlwasm spec types\`. Do not edit.`;
    await writeOutput(output, familyAsModule(await readFamily(file, overlay), { notice, importFrom: "nlwasm" }), file);
  },
};
