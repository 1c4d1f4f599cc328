// An entry of a multicast table as users see it, and as the kernel's messages hold it.

import type { ChangeAttrsRequest, MemberAttrs, TableAttrs } from "../../../../specs/generated/rt-mdb.ts";
import { integer, Invalid, listOf, type Open, type Parse, refuse, refuseAny } from "../../../base/input.ts";
import { toHex } from "../../../base/to-json.ts";
import { formatIp, scanIp } from "../../../codec/ip.ts";
import {
  familyOfText,
  ipText,
  isAnyAddress,
  isGroupMac,
  type LinkReference,
  linkReference,
  mac,
} from "../../../model/addresses.ts";
import { FieldTable, type Some } from "../../../model/field-table.ts";
import {
  alias,
  bit,
  converted,
  ifSet,
  key,
  linkField,
  named,
  plain,
  required,
  rest,
  status,
  toggle,
  type Wire,
} from "../../../model/field.ts";
import { pathsIn } from "../../../model/rest.ts";
import { addressBytes } from "../encap/bytes.ts";
import { AF_BRIDGE, REMOTE_KEYS } from "../fdb/fields.ts";
import { type Protocol, PROTOCOLS } from "../names.ts";

/** A link's membership of a multicast group, in a bridge's table or, with `remote`, in a VXLAN link's own. */
export interface MdbEntry {
  /** A port, the bridge itself for this host, or a VXLAN link. */
  link: number;
  /** An IPv4, IPv6 or MAC address. */
  group: string;
  /** The entry is only for packets from this address. */
  source?: string;
  /** 0 for none. Left out of a change on a bridge that filters VLANs, it means each VLAN of the link. */
  vlan: number;
  /** It does not expire. That is the default, except for the bridge's own membership of an IP group. */
  permanent: boolean;
  /** Whether `sources` are the only ones wanted, or the ones not wanted. Listed with IGMPv3 or MLDv2. */
  filterMode?: number | Open<"include" | "exclude">;
  sources?: string[];
  protocol?: Protocol;
  /** Read-only: the bridge whose table it is in. */
  bridge?: number;
  /** Read-only: hardware has a copy. */
  offloaded?: boolean;
  /** Read-only: the source is excluded, by the link's entry for the whole group. */
  blocked?: boolean;
  /** VXLAN: the far end of the tunnel. */
  remote?: string;
  /** VXLAN: its UDP port, if not the link's. */
  port?: number;
  /** VXLAN: the VNI to send with, if not the link's. */
  vni?: number;
  /** VXLAN: the link to reach the remote through. */
  viaLink?: number;
  /** VXLAN in external mode: the VNI that the entry is for. */
  sourceVni?: number;
  /** What a newer kernel lists. It cannot be written, so `add` refuses it. */
  raw?: Record<string, unknown>;
}

/** An entry to add, replace or delete. A listed one will do. */
export interface NewMdbEntry extends Some<Omit<MdbEntry, "link" | "group" | "viaLink">> {
  readonly link: LinkReference;
  readonly group: string;
  readonly viaLink?: LinkReference | undefined;
}

const ETHER_TYPES = { ipv4: 0x0800, ipv6: 0x86dd };

export const isMacGroup = (group: string): boolean => scanIp(group) === 0;

const group: Parse<string> = (value) => {
  const text = typeof value === "string" && /^\w\w([:-]\w\w){5}$/.test(value) ? mac(value) : ipText(value);
  const isGroup = isMacGroup(text) ? isGroupMac(text) : /^(22[4-9]\.|23\d\.|ff\w\w:)/.test(text) || isAnyAddress(text);
  if (!isGroup) throw new Invalid("must be a multicast address");
  return text;
};

export const MDB_FIELDS: FieldTable<MdbEntry, NewMdbEntry> = new FieldTable<MdbEntry, NewMdbEntry>(() => ({
  link: key(required(linkField("port", "dev"))),
  group: key(required({
    parse: group,
    read: ({ addr, proto }: Required<MemberAttrs>) =>
      proto ? formatIp(addr.subarray(0, proto === ETHER_TYPES.ipv4 ? 4 : 16)) : toHex(addr.subarray(0, 6), ":"),
    uses: ["addr", "proto"],
    write(group: string, wire) {
      const addr = wire.addr = new Uint8Array(16);
      addr.set(isMacGroup(group) ? group.split(":").map((byte) => parseInt(byte, 16)) : addressBytes(group));
      wire.proto = isMacGroup(group) ? 0 : ETHER_TYPES[familyOfText(group)];
    },
    aliases: ["grp"],
  })),
  source: key(plain("source", ipText, "src")),
  vlan: key(plain("vid", integer(0, 4094), "vid")),
  permanent: toggle("state"),
  filterMode: alias(named("groupMode", { exclude: 0, include: 1 }), "filter_mode"),
  sources: alias(
    converted(
      "srcList",
      (value) => listOf(ipText)(value).sort(),
      (sources) => sources.length > 0 ? { entry: sources.map((address) => ({ address })) } : undefined,
      ({ entry }: NonNullable<MemberAttrs["srcList"]>) => entry?.map(({ address }) => address).sort(),
    ),
    "source_list",
  ),
  protocol: { ...named("rtprot", PROTOCOLS), none: 0, aliases: ["proto"] },
  bridge: status({
    read: ({ dst }: MemberAttrs, table: number) => dst === undefined ? table : undefined,
    parse: linkReference,
    refersTo: "link",
  }),
  offloaded: status(ifSet(bit("flags", 1))),
  // It is checked only so that writing it can be refused.
  blocked: { ...ifSet(bit("flags", 8)), write() {} },
  remote: key(plain("dst", ipText, "dst")),
  port: plain("dstPort", integer(1, 0xffff), "dst_port"),
  vni: plain("vni", integer(0, 0xffffff)),
  viaLink: linkField("ifindex", "via"),
  sourceVni: key(plain("srcVni", integer(0, 0xffffff), "src_vni")),
  raw: rest("timer", "flags"),
}));

export function readMdbEntries({ ifindex, mdb }: TableAttrs): MdbEntry[] {
  return (mdb?.entry ?? []).flatMap(({ info = [] }) => info.map((member) => MDB_FIELDS.read(member, ifindex)));
}

/** The kernel numbers an entry's attributes in one way in a listing, and in another in a request. */
export function lossOfRaw(raw: Wire): string {
  return `has ${pathsIn(raw).join(", ")}, which cannot be written back`;
}

export const parseMdbEntry: Parse<NewMdbEntry> = (value) => {
  const entry = MDB_FIELDS.parse(value);
  const { group, source, sources = [], remote } = entry;
  if (remote === undefined) refuseAny(entry, [...REMOTE_KEYS, "sourceVni"], "needs a remote");
  if (isMacGroup(group)) refuseAny(entry, ["source", "sources"], "cannot go with a MAC address as the group");
  if (source && sources.length > 0) refuse("sources", "cannot go with source");
  const stranger = [source ?? [], sources].flat().find((address) => familyOfText(address) !== familyOfText(group));
  if (stranger) refuse(source ? "source" : "sources", `must be ${familyOfText(group)}, as the group is`);
  if (sources.length > 0 && entry.filterMode === undefined) refuse("filterMode", "is required with sources");
  return entry;
};

/** The entry's links are indexes by now. `table` is the bridge, or the VXLAN link. */
export function mdbRequest(entry: NewMdbEntry, table: number): ChangeAttrsRequest {
  const isHost = entry.link === table && entry.remote === undefined;
  const { permanent = !isHost || isMacGroup(entry.group), source, sources, filterMode, protocol } = entry;
  // Defaults are left out, as kernels before 6.2 list them and refuse them.
  const { port, state, vid, addr, proto, ...options } = MDB_FIELDS.write({
    ...entry,
    permanent,
    filterMode: source || (filterMode === "exclude" && !sources?.length) ? undefined : filterMode,
    protocol: isHost || protocol === "static" || protocol === "kernel" ? undefined : protocol,
  });
  const hasOptions = Object.values(options).some((value) => value !== undefined);
  const request = { entry: { port, state, vid, addr, proto }, entryAttrs: hasOptions ? options : undefined };
  return { family: AF_BRIDGE, ifindex: table, ...request as ChangeAttrsRequest };
}
