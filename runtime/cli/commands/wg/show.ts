// `nlwasm wg show` and `showconf`.

import type { Link } from "../../../families/route/index.ts";
import { type Device, formatConfig, openWireGuard } from "../../../families/wireguard/index.ts";
import { toJson } from "../../../base/to-json.ts";
import { escapeControls, quote, suggest } from "../../../base/wording.ts";
import { handleOptionsOf, UsageError } from "../../command.ts";
import { print } from "../../output/stdout.ts";
import type { WgFlags } from "./flags.ts";
import { FIELDS, formatField, SECRET_FIELDS } from "./fields.ts";
import { formatSummary } from "./summary.ts";

const LINK_LOCAL_ZONE = /^(\[(?:fe[89ab][\da-f]|ff[\da-f]2):[^%]*%)(\d+)/;

async function listLinks(flags: WgFlags, kind?: string): Promise<Link[]> {
  const { openRoute } = await import("../../../families/route/index.ts");
  await using net = await openRoute(handleOptionsOf(flags));
  return await net.links.list({ kind }).toArray();
}

/** Puts a link's name in place of its index in link-local endpoints, as wg does. */
export async function nameZones(flags: WgFlags, devices: Device[]): Promise<void> {
  const zoned = devices.flatMap(({ peers }) => peers).filter(({ endpoint }) => LINK_LOCAL_ZONE.test(endpoint ?? ""));
  if (zoned.length === 0) return;
  const names = new Map((await listLinks(flags)).map(({ index, name }) => [String(index), escapeControls(name)]));
  for (const peer of zoned) {
    peer.endpoint = peer.endpoint!.replace(LINK_LOCAL_ZONE, (_, start, index) => start + (names.get(index) ?? index));
  }
}

/** Asks the route family, which needs no root. */
async function showInterfaces(flags: WgFlags): Promise<void> {
  const names = (await listLinks(flags, "wireguard")).map(({ name }) => name);
  if (flags.json) print(`${toJson(names)}\n`);
  else if (names.length > 0) print(`${names.map(escapeControls).join(" ")}\n`);
}

export async function show(flags: WgFlags, target = "all", field?: string): Promise<void> {
  if (field !== undefined) {
    if (target === "interfaces") throw new UsageError("wg show interfaces takes no field");
    if (!FIELDS.has(field)) throw new UsageError(`unknown field ${quote(field)}${suggest(field, FIELDS.keys())}`);
    if (flags.json) throw new UsageError("--json prints whole devices: give no field, and --secrets for the keys");
  }
  if (target === "interfaces") return showInterfaces(flags);
  const isAll = target === "all";
  const options = { secrets: flags.secrets || SECRET_FIELDS.includes(field ?? "") };
  await using wireguard = await openWireGuard(handleOptionsOf(flags));
  const devices = isAll ? await wireguard.list(options).toArray() : [await wireguard.get(target, options)];
  if (flags.json) return print(`${toJson(isAll ? devices : devices[0])}\n`);
  await nameZones(flags, devices);
  if (field === undefined) print(devices.map(formatSummary).join("\n"));
  else for (const device of devices) print(formatField(device, field, { withName: isAll }));
}

export async function showconf(flags: WgFlags, name: string): Promise<void> {
  await using wireguard = await openWireGuard(handleOptionsOf(flags));
  const device = await wireguard.get(name, { secrets: true });
  await nameZones(flags, [device]);
  print(formatConfig(device));
}
