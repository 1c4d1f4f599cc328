// The VNIs of VXLAN links, as the state layer knows them.

import { foreseeByKey, listOn, sideEffects } from "../../../model/foresight.ts";
import type { Resource } from "../../../model/resource.ts";
import { unlessUnrecorded } from "../../common/recordings.ts";
import { changeThrough, netOf, routePart, withLinkIndex } from "../session.ts";
import { type Vni, VNI_FIELDS } from "./vnis.ts";

export const VNIS: Resource<Vni> = {
  name: "vnis",
  type: "vni",
  fields: VNI_FIELDS,
  part: routePart("vnis", ["list"]),
  describe: ({ id }) => `VNI ${id}`,
  key: ({ link, id }) => `${link} ${id}`,
  list: (session) => unlessUnrecorded(listOn(netOf(session).vnis), []),
  look: (session, objects) => listOn(netOf(session).vnis, objects.map(({ link }) => link)),
  async foresee(session, step) {
    const asked = await withLinkIndex(session, step.objects.map(VNI_FIELDS.parse)) as Vni[];
    return { reaches: (await foreseeByKey(VNIS, session, step, asked)).reaches };
  },
  dependents: async (session, { deleted }) =>
    sideEffects(await unlessUnrecorded(listOn(netOf(session).vnis, deleted), [])),
  // The engine has looked already, and `add` would list the link's VNIs again for each one.
  change: (session, step) =>
    changeThrough(netOf(session).vnis, step.action === "add" ? { ...step, action: "replace" } : step),
};
