// Makes the files of test/fixtures/release that are missing, by running the released commit. It needs Bun and git.
//
//   bun test/release/make.ts

import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, symlinkSync } from "node:fs";
import process from "node:process";
import { ROOT, run, temporaryFolder } from "../support/harness.ts";
import { RELEASED } from "./files.ts";
import { SCENARIOS } from "./scenarios/index.ts";

const COMMIT = "38c48f5";
const BUN = "node_modules/.bin/bun";
const ISOLATED = `test/isolate ${BUN}`;

const jobs = [
  ...Object.entries(SCENARIOS).map(([name, { isInGuest, needsRadios }]) => ({
    file: `recordings/${name}.json.br`,
    command: `${needsRadios ? BUN : ISOLATED} test/release/record.ts ${name}`,
    isInGuest,
  })),
  ...["snapshot.json.br", "snapshot-guest.json.br", "state.sqlite.br", "postgresql.sql.br"].map((file) => ({
    file,
    command: `${ISOLATED} test/release/save-state.ts ${file.slice(0, -".br".length)}`,
    isInGuest: file.includes("guest"),
  })),
  ...Object.entries({ "every-type.nlwt": "compile", "every-type.ts": "types" }).map(([file, tool]) => ({
    file,
    command: `${BUN} runtime/cli/nlwasm.js spec ${tool} test/fixtures/every-type.yaml -o test/fixtures/release/${file}`,
  })),
].filter(({ file }) => !existsSync(RELEASED + file));

// Today's test folder goes into the released tree, where the package's own name means the released code.
using tree = temporaryFolder();
run("sh", ["-c", `git archive ${COMMIT} -- . ':!test' | tar -x -C "$0"`, tree.path], { cwd: ROOT });
cpSync(`${ROOT}test`, `${tree.path}/test`, { recursive: true });
symlinkSync(`${ROOT}node_modules`, `${tree.path}/node_modules`);
const output = `${tree.path}/test/fixtures/release`;
mkdirSync(`${output}/recordings`, { recursive: true });

const guestSettings = {
  GUEST_KMOD: `${ROOT}test/guest/kmod`,
  GUEST_OUT: output,
  GUEST_TIMEOUT: "1800",
  NLWASM_TEST_GUEST: "1",
};
for (const [isInGuest, group] of Map.groupBy(jobs, (job) => Boolean(job.isInGuest))) {
  const shell = ["sh", "-c", group.map(({ command }) => command).join("\n")];
  const [program, ...args] = isInGuest ? ["test/guest/guest", ...shell] : shell;
  const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin:/sbin`, ...isInGuest && guestSettings };
  spawnSync(program, args, { cwd: tree.path, env, stdio: "inherit" });
}
for (const { file } of jobs) {
  const isMade = existsSync(`${output}/${file}`);
  if (isMade) cpSync(`${output}/${file}`, RELEASED + file);
  else process.exitCode = 1;
  console.log(`${isMade ? "made  " : "FAILED"} ${file}`);
}
