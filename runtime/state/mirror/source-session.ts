// One connection to a source, which keeps its rows right until it breaks.
//
// It listens before it dumps, and applies afterwards the events that came meanwhile. Wherever an event leaves doubt, or
// the kernel is known to say nothing, that part is invalidated and dumped again.

import { pauseIfDue } from "../../base/pause.ts";
import { NlwasmError } from "../../base/errors.ts";
import { SLICE_LENGTH } from "../../base/slices.ts";
import { NETLINK_ROUTE } from "../../core/netlink.ts";
import { RouteContext } from "../../families/route/context.ts";
import { ChangeDecoder, joinGroupsOf, type NetworkEvent, type WatchType } from "../../families/route/events.ts";
import { type RouteHandle, routeHandleOn } from "../../families/route/handle.ts";
import type { Address, Link, Nexthop } from "../../families/route/index.ts";
import { peerOf } from "../../families/route/link/kinds/veth.ts";
import { awaitKernel } from "../../families/route/watch.ts";
import { Connection } from "../../socket/connection.ts";
import { takeSequences } from "../../socket/multiplexer.ts";
import type { HandleOptions } from "../../socket/options.ts";
import type { EventDecoder, EventStream } from "../../socket/subscription.ts";
import { noOperation, sequenceOf } from "../../transport/datagram.ts";
import { type Kind, KIND_OF_TYPE, KIND_TYPES, KINDS } from "../types.ts";
import { RouteCauses } from "./routes/causes.ts";
import { type RouteEvent, RouteTable } from "./routes/table.ts";
import { keyOf } from "./schema.ts";
import type { SourceRows } from "./source-rows.ts";

export interface SourceSettings {
  readonly name: string;
  readonly options: HandleOptions;
  readonly kinds: ReadonlySet<Kind>;
  readonly tables: readonly number[] | undefined;
}

/**
 * The parts that are each refreshed by one dump. Links come first, as a change in them invalidates other parts. Each has
 * changes that raise no event, such as proxies, or a setting of a link that is down. Routes are kept by `RouteTable`.
 */
const PARTS = KINDS.filter((kind) => kind !== "routes");
type Part = Exclude<Kind, "routes">;
type Event = NetworkEvent | { type: "mark"; sequence: number } | { type: "wake" };

/** Limits a round under endless change. Parts that are still dirty are left for the next round. */
const MOST_PASSES = 4;
const PAUSE_MS = 20;
const LONGEST_DEFERRAL_MS = 2000;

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

/** A listed link as an event would have it. */
function asAnnounced({ listedIn: _listedIn, ...link }: Link): Link {
  const peer = peerOf(link);
  if (peer) return { ...link, options: { ...link.options, peer: { index: peer.index } } } as Link;
  if (link.kind !== "vxlan" || !link.options?.vnis) return link as Link;
  const { vnis: _, ...options } = link.options;
  return { ...link, options } as Link;
}

export class Session {
  readonly connection: Connection;
  readonly net: RouteHandle;
  readonly #context: RouteContext;
  readonly #rows: SourceRows;
  readonly #settings: SourceSettings;
  readonly #routes: RouteTable;
  readonly #causes: RouteCauses;
  readonly #dirty = new Set<Part>(PARTS);
  /** For each link's index, the settings whose change makes the kernel alter other objects without an event. */
  readonly #linkStates = new Map<number, string>();
  #events!: EventStream<Event>;
  #waiting: (() => void)[] = [];
  /** The parts just dumped, until the events that overlapped their dumps have been applied. */
  #dumped: ReadonlySet<Part> | undefined;
  #mustCheckNamespace = false;
  #deferrals = 0;
  #isInRound = false;
  /** The writes that the coming dump of each part makes needless, should it succeed. */
  #superseded: Map<Part, (() => void)[]> | undefined;

  static async open(rows: SourceRows, settings: SourceSettings): Promise<Session> {
    const session = new Session(await Connection.open(NETLINK_ROUTE, settings.options), rows, settings);
    try {
      await session.#listen();
      return session;
    } catch (error) {
      await session.connection.close();
      throw error;
    }
  }

  private constructor(connection: Connection, rows: SourceRows, settings: SourceSettings) {
    this.connection = connection;
    this.#context = new RouteContext(connection);
    this.net = routeHandleOn(this.#context);
    this.#rows = rows;
    this.#settings = settings;
    this.#routes = new RouteTable(rows, this.net.routes, settings.kinds.has("routes") ? settings.tables : []);
    this.#causes = new RouteCauses(this.#routes);
  }

  async #listen(): Promise<void> {
    const { kinds, options: { netns } } = this.#settings;
    const types: WatchType[] = [...kinds].map((kind) => KIND_TYPES[kind]);
    if (kinds.size > 0) types.unshift("link");
    if (kinds.has("routes")) types.push("address", "nexthop");
    const makeDecoder = () => withMarks(new ChangeDecoder(types));
    this.#events = await joinGroupsOf(
      types,
      (groups) => this.connection.subscribe("mirroring the network", groups, makeDecoder, undefined),
    );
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
    this.#events.resume();
    this.#events.add({ type: "wake" });
  }

  get #isFollowed(): boolean {
    return this.#rows.store.listeners.size > 0;
  }

  /**
   * Lets what is invalidated wait for the end of a run of changes, each of which would have it dumped again. Unless
   * somebody follows the rows, the events wait too.
   */
  deferDumps(): Disposable {
    this.#deferrals++;
    if (!this.#isFollowed && !this.#isInRound && this.#waiting.length === 0) this.#events.rest();
    let isOver = false;
    const end = () => {
      if (isOver) return;
      isOver = true;
      clearTimeout(timer);
      this.#deferrals--;
      this.#events.resume();
      this.#events.add({ type: "wake" });
    };
    const timer = setTimeout(end, LONGEST_DEFERRAL_MS);
    return { [Symbol.dispose]: end };
  }

  /** Keeps the rows up to date until the connection breaks, and then throws. */
  async run(): Promise<never> {
    for (;;) {
      this.#isInRound = (this.#isDirty && this.#deferrals === 0) || this.#waiting.length > 0;
      await (this.#isInRound ? this.#round() : this.#applyNext());
    }
  }

  get #isDirty(): boolean {
    return this.#dirty.size > 0 || this.#routes.hasDoubts;
  }

  /** Applies one slice of the routes' events that wait, and then the next other event, which it gives. */
  async #applyNext(): Promise<Event | undefined> {
    const { done, value } = await this.#events.next();
    if (done) throw new NlwasmError("CLOSED", "the source is closed");
    const routeEvents: RouteEvent[] = [];
    let event: Event | undefined = value;
    while (event?.type === "route") event = routeEvents.push(event) < SLICE_LENGTH ? this.#events.take() : undefined;
    if (routeEvents.length > 0) await this.#routes.apply(routeEvents);
    if (event) this.#apply(event);
    // An empty queue pauses by itself.
    if (this.#events.length > 0) await pauseIfDue();
    return event;
  }

  /** The answer to a request on the events' own socket comes after every event before it. */
  async #catchUp(): Promise<void> {
    const send = () => {
      const sequence = takeSequences(1);
      this.#events.send(noOperation(sequence));
      return sequence;
    };
    for (let sequence = send();;) {
      const event = await this.#applyNext();
      if (event?.type === "mark" && event.sequence === sequence) return;
      if (event?.type === "overrun") sequence = send();
    }
  }

  async #round(): Promise<void> {
    const waiting = this.#waiting.splice(0);
    if (waiting.length > 0) this.#invalidate(...PARTS);
    if (waiting.length > 0 || this.#mustCheckNamespace) {
      this.#mustCheckNamespace = false;
      if (!await this.connection.isCurrent()) throw new NlwasmError("GONE", "its namespace has gone away");
    }
    for (let pass = 0; pass < MOST_PASSES && this.#isDirty; pass++) {
      const superseded = this.#superseded = this.#isFollowed ? undefined : new Map();
      await this.#catchUp();
      this.#superseded = undefined;
      // An event may come before the kernel has finished what it tells of.
      await awaitKernel(this.#context);
      const dumped = new Set<Part>();
      for (const part of PARTS) {
        if (this.#dirty.delete(part) && await this.#refresh(part)) dumped.add(part);
        else for (const write of superseded?.get(part) ?? []) write();
      }
      await this.#routes.reread();
      this.#dumped = dumped;
      await this.#catchUp();
      this.#dumped = undefined;
      this.#routes.endOverlap();
    }
    for (const done of waiting) done();
    if (this.#isDirty) await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
  }

  /** Dumps a part into the store. Gives false if the part is not needed or could not be dumped. */
  async #refresh(part: Part): Promise<boolean> {
    const { kinds } = this.#settings;
    const isCause = part === "links"
      ? kinds.size > 0
      : kinds.has("routes") && (part === "addresses" || part === "nexthops");
    if (!kinds.has(part) && !isCause) return false;
    let objects: object[];
    try {
      objects = await this.net[part].list().toArray();
    } catch (error) {
      if (!(error instanceof NlwasmError) || !["EOPNOTSUPP", "DUMP_INTERRUPTED"].includes(error.code)) throw error;
      // A kernel may be built without nexthops or VLANs.
      if (error.code === "DUMP_INTERRUPTED") this.#invalidate(part);
      return false;
    }
    if (part === "addresses") this.#causes.noteAddresses(objects as Address[]);
    if (part === "nexthops") this.#causes.noteNexthops(objects as Nexthop[]);
    if (part === "links") {
      const indexes = new Set((objects as Link[]).map((link) => (this.#noteLink(link), link.index)));
      for (const index of this.#linkStates.keys()) if (!indexes.has(index)) this.#forgetLink(index);
      this.#causes.noteLinks(objects as Link[]);
      objects = (objects as Link[]).map(asAnnounced);
    }
    if (kinds.has(part)) await this.#rows.replaceAll(part, objects);
    return true;
  }

  #noteLink({ index, up, carrier, operState, master, mtu, name, mac }: Link): void {
    const before = this.#linkStates.get(index);
    const now = `${up} ${carrier} ${operState} ${master} ${mtu} ${name} ${mac}`;
    this.#linkStates.set(index, now);
    if (before === now) return;
    this.#invalidate("fdb", "rules");
    if (before !== undefined || up) this.#invalidate("neighbours", "addresses", "vlans", "nexthops");
  }

  #forgetLink(index: number): void {
    this.#linkStates.delete(index);
    this.#invalidate(...PARTS.slice(1, -1));
  }

  #apply(event: Exclude<Event, { type: "route" }>): void {
    if (event.type === "mark" || event.type === "wake") return;
    if (event.type === "overrun") return (this.#routes.doubtAll(), this.#invalidate(...PARTS));
    this.#causes.noteEvent(event, this.#dumped?.has("addresses") ?? false);
    if (event.type === "resync") return this.#invalidate("nexthops", "vlans");
    const { name, kinds } = this.#settings;
    const part = KIND_OF_TYPE.get(event.type) as Part;
    // These dumps go on by counting, and so skip an entry when an earlier one goes.
    if (this.#dumped?.has(part) && event.action === "delete") this.#invalidate(part);
    let object: object = event.object;
    if (event.type === "link") {
      // The dump may already show this change, while older events have since put back what it removed.
      if (this.#dumped?.has("links")) this.#linkStates.delete(event.object.index);
      if (event.action === "new") this.#noteLink(event.object);
      else this.#forgetLink(event.object.index);
      if (event.object.carrier) this.#invalidate("nexthops");
      object = asAnnounced(event.object);
    }
    if (event.type === "nexthop" && !this.#isNew(part, object)) this.#invalidate("nexthops");
    // Rules have no key, a VLAN loses its pvid in silence, and a device's own forwarding entry comes with a bare second event.
    if (event.type === "rule" || event.type === "vlan" || (event.type === "fdb" && event.object.self)) {
      return this.#invalidate(part);
    }
    if (!kinds.has(part)) return;
    const { store } = this.#rows;
    const write = () =>
      event.action === "new" ? store.put(part, name, object) : store.remove(part, name, [keyOf(part, object)]);
    if (!this.#superseded || !this.#dirty.has(part)) write();
    else if (!this.#superseded.get(part)?.push(write)) this.#superseded.set(part, [write]);
  }

  #isNew(kind: Kind, object: object): boolean {
    return this.#settings.kinds.has(kind) && !this.#rows.store.row(kind, this.#settings.name, keyOf(kind, object));
  }
}
