// A card's settings as one flat object, by paths such as "speedMbps" and "rings.rx", in which they are compared.

import { isSame } from "../../base/equality.ts";
import { Invalid, type Parse, refuse } from "../../base/input.ts";
import { quote, suggest } from "../../base/wording.ts";
import { FieldTable } from "../../model/field-table.ts";
import type { Field, Values } from "../../model/field.ts";
import { parseFeatures, suggestFeature } from "./features.ts";
import { CHANNELS, COALESCING, LINK_SETTINGS, PAUSE, RINGS } from "./fields.ts";
import type { Features, LinkSettings } from "./types.ts";

export const TABLES = { channels: CHANNELS, rings: RINGS, coalescing: COALESCING, pause: PAUSE, links: LINK_SETTINGS };
/** In the order in which they are written. The speed comes last, as it is the likeliest to cut the connection. */
export const GROUPS = ["features", "channels", "rings", "coalescing", "pause", "links"] as const;
export type Group = typeof GROUPS[number];

/** By path. Null is a speed or a duplex that is not known. */
export type Flat = Values;

/** What a card has of some groups, as their `get` gives it. A group that its driver lacks is absent. */
export interface Card {
  readonly link: number;
  readonly name: string;
  readonly groups: { [Name in Group]?: Values | undefined };
}

/** Input that is well formed, and that this card cannot have. */
export class Unsupported extends Invalid {
  readonly code: "EOPNOTSUPP" | "EINVAL";

  constructor(path: string, reason: string, code: Unsupported["code"] = "EOPNOTSUPP") {
    super(reason, `.${path}`);
    this.code = code;
  }
}

const isSetting = ({ role }: Field) => role !== "status";

/** The rows of `EthtoolSettings`. */
export function settingsRows(): Record<string, Field> {
  const nested = GROUPS.filter((group) => group !== "links")
    .map((group) => [group, { parse: group === "features" ? parseFeatures : TABLES[group].parse }]);
  return Object.fromEntries([...LINK_SETTINGS.rows, ...nested]);
}

export const parseSettings: Parse<Values> = new FieldTable<Values, Values>(settingsRows).parse;

export const groupOf = (path: string): Group => path.includes(".") ? path.split(".")[0] as Group : "links";
export const keyOf = (path: string): string => path.slice(path.indexOf(".") + 1);
export const groupsOf = (flat: Flat): Group[] =>
  GROUPS.filter((group) => Object.keys(flat).some((path) => groupOf(path) === group));

export function only(flat: Flat, isKept: (path: string, value: unknown) => unknown): Flat {
  return Object.fromEntries(Object.entries(flat).filter(([path, value]) => isKept(path, value)));
}

export function flatten(settings: Values): Flat {
  return Object.fromEntries(
    Object.entries(settings).flatMap(([key, value]) =>
      GROUPS.includes(key as Group)
        ? Object.entries(value as Values).map(([inner, own]) => [`${key}.${inner}`, own])
        : [[key, value]]
    ),
  );
}

export function nest(flat: Flat): Values {
  const settings: Values = {};
  for (const [path, value] of Object.entries(flat)) {
    const group = groupOf(path);
    (group === "links" ? settings : (settings[group] ??= {}) as Values)[keyOf(path)] = value;
  }
  return settings;
}

/** All that can be set. A feature counts as it is `active`, or as it was `requested`, which is what an undo restores. */
export function settingsOn({ groups }: Card, view: "active" | "requested"): Flat {
  const { features = {}, links, ...others } = groups;
  const own = (group: keyof typeof TABLES, values: Values = {}) =>
    only(values, (key) => isSetting(TABLES[group].rows.get(key)!));
  const changeable = Object.entries(features as Features).filter(([, { fixed }]) => !fixed);
  return flatten({
    ...links?.autonegotiation !== undefined && { speedMbps: null, duplex: null, ...own("links", links) },
    features: Object.fromEntries(changeable.map(([name, feature]) => [name, feature[view] ?? feature.active])),
    ...Object.fromEntries(Object.entries(others).map(([group, values]) => [group, own(group as "rings", values)])),
  });
}

/** The order of link modes does not count. */
export function isSameSetting(one: unknown, other: unknown): boolean {
  const spelt = (value: unknown) => Array.isArray(value) ? [...new Set(value)].sort() : value;
  return isSame(spelt(one), spelt(other));
}

export const isSpeed = (path: string): boolean => path === "speedMbps" || path === "duplex";

export function negotiates({ groups }: Card, wanted: Flat): boolean {
  return (wanted.autonegotiation ?? groups.links?.autonegotiation) === true;
}

/**
 * What can be set again with no effect. That leaves out a negotiated speed, the modes of a link that does not
 * negotiate, and a feature that is not as it was requested.
 */
export function chosenOn(card: Card): Flat {
  const [isNegotiated, requested] = [negotiates(card, {}), settingsOn(card, "requested")];
  return only(settingsOn(card, "active"), (path, value) => {
    if (path === "advertised") return isNegotiated && (value as string[]).length > 0;
    return isSpeed(path) ? !isNegotiated && value : value === requested[path];
  });
}

function checkFeature(features: Features, path: string, value: unknown): void {
  const name = keyOf(path);
  if (!Object.hasOwn(features, name)) {
    refuse(path, `is not a feature of this kernel${suggestFeature(name, Object.keys(features))}`);
  }
  const { fixed, active } = features[name]!;
  if (fixed && active !== value) throw new Unsupported(path, `is fixed, and stays ${active ? "on" : "off"}`);
}

/** A link that advertised no mode at all would never come up again. */
function checkModes(card: Card, wanted: Flat): void {
  const { supported = [] } = card.groups.links as Partial<LinkSettings>;
  const { advertised, speedMbps, duplex } = wanted as Partial<LinkSettings>;
  for (const mode of advertised?.filter((mode) => !supported.includes(mode)) ?? []) {
    throw new Unsupported("advertised", `has ${quote(mode)}, which the card lacks${suggest(mode, supported)}`);
  }
  if (supported.length === 0 || !negotiates(card, wanted)) return;
  if (advertised?.length === 0) refuse("advertised", "needs at least one mode while the link negotiates");
  const fits = (mode: string) =>
    (speedMbps === undefined || parseInt(mode) === speedMbps) && mode.toLowerCase().endsWith(duplex ?? "");
  if (!(advertised ?? supported).some(fits)) {
    const reason = `fits none of the modes ${(advertised ?? supported).join(", ")}`;
    throw new Unsupported(speedMbps === undefined ? "duplex" : "speedMbps", reason, "EINVAL");
  }
}

/** The part of `wanted` that has to be written. Throws `Invalid` for what the card is known to refuse or to ignore. */
export function changesFor(card: Card, wanted: Flat): Flat {
  const [active, requested] = [settingsOn(card, "active"), settingsOn(card, "requested")];
  for (const [path, value] of Object.entries(wanted)) {
    const values = card.groups[groupOf(path)];
    if (values && groupOf(path) === "features") checkFeature(values as Features, path, value);
    // The kernel leaves out what the driver has no use for, and takes it for zero.
    else if (!(path in active) && (value || !values || groupOf(path) === "links")) {
      throw new Unsupported(path, "is a setting that this link's driver does not have");
    }
    const most = values?.[`${keyOf(path)}Max`];
    if (typeof most === "number" && value as number > most) {
      throw new Unsupported(path, `can be at most ${most} on this card`, "EINVAL");
    }
  }
  if (groupsOf(wanted).includes("links")) checkModes(card, wanted);
  const differing = only(wanted, (path, value) =>
    path in active &&
    (!isSameSetting(value, active[path]) || !isSameSetting(value, requested[path]) ||
      (isSpeed(path) && negotiates(card, wanted))));
  // A driver checks speed, duplex and modes together, and a speed that is only negotiated so far has to be forced too.
  return { ...differing, ...groupsOf(differing).includes("links") && only(wanted, (path) => !path.includes(".")) };
}
