// Multicast entries, as the state layer knows them.

import { listOn, sideEffects } from "../../../model/foresight.ts";
import { changeEach, type Resource, settingsOf } from "../../../model/resource.ts";
import type { Session } from "../../../model/session.ts";
import { unlessUnrecorded } from "../../common/recordings.ts";
import { isRefusal } from "../../common/refusals.ts";
import { changeThrough, netOf, routePart, withLinkIndex } from "../session.ts";
import { lossOfRaw, MDB_FIELDS, type MdbEntry, parseMdbEntry } from "./fields.ts";

/** The bridge's own membership of an IP group is never listed as permanent, so it cannot be told from a learned one. */
function isAutomatic({ permanent, protocol }: MdbEntry): boolean {
  return !permanent || protocol === "kernel";
}

/** Leaves out the entries that the kernel makes for each of another entry's `sources`, which come and go with that. */
async function listEntries(session: Session): Promise<MdbEntry[]> {
  const all = await unlessUnrecorded(listOn(netOf(session).mdb), []);
  const implied = new Set(all.flatMap((entry) => entry.sources?.map((source) => MDB.key({ ...entry, source })) ?? []));
  return all.filter((entry) => !implied.has(MDB.key(entry)));
}

export const MDB: Resource<MdbEntry> = {
  name: "mdb",
  type: "mdb",
  fields: MDB_FIELDS,
  part: routePart("mdb", ["list"]),
  describe: ({ group }) => `the multicast entry for ${group}`,
  key: ({ link, group, source, vlan, remote, sourceVni }) => [link, group, source, vlan, remote, sourceVni].join(" "),
  // The mode is listed only while the bridge speaks IGMPv3 or MLDv2.
  isEqual: (one, other): boolean => {
    const configured = (entry: MdbEntry) =>
      settingsOf(MDB, { ...entry, filterMode: entry.sources && entry.filterMode });
    return configured(one) === configured(other);
  },
  isAutomatic,
  lossOf: ({ blocked, permanent, raw }) =>
    blocked && permanent ? "is blocked by a list of sources that the bridge does not show" : raw && lossOfRaw(raw),
  // The kernel chooses the VLANs, and a VXLAN link's source VNI, where they are left out.
  fits: (asked, found) =>
    (["link", "group", "source", "remote"] as const).every((key) => asked[key] === found[key]) &&
    (["vlan", "sourceVni"] as const).every((key) => (asked[key] ?? found[key]) === found[key]),
  list: async (session) => (await listEntries(session)).filter((entry) => !isAutomatic(entry)),
  look: listEntries,
  async foresee(session, { action, objects }) {
    const asked = await withLinkIndex(session, objects.map(parseMdbEntry)) as MdbEntry[];
    const byGroup = Map.groupBy(await listEntries(session), ({ link, group }) => `${link} ${group}`);
    return {
      reaches: asked.map((entry) => {
        const alike = (byGroup.get(`${entry.link} ${entry.group}`) ?? []).filter((found) => MDB.fits!(entry, found));
        if (action === "add") return { before: [], asked: [entry], beside: alike };
        return { before: alike.filter((found) => !isAutomatic(found)), asked: action === "delete" ? [] : [entry] };
      }),
    };
  },
  // With no VLAN given, the kernel goes through the link's VLANs, and stops at the first that fails.
  mayStopMidway: true,
  async dependents(session, { deleted, leavingBridge, leavingVlan }) {
    const leaving = leavingBridge.union(leavingVlan);
    if (deleted.size + leaving.size === 0) return undefined;
    return sideEffects(
      (await MDB.list(session)).filter(({ link, bridge }) =>
        deleted.has(link) || (bridge !== undefined && (deleted.has(bridge) || leaving.has(link)))
      ),
    );
  },
  change(session, step) {
    const { mdb } = netOf(session);
    if (step.action !== "add") return changeThrough(mdb, step);
    // The bridge may have learned the group meanwhile.
    return changeEach(
      step.objects,
      (entry) =>
        mdb.add(entry).catch((error) => isRefusal(error, "EEXIST") ? mdb.replace(entry) : Promise.reject(error)),
    );
  },
};
