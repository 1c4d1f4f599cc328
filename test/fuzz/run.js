// npm run fuzz [-- --seconds N] [--bun|--deno] [TARGET...]

import { spawnSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import process from "node:process";
import { parseArgs } from "node:util";
import { COMMANDS, env, root, runtimes } from "../runtimes.js";
import { buildCore, CORE_TARGETS, folder, fuzzCore } from "./core.js";

const TARGETS = [...CORE_TARGETS, "specs", "wireguard", "elements", "hex", "pcap", "frames"];
const OPTIONS = { seconds: { type: "string", default: "300" }, bun: { type: "boolean" }, deno: { type: "boolean" } };

function readArguments() {
  try {
    const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
    if (!/^[1-9]\d*$/.test(values.seconds)) throw new Error("--seconds must be a whole number above 0");
    const unknown = positionals.find((name) => !TARGETS.includes(name));
    if (unknown) throw new Error(`there is no target ${unknown}; choose from ${TARGETS.join(", ")}`);
    return { seconds: Number(values.seconds), targets: positionals.length > 0 ? positionals : TARGETS };
  } catch (error) {
    console.error(error.message);
    process.exit(2);
  }
}

/** The runtimes share the target's time. A parser that never returns is a fault too. */
function fuzzParser(target, seconds) {
  return runtimes.map((runtime) => {
    const [command, ...args] = [...COMMANDS[runtime], "test/fuzz/parsers.ts", target, `${seconds / runtimes.length}`];
    const options = { cwd: root, env, stdio: "inherit", timeout: (seconds + 60) * 1000, killSignal: "SIGKILL" };
    const { status, error } = spawnSync(command, args, options);
    if (error) console.log(`${target} under ${runtime}: FAULT, ${error.message}`);
    return status === 0;
  }).every(Boolean);
}

const { seconds, targets } = readArguments();
mkdirSync(folder, { recursive: true });
if (targets.some((target) => CORE_TARGETS.includes(target))) buildCore();
for (const target of targets) {
  if (!(CORE_TARGETS.includes(target) ? fuzzCore : fuzzParser)(target, seconds)) process.exitCode = 1;
}
