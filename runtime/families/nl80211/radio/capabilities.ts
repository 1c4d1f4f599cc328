// The capability fields of IEEE 802.11, which the kernel passes on as they go over the air.

import { bit, fieldGet, genmask } from "../../../descriptor/bits.ts";
import { toHex } from "../../../base/to-json.ts";
import type { HeCapabilities, HtCapabilities, McsByStreams, VhtCapabilities } from "./types.ts";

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
