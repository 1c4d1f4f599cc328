// uvu, with what its files here have in common.

import { spawn, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import assert from "node:assert/strict";
import { test } from "uvu";

export { assert, test };

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const SHARED = join(ROOT, "../shared");
export const KERNEL_SOURCE = process.env.NLWASM_KERNEL_SOURCE ?? "";
export const IS_DENO = "Deno" in globalThis;
export const IS_BUN = "Bun" in globalThis;
export const IS_NODE = !IS_DENO && !IS_BUN;

/** Registers the test, or says why not. Under CI only the outside material may be missing. */
export function testWith(paths: string[], title: string, body: () => unknown) {
  const missing = paths.find((path) => !existsSync(path));
  if (missing === undefined) return test(title, body);
  const reason = `${missing || "the kernel source"} is absent`;
  if (process.env.CI === "true" && !missing.startsWith(SHARED)) return test(title, () => assert.fail(reason));
  console.log(`SKIPPED ${title}: ${reason}`);
}

/** Gives what the promise or the function fails with, after checking its class. */
export async function failure(action, errorClass) {
  try {
    await (typeof action === "function" ? action() : action);
  } catch (error) {
    assert.ok(error instanceof errorClass, `expected a ${errorClass.name}, not ${error?.stack ?? error}`);
    return error;
  }
  assert.fail(`expected a ${errorClass.name}, but nothing failed`);
}

/** Runs a program that must succeed, and gives its output. */
export function run(command: string, args: string[], options = {}): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    encoding: "utf8",
    maxBuffer: 2 ** 30,
    ...options,
  });
  assert.equal(status, 0, `${command} ${args.join(" ")}: ${error?.message ?? ""}${stderr}${stdout?.slice(0, 2000)}`);
  return stdout;
}

/** The arguments that run a script under this runtime. Deno would grant everything to a copy started by its own path. */
export function scriptCommand(script: string, permissions = ["--allow-all"]): [string, ...string[]] {
  // The command must keep Node's warning about FFI to itself.
  if (IS_NODE && !script.endsWith("/nlwasm.js")) {
    return [process.execPath, "--disable-warning=ExperimentalWarning", script];
  }
  if (!IS_DENO) return [process.execPath, script];
  return [`${ROOT}node_modules/.bin/deno`, "run", "--quiet", "--config", `${ROOT}deno.json`, ...permissions, script];
}

const CLI = scriptCommand(join(ROOT, "runtime/cli/nlwasm.js"));

export function nlwasm(args: string[], options = {}) {
  const { status, stdout, stderr } = spawnSync(CLI[0], [...CLI.slice(1), ...args], {
    encoding: "utf8",
    maxBuffer: 2 ** 30,
    ...options,
  });
  return { status, stdout, stderr };
}

export function startNlwasm(args: string[]) {
  return spawn(CLI[0], [...CLI.slice(1), ...args], { stdio: ["ignore", "pipe", "pipe"] });
}

export function temporaryFolder() {
  const path = mkdtempSync(join(tmpdir(), "nlwasm-"));
  return { path, [Symbol.dispose]: () => rmSync(path, { recursive: true, force: true }) };
}

export function sleep(milliseconds: number) {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Looks often at first, and gives up after pauses of 30 s in all. */
export async function until(condition: () => unknown, what: string) {
  for (let tries = 1; !await condition(); tries++) {
    assert.ok(tries < 310, `waited in vain for ${what}`);
    await sleep(Math.min(5 * tries, 100));
  }
}
