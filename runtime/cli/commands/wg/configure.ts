// `nlwasm wg setconf`, `addconf` and `syncconf`.

import { type Config, openWireGuard, parseConfig, type SyncChanges } from "../../../families/wireguard/index.ts";
import { toJson } from "../../../base/to-json.ts";
import { parseAddition } from "../../../families/wireguard/config/parse.ts";
import { print } from "../../output/stdout.ts";
import { changingOptionsOf, onWarning, type WgFlags } from "./flags.ts";
import { readInput } from "../../input.ts";

const MOST_MIB = 64;

export async function readConfig(file: string, parse: typeof parseAddition = parseConfig): Promise<Config> {
  return parse(await readInput(file, MOST_MIB), { file, onWarning });
}

function warnOfUnused(config: Config): Config {
  const unused = Object.keys(config.wgQuick ?? {});
  if (unused.length > 0) {
    onWarning({ message: `wg-quick's settings are not applied: ${unused.join(", ")}; \`nlwasm wg up\` applies them` });
  }
  return config;
}

function formatChanges({ fields, addedPeers, removedPeers, changedPeers }: SyncChanges): string {
  return [
    ...fields.map((field) => `change ${field}`),
    ...removedPeers.map((key) => `remove peer ${key}`),
    ...addedPeers.map((key) => `add peer ${key}`),
    ...changedPeers.map((peer) =>
      [
        `change peer ${peer.publicKey}`,
        ...peer.fields,
        ...peer.addedAllowedIps.map((prefix) => `+${prefix}`),
        ...peer.removedAllowedIps.map((prefix) => `-${prefix}`),
      ].join(" ")
    ),
  ].map((line) => `${line}\n`).join("");
}

/** As in wg, what the file leaves out is cleared. */
export async function setconf(flags: WgFlags, name: string, file: string): Promise<void> {
  const { privateKey = null, listenPort = 0, fwmark = null, peers } = warnOfUnused(await readConfig(file));
  await using wireguard = await openWireGuard(changingOptionsOf(flags));
  await wireguard.set(name, { privateKey, listenPort, fwmark, peers, replacePeers: true }, {
    skipUnresolved: flags["skip-unresolved"],
  });
}

/** As in wg, other peers stay, and each peer of the file gets just the file's allowed IPs. */
export async function addconf(flags: WgFlags, name: string, file: string): Promise<void> {
  const config = warnOfUnused(await readConfig(file, parseAddition));
  await using wireguard = await openWireGuard(changingOptionsOf(flags));
  await wireguard.set(name, config, { skipUnresolved: flags["skip-unresolved"] });
}

export async function syncconf(flags: WgFlags, name: string, file: string): Promise<void> {
  const config = warnOfUnused(await readConfig(file));
  await using wireguard = await openWireGuard(changingOptionsOf(flags));
  const changes = await wireguard.sync(name, config, {
    dryRun: flags["dry-run"],
    skipUnresolved: flags["skip-unresolved"],
  });
  if (flags.json) print(`${toJson(changes)}\n`);
  else if (flags["dry-run"]) print(formatChanges(changes));
}
