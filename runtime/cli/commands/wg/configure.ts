// `nlwasm wg setconf` and `syncconf`.

import { type Config, openWireGuard, parseConfig, type SyncChanges } from "../../../families/wireguard/index.ts";
import { toJson } from "../../../base/to-json.ts";
import { handleOptionsOf } from "../../command.ts";
import { print } from "../../output/stdout.ts";
import type { WgFlags } from "./flags.ts";
import { readInput } from "../../input.ts";

const MOST_MIB = 64;

async function readConfig(file: string): Promise<Config> {
  const config = parseConfig(await readInput(file, MOST_MIB), { file });
  const unused = Object.keys(config.wgQuick ?? {});
  if (unused.length > 0) console.error(`nlwasm: warning: wg-quick's settings are not applied: ${unused.join(", ")}`);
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
  const { privateKey = null, listenPort = 0, fwmark = null, peers } = await readConfig(file);
  await using wireguard = await openWireGuard(handleOptionsOf(flags));
  await wireguard.set(name, { privateKey, listenPort, fwmark, peers, replacePeers: true });
}

export async function syncconf(flags: WgFlags, name: string, file: string): Promise<void> {
  const config = await readConfig(file);
  await using wireguard = await openWireGuard(handleOptionsOf(flags));
  const changes = await wireguard.sync(name, config, { dryRun: flags["dry-run"] });
  if (flags.json) print(`${toJson(changes)}\n`);
  else if (flags["dry-run"]) print(formatChanges(changes));
}
