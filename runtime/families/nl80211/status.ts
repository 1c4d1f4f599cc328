// Who an interface is linked with, how well, and joining an open network.

import { Deadline } from "../../base/deadline.ts";
import { NetlinkError, NlwasmError } from "../../base/errors.ts";
import { check, Input, keysOf, u32 } from "../../base/input.ts";
import { quote } from "../../base/wording.ts";
import { type LinkReference, mac } from "../../model/addresses.ts";
import type { CallOptions } from "../../socket/options.ts";
import { convertPages } from "../common/family-client.ts";
import { callOptions } from "../common/legacy-client.ts";
import { attemptOn, findInterface, type WifiContext } from "./context.ts";
import { ssid } from "./scan/input.ts";
import { readStation, readSurvey, type Station, type Survey } from "./stations.ts";

/** Whether a client is connected, and to what. */
export type LinkStatus =
  | { connected: false }
  | { connected: true; bssid: string; ssid: string; ssidBytes: Uint8Array; frequencyMhz: number; station: Station };

/** The network to join. */
export interface ConnectOptions extends CallOptions {
  readonly ssid: string | Uint8Array;
  readonly bssid?: string | undefined;
  /** Spares a scan of every channel. */
  readonly frequencyMhz?: number | undefined;
}

export interface StatusPart {
  /** An access point's clients, or a client's access point. */
  stations(link: LinkReference, options?: CallOptions): Promise<Station[]>;
  linkStatus(link: LinkReference, options?: CallOptions): Promise<LinkStatus>;
  /** Each channel that the driver has measured. */
  survey(link: LinkReference, options?: CallOptions): Promise<Survey[]>;
  /** Joins an open network. If that fails, the error's code is `CONNECT`. With no timeout given, it waits 30 s. */
  connect(link: LinkReference, options: ConnectOptions): Promise<LinkStatus>;
  /** Succeeds also if it was not connected. */
  disconnect(link: LinkReference, options?: CallOptions): Promise<void>;
}

/** The kernel says nothing if the interface goes down while it looks for the network. */
const CONNECT_TIMEOUT_MS = 30_000;
const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });
const LEAVING = 3;
const CONNECT_KEYS = keysOf<ConnectOptions>({
  ssid: true,
  bssid: true,
  frequencyMhz: true,
  signal: true,
  timeoutMs: true,
});
const ADVICE = {
  ENETDOWN: "bring it up first",
  EALREADY: "it is connected or connecting; disconnect first",
  EOPNOTSUPP: "it must be in station mode",
};

function parseNetwork(value: unknown) {
  const input = new Input(value, CONNECT_KEYS);
  const name = input.required("ssid", ssid);
  if (name.length === 0) input.refuse("ssid", "must not be empty");
  return { ssid: name, mac: input.optional("bssid", mac), wiphyFreq: input.optional("frequencyMhz", u32) };
}

export function statusOn(context: WifiContext): StatusPart {
  const { client } = context;
  const { connection } = client.binding;

  /** By interface, what ends the connect that is waiting. The kernel gives that no event if it is still scanning. */
  const waiting = new Map<number, { close(): Promise<void> }>();

  const stations: StatusPart["stations"] = async (link, options) =>
    await client.listing("listing stations", options, async function* (deadline) {
      const attempt = attemptOn("listing the stations of", link);
      const { ifindex } = await findInterface(context, attempt, link, deadline.remaining());
      yield* convertPages(client.pages(attempt, "get-station", { ifindex }, deadline), readStation);
    }).toArray();

  async function statusOf(attempt: string, link: LinkReference, deadline: Deadline): Promise<LinkStatus> {
    const { ifindex, iftype, ssid, wiphyFreq, mloLinks } = await findInterface(
      context,
      attempt,
      link,
      deadline.remaining(),
    );
    if (!ssid || (iftype !== "station" && iftype !== "p2p-client")) return { connected: false };
    const station = (await stations(ifindex, deadline.remaining())).find(({ flags }) => !flags.includes("tdls-peer"));
    if (!station) return { connected: false };
    return {
      connected: true,
      bssid: station.mac,
      ssid: utf8.decode(ssid),
      ssidBytes: ssid,
      frequencyMhz: wiphyFreq ?? mloLinks?.[0]?.wiphyFreq ?? 0,
      station,
    };
  }

  async function leave(attempt: string, ifindex: number, options?: CallOptions): Promise<void> {
    try {
      await client.do(attempt, "disconnect", { ifindex, reasonCode: LEAVING }, options, ADVICE);
    } catch (error) {
      if (!(error instanceof NetlinkError && ["ENOTCONN", "ENETDOWN"].includes(error.code))) throw error;
    }
  }

  return {
    stations,
    async linkStatus(link, options) {
      const attempt = attemptOn("reading the link status of", link);
      return await statusOf(attempt, link, connection.deadline(attempt, callOptions(options)));
    },
    async survey(link, options) {
      const attempt = attemptOn("surveying on", link);
      return await client.listing(attempt, options, async function* (deadline) {
        const { ifindex } = await findInterface(context, attempt, link, deadline.remaining());
        const pages = client.pages(attempt, "get-survey", { ifindex }, deadline);
        yield* convertPages(pages, ({ surveyInfo }) => surveyInfo && readSurvey(surveyInfo));
      }).toArray();
    },
    async connect(link, options) {
      const network = check(attemptOn("connecting", link), options, parseNetwork);
      const attempt = `${attemptOn("connecting", link)} to ${quote(utf8.decode(network.ssid))}`;
      const call = callOptions({ signal: options.signal, timeoutMs: options.timeoutMs });
      const deadline = new Deadline(attempt, call, client.binding.timeoutMs ?? CONNECT_TIMEOUT_MS);
      const { ifindex } = await findInterface(context, attempt, link, deadline.remaining());
      await using events = await client.raw.subscribe(["mlme", "config"]);
      await client.do(
        attempt,
        "connect",
        { ifindex, ...network, authType: "open-system" },
        deadline.remaining(),
        ADVICE,
      );
      deadline.outcome = "unknown";
      void waiting.get(ifindex)?.close();
      waiting.set(ifindex, events);
      for (;;) {
        const { done, value: event } = await deadline.race(events.next()).catch(async (error) => {
          await leave(attempt, ifindex).catch(() => {});
          throw error;
        });
        if (done && waiting.get(ifindex) === events) throw deadline.closed();
        if (done) throw new NlwasmError("CONNECT", `${attempt}: a later call has ended this attempt`);
        if (event.name !== "overrun" && (event.name === "unknown" || event.message.ifindex !== ifindex)) continue;
        if (event.name === "del-interface") throw new NlwasmError("CONNECT", `${attempt}: the interface was deleted`);
        if (event.name !== "connect" && event.name !== "overrun") continue;
        const status = await statusOf(attempt, ifindex, deadline);
        if (status.connected && String(status.ssidBytes) === String(network.ssid)) return status;
        if (status.connected) throw new NlwasmError("CONNECT", `${attempt}: another program joined another network`);
        if (event.name === "overrun") continue;
        const { timedOut, statusCode } = event.message;
        const reason = timedOut
          ? "no such open network answered"
          : statusCode
          ? `it refused, with status ${statusCode}`
          : "it dropped the link at once";
        throw new NlwasmError("CONNECT", `${attempt}: ${reason}`);
      }
    },
    async disconnect(link, options) {
      const attempt = attemptOn("disconnecting", link);
      const { ifindex } = await findInterface(context, attempt, link, callOptions(options));
      await leave(attempt, ifindex, options);
      const events = waiting.get(ifindex);
      waiting.delete(ifindex);
      await events?.close();
    },
  };
}
