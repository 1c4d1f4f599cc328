// From the kernel's route messages to routes.

import rtRoute, { type RouteAttrs } from "../../../../specs/generated/rt-route.ts";
import { Builders } from "../../../codec/builders.ts";
import { Schema } from "../../../codec/schema.ts";
import { familyOf } from "../../../model/addresses.ts";
import { ROUTE_FIELDS } from "./fields.ts";
import type { Route } from "./types.ts";

/** An exception that the kernel has cached, or the answer to a lookup. */
export const RTM_F_CLONED = 0x200;

/** Undefined for another family's message, such as a multicast route. */
export function readRoute(message: RouteAttrs): Route | undefined {
  return familyOf(message.rtmFamily) && ROUTE_FIELDS.read(message);
}

function isOfTable({ rtmFamily, rtmFlags }: RouteAttrs): boolean {
  return familyOf(rtmFamily) !== undefined && !(rtmFlags & RTM_F_CLONED);
}

let builders: Builders | undefined;

/** Builders that give the routes of the IPv4 and IPv6 tables, and leave out every other message. */
export function routeBuilders(): Builders {
  return builders ??= new Builders(
    Schema.ofBundled(rtRoute),
    undefined,
    ROUTE_FIELDS.projection({ uses: ["rtmFamily", "rtmFlags"], accepts: isOfTable }),
  );
}
