// The order of a handle's calls. A request waits here while the kernel runs an earlier one on another thread, while the
// event loop needs a turn, or while it would interrupt one of the handle's own dumps.

import { Fifo } from "../base/fifo.ts";
import { isPauseDue, pauseIfDue } from "../base/pause.ts";

/** A place in the order. */
export interface Turn {
  /** It may change what a dump is listing. */
  readonly isDisturbing: boolean;
  /** Whether the answers to the earlier requests leave room for it. */
  isSocketFree(): boolean;
  isCancelled(): boolean;
  /** Must not throw. */
  run(): void;
}

/** A dump that later changes wait for. */
export interface Hold {
  /** Asks it to read on without waiting for its consumer, which may be the very loop that makes the change. */
  hurry(): void;
}

export class SendQueue {
  readonly #turns = new Fifo<Turn>();
  readonly #holds = new Set<Hold>();
  readonly #onBlocked: () => void;
  #isAdvancing = false;

  /** `onBlocked` is called when the queue has gone as far as it can. */
  constructor(onBlocked: () => void) {
    this.#onBlocked = onBlocked;
  }

  get isEmpty(): boolean {
    return this.#turns.length === 0;
  }

  /** Whether a request may go without queuing, if its socket is free. */
  letsPass(isDisturbing: boolean): boolean {
    return this.isEmpty && !(isDisturbing && this.#holds.size > 0) && !isPauseDue();
  }

  add(turn: Turn): void {
    this.#turns.push(turn);
    if (this.#turns.length === 1) this.advance();
  }

  hold(hold: Hold): void {
    this.#holds.add(hold);
  }

  release(hold: Hold): void {
    // Later, as a dump ends in the midst of its own reading.
    if (this.#holds.delete(hold) && !this.isEmpty) queueMicrotask(() => this.advance());
  }

  #isHeld({ isDisturbing }: Turn): boolean {
    if (!isDisturbing) return false;
    for (const hold of this.#holds) hold.hurry();
    return this.#holds.size > 0;
  }

  /** Runs the turns that need wait no longer. */
  advance(): void {
    if (this.#isAdvancing) return;
    this.#isAdvancing = true;
    for (let turn; (turn = this.#turns.first);) {
      if (turn.isCancelled()) this.#turns.shift();
      else if (this.#isHeld(turn) || !turn.isSocketFree()) break;
      else if (isPauseDue()) return void this.#advanceAfterPause();
      else this.#turns.shift()!.run();
    }
    this.#isAdvancing = false;
    this.#onBlocked();
  }

  async #advanceAfterPause(): Promise<void> {
    await pauseIfDue();
    this.#isAdvancing = false;
    this.advance();
  }
}
