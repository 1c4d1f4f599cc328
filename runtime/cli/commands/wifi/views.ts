// The columns of each object of the Wi-Fi module.

import { green, red, yellow } from "deno-std/fmt/colors.js";
import type { Cell } from "../../../base/text-table.ts";
import type { View } from "../../output/results.ts";
import type * as wifi from "../../../families/nl80211/index.ts";

/** The least signal, in dBm, for a second, third and fourth bar. */
const BAR_THRESHOLDS = [-80, -67, -55];

export function barsOf(signalDbm: number | undefined): Cell {
  if (signalDbm === undefined) return undefined;
  const count = 1 + BAR_THRESHOLDS.filter((least) => signalDbm >= least).length;
  return { text: "▂▄▆█".slice(0, count), style: count > 2 ? green : count > 1 ? yellow : red };
}

export const RADIO_VIEW: View<wifi.Radio> = {
  columns: ["radio", "band", "usable channels", "mhz", "standards", "modes"],
  rows: ({ name, bands, modes }) =>
    bands.map(({ band, channels, ht, vht, he, eht }) => [
      name,
      band,
      `${channels.filter(({ disabled }) => !disabled).length} of ${channels.length}`,
      channels.length > 0 ? `${channels[0]!.frequencyMhz}-${channels.at(-1)!.frequencyMhz}` : undefined,
      [ht && "ht", vht && "vht", he.length > 0 && "he", eht && "eht"].filter(Boolean).join(" "),
      modes.join(" "),
    ]),
};

export const INTERFACE_VIEW: View<wifi.WifiInterface> = {
  columns: ["name", "radio", "mode", "state", "mac", "ssid", "mhz", "width", "tx dbm"],
  rows: ({ name, radio, mode, up, mac, ssid, channel, txPowerDbm }) => [[
    name,
    radio,
    mode,
    up ? { text: "up", style: green } : { text: "down", style: red },
    mac,
    ssid,
    channel?.frequencyMhz,
    channel?.widthMhz,
    txPowerDbm,
  ]],
};

export const BSS_VIEW: View<wifi.Bss> = {
  columns: ["ssid", "bssid", "dbm", "signal", "mhz", "width", "security", "status"],
  rows: ({ ssid, meshId, mlo, hidden, bssid, signalDbm, frequencyMhz, elements, security, connected }) => [[
    ssid || (meshId ?? ""),
    bssid,
    signalDbm === undefined ? undefined : Math.round(signalDbm),
    barsOf(signalDbm),
    frequencyMhz,
    elements.widthMhz,
    security.join(" "),
    [hidden && "hidden", meshId !== undefined && "mesh", mlo && "mlo", connected && "connected"].filter(Boolean).join(
      " ",
    ),
  ]],
};

export const STATION_VIEW: View<wifi.Station> = {
  columns: ["mac", "dbm", "signal", "rx mbps", "tx mbps", "rx bytes", "tx bytes", "retries", "failed", "connected s"],
  rows: (station) => [[
    station.mac,
    station.signalDbm,
    barsOf(station.signalDbm),
    station.rxRate?.mbps,
    station.txRate?.mbps,
    station.rxBytes,
    station.txBytes,
    station.txRetries,
    station.txFailed,
    station.connectedS,
  ]],
};

export const SURVEY_VIEW: View<wifi.Survey> = {
  columns: ["mhz", "noise dbm", "active ms", "busy ms", "rx ms", "tx ms", "status"],
  rows: ({ frequencyMhz, noiseDbm, activeMs, busyMs, rxMs, txMs, inUse }) => [
    [frequencyMhz, noiseDbm, activeMs, busyMs, rxMs, txMs, inUse ? "in use" : undefined],
  ],
};

export const DOMAIN_VIEW: View<wifi.RegulatoryDomain> = {
  columns: ["country", "from mhz", "to mhz", "width", "eirp dbm", "flags"],
  rows: ({ country, rules }) =>
    rules.map((rule) => [country, rule.startMhz, rule.endMhz, rule.maxWidthMhz, rule.maxEirpDbm, rule.flags.join(" ")]),
};
