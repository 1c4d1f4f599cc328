// Runs the soak under Bun and under Deno, each in a network namespace of its own.
//
//   node test/soak/run.js [--bun | --deno]

import { spawnSync } from "node:child_process";
import process from "node:process";
import { installPrerequisites } from "../prerequisites.js";
import { COMMANDS, env, root, runtimes } from "../runtimes.js";

installPrerequisites();
for (const runtime of runtimes) {
  console.log(runtime);
  const { status } = spawnSync("test/isolate", [...COMMANDS[runtime], "test/soak/soak.ts"], {
    cwd: root,
    env,
    stdio: "inherit",
  });
  if (status !== 0) process.exitCode = 1;
}
