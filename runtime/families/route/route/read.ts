// From the kernel's route messages to routes. The table's reader does it, but for the plain routes that come in millions.

import type { RouteAttrs } from "../../../../specs/generated/rt-route.ts";
import { ANY_ADDRESS, familyOf } from "../../../model/addresses.ts";
import { PROTOCOLS, SCOPES } from "../names.ts";
import { PREFERENCES, ROUTE_FIELDS } from "./fields.ts";
import type { Route } from "./types.ts";

/** An exception that the kernel has cached, or the answer to a lookup. */
export const RTM_F_CLONED = 0x200;

function makeNames() {
  return {
    lengths: Array.from({ length: 129 }, (_, length) => `/${length}`),
    protocols: Array.from({ length: 256 }, (_, number) => PROTOCOLS.name(number)),
    scopes: Array.from({ length: 256 }, (_, number) => SCOPES.name(number)),
  };
}

let names: ReturnType<typeof makeNames> | undefined;

function isPlain(message: RouteAttrs): boolean {
  return message.rtmFlags === 0 && message.rtmTos === 0 && !message.cacheinfo?.rtaExpires &&
    (message.src ?? message.via ?? message.multipath ?? message.nhId ?? message.metrics ?? message.flow ??
        message.encap) === undefined;
}

/** Undefined for another family's message, such as a multicast route. */
export function readRoute(message: RouteAttrs): Route | undefined {
  const family = familyOf(message.rtmFamily);
  if (family === undefined) return undefined;
  if (!isPlain(message)) return ROUTE_FIELDS.read(message);
  const { lengths, protocols, scopes } = names ??= makeNames();
  const { oif: link, gateway: via, rtmType: type } = message;
  const to = (message.dst ?? ANY_ADDRESS[family]) + lengths[message.rtmDstLen];
  const table = message.table ?? message.rtmTable;
  const metric = message.priority ?? 0;
  const protocol = protocols[message.rtmProtocol]!;
  const scope = scopes[message.rtmScope]!;
  // A literal for each common shape is much faster than adding fields.
  const route: Route = link === undefined
    ? { family, to, table, metric, type, protocol, scope }
    : via === undefined
    ? { family, to, link, table, metric, type, protocol, scope }
    : { family, to, via, link, table, metric, type, protocol, scope };
  if (message.prefsrc !== undefined) route.preferredSource = message.prefsrc;
  if (message.pref !== undefined) route.preference = PREFERENCES.name(message.pref);
  return route;
}
