// Sending a channel in the form that the radio takes.

import type { Nl80211Attrs } from "../../../../specs/generated/nl80211.ts";
import type { Advice } from "../../../base/errno.ts";
import { isSame } from "../../../base/equality.ts";
import type { Wire } from "../../../model/field.ts";
import type { Call } from "../../../socket/call.ts";
import { unlessUnrecorded } from "../../common/recordings.ts";
import { isRefusal, unlessRefused } from "../../common/refusals.ts";
import { findInterface, type WifiContext } from "../context.ts";
import { readChannel, writeChannel } from "./channel.ts";
import type { InterfaceChannel } from "./types.ts";

/**
 * Has `send` make a request that holds the channel's attributes. A 20 MHz channel goes with HT, and without if the
 * kernel refuses that, as it does on channel 14 and in a band that has no HT.
 */
export async function sendChannel(channel: InterfaceChannel, send: (wire: Wire) => Promise<unknown>): Promise<void> {
  async function sendAs(form: InterfaceChannel): Promise<true> {
    const wire: Wire = {};
    writeChannel(form, wire);
    await send(wire);
    return true;
  }
  try {
    await sendAs(channel);
  } catch (error) {
    if (channel.widthMhz !== 20 || channel.noHt || !isRefusal(error, "EINVAL")) throw error;
    if (!await unlessUnrecorded(sendAs({ ...channel, noHt: true }), false)) throw error;
  }
}

/** Sets the channel of the interface that `found` describes. */
export async function tune(
  context: WifiContext,
  call: Call,
  found: Nl80211Attrs & { ifindex: number },
  channel: InterfaceChannel,
  advice: Advice,
): Promise<void> {
  const { ifindex, mloLinks = [] } = found;
  // The kernel tunes one link at a time, and a link that has started can only change its width.
  const link = mloLinks.find((each) => readChannel(each)?.frequencyMhz === channel.frequencyMhz) ?? mloLinks[0];
  const set = (step: Call, wanted: InterfaceChannel) =>
    sendChannel(
      wanted,
      (wire) =>
        context.client.do(step, "set-channel", { ifindex, ...wire, mloLinkId: link?.mloLinkId }, undefined, advice),
    );
  await set(call, channel);
  if (!channel.puncturedMhz) return;

  // Older kernels acknowledge the puncturing and drop it, which would leave the radio on the unwanted subchannels.
  const channelIn = (attrs: Nl80211Attrs) =>
    readChannel(attrs.mloLinks?.find(({ mloLinkId }) => mloLinkId === link?.mloLinkId) ?? attrs);
  const [before, now] = [channelIn(found), channelIn(await findInterface(context, call, ifindex))];
  if (!now || isSame(now.puncturedMhz, channel.puncturedMhz)) return;
  if (before) await unlessRefused(set(call.cleanup(), before));
  throw call.refusal("set-channel", "EOPNOTSUPP", "the kernel ignored puncturedMhz");
}
