// This machine's kernel as a transport, and its network namespaces.

import { theAdapter } from "../../adapters/index.ts";
import { encodeTextInto } from "../codec/text.ts";
import { NlwasmError, PolicyError } from "../errors.ts";
import { quote } from "../wording.ts";
import { errnoName, refusal } from "./errno.ts";
import { AF_NETLINK, KernelChannel } from "./kernel-channel.ts";
import { type Channel, type ChannelOptions, ENTER, type Namespace, type Site, type Transport } from "./transport.ts";

const SOCK_RAW_CLOEXEC = 0o2000003;
/** Without O_NONBLOCK, a path that names a FIFO would hang. */
const O_RDONLY_CLOEXEC_NONBLOCK = 0o2004000;
const CLONE_NEWNET = 0x40000000;
const NAMED_NAMESPACES = "/var/run/netns";
const OWN_NAMESPACE = "/proc/thread-self/ns/net";

const ENTERING_ADVICE = {
  EPERM: "this needs CAP_SYS_ADMIN, which root has",
  EACCES: "this needs root",
  EINVAL: "the file is not a network namespace",
};

function pathOf(namespace: Namespace): string {
  if (typeof namespace === "number" && Number.isInteger(namespace) && namespace > 0) return `/proc/${namespace}/ns/net`;
  if (typeof namespace !== "string" || /^\.{0,2}$|\0/.test(namespace)) {
    throw new PolicyError("netns must be a namespace's name, a path or a process id", "netns");
  }
  return namespace.includes("/") ? namespace : `${NAMED_NAMESPACES}/${namespace}`;
}

function openNamespaceFile(path: string, attempt: string): number {
  const { libc, errno } = theAdapter();
  const terminated = new Uint8Array(path.length * 3 + 1);
  if (encodeTextInto(path, terminated, 0) < 0) throw new PolicyError("netns is not well-formed text", "netns");
  const fd = libc.open(terminated, O_RDONLY_CLOEXEC_NONBLOCK, 0);
  if (fd >= 0) return fd;
  throw refusal(attempt, {
    errno: errno[0]!,
    operation: "open",
    advice: { ...ENTERING_ADVICE, ENOENT: `there is no ${path}` },
  });
}

function socketFailure(protocol: number, errno: number): Error {
  return refusal(`opening a netlink socket of protocol ${protocol}`, { errno, operation: "socket" });
}

function openSocket(protocol: number): number {
  const { libc, errno } = theAdapter();
  const fd = libc.socket(AF_NETLINK, SOCK_RAW_CLOEXEC, protocol);
  if (fd < 0) throw socketFailure(protocol, errno[0]!);
  return fd;
}

/** A socket belongs to the namespace in which it was made, so this thread visits it for that one call. */
function openSocketIn(target: number, protocol: number, attempt: string): number {
  const { libc, errno } = theAdapter();
  const { setns, socket } = libc;
  const home = openNamespaceFile(OWN_NAMESPACE, attempt);
  try {
    // Entering home first proves that there is a way back.
    if (setns(home, CLONE_NEWNET) < 0 || setns(target, CLONE_NEWNET) < 0) {
      throw refusal(attempt, { errno: errno[0]!, operation: "setns", advice: ENTERING_ADVICE });
    }
    // Nothing here may allocate: a thread that the runtime starts now would stay in the other namespace.
    const fd = socket(AF_NETLINK, SOCK_RAW_CLOEXEC, protocol);
    const socketErrno = errno[0]!;
    if (setns(home, CLONE_NEWNET) < 0) {
      const reason = errnoName(errno[0]!);
      libc.close(fd);
      throw new NlwasmError(
        "STRANDED",
        `${attempt}: this thread could not return to its own namespace (${reason}); exit now`,
      );
    }
    if (fd < 0) throw socketFailure(protocol, socketErrno);
    return fd;
  } finally {
    libc.close(home);
  }
}

class KernelSite implements Site {
  readonly #attempt: string;
  #namespace: number | undefined;

  constructor(namespace: Namespace | undefined) {
    theAdapter();
    const name = typeof namespace === "string" ? quote(namespace) : `of process ${String(namespace)}`;
    this.#attempt = `entering the network namespace ${name}`;
    this.#namespace = namespace === undefined ? undefined : openNamespaceFile(pathOf(namespace), this.#attempt);
  }

  // deno-lint-ignore require-await
  async open(protocol: number, options: ChannelOptions): Promise<Channel> {
    const namespace = this.#namespace;
    const fd = namespace === undefined ? openSocket(protocol) : openSocketIn(namespace, protocol, this.#attempt);
    return new KernelChannel(fd, options);
  }

  close(): void {
    if (this.#namespace === undefined || this.#namespace < 0) return;
    theAdapter().libc.close(this.#namespace);
    // Not undefined, which would mean this process's own namespace.
    this.#namespace = -1;
  }
}

export const kernelTransport: Transport = {
  [ENTER]: (namespace) => new Promise((resolve) => resolve(new KernelSite(namespace))),
  close: () => Promise.resolve(),
  [Symbol.asyncDispose]: () => Promise.resolve(),
};
