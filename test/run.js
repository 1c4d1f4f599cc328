// Runs the uvu files under Bun, Deno and Node, each in a process of its own.
//
//   node test/run.js [--bun | --deno | --node] [--all] [--serial] [PART OF A PATH...]
//
// A run with no argument gives each file of the guest, and each that says it is slow, to one runtime alone.
// Node runs test/node, test/pure and test/kernel: with --node or --all every file, and with no argument a sample.
// test/pure runs as it is, test/kernel in a new network namespace, test/package once, and test/guest under QEMU.
// test/conformance makes its own namespaces and starts its own guest.

import { spawn, spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import process from "node:process";
import { stripVTControlCharacters } from "node:util";
import { stageForNode } from "./node/stage.js";
import { fetchNewIproute, fetchNode, installPackages, installPrerequisites } from "./prerequisites.js";
import { COMMANDS, env, filters, root, runtimes, shellLine, UNOPTIMISED } from "./runtimes.js";

const FILE_TIMEOUT_S = 300;
const GUEST_FILE_TIMEOUT_S = 600;
const GUEST_TIMEOUT_S = 2400;
const GUEST_PACKAGES = ["wireguard-tools", "iw", "hostapd", "wpasupplicant", "wireless-regdb"];
/** A guest file that says this runs in the guest's first namespace, where its radios are. */
const UNISOLATED = "// Runs in the guest's first network namespace.";
/** A guest file that says this runs under each of these kernels, and not under the usual one. */
const FOR_OLD_KERNELS = "// Runs on the old kernels.";
const SLOW = "// Slow: a whole run gives it one runtime.";
const OLD_KERNELS = ["6.1", "5.10"];
/** What differs most between runtimes: system calls, waiting, starting programs and SQLite. */
const NODE_SAMPLE = [
  "node/node",
  "kernel/process-lifetime",
  "kernel/events",
  "kernel/storms",
  "kernel/overlap",
  "kernel/named-namespaces",
  "kernel/tun",
  "kernel/state-file",
  "kernel/netfilter-relay",
  "pure/adapters",
];
const FILE_MARK = "@@ file ended: ";

const totals = { passed: 0, failed: 0, skipped: 0 };

function filesIn(folder) {
  return readdirSync(`${root}test/${folder}`, { recursive: true }).map((name) => `test/${folder}/${name}`).sort()
    .filter((file) =>
      file.endsWith(".test.ts") && (filters.length === 0 || filters.some((part) => file.includes(part)))
    );
}

const says = (file, mark) => readFileSync(root + file, "utf8").includes(mark);

function run([command, ...commandArgs], extraEnv, cwd = root) {
  return new Promise((resolve) => {
    const child = spawn(command, commandArgs, {
      cwd,
      env: { ...env, ...extraEnv },
      stdio: ["ignore", "pipe", "pipe"],
    });
    let output = "";
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => output += chunk);
    child.on("error", (error) => resolve({ status: 1, output: error.message }));
    child.on("close", (status) => resolve({ status, output: stripVTControlCharacters(output) }));
  });
}

/** A file that prints no totals has failed, as one that forgets to call run() does. */
function record(label, { status, output }, seconds) {
  const count = (name) => Number(new RegExp(`^ +${name}: +(\\d+)`, "m").exec(output)?.[1] ?? NaN);
  const passed = count("Passed") || 0;
  const skips = output.match(/^SKIPPED .*/gm) ?? [];
  const isSound = status === 0 && passed === count("Total") && passed + skips.length > 0;
  const failed = isSound ? 0 : Math.max(1, count("Total") - passed || 0);
  totals.passed += passed;
  totals.failed += failed;
  totals.skipped += skips.length;
  console.log(`${isSound ? "ok  " : "FAIL"}  ${label}: ${passed} passed in ${seconds.toFixed(1)} s`);
  for (const line of isSound ? skips : [output, `exit status ${status}`]) console.log(line);
}

function skip(files, reason) {
  console.log(`\n*** NOT RUN: ${files.join(", ")}\n*** ${reason}\n`);
  totals[process.env.CI === "true" ? "failed" : "skipped"] += files.length;
}

/** The limit also catches a test that leaves a handle open, as uvu then never exits. */
function commandFor(start, file, isIsolated, timeoutS = FILE_TIMEOUT_S) {
  return [
    "timeout",
    "-k",
    "5",
    String(timeoutS),
    ...isIsolated ? ["test/isolate"] : [],
    ...start,
    file,
  ];
}

const isShared = process.argv.length === 2;
const has = (flag) => process.argv.includes(flag);
const isNodeAlone = has("--node") && !has("--bun") && !has("--deno");
const hasNode = isShared || has("--node") || (has("--all") && !has("--bun") && !has("--deno"));
let turn = 0;

/** Where a file is too slow for both, the runtimes take turns. */
const runtimesFor = (isSlow) => isShared && isSlow ? [runtimes[turn++ % runtimes.length]] : runtimes;

const timedJob = (label, ...howToRun) => async () => {
  const start = performance.now();
  record(label, await run(...howToRun), (performance.now() - start) / 1000);
};

function hostJobs(files, jobRuntimes, isIsolated) {
  return files.flatMap((file) =>
    (jobRuntimes ?? runtimesFor(says(file, SLOW))).map((runtime) =>
      timedJob(`${file} (${runtime})`, commandFor(COMMANDS[runtime], file, isIsolated))
    )
  );
}

function nodeJobs(candidates) {
  const files = isShared ? candidates.filter((file) => NODE_SAMPLE.includes(file.slice(5, -8))) : candidates;
  if (!hasNode || files.length === 0) return [];
  const node = fetchNode();
  if (!node) {
    skip(files, "Node's tests need the Node of `engines` on the PATH, or micromamba to fetch it.");
    return [];
  }
  const settingsFor = stageForNode(node);
  return files.map((file) => {
    const { cwd, env, usesSources } = settingsFor(file);
    const command = commandFor([node], file, !file.startsWith("test/pure/"));
    return timedJob(`${file} (node, ${usesSources ? "sources" : "dist"})`, command, env, cwd);
  });
}

/** One boot runs every file under each of the runtimes. */
function guestJob(files, jobRuntimes, oldKernel) {
  const runs = jobRuntimes.flatMap((runtime) => files.map((file) => ({ file, runtime })));
  const script = runs.map(({ file, runtime }) => {
    const command = commandFor(COMMANDS[runtime], file, !says(file, UNISOLATED), GUEST_FILE_TIMEOUT_S);
    return `SECONDS=0; ${shellLine(command)} 2>&1; echo "${FILE_MARK}$? $SECONDS"`;
  }).join("\n");
  return async () => {
    const guestEnv = {
      ...UNOPTIMISED,
      ...oldKernel ? { GUEST_LINUX: oldKernel } : { GUEST_KMOD: `${root}test/guest/kmod` },
      GUEST_TIMEOUT: String(GUEST_TIMEOUT_S),
      NLWASM_TEST_GUEST: "1",
    };
    const { status, output } = await run(["test/guest/guest", "bash", "-c", script], guestEnv);
    const parts = output.split(new RegExp(`${FILE_MARK}(\\d+) (\\d+)\n`));
    if (status === 125 && parts.length === 1) return skip(files, `The QEMU guest cannot run here:\n${output}`);
    runs.forEach(({ file, runtime }, index) => {
      const [text = "", fileStatus = status || 1, seconds = 0] = parts.slice(index * 3, index * 3 + 3);
      const label = `${file} (${runtime}, ${oldKernel ? `Linux ${oldKernel}` : "guest"})`;
      record(label, { status: Number(fileStatus), output: text }, Number(seconds));
    });
  };
}

function planJobs() {
  const [pure, kernel, packaged, guest, conformance] = ["pure", "kernel", "package", "guest", "conformance"].map(
    (folder) => isNodeAlone && !["pure", "kernel"].includes(folder) ? [] : filesIn(folder),
  );
  const ofNode = filesIn("node");
  const old = guest.filter((file) => says(file, FOR_OLD_KERNELS));
  const usual = guest.filter((file) => !old.includes(file));
  if (guest.length > 0) installPackages(GUEST_PACKAGES);
  if (conformance.length > 0) fetchNewIproute();
  const isolation = spawnSync("test/isolate", ["true"], { cwd: root, env, encoding: "utf8" });
  if (isolation.status !== 0 && kernel.length + conformance.length + ofNode.length > 0) {
    skip(
      [kernel, conformance, ofNode].flatMap((files) => files.splice(0)),
      `No network namespace can be made: ${isolation.stderr}`,
    );
  }
  const onNode = nodeJobs([...ofNode, ...kernel, ...pure]);
  if (isNodeAlone) return onNode;
  const takers = new Map(usual.map((file) => [file, runtimesFor(true)]));
  const shares = runtimes.map((runtime) => [usual.filter((file) => takers.get(file).includes(runtime)), [runtime]]);
  // The longest go first.
  return [
    ...usual.length > 0 ? shares.map((share) => guestJob(...share)) : [],
    ...old.length > 0 ? OLD_KERNELS.map((version) => guestJob(old, runtimesFor(true), version)) : [],
    ...hostJobs(conformance, undefined, false),
    ...hostJobs(packaged, runtimes.slice(0, 1), false),
    ...hostJobs(kernel, undefined, true),
    ...onNode,
    ...hostJobs(pure, undefined, false),
  ];
}

installPrerequisites();
const jobs = planJobs();
await Promise.all(Array.from({ length: has("--serial") ? 1 : Math.min(availableParallelism(), 4) }, async () => {
  while (jobs.length > 0) await jobs.shift()();
}));
console.log(`${totals.passed} passed, ${totals.failed} failed, ${totals.skipped} skipped`);
process.exitCode = totals.failed > 0 || totals.passed + totals.skipped === 0 ? 1 : 0;
