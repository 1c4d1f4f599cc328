// Starts a watchdog: a relay on this machine that carries no netlink, and only holds one transaction's undo.

import { spawn } from "node:child_process";
import { createRequire } from "node:module";
import process from "node:process";
import { fileURLToPath } from "node:url";
import type { Deadline } from "../../../base/deadline.ts";
import { ownProcessId } from "../../../transport/kernel/processes.ts";
import { enterRemoteNamespace } from "../../../transport/remote/namespace.ts";
import { RelayProcess } from "../../../transport/remote/relay-process.ts";
import type { PinnedNamespace } from "../../../transport/transport.ts";
import type { Holder } from "./held-undo.ts";

/** A watchdog that dies closes its pipes, so this only ends the wait for one that hangs. */
const SILENCE_MS = 60_000;
/** This file, and the watchdog's script beside it, in the sources and in the built package. */
const LAYOUTS = [
  ["/runtime/state/change/keeper/watchdog.ts", "./watchdog-main.ts"],
  ["/dist/chunks/watchdog.js", "../watchdog.js"],
  ["/dist/bun/chunks/watchdog.js", "../watchdog.js"],
] as const;
const DENO_FLAGS = ["run", "--quiet", "--no-config", "--allow-all"];
/** Bun would otherwise obey a .env and a bunfig.toml of the current folder. */
const BUN_FLAGS = ["--env-file=/dev/null", "--config=/dev/null"];
/** What the watchdog prints becomes part of an error's message. */
const NODE_FLAGS = ["--disable-warning=ExperimentalWarning", "--disable-warning=SecurityWarning"];

/** A CommonJS bundle by Bun has the path that this file had at the build, where anything may lie by now. */
const isInlined = (url: string) => !(fileURLToPath(url) in createRequire(url).cache);

/** In a compiled program `execPath` is that program, which must not be started a second time. */
function runtimeArguments(): string[] {
  const { Bun, Deno } = globalThis as { Bun?: unknown; Deno?: { build: { standalone?: boolean } } };
  // Bun can bundle `import.meta.url` as CommonJS, but not `import.meta` alone.
  const url = import.meta.url;
  const script = LAYOUTS.find(([own]) => url.endsWith(own))?.[1];
  if (
    Deno?.build.standalone || !url.startsWith("file:") || url.includes("$bunfs") || !script || (Bun && isInlined(url))
  ) {
    throw new Error("this program is compiled or bundled, so nlwasm's own files are not there to run");
  }
  return [...Deno ? DENO_FLAGS : Bun ? BUN_FLAGS : NODE_FLAGS, fileURLToPath(new URL(script, url))];
}

export async function startWatchdog(namespace: PinnedNamespace, deadline: Deadline): Promise<Holder> {
  // A session of its own keeps it from the signals of this one's terminal and process group.
  const child = spawn(process.execPath, [...runtimeArguments(), String(ownProcessId())], { detached: true });
  const relay = new RelayProcess(child, process.execPath, SILENCE_MS);
  const stop = () => relay.close();
  try {
    const { host } = await deadline.race(enterRemoteNamespace(relay, () => stop, namespace.netns));
    if (!await deadline.race(host.undoKeeper!.begin())) throw new Error("nlwasm has been upgraded since it was loaded");
    return { keeper: host.undoKeeper!, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
