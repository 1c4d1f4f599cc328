// The steps that bring routes to what is declared.

import { concatenated, forEachInSlices, groupInSlices, mapInSlices } from "../../../../base/slices.ts";
import type { WantedPath, WantedRoute } from "../../../../families/route/route/fields.ts";
import { isSameHop, isSameRoute, weightOf } from "../../../../families/route/route/resource/compare.ts";
import { asInput, splitHops } from "../../../../families/route/route/resource/hops.ts";
import { routeKey } from "../../../../families/route/route/resource/occupants.ts";
import type { NewRoute, PlannedRoute, Route } from "../../../../families/route/route/types.ts";
import { describeRoute } from "../../../../families/route/route/write.ts";
import type { Step } from "../../../../model/step.ts";
import { Gateways } from "./gateways.ts";
import { type Declared, refuse } from "../input.ts";
import { type NamedRoute, nameOf, type Network, renameLinks } from "../network.ts";
import { isKernels } from "../ownership/marks.ts";
import type { PlanStep } from "../types.ts";

/** The replacements that must spare another program's route at their key, each as the steps that it takes. */
export const exchanges: WeakMap<PlanStep, Step[]> = new WeakMap();

/** The hop that a step deletes, where it only seems to be owned. */
export const guessedHops: WeakMap<PlanStep, NamedRoute> = new WeakMap();

const shown = (route: NamedRoute) => asInput(route as Route) as PlannedRoute;

/** A tunnel header may have been declared by its fields alone. */
function withHeaders(route: NewRoute, { encap, nexthops }: WantedRoute): PlannedRoute {
  const hops = route.nexthops?.map((hop, at) => hop.encap ? { ...hop, encap: nexthops?.[at]?.encap } : hop);
  return { ...route, ...route.encap && { encap }, ...hops && { nexthops: hops } } as PlannedRoute;
}

/** Adds the new beside the old before it deletes that, unless the two are the same hop. */
function exchange(missing: readonly WantedRoute[], stale: readonly NamedRoute[], protocol: number): Step[] {
  const collides = (old: NamedRoute) =>
    old.family === "ipv6" && missing.some((hop) => isSameHop(hop as Route, old as Route));
  const steps: Step[] = [
    { kind: "routes", action: "delete", objects: stale.filter(collides) },
    { kind: "routes", action: "add", place: "last", objects: missing.map((hop) => ({ ...hop, protocol })) },
    { kind: "routes", action: "delete", objects: stale.filter((old) => !collides(old)) },
  ];
  return steps.filter(({ objects }) => objects.length > 0);
}

function withGatewayLinks<T extends NewRoute | WantedRoute>(route: T, parsed: WantedRoute, gateways: Gateways): T {
  const linked = <Path extends object>(path: Path, { via, link }: WantedPath) => {
    const chosen = via !== undefined && link === undefined ? gateways.linkFor(via) : undefined;
    return chosen === undefined ? path : { ...path, link: chosen };
  };
  if (!route.nexthops) return linked(route, parsed);
  return { ...route, nexthops: route.nexthops.map((hop, at) => linked(hop, parsed.nexthops![at]!)) };
}

function isAsWanted(wanted: WantedRoute, found: NamedRoute, isWeighed: boolean, gateways: Gateways): boolean {
  if (!isSameRoute(wanted, found) || (isWeighed && weightOf(wanted) !== weightOf(found))) return false;
  const paths = found.nexthops ?? [found];
  return (wanted.nexthops ?? [wanted]).every(({ via, link }, at) =>
    via === undefined || link !== undefined || gateways.mayStay(via, paths[at]!.link as string)
  );
}

/** IPv4 keeps the routes of one key apart, and only one of them is meant. */
function adoptable(rivals: readonly NamedRoute[], fits: (found: NamedRoute) => boolean): NamedRoute[] {
  const others = rivals.filter((found) => !isKernels(found));
  if (rivals[0]!.family === "ipv6") return others;
  const meant = rivals.find(fits) ?? others[0];
  return meant && others.includes(meant) ? [meant] : [];
}

/** The steps that add and replace, and those that delete, which come later. */
export async function planRoutes(
  declared: Declared,
  network: Network,
  doomed: ReadonlySet<string>,
): Promise<{ making: PlanStep[]; deleting: PlanStep[] }> {
  const { routes, owner } = declared;
  const present = await groupInSlices(network.routes, routeKey);
  const gateways = await Gateways.of(declared, network, doomed);
  // A gateway may be reached only by another of these routes.
  const [direct, indirect, stale]: [PlanStep[], PlanStep[], NamedRoute[]] = [[], [], []];
  await forEachInSlices(routes, ({ given, parsed }, index) => {
    const key = routeKey(parsed);
    const named = <T extends NewRoute | WantedRoute>(route: T) =>
      renameLinks(route, (link, field) => nameOf(network, link, `routes[${index}].${field}`));
    const steps = parsed.via ?? parsed.nexthops ? indirect : direct;
    const objectOf = () => ({
      ...withHeaders(withGatewayLinks(named(given), parsed, gateways), parsed),
      protocol: owner,
    });
    const rivals = present.get(key);
    if (!rivals) return void steps.push({ type: "route", action: "add", object: objectOf() });
    present.delete(key);
    const hops = splitHops(named(parsed));
    const fits = (hop: WantedRoute, found: NamedRoute) => isAsWanted(hop, found, hops.length > 1, gateways);
    const marked = rivals.filter(({ protocol }) => protocol === owner);
    const adopted = declared.adopt && marked.length === 0 ? adoptable(rivals, (found) => fits(hops[0]!, found)) : [];
    // An adopted route is replaced, so that it carries the mark.
    const missing = hops.filter((hop) => adopted.length > 0 || !rivals.some((found) => fits(hop, found)));
    const own = [...marked, ...adopted];
    const outdated = [...marked.filter((found) => !hops.some((hop) => fits(hop, found))), ...adopted];
    if (missing.length === 0) return void stale.push(...outdated);
    if (own.length === 0) refuse(`routes[${index}]`, `conflicts with ${describeRoute(rivals[0]!)}, which is not owned`);
    const step: PlanStep = { type: "route", action: "replace", object: objectOf(), before: shown(own[0]!) };
    const isAlone = own.length === rivals.length &&
      (parsed.family === "ipv4" ? own.length === 1 : !own.some(({ isGuessed }) => isGuessed));
    const isFirst = parsed.family === "ipv4" && own.length === 1 && own[0] === rivals[0];
    if (!isAlone && !isFirst) {
      exchanges.set(
        step,
        exchange(missing.map((hop) => withGatewayLinks(hop, hop, gateways)), outdated, owner),
      );
    }
    steps.push(step);
  });
  await forEachInSlices(present.values(), (others) => {
    for (const route of others) if (route.protocol === owner) stale.push(route);
  });
  const deleting = await mapInSlices(stale, (route) => {
    const step: PlanStep = { type: "route", action: "delete", object: shown(route) };
    if (route.isGuessed) guessedHops.set(step, route);
    return step;
  });
  // Each run of one action is a batch, and each batch may have to read the table.
  const runs = async (
    steps: PlanStep[],
  ) => [...(await groupInSlices(steps, (step) => exchanges.has(step) || step.action)).values()];
  return { making: concatenated([...await runs(direct), ...await runs(indirect)]), deleting };
}
