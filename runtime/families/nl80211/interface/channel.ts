// From a primary channel and a width to the kernel's channel definition, and back.

import type { Nl80211Attrs } from "../../../../specs/generated/nl80211.ts";
import { integer, objectOf, type Parse, refuse, satisfying } from "../../../base/input.ts";
import type { Wire } from "../../../model/field.ts";
import type { InterfaceChannel } from "./types.ts";

const WIDTHS_MHZ = [5, 10, 20, 40, 80, 160, 320];

/** Ranges that wide channels fill side by side from the start. The last holds the second set of 320 MHz channels. */
const BLOCKS_MHZ = [[5170, 5330], [5490, 5730], [5735, 5895], [5945, 7125], [6105, 7065]] as const;
const LAST_WITH_SECONDARY_ABOVE_MHZ = 2442;

const megahertz = integer(1, 1_000_000);
const width = satisfying<number>(`one of ${WIDTHS_MHZ.join(", ")}`, (value) => WIDTHS_MHZ.includes(value as number));
const channelFields = objectOf(
  { frequencyMhz: megahertz, widthMhz: width, centerMhz: megahertz, secondCenterMhz: megahertz },
  ["frequencyMhz"],
);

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
  const { frequencyMhz, widthMhz = 20, centerMhz = centerOf(frequencyMhz, widthMhz), secondCenterMhz } = channelFields(
    value,
  );
  if (centerMhz === undefined) {
    refuse("widthMhz", `cannot be ${widthMhz}: no channel that wide has its primary at ${frequencyMhz} MHz`);
  }
  if (Math.abs(centerMhz - frequencyMhz) >= widthMhz / 2) {
    refuse("centerMhz", `puts ${frequencyMhz} MHz outside the channel`);
  }
  if (secondCenterMhz && widthMhz !== 80) refuse("secondCenterMhz", "needs a widthMhz of 80");
  return { frequencyMhz, widthMhz, centerMhz, ...secondCenterMhz && { secondCenterMhz } };
};

export function writeChannel(channel: InterfaceChannel, wire: Wire): void {
  wire.wiphyFreq = channel.frequencyMhz;
  wire.channelWidth = channel.secondCenterMhz ? "80p80" : String(channel.widthMhz);
  wire.centerFreq1 = channel.centerMhz;
  wire.centerFreq2 = channel.secondCenterMhz;
}

export function readChannel(attrs: Nl80211Attrs): InterfaceChannel | undefined {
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
