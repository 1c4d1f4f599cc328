// Neighbours, as the state layer knows them.

import { isGroupMac } from "../../../model/addresses.ts";
import { foreseeByKey, listOn, sideEffects } from "../../../model/foresight.ts";
import { type Resource, settingsOf } from "../../../model/resource.ts";
import { union } from "../../../model/step.ts";
import { ignoreErrno } from "../../common/refusals.ts";
import { changeThrough, netOf, routePart, withLinkIndex } from "../session.ts";
import { type Neighbour, NEIGHBOUR_FIELDS, parseNeighbour } from "./fields.ts";

function isAutomatic({ state, proxy, managed, externallyLearned, externallyValidated, mac }: Neighbour): boolean {
  const isStatic = state === "noarp" && mac !== undefined && mac !== "00:00:00:00:00:00" && !isGroupMac(mac);
  return !(state === "permanent" || proxy || managed || externallyLearned || externallyValidated || isStatic);
}

/** The kernel resolves a managed entry and ages a dynamic one. */
function configured(neighbour: Neighbour): Partial<Neighbour> {
  const isFixed = !neighbour.managed && (neighbour.state === "permanent" || neighbour.state === "noarp");
  return isFixed ? neighbour : { ...neighbour, state: "none", ...neighbour.managed && { mac: "" } };
}

export const NEIGHBOURS: Resource<Neighbour> = {
  name: "neighbours",
  type: "neighbour",
  fields: NEIGHBOUR_FIELDS,
  part: routePart("neighbours"),
  mirror: {
    columns: "family link# address mac state proxy?",
    rowKey: ({ link = "", address, proxy }) => `${link} ${address}${proxy ? " proxy" : ""}`,
  },
  describe: ({ address }) => `the neighbour ${address}`,
  key: ({ link, address, proxy }) => `${link} ${address} ${proxy}`,
  isEqual: (one, other): boolean =>
    settingsOf(NEIGHBOURS, configured(one)) === settingsOf(NEIGHBOURS, configured(other)),
  isAutomatic,
  list: async (session) => (await listOn(netOf(session).neighbours)).filter((found) => !isAutomatic(found)),
  async look(session, objects) {
    const { neighbours } = netOf(session);
    if (objects.length !== 1) return await listOn(neighbours, objects.map(({ link }) => link));
    const { link, address, proxy } = objects[0]!;
    const found = await ignoreErrno("ENODEV", ignoreErrno("ENOENT", neighbours.get({ link, address, proxy })));
    return found ? [found] : [];
  },
  async foresee(session, step) {
    const { reaches } = await foreseeByKey(
      NEIGHBOURS,
      session,
      step,
      await withLinkIndex(session, step.objects.map(parseNeighbour)) as Neighbour[],
    );
    // The kernel will learn again what it had learned.
    return {
      reaches: reaches.map((reach) => ({ ...reach, before: reach.before.filter((found) => !isAutomatic(found)) })),
    };
  },
  async dependents(session, { deleted, down, withoutCarrier, withoutIpv4, withoutIpv6, forgetful }) {
    const flushed = union(deleted, down, forgetful);
    const all = await listOn(netOf(session).neighbours, union(flushed, withoutCarrier, withoutIpv4, withoutIpv6));
    return sideEffects(all.filter((found) =>
      !isAutomatic(found) &&
      (flushed.has(found.link!) || (found.family === "ipv4" ? withoutIpv4 : withoutIpv6).has(found.link!) ||
        (withoutCarrier.has(found.link!) && found.state !== "permanent"))
    ));
  },
  // The kernel may have learned the address meanwhile.
  change: (session, step) =>
    changeThrough(netOf(session).neighbours, step.action === "add" ? { ...step, action: "replace" } : step),
};
