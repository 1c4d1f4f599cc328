// Changing an interface, in an order that the kernel accepts.

import type { Iftype, Nl80211AttrsRequest } from "../../../../specs/generated/nl80211.ts";
import type { Advice } from "../../../base/errno.ts";
import { messageOf, PartialError } from "../../../base/errors.ts";
import type { Deadline } from "../../../base/deadline.ts";
import type { LinkReference } from "../../../model/addresses.ts";
import { isRefusal } from "../../common/refusals.ts";
import { boolean, check, Input, Invalid, keysOf, oneOf, orNull, type Parse } from "../../../base/input.ts";
import { findInterface, type WifiContext } from "../context.ts";
import { channelInput, writeChannel } from "./channel.ts";
import { isUp } from "./read.ts";
import type { InterfaceChange } from "./types.ts";

type Setter = "set-interface" | "set-channel" | "set-wiphy" | "set-power-save";

const IFF_UP = 1;
const CHANGE_KEYS = keysOf<InterfaceChange>({ mode: true, channel: true, txPowerDbm: true, powerSave: true, up: true });

export const interfaceMode: Parse<Iftype> = oneOf(
  ["station", "ap", "ap-vlan", "adhoc", "monitor", "mesh-point", "wds", "ocb", "p2p-client", "p2p-go"],
);

const NO_COMBINATION = "the radio cannot run it beside the interfaces that are up (see its combinations)";
export const MODE_ADVICE = {
  EOPNOTSUPP: "the radio does not have this mode (see its modes)",
  EBUSY: `the interface is in a bridge, or ${NO_COMBINATION}`,
};
const UP_ADVICE = {
  EBUSY: NO_COMBINATION,
  ENOTUNIQ: "another interface of the radio is up with the same MAC address",
  ERFKILL: "the radio is switched off (see rfkill)",
};
const CHANNEL_ADVICE = {
  EBUSY: "a monitor must be up, with no other kind of interface up on its radio; " +
    "an access point or a mesh point must not have started",
  EOPNOTSUPP: "only a monitor, a mesh point or an access point has its channel set",
  EINVAL: "the radio lacks this channel or width, or the regulatory domain forbids it",
};
const POWER_ADVICE = { EOPNOTSUPP: "the driver cannot set this power in this mode; most take only whole dBm from 0" };
const SAVING_ADVICE = { EOPNOTSUPP: "only a station saves power, and only with a driver that can" };

/** In hundredths, and rounded down, as it is a limit. */
const powerMbm: Parse<number> = (value) => {
  if (typeof value !== "number" || !(Math.abs(value) <= 100)) throw new Invalid("must be a number from -100 to 100");
  return Math.floor(value * 100 + 1e-9);
};

export async function changeInterface(
  context: WifiContext,
  attempt: string,
  link: LinkReference,
  change: InterfaceChange,
  deadline: Deadline,
): Promise<void> {
  const { mode, channel, mbm, powerSave, up } = check(attempt, change, (value) => {
    const input = new Input(value, CHANGE_KEYS);
    return {
      mode: input.optional("mode", interfaceMode),
      channel: input.optional("channel", channelInput),
      mbm: input.optional("txPowerDbm", orNull(powerMbm)),
      powerSave: input.optional("powerSave", boolean),
      up: input.optional("up", boolean),
    };
  });
  const { client, links } = context;
  const { ifindex, iftype } = await findInterface(context, attempt, link, deadline.remaining());
  const wasUp = await isUp(context, attempt, ifindex, deadline.remaining());
  let isUpNow = wasUp;
  const applied: string[] = [];

  async function setUp(wanted: boolean, options = deadline.remaining()): Promise<void> {
    if (wanted === isUpNow) return;
    const request = { ifiIndex: ifindex, ifiFlags: wanted ? IFF_UP : 0, ifiChange: IFF_UP };
    await links.do(`${attempt} (up)`, "setlink", request, options, UP_ADVICE);
    isUpNow = wanted;
  }

  async function send(
    field: keyof InterfaceChange,
    operation: Setter,
    request: Nl80211AttrsRequest,
    advice: Advice,
  ): Promise<void> {
    await client.do(`${attempt} (${field})`, operation, { ifindex, ...request }, deadline.remaining(), advice);
    applied.push(field);
  }

  async function setMode(wanted: Iftype): Promise<void> {
    const request = () => send("mode", "set-interface", { iftype: wanted }, MODE_ADVICE);
    try {
      return await request();
    } catch (error) {
      if (!isUpNow || !isRefusal(error, "EBUSY")) throw error;
    }
    // Most changes of mode need the interface down.
    await setUp(false);
    try {
      await request();
    } catch (error) {
      // If this fails too, the PartialError lists `up`.
      await setUp(true, {}).catch(() => {});
      throw error;
    }
  }

  try {
    if (mode !== undefined && mode !== iftype) await setMode(mode);
    // A monitor is tuned only while it is up, so going up comes early and going down last.
    if (up ?? wasUp) await setUp(true);
    if (channel) await send("channel", "set-channel", writeChannel(channel), CHANNEL_ADVICE);
    if (mbm !== undefined) {
      const power = mbm === null
        ? { wiphyTxPowerSetting: "automatic" } as const
        : { wiphyTxPowerSetting: "fixed", wiphyTxPowerLevel: mbm } as const;
      await send("txPowerDbm", "set-wiphy", power, POWER_ADVICE);
    }
    if (powerSave !== undefined) {
      await send("powerSave", "set-power-save", { psState: powerSave ? "enabled" : "disabled" }, SAVING_ADVICE);
    }
    if (up === false) await setUp(false);
  } catch (error) {
    if (isUpNow !== wasUp) applied.push("up");
    if (applied.length === 0) throw error;
    throw new PartialError(`${messageOf(error)}; already changed: ${applied.join(", ")}`, applied, error);
  }
}
