// The fields of a Wi-Fi interface. Their aliases are the words of iw(8).

import type { Iftype, Nl80211Attrs } from "../../../../specs/generated/nl80211.ts";
import { boolean, oneOf, orNull, satisfying } from "../../../base/input.ts";
import { mac, newLinkName } from "../../../model/addresses.ts";
import { FieldTable } from "../../../model/field-table.ts";
import { alias, converted, fixed, plain, required, toggle, type Wire } from "../../../model/field.ts";
import { Call } from "../../../socket/call.ts";
import { ignoreErrno } from "../../common/refusals.ts";
import { type RadioReference, radioReference, type WifiContext } from "../context.ts";
import { ssidText } from "../values.ts";
import { channelInput, readInterfaceChannel, readLinks, writeChannel } from "./channel.ts";
import type { WifiInterface } from "./types.ts";

/** An interface's fields, once checked. */
interface CheckedInterface
  extends Partial<Pick<WifiInterface, "mac" | "up" | "channel" | "powerSave" | "fourAddress">> {
  name: string;
  radio: RadioReference;
  mode: Iftype;
  txPowerDbm?: number | null;
}

const MODES = ["station", "ap", "ap-vlan", "adhoc", "monitor", "mesh-point", "wds", "ocb", "p2p-client", "p2p-go"];

const dbm = satisfying("a number from -100 to 100", (value) => typeof value === "number" && Math.abs(value) <= 100);

function writeTxPower(dbm: number | null, wire: Wire): void {
  wire.wiphyTxPowerSetting = dbm === null ? "automatic" : "fixed";
  // The kernel counts in hundredths. The power is a limit, so it is rounded down.
  if (dbm !== null) wire.wiphyTxPowerLevel = Math.floor(dbm * 100 + 1e-9);
}

export const INTERFACE = new FieldTable<WifiInterface, CheckedInterface>(() => ({
  index: { attribute: "ifindex" },
  name: required(fixed(plain("ifname", newLinkName, "dev"))),
  radio: required(fixed(plain("wiphy", radioReference, "phy", "wiphy"))),
  mode: required({ ...plain("iftype", oneOf(MODES), "type"), fromWire: String }),
  mac: fixed(plain("mac", mac, "addr")),
  up: { parse: boolean, read: (_: Nl80211Attrs, isUp: boolean) => isUp },
  ssid: { attribute: "ssid", fromWire: ssidText },
  channel: { parse: channelInput, read: readInterfaceChannel, write: writeChannel, aliases: ["freq"] },
  mloLinks: { read: readLinks },
  txPowerDbm: {
    ...plain("wiphyTxPowerLevel", orNull(dbm), "txpower"),
    fromWire: (mbm: number) => mbm / 100,
    write: writeTxPower,
  },
  powerSave: alias(
    converted("psState", boolean, (isOn) => isOn ? "enabled" : "disabled", (state) => state === "enabled"),
    "power_save",
  ),
  fourAddress: toggle("4addr", "4addr", "wds"),
}));

export async function isUp({ links }: WifiContext, call: Call, ifiIndex: number): Promise<boolean> {
  return (await links.do(call, "getlink", { ifiIndex, extMask: "skip-stats" })).ifiFlags.includes("up");
}

/** Completes nl80211's description of an interface, which has neither its link's state nor its power saving. */
export async function readInterface(context: WifiContext, call: Call, attrs: Nl80211Attrs): Promise<WifiInterface> {
  const [up, saving] = await Promise.all([
    isUp(context, call, attrs.ifindex!),
    ignoreErrno("EOPNOTSUPP", context.client.do(call, "get-power-save", { ifindex: attrs.ifindex })),
  ]);
  return INTERFACE.read({ ...attrs, psState: saving?.psState }, up);
}
