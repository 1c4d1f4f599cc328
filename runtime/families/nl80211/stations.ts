// Stations and surveys, from the kernel's messages.

import type { Nl80211Attrs, RateInfoAttrs, StaInfoAttrs, SurveyInfoAttrs } from "../../../specs/generated/nl80211.ts";
import type { Open } from "../../base/input.ts";
import { inMhz, withoutUndefined } from "./values.ts";

/** The rate and modulation of the last frame that was sent or received. */
export interface Bitrate {
  mbps?: number;
  widthMhz: number;
  /** The generation of the modulation. It is absent for the rates of 802.11a, b and g. */
  encoding?: Open<"ht" | "vht" | "he" | "eht" | "s1g">;
  mcs?: number;
  streams?: number;
  shortGuardInterval?: boolean;
}

/** What is measured of a station, or of one of its links. What the driver does not count is absent. */
interface Measurements {
  signalDbm?: number;
  averageSignalDbm?: number;
  chainSignalsDbm?: number[];
  rxRate?: Bitrate;
  txRate?: Bitrate;
  expectedThroughputMbps?: number;
  connectedS?: number;
  inactiveMs?: number;
  rxBytes?: bigint;
  txBytes?: bigint;
  rxPackets?: bigint;
  txPackets?: bigint;
  rxDropped?: bigint;
  txRetries?: bigint;
  txFailed?: bigint;
  beaconsLost?: bigint;
}

/** One link of a station that has several (Wi-Fi 7's MLO). */
export interface StationLink extends Measurements {
  /** The id that the link has in the interface's `mloLinks`. */
  id: number;
  /** The station's address on this link. */
  mac: string;
}

/** An access point's client, or a client's access point. What the driver does not count is absent. */
export interface Station extends Measurements {
  link: number;
  mac: string;
  /** The station's states, such as `authorized`, `authenticated`, `associated`, `wme` and `mfp`. */
  flags: string[];
  /** The links of a station that has several, where the kernel reports them. Linux 6.12 does not. */
  mloLinks?: StationLink[];
}

/** How busy a channel has been. What the driver does not measure is absent. */
export interface Survey {
  frequencyMhz: number;
  inUse: boolean;
  noiseDbm?: number;
  activeMs?: number;
  busyMs?: number;
  rxMs?: number;
  txMs?: number;
  scanMs?: number;
}

const WIDTHS = [1, 2, 4, 5, 8, 10, 16, 40, 80, 160, 320] as const;
const HT_MCS_PER_STREAM = 8;

function counter(value: number | bigint | undefined): bigint | undefined {
  return value === undefined ? undefined : BigInt(value);
}

function readBitrate(info: RateInfoAttrs): Bitrate {
  const tenths = info.bitrate32 ?? info.bitrate;
  const encoding = (["eht", "he", "vht", "s1g"] as const).find((name) => info[`${name}Mcs`] !== undefined);
  const isHt = info.mcs !== undefined;
  // HT indexes above 31 mix modulations, so their number of streams cannot be found by dividing.
  const htStreams = isHt && info.mcs! < 32 ? Math.floor(info.mcs! / HT_MCS_PER_STREAM) + 1 : undefined;
  return withoutUndefined<Bitrate>({
    mbps: tenths === undefined ? undefined : tenths / 10,
    widthMhz: info["80p80MhzWidth"] ? 160 : WIDTHS.find((width) => info[`${width}MhzWidth`]) ?? 20,
    encoding: encoding ?? (isHt ? "ht" : undefined),
    mcs: encoding ? info[`${encoding}Mcs`] : info.mcs,
    streams: encoding ? info[`${encoding}Nss`] : htStreams,
    shortGuardInterval: info.shortGi,
  });
}

function readMeasurements(info: StaInfoAttrs = {}): Measurements {
  return withoutUndefined<Measurements>({
    signalDbm: info.signal,
    averageSignalDbm: info.signalAvg,
    chainSignalsDbm: info.chainSignal,
    rxRate: info.rxBitrate && readBitrate(info.rxBitrate),
    txRate: info.txBitrate && readBitrate(info.txBitrate),
    expectedThroughputMbps: info.expectedThroughput && info.expectedThroughput / 1000,
    connectedS: info.connectedTime,
    inactiveMs: info.inactiveTime,
    rxBytes: counter(info.rxBytes64 ?? info.rxBytes),
    txBytes: counter(info.txBytes64 ?? info.txBytes),
    rxPackets: counter(info.rxPackets),
    txPackets: counter(info.txPackets),
    rxDropped: info.rxDropMisc,
    txRetries: counter(info.txRetries),
    txFailed: counter(info.txFailed),
    beaconsLost: counter(info.beaconLoss),
  });
}

function readLink({ mloLinkId = 0, mac = "", staInfo }: Nl80211Attrs): StationLink {
  return { id: mloLinkId, mac, ...readMeasurements(staInfo) };
}

export function readStation({ ifindex = 0, mac = "", staInfo, mloLinks }: Nl80211Attrs): Station {
  return {
    link: ifindex,
    mac,
    flags: (staInfo?.staFlags?.set ?? []).filter((flag) => typeof flag === "string"),
    ...readMeasurements(staInfo),
    ...mloLinks && { mloLinks: mloLinks.map(readLink) },
  };
}

export function readSurvey(info: SurveyInfoAttrs): Survey {
  const ms = (time: bigint | undefined) => time === undefined ? undefined : Number(time);
  return withoutUndefined<Survey>({
    frequencyMhz: inMhz(info.frequency, info.frequencyOffset),
    inUse: info.inUse ?? false,
    noiseDbm: info.noise,
    activeMs: ms(info.time),
    busyMs: ms(info.timeBusy),
    rxMs: ms(info.timeRx),
    txMs: ms(info.timeTx),
    scanMs: ms(info.timeScan),
  });
}
