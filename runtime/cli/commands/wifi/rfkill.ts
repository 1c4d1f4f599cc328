// `nlwasm wifi rfkill`.

import { openWifi, type RfkillState } from "../../../families/nl80211/index.ts";
import { type Command, handleOptionsOf, NETNS_FLAG, refuseOperands, UsageError } from "../../command.ts";
import { FORMAT_FLAGS, formatOf, printResults, type View } from "../../output/results.ts";

const FLAGS = {
  block: { help: "Block the radio first, which takes its interfaces down" },
  unblock: { help: "Lift the radio's soft block first" },
  ...FORMAT_FLAGS,
  ...NETNS_FLAG,
} as const;

const word = (isBlocked: boolean) => isBlocked ? "blocked" : "unblocked";
const VIEW: View<RfkillState & { radio: string }> = {
  columns: ["radio", "soft", "hard"],
  rows: ({ radio, softBlocked, hardBlocked }) => [[radio, word(softBlocked), word(hardBlocked)]],
};

export const command: Command<typeof FLAGS> = {
  usage: ["wifi rfkill [RADIO] [OPTIONS]", "wifi rfkill RADIO --block|--unblock [OPTIONS]"],
  about: "Shows whether radios are blocked, by software or by hardware.",
  flags: FLAGS,
  async run(flags, [given, ...others]) {
    if (given === "block" || given === "unblock") throw new UsageError(`write: wifi rfkill RADIO --${given}`);
    refuseOperands(others);
    const [format, isChange] = [formatOf(flags), flags.block || flags.unblock];
    if (flags.block && flags.unblock) throw new UsageError("give only one of --block and --unblock");
    if (isChange && given === undefined) throw new UsageError("give the radio to block or unblock");
    await using wifi = await openWifi(handleOptionsOf(flags));
    const radios = given === undefined ? await wifi.radios() : [await wifi.radio(given)];
    const states = await Promise.all(radios.map(async ({ name, index }) => ({
      radio: name,
      ...await (isChange ? wifi.rfkill.set(index, { softBlocked: flags.block }) : wifi.rfkill.get(index)),
    })));
    await printResults(format, [states], VIEW);
  },
};
