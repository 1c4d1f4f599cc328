// Packs what the working tree holds now. Packing in the checkout itself would leave a dist/ there.

import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, symlinkSync } from "node:fs";
import { dirname } from "node:path";
import { root } from "../runtimes.js";

/** Copies the files that git does not ignore. */
export function copyWorkingTree(target) {
  const listing = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  const files = execFileSync("git", listing, { cwd: root, encoding: "utf8" }).split("\0");
  for (const file of files.filter((file) => file && existsSync(root + file))) {
    mkdirSync(dirname(`${target}/${file}`), { recursive: true });
    copyFileSync(root + file, `${target}/${file}`);
  }
}

/** Unpacks the tarball as `folder`/package, with the checkout's node_modules, and gives that path. */
export function unpackedPackage(folder) {
  const cwd = `${folder}/tree`;
  copyWorkingTree(cwd);
  symlinkSync(`${root}node_modules`, `${cwd}/node_modules`);
  const printed = execFileSync("npm", ["pack", "--silent", "--pack-destination", folder], { cwd, encoding: "utf8" });
  execFileSync("tar", ["-xzf", printed.trim().split("\n").at(-1)], { cwd: folder });
  symlinkSync(`${root}node_modules`, `${folder}/package/node_modules`);
  return `${folder}/package`;
}
