// The far end of a remote transport: it does on this machine's kernel what the frames ask.

import { NlwasmError } from "../../../base/errors.ts";
import { kernelTransport } from "../../kernel/transport.ts";
import { type ChannelOptions, enter, type Namespace, type NamespaceHandle } from "../../transport.ts";
import { describeError, Frame, FrameReader, GREETING, jsonFrame, jsonOf, wordAt } from "../frames.ts";
import { Holds, type Undo } from "./holds.ts";
import { checkNamespace, type ListFamilies, readOnlyPermissions, readOnlyRefusal } from "./read-only.ts";
import { RelaySocket } from "./socket.ts";

const MOST_OPEN = 4096;
const READING_CALLS = new Set("ping enter open join close isCurrent listNamespaces watchNamespaces".split(" "));

type Calls = Readonly<Record<string, (...parameters: never[]) => unknown>>;

export class Relay {
  readonly #write: (bytes: Uint8Array) => void;
  readonly #isReadOnly: boolean;
  readonly #listFamilies: ListFamilies;
  readonly #holds: Holds;
  readonly #reader = new FrameReader();
  readonly #namespaces = new Map<number, { handle: NamespaceHandle; netns: Namespace | undefined }>();
  /** Namespace handles, sockets and watches, by the ids that the other end gave them. */
  readonly #open = new Map<number, { close(): unknown }>();
  readonly #files = new Set<number>();

  constructor(write: (bytes: Uint8Array) => void, isReadOnly: boolean, undo: Undo, listFamilies: ListFamilies) {
    this.#write = write;
    this.#isReadOnly = isReadOnly;
    this.#listFamilies = listFamilies;
    this.#holds = new Holds(undo);
    write(GREETING);
  }

  #namespace(id: number): { handle: NamespaceHandle; netns: Namespace | undefined } {
    const found = this.#namespaces.get(id);
    if (!found) throw new NlwasmError("CLOSED", "the relay has closed this handle");
    return found;
  }

  #socket(id: number): RelaySocket | undefined {
    const socket = this.#open.get(id);
    return socket instanceof RelaySocket ? socket : undefined;
  }

  #keep<T extends { close(): unknown }>(id: number, resource: T): T {
    if (!this.#open.has(id) && this.#open.size < MOST_OPEN) return this.#open.set(id, resource), resource;
    resource.close();
    throw new NlwasmError("TOO_LARGE", `a relay holds at most ${MOST_OPEN} things open, each under an id of its own`);
  }

  readonly #calls: Calls = {
    ping() {},
    enter: async (id: number, given: Namespace | null) => {
      const netns = given ?? undefined;
      if (this.#isReadOnly) checkNamespace(netns);
      this.#namespaces.set(id, { handle: this.#keep(id, await enter(kernelTransport, netns)), netns });
    },
    open: async (handleId: number, id: number, protocol: number, options: ChannelOptions) => {
      const { handle, netns } = this.#namespace(handleId);
      const permissions = this.#isReadOnly ? await readOnlyPermissions(protocol, netns, this.#listFamilies) : undefined;
      const channel = await handle.open(protocol, options);
      this.#keep(id, new RelaySocket(channel, id, this.#write, permissions));
      return { port: channel.port, receiveBufferBytes: channel.receiveBufferBytes };
    },
    join: (id: number, group: number) => this.#socket(id)?.join(group),
    close: async (id: number) => {
      const resource = this.#open.get(id);
      for (const byId of [this.#open, this.#namespaces]) byId.delete(id);
      await resource?.close();
    },
    isCurrent: (id: number) => this.#namespace(id).handle.isCurrent!(),
    listNamespaces: (id: number, attempt: string) => this.#namespace(id).handle.host.listNamespaces(attempt),
    addNamespace: (id: number, attempt: string, name: string) =>
      this.#namespace(id).handle.host.addNamespace(attempt, name),
    deleteNamespace: (id: number, attempt: string, name: string) =>
      this.#namespace(id).handle.host.deleteNamespace(attempt, name),
    openNamespaceFile: async (id: number, attempt: string, netns: Namespace) => {
      const fd = await this.#namespace(id).handle.host.openNamespaceFile(attempt, netns);
      return this.#files.add(fd), fd;
    },
    closeNamespaceFile: (id: number, fd: number) =>
      this.#files.delete(fd) && this.#namespace(id).handle.host.closeNamespaceFile(fd),
    watchNamespaces: async (handleId: number, id: number, attempt: string) => {
      const notify = (change: unknown) => this.#write(jsonFrame(Frame.notice, id, change));
      this.#keep(id, await this.#namespace(handleId).handle.host.watchNamespaces(attempt, notify));
    },
    hold: (id: number, index: number, record: string, timeoutMs: number) =>
      this.#holds.hold(id, this.#namespace(id).netns, index, record, timeoutMs),
    renew: (id: number, timeoutMs: number) => this.#holds.renew(id, timeoutMs),
    commit: (id: number) => this.#holds.commit(id),
    undo: (id: number) => this.#holds.undo(id),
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

  /** Undoes what was not confirmed. */
  async close(): Promise<void> {
    await Promise.all([...this.#open.values()].map((resource) => resource.close()));
    await this.#holds.expireAll();
  }
}
