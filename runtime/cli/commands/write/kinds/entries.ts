// The words of `ip address`, `ip neighbour` and `bridge`.

import { ADDRESSES } from "../../../../families/route/address/resource.ts";
import { FDB } from "../../../../families/route/fdb/resource.ts";
import { MDB } from "../../../../families/route/mdb/resource.ts";
import { NEIGHBOURS } from "../../../../families/route/neighbour/resource.ts";
import { VLANS } from "../../../../families/route/vlan/resource.ts";
import { addressWithLength, FOR_EVER } from "../../../../model/addresses.ts";
import type { Values } from "../../../../model/field.ts";
import type { Methods, WritableKind } from "../kind.ts";
import type { Idiom } from "../words/reader.ts";
import { isNumber } from "../words/value.ts";

const lifetime = (key: string): Idiom => (reader, address) =>
  reader.set(
    address,
    key,
    reader.takeAny("forever") ? FOR_EVER : reader.takeValue(key, ADDRESSES.fields.rows.get(key)!),
  );

const broadcast: Idiom = (reader, address) => reader.set(address, "broadcast", reader.take());

/** The last address of the subnet. One of two addresses or fewer has none. */
function broadcastOf(given: unknown): string | undefined {
  if (given === undefined) return undefined;
  const { family, address, length } = addressWithLength(given);
  if (family !== "ipv4" || length > 30) return undefined;
  return address.split(".").map((byte, at) => Number(byte) | 0xff >> Math.min(8, Math.max(0, length - 8 * at))).join(
    ".",
  );
}

/** As `ip neighbour flush` does, this leaves what was not learned, unless its state is given. */
const isConfigured = ({ state, proxy }: Values, given: Values) =>
  given.state === undefined && !given.proxy && (proxy === true || state === "permanent" || state === "noarp");

export const ADDRESS: WritableKind = {
  resource: ADDRESSES as never,
  examples: {
    add: "10.1.0.1/24 dev v0",
    set: "10.1.0.1/24 dev v0 metric 50",
    replace: "10.1.0.1/24 dev v0 valid_lft 600",
    delete: "10.1.0.1/24 dev v0",
    flush: "dev v0 scope global",
  },
  operand: "address",
  deletion: "by key",
  readers: { validLifetimeS: lifetime("validLifetimeS"), preferredLifetimeS: lifetime("preferredLifetimeS") },
  idioms: { brd: broadcast, broadcast },
  finish(values) {
    if (values.broadcast === "+") values.broadcast = broadcastOf(values.peer ?? values.address);
  },
  filters: ["link", "family"],
  depth: ({ secondary }) => secondary ? 1 : 0,
};

export const NEIGHBOUR: WritableKind = {
  resource: NEIGHBOURS as never,
  examples: {
    add: "10.1.0.2 lladdr 02:00:00:00:00:02 dev v0",
    set: "10.1.0.2 dev v0 lladdr 02:00:00:00:00:03",
    replace: "10.1.0.2 lladdr 02:00:00:00:00:02 dev v0 nud stale",
    delete: "10.1.0.2 dev v0",
    flush: "dev v0",
  },
  operand: "address",
  deletion: "by key",
  bare: ["state"],
  filters: ["link", "family"],
  spares: isConfigured,
};

export const FDB_ENTRY: WritableKind = {
  resource: FDB as never,
  examples: {
    add: "02:00:00:00:00:02 dev v0 master static",
    set: "02:00:00:00:00:02 dev v0 sticky",
    replace: "02:00:00:00:00:02 dev vx0 dst 192.0.2.9",
    delete: "02:00:00:00:00:02 dev v0 master",
    flush: "dev v0",
  },
  operand: "mac",
  bare: ["state"],
  idioms: { master: (reader, entry) => reader.set(entry, "self", false) },
  finish(entry, verb) {
    // These are the defaults of `bridge`.
    if (verb === "add" || verb === "replace") Object.assign(entry, { self: true, state: "permanent", ...entry });
  },
  methods: ({ fdb, links }) => ({
    ...fdb as unknown as Methods,
    list: ({ link }) => ({
      async toArray() {
        const isBridge = link !== undefined && (await links.get(link as string)).kind === "bridge";
        return await fdb.list({ [isBridge ? "bridge" : "link"]: link }).toArray() as never;
      },
    }),
  }),
  spares: isConfigured,
};

/** `bridge mdb` names the bridge with `dev`, and its port with `port`. */
const port: Idiom = (reader, entry) => {
  if (isNumber(reader.next)) reader.set(entry, "port", Number(reader.take()));
  else entry.link = reader.take();
};

export const MDB_ENTRY: WritableKind = {
  resource: MDB as never,
  examples: {
    add: "dev v0 grp 239.1.1.1 permanent",
    set: "dev v0 grp 239.1.1.1 proto static",
    replace: "dev v0 grp 239.1.1.1 permanent",
    delete: "dev v0 grp 239.1.1.1",
    flush: "dev v0",
  },
  operand: "group",
  idioms: { port, temp: (reader, entry) => reader.set(entry, "permanent", false) },
};

export const VLAN: WritableKind = {
  resource: VLANS as never,
  examples: {
    add: "vid 10 dev v0 pvid untagged",
    set: "vid 10 dev v0 untagged off",
    replace: "vid 10 dev v0",
    delete: "vid 10 dev v0",
    flush: "dev v0",
  },
  operand: "id",
  // The link says whether the VLAN is a bridge's own or a port's.
  idioms: { self() {}, master() {} },
};
