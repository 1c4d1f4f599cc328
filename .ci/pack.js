// Around `npm pack`. In a checkout, and in a git install that it does not build, Bun runs the sources. A tarball always
// has dist/, which starts faster, so its package.json names only that. `prepack` builds first, so that a build that fails leaves
// package.json alone.

import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import process from "node:process";

const MANIFEST = new URL("../package.json", import.meta.url);
const ORIGINAL = new URL("../package.original.json", import.meta.url);

if (process.argv[2] === "after") {
  renameSync(ORIGINAL, MANIFEST);
} else if (existsSync(ORIGINAL)) {
  console.error("An earlier `npm pack` did not end. First: mv package.original.json package.json");
  process.exit(1);
} else {
  const text = readFileSync(MANIFEST, "utf8");
  writeFileSync(ORIGINAL, text);
  const manifest = JSON.parse(text);
  for (const target of Object.values({ ...manifest.exports, ...manifest.imports })) {
    delete target.bun;
    if (target.types) target.types = target.types[0];
  }
  writeFileSync(MANIFEST, `${JSON.stringify(manifest, null, 2)}\n`);
}
