// Writes every generated file; with --check, fails if one is stale or left over instead. Runs under Bun.

import { Buffer } from "node:buffer";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { generateCoreFiles } from "../wasm/build.js";
import { builtEntryFiles, committedEntryFiles } from "./entries.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const onlyCheck = process.argv.includes("--check");
const stale = [];

/** `spared` has the files that something else writes in the same folders. */
function bringUpToDate(files, spared = {}) {
  for (const folder of new Set(Object.keys(files).map((path) => dirname(path)))) {
    mkdirSync(join(root, folder), { recursive: true });
    for (const entry of readdirSync(join(root, folder), { withFileTypes: true })) {
      const path = join(folder, entry.name);
      if (!entry.isFile() || path in files || path in spared) continue;
      stale.push(path);
      if (!onlyCheck) rmSync(join(root, path));
    }
  }
  for (const [path, contents] of Object.entries(files)) {
    const file = join(root, path);
    if (existsSync(file) && readFileSync(file).equals(Buffer.from(contents))) continue;
    stale.push(path);
    if (!onlyCheck) writeFileSync(file, contents);
  }
}

if (!process.argv.includes("--specs")) bringUpToDate(await generateCoreFiles());
const { generateValidatorFiles } = await import("../specs/build-validators.js");
bringUpToDate(generateValidatorFiles());
// The spec compiler imports what was generated just now.
const { generateSpecFiles } = await import("../specs/build.js");
bringUpToDate(await generateSpecFiles());
const { generateSchemaFiles } = await import("../specs/build-schema.js");
bringUpToDate(generateSchemaFiles());
bringUpToDate(committedEntryFiles(), builtEntryFiles());

if (stale.length > 0) console.log(`${onlyCheck ? "Stale; run `npm run generate`" : "Updated"}: ${stale.join(", ")}`);
process.exitCode = onlyCheck && stale.length > 0 ? 1 : 0;
