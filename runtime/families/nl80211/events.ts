// Wi-Fi events, in the module's terms.

import type { Nl80211Attrs } from "../../../specs/generated/nl80211.ts";
import type { DecodeError } from "../../base/errors.ts";
import { groupIds } from "../../socket/connection.ts";
import { convertedEvents } from "../../socket/events.ts";
import type { SubscribeOptions } from "../../socket/options.ts";
import type { Subscription } from "../../socket/subscription.ts";
import { watchedTypes } from "../common/watch-types.ts";
import type { WifiContext } from "./context.ts";
import { withoutAbsent } from "./stations.ts";

/** More types may be added. `link` and `radio` are indexes, and are there where the event has them. */
export type WifiEvent =
  | { link?: number; radio?: number }
    & (
      | { type: "scan-started" | "scan-finished" | "scan-aborted" }
      | { type: "scheduled-scan-started" | "scheduled-scan-results" | "scheduled-scan-stopped"; cookie?: bigint }
      | { type: "connected" | "roamed"; bssid?: string }
      | { type: "connect-failed"; bssid?: string; statusCode?: number; timedOut: boolean }
      | { type: "disconnected"; reasonCode?: number; byAccessPoint: boolean }
      | { type: "station-added" | "station-removed"; mac?: string }
      | {
        type: "interface-added" | "interface-changed" | "interface-removed" | "radio-changed" | "radio-removed";
        name?: string;
      }
      | { type: "channel-switched" | "radar"; frequencyMhz?: number }
      | { type: "regulatory"; country?: string }
      | { type: "quality"; reason: string; signalDbm?: number }
      /** Any other, by its name in the spec. `raw.subscribe` gives all that it holds, which may include keys. */
      | { type: "other"; name: string }
    )
  | { type: "overrun"; cause?: DecodeError };

type EventType = Exclude<WifiEvent["type"], "overrun">;

export interface EventsPart {
  /** Events of every radio as they happen, of the given types or of all. It is listening when this resolves. */
  watch<const Type extends EventType = EventType>(
    types?: Type | readonly Type[],
    options?: SubscribeOptions,
  ): Promise<Subscription<WifiEvent & { type: Type | "overrun" }>>;
}

type Describe = (message: Nl80211Attrs) => { type: WifiEvent["type"]; [field: string]: unknown };

const ATTEMPT = "watching Wi-Fi";
const TYPES = Object.keys(
  {
    "scan-started": true,
    "scan-finished": true,
    "scan-aborted": true,
    "scheduled-scan-started": true,
    "scheduled-scan-results": true,
    "scheduled-scan-stopped": true,
    connected: true,
    roamed: true,
    "connect-failed": true,
    disconnected: true,
    "station-added": true,
    "station-removed": true,
    "interface-added": true,
    "interface-changed": true,
    "interface-removed": true,
    "radio-changed": true,
    "radio-removed": true,
    "channel-switched": true,
    radar: true,
    regulatory: true,
    quality: true,
    other: true,
  } satisfies Record<EventType, true>,
);
const GROUPS = ["config", "scan", "regulatory", "mlme"];
const WORLD = "00";

const EVENTS = new Map<string, Describe>(Object.entries<Describe>({
  "trigger-scan": () => ({ type: "scan-started" }),
  "new-scan-results": () => ({ type: "scan-finished" }),
  "scan-aborted": () => ({ type: "scan-aborted" }),
  "start-sched-scan": ({ cookie }) => ({ type: "scheduled-scan-started", cookie }),
  "sched-scan-results": ({ cookie }) => ({ type: "scheduled-scan-results", cookie }),
  "sched-scan-stopped": ({ cookie }) => ({ type: "scheduled-scan-stopped", cookie }),
  connect: ({ mac: bssid, statusCode, timedOut = false }) =>
    statusCode || timedOut ? { type: "connect-failed", bssid, statusCode, timedOut } : { type: "connected", bssid },
  roam: ({ mac }) => ({ type: "roamed", bssid: mac }),
  disconnect: ({ reasonCode, disconnectedByAp = false }) => ({
    type: "disconnected",
    reasonCode,
    byAccessPoint: disconnectedByAp,
  }),
  "new-station": ({ mac }) => ({ type: "station-added", mac }),
  "del-station": ({ mac }) => ({ type: "station-removed", mac }),
  "new-interface": ({ ifname }) => ({ type: "interface-added", name: ifname }),
  "set-interface": ({ ifname }) => ({ type: "interface-changed", name: ifname }),
  "del-interface": ({ ifname }) => ({ type: "interface-removed", name: ifname }),
  "new-wiphy": ({ wiphyName }) => ({ type: "radio-changed", name: wiphyName }),
  "del-wiphy": ({ wiphyName }) => ({ type: "radio-removed", name: wiphyName }),
  "ch-switch-notify": ({ wiphyFreq }) => ({ type: "channel-switched", frequencyMhz: wiphyFreq }),
  "reg-change": regulatoryChange,
  "wiphy-reg-change": regulatoryChange,
  "radar-detect": ({ radarEvent, wiphyFreq }) =>
    radarEvent === "detected" ? { type: "radar", frequencyMhz: wiphyFreq } : { type: "other", name: "radar-detect" },
  "notify-cqm": ({ cqm = {} }) => ({
    type: "quality",
    reason: cqm.rssiThresholdEvent !== undefined
      ? `signal-${cqm.rssiThresholdEvent}`
      : cqm.beaconLossEvent
      ? "beacon-loss"
      : "packet-loss",
    signalDbm: cqm.rssiLevel,
  }),
}));

function regulatoryChange({ regAlpha2, regType }: Nl80211Attrs): ReturnType<Describe> {
  return { type: "regulatory", country: regType === "world" ? WORLD : regAlpha2 };
}

function inOwnTerms(name: string, message: Nl80211Attrs): WifiEvent {
  const described = EVENTS.get(name)?.(message) ?? { type: "other", name };
  return withoutAbsent({ ...described, link: message.ifindex, radio: message.wiphy }) as WifiEvent;
}

export function eventsOn({ client: { binding } }: WifiContext): EventsPart {
  return {
    async watch(wanted, options) {
      const types = watchedTypes(ATTEMPT, wanted, TYPES);
      const makeDecoder = () =>
        convertedEvents(binding.schema, (name, message) => {
          const event = inOwnTerms(name, message);
          return types.includes(event.type) ? event : undefined;
        });
      return await binding.connection.subscribe(ATTEMPT, groupIds(binding, GROUPS), makeDecoder, options) as never;
    },
  };
}
