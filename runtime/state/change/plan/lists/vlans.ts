// Declared VLANs. A link that has any is in those alone, so it leaves the VLAN that its bridge gives to every port.

import { fingerprint } from "../../../../base/equality.ts";
import type { Values } from "../../../../model/field.ts";
import { resourceOf } from "../../../registry.ts";
import type { LinkFields } from "../input.ts";
import { findLink, type Network } from "../network.ts";
import { compareKeyed, type KeyedKind, keyedList } from "./keyed.ts";
import type { DeclaredList, Survey } from "./list.ts";
import { type Entry, type Found, Objects } from "./objects.ts";

const KIND: KeyedKind = { name: "vlans", slot: "afterLinks" };
const USUAL_VLAN = 1;
/** The record's kind for the links that have left their bridge's VLAN, each with that VLAN. */
const LEFT = "vlans left";

/** Zero for a link that is no bridge, or gives its ports none. */
export function defaultVlanIn(bridge: LinkFields | undefined): number {
  return bridge?.kind === "bridge" ? bridge.options?.vlanDefaultPvid as number ?? USUAL_VLAN : 0;
}

function defaultVlanOf(network: Network, name: string): Values | undefined {
  const link = findLink(network, name);
  const bridge = link?.kind === "bridge" ? link : findLink(network, link?.master ?? "");
  const id = defaultVlanIn(bridge);
  return id ? { link: name, id, pvid: true, untagged: true } : undefined;
}

/** A link that the plan makes, or gives another bridge, will have just the default VLAN. */
function foreseen(listed: Found[], links: ReadonlySet<string>, { network, declared }: Survey): Found[] {
  const isAlone = (link: string) => !listed.some(({ named }) => named.link === link);
  const joining = [...links].filter((link) => isAlone(link) && declared.links.some(({ name }) => name === link))
    .filter((link) => findLink(network, link)!.index === undefined || findLink(network, link)!.isJoining);
  return listed.concat(
    joining.flatMap<Values>((link) => defaultVlanOf(network, link) ?? []).map((named) => ({ listed: named, named })),
  );
}

export const VLAN_LIST: DeclaredList<Entry[]> = {
  ...keyedList(KIND),
  async plan(all, survey) {
    const { network, record, next, doomed } = survey;
    const objects = new Objects(resourceOf(KIND.name), survey);
    const entries = objects.resolve(all);
    const links = new Set(entries.map(({ spelled }) => spelled.link as string));
    const left = record.of(LEFT);
    const present = foreseen(await objects.list([...links, ...objects.recordedLinks, ...left.keys()]), links, survey);
    const isDefault = ({ link, id, untagged }: Values) =>
      untagged === true && id === defaultVlanOf(network, link as string)?.id;
    const { making, stale, others } = await compareKeyed({ ...KIND, isFree: isDefault }, objects, entries, present);
    const leaving = others.filter(({ named }) => links.has(named.link as string) && isDefault(named));
    for (const { named } of present.filter(({ named }) => links.has(named.link as string) && isDefault(named))) {
      left.set(named.link as string, {});
    }
    for (const link of links) if (left.has(link)) next.of(LEFT).set(link, {});
    // A link with no declared VLAN any more is as a first apply would leave it.
    const usual = [...left.keys()].filter((link) => !links.has(link) && !doomed.has(link))
      .flatMap<Values>((link) => defaultVlanOf(network, link) ?? []);
    const keys = new Set(usual.map(objects.resource.key));
    const returning = usual.filter((vlan) =>
      !present.some(({ named: { link, id, pvid, untagged } }) =>
        fingerprint({ link, id, pvid, untagged }) === fingerprint(vlan)
      )
    );
    const deleting = [...new Set([...stale, ...leaving])].filter(({ named }) => !keys.has(objects.resource.key(named)));
    const back = returning.map((given) => ({ path: KIND.name, given, spelled: given }));
    return {
      afterLinks: [
        ...making,
        ...objects.deleting(deleting),
        ...objects.making(back).map((batch) => ({
          ...batch,
          actions: [{ ...batch.actions[0]!, action: "replace" as const }],
        })),
      ],
    };
  },
};
