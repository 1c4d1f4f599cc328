// `nlwasm wifi channels`: the ranked channels, drawn in the order of their frequencies.

import process from "node:process";
import type { Cell } from "../../../base/text-table.ts";
import { toJson } from "../../../base/to-json.ts";
import { openWifi, type RankedChannel, type WifiHandle } from "../../../families/nl80211/index.ts";
import { type Command, handleOptionsOf, integerOf, NETNS_FLAG, refuseOperands } from "../../command.ts";
import { green, red, yellow } from "../../output/colour.ts";
import { print } from "../../output/stdout.ts";
import { formatTable } from "../../output/table.ts";
import { clip } from "../top/layout.ts";

const FLAGS = {
  width: { value: "MHZ", help: "Rank channels of this width: 20, 40, 80 or 160; 20 if left out" },
  band: { value: "BAND", help: "Only this band: 2.4ghz, 5ghz or 6ghz" },
  cached: { help: "Use the results that the kernel has, without scanning" },
  json: { help: "Print a JSON array of the channels, the best first" },
  ...NETNS_FLAG,
} as const;

const EIGHTHS = ["", ..."▏▎▍▌▋▊▉"];
const USUAL_COLUMNS = 80;
const LONGEST_BAR = 30;
/** So that one faint network does not fill a bar. */
const LEAST_FULL_COST = 2;

function barOf(cost: number, fullCost: number, cells: number): Cell {
  const eighths = Math.ceil(cost / fullCost * cells * 8);
  const text = "█".repeat(Math.floor(eighths / 8)) + EIGHTHS[eighths % 8];
  return { text: text || "·", style: cost < 0.5 ? green : cost < 1.5 ? yellow : red };
}

/** A network is named on its primary channel, and counted wherever else it reaches. */
function networksOf({ neighbours, frequencyMhz }: RankedChannel): string {
  const here = neighbours.filter((neighbour) => neighbour.frequencyMhz === frequencyMhz);
  const others = neighbours.length - here.length;
  return [...here.map(({ ssid, bssid }) => ssid || bssid), ...others > 0 ? [`(${others} nearby)`] : []].join(", ");
}

/** No line is wider than `columns`. */
export function drawSpectrum(ranked: readonly RankedChannel[], columns: number): string {
  const fullCost = Math.max(LEAST_FULL_COST, ...ranked.map(({ cost }) => cost));
  const cells = Math.min(LONGEST_BAR, Math.ceil(columns / 4));
  const rows = ranked.toSorted((one, other) => one.frequencyMhz - other.frequencyMhz).map((channel) => [
    channel.number,
    channel.frequencyMhz,
    ranked.indexOf(channel) + 1,
    barOf(channel.cost, fullCost, cells),
    channel.busyPercent === undefined ? undefined : `${channel.busyPercent}%`,
    channel.radar ? "radar" : undefined,
    networksOf(channel),
  ]);
  const { number, frequencyMhz, widthMhz, reasons } = ranked[0]!;
  return [
    ...formatTable(["CH", "MHZ", "RANK", "LOAD", "BUSY", "DFS", "NETWORKS"], rows).split("\n"),
    `Best: channel ${number} (${frequencyMhz} MHz), ${widthMhz} MHz wide`,
    ...reasons.map((reason) => `  ${reason}`),
  ].map((line) => `${clip(line, columns)}\n`).join("");
}

export function channelsCommand(
  chooseLink: (wifi: WifiHandle, given?: string) => Promise<string>,
): Command<typeof FLAGS> {
  return {
    usage: ["wifi channels [LINK] [OPTIONS]"],
    about: "Scans, draws how crowded each channel is that an access point may use, and names the best.",
    flags: FLAGS,
    async run(flags, [link, ...others]) {
      refuseOperands(others);
      const widthMhz = integerOf("width", flags.width) ?? 20;
      await using wifi = await openWifi(handleOptionsOf(flags));
      const options = { widthMhz, band: flags.band?.toLowerCase() as never, cached: flags.cached };
      const ranked = await wifi.rankChannels(await chooseLink(wifi, link), options);
      if (flags.json) return print(`${toJson(ranked)}\n`);
      if (ranked.length > 0) return print(drawSpectrum(ranked, process.stdout.columns || USUAL_COLUMNS));
      throw new Error(
        `the radio or its regulatory domain allows no access point of ${widthMhz} MHz` +
          `${flags.band ? " in this band" : ""}; \`nlwasm wifi reg\` shows the domain`,
      );
    },
  };
}
