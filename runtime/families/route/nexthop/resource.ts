// Nexthop objects, as the state layer knows them.

import { isSame } from "../../../base/equality.ts";
import { foreseeByKey, listOn, sideEffects } from "../../../model/foresight.ts";
import { type Resource, settingsOf, withLinkIndexes } from "../../../model/resource.ts";
import { type Impact, union } from "../../../model/step.ts";
import { ignoreErrno } from "../../common/refusals.ts";
import { identityOf, lossOfEncap, withEncapLinks } from "../encap/contents.ts";
import { changeThrough, netOf, routePart, withLinkIndex } from "../session.ts";
import { type Nexthop, NEXTHOP_FIELDS, parseNexthop } from "./fields.ts";

const LOOPBACK = 1;

/** Marks `going` as gone, and gives them with the groups that lose a member. */
function withGroups(all: readonly Nexthop[], going: readonly Nexthop[], impact: Impact): Nexthop[] {
  const links = new Map(all.map(({ id, link, fdb }) => [id, fdb ? undefined : link]));
  const linkOf = (id: number) => links.get(id) ?? LOOPBACK;
  for (const { id, group, fdb } of going) impact.nexthops.set(id, fdb ? undefined : linkOf(group?.[0]?.id ?? id));
  const groups = all.filter(({ group }) => group?.some(({ id }) => impact.nexthops.has(id)));
  for (const { id, group } of groups) {
    if (group!.every((member) => impact.nexthops.has(member.id))) {
      impact.nexthops.set(id, impact.nexthops.get(group![0]!.id));
    }
  }
  return [...going, ...groups];
}

/** The `needs` of a kind that may use a nexthop object. */
export function neededNexthop({ nexthopId }: { readonly nexthopId?: number | undefined }): string[] {
  return nexthopId ? [`nexthop ${nexthopId}`] : [];
}

export const NEXTHOPS: Resource<Nexthop> = {
  name: "nexthops",
  type: "nexthop",
  fields: NEXTHOP_FIELDS,
  part: routePart("nexthops"),
  mirror: { columns: "id# family via link# protocol", rowKey: ({ id }) => String(id) },
  describe: ({ id }) => `nexthop ${id}`,
  key: ({ id }) => String(id),
  idOf: ({ id }) => `nexthop ${id}`,
  needs: ({ group = [] }) => group.flatMap(({ id }) => neededNexthop({ nexthopId: id })),
  isEqual: (one, other): boolean => {
    const configured = (nexthop: Nexthop) =>
      settingsOf(NEXTHOPS, { ...nexthop, encap: nexthop.encap && identityOf(nexthop.encap) });
    return configured(one) === configured(other);
  },
  lossOf: ({ encap }) => lossOfEncap(encap),
  withLinks: (nexthop, indexOf) => withEncapLinks(withLinkIndexes(NEXTHOP_FIELDS, nexthop, indexOf), indexOf),
  givesObject: true,
  makesBeforeBreaking: true,
  fits: (asked, found) =>
    asked.id ? asked.id === found.id : isSame(
      [asked.via, asked.link, asked.group?.map(({ id }) => id)],
      [found.via, found.link, found.group?.map(({ id }) => id)],
    ),
  list: (session) => listOn(netOf(session).nexthops),
  async look(session, objects) {
    if (objects.length > 1 || !objects[0]?.id) return await NEXTHOPS.list(session);
    const found = await ignoreErrno("ENOENT", netOf(session).nexthops.get(objects[0].id));
    return found ? [found] : [];
  },
  async foresee(session, step, impact) {
    if (step.action === "delete") {
      const all = await NEXTHOPS.list(session);
      const named = step.objects.map((given) =>
        all.filter(({ id }) => id === ((given as Nexthop | null)?.id ?? given))
      );
      return { reaches: named.map((going) => ({ before: withGroups(all, going, impact) })) };
    }
    const asked = await withLinkIndex(session, step.objects.map(parseNexthop)) as Nexthop[];
    const { reaches, present } = await foreseeByKey(NEXTHOPS, session, step, asked);
    const alike = (nexthop: Nexthop) => present.filter((found) => NEXTHOPS.fits!(nexthop, found));
    return {
      reaches: reaches.map((reach, at) => step.action === "add" ? { ...reach, beside: alike(asked[at]!) } : reach),
    };
  },
  async dependents(session, impact) {
    const links = union(impact.deleted, impact.down, impact.withoutCarrier);
    const going = await listOn(netOf(session).nexthops, links);
    return going.length === 0 ? undefined : sideEffects(withGroups(await NEXTHOPS.list(session), going, impact));
  },
  change: (session, step) => changeThrough(netOf(session).nexthops, step),
  async isWaiting(session, { link }) {
    const found = link === undefined ? undefined : await ignoreErrno("ENODEV", netOf(session).links.get(link));
    return found !== undefined && found.up && !found.carrier;
  },
};
