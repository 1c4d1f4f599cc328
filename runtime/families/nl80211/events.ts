// From nl80211's notifications to Wi-Fi events.

import type { Nl80211Attrs } from "../../../specs/generated/nl80211.ts";
import type { DecodeError } from "../../base/errors.ts";
import { groupIds } from "../../socket/connection.ts";
import { convertedEvents } from "../../socket/events.ts";
import type { SubscribeOptions } from "../../socket/options.ts";
import type { Subscription } from "../../socket/subscription.ts";
import { watchedTypes } from "../common/watch-types.ts";
import type { WifiContext } from "./context.ts";
import { withoutUndefined } from "./values.ts";

/** A Wi-Fi event, with the indexes of its `link` and `radio` where it has them. More types may be added. */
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
      /** An event that a driver defines. Only a watch that names this type gets it, as `data` may hold keys. */
      | { type: "vendor"; vendorId: number; subcommand: number; data: Uint8Array }
      /** Any other event, by its name in the spec. `raw.subscribe` gives its attributes, which may include keys. */
      | { type: "other"; name: string }
    )
  | { type: "overrun"; cause?: DecodeError };

type EventType = Exclude<WifiEvent["type"], "overrun">;

export interface EventsPart {
  /** Watches every radio's events, of the given types or of all but `vendor`. Listening has begun when this resolves. */
  watch<const Type extends EventType = EventType>(
    types?: Type | readonly Type[],
    options?: SubscribeOptions,
  ): Promise<Subscription<WifiEvent & { type: Type | "overrun" }>>;
}

interface EventKind {
  /** The kernel's names for the event. */
  readonly commands: readonly string[];
  /** Set where a command stands for several types. */
  readonly applies?: (message: Nl80211Attrs) => boolean;
  readonly read?: (message: Nl80211Attrs) => object;
}

const ATTEMPT = "watching Wi-Fi";
const GROUPS = ["config", "scan", "regulatory", "mlme"];
const WORLD = "00";

const hasFailed = ({ statusCode, timedOut }: Nl80211Attrs) => Boolean(statusCode || timedOut);

const KINDS = Object.entries<EventKind>(
  {
    "scan-started": { commands: ["trigger-scan"] },
    "scan-finished": { commands: ["new-scan-results"] },
    "scan-aborted": { commands: ["scan-aborted"] },
    "scheduled-scan-started": { commands: ["start-sched-scan"], read: ({ cookie }) => ({ cookie }) },
    "scheduled-scan-results": { commands: ["sched-scan-results"], read: ({ cookie }) => ({ cookie }) },
    "scheduled-scan-stopped": { commands: ["sched-scan-stopped"], read: ({ cookie }) => ({ cookie }) },
    connected: {
      commands: ["connect"],
      applies: (message) => !hasFailed(message),
      read: ({ mac }) => ({ bssid: mac }),
    },
    roamed: { commands: ["roam"], read: ({ mac }) => ({ bssid: mac }) },
    "connect-failed": {
      commands: ["connect"],
      applies: hasFailed,
      read: ({ mac, statusCode, timedOut = false }) => ({ bssid: mac, statusCode, timedOut }),
    },
    disconnected: {
      commands: ["disconnect"],
      read: ({ reasonCode, disconnectedByAp = false }) => ({ reasonCode, byAccessPoint: disconnectedByAp }),
    },
    "station-added": { commands: ["new-station"], read: ({ mac }) => ({ mac }) },
    "station-removed": { commands: ["del-station"], read: ({ mac }) => ({ mac }) },
    "interface-added": { commands: ["new-interface"], read: ({ ifname }) => ({ name: ifname }) },
    "interface-changed": { commands: ["set-interface"], read: ({ ifname }) => ({ name: ifname }) },
    "interface-removed": { commands: ["del-interface"], read: ({ ifname }) => ({ name: ifname }) },
    "radio-changed": { commands: ["new-wiphy"], read: ({ wiphyName }) => ({ name: wiphyName }) },
    "radio-removed": { commands: ["del-wiphy"], read: ({ wiphyName }) => ({ name: wiphyName }) },
    "channel-switched": { commands: ["ch-switch-notify"], read: ({ wiphyFreq }) => ({ frequencyMhz: wiphyFreq }) },
    radar: {
      commands: ["radar-detect"],
      applies: ({ radarEvent }) => radarEvent === "detected",
      read: ({ wiphyFreq }) => ({ frequencyMhz: wiphyFreq }),
    },
    regulatory: {
      commands: ["reg-change", "wiphy-reg-change"],
      read: ({ regAlpha2, regType }) => ({ country: regType === "world" ? WORLD : regAlpha2 }),
    },
    quality: { commands: ["notify-cqm"], read: readQuality },
    vendor: {
      commands: ["vendor"],
      read: ({ vendorId, vendorSubcmd, vendorData = new Uint8Array() }) => ({
        vendorId,
        subcommand: vendorSubcmd,
        data: vendorData,
      }),
    },
  } satisfies Record<Exclude<EventType, "other">, EventKind>,
);
const TYPES = [...KINDS.map(([type]) => type), "other"];
const USUAL_TYPES = TYPES.filter((type) => type !== "vendor");

function groupsFor(types: readonly string[]): string[] {
  return [...types.some((type) => type !== "vendor") ? GROUPS : [], ...types.includes("vendor") ? ["vendor"] : []];
}

function readQuality({ cqm: { rssiThresholdEvent, beaconLossEvent, rssiLevel } = {} }: Nl80211Attrs): object {
  const loss = beaconLossEvent ? "beacon-loss" : "packet-loss";
  return { reason: rssiThresholdEvent === undefined ? loss : `signal-${rssiThresholdEvent}`, signalDbm: rssiLevel };
}

function readEvent(name: string, message: Nl80211Attrs): WifiEvent {
  const found = KINDS.find(([, { commands, applies }]) => commands.includes(name) && (applies?.(message) ?? true));
  const details: object = found ? { type: found[0], ...found[1].read?.(message) } : { type: "other", name };
  return withoutUndefined({ ...details, link: message.ifindex, radio: message.wiphy }) as WifiEvent;
}

export function eventsOn({ client: { binding } }: WifiContext): EventsPart {
  return {
    async watch(wanted, options) {
      const types = watchedTypes(ATTEMPT, wanted ?? USUAL_TYPES, TYPES);
      const groups = groupIds(binding, groupsFor(types));
      const makeDecoder = () =>
        convertedEvents(binding.schema, (name, message) => {
          const event = readEvent(name, message);
          return types.includes(event.type) ? event : undefined;
        });
      return await binding.connection.subscribe(ATTEMPT, groups, makeDecoder, options) as never;
    },
  };
}
