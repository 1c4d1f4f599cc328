// MPLS routes, as the state layer knows them.

import { foreseeByKey, sideEffects } from "../../../model/foresight.ts";
import { type Resource, settingsOf, withLinkIndexes } from "../../../model/resource.ts";
import { unlessUnrecorded } from "../../common/recordings.ts";
import { changeThrough, netOf, routePart } from "../session.ts";
import { MPLS_FIELDS, MPLS_HOP_FIELDS, type MplsRoute } from "./fields.ts";
import { linksOf, parseMplsKey } from "./routes.ts";

/** The kernel lists a route that has lost all but one of its hops with `nexthops`, and the same route added anew without. */
function withLoneHopInline({ nexthops, ...route }: MplsRoute): MplsRoute {
  return nexthops?.length === 1 ? { ...route, ...nexthops[0] } : { ...route, ...nexthops && { nexthops } };
}

export const MPLS_ROUTES: Resource<MplsRoute> = {
  name: "mplsRoutes",
  type: "mplsRoute",
  fields: MPLS_FIELDS,
  part: routePart("mplsRoutes", ["list"]),
  describe: ({ label }) => `the route of label ${label}`,
  key: ({ label }) => String(label),
  isEqual: (one, other): boolean =>
    settingsOf(MPLS_ROUTES, withLoneHopInline(one)) === settingsOf(MPLS_ROUTES, withLoneHopInline(other)),
  withLinks(route, indexOf) {
    const nexthops = route.nexthops?.map((hop) => withLinkIndexes(MPLS_HOP_FIELDS, hop, indexOf));
    return { ...withLinkIndexes(MPLS_FIELDS, route, indexOf), ...nexthops && { nexthops } };
  },
  list: (session) => unlessUnrecorded(netOf(session).mplsRoutes.list().toArray(), []),
  look: (session) => MPLS_ROUTES.list(session),
  async foresee(session, step) {
    const asked = step.objects.map(parseMplsKey) as MplsRoute[];
    return { reaches: (await foreseeByKey(MPLS_ROUTES, session, step, asked)).reaches };
  },
  async dependents(session, { deleted }) {
    if (deleted.size === 0) return undefined;
    const all = await MPLS_ROUTES.list(session);
    return sideEffects(all.filter((route) => linksOf(route).some((link) => deleted.has(link!))));
  },
  change: (session, step) => changeThrough(netOf(session).mplsRoutes, step),
};
