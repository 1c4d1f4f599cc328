// A namespace of another host, and its sockets.

import { ENOENT, refusal } from "../../base/errno.ts";
import { NlwasmError, PolicyError } from "../../base/errors.ts";
import { closeNow, closeWhenCollected } from "../collected.ts";
import { QueueChannel } from "../queue-channel.ts";
import {
  type ChannelOptions,
  type Datagram,
  type Host,
  LOSS,
  type NamespaceChange,
  type NamespaceHandle,
  type NamespaceName,
  OWN_DESCRIPTORS,
} from "../transport.ts";
import {
  DATAGRAM_PREFIX,
  errorFrom,
  Frame,
  frame,
  jsonOf,
  MOST_FRAME_BYTES,
  WINDOW_BYTES,
  wordAt,
  words,
} from "./frames.ts";
import { type Entered, keeperOn } from "./keeper.ts";
import type { RelayProcess } from "./relay-process.ts";

/** Keeps the relay running until the function that it gives is called. */
export type Retain = () => () => Promise<void>;

class RemoteChannel extends QueueChannel {
  readonly #relay: RelayProcess;
  readonly #id: number;
  readonly #release: () => Promise<void>;
  #consumed = 0;

  constructor(
    relay: RelayProcess,
    id: number,
    { port, receiveBufferBytes }: RemoteChannel,
    release: () => Promise<void>,
  ) {
    super(port);
    this.receiveBufferBytes = receiveBufferBytes;
    this.largestDatagram = Math.min(this.largestDatagram, MOST_FRAME_BYTES);
    this.#relay = relay;
    this.#id = id;
    this.#release = release;
    relay.peers.set(id, { take: (type, payload) => this.#take(type, payload), fail: (error) => this.fail(error) });
  }

  #take(type: number, payload: Uint8Array): void {
    if (type === Frame.broken) return this.fail(errorFrom(jsonOf(payload)));
    if (type === Frame.loss) return this.deliver(LOSS);
    const namespaceId = wordAt(payload, 4);
    const bytes = payload.subarray(DATAGRAM_PREFIX);
    this.deliver({ bytes, group: wordAt(payload, 0), namespaceId: namespaceId < 0 ? undefined : namespaceId });
  }

  override receive(): Datagram | typeof LOSS | undefined {
    const received = super.receive();
    this.#consumed += typeof received === "object" ? received.length : 0;
    if (this.#consumed >= WINDOW_BYTES / 4 && this.#relay.reason === undefined) {
      this.#relay.write(frame(Frame.credit, this.#id, words(this.#consumed)));
      this.#consumed = 0;
    }
    return received;
  }

  send(bytes: Uint8Array): void {
    this.#relay.write(frame(Frame.send, this.#id, bytes));
  }

  async join(group: number): Promise<void> {
    await this.#relay.call("join", this.#id, group);
  }

  close(): Promise<void> {
    this.#relay.peers.delete(this.#id);
    this.#relay.call("close", this.#id).catch(() => {});
    return this.#release();
  }
}

/** The relay would take a descriptor's number for one of its own. */
function portable(namespace: NamespaceName | undefined): NamespaceName | undefined {
  if (typeof namespace !== "string" || !namespace.startsWith(OWN_DESCRIPTORS)) return namespace;
  throw new PolicyError("netns cannot be a descriptor over a relay; give a name, a path or a process id", "netns");
}

function hostOn(relay: RelayProcess, entered: Entered): Host {
  const call = (method: string) => (...parameters: unknown[]) => relay.call(method, entered.id, ...parameters) as never;
  const newCall = (attempt: string, method: string, ...parameters: unknown[]) =>
    relay.call(method, entered.id, ...parameters).catch((error) => {
      if (!(error instanceof NlwasmError && error.code === "PROTOCOL")) throw error;
      const message = `${attempt}: the relay is too old for this; upgrade nlwasm on its host`;
      throw new NlwasmError("UNSUPPORTED", message, { cause: error });
    }) as Promise<never>;
  return {
    listNamespaces: call("listNamespaces"),
    addNamespace: call("addNamespace"),
    deleteNamespace: call("deleteNamespace"),
    openNamespaceFile: async (attempt, namespace) => await call("openNamespaceFile")(attempt, portable(namespace)),
    closeNamespaceFile: (fd) => relay.call("closeNamespaceFile", entered.id, fd).then(() => {}, () => {}),
    async watchNamespaces(attempt, listener) {
      const id = relay.newId();
      relay.peers.set(id, {
        take: (_, payload) => listener(jsonOf(payload) as NamespaceChange),
        fail: () => listener("overrun"),
      });
      const close = () => Promise.resolve(void (relay.peers.delete(id), relay.call("close", id).catch(() => {})));
      await relay.call("watchNamespaces", entered.id, id, attempt).catch((error) =>
        close().then(() => Promise.reject(error))
      );
      return { close };
    },
    async readSysctl(attempt, name) {
      // An older relay takes the name first, and gives null for a sysctl that it cannot read.
      return await newCall(attempt, "readSysctl", name, attempt) as string | undefined ??
        Promise.reject(refusal(attempt, { errno: ENOENT, operation: "read", explanation: "the relay cannot read it" }));
    },
    writeSysctl: (attempt, sysctl) => newCall(attempt, "writeSysctl", attempt, sysctl),
    listSysctls: (attempt, folder) => newCall(attempt, "listSysctls", attempt, folder),
    listRecords: () => newCall("listing the records", "listRecords"),
    readRecord: async (owner) => await newCall("reading the record", "readRecord", owner) ?? undefined,
    writeRecord: (owner, text) => newCall("writing the record", "writeRecord", owner, text),
    identify: () => newCall("identifying the namespace", "identify"),
    readLogin: async () => await newCall("finding the ssh login", "readLogin") ?? undefined,
    readDriver: (attempt, name) => newCall(attempt, "readDriver", attempt, name),
    readRfkill: (attempt, radio) => newCall(attempt, "readRfkill", attempt, radio),
    writeRfkill: (attempt, request) => newCall(attempt, "writeRfkill", attempt, request),
    addTun: (attempt, request) => newCall(attempt, "addTun", attempt, request),
    undoKeeper: keeperOn(relay, entered),
  };
}

/** What the relay keeps for a namespace. */
function entryOn(relay: RelayProcess, handleId: number, release: () => Promise<void>): { close(): void } {
  return {
    close() {
      relay.peers.delete(handleId);
      relay.call("close", handleId).catch(() => {});
      void release();
    },
  };
}

export async function enterRemoteNamespace(
  relay: RelayProcess,
  retain: Retain,
  namespace: NamespaceName | undefined,
): Promise<NamespaceHandle> {
  portable(namespace);
  const release = retain();
  const entered = { id: relay.newId() };
  await relay.call("enter", entered.id, namespace).catch((error) => release().then(() => Promise.reject(error)));
  const entry = entryOn(relay, entered.id, release);
  closeWhenCollected(entered, entry);
  return {
    host: hostOn(relay, entered),
    async open(protocol: number, options: ChannelOptions) {
      const [id, releaseChannel] = [relay.newId(), retain()];
      const opened = await relay.call("open", entered.id, id, protocol, options).catch((error) =>
        releaseChannel().then(() => Promise.reject(error))
      );
      return new RemoteChannel(relay, id, opened as RemoteChannel, releaseChannel);
    },
    isCurrent: async () => await relay.call("isCurrent", entered.id) === true,
    close: () => closeNow(entry),
  };
}
