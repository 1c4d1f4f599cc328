// Runs the benchmarks one at a time, each in a network namespace of its own, and prints one table. `peers` runs once,
// and each of the others under Bun and under Deno.
//
//   node test/bench/run.js [--bun | --deno] [PART OF A NAME...]
//   node test/bench/run.js peers [--only WORKLOAD,...] [--who CONTENDER,...] [--rounds N] [--routes N]
//                                [--one-core] [--against CHECKOUT]

import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, release, tmpdir } from "node:os";
import process from "node:process";
import { installPackages, installPrerequisites } from "../prerequisites.js";
import { COMMANDS, env, root, runtimes } from "../runtimes.js";
import { readPlan } from "./peers/plan.js";
import { cachesIn, prepare } from "./peers/prepare.js";
import { formatTable } from "./table.js";

/** A benchmark that says this needs what only the guest's kernel has. */
const IN_GUEST = "// Runs in the QEMU guest.";
const GUEST_ENV = { NLWASM_TEST_GUEST: "1", GUEST_TIMEOUT: "1200" };
const PARTS = ["peers", ...readdirSync(`${root}test/bench`).filter((file) => file.endsWith(".bench.ts")).sort()];

function collectRows(work, who, [command, ...args], extraEnv) {
  const options = { cwd: root, env: { ...env, ...extraEnv }, stdio: ["ignore", "pipe", "inherit"], encoding: "utf8" };
  const { status, stdout } = spawnSync(command, args, options);
  const rows = (stdout ?? "").split("\n").filter((line) => line.startsWith("{")).map((line) => JSON.parse(line));
  if (status === 0) return rows;
  process.exitCode = 1;
  return rows.some(({ note }) => note?.startsWith("FAILED")) ? rows : [...rows, { work, who, note: "FAILED" }];
}

function runPeers(plan) {
  const folder = mkdtempSync(`${tmpdir()}/nlwasm-peers-`);
  try {
    writeFileSync(`${folder}/plan.json`, JSON.stringify({ ...plan, contenders: prepare(folder, plan) }));
    const command = ["test/isolate", ...COMMANDS.bun, "test/bench/peers/driver.ts", folder];
    return collectRows("peers", "", command, cachesIn(folder));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function runUnderEachRuntime(name) {
  const isInGuest = readFileSync(`${root}test/bench/${name}`, "utf8").includes(IN_GUEST);
  if (isInGuest) installPackages(["wireguard-tools"]);
  return runtimes.flatMap((runtime) => {
    console.error(`${name} under ${runtime}...`);
    const command = [...isInGuest ? ["test/guest/guest"] : [], "test/isolate", ...COMMANDS[runtime]];
    return collectRows(name, runtime, [...command, `test/bench/${name}`], isInGuest && GUEST_ENV);
  });
}

function readArguments() {
  try {
    const plan = readPlan();
    const unknown = plan.parts.find((part) => !PARTS.some((name) => name.includes(part)));
    if (unknown !== undefined) throw new Error(`"${unknown}" is in none of these names: ${PARTS.join(", ")}`);
    return plan;
  } catch (error) {
    console.error(error.message);
    process.exit(2);
  }
}

const plan = readArguments();
process.env.PATH = env.PATH;
installPrerequisites();
const rows = PARTS
  .filter((name) => plan.parts.length === 0 || plan.parts.some((part) => name.includes(part)))
  .flatMap((name) => name === "peers" ? runPeers(plan) : runUnderEachRuntime(name));
console.log(`${cpus()[0].model}, ${cpus().length} cores, Linux ${release()}`);
if (plan.isOneCore) console.log("Each contender of `peers` is pinned to one core.");
console.log(`A ratio is to the baseline of its row, or else to the C floor, in the same round.\n`);
console.log(formatTable(rows));
