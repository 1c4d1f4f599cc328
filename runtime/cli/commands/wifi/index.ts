// `nlwasm wifi`.

import { openWifi, type WifiHandle } from "../../../families/nl80211/index.ts";
import { toJson } from "../../../base/to-json.ts";
import { escapeControls } from "../../../base/wording.ts";
import {
  type Command,
  type Commands,
  type Flags,
  handleOptionsOf,
  NETNS_FLAG,
  numberOf,
  refuseOperands,
  UsageError,
  type Values,
} from "../../command.ts";
import { print } from "../../output/stdout.ts";
import { FORMAT_FLAGS, formatOf, printResults, type View } from "../../output/results.ts";
import * as views from "./views.ts";

const COMMON_FLAGS = { ...FORMAT_FLAGS, ...NETNS_FLAG } as const;
const SCAN_FLAGS = {
  frequency: { value: "MHZ", repeats: true, help: "Scan only this frequency; may be repeated" },
  ssid: { value: "SSID", repeats: true, help: "Ask for this network, which may be hidden; may be repeated" },
  passive: { help: "Only listen" },
  cached: { help: "Show the results that the kernel has, without scanning" },
} as const satisfies Flags;
const EVENT_FLAGS = { json: { help: "Print each event as one line of JSON" }, ...NETNS_FLAG } as const;

interface Listing<F extends Flags, T> {
  readonly usage: string;
  readonly about: string;
  readonly flags?: F;
  readonly view: View<T>;
  list(wifi: WifiHandle, operand: string | undefined, flags: Values<F>): Promise<T[]>;
}

function entry<F extends Flags, T>({ usage, about, flags, view, list }: Listing<F, T>) {
  const command: Command = {
    usage: [`wifi ${usage} [OPTIONS]`],
    about: `${about}.`,
    flags: { ...flags, ...COMMON_FLAGS },
    async run(given, [operand, ...others]) {
      const values = given as Values<F> & Values<typeof COMMON_FLAGS>;
      refuseOperands(others);
      const format = formatOf(values);
      await using wifi = await openWifi(handleOptionsOf(values));
      await printResults(format, [await list(wifi, operand, values)], view);
    },
  };
  return [usage.split(" ")[0]!, [about, () => Promise.resolve({ command })]] as const;
}

/** The interface may be left out where there is only one, as on most machines. */
async function chooseLink(wifi: WifiHandle, given: string | undefined): Promise<string> {
  if (given !== undefined) return given;
  const names = (await wifi.interfaces.list().toArray()).map(({ name }) => name);
  if (names.length === 1) return names[0]!;
  throw new UsageError(names.length > 0 ? `give an interface: ${names.join(", ")}` : "there is no Wi-Fi interface");
}

const events: Command<typeof EVENT_FLAGS> = {
  usage: ["wifi events [OPTIONS]"],
  about: "Prints the events of every radio, until it is interrupted.",
  flags: EVENT_FLAGS,
  async run(flags, operands) {
    refuseOperands(operands);
    await using wifi = await openWifi(handleOptionsOf(flags));
    for await (const event of await wifi.watch()) {
      const { type, ...details } = event;
      const words = [type, ...Object.entries(details).flat()].join(" ");
      print(`${flags.json ? toJson(event) : escapeControls(words)}\n`);
    }
  },
};

export const commands: Commands = new Map<string, NonNullable<ReturnType<Commands["get"]>>>([
  entry({
    usage: "radios [RADIO]",
    about: "Shows the radios and their bands",
    view: views.RADIO_VIEW,
    list: async (wifi, radio) => radio === undefined ? await wifi.radios() : [await wifi.radio(radio)],
  }),
  entry({
    usage: "interfaces [LINK]",
    about: "Shows the Wi-Fi interfaces",
    view: views.INTERFACE_VIEW,
    list: async (wifi, link) =>
      link === undefined ? await wifi.interfaces.list().toArray() : [await wifi.interfaces.get(link)],
  }),
  entry({
    usage: "scan [LINK]",
    about: "Looks for networks, and shows the strongest first",
    flags: SCAN_FLAGS,
    view: views.BSS_VIEW,
    async list(wifi, link, { frequency, ssid, passive, cached }) {
      if (cached && (passive || frequency.length + ssid.length > 0)) {
        throw new UsageError("--cached takes no options of a scan");
      }
      if (cached) return await wifi.scanResults(await chooseLink(wifi, link));
      const frequenciesMhz = frequency.length > 0 ? frequency.map((text) => numberOf("--frequency", text)) : undefined;
      return await wifi.scan(await chooseLink(wifi, link), {
        frequenciesMhz,
        passive,
        ssids: ssid.length > 0 ? ssid : undefined,
      });
    },
  }),
  entry({
    usage: "stations [LINK]",
    about: "Shows an access point's clients, or a client's access point",
    view: views.STATION_VIEW,
    list: async (wifi, link) => await wifi.stations(await chooseLink(wifi, link)),
  }),
  entry({
    usage: "survey [LINK]",
    about: "Shows how busy each channel has been",
    view: views.SURVEY_VIEW,
    list: async (wifi, link) => await wifi.survey(await chooseLink(wifi, link)),
  }),
  ["channels", [
    "Draws how crowded each channel is, and names the best",
    async () => ({ command: (await import("./channels.ts")).channelsCommand(chooseLink) }),
  ]],
  entry({
    usage: "reg [RADIO]",
    about: "Shows the regulatory domain",
    flags: { set: { value: "COUNTRY", help: "Change it first, for every radio" } } as const,
    view: views.DOMAIN_VIEW,
    async list(wifi, radio, { set }) {
      if (set !== undefined && radio !== undefined) await wifi.radio(radio);
      if (set !== undefined) await wifi.regulatory.set(set);
      return [await wifi.regulatory.get(radio)];
    },
  }),
  ["disconnect-station", ["Disconnects a client of an access point", () => import("./disconnect.ts")]],
  ["mesh", ["Joins or leaves a mesh, or shows its paths", () => import("./mesh.ts")]],
  ["rfkill", ["Shows whether radios are blocked, or blocks one", () => import("./rfkill.ts")]],
  ["events", ["Prints events as they happen", () => Promise.resolve({ command: events })]],
]);
