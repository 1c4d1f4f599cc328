// The VLANs of bridges, as the state layer knows them.

import { foreseeByKey, listOn, sideEffects } from "../../../model/foresight.ts";
import { type Resource, settingsOf } from "../../../model/resource.ts";
import { Session } from "../../../model/session.ts";
import { union } from "../../../model/step.ts";
import { ignoreErrno } from "../../common/refusals.ts";
import { changeThrough, netOf, routePart, withLinkIndex } from "../session.ts";
import { type Vlan, VLAN_FIELDS } from "./fields.ts";

/** What a bridge gives itself, and each port that joins. */
async function defaultVlanOf(session: Session, index: number): Promise<Vlan | undefined> {
  const { links } = netOf(session);
  const link = await ignoreErrno("ENODEV", links.get(index));
  const bridge = link?.port?.kind === "bridge" ? await ignoreErrno("ENODEV", links.get(link.master!)) : link;
  const id = bridge?.kind === "bridge" ? bridge.options?.vlanDefaultPvid : undefined;
  return id ? { link: index, id, pvid: true, untagged: true, neighbourSuppress: false } : undefined;
}

export const VLANS: Resource<Vlan> = {
  name: "vlans",
  type: "vlan",
  fields: VLAN_FIELDS,
  part: routePart("vlans"),
  mirror: { columns: "link# id# pvid? untagged?", rowKey: ({ link, id }) => `${link} ${id}` },
  describe: ({ id }) => `VLAN ${id}`,
  key: ({ link, id }) => `${link} ${id}`,
  laterFields: { global: {} },
  // Older kernels list fewer options.
  isEqual: (one, other): boolean => {
    const configured = (vlan: Vlan) =>
      settingsOf(VLANS, VLAN_FIELDS.withDefaults({ state: "forwarding", global: {}, ...vlan }));
    return configured(one) === configured(other);
  },
  list: (session) => listOn(netOf(session).vlans),
  look: (session, objects) => listOn(netOf(session).vlans, objects.map(({ link }) => link)),
  async foresee(session, step, impact) {
    const asked = await withLinkIndex(session, step.objects.map(VLAN_FIELDS.parse)) as Vlan[];
    const { reaches, present } = await foreseeByKey(VLANS, session, step, asked);
    if (step.action === "delete") { for (const { link } of asked) impact.leavingVlan.add(link); }
    // A link has one PVID.
    const displaced = ({ link, id, pvid }: Vlan) =>
      pvid && step.action !== "delete"
        ? present.filter((other) => other.link === link && other.pvid && other.id !== id)
        : [];
    // Global options show on the bridge's other links too, and stay there when this link leaves the VLAN.
    const all = step.action !== "delete" && asked.some((vlan) => vlan.global) ? await VLANS.list(session) : [];
    const byId = Map.groupBy(all, ({ id }) => id);
    const sharing = ({ link, id, global }: Vlan) =>
      global && byId.get(id)?.filter((other) => other.link !== link) || [];
    return {
      reaches: reaches.map((reach, at) => ({
        ...reach,
        before: [...reach.before, ...displaced(asked[at]!), ...sharing(asked[at]!)],
      })),
    };
  },
  async dependents(session, { deleted, leavingBridge }) {
    const links = union(deleted, leavingBridge);
    const all = await listOn(netOf(session).vlans, links);
    const defaults: Vlan[] = [];
    for (const link of links) defaults.push(...[await defaultVlanOf(session, link) ?? []].flat());
    const isAmong = (vlans: Vlan[], vlan: Vlan) => vlans.some((other) => VLANS.isEqual!(vlan, other));
    return sideEffects(all.filter((vlan) => !isAmong(defaults, vlan)), {
      returning: defaults.filter((vlan) => !isAmong(all, vlan)),
    });
  },
  change(session, step) {
    // A listed VLAN with no global options has the defaults, whereas `replace` would leave them alone.
    const objects = step.action === "replace"
      ? (step.objects as Vlan[]).map((vlan) => ({ global: {}, ...vlan }))
      : step.objects;
    return changeThrough(netOf(session).vlans, { ...step, objects });
  },
};
