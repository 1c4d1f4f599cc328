// The one seam between the socket layer and a kernel, whether it is this machine's, a remote one or a fake.

import type { Deadline } from "../base/deadline.ts";
import { NlwasmError } from "../base/errors.ts";
import { check, integer, Invalid, objectOf, type Parse } from "../base/input.ts";

/** A namespace as a transport is told of it: a name that `ip netns` knows, the path of its file, or a process's id. */
export type NamespaceName = string | number;

/**
 * A network namespace: a name that `ip netns` knows, the path of a namespace file, the id of a process in it, or an
 * open descriptor of its file. The descriptor stays yours, and cannot go to a relay.
 */
export type Namespace = string | number | { readonly pid: number } | { readonly fd: number };

/** Begins the path that stands for a descriptor of this process. */
export const OWN_DESCRIPTORS = "/proc/thread-self/fd/";

export const namespaceName: Parse<NamespaceName> = (value) => {
  if (typeof value === "number") return integer(1)(value);
  if (typeof value === "string" && value !== "") return value;
  const { pid, fd } = typeof value === "object" && value ? objectOf({ pid: integer(1), fd: integer(0) })(value) : {};
  if ((pid === undefined) === (fd === undefined)) {
    throw new Invalid("must be a namespace's name, a path or a process id, or else { pid } or { fd }");
  }
  return pid ?? OWN_DESCRIPTORS + fd;
};

/** A name, a path or a number is left for the transport to judge. */
export function nameOfNamespace(namespace: Namespace): NamespaceName {
  return typeof namespace === "object" ? check("naming a namespace", namespace, namespaceName, "netns") : namespace;
}

export const ENTER: unique symbol = Symbol("enter");

/** A way to reach a kernel. Its inside is private. Handles may share one, and whoever made it closes it. */
export interface Transport extends AsyncDisposable {
  readonly [ENTER]: unknown;
  close(): Promise<void>;
}

type Enter = (namespace: NamespaceName | undefined) => Promise<NamespaceHandle>;

export function isTransport(value: unknown): value is Transport {
  return typeof value === "object" && value !== null && ENTER in value;
}

export function transportOf(enter: Enter, close = () => Promise.resolve()): Transport {
  return { [ENTER]: enter, close, [Symbol.asyncDispose]: close };
}

export function enter(transport: Transport, namespace: Namespace | undefined): Promise<NamespaceHandle> {
  return (transport[ENTER] as Enter)(namespace === undefined ? undefined : nameOfNamespace(namespace));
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

/** A setting under /proc/sys/net. */
export interface Sysctl {
  /** With dots throughout, as in `net.ipv4.conf.eth0.100.forwarding`. */
  readonly name: string;
  readonly value: string;
}

/** One folder of sysctls, without those that cannot be read or that hold keys. */
export interface SysctlFolder {
  readonly sysctls: readonly Sysctl[];
  readonly folders: readonly string[];
  /** Whether this process may write any of them. */
  readonly isWritable: boolean;
}

/** What the ioctls of a tun or tap link are given. */
export interface TunRequest {
  readonly name: string;
  /** Those of TUNSETIFF. */
  readonly flags: number;
  /** Whether a link of that name is an error. If not, the descriptor is attached to it. */
  readonly isNew: boolean;
  readonly isPersistent: boolean;
  /** Kept if it is free. */
  readonly index?: number | undefined;
  readonly owner?: number | undefined;
  readonly group?: number | undefined;
}

/** A descriptor that a process has for a socket. */
export interface SocketProcess {
  /** As this program's /proc numbers it. */
  pid: number;
  /** The kernel's short name for the process, which the process can choose. */
  name: string;
  fd: number;
}

export interface SocketOwners {
  /** By the socket's inode. */
  readonly owners: ReadonlyMap<number, SocketProcess[]>;
  /** How many processes' descriptors could not be read. */
  readonly hiddenProcesses: number;
}

/** The texts of a link's driver, without those that it leaves empty. */
export type DriverInfo = Partial<Record<"driver" | "version" | "firmware" | "bus" | "expansionRom", string>>;

/** Whether a radio is kept from transmitting. It works only while both are false. */
export interface RfkillState {
  /** Blocked by a program, as in flight mode. */
  softBlocked: boolean;
  /** Blocked by a switch or by the firmware, which no program can override. */
  hardBlocked: boolean;
}

export interface RfkillRequest {
  /** The radio's name. */
  readonly radio: string;
  readonly softBlocked: boolean;
}

/** The namespace files of the machine that a namespace is on. Names have been checked. `attempt` begins each error. */
export interface Host {
  /** The names that lead to a namespace, sorted. */
  listNamespaces(attempt: string): Promise<string[]>;
  addNamespace(attempt: string, name: string): Promise<void>;
  deleteNamespace(attempt: string, name: string): Promise<void>;
  /** Gives a descriptor that has meaning in the requests of the namespace's channels. */
  openNamespaceFile(attempt: string, namespace: NamespaceName): Promise<number>;
  closeNamespaceFile(fd: number): Promise<void>;
  /** Reports the changes after it resolves. The listener must not throw. */
  watchNamespaces(attempt: string, listener: (change: NamespaceChange) => void): Promise<NamespaceWatch>;
  /** The text of one of the namespace's settings, as in `net.ipv4.ip_forward`. The host checks the name. */
  readSysctl?(attempt: string, name: string): Promise<string>;
  writeSysctl?(attempt: string, sysctl: Sysctl): Promise<void>;
  listSysctls?(attempt: string, folder: string): Promise<SysctlFolder>;
  /** The text that `apply` keeps for an owner in this namespace, until the machine restarts. */
  readRecord?(owner: number): Promise<string | undefined>;
  /** The owners that have a record in this namespace. */
  listRecords?(): Promise<number[]>;
  /** Null deletes it. */
  writeRecord?(owner: number, text: string | null): Promise<void>;
  /** A text that no other namespace has, on any machine or after any restart. */
  identify?(): Promise<string>;
  /** SSH_CONNECTION of the process that reaches this host's kernel, if it runs in an ssh login. */
  readLogin?(): Promise<string | undefined>;
  /** `name` is a link's own, and not an alternative one. */
  readDriver?(attempt: string, name: string): Promise<DriverInfo>;
  /** `radio` is a radio's name. */
  readRfkill?(attempt: string, radio: string): Promise<RfkillState>;
  /** Gives the state that the radio has afterwards. */
  writeRfkill?(attempt: string, request: RfkillRequest): Promise<RfkillState>;
  /** Makes a persistent tun or tap link in the namespace. */
  addTun?(attempt: string, request: TunRequest): Promise<void>;
  /** Set only for this machine's kernel. */
  openTun?(attempt: string, request: TunRequest): Promise<{ readonly fd: number; close(): void }>;
  /** Set only for this machine's kernel. */
  findSocketOwners?(inodes: ReadonlySet<number>, deadline: Deadline): Promise<SocketOwners>;
  /** Set only for this machine's kernel. */
  pin?(): PinnedNamespace;
  /** Set only for a remote host, whose relay can undo a transaction after the connection is lost. */
  readonly undoKeeper?: UndoKeeper;
}

/** A method that not every host has. */
export function hostCall<Name extends keyof Host>(host: Host, name: Name, attempt: string): NonNullable<Host[Name]> {
  if (host[name]) return host[name];
  throw new NlwasmError("UNSUPPORTED", `${attempt}: this cannot be done through the handle's transport`);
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
/** A wake-up costs as much as dozens of events, so in a storm they are left to gather, where the buffer has room. */
export const STORM_BUFFER_BYTES: number = 32 * 1024 * 1024;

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
