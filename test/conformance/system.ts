// What the judges need of the system: iproute2, sysctls and new network namespaces.

import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { theAdapter } from "../../adapters/index.ts";

const CLONE_NEWNET = 0x40000000;
const { unshare } = theAdapter().libc;

/** Runs the lines in one process of `ip`, `tc` or `bridge`. The command may have options. */
export function batch(command: string, lines: string[]) {
  const [program, ...options] = command.split(" ");
  const input = `${lines.join("\n")}\n`;
  const result = spawnSync(program, [...options, "-batch", "-"], { input, encoding: "utf8", maxBuffer: 1 << 26 });
  if (result.error) throw result.error;
  const complaint = result.stderr.trim().split("\n").find((line) => !line.startsWith("Warning"));
  return { stdout: result.stdout, complaint: result.status === 0 ? undefined : complaint || `${program} failed` };
}

const pathOf = (name: string) => `/proc/sys/${name.replace(/[./]/g, (mark) => mark === "." ? "/" : ".")}`;
export const writeSysctl = (name: string, value: unknown) => writeFileSync(pathOf(name), String(value));

export function readSysctl(name: string): string | undefined {
  try {
    return readFileSync(pathOf(name), "utf8").trim();
  } catch (error) {
    if (error.code !== "ENOENT") throw error;
  }
}

/** Moves this thread, and so the programs that it starts, to a new network namespace. */
export function enterNewNamespace() {
  if (unshare(CLONE_NEWNET) !== 0) throw new Error("cannot make a network namespace");
}

/** The kind of link that stands for a network card: `dummy`, or `ifb` on a kernel without it. */
export function cardKind(): string {
  enterNewNamespace();
  return batch("ip", ["link add probe type dummy"]).complaint ? "ifb" : "dummy";
}
