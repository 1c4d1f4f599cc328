// Reads every list of a declared set from the network.

import { LINKS } from "../../../families/route/link/resource/resource.ts";
import type { Values } from "../../../model/field.ts";
import { DEFAULT_OWNER } from "../plan/input.ts";
import { LISTS } from "../plan/lists/registry.ts";
import { loadRecord } from "../plan/ownership/record.ts";
import type { Wanted } from "../plan/types.ts";
import type { Workspace } from "../plan/workspace.ts";
import { exportEthtool } from "./ethtool.ts";
import { exportFirewall } from "./firewall.ts";
import { keyedExporter } from "./keyed.ts";
import { exportLinks } from "./links.ts";
import { type Exporter, Reader } from "./reader.ts";
import { exportAddresses, exportRoutes, exportRules } from "./routing.ts";
import { exportSysctls } from "./sysctl.ts";
import { exportTc } from "./tc.ts";
import { exportCountry, exportSar, exportWifi } from "./wifi.ts";
import { exportWireGuard } from "./wireguard.ts";

const KEY_FOLDER = "/etc/wireguard";

/** By a list's first key. Any other list of the registry is a keyed one. */
const OWN_EXPORTERS: Readonly<Record<string, Exporter>> = {
  ethtool: exportEthtool,
  firewall: exportFirewall,
  sysctl: exportSysctls,
  wireguard: exportWireGuard,
  qdiscs: exportTc,
  country: exportCountry,
  wifi: exportWifi,
  sar: exportSar,
};

/** The keys that come first in the set, as people read it. */
const FIRST_KEYS = [
  "owner",
  "sysctl",
  "country",
  "sar",
  "wifi",
  "links",
  "ethtool",
  "wireguard",
  "vlans",
  "addresses",
  "nexthops",
  "routes",
  "rules",
];

export async function exportWhole(workspace: Workspace, owner?: number, keyFolder = KEY_FOLDER): Promise<Wanted> {
  const { session } = workspace.engine;
  const { record } = await loadRecord(session, owner ?? DEFAULT_OWNER);
  const reader = new Reader(workspace, record, workspace.visible("links", await LINKS.list(session)), keyFolder);
  const lists = LISTS.map((list) => OWN_EXPORTERS[list.keys[0]!] ?? keyedExporter(list));
  const set: Values = { ...Object.fromEntries(FIRST_KEYS.map((key) => [key, undefined])), owner };
  // Each may depend on what those before it have left out.
  for (const exporter of [exportLinks, exportAddresses, ...lists, exportRoutes, exportRules]) {
    Object.assign(set, await exporter(reader));
  }
  // A Wi-Fi interface is found by its radio, and may not be there until its entry has made it.
  const interfaces = new Set((set.wifi as Values[] | undefined)?.map(({ name }) => name));
  for (const link of set.links as Values[] ?? []) if (interfaces.has(link.name)) delete link.match;
  const { firewall, ...others } = set;
  const isSaid = (value: unknown) => typeof value === "number" || Object.keys(value ?? {}).length > 0;
  return Object.fromEntries(Object.entries({ ...others, firewall }).filter(([, value]) => isSaid(value)));
}
