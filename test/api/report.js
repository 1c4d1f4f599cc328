// Writes the report of the public API; with --check, fails where the code differs from it instead. Either way it fails
// if anything in test/api/released/ is gone. Runs under Bun.

import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import process from "node:process";
import { root } from "../runtimes.js";
import { commandsAndFlags } from "./commands.js";
import { brokenTypes } from "./compare-types.js";
import { declarationsOf } from "./declarations.js";
import { lostNames, publicNames } from "./names.js";

const readJson = (name) => JSON.parse(readFileSync(root + name, "utf8"));
const { exports, bin } = readJson("package.json");
const entries = [
  ...Object.keys({ ...exports, ...readJson("deno.json").exports }).map((name) => `import nlwasm${name.slice(1)}\n`),
  ...Object.keys(bin).map((name) => `bin ${name}\n`),
];
const reports = {
  "package.txt": entries.sort().join(""),
  "declarations.txt": declarationsOf(root, readJson("deno.json").exports),
  "commands.txt": await commandsAndFlags(),
};

for (const [name, input] of Object.entries(reports)) {
  const path = `test/api/generated/${name}`;
  if (!process.argv.includes("--check")) writeFileSync(root + path, input);
  else if (spawnSync("diff", ["-u", path, "-"], { cwd: root, input, stdio: ["pipe", 1, 2] }).status !== 0) {
    console.error(`The public API differs from ${path}. If no program can break, accept it with \`npm run api\`.`);
    process.exitCode = 1;
  }
}

const released = (name) => readFileSync(`${root}test/api/released/${name}`, "utf8");
const breaks = [
  ...lostNames(released("names.txt").trim().split("\n"), await publicNames(reports["commands.txt"])),
  ...brokenTypes(released("declarations.txt"), reports["declarations.txt"]),
];
if (breaks.length > 0) {
  console.error(`Programs written for the release would break, which cannot be accepted:\n  ${breaks.join("\n  ")}`);
  process.exitCode = 1;
}
