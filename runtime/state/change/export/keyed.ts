// The entries of any list whose objects each stand alone. Its resource and its own parser say what to write.

import { isSame } from "../../../base/equality.ts";
import { quote } from "../../../base/wording.ts";
import type { Values } from "../../../model/field.ts";
import { resourceOf } from "../../registry.ts";
import type { DeclaredList } from "../plan/lists/list.ts";
import type { Entry } from "../plan/lists/objects.ts";
import { defaultVlanIn } from "../plan/lists/vlans.ts";
import { type Exporter, Inexpressible, type Reader } from "./reader.ts";
import { configuredAmong, NEEDS_LEASE, withoutHeaderBytes } from "./routing.ts";
import { isBlank, shortest } from "./shorten.ts";

/** What a kind needs beyond that. */
interface Particulars {
  /** The objects that somebody has configured, in the order of their entries. */
  choose?(objects: Values[], reader: Reader): Values[];
  /** What the kernel fills in. */
  readonly usual?: Readonly<Values>;
  /** The fields to write, though the list does not compare them. */
  readonly kept?: readonly string[];
  /** Is given the object as it is listed. Throws `Inexpressible`. */
  revise?(object: Values, reader: Reader): Values;
}

const NO_MAC = "00:00:00:00:00:00";

/** A bridge makes the entries for its links' addresses, a card those of the links on it, and a VXLAN that of its remote. */
function chooseFdb(entries: Values[], { links }: Reader): Values[] {
  const macs = new Set([...links.values()].map(({ mac }) => mac));
  return entries.filter(({ link, bridge, mac, self, state, remote, port, vni, externallyLearned }) => {
    if (externallyLearned) return false;
    const own = links.get(link);
    if (remote === undefined) {
      const isOwn = self ? macs.has(mac as string) : mac === own?.mac || mac === links.get(bridge)?.mac;
      return !isOwn || state !== "permanent";
    }
    const options = (own?.options ?? {}) as Values;
    return mac !== NO_MAC || port !== undefined || vni !== undefined || remote !== (options.remote ?? options.group);
  });
}

/** A link that has only its bridge's default VLAN needs no entry. */
function chooseVlans(vlans: Values[], reader: Reader): Values[] {
  const byLink = Map.groupBy(vlans, ({ link }) => link);
  const fields = resourceOf("vlans").fields;
  return [...reader.links.values()].flatMap((link) => {
    const bridge = link.kind === "bridge" ? link : reader.links.get(link.master);
    const [own = [], id] = [byLink.get(link.index), defaultVlanIn(bridge as never)];
    if (own.length === 0 && id !== 0 && (bridge!.options as Values).vlanFiltering) {
      reader.warn(`the link ${quote(link.name)} is in no VLAN, which cannot be declared: it will be in VLAN ${id}`);
    }
    const usual: Values = { link: link.index, id, pvid: true, untagged: true, state: "forwarding" };
    const isUsual = own.length === 1 &&
      fields.keysWhere(({ parse }) => parse).every((key) =>
        isSame(own[0]![key] || undefined, (usual[key] ?? fields.rows.get(key)!.default) || undefined)
      );
    return isUsual ? [] : own;
  });
}

/** The kernel lists them by a random hash, which would make each export of one network differ. */
function chooseNeighbours(all: Values[], { links }: Reader): Values[] {
  const placeOf = ({ link, address, proxy }: Values) => `${links.get(link)?.name} ${address} ${proxy}`;
  return all.filter(({ externallyLearned, externallyValidated }) => !externallyLearned && !externallyValidated)
    .map((neighbour) => ({ neighbour, place: placeOf(neighbour) }))
    .sort((one, other) => one.place < other.place ? -1 : 1).map(({ neighbour }) => neighbour);
}

function reviseNexthop(nexthop: Values, reader: Reader): Values {
  if (reader.needsLease(nexthop)) throw new Inexpressible(NEEDS_LEASE);
  if ((nexthop.group as Values[] | undefined)?.some(({ id }) => !reader.nexthops.has(id))) {
    throw new Inexpressible("has a member that is not in the export");
  }
  const revised = withoutHeaderBytes(nexthop);
  if (!(revised.encap as Values | undefined)?.bytes) reader.nexthops.add(nexthop.id);
  const group = (nexthop.group as Values[] | undefined)?.map((member) => member.weight === 1 ? member.id : member);
  return { ...revised, group };
}

const PARTICULARS: Readonly<Record<string, Particulars>> = {
  nexthops: { choose: (all) => all.toSorted((one, other) => +!!one.group - +!!other.group), revise: reviseNexthop },
  neighbours: {
    choose: chooseNeighbours,
    // The kernel resolves a managed entry.
    revise: (neighbour) => neighbour.managed ? { ...neighbour, mac: undefined, state: undefined } : neighbour,
  },
  fdb: { choose: chooseFdb, usual: { self: false, inactive: true } },
  mdb: {
    usual: { permanent: true, protocol: "static", filterMode: "exclude" },
    kept: ["filterMode"],
    // The kernel takes a mode only for a whole group.
    revise: (entry) => entry.source === undefined ? entry : { ...entry, filterMode: undefined },
  },
  vlans: { choose: chooseVlans, usual: { state: "forwarding" } },
};

export function keyedExporter(list: DeclaredList): Exporter {
  const name = list.keys[0]!;
  const resource = resourceOf(name);
  const { choose = (all) => all, revise = (object) => object, usual = {}, kept }: Particulars = PARTICULARS[name] ?? {};
  const meaning = (entry: Values) => (list.parse({ [name]: [entry] }) as Entry[])[0]!.spelled;
  const isUsual = (key: string, value: unknown) =>
    (key === "protocol" && !usual.protocol) || (key === "raw" && isBlank(value)) ||
    isSame(value, usual[key] ?? resource.fields.rows.get(key)!.default);
  return async (reader) => {
    const objects = choose(await configuredAmong(reader, name, await reader.list(resource) as Values[]), reader);
    const entries = await reader.entries(resource, objects, (object) => {
      const named = reader.named(resource, revise(object, reader));
      return shortest(Object.fromEntries(Object.entries(named).filter((pair) => !isUsual(...pair))), meaning, kept);
    });
    return { [name]: entries };
  };
}
