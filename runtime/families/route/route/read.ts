// From the kernel's route messages to routes.

import rtRoute, { type RouteAttrs } from "../../../../specs/generated/rt-route.ts";
import { Builders } from "../../../codec/builders.ts";
import { Schema } from "../../../codec/schema.ts";
import { FAMILY_NUMBERS, familyOf, type IpFamily } from "../../../model/addresses.ts";
import { ROUTE_FIELDS } from "./fields.ts";
import type { Route } from "./types.ts";

/** An exception that the kernel has cached, or the answer to a lookup. */
export const RTM_F_CLONED = 0x200;

/** Undefined for another family's message, such as a multicast route. */
export function readRoute(message: RouteAttrs): Route | undefined {
  return familyOf(message.rtmFamily) && ROUTE_FIELDS.read(message);
}

const builders = new Map<IpFamily | undefined, Builders>();

/** Builders that give the routes of one family's tables, or of both families', and leave out every other message. */
export function routeBuilders(family?: IpFamily): Builders {
  let known = builders.get(family);
  if (known) return known;
  const [one, other] = [FAMILY_NUMBERS[family ?? "ipv4"], FAMILY_NUMBERS[family ?? "ipv6"]];
  const accepts = ({ rtmFamily, rtmFlags }: RouteAttrs) =>
    (rtmFamily === one || rtmFamily === other) && !(rtmFlags & RTM_F_CLONED);
  const projection = ROUTE_FIELDS.projection({ uses: ["rtmFamily", "rtmFlags"], accepts });
  builders.set(family, known = new Builders(Schema.ofBundled(rtRoute), undefined, projection));
  return known;
}
