// An interface, from nl80211's description of it, its link's flags and its power saving.

import type { Nl80211Attrs } from "../../../../specs/generated/nl80211.ts";
import type { CallOptions } from "../../../socket/options.ts";
import { ignoreErrno } from "../../common/refusals.ts";
import type { WifiContext } from "../context.ts";
import { readChannel } from "./channel.ts";
import type { WifiInterface } from "./types.ts";

const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

export async function isUp(
  { links }: WifiContext,
  attempt: string,
  ifiIndex: number,
  options: CallOptions,
): Promise<boolean> {
  return (await links.do(attempt, "getlink", { ifiIndex, extMask: "skip-stats" }, options)).ifiFlags.includes("up");
}

export async function readInterface(
  context: WifiContext,
  attempt: string,
  attrs: Nl80211Attrs,
  options: CallOptions,
): Promise<WifiInterface> {
  const { ifindex, ssid, wiphyTxPowerLevel } = attrs;
  const [up, saving] = await Promise.all([
    isUp(context, attempt, ifindex!, options),
    ignoreErrno("EOPNOTSUPP", context.client.do(attempt, "get-power-save", { ifindex }, options)),
  ]);
  const channel = readChannel(attrs);
  return {
    index: ifindex!,
    name: attrs.ifname!,
    radio: attrs.wiphy!,
    mode: String(attrs.iftype),
    mac: attrs.mac!,
    up,
    ...ssid && { ssid: utf8.decode(ssid) },
    ...channel && { channel },
    ...wiphyTxPowerLevel !== undefined && { txPowerDbm: wiphyTxPowerLevel / 100 },
    ...saving && { powerSave: saving.psState === "enabled" },
  };
}
