// Programs that a test starts in a process group of their own, to kill or stop them as a shell or a lost login would.

import { spawn } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { ROOT, scriptCommand, temporaryFolder, until } from "./harness.ts";

export const NLWASM = scriptCommand(`${ROOT}runtime/cli/nlwasm.js`);

export function startProgram([command, ...args]: string[], options = {}) {
  const child = spawn(command, args, { detached: true, ...options });
  const program = {
    child,
    output: "",
    /** Undefined until the program has ended, and null if a signal ended it. */
    status: undefined,
    says: (pattern: RegExp) =>
      until(() => pattern.test(program.output), String(pattern)).catch((error) => {
        throw new Error(`${error.message} in: ${program.output}`);
      }),
    ends: () => until(() => program.status !== undefined, "the program to end").then(() => program.status),
    signalGroup: (signal: string) => process.kill(-child.pid, signal),
    [Symbol.dispose]: () => void (child.exitCode === null && child.signalCode === null && child.kill("SIGKILL")),
  };
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => program.output += chunk);
  child.stdin.on("error", () => {});
  child.on("close", (status) => program.status = status);
  return program;
}

/** Writes a script that can import nlwasm, and gives the command that runs it. */
export function scriptOf(code: string, permissions?: string[]) {
  const folder = temporaryFolder();
  const path = `${folder.path}/script.mjs`;
  writeFileSync(path, code.replace(/(?<=from ")nlwasm[^"]*/g, (name) => fileURLToPath(import.meta.resolve(name))));
  return { path, command: scriptCommand(path, permissions), [Symbol.dispose]: folder[Symbol.dispose] };
}

/** The watchdogs that a process has started and that still run. */
export function watchdogsOf(pid: number): number[] {
  return readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").split(" ").filter(Boolean).map(Number)
    .filter((child) => /watchdog/.test(readFileSync(`/proc/${child}/cmdline`, "utf8")));
}
