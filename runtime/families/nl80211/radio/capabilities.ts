// The capability fields of IEEE 802.11, which the kernel passes on as they go over the air.

import { bit, fieldGet, genmask } from "../../../descriptor/bits.ts";
import { toHex } from "../../../base/to-json.ts";
import type { EhtCapabilities, HeCapabilities, HtCapabilities, McsByStreams, VhtCapabilities } from "./types.ts";

/** The bit of each feature. */
type Features = Readonly<Record<string, number>>;

const HT_FEATURES: Features = {
  "rx-ldpc": 0,
  "40mhz": 1,
  "greenfield": 4,
  "short-gi-20mhz": 5,
  "short-gi-40mhz": 6,
  "tx-stbc": 7,
  "delayed-block-ack": 10,
  "dsss-cck-40mhz": 12,
  "40mhz-intolerant": 14,
};
const HT_RX_STBC = genmask(9, 8);
const HT_LONG_AMSDU = bit(11);
const HT_MCS_COUNT = 77;

const VHT_FEATURES: Features = {
  "rx-ldpc": 4,
  "short-gi-80mhz": 5,
  "short-gi-160mhz": 6,
  "tx-stbc": 7,
  "su-beamformer": 11,
  "su-beamformee": 12,
  "mu-beamformer": 19,
  "mu-beamformee": 20,
};
const VHT_MAX_MPDU = genmask(1, 0);
const VHT_WIDTHS = genmask(3, 2);
const VHT_RX_STBC = genmask(10, 8);
const VHT_MAX_MCS = [7, 8, 9];

const HE_MAC_FEATURES: Features = { "twt-requester": 1, "twt-responder": 2, "broadcast-twt": 20, "om-control": 25 };
const HE_PHY_FEATURES: Features = {
  "40mhz-in-2.4ghz": 1,
  "80mhz": 2,
  "160mhz": 3,
  "80+80mhz": 4,
  "ldpc": 13,
  "tx-stbc": 18,
  "rx-stbc": 19,
  "uplink-mu-mimo": 22,
  "su-beamformer": 31,
  "su-beamformee": 32,
  "mu-beamformer": 33,
};
const HE_MAX_MCS = [7, 9, 11];

const EHT_MAC_FEATURES: Features = { "priority-access": 0, "om-control": 1, "restricted-twt": 4 };
const EHT_PHY_FEATURES: Features = {
  "320mhz": 1,
  "partial-bandwidth-uplink-mu-mimo": 4,
  "su-beamformer": 5,
  "su-beamformee": 6,
  "duplicate-in-6ghz": 55,
  "mu-beamformer-80mhz": 60,
  "mu-beamformer-160mhz": 61,
  "mu-beamformer-320mhz": 62,
};
/** An EHT map has a byte for each range of MCS indexes, which ends at these. */
const EHT_MAX_MCS = [9, 11, 13];
const EHT_20MHZ_ONLY_MAX_MCS = [7, 9, 11, 13];
const EHT_RX_STREAMS = genmask(3, 0);
const EHT_TX_STREAMS = genmask(7, 4);
const MOST_STREAMS = 8;

/** The numbers of the bits that are set, counted from the lowest of the first byte. */
export function bitsSetIn(bytes: Uint8Array = new Uint8Array()): number[] {
  return Array.from({ length: bytes.length * 8 }, (_, index) => index)
    .filter((index) => fieldGet(bit(index % 8), bytes[Math.floor(index / 8)]!));
}

function featuresOfWord(features: Features, word: number): string[] {
  return Object.keys(features).filter((name) => fieldGet(bit(features[name]!), word));
}

function featuresOfBytes(features: Features, bytes: Uint8Array): string[] {
  const set = bitsSetIn(bytes);
  return Object.keys(features).filter((name) => set.includes(features[name]!));
}

/** A map has two bits for each of eight streams, and 3 means that there is no such stream. */
function readMcsMaps(bytes: Uint8Array | undefined, rxAt: number, txAt: number, highest: number[]): McsByStreams {
  const read = (at: number) => {
    if (!bytes || bytes.length < at + 2) return [];
    const map = new DataView(bytes.buffer, bytes.byteOffset).getUint16(at, true);
    return Array.from({ length: 8 }, (_, stream) => Number(fieldGet(genmask(2 * stream + 1, 2 * stream), map)))
      .flatMap((code) => highest[code] ?? []);
  };
  return { rx: read(rxAt), tx: read(txAt) };
}

export function readHt(bits: number, mcs: Uint8Array | undefined, ampduExponent = 0): HtCapabilities {
  return {
    bits,
    features: [...featuresOfWord(HT_FEATURES, bits), ...fieldGet(HT_RX_STBC, bits) ? ["rx-stbc"] : []],
    rxMcs: bitsSetIn(mcs).filter((index) => index < HT_MCS_COUNT),
    maxAmsduBytes: fieldGet(HT_LONG_AMSDU, bits) ? 7935 : 3839,
    maxAmpduBytes: 2 ** (13 + ampduExponent) - 1,
  };
}

export function readVht(bits: number, mcs: Uint8Array | undefined): VhtCapabilities {
  return {
    bits,
    features: [
      ...["160mhz", "80+80mhz"].slice(0, fieldGet(VHT_WIDTHS, bits)),
      ...featuresOfWord(VHT_FEATURES, bits),
      ...fieldGet(VHT_RX_STBC, bits) ? ["rx-stbc"] : [],
    ],
    maxMpduBytes: [3895, 7991][fieldGet(VHT_MAX_MPDU, bits)] ?? 11454,
    maxMcs: readMcsMaps(mcs, 0, 4, VHT_MAX_MCS),
  };
}

export function readHe(mac: Uint8Array, phy: Uint8Array, mcs: Uint8Array | undefined): Omit<HeCapabilities, "modes"> {
  const features = [...featuresOfBytes(HE_MAC_FEATURES, mac), ...featuresOfBytes(HE_PHY_FEATURES, phy)];
  return {
    macHex: toHex(mac),
    phyHex: toHex(phy),
    features,
    maxMcs: readMcsMaps(mcs, 0, 2, HE_MAX_MCS),
    ...features.includes("160mhz") && { maxMcs160Mhz: readMcsMaps(mcs, 4, 6, HE_MAX_MCS) },
  };
}

/** Each byte has the most streams that its range of MCS indexes allows. A number above 8 is reserved. */
function readEhtMap(bytes: Uint8Array, highest: number[]): McsByStreams {
  const read = (mask: number) => {
    const streams = highest.map((_, at) => fieldGet(mask, bytes[at] ?? 0));
    return Array.from({ length: MOST_STREAMS }, (_, stream) => stream)
      .flatMap((stream) => highest.findLast((_, at) => streams[at]! > stream && streams[at]! <= MOST_STREAMS) ?? []);
  };
  return { rx: read(EHT_RX_STREAMS), tx: read(EHT_TX_STREAMS) };
}

/** Which maps `mcs` holds depends on the widths in `hePhy`, the PHY field of the HE capabilities. */
export function readEht(mac: Uint8Array, phy: Uint8Array, mcs: Uint8Array, hePhy: Uint8Array): EhtCapabilities {
  const features = [...featuresOfBytes(EHT_MAC_FEATURES, mac), ...featuresOfBytes(EHT_PHY_FEATURES, phy)];
  const { length } = EHT_MAX_MCS;
  const has160 = featuresOfBytes(HE_PHY_FEATURES, hePhy).includes("160mhz") && mcs.length >= 2 * length;
  const at320 = has160 ? 2 * length : length;
  const has320 = features.includes("320mhz") && mcs.length >= at320 + length;
  return {
    macHex: toHex(mac),
    phyHex: toHex(phy),
    features,
    maxMcs: readEhtMap(mcs, mcs.length === EHT_20MHZ_ONLY_MAX_MCS.length ? EHT_20MHZ_ONLY_MAX_MCS : EHT_MAX_MCS),
    ...has160 && { maxMcs160Mhz: readEhtMap(mcs.subarray(length), EHT_MAX_MCS) },
    ...has320 && { maxMcs320Mhz: readEhtMap(mcs.subarray(at320), EHT_MAX_MCS) },
  };
}
