// A namespace that is held open, and its lock. The lock is on the namespace's own file, so it needs no writable folder
// and ends with its process.

import { theAdapter } from "../../../../adapters/index.ts";
import { EAGAIN, refusal } from "../../../base/errno.ts";
import type { PinnedNamespace } from "../../transport.ts";
import { closeDescriptor, keepDescriptor } from "../descriptors.ts";
import { ownProcessId } from "../processes.ts";
import { inodeOf, LOCK_EX_NB, openPath, OWN_NAMESPACE } from "./files.ts";

const LOCK_UN = 8;
const ATTEMPT = "holding the network namespace open";

type CookieOf = (namespace: number | undefined, attempt: string) => bigint;

const hold = (path: string) => keepDescriptor(openPath(ATTEMPT, path));

export class Pin implements PinnedNamespace {
  readonly netns: string | undefined;
  readonly #cookieOf: CookieOf;
  /** For this process's own namespace, it is opened only for the lock. */
  #fd: number | undefined;

  /** `namespace` is a descriptor, which is opened anew: a duplicate would share its lock. */
  constructor(namespace: number | undefined, cookieOf: CookieOf) {
    this.#cookieOf = cookieOf;
    if (namespace === undefined) return;
    const descriptors = `/proc/${ownProcessId()}/fd`;
    this.#fd = hold(`${descriptors}/${namespace}`);
    this.netns = `${descriptors}/${this.#fd}`;
  }

  /** A later namespace may get the same inode, but not the same cookie. */
  // deno-lint-ignore require-await
  async identify(): Promise<string> {
    const cookie = this.#cookieOf(this.netns === undefined ? undefined : this.#fd, ATTEMPT);
    return `${inodeOf(ATTEMPT, this.#fd ??= hold(OWN_NAMESPACE))}-${cookie}`;
  }

  tryLock(): boolean {
    const { libc, errno } = theAdapter();
    if (libc.flock(this.#fd ??= hold(OWN_NAMESPACE), LOCK_EX_NB) === 0) return true;
    if (errno[0] === EAGAIN) return false;
    throw refusal("locking the network namespace", { errno: errno[0]!, operation: "flock" });
  }

  unlock(): void {
    if (this.#fd !== undefined) theAdapter().libc.flock(this.#fd, LOCK_UN);
  }

  close(): void {
    // A child that has not yet run its program shares the descriptor, and would keep the lock.
    this.unlock();
    if (this.#fd !== undefined) closeDescriptor(this.#fd);
    this.#fd = -1;
  }
}
