// Runs a tunnel's hooks and resolvconf. Both act on this machine, in this process's namespace.

import { spawn } from "node:child_process";
import { accessSync, constants, readFileSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import process from "node:process";
import { messageOf, NlwasmError, PolicyError } from "../../base/errors.ts";
import { requirePermissions } from "../../base/runtimes/permissions.ts";
import { escapeControls } from "../../base/wording.ts";
import { WG_QUICK_KEYS } from "../../families/wireguard/config/values.ts";
import type { WgQuickConfig } from "../../families/wireguard/types.ts";
import type { HandleOptions } from "../../socket/options.ts";
import type { Settings } from "./settings.ts";

export type Phase = "preUp" | "postUp" | "preDown" | "postDown";

/** Debian's resolvconf ranks its entries by the patterns in this file. */
const INTERFACE_ORDER = "/etc/resolvconf/interface-order";
/**
 * Holds under `ip netns exec` and `unshare -n`, where resolvconf would change the resolver of the machine's first
 * namespace: resolvconf keeps its entries in /run. A shell is asked, as Deno reads /proc only with --allow-all.
 */
const SHARES_RESOLVER = "[ /proc/1/root/run -ef /run ] && ! [ /proc/1/ns/net -ef /proc/self/ns/net ]";

const nameOf = (phase: Phase) => WG_QUICK_KEYS.find(({ field }) => field === phase)!.name;

/** Says where the tunnel is, unless it is where programs run. */
export function placeOf({ netns, transport }: HandleOptions): string | undefined {
  return transport ? "on another host" : netns === undefined ? undefined : "in another namespace";
}

interface Run {
  /** Without it, the program reads this process's input. */
  readonly input?: string | undefined;
  readonly env?: Record<string, string | undefined> | undefined;
  readonly signal?: AbortSignal | undefined;
}

/** Resolves to how the program failed, if it did. */
function runProgram([program, ...words]: string[], { input, env, signal }: Run): Promise<string | undefined> {
  signal?.throwIfAborted();
  return new Promise((resolve, reject) => {
    const child = spawn(program!, words, {
      env: env ?? process.env,
      stdio: [input === undefined ? "inherit" : "pipe", "inherit", "inherit"],
    });
    const stop = () => child.kill();
    signal?.addEventListener("abort", stop);
    const end = (failure: string | undefined) => {
      signal?.removeEventListener("abort", stop);
      if (signal?.aborted) reject(signal.reason);
      else resolve(failure);
    };
    child.on("error", (error) => end(`could not start: ${escapeControls(messageOf(error))}`));
    child.on(
      "exit",
      (status, name) => end(name ? `was ended by ${name}` : status ? `exited with ${status}` : undefined),
    );
    // The exit status tells of a program that did not read its input.
    child.stdin?.on("error", () => {}).end(input);
  });
}

/** These are asked for beforehand, as the runtime would refuse midway, when the network has been changed. */
const TO_RUN = [{ name: "run" }, { name: "env" }] as const;

/** Refuses hooks of these phases unless the caller has said what to do with them, and they would act on the tunnel. */
export function checkHooks(
  attempt: string,
  text: WgQuickConfig,
  phases: readonly Phase[],
  options: HandleOptions & { readonly hooks?: "run" | "skip" | undefined },
): void {
  const names = phases.filter((phase) => text[phase]?.length).map(nameOf).join(", ");
  if (names === "" || options.hooks === "skip") return;
  const place = placeOf(options);
  if (place === undefined && options.hooks === "run") return requirePermissions(attempt, "for hooks", ...TO_RUN);
  const reason = place === undefined
    ? 'which are shell commands; give --hooks run or --hooks skip (the option hooks: "run" or "skip")'
    : `which would run here while the tunnel is ${place}; run nlwasm there, or give --hooks skip`;
  throw new PolicyError(`${attempt}: the file has hooks (${names}), ${reason}`, "hooks");
}

/** A hook's text is never shown, as it may hold a key. */
export async function runHooks(
  attempt: string,
  name: string,
  text: WgQuickConfig,
  phase: Phase,
  signal: AbortSignal | undefined,
): Promise<void> {
  for (const [index, hook] of (text[phase] ?? []).entries()) {
    // The text goes in the environment, which other users cannot read, unlike the arguments.
    const env = { ...process.env, INTERFACE: name, NLWASM_HOOK: hook.replaceAll("%i", name) };
    const failure = await runProgram(["bash", "-e", "-o", "pipefail", "-c", 'eval "$NLWASM_HOOK"'], { env, signal });
    if (failure) throw new NlwasmError("PROGRAM", `${attempt}: ${nameOf(phase)} number ${index + 1} ${failure}`);
  }
}

function findResolvconf(): string | undefined {
  const folders = [...(process.env.PATH ?? "").split(":").filter(isAbsolute), "/usr/sbin", "/sbin"];
  return folders.map((folder) => join(folder, "resolvconf")).find((path) => {
    try {
      accessSync(path, constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

export function requireDnsPermissions(attempt: string): void {
  requirePermissions(attempt, "for DNS", ...TO_RUN, { name: "read" });
}

/** Says why resolvconf cannot serve this tunnel, if it cannot. */
export async function obstacleToDns(attempt: string, options: HandleOptions): Promise<string | undefined> {
  const place = placeOf(options);
  if (place) return `the tunnel is ${place}, and resolvconf would change the resolver here`;
  requireDnsPermissions(attempt);
  if (!findResolvconf()) return "there is no resolvconf";
  const sharesResolver = await runProgram(["/bin/sh", "-c", SHARES_RESOLVER], { input: "" }) === undefined;
  return sharesResolver ? "resolvconf would change the resolver of the machine's first namespace" : undefined;
}

/** The name under which resolvconf ranks the tunnel's servers first. */
export function dnsEntryOf(name: string): string {
  try {
    const prefix = /^([a-z\d-]+)\*$/im.exec(readFileSync(INTERFACE_ORDER, "utf8"))?.[1];
    return prefix ? `${prefix}.${name}` : name;
  } catch (error) {
    if ((error as { code?: string }).code === "ENOENT") return name;
    throw error;
  }
}

async function resolvconf(attempt: string, words: string[], input: string, signal?: AbortSignal): Promise<void> {
  const failure = await runProgram([findResolvconf() ?? "resolvconf", ...words], { input, signal });
  if (failure) throw new NlwasmError("PROGRAM", `${attempt}: \`resolvconf ${words.join(" ")}\` ${failure}`);
}

/** While the entry is there, only its servers are asked. */
export function addDns(attempt: string, entry: string, settings: Settings, signal?: AbortSignal): Promise<void> {
  const lines = settings.nameservers.map((server) => `nameserver ${server}\n`);
  if (settings.searchDomains.length > 0) lines.push(`search ${settings.searchDomains.join(" ")}\n`);
  return resolvconf(attempt, ["-a", entry, "-m", "0", "-x"], lines.join(""), signal);
}

export function removeDns(attempt: string, entry: string): Promise<void> {
  return resolvconf(attempt, ["-d", entry, "-f"], "");
}
