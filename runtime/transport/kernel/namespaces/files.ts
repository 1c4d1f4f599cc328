// The files that stand for this machine's network namespaces.

import { theAdapter } from "../../../../adapters/index.ts";
import { encodeTextInto } from "../../../codec/text.ts";
import { NlwasmError, PolicyError } from "../../../base/errors.ts";
import { type Advice, EINVAL, errnoName, refusal } from "../../../base/errno.ts";
import type { NamespaceName } from "../../transport.ts";

export const CLONE_NEWNET = 0x40000000;
export const NAMED_NAMESPACES = "/var/run/netns";
export const OWN_NAMESPACE = "/proc/thread-self/ns/net";
/** Without O_NONBLOCK, a path that names a FIFO would hang. */
export const O_RDONLY_CLOEXEC_NONBLOCK = 0o2004000;
export const LOCK_EX_NB = 2 | 4;
const NSFS_MAGIC = 0x6e736673;
const STATFS_BYTES = 120;
const STAT_BYTES = 144;
const SYS_FSTAT = { x86_64: 5, aarch64: 80 };

export const ENTERING_ADVICE: Advice = {
  EPERM: "this needs CAP_SYS_ADMIN, which root has",
  EACCES: "this needs root",
  EINVAL: "the file is not a network namespace",
};

/** A C string. It has a buffer from the start, so passing it to libc allocates nothing. */
export function terminated(path: string): Uint8Array {
  const bytes = new Uint8Array(new ArrayBuffer(path.length * 3 + 1));
  if (encodeTextInto(path, bytes, 0) < 0) throw new PolicyError("netns is not well-formed text", "netns");
  return bytes;
}

export function pathOf(namespace: NamespaceName): string {
  if (typeof namespace === "number" && Number.isInteger(namespace) && namespace > 0) return `/proc/${namespace}/ns/net`;
  if (typeof namespace !== "string" || /^\.{0,2}$|\0/.test(namespace)) {
    throw new PolicyError("netns must be a namespace's name, a path or a process id", "netns");
  }
  return namespace.includes("/") ? namespace : `${NAMED_NAMESPACES}/${namespace}`;
}

/** False for the plain file that a name is before its namespace is mounted on it, and after. */
export function leadsToNamespace(path: string): boolean {
  const statistics = new Uint32Array(STATFS_BYTES / 4);
  return theAdapter().libc.statfs(terminated(path), statistics) === 0 && statistics[0] === NSFS_MAGIC;
}

export function openPath(attempt: string, path: string): number {
  const { libc, errno } = theAdapter();
  const fd = libc.open(terminated(path), O_RDONLY_CLOEXEC_NONBLOCK, 0);
  if (fd >= 0) return fd;
  throw refusal(attempt, {
    errno: errno[0]!,
    operation: "open",
    advice: { ...ENTERING_ADVICE, ENOENT: `there is no ${path}` },
  });
}

export function openNamespaceFile(attempt: string, namespace: NamespaceName): number {
  const fd = openPath(attempt, pathOf(namespace));
  if (leadsToNamespace(`/proc/thread-self/fd/${fd}`)) return fd;
  theAdapter().libc.close(fd);
  throw refusal(attempt, { errno: EINVAL, operation: "open", advice: ENTERING_ADVICE });
}

/** Two namespaces that are both held open are the same if their files' inodes are. */
export function inodeOf(attempt: string, fd: number): bigint {
  const { libc, errno, machine } = theAdapter();
  const status = new BigUint64Array(new ArrayBuffer(STAT_BYTES));
  if (libc.syscall(SYS_FSTAT[machine], fd, status, 0) < 0) {
    throw refusal(attempt, { errno: errno[0]!, operation: "fstat" });
  }
  return status[1]!;
}

export function stranded(attempt: string, errno: number): NlwasmError {
  const message = `${attempt}: this thread could not return to its own namespace (${errnoName(errno)}); exit now`;
  return new NlwasmError("STRANDED", message);
}

/**
 * A socket, a tun device or a sysctl's file belongs to the namespace in which it was opened, so this thread visits
 * `target` for `call`, unless that is undefined. Gives its result, or the negated errno. The functions of libc that
 * `call` uses must be bound already.
 */
export function callIn(target: number | undefined, attempt: string, call: () => number): number {
  const { libc, errno } = theAdapter();
  if (target === undefined) {
    const result = call();
    return result < 0 ? -errno[0]! : result;
  }
  const { setns } = libc;
  const home = openPath(attempt, OWN_NAMESPACE);
  try {
    // Entering home first proves that there is a way back.
    if (setns(home, CLONE_NEWNET) < 0 || setns(target, CLONE_NEWNET) < 0) {
      throw refusal(attempt, { errno: errno[0]!, operation: "setns", advice: ENTERING_ADVICE });
    }
    // Nothing here may allocate: a thread that the runtime starts now would stay in the other namespace.
    const result = call();
    const callErrno = errno[0]!;
    if (setns(home, CLONE_NEWNET) < 0) throw stranded(attempt, errno[0]!);
    return result < 0 ? -callErrno : result;
  } finally {
    libc.close(home);
  }
}
