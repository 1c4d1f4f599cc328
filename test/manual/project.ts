// The folder that the manual's examples run in. It is inside the package, where "nlwasm" resolves.

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import process from "node:process";
import { ROOT, run, scriptCommand } from "../support/harness.ts";
import type { Act } from "./plan.ts";
import { programOf } from "./program.ts";

/** Git ignores any folder of this name, so a test that is killed leaves no stray files. */
const PARENT = `${ROOT}test/manual/dist`;
const quote = (word: string) => `'${word.replaceAll("'", "'\\''")}'`;

export function createProject() {
  mkdirSync(PARENT, { recursive: true });
  const path = mkdtempSync(`${PARENT}/run-`);
  const command = scriptCommand(`${ROOT}runtime/cli/nlwasm.js`).map(quote).join(" ");
  writeFileSync(`${path}/nlwasm`, `#!/bin/sh\nexec ${command} "$@"\n`, { mode: 0o755 });
  process.env.PATH = `${path}:${ROOT}node_modules/.bin:${process.env.PATH}`;

  function folderOf({ name }: Act): string {
    const folder = `${path}/${name.replace(/[/#]/g, "-")}`;
    mkdirSync(folder, { recursive: true });
    return folder;
  }

  /** Gives their paths. */
  function writePrograms(act: Act): string[] {
    return [["ts", "call"], ["js"]].flatMap((languages) => {
      const examples = act.examples.filter(({ language }) => languages.includes(language));
      if (examples.length === 0) return [];
      const file = `${folderOf(act)}/page.${languages[0]}`;
      writeFileSync(file, programOf(examples, languages[0], act.scene.given));
      return [file];
    });
  }

  /** With the options of the package's own source, but that an example may leave a name unused. */
  function checkTypes(files: string[]) {
    const compilerOptions = {
      checkJs: true,
      noUnusedLocals: false,
      rewriteRelativeImportExtensions: false,
      allowImportingTsExtensions: true,
    };
    const config = { extends: `${ROOT}docs/examples/tsconfig.json`, compilerOptions, include: [], files };
    writeFileSync(`${path}/tsconfig.json`, JSON.stringify(config));
    run("node", [`${ROOT}node_modules/typescript/bin/tsc`, "--project", path], { cwd: path });
  }

  return { folderOf, writePrograms, checkTypes, remove: () => rmSync(path, { recursive: true }) };
}
