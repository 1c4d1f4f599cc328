// Orders channels by what a scan and a survey found. It asks the kernel nothing.

import type { RadioBand } from "../radio/types.ts";
import type { Bss } from "../scan/bss.ts";
import type { Survey } from "../stations.ts";
import { withoutUndefined } from "../values.ts";
import { type Candidate, candidatesOf, isIn2Ghz, PART_MHZ, partsOfNetwork } from "./spectrum.ts";
import type { ChannelNeighbour, RankedChannel } from "./types.ts";

/** What is known of a radio and of the air around it. */
export interface Surroundings {
  readonly bands: readonly RadioBand[];
  /** Whether the regulatory domain has rules for finding radar. */
  readonly hasDfs: boolean;
  readonly networks: readonly Bss[];
  readonly surveys: readonly Survey[];
  /** The addresses of the radio's own interfaces. */
  readonly ownAddresses: readonly string[];
}

interface Heard {
  readonly network: Bss;
  readonly parts: readonly number[];
}

/** A 2.4 GHz signal is 22 MHz wide at the oldest rates, so channels 1 and 5 still touch. */
const REACH_2GHZ_MHZ = 22;
/** Networks on one channel take turns. Those that only overlap cannot hear each other's frames, and spoil them. */
const OVERLAP_FACTOR = 2;
const FAINT_DBM = -95;
const STRONG_DBM = -50;
const LEAST_WEIGHT = 0.1;
/** A channel that is busy a quarter of the time is as bad as one with a strong neighbour. */
const ALWAYS_BUSY_COST = 4;
const RADAR_COST = 0.25;
/** The others overlap two of these, and some clients cannot use 12 and 13. */
const USUAL_2GHZ_MHZ = [2412, 2437, 2462];
const UNUSUAL_COST = 0.15;

const isUnusual = (mhz: number) => isIn2Ghz(mhz) && !USUAL_2GHZ_MHZ.includes(mhz);
const mean = (values: readonly number[]) => values.reduce((sum, value) => sum + value, 0) / (values.length || 1);

/** How much two 20 MHz parts disturb each other, where 1 is for the same one. */
function coupling(oneMhz: number, otherMhz: number): number {
  const distance = Math.abs(oneMhz - otherMhz);
  const reach = isIn2Ghz(oneMhz) ? REACH_2GHZ_MHZ : PART_MHZ;
  return distance === 0 ? 1 : OVERLAP_FACTOR * Math.max(0, 1 - distance / reach);
}

/** A network of unknown strength is taken to be strong. */
function weightOf({ signalDbm, signalPercent = 100 }: Bss): number {
  const strength = signalDbm === undefined ? signalPercent / 100 : (signalDbm - FAINT_DBM) / (STRONG_DBM - FAINT_DBM);
  return Math.min(1, Math.max(LEAST_WEIGHT, strength));
}

/** Half of a neighbour's cost is for the primary channel, without which nothing at all can be sent. */
function neighboursOf({ primary, parts }: Candidate, heard: readonly Heard[]) {
  return heard.flatMap(({ network, parts: theirs }) => {
    const on = (mhz: number) => Math.max(...theirs.map((part) => coupling(mhz, part)));
    const worst = Math.max(...parts.map(({ frequencyMhz }) => on(frequencyMhz)));
    if (worst === 0) return [];
    const { bssid, ssid, frequencyMhz, signalDbm, elements: { widthMhz } } = network;
    const overlaps = !parts.some((part) => theirs.includes(part.frequencyMhz));
    const neighbour = withoutUndefined<ChannelNeighbour>({ bssid, ssid, frequencyMhz, widthMhz, signalDbm, overlaps });
    return [{ neighbour, cost: weightOf(network) * mean([worst, on(primary.frequencyMhz)]) }];
  }).sort((one, other) => other.cost - one.cost);
}

/** By frequency, from 0 to 1. The radio's own sending would move with it, so that time is left out. */
function busyShares(surveys: readonly Survey[]): Map<number, number> {
  return new Map(surveys.flatMap(({ frequencyMhz, activeMs = 0, busyMs, txMs = 0 }) => {
    if (busyMs === undefined || activeMs <= txMs) return [];
    return [[frequencyMhz, Math.min(1, Math.max(0, busyMs - txMs) / (activeMs - txMs))] as const];
  }));
}

function describeNetworks(networks: readonly ChannelNeighbour[], verb: string): string[] {
  if (networks.length === 0) return [];
  const signals = networks.flatMap(({ signalDbm }) => signalDbm ?? []);
  const isOne = networks.length === 1;
  const strongest = signals.length > 0 ? `${isOne ? "" : ", the strongest"} at ${Math.max(...signals)} dBm` : "";
  return [`${networks.length} ${isOne ? `network ${verb}s` : `networks ${verb}`} it${strongest}`];
}

function reasonsFor({ neighbours, busyPercent, radar, frequencyMhz }: Omit<RankedChannel, "reasons">): string[] {
  return [
    ...neighbours.length === 0 ? ["no other network was heard"] : [],
    ...describeNetworks(neighbours.filter(({ overlaps }) => !overlaps), "share"),
    ...describeNetworks(neighbours.filter(({ overlaps }) => overlaps), "overlap"),
    busyPercent === undefined ? "busy time was not measured" : `busy ${busyPercent}% of the time`,
    ...radar ? ["must listen for radar first, and leave if it hears any"] : [],
    ...isUnusual(frequencyMhz) ? ["is not channel 1, 6 or 11"] : [],
  ];
}

function bestFirst(one: RankedChannel, other: RankedChannel): number {
  return one.cost - other.cost || one.frequencyMhz - other.frequencyMhz;
}

/** Each primary channel comes once, with the better of its placings. */
export function rank(
  { bands, hasDfs, networks, surveys, ownAddresses }: Surroundings,
  widthMhz: number,
): RankedChannel[] {
  const heard = networks.filter(({ connected, bssid }) => !connected && !ownAddresses.includes(bssid))
    .map((network) => ({ network, parts: partsOfNetwork(network) }));
  const shares = busyShares(surveys);
  const measured = (channels: Candidate["parts"]) =>
    channels.flatMap(({ frequencyMhz }) => shares.get(frequencyMhz) ?? []);
  const ranked = bands.flatMap((band) => {
    // A channel must not win merely because nobody measured it.
    const usualShare = mean(measured(band.channels));
    return candidatesOf(band, widthMhz, hasDfs).map((candidate) => {
      const { primary: { number, frequencyMhz }, centerMhz, parts } = candidate;
      const neighbours = neighboursOf(candidate, heard);
      const share = measured(parts).length > 0 ? Math.max(...measured(parts)) : undefined;
      const radar = parts.some(({ restrictions }) => restrictions.includes("radar"));
      const cost = neighbours.reduce((sum, { cost }) => sum + cost, 0) + ALWAYS_BUSY_COST * (share ?? usualShare) +
        (radar ? RADAR_COST : 0) + (isUnusual(frequencyMhz) ? UNUSUAL_COST : 0);
      const channel = {
        band: band.band,
        number,
        frequencyMhz,
        widthMhz,
        centerMhz,
        cost: Math.round(cost * 100) / 100,
        neighbours: neighbours.map(({ neighbour }) => neighbour),
        ...share !== undefined && { busyPercent: Math.round(share * 100) },
        radar,
      };
      return { ...channel, reasons: reasonsFor(channel) };
    });
  }).sort(bestFirst);
  return ranked.filter((channel) =>
    channel === ranked.find(({ frequencyMhz }) => frequencyMhz === channel.frequencyMhz)
  );
}
