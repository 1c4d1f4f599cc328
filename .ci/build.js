// Builds dist/: the declarations, and the modules as a few large files, which load in half the time of the sources.

import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { build } from "rolldown";
import { buildForBun } from "./bytecode.js";
import { withEagerFunctions } from "./eager.js";
import { builtEntryFiles, ENTRIES } from "./entries.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const { dependencies, peerDependencies } = JSON.parse(readFileSync(`${root}package.json`, "utf8"));
const packages = Object.keys({ ...dependencies, ...peerDependencies });
/** Each takes along what it imports, unless an earlier one has that. Left alone, the bundler makes dozens. */
const CHUNKS = [
  {
    name: "codec",
    test: /runtime\/(codec\/(schema|reader|encode|ip|view)|core\/netlink|base\/(errno|input|to-json))\.ts$/,
  },
  { name: "socket", test: /runtime\/families\/common\/family-client\.ts$/ },
  { name: "common", test: /runtime\/(families\/common\/|model\/(addresses|field|ip-protocols)|base\/turns)/ },
  // Only the state database needs the resources, and few programs the rare kinds of link, tuns, sysctls or waiting.
  {
    name: "route",
    test:
      /runtime\/families\/route\/(?!session|wait|sysctl\/(?!sysctl)|.*resource|.*\/rare\/|link\/(.*tun\.ts|elsewhere|ipv6-sysctls))/,
  },
].map((chunk, index, all) => ({ ...chunk, priority: all.length - index }));
/** Any first request calls many of their functions. */
const EAGER_CHUNKS = ["codec", "socket", "common"];

rmSync(`${root}dist`, { recursive: true, force: true });
const tsc = ["node_modules/typescript/bin/tsc", "--noCheck", "--emitDeclarationOnly"];
execFileSync(process.execPath, tsc, { cwd: root, stdio: "inherit" });
const { output } = await build({
  cwd: root,
  // The watchdog is run by its path, and is no entry point of the package.
  input: { ...ENTRIES, watchdog: "runtime/state/change/keeper/watchdog-main.ts" },
  external: (name) => name.startsWith("node:") || packages.includes(name.split("/")[0]),
  preserveEntrySignatures: "strict",
  transform: { target: "es2023" },
  output: {
    dir: "dist",
    chunkFileNames: "chunks/[name].js",
    comments: false,
    minifyInternalExports: false,
    codeSplitting: { groups: CHUNKS },
  },
});
for (const { name, isEntry, fileName, code } of output) {
  if (!isEntry && EAGER_CHUNKS.includes(name)) writeFileSync(`${root}dist/${fileName}`, withEagerFunctions(code));
}
for (const [path, text] of Object.entries(builtEntryFiles())) writeFileSync(root + path, text);
// Bun's binary is missing where its install script was not allowed to run.
const bun = `${root}node_modules/.bin/bun`;
if (spawnSync(bun, ["--version"]).status === 0) buildForBun(bun, root, output);
else console.warn(`nlwasm: ${bun} does not run, so this build has no bytecode, and starts more slowly under Bun.`);
