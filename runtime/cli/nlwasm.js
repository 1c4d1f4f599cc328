#!/bin/sh
":" /*
# The package's one command: a sh script up to `exit`, so that it starts with no Node, and JavaScript after that.
# Bun would otherwise obey a .env and a bunfig.toml of whatever folder the command is run in.
command -v bun >/dev/null && exec bun --env-file=/dev/null --config=/dev/null "$0" "$@"
resolve() { PATH=$PATH:/usr/bin:/bin readlink -f "$1"; }
# `deno x` starts this script without putting Deno on the PATH.
deno=$(command -v deno || resolve "/proc/$PPID/exe")
# Deno finds the package neither through a symlink nor, unless told to use node_modules, in a global install.
case $deno in *deno) exec "$deno" run --allow-all --node-modules-dir=manual "$(resolve "$0")" "$@" ;; esac
echo 'nlwasm: this command needs Bun or Deno on the PATH; install one from https://bun.sh or https://deno.com.' >&2
exit 1
*/;

if ("Bun" in globalThis || "Deno" in globalThis) await import("#cli");
else {
  // Node has no FFI, so it hands over to the script above.
  const { process } = globalThis;
  const { spawn } = await import("node:child_process");
  const { fileURLToPath } = await import("node:url");
  const child = spawn("/bin/sh", [fileURLToPath(import.meta.url), ...process.argv.slice(2)], { stdio: "inherit" });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => child.kill(signal));
  child.on("exit", (status, signal) => {
    if (signal) process.removeAllListeners(signal).kill(process.pid, signal);
    process.exit(status ?? 1);
  });
}
