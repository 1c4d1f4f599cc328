// Has `ip` and `tc` make set-ups, has nlwasm make each again, and compares the two.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { createInterface } from "node:readline";
import { parseArgs } from "node:util";
import { fetchKernelSource, fetchNewIproute, installPackages, kernelTcTests } from "../prerequisites.js";
import { COMMANDS, env, root, runtimes, shellLine, UNOPTIMISED } from "../runtimes.js";
import { DEPLOYED } from "./set-ups/deployed.js";
import { kernelTcSetUps } from "./set-ups/kernel-tc.js";
import { tally } from "./tally.js";

const USAGE = `usage: npm run conformance -- [--bun | --deno] [--only REGEX] [--sample N] [--via add,undo,restore]
                              [--jobs N] [--guest] [--verbose]`;
const WAYS = ["add", "undo", "restore"];
const GUEST_PREPARATION = [
  // New namespaces then have no gre0, sit0 and the like.
  "echo 2 >/proc/sys/net/core/fb_tunnels_only_for_init_net",
  // The kernel does not load these on demand.
  "modprobe -qa fou mpls_iptunnel mpls_router vrf ila sch_teql",
];

function stop(message) {
  console.error(message);
  process.exit(2);
}

function readOptions() {
  const [text, flag] = [{ type: "string" }, { type: "boolean" }];
  const known = { only: text, sample: text, via: text, jobs: text, guest: flag, verbose: flag, bun: flag, deno: flag };
  try {
    const { only = "", sample, via, jobs = "1", ...flags } = parseArgs({ options: known }).values;
    for (const [name, value = "1"] of Object.entries({ sample, jobs })) {
      if (!/^[1-9]\d*$/.test(value)) throw new Error(`--${name} must be a whole number above 0`);
    }
    const ways = [...new Set(via?.split(",") ?? WAYS)];
    if (!ways.every((way) => WAYS.includes(way))) throw new Error(`--via takes ${WAYS.join(", ")}`);
    return { ...flags, only: new RegExp(only), sample: Number(sample ?? Infinity), jobs: Number(jobs), ways };
  } catch (error) {
    stop(`${error.message}\n${USAGE}`);
  }
}

function chooseSetUps({ only, sample }) {
  const route = JSON.parse(readFileSync(new URL("set-ups/route.json", import.meta.url), "utf8"))
    .map(({ id, kind, setup, command }) => ({ id, kind, lines: [...setup, command] }));
  const suites = { route, deployed: DEPLOYED, tc: kernelTcSetUps(kernelTcTests) };
  return Object.entries(suites).flatMap(([suite, all]) => {
    const chosen = all.filter(({ id, kind }) => [suite, kind, id].some((name) => only.test(name)));
    const length = Math.min(sample, chosen.length);
    return Array.from({ length }, (_, at) => chosen[Math.floor(at * chosen.length / length)])
      .map((setUp) => ({ ...setUp, suite, judge: suite === "tc" ? "tc" : "route" }));
  }).map((setUp, key) => ({ ...setUp, key }));
}

function print({ result, suite, id, kind, runtime, way, place, detail = "" }) {
  if (!options.verbose && result !== "different" && result !== "crashed") return;
  const shown = options.verbose ? detail : detail.slice(0, 400);
  console.log(`${result.toUpperCase()} ${suite} ${id} (${kind}; ${way}, ${runtime}, ${place})${shown && `: ${shown}`}`);
}

/** Runs one worker for each runtime in turn, so that they share a boot of the guest. */
async function runLane(place, share, file) {
  writeFileSync(file, JSON.stringify({ setUps: share, ways: options.ways }));
  const limitS = 240 + share.length * 20;
  const workers = runtimes.map((runtime) =>
    shellLine([
      "timeout",
      "-k",
      "5",
      String(limitS),
      "test/isolate",
      ...COMMANDS[runtime],
      "test/conformance/worker.ts",
      file,
    ])
  );
  const [command, ...args] = place === "guest"
    ? ["test/guest/guest", "bash", "-c", [...GUEST_PREPARATION, ...workers].join("\n")]
    : ["bash", "-c", workers.join("\n")];
  const laneEnv = {
    ...env,
    ...place === "guest" && UNOPTIMISED,
    PATH: `${iproute}:${env.PATH}`,
    GUEST_TIMEOUT: String(limitS * (runtimes.length + 1)),
  };
  const child = spawn(command, args, { cwd: root, env: laneEnv, stdio: ["ignore", "pipe", "inherit"] });
  const closed = once(child, "close");
  const rows = new Map();
  const labelOf = ({ key, runtime, way }) => `${key} ${runtime} ${way}`;
  function take(verdict) {
    const row = { ...setUps[verdict.key], ...verdict, place };
    rows.set(labelOf(row), row);
    if (place === "guest" || row.result !== "unmade") print(row);
  }
  for await (const line of createInterface({ input: child.stdout })) {
    if (line.startsWith('{"runtime"')) take(JSON.parse(line));
    else console.log(line);
  }
  await closed;
  const due = share.flatMap(({ key }) =>
    runtimes.flatMap((runtime) => options.ways.map((way) => ({ key, runtime, way })))
  );
  for (const each of due) {
    if (!rows.has(labelOf(each))) take({ ...each, result: "crashed", detail: "the worker ended with no verdict" });
  }
  return [...rows.values()];
}

async function runAt(place, chosen) {
  const folder = mkdtempSync(join(tmpdir(), "nlwasm-"));
  const length = Math.min(options.jobs, chosen.length);
  const shares = Array.from({ length }, (_, lane) => chosen.filter((_, at) => at % length === lane));
  try {
    return (await Promise.all(shares.map((share, lane) => runLane(place, share, `${folder}/${lane}.json`)))).flat();
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const options = readOptions();
// The newer iproute2 links to the libraries of Debian's own.
installPackages(["iproute2", "xz-utils"]);
fetchKernelSource();
const iproute = fetchNewIproute();
if (!iproute || !existsSync(kernelTcTests)) stop("The judges need Debian's packages, which could not be fetched.");
const setUps = chooseSetUps(options);

// A kernel that loads modules is left alone: loading gre or bonding adds links to the machine's own namespace.
const onHost = options.guest || existsSync("/proc/modules") ? [] : await runAt("host", setUps);
const unmade = new Set(onHost.filter(({ result }) => result === "unmade").map(({ key }) => key));
const judged = onHost.filter(({ key }) => !unmade.has(key));
const inGuest = await runAt("guest", setUps.filter(({ key }) => onHost.length === 0 || unmade.has(key)));

const { table, faults } = tally([...judged, ...inGuest]);
console.log([...table, ...faults.map((fault) => `FAIL  ${fault}`)].join("\n"));
process.exitCode = faults.length > 0 ? 1 : 0;
