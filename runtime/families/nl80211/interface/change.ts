// Changing an interface, in an order that the kernel accepts.

import { messageOf, PartialError } from "../../../base/errors.ts";
import type { LinkReference } from "../../../model/addresses.ts";
import { Call } from "../../../socket/call.ts";
import { isRefusal } from "../../common/refusals.ts";
import { findInterface, type WifiContext } from "../context.ts";
import { INTERFACE, isUp } from "./fields.ts";
import { tune } from "./tune.ts";
import type { InterfaceChange } from "./types.ts";

const IFF_UP = 1;

const NO_COMBINATION = "the radio cannot run it beside the interfaces that are up (see its combinations)";
export const MODE_ADVICE = {
  EOPNOTSUPP: "the radio does not have this mode (see its modes)",
  EBUSY: `the interface is in a bridge, or ${NO_COMBINATION}`,
};
export const FOUR_ADDRESS_MODES = "only a station or an ap-vlan has four addresses, and only with a driver that can";
const FOUR_ADDRESS_ADVICE = {
  EOPNOTSUPP: `${FOUR_ADDRESS_MODES}; an ap-vlan gets them when it is added, and a client with several links cannot`,
  EBUSY: "a port of a bridge needs four addresses; take it out of the bridge first",
};
const UP_ADVICE = {
  EBUSY: NO_COMBINATION,
  ENOTUNIQ: "another interface of the radio is up with the same MAC address",
  ERFKILL: "see rfkill",
};
const CHANNEL_ADVICE = {
  EBUSY: "an access point or a mesh point must not have started, as its program then chooses the channel; " +
    "a monitor must be up, with no other kind of interface up on its radio",
  EOPNOTSUPP: "only a monitor, a mesh point or an access point has its channel set",
  EINVAL: "the radio lacks this channel or width, or the regulatory domain forbids it",
};

/** For each field that nl80211 sets, the operation that does it and the advice on a refusal. */
const SETTERS = {
  mode: ["set-interface", MODE_ADVICE],
  fourAddress: ["set-interface", FOUR_ADDRESS_ADVICE],
  channel: ["set-channel", CHANNEL_ADVICE],
  txPowerDbm: ["set-wiphy", {
    EOPNOTSUPP: "the driver cannot set this power in this mode; most take only whole dBm from 0",
  }],
  powerSave: ["set-power-save", { EOPNOTSUPP: "only a station saves power, and only with a driver that can" }],
} as const;

const interfaceChange = INTERFACE.filter(["mode", "fourAddress", "channel", "txPowerDbm", "powerSave", "up"]);

export async function changeInterface(
  context: WifiContext,
  call: Call,
  link: LinkReference,
  given: InterfaceChange,
): Promise<void> {
  const change = call.check(() => interfaceChange(given));
  const found = await findInterface(context, call, link);
  const { ifindex, iftype } = found;
  const wasUp = await isUp(context, call, ifindex);
  let isUpNow = wasUp;
  const applied: string[] = [];

  async function setUp(wanted: boolean, step = call): Promise<void> {
    if (wanted === isUpNow) return;
    const request = { ifiIndex: ifindex, ifiFlags: wanted ? IFF_UP : 0, ifiChange: IFF_UP };
    await context.links.do(step.about(`${call.attempt} (up)`), "setlink", request, undefined, UP_ADVICE);
    isUpNow = wanted;
  }

  async function set(field: keyof typeof SETTERS): Promise<void> {
    if (change[field] === undefined) return;
    const [operation, advice] = SETTERS[field];
    const request = { ifindex, ...INTERFACE.write({ [field]: change[field] }) };
    const step = call.about(`${call.attempt} (${field})`);
    // A change of mode ends the links and the channel that were found.
    if (field === "channel") {
      await tune(context, step, applied.includes("mode") ? { ifindex } : found, change.channel!, advice);
    } else await context.client.do(step, operation, request, undefined, advice);
    applied.push(field);
  }

  async function setMode(): Promise<void> {
    try {
      return await set("mode");
    } catch (error) {
      if (!isUpNow || !isRefusal(error, "EBUSY")) throw error;
    }
    // Most changes of mode need the interface down.
    await setUp(false);
    try {
      await set("mode");
    } catch (error) {
      // If bringing it back up fails too, the PartialError lists `up`.
      await setUp(true, call.cleanup()).catch(() => {});
      throw error;
    }
  }

  async function setFourAddress(): Promise<void> {
    const isInForce = async () =>
      Boolean((await findInterface(context, call, ifindex))["4addr"]) === change.fourAddress;
    // The kernel refuses even the present value for an ap-vlan, and for an access point in a bridge.
    if (change.fourAddress === undefined || await isInForce()) return;
    await set("fourAddress");
    if (await isInForce()) return;
    applied.pop();
    throw call.refusal("set-interface", "EOPNOTSUPP", "fourAddress did not stay as it was set", {
      EOPNOTSUPP: "the driver ignores it, or another program changed it back",
    });
  }

  try {
    if (change.mode !== iftype) await setMode();
    await setFourAddress();
    // A monitor is tuned only while it is up, so going up comes early and going down last.
    if (change.up ?? wasUp) await setUp(true);
    for (const field of ["channel", "txPowerDbm", "powerSave"] as const) await set(field);
    if (change.up === false) await setUp(false);
  } catch (error) {
    if (isUpNow !== wasUp) applied.push("up");
    if (applied.length === 0) throw error;
    throw new PartialError(`${messageOf(error)}; already changed: ${applied.join(", ")}`, applied, error);
  }
}
