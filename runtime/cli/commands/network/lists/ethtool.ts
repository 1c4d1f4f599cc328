// `nlwasm ethtool`.

import { NlwasmError } from "../../../../base/errors.ts";
import { defined } from "../../../../base/plain-data.ts";
import { ignoreErrno } from "../../../../families/common/refusals.ts";
import { type EthtoolHandle, type Feature, openEthtool } from "../../../../families/ethtool/index.ts";
import type { Values } from "../../../../model/field.ts";
import { type Command, type Commands, handleOptionsOf } from "../../../command.ts";
import type { View } from "../../../output/results.ts";
import { verbsOf } from "../../write/index.ts";
import { LINK_FLAG, listCommand } from "../list.ts";

const DETAILS = ["features", "rings", "channels", "coalescing", "pause", "stats"] as const;

const onOff = (value: unknown) => typeof value === "boolean" ? value ? "on" : "off" : undefined;

/** An older relay cannot read a driver, and a link may go while the others are read. */
function driverOf({ drivers }: EthtoolHandle, link: number): Promise<object | undefined> {
  return drivers.get(link).catch((error) =>
    error instanceof NlwasmError && ["EOPNOTSUPP", "ENODEV", "UNSUPPORTED"].includes(error.code)
      ? undefined
      : Promise.reject(error)
  );
}

async function detailsOf(ethtool: EthtoolHandle, link: number): Promise<Values> {
  const details: Values = {};
  for (const group of DETAILS) {
    const values = await ignoreErrno<object>("EOPNOTSUPP", ethtool[group].get(link));
    if (values) details[group] = defined({ ...values, link: undefined, name: undefined });
  }
  return details;
}

const SUMMARY: View<Values> = {
  columns: ["link", "detected", "mbps", "duplex", "autoneg", "port", "driver", "firmware", "bus"],
  rows: ({ name, detected, speedMbps, duplex, autonegotiation, port, driver, firmware, bus }) => [
    [name, detected === undefined ? undefined : detected ? "yes" : "no", speedMbps, duplex, onOff(autonegotiation)]
      .concat(port, driver, firmware, bus) as never,
  ],
};

/** A setting a row, by the path that `set` takes. Features that are off for good are left out. */
function settingRows(value: unknown, path: string): string[][] {
  if (path.startsWith("features.")) {
    const { active, fixed, requested } = value as Feature;
    const note = fixed ? " (fixed)" : requested === undefined ? "" : ` (requested ${onOff(requested)})`;
    return fixed && !active ? [] : [[path, onOff(active) + note]];
  }
  if (Array.isArray(value) && typeof value[0] !== "object") return value.length > 0 ? [[path, value.join(" ")]] : [];
  if (typeof value !== "object" || value === null) return [[path, onOff(value) ?? String(value)]];
  return Object.entries(value).flatMap(([key, inner]) => settingRows(inner, path ? `${path}.${key}` : key));
}

const SETTINGS: View<Values> = { columns: ["setting", "value"], rows: (card) => settingRows(card, "") };

export const command: Command = listCommand({
  name: "ethtool",
  about: "Shows the speed and the driver of each link, or all the settings and standard counters of one.",
  filters: LINK_FLAG,
  async list(_net, flags, names) {
    await using ethtool = await openEthtool(handleOptionsOf(flags as never));
    const link = names.reference(flags.link);
    const cards: Values[] = [];
    for (const card of link === undefined ? await ethtool.links.list().toArray() : [await ethtool.links.get(link)]) {
      const details = link === undefined ? {} : await detailsOf(ethtool, card.link);
      cards.push({ ...card, ...await driverOf(ethtool, card.link), ...details });
    }
    return [cards];
  },
  view: (_, { link }) => link === undefined ? SUMMARY : SETTINGS,
});

export const commands: Commands = verbsOf("ethtool");
