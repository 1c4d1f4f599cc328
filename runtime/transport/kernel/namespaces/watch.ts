// Follows this machine's named namespaces. A name is a file, which inotify reports, and then a mount on that file,
// which only the mount table reports. Either makes this read the folder again.

import { theAdapter } from "../../../../adapters/index.ts";
import { decodeText } from "../../../codec/text.ts";
import { ENOENT, refusal } from "../../../base/errno.ts";
import { listNamespaces } from "./named.ts";
import { NAMED_NAMESPACES, openPath, terminated } from "./files.ts";
import { closeDescriptor, keepDescriptor } from "../descriptors.ts";
import { POLLPRI, theReadiness } from "../readiness.ts";
import type { NamespaceChange, NamespaceWatch } from "../../transport.ts";

const IN_CLOEXEC_NONBLOCK = 0o2004000;
const IN_MOVED_FROM_DELETE = 0x40 | 0x200;
const IN_MOVED_TO_CREATE = 0x80 | 0x100;
const IN_DELETE_MOVE_SELF = 0x400 | 0x800;
const IN_Q_OVERFLOW = 0x4000;
const MASK = IN_MOVED_FROM_DELETE | IN_MOVED_TO_CREATE | IN_DELETE_MOVE_SELF;
/** Offsets in struct inotify_event. */
const EVENT = { watch: 0, mask: 4, nameLength: 12, name: 16 };
/** The folder, and then those in which it or its parent would appear. */
const FOLDERS = [NAMED_NAMESPACES, "/var/run", "/var", "/"];

const ADVICE = {
  EMFILE: "or fs.inotify.max_user_instances has been reached",
  ENOSPC: "fs.inotify.max_user_watches has been reached",
  EACCES: `this needs to read ${NAMED_NAMESPACES}`,
};

class KernelNamespaceWatch implements NamespaceWatch {
  readonly #attempt: string;
  readonly #listener: (change: NamespaceChange) => void;
  readonly #mounts: number;
  readonly #inotify: number;
  readonly #events = new Uint8Array(new ArrayBuffer(4096));
  #watched: { readonly id: number; readonly folder: string } | undefined;
  #names: Set<string>;
  #isClosed = false;
  #closing: Promise<void> | undefined;

  constructor(attempt: string, listener: (change: NamespaceChange) => void) {
    const { libc, errno } = theAdapter();
    this.#attempt = attempt;
    this.#listener = listener;
    this.#mounts = keepDescriptor(openPath(attempt, "/proc/thread-self/mountinfo"));
    this.#inotify = keepDescriptor(libc.inotify_init1(IN_CLOEXEC_NONBLOCK));
    try {
      if (this.#inotify < 0) throw refusal(attempt, { errno: errno[0]!, operation: "inotify_init1", advice: ADVICE });
      this.#watchFolder();
      this.#names = new Set(listNamespaces(attempt));
      this.#wait();
    } catch (error) {
      this.#closeDescriptors();
      throw error;
    }
  }

  #wait(): void {
    theReadiness().watch(this.#inotify, () => this.catchUp());
    theReadiness().watch(this.#mounts, () => this.catchUp(), POLLPRI);
  }

  /** Moves the watch to the nearest folder that exists, until that stays the same: one can appear meanwhile. */
  #watchFolder(): void {
    const { libc, errno } = theAdapter();
    for (const folder of FOLDERS) {
      const id = libc.inotify_add_watch(this.#inotify, terminated(folder), MASK);
      if (id < 0) {
        if (errno[0] === ENOENT) continue;
        throw refusal(this.#attempt, { errno: errno[0]!, operation: "inotify_add_watch", advice: ADVICE });
      }
      if (id === this.#watched?.id) return;
      if (this.#watched) libc.inotify_rm_watch(this.#inotify, this.#watched.id);
      this.#watched = { id, folder };
      return this.#watchFolder();
    }
  }

  #report(change: NamespaceChange): void {
    if (!this.#isClosed) this.#listener(change);
  }

  #forget(name: string): void {
    if (this.#names.delete(name)) this.#report({ action: "delete", name });
  }

  /** Removals are taken from the events, as reading the folder would miss a name that has been given anew. */
  #readEvents(): void {
    const { libc } = theAdapter();
    const bytes = this.#events;
    const view = new DataView(bytes.buffer);
    const folderId = this.#watched?.folder === NAMED_NAMESPACES ? this.#watched.id : undefined;
    for (let size; (size = libc.read(this.#inotify, bytes, bytes.length)) > 0;) {
      for (let at = 0; at < size; at += EVENT.name + view.getUint32(at + EVENT.nameLength, true)) {
        const mask = view.getUint32(at + EVENT.mask, true);
        if (mask & IN_Q_OVERFLOW) this.#report("overrun");
        if (mask & IN_MOVED_FROM_DELETE && view.getInt32(at + EVENT.watch, true) === folderId) {
          this.#forget(decodeText(bytes.subarray(at + EVENT.name, bytes.indexOf(0, at + EVENT.name))));
        }
      }
    }
  }

  #compare(present: Set<string>): void {
    for (const name of this.#names) if (!present.has(name)) this.#forget(name);
    for (const name of present) if (!this.#names.has(name)) this.#report({ action: "new", name });
    this.#names = present;
  }

  catchUp(): void {
    try {
      this.#readEvents();
      this.#watchFolder();
      this.#compare(new Set(listNamespaces(this.#attempt)));
    } catch {
      // Out of descriptors, say. The next change brings the names up to date.
      this.#report("overrun");
    }
    if (!this.#isClosed) this.#wait();
  }

  #closeDescriptors(): void {
    for (const fd of [this.#inotify, this.#mounts]) closeDescriptor(fd);
  }

  close(): Promise<void> {
    this.#isClosed = true;
    return this.#closing ??= this.#close();
  }

  async #close(): Promise<void> {
    const readiness = theReadiness();
    await Promise.all([readiness.forget(this.#inotify), readiness.forget(this.#mounts)]);
    this.#closeDescriptors();
    await readiness.releaseIfIdle();
  }
}

const listeners = new Set<{ readonly listener: (change: NamespaceChange) => void }>();
let shared: KernelNamespaceWatch | undefined;

/** One watch serves the whole process, as a user may have only some 128 inotify instances. */
export function watchNamespaces(attempt: string, listener: (change: NamespaceChange) => void): NamespaceWatch {
  // What happened before this call goes to the earlier listeners alone.
  shared?.catchUp();
  shared ??= new KernelNamespaceWatch(attempt, (change) => listeners.forEach((each) => each.listener(change)));
  const own = { listener };
  listeners.add(own);
  let closing: Promise<void> | undefined;
  return {
    close() {
      if (listeners.delete(own) && listeners.size === 0) [closing, shared] = [shared!.close(), undefined];
      return closing ?? Promise.resolve();
    },
  };
}
