// The one seam between the socket layer and a kernel, whether it is this machine's, a remote one or a fake.

/** A network namespace: a name that `ip netns` knows, the path of a namespace file, or the id of a process in it. */
export type Namespace = string | number;

export const ENTER: unique symbol = Symbol("enter");

/** A way to reach a kernel. Its inside is private. Handles may share one, and whoever made it closes it. */
export interface Transport extends AsyncDisposable {
  readonly [ENTER]: unknown;
  close(): Promise<void>;
}

type Enter = (namespace: Namespace | undefined) => Promise<NamespaceHandle>;

export function isTransport(value: unknown): value is Transport {
  return typeof value === "object" && value !== null && ENTER in value;
}

export function transportOf(enter: Enter, close = () => Promise.resolve()): Transport {
  return { [ENTER]: enter, close, [Symbol.asyncDispose]: close };
}

export function enter(transport: Transport, namespace: Namespace | undefined): Promise<NamespaceHandle> {
  return (transport[ENTER] as Enter)(namespace);
}

/** One namespace, which stays the same even if its name or process goes away. */
export interface NamespaceHandle {
  readonly host: Host;
  open(protocol: number, options: ChannelOptions): Promise<Channel>;
  /** Whether the name, path or process that it was entered by still leads to it. */
  isCurrent?(): Promise<boolean>;
  /** Releases the namespace. Its open channels keep working. */
  close(): void;
}

/** A namespace's name that was added or deleted, or "overrun" if such changes may have been missed. */
export type NamespaceChange = { readonly action: "new" | "delete"; readonly name: string } | "overrun";

export interface NamespaceWatch {
  close(): Promise<void>;
}

/** The namespace files of the machine that a namespace is on. Names have been checked. `attempt` begins each error. */
export interface Host {
  /** The names that lead to a namespace, sorted. */
  listNamespaces(attempt: string): Promise<string[]>;
  addNamespace(attempt: string, name: string): Promise<void>;
  deleteNamespace(attempt: string, name: string): Promise<void>;
  /** Gives a descriptor that has meaning in the requests of the namespace's channels. */
  openNamespaceFile(attempt: string, namespace: Namespace): Promise<number>;
  closeNamespaceFile(fd: number): Promise<void>;
  /** Reports the changes after it resolves. The listener must not throw. */
  watchNamespaces(attempt: string, listener: (change: NamespaceChange) => void): Promise<NamespaceWatch>;
  /** The text of one of the namespace's settings, as in `net.ipv4.ip_forward`. Undefined if it cannot be read. */
  readSysctl?(name: string): Promise<string | undefined>;
  /** Set only for this machine's kernel. */
  pin?(): PinnedNamespace;
  /** Set only for a remote host, whose relay can undo a transaction after the connection is lost. */
  readonly undoKeeper?: UndoKeeper;
}

/** A namespace of this machine that is held open, whatever becomes of the handle and the name that led to it. */
export interface PinnedNamespace {
  /** Leads this process and its children to the namespace. Undefined for the one that they are in. */
  readonly netns: string | undefined;
  /** Names the namespace alike in every process of the machine. */
  identify(): Promise<string>;
  /** Takes the namespace's lock, unless another pin of any process has it. */
  tryLock(): boolean;
  unlock(): void;
  close(): void;
}

/** When a keeper undoes a transaction by itself. Both times count from its getting the lease. */
export interface Lease {
  /** A watchdog waits longer than this for a program that is only busy. */
  readonly silenceMs: number;
  /** No keeper waits longer than this. */
  readonly limitMs: number;
}

/** How a detached transaction is ended. */
export type Verdict = "confirm" | "rollback";

/** Holds the undo of a namespace handle's one transaction, and applies it unless it is renewed or committed in time. */
export interface UndoKeeper {
  /** Gives false if the keeper is of a version that cannot undo this one's records. */
  begin(): Promise<boolean>;
  /** Calls the listener if the connection to the keeper ends. */
  whenLost(listener: (error: Error) => void): void;
  /** The keeper holds the namespace's lock until the transaction is committed or undone. */
  tryLock(lease: Lease): Promise<boolean>;
  hold(index: number, record: string, lease: Lease): Promise<void>;
  renew(lease: Lease): Promise<void>;
  commit(): Promise<void>;
  /** Applies the undo now, and gives the steps that failed. */
  undo(): Promise<string>;
  /** Lets the transaction outlive the connection. It is undone unless `endDetached` confirms it in time. */
  detach(timeoutMs: number): Promise<void>;
  /** Ends the transaction that any connection has detached in this namespace. */
  endDetached(verdict: Verdict): Promise<readonly string[]>;
}

export interface ChannelOptions {
  readonly extendedAcks: boolean;
  readonly strictChecking: boolean;
  readonly receiveBufferBytes?: number | undefined;
  readonly sendBufferBytes?: number | undefined;
  /** Lets the first part of a dump be as large as the others. */
  readonly forDumps?: boolean | undefined;
  readonly allNamespaces?: boolean | undefined;
}

/** Bytes from the kernel, in the core's memory. They last until the core is next given input. */
export interface Datagram {
  readonly address: number;
  readonly length: number;
  /** The multicast group of an event, or zero for a reply. */
  readonly group: number;
  /** The id of the namespace that the datagram comes from, if that is not the socket's own. */
  readonly namespaceId: number | undefined;
}

/** Stands for the datagrams that the kernel dropped. It comes after all those that were queued before the drop. */
export const LOSS: unique symbol = Symbol("loss");

/** More datagrams than this at one wake-up count as a storm, in which events are read in batches. */
export const STORM_DATAGRAMS = 8;

/**
 * How long the kernel may take over a datagram. It is done with a `quick` one in microseconds, and with a `bulk` one,
 * which has many quick requests, in a millisecond or so. Over a `slow` one it may sleep, or walk a whole table.
 */
export type Pace = "quick" | "bulk" | "slow";

/** A netlink socket. */
export interface Channel {
  readonly port: number;
  /** How much the kernel queues for this socket, by its own accounting. */
  readonly receiveBufferBytes: number;
  readonly largestDatagram: number;
  /** Raises `receiveBufferBytes` towards this, unless the user has set it. */
  makeRoomFor(bytes: number): void;
  /** True from handing requests to another thread until `receive` has given all their answers, and then undefined. */
  readonly isBusy?: boolean;
  /**
   * Must be done with `bytes` when it returns. Throws only if nothing was sent. Given a pace, this machine's kernel may
   * take them on another thread; given none, it has answered when this returns.
   */
  send(bytes: Uint8Array, pace?: Pace): void;
  /** Waits a moment for the other thread, which is cheaper than a timer. Says whether `receive` is worth calling. */
  waitBriefly?(): boolean;
  /** Never waits: undefined means that there is nothing yet. Throws if the channel is broken. */
  receive(): Datagram | typeof LOSS | undefined;
  /** Calls the listener once, later, when `receive` may have something. Replaces any earlier one. */
  whenReadable(listener: (() => void) | undefined): void;
  join(group: number): Promise<void>;
  close(): Promise<void>;
}
