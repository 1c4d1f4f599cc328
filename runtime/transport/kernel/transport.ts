// This machine's kernel as a transport, and its network namespaces.

import { theAdapter } from "../../../adapters/index.ts";
import { NlwasmError } from "../../base/errors.ts";
import { quote } from "../../base/wording.ts";
import { refusal } from "../../base/errno.ts";
import { closeNow, closeWhenCollected } from "../collected.ts";
import { AF_NETLINK, KernelChannel } from "./channel.ts";
import { closeDescriptor, keepDescriptor } from "./descriptors.ts";
import { afterSleepers } from "./lane.ts";
import { addNamespace, deleteNamespace, listNamespaces } from "./namespaces/named.ts";
import { callIn, inodeOf, openNamespaceFile } from "./namespaces/files.ts";
import { Pin } from "./namespaces/pin.ts";
import { watchNamespaces } from "./namespaces/watch.ts";
import {
  type Channel,
  type ChannelOptions,
  type Host,
  type NamespaceHandle,
  type NamespaceName,
  type Transport,
  transportOf,
} from "../transport.ts";

const SOL_SOCKET = 1;
const SO_NETNS_COOKIE = 71;
/** Not blocking, as a read that another thread makes ahead must end when there is nothing. */
const SOCK_RAW_CLOEXEC_NONBLOCK = 0o2004003;

function socketFailure(protocol: number, errno: number): Error {
  return refusal(`opening a netlink socket of protocol ${protocol}`, { errno, operation: "socket" });
}

function openSocket(protocol: number): number {
  const { libc, errno } = theAdapter();
  const fd = libc.socket(AF_NETLINK, SOCK_RAW_CLOEXEC_NONBLOCK, protocol);
  if (fd < 0) throw socketFailure(protocol, errno[0]!);
  return fd;
}

function openSocketIn(target: number, protocol: number, attempt: string): number {
  const { socket } = theAdapter().libc;
  const fd = callIn(target, attempt, () => socket(AF_NETLINK, SOCK_RAW_CLOEXEC_NONBLOCK, protocol));
  if (fd < 0) throw socketFailure(protocol, -fd);
  return fd;
}

/** Turns what `action` throws into a rejection. */
function promised<T>(action: () => T): Promise<T> {
  return new Promise((resolve) => resolve(action()));
}

/** The kernel's number for a namespace. Before Linux 5.14 it has none, and this gives zero. */
function cookieOf(namespace: number | undefined, attempt: string): bigint {
  const { libc } = theAdapter();
  const fd = namespace === undefined ? openSocket(0) : openSocketIn(namespace, 0, attempt);
  const cookie = new BigUint64Array(1);
  libc.getsockopt(fd, SOL_SOCKET, SO_NETNS_COOKIE, cookie, Int32Array.of(8));
  libc.close(fd);
  return cookie[0]!;
}

let sysctls: Promise<typeof import("./namespaces/sysctl.ts")> | undefined;
let records: Promise<typeof import("./records.ts")> | undefined;
// Importing a module again costs more than reading such a file.
const loadSysctls = () => sysctls ??= import("./namespaces/sysctl.ts");
const loadRecords = () => records ??= import("./records.ts");

const thisHost: Host = {
  listNamespaces: (attempt) => promised(() => listNamespaces(attempt)),
  addNamespace,
  deleteNamespace,
  openNamespaceFile: (attempt, namespace) => promised(() => openNamespaceFile(attempt, namespace)),
  closeNamespaceFile: (fd) => promised(() => afterSleepers(() => theAdapter().libc.close(fd))),
  watchNamespaces: (attempt, listener) => promised(() => watchNamespaces(attempt, listener)),
  readRfkill: async (attempt, radio) => (await import("./rfkill.ts")).readRfkill(attempt, radio),
  writeRfkill: async (attempt, request) => (await import("./rfkill.ts")).writeRfkill(attempt, request),
};

class KernelNamespace implements NamespaceHandle {
  readonly host: Host = {
    ...thisHost,
    readSysctl: async (attempt, name) => (await loadSysctls()).readSysctl(this.#namespace, attempt, name),
    writeSysctl: async (attempt, sysctl) => (await loadSysctls()).writeSysctl(this.#namespace, attempt, sysctl),
    listSysctls: async (attempt, folder) => (await loadSysctls()).listSysctls(this.#namespace, attempt, folder),
    readRecord: async (owner) => (await loadRecords()).readRecord(await this.#identity(), owner),
    listRecords: async () => (await loadRecords()).listRecords(await this.#identity()),
    writeRecord: async (owner, text) => (await loadRecords()).writeRecord(await this.#identity(), owner, text),
    identify: async () => `${(await loadSysctls()).readBootId()}-${await this.#identity()}`,
    readLogin: async () => (await import("./login.ts")).readLogin(),
    readDriver: async (attempt, name) => {
      const { readDriver } = await import("./driver.ts");
      const fd = this.#namespace === undefined ? openSocket(0) : openSocketIn(this.#namespace, 0, attempt);
      try {
        return readDriver(fd, attempt, name);
      } finally {
        theAdapter().libc.close(fd);
      }
    },
    addTun: async (attempt, request) => (await this.host.openTun!(attempt, request)).close(),
    openTun: async (attempt, request) => {
      const fd = (await import("./tun.ts")).openTun(this.#namespace, attempt, request);
      return { fd, close: () => void theAdapter().libc.close(fd) };
    },
    findSocketOwners: async (...given) => (await import("./namespaces/socket-owners.ts")).findSocketOwners(...given),
    pin: () => new Pin(this.#namespace, cookieOf),
  };
  readonly #attempt: string;
  readonly #name: NamespaceName | undefined;
  readonly #file: { close(): void } | undefined;
  #namespace: number | undefined;
  /** Not for this thread's own namespace, which it can leave. */
  #heldIdentity: string | undefined;

  constructor(namespace: NamespaceName | undefined) {
    theAdapter();
    const name = typeof namespace === "string" ? quote(namespace) : `of process ${String(namespace)}`;
    this.#name = namespace;
    this.#attempt = `entering the network namespace ${name}`;
    if (namespace === undefined) return;
    this.#namespace = keepDescriptor(openNamespaceFile(this.#attempt, namespace));
    this.#file = { close: closeDescriptor.bind(null, this.#namespace) };
    closeWhenCollected(this, this.#file);
  }

  // deno-lint-ignore require-await
  async open(protocol: number, options: ChannelOptions): Promise<Channel> {
    const namespace = this.#namespace;
    const fd = namespace === undefined ? openSocket(protocol) : openSocketIn(namespace, protocol, this.#attempt);
    return new KernelChannel(fd, options);
  }

  #inode(): bigint {
    return inodeOf(this.#attempt, this.#namespace!);
  }

  async #identity(): Promise<string> {
    if (this.#heldIdentity) return this.#heldIdentity;
    const pin = this.host.pin!();
    const identity = await pin.identify().finally(() => pin.close());
    if (this.#file) this.#heldIdentity = identity;
    return identity;
  }

  isCurrent(): Promise<boolean> {
    return promised(() => {
      if (this.#name === undefined) return true;
      let fresh: KernelNamespace | undefined;
      try {
        return (fresh = new KernelNamespace(this.#name)).#inode() === this.#inode();
      } catch (error) {
        if (error instanceof NlwasmError && ["ENOENT", "ESRCH", "EINVAL"].includes(error.code)) return false;
        throw error;
      } finally {
        fresh?.close();
      }
    });
  }

  close(): void {
    if (this.#namespace === undefined || this.#namespace < 0) return;
    closeNow(this.#file!);
    // Not undefined, which would mean this process's own namespace.
    this.#namespace = -1;
  }
}

export const kernelTransport: Transport = transportOf((namespace) => promised(() => new KernelNamespace(namespace)));
