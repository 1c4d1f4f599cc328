// Finds who has sockets open. A socket's inode is the same in every namespace, and a process in one namespace may hold
// a socket of another, so all processes are searched. /proc is read through libc, for which Deno asks no more.

import { theAdapter } from "../../../../adapters/index.ts";
import type { Deadline } from "../../../base/deadline.ts";
import { refusal } from "../../../base/errno.ts";
import { NetlinkError } from "../../../base/errors.ts";
import { forEachInSlices } from "../../../base/slices.ts";
import { decodeText, encodeTextInto, shortText } from "../../../codec/text.ts";
import type { SocketOwners, SocketProcess } from "../../transport.ts";
import { openPath } from "./files.ts";
import { entriesOf } from "./named.ts";

/** Enough for a descriptor's number, for `socket:[INODE]`, and for a process's name. */
const TEXT_BYTES = 80;
const GONE = ["ENOENT", "ESRCH"];
const FORBIDDEN = ["EACCES", "EPERM"];

const path = new Uint8Array(new ArrayBuffer(TEXT_BYTES));
const text = new Uint8Array(new ArrayBuffer(TEXT_BYTES));

async function withFile<T>(attempt: string, name: string, use: (fd: number) => T | Promise<T>): Promise<T> {
  const fd = openPath(attempt, name);
  try {
    return await use(fd);
  } finally {
    theAdapter().libc.close(fd);
  }
}

function numberedEntries(attempt: string, folder: number): string[] {
  return [...entriesOf(attempt, folder)].filter((entry) => /^\d+$/.test(entry));
}

/** Undefined for a descriptor that is no socket, or that has been closed. */
function socketInode(attempt: string, folder: number, entry: string): number | undefined {
  const { libc, errno } = theAdapter();
  path[encodeTextInto(entry, path, 0)] = 0;
  const length = libc.readlinkat(folder, path, text, TEXT_BYTES);
  if (length < 0) {
    const error = refusal(attempt, { errno: errno[0]!, operation: "readlinkat" });
    if (FORBIDDEN.includes(error.code)) throw error;
    return undefined;
  }
  const inode = /^socket:\[(\d+)\]$/.exec(shortText(text, 0, length))?.[1];
  return inode === undefined ? undefined : Number(inode);
}

function nameOf(attempt: string, pid: string): Promise<string> {
  return withFile(attempt, `/proc/${pid}/comm`, (fd) => {
    const length = theAdapter().libc.read(fd, text, TEXT_BYTES);
    // The kernel ends the name with a newline.
    return decodeText(text.subarray(0, Math.max(length - 1, 0)));
  });
}

export async function findSocketOwners(inodes: ReadonlySet<number>, deadline: Deadline): Promise<SocketOwners> {
  const { attempt } = deadline;
  const owners = new Map<number, SocketProcess[]>();
  let hiddenProcesses = 0;
  const search = async (pid: string, folder: number) => {
    const found: [inode: number, fd: number][] = [];
    await forEachInSlices(entriesOf(attempt, folder), (entry) => {
      const inode = entry.startsWith(".") ? undefined : socketInode(attempt, folder, entry);
      if (inode !== undefined && inodes.has(inode)) found.push([inode, Number(entry)]);
    });
    const name = found.length > 0 ? await nameOf(attempt, pid) : "";
    for (const [inode, fd] of found) {
      const owner = { pid: Number(pid), name, fd };
      if (!owners.get(inode)?.push(owner)) owners.set(inode, [owner]);
    }
  };
  const pids = inodes.size > 0 ? await withFile(attempt, "/proc", (folder) => numberedEntries(attempt, folder)) : [];
  await forEachInSlices(pids, async (pid) => {
    deadline.check();
    try {
      await withFile(attempt, `/proc/${pid}/fd`, (folder) => search(pid, folder));
    } catch (error) {
      if (!(error instanceof NetlinkError) || ![...GONE, ...FORBIDDEN].includes(error.code)) throw error;
      if (FORBIDDEN.includes(error.code)) hiddenProcesses++;
    }
  });
  return { owners, hiddenProcesses };
}
