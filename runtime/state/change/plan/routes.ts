// The steps that bring routes and rules to what is declared.

import { isSame } from "../../../base/equality.ts";
import { toJson } from "../../../base/to-json.ts";
import { packRealms } from "../../../families/route/realms.ts";
import type { WantedPath, WantedRoute } from "../../../families/route/route/fields.ts";
import { destinationKey } from "../../../families/route/route/match.ts";
import type { NewRoute } from "../../../families/route/route/types.ts";
import { DEFAULT_METRIC, describeRoute, parseRoute, routeRequest } from "../../../families/route/route/write.ts";
import { RULE_FIELDS } from "../../../families/route/rule/fields.ts";
import type { Rule } from "../../../families/route/rule/types.ts";
import { type Declared, refuse, refuseRepeats } from "./input.ts";
import { nameOf, type Network, renameLinks } from "./network.ts";
import type { PlanStep } from "./types.ts";

function keyOf(route: WantedRoute): string {
  return `${destinationKey(route)} ${route.metric || DEFAULT_METRIC[route.family]}`;
}

function settingsOf(route: WantedRoute): unknown[] {
  const { rtmType, rtmScope = 0 } = routeRequest(route);
  const { preferredSource, nexthopId, metrics = {}, preference = "medium", expiresS } = route;
  const scope = route.family === "ipv4" ? rtmScope : 0;
  return [rtmType, scope, preferredSource, nexthopId, metrics, preference, expiresS === undefined];
}

function isAsWanted(wanted: WantedRoute, found: WantedRoute): boolean {
  const [ours, theirs] = [wanted.nexthops ?? [wanted], found.nexthops ?? [found]];
  const settings = ({ via, onLink, realms, encap, weight }: WantedPath) =>
    toJson([via, onLink ?? false, packRealms(realms), encap, ours.length > 1 ? weight ?? 1 : 1]);
  // The kernel finds the link of a gateway.
  const fits = (hop: WantedPath, other: WantedPath) =>
    (hop.link ?? other.link) === other.link && settings(hop) === settings(other);
  return isSame(settingsOf(wanted), settingsOf(found)) && ours.length === theirs.length &&
    ours.every((hop, index) =>
      wanted.family === "ipv6" ? theirs.some((other) => fits(hop, other)) : fits(hop, theirs[index]!)
    );
}

export function deleteRoutes({ routes, owner }: Declared, network: Network): PlanStep[] {
  const wanted = new Set(routes.map((route) => keyOf(parseRoute(route))));
  return network.routes.filter((route) => route.protocol === owner && !wanted.has(keyOf(parseRoute(route))))
    .map((object) => ({ type: "route", action: "delete", object }));
}

export function addRoutes({ routes, owner }: Declared, network: Network): PlanStep[] {
  if (routes.length === 0) return [];
  const present = Map.groupBy(network.routes, (route) => keyOf(parseRoute(route)));
  refuseRepeats("routes", routes.map((route) => keyOf(parseRoute(route))), "table, prefix and metric");
  const steps = routes.flatMap((given, index): (PlanStep & { object: NewRoute })[] => {
    const named = renameLinks(given, (link, field) => nameOf(network, link, `routes[${index}].${field}`));
    const object = { ...named, protocol: owner };
    const wanted = parseRoute(object);
    const rivals = present.get(keyOf(wanted)) ?? [];
    if (rivals.some((found) => isAsWanted(wanted, parseRoute(found)))) return [];
    const foreign = rivals.find(({ protocol }) => protocol !== owner);
    if (foreign) refuse(`routes[${index}]`, `conflicts with ${describeRoute(parseRoute(foreign))}, which is not owned`);
    const [before] = rivals;
    return [before ? { type: "route", action: "replace", object, before } : { type: "route", action: "add", object }];
  });
  // A gateway may be reached only by another of these routes.
  const hasGateway = ({ object }: { object: NewRoute }) => Number(Boolean(object.via ?? object.nexthops));
  return steps.sort((one, other) => hasGateway(one) - hasGateway(other));
}

function ruleFits({ given, rule }: Declared["rules"][number], found: Rule): boolean {
  if (given.priority !== undefined && rule.priority !== found.priority) return false;
  return RULE_FIELDS.differences(rule, found).every((key) => key === "protocol" || key === "priority");
}

export function deleteRules({ rules, owner }: Declared, network: Network): PlanStep[] {
  return network.rules.filter((found) => found.protocol === owner && !rules.some((rule) => ruleFits(rule, found)))
    .map((object) => ({ type: "rule", action: "delete", object }));
}

export function addRules({ rules, owner }: Declared, network: Network): PlanStep[] {
  refuseRepeats("rules", rules.map(({ rule }) => toJson(rule)), "selectors and action");
  return rules.filter((rule) => !network.rules.some((found) => ruleFits(rule, found)))
    .map(({ given }) => ({ type: "rule", action: "add", object: { ...given, protocol: owner } }));
}
