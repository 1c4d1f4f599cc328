// The 20 MHz parts that a network occupies, and the channels that an access point may choose from.

import { BodyReader } from "../elements/reader.ts";
import { readEhtOperation, readHtOperation, readVhtOperation } from "../elements/width.ts";
import { centerOf } from "../interface/channel.ts";
import type { RadioBand, RadioChannel } from "../radio/types.ts";
import type { Bss } from "../scan/bss.ts";

export const PART_MHZ = 20;
const END_OF_2GHZ_MHZ = 2500;
/** Channel 14 is for 802.11b alone. */
const CHANNEL_14_MHZ = 2484;
/** The frequencies of channel number 0. */
const START_OF_5GHZ_MHZ = 5000;
const START_OF_6GHZ_MHZ = 5950;
const MHZ_PER_NUMBER = 5;
/** In channel numbers. The halves of an 80+80 MHz channel are further apart. */
const WIDTH_OF_80_MHZ = 16;

/** A primary channel, with all the parts of the wide channel around it. */
export interface Candidate {
  readonly primary: RadioChannel;
  readonly centerMhz: number;
  readonly parts: readonly RadioChannel[];
}

export const isIn2Ghz = (mhz: number): boolean => mhz < END_OF_2GHZ_MHZ;

/** The middles of the 20 MHz parts of a channel. */
function partsAround(centerMhz: number, widthMhz: number): number[] {
  return Array.from({ length: widthMhz / PART_MHZ }, (_, at) => centerMhz - widthMhz / 2 + (at + 0.5) * PART_MHZ);
}

function bodyOf({ elements }: Bss, name: string, skipped = 0): BodyReader | undefined {
  const element = elements.all.find((each) => each.name === name && !each.malformed);
  return element && new BodyReader(element.data.subarray(skipped));
}

/** Only 40 MHz at 2.4 GHz, 80+80 MHz and 320 MHz leave a choice of where the channel lies around its primary. */
function announcedParts(network: Bss): number[] | undefined {
  const { frequencyMhz, elements: { widthMhz } } = network;
  const ht = widthMhz === 40 && isIn2Ghz(frequencyMhz) && bodyOf(network, "ht-operation");
  if (ht) return [frequencyMhz, frequencyMhz + (readHtOperation(ht).isSecondaryAbove ? PART_MHZ : -PART_MHZ)];
  const eht = widthMhz === 320 && bodyOf(network, "eht-operation", 1);
  if (eht) return partsAround(START_OF_6GHZ_MHZ + MHZ_PER_NUMBER * (readEhtOperation(eht).centerSegment1 ?? 0), 320);
  const vht = widthMhz === 160 && bodyOf(network, "vht-operation");
  if (!vht) return undefined;
  const { centerSegment0: first, centerSegment1: second } = readVhtOperation(vht);
  if (second === 0 || Math.abs(second - first) <= WIDTH_OF_80_MHZ) return undefined;
  return [first, second].flatMap((number) => partsAround(START_OF_5GHZ_MHZ + MHZ_PER_NUMBER * number, 80));
}

/** A network whose elements put it elsewhere than where it was heard is taken to be on the usual grid. */
export function partsOfNetwork(network: Bss): number[] {
  const { frequencyMhz, elements: { widthMhz } } = network;
  const announced = announcedParts(network);
  if (announced?.includes(frequencyMhz)) return announced;
  const centerMhz = centerOf(frequencyMhz, widthMhz);
  return centerMhz === undefined ? [frequencyMhz] : partsAround(centerMhz, widthMhz);
}

function supportsWidth({ band, ht, vht, he }: RadioBand, widthMhz: number): boolean {
  const heFeatures = he.filter(({ modes }) => modes.includes("ap")).flatMap(({ features }) => features);
  if (widthMhz === 20) return true;
  if (band === "2.4ghz") return widthMhz === 40 && Boolean(ht?.features.includes("40mhz"));
  if (widthMhz === 160) return [...vht?.features ?? [], ...heFeatures].includes("160mhz");
  return heFeatures.includes("80mhz") ||
    (widthMhz === 80 ? vht !== undefined : Boolean(ht?.features.includes("40mhz")));
}

/** A domain with no DFS region, as the world's, has no rules for finding radar, so the kernel refuses to look. */
function mayBeacon({ disabled, restrictions, dfs, frequencyMhz }: RadioChannel, widthMhz: number, hasDfs: boolean) {
  if (disabled || frequencyMhz === CHANNEL_14_MHZ || restrictions.includes(`no-${widthMhz}mhz`)) return false;
  return restrictions.includes("radar") ? hasDfs && dfs?.state !== "unavailable" : !restrictions.includes("no-ir");
}

/** At 2.4 GHz a 40 MHz primary may come twice, with its secondary above and below. */
export function candidatesOf(band: RadioBand, widthMhz: number, hasDfs: boolean): Candidate[] {
  if (!supportsWidth(band, widthMhz)) return [];
  const usable = new Map(
    band.channels.filter((channel) => mayBeacon(channel, widthMhz, hasDfs)).map((each) => [each.frequencyMhz, each]),
  );
  return [...usable].flatMap(([mhz, primary]) => {
    const centers = widthMhz === 40 && isIn2Ghz(mhz) ? [mhz + 10, mhz - 10] : [centerOf(mhz, widthMhz)];
    return centers.flatMap((centerMhz) => {
      if (centerMhz === undefined) return [];
      if (widthMhz === 40 && primary.restrictions.includes(centerMhz > mhz ? "no-ht40-plus" : "no-ht40-minus")) {
        return [];
      }
      const parts = partsAround(centerMhz, widthMhz).map((part) => usable.get(part));
      return parts.every((part) => part !== undefined) ? [{ primary, centerMhz, parts }] : [];
    });
  });
}
