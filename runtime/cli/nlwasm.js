#!/usr/bin/env node
// The package's one command. Plain JavaScript, as Node may start it; Node has no FFI, so it hands over.

async function handOver() {
  const { spawn } = await import("node:child_process");
  const { default: process } = await import("node:process");
  const { fileURLToPath } = await import("node:url");
  const signals = ["SIGINT", "SIGTERM", "SIGHUP"];
  // Bun would otherwise obey a .env and a bunfig.toml of whatever folder the command is run in.
  for (const [runtime, ...flags] of [["bun", "--no-env-file", "--config=/dev/null"], ["deno", "run", "--allow-all"]]) {
    const child = spawn(runtime, [...flags, fileURLToPath(import.meta.url), ...process.argv.slice(2)], {
      stdio: "inherit",
    });
    const forward = (signal) => child.kill(signal);
    for (const signal of signals) process.on(signal, forward);
    const ending = await new Promise((resolve) => {
      child.on("error", () => resolve(undefined));
      child.on("exit", (status, signal) => resolve({ status, signal }));
    });
    for (const signal of signals) process.off(signal, forward);
    if (ending?.signal) process.kill(process.pid, ending.signal);
    if (ending) process.exit(ending.status ?? 1);
  }
  console.error("nlwasm: this command needs Bun or Deno. Install one, as with `npm install --global bun`.");
  process.exit(1);
}

if ("Bun" in globalThis || "Deno" in globalThis) await import("#cli");
else await handOver();
