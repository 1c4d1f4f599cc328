// Runs the lines of the manual's sh and console blocks in a shell, with `nlwasm`, `bun` and `deno` on the PATH.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { assert, sleep } from "../support/harness.ts";
import type { Example } from "./markdown.ts";
import type { Scene } from "./scene.ts";

const PATIENCE_MS = 60_000;
const NOT_RUN = [
  // These work on the repository: they install, and run this suite or the fuzzers.
  /^npm (start|test|run (bench|fuzz|soak))\b/,
  /^(FUZZ_TARGET|SEEDS)=/,
  // test/package/install.test.ts installs the tarball.
  /^npm install \S+\.tgz$/,
  // branch-router.test.ts and container-host.test.ts run these guides' files, and send packets.
  /^(nlwasm state \w+ (branch-router|container-host)\.yaml|bun add-pod\.ts)\b/,
  // test/package/bundle.ts runs these, as a bundle is made from an installed package.
  / apply-network\.mjs\b/,
  // test/kernel/systemd-unit.test.ts runs the unit's own commands.
  /^systemctl /,
  // The files named examples.test.ts run these programs.
  /^(bun|deno run( --allow-\w+)+) docs\/examples\/(exporter|failover|mesh)\.ts\b/,
];

/** In a console block, what follows a command is its output. `sudo` is dropped, as the tests are root already. */
export function commandsOf({ language, code }: Example): { line: string; shown: string[] }[] {
  const parts = code.replaceAll("\\\n", "").split(language === "console" ? /^\$ /m : "\n").filter(Boolean);
  return parts.map((part) => part.trimEnd().split("\n"))
    .map(([line, ...shown]) => ({ line: line.replace(/^sudo /, ""), shown }))
    .filter(({ line }) => !NOT_RUN.some((pattern) => pattern.test(line)));
}

/** Gives what it printed. */
export async function runCommand({ line, shown }, scene: Scene): Promise<string> {
  const { input = "", cause, isDone } = Object.entries(scene.commands ?? {}).find(([key]) => line.includes(key))?.[1] ??
    {};
  const needsSignal = Boolean(cause || isDone);
  const child = spawn("bash", ["-eo", "pipefail", "-c", needsSignal ? `exec ${line}` : line], { timeout: PATIENCE_MS });
  const closed = once(child, "close");
  let output = "";
  let errors = "";
  child.stdout.on("data", (chunk) => output += chunk);
  child.stderr.on("data", (chunk) => errors += chunk);
  child.stdin.on("error", () => {}).end(input);
  const hasShownAll = () => shown.every((text) => output.split("\n").includes(text));
  if (needsSignal) {
    // Nothing says when it has begun to listen, so the cause is repeated.
    while (child.exitCode === null && child.signalCode === null && !(isDone ?? hasShownAll)()) {
      cause?.();
      await sleep(100);
    }
    child.kill("SIGINT");
  }
  const [status, signal] = await closed;
  const report = `\`${line}\` ended with ${status ?? signal}:\n${output.slice(0, 2000)}${errors}`;
  assert.ok((status === 0 || signal === "SIGINT") && hasShownAll() && (isDone?.() ?? true), report);
  return output;
}
