// A keeper plans again and again, but gives each warning once.

import type { Warning } from "../../socket/options.ts";
import { UNRESOLVED } from "../change/plan/lists/wireguard.ts";

const MOST_REMEMBERED = 4096;

export class Warnings {
  readonly #onWarning: ((warning: Warning) => void) | undefined;
  /** By message, the oldest first. */
  readonly #given = new Map<string, Warning>();
  readonly #ofThisCheck = new Set<string>();

  constructor(onWarning: ((warning: Warning) => void) | undefined) {
    this.#onWarning = onWarning;
  }

  readonly once = (warning: Warning): void => {
    this.#ofThisCheck.add(warning.message);
    if (this.#given.has(warning.message)) return;
    this.#given.set(warning.message, warning);
    if (this.#given.size > MOST_REMEMBERED) this.#given.delete(this.#given.keys().next().value!);
    this.#onWarning?.(warning);
  };

  /** A warning of the keeper's own, which gives it only when something has changed. */
  say(message: string): void {
    this.#onWarning?.({ message, operation: "keep", kernelMessage: "", attribute: undefined });
  }

  get hasUnresolvedName(): boolean {
    return this.#ofThisCheck.values().some((message) => message.includes(UNRESOLVED));
  }

  beginCheck(): void {
    this.#ofThisCheck.clear();
  }

  /** A plan's warning that no longer holds, as of a link that has come back, is news if it holds again. */
  forgetPast(): void {
    for (const [message, { operation }] of this.#given) {
      if (operation === "plan" && !this.#ofThisCheck.has(message)) this.#given.delete(message);
    }
  }
}
