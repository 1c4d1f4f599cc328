// One connection to a source, which keeps its rows right until it breaks.
//
// It listens before it dumps, and applies afterwards the events that came meanwhile. Wherever an event leaves doubt, or
// the kernel is known to say nothing, that part is invalidated and dumped again.

import { NlwasmError } from "../../base/errors.ts";
import { NETLINK_ROUTE } from "../../core/netlink.ts";
import { RouteContext } from "../../families/route/context.ts";
import { ChangeDecoder, groupsOf, type NetworkEvent, type WatchType } from "../../families/route/events.ts";
import { type RouteHandle, routeHandleOn } from "../../families/route/handle.ts";
import type { Link } from "../../families/route/index.ts";
import { awaitKernel } from "../../families/route/watch.ts";
import { Connection } from "../../socket/connection.ts";
import { takeSequences } from "../../socket/multiplexer.ts";
import type { HandleOptions } from "../../socket/options.ts";
import type { EventDecoder, EventStream } from "../../socket/subscription.ts";
import { noOperation, sequenceOf } from "../../transport/datagram.ts";
import { type Kind, KIND_OF_TYPE, KIND_TYPES } from "../types.ts";
import { applyRouteEvent } from "./route-events.ts";
import { keyOf } from "./schema.ts";
import type { Store } from "./store.ts";

export interface SourceSettings {
  readonly name: string;
  readonly options: HandleOptions;
  readonly kinds: ReadonlySet<Kind>;
  readonly tables: readonly number[] | undefined;
}

/** The parts that are each refreshed by one dump. Links come first, as a change in them invalidates other parts. */
const PARTS = [
  "links",
  "addresses",
  "nexthops",
  "ipv4",
  "ipv6",
  "neighbours",
  "fdb",
  "vlans",
  "rules",
  "namespaces",
] as const;
type Part = typeof PARTS[number];
type Event = NetworkEvent | { type: "mark"; sequence: number } | { type: "wake" };

const ROUTES = ["ipv4", "ipv6"] as const;
/** Each of these has changes that raise no event, such as proxies, or a setting of a link that is down. */
const QUIET_PARTS = PARTS.filter((part) => part !== "ipv4" && part !== "ipv6");
/** Limits a round under endless change. Parts that are still dirty are left for the next round. */
const MOST_PASSES = 4;
const PAUSE_MS = 20;

function withMarks(inner: ChangeDecoder): EventDecoder<Event> {
  return {
    decode(datagram, events) {
      if (datagram.group === 0) events.push({ type: "mark", sequence: sequenceOf(datagram) ?? 0 });
      else inner.decode(datagram, events as NetworkEvent[]);
    },
    overrun: (cause) => inner.overrun(cause),
    close: () => inner.close(),
  };
}

function withBarePeer(link: Link): Link {
  return link.kind === "veth" && link.options?.peer
    ? { ...link, options: { peer: { index: link.options.peer.index } } } as Link
    : link;
}

export class Session {
  readonly connection: Connection;
  readonly net: RouteHandle;
  readonly #context: RouteContext;
  readonly #store: Store;
  readonly #settings: SourceSettings;
  readonly #dirty = new Set<Part>(PARTS);
  /** For each link's index, the settings whose change makes the kernel alter other objects without an event. */
  readonly #linkStates = new Map<number, string>();
  #events!: EventStream<Event>;
  #waiting: (() => void)[] = [];
  /** Set from a dump until the events that overlapped it have been applied. */
  #overlap: { dumped: Set<Part>; displaced: Set<string> } | undefined;
  #mustCheckNamespace = false;
  #mayHaveCarrierBack = false;

  static async open(store: Store, settings: SourceSettings): Promise<Session> {
    const session = new Session(await Connection.open(NETLINK_ROUTE, settings.options), store, settings);
    try {
      await session.#listen();
      return session;
    } catch (error) {
      await session.connection.close();
      throw error;
    }
  }

  private constructor(connection: Connection, store: Store, settings: SourceSettings) {
    this.connection = connection;
    this.#context = new RouteContext(connection);
    this.net = routeHandleOn(this.#context);
    this.#store = store;
    this.#settings = settings;
  }

  async #listen(): Promise<void> {
    const { kinds, options: { netns } } = this.#settings;
    const types: WatchType[] = ["link", ...[...kinds].map((kind) => KIND_TYPES[kind])];
    if (kinds.has("routes")) types.push("address", "nexthop");
    const makeDecoder = () => withMarks(new ChangeDecoder(types));
    this.#events = await this.connection.subscribe("mirroring the network", groupsOf(types), makeDecoder, undefined);
    if (!kinds.has("namespaces") && typeof netns !== "string") return;
    await this.connection.watchNamespaces(this.connection.deadline("watching the named namespaces"), () => {
      this.#mustCheckNamespace = true;
      this.#invalidate("namespaces");
      this.#events.add({ type: "wake" });
    });
  }

  #invalidate(...parts: Part[]): void {
    for (const part of parts) this.#dirty.add(part);
  }

  /** Calls back once all that the kernel has done so far is reflected. */
  settle(done: () => void): void {
    this.#waiting.push(done);
    this.#events.add({ type: "wake" });
  }

  /** Keeps the rows up to date until the connection breaks, and then throws. */
  async run(): Promise<never> {
    for (;;) {
      if (this.#dirty.size + this.#waiting.length === 0) this.#apply(await this.#next());
      else await this.#round();
    }
  }

  async #next(): Promise<Event> {
    const { done, value } = await this.#events.next();
    if (done) throw new NlwasmError("CLOSED", "the source is closed");
    return value;
  }

  /** The answer to a request on the events' own socket comes after every event before it. */
  async #catchUp(): Promise<void> {
    const send = () => {
      const sequence = takeSequences(1);
      this.#events.send(noOperation(sequence));
      return sequence;
    };
    for (let sequence = send();;) {
      const event = await this.#next();
      if (event.type === "mark" && event.sequence === sequence) return;
      if (event.type === "overrun") sequence = send();
      this.#apply(event);
    }
  }

  async #round(): Promise<void> {
    const waiting = this.#waiting.splice(0);
    if (waiting.length > 0) this.#invalidate(...QUIET_PARTS);
    if (waiting.length > 0 || this.#mustCheckNamespace) {
      this.#mustCheckNamespace = false;
      if (!await this.connection.isCurrent()) throw new NlwasmError("GONE", "its namespace has gone away");
    }
    for (let pass = 0; pass < MOST_PASSES && this.#dirty.size > 0; pass++) {
      await awaitKernel(this.#context);
      await this.#catchUp();
      // The kernel clears these flags in silence, and some time after the link already shows its carrier.
      if (this.#mayHaveCarrierBack && this.#hasHops("linkDown")) this.#invalidate(...ROUTES);
      this.#mayHaveCarrierBack = false;
      const dumped = new Set<Part>();
      for (const part of PARTS) {
        if (this.#dirty.delete(part) && await this.#refresh(part)) dumped.add(part);
      }
      this.#overlap = { dumped, displaced: new Set() };
      await this.#catchUp();
      this.#overlap = undefined;
    }
    for (const done of waiting) done();
    if (this.#dirty.size > 0) await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
  }

  async #dump(part: Part): Promise<object[]> {
    if (part !== "ipv4" && part !== "ipv6") return await this.net[part].list().toArray();
    const lists = [];
    for (const table of this.#settings.tables ?? [undefined]) {
      lists.push(await this.net.routes.list({ family: part, table }).toArray());
    }
    return lists.length === 1 ? lists[0]! : lists.flat();
  }

  /** Dumps a part into the store. Gives false if the part is not mirrored or could not be dumped. */
  async #refresh(part: Part): Promise<boolean> {
    const { name, kinds } = this.#settings;
    const family = part === "ipv4" || part === "ipv6" ? part : undefined;
    const kind = family ? "routes" : part as Kind;
    if (!kinds.has(kind) && kind !== "links") return false;
    let objects: object[];
    try {
      objects = await this.#dump(part);
    } catch (error) {
      if (!(error instanceof NlwasmError) || !["EOPNOTSUPP", "DUMP_INTERRUPTED"].includes(error.code)) throw error;
      // A kernel may be built without nexthops or VLANs.
      if (error.code === "DUMP_INTERRUPTED") this.#invalidate(part);
      return false;
    }
    if (kind === "links") {
      const indexes = new Set((objects as Link[]).map((link) => (this.#noteLink(link), link.index)));
      for (const index of this.#linkStates.keys()) if (!indexes.has(index)) this.#forgetLink(index);
      objects = (objects as Link[]).map(withBarePeer);
    }
    if (kinds.has(kind)) this.#store.replaceAll(kind, name, objects, family);
    return true;
  }

  /** A change of carrier shows at once, but reaches the routes only later, with the operational state. */
  #noteLink({ index, up, carrier, operState, master, mtu, name, mac }: Link): void {
    const before = this.#linkStates.get(index);
    const now = `${up} ${carrier} ${operState} ${master} ${mtu}|${name} ${mac}`;
    this.#linkStates.set(index, now);
    if (before === now) return;
    this.#invalidate("fdb", "rules");
    if (before === undefined && !up) return;
    this.#invalidate("neighbours", "addresses", "vlans");
    if (before?.split("|")[0] !== now.split("|")[0]) this.#invalidate("nexthops", ...ROUTES);
  }

  #forgetLink(index: number): void {
    this.#linkStates.delete(index);
    this.#invalidate(...PARTS.slice(1, -1));
  }

  #apply(event: Event): void {
    if (event.type === "mark" || event.type === "wake") return;
    if (event.type === "overrun") return this.#invalidate(...PARTS);
    if (event.type === "resync") return this.#invalidate("nexthops", ...ROUTES);
    const { name, kinds, tables } = this.#settings;
    const kind = KIND_OF_TYPE.get(event.type)!;
    const part = event.type === "route" ? event.object.family : kind as Part;
    // All dumps but that of IPv4 routes go on by counting, and so skip an entry when an earlier one goes.
    if (this.#overlap?.dumped.has(part) && part !== "ipv4" && event.action === "delete") this.#invalidate(part);
    if (event.type === "route") {
      if (tables && !tables.includes(event.object.table)) return;
      if (!applyRouteEvent(this.#store, name, event, this.#overlap?.displaced)) this.#invalidate(part);
      return;
    }
    let object: object = event.object;
    if (event.type === "link") {
      // The dump may already show this change, while older events have since put back the flags of its routes.
      if (this.#overlap?.dumped.has("links")) this.#linkStates.delete(event.object.index);
      if (event.action === "new") this.#noteLink(event.object);
      else this.#forgetLink(event.object.index);
      if (event.object.carrier) this.#invalidate("nexthops");
      this.#mayHaveCarrierBack ||= event.object.carrier;
      object = withBarePeer(event.object);
    }
    // An address that goes is taken out of the routes that prefer it, and a first one revives dead hops.
    if (event.type === "address" && (event.action === "delete" || this.#hasHops("dead"))) {
      this.#invalidate(event.object.family);
    }
    if (event.type === "nexthop" && !this.#isNew(kind, object)) this.#invalidate("nexthops", ...ROUTES);
    // Rules have no key, a VLAN loses its pvid in silence, and a device's own forwarding entry comes with a bare second event.
    if (event.type === "rule" || event.type === "vlan" || (event.type === "fdb" && event.object.self)) {
      return this.#invalidate(part);
    }
    if (!kinds.has(kind)) return;
    if (event.action === "new") this.#store.put(kind, name, object);
    else this.#store.remove(kind, this.#store.row(kind, name, keyOf(kind, object)));
  }

  #isNew(kind: Kind, object: object): boolean {
    return this.#settings.kinds.has(kind) && !this.#store.row(kind, this.#settings.name, keyOf(kind, object));
  }

  #hasHops(flag: "dead" | "linkDown"): boolean {
    return this.#store.rows("routes", "source = ? and instr(details, ?) > 0", this.#settings.name, `"${flag}"`).length >
      0;
  }
}
