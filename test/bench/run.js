// Runs each benchmark under Bun and under Deno, one at a time, each in a network namespace of its own.
//
//   node test/bench/run.js [--bun | --deno] [PART OF A NAME...]

import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus, release } from "node:os";
import process from "node:process";
import { installPrerequisites } from "../prerequisites.js";
import { COMMANDS, env, filters, root, runtimes } from "../runtimes.js";

installPrerequisites();
console.log(`${cpus()[0].model}, ${cpus().length} cores, Linux ${release()}`);
for (const name of readdirSync(`${root}test/bench`).filter((file) => file.endsWith(".bench.ts")).sort()) {
  if (filters.length > 0 && !filters.some((part) => name.includes(part))) continue;
  for (const runtime of runtimes) {
    const command = [...COMMANDS[runtime], `test/bench/${name}`];
    if (spawnSync("test/isolate", command, { cwd: root, env, stdio: "inherit" }).status !== 0) process.exitCode = 1;
  }
}
