// Whoever answers for a transaction's undo and its lock: this process, a relay or a watchdog.

import type { Remaining } from "../engine.ts";

export interface Keeper extends AsyncDisposable {
  /** Takes the namespace's lock if it is free, and keeps it for as long as the transaction may be undone. */
  tryLock(): boolean | Promise<boolean>;
  /** Settles as `work` does, unless the undo is lost or has run first. */
  race<T>(work: Promise<T>): Promise<T>;
  /** From now on, only a commit within this time keeps the changes. */
  expectCommit(timeoutMs: number): Promise<void>;
  commit(): Promise<void>;
  /** Leaves the commit to another process, which has this long. */
  detach(timeoutMs: number): Promise<void>;
  /** Stops the steps and undoes them. Gives what is left to do, or throws if that cannot be known. */
  undo(): Promise<Remaining[]>;
}
