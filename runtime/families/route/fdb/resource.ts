// Forwarding entries, as the state layer knows them.

import { listOn, sideEffects } from "../../../model/foresight.ts";
import { changeEach, type Resource, settingsOf } from "../../../model/resource.ts";
import type { Session } from "../../../model/session.ts";
import { union } from "../../../model/step.ts";
import { ignoreErrno, isRefusal } from "../../common/refusals.ts";
import { neededNexthop } from "../nexthop/resource.ts";
import { changeThrough, netOf, routePart, withLinkIndex } from "../session.ts";
import { FDB_FIELDS, type FdbEntry, isFlooded, parseFdbEntry } from "./fields.ts";
import { groupsAddedByHand, isGroupEntry } from "./multicast.ts";

function isAutomatic(entry: FdbEntry): boolean {
  return (!entry.externallyLearned && (entry.state === "dynamic" || entry.state === "stale")) || isGroupEntry(entry);
}

async function configuredAmong(session: Session, entries: readonly FdbEntry[]): Promise<FdbEntry[]> {
  const groups = await groupsAddedByHand(session, entries);
  return entries.filter((entry) => !isAutomatic(entry) || groups.has(entry));
}

export const FDB: Resource<FdbEntry> = {
  name: "fdb",
  type: "fdb",
  fields: FDB_FIELDS,
  part: routePart("fdb"),
  mirror: {
    columns: "link# mac bridge# vlan# state remote",
    rowKey: ({ self, bridge, link, mac, vlan, remote, port, vni, viaLink, sourceVni }) =>
      (self ? ["self", link, mac, vlan, sourceVni, remote, port, vni, viaLink] : [bridge, mac, vlan]).join(" ")
        .trimEnd(),
  },
  describe: ({ mac }) => `the forwarding entry for ${mac}`,
  key: ({ self, bridge, link, mac, vlan, remote, port, vni, viaLink, sourceVni }) =>
    (self
      ? ["self", link, mac, vlan, sourceVni, ...isFlooded(mac) ? [remote, port, vni, viaLink] : []]
      : [bridge, mac, vlan]).join(" "),
  isEqual: (one, other): boolean => {
    const configured = (entry: FdbEntry) =>
      settingsOf(FDB, { ...entry, inactive: undefined, state: entry.state === "stale" ? "dynamic" : entry.state });
    return configured(one) === configured(other);
  },
  isAutomatic,
  needs: neededNexthop,
  fitKey: ({ mac }) => mac,
  // A packet socket may have joined the group.
  isManaged: isGroupEntry,
  fits: (asked, found) =>
    asked.link === found.link && asked.mac === found.mac && (asked.remote ?? found.remote) === found.remote &&
    (asked.vlan ?? found.vlan) === found.vlan && (asked.self ?? found.self) === found.self,
  list: async (session) => await configuredAmong(session, await listOn(netOf(session).fdb)),
  // An entry of a bridge may be on any of its ports.
  look: (session, objects) =>
    listOn(netOf(session).fdb, objects.every(({ self }) => self) ? objects.map(({ link }) => link) : undefined),
  async foresee(session, { action, objects }) {
    const asked = await withLinkIndex(session, objects.map(parseFdbEntry)) as FdbEntry[];
    const byMac = Map.groupBy(await FDB.look(session, asked), ({ mac }) => mac);
    return {
      reaches: asked.map((entry) => {
        const alike = (byMac.get(entry.mac) ?? []).filter(({ link, self }) =>
          link === entry.link || (action === "replace" && !self)
        );
        const before = action === "add" ? [] : alike.filter((found) => !isAutomatic(found) || isGroupEntry(found));
        return action === "delete" ? { before } : { before, asked: [entry], beside: action === "add" ? alike : [] };
      }),
    };
  },
  async dependents(session, { deleted, down, leavingBridge, leavingVlan, nexthops }) {
    const leaving = union(leavingBridge, leavingVlan);
    const links = union(deleted, down, leaving);
    const losesFdbNexthop = [...nexthops.values()].includes(undefined);
    const all = await listOn(netOf(session).fdb, losesFdbNexthop ? undefined : links);
    const before: FdbEntry[] = [];
    for (const [link, entries] of Map.groupBy(await configuredAmong(session, all), ({ link }) => link)) {
      // A bridge makes the entries for a port's own address.
      const own = (await ignoreErrno("ENODEV", netOf(session).links.get(link)))?.mac;
      before.push(
        ...entries.filter(({ mac, self, state, nexthopId }) =>
          mac !== own && (nexthops.has(nexthopId!) || deleted.has(link) || (leaving.has(link) && !self) ||
            (down.has(link) && self && state !== "permanent"))
        ),
      );
    }
    return sideEffects(before);
  },
  change(session, step) {
    const { fdb } = netOf(session);
    if (step.action !== "add") return changeThrough(fdb, step);
    // The bridge may have learned the address meanwhile.
    return changeEach(
      step.objects,
      (entry) =>
        fdb.add(entry).catch((error) => isRefusal(error, "EEXIST") ? fdb.replace(entry) : Promise.reject(error)),
    );
  },
};
