// `nlwasm wg up` and `down`: finds the file and the device's name as wg-quick does.

import { existsSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import process from "node:process";
import { messageOf } from "../../../base/errors.ts";
import { quote } from "../../../base/wording.ts";
import { type Config, formatConfig } from "../../../families/wireguard/index.ts";
import { tunnelDown, tunnelUp, type TunnelUpOptions } from "../../../state/tunnel/index.ts";
import { TUNNEL_NAME } from "../../../state/tunnel/settings.ts";
import { UsageError } from "../../command.ts";
import { rollbackSignal } from "../state/confirming.ts";
import { readConfig } from "./configure.ts";
import { changingOptionsOf, onWarning, type WgFlags } from "./flags.ts";

const FOLDER = "/etc/wireguard";
const ACCESS_BY_OTHERS = 0o007;

export function locate(target: string, givenName?: string): { file: string; name: string; isByName: boolean } {
  const isByName = TUNNEL_NAME.test(target) && !/\.conf$/i.test(target);
  const file = isByName ? `${FOLDER}/${target}.conf` : target;
  const name = givenName ?? /^(.*)\.conf$/i.exec(basename(file))?.[1];
  if (name === undefined || (givenName === undefined && !TUNNEL_NAME.test(name))) {
    throw new UsageError(
      "the file must be called NAME.conf, where NAME has up to 15 letters, digits and _=+.-; or else give --name",
    );
  }
  return { file, name, isByName };
}

function optionsOf(flags: WgFlags): TunnelUpOptions {
  const { hooks } = flags;
  if (hooks !== undefined && hooks !== "run" && hooks !== "skip") throw new UsageError("--hooks must be run or skip");
  return { ...changingOptionsOf(flags), hooks };
}

function warnIfExposed(file: string): void {
  const found = statSync(file);
  if (!found.isFile() || (found.mode & ACCESS_BY_OTHERS) === 0) return;
  if ((statSync(dirname(realpathSync(file))).mode & ACCESS_BY_OTHERS) === 0) return;
  onWarning({ message: `every user has access to ${quote(file)}, which holds a private key` });
}

/** A reader finds the old file or the new, and never a part. */
function save(file: string, config: Config): void {
  try {
    if (!statSync(file).isFile()) throw new Error("it is not a regular file");
    const path = realpathSync(file);
    const draft = `${path}.${process.pid}.new`;
    try {
      writeFileSync(draft, formatConfig(config), { mode: 0o600, flag: "wx", flush: true });
      renameSync(draft, path);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch (error) {
    throw new Error(`SaveConfig: cannot write ${quote(file)}, so the tunnel stays up: ${messageOf(error)}`);
  }
}

export async function up(flags: WgFlags, target: string): Promise<void> {
  const [options, { file, name }] = [optionsOf(flags), locate(target, flags.name)];
  const config = await readConfig(file);
  if (config.privateKey && !file.startsWith("/dev/")) warnIfExposed(file);
  await tunnelUp(name, config, { ...options, skipUnresolved: flags["skip-unresolved"], signal: rollbackSignal() });
}

/** What to remove is on record, so a tunnel that is given by its name needs no file. */
export async function down(flags: WgFlags, target: string): Promise<void> {
  const [options, { file, name, isByName }] = [optionsOf(flags), locate(target, flags.name)];
  const config = isByName && !existsSync(file) ? undefined : await readConfig(file);
  await tunnelDown(name, { ...options, config, onSave: (saved) => save(file, saved), signal: rollbackSignal() });
}
