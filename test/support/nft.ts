// Debian's `nft`, as the judge of the firewall.

import { spawnSync } from "node:child_process";
import { run } from "./harness.ts";

export const nft = (script: string) => run("nft", ["-f", "-"], { input: script });

/** Gives nft's errors, or undefined if it took the script. */
export function tryNft(script: string): string | undefined {
  const { status, stderr } = spawnSync("nft", ["-f", "-"], { input: script, encoding: "utf8" });
  return status === 0 ? undefined : stderr;
}

/** Without the time that elements have left. */
export function listRuleset(...flags: string[]): string {
  return run("nft", [...flags, "list", "ruleset"], { maxBuffer: 1 << 28 }).replace(/ expires \w+/g, "");
}
