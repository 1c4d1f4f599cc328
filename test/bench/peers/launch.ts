// Runs a program under programs/launch.c, in the folder of the prepared contenders.

import { spawn } from "node:child_process";
import { closeSync, openSync, readFileSync } from "node:fs";

const TIMEOUT_MS = 300_000;
let pinning: string[] = [];

/** Confines every later program, with all of its threads, to the last CPU that this process may use. */
export function pinToOneCore() {
  const [, cpu] = /^Cpus_allowed_list:.*\b(\d+)$/m.exec(readFileSync("/proc/self/status", "utf8"));
  pinning = ["taskset", "--cpu-list", cpu];
}

/** Output goes to a file, so that no reader competes with what is measured. */
export function launch(command: string[], output: string) {
  const files = [openSync(output, "w"), openSync("stderr", "w")];
  const [program, ...args] = [...pinning, "./launch", "usage", ...command];
  const child = spawn(program, args, { stdio: ["ignore", ...files] });
  files.forEach((file) => closeSync(file));
  const timer = setTimeout(() => child.kill("SIGKILL"), TIMEOUT_MS);
  let [isRunning, wasStopped] = [true, false];
  const exit = new Promise((resolve) => child.on("exit", resolve)).finally(() => {
    isRunning = false;
    clearTimeout(timer);
  });
  return {
    isRunning: () => isRunning,
    stop() {
      wasStopped ||= child.kill("SIGTERM");
    },
    /** Throws if the program failed, unless its errors hold the text `expected`. */
    async usage(expected?: string) {
      const status = await exit;
      const errors = readFileSync("stderr", "utf8");
      if (status === null) throw new Error(`no end after ${TIMEOUT_MS / 1000} s`);
      const hasFailed = status !== 0 && !wasStopped;
      if (hasFailed && !(expected && errors.includes(expected))) throw new Error(`exit status ${status}\n${errors}`);
      const [wallMs, cpuMs, peakKib] = readFileSync("usage", "utf8").split(" ").map(Number);
      const stall = /^longest stall (\S+)$/m.exec(errors);
      return {
        wallMs,
        cpuMs,
        peakMb: peakKib / 1024,
        stallMs: stall ? Number(stall[1]) : undefined,
        errors,
        hasFailed,
      };
    },
  };
}
