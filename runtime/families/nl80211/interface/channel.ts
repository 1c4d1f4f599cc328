// From a primary channel and a width to the kernel's channel definition, and back.

import type { Nl80211Attrs } from "../../../../specs/generated/nl80211.ts";
import { Input, integer, Invalid, keysOf, type Parse } from "../../../base/input.ts";
import type { ChannelInput, InterfaceChannel } from "./types.ts";

const CHANNEL_KEYS = keysOf<ChannelInput>({
  frequencyMhz: true,
  widthMhz: true,
  centerMhz: true,
  secondCenterMhz: true,
});
const WIDTHS_MHZ = [5, 10, 20, 40, 80, 160, 320];

/** Wide channels tile each of these from its start. The last is for the second set of 320 MHz channels. */
const BLOCKS_MHZ = [[5170, 5330], [5490, 5730], [5735, 5895], [5945, 7125], [6105, 7065]] as const;
const LAST_WITH_SECONDARY_ABOVE_MHZ = 2442;

const megahertz = integer(1, 1_000_000);

const width: Parse<number> = (value) => {
  if (!WIDTHS_MHZ.includes(value as number)) throw new Invalid(`must be one of ${WIDTHS_MHZ.join(", ")}`);
  return value as number;
};

function centerOf(frequencyMhz: number, widthMhz: number): number | undefined {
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
  const input = new Input(value, CHANNEL_KEYS);
  const frequencyMhz = input.required("frequencyMhz", megahertz);
  const widthMhz = input.optional("widthMhz", width) ?? 20;
  const centerMhz = input.optional("centerMhz", megahertz) ?? centerOf(frequencyMhz, widthMhz) ??
    input.refuse("widthMhz", `cannot be ${widthMhz}: no channel that wide has its primary at ${frequencyMhz} MHz`);
  if (Math.abs(centerMhz - frequencyMhz) >= widthMhz / 2) {
    input.refuse("centerMhz", `puts ${frequencyMhz} MHz outside the channel`);
  }
  const secondCenterMhz = input.optional("secondCenterMhz", megahertz);
  if (secondCenterMhz === undefined) return { frequencyMhz, widthMhz, centerMhz };
  if (widthMhz !== 80) input.refuse("secondCenterMhz", "needs a widthMhz of 80");
  return { frequencyMhz, widthMhz, centerMhz, secondCenterMhz };
};

type ChannelAttrs = Pick<Nl80211Attrs, "wiphyFreq" | "channelWidth" | "centerFreq1" | "centerFreq2">;

export function writeChannel({ frequencyMhz, widthMhz, centerMhz, secondCenterMhz }: InterfaceChannel): ChannelAttrs {
  const channelWidth = (secondCenterMhz ? "80p80" : String(widthMhz)) as NonNullable<ChannelAttrs["channelWidth"]>;
  return {
    wiphyFreq: frequencyMhz,
    channelWidth,
    centerFreq1: centerMhz,
    ...secondCenterMhz && { centerFreq2: secondCenterMhz },
  };
}

export function readChannel(attrs: ChannelAttrs): InterfaceChannel | undefined {
  const { wiphyFreq, channelWidth = "20", centerFreq1, centerFreq2 } = attrs;
  if (wiphyFreq === undefined) return undefined;
  return {
    frequencyMhz: wiphyFreq,
    // Each name begins with the width, as "20-noht" and "80p80" do.
    widthMhz: typeof channelWidth === "string" ? parseInt(channelWidth) : NaN,
    centerMhz: centerFreq1 ?? wiphyFreq,
    ...centerFreq2 && { secondCenterMhz: centerFreq2 },
  };
}
