// `nlwasm wifi disconnect-station`.

import { openWifi } from "../../../families/nl80211/index.ts";
import { type Command, handleOptionsOf, NETNS_FLAG, onlyOperand } from "../../command.ts";

export const command: Command<typeof NETNS_FLAG> = {
  usage: ["wifi disconnect-station LINK MAC [OPTIONS]"],
  about: "Disconnects one client of an access point, or one peer of a mesh point. It may connect again.",
  flags: NETNS_FLAG,
  async run(flags, [link, ...others]) {
    const mac = onlyOperand(others, "an interface and the station's MAC address");
    await using wifi = await openWifi(handleOptionsOf(flags));
    await wifi.disconnectStation(link!, mac);
  },
};
