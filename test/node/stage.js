// Sets the tests up to run on Node, which takes the library from the packed package and not from a checkout.

import { chmodSync, cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import process from "node:process";
import { transformSync } from "rolldown/utils";
import { unpackedPackage } from "../package/pack.js";
import { env, root } from "../runtimes.js";

/** Node strips types, but does not compile an enum. */
const WITH_ENUMS = "runtime/core/generated/abi.ts";
const IMPORT = /^(?:import|export) (?!type )[^;]*?"(\.[^"]+)";/gm;
/** A source file of the library, as a test names one in a script that it writes. */
const SOURCE_IN_SCRIPT = /\$\{ROOT\}(runtime|adapters)\/[\w/-]+\.ts/;

/** Whether a file of the tests, or one that it imports, imports a source file of the library. */
function reachesSources(file, seen = new Set()) {
  if (!file.startsWith("test/")) return true;
  if (seen.has(file)) return false;
  seen.add(file);
  const text = readFileSync(root + file, "utf8");
  return SOURCE_IN_SCRIPT.test(text) ||
    [...text.matchAll(IMPORT)].some(([, path]) => reachesSources(join(dirname(file), path), seen));
}

/** Unpacks the package, and puts the tests in it. The folder goes when this process exits. */
export function stageForNode(node) {
  const folder = mkdtempSync(join(tmpdir(), "nlwasm-node-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  // Some tests run a program as another user.
  chmodSync(folder, 0o755);
  const cwd = unpackedPackage(folder);
  for (const path of ["test", "deno.json", "tsconfig.json", "CHANGELOG.md", "wasm"]) {
    cpSync(`${folder}/tree/${path}`, `${cwd}/${path}`, { recursive: true, force: false });
  }
  symlinkSync(join(root, "../shared"), `${folder}/shared`);
  mkdirSync(`${folder}/bin`);
  symlinkSync(node, `${folder}/bin/node`);
  // Some tests take the released version from git.
  symlinkSync(`${root}.git`, `${cwd}/.git`);
  const withEnums = `${cwd}/${WITH_ENUMS}`;
  writeFileSync(withEnums, transformSync(withEnums, readFileSync(withEnums, "utf8")).code);

  /** A test of internals must share their state with the modules that it opens, so it gets the package's sources. */
  function settingsFor(file) {
    const usesSources = reachesSources(file);
    const NODE_OPTIONS = usesSources ? `--import=${cwd}/test/node/from-sources.js` : "";
    return {
      cwd,
      env: { PATH: `${folder}/bin:${env.PATH}`, NODE_OPTIONS, NODE_COMPILE_CACHE: `${folder}/compiled` },
      usesSources,
    };
  }
  return settingsFor;
}
