// The lists whose objects each stand alone: nexthops, neighbours, forwarding entries and the like.

import { refuse, refuseAny } from "../../../../base/input.ts";
import { forEachInSlices, SHORT_SLICE_LENGTH } from "../../../../base/slices.ts";
import { isFlooded, parseFdbEntry } from "../../../../families/route/fdb/fields.ts";
import { parseMdbEntry } from "../../../../families/route/mdb/fields.ts";
import { parseMplsRoute } from "../../../../families/route/mpls/fields.ts";
import { parseNeighbour } from "../../../../families/route/neighbour/fields.ts";
import { parseNexthop } from "../../../../families/route/nexthop/fields.ts";
import type { Values } from "../../../../model/field.ts";
import type { Resource } from "../../../../model/resource.ts";
import { resourceOf } from "../../../registry.ts";
import { refuseRepeatedPaths } from "../input.ts";
import type { Batch, DeclaredList, Slot, Survey } from "./list.ts";
import { type Entry, type Found, type Nature, Objects, ownsAmong, parseEntries } from "./objects.ts";

export interface KeyedKind extends Nature {
  /** The name of its resource, and of its list. */
  readonly name: string;
  readonly slot: Slot;
  /** Gives an entry in the spelling of results. By default, the resource's field table does. */
  spell?(item: unknown): object;
  /** The same text for an entry and the objects that it may be about. By default, the resource's key. */
  place?(object: Values): string;
  /** Whether an entry is about an object at its place. */
  isAbout?(entry: Values, object: Values): boolean;
  /** Its objects need not be on a link. */
  readonly isEverywhere?: boolean;
  /** Those of a higher rank are made later, and deleted sooner. */
  rank?(object: Values): number;
  /** Gives the entries as far as the kernel can have them at present. */
  narrow?(entries: Entry[], survey: Survey): Entry[];
  /** Whether an object may be overwritten though it is not owned. */
  isFree?(object: Values): boolean;
}

/** A flag that an entry leaves out is off. */
function withFlagsOff({ fields }: Resource, spelled: object): object {
  const flags = fields.keysWhere(({ parse, role, unreported }) => parse && role !== "status" && unreported === false);
  return { ...Object.fromEntries(flags.map((key) => [key, false])), ...spelled };
}

export interface KeyedChanges {
  readonly making: Batch[];
  readonly stale: Found[];
  /** Those that no entry is about, whoever owns them. */
  readonly others: Found[];
}

export async function compareKeyed(
  kind: KeyedKind,
  objects: Objects,
  entries: readonly Entry[],
  present: readonly Found[],
): Promise<KeyedChanges> {
  const { resource } = objects;
  const { place = resource.key, isAbout = () => true, rank = () => 0, isFree } = kind;
  refuseRepeatedPaths(entries, ({ spelled }) => `${place(spelled)} ${resource.key(spelled)}`, "key");
  const byPlace = Map.groupBy(present, ({ named }) => place(named));
  const others = new Set(present);
  const changes: { entry: Entry; before?: Found | undefined }[] = [];
  await forEachInSlices(entries, (entry) => {
    const there = byPlace.get(place(entry.spelled))?.filter(({ named }) => isAbout(entry.spelled, named)) ?? [];
    for (const found of there) others.delete(found);
    const differing = there.find((found) => !objects.isAsDeclared(entry, found));
    if (differing && !isFree?.(differing.named)) objects.requireChangeable(entry, differing);
    if (differing || there.length === 0) changes.push({ entry, before: differing });
    else for (const found of there) objects.keep(entry, found);
  }, SHORT_SLICE_LENGTH);
  const ranks = [...Map.groupBy(changes, ({ entry }) => rank(entry.spelled))].sort(([one], [other]) => one - other);
  const making = ranks.flatMap(([, own]) => {
    const replacing = own.filter(({ before }) => before);
    return [
      ...objects.making(own.filter(({ before }) => !before).map(({ entry }) => entry)),
      ...objects.making(replacing.map(({ entry }) => entry), replacing.map(({ before }) => before!)),
    ];
  });
  const stale = [...others].filter((found) => objects.isOurs(found));
  return { making, stale: stale.sort((one, other) => rank(other.named) - rank(one.named)), others: [...others] };
}

export function keyedList(kind: KeyedKind): DeclaredList<Entry[]> {
  const resource = resourceOf(kind.name);
  const { spell = resource.fields.parse as (item: unknown) => object } = kind;
  return {
    keys: [kind.name],
    parse: (given) =>
      parseEntries(kind.name, given[kind.name], (item) => {
        const spelled = withFlagsOff(resource, spell(item));
        if (kind.isMarked) refuseAny(item as Values, ["protocol"], "is kept for marking the owner");
        return spelled;
      }),
    async plan(all, survey) {
      const objects = new Objects(resource, survey, kind);
      const entries = objects.resolve(kind.narrow?.(all, survey) ?? all);
      const links = [...entries.map(({ spelled }) => spelled.link), ...objects.recordedLinks];
      const listed = await objects.list(kind.isEverywhere ? undefined : links);
      const present = listed.filter(({ listed }) => !resource.isAutomatic?.(listed));
      const { making, stale } = await compareKeyed(kind, objects, entries, present);
      return { [kind.slot]: making, afterStaleRoutes: objects.deleting(stale) };
    },
    owns: ownsAmong([resource]),
  };
}

type Member = number | { id: number };

function withoutIdle(entries: Entry[], { idleNexthops }: Survey): Entry[] {
  const isBusy = (member: Member) => !idleNexthops.has(typeof member === "number" ? member : member.id);
  const narrowed = (object: Values) =>
    object.group ? { ...object, group: (object.group as Member[]).filter(isBusy) } : object;
  return entries.filter(({ spelled }) => isBusy(spelled.id as number))
    .map(({ path, given, spelled }) => ({ path, given: narrowed(given), spelled: narrowed(spelled) }));
}

export const NEXTHOP_KIND: KeyedKind = {
  name: "nexthops",
  slot: "beforeRoutes",
  isMarked: true,
  isEverywhere: true,
  spell(item) {
    const nexthop = parseNexthop(item);
    return nexthop.id === undefined ? refuse("id", "is required, as routes name a nexthop by it") : nexthop;
  },
  rank: ({ group }) => group ? 1 : 0,
  narrow: withoutIdle,
};

export const NEIGHBOUR_KIND: KeyedKind = {
  name: "neighbours",
  slot: "afterRules",
  isMarked: true,
  spell(item) {
    const neighbour = parseNeighbour(item);
    const isFixed = !neighbour.proxy && ["permanent", "noarp"].includes(neighbour.state!);
    if (!isFixed && !neighbour.proxy && !neighbour.managed && !neighbour.externallyLearned) {
      refuse("state", "must be permanent or noarp, as the kernel would age any other");
    }
    return isFixed ? neighbour : { ...neighbour, state: undefined };
  },
};

export const FDB_KIND: KeyedKind = {
  name: "fdb",
  slot: "afterRules",
  spell(item) {
    const entry = parseFdbEntry(item);
    if ((entry.state === "dynamic" || entry.state === "stale") && !entry.externallyLearned) {
      refuse("state", "must be permanent or static, as the kernel would age any other");
    }
    return entry;
  },
  place: ({ link, mac, remote }) => `${link} ${mac} ${isFlooded(mac as string) ? remote : ""}`,
  isAbout: (entry, found) =>
    ["vlan", "self", "sourceVni", ...isFlooded(entry.mac as string) ? ["vni", "port"] : []]
      .every((key) => (entry[key] ?? found[key]) === found[key]) && (entry.remote === undefined || found.self === true),
};

export const MDB_KIND: KeyedKind = {
  name: "mdb",
  slot: "afterRules",
  spell(item) {
    const entry = parseMdbEntry(item);
    if (entry.permanent === false) refuse("permanent", "cannot be false, as the kernel would age the entry");
    // The mode is listed only while the bridge speaks IGMPv3 or MLDv2.
    return { ...entry, filterMode: undefined };
  },
  place: ({ link, group }) => `${link} ${group}`,
  isAbout: (entry, found) => resourceOf("mdb").fits!(entry, found),
};

export const MPLS_KIND: KeyedKind = {
  name: "mplsRoutes",
  slot: "afterRules",
  isMarked: true,
  isEverywhere: true,
  spell: (item) => ({ ...parseMplsRoute(item), protocol: undefined }),
};
