// The far end of a remote transport: it does on this machine's kernel what the frames ask.

import { NlwasmError } from "../../../base/errors.ts";
import { kernelTransport } from "../../kernel/transport.ts";
import {
  type ChannelOptions,
  enter,
  type Lease,
  type NamespaceHandle,
  type NamespaceName,
  type RfkillRequest,
  type Sysctl,
  type TunRequest,
  type Verdict,
} from "../../transport.ts";
import { describeError, Frame, FrameReader, GREETING, jsonFrame, jsonOf, UNDO_VERSION, wordAt } from "../frames.ts";
import { Hold, type Keeping } from "./hold.ts";
import { checkNamespace, checkSysctl, type ListFamilies, readOnlyPermissions, readOnlyRefusal } from "./read-only.ts";
import { RelaySocket } from "./socket.ts";

const MOST_OPEN = 4096;
const READING_CALLS = new Set(
  ("ping enter open join close isCurrent listNamespaces watchNamespaces readSysctl listSysctls readRecord readLogin " +
    "listRecords readDriver readRfkill identify undoVersion").split(" "),
);

type Calls = Readonly<Record<string, (...parameters: never[]) => unknown>>;

export class Relay {
  readonly #write: (bytes: Uint8Array) => void;
  readonly #isReadOnly: boolean;
  readonly #listFamilies: ListFamilies;
  readonly #keeping: Keeping;
  /** By the id of the namespace handle that the transaction runs on. */
  readonly #holds = new Map<number, Hold>();
  readonly #reader = new FrameReader();
  readonly #namespaces = new Map<number, { handle: NamespaceHandle; netns: NamespaceName | undefined }>();
  /** Namespace handles, sockets and watches, by the ids that the other end gave them. */
  readonly #open = new Map<number, { close(): unknown }>();
  readonly #files = new Set<number>();

  constructor(write: (bytes: Uint8Array) => void, isReadOnly: boolean, keeping: Keeping, listFamilies: ListFamilies) {
    this.#write = write;
    this.#isReadOnly = isReadOnly;
    this.#listFamilies = listFamilies;
    this.#keeping = keeping;
    write(GREETING);
  }

  #namespace(id: number): { handle: NamespaceHandle; netns: NamespaceName | undefined } {
    const found = this.#namespaces.get(id);
    if (!found) throw new NlwasmError("CLOSED", "the relay has closed this handle");
    return found;
  }

  #socket(id: number): RelaySocket | undefined {
    const socket = this.#open.get(id);
    return socket instanceof RelaySocket ? socket : undefined;
  }

  #hold(id: number): Hold {
    const { host } = this.#namespace(id).handle;
    if (!this.#holds.has(id)) this.#holds.set(id, new Hold(host.pin!(), this.#keeping));
    return this.#holds.get(id)!;
  }

  async #closeHold(id: number): Promise<void> {
    await this.#holds.get(id)?.close();
    this.#holds.delete(id);
  }

  #keep<T extends { close(): unknown }>(id: number, resource: T): T {
    if (!this.#open.has(id) && this.#open.size < MOST_OPEN) return this.#open.set(id, resource), resource;
    resource.close();
    throw new NlwasmError("TOO_LARGE", `a relay holds at most ${MOST_OPEN} things open, each under an id of its own`);
  }

  readonly #calls: Calls = {
    ping() {},
    enter: async (id: number, given: NamespaceName | null) => {
      const netns = given ?? undefined;
      if (this.#isReadOnly) checkNamespace(netns);
      this.#namespaces.set(id, { handle: this.#keep(id, await enter(kernelTransport, netns)), netns });
    },
    open: async (handleId: number, id: number, protocol: number, options: ChannelOptions) => {
      const { handle, netns } = this.#namespace(handleId);
      const permissions = this.#isReadOnly ? await readOnlyPermissions(protocol, netns, this.#listFamilies) : undefined;
      const channel = await handle.open(protocol, options);
      const socket = this.#keep(id, new RelaySocket(channel, id, this.#write, permissions));
      // A step that came after its undo could cut the connection for good.
      socket.beforeSend = () => this.#holds.get(handleId)?.requireNotUndone();
      return { port: channel.port, receiveBufferBytes: channel.receiveBufferBytes };
    },
    join: (id: number, group: number) => this.#socket(id)?.join(group),
    close: async (id: number) => {
      const resource = this.#open.get(id);
      for (const byId of [this.#open, this.#namespaces]) byId.delete(id);
      await resource?.close();
      await this.#closeHold(id);
    },
    isCurrent: (id: number) => this.#namespace(id).handle.isCurrent!(),
    listNamespaces: (id: number, attempt: string) => this.#namespace(id).handle.host.listNamespaces(attempt),
    addNamespace: (id: number, attempt: string, name: string) =>
      this.#namespace(id).handle.host.addNamespace(attempt, name),
    deleteNamespace: (id: number, attempt: string, name: string) =>
      this.#namespace(id).handle.host.deleteNamespace(attempt, name),
    openNamespaceFile: async (id: number, attempt: string, netns: NamespaceName) => {
      const fd = await this.#namespace(id).handle.host.openNamespaceFile(attempt, netns);
      return this.#files.add(fd), fd;
    },
    closeNamespaceFile: (id: number, fd: number) =>
      this.#files.delete(fd) && this.#namespace(id).handle.host.closeNamespaceFile(fd),
    watchNamespaces: async (handleId: number, id: number, attempt: string) => {
      const notify = (change: unknown) => this.#write(jsonFrame(Frame.notice, id, change));
      this.#keep(id, await this.#namespace(handleId).handle.host.watchNamespaces(attempt, notify));
    },
    readSysctl: (id: number, name: string, attempt = "reading a sysctl") => {
      if (this.#isReadOnly) checkSysctl(name);
      return this.#namespace(id).handle.host.readSysctl!(attempt, name);
    },
    writeSysctl: (id: number, attempt: string, sysctl: Sysctl) => {
      this.#holds.get(id)?.requireNotUndone();
      return this.#namespace(id).handle.host.writeSysctl!(attempt, sysctl);
    },
    listSysctls: (id: number, attempt: string, folder: string) =>
      this.#namespace(id).handle.host.listSysctls!(attempt, folder),
    readRecord: (id: number, owner: number) => this.#namespace(id).handle.host.readRecord!(owner),
    listRecords: (id: number) => this.#namespace(id).handle.host.listRecords!(),
    identify: (id: number) => this.#namespace(id).handle.host.identify!(),
    readLogin: (id: number) => this.#namespace(id).handle.host.readLogin!(),
    readDriver: (id: number, attempt: string, name: string) =>
      this.#namespace(id).handle.host.readDriver!(attempt, name),
    readRfkill: (id: number, attempt: string, radio: string) =>
      this.#namespace(id).handle.host.readRfkill!(attempt, radio),
    writeRfkill: (id: number, attempt: string, request: RfkillRequest) => {
      this.#holds.get(id)?.requireNotUndone();
      return this.#namespace(id).handle.host.writeRfkill!(attempt, request);
    },
    writeRecord: (id: number, owner: number, text: string | null) => {
      this.#holds.get(id)?.requireNotUndone();
      return this.#namespace(id).handle.host.writeRecord!(owner, text);
    },
    addTun: (id: number, attempt: string, request: TunRequest) => {
      this.#holds.get(id)?.requireNotUndone();
      return this.#namespace(id).handle.host.addTun!(attempt, request);
    },
    // Only a client of nlwasm 0.1 asks this, and it does so before its first step.
    hold() {
      throw new NlwasmError(
        "PROTOCOL",
        "this relay is newer than the nlwasm that calls it, and cannot undo its transactions; " +
          "upgrade nlwasm on the calling side. Nothing was changed",
      );
    },
    undoVersion: () => UNDO_VERSION,
    tryLock: (id: number, lease: Lease) => this.#hold(id).tryLock(lease),
    holdPiece: (id: number, index: number, piece: string, isLast: boolean, lease: Lease) =>
      this.#hold(id).addPiece(index, piece, isLast, lease),
    renew: (id: number, lease: Lease) => this.#hold(id).renew(lease),
    commit: (id: number) => this.#hold(id).commit(),
    undo: (id: number, offset: number) => this.#hold(id).undo(offset),
    detach: (id: number, timeoutMs: number) => this.#hold(id).detach(timeoutMs),
    endDetached: async (id: number, verdict: Verdict) =>
      await (await import("./detached.ts")).endDetached(this.#namespace(id).handle.host, verdict),
  };

  async #answer(id: number, call: unknown): Promise<void> {
    try {
      const [method, ...parameters] = call as [string, ...never[]];
      if (!Object.hasOwn(this.#calls, method)) throw new NlwasmError("PROTOCOL", "this relay has no such call");
      if (this.#isReadOnly && !READING_CALLS.has(method)) throw readOnlyRefusal(`asking a relay to ${method}`);
      this.#write(jsonFrame(Frame.result, id, await this.#calls[method]!(...parameters)));
    } catch (error) {
      this.#write(jsonFrame(Frame.failure, id, describeError(error)));
    }
  }

  /** Handles the frames in a chunk of input. Throws if the input is not valid frames. */
  take(chunk: Uint8Array): void {
    for (const [type, id, payload] of this.#reader.read(chunk)) {
      if (type === Frame.call) void this.#answer(id, jsonOf(payload));
      else if (type === Frame.send) this.#socket(id)?.send(payload);
      else if (type === Frame.credit && payload.length === 4) this.#socket(id)?.addCredit(wordAt(payload, 0));
      else throw new NlwasmError("PROTOCOL", `a frame of type ${type} is not known, or is malformed`);
    }
  }

  /** Undoes every transaction now, a detached one too. */
  expireAll(): void {
    for (const hold of this.#holds.values()) void hold.expire();
  }

  /** Undoes what was not confirmed, and waits for the end of what is detached. */
  async close(): Promise<void> {
    await Promise.all([...this.#open.values()].map((resource) => resource.close()));
    await Promise.allSettled([...this.#holds.keys()].map((id) => this.#closeHold(id)));
  }
}
