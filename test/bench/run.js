// Runs each benchmark under Bun and under Deno, one at a time, each in a network namespace of its own.
//
//   node test/bench/run.js [--bun | --deno] [PART OF A NAME...]

import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { cpus, release } from "node:os";
import process from "node:process";
import { installPackages, installPrerequisites } from "../prerequisites.js";
import { COMMANDS, env, filters, root, runtimes } from "../runtimes.js";

/** A benchmark that says this needs what only the guest's kernel has. */
const IN_GUEST = "// Runs in the QEMU guest.";

installPrerequisites();
console.log(`${cpus()[0].model}, ${cpus().length} cores, Linux ${release()}`);
for (const name of readdirSync(`${root}test/bench`).filter((file) => file.endsWith(".bench.ts")).sort()) {
  if (filters.length > 0 && !filters.some((part) => name.includes(part))) continue;
  const isInGuest = readFileSync(`${root}test/bench/${name}`, "utf8").includes(IN_GUEST);
  if (isInGuest) installPackages(["wireguard-tools"]);
  const [launcher, ...launcherArgs] = [...isInGuest ? ["test/guest/guest"] : [], "test/isolate"];
  const options = { cwd: root, env: isInGuest ? { ...env, NLWASM_TEST_GUEST: "1" } : env, stdio: "inherit" };
  for (const runtime of runtimes) {
    const args = [...launcherArgs, ...COMMANDS[runtime], `test/bench/${name}`];
    if (spawnSync(launcher, args, options).status !== 0) process.exitCode = 1;
  }
}
