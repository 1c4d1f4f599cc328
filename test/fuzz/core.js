// Builds the core as C with sanitizers, and runs its targets under libFuzzer.

import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { installPackages } from "../prerequisites.js";
import { COMMANDS, env, root } from "../runtimes.js";

export const CORE_TARGETS = ["decoder", "encoder", "tables"];
export const folder = join(root, "node_modules/.cache/nlwasm-fuzz");

const WASM = join(root, "wasm/generated/core.wasm");
const HOST = join(root, "wasm/host");
const WASM_RUNTIME = "/usr/share/wabt/wasm2c";
const OPTIONS = [
  "-O1",
  "-gline-tables-only",
  "-fsanitize=fuzzer,address,undefined",
  "-fno-sanitize-recover=all",
  "-I.",
  `-I${WASM_RUNTIME}`,
  `-I${HOST}`,
];
const LONGEST_INPUT = { decoder: 4096, encoder: 4096, tables: 131072 };

const run = (command, ...args) => execFileSync(command, args, { cwd: folder, env, stdio: "inherit" });

export function buildCore() {
  installPackages(["wabt", "clang", "libclang-rt-dev"]);
  const hash = createHash("sha256").update(OPTIONS.join());
  for (const file of [WASM, `${HOST}/engine.c`, `${HOST}/host.h`]) hash.update(readFileSync(file));
  const object = `core-${hash.digest("hex")}.o`;
  run("wasm2c", WASM, "--module-name", "core", "--output", "core.c");
  if (!existsSync(join(folder, object))) run("clang", ...OPTIONS, "-w", "-c", `${HOST}/engine.c`, "-o", object);
  const sources = [`${root}test/fuzz/core-targets.c`, `${HOST}/host.c`];
  run("clang", ...OPTIONS, ...sources, object, "-lm", "-o", "fuzzer");
  run(...COMMANDS.bun, `${root}test/fuzz/seeds.ts`, folder);
}

export function fuzzCore(target, seconds) {
  mkdirSync(join(folder, "corpus", target), { recursive: true });
  const { status, stderr, error } = spawnSync("./fuzzer", [
    `-max_total_time=${seconds}`,
    `-max_len=${LONGEST_INPUT[target]}`,
    `-artifact_prefix=${folder}/${target}-`,
    "-timeout=20",
    "-verbosity=0",
    "-print_funcs=0",
    "-print_final_stats=1",
    `corpus/${target}`,
    `seeds/${target}`,
  ], {
    cwd: folder,
    env: { ...env, FUZZ_TARGET: target, FUZZ_TABLES: "tables" },
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (error) throw error;
  const executions = /number_of_executed_units: (\d+)/.exec(stderr)?.[1] ?? 0;
  console.log(`${target}: ${executions} executions, ${status === 0 ? "no fault" : `FAULT\n${stderr}`}`);
  return status === 0;
}
