// `nlwasm spec docs`.

import { mkdir, mkdtemp, readFile, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PAGE_NOTICE, specsAsReference } from "../../../spec/docs/reference.ts";
import { escapeControls } from "../../../base/wording.ts";
import { type Command, type Flags, UsageError } from "../../command.ts";
import { print } from "../../output/stdout.ts";

const FLAGS = {
  output: { value: "DIR", short: "o", help: "Write into this folder instead of a new temporary one" },
} as const satisfies Flags;

/** A folder may well have a README.md of its own. */
async function refuseToOverwrite(path: string): Promise<void> {
  const existing = await readFile(path, "utf8").catch((error: { code?: string }) => {
    if (error.code !== "ENOENT") throw error;
  });
  if (!existing || existing.includes(PAGE_NOTICE.trim())) return;
  throw new UsageError(`--output would overwrite ${escapeControls(path)}, which this command did not write`);
}

export const command: Command<typeof FLAGS> = {
  usage: ["spec docs FILE... [--output DIR]"],
  about: "Writes a Markdown reference of YNL specs, with README.md as its index, and prints the folder's path.",
  flags: FLAGS,
  async run({ output }, files) {
    if (files.length === 0) throw new UsageError("give at least one spec's file");
    const { pages, warnings } = await specsAsReference(files);
    for (const warning of warnings) console.warn("%s", warning);
    const folder = output ?? await mkdtemp(join(tmpdir(), "nlwasm-docs-"));
    await mkdir(folder, { recursive: true });
    for (const name of pages.keys()) await refuseToOverwrite(join(folder, name));
    for (const [name, page] of pages) await writeFile(join(folder, name), page);
    print(`${escapeControls(folder)}\n`);
  },
};
