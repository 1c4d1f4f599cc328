// Applies a declared set from a YAML or JSON file. docs/guide/deploying.md bundles it into one file.
//
//   apply-network.ts FILE

import { readFileSync } from "node:fs";
import process from "node:process";
import { openState } from "nlwasm/state";
import { parse } from "yaml";

const [file] = process.argv.slice(2);
if (file === undefined) {
  console.error("usage: apply-network FILE");
  process.exit(2);
}

const onWarning = ({ message }: { message: string }) => console.error(`warning: ${message}`);
await using state = await openState({ sources: [{ name: "local", onWarning }] });
const steps = await state.apply(parse(readFileSync(file, "utf8")));
console.log(`${steps.length} steps`);
