// Lets timers and I/O run during the work on a large device.

import type { Deadline } from "../../base/deadline.ts";
import { pauseIfDue } from "../../base/pause.ts";

/** A call with fewer peers and prefixes than this never pauses, so small calls keep their order. */
const ITEMS_PER_STEP = 256;

/** A loop says `if (pace.isDue()) await pace.pause()`, as an await for every item would cost more than its work. */
export class Pace {
  readonly #deadline: Deadline;
  #items = 0;

  constructor(deadline: Deadline) {
    this.#deadline = deadline;
  }

  /** Counts peers or prefixes. */
  isDue(items = 1): boolean {
    return (this.#items += items) >= ITEMS_PER_STEP;
  }

  async pause(): Promise<void> {
    this.#items = 0;
    await pauseIfDue();
    this.#deadline.check();
  }
}
