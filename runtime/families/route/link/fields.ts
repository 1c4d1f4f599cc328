// The fields of a link.

import rtLink, { type LinkAttrs } from "../../../../specs/generated/rt-link.ts";
import {
  boolean,
  bytes,
  type Hint,
  integer,
  Invalid,
  listOf,
  type Parse,
  string,
  u16,
  u32,
  unchecked,
} from "../../../base/input.ts";
import { Builders } from "../../../codec/builders.ts";
import { Schema } from "../../../codec/schema.ts";
import { selectTables } from "../../../codec/selection.ts";
import {
  alternativeName,
  byteLength,
  linkIndex,
  linkReference,
  mac,
  namespace,
  newLinkName,
} from "../../../model/addresses.ts";
import { FieldTable, type Some } from "../../../model/field-table.ts";
import {
  alias,
  clearable,
  type Field,
  fixed,
  flag,
  key,
  plain,
  since,
  status,
  toggle,
  type Values,
  type Wire,
} from "../../../model/field.ts";
import { IPV4_FIELDS, IPV6_FIELDS } from "./ip-settings.ts";
import { LINK_KINDS, loadKinds, mayBeUnloaded, PORT_KINDS } from "./kinds/lookup.ts";
import { isPaired } from "./kinds/veth.ts";
import type { Link, LinkChange } from "./types.ts";

/** What `add` or `set` was given, once checked. The keys of `options` and `port` depend on a kind, and are checked later. */
export interface CheckedLink extends Some<Omit<LinkChange, "altNames" | "options" | "port">> {
  altNames?: string[] | undefined;
  options?: unknown;
  port?: unknown;
}

export const OPER_STATES = ["unknown", "not-present", "down", "lower-layer-down", "testing", "dormant", "up"];
const MAC_LENGTH = "00:00:00:00:00:00".length;
const USUAL_OFFLOAD_BYTES = 65536;
const LONGEST_ALIAS = 254;
/** The attributes that the reader of a kind may look at. */
const OF_KIND = ["linkinfo", "link"];

const kindName: Parse<string> = (value) => {
  if (!/^[\w.-]{1,55}$/.test(string(value))) throw new Invalid("must be the name of a kind, such as veth");
  return value as string;
};

const description: Parse<string | null> = (value) => {
  const text = string(value ?? "");
  const length = byteLength(text);
  if (length < 0 || length > LONGEST_ALIAS || text.includes("\0")) {
    throw new Invalid(`must be at most ${LONGEST_ALIAS} bytes long, with no NUL`);
  }
  return text || null;
};

/** Written with its mask, without which the kernel would replace every flag. */
function linkFlag(name: string, mask: number, setWhen = true): Field {
  const write = (value: boolean, wire: Wire) => {
    wire.ifiFlags = Number(wire.ifiFlags ?? 0) | (value === setWhen ? mask : 0);
    wire.ifiChange = Number(wire.ifiChange ?? 0) | mask;
  };
  return {
    attribute: "ifiFlags",
    parse: boolean,
    fromWire: (flags: string[]) => flags.includes(name) === setWhen,
    code: (record) => `${record.hasFlag("ifiFlags", name)} === ${setWhen}`,
    write,
  };
}

/** A link without a six-byte address, such as an IP tunnel, shows none. */
function macField(attribute: string): Field {
  return { attribute, parse: mac, fromWire: (address: string) => address.length === MAC_LENGTH ? address : undefined };
}

/** The attributes of a link's kind. */
export function optionsOf(message: LinkAttrs): Wire {
  return (message.linkinfo?.data ?? {}) as Wire;
}

/** The attributes that a link has from its master. */
export function portOf(message: LinkAttrs): Wire {
  return (message.linkinfo?.slaveData ?? {}) as Wire;
}

function readParent(message: LinkAttrs): unknown {
  const kind = message.linkinfo?.kind;
  if (isPaired(kind)) return undefined;
  return (LINK_KINDS.get(kind)?.parent === "tunnel" ? optionsOf(message).link : message.link) || undefined;
}

/** Stands in a link for options that can be read only once their kind is loaded. */
class Unread {
  readonly message: LinkAttrs;

  constructor(message: LinkAttrs) {
    this.message = message;
  }
}

function readOptions(message: LinkAttrs): unknown {
  const { kind, data } = message.linkinfo ?? {};
  const fields = LINK_KINDS.get(kind)?.fields;
  if (fields) return fields.read(optionsOf(message), message);
  return data && !(data instanceof Uint8Array) && mayBeUnloaded(kind) ? new Unread(message) : undefined;
}

export function hasUnreadOptions({ options }: Link): boolean {
  return (options as unknown) instanceof Unread;
}

/** Completes a link for which `hasUnreadOptions` holds. */
export async function readRareOptions(link: Link): Promise<void> {
  const { message } = link.options as unknown as Unread;
  await loadKinds();
  for (const [key, value] of [["options", readOptions(message)], ["parent", readParent(message)]] as const) {
    if (value === undefined) delete link[key];
    else Object.assign(link, { [key]: value });
  }
}

/** Every counter is a bigint, also on a kernel that has more of them than the spec. */
function withoutExtra({ $extra: _, ...counters }: Wire): Wire {
  return counters;
}

/** `ip` takes the options of a kind among those of the link. */
const hintAtOption: Hint = (word, { kind, name }) => {
  if (word === "dev") return name === undefined ? "name" : "parent";
  const key = LINK_KINDS.get(kind as string)?.fields.keyFor(word);
  return key && `options.${key}`;
};

export const LINK_FIELDS: FieldTable<Link, CheckedLink> = new FieldTable<Link, CheckedLink>(() => ({
  index: key(plain("ifiIndex", linkIndex, "ifindex")),
  name: { ...plain("ifname", newLinkName, "ifname"), unreported: "" },
  kind: fixed(plain("linkinfo.kind", kindName, "type")),
  up: alias(linkFlag("up", 0x1), "state", "down"),
  carrier: status(flag("ifiFlags", "lower-up")),
  operState: {
    attribute: "operstate",
    fromWire: (state: number) => OPER_STATES[state] ?? "unknown",
    unreported: "unknown",
  },
  mtu: { ...plain("mtu", integer(0)), unreported: 0 },
  mac: alias(macField("address"), "address", "lladdr"),
  master: { ...clearable("master", linkReference, 0), refersTo: "link", aliases: ["nomaster", "vrf"] },
  parent: { role: "fixed", parse: linkReference, read: readParent, uses: OF_KIND, refersTo: "link", aliases: ["link"] },
  parentNamespaceId: fixed(plain("linkNetnsid", integer(0), "link-netnsid")),
  listedIn: status({ parse: string }),
  altNames: {
    parse: (names) => [...new Set(listOf(alternativeName)(names ?? []))],
    read: ({ propList }: LinkAttrs) => propList?.altIfname ?? [],
    uses: ["propList"],
  },
  alias: { attribute: "ifalias", parse: description, none: "" },
  group: { ...plain("group", u32), unreported: 0 },
  loopback: status(flag("ifiFlags", "loopback")),
  pointToPoint: status(flag("ifiFlags", "point-to-point")),
  arp: linkFlag("no-arp", 0x80, false),
  multicast: linkFlag("multicast", 0x1000),
  allMulticast: alias(linkFlag("all-multi", 0x200), "allmulti"),
  promiscuous: alias(linkFlag("promisc", 0x100), "promisc"),
  dynamic: linkFlag("dynamic", 0x8000),
  dormantMode: { ...toggle("linkmode", "mode"), unreported: false },
  protoDown: { ...toggle("protoDown", "protodown"), unreported: false },
  protoDownReasons: { ...plain("protoDownReason.value", u32, "protodown_reason"), unreported: 0 },
  minMtu: { attribute: "minMtu" },
  maxMtu: { attribute: "maxMtu", none: 0 },
  permanentMac: status(macField("permAddress")),
  broadcast: alias(macField("broadcast"), "brd"),
  txQueueLength: { ...plain("txqlen", u32, "txqueuelen", "txqlen", "qlen"), unreported: 0 },
  txQueues: fixed(plain("numTxQueues", integer(1, 4096), "numtxqueues")),
  rxQueues: fixed(plain("numRxQueues", integer(1, 4096), "numrxqueues")),
  gsoMaxSize: plain("gsoMaxSize", u32, "gso_max_size"),
  gsoMaxSegments: plain("gsoMaxSegs", u16, "gso_max_segs"),
  groMaxSize: since("5.17", plain("groMaxSize", u32, "gro_max_size"), USUAL_OFFLOAD_BYTES),
  gsoIpv4MaxSize: since("6.3", plain("gsoIpv4MaxSize", u32, "gso_ipv4_max_size"), USUAL_OFFLOAD_BYTES),
  groIpv4MaxSize: since("6.3", plain("groIpv4MaxSize", u32, "gro_ipv4_max_size"), USUAL_OFFLOAD_BYTES),
  qdisc: { attribute: "qdisc" },
  xdpProgramId: { attribute: "xdp.progId", role: "fixed", parse: u32 },
  carrierChanges: { attribute: "carrierChanges" },
  options: { parse: unchecked, read: readOptions, uses: OF_KIND },
  optionBytes: {
    role: "fixed",
    parse: bytes,
    read: ({ linkinfo }: LinkAttrs) => linkinfo?.data instanceof Uint8Array ? linkinfo.data : undefined,
    uses: ["linkinfo"],
  },
  port: {
    parse: unchecked,
    read: (message: LinkAttrs) => PORT_KINDS.get(message.linkinfo?.slaveKind)?.read(portOf(message)),
    uses: ["linkinfo"],
  },
  ipv4: {
    ...IPV4_FIELDS.nestedIn("afSpec.inet"),
    toWire: (values: Values) => ({ confChanges: IPV4_FIELDS.write(values) }),
  },
  ipv6: IPV6_FIELDS.nestedIn("afSpec.inet6"),
  stats: { attribute: "stats64", fromWire: (stats: Wire) => stats.$extra ? withoutExtra(stats) : stats },
  netns: { parse: namespace },
}), hintAtOption);

/** A bridge's message about a port, and a wireless event, only look like a link. */
function isLink({ ifiFamily, wireless }: LinkAttrs): boolean {
  return ifiFamily === 0 && wireless === undefined;
}

export function readLink(message: LinkAttrs): Link | undefined {
  return isLink(message) ? LINK_FIELDS.read(message) : undefined;
}

let projectingBuilders: Builders | undefined;

/** Builders that give what `readLink` does, with no message between. */
export function linkBuilders(): Builders {
  if (projectingBuilders) return projectingBuilders;
  const { schema, selectedTables } = briefLinkBuilders();
  const projection = LINK_FIELDS.projection({ uses: ["ifiFamily", "wireless"], accepts: isLink });
  return projectingBuilders = new Builders(schema, selectedTables, projection);
}

let briefBuilders: Builders | undefined;

/** Builders that skip the attributes which neither a field nor a watch reads: more than half of a message. */
export function briefLinkBuilders(): Builders {
  if (briefBuilders) return briefBuilders;
  const schema = Schema.ofBundled(rtLink);
  const attributes = [...LINK_FIELDS.rows.values()].flatMap(({ attribute }) => attribute?.split(".")[0] ?? []);
  const selection = {
    ...Object.fromEntries(
      [...attributes, "ifiFamily", "ifiChange", "link", "propList", "wireless"].map((name) => [name, true]),
    ),
    xdp: { progId: true },
    afSpec: { inet: { conf: true }, inet6: { conf: true, addrGenMode: true, token: true } },
  } as const;
  return briefBuilders = new Builders(
    schema,
    selectTables(schema, schema.operation("getlink", "do").layout, selection),
  );
}
