// Installs the locked packages, unless they are there already.

import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import process from "node:process";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const stampFile = `${root}node_modules/.installed-lock`;
const stamp = createHash("sha256").update(readFileSync(`${root}package-lock.json`)).digest("hex");

if (!existsSync(stampFile) || readFileSync(stampFile, "utf8") !== stamp) {
  console.error("Installing packages...");
  // `npm ci` would first delete node_modules, and with it a Deno that may be running this.
  const flags = ["install", "--no-save", "--include=dev", "--ignore-scripts=false", "--loglevel=error"];
  const { status } = spawnSync("npm", flags, { cwd: root, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(1);
  writeFileSync(stampFile, stamp);
}
