// Lists, makes and removes this machine's named namespaces, in the form that `ip netns` keeps them.

import { theAdapter } from "../../../../adapters/index.ts";
import { decodeText } from "../../../codec/text.ts";
import { pauseIfDue } from "../../../base/pause.ts";
import type { NetlinkError } from "../../../base/errors.ts";
import { type Advice, EAGAIN, EEXIST, EINVAL, ENOENT, EPERM, refusal } from "../../../base/errno.ts";
import {
  CLONE_NEWNET,
  leadsToNamespace,
  LOCK_EX_NB,
  NAMED_NAMESPACES,
  O_RDONLY_CLOEXEC_NONBLOCK,
  openPath,
  OWN_NAMESPACE,
  pathOf,
  stranded,
  terminated,
} from "./files.ts";

const O_CREAT_EXCL_CLOEXEC = 0o2000300;
const MS_BIND = 0x1000;
const MS_REC = 0x4000;
const MS_SHARED = 0x100000;
const MNT_DETACH_NOFOLLOW = 0x2 | 0x8;
const LOCK_ATTEMPTS = 200;
const LOCK_PAUSE_MS = 10;
const SYS_GETDENTS64 = { x86_64: 217, aarch64: 61 };
/** Offsets in struct linux_dirent64. */
const ENTRY = { length: 16, name: 19 };

const ADVICE: Advice = {
  EPERM: "this needs CAP_SYS_ADMIN, which root has",
  EACCES: `this needs access to ${NAMED_NAMESPACES}, which root has`,
  EROFS: `${NAMED_NAMESPACES} is read-only`,
  ENOTDIR: `${NAMED_NAMESPACES} is not a folder`,
  EAGAIN: `another program keeps ${NAMED_NAMESPACES} locked`,
};

/** The error for the last system call's errno, unless another is given. */
function failure(attempt: string, operation: string, errno = theAdapter().errno[0]!, advice?: Advice): NetlinkError {
  return refusal(attempt, { errno, operation, advice: { ...ADVICE, ...advice } });
}

export function* entriesOf(attempt: string, folder: number): Generator<string> {
  const { libc, machine } = theAdapter();
  const bytes = new Uint8Array(new ArrayBuffer(8192));
  const view = new DataView(bytes.buffer);
  for (;;) {
    const size = libc.syscall(SYS_GETDENTS64[machine], folder, bytes, bytes.length);
    if (size < 0) throw failure(attempt, "getdents64");
    if (size === 0) return;
    for (let at = 0; at < size; at += view.getUint16(at + ENTRY.length, true)) {
      yield decodeText(bytes.subarray(at + ENTRY.name, bytes.indexOf(0, at + ENTRY.name)));
    }
  }
}

export function listNamespaces(attempt: string): string[] {
  const { libc, errno } = theAdapter();
  const folder = libc.open(terminated(NAMED_NAMESPACES), O_RDONLY_CLOEXEC_NONBLOCK, 0);
  if (folder < 0) {
    if (errno[0] === ENOENT) return [];
    throw failure(attempt, "open");
  }
  try {
    return [...entriesOf(attempt, folder)].filter((name) => leadsToNamespace(`${NAMED_NAMESPACES}/${name}`)).sort();
  } finally {
    libc.close(folder);
  }
}

/** Waits off the thread, as anyone who can read the folder can hold its lock. */
async function lock(attempt: string, fd: number): Promise<void> {
  const { libc, errno } = theAdapter();
  for (let tries = 1; libc.flock(fd, LOCK_EX_NB) < 0; tries++) {
    if (errno[0] !== EAGAIN || tries === LOCK_ATTEMPTS) throw failure(attempt, "flock");
    await new Promise((resolve) => setTimeout(resolve, LOCK_PAUSE_MS));
  }
}

/** Makes the folder a shared mount, so that names come and go in the mount namespaces copied from this one too. */
async function shareFolder(attempt: string, folder: Uint8Array): Promise<void> {
  const { libc, errno } = theAdapter();
  const share = () => libc.mount(null, folder, null, MS_SHARED | MS_REC, null) === 0;
  if (share()) return;
  if (errno[0] !== EINVAL) throw failure(attempt, "mount");
  // It is no mount point yet. `ip` takes the same lock: mounting it twice would multiply every later mount.
  const fd = openPath(attempt, NAMED_NAMESPACES);
  try {
    await lock(attempt, fd);
    if (share()) return;
    if (libc.mount(folder, folder, null, MS_BIND | MS_REC, null) < 0 || !share()) throw failure(attempt, "mount");
  } finally {
    libc.close(fd);
  }
}

async function prepareFolder(attempt: string): Promise<void> {
  const { libc, errno } = theAdapter();
  const folder = terminated(NAMED_NAMESPACES);
  const isNew = libc.mkdir(folder, 0o755) === 0;
  if (!isNew && errno[0] !== EEXIST) throw failure(attempt, "mkdir");
  try {
    await shareFolder(attempt, folder);
  } catch (error) {
    if (isNew) libc.rmdir(folder);
    throw error;
  }
}

function createFile(attempt: string, path: string): void {
  const { libc, errno } = theAdapter();
  const fd = libc.open(terminated(path), O_CREAT_EXCL_CLOEXEC, 0);
  if (fd >= 0) return void libc.close(fd);
  const reason = errno[0]!;
  // A bare file is not taken over: another program may be about to mount on it.
  const advice = leadsToNamespace(path)
    ? undefined
    : { EEXIST: `${path} is a file with no namespace; delete the name first` };
  throw failure(attempt, "open", reason, advice);
}

function mountNewNamespace(attempt: string, target: Uint8Array, home: number): void {
  const { libc: { unshare, mount, setns }, errno } = theAdapter();
  const source = terminated(OWN_NAMESPACE);
  if (unshare(CLONE_NEWNET) < 0) {
    throw failure(attempt, "unshare", errno[0], { ENOSPC: "user.max_net_namespaces has been reached" });
  }
  // Nothing here may allocate: a thread that the runtime starts now would stay in the new namespace.
  const mounted = mount(source, target, null, MS_BIND, null);
  const mountErrno = errno[0]!;
  if (setns(home, CLONE_NEWNET) < 0) throw stranded(attempt, errno[0]!);
  if (mounted < 0) throw failure(attempt, "mount", mountErrno);
}

export async function addNamespace(attempt: string, name: string): Promise<void> {
  const { libc } = theAdapter();
  const path = pathOf(name);
  const home = openPath(attempt, OWN_NAMESPACE);
  try {
    // Entering home first proves that there is a way back.
    if (libc.setns(home, CLONE_NEWNET) < 0) throw failure(attempt, "setns");
    await prepareFolder(attempt);
    const pause = pauseIfDue();
    if (pause) await pause;
    createFile(attempt, path);
    try {
      mountNewNamespace(attempt, terminated(path), home);
    } catch (error) {
      libc.unlink(terminated(path));
      throw error;
    }
  } finally {
    libc.close(home);
  }
}

export async function deleteNamespace(attempt: string, name: string): Promise<void> {
  const pause = pauseIfDue();
  if (pause) await pause;
  const { libc, errno } = theAdapter();
  const path = terminated(pathOf(name));
  // Mounts can be stacked. A bare file or a symbolic link has none, and is just removed.
  while (libc.umount2(path, MNT_DETACH_NOFOLLOW) === 0);
  if (errno[0] === EPERM) throw failure(attempt, "umount2");
  if (libc.unlink(path) < 0) throw failure(attempt, "unlink");
}
