// The kernel does not show whose a later IPv6 hop is in a table that no lookup reaches. So each open source remembers the
// hops that it has declared or deleted, and takes any other at such a key for another program's.

import { forEachInSlices } from "../../../../base/slices.ts";
import type { WantedRoute } from "../../../../families/route/route/fields.ts";
import { pathOf, type SingleRoute } from "../../../../families/route/route/resource/hops.ts";
import { routeKey } from "../../../../families/route/route/resource/occupants.ts";
import { Session } from "../../../../model/session.ts";

const memories = new WeakMap<object, Map<string, Set<string | undefined>>>();

/** The gateways of the owned hops, by owner and key. */
function memoryOf({ options }: Session): Map<string, Set<string | undefined>> {
  if (!memories.has(options)) memories.set(options, new Map());
  return memories.get(options)!;
}

export async function rememberHops(
  session: Session,
  owner: unknown,
  routes: readonly WantedRoute[],
  areOwned = true,
): Promise<void> {
  const memory = memoryOf(session);
  await forEachInSlices(routes, (route) => {
    if (route.family !== "ipv6") return;
    const key = `${owner} ${routeKey(route)}`;
    const gateways = memory.get(key) ?? memory.set(key, new Set()).get(key)!;
    for (const { via } of route.nexthops ?? [route]) areOwned ? gateways.add(via) : gateways.delete(via);
  });
}

export function isKnownAsForeign(session: Session, hop: SingleRoute): boolean {
  return hop.isGuessed === true &&
    memoryOf(session).get(`${hop.protocol} ${routeKey(hop)}`)?.has(pathOf(hop).via) === false;
}
