// From a primary channel and a width to the kernel's channel definition, and back.

import type { Nl80211Attrs } from "../../../../specs/generated/nl80211.ts";
import { boolean, integer, listOf, objectOf, type Parse, refuse, satisfying, u32 } from "../../../base/input.ts";
import type { Wire } from "../../../model/field.ts";
import { bit, fieldGet } from "../../../descriptor/bits.ts";
import { inMhz } from "../values.ts";
import type { InterfaceChannel, InterfaceLink } from "./types.ts";

const WIDTHS_MHZ = [1, 2, 4, 5, 8, 10, 16, 20, 40, 80, 160, 320];
/** The `widthMhz` of a channel whose width has only a `widthCode`. */
const UNKNOWN_WIDTH = 0;
const SUBCHANNEL_MHZ = 20;

/** Ranges that wide channels fill side by side from the start. The last holds the second set of 320 MHz channels. */
const BLOCKS_MHZ = [[5170, 5330], [5490, 5730], [5735, 5895], [5945, 7125], [6105, 7065]] as const;
const LAST_WITH_SECONDARY_ABOVE_MHZ = 2442;

const megahertz = integer(1, 1_000_000);
/** Below 1 GHz, channels lie between whole megahertz. */
const frequency: Parse<number> = (value) =>
  typeof value === "number" && value >= 1 && value < 1000 ? inMhz(...splitMhz(value)) : megahertz(value);
const channelFields = objectOf({
  frequencyMhz: frequency,
  widthMhz: satisfying<number>(
    `one of ${WIDTHS_MHZ.join(", ")}`,
    (value) => value === UNKNOWN_WIDTH || WIDTHS_MHZ.includes(value as number),
  ),
  centerMhz: frequency,
  secondCenterMhz: megahertz,
  noHt: boolean,
  puncturedMhz: listOf(megahertz),
  widthCode: u32,
}, ["frequencyMhz"]);

/** Whole megahertz, and the kilohertz above them. */
function splitMhz(mhz: number): [number, number] {
  const khz = Math.round(mhz * 1000);
  return [Math.floor(khz / 1000), khz % 1000];
}

/** The middles of the 20 MHz parts that can be punctured, in the order of the bits of the kernel's bitmap. */
function subchannelsOf({ widthMhz, centerMhz, secondCenterMhz }: InterfaceChannel): number[] {
  if (widthMhz < 80 || secondCenterMhz) return [];
  const lowest = centerMhz - (widthMhz - SUBCHANNEL_MHZ) / 2;
  return Array.from({ length: widthMhz / SUBCHANNEL_MHZ }, (_, index) => lowest + index * SUBCHANNEL_MHZ);
}

function checkedPuncturing(channel: InterfaceChannel, puncturedMhz: readonly number[]): number[] {
  const subchannels = subchannelsOf(channel);
  if (subchannels.length === 0) refuse("puncturedMhz", "needs one segment of 80, 160 or 320 MHz");
  puncturedMhz.forEach((mhz, index) => {
    const path = `puncturedMhz[${index}]`;
    if (mhz === channel.frequencyMhz) refuse(path, "is the primary channel");
    if (!subchannels.includes(mhz)) refuse(path, `must be one of ${subchannels.join(", ")}`);
  });
  return subchannels.filter((mhz) => puncturedMhz.includes(mhz));
}

export function centerOf(frequencyMhz: number, widthMhz: number): number | undefined {
  if (widthMhz <= 20) return frequencyMhz;
  if (widthMhz === 40 && frequencyMhz >= 2412 && frequencyMhz <= 2472) {
    return frequencyMhz + (frequencyMhz <= LAST_WITH_SECONDARY_ABOVE_MHZ ? 10 : -10);
  }
  for (const [start, end] of BLOCKS_MHZ) {
    const low = frequencyMhz - (frequencyMhz - start) % widthMhz;
    if (frequencyMhz > start && (frequencyMhz - start) % 20 === 10 && low + widthMhz <= end) return low + widthMhz / 2;
  }
  return undefined;
}

export const channelInput: Parse<InterfaceChannel> = (value) => {
  const given = channelFields(value);
  const { frequencyMhz, secondCenterMhz, noHt, puncturedMhz, widthCode } = given;
  const hasCode = widthCode !== undefined;
  const { widthMhz = hasCode ? UNKNOWN_WIDTH : 20, centerMhz = centerOf(frequencyMhz, widthMhz) } = given;
  if (hasCode !== (widthMhz === UNKNOWN_WIDTH)) {
    refuse("widthMhz", hasCode ? "must be 0 or left out with a widthCode" : "can be 0 only with a widthCode");
  }
  if (centerMhz === undefined) {
    refuse("widthMhz", `cannot be ${widthMhz}: no channel that wide has its primary at ${frequencyMhz} MHz`);
  }
  if (!hasCode && Math.abs(centerMhz - frequencyMhz) >= widthMhz / 2) {
    refuse("centerMhz", `puts ${frequencyMhz} MHz outside the channel`);
  }
  if (!hasCode && secondCenterMhz && widthMhz !== 80) refuse("secondCenterMhz", "needs a widthMhz of 80");
  if (noHt && widthMhz !== 20) refuse("noHt", "needs a widthMhz of 20");
  const channel = {
    frequencyMhz,
    widthMhz,
    centerMhz,
    ...secondCenterMhz && { secondCenterMhz },
    ...noHt && { noHt },
    ...hasCode && { widthCode },
  };
  return puncturedMhz?.length ? { ...channel, puncturedMhz: checkedPuncturing(channel, puncturedMhz) } : channel;
};

/** A request that tunes a radio goes through `sendChannel`, which knows when 20 MHz must go without HT. */
export function writeChannel(channel: InterfaceChannel, wire: Wire): void {
  const { widthMhz, secondCenterMhz, noHt, puncturedMhz, widthCode } = channel;
  const [primaryMhz, primaryKhz] = splitMhz(channel.frequencyMhz);
  const [centerMhz, centerKhz] = splitMhz(channel.centerMhz);
  wire.wiphyFreq = primaryMhz;
  wire.channelWidth = widthCode ?? (secondCenterMhz ? "80p80" : noHt ? "20-noht" : String(widthMhz));
  wire.centerFreq1 = centerMhz;
  wire.centerFreq2 = secondCenterMhz;
  if (primaryKhz) wire.wiphyFreqOffset = primaryKhz;
  if (centerKhz) wire.centerFreq1Offset = centerKhz;
  if (puncturedMhz) {
    wire.punctBitmap = subchannelsOf(channel).reduce(
      (map, mhz, at) => map + (puncturedMhz.includes(mhz) ? 2 ** at : 0),
      0,
    );
  }
}

export function readChannel(attrs: Nl80211Attrs): InterfaceChannel | undefined {
  const { wiphyFreq, channelWidth = "20", centerFreq1, centerFreq2, punctBitmap = 0 } = attrs;
  if (wiphyFreq === undefined) return undefined;
  const frequencyMhz = inMhz(wiphyFreq, attrs.wiphyFreqOffset);
  const channel: InterfaceChannel = {
    frequencyMhz,
    // Each name begins with the width, as "20-noht" and "80p80" do.
    widthMhz: typeof channelWidth === "string" ? parseInt(channelWidth) : UNKNOWN_WIDTH,
    centerMhz: centerFreq1 === undefined ? frequencyMhz : inMhz(centerFreq1, attrs.centerFreq1Offset),
    ...centerFreq2 && { secondCenterMhz: centerFreq2 },
    ...channelWidth === "20-noht" && { noHt: true },
    ...typeof channelWidth === "number" && { widthCode: channelWidth },
  };
  const puncturedMhz = subchannelsOf(channel).filter((_, index) => fieldGet(bit(index), punctBitmap));
  return puncturedMhz.length > 0 ? { ...channel, puncturedMhz } : channel;
}

export function readLinks({ mloLinks }: Nl80211Attrs): InterfaceLink[] | undefined {
  return mloLinks?.map((link) => {
    const channel = readChannel(link);
    return { id: link.mloLinkId!, mac: link.mac!, ...channel && { channel } };
  });
}

/** An interface with several links has no channel of its own, so that of its first link in use stands for it. */
export function readInterfaceChannel(attrs: Nl80211Attrs): InterfaceChannel | undefined {
  return readChannel(attrs) ?? readLinks(attrs)?.find(({ channel }) => channel)?.channel;
}
