// The mirror's changes, queued for one reader.

import { EventQueue } from "../../socket/event-queue.ts";
import type { StateEvent, StateEventType } from "../types.ts";

/** Holds a function that builds each change, so that a change which nobody takes costs little. */
export class ChangeQueue extends EventQueue<() => StateEvent> {
  readonly #types: readonly StateEventType[];
  readonly #limit: number;
  #hasLost = false;

  constructor(types: readonly StateEventType[], limit: number) {
    super();
    this.#types = types;
    this.#limit = limit;
  }

  /** One overrun stands for all the changes that came while the queue was full. */
  offer(type: StateEventType, make: () => StateEvent): void {
    if (!this.#types.includes(type)) return;
    const isFull = this.length >= this.#limit;
    if (!isFull || !this.#hasLost) this.add(isFull ? () => ({ type: "overrun" }) : make);
    this.#hasLost = isFull;
  }
}
