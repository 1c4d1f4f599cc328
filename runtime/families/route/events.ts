// From the kernel's events to typed changes.

import rtAddr from "../../../specs/generated/rt-addr.ts";
import rtLink, { type LinkAttrs } from "../../../specs/generated/rt-link.ts";
import rtNeigh from "../../../specs/generated/rt-neigh.ts";
import rtNexthop from "../../../specs/generated/rt-nexthop.ts";
import rtRoute from "../../../specs/generated/rt-route.ts";
import rtRule from "../../../specs/generated/rt-rule.ts";
import rtVlan, { type VlandbAttrs } from "../../../specs/generated/rt-vlan.ts";
import type { DecodeError } from "../../base/errors.ts";
import type { Builders } from "../../codec/builders.ts";
import { Reader, type Sink } from "../../codec/reader.ts";
import { Schema } from "../../codec/schema.ts";
import type { EventDecoder } from "../../socket/subscription.ts";
import type { FamilyTypes, Spec } from "../../spec/spec.ts";
import { flagsOf } from "../../transport/datagram.ts";
import type { Datagram } from "../../transport/transport.ts";
import { isRefusal } from "../common/refusals.ts";
import { type Address, readAddress } from "./address/fields.ts";
import { type FdbEntry, readFdbEntry } from "./fdb/fields.ts";
import { briefLinkBuilders, readLink } from "./link/fields.ts";
import type { Link } from "./link/types.ts";
import type { NamedNamespace } from "./namespaces.ts";
import { type Neighbour, readNeighbour } from "./neighbour/fields.ts";
import { type Nexthop, NEXTHOP_FIELDS } from "./nexthop/fields.ts";
import { routeBuilders } from "./route/read.ts";
import type { Route } from "./route/types.ts";
import { readRule } from "./rule/fields.ts";
import type { Rule } from "./rule/types.ts";
import { readVlans, type Vlan } from "./vlan/fields.ts";

/** The object of each type of change. */
export interface WatchedObjects {
  link: Link;
  address: Address;
  route: Route;
  nexthop: Nexthop;
  rule: Rule;
  neighbour: Neighbour;
  fdb: FdbEntry;
  vlan: Vlan;
  namespace: NamedNamespace;
}

/** What can be watched. More may be added. */
export type WatchType = keyof WatchedObjects;

/** What `watch` yields. `new` is for an object that came or changed. */
export type NetworkEvent<Type extends WatchType = WatchType> =
  | {
    [Name in Type]: {
      type: Name;
      action: "new" | "delete";
      object: WatchedObjects[Name];
      /** A route took the place of one with its table, prefix and metric, for which no `delete` comes. */
      replaces?: true;
      /** Set on a change in another namespace. `namespaces.nameOf` gives its name. */
      namespaceId?: number;
    };
  }[Type]
  /** Changes were lost. `cause` is set where one arrived but was malformed. */
  | { type: "overrun"; cause?: DecodeError }
  /** The kernel may have removed routes or nexthops without saying so, or a VLAN's global options have changed. */
  | { type: "resync"; namespaceId?: number };

interface Source {
  readonly spec: Spec<FamilyTypes>;
  readonly groups: readonly number[];
  /** Left out, `read` gets the whole message. */
  builders?(): Builders;
  read(message: never): object | readonly object[] | undefined;
}

const NLM_F_REPLACE = 0x100;
const IFF_UP = 1;
const LINK_GROUP = 1;
const IPV4_ADDRESS_GROUP = 5;
const NEXTHOP_GROUP = 32;
const VLAN_GROUP = 33;

const SOURCES: { readonly [Type in Exclude<WatchType, "namespace">]: Source } = {
  link: { spec: rtLink, groups: [LINK_GROUP], builders: briefLinkBuilders, read: readLink },
  address: { spec: rtAddr, groups: [IPV4_ADDRESS_GROUP, 9], read: readAddress },
  route: { spec: rtRoute, groups: [7, 11], builders: routeBuilders, read: (route: Route) => route },
  nexthop: { spec: rtNexthop, groups: [NEXTHOP_GROUP], read: NEXTHOP_FIELDS.read },
  rule: { spec: rtRule, groups: [8, 19], read: readRule },
  neighbour: { spec: rtNeigh, groups: [3], read: readNeighbour },
  fdb: { spec: rtNeigh, groups: [3], read: readFdbEntry },
  vlan: { spec: rtVlan, groups: [VLAN_GROUP], read: readVlans },
};

export const WATCH_TYPES = [...Object.keys(SOURCES), "namespace"] as WatchType[];

function needsResync(types: readonly WatchType[]): boolean {
  return types.includes("route") || types.includes("nexthop");
}

function groupsOf(types: readonly WatchType[]): number[] {
  const groups = types.flatMap((type) => type === "namespace" ? [] : SOURCES[type].groups);
  return [...new Set(needsResync(types) ? [...groups, LINK_GROUP, IPV4_ADDRESS_GROUP, NEXTHOP_GROUP] : groups)];
}

/** Kernels before 5.6 refuse the group of VLANs, which they cannot list either. That must not cost the other types. */
export async function joinGroupsOf<T>(
  types: readonly WatchType[],
  subscribe: (groups: number[]) => Promise<T>,
): Promise<T> {
  try {
    return await subscribe(groupsOf(types));
  } catch (error) {
    const others = types.filter((type) => type !== "vlan");
    if (!isRefusal(error, "EINVAL") || others.length === types.length || others.length === 0) throw error;
    return await subscribe(groupsOf(others));
  }
}

interface Group {
  readonly reader: Reader;
  /** By operation. One with none is such as the kernel's request that a daemon resolve a neighbour. */
  readonly actions: readonly ("new" | "delete" | undefined)[];
  readonly wanted: readonly { readonly type: WatchType; readonly read: Source["read"] }[];
}

function openGroup(id: number, types: readonly WatchType[]): Group | undefined {
  const sources = Object.entries(SOURCES).filter(([, { groups }]) => groups.includes(id)) as [WatchType, Source][];
  if (!sources[0]) return undefined;
  const schema = Schema.ofBundled(sources[0][1].spec);
  return {
    reader: new Reader(schema, 0, 0, sources[0][1].builders?.()),
    actions: schema.operations.map(({ name }) =>
      name.startsWith("new") ? "new" : name.startsWith("del") ? "delete" : undefined
    ),
    wanted: sources.filter(([type]) => types.includes(type)).map(([type, { read }]) => ({ type, read })),
  };
}

/** Gathers a datagram's messages, as reading one may call the core. One serves every datagram. */
class Messages implements Sink {
  readonly operations: number[] = [];
  readonly all: unknown[] = [];
  count = 0;

  message(operation: number, message: unknown): void {
    if (message === undefined) return;
    this.operations[this.count] = operation;
    this.all[this.count++] = message;
  }

  ack(): void {}
}

export class ChangeDecoder implements EventDecoder<NetworkEvent> {
  readonly #types: readonly WatchType[];
  readonly #needsResync: boolean;
  /** By id. */
  readonly #groups: (Group | undefined)[] = [];
  readonly #messages = new Messages();
  /** Links that are known to have no carrier. Any other may just have lost it. */
  readonly #withoutCarrier = new Set<string>();

  constructor(types: readonly WatchType[]) {
    this.#types = types;
    this.#needsResync = needsResync(types);
  }

  decode(datagram: Datagram, changes: NetworkEvent[]): void {
    const group = this.#groups[datagram.group] ??= openGroup(datagram.group, this.#types);
    if (!group) return;
    const replaces = (flagsOf(datagram) & NLM_F_REPLACE) !== 0;
    const first = changes.length;
    const messages = this.#messages;
    messages.count = 0;
    group.reader.feed(datagram.address, datagram.length, messages);
    for (let index = 0; index < messages.count; index++) {
      const message = messages.all[index];
      const action = group.actions[messages.operations[index]!];
      if (!action) continue;
      for (const { type, read } of group.wanted) {
        const object = read(message as never);
        if (Array.isArray(object)) { for (const each of object) changes.push({ type, action, object: each }); }
        else if (object) {
          const change = replaces && type === "route" ? { type, action, object, replaces } : { type, action, object };
          changes.push(change as NetworkEvent);
        }
      }
      if (this.#needsResync && this.#mayRemoveRoutes(datagram, action === "delete", message)) {
        changes.push({ type: "resync" });
      }
      if (datagram.group === VLAN_GROUP && (message as VlandbAttrs).globalOptions) changes.push({ type: "resync" });
    }
    const { namespaceId } = datagram;
    if (namespaceId !== undefined) {
      for (const change of changes.slice(first)) {
        Object.assign(change, { namespaceId });
      }
    }
  }

  #mayRemoveRoutes({ group, namespaceId }: Datagram, isDelete: boolean, message: unknown): boolean {
    if (group !== LINK_GROUP) return isDelete && (group === IPV4_ADDRESS_GROUP || group === NEXTHOP_GROUP);
    const { ifiFamily, ifiIndex, ifiFlags, ifiChange } = message as LinkAttrs;
    if (ifiFamily !== 0) return false;
    const key = `${namespaceId} ${ifiIndex}`;
    const mayHaveHadCarrier = !this.#withoutCarrier.delete(key);
    if (isDelete || ifiFlags.includes("lower-up")) return isDelete;
    this.#withoutCarrier.add(key);
    const isUp = ifiFlags.includes("up");
    // The mask is all ones for a link that has just been made.
    if (ifiChange === 0xffffffff) return false;
    return ifiChange & IFF_UP ? !isUp : isUp && mayHaveHadCarrier;
  }

  overrun(cause?: DecodeError): NetworkEvent {
    this.#withoutCarrier.clear();
    return cause ? { type: "overrun", cause } : { type: "overrun" };
  }

  close(): void {
    for (const group of this.#groups) group?.reader.close();
  }
}
