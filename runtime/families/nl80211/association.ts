// Asking a driver for its stations, and finding the access point that a client has joined.

import type { Nl80211Attrs } from "../../../specs/generated/nl80211.ts";
import type { Call } from "../../socket/call.ts";
import { unlessUnrecorded } from "../common/recordings.ts";
import { unlessRefused } from "../common/refusals.ts";
import { dump, findInterface, type WifiContext } from "./context.ts";
import { readInterfaceChannel } from "./interface/channel.ts";
import { readBss } from "./scan/bss.ts";

export interface Association {
  /** The kernel's message about the access point. It has only the address if the driver reports no stations. */
  readonly peer: Nl80211Attrs;
  readonly ssid: Uint8Array;
  readonly frequencyMhz: number;
}

export function isClient({ iftype }: Nl80211Attrs): boolean {
  return iftype === "station" || iftype === "p2p-client";
}

/** Undefined where the driver does not say. */
export function hasFlag(
  { staInfo }: Nl80211Attrs,
  flag: "associated" | "authorized" | "tdls-peer",
): boolean | undefined {
  if (staInfo?.staFlags?.set?.includes(flag)) return true;
  return staInfo?.staFlags?.mask?.includes(flag) ? false : undefined;
}

/** Gives `known` if the driver cannot answer, or the station has left. */
async function askAbout({ client }: WifiContext, call: Call, known: Nl80211Attrs): Promise<Nl80211Attrs> {
  const asking = client.do(call, "get-station", { ifindex: known.ifindex, mac: known.mac });
  return await unlessUnrecorded(unlessRefused(asking), undefined) ?? known;
}

/** The kernel's messages about the stations of the interface that `found` describes. */
export async function dumpStations(context: WifiContext, call: Call, found: Nl80211Attrs): Promise<Nl80211Attrs[]> {
  const listed = await dump(context, call, "get-station", { ifindex: found.ifindex });
  if (!found.mloLinks) return listed;
  // A dump may leave out a station's links, which the answer about that one station has.
  return await Promise.all(listed.map((station) => station.mloLinks ? station : askAbout(context, call, station)));
}

/** The kernel marks the joined network in its cache of scan results, whatever the driver can report. */
async function markedInCache(context: WifiContext, call: Call, { ifindex, wdev }: Nl80211Attrs) {
  // Asking by wdev keeps this request apart from that of `scanResults`, whose recorded answer it would use up.
  const joined = (await dump(context, call, "get-scan", { wdev })).find(({ bss }) => bss?.status === "associated");
  if (!joined) return undefined;
  const { bssid, frequencyMhz } = readBss(joined);
  return { peer: { ifindex: ifindex!, mac: joined.bss!.mldAddr ?? bssid }, frequencyMhz };
}

/** An interface has its SSID, and may list its access point, from the moment that it starts to connect. */
export async function findAssociation(
  context: WifiContext,
  call: Call,
  found: Nl80211Attrs,
): Promise<Association | undefined> {
  if (!found.ssid || !isClient(found)) return undefined;
  const stations = await unlessRefused(dumpStations(context, call, found));
  const peer = stations?.find((station) => !hasFlag(station, "tdls-peer"));
  const isAssociated = peer && hasFlag(peer, "associated");
  // `found` may date from before the association, when the interface had no channel yet.
  const now = await findInterface(context, call, found.ifindex!);
  const { ssid } = now;
  if (!ssid || isAssociated === false) return undefined;
  const tunedMhz = readInterfaceChannel(now)?.frequencyMhz;
  if (peer && isAssociated && tunedMhz) return { peer, ssid, frequencyMhz: tunedMhz };

  const asking = markedInCache(context, call, found);
  const marked = await (stations ? unlessUnrecorded(asking, peer && { peer, frequencyMhz: 0 }) : asking);
  return marked && {
    peer: peer ?? await askAbout(context, call, marked.peer),
    ssid,
    frequencyMhz: tunedMhz ?? marked.frequencyMhz,
  };
}
