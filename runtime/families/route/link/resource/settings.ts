// Compares two versions of a link setting by setting, and builds the change from one to the other.

import { isSame } from "../../../../base/equality.ts";
import { Invalid } from "../../../../base/input.ts";
import { FieldTable } from "../../../../model/field-table.ts";
import type { Field, Values } from "../../../../model/field.ts";
import { withLinkIndexes } from "../../../../model/resource.ts";
import { LINK_FIELDS } from "../fields.ts";
import { IPV4_FIELDS, IPV6_FIELDS } from "../ip-settings.ts";
import { LINK_KINDS, PORT_KINDS } from "../kinds/lookup.ts";
import { ownPeerOf, peerOf } from "../kinds/veth.ts";
import type { Link, LinkChange } from "../types.ts";

const NESTED = ["options", "port", "ipv4", "ipv6"] as const;
const NO_MAC = "00:00:00:00:00:00";

type Table = Pick<FieldTable<unknown, Values>, "rows">;

function tableOf(link: Link, name: typeof NESTED[number]): Table | undefined {
  if (name === "options") return link.kind === "veth" ? undefined : LINK_KINDS.get(link.kind)?.fields;
  return name === "port" ? PORT_KINDS.get(link.port?.kind) : name === "ipv4" ? IPV4_FIELDS : IPV6_FIELDS;
}

const isSetting = ({ role, parse }: Field) => parse !== undefined && role === undefined;

const clearables = new WeakMap<Field, boolean>();

function isClearable(field: Field): boolean {
  if (clearables.has(field)) return clearables.get(field)!;
  try {
    field.parse!(null);
    clearables.set(field, true);
  } catch (error) {
    if (!(error instanceof Invalid)) throw error;
    clearables.set(field, false);
  }
  return isClearable(field);
}

/**
 * Each setting by its path, as in "mtu" or "options.stp". One that is absent and cannot be cleared is left out, as an
 * older kernel or an older snapshot knows nothing of it. With `only`, just those under these fields.
 */
export function linkSettings(link: Link, only?: readonly string[]): Map<string, unknown> {
  const settings = new Map<string, unknown>();
  const gather = (table: Table | undefined, values: Values | undefined, prefix: string) => {
    for (const key of values && table && (prefix || !only ? table.rows.keys() : only) || []) {
      const field = table!.rows.get(key);
      if (field && isSetting(field) && (values![key] !== undefined || isClearable(field))) {
        settings.set(prefix + key, values![key]);
      }
    }
  };
  gather(LINK_FIELDS, link as unknown as Values, "");
  for (const name of NESTED) {
    if (!only || only.includes(name)) gather(tableOf(link, name), link[name] as Values | undefined, `${name}.`);
  }
  for (const path of [...NESTED, "port.kind", "options.peer"]) settings.delete(path);
  // A snapshot from before tokens were listed has no `otherSysctls` either.
  if (!link.ipv6?.otherSysctls && link.ipv6?.token === undefined) settings.delete("ipv6.token");
  return settings;
}

/** The paths of the settings that `wanted` has, and `other` has otherwise. */
export function differingSettings(wanted: Link, other: Link, only?: readonly string[]): string[] {
  const theirs = linkSettings(other, only);
  return [...linkSettings(wanted, only)].filter(([path, value]) => !isSame(value, theirs.get(path))).map(([path]) =>
    path
  );
}

/** The change that gives `present` these settings of `wanted`. Undefined if there is none. */
export function changeTowards(wanted: Link, present: Link, paths: readonly string[]): LinkChange | undefined {
  const [settings, current] = [linkSettings(wanted), linkSettings(present)];
  const joins = paths.includes("master") && wanted.master !== present.master;
  const isInBond = (joins ? wanted : present).port?.kind === "bond";
  const change: Values = {};
  // A link that joins a master gets its defaults, whatever it has now.
  for (const path of new Set([...paths, ...[...settings.keys()].filter((path) => joins && path.startsWith("port."))])) {
    const [name, key] = path.split(".") as [string, string?];
    const value = settings.get(path);
    if (
      !settings.has(path) || (isSame(value, current.get(path)) && !(joins && name === "port" && value !== undefined))
    ) continue;
    if (name === "mac" && (value === undefined || value === NO_MAC || isInBond)) continue;
    if (name === "port" && !joins && wanted.master !== present.master) continue;
    if (key === undefined) change[name] = value ?? null;
    else if (name !== "ipv6" || present.ipv6) {
      ((change[name] ??= {}) as Values)[key] = value ?? null;
    }
  }
  // Leaving a bond takes a link down.
  if (joins && (isInBond || present.port?.kind === "bond")) change.up = wanted.up;
  return Object.keys(change).length > 0 ? change : undefined;
}

/** Made bare and down, so that its master may come later. What a bridge takes from its ports is not pinned. */
export function bareLink({ master: _, xdpProgramId: _program, port, ...link }: Link, ports: readonly Link[]): object {
  const peer = peerOf(link);
  const follows = link.kind === "bridge" || link.kind === "bond";
  const isInherited = link.mac === NO_MAC || (follows && ports.some(({ mac }) => mac === link.mac));
  const named = LINK_KINDS.get(link.kind)?.fields.keysWhere(({ refersTo }) => refersTo === "link") ?? [];
  const options = link.options &&
    Object.fromEntries(Object.entries(link.options).filter(([key]) => !named.includes(key)));
  return {
    ...link,
    up: false,
    mac: port?.kind === "bond" ? port.originalMac : isInherited ? undefined : link.mac,
    mtu: link.kind === "bridge" ? undefined : link.mtu,
    options: peer ? { ...options, peer: { ...peer, up: false } } : options,
  };
}

export function linkWithIndexes(link: Link, indexOf: (index: number) => number): Link {
  const peer = ownPeerOf(link);
  return {
    ...withLinkIndexes(LINK_FIELDS, link, indexOf),
    ...link.parentNamespaceId !== undefined && { parent: link.parent },
    index: indexOf(link.index),
    ...link.options && { options: withLinkIndexes(LINK_KINDS.get(link.kind)?.fields, link.options, indexOf) },
    ...peer && { options: { ...link.options, peer: { ...peer, index: indexOf(peer.index) } } },
    ...link.port && { port: withLinkIndexes(PORT_KINDS.get(link.port.kind), link.port, indexOf) },
  } as Link;
}

/** Whether `present` can become `wanted` without being made again. */
export function hasSameMaking(wanted: Link, present: Link): boolean {
  // An older snapshot knows nothing of the options that were typed since.
  const fixed = (LINK_KINDS.get(wanted.kind)?.fields.keysWhere(({ role }) => role === "fixed") ?? [])
    .filter((key) => (wanted.options as Values | undefined)?.[key] !== undefined);
  const making = ({ kind, parent, parentNamespaceId, options, optionBytes }: Link) => [
    kind,
    wanted.optionBytes && optionBytes,
    kind && parentNamespaceId === undefined && (parent ?? (options as { peer?: Link } | undefined)?.peer?.index),
    fixed.map((key) => (options as Values | undefined)?.[key]),
  ];
  return isSame(making(wanted), making(present));
}

/** An undo gives a link its old address, and its old index if that is free. The kernel gives neither to a new link. */
export function hasSameIdentity(wanted: Link, present: Link): boolean {
  return wanted.index === present.index ||
    (wanted.mac !== undefined && wanted.mac !== NO_MAC && wanted.mac === present.mac);
}
