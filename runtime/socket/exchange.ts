import type { Deadline } from "../base/deadline.ts";
import type { Datagram } from "../transport/transport.ts";

/** Requests that were sent, and what has come back for them. */
export abstract class Exchange {
  readonly firstSequence: number;
  readonly deadline: Deadline;
  isFinished = false;
  wantsEcho = false;
  /** Why the exchange ended without its answers. */
  error: unknown;
  /** Called when it has ended, in whatever way. */
  onEnd: (() => void) | undefined;
  #waiting: PromiseWithResolvers<void> | undefined;

  constructor(firstSequence: number, deadline: Deadline) {
    this.firstSequence = firstSequence;
    this.deadline = deadline;
  }

  abstract get sequenceCount(): number;

  /** Sets `isFinished` at the last answer. */
  abstract accept(datagram: Datagram): void;

  /** The kernel dropped something, and all that it kept has been accepted. */
  lose(): void {
    this.fail(this.deadline.unanswered("LOST", "the kernel dropped its answer, as the socket's buffer was full"));
  }

  fail(error: unknown): void {
    this.error = error;
    this.isFinished = true;
  }

  /** Resolves when something next happens to this exchange. */
  changed(): Promise<void> {
    return (this.#waiting ??= Promise.withResolvers()).promise;
  }

  wake(): void {
    this.#waiting?.resolve();
    this.#waiting = undefined;
  }
}
