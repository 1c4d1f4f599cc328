/**
 * Wi-Fi radios, interfaces, scans, stations and the regulatory domain: what `iw` does.
 *
 * @module
 */

import nl80211, { type Types } from "../../../specs/generated/nl80211.ts";
import type { Family } from "../../socket/family.ts";
import type { HandleOptions } from "../../socket/options.ts";
import { openWithLinks } from "../common/with-links.ts";
import { eventsOn, type EventsPart } from "./events.ts";
import { interfacesOn, type InterfacesPart } from "./interface/interfaces.ts";
import { disconnectStationOn, type DisconnectStationPart } from "./peers/disconnect.ts";
import { meshOn, type MeshPart } from "./peers/mesh.ts";
import { qualityOn, type QualityPart } from "./peers/quality.ts";
import { antennasOn, type AntennasPart } from "./radio/antennas.ts";
import { radiosOn, type RadiosPart } from "./radio/radios.ts";
import { rfkillOn, type RfkillPart } from "./radio/rfkill.ts";
import { vendorOn, type VendorPart } from "./radio/vendor.ts";
import { rankingOn, type RankingPart } from "./ranking/rank-channels.ts";
import { regulatoryOn, type RegulatoryPart } from "./regulatory/regulatory.ts";
import { scansOn, type ScansPart } from "./scan/scan.ts";
import { scheduledScansOn, type ScheduledScansPart } from "./scan/scheduled/start.ts";
import { statusOn, type StatusPart } from "./status.ts";

export type { Bss } from "./scan/bss.ts";
export type { RadioReference } from "./context.ts";
export { type Elements, parseElements } from "./elements/elements.ts";
export type { WifiEvent } from "./events.ts";
export type {
  InterfaceChange,
  InterfaceFilter,
  InterfaceMode,
  NewInterface,
  WifiInterface,
} from "./interface/types.ts";
export type { BandName, Radio, RadioBand, RadioChannel } from "./radio/types.ts";
export type { MeshPath } from "./peers/mesh.ts";
export type { RfkillState } from "../../transport/transport.ts";
export type { ChannelNeighbour, RankedChannel, RankOptions } from "./ranking/types.ts";
export type { RegulatoryDomain, RegulatoryRule } from "./regulatory/types.ts";
export type { ScanOptions } from "./scan/scan.ts";
export type { ScanMatch, ScanPlan, ScheduledScan, ScheduledScanOptions } from "./scan/scheduled/start.ts";
export type { Security } from "./elements/security.ts";
export type { Bitrate, Station, Survey } from "./stations.ts";
export type { ConnectOptions, LinkStatus } from "./status.ts";

/** The Wi-Fi of one namespace. Its calls may overlap freely. */
export interface WifiHandle
  extends
    RadiosPart,
    AntennasPart,
    RfkillPart,
    VendorPart,
    DisconnectStationPart,
    MeshPart,
    QualityPart,
    InterfacesPart,
    ScansPart,
    RankingPart,
    ScheduledScansPart,
    StatusPart,
    RegulatoryPart,
    EventsPart,
    AsyncDisposable {
  /** The `nl80211` family in the terms of its spec. */
  readonly raw: Family<Types>;
  /** Closes every socket, which also ends its scheduled scans. */
  close(): Promise<void>;
}

/**
 * Opens the Wi-Fi of this namespace, or of another.
 *
 * ```ts
 * await using wifi = await openWifi();
 * for (const { ssid, signalDbm } of await wifi.scan("wlan0")) console.log(ssid, signalDbm);
 * ```
 */
export async function openWifi(options: HandleOptions = {}): Promise<WifiHandle> {
  const context = await openWithLinks(nl80211, options);
  return {
    ...radiosOn(context),
    ...antennasOn(context),
    ...rfkillOn(context),
    ...vendorOn(context),
    ...disconnectStationOn(context),
    ...meshOn(context),
    ...qualityOn(context),
    ...interfacesOn(context),
    ...scansOn(context),
    ...rankingOn(context),
    ...scheduledScansOn(context),
    ...statusOn(context),
    ...regulatoryOn(context),
    ...eventsOn(context),
    raw: context.client.raw,
    close: context.close,
    [Symbol.asyncDispose]: context.close,
  };
}
