// `nlwasm spec compile`.

import { isatty } from "node:tty";
import { fromBase64 } from "../../../base/base64.ts";
import { loadSpec } from "../../../spec/index.ts";
import { type Command, onlyOperand, UsageError } from "../../command.ts";
import { OUTPUT_FLAG, writeOutput } from "../../output/file.ts";

export const command: Command<typeof OUTPUT_FLAG> = {
  usage: ["spec compile FILE [--output PATH]"],
  about:
    "Compiles a YNL spec to the tables that a host of the core loads. They are binary, and carry their format's version.",
  flags: OUTPUT_FLAG,
  async run({ output }, operands) {
    const file = onlyOperand(operands, "a spec's file");
    if (output === undefined && isatty(1)) throw new UsageError("tables are binary: give --output, or redirect them");
    await writeOutput(output, fromBase64((await loadSpec(file)).tables), file);
  },
};
