// Brings a WireGuard tunnel up and takes it down, as wg-quick does. The kernel's part of each is one transaction.
// Hooks run outside it, so that one may itself call nlwasm without waiting for the namespace's lock.

import { messageOf, NlwasmError, PolicyError } from "../../base/errors.ts";
import { anyObject, boolean, callback, check, checkOptions, oneOf } from "../../base/input.ts";
import { ignoreErrno } from "../../families/common/refusals.ts";
import type { Config } from "../../families/wireguard/types.ts";
import { CALL_RULES, HANDLE_RULES, type HandleOptions } from "../../socket/options.ts";
import type { Engine } from "../change/engine.ts";
import { type Purpose, runnerOn } from "../change/transaction.ts";
import { Sources } from "../mirror/mirror.ts";
import { Store } from "../mirror/store.ts";
import { addTunnel, hasLink, presentConfig, removeTunnel } from "./network.ts";
import {
  addDns,
  checkHooks,
  dnsEntryOf,
  obstacleToDns,
  placeOf,
  removeDns,
  requireDnsPermissions,
  runHooks,
} from "./programs.ts";
import { recall, remember, type TunnelMemo } from "./record.ts";
import { isSaved, type Settings, settingsOf, textOf, tunnelName } from "./settings.ts";

interface TunnelOptions extends Pick<HandleOptions, "netns" | "transport" | "onWarning"> {
  /** Whether the file's shell commands are run or skipped. If this is left out, a file that has any is refused. */
  readonly hooks?: "run" | "skip" | undefined;
  /** Ends the call, and a hook that is running. A tunnel that is not yet wholly up is taken back. */
  readonly signal?: AbortSignal | undefined;
}

/** The options of `tunnelUp`. */
export interface TunnelUpOptions extends TunnelOptions {
  /** If an endpoint's name does not resolve, tell `onWarning` and go on without that endpoint. */
  readonly skipUnresolved?: boolean | undefined;
}

/** The options of `tunnelDown`. */
export interface TunnelDownOptions extends TunnelOptions {
  /** The tunnel's file, which is needed only for its `PreDown`, `PostDown` and `SaveConfig`. */
  readonly config?: Config | undefined;
  /** With `SaveConfig = true`, is given the present configuration, keys included. If it throws, the tunnel stays. */
  readonly onSave?: ((config: Config) => void | Promise<void>) | undefined;
}

const { netns, transport, onWarning } = HANDLE_RULES;
const RULES = { netns, transport, onWarning, signal: CALL_RULES.signal, hooks: oneOf(["run", "skip"]) };

interface Namespace extends AsyncDisposable {
  run<T>(purpose: Purpose, work: (engine: Engine) => Promise<T>, signal: AbortSignal | undefined): Promise<T>;
}

/** A source that mirrors nothing, as only its transactions are needed. */
async function openNamespace({ netns, transport, onWarning, signal }: TunnelOptions): Promise<Namespace> {
  const sources = new Sources(new Store(undefined));
  await sources.add({ name: "local", kinds: [], netns, transport, onWarning }, { signal }).catch(async (error) => {
    await sources.close();
    throw error;
  });
  const run = runnerOn(sources);
  return {
    run: (purpose, work, signal) => run(purpose, work, { signal }),
    [Symbol.asyncDispose]: () => sources.close(),
  };
}

function warn({ onWarning }: TunnelOptions, message: string): void {
  onWarning?.({ message, operation: "tunnel", kernelMessage: "", attribute: undefined });
}

/** Only resolvconf on the tunnel's own host, in its namespace, can take its DNS back. */
function requireDnsInReach(attempt: string, memo: TunnelMemo | undefined, options: TunnelOptions): void {
  if (!memo?.dnsEntry) return;
  const place = placeOf(options);
  if (place) throw new PolicyError(`${attempt}: its DNS was given to resolvconf ${place}; run nlwasm there`);
  requireDnsPermissions(attempt);
}

/** Gives the record of a tunnel of this name whose link another program has deleted. */
async function requireFreeName(engine: Engine, attempt: string, name: string): Promise<TunnelMemo | undefined> {
  const memo = await recall(engine, name);
  const isUp = memo && await hasLink(engine.tx, name, memo);
  if (!isUp && !await ignoreErrno("ENODEV", engine.tx.links.get(name))) return memo;
  const reason = isUp ? "it is already up" : "another link has that name";
  throw engine.connection.call(attempt, undefined).refusal("newlink", "EEXIST", reason);
}

async function chooseDnsEntry(attempt: string, name: string, settings: Settings, options: TunnelOptions) {
  if (settings.nameservers.length + settings.searchDomains.length === 0) return undefined;
  const obstacle = await obstacleToDns(attempt, options);
  if (obstacle) warn(options, `DNS is not set, so names are still resolved as before: ${obstacle}`);
  return obstacle ? undefined : dnsEntryOf(name);
}

/** Removes the tunnel of `memo`, unless another call has done so meanwhile. */
async function removeAndForget(engine: Engine, name: string, memo: TunnelMemo): Promise<void> {
  if ((await recall(engine, name))?.index !== memo.index) return;
  await removeTunnel(engine.tx, name, memo);
  await remember(engine, name, undefined);
}

/**
 * Makes the WireGuard device `name` with the addresses, MTU, routes and DNS of a wg-quick file, wholly or not at all.
 *
 * ```ts
 * await tunnelUp("wg0", parseConfig(text), { onWarning: ({ message }) => console.warn(message) });
 * ```
 */
export async function tunnelUp(name: string, config: Config, options: TunnelUpOptions = {}): Promise<void> {
  const attempt = `bringing up the tunnel ${check("bringing up a tunnel", name, tunnelName, "name")}`;
  checkOptions(options, { ...RULES, skipUnresolved: boolean });
  const { signal, skipUnresolved } = options;
  const settings = await settingsOf(attempt, config);
  checkHooks(attempt, settings.text, ["preUp", "postUp", "preDown", "postDown"], options);
  const hooks = options.hooks === "run" ? settings.text : {};
  const dnsEntry = await chooseDnsEntry(attempt, name, settings, options);
  if (!config.privateKey && !hooks.postUp?.length) warn(options, `${name} carries nothing until it has a PrivateKey`);

  await using namespace = await openNamespace(options);
  const abandoned = await namespace.run("read", (engine) => requireFreeName(engine, attempt, name), signal);
  requireDnsInReach(attempt, abandoned, options);
  if (abandoned?.dnsEntry) await removeDns(attempt, abandoned.dnsEntry);
  await runHooks(attempt, name, hooks, "preUp", signal);
  const memo = await namespace.run("converge", async (engine) => {
    const left = await requireFreeName(engine, attempt, name);
    if (left) await removeTunnel(engine.tx, name, left);
    const made = await addTunnel(engine, { attempt, name, config, settings, skipUnresolved });
    const awaitsHooks = Boolean(hooks.preDown?.length || hooks.postDown?.length);
    const memo = { ...made, dnsEntry, awaitsHooks, saveConfig: settings.saveConfig };
    await remember(engine, name, memo);
    return memo;
  }, signal);
  try {
    if (dnsEntry) await addDns(attempt, dnsEntry, settings, signal);
    await runHooks(attempt, name, hooks, "postUp", signal);
  } catch (error) {
    // A resolvconf that failed may still have stored the entry.
    if (dnsEntry) await removeDns(attempt, dnsEntry).catch((failure) => warn(options, messageOf(failure)));
    await namespace.run("converge", (engine) => removeAndForget(engine, name, memo), undefined).catch((failure) => {
      throw new NlwasmError("PROGRAM", `${messageOf(error)}; the tunnel is still up: ${messageOf(failure)}`, {
        cause: error,
      });
    });
    throw error;
  }
}

/** Refuses to lose what only the tunnel's file could put right. */
function requireFile(attempt: string, memo: TunnelMemo, { config, hooks }: TunnelDownOptions): void {
  if (config || !memo.awaitsHooks || hooks === "skip") return;
  throw new PolicyError(`${attempt}: it has PreDown or PostDown hooks; give its file, or --hooks skip`, "config");
}

/** Removes what `tunnelUp` made for the tunnel `name`, and nothing else. */
export async function tunnelDown(name: string, options: TunnelDownOptions = {}): Promise<void> {
  const attempt = `taking down the tunnel ${check("taking down a tunnel", name, tunnelName, "name")}`;
  checkOptions(options, { ...RULES, config: anyObject, onSave: callback });
  const { config, onSave, signal } = options;
  const text = config ? textOf(attempt, config) : {};
  const saves = isSaved(attempt, text);
  checkHooks(attempt, text, ["preDown", "postDown"], options);
  const hooks = options.hooks === "run" ? text : {};

  await using namespace = await openNamespace(options);
  const memo = await namespace.run("read", async (engine) => {
    const found = await recall(engine, name);
    if (found) return found;
    const reason = await ignoreErrno("ENODEV", engine.tx.links.get(name))
      ? "there is no record that nlwasm brought this link up, so it is left as it is"
      : "it is not up";
    throw new NlwasmError("NOT_UP", `${attempt}: ${reason}`);
  }, signal);
  requireDnsInReach(attempt, memo, options);
  requireFile(attempt, memo, options);
  await runHooks(attempt, name, hooks, "preDown", signal);
  await namespace.run("converge", async (engine) => {
    if (saves && onSave) {
      if (await hasLink(engine.tx, name, memo)) await onSave(await presentConfig(engine.tx, memo, config!));
    } else if (config ? saves : memo.saveConfig) {
      warn(options, `SaveConfig: ${name} is not saved, as there is no file to save it to`);
    }
    await removeAndForget(engine, name, memo);
  }, signal);
  const afterwards = `the tunnel ${name} is down`;
  try {
    if (memo.dnsEntry) await removeDns(afterwards, memo.dnsEntry);
  } finally {
    await runHooks(afterwards, name, hooks, "postDown", signal).catch((error) => {
      // The signal's own reason would suggest that nothing has changed.
      throw signal?.aborted
        ? new NlwasmError("PROGRAM", `${afterwards}: PostDown was stopped`, { cause: error })
        : error;
    });
  }
}
