// A namespace's settings under /proc/sys/net. `namespace` is a descriptor, or undefined for this process's own.

import { theAdapter } from "../../../../adapters/index.ts";
import { type Advice, EINVAL, ENOENT, refusal } from "../../../base/errno.ts";
import { check } from "../../../base/input.ts";
import { decodeText } from "../../../codec/text.ts";
import { holdsKey, sysctlPath } from "../../sysctl-names.ts";
import type { Sysctl, SysctlFolder } from "../../transport.ts";
import { callIn, O_RDONLY_CLOEXEC_NONBLOCK, terminated } from "./files.ts";
import { entriesOf } from "./named.ts";

const O_WRONLY_CLOEXEC = 0o2000001;
const EISDIR = 21;
/** The longest value is a list of every other port. */
const MOST_BYTES = 256 * 1024;
/** The kernel clears as much memory as a read has room for, so nearly all reads get little. */
const USUAL_BYTES = 1024;

const EXPLANATIONS: Advice = {
  2: "this namespace has no such sysctl",
  5: "it has no value yet, or cannot take one",
  20: "this namespace has no such sysctl",
  21: "it is a folder of sysctls",
  22: "the kernel does not take this value",
  30: "/proc/sys is mounted read-only, as it is in most containers",
};
const ADVICE: Advice = {
  ENOENT: "its link or its module may be missing, or only the first namespace may have it",
  EACCES: "it may be read-only or write-only, or need CAP_NET_ADMIN",
};

function failure(attempt: string, operation: string, errno: number): Error {
  return refusal(attempt, { errno, operation, explanation: EXPLANATIONS[errno], advice: ADVICE });
}

function pathOf(attempt: string, name: string, isFolder = false): string {
  return `/proc/sys/${check(attempt, name, (value) => sysctlPath(value, isFolder), "name").join("/")}`;
}

/**
 * Opens a file and reads or writes it, all within the namespace: some of the kernel's handlers act on the namespace of
 * the thread, and not on that of the file. Gives the count of bytes, or the negated errno.
 */
function transfer(
  namespace: number | undefined,
  attempt: string,
  path: string,
  direction: "read" | "write",
  bytes: Uint8Array,
  size: number,
): number {
  const { open, close, [direction]: move } = theAdapter().libc;
  const [file, flags] = [terminated(path), direction === "read" ? O_RDONLY_CLOEXEC_NONBLOCK : O_WRONLY_CLOEXEC];
  let fd = -1;
  try {
    return callIn(namespace, attempt, () => (fd = open(file, flags, 0)) < 0 ? -1 : size && move(fd, bytes, size));
  } finally {
    if (fd >= 0) close(fd);
  }
}

/** Gives the text, or the errno. */
function readFile(namespace: number | undefined, attempt: string, path: string, room = USUAL_BYTES): string | number {
  const bytes = new Uint8Array(new ArrayBuffer(room));
  const length = transfer(namespace, attempt, path, "read", bytes, room);
  if (length >= room - 1 && room < MOST_BYTES) return readFile(namespace, attempt, path, MOST_BYTES);
  return length < 0 ? -length : decodeText(bytes.subarray(0, length)).trim();
}

export function readSysctl(namespace: number | undefined, attempt: string, name: string): string {
  const text = readFile(namespace, attempt, pathOf(attempt, name));
  if (typeof text === "number") throw failure(attempt, "read", text);
  return text;
}

/** Empty where a container hides it. */
export function readBootId(): string {
  const text = readFile(undefined, "reading the boot's id", "/proc/sys/kernel/random/boot_id");
  return typeof text === "string" ? text : "";
}

export function writeSysctl(namespace: number | undefined, attempt: string, { name, value }: Sysctl): void {
  const path = pathOf(attempt, name);
  const write = (text: string) => {
    const bytes = terminated(`${text}\n`);
    const size = bytes.indexOf(0);
    const written = transfer(namespace, attempt, path, "write", bytes, size);
    // For some sysctls, Linux 5.10 does not count the newline.
    return { errno: Math.max(0, -written), isWhole: written >= Math.max(size - 1, 1) };
  };
  const before = readFile(namespace, attempt, path);
  const { errno, isWhole } = write(value);
  if (isWhole) return;
  // Of several numbers, the kernel keeps those that come before a bad or a spare one.
  if (typeof before === "string" && readFile(namespace, attempt, path) !== before) write(before);
  throw failure(attempt, "write", errno || EINVAL);
}

export function listSysctls(namespace: number | undefined, attempt: string, name: string): SysctlFolder {
  const path = pathOf(attempt, name, true);
  const { open, close } = theAdapter().libc;
  const file = terminated(`${path}/`);
  const fd = callIn(namespace, attempt, () => open(file, O_RDONLY_CLOEXEC_NONBLOCK, 0));
  if (fd < 0) throw failure(attempt, "open", -fd === 20 ? ENOENT : -fd);
  let entries: string[];
  try {
    entries = [...entriesOf(attempt, fd)].filter((entry) => entry !== "." && entry !== "..").sort();
  } finally {
    close(fd);
  }
  const prefix = sysctlPath(name, true).join(".");
  const folder = { sysctls: [] as Sysctl[], folders: [] as string[], isWritable: false };
  for (const entry of entries) {
    const value = readFile(namespace, attempt, `${path}/${entry}`);
    if (value === EISDIR) folder.folders.push(`${prefix}.${entry}`);
    if (typeof value === "number" || holdsKey(entry)) continue;
    folder.sysctls.push({ name: `${prefix}.${entry}`, value });
    folder.isWritable ||= transfer(namespace, attempt, `${path}/${entry}`, "write", file, 0) === 0;
  }
  return folder;
}
