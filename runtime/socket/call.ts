// One call of a module's method, which may take many requests.

import { type CallOptions, Deadline } from "../base/deadline.ts";
import { type Advice, errnoNamed, refusal } from "../base/errno.ts";
import { type NetlinkError, UnansweredError } from "../base/errors.ts";
import { check } from "../base/input.ts";

const LEAST_CLEANUP_MS = 5000;

/** Every request of the call shares its deadline and its signal, and every error begins with its attempt. */
export class Call {
  readonly deadline: Deadline;
  /** What is being tried, as in `adding the link "v0"`. */
  readonly attempt: string;

  constructor(deadline: Deadline, attempt = deadline.attempt) {
    this.deadline = deadline;
    this.attempt = attempt;
  }

  /** The same call, with errors that begin otherwise. */
  about(attempt: string): Call {
    return new Call(this.deadline, attempt);
  }

  /** For taking back half a change. It has no signal and a time of its own, as stopping would leave the harm done. */
  cleanup(): Call {
    const options: CallOptions = { timeoutMs: Math.max(this.deadline.timeoutMs, LEAST_CLEANUP_MS) };
    return new Call(new Deadline(this.attempt, options));
  }

  /**
   * For a first request that must not be left without its sequel. If this call ends before the request is sent, it never
   * is. If it ends after that, `finishLater` gets the answer, and a call to go on with.
   */
  async begin<T>(send: (call: Call) => Promise<T>, finishLater: (answer: Promise<T>, call: Call) => void): Promise<T> {
    const { deadline } = this;
    if (!deadline.signal && deadline.timeoutMs === Infinity) return await send(this);
    deadline.check();
    const withdrawal = new AbortController();
    const timeoutMs = deadline.timeoutMs + LEAST_CLEANUP_MS;
    const lasting = new Deadline(deadline.attempt, { signal: withdrawal.signal, timeoutMs });
    lasting.onBehalfOf = deadline;
    const withdraw = () => void (lasting.outcome === "not-sent" && withdrawal.abort(deadline.signal?.reason));
    deadline.signal?.addEventListener("abort", withdraw);
    const answer = send(new Call(lasting, this.attempt));
    try {
      return await deadline.race(answer);
    } catch (error) {
      withdraw();
      if (error instanceof UnansweredError && lasting.outcome === "unknown") finishLater(answer, this.cleanup());
      throw error;
    } finally {
      deadline.signal?.removeEventListener("abort", withdraw);
    }
  }

  /** Turns an `Invalid` that `work` throws into a `PolicyError`. `name` begins its path. */
  check<T>(work: () => T, name = ""): T {
    return check(this.attempt, undefined, work, name);
  }

  /** A refusal on the kernel's behalf, where it would change the wrong object or only pretend to succeed. */
  refusal(operation: string, code: `E${string}`, explanation?: string, advice?: Advice): NetlinkError {
    return refusal(this.attempt, { errno: errnoNamed(code)!, operation, explanation, advice });
  }
}
