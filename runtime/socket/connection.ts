// The sockets of one handle: one for requests, some for dumps, and one for each subscription.

import nlctrl, { type CtrlAttrs } from "../../specs/generated/nlctrl.ts";
import { Deadline } from "../base/deadline.ts";
import { NetlinkError, NlwasmError, PolicyError } from "../base/errors.ts";
import { checkOptions, type Parsers } from "../base/input.ts";
import { quote, suggest } from "../base/wording.ts";
import type { Notation } from "../codec/encode.ts";
import { Schema } from "../codec/schema.ts";
import { GENL_ID_CTRL } from "../core/netlink.ts";
import { KernelChannel } from "../transport/kernel/channel.ts";
import { kernelTransport } from "../transport/kernel/transport.ts";
import {
  type Channel,
  type ChannelOptions,
  enter,
  type Host,
  nameOfNamespace,
  type Namespace,
  type NamespaceChange,
  type NamespaceHandle,
  type NamespaceWatch,
  type Transport,
} from "../transport/transport.ts";
import { Call } from "./call.ts";
import { DumpPool } from "./dump/pool.ts";
import { type Listing, PagedListing } from "./listing.ts";
import { Multiplexer } from "./multiplexer.ts";
import { CALL_RULES, type CallOptions, type OpenOptions, SUBSCRIBE_RULES, type SubscribeOptions } from "./options.ts";
import type { RequestContext } from "./request-context.ts";
import { request } from "./request.ts";
import { SharedReads } from "./shared-reads.ts";
import { type EventDecoder, EventStream } from "./subscription.ts";

const LONGEST_FINISH_MS = 5000;
const QUEUE_LENGTH = 4096;
/** Only what is queued takes memory. The kernel doubles this, and charges about a kilobyte for a small event. */
const EVENT_BUFFER_BYTES = 128 * 1024 * 1024;

/** A family on a connection, with the ids that this kernel gave it. */
export interface Binding extends RequestContext {
  readonly connection: Connection;
  readonly groups: ReadonlyMap<string, number>;
}

export class Connection {
  readonly dumpPool: DumpPool;
  readonly shared: SharedReads = new SharedReads();
  readonly #protocol: number;
  readonly #options: OpenOptions;
  readonly #namespace: NamespaceHandle | undefined;
  readonly #multiplexer: Multiplexer;
  readonly #subscriptions = new Set<{ close(): Promise<void> }>();
  /** Work that closing waits for, as it would leave harm behind if it were cut short. */
  readonly #unfinished = new Set<Promise<unknown>>();
  #isFinishing = false;
  #closing: Promise<void> | undefined;

  /** The options have been checked. */
  static async open(protocol: number, options: OpenOptions, deadline = openingDeadline(options)): Promise<Connection> {
    if (options.fd !== undefined) {
      if (options.netns !== undefined || options.transport) {
        throw new PolicyError("fd cannot go with netns or transport: a socket already has its place", "fd");
      }
      return new Connection(
        protocol,
        options,
        undefined,
        KernelChannel.duplicate(options.fd, protocol, { ...channelOptions(options), forDumps: true }),
      );
    }
    const namespace = await deadline.acquire(enter(options.transport ?? kernelTransport, options.netns));
    try {
      return new Connection(
        protocol,
        options,
        namespace,
        await deadline.acquire(namespace.open(protocol, channelOptions(options))),
      );
    } catch (error) {
      namespace.close();
      throw error;
    }
  }

  private constructor(protocol: number, options: OpenOptions, handle: NamespaceHandle | undefined, channel: Channel) {
    this.#protocol = protocol;
    this.#options = { ...options };
    this.#namespace = handle;
    this.#multiplexer = new Multiplexer(channel, protocol);
    this.dumpPool = new DumpPool(
      handle ? () => handle.open(protocol, { ...channelOptions(this.#options), forDumps: true }) : this.#multiplexer,
      protocol,
    );
  }

  async isCurrent(): Promise<boolean> {
    return await this.#namespace?.isCurrent?.() ?? true;
  }

  get transport(): Transport {
    return this.#options.transport ?? kernelTransport;
  }

  #binding(schema: Schema, notation: Notation, familyId: number, groups: ReadonlyMap<string, number>): Binding {
    const { timeoutMs, onWarning } = this.#options;
    const multiplexer = this.#multiplexer;
    return { connection: this, multiplexer, schema, notation, familyId, groups, timeoutMs, onWarning };
  }

  bindRaw(schema: Schema, notation: Notation = "values"): Binding {
    return this.#binding(schema, notation, 0, schema.groups);
  }

  /** Asks the kernel for the ids of a generic family. Several families of one protocol can share a connection. */
  async bind(
    schema: Schema,
    notation: Notation = "values",
    deadline = this.deadline("nlctrl getfamily"),
  ): Promise<Binding> {
    if (!schema.isGeneric) return this.bindRaw(schema, notation);
    const control = this.#binding(Schema.ofBundled(nlctrl), "values", GENL_ID_CTRL, new Map());
    try {
      const [family] = await request(control, "getfamily", { familyName: schema.name }, deadline) as CtrlAttrs[];
      if (family?.familyId === undefined) {
        throw new NlwasmError("PROTOCOL", `the kernel gave no id for ${quote(schema.name)}`);
      }
      const groups = (family.mcastGroups ?? []).map(({ name = "", id = 0 }) => [name, id] as const);
      return this.#binding(schema, notation, family.familyId, new Map([...schema.groups, ...groups]));
    } catch (cause) {
      if (!(cause instanceof NetlinkError) || cause.code !== "ENOENT") throw cause;
      const message = `this kernel has no generic netlink family ${quote(schema.name)} (ENOENT); ` +
        "its module may be missing, or the family may exist only in the first network namespace";
      throw new NetlinkError(message, cause, { cause });
    }
  }

  /** The groups are joined when this resolves, and `setUp` has run. */
  async subscribe<Event>(
    attempt: string,
    groups: readonly number[],
    makeDecoder: () => EventDecoder<Event>,
    options: SubscribeOptions | undefined,
    setUp?: (stream: EventStream<Event>, deadline: Deadline) => Promise<void>,
  ): Promise<EventStream<Event>> {
    checkOptions(options, SUBSCRIBE_RULES);
    const deadline = new Deadline(attempt, options, this.#options.timeoutMs);
    const requireOpen = () => {
      if (this.#closing) throw deadline.closed();
      deadline.check();
    };
    requireOpen();
    if (!this.#namespace) {
      throw new PolicyError(`${attempt}: events need a socket of their own, which a handle on an fd cannot open`);
    }
    const channel = await deadline.acquire(this.#namespace.open(this.#protocol, {
      ...channelOptions(this.#options),
      receiveBufferBytes: this.#options.receiveBufferBytes ?? EVENT_BUFFER_BYTES,
      allNamespaces: options?.allNamespaces,
    }));
    let stream: EventStream<Event> | undefined;
    try {
      for (const group of groups) await deadline.race(channel.join(group));
      requireOpen();
      deadline.outcome = "unknown";
      stream = new EventStream(channel, makeDecoder(), {
        queueLength: options?.queueLength ?? QUEUE_LENGTH,
        deadline,
        onClose: () => this.#subscriptions.delete(stream!),
      });
      this.#subscriptions.add(stream);
      if (setUp) await setUp(stream, deadline);
      return stream;
    } catch (error) {
      await (stream ?? channel).close();
      throw error;
    }
  }

  /** The machine that the namespace is on. Throws if the handle is closed or the deadline has passed. */
  host(deadline: Deadline): Host {
    if (this.#closing) throw deadline.closed();
    deadline.check();
    if (!this.#namespace) throw new PolicyError("a handle on an fd cannot reach namespaces", "fd");
    return this.#namespace.host;
  }

  /** Makes a deadline that has this handle's timeout as its default. */
  deadline(attempt: string, options?: CallOptions): Deadline {
    const deadline = new Deadline(attempt, options, this.#options.timeoutMs);
    if (this.#isFinishing) throw deadline.closed();
    return deadline;
  }

  /** Makes closing wait for work of several requests. No new call begins meanwhile. */
  keepOpenFor<T>(work: Promise<T>): Promise<T> {
    const ended = work.catch(() => {}).finally(() => this.#unfinished.delete(ended));
    this.#unfinished.add(ended);
    return work;
  }

  /** Begins a call of a module's method. `rules` are for a method that has options of its own. */
  call(attempt: string, options: CallOptions | undefined, rules: Parsers = CALL_RULES): Call {
    checkOptions(options, rules);
    return new Call(this.deadline(attempt, options));
  }

  /** What a module's `list` returns. `pages` runs when it is read, and again if a whole dump is interrupted. */
  listing<T>(
    attempt: string,
    options: CallOptions | undefined,
    pages: (call: Call) => AsyncGenerator<T[], void>,
    rules: Parsers = CALL_RULES,
  ): Listing<T> {
    checkOptions(options, rules);
    const { signal, timeoutMs = this.#options.timeoutMs } = options ?? {};
    return new PagedListing(attempt, (deadline) => pages(new Call(deadline)), { signal, timeoutMs });
  }

  /** Holds a namespace open on the transport's host while `use` runs, for requests that name it by descriptor. */
  async withNamespaceFile<T>(namespace: Namespace, deadline: Deadline, use: (fd: number) => Promise<T>): Promise<T> {
    const host = this.host(deadline);
    const opening = host.openNamespaceFile(deadline.attempt, nameOfNamespace(namespace));
    const file = await deadline.acquire(opening.then((fd) => ({ fd, close: () => host.closeNamespaceFile(fd) })));
    try {
      return await use(file.fd);
    } finally {
      await file.close();
    }
  }

  /** The watch is listening when this resolves, and closes with the connection. The listener must not throw. */
  async watchNamespaces(deadline: Deadline, listener: (change: NamespaceChange) => void): Promise<NamespaceWatch> {
    const watch = await deadline.acquire(
      this.host(deadline).watchNamespaces(deadline.attempt, listener),
    );
    if (this.#closing) {
      await watch.close();
      throw deadline.closed();
    }
    this.#subscriptions.add(watch);
    return { close: () => watch.close().finally(() => this.#subscriptions.delete(watch)) };
  }

  close(): Promise<void> {
    return this.#closing ??= this.#close();
  }

  async #close(): Promise<void> {
    this.#isFinishing = this.#unfinished.size > 0;
    // The limit is for an answer that was lost.
    const finishing = new Deadline("closing", { timeoutMs: LONGEST_FINISH_MS });
    while (this.#unfinished.size > 0 && finishing.leftMs > 1) {
      await finishing.race(Promise.all(this.#unfinished)).catch(() => {});
    }
    this.#isFinishing = false;
    const others = Promise.all([this.dumpPool.close(), ...[...this.#subscriptions].map((stream) => stream.close())]);
    // A borrowed socket is left with no dump running on it, which takes reading.
    if (!this.#namespace) await others;
    this.#namespace?.close();
    await Promise.all([others, this.#multiplexer.close()]);
  }
}

function channelOptions(options: OpenOptions): ChannelOptions {
  const { extendedAcks = true, strictChecking = true, receiveBufferBytes, sendBufferBytes } = options;
  return { extendedAcks, strictChecking, receiveBufferBytes, sendBufferBytes };
}

/** The one deadline for all the steps of opening a handle. A `timeoutMs` of 0 is meant for its calls alone. */
export function openingDeadline({ timeoutMs }: OpenOptions): Deadline {
  return new Deadline("opening a netlink socket", undefined, timeoutMs || undefined);
}

/** Opens a connection for one family. */
export async function connect(
  schema: Schema,
  options: OpenOptions,
  notation: Notation = "values",
  deadline = openingDeadline(options),
): Promise<Binding> {
  const connection = await Connection.open(schema.protocol, options, deadline);
  try {
    return await connection.bind(schema, notation, deadline);
  } catch (error) {
    await connection.close();
    throw error;
  }
}

export function groupIds(
  { schema, groups }: Binding,
  wanted: string | number | readonly (string | number)[],
): number[] {
  const list: readonly unknown[] = Array.isArray(wanted) ? wanted : [wanted];
  if (list.length === 0) throw new PolicyError("subscribe needs at least one group");
  return list.map((group) => {
    if (typeof group === "number" && Number.isInteger(group) && group > 0 && group < 2 ** 31) return group;
    const name = String(group);
    const id = groups.get(name);
    if (id) return id;
    if (id === 0) throw new PolicyError(`this kernel's ${schema.name} has no group ${quote(name)}`);
    throw new PolicyError(`${schema.name} has no group ${quote(name)}${suggest(name, groups.keys())}`);
  });
}
