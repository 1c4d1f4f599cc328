// The files in which `apply` remembers what it owns. They are under /run, so that they end with the network's settings.

import { theAdapter } from "../../../adapters/index.ts";
import { EEXIST, ENOENT, refusal } from "../../base/errno.ts";
import { PolicyError } from "../../base/errors.ts";
import { O_RDONLY_CLOEXEC_NONBLOCK, terminated } from "./namespaces/files.ts";
import { entriesOf } from "./namespaces/named.ts";

const FOLDER = "/run/nlwasm";
const O_WRONLY_CREAT_TRUNC_CLOEXEC = 0o2001101;
const CHUNK_BYTES = 1 << 16;

function pathOf(namespaceId: string, owner: number): string {
  if (!Number.isInteger(owner)) throw new PolicyError("an owner must be a number", "owner");
  return `${FOLDER}/${namespaceId}-${owner}.json`;
}

function failure(attempt: string, operation: string): Error {
  return refusal(attempt, { errno: theAdapter().errno[0]!, operation });
}

/** Through libc, so that Deno needs no permission for it. */
export function readRecord(namespaceId: string, owner: number): string | undefined {
  const { libc, errno } = theAdapter();
  const path = pathOf(namespaceId, owner);
  const fd = libc.open(terminated(path), O_RDONLY_CLOEXEC_NONBLOCK, 0);
  if (fd < 0 && errno[0] === ENOENT) return undefined;
  if (fd < 0) throw failure(`reading ${path}`, "open");
  try {
    const [chunk, decoder] = [new Uint8Array(CHUNK_BYTES), new TextDecoder()];
    for (let text = "";;) {
      const length = libc.read(fd, chunk, chunk.length);
      if (length < 0) throw failure(`reading ${path}`, "read");
      if (length === 0) return text;
      text += decoder.decode(chunk.subarray(0, length), { stream: true });
    }
  } finally {
    libc.close(fd);
  }
}

export function listRecords(namespaceId: string): number[] {
  const { libc, errno } = theAdapter();
  const folder = libc.open(terminated(FOLDER), O_RDONLY_CLOEXEC_NONBLOCK, 0);
  if (folder < 0 && errno[0] === ENOENT) return [];
  if (folder < 0) throw failure(`listing ${FOLDER}`, "open");
  try {
    return [...entriesOf(`listing ${FOLDER}`, folder)].flatMap((name) => {
      const [, id, owner] = /^(.*)-(\d+)\.json$/.exec(name) ?? [];
      return id === namespaceId ? Number(owner) : [];
    });
  } finally {
    libc.close(folder);
  }
}

function writeFile(attempt: string, path: Uint8Array, text: string): void {
  const { libc } = theAdapter();
  const fd = libc.open(path, O_WRONLY_CREAT_TRUNC_CLOEXEC, 0o644);
  if (fd < 0) throw failure(attempt, "open");
  try {
    for (let left = new TextEncoder().encode(text); left.length > 0;) {
      const length = libc.write(fd, left, left.length);
      if (length < 0) throw failure(attempt, "write");
      left = left.subarray(length);
    }
  } finally {
    libc.close(fd);
  }
}

/** A reader finds the old text or the new, and never a part. Null deletes the record. */
export function writeRecord(namespaceId: string, owner: number, text: string | null): void {
  const { libc, errno } = theAdapter();
  const path = pathOf(namespaceId, owner);
  const [attempt, file, draft] = [`writing ${path}`, terminated(path), terminated(`${path}.new`)];
  if (text === null) {
    if (libc.unlink(file) < 0 && errno[0] !== ENOENT) throw failure(attempt, "unlink");
    return;
  }
  if (libc.mkdir(terminated(FOLDER), 0o755) < 0 && errno[0] !== EEXIST) throw failure(attempt, "mkdir");
  try {
    writeFile(attempt, draft, text);
    if (libc.rename(draft, file) < 0) throw failure(attempt, "rename");
  } catch (error) {
    libc.unlink(draft);
    throw error;
  }
}
