// `nlwasm spec compile`.

import { existsSync } from "node:fs";
import { isatty } from "node:tty";
import { fromBase64 } from "../../../base/base64.ts";
import { bigEndianTables } from "../../../core/byte-order.ts";
import { loadSpec } from "../../../spec/index.ts";
import { BYTE_ORDER_FLAG, byteOrderOf } from "../../byte-order.ts";
import { chooseSpec } from "../../choose-spec.ts";
import { type Command, onlyOperand, UsageError } from "../../command.ts";
import { BUNDLED } from "../../generated/bundled.ts";
import { OUTPUT_FLAG, writeOutput } from "../../output/file.ts";

const FLAGS = { ...OUTPUT_FLAG, ...BYTE_ORDER_FLAG } as const;

export const command: Command<typeof FLAGS> = {
  usage: ["spec compile FILE [--output PATH] [--byte-order little|big]"],
  about:
    "Compiles a YNL spec to the tables that a host of the core loads. They are binary, and carry their format's version.\n" +
    "FILE may also be the name of a bundled family.",
  flags: FLAGS,
  async run(flags, operands) {
    const { output } = flags;
    const byteOrder = byteOrderOf(flags);
    const file = onlyOperand(operands, "a spec's file");
    if (output === undefined && isatty(1)) throw new UsageError("tables are binary: give --output, or redirect them");
    const isBundled = BUNDLED.has(file) && !existsSync(file);
    const tables = fromBase64(
      (await (isBundled ? chooseSpec({ family: file, spec: undefined }) : loadSpec(file))).tables,
    );
    await writeOutput(output, byteOrder === "big" ? bigEndianTables(file, tables) : tables, file);
  },
};
