// An interface's stations, link status and channel survey, and joining or leaving an open network.

import type { Nl80211Attrs } from "../../../specs/generated/nl80211.ts";
import { isSame } from "../../base/equality.ts";
import { NlwasmError } from "../../base/errors.ts";
import { check, Invalid, objectOf, u32 } from "../../base/input.ts";
import { quote } from "../../base/wording.ts";
import { type LinkReference, mac } from "../../model/addresses.ts";
import { Call } from "../../socket/call.ts";
import { CALL_RULES, type CallOptions } from "../../socket/options.ts";
import { ignoreErrno, isRefusal } from "../common/refusals.ts";
import { dumpStations, findAssociation, hasFlag, isClient } from "./association.ts";
import { attemptOn, dump, type Events, findInterface, subscribe, type WifiContext } from "./context.ts";
import { ssid } from "./scan/input.ts";
import { readStation, readSurvey, type Station, type Survey } from "./stations.ts";
import { ssidText } from "./values.ts";

/** Whether a client is connected, and to what. It is not connected until authentication is over. */
export type LinkStatus =
  | { connected: false }
  | { connected: true; bssid: string; ssid: string; ssidBytes: Uint8Array; frequencyMhz: number; station: Station };

/** The network to join. */
export interface ConnectOptions extends CallOptions {
  readonly ssid: string | Uint8Array;
  readonly bssid?: string | undefined;
  /** The network's channel, which spares a scan of every channel. */
  readonly frequencyMhz?: number | undefined;
}

export interface StatusPart {
  /** Lists an access point's clients, or a client's access point. */
  stations(link: LinkReference, options?: CallOptions): Promise<Station[]>;
  /** Reads whether a client is connected, and to which network. */
  linkStatus(link: LinkReference, options?: CallOptions): Promise<LinkStatus>;
  /** Lists how busy each channel has been, as far as the driver has measured. */
  survey(link: LinkReference, options?: CallOptions): Promise<Survey[]>;
  /** Joins an open network. If that fails, the error's code is `CONNECT`. With no timeout given, it waits 30 s. */
  connect(link: LinkReference, options: ConnectOptions): Promise<LinkStatus>;
  /** Leaves the network. It also succeeds if the interface was not connected. */
  disconnect(link: LinkReference, options?: CallOptions): Promise<void>;
}

/** Connecting needs a timeout, as the kernel sends no event if the interface goes down while it is searching. */
const CONNECT_TIMEOUT_MS = 30_000;
/** IEEE 802.11's reason code for a station that is leaving. */
const REASON_LEAVING = 3;
const ADVICE = {
  ENETDOWN: "bring it up first",
  EALREADY: "it is connected or connecting; disconnect first",
  EOPNOTSUPP: "it must be in station mode",
};

const connectOptions = objectOf({ ssid: networkName, bssid: mac, frequencyMhz: u32, ...CALL_RULES }, ["ssid"]);

function networkName(value: unknown): Uint8Array {
  const bytes = ssid(value);
  if (bytes.length === 0) throw new Invalid("must not be empty");
  return bytes;
}

function failureReason({ timedOut, timeoutReason, statusCode }: Nl80211Attrs): string {
  if (timeoutReason === "auth") return "it was heard, but did not answer the request to authenticate";
  if (timeoutReason === "assoc") return "it was heard, but did not answer the request to associate";
  if (timedOut) return "no such open network answered";
  return statusCode ? `it refused, with status ${statusCode}` : "it dropped the link at once";
}

export function statusOn(context: WifiContext): StatusPart {
  const { connection, client } = context;

  /** By interface, the events that a pending `connect` waits on. Closing them ends it where the kernel would not. */
  const pending = new Map<number, Events>();

  async function stationsOf(call: Call, link: LinkReference): Promise<Station[]> {
    const found = await findInterface(context, call, link);
    try {
      return (await dumpStations(context, call, found)).map(readStation);
    } catch (error) {
      if (!isClient(found) || !isRefusal(error, "EOPNOTSUPP")) throw error;
      const joined = await findAssociation(context, call, found);
      return joined ? [readStation(joined.peer)] : [];
    }
  }

  /** An open network has no handshake after the association, so `connect` need not ask whether one is over. */
  async function statusOf(call: Call, link: LinkReference, { isOpen = false } = {}): Promise<LinkStatus> {
    const joined = await findAssociation(context, call, await findInterface(context, call, link));
    if (!joined || !isOpen && hasFlag(joined.peer, "authorized") === false) return { connected: false };
    const { peer, ssid, frequencyMhz } = joined;
    const station = readStation(peer);
    return { connected: true, bssid: station.mac, ssid: ssidText(ssid), ssidBytes: ssid, frequencyMhz, station };
  }

  async function leave(call: Call, ifindex: number): Promise<void> {
    const leaving = client.do(call, "disconnect", { ifindex, reasonCode: REASON_LEAVING }, undefined, ADVICE);
    await ignoreErrno("ENOTCONN", ignoreErrno("ENETDOWN", leaving));
  }

  async function waitUntilConnected(
    call: Call,
    ifindex: number,
    ssid: Uint8Array,
    events: Events,
  ): Promise<LinkStatus> {
    const failure = (reason: string) => new NlwasmError("CONNECT", `${call.attempt}: ${reason}`);
    for (;;) {
      const { done, value: event } = await call.deadline.race(events.next()).catch(async (error) => {
        await leave(call.cleanup(), ifindex).catch(() => {});
        throw error;
      });
      if (done && pending.get(ifindex) === events) throw call.deadline.closed();
      if (done) throw failure("a later call has ended this attempt");
      if (event.name !== "overrun" && (event.name === "unknown" || event.message.ifindex !== ifindex)) continue;
      if (event.name === "del-interface") throw failure("the interface was deleted");
      if (event.name !== "connect" && event.name !== "overrun") continue;
      const status = await statusOf(call, ifindex, { isOpen: true });
      if (status.connected && isSame(status.ssidBytes, ssid)) return status;
      if (status.connected) throw failure("another program joined another network");
      if (event.name === "connect") throw failure(failureReason(event.message));
    }
  }

  return {
    async stations(link, options) {
      return await stationsOf(connection.call(attemptOn("listing the stations of", link), options), link);
    },
    async linkStatus(link, options) {
      return await statusOf(connection.call(attemptOn("reading the link status of", link), options), link);
    },
    async survey(link, options) {
      const call = connection.call(attemptOn("surveying on", link), options);
      const { ifindex } = await findInterface(context, call, link);
      const messages = await dump(context, call, "get-survey", { ifindex });
      return messages.flatMap(({ surveyInfo }) => surveyInfo ? readSurvey(surveyInfo) : []);
    },
    async connect(link, options) {
      const attempt = attemptOn("connecting", link);
      const { ssid, bssid, frequencyMhz } = check(attempt, options, connectOptions);
      const { signal, timeoutMs = client.binding.timeoutMs ?? CONNECT_TIMEOUT_MS } = options;
      const call = connection.call(`${attempt} to ${quote(ssidText(ssid))}`, { signal, timeoutMs });
      const { ifindex } = await findInterface(context, call, link);
      await using events = await subscribe(context, call, "mlme", "config");
      const request = { ifindex, ssid, mac: bssid, wiphyFreq: frequencyMhz, authType: "open-system" } as const;
      await client.do(call, "connect", request, undefined, ADVICE);
      void pending.get(ifindex)?.close();
      pending.set(ifindex, events);
      return await waitUntilConnected(call, ifindex, ssid, events);
    },
    async disconnect(link, options) {
      const call = connection.call(attemptOn("disconnecting", link), options);
      const { ifindex, iftype } = await findInterface(context, call, link);
      // The kernel would blame the permission, while hostapd's socket owns the interface.
      if (iftype === "ap") {
        throw call.refusal("disconnect", "EOPNOTSUPP", "it is an access point; use disconnectStation for its clients");
      }
      await leave(call, ifindex);
      const events = pending.get(ifindex);
      pending.delete(ifindex);
      await events?.close();
    },
  };
}
