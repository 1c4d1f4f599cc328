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
# The variable keeps a Node that cannot run the command from handing over to this script again.
command -v node >/dev/null && NLWASM_LAST_RUNTIME=1 exec node -- "$0" "$@"
echo 'nlwasm: this command needs Bun, Deno or Node 26 on the PATH; see https://bun.sh, https://deno.com or https://nodejs.org.' >&2
exit 1
*/;

/** As `engines` in package.json. */
const OLDEST_NODE = "26.10.0";

/** Loads `node:ffi` without its warning that it is experimental, on which a user of the command cannot act. */
function hasFfi(process) {
  const { emitWarning } = process;
  process.emitWarning = (warning, ...rest) => /^FFI is an experimental/.test(warning) || emitWarning(warning, ...rest);
  try {
    return process.getBuiltinModule("node:ffi") !== undefined;
  } finally {
    process.emitWarning = emitWarning;
  }
}

/** Says why this Node cannot run the command, if it cannot. */
function obstacleOnNode(process) {
  const { node } = process.versions;
  if (node.localeCompare(OLDEST_NODE, "en", { numeric: true }) < 0) {
    return `Node ${node} is too old; upgrade to ${OLDEST_NODE} or later, or install Bun or Deno`;
  }
  if (!hasFfi(process)) return "this Node lacks node:ffi or has turned it off; use another, or install Bun or Deno";
  const isBuilt = process.getBuiltinModule("node:fs").existsSync(new URL(import.meta.resolve("#cli")));
  return isBuilt ? undefined : "Node cannot run this copy, which has no dist/; install it with npm, or use Bun or Deno";
}

/** Starts the script above, which looks for another runtime. */
async function handOver(process) {
  const { spawn } = await import("node:child_process");
  const { fileURLToPath } = await import("node:url");
  const child = spawn("/bin/sh", [fileURLToPath(import.meta.url), ...process.argv.slice(2)], { stdio: "inherit" });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => child.kill(signal));
  child.on("exit", (status, signal) => {
    if (signal) process.removeAllListeners(signal).kill(process.pid, signal);
    process.exit(status ?? 1);
  });
}

if ("Bun" in globalThis || "Deno" in globalThis) await import("#cli");
else {
  const { process } = globalThis;
  const isLastRuntime = "NLWASM_LAST_RUNTIME" in process.env;
  delete process.env.NLWASM_LAST_RUNTIME;
  const obstacle = obstacleOnNode(process);
  if (!obstacle) await import("#cli");
  else if (!isLastRuntime) await handOver(process);
  else {
    console.error(`nlwasm: ${obstacle}.`);
    process.exitCode = 1;
  }
}
